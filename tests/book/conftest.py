from itertools import count

import pytest

from extractor.book import list_events
from extractor.book.book import open_book
from tests.book.samples import store


@pytest.fixture
def book(tmp_path):
    with open_book(tmp_path / "book.db", create=True) as book:
        book.db.execute("PRAGMA synchronous = OFF")
        yield book


@pytest.fixture
def events_from(tmp_path):
    """The events that the files give, which must be the same when they arrive in the opposite order."""
    numbers = count()

    def in_order(files):
        with open_book(tmp_path / f"{next(numbers)}.db", create=True) as book:
            book.db.execute("PRAGMA synchronous = OFF")
            store(book, *files)
            return list(list_events(book.path))

    def events(*files):
        forwards = in_order(files)
        assert in_order(files[::-1]) == forwards
        return forwards

    return events
