"""Puts back the fraction bars that copied text loses. A stacked fraction may come out in three orders."""

from decimal import Decimal

from extractor.parsing.formulas.extent import SUBJECTS, has_operator, is_number, well_formed
from extractor.parsing.formulas.terms import Item, Reader

_OPEN, _CLOSE = Item("(", "", 0, 0), Item(")", "", 0, 0)
_BAR = Item("operator", "/", 0, 0)
_LONGEST_NUMERATOR = 28
_LONGEST_LABEL = 5
_ROUNDING = Decimal("0.0001")


def without_lost_bar(side: list[Item]) -> list[Item]:
    return side[: side.index(_BAR)] if _BAR in side else side


def over(top: list[Item], bottom: list[Item]) -> list[Item]:
    return [_OPEN, *top, _CLOSE, _BAR, _OPEN, *bottom, _CLOSE]


def with_denominator(reader: Reader, top: list[Item], start: int, result: Decimal | None = None) -> list[Item]:
    """`name = top bottom`, and `name = top = result bottom`; the bottom is looked for at `start`."""
    if letter := _factor_below(reader, top):
        return over(top[:1], [Item("phrase", "factor", letter, letter + 1)])
    if not top or _divides(top):
        return top
    bottom = well_formed(reader, reader.items(start))
    if is_number(top):
        return over(top, bottom) if bottom and _is_fraction_of_numbers(reader, top[0], bottom, result) else top
    return over(top, bottom) if bottom and _is_denominator(reader, top, bottom) else top


def numerator_above(reader: Reader, floor: int, name: int) -> list[Item]:
    """`top name = bottom`."""
    stream = reader.stream
    start = max(floor, name - _LONGEST_NUMERATOR)
    for first in range((stream.last("stop|colon|equals", start, name) or start - 1) + 1, name):
        items = [item for item in reader.items(first) if item.end <= name]
        is_plain = all(item.text for item in items if item.kind == "phrase") and not stream.any(
            "factor|ratio", first, name
        )
        is_count = (
            stream.has(first - 1, "colon")
            and (stream[first].folded.isdigit() or not stream.has(first, "figure"))
            and not stream.has(first, "money")
        )
        stands_alone = len(items) > 1 or any(item.kind == "symbol" for item in items) or is_count
        if items and items[-1].end == name and is_plain and stands_alone and well_formed(reader, items) == items:
            return items
    return []


def interleaved(reader: Reader, name: int, sign: int) -> list[list[Item]]:
    """`V 2  K = = = 0.4  N 5` was two fractions side by side, and `Pcum Pex K =` one that came out backwards."""
    stream = reader.stream
    first, second = reader.symbol_at(name - 2), reader.symbol_at(name - 1)
    if first and second and first.text != second.text and stream.has(sign + 1, "where|stop"):
        return [over([second], [first])]
    if stream.has(sign + 1, "equals") and stream.has(sign + 2, "number") and stream.has(sign + 3, "number"):
        return _around_its_result(reader, name, sign + 2)
    result, bottom = sign + 3, reader.symbol_at(sign + 4)
    is_three = stream.has(sign + 1, "equals") and stream.has(sign + 2, "equals")
    if not (first and bottom and is_three and all(stream.has(at, "number") for at in (name - 1, result, result + 2))):
        return []
    above, below, value = (Item("number", "", at, at + 1) for at in (name - 1, result + 2, result))
    return [over([first], [bottom]), over([above], [below]), [value]]


def _around_its_result(reader: Reader, name: int, result: int) -> list[list[Item]]:
    """`25 LABEL K = = 1.47 17`, where the result proves the fraction."""
    stream = reader.stream
    if (top := stream.last("number", name - _LONGEST_LABEL, name)) is None:
        return []
    above, value, below = (Item("number", "", at, at + 1) for at in (top, result, result + 1))
    fits = _is_fraction_of_numbers(reader, above, [below], stream[result].number)
    return [over([above], [below]), [value]] if fits else []


def with_one_above(reader: Reader, name: int, side: list[Item]) -> list[Item]:
    """`1 name = lot × K` was `name = lot × 1/K`."""
    stream = reader.stream
    one = stream.last("number", name - _LONGEST_LABEL - 1, name)
    # In a table, a piece of the label in capitals may come between.
    is_above = one is not None and (
        one == name - 1 or stream.spelt(one + 1, name).isupper() or _is_its_label(reader, one + 1, name)
    )
    has_one = one is not None and is_above and stream[one].folded == "1" and not stream.has(one - 1, "operator|equals")
    is_product = len(side) == 3 and side[1].text == "*" and stream.has(side[2].start, "factor")
    return over(side[:1], side[2:]) if has_one and is_product else side


def _is_its_label(reader: Reader, start: int, end: int) -> bool:
    stream = reader.stream
    return stream[start].folded != "." and all(stream.has(at, "stop|lot|colon") for at in range(start, end))


def _is_fraction_of_numbers(reader: Reader, top: Item, bottom: list[Item], result: Decimal | None) -> bool:
    """Two numbers side by side are a fraction only if a result follows them, or stands between them and fits."""
    stream, end = reader.stream, bottom[-1].end
    above, below = stream[top.start].number, stream[bottom[0].start].number
    if above == 1 and bottom[0].kind == "symbol" and len(bottom) == 1 and not result:
        return (
            stream.has(end, "equals")
            and stream.has(end + 1, "number")
            and not stream.has(end + 2, "times|times_letter")
        )
    if not above or not below or bottom[0].kind != "number":
        return False
    if result:
        return abs(above / below - result) < _ROUNDING
    return stream.has(end, "equals") and stream.has(end + 1, "number")


def _factor_below(reader: Reader, side: list[Item]) -> int | None:
    """In a table the 1 of `lot × 1/K` goes to another line, and a piece of the label comes before the K."""
    stream = reader.stream
    if not side or not stream.has(sign := side[0].end, "times|times_letter"):
        return None
    if stream.has(sign + 1, "equals") and stream.has(sign + 2, "number"):
        return stream.first("factor_letter", sign + 3, sign + 3 + _LONGEST_LABEL)
    letter = stream.first("factor_letter", sign + 2, sign + 3 + _LONGEST_LABEL)
    if not letter:
        return None
    label_end = letter - (stream[letter - 1].folded == "1" and letter - 1 > sign + 1)
    return None if stream.any("number|operator|factor", sign + 1, label_end) else letter


def _divides(items: list[Item]) -> bool:
    depth = 0
    for item in items:
        depth += (item.kind == "(") - (item.kind == ")")
        if item.text == "/" and not depth:
            return True
    return False


def _is_denominator(reader: Reader, top: list[Item], bottom: list[Item]) -> bool:
    stream, end = reader.stream, bottom[-1].end
    is_price = len(bottom) == 1 and bottom[0].text == "cum_price" and stream.has(end - 1, "kind")
    if (stream.has(end, "colon") and not is_price) or (stream.has(end, "equals") and not stream.has(end + 1, "figure")):
        return False
    if top[-1].kind == "number" and stream[top[-1].start].number == 1 and len(bottom) == 1:
        return bottom[0].kind == "symbol" or bottom[0].text == "factor"
    opener = next(item for item in bottom if item.kind != "(")
    lead = next(reader.variables(opener.start, opener.end), None) if opener.kind == "phrase" else None
    if (
        opener.text in SUBJECTS
        or opener.text.lower() in reader.factor_symbols
        or (lead and stream.any("word|small_word", opener.start, lead.start))
    ):
        return False
    signs = {item.text for item in top if item.kind == "operator"}
    is_plain = all(item.text for item in top + bottom if item.kind == "phrase")
    is_description = len(top) == 1 and top[0].kind == "phrase" and top[0].text not in ("per", "shares", "ex_price")
    is_remark = bottom[0].kind == "(" and not has_operator(bottom)
    is_divided = "/" in signs and not (
        "-" in signs and bottom == [opener] and opener.text == "cum_price" and top[0].kind == "phrase"
    )
    return is_plain and signs != {"*"} and not is_divided and not is_description and not is_remark
