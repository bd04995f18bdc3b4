"""Reads every stored file again, and says what that changes. Nothing is kept unless asked."""

import json
from collections.abc import Callable, Iterator
from typing import Any, Literal

from extractor.book.book import Book
from extractor.book.intake import File, Parse, store_notice, store_reading
from extractor.book.mentions import short_id
from extractor.book.relinking import relink
from extractor.book.store import transaction
from extractor.model import Notice
from extractor.model.base import Value

_PROVENANCE = {"source", "evidence", "findings"}


class Difference(Value):
    field: str
    old: Any
    new: Any


class Alteration(Value):
    """A notice or an event that comes, goes or changes."""

    kind: Literal["notice", "event"]
    id: str
    name: str
    change: Literal["added", "removed", "changed"]
    differences: list[Difference]


class Reparsed(Value):
    files: int
    alterations: list[Alteration]
    # Why each of these files, read before, could not be read now. Its earlier reading is kept.
    failures: list[str]


def reparse(book: Book, parse: Parse, apply: bool, progress: Callable[[int], None]) -> Reparsed:
    """The preview does all that applying does, and then undoes it. `progress` is told how many files are left."""
    files = [file for (file,) in book.db.execute("SELECT sha256 FROM files ORDER BY rowid")]
    changed: dict[str, list[Notice]] = {}
    failures = []
    for done, (file, notices) in enumerate(parse(_stored_files(book, files))):
        progress(len(files) - done)
        stored = {it.source.sha256: book.parsed(it.source.sha256) for it in book.notices_in(file.sha256)}
        # An attachment keeps the name under which it first came.
        notices = [it.model_copy(update={"source": stored.get(it.source.sha256, it).source}) for it in notices]
        if failure := _new_failure(notices, stored):
            failures.append(failure)
        elif {it.source.sha256: it for it in notices} != stored:
            changed[file.sha256] = notices
    progress(0)
    with transaction(book.db, keep=apply):
        _remember_state(book)
        _rebuild(book, changed)
        alterations = [*_altered_notices(book), *_altered_events(book)]
        for table in ("old_notices", "old_events"):
            book.db.execute(f"DROP TABLE temp.{table}")
    return Reparsed(files=len(files), alterations=alterations, failures=failures)


def _stored_files(book: Book, files: list[str]) -> Iterator[File]:
    for file in files:
        for name, data in book.db.execute("SELECT name, data FROM files WHERE sha256 = ?", (file,)).fetchall():
            yield File(name, data)


def _new_failure(notices: list[Notice], stored: dict[str, Notice]) -> str | None:
    was_read = any(it.status != "unreadable" for it in stored.values())
    for notice in notices:
        before = stored.get(notice.source.sha256)
        if notice.status == "unreadable" and (before.status != "unreadable" if before else was_read):
            return notice.findings[0].message
    return None


def _rebuild(book: Book, changed: dict[str, list[Notice]]) -> None:
    """Unchanged notices are merged again too, since new conventions or a new release may change their events."""
    for (notice_id,) in book.db.execute("SELECT id FROM notices").fetchall():
        store_notice(book, book.parsed(notice_id))
    for file, notices in changed.items():
        # A watcher may have dropped the file meanwhile.
        if book.notices_in(file):
            store_reading(book, file, notices, replace=True)
    relink(book, [])


def _remember_state(book: Book) -> None:
    for table, column in (("notices", "coalesce(reviewed, parsed)"), ("events", "record")):
        book.db.execute(f"CREATE TEMP TABLE old_{table} (id TEXT PRIMARY KEY, text TEXT)")
        book.db.execute(f"INSERT INTO old_{table} SELECT id, {column} FROM {table}")


def _changed_rows(book: Book, table: str, column: str) -> Iterator[tuple[str, Any, Any]]:
    query = f"""SELECT id, text, {column} FROM {table} LEFT JOIN old_{table} USING (id) WHERE text IS NOT {column}
                UNION ALL SELECT id, text, NULL FROM old_{table} WHERE id NOT IN (SELECT id FROM {table}) ORDER BY 1"""
    for row_id, old, new in book.db.execute(query).fetchall():
        yield short_id(row_id), old and json.loads(old), new and json.loads(new)


def _altered_notices(book: Book) -> Iterator[Alteration]:
    for notice_id, old, new in _changed_rows(book, "notices", "coalesce(reviewed, parsed)"):
        yield from _alteration("notice", notice_id, (new or old)["source"]["name"], old, new)


def _altered_events(book: Book) -> Iterator[Alteration]:
    for event_id, old, new in _changed_rows(book, "events", "record"):
        for record in filter(None, (old, new)):
            record["notices"] = ", ".join(source["name"] for source in record.pop("sources"))
            # What a venue has of its own shows in its notices.
            record["venues"] = {str(it["venue"]): {"state": it["state"]} for it in record["venues"]}
            del record["history"]
        latest = new or old
        yield from _alteration("event", event_id, f"{latest['company']} {latest['type']}", old, new)


def _alteration(kind: Literal["notice", "event"], row_id: str, name: str, old: Any, new: Any) -> Iterator[Alteration]:
    """Nothing where only the evidence or the wording of a finding has changed."""
    if not (old and new):
        yield Alteration(kind=kind, id=row_id, name=name, change="added" if new else "removed", differences=[])
    elif differences := list(_differences("", _substance(old), _substance(new))):
        yield Alteration(kind=kind, id=row_id, name=name, change="changed", differences=differences)


def _substance(fields: dict[str, Any]) -> dict[str, Any]:
    doubts = sorted({finding["code"] for finding in fields["findings"] if finding["severity"] != "info"})
    return {key: value for key, value in fields.items() if key not in _PROVENANCE} | {"findings": doubts}


def _differences(path: str, old: Any, new: Any) -> Iterator[Difference]:
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new) and old and isinstance(old[0], dict):
        old, new = dict(enumerate(old)), dict(enumerate(new))
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from _differences(f"{path}.{key}".lstrip("."), old.get(key), new.get(key))
    elif old != new and (old or new):
        yield Difference(field=path, old=old, new=new)
