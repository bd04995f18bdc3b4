"""Hands each ready event to the engine: one adjusted CSV for each venue and version of the terms."""

import os
import re
import unicodedata
import uuid
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, Protocol, TextIO

from extractor.book.book import Book
from extractor.book.inbox import signature_of, write_atomically
from extractor.book.store import now, transaction
from extractor.model import CircularsError, Notice

# Writes the series file, adjusted for the notice, as CSV.
WriteAdjusted = Callable[[Notice, Path, TextIO], None]
WITHDRAWN_SUFFIX = ".withdrawn.txt"

_READY = "SELECT ready_digest FROM venue_terms WHERE ready_digest NOT NULL"
_CURRENT = "SELECT digest FROM handoffs WHERE current"


class HandOffLog(Protocol):
    def note(self, message: str) -> None: ...
    def problem(self, message: str) -> None: ...


class _Written(NamedTuple):
    id: int
    digest: str
    version: int
    file: str


@dataclass
class HandOff:
    series: Path
    folder: Path
    write: WriteAdjusted
    # The versions that the engine refused. They are tried again when the series file changes.
    refused: set[str] = field(default_factory=set)
    _series_seen: object = None
    _book_seen: object = None

    def catch_up(self, book: Book, log: HandOffLog, stopping: Callable[[], bool]) -> None:
        series = signature_of(self.series)
        if series != self._series_seen:
            self._series_seen, self._book_seen = series, None
            self.refused.clear()
        state = (book.db.execute("PRAGMA data_version").fetchone(), book.db.total_changes)
        if state == self._book_seen:
            return
        self.folder.mkdir(parents=True, exist_ok=True)
        pending = f"{_READY} AND ready_digest NOT IN ({_CURRENT})"
        for digest in dict.fromkeys(digest for (digest,) in book.db.execute(pending).fetchall()):
            if stopping():
                return
            if digest not in self.refused:
                self._hand_over(book, digest, log)
        self._withdraw_stale(book, log)
        self._book_seen = state

    def _hand_over(self, book: Book, digest: str, log: HandOffLog) -> None:
        query = "SELECT event, notice FROM venue_terms WHERE ready_digest = ? ORDER BY event"
        if not (row := book.db.execute(query, (digest,)).fetchone()):
            return
        event_id, notice = row[0], Notice.model_validate_json(row[1])
        last = _last_written(book, event_id, notice.venue)
        if last and last.digest == digest:
            self._reinstate(book, last, log)
            return
        version = last.version + 1 if last else 1
        name = _file_name(notice, version, digest)
        partial = self.folder / f".{name}.{uuid.uuid4().hex[:8]}.tmp"
        try:
            self._write(notice, partial)
            with transaction(book.db):
                # Another watcher may have done it meanwhile, or a correction may have come.
                if (
                    _last_written(book, event_id, notice.venue) != last
                    or not book.db.execute(query, (digest,)).fetchone()
                ):
                    return
                if not (self.folder / name).exists():
                    partial.rename(self.folder / name)
                book.db.execute("UPDATE handoffs SET current = 0 WHERE id = ?", (last and last.id,))
                record = (event_id, notice.venue, digest, version, name, now().isoformat())
                book.db.execute("INSERT INTO handoffs VALUES (NULL, ?, ?, ?, ?, ?, ?, 1)", record)
        except _Refused as error:
            self.refused.add(digest)
            log.problem(f"{name}: not written: {error}")
            return
        finally:
            partial.unlink(missing_ok=True)
        for leftover in self.folder.glob(f".{name}.*.tmp"):
            leftover.unlink(missing_ok=True)
        log.note(f"wrote {self.folder / name}" + (f", which replaces {last.file}" if last else ""))

    def _write(self, notice: Notice, partial: Path) -> None:
        with partial.open("w", encoding="utf-8", newline="") as file:
            try:
                self.write(notice, self.series, file)
            except CircularsError as error:
                raise _Refused(error) from None
            file.flush()
            os.fsync(file.fileno())
        if signature_of(self.series) != self._series_seen:
            raise _Refused(f"{self.series} changed while it was read")

    def _reinstate(self, book: Book, written: _Written, log: HandOffLog) -> None:
        with transaction(book.db):
            book.db.execute("UPDATE handoffs SET current = 1 WHERE id = ?", (written.id,))
            (self.folder / (written.file + WITHDRAWN_SUFFIX)).unlink(missing_ok=True)
        log.note(f"{written.file} holds again")

    def _withdraw_stale(self, book: Book, log: HandOffLog) -> None:
        """The file stays, since another system may have loaded it; a note beside it says that it no longer holds."""
        message = "its event is now cancelled, in doubt or changed; `circulars events` shows how it stands"
        with transaction(book.db):
            stale = f"SELECT id, file FROM handoffs WHERE current AND digest NOT IN ({_READY})"
            for handoff, file in book.db.execute(stale).fetchall():
                write_atomically(self.folder / (file + WITHDRAWN_SUFFIX), f"Do not use {file}: {message}.\n".encode())
                book.db.execute("UPDATE handoffs SET current = 0 WHERE id = ?", (handoff,))
                log.problem(f"{file} is withdrawn: {message}")


class _Refused(Exception):
    """The engine gave no whole result."""


def _last_written(book: Book, event_id: str, venue: str | None) -> _Written | None:
    query = """SELECT handoffs.id, digest, version, file FROM mentions JOIN handoffs ON mention = mentions.id
               WHERE event = ? AND venue IS ? ORDER BY handoffs.id DESC"""
    row = book.db.execute(query, (event_id, venue)).fetchone()
    return _Written(*row) if row else None


def _file_name(notice: Notice, version: int, digest: str) -> str:
    event = notice.events[0]
    parts = [str(event.ex_date), (event.company or event.isin or "")[:40], event.type, notice.venue or "no venue"]
    ascii_parts = (unicodedata.normalize("NFKD", part).encode("ascii", "ignore").decode().lower() for part in parts)
    slugs = ("-".join(re.findall(r"[a-z0-9]+", part.replace(".", ""))) for part in ascii_parts)
    return "_".join([*filter(None, slugs), f"v{version}", digest[:8]]) + ".csv"
