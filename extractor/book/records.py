"""What the book hands out."""

from datetime import date, datetime
from typing import Literal

from pydantic import Field

from extractor.model import Event, Finding, Notice, Status
from extractor.model.base import Value

EventState = Literal["ready", "waiting", "review", "cancelled"]


class NoticeEntry(Value):
    """A notice about an event."""

    sha256: str
    name: str
    venue: str | None
    number: str | None
    issue_date: date | None
    status: Status


class Supersession(Value):
    """A value that a later notice replaced. `was_in` and `by` are the notices' sha256."""

    field: str
    venue: str | None
    old: str
    new: str
    was_in: str
    by: str
    date: date | None


class VenueTerms(Value):
    """The event as it stands at one venue. `borrowed` names, for each field taken from elsewhere, its notice."""

    venue: str | None
    state: EventState
    # The event's `needs`, and whichever of venue, ex_date, method and package no notice gives.
    waits_for: list[str]
    event: Event
    borrowed: dict[str, str] = Field(default_factory=dict)


class BookEvent(Event):
    """One real event. Method, formulas, rounding and results are at the top only if no other venue has its own."""

    id: str
    status: Literal["ok", "review"]
    state: EventState
    notices: list[str]
    sources: list[NoticeEntry]
    venues: list[VenueTerms]
    history: list[Supersession]
    findings: list[Finding]


class Review(Value):
    """A person's decision. Only a correction has `field`, `old` and `value`, the last two as JSON."""

    action: Literal["approve", "correct", "reject"]
    kind: Literal["notice", "event"] = "notice"
    id: str
    who: str
    when: datetime
    why: str
    field: str | None = None
    old: str | None = None
    value: str | None = None
    # What the person had before them, by which to tell whether the decision still holds after re-parsing.
    seen: list[str] = Field(default_factory=list)


class QueueItem(Value):
    """A doubtful or unreadable notice, or an event whose notices are in dispute."""

    id: str
    kind: Literal["notice", "event"]
    name: str
    company: str | None
    ex_date: date | None
    findings: list[Finding]


class StoredNotice(Value):
    # With the decisions below applied.
    notice: Notice
    reviews: list[Review]
    events: list[BookEvent]
