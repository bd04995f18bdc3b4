from decimal import Decimal

import pytest

from tests.book.samples import DOUBT, ISIN, OTHER_ISIN, RIGHTS, cash, codes, copy_of, notice, ratio

FIRST = notice()
AMENDED = notice("120/24", issued="2024-05-10", cites=["101/24"], terms=ratio(3, 1))


def at(event, venue):
    return next(terms for terms in event.venues if terms.venue == venue)


def test_later_terms_supersede_and_history_is_kept(events_from):
    [event] = events_from(FIRST, AMENDED)
    assert (event.terms.ratio.receive, event.state) == (3, "ready")
    [change] = event.history
    assert (change.field, change.old, change.new) == ("terms.ratio", "2 per 1", "3 per 1")
    assert (change.was_in, change.by) == (FIRST.sha256, AMENDED.sha256)


def test_on_one_day_the_citing_notice_is_the_later(events_from):
    [event] = events_from(FIRST, notice("102/24", cites=["101/24"], terms=ratio(3, 1)))
    assert (event.terms.ratio.receive, event.status) == (3, "ok")


def test_notices_of_one_day_that_differ_go_to_review(events_from):
    [event] = events_from(FIRST, notice("102/24", terms=ratio(3, 1)))
    assert (event.state, codes(event)) == ("review", {"notice_conflict"})


def test_another_spelling_of_a_value_is_no_change(events_from):
    dividend = notice(type="special_dividend", terms=cash("150", "GBX"))
    [event] = events_from(dividend, notice("102/24", type="special_dividend", terms=cash("1.5", "GBP")))
    assert (event.status, event.history) == ("ok", [])


def test_a_final_notice_supplies_what_the_first_waits_for(events_from):
    first = notice(type="rights_issue", terms=RIGHTS)
    final = notice("130/24", issued="2024-05-17", type="rights_issue", terms={}, published={"cum_price": "6"})
    assert [(it.state, it.needs) for it in events_from(first)] == [("waiting", ["cum_price"])]
    assert [(it.state, it.needs) for it in events_from(first, final)] == [("ready", [])]


@pytest.mark.parametrize(
    ("fields", "missing"),
    [
        ({"venue": None}, "venue"),
        ({"ex_date": None}, "ex_date"),
        ({"type": "delisting", "method": None, "terms": {}}, "method"),
        ({"type": "spin_off", "method": "package", "terms": {}}, "package"),
    ],
)
def test_an_event_that_the_engine_could_not_adjust_is_not_ready(events_from, fields, missing):
    [event] = events_from(notice(**fields))
    assert (event.state, event.venues[0].waits_for) == ("waiting", [missing])


def test_a_text_without_a_masthead_does_not_keep_a_venue_waiting(events_from):
    assert [it.state for it in events_from(FIRST, notice(None, None))] == ["ready"]


def test_figures_worked_out_from_replaced_terms_go_with_them(events_from):
    first = notice(published={"factor": "0.5"}, formulas=[{"target": "factor", "expression": "1 / 2"}])
    result = notice("110/24", issued="2024-05-06", terms={}, published={"lots": [{"old": "100", "new": "200"}]})
    [event] = events_from(first, result, AMENDED)
    assert (event.published.factor, event.published.lots, event.formulas, event.state) == (None, [], [], "ready")


def test_a_moved_ex_date_drops_the_old_last_cum_day(events_from):
    moved = notice("120/24", issued="2024-05-10", ex_date="2024-06-03")
    [event] = events_from(notice(last_cum_date="2024-05-17"), moved)
    assert (str(event.ex_date), event.last_cum_date) == ("2024-06-03", None)


def test_a_factor_in_one_notice_is_checked_against_the_terms_in_another(events_from):
    def result(factor):
        return notice("130/24", issued="2024-05-17", terms={}, published={"factor": factor})

    assert [codes(it) for it in events_from(FIRST, result("0.5"))] == [set()]
    assert [codes(it) for it in events_from(FIRST, result("0.25"))] == [{"figures_conflict"}]


def test_twins_keep_both_products_and_share_one_lot_formula(events_from):
    def twin(number, kind, lot):
        formulas = [{"target": "lot", "expression": f"{lot} / factor"}]
        published = {"lots": [{"old": lot, "new": 2 * lot}]}
        return notice(
            number, "borsa_italiana", contracts=[{"kind": kind, "lot": lot}], formulas=formulas, published=published
        )

    [event] = events_from(twin("510", "option", 500), twin("511", "future", 1000))
    assert event.state == "ready"
    assert {(it.kind, it.lot) for it in event.contracts} == {("option", 500), ("future", 1000)}
    assert {it.new for it in event.published.lots} == {1000, 2000}
    assert event.formula("lot").expression == "old_lot / factor"


def test_a_cancellation_holds_the_other_venues_up(events_from):
    cancellation = notice("120/24", issued="2024-05-10", cancelled=True)
    assert [it.state for it in events_from(FIRST, cancellation)] == ["cancelled"]
    [event] = events_from(FIRST, cancellation, notice("CA1", "euronext"))
    assert (at(event, "eurex").state, at(event, "euronext").state) == ("cancelled", "review")


def test_gaps_are_filled_across_venues_with_their_source(events_from):
    lender = notice(type="rights_issue", terms=RIGHTS)
    [event] = events_from(lender, notice("510", "borsa_italiana", type="rights_issue", isin=None, terms={}))
    borsa = at(event, "borsa_italiana")
    assert (borsa.event.isin, borsa.event.terms) == (ISIN, at(event, "eurex").event.terms)
    assert borsa.borrowed == dict.fromkeys(["isin", "terms.ratio", "terms.subscription_price"], lender.sha256)


def test_factor_rounding_and_contracts_stay_each_venues_own(events_from):
    own = {
        "currency": "GBX",
        "published": {"factor": "0.5"},
        "decimals": {"factor": 8},
        "contracts": [{"code": "ALB", "kind": "option"}],
    }
    [event] = events_from(notice(**own), notice("510", "borsa_italiana"))
    borsa = at(event, "borsa_italiana").event
    assert (borsa.published.factor, borsa.decimals.factor, borsa.contracts, borsa.currency) == (None, None, [], None)
    assert (at(event, "eurex").event.published.factor, event.published.factor) == (Decimal("0.5"), None)


def test_an_isin_to_be_announced_is_filled_whatever_the_order_of_the_package(events_from):
    def spin_off(number, venue, parts):
        return notice(number, venue, type="spin_off", method="package", terms=ratio(1, 5) | {"package": parts})

    parent, child = {"name": "Alba", "isin": ISIN, "quantity": "1"}, {"name": "Bruma", "quantity": "0.2"}
    [event] = events_from(
        spin_off("CA1", "euronext", [parent, child]), spin_off("1/24", "eurex", [child | {"isin": OTHER_ISIN}, parent])
    )
    assert [part.isin for part in at(event, "euronext").event.terms.package] == [ISIN, OTHER_ISIN]


def test_a_term_that_venues_treat_differently_is_not_added_to_a_venues_own_terms(events_from):
    missed = {"dividend_disadvantage": {"amount": "0.1", "currency": "EUR"}}
    [event] = events_from(
        notice(type="rights_issue", terms=RIGHTS | missed), notice("CA1", "euronext", type="rights_issue", terms=RIGHTS)
    )
    assert at(event, "euronext").event.terms.dividend_disadvantage is None
    assert codes(event, "warning") == {"term_not_borrowed"}


def test_venues_that_disagree_keep_their_own_terms_and_are_flagged(events_from):
    [event] = events_from(FIRST, notice("CA1", "euronext", terms=ratio(3, 1)))
    assert [(it.state, it.event.terms.ratio.receive) for it in event.venues] == [("review", 2), ("review", 3)]
    assert (
        event.findings[0].message == "terms.ratio is 2 per 1 in eurex notice 101/24 but 3 per 1 in euronext notice CA1"
    )


def test_only_the_venue_left_on_old_terms_is_held_up(events_from):
    [event] = events_from(FIRST, AMENDED, notice("CA1", "euronext"))
    assert (at(event, "eurex").state, at(event, "euronext").state) == ("ready", "review")


def test_a_doubtful_notice_lends_nothing_and_holds_up_only_its_venue(events_from):
    [event] = events_from(
        notice(findings=[DOUBT]),
        notice("510", "borsa_italiana", terms={}),
        notice("CA1", "euronext", terms={}, published={"factor": "0.5"}),
    )
    assert at(event, "borsa_italiana").event.terms.ratio is None
    assert [it.state for it in event.venues] == ["waiting", "review", "ready"]


def test_a_poor_copy_does_not_hold_up_a_sound_one(events_from):
    [event] = events_from(FIRST, copy_of(notice(terms=ratio(7, 1), findings=[DOUBT])))
    assert (event.state, event.terms.ratio.receive, len(event.notices)) == ("ready", 2, 2)


def test_a_follow_up_that_gave_no_event_holds_up_the_one_it_cites(events_from):
    unread = notice("120/24", issued="2024-05-10", cites=["101/24"], events=[], findings=[DOUBT | {"field": None}])
    assert events_from(unread) == []
    assert [codes(it) for it in events_from(FIRST, unread)] == [{"notice_under_review"}]


def test_an_offer_is_not_pieced_together_from_old_shares_and_new_cash(events_from):
    first = notice(type="takeover", terms=ratio(1, 2) | cash("5"))
    [event] = events_from(first, notice("120/24", issued="2024-05-10", type="takeover", terms=cash("20")))
    assert codes(event) == {"mixed_offer"}
