"""Values by their dotted path, and when two of them say the same."""

from decimal import Decimal
from typing import Any

from pydantic import BaseModel

from extractor.model import Money, PackagePart, Ratio
from extractor.model.base import plain


def value_at(value: Any, path: str) -> Any:
    for step in path.split("."):
        value = value[int(step)] if isinstance(value, list) else getattr(value, step)
    return value


def put(fields: Any, path: str, value: Any) -> None:
    """Sets a value in nested dictionaries, making those on the way."""
    *steps, last = path.split(".")
    for step in steps:
        fields = fields.setdefault(step, {})
    fields[last] = value


def within(path: str | None, parent: str) -> bool:
    return f"{path}.".startswith(f"{parent}.")


def same(first: Any, second: Any) -> bool:
    """By value: 2 per 4 is 1 per 2, 150 pence is GBP 1.50, and a currency or an ISIN left out fits any."""
    if isinstance(first, Ratio):
        return bool(first.receive * second.per == second.receive * first.per)
    if isinstance(first, Money):
        if None in (first.currency, second.currency):
            return bool(first.amount == second.amount)
        return _in_units(first) == _in_units(second)
    if isinstance(first, PackagePart):
        return first.quantity == second.quantity and len({first.isin, second.isin} - {None}) < 2
    if isinstance(first, list):
        return len(first) == len(second) and all(
            any(same(item, other) for other in others)
            for items, others in ((first, second), (second, first))
            for item in items
        )
    return bool(first == second)


def _in_units(money: Money) -> tuple[Decimal, str | None]:
    return (money.amount / 100, "GBP") if money.currency == "GBX" else (money.amount, money.currency)


def shown(value: Any) -> str:
    """The value as a message gives it."""
    if value is None or value == []:
        return "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Decimal):
        return plain(value)
    if isinstance(value, list):
        return "; ".join(map(shown, value))
    if isinstance(value, BaseModel) and not isinstance(value, Money | Ratio):
        return " ".join(shown(part) for _, part in value if part not in (None, []))
    return str(value)
