"""Across venues: gaps are filled and disagreements flagged. Method, factor and rounding never cross."""

from dataclasses import replace
from typing import Any

from extractor.book.mentions import ABSORBED
from extractor.book.settling import FACTS, Settled
from extractor.book.statements import Account, supersedes
from extractor.book.values import same, shown
from extractor.model import Finding, PackagePart, Severity
from extractor.model.names import company_key

# Not the currency: one venue may quote in pence what another quotes in pounds.
_BORROWED = ("type", "also", "company", "new_name", *(path for path in FACTS if path != "cancelled"))
# Venues differ on whether these enter the factor, so a venue that states the term on the right is not short of them.
_GOES_WITH = {"terms.dividend_disadvantage": "terms.subscription_price", "terms.ordinary_dividend": "terms.cash"}


def complete(own: Settled, others: list[Settled]) -> Settled:
    """The venue's values with its gaps filled from the sound notices of the others."""
    view = replace(own, values=dict(own.values), sources=dict(own.sources), findings=list(own.findings))
    for path in _BORROWED:
        if path not in own.values:
            _borrow(view, own, path, _latest_first(others, path))
    for other in _latest_first(others, "terms.package"):
        _fill_package(view, other)
    for path in FACTS:
        if path in own.values:
            view.findings += filter(None, (_disagreement(path, own, other) for other in others if path in other.values))
    return _checked_for_mixed_offers(view, [account for venue in (own, *others) for account in venue.accounts])


def _latest_first(venues: list[Settled], path: str) -> list[Settled]:
    sound = [venue for venue in venues if path in venue.values and not venue.sources[path].doubtful]
    return sorted(sound, key=lambda venue: venue.sources[path].order, reverse=True)


def _borrow(view: Settled, own: Settled, path: str, lenders: list[Settled]) -> None:
    if not lenders or (path == "terms.package" and own.values.get("method") != "package"):
        return
    lender = lenders[0]
    value, source = lender.values[path], lender.sources[path]
    if path == "last_cum_date" and view.values.get("ex_date") != lender.values.get("ex_date"):
        return
    if _GOES_WITH.get(path) in own.values:
        message = (
            f"{source.label} has {path} {shown(value)}, which {_label(own)} does not state; it is not applied there"
        )
        view.findings.append(Finding(code="term_not_borrowed", severity="warning", field=path, message=message))
        return
    view.take(path, value, source)
    _note_borrowed(view, path, value, source)
    # A value that its own venue disputes, or that a third venue contradicts, is in doubt here too.
    view.findings += [it for it in lender.findings if it.field == path and it.severity == "error"]
    if path in FACTS:
        view.findings += filter(None, (_disagreement(path, lender, other) for other in lenders[1:]))


def _note_borrowed(view: Settled, path: str, value: Any, source: Account) -> None:
    message = f"{path} {shown(value)} is borrowed from {source.label}"
    view.findings.append(Finding(code="borrowed_term", severity="info", field=path, message=message))


def _fill_package(view: Settled, lender: Settled) -> None:
    parts: list[PackagePart] = list(view.values.get("terms.package", ()))
    theirs, source = lender.values["terms.package"], lender.sources["terms.package"]
    if not same(parts, theirs):
        return
    for index, part in enumerate(parts):
        match = _counterpart(part, theirs)
        for name in ("name", "isin"):
            if match and (value := getattr(match, name)) and not getattr(part, name):
                parts[index] = parts[index].model_copy(update={name: value})
                view.sources[f"terms.package.{index}.{name}"] = source
                _note_borrowed(view, f"terms.package.{index}.{name}", value, source)
    view.values["terms.package"] = parts


def _counterpart(part: PackagePart, theirs: list[PackagePart]) -> PackagePart | None:
    """Venues list the parts in their own order, so quantity tells which is which, or else the name."""
    matches = [other for other in theirs if same(part, other)]
    if len(matches) > 1:
        matches = [it for it in matches if part.name and it.name and company_key(it.name) == company_key(part.name)]
    return matches[0] if len(matches) == 1 else None


def _disagreement(path: str, own: Settled, other: Settled) -> Finding | None:
    ours, theirs = own.values[path], other.values[path]
    if same(ours, theirs) or (path == "isin" and _renumbered(own, other)):
        return None
    if path == "last_cum_date" and own.values.get("ex_date") != other.values.get("ex_date"):
        return None
    here, there = own.sources[path], other.sources[path]
    sides = sorted([(here.label, shown(ours)), (there.label, shown(theirs))])
    message = f"{path} is {sides[0][1]} in {sides[0][0]} but {sides[1][1]} in {sides[1][0]}"
    # A venue that has itself moved on from the other's value is not put in doubt by it.
    moved_on = any(same(account.says(path), theirs) for account in own.replaced.get(path, ()))
    ahead = (moved_on or (path == "cancelled" and ours)) and not supersedes(there, here)
    # Calendars differ, so the last cum days of one ex date may.
    severity: Severity = "warning" if ahead or there.doubtful or path == "last_cum_date" else "error"
    return Finding(code="venue_conflict", severity=severity, field=path, message=message)


def _renumbered(first: Settled, second: Settled) -> bool:
    pairs = ((first, second), (second, first))
    return any(one.values["isin"] == other.values.get("new_isin") for one, other in pairs)


def _checked_for_mixed_offers(view: Settled, accounts: list[Account]) -> Settled:
    """Shares from one notice and cash from another may be a raised offer, a changed one, or two rival ones."""
    paths = ("terms.ratio", "terms.cash")
    mixed = view.values.get("type") in ABSORBED and all(path in view.values for path in paths)
    if mixed and not any(all(same(account.says(path), view.values[path]) for path in paths) for account in accounts):
        shares, cash = (f"{shown(view.values[path])} in {view.sources[path].label}" for path in paths)
        message = f"the offer is {shares} and {cash}; no notice says that both are paid"
        view.findings.append(Finding(code="mixed_offer", severity="error", field="terms.cash", message=message))
    return view


def _label(venue: Settled) -> str:
    return venue.accounts[-1].label
