"""The last cum day and the ex date must be neighbouring trading days."""

from collections.abc import Iterator
from datetime import date

from extractor.calendars import Calendar, home_calendar, venue_calendar
from extractor.check.finding import about
from extractor.model import Finding, Notice, Severity
from extractor.rulefiles import RuleDirs
from extractor.venues import load_venues

_LONGEST_CLOSURE_DAYS = 7
_LATEST_NOTICE_DAYS = 30


def date_findings(notice: Notice, index: int, rule_dirs: RuleDirs) -> Iterator[Finding]:
    event = notice.events[index]
    cum, ex = event.last_cum_date, event.ex_date
    if not cum or not ex:
        return
    venue = load_venues(rule_dirs).get(notice.venue or "")
    calendar, home = venue_calendar(venue.calendar if venue else None, rule_dirs), home_calendar(event.isin, rule_dirs)
    if cum >= ex:
        yield about(
            notice, index, "ex_date", "dates_out_of_order", f"The last cum day {cum} is not before the ex date {ex}."
        )
    elif closed := [
        (path, day) for path, day in (("last_cum_date", cum), ("ex_date", ex)) if not calendar.is_open(day)
    ]:
        path, day = closed[0]
        severity: Severity = "warning" if home and home.is_open(day) else "error"
        yield about(
            notice, index, path, "not_a_trading_day", f"{day} is no trading day on {calendar.market}.", severity
        )
    elif calendar.next_day(cum) != ex:
        message = f"The trading day after the last cum day {cum} is {calendar.next_day(cum)}, but the ex date is {ex}"
        if home and _is_closed_between(calendar, home, cum, ex):
            yield about(notice, index, "ex_date", "home_market_holiday", f"{message}: {home.market} is closed.", "info")
        else:
            yield about(notice, index, "ex_date", "dates_not_adjacent", f"{message}.")
    elif home and not (home.is_open(cum) and home.is_open(ex)):
        message = f"{home.market}, the share's likely home market, is closed on {ex if home.is_open(cum) else cum}."
        # A day that was only worked out on the venue's calendar is then likely to be wrong.
        closed_day = "ex_date" if home.is_open(cum) else "last_cum_date"
        is_derived = any(it.derived for it in notice.evidence.get(f"events.{index}.{closed_day}", []))
        yield about(notice, index, closed_day, "home_market_holiday", message, "error" if is_derived else "warning")
    if notice.issue_date and (notice.issue_date - ex).days > _LATEST_NOTICE_DAYS and not event.cancelled:
        message = f"The ex date {ex} lies long before the notice's own date, {notice.issue_date}."
        yield about(notice, index, "ex_date", "ex_date_long_past", message)
    if not calendar.covers(ex):
        message = f"The calendar of {calendar.market} has no holidays for {ex.year}; only weekends were allowed for."
        yield about(notice, index, "ex_date", "calendar_not_covered", message, "warning")


def _is_closed_between(calendar: Calendar, home: Calendar, cum: date, ex: date) -> bool:
    if (ex - cum).days > _LONGEST_CLOSURE_DAYS:
        return False
    day = calendar.next_day(cum)
    while day < ex and not home.is_open(day):
        day = calendar.next_day(day)
    return day == ex
