"""Whatever the event and the venue, a contract is worth after it what it was worth before, up to rounding."""

from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extractor.adjusting import adjust
from tests.adjusting.samples import money, notice, ratio, with_market

VENUES = [
    ("borsa_italiana", "2024-06-03"),
    ("eurex", "2024-06-03"),
    ("eurex", "2026-06-01"),
    ("euronext", "2015-06-01"),
    ("euronext", "2024-06-03"),
    ("ice", "2024-06-03"),
]


def cents(low, high):
    return st.integers(low * 100, high * 100).map(lambda count: Decimal(count) / 100)


# For each event: its terms, and the price after it of a share that cost s, from what a holder of h shares is left with.
EVENTS = {
    "split": (["ratio"], lambda s, n, h, c, p: h * s / n),
    "reverse_split": (["ratio"], lambda s, n, h, c, p: h * s / n),
    "conversion": (["ratio"], lambda s, n, h, c, p: h * s / n),
    "merger": (["ratio"], lambda s, n, h, c, p: h * s / n),
    "bonus_issue": (["ratio"], lambda s, n, h, c, p: h * s / (h + n)),
    "rights_issue": (["ratio", "subscription_price"], lambda s, n, h, c, p: (h * s + n * c) / (h + n)),
    "special_dividend": (["cash"], lambda s, n, h, c, p: s - c),
    "capital_repayment": (["ratio", "cash"], lambda s, n, h, c, p: (h * s - h * c) / n),
    "spin_off": (["ratio"], lambda s, n, h, c, p: (h * s - n * p) / h),
    "share_distribution": (["ratio"], lambda s, n, h, c, p: (h * s - n * p) / h),
    "takeover": (["ratio", "cash"], lambda s, n, h, c, p: h * s / (n + h * c / p)),
}


def half_unit(number):
    return Fraction(10) ** number.as_tuple().exponent / 2


@pytest.mark.parametrize(("venue", "ex_date"), VENUES)
@pytest.mark.parametrize("kind", EVENTS)
@settings(max_examples=12)
@given(
    cents(50, 500),
    st.integers(1, 9),
    st.integers(1, 9),
    cents(1, 9),
    cents(1, 5),
    cents(20, 600),
    st.integers(10, 5000),
)
def test_the_ratio_method(kind, venue, ex_date, price, receive, per, cash, other, strike, lot):
    names, ex_price_of = EVENTS[kind]
    terms = {name: ratio(receive, per) if name == "ratio" else money(cash) for name in names}
    rows = [{"kind": "put", "strike": strike, "lot": lot}]
    rows += [{"kind": future, "settlement_price": strike, "lot": lot} for future in ("future", "dividend_future")]
    result = adjust(notice(kind, terms, venue, ex_date=ex_date), rows, cum_price=price, other_price=other)
    true_factor = ex_price_of(*map(Fraction, (price, receive, per, cash, other))) / Fraction(price)
    for row in result:
        assert abs(Fraction(row.factor) - true_factor) <= half_unit(row.factor)
        new_price = row.new_strike or row.new_settlement_price
        slack_price, slack_lot = half_unit(new_price), half_unit(row.new_lot)
        bound = slack_price * Fraction(row.new_lot) + slack_lot * Fraction(new_price) + slack_price * slack_lot
        assert abs(Fraction(new_price) * Fraction(row.new_lot) - Fraction(strike) * lot) <= bound
        assert abs(Fraction(row.new_lot) - lot / Fraction(row.factor)) <= slack_lot


@given(cents(2, 500), st.integers(2, 9), st.integers(1, 5000))
def test_a_lepo_keeps_the_value_of_price_less_strike(price, receive, lot):
    [row] = adjust(notice(terms={"ratio": ratio(receive, 1)}), [{"kind": "lepo", "lot": lot}], cum_price=price)
    strike = Decimal("0.01")
    before, after = lot * (price - strike), row.new_lot * (price * row.factor - strike)
    assert abs(after - before) <= price * Decimal("0.00005") + row.new_lot * Decimal("0.00000001")


@pytest.mark.parametrize(("venue", "ex_date"), VENUES[2:])
@settings(max_examples=20)
@given(cents(20, 500), cents(1, 50), st.integers(10, 5000), st.integers(-99, 99))
def test_equalisation_makes_good_the_rounding_of_the_lot(venue, ex_date, price, premium, lot, position):
    row = {"kind": "call", "lot": lot, "settlement_price": premium, "position": position}
    [new] = adjust(notice("special_dividend", {"cash": money(3)}, venue, ex_date=ex_date), [row], cum_price=price)
    after = premium * new.factor * new.new_lot * position + (new.cash_payment or 0)
    assert abs(after - premium * lot * position) <= Decimal("0.005")


@pytest.mark.parametrize(("venue", "ex_date"), VENUES)
@settings(max_examples=10)
@given(cents(20, 500), cents(1, 9), cents(1, 3), st.integers(1, 5000))
def test_subtraction_and_packages(venue, ex_date, price, amount, weight, lot):
    rows = [{"kind": "future", "lot": lot, "settlement_price": price}]
    [less] = adjust(
        notice("special_dividend", {"cash": money(amount)}, venue, method="subtraction", ex_date=ex_date), rows
    )
    assert (less.new_settlement_price + amount) * less.new_lot == price * lot
    parts = [{"name": "A", "quantity": "1"}, {"name": "B", "quantity": str(weight)}]
    package = notice("spin_off", {"package": parts}, venue, method="package", ex_date=ex_date)
    [basket] = adjust(package, rows, request=with_market(part_prices=(price, amount)))
    kept, received = (Decimal(part.split()[0]) for part in basket.deliverable.split(" + "))
    assert kept * price + received * amount == basket.final_price * basket.new_lot
