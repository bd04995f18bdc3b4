"""What the readers of one event's fields share."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import TypeVar

from extractor.model import Severity
from extractor.parsing.ledger import Ledger, Proposal, itself
from extractor.parsing.lexis.stream import Stream
from extractor.parsing.names import Name, first_name
from extractor.parsing.passage import Passage, Span
from extractor.venues import Venue

T = TypeVar("T")


@dataclass
class Scope:
    passage: Passage
    ledger: Ledger
    index: int
    venue: Venue | None
    company: Name | None = None
    # The units that some field accounts for; an amount outside them is a reason for review.
    explained: set[int] = field(default_factory=set)
    in_formulas: set[int] = field(default_factory=set)
    in_tables: set[int] = field(default_factory=set)

    @property
    def stream(self) -> Stream:
        return self.passage.stream

    def path(self, name: str) -> str:
        return f"events.{self.index}.{name}"

    def decide(
        self,
        name: str,
        proposals: Sequence[Proposal[T]],
        key: Callable[[T], Hashable] = itself,
        severity: Severity = "error",
    ) -> T | None:
        winner = self.weigh(name, proposals, key, severity)
        return winner.value if winner else None

    def weigh(
        self,
        name: str,
        proposals: Sequence[Proposal[T]],
        key: Callable[[T], Hashable] = itself,
        severity: Severity = "error",
    ) -> Proposal[T] | None:
        return self.ledger.decide(self.path(name), proposals, key, severity, self._latest)

    def cite(self, name: str, *proposals: Proposal[T]) -> None:
        self.ledger.cite(self.path(name), proposals)

    def derive(self, name: str, source: str) -> None:
        self.ledger.derive(self.path(name), source)

    def find(
        self, code: str, name: str, message: str, spans: Sequence[Span] = (), severity: Severity = "error"
    ) -> None:
        self.ledger.find(code, self.path(name), message, spans, severity)

    def has_error(self, name: str) -> bool:
        return any(it.field == self.path(name) and it.severity == "error" for it in self.ledger.findings)

    @property
    def is_amended(self) -> bool:
        return any(it.code == "amended" and (it.field or "").startswith(self.path("")) for it in self.ledger.findings)

    def is_outdated(self, index: int) -> bool:
        """Whether the place is in the original text of a page that has been updated since."""
        headings = self.passage.hits("amendment.dated")
        under = next((hit for hit in reversed(headings) if hit.at < index), None)
        return under is not None and under.rule.name == "original" and len(headings) > 1

    def names_another_company(self, start: int, end: int) -> bool:
        name = first_name(self.stream, start, end)
        return bool(name and self.company and not self.company.covers(name))

    def _latest(self, rivals: Sequence[Proposal[T]]) -> Proposal[T] | None:
        """Of differing values, the one under the newest dated update, or else the one that an amendment brings in."""
        days = [self._updated_on(rival.span[0]) for rival in rivals]
        newest = [rival for rival, day in zip(rivals, days, strict=True) if day == max(days)]
        if len({rival.value for rival in newest}) == 1:
            return newest[0]
        for reach in (0, 1, 2):
            amended = [rival for rival in newest if self._follows_amendment(rival.span[0], reach)]
            if amended and len(amended) < len(newest):
                return amended[-1]
        return None

    def _updated_on(self, index: int) -> date:
        headings = (self.stream[hit.at].day for hit in reversed(self.passage.hits("amendment.dated")) if hit.at < index)
        return next(headings, None) or date.min

    def _follows_amendment(self, index: int, sentences: int) -> bool:
        start = self.stream.sentence_start(index)
        for _ in range(sentences):
            start = self.stream.sentence_start(start - 1)
        # `Updated on 3 May` in a title says nothing of which passage is the newer.
        cues = (at for at in self.stream.where("amended", start, index) if not self.stream.has(at - 1, "open|dash"))
        return any(not self.stream.any("date", at, at + 3) for at in cues) or self._is_under_an_update(start, index)

    def _is_under_an_update(self, start: int, index: int) -> bool:
        return any(start <= hit.start < index for hit in self.passage.hits("amendment.dated"))
