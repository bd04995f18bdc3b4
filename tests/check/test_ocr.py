from extractor.check.ocr import ocr_findings
from extractor.model import Notice

RATIO = {"ratio": {"receive": 1, "per": 8}}
CASH = {"cash": {"amount": "1.50"}}


def seen(quote, start=0, **marks):
    return {"quote": quote, "start": start, "end": start + len(quote), "ocr": True} | marks


def held_back(evidence, **event):
    """The fields that send the notice to review."""
    paths = {path if path == "number" else f"events.0.{path}": found for path, found in evidence.items()}
    findings = ocr_findings(Notice.model_validate({"events": [{"type": "other", **event}], "evidence": paths}))
    return [finding.field.removeprefix("events.0.") for finding in findings if finding.severity == "error"]


def test_a_figure_read_once_is_held_back():
    assert held_back({"terms.cash": [seen("EUR 1.50")]}, terms=CASH) == ["terms.cash"]


def test_a_text_layer_needs_no_confirming():
    assert held_back({"terms.cash": [seen("EUR 1.50", ocr=False)]}, terms=CASH) == []


def test_a_second_passage_confirms_but_a_second_rule_does_not():
    assert held_back({"terms.cash": [seen("EUR 1.50"), seen("1,50 euro", 900)]}, terms=CASH) == []
    assert held_back({"terms.cash": [seen("EUR 1.50"), seen("1.50", 4)]}, terms=CASH) == ["terms.cash"]


def test_a_formula_confirms_the_figures_that_it_repeats():
    for printed, expected in (("1.50", []), ("7.50", ["terms.cash", "formulas.0"])):
        evidence = {"terms.cash": [seen("EUR 1.50")], "formulas.0": [seen(f"R = (S - {printed}) / S", 90)]}
        formula = {"target": "factor", "expression": f"(cum_price - {printed}) / cum_price"}
        assert held_back(evidence, terms=CASH, formulas=[formula]) == expected


def test_ratio_factor_and_lot_confirm_each_other():
    evidence = {
        "terms.ratio": [seen("1 for 8")],
        "published.factor": [seen("0.888889", 50)],
        "published.lots.0": [seen("562")],
    }
    published = {"factor": "0.888889", "lots": [{"old": 500, "new": 562}]}
    assert held_back(evidence, terms=RATIO, published=published) == []
    assert held_back(evidence, terms=RATIO, published=published | {"factor": "0.868889"}) == list(evidence)


def test_a_derived_date_confirms_nothing():
    ex_date = {"ex_date": [seen("3 May 2021")]}
    assert held_back(ex_date | {"last_cum_date": [{"derived": "the day before"}]}) == ["ex_date"]
    assert held_back(ex_date | {"last_cum_date": [seen("30 April 2021", 50)]}) == []


def test_the_check_digit_confirms_an_isin():
    assert held_back({"isin": [seen("DE0005140008")]}, isin="DE0005140008") == []
    assert held_back({"isin": [seen("DE0005140003")]}, isin="DE0005140003") == ["isin"]


def test_a_contract_needs_its_code_and_its_lot_twice():
    contracts = [{"code": "HLDF", "lot": 1000}]
    mentions = [seen("HLDF"), seen("(HLDF)", 50), seen("1,000", 100), seen("lot of 1000", 150)]
    assert held_back({"contracts.0": mentions}, contracts=contracts) == []
    assert held_back({"contracts.0": mentions[1:]}, contracts=contracts) == ["contracts.0"]
    assert held_back({"contracts.0": mentions[:3]}, contracts=contracts) == ["contracts.0"]


def test_words_need_no_confirming():
    assert held_back({"method": [seen("Ratio Method")], "decimals.factor": [seen("six decimal places")]}) == []


def test_what_moves_no_money_is_held_back_only_if_ocr_was_unsure():
    assert held_back({"number": [seen("6801")]}) == []
    assert held_back({"number": [seen("6801", doubtful=True)]}) == ["number"]
