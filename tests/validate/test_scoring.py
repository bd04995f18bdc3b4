import json

import pytest

from extractor.model import CircularsError, Notice
from extractor.read import source_of
from extractor.validate.compare import compare
from extractor.validate.gate import Thresholds
from extractor.validate.labels import load_corpus, typed_label
from extractor.validate.misses import describe
from extractor.validate.scores import Run
from extractor.validate.scoring import score_corpus

TEXT = "Announced on 4 March 2024.\nThe shares go ex on 18 March 2024."
LABEL = {"venue": "eurex", "languages": ["en"], "events": [{"type": "split", "ex_date": "2024-03-18"}]}


def read_as(ex_date="2024-03-18", **fields):
    place = {"quote": "4 March 2024", "start": 13, "end": 25, "rule": "en.ex_date"}
    notice = LABEL | {"events": [{"type": "split", "ex_date": ex_date}], "evidence": {"events.0.ex_date": [place]}}
    return Notice.model_validate(notice | fields | {"source": source_of(TEXT.encode(), "notice.txt")})


@pytest.fixture
def score(tmp_path):
    def run(*notices):
        for number in range(len(notices)):
            (tmp_path / f"{number}.txt").write_text(TEXT)
            (tmp_path / f"{number}.expected.json").write_text(json.dumps(LABEL))
        return score_corpus(tmp_path, load_corpus(tmp_path), [[notice] for notice in notices])

    return run


@pytest.fixture
def mixed(score):
    return score(read_as(), read_as(None, status="review"), read_as("2024-03-04"), read_as(status="review"))


def test_totals(mixed):
    assert mixed.summary.ok_yet_wrong == 1
    assert mixed.summary.shares == {
        "fields_right": 18 / 20,
        "wholly_right": 2 / 4,
        "right_without_review": 1 / 4,
        "sent_to_review": 2 / 4,
    }
    assert (mixed.fields["ex_date"].precision, mixed.fields["ex_date"].recall) == (2 / 3, 2 / 4)
    assert [it.file for it in mixed.with_misses()] == ["2.txt", "1.txt"]
    assert [it.file for it in mixed.reviewed_though_right()] == ["3.txt"]


def test_a_miss_has_both_values_and_their_passages(mixed):
    (miss,) = mixed.notices[2].misses
    assert (miss.path, miss.expected, miss.found) == ("events.0.ex_date", "2024-03-18", "2024-03-04")
    assert (miss.passage.before, miss.passage.quote, miss.rule) == ("Announced on ", "4 March 2024", "en.ex_date")
    assert miss.expected_passage.quote == "18 March 2024"


def test_a_misread_notice_counts_against_its_true_groups(score):
    run = score(read_as(venue="ice", languages=["de"], events=[{"type": "merger"}]))
    groups = {breakdown: list(tallies) for breakdown, tallies in run.by.items()}
    assert groups == {"venue": ["eurex"], "type": ["split"], "language": ["en"], "format": ["txt"]}


def test_an_event_taken_for_no_corporate_action_is_silently_wrong(score):
    run = score(read_as(status="not_corporate_action", events=[]))
    assert Thresholds(silently_wrong=0).failures(run) == ["ok yet wrong: 1 is above 0"]
    assert [miss.path for miss in run.notices[0].telling_misses()] == ["events"]


@pytest.mark.parametrize(
    ("thresholds", "passes"),
    [
        (Thresholds(), False),
        (Thresholds(fields_right=0.9), True),
        (Thresholds(fields_right=0.901), False),
        (Thresholds(fields_right=0), True),
        (Thresholds(wholly_right=0.5), True),
        (Thresholds(right_without_review=0.5), False),
        (Thresholds(silently_wrong=1), True),
        (Thresholds(fields_right=0.5, silently_wrong=0), False),
    ],
)
def test_thresholds(mixed, thresholds, passes):
    assert (thresholds.failures(mixed) == []) is passes


def test_comparison_with_a_saved_run(score, tmp_path_factory):
    saved = tmp_path_factory.mktemp("runs") / "run.json"
    saved.write_text(score(read_as(), read_as(None)).to_json())
    run = score(read_as(venue="ice"), read_as(), read_as(None)).compared_with(Run.load(saved))
    assert (run.comparison.new_misses, run.comparison.mended) == (["0.txt: venue"], ["1.txt: events.0.ex_date"])
    assert run.comparison.files_added == ["2.txt"]
    assert Thresholds(new_misses=0).failures(run) == ["new misses: 1 is above 0"]


def test_other_json_is_no_saved_run(tmp_path):
    (tmp_path / "run.json").write_text("{}")
    with pytest.raises(CircularsError, match=r"run\.json: not a run saved by"):
        Run.load(tmp_path / "run.json")


@pytest.mark.parametrize(
    ("label", "quote"),
    [
        ({"ex_date": "2005-11-21"}, "21 novembre 2005"),
        ({"ex_date": "2005-06-03"}, "3 giugno 2005"),
        ({"terms": {"cash": {"amount": "1.00"}}}, "1,00"),
        ({"terms": {"cash": {"amount": "2.50"}}}, "2,5"),
        ({"company": "Moli Nord S.p.A."}, "MOLI NORD"),
    ],
)
def test_a_missing_value_is_sought_in_the_text(label, quote):
    text = "MOLI NORD, comma 1: 21 settembre 2005, 3 giugno 2005, 21 novembre 2005; euro 1,00 e 2,5"
    notice = Notice.model_validate({"events": [{"type": "split"}]})
    check = compare(typed_label({"events": [label]}), notice)[-1]
    assert describe(check, notice, text).expected_passage.quote == quote
