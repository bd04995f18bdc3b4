"""A notice: its events, where each value stands, and what a person should know."""

import datetime
import json
from decimal import Decimal
from typing import Any, Literal, Self

from pydantic import Field, SerializerFunctionWrapHandler, ValidationError, model_serializer

from extractor.model.base import Value
from extractor.model.errors import CircularsError
from extractor.model.event import Event

Status = Literal["ok", "review", "not_corporate_action", "unreadable"]
Severity = Literal["info", "warning", "error"]


class Source(Value):
    name: str = ""
    sha256: str = ""


class Reference(Value):
    number: str
    date: datetime.date | None = None


class Box(Value):
    """A rectangle on a PDF page, in points from the top left corner of the page as displayed."""

    page: int
    left: float
    top: float
    right: float
    bottom: float


class Evidence(Value):
    """Where a value stands in the source, or else what it was `derived` from."""

    quote: str | None = None
    page: int | None = None
    start: int | None = None
    end: int | None = None
    rule: str | None = None
    language: str | None = None
    boxes: list[Box] = Field(default_factory=list)
    ocr: bool = False
    doubtful: bool = Field(default=False, description="OCR was unsure of a word in the quote")
    derived: str | None = None

    @model_serializer(mode="wrap")
    def _without_blanks(self, serialize: SerializerFunctionWrapHandler):  # type: ignore[no-untyped-def]
        # A return annotation would replace the fields in the JSON Schema.
        return {key: value for key, value in serialize(self).items() if value is not False and value not in (None, [])}


class Finding(Value):
    code: str
    severity: Severity
    field: str | None = None
    message: str
    passages: list[Evidence] = Field(default_factory=list)


class Notice(Value):
    schema_version: Literal[1] = 1
    source: Source = Field(default_factory=Source)
    status: Status = "ok"
    venue: str | None = None
    number: str | None = None
    issue_date: datetime.date | None = None
    languages: list[str] = Field(default_factory=list)
    references: list[Reference] = Field(default_factory=list)
    events: list[Event] = Field(default_factory=list)
    evidence: dict[str, list[Evidence]] = Field(default_factory=dict)
    findings: list[Finding] = Field(default_factory=list)

    def to_json(self) -> str:
        return self.model_dump_json()

    @classmethod
    def from_json(cls, text: str, name: str = "notice") -> Self:
        """Reads stored or hand-typed JSON. Numbers keep their digits, and keys that start with `_` are notes."""
        try:
            return cls.model_validate(json.loads(text, parse_float=Decimal, object_hook=_without_notes))
        except json.JSONDecodeError as error:
            raise CircularsError(f"{name}: line {error.lineno}: not valid JSON: {error.msg}") from None
        except ValidationError as error:
            first = error.errors()[0]
            path = ".".join(str(part) for part in first["loc"]) or "the notice"
            raise CircularsError(f"{name}: {path}: {first['msg']}") from None


def _without_notes(fields: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if not key.startswith("_")}
