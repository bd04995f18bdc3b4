"""Numbers as people write them."""

import re
from collections.abc import Callable
from decimal import Decimal

from extractor.model.base import plain

_AMBIGUOUS = r"[1-9]\d{0,2}[.,]\d{3}"
_PLAIN = rf"(?!{_AMBIGUOUS}\n)(?:0|[1-9]\d{{0,17}})(?:\.\d{{1,18}})?"
# For numbers and blanks, each followed by a line end.
are_plain = re.compile(rf"(?:(?:{_PLAIN})?\n)*+", re.ASCII).fullmatch
_is_decimal = re.compile(r"(?:0|[1-9][0-9]{0,17})[.,][0-9]{1,18}").fullmatch
_is_ambiguous = re.compile(_AMBIGUOUS, re.ASCII).fullmatch
_is_whole = re.compile(r"-?[1-9][0-9]{0,17}").fullmatch
_CURRENCY = r"(?:[€$£]|EUR|CHF|USD|GBP|GBX|SEK|NOK|DKK|PLN)"
_DRESSED = re.compile(
    rf"'?(?P<open>\()?{_CURRENCY}?\s?(?P<sign>[-+−–])?\s?{_CURRENCY}?\s?(?P<digits>[0-9.,][0-9.,\s'’]{{0,40}}?)"
    rf"(?:[eE](?P<exponent>[-+]?[0-9]{{1,2}}))?\s?{_CURRENCY}?(?P<minus>-)?(?(open)\))"
)
_WITH_MARK = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}(?:[{group}\s'’]\d{{3}})+)(?:[{mark}](\d*))?")
    for mark, group in ((".", ","), (",", "."))
}
_BLANKS = {"", "-", "–", "—", "n/a", "na", "null", "none"}


def is_blank(text: str) -> bool:
    return text.strip().lower() in _BLANKS


def readings(text: str) -> dict[str, str]:
    """The number, plainly written, for each decimal mark under which the text is one."""
    if _is_whole(text):
        return {".": text, ",": text}
    if _is_ambiguous(text):
        return {mark: text.replace(mark, ".") if mark in text else text[:-4] + text[-3:] for mark in ".,"}
    if _is_decimal(text):
        return {"," if "," in text else ".": text.replace(",", ".")}
    match = _DRESSED.fullmatch(text.strip())
    if not match or not any(map(str.isdigit, match["digits"])):
        return {}
    sign = "-" if match["open"] or match["minus"] or match["sign"] not in (None, "+") else ""
    found = {}
    for mark, pattern in _WITH_MARK.items():
        if parts := pattern.fullmatch(match["digits"]):
            number = Decimal(f"{re.sub(r'[^0-9]', '', parts[1]) or 0}.{parts[2] or ''}e{match['exponent'] or 0}")
            found[mark] = (sign if number else "") + plain(number)
    return found


def read_number(text: str, settle: Callable[[dict[str, str]], str]) -> str:
    """`settle` chooses between the two readings of a number such as 1,250, or raises ValueError."""
    found = readings(text)
    values = set(found.values())
    if not values:
        raise ValueError(f"{text.strip()[:40]!r} is not a number")
    return values.pop() if len(values) == 1 else settle(found)


def typed_number(text: str) -> Decimal:
    """A number on the command line. A point is a decimal point; so is a comma, unless it could group thousands."""

    def settle(found: dict[str, str]) -> str:
        if "." in text:
            return found["."]
        raise ValueError(f"{text} could be {found[',']} or {found['.']}; write one of those")

    return Decimal(read_number(text, settle))


def read_rate(text: str, highest_bare: float) -> Decimal:
    """`3%` or `0.03`. A bare number from `highest_bare` up was surely meant as per cent, but that is not guessed."""
    number = Decimal(read_number(text.strip().removesuffix("%"), lambda found: found["," if "," in text else "."]))
    if text.strip().endswith("%"):
        return number / 100
    if abs(number) >= highest_bare:
        raise ValueError(f"write {text.strip()}% or {plain(number / 100)}")
    return number


def read_volatility(text: str) -> Decimal:
    """One figure, or one for each of several days, which are averaged without the highest and the lowest."""
    days = sorted(read_rate(day, 3) for day in re.sub(r"\s+%", "%", text).split())
    if not days or days[0] <= 0:
        raise ValueError("a volatility must be above zero")
    kept = days[1:-1] or days
    return sum(kept, Decimal(0)) / len(kept)
