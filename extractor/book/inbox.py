"""The drop folder itself: which files are still, and how one is moved without harm to another."""

import os
import re
import stat
import time
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Literal, NamedTuple

Outcome = Literal["done", "review", "failed"]
OUTCOMES: tuple[Outcome, ...] = ("done", "review", "failed")
REASON_SUFFIX = ".reason.txt"

_DOWNLOADING = (".part", ".partial", ".crdownload", ".download", ".filepart")
_TEMPORARY = (*_DOWNLOADING, ".tmp", ".temp", ".swp", ".swx", ".lock", "~", "thumbs.db", "desktop.ini")
_STAMP = re.compile(r"^sha256 (\w+), (\d+) bytes, modified (-?\d+)\n\Z", re.MULTILINE)
# Of the usual 255 bytes for a name, some are kept for a counter and the reason's suffix.
_LONGEST_NAME = 225
# A writer on another machine cannot be seen holding a file, so a filed one is watched for a while longer.
_AFTERCARE_SECONDS = 600


class Signature(NamedTuple):
    size: int
    modified: int


class Filed(NamedTuple):
    signature: Signature
    sha256: str


@dataclass(frozen=True)
class Sighting:
    signature: Signature
    since: float


def signature_of(path: Path) -> Signature | None:
    """None for what is gone, or is no plain file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return Signature(status.st_size, status.st_mtime_ns) if stat.S_ISREG(status.st_mode) else None


class Inbox:
    def __init__(self, folder: Path, settle_seconds: float, ours: Collection[Path] = ()) -> None:
        """`ours` are files that may lie in the folder and are no notices, such as the book."""
        self.folder = folder.resolve()
        self.settle_seconds = settle_seconds
        self.sightings: dict[Path, Sighting] = {}
        # Folders, links and the like. A link could lead anywhere on this machine, so none is followed.
        self.passed_over: set[Path] = set()
        self._ours = {path.resolve() for path in ours}
        self._failed: dict[Path, Filed | None] = {}
        self._recent: dict[Path, tuple[float, Filed]] = {}
        for outcome in OUTCOMES:
            (self.folder / outcome).mkdir(exist_ok=True)

    def still_files(self) -> list[Path]:
        """Looks again, and gives the files that have not changed for the settling time and that nobody is writing.

        Stillness is observed, never taken from a file's date, which a copy may set and a server's clock may skew.
        """
        seen_at, before = time.monotonic(), self.sightings
        self.sightings = {}
        for path, signature in self._listing():
            unchanged = path in before and before[path].signature == signature
            self.sightings[path] = before[path] if unchanged else Sighting(signature, time.monotonic())
        still = [path for path, seen in self.sightings.items() if max(0, seen_at - seen.since) >= self.settle_seconds]
        held = _open_for_writing(self.folder) if still else set()
        return sorted(path for path in still if path not in held)

    def _listing(self) -> Iterator[tuple[Path, Signature]]:
        names = {path.name for path in self.folder.iterdir()}
        for name in names.difference(OUTCOMES):
            path = self.folder / name
            if name.startswith((".", "~")) or name.lower().endswith(_TEMPORARY) or path in self._ours:
                continue
            if not os.path.islink(path) and (signature := signature_of(path)):  # noqa: PTH114 - it never raises
                # A browser leaves an empty file under the final name while it downloads.
                if signature.size or names.isdisjoint(name + suffix for suffix in _DOWNLOADING):
                    yield path, signature
            elif os.path.lexists(path):
                self.passed_over.add(path)

    def file_away(self, path: Path, outcome: Outcome, filed: Filed, reasons: list[str]) -> Path:
        """One rename, so that a crash leaves the file in exactly one place. Callers hold the book's write lock."""
        folder = self.folder / outcome
        folder.mkdir(exist_ok=True)
        stamp = f"sha256 {filed.sha256}, {filed.signature.size} bytes, modified {filed.signature.modified}"
        reason = "\n".join([*reasons, "", stamp, ""]).encode("utf-8", "replace") if reasons else None
        target = next(it for it in _names(folder, path.name) if _is_free(it, reason))
        if reason:
            write_atomically(_reason_path(target), reason)
        try:
            path.rename(target)
        except OSError:
            if reason:
                _reason_path(target).unlink(missing_ok=True)
            raise
        self.sightings.pop(path, None)
        self._failed.pop(target, None)
        self._recent[target] = (time.monotonic() + _AFTERCARE_SECONDS, filed)
        return target

    def changed_since_filing(self) -> dict[Path, Filed]:
        """The failed files, and those filed of late, that are no longer what was read."""
        self._recent = {path: entry for path, entry in self._recent.items() if entry[0] > time.monotonic()}
        failed = list((self.folder / "failed").glob("*" + REASON_SUFFIX))
        paths = (
            reason.with_name(reason.name.removesuffix(REASON_SUFFIX))
            for reason in failed
            if reason.name != REASON_SUFFIX
        )
        self._failed = {path: self._failed.get(path) or _stamp_of(path) for path in paths}
        watched = {path: filed for path, (_, filed) in self._recent.items()} | self._failed
        return {
            path: filed
            for path, filed in watched.items()
            if filed and signature_of(path) not in (None, filed.signature)
        }

    def take_back(self, path: Path) -> None:
        self._recent.pop(path, None)
        self._failed.pop(path, None)
        with suppress(FileNotFoundError):
            path.rename(next(it for it in _names(self.folder, path.name) if not os.path.lexists(it)))
            if _stamp_of(path):
                _reason_path(path).unlink()


def write_atomically(path: Path, data: bytes) -> None:
    partial = path.with_name(f".{path.name}.tmp")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _names(folder: Path, name: str) -> Iterator[Path]:
    """`a.pdf`, `a-2.pdf`, `a-3.pdf` and so on."""
    if len(os.fsencode(name)) > _LONGEST_NAME:
        name = os.fsencode(name)[: _LONGEST_NAME - 40].decode(errors="ignore") + Path(name).suffix[:10]
    first = folder / name
    yield first
    for number in count(2):
        yield folder / f"{first.stem}-{number}{first.suffix}"


def _is_free(target: Path, reason: bytes | None) -> bool:
    """A reason without its file is ours to reuse only if it is the one that a crash kept us from following up."""
    if os.path.lexists(target):
        return False
    return not (reason and os.path.lexists(_reason_path(target))) or _reason_path(target).read_bytes() == reason


def _reason_path(path: Path) -> Path:
    return path.with_name(path.name + REASON_SUFFIX)


def _stamp_of(path: Path) -> Filed | None:
    try:
        stamp = _STAMP.search(_reason_path(path).read_text("utf-8", "replace"))
    except OSError:
        return None
    return Filed(Signature(int(stamp[2]), int(stamp[3])), stamp[1]) if stamp else None


def _open_for_writing(folder: Path) -> set[Path]:
    """The folder's files that a process on this machine holds open for writing, as far as Linux lets us see."""
    held = set()
    for descriptors in _entries("/proc"):
        for link in _entries(f"{descriptors}/fd") if descriptors[-1].isdigit() else ():
            with suppress(OSError):
                if (target := Path(link).readlink()).parent == folder and os.lstat(link).st_mode & stat.S_IWUSR:
                    held.add(target)
    return held


def _entries(folder: str) -> list[str]:
    try:
        with os.scandir(folder) as entries:
            return [entry.path for entry in entries]
    except OSError:
        return []
