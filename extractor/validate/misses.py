"""Words a failed check for a person: both values, and the passages that they stand in."""

import re
from datetime import date
from decimal import Decimal
from typing import Any

from extractor.model import Evidence, Notice
from extractor.model.base import plain
from extractor.model.passage import Passage, passage_at
from extractor.validate.compare import Check
from extractor.validate.scores import Miss

_MOST_ENTRIES = 6
# Their values are our own names, which no notice prints.
_UNPRINTED = {"status", "languages", "events", "type", "also", "method", "needs", "findings", "terms.cash_per"}
_APART = r"[\s\S]{1,90}?"


def describe(check: Check, notice: Notice, text: str) -> Miss:
    """`text` is the source that the notice's evidence counts in."""
    cited = _cited(check, notice)
    passage = _passage(text, cited) if cited else None
    sought = _seek(check, text)
    return Miss(
        path=check.path,
        outcome=check.outcome,
        expected=_show(check.expected),
        found=_show(check.found),
        passage=passage,
        rule=cited and (cited.rule or (cited.derived and f"derived: {cited.derived}")),
        expected_passage=sought if sought != passage else None,
    )


def _cited(check: Check, notice: Notice) -> Evidence | None:
    if check.outcome == "missing" or check.field in ("status", "findings"):
        doubts = [finding for finding in notice.findings if check.path in ("status", finding.field)]
        doubts.sort(key=lambda finding: finding.severity != "error")
        return next((passage for finding in doubts for passage in finding.passages), None)
    prefix = f"{check.found_path}."
    places = [place for path, places in notice.evidence.items() if f"{path}.".startswith(prefix) for place in places]
    return next((place for place in places if place.quote), places[0] if places else None)


def _passage(text: str, evidence: Evidence) -> Passage | None:
    if text and evidence.start is not None and evidence.end is not None:
        return passage_at(text, evidence.start, evidence.end)
    return passage_at(evidence.quote, 0, len(evidence.quote)) if evidence.quote else None


def _seek(check: Check, text: str) -> Passage | None:
    """The first place that looks like the expected value: a lead for whoever mends the miss, not a proof."""
    if check.field in _UNPRINTED:
        return None
    expected = check.expected
    if check.field == "references":
        found = {reference["number"] for reference in check.found or []}
        expected = [reference for reference in expected or [] if reference["number"] not in found]
    for exact in (True, False):
        pattern = _pattern(expected, exact)
        if pattern and (match := re.search(pattern, text, re.IGNORECASE)):
            return passage_at(text, *match.span())
    return None


def _pattern(value: Any, exact: bool) -> str | None:
    """Unless `exact`, a number may have other trailing zeros, and a name need only start alike."""
    match value:
        case {"receive": receive, "per": per}:
            first, second = _pattern(receive, exact), _pattern(per, exact)
            return f"{first}{_APART}{second}|{second}{_APART}{first}"
        case dict():
            keys = ("amount", "new", "code", "lot", "number", "quantity")
            return _pattern(next((value[key] for key in keys if value.get(key) is not None), None), exact)
        case [entry, *_]:
            return _pattern(entry, exact)
        case date():
            # Nearly every month starts with the same letter in the languages of the venues.
            month = rf"\D{{1,8}}\b{value.strftime('%b')[0]}\D{{2,14}}" if exact else r"\D{1,22}"
            return rf"(?<!\d)0?{value.day}(?!\d)(?:{month}|\W0?{value.month}\W){value.year}|{value.isoformat()}"
        case Decimal():
            whole, _, fraction = plain(value if exact else value.normalize()).partition(".")
            digits = "[.,' ]?".join(whole) + (f"[.,]{fraction}0*" if fraction else "(?:[.,]0+)?")
            return rf"(?<![\w.,]){digits}(?![.,]?\d)"
        case str() if value.strip():
            return r"(?<!\w)" + r"\s+".join(re.escape(word) for word in value.split()[: None if exact else 2])
    return None


def _show(value: Any) -> str:
    match value:
        case None | []:
            return "nothing"
        case {"receive": receive, "per": per}:
            return f"{_show(receive)} per {_show(per)}"
        case {"target": target, "expression": expression}:
            return f"{target} = {expression}"
        case {"old": old, "new": new} if old is not None:
            return " ".join(filter(None, [value.get("code"), _show(old), "->", _show(new)]))
        case dict():
            shown = [
                _show(part) for key, part in value.items() if part is not None and key not in ("passages", "message")
            ]
            return " ".join(shown) or "nothing"
        case list():
            more = f", and {len(value) - _MOST_ENTRIES} more" if len(value) > _MOST_ENTRIES else ""
            return f"[{', '.join(_show(entry) for entry in value[:_MOST_ENTRIES])}{more}]"
        case Decimal():
            return plain(value)
    return str(value).lower() if isinstance(value, bool) else str(value)
