"""Chooses among the formulas that were read."""

from fractions import Fraction

from extractor.model import Formula, FormulaError, FormulaTarget
from extractor.model.expression import Expression, evaluate, names_in, numbers_in, parse_expression, to_text
from extractor.parsing.formulas.reading import Printed
from extractor.parsing.ledger import Proposal
from extractor.parsing.scope import Scope


def choose_formulas(scope: Scope, printed: Printed, terms: dict[str, Fraction]) -> list[Formula]:
    """Two forms of one formula, in symbols and in figures, must come to the same."""
    formulas: list[Formula] = []
    for target, proposals in printed.formulas.items():
        general = [it for it in proposals if _has_names(it.value, target)]
        general = [it for it in general if "factor" in names_in(it.value)] or general
        worked = [it for it in proposals if it not in general]
        groups = (
            [general]
            if target != "lot"
            else [general, *([it] for it in {to_text(it.value): it for it in worked}.values())]
        )
        for group in filter(None, groups if general or target == "lot" else [worked]):
            texts = [Proposal(to_text(it.value), it.span, it.rule, it.weight) for it in group]
            texts.sort(key=lambda it: -len(numbers_in(parse_expression(it.value))))
            text = scope.decide(f"formulas.{len(formulas)}", texts, lambda text: _fingerprint(text, terms))
            formulas.append(Formula(target=target, expression=text or ""))
    return formulas


def _has_names(expression: Expression, target: FormulaTarget) -> bool:
    names = names_in(expression)
    return f"old_{target}" in names if target in ("lot", "strike", "price") else bool(names)


def _fingerprint(text: str, terms: dict[str, Fraction]) -> Fraction | str:
    """The formula's value, with the terms bound and a fixed odd number for each other name."""
    expression = parse_expression(text)
    values = {name: Fraction(int.from_bytes(name.encode()) % 9973 + 1000, 7) for name in names_in(expression)}
    try:
        return evaluate(expression, values | terms)
    except FormulaError:
        return text
