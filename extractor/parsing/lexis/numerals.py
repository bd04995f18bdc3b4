"""Reads digits with decimal and thousands marks."""

import re
from decimal import Decimal
from typing import NamedTuple

from extractor.parsing.lexis.units import Unit

_PLAIN = re.compile(r"[0-9]{1,18}(?:[.,][0-9]{1,18})?")
_FRACTION = re.compile(r"[0-9]+([.,])(?!000$)[0-9]+")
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


def settle_doubts(units: list[Unit], small_currencies: set[str]) -> None:
    """Decides each `1,250` in English, or `1.250` in Italian, from its currency and the notice's other numbers."""
    doubtful = [unit for unit in units if unit.doubtful]
    if not doubtful:
        return
    certain = [unit for unit in units if unit.number is not None and not unit.doubtful]
    numbers = {unit.number for unit in certain}
    marks = {(unit.language, mark[1]) for unit in certain if (mark := _FRACTION.fullmatch(unit.folded))}
    currencies = {unit.currency for unit in units if "money" in unit.concepts}
    for unit in doubtful:
        is_decimal_mark = (unit.language, unit.folded[-4]) in marks
        is_small = unit.currency in small_currencies if unit.currency else bool(currencies & small_currencies)
        if unit.other_reading in numbers or not (unit.number in numbers or is_small):
            unit.number, unit.other_reading = unit.other_reading, unit.number
        unit.doubtful = not (is_small or is_decimal_mark or numbers & {unit.number, unit.other_reading})
