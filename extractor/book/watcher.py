"""Empties the drop folder into the book: read, commit, and only then move."""

import hashlib
import time
from collections import Counter, deque
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from extractor.book.book import Arrival, Book
from extractor.book.handoff import HandOff, HandOffLog
from extractor.book.inbox import Filed, Inbox, Outcome, signature_of
from extractor.book.records import BookEvent
from extractor.book.store import BookError, naming_errors, transaction
from extractor.model import DEFAULT_LIMITS, Notice, RuleFileError

Parse = Callable[[bytes, str], list[Notice]]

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
    filed: Filed
    arrival: Arrival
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
        still = self.inbox.still_files()
        untried = any(path not in self._retries for path in still)
        waited = all(time.monotonic() - seen.since > patience for seen in self.inbox.sightings.values())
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
        for folder in sorted(self.inbox.subfolders):
            self._say_once(f"{folder.name}: a folder; only the files directly in the inbox are read")
        self._retries = {path: retry for path, retry in self._retries.items() if path in self.inbox.sightings}
        queue = deque(path for path in still if self._retries.get(path, (0, 0))[0] <= time.monotonic())
        while queue and not self.stopping:
            self.log.backlog(len(queue))
            batch = self._read_batch(queue)
            started = time.monotonic()
            stored = self._store(batch)
            self._store_seconds = time.monotonic() - started
            for taken in stored:
                self._file_away(taken)
        self.log.backlog(0)

    def _take_back(self, path: Path, filed: Filed) -> None:
        self.book.forget_unreadable(filed.sha256)
        try:
            with transaction(self.book.db):
                self.inbox.take_back(path)
        except OSError as error:
            self._say_once(f"{path.parent.name}/{path.name}: changed, but cannot be taken back: {error.strerror}")
        else:
            self.log.note(f"{path.parent.name}/{path.name}: changed since it was read, so it will be read again")

    def _read_batch(self, queue: deque[Path]) -> list[_Taken]:
        batch: list[_Taken] = []
        size, due = 0, time.monotonic() + max(_BATCH_SECONDS, 2 * self._store_seconds)
        while queue and not self.stopping and size < _BATCH_BYTES and time.monotonic() < due:
            if taken := self._read(queue.popleft(), batch):
                batch.append(taken)
                size += len(taken.arrival.data)
        return [taken for taken in batch if signature_of(taken.path) == taken.filed.signature]

    def _read(self, path: Path, batch: list[_Taken]) -> _Taken | None:
        signature = self.inbox.sightings[path].signature
        try:
            with path.open("rb") as file:
                data = file.read(self.settings.max_bytes + 1)
        except FileNotFoundError:
            # Another watcher was quicker.
            return None
        except OSError as error:
            self._retry_later(path, f"cannot be read yet: {error.strerror}")
            return None
        sha256, name = hashlib.sha256(data).hexdigest(), path.name.encode("utf-8", "replace").decode()
        known = self.book.notices_in(sha256) or next(
            (it.arrival.notices for it in batch if it.filed.sha256 == sha256), []
        )
        # What could not be read may be readable now, with Tesseract installed or a limit raised.
        seen_before = bool(known) and _outcome(known) != "failed"
        notices = known if seen_before else self.parse(data, name)
        if self.stopping and _outcome(notices) == "failed":
            # The signal may have reached the reading process too, which is no fault of the file.
            return None
        return _Taken(path, Filed(signature, sha256), Arrival(name, data, notices), seen_before)

    def _store(self, batch: list[_Taken]) -> list[_Taken]:
        try:
            # Only the start of an oversized file was read, and that is not worth keeping.
            self.book.add(it.arrival for it in batch if len(it.arrival.data) <= self.settings.max_bytes)
        except (BookError, RuleFileError):
            raise
        except Exception as error:
            if len(batch) > 1:
                return [stored for taken in batch for stored in self._store([taken])]
            self._move(batch[0], "failed", [f"a fault in circulars kept it out of the book ({error!r})"], [])
            return []
        return batch

    def _file_away(self, taken: _Taken) -> None:
        notices = self.book.notices_in(taken.filed.sha256) or taken.arrival.notices
        reasons = [it.message for notice in notices for it in notice.findings if it.severity == "error"]
        self._move(taken, _outcome(notices), reasons, notices)

    def _move(self, taken: _Taken, outcome: Outcome, reasons: list[str], notices: list[Notice]) -> None:
        try:
            # The book's lock keeps a second watcher from choosing the same name at the same moment.
            with transaction(self.book.db):
                if signature_of(taken.path) != taken.filed.signature:
                    return
                target = self.inbox.file_away(taken.path, outcome, taken.filed, reasons)
        except OSError as error:
            self._retry_later(taken.path, f"cannot be moved to {outcome}/ yet: {error.strerror}")
            return
        events = {event.id: event for notice in notices for event in self.book.events_of(notice.source.sha256)}
        self.tally[outcome] += 1
        self.log.filed(Filing(taken.arrival.name, outcome, target, reasons, list(events.values()), taken.seen_before))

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


def _outcome(notices: list[Notice]) -> Outcome:
    """A mail goes where its worst part does."""
    statuses = {notice.status for notice in notices}
    return "failed" if "unreadable" in statuses else "review" if "review" in statuses else "done"
