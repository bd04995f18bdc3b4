from decimal import Decimal

import pytest

from tests.parsing.samples import ISIN, OTHER_ISIN, errors, event, notice, read

SPLIT = "Each share becomes 4 shares. "
HALVES = """AVVISO n.77 28 aprile 2021 Mittente del comunicato : Borsa Italiana Oggetto : dividendo straordinario
Come indicato nell'Avviso n. 70, i futures su azioni Norvik sono rettificati per il dividendo straordinario di
0,45 euro, alla chiusura delle negoziazioni del 3 maggio 2021, e le serie con il nuovo codice sono sul sito.
As stated in Notice no. {cited}, the futures contracts on Norvik shares are adjusted for the special dividend of
{cash} euro, at the close of trading on {day} May 2021, and the series with the new code are on the site.
"""


def halves(cited=70, cash="0.45", day=3):
    return read(HALVES.format(cited=cited, cash=cash, day=day))


def test_halves_that_agree_both_give_evidence():
    parsed = halves()
    assert (parsed.status, parsed.languages) == ("ok", ["it", "en"])
    assert {evidence.quote for evidence in parsed.evidence["events.0.terms.cash"]} == {"0,45 euro", "0.45 euro"}


@pytest.mark.parametrize(
    ("slip", "field", "values"),
    [({"cash": "0.54"}, "terms.cash", ["0.45", "0.54"]), ({"day": 4}, "last_cum_date", ["05-03", "05-04"])],
)
def test_halves_that_differ_on_money_need_review(slip, field, values):
    parsed = halves(**slip)
    (finding,) = parsed.findings
    assert (parsed.status, finding.code, finding.field) == ("review", "language_conflict", f"events.0.{field}")
    assert all(value in finding.message for value in values)


def test_halves_that_cite_different_notices_give_a_warning():
    parsed = halves(cited=71)
    assert (parsed.status, [(it.code, it.severity) for it in parsed.findings]) == (
        "ok",
        [("language_conflict", "warning")],
    )


def test_several_companies_give_several_events():
    parsed = read(
        "Company: Norvik AG\nSituation: Special dividend of EUR 1.50\nMethod: Ratio method\nDate: 4 May 2021\n"
        "Company: Tarn NV\nSituation: Dividend of EUR 0.70\nMethod: No adjustment\nDate: TBA\n"
    )
    assert [(it.company, it.type, it.method) for it in parsed.events] == [
        ("Norvik AG", "special_dividend", "ratio"),
        ("Tarn NV", "ordinary_dividend", "none"),
    ]


@pytest.mark.parametrize("name", ["E.ON", "3i Group", "Tod's", "New Work", "K+S", "dormakaba Holding", "Gruppo 24 Ore"])
def test_odd_names(name):
    parsed = read(
        f"{name} AG: Stock Split\nThe company {name} AG will divide each share into 4 shares. Ex date: 4 May 2021. "
        f"The options (NVK) on shares of {name} AG ({ISIN}) are adjusted."
    )
    assert (parsed.status, parsed.events[0].company, parsed.events[0].isin) == ("ok", f"{name} AG", ISIN)


def test_the_newest_update_of_a_page_wins():
    parsed = notice(
        "Takeover",
        "Update as of 6 April 2021: the bidder offers 0.62 Tarn shares for each Norvik share. "
        "Original information of 1 March 2021: holders obtain 0.58 Tarn shares for each Norvik share.",
    )
    assert (parsed.status, str(parsed.events[0].terms.ratio)) == ("ok", "0.62 per 1")


def test_a_page_break_may_fall_inside_a_phrase():
    body = SPLIT + "The Daily Settlement Page 1 of 2 Prices are multiplied by the Ratio."
    assert [formula.target for formula in event("Stock split", body).formulas] == ["price"]


def test_the_company_is_the_target_and_not_the_bidder():
    parsed = read(
        "Tarn AG: Takeover offer\nTarn AG has launched a takeover offer to the shareholders of Norvik AG at a price of "
        "EUR 31.00. The options on shares of Norvik AG will be settled at fair value."
    )
    assert parsed.events[0].company == "Norvik AG"


@pytest.mark.parametrize(
    "text",
    [
        "eurex circular 011/21 Introduction of dividend futures on Norvik AG, with effect from 4 May 2021.",
        "Amendments to the rules: after a stock split or a special dividend, the adjustment of lots is rounded.",
        "Minutes of the garden club. The merger of the two flower beds costs EUR 40.00 per member.",
    ],
)
def test_what_is_no_corporate_action(text):
    parsed = read(text)
    assert (parsed.status, parsed.events) == ("not_corporate_action", [])


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Norvik SA: Bonus issue. The company has announced a 1 for 20 bonus issue.", "bonus_issue"),
        ("Norvik SE: Name change. It will be called Tarn SE effective 3 June 2019.", "name_change"),
        (
            "Norvik SA: Exceptional distribution. Holders receive 2 Tarn shares for every 41 shares.",
            "share_distribution",
        ),
    ],
)
def test_the_barest_notice_is_still_a_corporate_action(text, kind):
    assert [it.type for it in read(text).events] == [kind]


def test_a_dividend_that_is_not_called_ordinary_needs_review():
    assert errors(notice("Dividend", "A dividend of EUR 9.00 is paid.")) == {"unknown_type"}


def test_an_adjustment_of_an_unknown_kind_needs_review():
    parsed = read("The company Norvik AG is reshuffling its shares. R-Factor: 0.91234567. Ex date: 4 May 2021.")
    assert (parsed.events[0].type, errors(parsed)) == ("other", {"unknown_type"})


@pytest.mark.parametrize(
    ("sentence", "cancelled"),
    [
        ("The split has been cancelled.", True),
        ("If the split is cancelled, a notice will follow.", False),
        ("On the eve of the split all orders will be cancelled.", False),
    ],
)
def test_cancellation(sentence, cancelled):
    assert event("Stock split", SPLIT + sentence).cancelled is cancelled


def test_the_shares_isins_are_told_from_the_products():
    table = f"Code Underlying ISIN old Underlying ISIN new Product ISIN\nNVKF {ISIN} {OTHER_ISIN} DE000A0JY2R6"
    parsed = event("Stock split", SPLIT + table)
    assert (parsed.isin, parsed.new_isin, parsed.also) == (ISIN, OTHER_ISIN, ["isin_change"])


def test_a_wrong_check_digit_needs_review():
    assert errors(notice("Stock split", SPLIT + "ISIN: DE0001234566.")) == {"isin_invalid"}


def test_codes_kinds_and_lots():
    body = (
        "The option and the stock future (NVK/NVKF) and the dividend future (N2VK) are adjusted. "
        "The contract size is 100 for options; 1,000 for dividend futures. "
        "A new contract will be introduced under the new product code NVKG."
    )
    contracts = event("Stock split", SPLIT + body).contracts
    assert [(it.code, it.kind, it.new_code) for it in contracts] == [
        ("NVK", "option", None),
        ("NVKF", "future", None),
        ("N2VK", "dividend_future", None),
    ]
    assert (contracts[0].lot, contracts[2].lot) == (100, 1000)


@pytest.mark.parametrize(
    "table",
    [
        "Adjusted series: 4000 0 -> 1000 1 4400 0 -> 1100 1",
        "Expiry Old exercise price New exercise price\nSep 2021 40.00 10.00\nDec 2021 44.00 11.00",
        "Exercise prices\nFormerly Henceforth Lot\nNVK1I40.00 40.00 10.00 400\nNVK1I44.00 44.00 11.00 400",
    ],
)
def test_strike_tables(table):
    strikes = event("Stock split", f"{SPLIT}R-Factor: 0.25000000. {table}", dates="").published.strikes
    assert [(it.old, it.new) for it in strikes] == [(Decimal(40), Decimal(10)), (Decimal(44), Decimal(11))]
