"""The book as a page: what waits for a person, and what goes ex soon."""

from collections.abc import Sequence
from datetime import date

from extractor.book import BookEvent, QueueItem
from extractor.render.facts import Fact, event_sections
from extractor.render.html import render_page


def book_page(name: str, events: Sequence[BookEvent], queue: Sequence[QueueItem], start: date, days: int) -> str:
    return render_page(
        "book.html", name=name, events=events, queue=queue, start=start, days=days, today=date.today(), terms=_terms
    )


def _terms(event: BookEvent) -> list[Fact]:
    return [fact for section in event_sections(event, 0) if section.title == "Terms" for fact in section.facts]
