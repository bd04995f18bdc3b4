import json

import pytest

from extractor.model import Notice
from extractor.validate.compare import compare
from extractor.validate.labels import typed_label


def outcomes(label, found):
    checks = compare(typed_label(label), Notice.from_json(json.dumps(found)))
    return {check.path: check.outcome for check in checks}


def event_outcomes(label, found):
    """Those of the one event's fields."""
    scored = outcomes({"events": [label]}, {"events": [{"type": "split", **found}]})
    return [outcome for path, outcome in scored.items() if path != "events"]


def ratio(receive, per):
    return {"terms": {"ratio": {"receive": receive, "per": per}}}


def cash(amount, currency="EUR"):
    return {"terms": {"cash": {"amount": amount, "currency": currency}}}


def package(*parts):
    return {"terms": {"package": [{"name": name, "quantity": quantity} for name, quantity in parts]}}


def lots(*pairs):
    return {"published": {"lots": [{"old": old, "new": new} for old, new in pairs]}}


def factor(expression):
    return {"formulas": [{"target": "factor", "expression": expression}]}


@pytest.mark.parametrize(
    ("label", "found", "outcome"),
    [
        (cash("1.50"), cash("1.5"), "right"),
        (cash("1.50"), cash("1.51"), "wrong"),
        (cash("1.50"), cash("1.50", "CHF"), "wrong"),
        ({"terms": {"cash": {"amount": "1.50"}}}, cash("1.50", "CHF"), "right"),
        (cash("1.50"), {}, "missing"),
        ({"terms": {"cash": None}}, cash("1.50"), "spurious"),
        ({"terms": {"cash": None}}, {}, "absent"),
        (ratio("1", "5"), ratio("0.2", "1"), "right"),
        (ratio("1", "5"), ratio("5", "1"), "wrong"),
        ({"company": "Élan Réseaux S.p.A."}, {"company": "ELAN RESEAUX"}, "right"),
        ({"company": "Elan Reseaux"}, {"company": "Elan"}, "wrong"),
        ({"also": ["isin_change", "name_change"]}, {"also": ["name_change", "isin_change"]}, "right"),
        ({"also": ["isin_change"]}, {"also": ["name_change", "isin_change"]}, "wrong"),
        ({"also": []}, {"also": ["isin_change"]}, "spurious"),
        ({"cancelled": False}, {"cancelled": True}, "spurious"),
        ({"cancelled": True}, {}, "missing"),
        ({"ex_date": "2024-03-18"}, {"ex_date": "2024-03-15"}, "wrong"),
        ({"decimals": {"lot": 0}}, {}, "missing"),
        ({"decimals": {"lot": None}}, {"decimals": {"lot": 0}}, "spurious"),
        (package(("A", "1"), ("B", "0.20")), package(("X", "1"), ("Y", "0.2")), "right"),
        (package(("A", "1"), ("B", "0.2")), package(("A", "1")), "wrong"),
        ({"contracts": [{"code": "B"}]}, {"contracts": [{"code": "A"}, {"code": "B", "lot": "10"}]}, "right"),
        ({"contracts": [{"code": "B", "lot": "100"}]}, {"contracts": [{"code": "B", "lot": "10"}]}, "wrong"),
        ({"contracts": [{"code": None}]}, {"contracts": [{"code": "A"}]}, "missing"),
        ({"contracts": []}, {"contracts": [{"code": "A"}]}, "spurious"),
        (lots(("100", "125.50")), lots(("10", "12"), ("100", "125.5")), "right"),
        (lots(("100", "125.5")), lots(("100", "126")), "wrong"),
        (factor("(cum_price - 2) / cum_price"), factor("1 - 2 / cum_price"), "right"),
        (factor("(cum_price - 2) / cum_price"), factor("(ex_price - 2) / ex_price"), "wrong"),
        (factor("1 / 2"), factor("1 / ("), "wrong"),
        (factor("1 / 2"), {"formulas": [{"target": "lot", "expression": "1 / 2"}]}, "missing"),
    ],
)
def test_one_labelled_value(label, found, outcome):
    assert event_outcomes(label, found) == [outcome]


def test_formulas_compare_with_the_terms_of_the_label():
    label = ratio("3", "1") | factor("per / receive")
    assert event_outcomes(label, ratio("3", "1") | factor("1 / 3")) == ["right", "right"]
    assert event_outcomes(label, ratio("4", "1") | factor("1 / 4")) == ["wrong", "wrong"]


def test_notes_and_keys_left_out_are_not_scored():
    assert outcomes({"_why": "a note", "number": "7"}, {"number": "7", "venue": "eurex"}) == {"number": "right"}


def test_references_compare_as_a_set_of_numbers():
    label = {"references": [{"number": "1", "date": "2020-01-02"}, {"number": "2"}]}
    assert outcomes(label, {"references": [{"number": "2"}, {"number": "1"}]}) == {"references": "right"}
    assert outcomes(label, {"references": [{"number": "2"}]}) == {"references": "wrong"}


def test_events_compare_in_order():
    split, merger = {"type": "split"}, {"type": "merger"}
    scored = outcomes({"events": [split, merger]}, {"events": [merger, split]})
    assert scored == {"events": "right", "events.0.type": "wrong", "events.1.type": "wrong"}


@pytest.mark.parametrize(("labelled", "found", "outcome"), [(1, 2, "wrong"), (1, 0, "missing"), (0, 1, "spurious")])
def test_the_number_of_events_counts(labelled, found, outcome):
    split = [{"type": "split"}]
    assert outcomes({"events": split * labelled}, {"events": split * found})["events"] == outcome


def test_an_unreadable_file_does_not_pass_a_label_of_absences():
    assert outcomes({"events": []}, {"status": "unreadable"})["status"] == "wrong"
