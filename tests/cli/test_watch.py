"""The watcher and re-parsing with the real parser."""

import csv
import io
import json
import random
import shutil
import signal
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest
from typer.testing import CliRunner

from extractor.book import list_events, list_notices
from extractor.book.book import open_book
from extractor.book.intake import File, add
from extractor.cli import app

ROOT = Path(__file__).parents[2]
NOTICE, SERIES = ROOT / "examples" / "notice.txt", ROOT / "examples" / "series.csv"
WATCH = ["watch", "inbox", "--db", "book.db", "--settle", "0"]
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")


@pytest.fixture(autouse=True)
def inbox(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("inbox").mkdir()
    return Path("inbox")


def run(*arguments, status=0):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status, result.stderr
    return result


def test_a_notice_is_filed_and_a_bad_file_costs_only_itself(inbox):
    shutil.copy(NOTICE, inbox)
    (inbox / "empty.pdf").touch()
    result = run(*WATCH, "--once", status=1)
    assert [line.split()[2:4] for line in result.stderr.splitlines()] == [
        ["failed", "empty.pdf:"],
        ["done", "notice.txt:"],
        ["note", "finished:"],
    ]
    assert result.stdout == ""
    assert json.loads(run("notices", "notice.txt", "--db", "book.db", "--json").stdout) == json.loads(
        run("parse", NOTICE, "--json").stdout
    )


@pytest.mark.parametrize("arguments", [["--series", SERIES], ["--series", SERIES, "--out", "inbox"]])
def test_a_hand_off_needs_a_folder_of_its_own(arguments):
    run(*WATCH, "--once", *arguments, status=2)
    assert not Path("book.db").exists()


def test_the_hand_off_writes_what_adjust_gives_for_the_stored_event(inbox):
    shutil.copy(NOTICE, inbox)
    run(*WATCH, "--once")
    run("review", "correct", "notice.txt", "published.cum_price", "8.40", "--db", "book.db", "--why", "the close")
    run(*WATCH, "--once", "--series", SERIES, "--out", "out")
    [event], [written] = list_events(Path("book.db")), Path("out").iterdir()
    adjusted = run("adjust", "--db", "book.db", "--event", event.id, "--series", SERIES, "--format", "csv").stdout
    assert written.read_text() == adjusted
    assert ",adjusted," in adjusted


def test_reparse_shows_a_change_and_makes_it_only_when_told(inbox):
    shutil.copy(NOTICE, inbox)
    run(*WATCH, "--once", "--deadline", "0.001", status=1)
    preview = run("reparse", "--db", "book.db")
    assert "status  unreadable → ok" in preview.stdout
    assert "1 notice and 1 event would change" in preview.stderr
    assert not list(list_events(Path("book.db")))
    run("reparse", "--db", "book.db", "--apply")
    assert len(list(list_events(Path("book.db")))) == 1
    assert run("reparse", "--db", "book.db", "--json").stdout == ""


@posix_only
def test_a_running_watcher_takes_a_new_file_and_ends_cleanly_on_sigterm(inbox):
    with subprocess.Popen([sys.executable, "-m", "extractor", *WATCH], stderr=subprocess.PIPE, text=True) as watcher:
        try:
            assert "watching" in watcher.stderr.readline()
            Path(shutil.copy(NOTICE, inbox / "notice.part")).rename(inbox / "notice.txt")
            assert "done" in watcher.stderr.readline()
        finally:
            watcher.send_signal(signal.SIGTERM)
        assert watcher.stderr.read().endswith("stopped: 1 done\n")
    assert watcher.returncode == 0


@posix_only
def test_sigkill_loses_and_doubles_nothing():
    command = [sys.executable, ROOT / "scripts" / "kill_watcher.py", "--files", "60", "--kills", "2"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert (result.returncode, result.stdout.splitlines()[-1]) == (0, "60 files: each stored once and kept once")


@pytest.fixture(scope="module")
def real_book(shared, tmp_path_factory):
    """The complete notices as text and PDF, with the Snam and MFE excerpts."""
    folder = tmp_path_factory.mktemp("real")
    (folder / "inbox").mkdir()
    for pattern in ("complete/*.txt", "complete/*.pdf", "excerpts/*snam*.txt", "excerpts/*mfe*.txt"):
        for path in (shared / "notices").glob(pattern):
            shutil.copy(path, folder / "inbox")
    CliRunner().invoke(app, ["watch", f"{folder}/inbox", f"--db={folder}/book.db", "--once", "--settle=0"])
    return folder / "book.db"


def test_the_real_notices_give_five_events_in_any_order(real_book, tmp_path):
    events = list(list_events(real_book))
    assert [(it.ex_date.year, it.type, len(it.notices), it.status) for it in events] == [
        (2005, "special_dividend", 3, "ok"),
        (2009, "rights_issue", 6, "ok"),
        (2013, "bonus_issue", 3, "ok"),
        (2016, "spin_off", 4, "ok"),
        (2023, "reverse_split", 1, "ok"),
    ]
    done = real_book.parent / "inbox" / "done"
    readings = [(File(it.source.name, (done / it.source.name).read_bytes()), [it]) for it in list_notices(real_book)]
    for seed in range(5):
        with open_book(tmp_path / f"{seed}.db", create=True) as book:
            for reading in random.Random(seed).sample(readings, len(readings)):
                add(book, [reading])
        assert list(list_events(book.path)) == events


def test_the_borsa_future_is_adjusted_with_the_cum_price_alone_on_eurexs_terms(real_book):
    [event] = (it for it in list_events(real_book) if it.type == "rights_issue")
    Path("series.csv").write_text("kind,lot,settlement_price\nfuture,1000,4.0000\n")
    where = ("--db", real_book, "--event", event.id, "--venue", "borsa_italiana")
    result = run("adjust", *where, "--series", "series.csv", "--cum-price", "4", "--format", "csv")
    [row] = csv.DictReader(io.StringIO(result.stdout))
    # (12 x 4 + 11 x (2.15 + 0.14)) / (23 x 4), to Borsa's six decimals.
    assert (row["factor"], row["new_lot"], Decimal(row["new_settlement_price"])) == (
        "0.795543",
        "1257",
        Decimal("3.1822"),
    )
    assert "terms.ratio 11 per 12 is borrowed from eurex notice 070/09" in result.stderr


def test_euronext_gets_the_isin_that_it_had_yet_to_announce_from_eurex(real_book):
    [event] = (it for it in list_events(real_book) if it.type == "spin_off")
    [euronext] = (it for it in event.venues if it.venue == "euronext")
    assert euronext.event.terms.package[1].isin == "IT0005211237"
    assert "terms.package.1.isin" in euronext.borrowed
