"""The one place where proposals become values: agreement corroborates, and disagreement becomes a finding."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Generic, TypeVar

from extractor.model import Evidence, Finding, Severity
from extractor.model.base import plain
from extractor.model.decision import Candidate, Decision
from extractor.model.names import LANGUAGE_NAMES
from extractor.parsing.lexis.stream import Stream
from extractor.read import Document

T = TypeVar("T")
Span = tuple[int, int]

# Below this weight a rule is a last resort: it fills a gap, and contradicts nothing.
FIRM = 4
_MOST_PASSAGES = 6


@dataclass(frozen=True)
class Proposal(Generic[T]):
    value: T
    span: Span
    rule: str
    weight: int = 5


def itself(value: Any) -> Hashable:
    return value  # type: ignore[no-any-return]


def shown(value: object) -> str:
    return plain(value) if isinstance(value, Decimal) else str(value)


def _field_words(path: str) -> str:
    """`events.0.terms.subscription_price` as `subscription price`."""
    steps = [step for step in path.split(".") if not step.isdigit() and step not in ("events", "terms", "contracts")]
    return " ".join(steps).replace("_", " ").replace("formulas", "formula").replace("isin", "ISIN")


@dataclass
class Ledger:
    document: Document
    stream: Stream
    evidence: dict[str, list[Evidence]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    # The units that some chosen value was read from.
    cited: set[int] = field(default_factory=set)
    # The units that an error already points at.
    doubted: set[int] = field(default_factory=set)
    _verdicts: dict[str, list[tuple[Proposal[Any], bool, str]]] = field(default_factory=dict)

    def decide(
        self,
        path: str,
        proposals: Sequence[Proposal[T]],
        key: Callable[[T], Hashable] = itself,
        severity: Severity = "error",
        latest: Callable[[Sequence[Proposal[T]]], Proposal[T] | None] | None = None,
    ) -> Proposal[T] | None:
        """Each language half is decided on its own, and then the halves are compared."""
        if not proposals:
            return None
        halves: dict[str, list[Proposal[T]]] = {}
        for proposal in sorted(proposals, key=lambda proposal: proposal.span):
            halves.setdefault(self.language(proposal), []).append(proposal)
        winners = [self._decide_half(path, half, key, severity, latest) for half in halves.values()]
        winner = max(winners, key=lambda proposal: proposal.weight)
        for rival in winners:
            is_peer = rival.weight >= FIRM or (rival.weight == winner.weight == FIRM - 1 and rival.rule == winner.rule)
            if is_peer and key(rival.value) != key(winner.value):
                message = " and ".join(f"{shown(side.value)} in {self.language(side)}" for side in (winner, rival))
                self.find(
                    "language_conflict",
                    path,
                    f"The halves differ on the {_field_words(path)}: {message}.",
                    [winner.span, rival.span],
                    severity,
                )
        self.settle(path, winner, proposals, key)
        return winner

    def _decide_half(
        self,
        path: str,
        proposals: list[Proposal[T]],
        key: Callable[[T], Hashable],
        severity: Severity,
        latest: Callable[[Sequence[Proposal[T]]], Proposal[T] | None] | None,
    ) -> Proposal[T]:
        top = max(proposal.weight for proposal in proposals)
        firm = [proposal for proposal in proposals if proposal.weight >= min(top, FIRM)]
        if latest and len({key(proposal.value) for proposal in firm}) > 1 and (amended := latest(firm)):
            earlier = next(proposal for proposal in firm if key(proposal.value) != key(amended.value))
            message = f"{shown(amended.value)} replaces {shown(earlier.value)}."
            self.find("amended", path, message, [amended.span, earlier.span], "info")
            return amended
        rivals: dict[Hashable, list[Proposal[T]]] = {}
        for proposal in proposals:
            rivals.setdefault(key(proposal.value), []).append(proposal)
        leaders = [max(same, key=lambda proposal: proposal.weight) for same in rivals.values()]
        leaders = [leader for leader in leaders if leader.weight == top]
        winner = max(leaders, key=lambda proposal: len(rivals[key(proposal.value)]))
        if len(leaders) > 1:
            values = " and ".join(shown(leader.value) for leader in leaders[:_MOST_PASSAGES])
            self.find(
                "conflict",
                path,
                f"For the {_field_words(path)}, the notice gives {values}.",
                [leader.span for leader in leaders],
                severity,
            )
        return winner

    def settle(
        self, path: str, winner: Proposal[T], proposals: Sequence[Proposal[T]], key: Callable[[T], Hashable] = itself
    ) -> None:
        """Records a choice: what agrees with the winner is its evidence, and the rest lost."""
        chosen = key(winner.value)
        agreeing = [winner, *(other for other in proposals if other is not winner and key(other.value) == chosen)]
        self.cite(path, agreeing)
        self._verdicts[path] += [
            (other, False, f"weight {other.weight} against {winner.weight}")
            for other in proposals
            if key(other.value) != chosen
        ]

    def cite(self, path: str, proposals: Iterable[Proposal[Any]]) -> None:
        by_place: dict[Span, Proposal[Any]] = {}
        for proposal in proposals:
            by_place.setdefault(proposal.span, proposal)
        self.cited.update(at for span in by_place for at in range(*span))
        cited = list(by_place.values())[:_MOST_PASSAGES]
        self.evidence[path] = [self._evidence(proposal.span, proposal.rule) for proposal in cited]
        self._verdicts[path] = [(proposal, True, f"weight {proposal.weight}") for proposal in cited]

    def derive(self, path: str, source: str) -> None:
        self.evidence[path] = [Evidence(derived=source)]
        self._verdicts[path] = [
            (proposal, False, f"derived: {source}") for proposal, *_ in self._verdicts.get(path, [])
        ]

    def withdraw(self, path: str, why: str) -> list[Proposal[Any]]:
        """Takes a chosen value back, and returns its sources."""
        sources = self.sources(path)
        if self.evidence.pop(path, None):
            self._verdicts[path] = [(proposal, False, why) for proposal, *_ in self._verdicts[path]]
        return sources

    def find(
        self, code: str, path: str | None, message: str, spans: Sequence[Span] = (), severity: Severity = "error"
    ) -> None:
        if severity == "error":
            self.doubted.update(at for span in spans for at in range(*span))
        passages = [self._evidence(span) for span in spans[:_MOST_PASSAGES]]
        self.findings.append(Finding(code=code, severity=severity, field=path, message=message, passages=passages))

    def sources(self, path: str) -> list[Proposal[Any]]:
        """The proposals that gave the field its value."""
        return [proposal for proposal, won, _ in self._verdicts.get(path, []) if won]

    def language(self, proposal: Proposal[Any]) -> str:
        code = self.stream[proposal.span[0]].language
        return LANGUAGE_NAMES.get(code, code)

    def decisions(self) -> list[Decision]:
        return [
            Decision(field=path, candidates=[self._candidate(*verdict) for verdict in verdicts])
            for path, verdicts in self._verdicts.items()
        ]

    def _candidate(self, proposal: Proposal[Any], won: bool, why: str) -> Candidate:
        evidence = self._evidence(proposal.span, proposal.rule)
        return Candidate(value=shown(proposal.value), evidence=evidence, won=won, why=why)

    def _evidence(self, span: Span, rule: str | None = None) -> Evidence:
        first, last = self.stream[span[0]], self.stream[span[1] - 1]
        return self.document.evidence(first.start, last.end, rule, first.language)
