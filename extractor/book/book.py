"""An open book, and the rows that every part of it reads."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from extractor.book.mentions import Mention
from extractor.book.records import BookEvent, Review
from extractor.book.store import connect, naming_errors
from extractor.model import Notice
from extractor.rulefiles import RuleDirs

# The subject of a decision on an event, before the id of one of its mentions.
EVENT_SUBJECT = "event:"


@contextmanager
def open_book(path: Path, rule_dirs: RuleDirs = (), create: bool = False) -> Iterator["Book"]:
    db = connect(path, create)
    try:
        with naming_errors(path):
            yield Book(path, db, rule_dirs)
    finally:
        db.close()


@dataclass(frozen=True)
class Book:
    """Files, notices and mentions go by their whole ids here."""

    path: Path
    db: sqlite3.Connection
    rule_dirs: RuleDirs

    def parsed(self, notice_id: str) -> Notice:
        """The notice as the parser gave it."""
        [text] = self._column("SELECT parsed FROM notices WHERE id = ?", notice_id)
        return Notice.model_validate_json(text)

    def current(self, notice_id: str) -> Notice:
        """The notice as people's decisions leave it."""
        [text] = self._column("SELECT coalesce(reviewed, parsed) FROM notices WHERE id = ?", notice_id)
        return Notice.model_validate_json(text)

    def notices_in(self, file: str) -> list[Notice]:
        query = """SELECT coalesce(reviewed, parsed) FROM contents JOIN notices ON id = notice
                   WHERE file = ? ORDER BY contents.rowid"""
        return list(map(Notice.model_validate_json, self._column(query, file)))

    def source(self, notice_id: str) -> tuple[str, bytes]:
        """The name and bytes of the file in which the notice came: its own if there is one, otherwise a mail."""
        query = "SELECT name, data FROM contents JOIN files ON file = sha256 WHERE notice = ? ORDER BY file != notice"
        name, data = self.db.execute(query, (notice_id,)).fetchone()
        return name, data

    def reviews_of(self, subject: str) -> list[Review]:
        query = "SELECT review FROM reviews WHERE subject = ? ORDER BY id"
        return list(map(Review.model_validate_json, self._column(query, subject)))

    def mention(self, mention_id: str) -> Mention | None:
        found = self._column("SELECT facts FROM mentions WHERE id = ?", mention_id)
        return Mention.model_validate_json(found[0]) if found else None

    def mentions_in(self, notice_id: str) -> list[Mention]:
        query = "SELECT facts FROM mentions WHERE notice = ?"
        return list(map(Mention.model_validate_json, self._column(query, notice_id)))

    def event(self, event_id: str) -> BookEvent:
        [text] = self._column("SELECT record FROM events WHERE id = ?", event_id)
        return BookEvent.model_validate_json(text)

    def events_of(self, notice_id: str) -> list[BookEvent]:
        query = "SELECT record FROM events WHERE id IN (SELECT event FROM mentions WHERE notice = ?)"
        return list(map(BookEvent.model_validate_json, self._column(query, notice_id)))

    def _column(self, query: str, key: str) -> list[str]:
        return [value for (value,) in self.db.execute(query, (key,))]
