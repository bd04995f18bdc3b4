"""Formulas as MathML, which browsers set without a script or a font from outside."""

from decimal import Decimal

from markupsafe import Markup

from extractor.model.base import plain
from extractor.model.expression import Expression, Operation
from extractor.render import words

_SIGNS = {"+": "+", "-": "−", "*": "×"}


def mathml(expression: Expression) -> Markup:
    return Markup('<math displaystyle="true"><mo>=</mo>{}</math>').format(_node(expression))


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
