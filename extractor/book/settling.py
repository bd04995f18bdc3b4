"""The notices of one venue on one event, settled into one set of values. Later terms supersede earlier ones."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from extractor.book.mentions import short_id
from extractor.book.records import Supersession
from extractor.book.statements import Account, standing, supersedes
from extractor.book.ties import same_notice
from extractor.book.values import same, shown
from extractor.model import Change, Contract, Decimals, Event, Finding, FormulaError, Money, Published, Terms
from extractor.model.expression import equivalent, numbers_in, parse_expression

TERMS = tuple(f"terms.{name}" for name in Terms.model_fields)
# Notices spell these in many ways, and no money moves with the spelling.
WORDING = ("type", "also", "company", "new_name", "currency")
FACTS = ("cancelled", "isin", "new_isin", "ex_date", "last_cum_date", *TERMS)
_LISTS = ("published.lots", "published.strikes", "published.prices")
_FIGURES = tuple(path for name in Published.model_fields if (path := f"published.{name}") not in _LISTS)
_FORMULAS = tuple(f"formulas.{name}" for name in ("factor", "strike", "price", "lot", "final_price", "final_dividend"))
_RULES = ("method", "position_multiplier", *(f"decimals.{name}" for name in Decimals.model_fields), *_FORMULAS)


@dataclass
class Settled:
    venue: str | None
    accounts: list[Account]
    values: dict[str, Any] = field(default_factory=dict)
    sources: dict[str, Account] = field(default_factory=dict)
    # For each field, the notices that went by a value since replaced.
    replaced: dict[str, set[Account]] = field(default_factory=dict)
    history: list[Supersession] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def take(self, path: str, value: Any, source: Account) -> None:
        self.values[path] = value
        self.sources[path] = source


def settle(venue: str | None, accounts: list[Account]) -> Settled:
    sound = [account for account in accounts if not account.doubtful]
    # A poor scan adds nothing to a sound copy of the same notice.
    accounts = [it for it in accounts if not (it.doubtful and any(_copy_of(it, other) for other in sound))]
    settled = Settled(venue, sorted(accounts, key=lambda account: account.order))
    for path in (*WORDING, *FACTS, *_RULES, *_FIGURES):
        _settle_field(settled, path)
    for path in _LISTS:
        _settle_changes(settled, path)
    _settle_contracts(settled)
    return settled


def _copy_of(doubtful: Account, sound: Account) -> bool:
    first, second = doubtful.mention, sound.mention
    return same_notice(first, second) and first.issued in (None, second.issued)


def _settle_field(settled: Settled, path: str) -> None:
    stating = [it for it in settled.accounts if it.says(path) is not None and not _outdated(settled, it, path)]
    if not stating:
        return
    current = set(standing(stating))
    source = max(current, key=lambda account: (not account.doubtful, account.order))
    agreeing: list[Account] = []
    differing: list[Account] = []
    for account in stating:
        (agreeing if _agree(settled, path, account.says(path), source.says(path)) else differing).append(account)
    # Where a sound notice says the same, the value does not rest on a doubtful one.
    vouching = next((it for it in (source, *reversed(agreeing)) if not it.doubtful), source)
    settled.take(path, vouching.says(path), vouching)
    if path in WORDING or not differing:
        return
    for account in {(shown(it.says(path)), it in current): it for it in differing}.values():
        _note_difference(settled, path, account, source, account in current)
    if replaced := set(differing) - current:
        # A result that repeats no terms was still worked out from those of its day.
        amendment = next((it for it in agreeing if it.order > differing[-1].order), source)
        silent = {it for it in settled.accounts if it.says(path) is None and supersedes(amendment, it)}
        settled.replaced[path] = replaced | silent


def _note_difference(settled: Settled, path: str, other: Account, source: Account, conflict: bool) -> None:
    old, new = shown(other.says(path)), shown(source.says(path))
    if conflict:
        here, there = (f"{it.label} ({short_id(it.mention.notice)})" for it in (source, other))
        message = f"{path} is {new} in {here} but {old} in {there}, and neither supersedes the other"
        settled.findings.append(Finding(code="notice_conflict", severity="error", field=path, message=message))
        return
    was_in, by = other.notice.source.sha256, source.notice.source.sha256
    settled.history.append(
        Supersession(
            field=path, venue=settled.venue, old=old, new=new, was_in=was_in, by=by, date=source.mention.issued
        )
    )
    message = f"{path} was {old} in {other.label}; {source.label} makes it {new}"
    settled.findings.append(Finding(code="superseded", severity="info", field=path, message=message))


def _outdated(settled: Settled, account: Account, path: str) -> bool:
    """What a notice worked out from terms that were later replaced goes with them."""

    def replaced(*paths: str) -> bool:
        return any(account in settled.replaced.get(it, ()) for it in paths)

    if path == "last_cum_date":
        return replaced("ex_date")
    if path == "terms.package":
        return replaced("terms.ratio")
    if path in _FORMULAS:
        return replaced("method") or (replaced(*TERMS) and _holds_figures(account, path))
    if path.startswith("published.") or path == "position_multiplier":
        prices = ("published.cum_price", "published.other_price") if path in _LISTS else ()
        moved = account.mention.final and replaced("ex_date")
        return moved or replaced(*TERMS, "method", "published.factor", *prices)
    return False


def _holds_figures(account: Account, path: str) -> bool:
    try:
        return any(numbers_in(parse_expression(formula.expression)) - {1} for formula in account.says(path))
    except FormulaError:
        return True


def _agree(settled: Settled, path: str, first: Any, second: Any) -> bool:
    if path not in _FORMULAS or first == second:
        return same(first, second)
    try:
        trees = [parse_expression(formulas[0].expression) for formulas in (first, second)]
    except FormulaError:
        return False
    bound = {
        it.removeprefix("terms."): Fraction(value.amount)
        for it, value in settled.values.items()
        if isinstance(value, Money)
    }
    if ratio := settled.values.get("terms.ratio"):
        bound |= {"receive": Fraction(ratio.receive), "per": Fraction(ratio.per)}
    return equivalent(trees[0], trees[1], bound)


def _settle_changes(settled: Settled, path: str) -> None:
    """Twins publish different rows of one table; for the same row the later notice holds."""
    rows: dict[Change, dict[Account, list[Change]]] = {}
    for account in settled.accounts:
        kinds = {contract.kind for contract in account.event.contracts}
        for change in () if _outdated(settled, account, path) else account.says(path) or ():
            kind = change.kind or (next(iter(kinds)) if len(kinds) == 1 else None)
            rows.setdefault(change.model_copy(update={"new": 0, "kind": kind}), {}).setdefault(account, []).append(
                change
            )
    kept = [(change, account) for row in rows.values() for account in standing(list(row)) for change in row[account]]
    if kept:
        settled.take(path, list(dict.fromkeys(change for change, _ in kept)), kept[-1][1])


def _settle_contracts(settled: Settled) -> None:
    sound = [account for account in settled.accounts if not account.doubtful]
    contracts = merged_contracts([account.event for account in settled.accounts])
    if contracts:
        stating = [account for account in settled.accounts if account.event.contracts]
        vouched = contracts == merged_contracts([account.event for account in sound])
        settled.take("contracts", contracts, next(it for it in reversed(stating) if it.doubtful != vouched))


def merged_contracts(events: list[Event]) -> list[Contract]:
    """Every contract that any of the events names, with the details of the last that gives them."""
    if len(events) == 1:
        return events[0].contracts
    merged: dict[tuple[str | None, str | None], dict[str, Any]] = {}
    for contract in (contract for event in events for contract in event.contracts):
        merged.setdefault((contract.code, contract.kind), {}).update(contract.model_dump(exclude_none=True))
    kinded = {code for code, kind in merged if kind}
    return [Contract(**fields) for (code, kind), fields in merged.items() if kind or code not in kinded]
