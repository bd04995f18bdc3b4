"""Hands each ready event to the engine: one adjusted CSV for each venue and version of the terms."""

import hashlib
import io
import os
import re
import unicodedata
import uuid
from collections.abc import Callable
from contextlib import suppress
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
    file_sha256: str


class _Refused(Exception):
    """The engine gave no whole result."""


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
        if not (ready := _ready_terms(book, digest)):
            return
        event_id, notice = ready
        last = _last_written(book, event_id, notice.venue)
        if last and last.digest == digest:
            with transaction(book.db):
                self._keep(book, last, digest, log)
            return
        version = last.version + 1 if last else 1
        name = _file_name(notice, version, digest)
        partial = self.folder / f".{name}.{uuid.uuid4().hex[:8]}.tmp"
        try:
            file_sha256 = self._write(notice, partial)
            with transaction(book.db):
                # Another watcher may have done it meanwhile, or a correction may have come.
                if _last_written(book, event_id, notice.venue) != last or not _ready_terms(book, digest):
                    return
                if last and last.file_sha256 == file_sha256:
                    self._keep(book, last, digest, log)
                    return
                # It is there already if a crash came between the rename and the commit.
                if not (self.folder / name).exists():
                    partial.rename(self.folder / name)
                    _sync_folder(self.folder)
                (self.folder / (name + WITHDRAWN_SUFFIX)).unlink(missing_ok=True)
                if last:
                    self._withdraw(book, last.id, last.file, f"{name} replaces it")
                record = (event_id, notice.venue, digest, version, name, file_sha256, now().isoformat())
                book.db.execute("INSERT INTO handoffs VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, 1)", record)
        except _Refused as error:
            self.refused.add(digest)
            log.problem(f"{name}: not written: {error}")
            return
        finally:
            partial.unlink(missing_ok=True)
        for leftover in self.folder.glob(f".{name}.*.tmp"):
            leftover.unlink(missing_ok=True)
        log.note(f"wrote {self.folder / name}" + (f", which replaces {last.file}" if last else ""))

    def _write(self, notice: Notice, partial: Path) -> str:
        with partial.open("w+b") as file, io.TextIOWrapper(file, encoding="utf-8", newline="") as text:
            try:
                self.write(notice, self.series, text)
            except CircularsError as error:
                raise _Refused(error) from None
            if signature_of(self.series) != self._series_seen:
                raise _Refused(f"{self.series} changed while it was read")
            text.flush()
            os.fsync(file.fileno())
            file.seek(0)
            return hashlib.file_digest(file, "sha256").hexdigest()

    def _keep(self, book: Book, written: _Written, digest: str, log: HandOffLog) -> None:
        """The terms are back to what they were, or have changed in nothing that shows in the file."""
        book.db.execute("UPDATE handoffs SET current = 1, digest = ? WHERE id = ?", (digest, written.id))
        note = self.folder / (written.file + WITHDRAWN_SUFFIX)
        if note.exists():
            note.unlink()
            log.note(f"{written.file} holds again")

    def _withdraw_stale(self, book: Book, log: HandOffLog) -> None:
        why = "its event is now cancelled, in doubt or changed; `circulars events` shows how it stands"
        with transaction(book.db):
            stale = f"SELECT id, file FROM handoffs WHERE current AND digest NOT IN ({_READY})"
            for handoff, file in book.db.execute(stale).fetchall():
                self._withdraw(book, handoff, file, why)
                log.problem(f"{file} is withdrawn: {why}")

    def _withdraw(self, book: Book, handoff: int, file: str, why: str) -> None:
        """The file stays, since another system may have loaded it; a note beside it says that it no longer holds."""
        write_atomically(self.folder / (file + WITHDRAWN_SUFFIX), f"Do not use {file}: {why}.\n".encode())
        book.db.execute("UPDATE handoffs SET current = 0 WHERE id = ?", (handoff,))


def _sync_folder(folder: Path) -> None:
    """The book is about to say that the file is there, so its name must outlast a power cut too."""
    # Windows and some shares cannot do this.
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _ready_terms(book: Book, digest: str) -> tuple[str, Notice] | None:
    query = "SELECT event, notice FROM venue_terms WHERE ready_digest = ? ORDER BY event"
    row = book.db.execute(query, (digest,)).fetchone()
    return (row[0], Notice.model_validate_json(row[1])) if row else None


def _last_written(book: Book, event_id: str, venue: str | None) -> _Written | None:
    query = """SELECT handoffs.id, digest, version, file, file_sha256
               FROM mentions JOIN handoffs ON mention = mentions.id
               WHERE event = ? AND venue IS ? ORDER BY handoffs.id DESC"""
    row = book.db.execute(query, (event_id, venue)).fetchone()
    return _Written(*row) if row else None


def _file_name(notice: Notice, version: int, digest: str) -> str:
    event = notice.events[0]
    parts = [str(event.ex_date), (event.company or event.isin or "")[:40], event.type, notice.venue or "no venue"]
    ascii_parts = (unicodedata.normalize("NFKD", part).encode("ascii", "ignore").decode().lower() for part in parts)
    slugs = ("-".join(re.findall(r"[a-z0-9]+", part.replace(".", ""))) for part in ascii_parts)
    return "_".join([*filter(None, slugs), f"v{version}", digest[:8]]) + ".csv"
