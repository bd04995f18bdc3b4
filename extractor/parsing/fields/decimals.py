"""The roundings that the notice states."""

from collections import defaultdict

from extractor.model import Decimals
from extractor.parsing.fields.subjects import price_targets, subjects_before
from extractor.parsing.ledger import Proposal
from extractor.parsing.rulebook import Hit
from extractor.parsing.scope import Scope

_MOST_PLACES = 12


def read_decimals(scope: Scope) -> Decimals:
    stream = scope.stream
    stated: dict[str, list[Proposal[int]]] = defaultdict(list)
    for hit in scope.passage.hits("decimals"):
        places, start = _places(scope, hit), stream.sentence_start(hit.start)
        if places is None or stream.any("equalisation|fraction", max(start, hit.start - 10), hit.start):
            continue
        subjects = subjects_before(stream, hit.start, start)
        if (
            subjects in ([], ["factor"])
            and stream.any("price", (stream.last("factor|ratio", start, hit.start) or start), hit.start)
            and not stream.any("operator", hit.start - 12, hit.start)
        ):
            subjects = price_targets(scope.passage) or subjects
        subjects = subjects or subjects_before(stream, hit.start, stream.sentence_start(start - 1))
        if hit.role == "whole":
            subjects = ["lot"] if subjects in ([], ["factor"]) or "lot" in subjects else []
        for subject in subjects:
            stated[subject].append(scope.passage.propose(places, hit))
    return Decimals(**{name: _one_of(scope, name, stated[name]) for name in Decimals.model_fields})


def _one_of(scope: Scope, name: str, proposals: list[Proposal[int]]) -> int | None:
    """Flexible options and dividend futures have roundings of their own, which come after the main one."""
    firsts = {scope.ledger.language(proposal): proposal.value for proposal in reversed(proposals)}
    return scope.decide(f"decimals.{name}", [it for it in proposals if it.value == firsts[scope.ledger.language(it)]])


def _places(scope: Scope, hit: Hit) -> int | None:
    if hit.role in ("whole", "cents"):
        return 0 if hit.role == "whole" else 2
    number = scope.stream[hit.at].number
    if number is None:
        return None
    if hit.role == "step":
        _, digits, exponent = number.normalize().as_tuple()
        return -int(exponent) if digits == (1,) and -_MOST_PLACES <= int(exponent) <= 0 else None
    return int(number) if number % 1 == 0 and number <= _MOST_PLACES else None
