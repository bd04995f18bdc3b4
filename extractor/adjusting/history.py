"""The `adjusted_for` column: the events that a row has been through, so that none is applied twice."""

import re
import zlib
from decimal import Decimal
from typing import NamedTuple

from extractor.adjusting.case import Case, type_words
from extractor.adjusting.chain import first_ex_day
from extractor.adjusting.closeout import CLOSED
from extractor.adjusting.factor import printed_terms
from extractor.adjusting.plan import UndecidedError
from extractor.model import Event

_UNDATED = "undated-"
_START_AGAIN = "start again from the file as it was before"


class Entry(NamedTuple):
    """Written as `bonus_issue/2013-07-15/0.888889/12450`."""

    type: str
    day: str
    # The factor, or the method where it has none.
    outcome: str
    number: str

    @property
    def dated(self) -> bool:
        return not self.day.startswith(_UNDATED)


def entries_of(cell: str) -> list[Entry]:
    return [Entry(*[*text.strip().split("/", 3), "", "", ""][:4]) for text in cell.split(";") if text.strip()]


def recorded(cell: str, case: Case, outcome: str) -> str:
    number = (case.notice.number or "").replace(";", " ")
    entry = "/".join([case.event.type, _day(case.event), outcome, number]).rstrip("/")
    return f"{cell};{entry}" if cell else entry


def _day(event: Event) -> str:
    if day := first_ex_day(event):
        return str(day)
    # Only its terms tell an undated event from another of its type.
    terms = repr((sorted(printed_terms(event).items()), event.published.factor and event.published.factor.normalize()))
    return f"{_UNDATED}{zlib.crc32(terms.encode()):08x}"


def settled_before(cell: str, case: Case) -> str | None:
    """Why the event is not to be applied to a row with this history. Raises where a person must decide."""
    event, day = case.event, _day(case.event)
    entries = entries_of(cell)
    cited = {reference.number for reference in case.notice.references}
    for entry in entries:
        if entry.type in (event.type, *event.also) and entry.day == day:
            _refuse_other_terms(entry, case)
            return f"already adjusted for the {_named(entry)}"
    if any(entry.outcome == CLOSED for entry in entries):
        return "closed out before"
    for entry in entries:
        if entry.type == event.type and (entry.number in cited or not entry.dated or day.startswith(_UNDATED)):
            raise UndecidedError(f"adjusted for the {_named(entry)}, which may be this event; if so, {_START_AGAIN}")
    return None


def _refuse_other_terms(entry: Entry, case: Case) -> None:
    if case.event.cancelled:
        raise UndecidedError(f"adjusted for the {_named(entry)}, which is now cancelled; {_START_AGAIN}")
    factor = case.market.factor or case.event.published.factor
    if factor and re.fullmatch(r"[0-9]+(\.[0-9]+)?", entry.outcome) and Decimal(entry.outcome) != factor:
        raise UndecidedError(
            f"already adjusted for the {_named(entry)}, but by {entry.outcome} and not {factor}; {_START_AGAIN}"
        )


def refuse_out_of_turn(cell: str, case: Case) -> None:
    """For an event that is about to move a row's figures."""
    day = first_ex_day(case.event)
    for entry in entries_of(cell):
        if day and entry.dated and entry.day > str(day):
            raise UndecidedError(f"already adjusted for the later {_named(entry)}; {_START_AGAIN}, with both notices")
        if entry.outcome == "package":
            raise UndecidedError(f"a basket since the {_named(entry)}: an event of one share changes only that part")


def _named(entry: Entry) -> str:
    return type_words(entry.type) + (f" of {entry.day}" if entry.dated else " with no date")
