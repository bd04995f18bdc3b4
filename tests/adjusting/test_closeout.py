from datetime import date
from decimal import Decimal

import pytest
import QuantLib as ql

from extractor.adjusting import MissingInputError, SeriesError, adjust
from extractor.adjusting.pricing import Share, future_value, option_value
from extractor.adjusting.series.numbers import read_volatility
from tests.adjusting.samples import CALL, FUTURE, money, notice, one, ratio, with_market

TODAY, DAY_COUNT = ql.Date(3, 6, 2024), ql.Actual365Fixed()
OFFER = notice("takeover", {"cash": money(12)}, method="fair_value")
PUT = CALL | {"kind": "put", "strike": "13", "expiry": "2025-06-03"}


def quantlib_value(strike, days, call, american, engine):
    ql.Settings.instance().evaluationDate = TODAY
    process = ql.BlackScholesProcess(
        ql.QuoteHandle(ql.SimpleQuote(100)),
        ql.YieldTermStructureHandle(ql.FlatForward(TODAY, 0.04, DAY_COUNT)),
        ql.BlackVolTermStructureHandle(ql.BlackConstantVol(TODAY, ql.NullCalendar(), 0.3, DAY_COUNT)),
    )
    exercise = ql.AmericanExercise(TODAY, TODAY + days) if american else ql.EuropeanExercise(TODAY + days)
    option = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Call if call else ql.Option.Put, strike), exercise)
    option.setPricingEngine(engine(process))
    return option.NPV()


@pytest.mark.parametrize("strike", [80, 100, 125])
@pytest.mark.parametrize("call", [True, False])
@pytest.mark.parametrize("american", [True, False])
class TestAgainstQuantLib:
    def test_its_tree(self, strike, call, american):
        theirs = quantlib_value(strike, 270, call, american, lambda it: ql.BinomialVanillaEngine(it, "crr", 100))
        ours = option_value(Share(100, 0.04), strike, 270 / 365, 0.3, call=call, american=american, steps=100)
        # QuantLib takes the chance of a rise to first order only.
        assert ours == pytest.approx(theirs, abs=0.001)

    def test_its_finite_differences_with_dividends(self, strike, call, american):
        schedule = ql.DividendVector([TODAY + 60, TODAY + 240], [3, 4])

        def engine(process):
            escrowed = ql.FdBlackScholesVanillaEngine.Escrowed
            return ql.FdBlackScholesVanillaEngine(
                process, schedule, 400, 400, 0, ql.FdmSchemeDesc.Douglas(), False, -1, escrowed
            )

        share = Share(100, 0.04, [(60 / 365, 3), (240 / 365, 4), (300 / 365, 9)])
        ours = option_value(share, strike, 270 / 365, 0.3, call=call, american=american, steps=400)
        assert ours == pytest.approx(quantlib_value(strike, 270, call, american, engine), abs=0.02)


def test_a_future_is_carried_as_on_quantlibs_curve():
    curve = ql.FlatForward(TODAY, 0.04, DAY_COUNT)
    theirs = (100 - 3 * curve.discount(TODAY + 60)) / curve.discount(TODAY + 270)
    assert future_value(Share(100, 0.04, [(-0.1, 5), (60 / 365, 3), (1, 9)]), 270 / 365) == pytest.approx(theirs)


def test_intrinsic_value_pays_the_holder_and_ends_the_position():
    rows = [CALL | {"position": "3"}, CALL | {"kind": "put", "position": "3"}, FUTURE | {"position": "-2"}]
    result = adjust(notice("delisting", method="intrinsic_value"), rows, cum_price="12.5")
    assert {(row.action, row.new_position) for row in result} == {("closed_out", 0)}
    assert [(row.new_settlement_price, row.cash_payment) for row in result] == [(2.5, 750), (0, 0), (12.5, 1500)]


def test_an_insolvent_share_may_be_worth_nothing():
    assert one(notice("delisting", method="intrinsic_value"), PUT, cum_price=0).cash_payment == 1300


def test_a_mixed_offer_is_worth_its_cash_and_its_shares():
    offer = notice("takeover", {"cash": money(12), "ratio": ratio(1, 4)}, method="intrinsic_value")
    assert one(offer, other_price=8).new_settlement_price == 4


def test_each_series_has_its_own_volatility_and_style_and_is_called_an_estimate():
    rows = [PUT, PUT | {"volatility": "40%"}, PUT | {"style": "E"}, FUTURE | {"expiry": "2025-06-03"}]
    inputs = with_market(interest_rate="0.05", volatility="0.2", dividends=((date(2024, 6, 4), "1"),))
    usual, wilder, european, future = result = adjust(OFFER, rows, request=inputs)
    assert european.new_settlement_price < usual.new_settlement_price < wilder.new_settlement_price
    # (12 - e^(-0.05 / 365)) x e^0.05
    assert future.new_settlement_price == Decimal("11.5641")
    assert all("estimate" in row.reason for row in result)
    assert "exercise_style" in usual.reason and "exercise_style" not in european.reason


def test_a_fair_value_asks_for_what_it_lacks():
    with pytest.raises(MissingInputError, match="--interest-rate"):
        one(OFFER, PUT)
    with pytest.raises(MissingInputError, match="--volatility"):
        one(OFFER, PUT, request=with_market(interest_rate="0"))
    with pytest.raises(SeriesError, match="column expiry"):
        one(OFFER, CALL, request=with_market(interest_rate="0", volatility="0.2"))
    with pytest.raises(SeriesError, match=r"column volatility: write 25% or 0.25"):
        one(OFFER, PUT | {"volatility": "25"}, request=with_market(interest_rate="0"))


def test_a_dividend_future_is_left_for_a_person():
    row = FUTURE | {"kind": "dividend_future"}
    assert adjust(OFFER, [row], request=with_market(interest_rate="0")).undecided == 1


def test_daily_volatilities_are_averaged_without_the_highest_and_the_lowest():
    assert read_volatility("20% 90% 22 % 0,24 5%") == Decimal("0.22")
