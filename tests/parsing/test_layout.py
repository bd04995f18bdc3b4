from decimal import Decimal

import pytest

from tests.parsing.samples import errors, event, formulas, notice, read

SPLIT = "Each share will be split into 4 new shares. Options (NVK) are adjusted. "


@pytest.mark.parametrize(
    "footer",
    [
        "Eurex Deutschland\nBörsenplatz 4\n60313 Frankfurt/Main\nT +49-69-211-0\nwww.example.com",
        "Euronext N.V., PO Box 19163, 1000 GD Amsterdam\n1 of 2\nPRIVATE",
        "Borsa Italiana S.p.A. - Piazza degli Affari, 6 - 20123 Milano\n2",
        "- 2 -",
        "2/3",
    ],
)
def test_a_footer_in_mid_sentence_changes_nothing(footer):
    body = f"{SPLIT}The lot size of 500 shares will be divided\n\n{footer}\n\nby the ratio, and rounded to 4 decimals."
    parsed = notice("Stock split", body)
    (split,) = parsed.events
    assert (split.contracts[0].lot, split.decimals.lot, formulas(split)) == (500, 4, {"lot": "old_lot / factor"})
    assert not errors(parsed)


def test_a_fraction_on_a_line_of_its_own_is_no_page_mark():
    assert formulas(event("Stock split", f"{SPLIT}R =\n1/4\nThat is all.")) == {"factor": "1 / 4"}


def test_the_venue_may_be_named_in_the_footer_alone():
    body = f"{SPLIT}The strikes will be\nEurex Deutschland, Börsenplatz 4, www.eurex.com\nmultiplied by the ratio."
    assert notice("Stock split", body, masthead="").venue == "eurex"


def test_bold_marks_are_no_signs():
    assert event("Stock split", f"{SPLIT}**Lot size:** **500**").contracts[0].lot == 500


def test_a_summary_gives_each_company_its_own_products():
    parsed = read(
        "1. Norvik AG: Stock split\n2. Tarn AG: Name change\n"
        "Summary: The futures on Norvik AG (NVKF) are adjusted. The options on Tarn AG (TRN) are not adjusted.\n"
        "1. Norvik AG: Stock split\nEach share is split into 4 new shares. Ex date: 4 May 2021.\n"
        "2. Tarn AG: Name change\nEffective date: 10 May 2021.\n"
    )
    assert [[contract.code for contract in it.contracts] for it in parsed.events] == [["NVKF"], ["TRN"]]


def test_a_package_in_a_table():
    table = "Component ISIN Shares per basket\nNorvik AG DE0001234565 1.00\nTarn AG DE0007654329 0.25\n"
    package = event("Spin-off", f"Basket method. The basket is made up of:\n{table}").terms.package
    assert [(part.name, part.quantity) for part in package] == [("Norvik AG", 1), ("Tarn AG", Decimal("0.25"))]


def test_a_second_table_is_named_by_its_own_heading():
    tables = "Old strike New strike\n8.00 2.00\n9.00 2.25\nOld closing price New closing price\n8.40 2.10\n8.80 2.20\n"
    published = event("Stock split", f"{SPLIT}R-Factor: 0.25\n{tables}").published
    assert [[str(it.new) for it in rows] for rows in (published.strikes, published.prices)] == [
        ["2.00", "2.25"],
        ["2.10", "2.20"],
    ]


def test_a_name_keeps_its_leading_particle():
    text = "Op 3 mei 2021 besloot de vergadering van De Norvik N.V. tot een splitsing. De opties worden aangepast."
    assert read(f"{text} ISIN: NL0000382174").events[0].company == "De Norvik N.V."


def test_figures_on_the_line_of_a_footer_are_kept():
    table = "Old strike New strike\n8.00 2.00\nwww.example.com 9.00 2.25\nPage 2 of 2"
    assert len(event("Stock split", f"{SPLIT}R-Factor: 0.25\n{table}").published.strikes) == 2


def test_a_row_that_is_cut_off_from_its_table_needs_review():
    table = "Old strike New strike\n8.00 2.00\nto be continued overleaf\n9.00 2.25"
    assert "unread_result" in errors(notice("Stock split", f"{SPLIT}R-Factor: 0.25\n{table}"))


def test_a_name_may_end_in_a_word_of_the_trade():
    text = (
        "NORVIK BUILDING PRODUCTS PLC\nSTOCK SPLIT\nEach share of Norvik Building Products plc is split into 4 shares."
    )
    assert read(f"{text} Options are adjusted.").events[0].company.lower() == "norvik building products plc"


def test_a_table_whose_header_is_in_two_languages():
    header = "Vecchio strike / Old strike Vecchio lotto / Old lot Nuovo strike / New strike Nuovo lotto / New lot\n"
    rows = "".join(f"{old}.00 500 {old * 0.8:.2f} 625\n" for old in range(7, 13))
    published = event("Bonus issue", f"1 new share for every 4 shares. K = 0.800000\n{header}{rows}").published
    assert [(it.old, it.new) for it in published.strikes] == [(old, old * Decimal("0.8")) for old in range(7, 13)]


@pytest.mark.parametrize(
    "name",
    [
        "J. Norvik & Sons plc",
        "Norvik + Tarn AG",
        "Tout pour le Norvik SA",
        "Dr. Norvik AG",
        "Norvik (Holdings) plc",
        "Quai 9 SE",
        "Norvik Rück-Gesellschaft AG",
        "Future plc",
    ],
)
def test_an_odd_name_is_read_whole(name):
    text = f"{name}: Stock split\nThe meeting of {name} agreed to split each share into 4 shares. Options are adjusted."
    assert read(text).events[0].company == name


def test_two_measures_of_one_company_on_different_days_are_two_events():
    parsed = read(
        "Norvik AG: Special dividend, later a stock split\nThe options (NVK) are adjusted twice.\n"
        "A. Special dividend\nAmount: EUR 0.80 per share. Ex date: 4 May 2021.\n"
        "B. Stock split\nEach share is split into 4 shares. Ex date: 25 May 2021.\n"
    )
    assert [(it.type, it.company, it.ex_date.day) for it in parsed.events] == [
        ("special_dividend", "Norvik AG", 4),
        ("split", "Norvik AG", 25),
    ]


def test_a_formula_that_an_equation_editor_gave_backwards():
    body = "One new share is offered for every 4 shares at EUR 2.00. The formula is:\ncum\nex\nP\nP\nK =\nwhere:"
    assert formulas(event("Rights issue", body)) == {"factor": "ex_price / cum_price"}


def test_numbered_headings_part_the_companies():
    parsed = read(
        "Norvik AG: Stock split; Tarn AG: Name change\n"
        "1. Norvik AG\nEach share is split into 4 new shares. Options are adjusted. Ex date: 4 May 2021.\n"
        "2. Tarn AG\nIt will change its name. Effective date: 10 May 2021.\n"
    )
    assert [(it.type, it.ex_date.day) for it in parsed.events] == [("split", 4), ("name_change", 10)]


def test_values_in_a_column_after_all_their_labels():
    parsed = read(
        "Corporate Action\nCompany\nISIN\nOptions\nFutures\n\nTakeover\nNorvik AG\nDE0001234565\nNVK\nNVKF\n\n"
        "The company Tarn AG has made an offer of EUR 9.00 in cash for each share."
    )
    (takeover,) = parsed.events
    assert takeover.company == "Norvik AG"
    assert [(it.code, it.kind) for it in takeover.contracts] == [("NVK", "option"), ("NVKF", "future")]
