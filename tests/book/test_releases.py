"""Books made by earlier releases must keep working. Never make releases/schema-1.db anew: mend the migration.

It holds a notice read by the real parser, a split with an amendment and a second venue, a corrected notice, an
unreadable file, and the record of three adjusted files.
"""

import hashlib
import shutil
from pathlib import Path

import pytest

from extractor.book import get_source, list_events, list_notices, list_reviews, notice_for_event, review_queue
from extractor.book.book import open_book
from extractor.book.handoff import HandOff
from extractor.book.reparse import reparse
from extractor.render.adjusted import write_csv
from tests.book.samples import ISIN, Log, notice, store


@pytest.fixture
def book(tmp_path):
    shutil.copy(Path(__file__).parent / "releases" / "schema-1.db", tmp_path / "book.db")
    with open_book(tmp_path / "book.db") as book:
        yield book


def test_its_notices_sources_and_decisions_are_there(book):
    hashes = [it.source.sha256 for it in list_notices(book.path)]
    assert len(hashes) == 6
    assert [hashlib.sha256(get_source(book.path, it)).hexdigest() for it in hashes] == hashes
    assert [(it.who, it.field) for it in list_reviews(book.path)] == [("desk", "events.0.terms.ratio")]
    assert [it.name for it in review_queue(book.path)] == ["torn.pdf"]


def test_its_events_keep_their_terms_and_history(book):
    split, corrected, rights = list_events(book.path)
    assert [(it.old, it.new) for it in split.history] == [("2 per 1", "4 per 1")]
    assert notice_for_event(book.path, split.id, "borsa_italiana").events[0].terms.ratio.receive == 4
    assert (corrected.terms.ratio.receive, rights.company, rights.needs) == (3, "Halvermoor Werke AG", ["cum_price"])


def test_a_new_notice_joins_an_old_event(book):
    store(book, notice("130/24", issued="2024-05-15", cites=["120/24"], company=None, isin=None, terms={}))
    assert [len(it.notices) for it in list_events(book.path)] == [4, 1, 1]


def test_merged_anew_it_hands_nothing_over_a_second_time(book, tmp_path):
    reparse(book, lambda files: iter(()), apply=True, progress=lambda left: None)
    (tmp_path / "series.csv").write_text(f"kind,underlying,strike,lot\ncall,{ISIN},12.00,100\n")
    HandOff(tmp_path / "series.csv", tmp_path / "out", write_csv).catch_up(book, Log(), lambda: False)
    assert [it.state for it in list_events(book.path)] == ["ready", "ready", "waiting"]
    assert not list((tmp_path / "out").iterdir())
