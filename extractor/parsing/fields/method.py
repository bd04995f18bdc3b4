"""How the contracts are adjusted, and whether the event still stands."""

from typing import cast

from extractor.model import Formula, Method
from extractor.parsing.fields.kinds import Kinds
from extractor.parsing.ledger import Proposal
from extractor.parsing.scope import Scope

_MASTHEAD_UNITS = 40
_MOVES_NO_VALUE = ("ordinary_dividend", "name_change", "isin_change")


def stated_methods(scope: Scope) -> list[Proposal[Method]]:
    return [scope.passage.propose(cast(Method, hit.role), hit) for hit in scope.passage.hits("method")]


def read_method(
    scope: Scope, kinds: Kinds, formulas: list[Formula], has_results: bool, has_ratio: bool, has_package: bool
) -> Method | None:
    proposals = stated_methods(scope)
    named = {proposal.value for proposal in proposals}
    if {"ratio", "fair_value"} <= named:
        # An offer's notice sets out both courses: shares lead to the ratio method, and cash alone to a close-out.
        unfit = "fair_value" if has_ratio else "ratio"
        proposals = [it for it in proposals if it.value != unfit or it.weight > 6]
    if has_results:
        # Published results overtake what the first notice held possible.
        proposals = [it for it in proposals if it.value in ("ratio", "package")]
    implied = _implied(formulas, has_results, has_package)
    if implied and not any(proposal.weight > 6 for proposal in proposals):
        scope.derive("method", implied[1])
        return implied[0]
    if kinds.type in ("name_change", "isin_change") and "none" in named and not formulas:
        # The summary of a notice with several events may name the method of another.
        proposals = [it for it in proposals if it.value == "none"]
    if kinds.type in _MOVES_NO_VALUE and not any(proposal.weight > 6 for proposal in proposals):
        scope.derive("method", "the type of event, which moves no value")
        return "none"
    return scope.decide("method", proposals)


def _implied(formulas: list[Formula], has_results: bool, has_package: bool) -> tuple[Method, str] | None:
    expressions = [formula.expression for formula in formulas if formula.target in ("strike", "price")]
    if expressions and all("-" in expression and "factor" not in expression for expression in expressions):
        return "subtraction", "the formula, which subtracts"
    if has_package:
        return "package", "the package"
    if expressions and all("*" in expression or "/" in expression for expression in expressions):
        return "ratio", "the formula, which scales"
    if has_results or any(formula.target == "factor" or "factor" in formula.expression for formula in formulas):
        return "ratio", "the factor and its use"
    return None


def read_cancelled(scope: Scope) -> bool:
    stream = scope.stream
    # In German and Dutch, a sentence that opens with its verb is a condition.
    hits = [hit for hit in scope.passage.hits("cancelled") if not stream.has(stream.sentence_start(hit.at), "is")]
    said_in = {scope.stream[hit.at].language for hit in hits}
    told_in = {scope.stream[at].language for at in scope.passage.where("event_word|offer") if at > _MASTHEAD_UNITS}
    if hits and len(told_in) > 1 and len(said_in) == 1:
        message = "Only one half of the notice says that the event is cancelled."
        scope.find("language_conflict", "cancelled", message, [hit.span for hit in hits])
    if hits:
        scope.cite("cancelled", *(scope.passage.propose(True, hit) for hit in hits))
    return bool(hits)
