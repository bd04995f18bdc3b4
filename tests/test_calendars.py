from datetime import date, timedelta

import exchange_calendars
import pytest

from extractor.calendars import home_calendar, load_calendars


@pytest.mark.parametrize("market", ["XMIL", "XEUR", "XPAR", "XLON", "XSWX"])
def test_the_tables_agree_with_exchange_calendars(market):
    first, last = date(2000, 1, 1), date(2030, 12, 31)
    sessions = set(exchange_calendars.get_calendar(market, start=str(first), end=str(last)).sessions.date)
    days = (first + timedelta(step) for step in range((last - first).days + 1))
    assert {day for day in days if load_calendars()[market].is_open(day)} == sessions


def test_the_home_market_follows_from_the_isin():
    assert (home_calendar("CH0012345671").market, home_calendar("US0378331005")) == ("XSWX", None)
