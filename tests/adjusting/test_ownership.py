import pytest

from extractor.adjusting import Claims, Request, adjust
from tests.adjusting.samples import CALL, FUTURE, ISIN, NEW_ISIN, OTHER_ISIN, dividend, notice, ratio

LISTED = notice(company="Alba Rete Gas S.p.A.", isin=ISIN, new_isin=NEW_ISIN, contracts=[{"code": "ALB"}])
NAME_ONLY = notice(venue="borsa_italiana", company="Alba Rete Gas", contracts=[{"kind": "future"}])


def outcome(notices, cells, **choices):
    result = adjust(notices, [CALL | cells], **choices)
    assert result[0].reason
    return "unsure" if result.undecided else result[0].action


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({}, "adjusted"),
        ({"code": " alb "}, "adjusted"),
        ({"underlying": ISIN.lower()}, "adjusted"),
        ({"underlying": "ALBA RETE GAS"}, "adjusted"),
        ({"underlying": f"Alba ({ISIN})"}, "adjusted"),
        ({"code": "ALB", "underlying": "ARG IM"}, "adjusted"),
        ({"code": "ALB1", "underlying": ISIN, "venue": "Eurex"}, "adjusted"),
        ({"code": "BOR"}, "unchanged"),
        ({"underlying": OTHER_ISIN}, "unchanged"),
        ({"underlying": "Bora"}, "unchanged"),
        ({"code": "ALB", "venue": "Euronext Paris"}, "unchanged"),
        ({"code": "ALB", "underlying": OTHER_ISIN}, "unsure"),
        ({"code": "AL6", "underlying": ISIN}, "unsure"),
        ({"underlying": "Alba"}, "unsure"),
        ({"underlying": "ARG"}, "unsure"),
        ({"underlying": NEW_ISIN}, "unsure"),
        ({"code": "ALB", "underlying": NEW_ISIN}, "unsure"),
    ],
)
def test_whose_row(cells, expected):
    assert outcome(LISTED, cells) == expected


@pytest.mark.parametrize("cells", [{"code": "ALB"}, {"underlying": ISIN}])
def test_a_row_with_nothing_to_compare_waits_for_the_users_word(cells):
    assert outcome(NAME_ONLY, cells) == "unsure"
    assert outcome(NAME_ONLY, cells, request=Request(claims=Claims(("ALB",), (ISIN,)))) == "adjusted"
    assert outcome(NAME_ONLY, cells, request=Request(claims=Claims(("BOR",)))) == "unchanged"


def test_a_list_of_codes_that_leaves_the_options_out_does_not_rule_them_out():
    published = {"strikes": [{"old": "8", "new": "4"}], "lots": [{"old": "1", "new": "2", "code": "A2LB"}]}
    result = notice(company="Alba", contracts=[{"code": "ALBF", "kind": "future"}], published=published)
    assert outcome(result, {"code": "ALB"}) == "unsure"
    assert outcome(result, {"code": "ALB", "underlying": "Alba"}) == "adjusted"
    assert [outcome(result, {"code": code, "kind": "future"}) for code in ("A2LB", "BORF")] == ["adjusted", "unchanged"]


def test_the_bidders_own_contracts_are_not_touched():
    offer = notice("takeover", {"ratio": ratio(2, 1)}, isin=ISIN, new_isin=OTHER_ISIN)
    target, bidder = adjust(offer, [CALL | {"underlying": ISIN}, CALL | {"underlying": OTHER_ISIN}])
    assert (target.new_underlying, target.new_lot, bidder.action) == (OTHER_ISIN, 200, "unchanged")


def test_a_notice_for_futures_says_so_on_an_option():
    [row] = adjust(NAME_ONLY, [CALL | {"underlying": "Alba Rete Gas"}])
    assert (row.action, "names only futures" in row.reason) == ("adjusted", True)
    subtracting = dividend(venue="borsa_italiana", method="subtraction", company="Alba", contracts=[{"kind": "future"}])
    assert outcome(subtracting, {"underlying": "Alba"}) == "unsure"


def test_each_venues_notice_adjusts_its_own_products():
    both = [notice(isin=ISIN, contracts=[{"code": "ALB"}]), notice(venue="ice", isin=ISIN, contracts=[{"code": "AL6"}])]
    result = adjust(both, [FUTURE | {"underlying": ISIN, "code": code} for code in ("ALB", "AL6", "")])
    assert ([str(row.new_lot) for row in result], result.undecided) == (["200.0000", "200", "100"], 1)


def test_an_unnamed_row_is_not_adjusted_for_two_companies():
    assert outcome([notice(company="Alba"), notice(company="Bora", ex_date="2024-07-01")], {}) == "unsure"


def test_an_event_that_touches_no_row_needs_no_price():
    both = [notice(company="Alba"), dividend(company="Bora")]
    assert outcome(both, {"underlying": "Alba"}) == "adjusted"
