"""Expiries as people write them: a day, or only a month."""

import re
from calendar import FRIDAY
from contextlib import suppress
from datetime import date, timedelta

from extractor.adjusting.series.vocabulary import Vocabulary

_TIME = re.compile(r"[T\s]\d{1,2}:\d\d.*")
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b", re.IGNORECASE)
_TOKEN = re.compile(r"[0-9]+|[^\W\d_]+")
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b", re.IGNORECASE)
_SPREADSHEET_DAY_ZERO = date(1899, 12, 30)
_SPREADSHEET_DAYS = range(30_000, 80_000)
_YEARS = range(1970, 2200)
_LONGEST = 60


def readings(text: str, vocabulary: Vocabulary) -> dict[str, str]:
    """The date in ISO form (`2024-06` for a month), for each order of day and month under which the text is one."""
    text = _WEEKDAY.sub("", _ORDINAL.sub("", _TIME.sub("", text.strip()[:_LONGEST])))
    tokens = _TOKEN.findall(text)
    if words := [token for token in tokens if not token.isdigit()]:
        month = vocabulary.month(words[0]) if len(words) == 1 else None
        iso = month and _with_month(str(month), [token for token in tokens if token.isdigit()])
    elif len(tokens) == 3 and len(tokens[0]) <= 2:
        first, second, year = tokens
        # Nobody puts the month first and writes points.
        orders = {"dmy": _iso(year, second, first), "mdy": None if "." in text else _iso(year, first, second)}
        return {order: iso for order, iso in orders.items() if iso}
    else:
        iso = _year_first(tokens)
    return {"dmy": iso, "mdy": iso} if iso else {}


def _with_month(month: str, numbers: list[str]) -> str | None:
    match numbers:
        case [year]:
            return _iso(year, month)
        case [year, day] if len(year) == 4:
            return _iso(year, month, day)
        case [day, year]:
            return _iso(year, month, day)
    return None


def _year_first(numbers: list[str]) -> str | None:
    match numbers:
        case [year, month, day]:
            return _iso(year, month, day)
        case [year, month] if len(year) == 4:
            return _iso(year, month)
        case [month, year] if len(year) == 4:
            return _iso(year, month)
        case [digits] if len(digits) in (6, 8):
            return _iso(digits[:4], digits[4:6], digits[6:] or None)
        case [digits] if int(digits) in _SPREADSHEET_DAYS:
            return str(_SPREADSHEET_DAY_ZERO + timedelta(int(digits)))
    return None


def _iso(year: str, month: str, day: str | None = None) -> str | None:
    full_year = int(year) + (2000 if len(year) == 2 else 0)
    with suppress(ValueError, OverflowError):
        if full_year in _YEARS:
            return str(date(full_year, int(month), int(day or 1)))[: 10 if day else 7]
    return None


def is_month(iso: str) -> bool:
    return len(iso) == len("2024-06")


def day_of(iso: str) -> date:
    """For a month, its third Friday, on which the monthly series expire."""
    if not is_month(iso):
        return date.fromisoformat(iso)
    earliest = date.fromisoformat(f"{iso}-15")
    return earliest + timedelta((FRIDAY - earliest.weekday()) % 7)
