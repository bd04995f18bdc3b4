"""For each product, the events that touch it and what each does. Worked out once, then applied to all its rows."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial

from extractor.adjusting import history
from extractor.adjusting.case import Case, type_words
from extractor.adjusting.chain import first_ex_day, same_company, same_operation
from extractor.adjusting.currency import currency_code
from extractor.adjusting.errors import CellError
from extractor.adjusting.figures import OPTIONS, contract_kind
from extractor.adjusting.memo import Memo
from extractor.adjusting.ownership import Claims, lists_code, ownership, renamed
from extractor.adjusting.plan import Plan, Step, UndecidedError, unconfirmed
from extractor.adjusting.planning import plan_for
from extractor.adjusting.request import Agenda
from extractor.adjusting.rounding import trimmed
from extractor.adjusting.series import Product, SeriesTable
from extractor.adjusting.series.dates import day_of, is_month
from extractor.adjusting.standard import method_of
from extractor.model.base import plain


@dataclass(frozen=True, slots=True)
class Lapse:
    """Why a row's expiry keeps it from an event."""

    reason: str
    undecided: bool = False


@dataclass(frozen=True, slots=True)
class Leg:
    plan: Plan
    step: Step | None
    lapses: Memo[str, Lapse | None]
    # By the unconfirmed conventions that had a say in the row.
    reasons: Memo[tuple[str, ...], str]
    # The row's action, factor, code, underlying and history once it is through.
    result: tuple[str, str, str, str, str]


@dataclass(frozen=True, slots=True)
class Route:
    legs: tuple[Leg, ...] = ()
    # What is to be said of the row before any leg.
    reason: str = ""
    undecided: bool = False


class Router:
    def __init__(self, agenda: Agenda, table: SeriesTable, claims: Claims) -> None:
        self._agenda, self._table, self._claims = agenda, table, claims
        self._plans: dict[int, Plan] = {}
        self._lapses = {id(case): Memo(partial(self._lapse, case)) for case in agenda.cases}

    @property
    def plans(self) -> list[Plan]:
        """Of the events that have touched a row, earliest first."""
        return [self._plans[id(case)] for case in self._agenda.cases if id(case) in self._plans]

    def route(self, cells: tuple[str, ...]) -> Route:
        try:
            return self._route(Product(*cells))
        except UndecidedError as error:
            return Route((), str(error), undecided=True)

    def _route(self, original: Product) -> Route:
        product = original
        legs: list[Leg] = []
        settled, elsewhere = [], []
        cases = self._cases_for(product)
        for case in cases:
            verdict = ownership(case, product, self._claims)
            if verdict.answer == "no":
                elsewhere.append(verdict.reason)
            elif reason := history.settled_before(original.adjusted_for, case):
                settled.append(reason)
            elif verdict.answer == "unsure":
                raise UndecidedError(verdict.reason)
            elif not legs or legs[-1].plan.action != "closed_out":
                _refuse_rivals([*(leg.plan.case for leg in legs), case])
                leg, product = self._leg(case, product, original, legs)
                legs.append(leg)
        if legs or settled:
            return Route(tuple(legs), "; ".join(dict.fromkeys(settled)))
        return Route((), f"not affected: {elsewhere[0] if len(cases) == 1 else 'no notice is for this product'}")

    def _cases_for(self, product: Product) -> list[Case]:
        """Where one venue lists the product's code, the other venues' notices are not for it."""
        cases = self._agenda.cases
        venues = {case.notice.venue for case in cases if lists_code(case.event, product.code)}
        return [case for case in cases if not venues or None in venues or case.notice.venue in (None, *venues)]

    def _plan(self, case: Case) -> Plan:
        if id(case) not in self._plans:
            self._agenda.supply(case)
            self._plans[id(case)] = plan_for(case)
        return self._plans[id(case)]

    def _leg(self, case: Case, product: Product, original: Product, earlier: list[Leg]) -> tuple[Leg, Product]:
        plan = self._plan(case)
        action, factor, *_ = earlier[-1].result if earlier else ("unchanged", "")
        step, remarks, doubts = None, [plan.reason], unconfirmed(plan.rests_on)
        if plan.outcome and self._is_idle(case, original):
            remarks, doubts = (
                ["no open interest, so the product is left alone"],
                unconfirmed([case.conventions["idle_futures"]]),
            )
        elif plan.outcome:
            history.refuse_out_of_turn(product.adjusted_for, case)
            _refuse_other_currency(plan, product)
            remarks += _beyond_notice(plan, product)
            if step := plan.step(product):
                action, factor = plan.action, _compound(factor, plan.factor)
                product = product._replace(adjusted_for=history.recorded(product.adjusted_for, case, plan.outcome))
            else:
                remarks = ["the method leaves this kind of contract as it is"]
        elif plan.factor:
            factor = factor or plain(plan.factor)
        if plan.renames:
            new = renamed(case.event, product)
            new = new if step or not plan.outcome else new._replace(code=product.code)
            action, product = "adjusted" if new != product else action, new
        reason = f"{type_words(case.event.type)}: {'; '.join(remarks)}"
        result = (action, factor, product.code, product.underlying, product.adjusted_for)
        return Leg(plan, step, self._lapses[id(case)], Memo(partial(_reason, case, reason, doubts)), result), product

    @cached_property
    def _held(self) -> set[tuple[str, str, str]]:
        return self._table.held_products()

    def _is_idle(self, case: Case, product: Product) -> bool:
        if product.kind in OPTIONS or not self._table.has("open_interest"):
            return False
        return case.conventions["idle_futures"].value == "left_alone" and product[:3] not in self._held

    def _lapse(self, case: Case, expiry: str) -> Lapse | None:
        ex_day = first_ex_day(case.event)
        if ex_day is None:
            case.note("The notice has no ex date, so series that expired before it cannot be told; see --ex-date.")
            return None
        readings = self._table.expiry_readings(expiry)
        expired = {day_of(reading) < ex_day for reading in readings}
        if len(expired) > 1:
            raise CellError("expiry", f"{expiry} could be {' or '.join(readings)}; give --date-order dmy or mdy")
        if not expired.pop():
            return None
        if is_month(readings[0]) and readings[0] == f"{ex_day:%Y-%m}":
            return Lapse(f"cannot tell whether it expires before the ex date {ex_day}: give the day", undecided=True)
        return Lapse(f"expired before the ex date {ex_day}")


def _reason(case: Case, reason: str, general: tuple[str, ...], particular: tuple[str, ...]) -> str:
    names = list(dict.fromkeys(general + particular))
    for name in names:
        rule = case.conventions[name]
        case.note(f"Some figures rest on an unconfirmed rule, {name} = {rule.value}. {rule.source}.")
    return f"{reason} (unconfirmed: {' '.join(names)})" if names else reason


def _compound(earlier: str, factor: Decimal | None) -> str:
    """The factor of a chain is for information: each event starts from the rounded figures of the last."""
    if factor is None:
        return earlier
    return trimmed(Fraction(earlier) * Fraction(factor), 16) if earlier else plain(factor)


def _refuse_rivals(cases: list[Case]) -> None:
    """The latest event must be able to follow the others on one series."""
    *earlier, case = cases
    for other in earlier:
        both = f"the {other.title} and the {case.title}"
        days = first_ex_day(other.event), first_ex_day(case.event)
        if len({other.notice.venue, case.notice.venue} - {None}) > 1:
            raise UndecidedError(
                f"cannot tell whose series this is: {both} are from different venues; add a venue column"
            )
        if other is earlier[-1] and same_company(other.event, case.event) is False:
            raise UndecidedError(
                f"cannot tell whose series this is: {both} concern different shares; add its code or underlying"
            )
        if not (_moves_figures(other) and _moves_figures(case)):
            continue
        if not all(days):
            raise UndecidedError(f"cannot tell in which order {both} apply: an ex date is missing")
        if days[0] == days[1] and same_operation(other.event, case.event):
            raise UndecidedError(f"cannot tell whether {both} are one event or two")


def _moves_figures(case: Case) -> bool:
    return not case.event.cancelled and method_of(case) != "none"


def _beyond_notice(plan: Plan, product: Product) -> list[str]:
    """A venue may announce options and futures in separate notices."""
    event = plan.case.event
    kinds = {contract.kind for contract in event.contracts}
    kinds |= {"option"} if kinds and event.published.strikes else set()
    kind = contract_kind(product.kind)
    if not kinds or None in kinds or kind in kinds or lists_code(event, product.code):
        return []
    named = " and ".join(sorted(f"{it.replace('_', ' ')}s" for it in kinds if it))
    if plan.outcome == "subtraction" and (product.code or product.underlying) and kind == "option":
        raise UndecidedError(f"the notice is for {named} only, and options may be adjusted by another method")
    plan.case.note(f"The notice names only {named}; the same terms are applied to the share's other contracts.")
    return [f"the notice names only {named}"]


def _refuse_other_currency(plan: Plan, product: Product) -> None:
    """Where the sum mixed the notice's amounts with prices, the row must be in the currency that it assumed."""
    case, theirs = plan.case, currency_code(product.currency)
    if theirs and case.amounts_used and case.currency.code not in (None, theirs):
        raise UndecidedError(
            f"the series is in {theirs}, but prices were taken to be in {case.currency.code}; give --currency {theirs}"
        )
