"""The three things that a person can do with a doubt: approve, correct or reject. Each is recorded, none erased.

Each function takes an id as a person would type it, and gives back the whole id of the notice concerned.
"""

import json
from typing import Any, Literal

from extractor.book.book import EVENT_SUBJECT, Book
from extractor.book.corrections import full_path, typed_value, with_value
from extractor.book.intake import store_notice
from extractor.book.mentions import short_id
from extractor.book.merging import disputes
from extractor.book.queries import find_event, find_notice
from extractor.book.records import Review
from extractor.book.relinking import relink
from extractor.book.reviews import approval_scope, event_identities
from extractor.book.store import BookError, now, transaction
from extractor.venues import load_venues


def approve(book: Book, notice_id: str, who: str, why: str) -> str:
    """The notice is right as it stands."""
    with transaction(book.db):
        found = find_notice(book, notice_id)
        notice = book.current(found)
        if notice.status == "unreadable":
            raise BookError(f"{notice.source.name} could not be read, so there is nothing to approve; reject it")
        return _decide(book, found, _review("approve", found, who, why, seen=approval_scope(notice)))


def correct(book: Book, notice_id: str, field: str, text: str, who: str, why: str) -> str:
    with transaction(book.db):
        found = find_notice(book, notice_id)
        notice = book.current(found)
        path = full_path(notice, field)
        value = typed_value(path, text)
        if path == "venue" and value not in (None, *load_venues(book.rule_dirs)):
            raise BookError(f"{text}: no such venue; the rules know {', '.join(load_venues(book.rule_dirs))}")
        _, old = with_value(notice, path, value)
        change = {"field": path, "old": json.dumps(old), "value": json.dumps(value), "seen": event_identities(notice)}
        return _decide(book, found, _review("correct", found, who, why, **change))


def reject(book: Book, notice_id: str, who: str, why: str) -> str:
    """The notice stays in the book, and counts for no event."""
    with transaction(book.db):
        found = find_notice(book, notice_id)
        return _decide(book, found, _review("reject", found, who, why))


def approve_event(book: Book, event_id: str, who: str, why: str) -> str:
    """The notices do differ as the findings say, and each venue goes by its own."""
    with transaction(book.db):
        found = find_event(book, event_id)
        # Approval would not say which of a venue's two values holds.
        open_disputes = disputes(book.event(found))
        if conflict := next((it for it in open_disputes if it.code == "notice_conflict"), None):
            raise BookError(f"event {event_id}: {conflict.message}; correct or reject the one that is wrong")
        if not open_disputes:
            raise BookError(f"the notices of event {event_id} are in no dispute, so there is nothing to approve")
        review = _review("approve", found, who, why, kind="event", seen=[it.message for it in open_disputes])
        _record(book, EVENT_SUBJECT + found, review)
        first_notice = found.partition("-")[0]
        relink(book, book.mentions_in(first_notice))
        return first_notice


def _review(action: Literal["approve", "correct", "reject"], on: str, who: str, why: str, **details: Any) -> Review:
    if not (who.strip() and why.strip()):
        raise BookError("a decision needs a name and a reason: give --by and --why")
    return Review(action=action, id=short_id(on), who=who.strip(), when=now(), why=why.strip(), **details)


def _decide(book: Book, notice_id: str, review: Review) -> str:
    _record(book, notice_id, review)
    relink(book, store_notice(book, book.parsed(notice_id)))
    return notice_id


def _record(book: Book, subject: str, review: Review) -> None:
    book.db.execute("INSERT INTO reviews (subject, review) VALUES (?, ?)", (subject, review.model_dump_json()))
