"""The SQLite file: its schema, its migrations and its transactions."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from extractor.model import CircularsError

_APPLICATION_ID = int.from_bytes(b"CIRC")
_LOCK_WAIT_SECONDS = 120

# Step N takes a book from version N to N + 1. A released step never changes: add another.
MIGRATIONS = [
    """
    CREATE TABLE files (sha256 TEXT PRIMARY KEY, name TEXT NOT NULL, received_at TEXT NOT NULL, data BLOB NOT NULL);
    CREATE TABLE notices (
        id TEXT PRIMARY KEY, name TEXT NOT NULL, status TEXT NOT NULL, venue TEXT, waiting INTEGER NOT NULL,
        parsed TEXT NOT NULL, reviewed TEXT);
    CREATE INDEX notices_waiting ON notices (id) WHERE waiting;
    CREATE TABLE contents (file TEXT NOT NULL, notice TEXT NOT NULL, PRIMARY KEY (file, notice));
    CREATE INDEX contents_notice ON contents (notice);
    CREATE TABLE reviews (id INTEGER PRIMARY KEY, subject TEXT NOT NULL, review TEXT NOT NULL);
    CREATE INDEX reviews_subject ON reviews (subject);
    CREATE TABLE mentions (id TEXT PRIMARY KEY, notice TEXT NOT NULL, event TEXT, facts TEXT NOT NULL);
    CREATE INDEX mentions_notice ON mentions (notice);
    CREATE INDEX mentions_event ON mentions (event);
    CREATE TABLE link_keys (
        key TEXT NOT NULL, day INTEGER NOT NULL, mention TEXT NOT NULL, PRIMARY KEY (key, day, mention)) WITHOUT ROWID;
    CREATE TABLE events (id TEXT PRIMARY KEY, ex_date TEXT, disputed INTEGER NOT NULL, record TEXT NOT NULL);
    CREATE INDEX events_ex_date ON events (ex_date);
    CREATE INDEX events_disputed ON events (id) WHERE disputed;
    CREATE TABLE venue_terms (event TEXT NOT NULL, venue TEXT, ready_digest TEXT, notice TEXT NOT NULL);
    CREATE INDEX venue_terms_event ON venue_terms (event);
    CREATE INDEX venue_terms_ready ON venue_terms (ready_digest, event, venue) WHERE ready_digest IS NOT NULL;
    CREATE TABLE handoffs (
        id INTEGER PRIMARY KEY, mention TEXT NOT NULL, venue TEXT, digest TEXT NOT NULL, version INTEGER NOT NULL,
        file TEXT NOT NULL, figures TEXT NOT NULL, written_at TEXT NOT NULL, current INTEGER NOT NULL);
    CREATE INDEX handoffs_mention ON handoffs (mention);
    CREATE INDEX handoffs_current ON handoffs (digest) WHERE current
    """
]


class BookError(CircularsError):
    """The book cannot be opened, read or written."""


def now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


def connect(path: Path, create: bool) -> sqlite3.Connection:
    """Opens the book at the current schema version."""
    if create:
        path.parent.mkdir(parents=True, exist_ok=True)
    elif not path.exists():
        raise BookError(f"{path}: no such book; `circulars watch` makes one")
    with naming_errors(path):
        db = sqlite3.connect(path, timeout=_LOCK_WAIT_SECONDS, isolation_level=None)
        try:
            # A file leaves the inbox on the strength of a commit, so a commit must outlast a power cut.
            db.execute("PRAGMA synchronous = FULL")
            if _version(db, path) < len(MIGRATIONS):
                _migrate(db, path)
        except BaseException:
            db.close()
            raise
    return db


def files_of(path: Path) -> list[Path]:
    """The book and the working files that SQLite keeps beside it."""
    return [path.with_name(path.name + suffix) for suffix in ("", "-wal", "-shm", "-journal")]


@contextmanager
def naming_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise BookError(f"{path}: {error}") from None


@contextmanager
def transaction(db: sqlite3.Connection, keep: bool = True) -> Iterator[None]:
    """All or nothing, and one writer at a time. Without `keep` it is a trial, undone at the end."""
    db.execute("BEGIN IMMEDIATE")
    try:
        yield
        if keep:
            db.commit()
    finally:
        db.rollback()


def _version(db: sqlite3.Connection, path: Path) -> int:
    owner, version, tables = db.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if tables and owner != _APPLICATION_ID:
        raise BookError(f"{path}: this database is not an event book")
    if version > len(MIGRATIONS):
        raise BookError(f"{path}: the book has schema version {version}, from a later release; upgrade circulars")
    return int(version)


def _migrate(db: sqlite3.Connection, path: Path) -> None:
    _use_write_ahead_log(db)
    with transaction(db):
        # Asked again under the lock, since another process may just have done the work.
        for step in MIGRATIONS[_version(db, path) :]:
            for statement in step.split(";"):
                db.execute(statement)
        db.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
        db.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")


def _use_write_ahead_log(db: sqlite3.Connection) -> None:
    """With it, a slow reader never holds up the watcher. SQLite does not wait for this one lock by itself."""
    deadline = time.monotonic() + _LOCK_WAIT_SECONDS
    while True:
        try:
            db.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
