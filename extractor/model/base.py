"""What every value of the model shares: it is frozen, and its decimals are written as plain strings."""

from decimal import Decimal
from typing import Annotated

from pydantic import BaseModel, ConfigDict, PlainSerializer, WithJsonSchema


def plain(value: Decimal) -> str:
    """The decimal with its digits kept and no exponent."""
    return format(value, "f")


Number = Annotated[
    Decimal,
    PlainSerializer(plain, return_type=str, when_used="json"),
    WithJsonSchema({"type": "string", "pattern": r"^-?\d+(\.\d+)?$"}),
]


class Value(BaseModel):
    # Unknown keys are refused: a misspelt term in hand-typed JSON must not pass as "absent".
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
