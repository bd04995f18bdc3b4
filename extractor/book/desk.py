"""The three things that a person can do with a doubt: approve, correct or reject. Each is recorded, none erased."""

import json
from typing import Any, Literal

from extractor.book.book import EVENT_SUBJECT, Book
from extractor.book.corrections import full_path, typed_value, with_value
from extractor.book.merging import DISPUTES
from extractor.book.queries import event_record, find_event, find_notice
from extractor.book.records import Review
from extractor.book.reviews import approval_scope, event_identities
from extractor.book.store import BookError, now, transaction


def approve(book: Book, notice_id: str, who: str, why: str) -> None:
    """The notice is right as it stands."""
    with transaction(book.db):
        found = find_notice(book, notice_id)
        notice = book.current(found)
        if notice.status == "unreadable":
            raise BookError(
                f"{notice.source.name} could not be read, so there is nothing to approve; reject it instead"
            )
        _decide(book, found, _review("approve", who, why, seen=approval_scope(notice)))


def correct(book: Book, notice_id: str, field: str, text: str, who: str, why: str) -> None:
    with transaction(book.db):
        found = find_notice(book, notice_id)
        notice = book.current(found)
        path = full_path(notice, field)
        value = typed_value(path, text)
        _, old = with_value(notice, path, value)
        change = {"field": path, "old": json.dumps(old), "value": json.dumps(value), "seen": event_identities(notice)}
        _decide(book, found, _review("correct", who, why, **change))


def reject(book: Book, notice_id: str, who: str, why: str) -> None:
    """The notice stays in the book, and counts for no event."""
    with transaction(book.db):
        _decide(book, find_notice(book, notice_id), _review("reject", who, why))


def approve_event(book: Book, event_id: str, who: str, why: str) -> None:
    """The notices do differ as the findings say, and each venue goes by its own."""
    with transaction(book.db):
        found = find_event(book, event_id)
        findings = event_record(book, found).findings
        disputes = [it.message for it in findings if it.severity == "error" and it.code in DISPUTES]
        if not disputes:
            raise BookError(f"the notices of event {event_id} are in no dispute, so there is nothing to approve")
        _record(book, EVENT_SUBJECT + found, _review("approve", who, why, seen=disputes))
        book.relink(book.mentions("id", found))


def _review(action: Literal["approve", "correct", "reject"], who: str, why: str, **details: Any) -> Review:
    if not (who.strip() and why.strip()):
        raise BookError("a decision needs a name and a reason: give --by and --why")
    return Review(action=action, who=who.strip(), when=now(), why=why.strip(), **details)


def _decide(book: Book, notice_id: str, review: Review) -> None:
    _record(book, notice_id, review)
    book.relink(book.store_notice(book.parsed(notice_id)))


def _record(book: Book, subject: str, review: Review) -> None:
    book.db.execute("INSERT INTO reviews (subject, review) VALUES (?, ?)", (subject, review.model_dump_json()))
