import sqlite3
from contextlib import closing

import pytest

from extractor.book import BookError, get_source, list_events, list_notices, store
from extractor.book.book import open_book
from extractor.book.intake import File
from tests.book import samples


def version_of(path):
    with closing(sqlite3.connect(path)) as db:
        return db.execute("PRAGMA user_version").fetchone()[0]


def test_identical_bytes_are_stored_once_and_can_be_had_back(book):
    file = samples.notice()
    samples.store(book, file, File("again.txt", file.data))
    assert [it.source.name for it in list_notices(book.path)] == [file.name]
    assert get_source(book.path, file.sha256[:12]) == file.data


def test_reading_makes_no_book(tmp_path):
    with pytest.raises(BookError, match=r"typo\.db: no such book"):
        list(list_events(tmp_path / "typo.db"))
    assert not list(tmp_path.iterdir())


def test_another_programs_file_is_refused_and_left_as_it_is(tmp_path):
    (tmp_path / "notes.db").write_text("not a database at all, but somebody's notes")
    with closing(sqlite3.connect(tmp_path / "other.db")) as db:
        db.execute("CREATE TABLE trades (id)")
    for name, message in (("notes.db", "not a database"), ("other.db", "not an event book")):
        before = (tmp_path / name).read_bytes()
        with pytest.raises(BookError, match=f"{name}: .*{message}"), open_book(tmp_path / name, create=True):
            pass
        assert (tmp_path / name).read_bytes() == before


def test_a_book_from_a_later_release_is_refused(book):
    book.db.execute("PRAGMA user_version = 99")
    with pytest.raises(BookError, match="version 99, from a later release"):
        list(list_events(book.path))


def test_an_older_book_is_migrated_when_opened(book, monkeypatch):
    samples.store(book, samples.notice())
    monkeypatch.setattr(store, "MIGRATIONS", [*store.MIGRATIONS, "ALTER TABLE files ADD COLUMN desk TEXT"])
    assert len(list(list_events(book.path))) == 1
    assert version_of(book.path) == len(store.MIGRATIONS)
    assert book.db.execute("SELECT desk FROM files").fetchall() == [(None,)]


def test_a_migration_that_fails_changes_nothing(book, monkeypatch):
    samples.store(book, samples.notice())
    with monkeypatch.context() as patch, pytest.raises(BookError):
        patch.setattr(store, "MIGRATIONS", [*store.MIGRATIONS, "DROP TABLE events; DROP TABLE absent"])
        list(list_events(book.path))
    assert len(list(list_events(book.path))) == 1
