from decimal import Decimal

import pytest

from tests.parsing.samples import errors, event, formulas, notice

DIVIDEND = "A special dividend of EUR 0.80 and a regular dividend of EUR 0.30 are paid.\n"
RIGHTS = "Holders may buy 2 new shares for every 7 held, at a subscription price of EUR 5.60.\n"
BONUS = "Holders get 1 new share for every 4 held.\n"


@pytest.mark.parametrize(
    ("action", "body", "expression"),
    [
        (
            "Special dividend",
            DIVIDEND + "S1 = closing price\nS2 = S1 less regular dividend\nS3 = S2 less special dividend\nR = S3 / S2",
            "(cum_price - ordinary_dividend - cash) / (cum_price - ordinary_dividend)",
        ),
        (
            "Special dividend",
            DIVIDEND + "Ratio =\nCum Event Price − EUR 0.30 − EUR 0.80\nCum Event Price − EUR 0.30\nOptions:",
            "(cum_price - 0.30 - 0.80) / (cum_price - 0.30)",
        ),
        (
            "Special dividend",
            DIVIDEND
            + r"$K = \frac{P_{cum} - Q}{P_{cum}}$, where P_cum is the official price and Q the special dividend.",
            "(cum_price - cash) / cum_price",
        ),
        (
            "Rights issue",
            RIGHTS + "- E = (P - 5.60) / (7/2 + 1)\n- Ratio = (P - E) / P\n- The lot size is divided by the Ratio.",
            "(cum_price - (cum_price - 5.60) / (7 / 2 + 1)) / cum_price",
        ),
        ("Rights issue", RIGHTS + "It is found so:\nPex\nK =\nPcum\nwhere:", "ex_price / cum_price"),
        ("Rights issue", RIGHTS + "K=Pex/Pcum", "ex_price / cum_price"),
        (
            "Bonus issue",
            BONUS + "K = V\nV + N\nV = number of old shares\nN = number of new shares",
            "per / (per + receive)",
        ),
        ("Bonus issue", BONUS + "R = number of old shares / number of new shares", "per / (per + receive)"),
        ("Bonus issue", BONUS + "          4\nRatio = -----\n        4 + 1\n", "4 / (4 + 1)"),
    ],
)
def test_factor_formula(action, body, expression):
    parsed = notice(action, body)
    assert (formulas(parsed.events[0]).get("factor"), parsed.status) == (expression, "ok")


def test_formulas_in_words():
    body = BONUS + "Strike prices and settlement prices are multiplied by R, and the contract size is divided by it."
    assert formulas(event("Bonus issue", body)) == {
        "strike": "old_strike * factor",
        "price": "old_price * factor",
        "lot": "old_lot / factor",
    }


def test_one_symbol_takes_its_meaning_from_the_nearest_legend():
    body = BONUS + (
        "Options: Eex = Ecum × K, where Ecum = exercise price before the adjustment. "
        "Futures: Eex = Ecum × K, where Ecum = daily closing price before the adjustment."
    )
    assert formulas(event("Bonus issue", body)) == {"strike": "old_strike * factor", "price": "old_price * factor"}


def test_results_at_the_end_of_a_formula_are_published():
    published = event("Bonus issue", BONUS + "K = 4/5 = 0.800000. Lot: Aex = 500 × 1/K = 625").published
    assert (published.factor, published.lots[0].old, published.lots[0].new) == (Decimal("0.8"), 500, 625)


def test_a_symbol_that_nothing_explains_needs_review():
    assert "unread_formula" in errors(notice("Special dividend", DIVIDEND + "R = (S - Z) / S"))


def test_a_formula_that_disagrees_with_the_ratio_needs_review():
    assert "formula_mismatch" in errors(notice("Bonus issue", BONUS + "R = 5 / 6"))


def test_a_factor_and_a_lot_in_unknown_words_are_found_by_their_arithmetic():
    body = BONUS + "The R-factor, and no other figure, comes out → 0.80000000. Lot size: out of 100 we make 125."
    published = event("Bonus issue", body).published
    assert (published.factor, published.lots[0].old, published.lots[0].new) == (Decimal("0.8"), 100, 125)


def test_an_endless_formula_is_not_cut_short():
    assert "unread_formula" in errors(notice("Special dividend", DIVIDEND + "R = " + "S + " * 700 + "S"))


def test_symbols_defined_in_a_circle_need_review():
    assert "unread_formula" in errors(notice("Special dividend", DIVIDEND + "S2 = S3 - 1\nS3 = S2 - 1\nR = S3 / S2"))


@pytest.mark.parametrize(
    ("body", "decimals"),
    [
        ("The R-factor has eight decimal places.", {"factor": 8}),
        ("Strike prices are multiplied by the R-factor and rounded to two decimals.", {"strike": 2}),
        ("The lot size is divided by the Ratio and rounded to the nearest whole share.", {"lot": 0}),
        ("Rounding: four decimal places, for strike prices and settlement prices.", {"strike": 4, "price": 4}),
        ("Strike prices of flexible options are rounded to four decimal places.", {}),
    ],
)
def test_decimals(body, decimals):
    assert event("Bonus issue", BONUS + body).decimals.model_dump(exclude_none=True) == decimals
