"""A person's value for one field of a notice: read from what they typed, and put in its place."""

import json
import re
from typing import Any

from pydantic import ValidationError

from extractor.book.store import BookError
from extractor.model import Event, FormulaError, Notice, Terms
from extractor.model.expression import is_known_name, names_in, parse_expression

_NOTICE_FIELDS = ("venue", "number", "issue_date", "languages", "references", "events")
_MONEY_FIELDS = ("subscription_price", "dividend_disadvantage", "cash", "ordinary_dividend")
_AMOUNT = r"([0-9]+(?:[.,][0-9]+)?)"
_RATIO = re.compile(rf"{_AMOUNT} +(?:per|for) +{_AMOUNT}")
_MONEY = re.compile(rf"([A-Za-z]{{3}}) *{_AMOUNT}|{_AMOUNT} *([A-Za-z]{{3}})")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


def full_path(notice: Notice, field: str) -> str:
    """`ratio` and `terms.ratio` both mean `events.0.terms.ratio` in a notice with one event."""
    head = field.split(".")[0]
    if head in _NOTICE_FIELDS:
        return field
    if head not in (*Event.model_fields, *Terms.model_fields) or head == "needs":
        raise BookError(f"{field}: no such field; the paths are those of `circulars notices --json`")
    field = field if head in Event.model_fields else f"terms.{field}"
    if len(notice.events) > 1:
        raise BookError(f"the notice has {len(notice.events)} events; say which, as in events.0.{field}")
    return f"events.0.{field}"


def typed_value(path: str, text: str) -> Any:
    """JSON, or what a clerk would write: `11 per 12`, `EUR 2.15`, a date, a name."""
    text, name = text.strip(), path.rpartition(".")[2]
    if text == "null" or text.startswith(("{", "[")):
        try:
            return json.loads(text, parse_float=str)
        except json.JSONDecodeError as error:
            raise BookError(f"{path}: not valid JSON: {error.msg}") from None
    if name.endswith("date") and not _DATE.fullmatch(text):
        raise BookError(f"{path}: write the date as 2026-04-27")
    if name == "ratio":
        if not (ratio := _RATIO.fullmatch(text)):
            raise BookError(f"{path}: write the shares received and the shares held, as in '11 per 12'")
        return {"receive": _number(path, ratio[1]), "per": _number(path, ratio[2])}
    if name in _MONEY_FIELDS:
        if not (money := _MONEY.fullmatch(text)):
            raise BookError(f"{path}: write the currency and the amount, as in 'EUR 2.15'")
        currency = money[1] or money[4]
        return {
            "amount": _number(path, money[2] or money[3]),
            "currency": "GBX" if currency == "GBp" else currency.upper(),
        }
    return _number(path, text) if re.fullmatch(_AMOUNT, text) and name != "number" else text


def _number(path: str, text: str) -> str:
    if _THOUSANDS.fullmatch(text):
        raise BookError(
            f"{path}: {text} can be read in two ways; write {text.replace(',', '')} or {text.replace(',', '.')}"
        )
    return text.replace(",", ".")


def with_value(notice: Notice, path: str, value: Any) -> tuple[Notice, Any]:
    """The notice with the value in place, and the value that was there. A list takes one more entry at its end."""
    fields = notice.model_dump(mode="json")
    *steps, last = path.split(".")
    parent: Any = fields
    try:
        for step in steps:
            parent = parent[_slot(parent, step, {})]
        key = _slot(parent, last, None)
        old, parent[key] = parent[key], value
    except (LookupError, ValueError, TypeError):
        raise BookError(f"{path}: the notice has no such field") from None
    try:
        corrected = Notice.model_validate(fields)
    except ValidationError as error:
        first = error.errors()[0]
        raise BookError(f"{'.'.join(map(str, first['loc']))}: {first['msg']}") from None
    _check_formulas(corrected)
    return corrected, old


def _slot(parent: Any, step: str, blank: Any) -> int | str:
    if not isinstance(parent, list):
        if not isinstance(parent, dict):
            raise TypeError
        if parent.get(step) is None:
            parent[step] = blank
        return step
    if not step.isdecimal():
        raise ValueError
    if int(step) == len(parent):
        parent.append(blank)
    return int(step)


def _check_formulas(notice: Notice) -> None:
    for formula in (formula for event in notice.events for formula in event.formulas):
        if unknown := sorted(
            name for name in names_in(parse_expression(formula.expression)) if not is_known_name(name)
        ):
            raise FormulaError(f"the formula {formula.expression!r} uses the unknown name {unknown[0]}")
