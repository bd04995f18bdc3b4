"""Formulas that a notice puts in words."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from extractor.model import FormulaTarget, Limits, PackagePart
from extractor.model.base import plain
from extractor.model.expression import Expression, parse_expression, substitute
from extractor.parsing.fields.kinds import Kinds
from extractor.parsing.fields.subjects import target_at
from extractor.parsing.ledger import Proposal
from extractor.parsing.lexis.stream import Stream
from extractor.parsing.scope import Scope

Worded = Iterator[tuple[FormulaTarget, Proposal[Expression]]]
_OPERATIONS = {"multiply": "old_{} * factor", "divide": "old_{} / factor", "subtract": "old_{} - cash"}
_PAYING = ("special_dividend", "capital_repayment")
_OPERAND_REACH = 24
_HEADING_REACH = 10


def worded_operations(scope: Scope, kinds: Kinds) -> Worded:
    stream = scope.stream
    for hit in scope.passage.hits("worded"):
        if _is_a_heading(stream, hit.at) or (hit.role == "subtract" and kinds.type not in _PAYING):
            continue
        target = target_at(stream, hit.at) if stream.has(hit.at, "target") else "price"
        expression, end = parse_expression(_OPERATIONS[hit.role].format(target)), hit.end
        if "by" in hit.captures:
            expression = substitute(expression, {"factor": stream[hit.captures["by"][0]].number or Decimal(1)})
        else:
            end = max(end, (stream.first("factor|ratio|subtract", hit.at, hit.at + _OPERAND_REACH) or hit.at) + 1)
        yield target, Proposal(expression, (hit.start, end), hit.rule.id, hit.rule.weight)


def worded_sums(scope: Scope, package: Sequence[PackagePart], limits: Limits) -> Worded:
    for hit in scope.passage.hits("sum.worded") if package else ():
        is_dividend = scope.stream.any("dividend|ordinary_dividend", hit.end, scope.stream.sentence_end(hit.end))
        final: FormulaTarget = "final_dividend" if is_dividend else "final_price"
        parts = (
            f"{plain(part.quantity)} * {final.removeprefix('final_')}_{place}" for place, part in enumerate(package, 1)
        )
        yield final, scope.passage.propose(parse_expression(" + ".join(parts), limits), hit, 3)


def _is_a_heading(stream: Stream, at: int) -> bool:
    """The verb belongs to a later subject, which opens a sentence though no full stop comes before it."""
    other = stream.first("target|multiply|divide|subtract", at + 1, at + _HEADING_REACH)
    if other is None or not stream.has(other, "target"):
        return False
    return stream.has(other - 1, "the") and stream.spelt(other - 1).istitle()
