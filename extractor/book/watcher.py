"""Empties the drop folder into the book: read, commit, and only then move."""

import time
from collections import Counter, deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from extractor.book.book import Book
from extractor.book.handoff import HandOff, HandOffLog
from extractor.book.inbox import Filed, Inbox, Outcome, Signature, signature_of
from extractor.book.intake import File, Parse, Reading, add, forget_false_start
from extractor.book.merging import disputes
from extractor.book.records import BookEvent
from extractor.book.store import BookError, naming_errors, transaction
from extractor.model import DEFAULT_LIMITS, Notice, RuleFileError

# Files are committed in batches, which spreads the cost of a commit and of relinking a crowded event.
_BATCH_SECONDS = 0.25
_BATCH_BYTES = 20_000_000
_RETRY_SECONDS = 1.0
_LONGEST_RETRY_SECONDS = 60.0
_NAP_SECONDS = 0.1


@dataclass(frozen=True)
class Filing:
    name: str
    outcome: Outcome
    path: Path
    reasons: list[str]
    events: list[BookEvent]
    seen_before: bool


class Log(HandOffLog, Protocol):
    def backlog(self, files: int) -> None: ...
    def filed(self, filing: Filing) -> None: ...


@dataclass(frozen=True)
class Settings:
    poll_seconds: float = 1.0
    # How long a single drain waits for a file that stays busy.
    patience_seconds: float = 30.0
    max_bytes: int = DEFAULT_LIMITS.max_bytes


@dataclass(frozen=True)
class _Taken:
    path: Path
    signature: Signature
    file: File
    seen_before: bool


@dataclass
class Watcher:
    book: Book
    inbox: Inbox
    parse: Parse
    log: Log
    settings: Settings = field(default_factory=Settings)
    hand_off: HandOff | None = None
    # Set from a signal handler; the file in hand is finished first.
    stopping: bool = False
    # Files by outcome, with those `left` in the inbox.
    tally: Counter[str] = field(default_factory=Counter)
    # Whether a file has put an event's notices in dispute.
    disputed: bool = False
    _retries: dict[Path, tuple[float, float]] = field(default_factory=dict)
    _said: set[str] = field(default_factory=set)
    _store_seconds: float = 0.0

    def drain(self) -> None:
        """Works until the folder is empty, or holds only files that have stayed busy beyond our patience."""
        while not self.stopping:
            self.step()
            patience = self.inbox.settle_seconds + self.settings.patience_seconds
            if self._is_idle(patience):
                break
            self._nap(min(self.settings.poll_seconds, self.inbox.settle_seconds / 4))
        if self.stopping:
            return
        for path in sorted(self.inbox.sightings):
            self.tally["left"] += 1
            self.log.problem(f"{path.name}: still busy, so left in the inbox")
        if self.hand_off:
            self.hand_off.catch_up(self.book, self.log, lambda: self.stopping)

    def _is_idle(self, patience: float) -> bool:
        looked_at = time.monotonic()
        untried = any(path not in self._retries for path in self.inbox.still_files())
        waited = all(looked_at - seen.since > patience for seen in self.inbox.sightings.values())
        return waited and not untried

    def watch(self) -> None:
        """Works until told to stop. A share that drops out or a disk that fills up is waited for."""
        while not self.stopping:
            pause = self.settings.poll_seconds
            try:
                with naming_errors(self.book.path):
                    self.step()
                    if self.hand_off:
                        self.hand_off.catch_up(self.book, self.log, lambda: self.stopping)
            except (BookError, OSError) as error:
                self.log.problem(f"{error}; nothing is lost, trying again in a minute")
                pause = max(pause, _LONGEST_RETRY_SECONDS)
            self._nap(pause)

    def step(self) -> None:
        """One look at the folder, and all the work that it shows."""
        for path, filed in self.inbox.changed_since_filing().items():
            self._take_back(path, filed)
        still = self.inbox.still_files()
        for path in sorted(self.inbox.passed_over):
            self._say_once(f"{path.name}: not read; only plain files directly in the inbox are")
        self._retries = {path: retry for path, retry in self._retries.items() if path in self.inbox.sightings}
        queue = deque(path for path in still if self._retries.get(path, (0, 0))[0] <= time.monotonic())
        while queue and not self.stopping:
            self.log.backlog(len(queue))
            batch: list[_Taken] = []
            readings = {file.sha256: notices for file, notices in self.parse(self._unread_files(queue, batch))}
            self._store_and_file(batch, readings)
        self.log.backlog(0)

    def _take_back(self, path: Path, filed: Filed) -> None:
        name = f"{path.parent.name}/{path.name}"
        try:
            forget_false_start(self.book, filed.sha256, self._bytes_of(path))
            with transaction(self.book.db):
                self.inbox.take_back(path)
        except OSError as error:
            self._say_once(f"{name}: changed, but cannot be taken back: {error.strerror}")
        else:
            self.log.note(f"{name}: changed since it was read, so it will be read again")

    def _unread_files(self, queue: deque[Path], batch: list[_Taken]) -> Iterator[File]:
        """Moves files from the queue to the batch until that is full, and gives those that need parsing."""
        size, due = 0, time.monotonic() + max(_BATCH_SECONDS, 2 * self._store_seconds)
        given: set[str] = set()
        while queue and not self.stopping and size < _BATCH_BYTES and time.monotonic() < due:
            if taken := self._take(queue.popleft(), given):
                batch.append(taken)
                size += len(taken.file.data)
                if not taken.seen_before:
                    given.add(taken.file.sha256)
                    yield taken.file

    def _take(self, path: Path, in_batch: set[str]) -> _Taken | None:
        try:
            file = File(path.name.encode("utf-8", "replace").decode(), self._bytes_of(path))
        except FileNotFoundError:
            # Another watcher was quicker.
            return None
        except OSError as error:
            self._retry_later(path, f"cannot be read yet: {error.strerror}")
            return None
        known = self.book.notices_in(file.sha256)
        # What could not be read may be readable now, with Tesseract installed or a limit raised.
        seen_before = file.sha256 in in_batch or (bool(known) and _outcome(known) != "failed")
        return _Taken(path, self.inbox.sightings[path].signature, file, seen_before)

    def _bytes_of(self, path: Path) -> bytes:
        with path.open("rb") as file:
            return file.read(self.settings.max_bytes + 1)

    def _store_and_file(self, batch: list[_Taken], readings: dict[str, list[Notice]]) -> None:
        # A signal to stop may have reached a reading process too, which is no fault of the file.
        cut_short = {file for file, notices in readings.items() if self.stopping and _outcome(notices) == "failed"}
        batch = [it for it in batch if it.file.sha256 not in cut_short and signature_of(it.path) == it.signature]
        # Only the start of an oversized file was read, and that is not worth keeping.
        whole = [it.file for it in batch if len(it.file.data) <= self.settings.max_bytes]
        started = time.monotonic()
        faults = self._store([(file, readings[file.sha256]) for file in whole if file.sha256 in readings])
        self._store_seconds = time.monotonic() - started
        for taken in batch:
            if fault := faults.get(taken.file.sha256):
                self._file_away(taken, "failed", [fault], [])
            elif notices := self.book.notices_in(taken.file.sha256) or readings.get(taken.file.sha256):
                self._file_away(taken, _outcome(notices), _reasons(notices), notices)

    def _store(self, readings: list[Reading]) -> dict[str, str]:
        """Gives, by sha256, why a file could not be stored. Trouble with the book itself is raised."""
        try:
            add(self.book, readings)
        except (BookError, RuleFileError):
            raise
        except Exception as error:
            if len(readings) == 1:
                return {readings[0][0].sha256: f"a fault in circulars kept it out of the book ({error!r})"}
            return {file: fault for reading in readings for file, fault in self._store([reading]).items()}
        return {}

    def _file_away(self, taken: _Taken, outcome: Outcome, reasons: list[str], notices: list[Notice]) -> None:
        try:
            # The book's lock keeps a second watcher from choosing the same name at the same moment.
            with transaction(self.book.db):
                if signature_of(taken.path) != taken.signature:
                    return
                target = self.inbox.file_away(taken.path, outcome, Filed(taken.signature, taken.file.sha256), reasons)
        except OSError as error:
            self._retry_later(taken.path, f"cannot be moved to {outcome}/ yet: {error.strerror}")
            return
        events = {event.id: event for notice in notices for event in self.book.events_of(notice.source.sha256)}
        self.tally[outcome] += 1
        self.disputed |= any(map(disputes, events.values()))
        seen_before = taken.seen_before and outcome != "failed"
        self.log.filed(Filing(taken.file.name, outcome, target, reasons, list(events.values()), seen_before))

    def _retry_later(self, path: Path, why: str) -> None:
        if path not in self._retries:
            self.log.problem(f"{path.name}: {why}; will try again")
        pause = min(2 * self._retries[path][1], _LONGEST_RETRY_SECONDS) if path in self._retries else _RETRY_SECONDS
        self._retries[path] = (time.monotonic() + pause, pause)

    def _say_once(self, message: str) -> None:
        if message not in self._said:
            self._said.add(message)
            self.log.problem(message)

    def _nap(self, seconds: float) -> None:
        end = time.monotonic() + seconds
        while not self.stopping and (left := end - time.monotonic()) > 0:
            time.sleep(min(left, _NAP_SECONDS))


def _reasons(notices: list[Notice]) -> list[str]:
    held = (notice for notice in notices if notice.status in ("review", "unreadable"))
    return [finding.message for notice in held for finding in notice.findings if finding.severity == "error"]


def _outcome(notices: list[Notice]) -> Outcome:
    """A mail goes where its worst part does."""
    statuses = {notice.status for notice in notices}
    return "failed" if "unreadable" in statuses else "review" if "review" in statuses else "done"
