"""One event in one notice, cut down to what linking goes by."""

import re
from datetime import date
from itertools import combinations
from typing import NamedTuple

from extractor.book.values import value_at, within
from extractor.model import Event, EventType, Finding, Money, Notice, Ratio, Reference
from extractor.model.base import Value
from extractor.model.names import company_key

# The share itself goes in these, so a new name or ISIN is another company's.
ABSORBED = frozenset({"merger", "takeover", "conversion"})
_MAIN_TERMS = ("terms.ratio", "terms.subscription_price", "terms.cash")
_ID_LENGTH = 12
_MOST_WORDS = 8


class Key(NamedTuple):
    text: str
    # The day near which to look, or 0 for any.
    day: int = 0


class Mention(Value):
    id: str
    notice: str
    index: int
    siblings: int
    venue: str | None
    number: str | None
    issued: date | None
    references: list[Reference]
    isins: frozenset[str]
    names: frozenset[str]
    words: tuple[str, ...]
    type: EventType
    also: frozenset[EventType]
    ex_date: date | None
    cancelled: bool
    # It publishes a closing price, so it was written on the eve of the ex date.
    final: bool
    terms: dict[str, Ratio | Money]

    @property
    def day(self) -> date | None:
        return self.ex_date or self.issued

    @property
    def order(self) -> tuple[date, str]:
        return self.issued or date.max, self.id

    @property
    def name_parts(self) -> set[str]:
        """Each run of the name's words, the whole included."""
        ends = combinations(range(len(self.words) + 1), 2)
        return {" ".join(self.words[start:end]) for start, end in ends}

    def filed_under(self) -> set[Key]:
        return self._keys(whole="name", part="part", own="number", cited="cites")

    def looks_under(self) -> set[Key]:
        """Two mentions can be tied only if each is filed under a key that the other looks under."""
        same_number = {Key(f"number:{self.number}")} if self.number else set()
        return self._keys(whole="part", part="name", own="cites", cited="number") | same_number

    def _keys(self, whole: str, part: str, own: str, cited: str) -> set[Key]:
        day = self.day.toordinal() if self.day else 0
        keys = {Key(f"company:{company}", day) for company in self.isins | self.names}
        if self.words and self.ex_date:
            keys.add(Key(f"{whole}:{' '.join(self.words)}:{self.ex_date}"))
            keys |= {Key(f"{part}:{words}:{self.ex_date}") for words in self.name_parts}
        if self.number:
            keys.add(Key(f"{own}:{self.number}"))
        return keys | {Key(f"{cited}:{reference.number}") for reference in self.references}


def mentions_of(notice_id: str, notice: Notice) -> list[Mention]:
    events = events_of(notice)
    references = [Reference(number=_number_key(it.number), date=it.date) for it in notice.references]
    return [
        Mention(
            id=notice_id + (f"-{index + 1}" if index else ""),
            notice=notice_id,
            index=index,
            siblings=len(events),
            venue=notice.venue,
            number=_number_key(notice.number or "") or None,
            issued=notice.issue_date,
            references=references,
            isins=_isins(notice, index, event),
            names=frozenset(map(company_key, _own(event, event.company, event.new_name))) - {""},
            words=_words(event.company or ""),
            type=event.type,
            also=frozenset(event.also),
            ex_date=event.ex_date,
            cancelled=event.cancelled,
            final=event.published.cum_price is not None or event.published.other_price is not None,
            terms={path: term for path in _MAIN_TERMS if (term := value_at(event, path))},
        )
        for index, event in enumerate(events)
    ]


def events_of(notice: Notice) -> list[Event]:
    """A doubtful notice that gave no event may still amend the one it cites, which must then wait for a person."""
    return notice.events or ([Event(type="other")] if notice.status == "review" and notice.references else [])


def findings_on(notice: Notice, index: int) -> list[Finding]:
    """Those about this event or about the notice as a whole."""
    return [
        finding
        for finding in notice.findings
        if within(finding.field, f"events.{index}") or not (finding.field or "").startswith("events.")
    ]


def short_id(long_id: str) -> str:
    return long_id[:_ID_LENGTH] + "".join(long_id.partition("-")[1:])


def _own(event: Event, old: str | None, new: str | None) -> list[str]:
    return [value for value in (old, None if event.type in ABSORBED else new) if value]


def _isins(notice: Notice, index: int, event: Event) -> frozenset[str]:
    """A doubted ISIN must not keep a notice from its event."""
    doubted = any(it.severity == "error" and it.field == f"events.{index}.isin" for it in notice.findings)
    return frozenset(_own(event, event.isin, event.new_isin) if event.isin and not doubted else ())


def _words(company: str) -> tuple[str, ...]:
    """The words of the name, without those of its legal form."""
    key = company_key(company)
    words = [company_key(word) for word in re.findall(r"[^\W_]+", company)[:_MOST_WORDS]]
    while words and not key.startswith("".join(words)):
        words.pop()
    return tuple(words)


def _number_key(number: str) -> str:
    """Equal for `070/09` and `70 / 09`."""
    return "/".join(part.lstrip("0") or "0" for part in re.findall(r"[0-9]+|[a-z]+", number.casefold()))
