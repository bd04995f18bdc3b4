"""The event book: stored notices joined into real events, and the drop folder that feeds it.

Importing this package loads no parser. The watcher and re-parsing, which need one, are in their own modules.
"""

from extractor.book.queries import (
    Filter,
    get_event,
    get_notice,
    get_source,
    list_events,
    list_notices,
    list_reviews,
    notice_for_event,
    review_queue,
    upcoming_events,
)
from extractor.book.records import BookEvent, QueueItem, Review, StoredNotice, VenueTerms
from extractor.book.store import BookError

__all__ = [
    "BookError",
    "BookEvent",
    "Filter",
    "QueueItem",
    "Review",
    "StoredNotice",
    "VenueTerms",
    "get_event",
    "get_notice",
    "get_source",
    "list_events",
    "list_notices",
    "list_reviews",
    "notice_for_event",
    "review_queue",
    "upcoming_events",
]
