"""The real notices with another company, other numbers and other dates, one of them across Easter."""

from datetime import date
from decimal import Decimal

import extractor


def copy_of(shared, name, replacements):
    text = (shared / "notices" / "complete" / f"{name}.txt").read_text()
    for old, new in replacements.items():
        assert old in text
        text = text.replace(old, new)
    notice = extractor.parse(text.encode())
    assert notice.status == "ok"
    return notice.events[0]


def test_a_dividend_across_easter(shared):
    names = {"Snam Rete Gas": "Tod's Nord", "SNAM RETE GAS": "TOD'S NORD", "SNAM\nRETE GAS": "TOD'S\nNORD"}
    days = {"18 novembre 2005": "13 aprile 2006", "November 18th, 2005": "April 13th, 2006"}
    event = copy_of(shared, "borsa-2005-14842", names | days | {"1,00 euro": "0,37 euro", "1.00 euro": "0.37 euro"})
    assert (event.company, event.terms.cash.amount) == ("Tod's Nord", Decimal("0.37"))
    assert (event.last_cum_date, event.ex_date) == (date(2006, 4, 13), date(2006, 4, 18))


def test_a_rights_issue_with_other_terms(shared):
    words = {"eleven": "three", "twelve": "twenty-five", "12:11": "25:3", "12 / 23": "25 / 28", "2.15": "7.40"}
    event = copy_of(shared, "eurex-2009-070", words | {"Snam Rete Gas": "Norvik Reti", "SNF": "NVK"})
    assert (event.company, str(event.terms.ratio)) == ("Norvik Reti S.p.A.", "3 per 25")
    assert (event.terms.subscription_price.amount, event.contracts[1].code) == (Decimal("7.40"), "NVKF")


def test_a_spin_off_with_another_package(shared):
    words = {"Snam": "Norvik", "Italgas": "Tarn", "every 5": "every 8", "0.2 ": "0.125 "}
    event = copy_of(shared, "euronext-2016-CA161101DE1", words)
    assert [(part.name, str(part.quantity)) for part in event.terms.package] == [("Norvik", "1"), ("Tarn", "0.125")]
