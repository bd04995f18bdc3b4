from typing import get_args

import pytest
from lxml import etree

from extractor.model import CircularsError, EventType, Notice
from extractor.render.iso20022 import NAMESPACE, seev031
from tests.render.samples import typed

RATIO = {"receive": "3", "per": "8"}
EUROS = {"amount": "1.25", "currency": "EUR"}
BASKET = [{"name": "Valbruna Porti", "quantity": "1"}, {"name": "Moli Nord", "quantity": "0.375"}]
TERMS = [
    {},
    {"ratio": RATIO},
    {"ratio": RATIO, "subscription_price": EUROS, "dividend_disadvantage": EUROS},
    {"cash": EUROS, "ordinary_dividend": EUROS},
    {"cash": {"amount": "12.345678", "currency": "GBX"}, "ratio": RATIO, "cash_per": "new_share"},
    {"cash": {"amount": "2"}},
    {"ratio": RATIO, "package": BASKET},
    {"package": [*BASKET, {"isin": "TBA", "quantity": "2"}]},
    {"package": BASKET[1:], "cash": EUROS},
]


def message(**event):
    root = etree.fromstring(seev031(typed(**event), 0))
    return lambda path: [element.text for element in root.iterfind(f".//{path}", {None: NAMESPACE})]


@pytest.fixture(scope="module")
def schema(shared):
    return etree.XMLSchema(file=str(shared / "iso20022" / "seev.031.001.16.xsd"))


@pytest.mark.parametrize("kind", get_args(EventType))
def test_every_type_is_valid_with_any_terms(schema, kind):
    awkward = {"company": "<A & B>\x00" + "x" * 9000, "isin": "TBA", "new_name": "y" * 400, "also": ["name_change"]}
    notices = [typed(type=kind, terms=terms, **more) for terms in TERMS for more in ({}, awkward, {"cancelled": True})]
    for notice in [*notices, Notice.model_validate({"events": [{"type": kind}]})]:
        assert schema.validate(etree.fromstring(seev031(notice, 0))), schema.error_log


@pytest.mark.parametrize(
    ("kind", "code"),
    [
        ("rights_issue", "RHTS"),
        ("bonus_issue", "BONU"),
        ("split", "SPLF"),
        ("reverse_split", "SPLR"),
        ("special_dividend", "DVCA"),
        ("capital_repayment", "CAPD"),
        ("spin_off", "SOFF"),
        ("merger", "MRGR"),
        ("takeover", "TEND"),
        ("name_change", "CHAN"),
    ],
)
def test_event_codes(kind, code):
    assert message(type=kind)("EvtTp/Cd") == [code]


def test_a_rights_issue_has_its_dates_ratio_and_price_in_their_elements():
    find = message(published={"factor": "0.812345"})
    assert find("UndrlygScty/FinInstrmId/ISIN") == ["IT0009990018"]
    assert find("ExDvddDt/Dt") + find("GrntedPrtcptnDt/Dt") == ["2024-03-18", "2024-03-15"]
    assert find("AddtlQtyForExstgScties/QtyToQty/*") == ["3", "8"]
    assert find("GncCshPricPdPerPdct/AmtPric/PricVal") == ["1.25"]
    assert any("Factor: 0.812345" in text for text in find("AddtlTxt/AddtlInf"))


def test_a_reverse_split_gives_up_the_old_shares_and_puts_the_new_first():
    find = message(type="reverse_split", new_isin="IT0009990026", terms={"ratio": {"receive": "1", "per": "5"}})
    assert find("NewToOd/QtyToQty/*") == ["1", "5"]
    assert find("CdtDbtInd") == ["DBIT", "CRDT"]
    assert find("SctyDtls/FinInstrmId/ISIN") == ["IT0009990018", "IT0009990026"]


def test_a_special_dividend_in_pence_is_given_in_pounds():
    notice = typed(type="special_dividend", terms={"cash": {"amount": "45.5", "currency": "GBX"}})
    assert b'<Amt Ccy="GBP">0.455</Amt>' in seev031(notice, 0)
    assert message(type="special_dividend")("DvddTp/Cd") == ["SPEC"]


def test_cash_for_each_new_share_is_not_passed_off_as_cash_for_each_old_one():
    terms = {"cash": EUROS, "cash_per": "new_share", "ratio": RATIO}
    find = message(type="capital_repayment", also=["reverse_split"], terms=terms)
    assert find("AmtPricPerFinInstrmQty/PricVal") + find("FinInstrmQty/Unit") == ["3.75", "8"]
    assert find("GrssDstrbtnRate") == []


def test_a_spin_off_credits_the_new_company_only():
    find = message(type="spin_off", terms={"ratio": RATIO, "package": BASKET})
    assert (find("SctyDtls/FinInstrmId/Desc"), find("CdtDbtInd")) == (["Moli Nord"], ["CRDT"])


def test_a_cancelled_event_moves_nothing():
    find = message(cancelled=True)
    assert (find("EvtStag/Cd"), find("CorpActnOptnDtls")) == (["LAPS"], [])


def test_doubt_and_gaps_are_declared():
    assert message()("PrcgSts/Cd/*") == ["COMP", "CONF"]
    assert message(terms={"ratio": RATIO})("EvtCmpltnsSts") == ["INCO"]
    assert b"<EvtConfSts>UCON<" in seev031(typed().model_copy(update={"status": "review"}), 0)


def test_a_number_that_does_not_fit_is_refused_and_not_rounded():
    with pytest.raises(CircularsError, match="more digits than ISO 20022 allows"):
        message(terms={"ratio": {"receive": "0.12345678901234567", "per": "1"}})
