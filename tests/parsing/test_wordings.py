"""Ways of putting a value that lead a reader astray."""

from datetime import date
from decimal import Decimal

import pytest

from tests.parsing.samples import ISIN, OTHER_ISIN, errors, event, formulas, notice

SPLIT = "Each share will be split into 4 new shares. Options (NVK) and futures (NVKF) are adjusted. "
DIVIDEND = "A special dividend of EUR 0.80 per share is paid. Futures (NVKF) are adjusted. "


@pytest.mark.parametrize(
    ("action", "body", "target", "expression"),
    [
        ("Stock split", SPLIT + "R = shares as they were / shares to come = 1 / 4", "factor", "1 / 4"),
        ("Stock split", SPLIT + "Ratio: 0.25 (old shares / new shares)", "factor", "per / receive"),
        ("Stock split", SPLIT + "K = V / N, where N is the number of shares that follow", "factor", "per / receive"),
        ("Stock split", SPLIT + "Prices of that day: old settlement price x R", "price", "old_price * factor"),
        ("Stock split", SPLIT + "Eurex multiplies the strikes of 3 May 2021 by R.", "strike", "old_strike * factor"),
        (
            "Special dividend",
            DIVIDEND + "The ratio has five decimals and comes out as: (closing price - 0.80) / closing price",
            "factor",
            "(cum_price - 0.80) / cum_price",
        ),
        (
            "Special dividend",
            DIVIDEND + "R = (P - 0.80) / P. If P is 0.80 or less, nothing is done.",
            "factor",
            "(cum_price - 0.80) / cum_price",
        ),
        (
            "Special dividend",
            DIVIDEND + "Cex = Ccum - D where: Cex = adjusted closing price; D = special dividend",
            "price",
            "old_price - cash",
        ),
    ],
)
def test_formula(action, body, target, expression):
    assert formulas(event(action, body))[target] == expression


@pytest.mark.parametrize(
    ("body", "decimals"),
    [
        (
            "R takes in the closing price. It has that price as its base and is rounded to eight decimals.",
            {"factor": 8},
        ),
        ("Tanto i prezzi di esercizio quanto i prezzi di regolamento sono arrotondati a 4 decimali.", {"strike": 4}),
        ("The lot size is divided by the ratio and the result taken to the nearest whole share.", {"lot": 0}),
    ],
)
def test_rounding(body, decimals):
    assert decimals.items() <= event("Stock split", SPLIT + body).decimals.model_dump().items()


@pytest.mark.parametrize(
    ("body", "lots"),
    [
        ("The contract sizes (NVK: 10; NVKF: 100) are divided by R.", [10, 100]),
        ("It concerns the option and the future, each for 500 shares.", [500, 500]),
        ("Contract size NVK version 0: 100 -> 400 version 1 Contract size NVKF: 100 -> 400", [100, 100]),
    ],
)
def test_lots(body, lots):
    assert [contract.lot for contract in event("Stock split", SPLIT + body).contracts] == lots


def test_a_lot_in_place_of_another_is_no_ratio():
    parsed = notice("Stock split", SPLIT + "The lot size is divided by R, which gives 400 shares in place of 100.")
    assert str(parsed.events[0].terms.ratio) == "4 per 1"
    assert "conflict" not in errors(parsed)


def test_the_word_one_is_no_factor():
    assert event("Stock split", SPLIT + "R-factor\nOne factor serves for all products.").published.factor is None


def test_a_method_that_is_denied_is_not_the_method():
    assert event("Ordinary dividend", "It is EUR 1.00. The ratio method will not be applied.").method == "none"


def test_the_terms_of_a_replaced_notice_are_set_aside():
    body = "This replaces Notice 12, which was for a special dividend of EUR 0.50 and an ex date of 20 April 2021. "
    dividend = event("Special dividend", body + DIVIDEND)
    assert (dividend.terms.cash.amount, dividend.ex_date) == (Decimal("0.80"), date(2021, 5, 4))


def test_the_ex_date_of_a_past_dividend_is_not_the_events():
    parsed = notice("Special dividend", DIVIDEND + "The dividend for 2020, detached on 1 April 2021, is not affected.")
    assert (parsed.status, parsed.events[0].ex_date) == ("ok", date(2021, 5, 4))


@pytest.mark.parametrize(
    ("body", "isins"),
    [
        (f"The new shares will have ISIN {OTHER_ISIN}.", (None, OTHER_ISIN)),
        (f"The new shares will keep ISIN {ISIN}.", (ISIN, None)),
        (f"old new ISIN of the underlying {ISIN} {OTHER_ISIN}", (ISIN, OTHER_ISIN)),
    ],
)
def test_isins(body, isins):
    split = event("Stock split", SPLIT + body)
    assert (split.isin, split.new_isin) == isins


def test_the_isin_of_a_basket_is_not_the_shares():
    table = f"Underlying ISIN old | Basket (dummy) ISIN\nFI0009018733 | {OTHER_ISIN}"
    assert event("Spin-off", f"Holders get 1 Tarn share for every 4 shares. {table}").new_isin is None


def test_a_price_from_before_the_last_cum_day_is_not_the_cum_price():
    body = DIVIDEND + "The closing price when it was made known was EUR 18.40."
    early = event("Special dividend", body, masthead="Issue date: 20 April 2021")
    on_the_day = event("Special dividend", body, masthead="Issue date: 3 May 2021")
    assert (early.published.cum_price, on_the_day.published.cum_price) == (None, Decimal("18.40"))


def test_a_formula_that_lost_half_its_numerator_needs_review():
    assert "formula_mismatch" in errors(notice("Special dividend", DIVIDEND + "R = special dividend / closing price"))


def test_a_code_may_spell_a_legal_form():
    body = "Each share is split into 4 new shares. It concerns the option SRL and the future SRLF."
    assert [contract.code for contract in event("Stock split", body).contracts] == ["SRL", "SRLF"]


def test_the_share_that_the_contracts_will_refer_to_gives_the_new_isin():
    body = f"Holders get 2 Tarn shares for each share. The options will refer to Tarn AG shares ({OTHER_ISIN})."
    assert event("Takeover", f"ISIN: {ISIN}. {body}").new_isin == OTHER_ISIN


def test_the_factor_as_a_divisor_is_not_given_a_value():
    split = event("Stock split", SPLIT + "R = 0.25. That makes the new contract size 100 / R-factor = 400.")
    assert split.published.factor == Decimal("0.25")


def test_the_price_of_a_new_share_is_no_part_of_the_ratio():
    body = "Five rights entitle to three new shares against an issue price of EUR 4.25 per share."
    assert str(event("Rights issue", body).terms.ratio) == "3 per 5"


@pytest.mark.parametrize(
    ("body", "target", "expression"),
    [
        ("V 1\nK = = = 0.25\nN 4\nWhere: V = old shares", "factor", "per / receive"),
        ("K\nAex\n1\n= 500 ×\nWhere: Aex = new lot", "lot", "500 / factor"),
        ("The setlement prices will be multiplied by the R-factor.", "price", "old_price * factor"),
    ],
)
def test_a_garbled_formula(body, target, expression):
    assert formulas(event("Stock split", SPLIT + body))[target] == expression


def test_a_word_that_is_one_letter_from_a_short_known_one_stays_itself():
    assert [it.code for it in event("Stock split", SPLIT + "Contacts: HELP").contracts] == ["NVK", "NVKF"]


@pytest.mark.parametrize(
    "dates",
    [
        "The ex date has been postponed from 20 April 2021 to 4 May 2021.",
        "The ex date will not be 20 April 2021 as planned, but 4 May 2021.",
    ],
)
def test_a_moved_date(dates):
    assert event("Stock split", SPLIT, dates=dates).ex_date == date(2021, 5, 4)


def test_results_show_the_kind_of_a_product():
    body = (
        "A special dividend of EUR 0.80 is paid. R-Factor: 0.96000000 Contract size NVK Version 0 100 -> Version 1 "
        "104.1667 Contract size NVKF 100 -> 104.1667 Settlement prices: NVKF JUN21 20.00 -> 19.20"
    )
    assert [(it.code, it.kind) for it in event("Special dividend", body).contracts] == [
        ("NVK", "option"),
        ("NVKF", "future"),
    ]


@pytest.mark.parametrize(
    ("action", "body", "expression"),
    [
        (
            "Bonus issue",
            "1 new share for every 4 shares. V 4\nK= = = 0.8\nV + N 4 + 1\nWhere:",
            "per / (per + receive)",
        ),
        ("Rights issue", "Coefficient:\nLABEL Pex\nGOES ON K=\nPcum\nwhere:", "ex_price / cum_price"),
    ],
)
def test_a_scrambled_fraction_is_known_by_its_symbols(action, body, expression):
    assert formulas(event(action, body))["factor"] == expression


def test_prices_that_are_put_into_the_formula_are_published():
    published = event("Rights issue", "K = Pex / Pcum = 3.60 / 4.00 = 0.900000").published
    assert (published.ex_price, published.cum_price) == (Decimal("3.60"), Decimal("4.00"))


def test_the_ex_date_of_an_expected_dividend_is_not_the_events():
    body = "The offer price is EUR 9.00. Options are settled at fair value. Ex date Amount 20 May 2022 EUR 0.55"
    assert event("Takeover", body, dates="").ex_date is None


def test_lots_that_disagree_need_review():
    assert "conflict" in errors(notice("Stock split", SPLIT + "The lot size is 100. The lot size is 500."))


def test_a_par_value_with_a_fraction_is_no_count_of_shares():
    body = "Holders will receive 10 new ordinary 27½p shares for every 11 shares held."
    assert str(event("Reverse split", body).terms.ratio) == "10 per 11"
