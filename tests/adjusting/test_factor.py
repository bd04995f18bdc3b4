from decimal import Decimal

import pytest

from extractor.adjusting import AdjustmentError, MissingInputError, Request, UnderReviewError, adjust, needs
from tests.adjusting.samples import (
    CALL,
    FUTURE,
    ISIN,
    NEW_ISIN,
    dividend,
    figures,
    formulas,
    money,
    notice,
    one,
    ratio,
    with_market,
)

RIGHTS = {"ratio": ratio(1, 4), "subscription_price": money(10)}
CONSOLIDATED = {"ratio": ratio(4, 5), "cash": money(2)}


@pytest.mark.parametrize(
    ("kind", "terms", "also", "expected"),
    [
        ("split", {"ratio": ratio(4, 1)}, [], "0.25"),
        ("reverse_split", {"ratio": ratio(1, 5)}, ["isin_change"], "5"),
        ("conversion", {"ratio": ratio(5, 4)}, [], "0.8"),
        ("merger", {"ratio": ratio(2, 5)}, ["delisting"], "2.5"),
        ("bonus_issue", {"ratio": ratio(1, 4)}, [], "0.8"),
        ("rights_issue", RIGHTS, [], "0.9"),
        ("rights_issue", RIGHTS | {"dividend_disadvantage": money(1)}, [], "0.91"),
        ("special_dividend", {"cash": money(1)}, [], "0.95"),
        ("special_dividend", {"cash": money(2), "ordinary_dividend": money(4)}, [], "0.875"),
        ("capital_repayment", CONSOLIDATED, ["reverse_split"], "1.125"),
        ("capital_repayment", CONSOLIDATED | {"cash_per": "new_share"}, ["reverse_split"], "1.15"),
        ("share_distribution", {"ratio": ratio(1, 2)}, [], "0.8"),
        ("spin_off", {"ratio": ratio(1, 4)}, [], "0.9"),
        ("takeover", {"ratio": ratio(3, 4), "cash": money(4)}, [], "0.8"),
    ],
)
def test_the_standard_formula_of_each_type(kind, terms, also, expected):
    assert one(notice(kind, terms, also=also), cum_price=20, other_price=8).factor == Decimal(expected)


def test_the_user_precedes_the_published_factor_which_precedes_the_formula_which_precedes_the_standard():
    own = formulas(factor="(cum_price - 2 * cash) / cum_price")
    published = dividend(formulas=own, published={"factor": "0.85"})
    results = [
        one(published, cum_price=20, factor="0.8"),
        one(published, cum_price=20),
        one(dividend(formulas=own), cum_price=20),
        one(dividend(), cum_price=20),
    ]
    assert [result.factor for result in results] == [Decimal(it) for it in ("0.8", "0.85", "0.9", "0.95")]


def test_a_price_that_does_not_give_the_published_factor_is_remarked_on():
    result = adjust(dividend(published={"factor": "0.85"}), [CALL], cum_price=20)
    assert "the prices given would make it 0.95" in result.notes[0]


def test_the_factor_is_rounded_before_it_is_applied():
    bonus = notice("bonus_issue", {"ratio": ratio(1, 8)}, "borsa_italiana")
    result = one(bonus, {"kind": "future", "lot": "500", "settlement_price": "7.2500"})
    assert (str(result.factor), *figures(result)) == ("0.888889", "6.4444", "562")


def test_a_formula_that_spells_the_factor_out_still_takes_the_rounded_one():
    bonus = notice("bonus_issue", {"ratio": ratio(1, 8)}, "borsa_italiana", formulas=formulas(lot="old_lot * 9 / 8"))
    assert one(bonus, {"kind": "future", "lot": "500"}).new_lot == 562


def test_a_formula_that_truly_differs_from_the_factor_is_followed():
    assert one(notice(formulas=formulas(lot="old_lot"))).new_lot == 100
    assert one(notice(formulas=formulas(strike="old_strike / 2 - 1"))).new_strike == 4
    with pytest.raises(AdjustmentError, match="not linear"):
        one(notice(formulas=formulas(strike="old_strike * old_strike * factor")))


def test_a_formula_with_the_standard_lot_in_it_serves_a_series_adjusted_before():
    split = notice(formulas=formulas(lot="1000 * 1 / factor"))
    assert one(split, FUTURE | {"lot": "1257"}).new_lot == 2514


def test_the_theoretical_ex_price_follows_from_the_terms_unless_it_is_given():
    by_prices = formulas(factor="ex_price / cum_price")
    rights = notice("rights_issue", RIGHTS, "borsa_italiana", formulas=by_prices)
    assert (needs(rights, 0), one(rights, cum_price=20).factor) == (["cum_price"], Decimal("0.9"))
    assert one(rights, cum_price=20, ex_price="17,5").factor == Decimal("0.875")
    bare = notice("rights_issue", {}, "borsa_italiana", formulas=by_prices)
    assert needs(bare, 0) == ["cum_price", "ex_price"]
    with pytest.raises(MissingInputError, match=r"--cum-price .* and --ex-price"):
        one(bare)
    with pytest.raises(AdjustmentError, match="swapped"):
        one(bare, cum_price=3, ex_price=4)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (notice(), []),
        (dividend(), ["cum_price"]),
        (dividend(venue=None, ex_date=None), ["cum_price"]),
        (dividend(published={"cum_price": "20"}), []),
        (dividend(published={"factor": "0.95"}), []),
        (dividend(cancelled=True), []),
        (dividend(method="subtraction"), []),
        (notice("rights_issue"), ["factor"]),
        (notice("rights_issue", RIGHTS, also=["reverse_split"]), ["factor"]),
        (notice("capital_repayment", {"cash": money(1)}, also=["reverse_split"]), ["factor"]),
        (notice("takeover", {"ratio": ratio(1, 1), "cash": money(1)}), ["other_price"]),
        (notice("special_dividend", {"cash": money(1, "USD")}), ["cum_price", "exchange_rate"]),
        (notice("takeover", {"cash": money(9)}, method="fair_value"), ["interest_rate", "volatility"]),
        (notice("delisting", method="intrinsic_value"), ["cum_price"]),
    ],
)
def test_needs(typed, expected):
    assert needs(typed, 0) == expected


@pytest.mark.parametrize("facts", [{"currency": "EUR"}, {"isin": ISIN}, {"venue": "borsa_italiana"}, {}])
def test_cash_in_another_currency_asks_for_a_rate(facts):
    foreign = notice("special_dividend", {"cash": money(2, "USD")}, **facts)
    with pytest.raises(MissingInputError, match="--exchange-rate"):
        one(foreign, cum_price=20)
    assert one(foreign, cum_price=20, exchange_rate="0.5").factor == Decimal("0.95")
    assert one(foreign, request=with_market(cum_price="20", currency="USD")).factor == Decimal("0.9")


def test_a_rate_that_is_given_overrules_a_guess_at_the_currency_and_no_input_is_dropped_in_silence():
    assert one(dividend("2"), cum_price=20, exchange_rate="0.5").factor == Decimal("0.95")
    result = adjust(dividend("2", currency="EUR"), [CALL], cum_price=20, exchange_rate="0.5", ex_price=17)
    assert result[0].factor == Decimal("0.9")
    assert [note.split()[0] for note in result.notes if "not used" in note] == ["--ex-price", "--exchange-rate"]


def test_without_terms_the_two_prices_give_the_factor():
    assert one(notice("rights_issue"), cum_price=4, ex_price=3).factor == Decimal("0.75")


def test_a_foreign_amount_printed_in_the_formula_is_converted_too():
    printed = formulas(factor="(cum_price - 2) / cum_price")
    foreign = notice("special_dividend", {"cash": money(2, "USD")}, currency="EUR", formulas=printed)
    assert one(foreign, cum_price=20, exchange_rate="0.5").factor == Decimal("0.95")


def test_pounds_and_pence_need_no_rate():
    terms = {"cash": money("0.5", "GBP"), "ordinary_dividend": money(200, "GBX")}
    assert one(notice("special_dividend", terms, "ice", currency="GBX"), cum_price=1200).factor == Decimal("0.95")
    assumed = adjust(notice("special_dividend", terms, "ice"), [CALL], cum_price=12)
    assert assumed[0].factor == Decimal("0.95")
    assert "taken to be in GBP" in assumed.notes[0]


def test_a_row_in_another_currency_than_was_assumed_is_left_for_a_person():
    result = adjust(dividend(), [CALL | {"currency": "chf"}, CALL | {"currency": "EUR"}], cum_price=20)
    assert ([row.action for row in result], result.undecided) == (["unchanged", "adjusted"], 1)


@pytest.mark.parametrize(
    ("terms", "cum_price", "message"),
    [
        ({"cash": money(20)}, 20, "must be above zero"),
        ({"cash": money(25)}, 20, "the factor is -0.25"),
        ({"cash": money(1)}, 0, "undefined"),
        ({"cash": money(1), "ordinary_dividend": money(20)}, 20, "divides by zero"),
        ({"cash": money(1), "ordinary_dividend": money(30)}, 20, "below the ordinary dividend"),
        ({"cash": money(1)}, -4, "below zero"),
    ],
)
def test_an_impossible_factor_is_an_error(terms, cum_price, message):
    with pytest.raises(AdjustmentError, match=message):
        one(notice("special_dividend", terms), cum_price=cum_price)


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        (dividend(cancelled=True, new_isin=NEW_ISIN, isin=ISIN), "cancelled"),
        (notice("ordinary_dividend", method=None, isin=ISIN), "ordinary dividend"),
        (notice("rights_issue", RIGHTS, isin=ISIN), "worthless"),
        (notice("conversion", {"ratio": ratio(1, 1)}, isin=ISIN), "factor is 1"),
    ],
)
def test_some_events_change_nothing_and_say_why(typed, why):
    result = one(typed, CALL | {"underlying": ISIN}, cum_price=10)
    assert (result.action, figures(result), result.new_version) == ("unchanged", ("10.00", "100"), 0)
    assert why in result.reason
    assert result.new_underlying == ISIN


def test_a_change_of_name_or_isin_changes_only_that():
    renaming = notice("name_change", method="none", company="Alba AG", new_name="Bora AG", isin=ISIN, new_isin=NEW_ISIN)
    result = adjust(renaming, [CALL | {"underlying": ISIN}, CALL | {"underlying": "Alba"}])
    assert [row.new_underlying for row in result] == [NEW_ISIN, "Bora AG"]
    assert {(figures(row), row.new_version) for row in result} == {(("10.00", "100"), 0)}


def test_a_notice_under_review_is_refused_unless_forced():
    doubtful = notice(about={"status": "review", "findings": [{"code": "x", "severity": "error", "message": "why"}]})
    with pytest.raises(UnderReviewError, match="why"):
        one(doubtful)
    assert "under review" in adjust(doubtful, [CALL], force=True).notes[0]


def test_a_method_that_the_terms_do_not_settle_is_asked_for():
    spin_off = notice("spin_off", {"ratio": ratio(1, 2)}, method=None)
    with pytest.raises(AdjustmentError, match="--method"):
        one(spin_off)
    assert one(spin_off, request=Request(method="package")).deliverable.endswith("+ 50 distributed shares")


def test_a_factor_is_not_ignored_under_another_method():
    with pytest.raises(AdjustmentError, match="--method ratio"):
        one(dividend(method="subtraction"), factor="0.9")
