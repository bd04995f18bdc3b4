"""Formulas as small trees, evaluated exactly."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache
from itertools import accumulate
from typing import TYPE_CHECKING

from extractor.model.base import plain
from extractor.model.errors import FormulaError
from extractor.model.limits import DEFAULT_LIMITS, Limits

if TYPE_CHECKING:
    from lark import Lark

_GRAMMAR = r"""
?sum: product | sum ADD product -> operation
?product: atom | product MULTIPLY atom -> operation
?atom: NUMBER -> number | NAME -> name | "(" sum ")"
ADD: "+" | "-"
MULTIPLY: "*" | "/"
NUMBER: /[0-9]+(\.[0-9]+)?/
NAME: /[a-z][a-z0-9_]*/
%ignore /\s+/
"""
_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2}
# Trees are walked recursively, so this bound holds whatever the adjustable limits say.
_MAX_OPERATORS = 200
_KNOWN_NAME = re.compile(
    r"(cum|ex|other|old|subscription)_price|factor|old_strike|old_lot|receive|per|dividend_disadvantage|cash"
    r"|ordinary_dividend|(price|dividend)_[1-9][0-9]?"
)


@dataclass(frozen=True)
class Operation:
    operator: str
    left: "Expression"
    right: "Expression"


# A number, a name, or an operation on two expressions.
Expression = Decimal | str | Operation


@cache
def _parser() -> "Lark":
    from lark import Lark, Token, Transformer

    class Build(Transformer[Token, Expression]):
        def number(self, children: list[Token]) -> Expression:
            return Decimal(children[0].value)

        def name(self, children: list[Token]) -> Expression:
            return str(children[0])

        def operation(self, children: list[Expression]) -> Expression:
            return Operation(str(children[1]), children[0], children[2])

    return Lark(_GRAMMAR, start="sum", parser="lalr", transformer=Build())


@lru_cache(maxsize=512)
def parse_expression(text: str, limits: Limits = DEFAULT_LIMITS) -> Expression:
    from lark import LarkError

    if len(text) > limits.max_formula_length:
        raise FormulaError(f"the formula is longer than {limits.max_formula_length} characters")
    if max(accumulate((char == "(") - (char == ")") for char in text), default=0) > limits.max_formula_depth:
        raise FormulaError(f"the formula nests deeper than {limits.max_formula_depth} brackets")
    if sum(char in _PRECEDENCE for char in text) > _MAX_OPERATORS:
        raise FormulaError(f"the formula has more than {_MAX_OPERATORS} operators")
    try:
        tree: Expression = _parser().parse(text)  # type: ignore[assignment]
    except LarkError:
        raise FormulaError(f"cannot read the formula {text!r}") from None
    return tree


def is_known_name(name: str) -> bool:
    """Whether the name is one that a notice's formulas may use."""
    return _KNOWN_NAME.fullmatch(name) is not None


def names_in(expression: Expression) -> set[str]:
    if isinstance(expression, Operation):
        return names_in(expression.left) | names_in(expression.right)
    return {expression} if isinstance(expression, str) else set()


def numbers_in(expression: Expression) -> set[Decimal]:
    if isinstance(expression, Operation):
        return numbers_in(expression.left) | numbers_in(expression.right)
    return {expression} if isinstance(expression, Decimal) else set()


def substitute(expression: Expression, replacements: Mapping[str, Expression]) -> Expression:
    if isinstance(expression, Operation):
        left, right = substitute(expression.left, replacements), substitute(expression.right, replacements)
        return Operation(expression.operator, left, right)
    return replacements.get(expression, expression) if isinstance(expression, str) else expression


def evaluate(expression: Expression, values: Mapping[str, Fraction]) -> Fraction:
    if isinstance(expression, Decimal):
        return Fraction(expression)
    if isinstance(expression, str):
        if expression not in values:
            raise FormulaError(f"the formula needs a value for {expression}")
        return values[expression]
    left, right = evaluate(expression.left, values), evaluate(expression.right, values)
    match expression.operator:
        case "+":
            return left + right
        case "-":
            return left - right
        case "*":
            return left * right
    if right == 0:
        raise FormulaError(f"the formula {to_text(expression)} divides by zero")
    return left / right


def equivalent(first: Expression, second: Expression, bound: Mapping[str, Fraction]) -> bool:
    """Whether two formulas give the same value, with `bound` fixed and arbitrary numbers for the other names."""
    free = sorted((names_in(first) | names_in(second)) - bound.keys())
    for seed in (101, 977):
        values = {name: Fraction(seed * (index + 2) ** 3 + 1, 53 + index) for index, name in enumerate(free)}
        try:
            if evaluate(first, {**values, **bound}) != evaluate(second, {**values, **bound}):
                return False
        except FormulaError:
            return False
    return True


def to_text(expression: Expression) -> str:
    """The formula with no more brackets than it needs."""
    if isinstance(expression, Decimal):
        return plain(expression)
    if isinstance(expression, str):
        return expression
    rank = _PRECEDENCE[expression.operator]
    right_rank = rank + (expression.operator in "-/")
    return f"{_operand(expression.left, rank)} {expression.operator} {_operand(expression.right, right_rank)}"


def _operand(expression: Expression, least_rank: int) -> str:
    loose = isinstance(expression, Operation) and _PRECEDENCE[expression.operator] < least_rank
    return f"({to_text(expression)})" if loose else to_text(expression)
