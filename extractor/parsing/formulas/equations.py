"""Finds each `left = right` in a passage: formulas, their results, and the lines of their legends."""

from dataclasses import dataclass, replace

from extractor.parsing.formulas.extent import SUBJECTS, has_operator, is_number, well_formed
from extractor.parsing.formulas.stacked import (
    interleaved,
    numerator_above,
    over,
    with_denominator,
    with_one_above,
    without_lost_bar,
)
from extractor.parsing.formulas.terms import Item, Reader
from extractor.parsing.lexis.stream import Stream
from extractor.parsing.passage import Passage

_SIGNS = "equals|colon|is|as"
_LEFT_REACH = 14
_SUBJECT_REACH = 8
_LONG_FRACTION = len("0.0000")
_DEFINED = (*SUBJECTS, "final_price", "right_value")
_STACKED = ("factor", "old_lot", "right_value", "ex_price")


@dataclass(frozen=True)
class Equation:
    start: int
    # Where the sign stands.
    at: int
    symbol: str | None
    # The variable that the words on the left name.
    variable: str | None
    # `a = b / c = 0.5` has two sides.
    sides: list[list[Item]]

    @property
    def end(self) -> int:
        return max(item.end for side in self.sides for item in side)


def find_equations(passage: Passage, reader: Reader) -> list[Equation]:
    equations: list[Equation] = []
    done = 0
    sums = {hit.at - 1 for hit in passage.hits("sum.weighted")}
    unsigned = {hit.start for hit in passage.hits("formula.unsigned")}
    for at in sorted({*passage.where(_SIGNS), *sums, *unsigned}):
        if at < done:
            continue
        equation = _equation(reader, at, done) if passage.stream.has(at, _SIGNS) else None
        if not equation and at in unsigned:
            equation = _unsigned(reader, at)
        if not equation and at in sums:
            equation = Equation(at + 1, at, None, None, _sides(reader, at))
        if equation and equation.sides:
            equations.append(equation)
            is_legend = len(equation.sides) == 1 and not has_operator(equation.sides[0])
            done = at + 1 if is_legend else equation.end
    return equations


def _equation(reader: Reader, at: int, floor: int) -> Equation | None:
    stream, symbol = reader.stream, reader.symbol_before(at)
    is_plain = bool(symbol) or stream.has(at, "equals")
    if not is_plain and not _introduces_formula(stream, at):
        return None
    left = Equation(symbol.start, at, symbol.text, None, []) if symbol else _worded_left(reader, at, floor)
    if not symbol and (opening := _factor_before(stream, at)) is not None:
        left = Equation(opening, at, None, "factor", [])
    equation = replace(left, sides=_sides(reader, at, may_lose_bar=bool(symbol) or left.variable in _STACKED))
    if left.variable == "factor" or (left.symbol or "").lower() in reader.factor_symbols:
        sides = interleaved(reader, equation.start, at)
        equation = replace(equation, sides=sides) if sides else _with_numerator(reader, equation, floor)
    elif symbol and _is_one_bracket(equation.sides) and (stacked := _with_sum_above(reader, equation, floor)):
        equation = stacked
    elif symbol and equation.sides:
        equation = replace(
            equation, sides=[with_one_above(reader, symbol.start, equation.sides[0]), *equation.sides[1:]]
        )
    if is_plain or not equation.sides:
        return equation
    opens_another = len(equation.sides) == 1 and stream.any("equals", equation.end, equation.end + 2)
    return equation if has_operator(equation.sides[0]) and not opens_another else None


def _factor_before(stream: Stream, at: int) -> int | None:
    """In `R = ... = 3 / 4` the figures give the factor, even if the words before them cannot be read."""
    if not stream.has(at, "equals") and _opens_factor_formula(stream, at):
        return at
    is_fraction = stream.has(at + 1, "number") and stream.has(at + 2, "slash") and stream.has(at + 3, "number")
    sign = stream.last("equals", max(at - 2 * _LEFT_REACH, stream.sentence_start(at)), at) if is_fraction else None
    return sign - 1 if sign and stream.has(at, "equals") and stream.has(sign - 1, "factor|ratio") else None


def _unsigned(reader: Reader, at: int) -> Equation | None:
    """A table puts the name in one cell and the formula in the next, with no sign between."""
    symbol, first = reader.symbol_at(at), reader.symbol_at(at + 1 + reader.stream.has(at + 1, "open"))
    is_factor = reader.stream.has(at, "factor|ratio")
    is_sum = is_factor and reader.stream.has(at + 1, "open") and reader.stream.has(at + 2, "open")
    sides = _sides(reader, at) if is_sum or (first and (symbol or is_factor)) else []
    if not sides or not has_operator(sides[0]):
        return None
    return Equation(at, at, symbol.text if symbol else None, "factor" if is_factor else None, sides)


def _introduces_formula(stream: Stream, at: int) -> bool:
    is_fraction = stream.has(at + 1, "number") and stream.has(at + 2, "slash")
    if is_fraction and stream.any("equals|into_result", at + 4, at + 6):
        return stream.any("factor|ratio", max(at - _LEFT_REACH, stream.sentence_start(at)), at)
    is_headed = stream.has(at, "colon") and stream.has(at - 1, "factor|ratio|target|final_price|formula")
    return is_headed or _opens_factor_formula(stream, at)


def _opens_factor_formula(stream: Stream, at: int) -> bool:
    """`The ratio has five decimals and is equal to: (closing price - 1.80) / closing price`."""
    first = at + 1 + stream.has(at + 1, "open|the") + stream.has(at + 2, "open")
    is_sum = stream.has(first, "closing_price|cum_price|ex_price") and stream.has(first + 1, "operator|minus|divide")
    subject = stream.last("factor|ratio|target", stream.sentence_start(at), at)
    return is_sum and subject is not None and stream.has(subject, "factor|ratio")


def _worded_left(reader: Reader, at: int, floor: int) -> Equation:
    """Words that name a variable, or that hold a symbol in brackets: `total number (S2) of shares =`."""
    stream = reader.stream
    sentence, is_announced = stream.sentence_start(at), stream.has(at - 1, "formula")
    start = max(sentence, at - _LEFT_REACH)
    brackets = (index for index in stream.where("open", start, at) if stream.has(index + 2, "close"))
    symbol = next((item.text for index in brackets if (item := reader.symbol_at(index + 1))), None)
    start = max(start, (stream.last("colon|equals", start, at) or 0) + 1, min(floor, at - 3))
    named = list(reader.variables(sentence if is_announced else start, at))
    defined = [hit for hit in named if hit.role in _DEFINED and (is_announced or at - hit.end <= _SUBJECT_REACH)]
    if defined:
        return Equation(defined[-1].start, at, None if defined[-1].end == at else symbol, defined[-1].role, [])
    return (
        Equation(named[-1].start, at, symbol, named[-1].role, [])
        if named
        else Equation(max(at - 1, 0), at, symbol, None, [])
    )


def _sides(reader: Reader, at: int, may_lose_bar: bool = False) -> list[list[Item]]:
    stream = reader.stream
    sides: list[list[Item]] = []
    at += stream.has(at + 1, "equals")
    while side := well_formed(reader, reader.items(at + 1)):
        sides.append(with_denominator(reader, side, side[-1].end) if may_lose_bar else side)
        at = max(item.end for item in sides[-1])
        if has_operator(sides[-1]) and stream.has(at, "number") and len(stream[at].folded) >= _LONG_FRACTION:
            # A table prints the result beside the formula, with no sign.
            return [*sides, [Item("number", "", at, at + 1)]]
        if may_lose_bar and len(sides) == 1 and is_number(sides[0]) and (sum_ := _in_brackets(reader, at)):
            return [sum_, *sides]
        if not stream.has(at, "equals") or not stream.has(at + 1, "figure|open"):
            break
    if may_lose_bar and len(sides) > 1 and all(map(is_number, sides[1:])):
        sides[0] = with_denominator(reader, sides[0], at, result=stream[at - 1].number)
    return sides


def _in_brackets(reader: Reader, at: int) -> list[Item]:
    """The formula that follows its result: `25 (shares before / shares after)`."""
    items = well_formed(reader, reader.items(at)) if reader.stream.has(at, "open") else []
    is_plain = all(item.text for item in items if item.kind == "phrase")
    return items if is_plain and any(item.text == "/" for item in items) and items[-1].kind == ")" else []


def _is_one_bracket(sides: list[list[Item]]) -> bool:
    return len(sides) == 1 and sides[0][0].kind == "(" and bool(sides[0][0].end)


def _with_sum_above(reader: Reader, equation: Equation, floor: int) -> Equation | None:
    """`label: (top) E = (bottom)`."""
    top, side = numerator_above(reader, floor, equation.start), without_lost_bar(equation.sides[0])
    is_headed = bool(top) and has_operator(top) and reader.stream.has(top[0].start - 1, "colon")
    return replace(equation, start=top[0].start, sides=[over(top, side)]) if is_headed else None


def _with_numerator(reader: Reader, equation: Equation, floor: int) -> Equation:
    sides = equation.sides
    if not sides or any(item.text == "/" for item in without_lost_bar(sides[0])):
        return equation
    if reader.stream.has(equation.at + 1, "equals"):
        # The bar stood between the two signs, and the denominator follows the result.
        sides = [well_formed(reader, reader.items(equation.end)), *sides]
    top = (
        numerator_above(reader, floor, equation.start)
        if sides[0] and (len(sides) > 1 or not is_number(sides[0]))
        else []
    )
    is_remark = bool(top) and top[0].kind == "(" and not has_operator(top)
    if not top or is_remark:
        return equation
    return replace(equation, start=top[0].start, sides=[over(top, without_lost_bar(sides[0])), *sides[1:]])
