"""Joins neighbouring units into dates, money and percentages, and tells list numbers from quantities."""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from decimal import Decimal

from extractor.parsing.lexis.units import Unit

_YEARS = range(1980, 2100)
_EXPIRY = re.compile(
    r"(?:jan|feb|mar|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)(?:20)?[0-9]{2}|20[0-4][0-9](?:0[1-9]|1[0-2])"
)
_NOTHING = Unit(0, 0, frozenset(), "", "")
_ONLY = {name: frozenset([name]) for name in ("date", "expiry", "money", "number", "percent", "stop", "word")}
_MAY_OPEN_A_DATE_OR_NUMBER = frozenset(["number", "number_word", "a", "month", "weekday", "code"])
_MAY_OPEN_AN_AMOUNT = frozenset(["number", "currency"])
_Joined = tuple[Unit, int] | None


def calendar_day(digits: str) -> date | None:
    """A date in digits: ISO, or else with the day first."""
    first, month, last = (int(part) for part in re.split(r"[./-]", digits))
    year, day = (first, last) if first in _YEARS else (last if last > 99 else 2000 + last, first)
    return _day(year, month, day)


def _day(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day) if year in _YEARS else None
    except ValueError:
        return None


def join_quantities(units: list[Unit]) -> list[Unit]:
    dated = _Joiner(units).apply(_MAY_OPEN_A_DATE_OR_NUMBER, _date, _expiry, _mixed_number, _spelt_number)
    return _Joiner(dated).apply(_MAY_OPEN_AN_AMOUNT, _money, _percent)


class _Joiner:
    def __init__(self, units: list[Unit]) -> None:
        self.units = units
        self.year: int | None = next((int(unit.folded) for unit in units if _is_year(unit)), None)

    def __getitem__(self, index: int) -> Unit:
        return self.units[index] if 0 <= index < len(self.units) else _NOTHING

    def skip(self, index: int, *concepts: str) -> int:
        """Past at most one of each concept, in order."""
        for concept in concepts:
            index += concept in self[index].concepts
        return index

    def apply(self, openers: frozenset[str], *joins: Callable[["_Joiner", int], _Joined]) -> list[Unit]:
        joined: list[Unit] = []
        done = 0
        for index in [index for index, unit in enumerate(self.units) if not openers.isdisjoint(unit.concepts)]:
            for join in joins if index >= done else ():
                if found := join(self, index):
                    joined += [*self.units[done:index], found[0]]
                    done = found[1]
                    break
        return joined + self.units[done:]

    def merged(self, first: int, end: int, concept: str, model: Unit) -> Unit:
        return replace(model, start=self[first].start, end=self[end - 1].end, concepts=_ONLY[concept])


def _is_year(unit: Unit) -> bool:
    return "number" in unit.concepts and len(unit.folded) == 4 and unit.folded.isdigit() and int(unit.folded) in _YEARS


def _is_day_number(unit: Unit) -> bool:
    return "number" in unit.concepts and len(unit.folded) <= 2 and unit.folded.isdigit()


def _date(units: _Joiner, first: int) -> _Joined:
    index = units.skip(first, "weekday", "comma", "the") if "weekday" in units[first].concepts else first
    if units[index].day:
        return units.merged(first, index + 1, "date", units[index]), index + 1
    if _is_day_number(units[index]):
        day, at = units[index], units.skip(index + 1, "day_suffix", "dot", "dash", "of")
        month, end = units[at], at + 1
    else:
        at = units.skip(index + 1, "dot")
        month, day, end = units[index], units[at], units.skip(at + 1, "day_suffix")
    if "month" not in month.concepts or not _is_day_number(day):
        return None
    at = units.skip(end, "dot", "comma", "dash", "of")
    if _is_year(units[at]):
        units.year, end = int(units[at].folded), at + 1
    elif "dash" in units[end].concepts and _is_day_number(units[at]) and units[at].start == month.end + 1:
        units.year, end = 2000 + int(units[at].folded), at + 1
    elif len(month.folded) <= 3 and (month.start < day.start or _is_day_number(units[at])):
        return None
    found = _day(units.year or 0, int(month.number or 0), int(day.folded))
    if not found:
        return None
    return replace(units.merged(first, end, "date", month), day=found, number=None), end


def _expiry(units: _Joiner, first: int) -> _Joined:
    """A month with no day: DEC19, Dec 19, December 2019."""
    unit = units[first]
    if _EXPIRY.fullmatch(unit.folded):
        return units.merged(first, first + 1, "expiry", unit), first + 1
    at = units.skip(first + 1, "dot", "dash", "slash", "of")
    if "month" in unit.concepts and (_is_year(units[at]) or (_is_day_number(units[at]) and len(unit.folded) == 3)):
        return replace(units.merged(first, at + 1, "expiry", unit), number=None), at + 1
    return None


def _spelt_number(units: _Joiner, first: int) -> _Joined:
    """`two hundred`, `five (5)`, and the French `1 000`."""
    unit, end = units[first], first + 1
    if unit.number is None or not unit.concepts & {"number", "number_word", "a"}:
        return None
    number, following = unit.number, units[end]
    if "number_word" in following.concepts and following.number in (100, 1000) and not unit.folded.isdigit():
        number, end = number * (following.number or 1), end + 1
    elif _is_day_number(unit) and following.start == unit.end + 1 and _is_digit_group(following):
        number, end = number * 1000 + (following.number or 0), end + 1
    if "open" in units[end].concepts and units[end + 1].number == number and "close" in units[end + 2].concepts:
        end += 3
    elif "number_word" not in unit.concepts and end == first + 1:
        return None
    joined = units.merged(first, end, "number", unit)
    joined.number = number
    return joined, end


def _mixed_number(units: _Joiner, first: int) -> _Joined:
    """A par value such as `27 1/2p`."""
    if "slash" not in units[first + 2].concepts or "minor_unit" not in units[first + 4].concepts:
        return None
    count, top, bottom = units[first], units[first + 1], units[first + 3]
    if not (count.number and top.number and bottom.number and top.number < bottom.number):
        return None
    joined = units.merged(first, first + 4, "number", count)
    joined.number = round(count.number + top.number / bottom.number, 4)
    return joined, first + 4


def _is_digit_group(unit: Unit) -> bool:
    digits = unit.folded.partition(",")[0]
    return (
        "number" in unit.concepts
        and len(digits) == 3
        and digits.isdigit()
        and (digits == "000" or unit.language == "fr")
    )


def _money(units: _Joiner, first: int) -> _Joined:
    unit, following = units[first], units[first + 1]
    if unit.currency and "number" in following.concepts and "minor_unit" not in unit.concepts:
        amount, currency, end = following, unit, first + 2
        if "minor_unit" in units[end].concepts and units[end].start - amount.end < 2:
            currency, end = units[end], end + 1
    elif "number" in unit.concepts and _follows_amount(units, first + 1):
        amount, currency, end = unit, following, first + 2
    else:
        return None
    money = units.merged(first, end, "money", amount)
    money.currency = currency.currency
    if "cent" in currency.concepts and money.number is not None:
        money.number, money.other_reading = money.number / 100, None
    return money, end


def _follows_amount(units: _Joiner, index: int) -> bool:
    """Whether the currency belongs to the number before it, and not to one after it."""
    unit, amount = units[index], units[index - 1]
    if not unit.currency or (len(unit.folded) == 1 and unit.folded.isalpha() and unit.start > amount.end):
        return False
    return "number" not in units[index + 1].concepts or "minor_unit" in unit.concepts or not amount.folded.isdigit()


def _percent(units: _Joiner, first: int) -> _Joined:
    if "number" in units[first].concepts and "percent_sign" in units[first + 1].concepts:
        return units.merged(first, first + 2, "percent", units[first]), first + 2
    return None


def mark_list_numbers(units: list[Unit], text: str, links: frozenset[str]) -> None:
    """Turns the `2.` or `2.1` that opens a paragraph into a stop. Only their sequence tells them from quantities."""
    last = (0, 0)
    for index, unit in enumerate(units[:-2]):
        if "number" not in unit.concepts or not re.fullmatch(r"[1-9][0-9]?(\.[1-9][0-9]?)?", unit.folded):
            continue
        major, _, minor = unit.folded.partition(".")
        place = (int(major), int(minor or 0))
        has_mark = bool(units[index + 1].concepts & {"dot", "close"}) and units[index + 1].start == unit.end
        before = units[index - 1] if index else _NOTHING
        is_capital = text[units[index + 1 + has_mark].start].isupper()
        opens = (has_mark and (is_capital or bool(before.concepts & {"colon", "stop"}) or last > (0, 0))) or (
            bool(minor) and is_capital
        )
        if not opens or before.concepts & links or (index and not text[unit.start - 1].isspace()):
            continue
        follows = place in ((1, 0), (last[0] + 1, 0), (last[0], last[1] + 1))
        if follows or (place == (last[0] + 1, 1) and before.concepts & {"dot", "stop"}):
            last = place
            unit.concepts, unit.number = _ONLY["stop"], None
            if has_mark:
                units[index + 1].concepts = _ONLY["stop"]


def whole(unit: Unit) -> Decimal | None:
    """The number as a count of shares, where `1.000` and `1,000` are both a thousand."""
    if unit.number is not None and unit.other_reading is not None and len(unit.folded) < 7:
        return max(unit.number, unit.other_reading)
    return unit.number


def fraction(unit: Unit) -> Decimal | None:
    """The number as a factor or a ratio, where `1,125` is a little over one."""
    return unit.number if unit.number is None or unit.other_reading is None else min(unit.number, unit.other_reading)
