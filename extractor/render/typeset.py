"""Formulas as MathML, which browsers set without a script or a font from outside."""

from decimal import Decimal

from markupsafe import Markup

from extractor.model.base import plain
from extractor.model.expression import Expression, Operation
from extractor.render import words

_SIGNS = {"+": "+", "-": "−", "*": "×"}
_TERM = Markup('<math displaystyle="true"><mo form="infix">{}</mo>{}</math><wbr>')


def mathml(expression: Expression) -> Markup:
    """An element for each term of a sum, since browsers break lines only between elements."""
    if isinstance(expression, Operation) and expression.operator in "+-":
        term = _operand(expression.right, bracket_sum=expression.operator == "-")
        return mathml(expression.left) + _TERM.format(_SIGNS[expression.operator], term)
    return _TERM.format("=", _node(expression))


def _node(expression: Expression) -> Markup:
    if isinstance(expression, Decimal):
        return Markup("<mn>{}</mn>").format(plain(expression))
    if isinstance(expression, str):
        return Markup("<mi>{}</mi>").format(words.spaced(expression))
    if expression.operator == "/":
        return Markup("<mfrac>{}{}</mfrac>").format(_node(expression.left), _node(expression.right))
    left = _operand(expression.left, bracket_sum=expression.operator == "*")
    right = _operand(expression.right, bracket_sum=expression.operator != "+")
    return Markup("<mrow>{}<mo>{}</mo>{}</mrow>").format(left, _SIGNS[expression.operator], right)


def _operand(expression: Expression, bracket_sum: bool) -> Markup:
    if bracket_sum and isinstance(expression, Operation) and expression.operator in "+-":
        return Markup("<mrow><mo>(</mo>{}<mo>)</mo></mrow>").format(_node(expression))
    return _node(expression)
