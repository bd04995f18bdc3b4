from datetime import date
from decimal import Decimal, localcontext
from fractions import Fraction
from math import floor

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from extractor.adjusting import AdjustmentError, MissingInputError, Request, SeriesError, adjust
from extractor.adjusting.rounding import Rounding
from extractor.model import RuleFileError
from tests.adjusting.samples import CALL, FUTURE, dividend, figures, notice, one, ratio

BONUS = {"ratio": ratio(1, 6)}
LEPO = {"kind": "lepo", "strike": "0.01", "lot": "100"}


@pytest.mark.parametrize(
    ("venue", "ex_date", "factor", "option", "future"),
    [
        ("borsa_italiana", "2024-06-03", "0.857143", ("8.5714", "117"), ("17.1429", "117")),
        ("eurex", "2025-11-13", "0.85714286", ("8.57", "116.6667"), ("17.1429", "116.6667")),
        ("eurex", "2025-11-14", "0.85714286", ("8.57", "117"), ("17.1429", "116.6667")),
        ("euronext", "2009-06-03", "0.85714", ("8.57", "117"), ("17.1428", "117")),
        ("euronext", "2024-06-03", "0.85714286", ("8.57", "117"), ("17.1429", "117")),
        ("ice", "2024-06-03", "0.85714", ("8.57", "117"), ("17.1428", "117")),
    ],
)
def test_each_venue_rounds_as_it_did_on_the_ex_date(venue, ex_date, factor, option, future):
    rows = adjust(notice("bonus_issue", BONUS, venue, ex_date=ex_date), [CALL, FUTURE])
    assert (str(rows[0].factor), figures(rows[0]), figures(rows[1])) == (factor, option, future)


def test_dividend_futures_and_flexible_options_have_their_own_decimals():
    rows = adjust(notice("bonus_issue", BONUS), [FUTURE | {"kind": "dividend_future"}, CALL | {"flexible": "Y"}])
    assert [figures(row)[0] for row in rows] == ["17.143", "8.5714"]
    assert "unconfirmed: flexible_strike_decimals" in rows[1].reason


@pytest.mark.parametrize(("strike", "remarked"), [("4.125", True), ("4.1200", False), ("4.1", False), ("4000", False)])
def test_a_strike_finer_than_the_convention_is_remarked_on(strike, remarked):
    assert any("flexible" in note for note in adjust(notice(), [CALL | {"strike": strike}]).notes) == remarked


def test_an_undated_notice_takes_the_period_that_its_published_lots_show():
    lots = {"lots": [{"old": "50", "new": "58.3333"}]}
    assert one(notice("bonus_issue", BONUS, ex_date=None, published=lots)).new_lot == Decimal("116.6667")
    result = adjust(notice("bonus_issue", BONUS, ex_date=None), [CALL])
    assert result[0].new_lot == 117
    assert "--ex-date" in result.notes[0]
    assert one(notice(ex_date=None), request=Request(ex_date=date(2020, 1, 6))).adjusted_for.startswith("split/2020")


def test_an_unconfirmed_rule_is_named_only_where_it_had_a_say():
    exact, rounded = adjust(notice(venue="euronext"), [FUTURE, FUTURE | {"settlement_price": "20.00013"}])
    assert "unconfirmed" not in exact.reason
    assert rounded.reason.endswith("(unconfirmed: price_decimals)")
    tied = adjust(notice(venue="borsa_italiana"), [CALL | {"strike": "1.0001"}])
    assert (tied[0].new_strike, "unconfirmed: ties" in tied[0].reason) == (Decimal("0.5001"), True)
    assert "unconfirmed rule, ties = up" in tied.notes[0]


@pytest.mark.parametrize(
    ("ties", "expected"), [("up", "0.13 0.14 -0.13"), ("even", "0.12 0.14 -0.12"), ("down", "0.12 0.13 -0.12")]
)
def test_ties(ties, expected):
    assert [str(Rounding(2, ties)(Fraction(it))) for it in ("0.125", "0.135", "-0.125")] == expected.split()


@given(st.fractions(0, 10**6), st.sampled_from([0, Fraction(1, 10**300), Fraction(-1, 10**300)]), st.integers(0, 8))
@example(Fraction(1, 8), Fraction(-1, 10**300), 2)
def test_rounding_is_that_of_exact_arithmetic_in_any_decimal_context(value, nudge, places):
    with localcontext(prec=3):
        assert Rounding(places)(value + nudge) == Fraction(
            floor((value + nudge) * 10**places + Fraction(1, 2)), 10**places
        )


def test_the_flag_precedes_the_notice_which_precedes_a_users_file_which_precedes_ours(tmp_path):
    (tmp_path / "conventions").mkdir()
    entry = "conventions:\n  strike_decimals:\n    - {value: 3, since: 2024-01-01, mark: confirmed, source: ours}\n"
    (tmp_path / "conventions" / "desk.yaml").write_text(f"venue: eurex\n{entry}")
    stated = notice("bonus_issue", BONUS, decimals={"strike": 4})
    results = [
        one(stated, rule_dirs=[tmp_path], request=Request(conventions={"strike_decimals": "5"})),
        one(stated, rule_dirs=[tmp_path]),
        one(notice("bonus_issue", BONUS), rule_dirs=[tmp_path]),
        one(notice("bonus_issue", BONUS, ex_date="2023-12-29"), rule_dirs=[tmp_path]),
    ]
    assert [figures(result)[0] for result in results] == ["8.57143", "8.5714", "8.571", "8.57"]


def test_a_new_venue_may_be_like_a_known_one(tmp_path):
    (tmp_path / "conventions").mkdir()
    (tmp_path / "conventions" / "new.yaml").write_text("venue: meridian\nlike: ice\n")
    assert one(notice("bonus_issue", BONUS, "meridian"), rule_dirs=[tmp_path]).factor == Decimal("0.85714")
    with pytest.raises(AdjustmentError, match="no convention factor_decimals is known for the venue meridian"):
        one(notice("bonus_issue", BONUS, "meridian"))


@pytest.mark.parametrize(
    ("name", "value"), [("strike_decimal", "2"), ("ties", "sideways"), ("factor_bonus", "per / x")]
)
def test_a_bad_convention_names_its_line(tmp_path, name, value):
    (tmp_path / "conventions").mkdir()
    text = f"venue: eurex\nconventions:\n  {name}:\n    - {{value: {value}, mark: confirmed, source: ours}}\n"
    (tmp_path / "conventions" / "bad.yaml").write_text(text)
    with pytest.raises(RuleFileError, match=rf"bad.yaml:4: .*{name}"):
        one(notice(), rule_dirs=[tmp_path])


def test_no_venue_is_guessed_and_none_stands_in_for_another():
    with pytest.raises(AdjustmentError, match="--venue"):
        one(notice(venue=None))
    assert str(one(notice(venue=None), request=Request(venue="ice")).factor) == "0.50000"
    with pytest.raises(AdjustmentError, match="never serves at another"):
        one(notice(), request=Request(venue="ice"))


def test_eurex_raises_the_version_of_options():
    rows = adjust(notice(), [CALL | {"version": "2", "series": "A"}, FUTURE | {"version": "0"}])
    assert [(row.new_version, row.new_series) for row in rows] == [(3, "A"), (0, None)]


def test_borsa_adds_or_advances_a_suffix():
    result = adjust(notice(venue="borsa_italiana"), [CALL | {"series": f"AL4F10{it}"} for it in ("", "X", "Y", "Z")])
    assert [row.new_series for row in result] == ["AL4F10X", "AL4F10Y", "AL4F10Z", "AL4F10Z"]
    assert any("No suffix is known to follow Z" in note for note in result.notes)


def test_a_new_class_code_comes_from_the_notice():
    split = notice(venue="euronext", contracts=[{"code": "AL1", "new_code": "ALO"}, {"code": "AL6"}])
    assert [row.new_code for row in adjust(split, [CALL | {"code": "AL1"}, FUTURE | {"code": "AL6"}])] == ["ALO", "AL6"]


def test_a_lepo_keeps_its_strike_and_its_lot_needs_the_cum_price():
    # 100 x 1.99 / 0.99
    assert figures(one(notice(), LEPO, cum_price=2)) == ("0.01", "201.0101")
    with pytest.raises(MissingInputError, match=r"--cum-price.*LEPO"):
        one(notice(), LEPO)
    published = notice(published={"lots": [{"old": "100", "new": "201.0101", "kind": "lepo"}]})
    assert [str(row.new_lot) for row in adjust(published, [LEPO, CALL])] == ["201.0101", "200.0000"]


def test_a_published_strike_shows_the_products_decimals():
    bonus = notice("bonus_issue", BONUS, published={"strikes": [{"old": "10", "new": "8.571"}]})
    assert one(bonus).new_strike == Decimal("8.571")


def test_eurex_leaves_a_futures_product_alone_only_if_no_expiry_has_open_interest():
    rows = [
        FUTURE | {"code": "AF", "open_interest": "0"},
        FUTURE | {"code": "BF", "open_interest": "0"},
        FUTURE | {"code": "CF", "open_interest": ""},
        FUTURE | {"code": "DF", "open_interest": "0", "position": "-2"},
        CALL | {"code": "A", "open_interest": "0"},
        FUTURE | {"code": "AF", "open_interest": "10"},
    ]
    contracts = [{"code": row["code"]} for row in rows]
    assert [row.line for row in adjust(notice(contracts=contracts), rows) if row.action == "unchanged"] == [2]
    assert {row.action for row in adjust(notice(venue="ice", contracts=contracts), rows)} == {"adjusted"}


def test_the_holder_of_a_lot_rounded_up_pays_the_equalisation():
    # 100 / 0.95 = 105.26 is rounded down and 100 / 0.8 is whole; 100 / 0.9375 = 106.67 is rounded up.
    row = CALL | {"settlement_price": "2.00"}
    assert one(dividend(venue="euronext"), row, cum_price=20).cash_payment == Decimal("0.50")
    assert one(dividend(venue="euronext"), row, cum_price=5).cash_payment is None
    short = one(dividend(venue="euronext"), row | {"position": "-8"}, cum_price=16)
    assert (short.cash_payment, "equalisation_payer" in short.reason) == (Decimal("5.00"), True)
    assert one(dividend(venue="euronext"), FUTURE, cum_price=16).cash_payment is None
    assert one(dividend(), row, cum_price=16).cash_payment is None
    assert one(dividend(ex_date="2026-01-05"), row, cum_price=16).cash_payment == Decimal("-0.63")


def test_positions_are_multiplied_only_where_the_notice_says_so():
    row = CALL | {"position": "-3"}
    plain, multiplied = one(notice(venue="euronext"), row), one(notice(venue="euronext", position_multiplier="2"), row)
    assert (plain.new_lot, plain.new_position, multiplied.new_lot, multiplied.new_position) == (200, -3, 100, -6)


def test_subtraction_takes_cash_off_futures_prices_and_strikes_only():
    rows = [FUTURE, CALL | {"settlement_price": "1.5"}, FUTURE | {"kind": "dividend_future"}]
    future, call, dividends = adjust(dividend(venue="borsa_italiana", method="subtraction"), rows)
    assert (figures(future), future.factor) == (("19.0000", "100"), None)
    assert (figures(call), call.new_settlement_price) == (("9.0000", "100"), Decimal("1.5"))
    assert "unconfirmed: subtraction_from_strikes" in call.reason
    assert (dividends.action, dividends.new_settlement_price) == ("unchanged", 20)


def test_a_figure_that_would_vanish_is_an_error():
    with pytest.raises(SeriesError, match=r"line 1, column strike: 10.00 would become -2"):
        one(dividend("12", venue="borsa_italiana", method="subtraction"))
    with pytest.raises(SeriesError, match="column lot: 100 would become 0"):
        one(notice("reverse_split", {"ratio": ratio(1, 1000)}, "euronext"))
