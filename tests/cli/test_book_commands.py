import json
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from extractor.book.book import open_book
from extractor.cli import app
from tests.book.samples import DOUBT, OTHER_ISIN, RIGHTS, notice, ratio, store

EUREX = notice(type="rights_issue", terms=RIGHTS)
BORSA = notice("510", "borsa_italiana", "2024-05-03", type="rights_issue", isin=None, terms={})
BRUMA = notice("CA1", "euronext", company="[red]Bruma\x1b[2J", isin=OTHER_ISIN, ex_date="2024-06-10", findings=[DOUBT])


@pytest.fixture(autouse=True)
def book(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with open_book(tmp_path / "book.db", create=True) as book:
        store(book, EUREX, BORSA, BRUMA)
        yield book


def run(*arguments, status=0):
    result = CliRunner().invoke(app, [*arguments, "--db", "book.db"], catch_exceptions=False)
    assert result.exit_code == status, result.stderr
    return result


def records(*arguments, status=0):
    return [json.loads(line) for line in run(*arguments, "--json", status=status).stdout.splitlines()]


def test_events_name_their_notices_by_the_hashes_that_notices_lists():
    assert [it["source"]["sha256"] for it in records("notices")] == [EUREX.sha256, BORSA.sha256, BRUMA.sha256]
    assert [it["notices"] for it in records("events")] == [[EUREX.sha256, BORSA.sha256], [BRUMA.sha256]]


def test_the_coming_days_show_what_each_venue_needs():
    _, *rows = run("events", "--from", "2024-05-13", "--next", "7").stdout.splitlines()
    assert [" ".join(row.split()) for row in rows] == [
        f"{EUREX.sha256[:12]} 2024-05-20 Tessitura Alba S.p.A. Rights issue Borsa Italiana needs --cum-price",
        "Eurex needs --cum-price",
    ]


def test_filters_reach_the_book_and_an_empty_answer_says_so():
    assert [it["number"] for it in records("notices", "--company", "alba", "--venue", "eurex", "--status", "ok")] == [
        "101/24"
    ]
    assert [it["isin"] for it in records("events", "--isin", OTHER_ISIN, "--to", "2024-06-10")] == [OTHER_ISIN]
    result = run("events", "--status", "cancelled")
    assert (result.stdout, result.stderr) == ("", "circulars: no events found\n")


@pytest.mark.parametrize(
    "arguments", [["--from", "03/04/2024"], ["--status", "fine"], ["--next", "7", "--to", "2024-06-10"]]
)
def test_a_filter_that_makes_no_sense_is_wrong_usage(arguments):
    run("events", *arguments, status=2)


def test_one_event_shows_where_a_borrowed_term_is_from():
    assert "3 new shares for every 4 held  from Eurex 101/24 of 2024-05-02" in run("events", BORSA.sha256[:8]).stdout


def test_a_notice_gives_its_file_back():
    assert run("notices", BORSA.name, "--source").stdout_bytes == BORSA.data


@pytest.mark.parametrize(("command", "status"), [(["events"], 0), (["notices"], 0), (["review", "list"], 3)])
def test_a_name_from_a_notice_stays_text(command, status):
    output = run(*command, status=status).stdout
    assert "[red]Bruma" in output
    assert "\x1b" not in output


def test_a_doubt_is_corrected_logged_and_exported():
    [item] = records("review", "list", status=3)
    assert "ready" in run("review", "correct", item["id"], "ratio", "3 per 1", "--why", "page 2", "--by", "Ada").stdout
    assert records("review", "list") == []
    assert [(it["who"], it["why"], it["field"]) for it in records("review", "log")] == [
        ("Ada", "page 2", "events.0.terms.ratio")
    ]
    assert f"Ada corrected notice {item['id']}" in run("notices", item["id"]).stdout
    _, label = run("review", "export", item["id"], "cases").stdout.splitlines()
    assert json.loads(Path(label).read_text())["events"] == [{"terms": ratio("3", "1")}]


def test_a_dispute_is_approved_as_an_event_and_a_notice_rejected(book):
    store(book, notice("CA2", "euronext", "2024-05-04", type="rights_issue", terms=RIGHTS | ratio(1, 4)))
    assert "[venue_conflict]" in run("review", "approve", EUREX.name, "--why", "the notice is right").stdout
    assert "[venue_conflict]" not in run("review", "approve", EUREX.sha256, "--event", "--why", "agreed").stdout
    assert "Rejected" in run("review", "reject", BRUMA.name, "--why", "not ours").stdout
    assert records("review", "list") == []


def test_events_loads_no_parser_and_no_pdf_library():
    command = [sys.executable, "-X", "importtime", "-m", "extractor", "events", "--db", "book.db"]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in result.stderr.splitlines()}
    assert "sqlite3" in loaded
    assert not loaded & {"spacy", "pdfplumber", "pdfminer", "pypdfium2"}
