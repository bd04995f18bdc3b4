"""A reviewed notice as a labelled corpus case. The label holds only what a person has vouched for."""

import hashlib
import json
import re
from pathlib import Path
from typing import Any

from extractor.book.book import Book
from extractor.book.mentions import short_id
from extractor.book.queries import find_notice
from extractor.book.store import BookError
from extractor.book.values import put
from extractor.model import Notice
from extractor.read.mail import is_mail, mail_parts

_LABELLED = {"venue", "number", "issue_date", "languages", "references", "events"}
_GROUPS = ("terms", "decimals", "published")


def export_case(book: Book, notice_id: str, folder: Path) -> list[Path]:
    """Writes the notice's file and its label, and gives their paths."""
    found = find_notice(book, notice_id)
    notice = book.current(found)
    label = _label(notice)
    label["_labelled"] = [f"{it.action} by {it.who} on {it.when:%Y-%m-%d}: {it.why}" for it in book.reviews_of(found)]
    name, data = _own_file(book, notice)
    # A label covers every file that starts with its name, so the name has no dot and is this notice's alone.
    stem, suffix = (re.sub(r"[^\w-]+", "-", part).strip("-")[:80] for part in (Path(name).stem, Path(name).suffix))
    stem += f"-{short_id(found)}"
    source, label_path = folder / f"{stem}.{suffix or 'txt'}", folder / f"{stem}.expected.json"
    if label_path.exists():
        raise BookError(f"{label_path}: already there; remove it to export the case again")
    folder.mkdir(parents=True, exist_ok=True)
    source.write_bytes(data)
    label_path.write_text(json.dumps(label, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
    return [source, label_path]


def _label(notice: Notice) -> dict[str, Any]:
    """All of an approved notice; of any other, the corrected fields."""
    codes = [finding.code for finding in notice.findings]
    if "rejected" in codes:
        raise BookError(f"{notice.source.name} was rejected, so its values make no label")
    fields = notice.model_dump(mode="json", include=_LABELLED)
    for event in fields["events"]:
        del event["needs"]
    if "approved" in codes:
        return fields
    corrected = [it.field.split(".") for it in notice.findings if it.code == "corrected" and it.field]
    if not corrected:
        raise BookError(f"nobody has approved or corrected {notice.source.name}; `circulars draft` drafts a label")
    label: dict[str, Any] = {}
    for head, *steps in corrected:
        if head != "events" or not steps:
            label[head] = fields[head]
        elif int(steps[0]) < len(fields["events"]):
            events = label.setdefault("events", [{} for _ in fields["events"]])
            _copy(fields["events"][int(steps[0])], events[int(steps[0])], steps[1:])
    return label


def _copy(event: dict[str, Any], labelled: dict[str, Any], steps: list[str]) -> None:
    """A label cannot hold a part of a ratio or of a list, so the whole field goes in."""
    if not steps:
        labelled.update(event)
    elif steps[0] in _GROUPS and len(steps) > 1:
        put(labelled, ".".join(steps[:2]), event[steps[0]][steps[1]])
    else:
        labelled[steps[0]] = event[steps[0]]


def _own_file(book: Book, notice: Notice) -> tuple[str, bytes]:
    """Of a mail, the attachment alone."""
    name, data = book.source(notice.source.sha256)
    for part in mail_parts(data) if is_mail(data) else ():
        if part.file_name and hashlib.sha256(part.data).hexdigest() == notice.source.sha256:
            return part.file_name, part.data
    if len(book.notices_in(hashlib.sha256(data).hexdigest())) > 1:
        raise BookError(f"{name} holds several notices and a label fits one; save this one by itself")
    return name, data
