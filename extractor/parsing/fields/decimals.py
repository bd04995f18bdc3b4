"""The roundings that the notice states."""

from collections import defaultdict

from extractor.model import Decimals, FormulaTarget
from extractor.parsing.fields.subjects import price_targets, subjects_before, target_at
from extractor.parsing.ledger import Proposal
from extractor.parsing.rulebook import Hit
from extractor.parsing.scope import Scope

_MOST_PLACES = 12
# Only a factor has so many, unless the sentence names something else.
_FACTOR_PLACES = 5
_REACH_BEFORE = 120
_REACH_AFTER = 16


def read_decimals(scope: Scope) -> Decimals:
    stream = scope.stream
    stated: dict[str, list[Proposal[int]]] = defaultdict(list)
    for hit in scope.passage.hits("decimals"):
        places, start = _places(scope, hit), stream.sentence_start(hit.at)
        if places is None or stream.any("equalisation|fraction|flexible", max(start, hit.at - 14), hit.at):
            continue
        subjects = _subjects(scope, hit._replace(start=hit.at), start)
        if (
            places >= _FACTOR_PLACES
            and not stream.any("target", start, hit.end + 4)
            and stream.any("factor|ratio", hit.at - _REACH_BEFORE, hit.at + _REACH_AFTER)
        ):
            subjects = ["factor"]
        if hit.role == "whole":
            subjects = ["lot"] if subjects in ([], ["factor"]) or "lot" in subjects else []
        if subjects:
            scope.explained.add(hit.at)
        for subject in subjects:
            stated[subject].append(scope.passage.propose(places, hit))
    return Decimals(**{name: _one_of(scope, name, stated[name]) for name in Decimals.model_fields})


def _subjects(scope: Scope, hit: Hit, start: int) -> list[FormulaTarget]:
    """What is rounded: named before in the sentence, or after, or called just `price`, or earlier."""
    stream, end = scope.stream, scope.stream.sentence_end(hit.end)
    if subjects := subjects_before(stream, hit.start, start):
        is_paired = subjects == ["strike"] and stream.any(
            "closing_price", stream.last("strike", start, hit.start) or 0, hit.start
        )
        return [*subjects, "price"] if is_paired else subjects
    if stream.has(start, "ratio_method") and stream.any("ratio", hit.end, hit.end + 2):
        return ["factor"]
    following = stream.first("decimal|colon|equals", hit.end, end) or min(end, hit.end + _REACH_AFTER)
    if stream.any("for|to", hit.end, hit.end + 4) and stream.any("target|factor|ratio", hit.end, following):
        named = [target_at(stream, at) for at in stream.where("target|factor|ratio", hit.end, following)]
        return [*named, "price"] if "strike" in named and stream.any("closing_price", hit.end, following) else named
    if stream.any("price|closing_price|times|times_letter", start, hit.start):
        return price_targets(scope.passage)
    is_of_a_product = stream.any("times|times_letter", hit.start - _REACH_BEFORE, hit.start)
    earlier = subjects_before(stream, hit.start, hit.start - _REACH_BEFORE)
    return earlier or (price_targets(scope.passage) if is_of_a_product else [])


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
