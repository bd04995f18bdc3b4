"""How far an expression goes. Nothing marks its end, for line breaks are not to be trusted."""

from extractor.parsing.formulas.terms import Item, Reader

_OPERANDS = ("number", "symbol", "phrase")
SUBJECTS = ("factor", "old_lot", "old_strike", "old_price")


def has_operator(side: list[Item]) -> bool:
    return any(item.kind == "operator" for item in side)


def is_number(side: list[Item]) -> bool:
    return len(side) == 1 and side[0].kind == "number"


def well_formed(reader: Reader, items: list[Item]) -> list[Item]:
    """The longest start of the items that is an expression."""
    length, depth, wants_operand = 0, 0, True
    for place, item in enumerate(items):
        if wants_operand and item.kind == "(":
            depth += 1
        elif wants_operand and item.kind in _OPERANDS:
            if place and not depth and _is_bullet(reader, items[place - 1], item):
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
    return items[:length]


def _is_bullet(reader: Reader, sign: Item, item: Item) -> bool:
    """Whether a dash or a star opens a line of its own, as in `- P = the price`."""
    stream = reader.stream
    if item.kind == "number" or not (sign.text == "-" or stream[sign.start].folded == "*"):
        return False
    is_defined = stream.has(item.end, "colon") or (
        stream.has(item.end, "equals") and not stream.has(item.end + 1, "figure|open")
    )
    is_unknown = item.kind == "phrase" and not item.text
    if sign.text == "*":
        return is_unknown or (is_defined and item.kind == "phrase" and item.text != "factor")
    opens_sentence = stream.has(item.start, "the|a") and stream.has(item.start + 1, "target")
    return is_unknown or is_defined or opens_sentence or (item.kind == "phrase" and item.text in SUBJECTS)
