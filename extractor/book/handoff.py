"""Hands each ready event to the engine: one adjusted CSV for each venue and version of the terms."""

import csv
import hashlib
import os
import re
import unicodedata
import uuid
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import compress
from pathlib import Path
from typing import NamedTuple, Protocol, TextIO

from extractor.adjusting import Request, Run, open_series
from extractor.book.book import Book
from extractor.book.inbox import signature_of, write_atomically
from extractor.book.store import now, transaction
from extractor.model import CircularsError, Notice

WITHDRAWN_SUFFIX = ".withdrawn.txt"
# These columns name the latest notice, and so change when no figure does.
_WORDING = ("reason", "adjusted_for")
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
    figures: str


class _Refused(Exception):
    """The engine gave no whole result."""


@dataclass
class HandOff:
    series: Path
    folder: Path
    write_csv: Callable[[Run, TextIO], None]
    # The versions that the engine refused. They are tried again when the series file changes.
    refused: set[str] = field(default_factory=set)
    # Whether a file was written with rows that a person must decide about.
    undecided: bool = False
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
            run, figures = self._write(book, notice, partial)
            with transaction(book.db):
                # Another watcher may have done it meanwhile, or a correction may have come.
                if _last_written(book, event_id, notice.venue) != last or not _ready_terms(book, digest):
                    return
                if last and last.figures == figures:
                    self._keep(book, last, digest, log)
                    return
                # It is there already if a crash came between the rename and the commit.
                if not (self.folder / name).exists():
                    partial.rename(self.folder / name)
                    _sync_folder(self.folder)
                (self.folder / (name + WITHDRAWN_SUFFIX)).unlink(missing_ok=True)
                if last:
                    self._withdraw(book, last.id, last.file, f"{name} replaces it")
                record = (event_id, notice.venue, digest, version, name, figures, now().isoformat())
                book.db.execute("INSERT INTO handoffs VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, 1)", record)
        except _Refused as error:
            self.refused.add(digest)
            log.problem(f"{name}: not written: {error}")
            return
        finally:
            partial.unlink(missing_ok=True)
        for leftover in self.folder.glob(f".{name}.*.tmp"):
            leftover.unlink(missing_ok=True)
        self._report(name, notice, run, log)

    def _write(self, book: Book, notice: Notice, partial: Path) -> tuple[Run, str]:
        try:
            table = open_series(self.series, rule_dirs=book.rule_dirs)
            run = Run([notice], table, Request(rule_dirs=book.rule_dirs))
            with partial.open("w", encoding="utf-8", newline="") as file:
                self.write_csv(run, file)
                file.flush()
                os.fsync(file.fileno())
            figures = _digest_of_figures(notice, partial)
        except OSError:
            raise
        except Exception as error:
            # One event must not stop the others, whatever it does to the engine.
            raise _Refused(
                error if isinstance(error, CircularsError) else f"a fault in circulars ({error!r})"
            ) from None
        if signature_of(self.series) != self._series_seen:
            raise _Refused(f"{self.series} changed while it was read")
        return run, figures

    def _report(self, name: str, notice: Notice, run: Run, log: HandOffLog) -> None:
        counts = ", ".join(f"{count:,} {action.replace('_', ' ')}" for action, count in run.counts.items() if count)
        borrowed = [finding.message for finding in notice.findings if finding.code == "borrowed_term"]
        log.note("; ".join([f"wrote {self.folder / name}: {counts or 'no rows'}", *borrowed, *run.notes]))
        if row := run.first_undecided:
            self.undecided = True
            log.problem(f"{name}: {run.undecided:,} left for a person to decide; line {row.line}: {row.reason}")

    def _keep(self, book: Book, written: _Written, digest: str, log: HandOffLog) -> None:
        """The terms are back to what they were, or have changed in nothing that moves a figure."""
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


def _digest_of_figures(notice: Notice, path: Path) -> str:
    digest = hashlib.sha256(str(notice.events[0].ex_date).encode())
    with path.open(encoding="utf-8", newline="") as file:
        rows = csv.reader(file)
        kept = [name not in _WORDING for name in next(rows)]
        for row in rows:
            digest.update(repr(list(compress(row, kept))).encode())
    return digest.hexdigest()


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
    query = """SELECT handoffs.id, digest, version, file, figures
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
