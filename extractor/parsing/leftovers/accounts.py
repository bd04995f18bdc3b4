"""Which places of a passage the event accounts for."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from extractor.model import Event
from extractor.parsing.ledger import Proposal
from extractor.parsing.lexis.quantities import whole
from extractor.parsing.passage import Span
from extractor.parsing.scope import Scope


class Leftover(NamedTuple):
    code: str
    field: str
    message: str
    # With no places there is nothing to report.
    spans: list[Span]


class Accounts:
    def __init__(self, scope: Scope, event: Event) -> None:
        self.scope, self.event, self.stream = scope, event, scope.stream
        self.values = set(_values(event.model_dump(exclude={"decimals", "formulas"})))
        self._read = scope.ledger.cited | scope.ledger.doubted | scope.explained | scope.in_formulas

    def is_read(self, at: int) -> bool:
        """Some value was read from here, or the same value from elsewhere."""
        unit = self.stream[at]
        readings = {self.stream.spelt(at)} if unit.number is None else {unit.number, whole(unit)}
        return at in self._read or not self.values.isdisjoint(readings) or self.scope.is_outdated(at)

    def unread(self, places: Iterable[int]) -> list[int]:
        return [at for at in places if not self.is_read(at)]

    def hinted(self, name: str) -> list[int]:
        return list(dict.fromkeys(hit.at for hit in self.scope.passage.hits(f"hint.{name}")))

    def sources(self, field: str) -> list[Proposal[Any]]:
        return self.scope.ledger.sources(self.scope.path(field))

    def spans(self, field: str) -> list[Span]:
        return [source.span for source in self.sources(field)]

    def is_in_name(self, at: int) -> bool:
        return bool(self.scope.company and self.stream[at].folded in self.scope.company.words)

    def has_type(self, *kinds: str) -> bool:
        return any(kind in kinds for kind in (self.event.type, *self.event.also))


def single(places: Iterable[int]) -> list[Span]:
    return [(at, at + 1) for at in dict.fromkeys(places)]


def _values(dumped: object) -> Iterator[Decimal | str]:
    if isinstance(dumped, Decimal | str):
        yield dumped
    elif isinstance(dumped, dict | list):
        for part in dumped.values() if isinstance(dumped, dict) else dumped:
            yield from _values(part)
