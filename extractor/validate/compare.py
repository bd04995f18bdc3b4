"""Holds a notice against its label, one check for each labelled value."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from extractor.model import Decimals, Event, FormulaError, Notice, Published, Terms
from extractor.model.expression import equivalent, parse_expression
from extractor.model.names import company_key
from extractor.validate.labels import Label

# `absent`: rightly left empty. `spurious`: found where the label says there is nothing.
Outcome = Literal["right", "absent", "wrong", "missing", "spurious"]

_GROUPS = {"terms": Terms(), "decimals": Decimals(), "published": Published()}
_AMOUNTS = ("subscription_price", "dividend_disadvantage", "cash", "ordinary_dividend")
# Lists whose labelled entries must be among those extracted, with the keys that tell which entry was meant.
_AMONG = {
    "contracts": ("code", "kind"),
    "formulas": ("target",),
    "findings": ("code",),
    "lots": ("old", "new"),
    "strikes": ("old", "new"),
    "prices": ("old", "new"),
}
# What is compared in place of the value itself.
_ESSENCE: dict[str, Callable[[Any], object]] = {
    "company": company_key,
    "new_name": company_key,
    "languages": set,
    "also": set,
    "needs": set,
    "references": lambda references: {reference["number"] for reference in references},
    "package": lambda parts: [part["quantity"] for part in parts],
    "ratio": lambda ratio: Fraction(ratio["receive"]) / Fraction(ratio["per"]),
}


@dataclass(frozen=True)
class Check:
    path: str
    outcome: Outcome
    expected: Any
    found: Any
    # Where the notice keeps what was found, since a list entry has another index there than in the label.
    found_path: str

    @property
    def passed(self) -> bool:
        return self.outcome in ("right", "absent")

    @property
    def field(self) -> str:
        """The path without indexes: `terms.ratio` for `events.1.terms.ratio`."""
        return ".".join(part for part in self.path.split(".") if not part.isdigit()).removeprefix("events.")


def compare(label: Label, notice: Notice) -> list[Check]:
    found = notice.model_dump(exclude={"evidence"})
    checks = list(_fields(label, found, "", {}))
    if notice.status == "unreadable" and "status" not in label:
        # Otherwise a file that gave no text would pass a label that only asks for absences.
        checks.insert(0, Check("status", "wrong", "readable", notice.status, "status"))
    return checks


def _fields(label: Label, found: dict[str, Any], prefix: str, bound: dict[str, Fraction]) -> Iterator[Check]:
    for key, expected in label.items():
        path, value = prefix + key, found.get(key)
        if key == "events":
            yield from _events(expected or [], value or [])
        elif key in _GROUPS:
            whole = dict.fromkeys(type(_GROUPS[key]).model_fields)
            yield from _fields(whole if expected is None else expected, value or {}, f"{path}.", bound)
        elif key in _AMONG and expected:
            for index, entry in enumerate(expected):
                yield _among(key, entry, value or [], path, index, bound)
        else:
            yield _single(key, expected, value, path)


def _events(labels: list[Label], events: list[dict[str, Any]]) -> Iterator[Check]:
    outcome = _outcome(len(labels) or None, len(events) or None, len(labels) == len(events))
    extra = f"events.{len(labels)}.type"
    yield Check("events", outcome, _headlines(labels), _headlines(events), extra)
    for index, label in enumerate(labels):
        event = events[index] if index < len(events) else dict.fromkeys(Event.model_fields)
        yield from _fields(label, event, f"events.{index}.", _bound_terms(label.get("terms") or {}))


def _headlines(events: list[dict[str, Any]]) -> list[str]:
    return [event.get("type") or "event" for event in events]


def _bound_terms(terms: Label) -> dict[str, Fraction]:
    amounts = {name: (terms.get(name) or {}).get("amount") for name in _AMOUNTS}
    values = {**amounts, **(terms.get("ratio") or {})}
    return {name: Fraction(value) for name, value in values.items() if value is not None}


def _single(key: str, expected: Any, found: Any, path: str) -> Check:
    if key == "cash_per":
        expected = expected or Terms().cash_per
    if _is_empty(expected) or _is_empty(found):
        same = False
    elif key in _ESSENCE:
        same = _ESSENCE[key](expected) == _ESSENCE[key](found)
    else:
        same = _holds(expected, found) if isinstance(expected, dict) else expected == found
    return Check(path, _outcome(expected, found, same), expected, found, path)


def _among(
    key: str, entry: Label, found: list[dict[str, Any]], path: str, index: int, bound: dict[str, Fraction]
) -> Check:
    for position, candidate in enumerate(found):
        if _same_formula(entry, candidate, bound) if key == "formulas" else _holds(entry, candidate):
            return Check(f"{path}.{index}", "right", entry, candidate, f"{path}.{position}")
    # The first identifying key that the entry has picks the extracted entry that was probably meant.
    name = next((name for name in _AMONG[key] if entry.get(name) is not None), None)
    for position, candidate in enumerate(found):
        if name and candidate[name] == entry[name]:
            return Check(f"{path}.{index}", "wrong", entry, candidate, f"{path}.{position}")
    return Check(f"{path}.{index}", "missing", entry, found, path)


def _holds(partial: Label, found: dict[str, Any]) -> bool:
    return all(found[key] == value for key, value in partial.items())


def _same_formula(expected: Label, found: dict[str, Any], bound: dict[str, Fraction]) -> bool:
    try:
        return bool(expected["target"] == found["target"]) and equivalent(
            parse_expression(expected["expression"]), parse_expression(found["expression"]), bound
        )
    except FormulaError:
        return False


def _is_empty(value: Any) -> bool:
    # A zero is a value: `decimals.lot` is often 0.
    return value is None or value is False or value == []


def _outcome(expected: Any, found: Any, same: bool) -> Outcome:
    if _is_empty(expected):
        return "absent" if _is_empty(found) else "spurious"
    if _is_empty(found):
        return "missing"
    return "right" if same else "wrong"
