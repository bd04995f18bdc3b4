import csv
import io

from extractor.model import Notice
from extractor.render.flat import events_csv
from tests.render.samples import EVENT, typed


def rows(*notices):
    return list(csv.DictReader(io.StringIO(events_csv(notices))))


def test_each_term_has_a_column():
    (row,) = rows(typed(decimals={"lot": 0}, published={"factor": "0.00000010", "lots": [{"old": "5", "new": "6"}]}))
    expected = {
        "type": "rights_issue",
        "ex_date": "2024-03-18",
        "ratio_receive": "3",
        "ratio_per": "8",
        "subscription_price": "1.25",
        "subscription_price_currency": "EUR",
        "cash": "",
        "contracts": "VBP option 500",
        "lot_decimals": "0",
        "published_factor": "0.00000010",
        "published_lots": "5 -> 6",
    }
    assert {column: row[column] for column in expected} == expected


def test_a_row_for_each_event_and_one_for_a_notice_with_none():
    table = rows(Notice.model_validate({"events": [EVENT, EVENT]}), Notice(status="not_corporate_action"))
    assert [(row["status"], row["event"]) for row in table] == [("ok", "1"), ("ok", "2"), ("not_corporate_action", "")]


def test_text_that_a_spreadsheet_would_run_stays_text_and_numbers_stay_numbers():
    (row,) = rows(typed(company='=SUM(1,"2")', new_name="@A1", published={"factor": "-0.5"}))
    assert (row["company"], row["new_name"], row["published_factor"]) == ('\'=SUM(1,"2")', "'@A1", "-0.5")
