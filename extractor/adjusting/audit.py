"""Recomputes what a notice publishes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Literal, NamedTuple

from extractor.adjusting.case import Case
from extractor.adjusting.conventions import Convention
from extractor.adjusting.errors import AdjustmentError, MissingInputError, flag
from extractor.adjusting.factor import Calculation, calculate, resolve_factor
from extractor.adjusting.figures import Restatement, Target, restatement
from extractor.adjusting.rounding import Rounding, printed_places, shown, trimmed
from extractor.adjusting.standard import method_of, standard_formula
from extractor.model import Change, FormulaError, Money
from extractor.model.base import plain
from extractor.model.expression import to_text

# `explained`: a difference that has a likely innocent cause, such as other decimals or a dividend left unmentioned.
Outcome = Literal["agrees", "explained", "differs", "unchecked"]
_RANK = ("agrees", "explained", "unchecked", "differs")
_FEWEST_FACTOR_PLACES = 4
_EX_PRICE_PLACES = 4
# An unmentioned dividend above this part of the share's price is no likely cause.
_LARGEST_UNMENTIONED = Fraction(1, 5)
_POSSIBLE_KINDS = {"strike": ("call",), "price": ("future", "dividend_future"), "lot": ("call", "future")}


@dataclass(frozen=True)
class Comparison:
    target: Literal["factor"] | Target
    # The path within the event.
    field: str
    label: str
    published: Decimal
    outcome: Outcome
    computed: Decimal | None = None
    remark: str = ""

    @property
    def different(self) -> bool:
        return self.outcome in ("explained", "differs")


class _Verdict(NamedTuple):
    outcome: Outcome
    computed: Decimal | None = None
    remark: str = ""


def audit(case: Case) -> list[Comparison]:
    """One comparison for each published figure. Lots, strikes and prices are held against the published factor."""
    published = case.event.published
    comparisons = []
    if published.factor is not None:
        comparisons.append(Comparison("factor", "published.factor", "factor", published.factor, *_factor(case)))
    judge = _Judge(case)
    lists: dict[Target, list[Change]] = {"lot": published.lots, "strike": published.strikes, "price": published.prices}
    for target, changes in lists.items():
        for index, change in enumerate(changes):
            old = change.old if change.old is not None or target != "lot" else _standard_lot(case, change)
            field, label = f"published.{target}s.{index}", _label(target, change, old)
            comparisons.append(Comparison(target, field, label, change.new, *judge(target, change, old)))
    return comparisons


def _label(target: Target, change: Change, old: Decimal | None) -> str:
    version = None if change.version is None else f"version {change.version}"
    parts = (change.code, change.kind == "lepo" and "LEPO", change.expiry, target, old and plain(old), version)
    return " ".join(part for part in parts if part)


def _standard_lot(case: Case, change: Change) -> Decimal | None:
    lots = {it.lot for it in case.event.contracts if change.code in (None, it.code)}
    return lots.pop() if len(lots) == 1 and not change.version else None


def _unchecked(error: Exception) -> _Verdict:
    if isinstance(error, MissingInputError):
        asked = " and ".join(map(flag, error.names))
        return _Verdict(
            "unchecked", None, "the notice gives too few terms" if "factor" in error.names else f"needs {asked}"
        )
    return _Verdict("unchecked", None, str(error))


def _compare(printed: Decimal, exact: Fraction, decimals: Convention | None, ties: str, fewest: int = 0) -> _Verdict:
    as_printed = Rounding(max(printed_places(printed), fewest), ties)(exact)
    computed = Rounding(int(decimals.value), ties)(exact) if decimals else as_printed
    if computed == printed:
        return _Verdict("agrees", computed)
    if as_printed != printed or decimals is None:
        return _Verdict("differs", computed)
    if decimals.mark in ("inferred", "unconfirmed"):
        # The exchange's own figure is better evidence of its decimals than such a rule.
        return _Verdict("agrees", as_printed)
    return _Verdict("explained", computed, f"it is rounded otherwise than to {Rounding(int(decimals.value))}")


def _factor(case: Case) -> _Verdict:
    printed = case.event.published.factor or Decimal(0)
    if printed <= 0:
        return _Verdict("differs", None, "a factor must be above zero")
    if method_of(case) != "ratio":
        return _Verdict("unchecked", None, "the notice does not adjust by the ratio method")
    verdicts = [_factor_verdict(reading, printed) for reading in _rate_readings(case)]
    return min(verdicts, key=lambda verdict: _RANK.index(verdict.outcome))


def _rate_readings(case: Case) -> Iterator[Case]:
    """A notice does not say which way round its exchange rate is quoted, nor always what the share trades in."""
    rate, cash = case.event.published.exchange_rate, case.event.terms.cash
    if not rate or rate < 0 or not cash or case.market.exchange_rate:
        yield case
        return
    for quote in (1 / rate, rate):
        yield replace(case, market=replace(case.market, exchange_rate=quote))
    yield case


def _factor_verdict(case: Case, printed: Decimal) -> _Verdict:
    try:
        calculation = calculate(case)
    except MissingInputError as error:
        return _unchecked(error)
    except (AdjustmentError, FormulaError) as error:
        return _Verdict("differs", None, str(error))
    rules = case.conventions
    verdict = _compare(
        printed, calculation.exact, rules.get("factor_decimals"), rules["ties"].value, _FEWEST_FACTOR_PLACES
    )
    if verdict.outcome != "differs":
        return _ex_price_gap(case, calculation, printed) or verdict
    if by_ex_price := _through_rounded_ex_price(case, calculation, printed):
        return by_ex_price if by_ex_price.outcome == "agrees" else by_ex_price._replace(computed=verdict.computed)
    if cause := _innocent_cause(case, calculation, printed):
        return _Verdict("explained", verdict.computed, cause)
    inputs = ", ".join(f"{name} {quantity.text}" for name, quantity in calculation.inputs.items())
    return verdict._replace(remark=to_text(calculation.expression) + (f" with {inputs}" if inputs else ""))


def _through_rounded_ex_price(case: Case, calculation: Calculation, printed: Decimal) -> _Verdict | None:
    """An exchange may round the theoretical ex price, and divide that by the cum price."""
    cum_price, stated = case.price("cum_price"), case.market.ex_price or case.event.published.ex_price
    if not (cum_price and cum_price.value) or "ex_price" in calculation.inputs:
        return None
    if not stated and "cum_price" not in calculation.inputs:
        return None
    ex_price = Rounding(printed_places(stated) if stated else _EX_PRICE_PLACES)(calculation.exact * cum_price.value)
    if Rounding(max(printed_places(printed), _FEWEST_FACTOR_PLACES))(Fraction(ex_price) / cum_price.value) != printed:
        return None
    if ex_price == stated:
        return _Verdict("agrees", printed)
    return _Verdict("explained", None, f"an ex price rounded to {plain(ex_price)} would explain it")


def _ex_price_gap(case: Case, calculation: Calculation, printed: Decimal) -> _Verdict | None:
    """A factor that follows from two prices must follow from the terms too."""
    if "ex_price" not in calculation.inputs or not case.event.formulas or standard_formula(case) is None:
        return None
    verdict = _factor_verdict(_with_event(case, formulas=[]), printed)
    return verdict if verdict.outcome in ("explained", "differs") else None


def _innocent_cause(case: Case, calculation: Calculation, printed: Decimal) -> str | None:
    if "cum_price" not in calculation.inputs:
        return None
    terms, cum_price = case.event.terms, calculation.inputs["cum_price"].value
    name = "dividend_disadvantage" if case.event.type == "rights_issue" else "ordinary_dividend"
    try:
        if getattr(terms, name):
            # Venues differ on whether they deduct it, so only a notice's own formula settles that.
            doubtful = calculation.standard and calculation.standard.unconfirmed
            others = (_with_term(case, name, None), _deducting(case)) if doubtful else ()
            fits = any(Rounding(printed_places(printed))(other) == printed for other in others)
            return f"the exchange treats the {name.replace('_', ' ')} otherwise than assumed" if fits else None
        amount = _solve(case, name, Fraction(printed), cum_price * _LARGEST_UNMENTIONED)
    except AdjustmentError:
        return None
    return amount and f"an unmentioned {name.replace('_', ' ')} of about {amount} would explain it"


def _deducting(case: Case) -> Fraction:
    return calculate(replace(case, conventions=replace(case.conventions, venue=None), notes=[])).exact


def _with_term(case: Case, name: str, amount: Fraction | None) -> Fraction:
    """The factor by the formula common to the venues, had the notice given this amount."""
    money = None if amount is None else Money(amount=Rounding(12)(amount))
    return _deducting(_with_event(case, terms=case.event.terms.model_copy(update={name: money}), formulas=[]))


def _with_event(case: Case, **changes: object) -> Case:
    notice = case.notice.model_copy(update={"events": [case.event.model_copy(update=changes)]})
    return replace(case, notice=notice, index=0)


def _solve(case: Case, name: str, factor: Fraction, limit: Fraction) -> str | None:
    """The amount up to `limit` that gives the factor, by halving."""
    low, high = Fraction(0), limit
    starts_below = _with_term(case, name, low) < factor
    if (_with_term(case, name, high) < factor) == starts_below:
        return None
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if (_with_term(case, name, middle) < factor) == starts_below else (low, middle)
    # Less than a tenth of a cent is a slip of a digit, and no dividend.
    return trimmed(low, 3) if Rounding(3)(low) else None


class _Judge:
    """Judges lots, strikes and prices. A figure whose kind of contract is not told may be that of any kind."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._rules = cache(self._find_rules)
        self._kinds = {contract.code: contract.kind for contract in case.event.contracts if contract.code}

    def __call__(self, target: Target, change: Change, old: Decimal | None) -> _Verdict:
        if old is None:
            return _Verdict("unchecked", None, f"the notice does not give the old {target}")
        verdicts = [self._as_kind(target, kind, old, change.new) for kind in self._possible_kinds(target, change)]
        best = min(verdicts, key=lambda verdict: _RANK.index(verdict.outcome))
        if best.outcome != "agrees" and change.kind != "lepo" and target != "price":
            as_lepo = self._as_kind(target, "lepo", old, change.new)
            lepo_strike = self._case.conventions["lepo_strike"].value
            if as_lepo.outcome == "agrees" and (target == "lot" or plain(old) == lepo_strike):
                return as_lepo
        return best

    def _possible_kinds(self, target: Target, change: Change) -> tuple[str, ...]:
        kind = change.kind or self._kinds.get(change.code or "")
        if kind == "future" and target == "price" and not change.kind:
            # Lists of affected products often call dividend futures just futures.
            return _POSSIBLE_KINDS[target]
        return ("call",) if kind == "option" else (kind,) if kind else _POSSIBLE_KINDS[target]

    def _as_kind(self, target: Target, kind: str, old: Decimal, new: Decimal) -> _Verdict:
        rules = self._rules(target, kind)
        if isinstance(rules, _Verdict):
            return rules
        verdicts = [_judge(rule, old, new) for rule in rules]
        best = min(verdicts, key=lambda verdict: _RANK.index(verdict.outcome))
        if best.outcome == "differs" and kind == "lepo" and best.computed and abs(new / best.computed - 1) < 0.001:
            return _Verdict("explained", best.computed, "the rule for a LEPO's lot is inferred, and not always exact")
        return best

    def _find_rules(self, target: Target, kind: str) -> list[Restatement | None] | _Verdict:
        case, method = self._case, method_of(self._case)
        if method in ("package", "none"):
            return [None]
        if method not in ("ratio", "subtraction"):
            return _Verdict("unchecked", None, "the notice gives no method that restates contracts")
        days = [case.conventions.day] if case.dated else [case.conventions.day, *case.conventions.changes()]
        periods = [replace(case, conventions=replace(case.conventions, day=day)) for day in days]
        try:
            factor = resolve_factor(_at_any_venue(case)).value if method == "ratio" else None
            return [restatement(_at_any_venue(period), factor, target, kind) for period in periods]
        except (AdjustmentError, FormulaError) as error:
            return _unchecked(error)


def _at_any_venue(case: Case) -> Case:
    """Where the venue's decimals are not known, each figure is taken at the decimals it is printed with."""
    names = ("factor", "strike", "price", "dividend_price", "option_lot", "future_lot")
    unknown = [name for it in names if not case.conventions.get(name := f"{it}_decimals")]
    fixed = {name: Convention(name, "8", "unconfirmed", "the venue is not known") for name in unknown}
    return replace(case, conventions=replace(case.conventions, fixed={**case.conventions.fixed, **fixed}))


def _judge(rule: Restatement | None, old: Decimal, new: Decimal) -> _Verdict:
    if rule is None:
        return _Verdict("agrees", old) if new == old else _Verdict("differs", old, "the method leaves it as it is")
    exact = rule.exact(old)
    verdict = _compare(new, exact, rule.decimals, rule.ties.value)
    return verdict._replace(remark=f"{rule.formula} = {shown(exact)}") if verdict.outcome == "differs" else verdict
