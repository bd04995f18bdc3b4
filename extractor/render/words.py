"""The model's names and values in a clerk's words."""

from datetime import date

from extractor.adjusting.market import MEANINGS
from extractor.model import Event, Evidence, Notice, Ratio
from extractor.model.base import plain
from extractor.model.names import LANGUAGE_NAMES

STATUSES = {"ok": "OK", "review": "Review", "not_corporate_action": "No corporate action", "unreadable": "Unreadable"}
METHODS = {
    "ratio": "Ratio: restated by a factor",
    "subtraction": "Subtraction: cash off the price",
    "package": "Package: the share becomes a basket",
    "fair_value": "Closed out at fair value",
    "intrinsic_value": "Closed out at intrinsic value",
    "none": "No adjustment",
}
_VENUES = {"ice": "ICE"}
_TYPES = {"spin_off": "Spin-off", "isin_change": "ISIN change", "other": "Other event"}
_INPUTS = {
    **MEANINGS,
    "exchange_rate": "the exchange rate for the cash",
    "factor": "the exchange's factor",
    "interest_rate": "the interest rate until expiry",
    "volatility": "each option's volatility",
    "currency": "the currency of the share's price",
}
# The holder keeps the old shares in these, and gives them up in all others.
OLD_SHARES_KEPT = {
    "rights_issue": "new ",
    "bonus_issue": "free ",
    "spin_off": "spun-off ",
    "share_distribution": "distributed ",
}
_WITH_RATIO = {*OLD_SHARES_KEPT, "split", "reverse_split", "merger", "takeover", "conversion"}


def spaced(name: str) -> str:
    return name.replace("_", " ")


def venue_name(venue: str | None) -> str:
    return _VENUES.get(venue, spaced(venue).title()) if venue else "Unknown venue"


def language_name(code: str) -> str:
    return LANGUAGE_NAMES.get(code, code)


def type_name(kind: str) -> str:
    return _TYPES.get(kind, spaced(kind).capitalize())


def event_name(event: Event) -> str:
    """`Capital repayment with reverse split and ISIN change`."""
    others = [name if name.startswith("ISIN") else name.lower() for name in map(type_name, event.also)]
    return type_name(event.type) + (f" with {' and '.join(others)}" if others else "")


def event_title(event: Event) -> str:
    return ": ".join(filter(None, [event.company, event_name(event)]))


def notice_name(notice: Notice) -> str:
    """`Eurex 070/09`, or as much of it as is known."""
    return " ".join(filter(None, [notice.venue and venue_name(notice.venue), notice.number]))


def day(value: date) -> str:
    return f"{value:%a} {value.day} {value:%b %Y}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def percent(share: float | None) -> str:
    """Only a whole is shown as 100%."""
    if share is None:
        return "–"
    return "100%" if share == 1 else f"{min(share, 0.999):.1%}"


def ratio_type(event: Event) -> str:
    """Which part of a combined event the ratio belongs to: of cash and a consolidation, the consolidation."""
    return next((kind for kind in (event.type, *event.also) if kind in _WITH_RATIO), event.type)


def ratio_words(kind: str, ratio: Ratio) -> str:
    receive, per = plain(ratio.receive), plain(ratio.per)
    shares = "share" if ratio.receive == 1 else "shares"
    if kind in OLD_SHARES_KEPT:
        return f"{receive} {OLD_SHARES_KEPT[kind]}{shares} for every {per} held"
    return f"{receive} new {shares} in place of {per} old"


def input_words(need: str) -> tuple[str, str | None]:
    """What a missing input is, and the flag of `adjust` that gives it."""
    return (_INPUTS[need], f"--{need.replace('_', '-')}") if need in _INPUTS else (spaced(need), None)


def place(evidence: Evidence) -> str:
    """A page for a PDF, otherwise the count of characters from the start."""
    if evidence.boxes or (evidence.page or 1) > 1 or evidence.start is None:
        return f"p.{evidence.page}" if evidence.page else ""
    return f"char {evidence.start}"
