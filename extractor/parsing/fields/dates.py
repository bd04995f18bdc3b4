"""The last cum day and the ex date. Where the notice gives one, the other follows on the venue's calendar."""

from collections import Counter
from dataclasses import replace
from datetime import date

from extractor.calendars import Calendar
from extractor.model import Severity
from extractor.parsing.fields.kinds import Kinds
from extractor.parsing.ledger import FIRM, Proposal
from extractor.parsing.passage import Passage
from extractor.parsing.scope import Scope

Days = list[Proposal[date]]
_DIVIDENDS = ("special_dividend", "capital_repayment", "share_distribution", "bonus_issue")
_DAYS_TO_POST_A_RESULT = 7
_LONGEST_CLOSURE_DAYS = 6
_CLAUSE = 10
_PAGE_WEIGHT = 1
_LABEL_WEIGHT = 8


def read_dates(
    scope: Scope, kinds: Kinds, whole: Passage, calendar: Calendar, issued: date | None, is_close_out: bool
) -> tuple[date | None, date | None]:
    roles = _by_role(scope.passage)
    if not (roles["cum"] or roles["ex"] or roles["effective"] or scope.passage.hits("date.unknown")):
        # Several events may share the dates at the head of their notice.
        head = whole.part((0, next(whole.where("company_label"), 0)))
        roles |= {role: days for role, days in _by_role(head).items() if days}
    cum, effective = roles["cum"], roles["effective"]
    if issued and not _firm(cum):
        cum += [scope.passage.propose(issued, hit) for hit in scope.passage.hits("today.cum")]
    if is_close_out or (scope.venue and scope.venue.effective_date_may_be_cum_day):
        closes = {day.value for day in cum if day.weight >= FIRM}
        cum = cum + [day for day in effective if day.value in closes]
        effective = [day for day in effective if day.value not in closes]
    ex = [day for day in roles["ex"] if not _is_of_another_dividend(scope, kinds, day)]
    ex = [day for day in ex if not _is_of_a_past_dividend(scope, day, [*cum, *ex, *effective])]
    # A label for the effective date is as good as one for the ex date, so that a slip in either shows.
    ex += [replace(day, weight=_LABEL_WEIGHT) if day.rule.endswith("label") and ex else day for day in effective]
    if scope.passage.hits("date.unknown"):
        cum, ex = _firm(cum), _firm(ex)
    else:
        ex += [replace(day, weight=_PAGE_WEIGHT) for day in roles["page"]]
    cum, ex = _fitting(cum, ex, calendar)
    last_cum, ex_day = scope.weigh("last_cum_date", cum), scope.weigh("ex_date", ex)
    if ex_day and not last_cum and ex_day.rule.startswith("date.page"):
        message = f"No ex date is stated; {ex_day.value} is the date of the page, which is usually the ex date."
        scope.find("ex_date_from_page", "ex_date", message, [ex_day.span], "warning")
    if ex_day and (page := next((day for day in roles["page"] if day.value != ex_day.value), None)):
        message = f"The page is dated {page.value}, which is usually the ex date, but the text gives {ex_day.value}."
        severity: Severity = "error" if (page.value - ex_day.value).days > _DAYS_TO_POST_A_RESULT else "warning"
        scope.find("page_date_differs", "ex_date", message, [ex_day.span, page.span], severity)
    if last_cum and ex_day:
        return last_cum.value, ex_day.value
    if last_cum:
        scope.derive("ex_date", f"the trading day after the last cum day, on {calendar.market}")
        return last_cum.value, calendar.next_day(last_cum.value)
    if ex_day:
        scope.derive("last_cum_date", f"the trading day before the ex date, on {calendar.market}")
        return calendar.previous_day(ex_day.value), ex_day.value
    _report_no_date(scope, issued)
    return None, None


def _is_of_another_dividend(scope: Scope, kinds: Kinds, day: Proposal[date]) -> bool:
    """The ex date of an ordinary dividend that a notice mentions in passing, or expects in a fair value."""
    stream, at = scope.stream, day.span[0]
    event = stream.last("event_word", max(stream.sentence_start(at), (stream.last("colon", at - 4, at) or 0)), at)
    if (
        event is None
        or kinds.type == "ordinary_dividend"
        or stream.any("special_dividend", stream.sentence_start(at), at)
    ):
        return False
    return stream.has(event, "ordinary_dividend") or (stream.has(event, "dividend") and kinds.type not in _DIVIDENDS)


def _is_of_a_past_dividend(scope: Scope, day: Proposal[date], days: Days) -> bool:
    """`The dividend for 2020, detached on 14 May`, weeks before the event."""
    stream, at = scope.stream, day.span[0]
    event = stream.last("event_word", stream.sentence_start(at), at)
    is_plain = event is not None and stream.has(event, "dividend") and not stream.any("label", event, at)
    is_aside = stream.any("not|past", stream.sentence_start(at), stream.sentence_end(at))
    return (
        is_plain and is_aside and any((other.value - day.value).days > _LONGEST_CLOSURE_DAYS for other in _firm(days))
    )


def _by_role(passage: Passage) -> dict[str, Days]:
    roles: dict[str, Days] = {role: [] for role in ("cum", "ex", "effective", "page", "superseded")}
    for at, hit in passage.roles("date").items():
        if hit.role in roles and (day := passage.stream[at].day):
            roles[hit.role].append(passage.propose(day, hit))
    old = {day.value for day in roles["superseded"]}
    return {role: [day for day in days if day.value not in old] or _firm(days) for role, days in roles.items()}


def _firm(days: Days) -> Days:
    return [day for day in days if day.weight >= FIRM]


def _fitting(cum: Days, ex: Days, calendar: Calendar) -> tuple[Days, Days]:
    """A weak proposal stays only where it fits the stronger ones."""
    if not _firm(cum) and not _firm(ex):
        votes = Counter([calendar.next_day(day.value) for day in cum] + [day.value for day in ex])
        most = max(votes.values(), default=0)
        agreed = {day for day, count in votes.items() if count == most > 1}
        if len(agreed) == 1:
            return [it for it in cum if calendar.next_day(it.value) in agreed], [it for it in ex if it.value in agreed]
        return (
            ([], ex)
            if max((it.weight for it in ex), default=0) >= max((it.weight for it in cum), default=0)
            else (cum, [])
        )
    ex_days = {day.value for day in _firm(ex)} or {calendar.next_day(day.value) for day in _firm(cum)}
    cum_days = {day.value for day in _firm(cum)} or {calendar.previous_day(day) for day in ex_days}
    # A last trading day a little earlier may be the home market's, which the check of the dates will tell.
    near = [
        it
        for it in cum
        if it.weight > _PAGE_WEIGHT and any(0 < (day - it.value).days < _LONGEST_CLOSURE_DAYS for day in ex_days)
    ]
    return (
        cum if _firm(cum) else [day for day in cum if day.value in cum_days] or near,
        ex if _firm(ex) else [day for day in ex if day.value in ex_days],
    )


def _is_of_new_products(scope: Scope, at: int) -> bool:
    return scope.stream.any("standard|introduced", scope.stream.sentence_start(at), at)


def _report_no_date(scope: Scope, issued: date | None) -> None:
    passage, stream = scope.passage, scope.stream
    if passage.hits("cancelled"):
        return
    if announced := passage.hits("date.unknown"):
        scope.find("date_pending", "ex_date", "The date is still to be announced.", [announced[0].span], "info")
        return
    claimed = {hit.at for family in ("date", "notice", "amendment") for hit in passage.hits(family)}
    unread = [
        (at, at + 1)
        for at in passage.where("date")
        if at not in claimed
        and not stream.any("introduced", at - _CLAUSE, at)
        and (
            stream.any("adjust|ex_label|cum_label|effective_label", stream.sentence_start(at), at)
            or (stream.has(at - 1, "colon") and stream.has(at - 2, "date_word") and stream[at].day != issued)
            or (issued and (stream[at].day or issued) > issued and not _is_of_new_products(scope, at))
        )
    ]
    if unread:
        scope.find(
            "unread_date", "ex_date", "No rule read an ex date, yet the notice has a date that may be it.", unread
        )
    else:
        scope.find("no_date", "ex_date", "The notice gives no ex date.", severity="warning")
