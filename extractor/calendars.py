"""Trading days, from the holiday tables in rules/calendars."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

from pydantic import Field

from extractor.model.base import Value
from extractor.rulefiles import RuleDirs, load_rule_files

_SATURDAY = 5


class _CalendarFile(Value):
    market: str
    countries: list[str] = Field(default_factory=list)
    # For each year, its closed weekdays as "MM-DD MM-DD ...".
    holidays: dict[int, str]


@dataclass(frozen=True)
class Calendar:
    market: str
    countries: frozenset[str]
    holidays: dict[int, str]

    def covers(self, day: date) -> bool:
        return day.year in self.holidays

    def is_open(self, day: date) -> bool:
        return day.weekday() < _SATURDAY and f"{day:%m-%d}" not in self.holidays.get(day.year, "")

    def next_day(self, day: date) -> date:
        return self._step(day, 1)

    def previous_day(self, day: date) -> date:
        return self._step(day, -1)

    def _step(self, day: date, days: int) -> date:
        day += timedelta(days)
        while not self.is_open(day):
            day += timedelta(days)
        return day


@cache
def load_calendars(user_dirs: RuleDirs = ()) -> dict[str, Calendar]:
    """Calendars by market identifier code. A user's years replace the built-in ones."""
    calendars: dict[str, Calendar] = {}
    for file in load_rule_files("calendars", _CalendarFile, user_dirs):
        table = file.content
        known = calendars.get(table.market, Calendar(table.market, frozenset(), {}))
        countries = known.countries | set(table.countries)
        calendars[table.market] = Calendar(table.market, countries, known.holidays | table.holidays)
    return calendars


def home_calendar(isin: str | None, user_dirs: RuleDirs = ()) -> Calendar | None:
    """The calendar of the share's likely home market, going by the ISIN's country."""
    country = (isin or "")[:2]
    return next((calendar for calendar in load_calendars(user_dirs).values() if country in calendar.countries), None)


def venue_calendar(market: str | None, user_dirs: RuleDirs = ()) -> Calendar:
    """With no venue, the calendar with the fewest holidays: those that all European exchanges keep."""
    return load_calendars(user_dirs)[market or "XPAR"]
