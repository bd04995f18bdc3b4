"""Keeps the stored events true to the stored notices, at a cost that does not grow with the book.

All of it runs inside the caller's transaction.
"""

from collections.abc import Iterator
from itertools import chain

from extractor.book.book import EVENT_SUBJECT, Book
from extractor.book.linking import Group, link
from extractor.book.mentions import Key, Mention
from extractor.book.merging import disputes, merge
from extractor.book.statements import Account
from extractor.book.ties import LONGEST_WAIT, tie
from extractor.book.versions import terms_digest

# A number or a part of a name that so many mentions share tells nothing about any of them.
_CROWD = 100


def replace_mentions(book: Book, notice_id: str, mentions: list[Mention]) -> list[Mention]:
    """Gives the old mentions with the new, since the events of both need relinking."""
    old = book.mentions_in(notice_id)
    for mention in old:
        _drop_event_of(book, mention)
        book.db.executemany("DELETE FROM link_keys WHERE (key, day, mention) = (?, ?, ?)", _key_rows(mention))
    book.db.execute("DELETE FROM mentions WHERE notice = ?", (notice_id,))
    for mention in mentions:
        row = (mention.id, notice_id, mention.model_dump_json())
        book.db.execute("INSERT INTO mentions VALUES (?, ?, NULL, ?)", row)
        book.db.executemany("INSERT INTO link_keys VALUES (?, ?, ?)", _key_rows(mention))
    return old + mentions


def relink(book: Book, touched: list[Mention]) -> None:
    """Works out anew every event that a chain of ties connects to these mentions or to one without an event."""
    done: set[str] = set()
    for start in chain(touched, _without_event(book)):
        is_stored = book.mention(start.id) == start
        if is_stored and start.id in done:
            continue
        mentions = [mention for mention in _connected(book, start, is_stored) if mention.id not in done]
        done.update(mention.id for mention in mentions)
        for mention in mentions:
            _drop_event_of(book, mention)
        for group in link(mentions):
            _store_event(book, group)


def _without_event(book: Book) -> Iterator[Mention]:
    """Such as what a dropped event left behind, because the tie that held it there no longer counts."""
    while row := book.db.execute("SELECT facts FROM mentions WHERE event IS NULL").fetchone():
        yield Mention.model_validate_json(row[0])


def _connected(book: Book, start: Mention, is_stored: bool) -> list[Mention]:
    """`start` may have left the book. What was tied to it is then affected, and it is not."""
    found = {start.id: start} if is_stored else {}
    loaded: dict[str, Mention | None] = {}
    candidates: dict[Key, set[str]] = {}
    frontier = [start]
    while frontier:
        mention = frontier.pop()
        for key in mention.looks_under():
            if key not in candidates:
                candidates[key] = _filed_under(book, key)
            candidates[key] = candidates[key].difference(found)
            for other_id in candidates[key]:
                other = loaded[other_id] = loaded.get(other_id) or book.mention(other_id)
                if other and tie(mention, other):
                    found[other_id] = other
                    frontier.append(other)
    return list(found.values())


def _filed_under(book: Book, key: Key) -> set[str]:
    query = "SELECT mention FROM link_keys WHERE key = ?1"
    if key.day:
        near = f"{query} AND day BETWEEN ?2 - ?3 AND ?2 + ?3 UNION ALL {query} AND day = 0"
        return {mention for (mention,) in book.db.execute(near, (*key, LONGEST_WAIT))}
    most = -1 if key.text.startswith("company:") else _CROWD
    found = {mention for (mention,) in book.db.execute(f"{query} LIMIT ?2", (key.text, most))}
    return set() if len(found) == most else found


def _key_rows(mention: Mention) -> list[tuple[str, int, str]]:
    return [(*key, mention.id) for key in mention.filed_under()]


def _drop_event_of(book: Book, mention: Mention) -> None:
    [event] = book.db.execute("SELECT event FROM mentions WHERE id = ?", (mention.id,)).fetchone()
    if event:
        book.db.execute("DELETE FROM events WHERE id = ?", (event,))
        book.db.execute("DELETE FROM venue_terms WHERE event = ?", (event,))
        # A part of the event may be stored again under the same id before the rest has its turn.
        book.db.execute("UPDATE mentions SET event = NULL WHERE event = ?", (event,))


def _store_event(book: Book, group: Group) -> None:
    accounts = [Account(mention, book.current(mention.notice)) for mention in group.mentions]
    book.db.executemany("UPDATE mentions SET event = ? WHERE id = ?", [(group.id, it.id) for it in group.mentions])
    if not any(account.notice.events for account in accounts):
        return
    approvals = [review for it in group.mentions for review in book.reviews_of(EVENT_SUBJECT + it.id)]
    accepted = {message for review in approvals for message in review.seen}
    record, notices = merge(group, accounts, accepted, book.rule_dirs)
    row = (group.id, record.ex_date and record.ex_date.isoformat(), bool(disputes(record)), record.model_dump_json())
    book.db.execute("INSERT INTO events VALUES (?, ?, ?, ?)", row)
    for terms, notice in zip(record.venues, notices, strict=True):
        digest = terms_digest(notice) if terms.state == "ready" else None
        book.db.execute(
            "INSERT INTO venue_terms VALUES (?, ?, ?, ?)", (group.id, terms.venue, digest, notice.to_json())
        )
