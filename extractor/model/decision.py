"""How a field got its value: every rule that fired for it, and what became of each."""

from extractor.model.base import Value
from extractor.model.notice import Evidence


class Candidate(Value):
    value: str
    evidence: Evidence
    won: bool
    why: str


class Decision(Value):
    field: str
    candidates: list[Candidate]
