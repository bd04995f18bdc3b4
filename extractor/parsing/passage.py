"""The part of a notice that speaks of one event, and the rules that fire in it."""

from bisect import bisect_left
from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from operator import attrgetter
from typing import TypeVar

from extractor.parsing.ledger import Proposal
from extractor.parsing.lexis.stream import Stream
from extractor.parsing.rulebook import Hit, Rulebook

T = TypeVar("T")
Span = tuple[int, int]
_place = attrgetter("at")


@dataclass(frozen=True)
class Passage:
    stream: Stream
    rulebook: Rulebook
    spans: tuple[Span, ...]
    # Shared by the passages of a notice, so that each rule runs once.
    _fired: dict[str, list[Hit]] = field(default_factory=dict)
    _own: dict[str, list[Hit]] = field(default_factory=dict)

    @classmethod
    def of(cls, stream: Stream, rulebook: Rulebook) -> "Passage":
        return cls(stream, rulebook, ((0, len(stream)),))

    def part(self, *spans: Span) -> "Passage":
        return Passage(self.stream, self.rulebook, spans, self._fired)

    def hits(self, field: str) -> list[Hit]:
        """In text order, for one field (`date.ex`) or a whole family (`date`)."""
        if field not in self._own:
            everywhere = self._in_notice(field)
            bounds = ([bisect_left(everywhere, index, key=_place) for index in span] for span in self.spans)
            self._own[field] = [hit for start, end in bounds for hit in everywhere[start:end]]
        return self._own[field]

    def _in_notice(self, field: str) -> list[Hit]:
        if field not in self._fired:
            family, _, role = field.partition(".")
            rules = self.rulebook.families.get(family, ())
            if role:
                fired = [hit for rule in rules if rule.field == field for hit in rule.hits(self.stream)]
            else:
                fired = [hit for name in dict.fromkeys(rule.field for rule in rules) for hit in self._in_notice(name)]
            self._fired[field] = sorted(fired, key=_place)
        return self._fired[field]

    def roles(self, family: str, without: Container[str] = ()) -> dict[int, Hit]:
        """One role for each unit that the family's rules claim: by weight, then by the nearest wording."""
        claims = (hit for hit in self.hits(family) if hit.role not in without)
        ranked = sorted(claims, key=lambda hit: (hit.rule.weight, hit.start - hit.end))
        return dict(sorted({hit.at: hit for hit in ranked}.items()))

    def where(self, names: str) -> Iterator[int]:
        for start, end in self.spans:
            yield from self.stream.where(names, start, end)

    def any(self, names: str) -> bool:
        return any(self.stream.any(names, start, end) for start, end in self.spans)

    def propose(self, value: T, hit: Hit, weight: int | None = None) -> Proposal[T]:
        return Proposal(value, hit.span, hit.rule.id, hit.rule.weight if weight is None else weight)
