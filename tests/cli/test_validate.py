import json

import pytest
from typer.testing import CliRunner

from extractor.cli import app

NOTICE = """Valbruna Porti S.p.A.: Stock Split

Valbruna Porti S.p.A. has approved a stock split: shareholders will receive 4 new shares for every 1 share held.

Ex date: 18 March 2024
"""


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments), "--jobs", "1"], catch_exceptions=False)


@pytest.fixture
def corpus(tmp_path):
    def label(name, ex_date, text=NOTICE):
        (tmp_path / "corpus").mkdir(exist_ok=True)
        (tmp_path / "corpus" / f"{name}.txt").write_text(text)
        content = {"events": [{"type": "split", "ex_date": ex_date}]}
        (tmp_path / "corpus" / f"{name}.expected.json").write_text(json.dumps(content))
        return tmp_path / "corpus"

    return label


def test_a_corpus_without_a_miss_passes(corpus):
    result = run("validate", corpus("a", "2024-03-18"), "--json")
    assert (result.exit_code, result.stderr) == (0, "")
    assert json.loads(result.stdout)["summary"]["fields_right"] == 3


def test_a_miss_is_shown_with_its_passage(corpus):
    result = run("validate", corpus("a", "2024-03-19"))
    assert result.exit_code == 3
    assert "events.0.ex_date  expected 2024-03-19, found 2024-03-18" in result.stdout
    assert "18 March 2024»" in result.stdout


@pytest.mark.parametrize(("share", "status"), [("66%", 0), ("0.66", 0), ("66", 0), ("0,67", 3), ("101", 2), ("nan", 2)])
def test_a_lower_threshold(corpus, share, status):
    assert run("validate", corpus("a", "2024-03-19"), "--min-fields", share).exit_code == status


def test_an_unreadable_file_fails_whatever_the_threshold(corpus, tmp_path):
    folder = corpus("a", "2024-03-18", text="")
    assert run("validate", folder, "--min-fields", "0", "--html", tmp_path / "scores.html").exit_code == 1
    assert ">Failed<" in (tmp_path / "scores.html").read_text()


def test_only_new_misses_fail_against_a_saved_run(corpus, tmp_path):
    corpus("old", "2024-03-19")
    folder, saved = corpus("new", "2024-03-18"), tmp_path / "run.json"
    run("validate", folder, "--save", saved)
    assert run("validate", folder, "--compare", saved, "--max-new-misses", 0).exit_code == 0
    result = run("validate", corpus("new", "2024-03-20"), "--compare", saved, "--max-new-misses", 0)
    assert result.exit_code == 3
    assert "new     new.txt: events.0.ex_date" in result.stdout


def test_a_draft_counts_only_once_a_person_has_removed_its_mark(corpus):
    folder = corpus("a", "2024-03-18")
    kept, drafted = (folder / "a.expected.json").read_text(), folder / "b.expected.json"
    for name in ("b.txt", "b.copy.txt"):
        (folder / name).write_text(NOTICE)
    assert run("draft", folder).stdout.split() == [str(drafted)]
    assert (folder / "a.expected.json").read_text() == kept

    scores = json.loads(run("validate", folder, "--json").stdout)
    assert (scores["summary"]["notices"], scores["drafts"]) == (1, ["b.expected.json"])
    drafted.write_text("".join(line for line in drafted.read_text().splitlines() if '"_draft"' not in line))
    assert json.loads(run("validate", folder, "--json").stdout)["summary"]["wholly_right"] == 3


def test_an_unreadable_file_gets_no_draft_and_stops_no_other(tmp_path):
    (tmp_path / "a.txt").write_text("")
    (tmp_path / "b.txt").write_text(NOTICE)
    result = run("draft", tmp_path)
    assert result.exit_code == 1
    assert "a.txt" in result.stderr
    assert [path.name for path in tmp_path.glob("*.json")] == ["b.expected.json"]
