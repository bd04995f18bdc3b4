from datetime import date

import pytest

from tests.parsing.samples import errors, notice, read

SPLIT = "Each share becomes 4 shares."
BORSA = "AVVISO n.77 28 aprile 2021 Mittente del comunicato"


def days(dates, **parts):
    parsed = notice("Stock split", SPLIT, dates=dates, **parts)
    return parsed.events[0].last_cum_date, parsed.events[0].ex_date, parsed.status


@pytest.mark.parametrize(
    "dates",
    [
        "Ex date: 4 May 2021. The record date is 5 May 2021.",
        "Last cum trading day: 3 May 2021.",
        "The meeting of 20 April 2021 agreed. Contracts are adjusted after the close of business on 3 May 2021.",
        "Last cum day: Ex date: 3 May 2021 4 May 2021",
        "Effective date: 4 May 2021. They serve for variation margin at the close of business on 4 May 2021.",
        "The ex date is postponed from 27 April 2021 to 4 May 2021. Ex date: 4 May 2021.",
    ],
)
def test_the_two_days(dates):
    assert days(dates) == (date(2021, 5, 3), date(2021, 5, 4), "ok")


def test_the_other_day_follows_across_easter():
    assert days("Last cum day: 1 April 2021.") == (date(2021, 4, 1), date(2021, 4, 6), "ok")


@pytest.mark.parametrize(
    "dates",
    [
        "Data di efficacia: chiusura delle negoziazioni del 3 maggio 2021.",
        "Data di efficacia: 4 maggio 2021. Tutte le serie aperte al termine della seduta del 3 maggio 2021.",
        "Data di efficacia: 3 maggio 2021. Tutte le serie aperte al termine della seduta del 3 maggio 2021.",
    ],
)
def test_borsa_uses_its_effective_date_for_either_day(dates):
    assert days(dates, masthead=BORSA) == (date(2021, 5, 3), date(2021, 5, 4), "ok")


def test_a_date_to_be_announced_is_not_filled_from_another():
    assert days("Effective date: TBA. The new shares are listed from 4 May 2021.") == (None, None, "ok")


@pytest.mark.parametrize(
    ("dates", "code"),
    [
        ("Last cum day: 4 May 2021. Ex date: 3 May 2021.", "dates_out_of_order"),
        ("Last cum day: 3 May 2021. Ex date: 6 May 2021.", "dates_not_adjacent"),
        ("Ex date: 8 May 2021.", "not_a_trading_day"),
        ("Issue date: 28 April 2021. Ex date: 4 May 2020.", "ex_date_long_past"),
        ("The adjustment, so the board says, happens 4 May 2021.", "unread_date"),
    ],
)
def test_doubtful_days_need_review(dates, code):
    assert errors(notice("Stock split", SPLIT, dates=dates)) == {code}


def test_a_holiday_at_home_may_part_the_days():
    assert days("ISIN: CH0012345671. Last cum day: 31 July 2023. Ex date: 2 August 2023.")[2] == "ok"


def test_the_date_of_a_page_stands_in_with_a_warning():
    parsed = read(f"Corporate actions\nMay 4, 2021\nNorvik AG: Stock Split\n{SPLIT} The contracts are adjusted.")
    assert (parsed.issue_date, parsed.events[0].ex_date, parsed.status) == (None, date(2021, 5, 4), "ok")
    assert [finding.code for finding in parsed.findings] == ["ex_date_from_page"]
