"""Reading the book. Each function opens it, answers and closes it."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

from extractor.book.book import Book, open_book
from extractor.book.mentions import short_id
from extractor.book.merging import disputes
from extractor.book.records import BookEvent, QueueItem, Review, StoredNotice
from extractor.book.store import BookError
from extractor.model import Event, Notice
from extractor.model.names import company_key

_SHORTEST_ID = 4


@dataclass(frozen=True)
class Filter:
    """`company` is any part of the name. The range of ex dates includes both ends."""

    company: str | None = None
    isin: str | None = None
    venue: str | None = None
    status: str | None = None
    ex_from: date | None = None
    ex_to: date | None = None

    @property
    def asks_of_events(self) -> bool:
        return any((self.company, self.isin, self.ex_from, self.ex_to))

    def admits(self, event: Event, spellings: list[Event]) -> bool:
        """`spellings` are the event as other notices give it, which may know the ISIN or another name."""
        names = [name for it in (event, *spellings) for name in (it.company, it.new_name) if name]
        isins = [isin for it in (event, *spellings) for isin in (it.isin, it.new_isin)]
        if self.company and not any(company_key(self.company) in company_key(name) for name in names):
            return False
        if self.isin and self.isin.strip().upper() not in isins:
            return False
        if not (self.ex_from or self.ex_to):
            return True
        return event.ex_date is not None and (self.ex_from or date.min) <= event.ex_date <= (self.ex_to or date.max)


EVERYTHING = Filter()


def list_notices(db_path: Path, wanted: Filter = EVERYTHING) -> Iterator[Notice]:
    """In order of arrival, with corrections applied."""
    query = """SELECT id, coalesce(reviewed, parsed) FROM notices
               WHERE (?1 IS NULL OR venue = ?1) AND (?2 IS NULL OR status = ?2) ORDER BY rowid"""
    with open_book(db_path) as book:
        for notice_id, text in book.db.execute(query, (_venue_id(wanted.venue), wanted.status)):
            notice = Notice.model_validate_json(text)
            if (
                not wanted.asks_of_events
                or any(wanted.admits(event, []) for event in notice.events)
                or any(_admits(wanted, event) for event in book.events_of(notice_id))
            ):
                yield notice


def list_events(db_path: Path, wanted: Filter = EVERYTHING) -> Iterator[BookEvent]:
    """By ex date, those without one last. `wanted.status` is a status or a state."""
    venue = _venue_id(wanted.venue)
    dated = wanted.ex_from or wanted.ex_to
    span = [str(wanted.ex_from or date.min), str(wanted.ex_to or date.max)] if dated else []
    query = (
        f"SELECT record FROM events {'WHERE ex_date BETWEEN ? AND ?' if dated else ''} ORDER BY ex_date NULLS LAST, id"
    )
    with open_book(db_path) as book:
        for (text,) in book.db.execute(query, span):
            event = BookEvent.model_validate_json(text)
            states = [it.state for it in event.venues if it.venue == venue] if venue else [event.state]
            statuses = {None, *states, *("ok" for state in states if state != "review")}
            if states and wanted.status in statuses and _admits(wanted, event):
                yield event


def _venue_id(typed: str | None) -> str | None:
    """The lists print `Borsa Italiana`, so that must do for `borsa_italiana`."""
    return "_".join(typed.lower().replace("-", " ").split()) if typed else None


def _admits(wanted: Filter, event: BookEvent) -> bool:
    return wanted.admits(event, [terms.event for terms in event.venues])


def upcoming_events(db_path: Path, days: int = 14, today: date | None = None) -> list[BookEvent]:
    """What goes ex from today until `days` later, cancelled events included."""
    return list(list_events(db_path, upcoming(days, today)))


def upcoming(days: int, today: date | None = None) -> Filter:
    start = today or date.today()
    return Filter(ex_from=start, ex_to=start + timedelta(min(days, (date.max - start).days)))


def review_queue(db_path: Path) -> list[QueueItem]:
    """What waits for a person, by ex date."""
    with open_book(db_path) as book:
        notices = book.db.execute("SELECT coalesce(reviewed, parsed) FROM notices WHERE waiting")
        items = [_notice_item(Notice.model_validate_json(text)) for (text,) in notices]
        events = book.db.execute("SELECT record FROM events WHERE disputed")
        items += [event_item(BookEvent.model_validate_json(text)) for (text,) in events]
    return sorted(items, key=lambda item: (item.ex_date or date.max, item.id))


def _notice_item(notice: Notice) -> QueueItem:
    return QueueItem(
        id=short_id(notice.source.sha256),
        kind="notice",
        name=notice.source.name,
        company=next((event.company for event in notice.events if event.company), None),
        ex_date=min((event.ex_date for event in notice.events if event.ex_date), default=None),
        findings=[finding for finding in notice.findings if finding.severity == "error"],
    )


def event_item(event: BookEvent) -> QueueItem:
    return QueueItem(
        id=event.id,
        kind="event",
        name=", ".join(source.name for source in event.sources),
        company=event.company,
        ex_date=event.ex_date,
        findings=disputes(event),
    )


def get_event(db_path: Path, event_id: str) -> BookEvent:
    with open_book(db_path) as book:
        return book.event(find_event(book, event_id))


def get_notice(db_path: Path, notice_id: str) -> StoredNotice:
    with open_book(db_path) as book:
        found = find_notice(book, notice_id)
        return StoredNotice(notice=book.current(found), reviews=book.reviews_of(found), events=book.events_of(found))


def get_source(db_path: Path, notice_id: str) -> bytes:
    """The bytes of the file in which the notice came."""
    with open_book(db_path) as book:
        return book.source(find_notice(book, notice_id))[1]


def list_reviews(db_path: Path) -> list[Review]:
    """Every decision, oldest first."""
    with open_book(db_path) as book:
        rows = book.db.execute("SELECT review FROM reviews ORDER BY id")
        return [Review.model_validate_json(text) for (text,) in rows]


def notice_for_event(db_path: Path, event_id: str, venue: str | None = None) -> Notice:
    """The event's merged terms as one venue's notice. Its findings and evidence name each borrowed term."""
    with open_book(Path(db_path)) as book:
        rows = book.db.execute("SELECT venue, notice FROM venue_terms WHERE event = ?", (find_event(book, event_id),))
        notices: dict[str | None, str] = dict(rows)
    named = sorted(filter(None, notices))
    if venue is None and len(named) > 1:
        raise BookError(f"event {event_id} is adjusted differently at each venue; give --venue {' or '.join(named)}")
    chosen = _venue_id(venue) or next(iter(named), None)
    if chosen not in notices:
        raise BookError(
            f"event {event_id} has no notice from {venue}; it has {', '.join(named) or 'none with a venue'}"
        )
    return Notice.model_validate_json(notices[chosen])


def find_event(book: Book, event_id: str) -> str:
    """An event answers to the id of any of its notices, so an id stays good when an earlier notice turns up."""
    query = "SELECT mentions.id, event FROM mentions JOIN events ON event = events.id WHERE mentions.id BETWEEN ? AND ?"
    prefix, _, place = event_id.strip().lower().partition("-")
    rows = book.db.execute(query, _span(prefix))
    return _only({event for mention, event in rows if mention.partition("-")[2] == place}, "event", event_id, book)


def find_notice(book: Book, notice_id: str) -> str:
    """By the start of its sha256, or by its file's name."""
    rows = book.db.execute(
        "SELECT id FROM notices WHERE id BETWEEN ? AND ?", _span(notice_id.strip().lower())
    ).fetchall()
    rows = rows or book.db.execute("SELECT id FROM notices WHERE name = ?", (Path(notice_id).name,)).fetchall()
    return _only({found for (found,) in rows}, "notice", notice_id, book)


def _span(prefix: str) -> tuple[str, str]:
    return (prefix, prefix + "~") if len(prefix) >= _SHORTEST_ID else ("", "")


def _only(found: set[str], kind: str, given: str, book: Book) -> str:
    if not found:
        raise BookError(f"{book.path}: no {kind} {given}; `circulars {kind}s` lists them")
    if len(found) > 1:
        raise BookError(f"{book.path}: {given} fits several {kind}s: {', '.join(sorted(map(short_id, found))[:5])}")
    return found.pop()
