"""The part of a notice that speaks of one event, and the rules that fire in it."""

from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from extractor.parsing.ledger import Proposal
from extractor.parsing.lexis.stream import Stream
from extractor.parsing.rulebook import Hit, Rulebook

T = TypeVar("T")
Span = tuple[int, int]


@dataclass(frozen=True)
class Passage:
    stream: Stream
    rulebook: Rulebook
    spans: tuple[Span, ...]
    # Shared by the passages of a notice, so that each rule runs once.
    _fired: dict[str, list[Hit]] = field(default_factory=dict)

    @classmethod
    def of(cls, stream: Stream, rulebook: Rulebook) -> "Passage":
        return cls(stream, rulebook, ((0, len(stream)),))

    def part(self, *spans: Span) -> "Passage":
        return Passage(self.stream, self.rulebook, spans, self._fired)

    def __contains__(self, index: int) -> bool:
        return any(start <= index < end for start, end in self.spans)

    def hits(self, field: str) -> list[Hit]:
        """In text order, for one field (`date.ex`) or a whole family (`date`)."""
        family = field.partition(".")[0]
        if family not in self._fired:
            fired = (hit for rule in self.rulebook.families.get(family, ()) for hit in rule.hits(self.stream))
            self._fired[family] = sorted(fired, key=lambda hit: hit.at)
        return [hit for hit in self._fired[family] if field in (family, hit.rule.field) and hit.at in self]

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
