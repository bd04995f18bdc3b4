"""Reads digits with decimal and thousands marks."""

import re
from decimal import Decimal
from typing import NamedTuple

_PLAIN = re.compile(r"[0-9]{1,18}(?:[.,][0-9]{1,18})?")
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,'’])[0-9]{3}(?:\1[0-9]{3}){0,5}(?:(?!\1)[.,]([0-9]{1,18}))?")


class Reading(NamedTuple):
    number: Decimal
    other: Decimal | None = None
    # Whether the mark of an `1,250` is not the language's own decimal mark, and yet might be one.
    doubtful: bool = False


def read_numeral(digits: str, decimal_mark: str) -> Reading | None:
    """None for what is no number, such as the article 2.6.10."""
    if either := _EITHER.fullmatch(digits):
        fraction, whole = Decimal(digits.replace(",", ".")), Decimal(digits.replace(either[1], ""))
        if either[1] == decimal_mark:
            return Reading(fraction, whole)
        return Reading(whole, fraction, doubtful=not digits.endswith("000"))
    if _PLAIN.fullmatch(digits):
        return Reading(Decimal(digits.replace(",", ".")))
    if grouped := _GROUPED.fullmatch(digits):
        return Reading(Decimal(digits.replace(grouped[1], "").replace(",", ".")))
    return None
