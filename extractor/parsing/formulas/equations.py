"""Finds each `left = right`, and how far its right-hand side goes."""

from dataclasses import dataclass

from extractor.parsing.formulas.terms import Item, Reader
from extractor.parsing.passage import Passage

_OPERANDS = ("number", "symbol", "phrase")
_LEFT_REACH = 14
_LONG_FRACTION = len("0.0000")
_OPEN, _CLOSE = Item("(", "", 0, 0), Item(")", "", 0, 0)
_BAR = Item("operator", "/", 0, 0)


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


def has_operator(side: list[Item]) -> bool:
    return any(item.kind == "operator" for item in side)


def without_lost_bar(side: list[Item]) -> list[Item]:
    return side[: side.index(_BAR)] if _BAR in side else side


def find_equations(passage: Passage, reader: Reader) -> list[Equation]:
    stream = passage.stream
    equations: list[Equation] = []
    done = 0
    sums = {hit.at - 1 for hit in passage.hits("sum.weighted")}
    for at in sorted({*passage.where("equals|colon|is"), *sums}):
        if at in sums and at >= done and (sides := _sides(reader, at, may_lose_bar=False)):
            equations.append(Equation(at + 1, at, None, None, sides))
            done = equations[-1].end
        symbol = reader.symbol_before(at)
        if at < done or not (symbol or stream.has(at, "equals") or _introduces_formula(passage, at)):
            continue
        start, name, variable = _left(reader, at, symbol, done)
        may_lose_bar = variable in ("factor", "old_lot", "right_value", "ex_price") or bool(symbol)
        sides = _sides(reader, at, may_lose_bar)
        if variable == "factor" or (name or "").lower() in reader.factor_symbols:
            start, sides = _with_numerator_above(reader, start, sides)
        if sides and (
            symbol
            or stream.has(at, "equals")
            or (has_operator(sides[0]) and (len(sides) > 1 or not stream.has(sides[0][-1].end, "equals")))
        ):
            equations.append(Equation(start, at, name, variable, sides))
            done = equations[-1].end if any(has_operator(side) for side in sides) or len(sides) > 1 else at + 1
    return equations


def _introduces_formula(passage: Passage, at: int) -> bool:
    stream = passage.stream
    is_fraction = (
        stream.has(at + 1, "number")
        and stream.has(at + 2, "slash")
        and stream.any("equals|into_result", at + 4, at + 6)
    )
    if is_fraction:
        return stream.any("factor|ratio", max(at - _LEFT_REACH, stream.sentence_start(at)), at)
    return stream.has(at, "colon") and stream.has(at - 1, "factor|ratio|target|final_price|formula")


def _left(reader: Reader, at: int, symbol: Item | None, floor: int) -> tuple[int, str | None, str | None]:
    if symbol:
        return symbol.start, symbol.text, None
    stream = reader.stream
    start = max(stream.sentence_start(at), at - _LEFT_REACH)
    bracketed = (
        reader.symbol_at(index + 1) for index in stream.where("open", start, at) if stream.has(index + 2, "close")
    )
    name = next((item.text for item in bracketed if item), None)
    if stream.has(at - 1, "formula"):
        start = stream.sentence_start(at)
    else:
        start = max(start, (stream.last("colon|equals", start, at) or 0) + 1, min(floor, at - 3))
    named = list(reader.variables(start, at))
    strong = [
        hit
        for hit in named
        if hit.role in ("factor", "old_strike", "old_price", "old_lot", "final_price", "right_value")
    ]
    chosen = (
        strong[-1]
        if strong and (at - strong[-1].end <= 8 or stream.has(at - 1, "formula"))
        else named[-1]
        if named
        else None
    )
    if chosen and chosen in strong and chosen.end == at:
        name = None
    return (chosen.start, name, chosen.role) if chosen else (at - 1 if at else 0, name, None)


def _sides(reader: Reader, at: int, may_lose_bar: bool) -> list[list[Item]]:
    sides: list[list[Item]] = []
    while side := _expression(reader, reader.items(at + 1), may_lose_bar):
        sides.append(side)
        at = max(item.end for item in side)
        if has_operator(side) and reader.stream.has(at, "number") and len(reader.stream[at].folded) >= _LONG_FRACTION:
            # A table prints the result beside the formula, with no sign.
            return [*sides, [Item("number", "", at, at + 1)]]
        if not reader.stream.has(at, "equals") or not reader.stream.has(at + 1, "figure|open"):
            break
    return sides


def _with_numerator_above(reader: Reader, start: int, sides: list[list[Item]]) -> tuple[int, list[list[Item]]]:
    """Copied from a page, a stacked fraction reads `numerator, name =, denominator`."""
    if not sides or _divides(sides[0]) or all(item.kind == "number" for item in sides[0]):
        return start, sides
    stream = reader.stream
    for first in range(
        max(start - _LEFT_REACH * 2, (stream.last("stop|colon|equals", start - _LEFT_REACH * 2, start) or -1) + 1),
        start,
    ):
        items = [item for item in reader.items(first) if item.end <= start]
        is_plain = all(item.text not in ("", "factor") for item in items if item.kind == "phrase") and (
            len(items) > 1 or stream.has(first - 1, "colon")
        )
        if items and items[-1].end == start and _well_formed(reader, items) == len(items) and is_plain:
            return first, [[_OPEN, *items, _CLOSE, _BAR, _OPEN, *without_lost_bar(sides[0]), _CLOSE], *sides[1:]]
    return start, sides


def _expression(reader: Reader, items: list[Item], may_lose_bar: bool) -> list[Item]:
    """The longest start of the items that is an expression. Copied text loses fraction bars: `a b` may be a / b."""
    length = _well_formed(reader, items)
    top, rest = items[:length], items[length:]
    is_lone_number = length == 1 and top[0].kind == "number"
    if (
        length == 1
        and rest[:1]
        and rest[0].text == "*"
        and (letter := reader.stream.first("factor_letter", rest[0].end, rest[0].end + 4))
    ):
        # The 1 of `lot × 1/K` went to the line above, and a label came between.
        return [*top, _BAR, Item("phrase", "factor", letter, letter + 1)]
    if not top or not may_lose_bar or is_lone_number or _divides(top):
        return top
    bottom = rest[: _well_formed(reader, rest)]
    if bottom and _is_denominator(reader, top, bottom):
        return [_OPEN, *top, _CLOSE, _BAR, _OPEN, *bottom, _CLOSE]
    return top


def _well_formed(reader: Reader, items: list[Item]) -> int:
    length, depth, wants_operand = 0, 0, True
    for place, item in enumerate(items):
        if wants_operand and item.kind == "(":
            depth += 1
        elif wants_operand and item.kind in _OPERANDS:
            if place and not depth and _opens_a_legend(reader, items[place - 1], item):
                break
            if (
                item.kind == "phrase"
                and not item.text
                and place == 2
                and reader.stream.any("factor_letter", item.start, item.start + 4)
            ):
                break
            wants_operand = False
        elif not wants_operand and item.kind == ")" and depth:
            depth -= 1
        elif not wants_operand and item.kind == "operator":
            wants_operand = True
        else:
            break
        if not depth and not wants_operand:
            length = place + 1
    return length


def _opens_a_legend(reader: Reader, before: Item, item: Item) -> bool:
    """A dash or a star may be a bullet, as in `- P = the price`."""
    stream = reader.stream
    if before.text not in ("-", "*") or item.kind == "number":
        return False
    if before.text == "-" and stream.has(item.start, "the|a") and stream.has(item.start + 1, "target"):
        return True
    if before.text == "-" and item.kind == "phrase" and item.text in ("factor", "old_lot", "old_strike", "old_price"):
        return True
    if before.text == "*" and stream[before.start].folded != "*":
        return False
    is_defined = stream.has(item.end, "colon") or (
        stream.has(item.end, "equals") and not stream.has(item.end + 1, "figure|open")
    )
    is_applied = before.text == "*" and (item.text == "factor" or item.kind == "symbol")
    return (is_defined and not is_applied) or (item.kind == "phrase" and not item.text)


def _divides(items: list[Item]) -> bool:
    depth = 0
    for item in items:
        depth += (item.kind == "(") - (item.kind == ")")
        if item.text == "/" and not depth:
            return True
    return False


def _is_denominator(reader: Reader, top: list[Item], bottom: list[Item]) -> bool:
    stream, last = reader.stream, bottom[-1]
    if stream.has(last.end, "colon") or (stream.has(last.end, "equals") and not stream.has(last.end + 1, "figure")):
        return False
    if top[-1].kind == "number" and stream[top[-1].start].number == 1 and len(bottom) == 1:
        return bottom[0].kind == "symbol" or bottom[0].text == "factor"
    opener = next(item for item in bottom if item.kind != "(")
    lead = next(reader.variables(opener.start, opener.end), None) if opener.kind == "phrase" else None
    if opener.text in ("factor", "old_lot", "old_strike", "old_price") or (
        lead and stream.any("word|small_word", opener.start, lead.start)
    ):
        return False
    has_product = any(item.text == "*" for item in top) and not any(item.text in "+-" for item in top if item.text)
    is_plain = all(item.text or item.kind != "phrase" for item in top + bottom)
    is_description = len(top) == 1 and top[0].kind == "phrase" and top[0].text not in ("per", "ex_price")
    is_remark = bottom[0].kind == "(" and not has_operator(bottom)
    return is_plain and not has_product and not is_description and not is_remark
