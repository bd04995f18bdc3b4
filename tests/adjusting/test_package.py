from decimal import Decimal

import pytest

from extractor.adjusting import AdjustmentError, adjust
from tests.adjusting.samples import CALL, FUTURE, ISIN, figures, formulas, money, notice, one, with_market

PARTS = [{"name": "Alba", "isin": ISIN, "quantity": "1"}, {"name": "Bora", "quantity": "0.125"}]


def package(terms=None, **event):
    return notice("spin_off", {"package": PARTS, **(terms or {})}, method="package", **event)


def test_strike_and_lot_stay_and_the_lot_delivers_each_part_with_its_fraction():
    result = one(package())
    assert (result.action, figures(result), result.factor) == ("adjusted", ("10.00", "100"), None)
    assert result.deliverable == f"100 Alba ({ISIN}) + 12.5 Bora"


def test_cash_in_a_package_is_delivered_and_priced():
    result = one(package({"cash": money("0.3")}), request=with_market(part_prices=("10", "8")))
    assert (result.deliverable.endswith("+ 30 EUR"), result.final_price) == (True, Decimal("11.3"))


def test_futures_take_the_final_price_and_dividend_futures_the_final_dividend():
    inputs = with_market(part_prices=("3.5", "4.0001"), part_dividends=("0.25", "0.1"))
    rows = adjust(package(), [FUTURE, FUTURE | {"kind": "dividend_future"}], request=inputs)
    assert [str(row.final_price) for row in rows] == ["4.0000", "0.263"]
    assert {row.new_settlement_price for row in rows} == {20}


def test_the_notices_formula_precedes_the_weights():
    own = package(formulas=formulas(final_price="price_1 + price_2 / 4"))
    assert one(own, request=with_market(part_prices=("10", "8"))).final_price == 12


def test_every_part_needs_its_price():
    with pytest.raises(AdjustmentError, match=r"--part-price once for each part.*Bora"):
        one(package(), request=with_market(part_prices=("10",)))


def test_a_published_factor_is_not_applied_on_top_of_a_package():
    result = adjust(package(published={"factor": "0.8"}), [CALL])
    assert (result[0].new_lot, "not applied again" in result.notes[0]) == (100, True)


def test_a_package_of_unknown_parts_is_an_error():
    with pytest.raises(AdjustmentError, match="does not say what the package holds"):
        one(notice("spin_off", method="package"))
