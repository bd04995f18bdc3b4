"""Files and their notices go into the book."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from extractor.book.book import Book
from extractor.book.mentions import Mention, mentions_of
from extractor.book.relinking import relink, replace_mentions
from extractor.book.reviews import apply_reviews, is_rejected
from extractor.book.store import naming_errors, now, transaction
from extractor.model import Notice


@dataclass(frozen=True)
class File:
    name: str
    data: bytes

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


Reading = tuple[File, list[Notice]]
Parse = Callable[[Iterable[File]], Iterator[Reading]]


def add(book: Book, readings: Iterable[Reading]) -> None:
    """Stores the files in one transaction. Bytes that were read before keep their first reading."""
    with naming_errors(book.path), transaction(book.db):
        touched = []
        for file, notices in readings:
            row = (file.sha256, file.name, now().isoformat(), file.data)
            book.db.execute("INSERT OR IGNORE INTO files VALUES (?, ?, ?, ?)", row)
            touched += store_reading(book, file.sha256, notices, replace=False)
        relink(book, touched)


def forget_false_start(book: Book, file: str, data_now: bytes) -> None:
    """Drops a file that has changed since, if it gave nothing or was only the start of what is there now."""
    with naming_errors(book.path), transaction(book.db):
        row = book.db.execute("SELECT data FROM files WHERE sha256 = ?", (file,)).fetchone()
        notices = book.notices_in(file)
        if row is None or row[0] == data_now or any(book.reviews_of(it.source.sha256) for it in notices):
            return
        if data_now.startswith(row[0]) or all(it.status == "unreadable" for it in notices):
            relink(book, store_reading(book, file, [], replace=True))
            book.db.execute("DELETE FROM files WHERE sha256 = ?", (file,))


def store_reading(book: Book, file: str, notices: list[Notice], replace: bool) -> list[Mention]:
    """Runs inside a transaction, and gives the mentions to pass to `relink`."""
    before = {notice for (notice,) in book.db.execute("SELECT notice FROM contents WHERE file = ?", (file,))}
    book.db.execute("DELETE FROM contents WHERE file = ?", (file,))
    touched = []
    for notice in notices:
        notice_id = notice.source.sha256
        before.discard(notice_id)
        book.db.execute("INSERT OR IGNORE INTO contents VALUES (?, ?)", (file, notice_id))
        stored = book.db.execute("SELECT status FROM notices WHERE id = ?", (notice_id,)).fetchone()
        if replace or stored is None or stored[0] == "unreadable":
            touched += store_notice(book, notice)
    for gone in before:
        if not book.db.execute("SELECT 1 FROM contents WHERE notice = ?", (gone,)).fetchone():
            book.db.execute("DELETE FROM notices WHERE id = ?", (gone,))
            touched += replace_mentions(book, gone, [])
    return touched


def store_notice(book: Book, parsed: Notice) -> list[Mention]:
    """Stores the parser's notice, and beside it the notice as people's decisions leave it. Like `store_reading`."""
    notice_id = parsed.source.sha256
    reviews = book.reviews_of(notice_id)
    notice = apply_reviews(parsed, reviews, book.rule_dirs)
    rejected = is_rejected(reviews)
    waiting = notice.status in ("review", "unreadable") and not rejected
    reviewed = notice.to_json() if reviews else None
    book.db.execute(
        """INSERT INTO notices VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7) ON CONFLICT (id) DO UPDATE
           SET name = ?2, status = ?3, venue = ?4, waiting = ?5, parsed = ?6, reviewed = ?7""",
        (notice_id, notice.source.name, notice.status, notice.venue, waiting, parsed.to_json(), reviewed),
    )
    return replace_mentions(book, notice_id, [] if rejected else mentions_of(notice_id, notice))
