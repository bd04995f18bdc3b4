import pytest

from extractor.check.arithmetic import arithmetic_findings, rechecked
from tests.adjusting.samples import dividend, formulas, money, notice, ratio

RIGHTS = {"ratio": ratio(1, 4), "subscription_price": money(10)}
EIGHTH = {"ratio": ratio(1, 8)}
FOREIGN = {"cash": money(2, "USD")}


def found(typed):
    return [(it.code, it.severity, it.field.removeprefix("events.0.")) for it in arithmetic_findings(typed, 0)]


def message(typed):
    return arithmetic_findings(typed, 0)[0].message


def bonus(**event):
    return notice("bonus_issue", EIGHTH, "borsa_italiana", **event)


def spin_off(*quantities, receive=1, per=5, method="package", **event):
    parts = [{"name": f"Part {at}", "quantity": quantity} for at, quantity in enumerate(quantities)]
    return notice("spin_off", {"ratio": ratio(receive, per), "package": parts}, method=method, **event)


def change(old, new, **rest):
    return [{"old": old, "new": new, **rest}]


@pytest.mark.parametrize(
    "typed",
    [
        bonus(published={"factor": "0.888889", "lots": change("500", "562")}),
        bonus(
            formulas=formulas(factor="8 / 9", lot="500 * 1 / factor", strike="old_strike * 0.888889"),
            published={"factor": "0.888889"},
        ),
        bonus(formulas=formulas(factor="0.888889", lot="old_lot * 9 / 8")),
        bonus(formulas=formulas(factor="ex_price / cum_price")),
        notice(
            "bonus_issue", EIGHTH, None, ex_date=None, published={"factor": "0.88889", "lots": change("100", "112")}
        ),
        notice("bonus_issue", EIGHTH, "euronext", ex_date="2018-01-08", published={"factor": "0.88888889"}),
        notice(published={"lots": change(None, "777"), "strikes": change("0.01", "0.01")}),
        notice(published={"lots": change("100", "200.5", kind="lepo")}),
        notice(published={"cum_price": "2", "lots": change("100", "201.0101")}),
        notice(published={"prices": change("0.555", "0.278") + change("0.555", "0.2775")}),
        notice(
            venue="euronext",
            position_multiplier="2",
            formulas=formulas(lot="old_lot"),
            published={"lots": change("100", "100")},
        ),
        notice("rights_issue", RIGHTS, formulas=formulas(factor="4 / 5 * (1 - 10 / cum_price) + 10 / cum_price")),
        notice("rights_issue", published={"factor": "0.4", "cum_price": "3"}),
        dividend(published={"factor": "0.5"}),
        dividend(
            method="subtraction", formulas=formulas(price="old_price - 1.00"), published={"prices": change("4", "3")}
        ),
        notice("special_dividend", FOREIGN, published={"factor": "0.92", "cum_price": "20", "exchange_rate": "1.25"}),
        notice("special_dividend", FOREIGN, published={"factor": "0.92", "cum_price": "20", "exchange_rate": "0.8"}),
        notice(
            "special_dividend",
            {"cash": money(50, "GBX")},
            "ice",
            formulas=formulas(factor="(cum_price - 0.5) / cum_price"),
        ),
        spin_off("1", "0.2", formulas=formulas(final_price="1 * price_1 + 0.2 * price_2")),
        spin_off("0.3333", "1", per=3, formulas=formulas(final_dividend="dividend_1 / 3 + dividend_2")),
        spin_off("1.25", "1.25", per=1, published={"factor": "0.8"}),
    ],
)
def test_a_sound_notice_has_no_finding(typed):
    assert found(typed) == []


@pytest.mark.parametrize(
    ("typed", "code", "field", "values"),
    [
        (bonus(published={"factor": "0.875"}), "factor_mismatch", "published.factor", ["0.875", "0.888889"]),
        (bonus(published={"factor": "0.888888"}), "factor_mismatch", "published.factor", ["0.888888", "0.888889"]),
        (bonus(published={"factor": "0.9"}), "factor_mismatch", "published.factor", ["0.9", "0.888889"]),
        (bonus(published={"factor": "0"}), "factor_mismatch", "published.factor", ["above zero"]),
        (bonus(published={"lots": change("500", "563")}), "lot_mismatch", "published.lots.0", ["563", "562"]),
        (
            bonus(published={"lots": change(None, "563")}, contracts=[{"lot": "500"}]),
            "lot_mismatch",
            "published.lots.0",
            ["563", "562"],
        ),
        (notice(published={"lots": change("100", "250")}), "lot_mismatch", "published.lots.0", ["250", "200.0000"]),
        (
            notice(published={"strikes": change("9", "4.60")}),
            "strike_mismatch",
            "published.strikes.0",
            ["4.60", "4.50"],
        ),
        (
            dividend(published={"factor": "0.96", "cum_price": "20"}),
            "factor_mismatch",
            "published.factor",
            ["0.96", "0.95"],
        ),
        (
            dividend(published={"factor": "0.5", "cum_price": "20"}),
            "factor_mismatch",
            "published.factor",
            ["0.5", "0.95"],
        ),
        (bonus(formulas=formulas(factor="7 / 8")), "formula_mismatch", "formulas.0", ["7 / 8", "1 per 8"]),
        (
            bonus(formulas=formulas(strike="old_strike / factor")),
            "formula_mismatch",
            "formulas.0",
            ["/ factor", "* factor"],
        ),
        (
            bonus(formulas=formulas(lot="100 / factor"), contracts=[{"lot": "500"}]),
            "formula_mismatch",
            "formulas.0",
            ["100", "500"],
        ),
        (
            dividend(formulas=formulas(factor="(cum_price - 1.5) / cum_price")),
            "formula_mismatch",
            "formulas.0",
            ["1.5", "- 1)"],
        ),
        (
            dividend(method="subtraction", formulas=formulas(price="old_price - 2")),
            "formula_mismatch",
            "formulas.0",
            ["- 2", "- 1"],
        ),
        (
            notice("rights_issue", RIGHTS, formulas=formulas(factor="4 / 1 * (1 - 10 / cum_price) + 10 / cum_price")),
            "formula_mismatch",
            "formulas.0",
            ["4 / 1", "1 per 4"],
        ),
        (bonus(formulas=formulas(factor="per / shares")), "formula_invalid", "formulas.0", ["shares"]),
        (notice("rights_issue", formulas=formulas(lot="old_lot")), "formula_mismatch", "formulas.0", ["/ factor"]),
        (bonus(formulas=formulas(factor="per /")), "formula_invalid", "formulas.0", ["per /"]),
        (spin_off("1", "0.25"), "package_mismatch", "terms.package", ["0.25", "1 per 5"]),
        (spin_off("1", "0.5", per=1), "package_mismatch", "terms.package", ["0.5", "1 per 1"]),
        (
            spin_off("1", "0.2", formulas=formulas(final_price="price_1 + 0.3 * price_2")),
            "formula_mismatch",
            "formulas.0",
            ["0.3", "0.2"],
        ),
        (
            spin_off("1.25", "1.25", method="ratio", published={"factor": "0.8"}),
            "package_mismatch",
            "method",
            ["1.25", "0.8"],
        ),
    ],
)
def test_a_contradiction_is_an_error_that_names_the_field_and_both_values(typed, code, field, values):
    assert found(typed) == [(code, "error", field)]
    assert all(value in message(typed) for value in values)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        (dividend(published={"factor": "0.94736842", "cum_price": "20"}), "ordinary dividend of about 1 "),
        (
            notice("rights_issue", RIGHTS, published={"factor": "0.905", "cum_price": "20"}),
            "disadvantage of about 0.5 ",
        ),
        (notice("bonus_issue", EIGHTH, published={"factor": "0.88889"}), "rounded otherwise"),
        (dividend(formulas=formulas(factor="cum_price / (cum_price + cash)")), "disagrees"),
        (
            notice(
                "special_dividend",
                {"cash": money(1), "ordinary_dividend": money(4)},
                "borsa_italiana",
                published={"factor": "0.9375", "cum_price": "20"},
            ),
            "treats the ordinary dividend otherwise",
        ),
    ],
)
def test_a_gap_with_an_innocent_cause_is_a_warning(typed, cause):
    assert [severity for _, severity, _ in found(typed)] == ["warning"]
    assert cause in message(typed)


def test_a_factor_may_come_from_a_rounded_ex_price_which_must_follow_from_the_terms():
    def rights(own, **published):
        terms = {"ratio": ratio(1, 2), "subscription_price": money(2)}
        return notice("rights_issue", terms, "borsa_italiana", formulas=own, published={"cum_price": "3", **published})

    # The terms give an ex price of 2.66666... and a factor of 0.888889.
    for own in ([], formulas(factor="ex_price / cum_price")):
        assert found(rights(own, ex_price="2.6667", factor="0.888900")) == []
        assert "rounded to 2.6667" in message(rights(own, factor="0.888900"))
        assert found(rights(own, ex_price="2.4", factor="0.8")) == [("factor_mismatch", "error", "published.factor")]


def test_a_whole_table_that_is_out_gives_a_few_findings():
    findings = arithmetic_findings(notice(published={"strikes": change("9", "9") * 50}), 0)
    assert (len(findings), "47 more" in findings[-1].message) == (3, True)


def test_a_typed_notice_is_checked_once():
    checked = rechecked(bonus(published={"factor": "0.875"}))
    assert (checked.status, rechecked(checked)) == ("review", checked)
