from decimal import Decimal

import pytest

from extractor.adjusting import AdjustmentError, Market, Request, Run, SeriesError, Spelling, adjust, open_series
from extractor.render.adjusted import write_csv
from tests.adjusting.samples import CALL, FUTURE, ISIN, NEW_ISIN, dividend, figures, money, notice, one, ratio

THIRD = notice("split", {"ratio": ratio(3, 1)}, ex_date="2024-03-04", isin=ISIN, new_isin=NEW_ISIN)
TENFOLD = notice("reverse_split", {"ratio": ratio(1, 10)}, ex_date="2024-09-02", isin=NEW_ISIN)
ROW = CALL | {"underlying": ISIN, "desk": "=A1"}


@pytest.fixture
def saved(tmp_path):
    def save(notices, series, **inputs):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.csv"
        with path.open("w", newline="") as file:
            write_csv(Run(notices, open_series(series), Request(Market(**inputs))), file)
        return path

    return save


def test_events_apply_in_the_order_of_their_ex_dates_from_rounded_results():
    result = one([TENFOLD, THIRD], ROW)
    # In one step the strike would be 33.33.
    assert (figures(result), result.new_version, result.new_underlying) == (("33.30", "30.0000"), 2, NEW_ISIN)


def test_output_read_back_gives_what_one_run_gives(saved):
    [stepwise], direct = adjust(TENFOLD, saved([THIRD], [ROW])), one([THIRD, TENFOLD], ROW)
    assert (figures(stepwise), stepwise.new_version, stepwise.adjusted_for) == (figures(direct), 2, direct.adjusted_for)
    assert list(stepwise.given) == list(ROW)
    assert (stepwise.given["strike"], stepwise.given["desk"]) == ("3.33", "'=A1")


def test_output_is_never_adjusted_again_for_its_event(saved):
    twice = saved([THIRD], saved([THIRD], [ROW]))
    [result] = adjust(THIRD, twice)
    assert (result.action, figures(result), result.new_version) == ("unchanged", ("3.33", "300.0000"), 1)
    assert "already adjusted" in result.reason
    assert figures(adjust([THIRD, TENFOLD], twice)[0]) == ("33.30", "30.0000")


def test_output_of_an_undated_notice_is_not_adjusted_again(saved):
    undated = notice(ex_date=None)
    once = saved([undated], [CALL])
    assert adjust(undated, once)[0].new_lot == 200
    assert adjust(notice(), once).undecided == 1


@pytest.mark.parametrize(
    ("later", "why"),
    [
        (dividend(cancelled=True), "now cancelled"),
        (dividend(published={"factor": "0.96"}), "but by 0.95000000 and not 0.96"),
        (dividend(ex_date="2024-06-10", about={"references": [{"number": "1/24"}]}), "may be this event"),
        (notice(ex_date="2024-01-08"), "for the later special dividend"),
    ],
)
def test_what_cannot_follow_an_earlier_run_is_left_for_a_person(saved, later, why):
    result = adjust(later, saved([dividend(about={"number": "1/24"})], [CALL], cum_price=Decimal(20)))
    assert (result.undecided, figures(result[0])) == (1, ("9.50", "105.2632"))
    assert why in result[0].reason


def test_a_basket_stays_one_and_a_closed_series_stays_closed(saved):
    package = notice("spin_off", {"ratio": ratio(1, 2)}, method="package", company="Alba", ex_date="2024-01-08")
    basket = adjust(notice(), saved([package], [CALL]))
    assert (basket.undecided, basket[0].deliverable) == (1, "100 Alba + 50 distributed shares")
    closing = notice("takeover", {"cash": money(12)}, method="intrinsic_value", ex_date="2024-01-08")
    assert adjust(notice(), saved([closing], [CALL]))[0].reason == "closed out before"
    assert figures(one([closing, notice()])) == ("10.00", "100")


def test_the_same_event_given_twice_applies_once():
    result = adjust([notice(), notice()], [CALL])
    assert (result[0].new_lot, "applied once" in result.notes[0]) == (200, True)


@pytest.mark.parametrize("order", [1, -1])
def test_a_final_notice_completes_the_first(order):
    first = dividend(company="Alba AG", contracts=[{"code": "ALB"}], about={"issue_date": "2024-05-02"})
    final = notice("special_dividend", company="ALBA", ex_date=None, published={"factor": "0.95"})
    result = one([first, final][::order], CALL | {"code": "ALB"})
    assert (figures(result), result.adjusted_for) == (("9.50", "105.2632"), "special_dividend/2024-06-03/0.95")


@pytest.mark.parametrize("order", [1, -1])
def test_later_terms_a_postponement_and_a_cancellation_supersede(order):
    first = dividend(about={"issue_date": "2024-05-02", "number": "7"}, published={"factor": "0.95"})
    later = {"issue_date": "2024-05-09", "references": [{"number": "7"}]}
    assert one([first, dividend("2", about=later)][::order], cum_price=20).factor == Decimal("0.9")
    assert one([first, dividend(ex_date="2024-07-01", about=later)][::order]).factor == Decimal("0.95")
    assert one([first, dividend(cancelled=True, about=later)][::order]).action == "unchanged"


def test_two_tellings_that_differ_in_no_known_order_are_refused():
    with pytest.raises(AdjustmentError, match="different terms for one event"):
        one([dividend("1"), dividend("2")], cum_price=20)


def test_two_classes_of_share_are_two_events():
    both = [notice(company="Alba"), notice(terms={"ratio": ratio(4, 1)}, company="Alba Risparmio")]
    both = [
        it.model_copy(update={"events": [it.events[0].model_copy(update={"isin": isin})]})
        for it, isin in zip(both, (ISIN, NEW_ISIN), strict=True)
    ]
    assert [row.new_lot for row in adjust(both, [CALL | {"underlying": it} for it in (ISIN, NEW_ISIN)])] == [200, 400]


def test_a_price_must_say_which_event_it_is_for_where_two_need_one():
    both = [dividend(), dividend(ex_date="2025-06-02", about={"number": "9/25"})]
    with pytest.raises(AdjustmentError, match="--cum-price could be for"):
        one(both, cum_price=20)
    markets = {"2024-06-03": Market(cum_price=Decimal(20)), "9/25": Market(cum_price=Decimal(10))}
    assert one(both, request=Request(markets=markets)).new_strike == Decimal("8.55")
    assert one([dividend(), notice(ex_date="2024-01-08")], cum_price=20).new_strike == Decimal("4.75")
    with pytest.raises(AdjustmentError, match="no event has the ex date or notice number 2020-01-01"):
        one(both, request=Request(markets={"2020-01-01": Market()}))


def test_a_series_is_adjusted_only_for_the_events_that_it_lives_to_see():
    expiries = ["2024-03-01", "2024-03-04", "Aug 2024", "SEP24"]
    result = adjust([THIRD, TENFOLD], [FUTURE | {"expiry": expiry} for expiry in expiries])
    assert [row.new_lot for row in result] == [100, 300, 300, 30]
    assert result[0].reason == "expired before the ex date 2024-03-04"


def test_an_expiry_that_leaves_the_answer_open_is_not_guessed():
    assert adjust(notice(ex_date="2024-06-24"), [CALL | {"expiry": "JUN24"}]).undecided == 1
    with pytest.raises(SeriesError, match="column expiry: 05/07/2024 could be 2024-05-07 or 2024-07-05"):
        one(notice(), CALL | {"expiry": "05/07/2024"})
    assert one(notice(), CALL | {"expiry": "05/07/2024"}, spelling=Spelling(date_order="mdy")).action == "unchanged"
    assert one(notice(), CALL | {"expiry": "05/07/2025"}).action == "adjusted"
    with pytest.raises(SeriesError, match="'soon' is not a date"):
        one(notice(), CALL | {"expiry": "soon"})
