"""What the user asks of one run, and the events that it comes to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from datetime import date
from typing import Any

from extractor.adjusting.case import Case, open_case
from extractor.adjusting.chain import Mention, distinct_events, first_ex_day, name_of
from extractor.adjusting.errors import AdjustmentError, UnderReviewError, flag
from extractor.adjusting.market import NO_INPUTS, Market
from extractor.adjusting.missing import missing_inputs
from extractor.adjusting.ownership import Claims
from extractor.adjusting.standard import method_of
from extractor.model import Event, Method, Notice
from extractor.rulefiles import RuleDirs

# Each of these is true of one event only.
PER_EVENT = ("cum_price", "ex_price", "other_price", "factor", "exchange_rate")


@dataclass(frozen=True)
class Request:
    market: Market = NO_INPUTS
    # The inputs of single events of a chain, by ex date or notice number.
    markets: Mapping[str, Market] = field(default_factory=dict)
    # These three fill in what a notice leaves open.
    venue: str | None = None
    method: Method | None = None
    ex_date: date | None = None
    claims: Claims = field(default_factory=Claims)
    conventions: Mapping[str, str] = field(default_factory=dict)
    force: bool = False
    rule_dirs: RuleDirs = ()


class Agenda:
    """The distinct events of a run, earliest first, each with its own inputs."""

    def __init__(self, notices: Sequence[Notice], request: Request) -> None:
        for notice in notices:
            _refuse_unfit(notice, request.force)
        if not any(notice.events for notice in notices):
            raise AdjustmentError(
                f"{', '.join(map(name_of, notices)) or 'no notice'}: no corporate action to adjust for"
            )
        self._request = request
        self._takers: dict[str, Case] = {}
        single = len(distinct_events(notices)) == 1
        mentions = distinct_events(_completed(notice, request, single) for notice in notices)
        self.cases = [self._open(mention, len(mentions) == 1) for mention in mentions]
        for key in request.markets:
            self._check_key(key)
        self._wanted = {name for case in self.cases for name in _inputs_wanted(case)} if len(mentions) > 1 else set()

    def _open(self, mention: Mention, alone: bool) -> Case:
        request, notice = self._request, mention.notice
        blanks: dict[str, Any] = {} if alone else dict.fromkeys(PER_EVENT)
        market = replace(request.market, **blanks)
        for key in _keys(notice, mention.event) & request.markets.keys():
            given = {it.name: getattr(request.markets[key], it.name) for it in fields(Market)}
            market = replace(market, **{name: value for name, value in given.items() if value not in (None, ())})
        case = open_case(notice, mention.at, request.rule_dirs, market, request.conventions)
        if mention.repeats:
            case.note(f"{', '.join(mention.repeats)} and {name_of(notice)} tell of one event, which is applied once.")
        if notice.status == "review":
            case.note(f"{name_of(notice)} is under review, and is applied only because that was forced.")
        return case

    def _check_key(self, key: str) -> None:
        if not any(key in _keys(case.notice, case.event) for case in self.cases):
            known = ", ".join(sorted({key for case in self.cases for key in _keys(case.notice, case.event)}))
            raise AdjustmentError(f"no event has the ex date or notice number {key}; there are {known or 'none'}")

    def supply(self, case: Case) -> None:
        """Hands an event the inputs given for no event in particular, once it turns out to touch a row."""
        if len(self.cases) == 1:
            return
        wanted = _inputs_wanted(case)
        takes_factor = method_of(case) in ("ratio", None) and not case.event.cancelled
        for name in PER_EVENT:
            value = getattr(self._request.market, name)
            if value is None or getattr(case.market, name) is not None:
                continue
            if name in wanted or (name not in self._wanted and takes_factor):
                if (taker := self._takers.setdefault(name, case)) is not case:
                    example = f"{flag(name)} {min(_keys(case.notice, case.event), default='EX-DATE')}={value}"
                    raise AdjustmentError(
                        f"{flag(name)} could be for the {taker.title} or the {case.title}; "
                        f"give one for each, with its ex date or notice number: {example}"
                    )
                case.market = replace(case.market, **{name: value})


def _inputs_wanted(case: Case) -> set[str]:
    wanted = set(missing_inputs(replace(case, notes=[])))
    formula = case.event.formula("factor")
    return wanted | {"ex_price"} if wanted and formula and "ex_price" in formula.expression else wanted


def _keys(notice: Notice, event: Event) -> set[str]:
    return {str(key) for key in (first_ex_day(event), notice.number) if key}


def _refuse_unfit(notice: Notice, force: bool) -> None:
    errors = [finding.message for finding in notice.findings if finding.severity == "error"]
    if notice.status == "unreadable":
        raise AdjustmentError(errors[0] if errors else f"{name_of(notice)}: unreadable")
    if (notice.status == "review" or errors) and not force:
        lead = f"{name_of(notice)} needs review, so nothing is adjusted; --force adjusts all the same"
        raise UnderReviewError("\n".join([lead, *errors]))


def _completed(notice: Notice, request: Request, single: bool) -> Notice:
    """For a single event the user's word stands; among several it only fills gaps."""
    if request.venue and notice.venue not in (None, request.venue):
        raise AdjustmentError(
            f"{name_of(notice)} is from {notice.venue}, and one venue's adjustment never serves at another"
        )
    events = []
    for event in notice.events:
        if request.method not in (None, event.method) and (single or not event.method):
            formulas = [it for it in event.formulas if not event.method or it.target == "factor"]
            event = event.model_copy(update={"method": request.method, "formulas": formulas})
        if request.ex_date not in (None, event.ex_date) and (single or not first_ex_day(event)):
            event = event.model_copy(update={"ex_date": request.ex_date, "last_cum_date": None})
        events.append(event)
    return notice.model_copy(update={"venue": notice.venue or request.venue, "events": events})
