"""The book: stored notices, kept joined into events as they are added, decided on and re-read."""

import hashlib
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from extractor.adjusting import needs
from extractor.book.linking import Group, link
from extractor.book.mentions import Mention, mentions_of
from extractor.book.merging import DISPUTES, merge
from extractor.book.records import BookEvent, Review
from extractor.book.reviews import apply_reviews, is_rejected
from extractor.book.statements import Account
from extractor.book.store import connect, naming_errors, now, transaction
from extractor.book.ties import LONGEST_WAIT, tie
from extractor.book.versions import terms_digest
from extractor.model import Notice
from extractor.rulefiles import RuleDirs

# The subject of a decision on an event, before the id of one of its mentions.
EVENT_SUBJECT = "event:"


@dataclass(frozen=True)
class Arrival:
    """A file and what was read from it."""

    name: str
    data: bytes
    notices: list[Notice]


@contextmanager
def open_book(path: Path, rule_dirs: RuleDirs = (), create: bool = False) -> Iterator["Book"]:
    db = connect(path, create)
    try:
        with naming_errors(path):
            yield Book(path, db, rule_dirs)
    finally:
        db.close()


class Book:
    def __init__(self, path: Path, db: sqlite3.Connection, rule_dirs: RuleDirs) -> None:
        self.path = path
        self.db = db
        self.rule_dirs = rule_dirs

    def add(self, arrivals: Iterable[Arrival]) -> None:
        """Stores the files in one transaction. Bytes that were read before keep their first reading."""
        with naming_errors(self.path), transaction(self.db):
            touched = []
            for arrival in arrivals:
                file = hashlib.sha256(arrival.data).hexdigest()
                row = (file, arrival.name, now().isoformat(), arrival.data)
                self.db.execute("INSERT OR IGNORE INTO files VALUES (?, ?, ?, ?)", row)
                touched += self.store_reading(file, arrival.notices, replace=False)
            self.relink(touched)

    def notices_in(self, file: str) -> list[Notice]:
        """The notices of the file with this sha256, as they stand after review."""
        query = """SELECT coalesce(reviewed, parsed) FROM contents JOIN notices ON id = notice
                   WHERE file = ? ORDER BY contents.rowid"""
        return [Notice.model_validate_json(text) for (text,) in self.db.execute(query, (file,))]

    def events_of(self, notice_id: str) -> list[BookEvent]:
        query = "SELECT record FROM events WHERE id IN (SELECT event FROM mentions WHERE notice = ?)"
        return [BookEvent.model_validate_json(text) for (text,) in self.db.execute(query, (notice_id,))]

    def reviews_of(self, subject: str) -> list[Review]:
        rows = self.db.execute("SELECT review FROM reviews WHERE subject = ? ORDER BY id", (subject,))
        return [Review.model_validate_json(text) for (text,) in rows]

    def parsed(self, notice_id: str) -> Notice:
        """The notice as the parser gave it."""
        return Notice.model_validate_json(
            self.db.execute("SELECT parsed FROM notices WHERE id = ?", (notice_id,)).fetchone()[0]
        )

    def forget_unreadable(self, file: str) -> None:
        """Drops a file that gave nothing, because a changed copy is about to take its place."""
        with naming_errors(self.path), transaction(self.db):
            notices = self.notices_in(file)
            if all(it.status == "unreadable" and not self.reviews_of(it.source.sha256) for it in notices):
                self.store_reading(file, [], replace=True)
                self.db.execute("DELETE FROM files WHERE sha256 = ?", (file,))

    # The methods below run inside a transaction. Those that give mentions leave them to be passed to `relink`.

    def store_reading(self, file: str, notices: list[Notice], replace: bool) -> list[Mention]:
        before = {notice for (notice,) in self.db.execute("SELECT notice FROM contents WHERE file = ?", (file,))}
        self.db.execute("DELETE FROM contents WHERE file = ?", (file,))
        touched = []
        for notice in notices:
            notice_id = notice.source.sha256
            before.discard(notice_id)
            self.db.execute("INSERT OR IGNORE INTO contents VALUES (?, ?)", (file, notice_id))
            stored = self.db.execute("SELECT status FROM notices WHERE id = ?", (notice_id,)).fetchone()
            if replace or stored is None or stored[0] == "unreadable":
                touched += self.store_notice(notice)
        for gone in before:
            if not self.db.execute("SELECT 1 FROM contents WHERE notice = ?", (gone,)).fetchone():
                self.db.execute("DELETE FROM notices WHERE id = ?", (gone,))
                touched += self._replace_mentions(gone, [])
        return touched

    def store_notice(self, parsed: Notice) -> list[Mention]:
        """Stores the parser's notice, and beside it the notice as people's decisions leave it."""
        notice_id = parsed.source.sha256
        reviews = self.reviews_of(notice_id)
        notice = apply_reviews(parsed, reviews, self.rule_dirs)
        rejected = is_rejected(reviews)
        waiting = notice.status in ("review", "unreadable") and not rejected
        self.db.execute(
            """INSERT INTO notices VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7) ON CONFLICT (id) DO UPDATE
               SET name = ?2, status = ?3, venue = ?4, waiting = ?5, parsed = ?6, reviewed = ?7""",
            (
                notice_id,
                notice.source.name,
                notice.status,
                notice.venue,
                waiting,
                parsed.to_json(),
                notice.to_json() if reviews else None,
            ),
        )
        return self._replace_mentions(notice_id, [] if rejected else mentions_of(notice_id, notice))

    def _replace_mentions(self, notice_id: str, mentions: list[Mention]) -> list[Mention]:
        old = self.mentions("notice", notice_id)
        for mention in old:
            self._drop_event_of(mention)
            self.db.executemany("DELETE FROM link_keys WHERE (key, day, mention) = (?, ?, ?)", _key_rows(mention))
        self.db.execute("DELETE FROM mentions WHERE notice = ?", (notice_id,))
        for mention in mentions:
            self.db.execute(
                "INSERT INTO mentions VALUES (?, ?, NULL, ?)", (mention.id, notice_id, mention.model_dump_json())
            )
            self.db.executemany("INSERT INTO link_keys VALUES (?, ?, ?)", _key_rows(mention))
        return old + mentions

    def mentions(self, column: str, value: str) -> list[Mention]:
        rows = self.db.execute(f"SELECT facts FROM mentions WHERE {column} = ?", (value,))
        return [Mention.model_validate_json(facts) for (facts,) in rows]

    def relink(self, touched: list[Mention]) -> None:
        """Works out anew every event that a chain of ties connects to these mentions, and no other."""
        done: set[str] = set()
        for start in touched:
            if start.id in done and start in self.mentions("id", start.id):
                continue
            mentions = [mention for mention in self._connected(start) if mention.id not in done]
            done.update(mention.id for mention in mentions)
            for mention in mentions:
                self._drop_event_of(mention)
            for group in link(mentions):
                self._store_event(group)

    def _connected(self, start: Mention) -> list[Mention]:
        """`start` may have left the book. What was tied to it is then affected, and it is not."""
        found = {start.id: start} if start in self.mentions("id", start.id) else {}
        loaded: dict[str, Mention] = {}
        searched: dict[tuple[str, int], set[str]] = {}
        frontier = [start]
        while frontier:
            mention = frontier.pop()
            for key in mention.link_keys().items():
                if key not in searched:
                    searched[key] = self._sharing(*key)
                searched[key] = searched[key].difference(found)
                for other_id in searched[key]:
                    if other_id not in loaded:
                        [loaded[other_id]] = self.mentions("id", other_id)
                    if tie(mention, loaded[other_id]):
                        found[other_id] = loaded[other_id]
                        frontier.append(loaded[other_id])
        return list(found.values())

    def _sharing(self, key: str, day: int) -> set[str]:
        if not day:
            return {mention for (mention,) in self.db.execute("SELECT mention FROM link_keys WHERE key = ?", (key,))}
        query = """SELECT mention FROM link_keys WHERE key = ?1 AND day BETWEEN ?2 AND ?3
                   UNION ALL SELECT mention FROM link_keys WHERE key = ?1 AND day = 0"""
        return {mention for (mention,) in self.db.execute(query, (key, day - LONGEST_WAIT, day + LONGEST_WAIT))}

    def _drop_event_of(self, mention: Mention) -> None:
        event = "(SELECT event FROM mentions WHERE id = ?)"
        self.db.execute(f"DELETE FROM events WHERE id = {event}", (mention.id,))
        self.db.execute(f"DELETE FROM venue_terms WHERE event = {event}", (mention.id,))

    def _store_event(self, group: Group) -> None:
        accounts = [Account(mention, self.current(mention.notice)) for mention in group.mentions]
        event_id = group.id if any(account.notice.events for account in accounts) else None
        self.db.executemany("UPDATE mentions SET event = ? WHERE id = ?", [(event_id, it.id) for it in group.mentions])
        if event_id is None:
            return
        approvals = [review for it in group.mentions for review in self.reviews_of(EVENT_SUBJECT + it.id)]
        accepted = {message for review in approvals for message in review.seen}
        merged = merge(group, accounts, lambda notice: needs(notice, 0, self.rule_dirs), accepted)
        record = merged.record
        disputed = any(it.severity == "error" and it.code in DISPUTES for it in record.findings)
        ex_date = record.ex_date and record.ex_date.isoformat()
        self.db.execute(
            "INSERT INTO events VALUES (?, ?, ?, ?)", (event_id, ex_date, disputed, record.model_dump_json())
        )
        for terms, notice in zip(record.venues, merged.notices, strict=True):
            digest = terms_digest(notice) if terms.state == "ready" else None
            self.db.execute(
                "INSERT INTO venue_terms VALUES (?, ?, ?, ?)", (event_id, terms.venue, digest, notice.to_json())
            )

    def current(self, notice_id: str) -> Notice:
        query = "SELECT coalesce(reviewed, parsed) FROM notices WHERE id = ?"
        return Notice.model_validate_json(self.db.execute(query, (notice_id,)).fetchone()[0])


def _key_rows(mention: Mention) -> list[tuple[str, int, str]]:
    return [(key, day, mention.id) for key, day in mention.link_keys().items()]
