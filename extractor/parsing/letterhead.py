"""Finds the lines of a letterhead or a page's footer, which copied text may put in the middle of a sentence.

Where the lines were wrapped again this finds nothing, and only the patterns for furniture are left.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from extractor.parsing.lexis.stream import Stream
from extractor.parsing.passage import Span

_MOST_WORDS = 3
_PAGE_MARK = re.compile(r"[-–] ?[0-9]{1,2} ?[-–]|([1-9]) ?(?:/|\w{2,3}) ?([1-9])")
_BESIDE_AN_ADDRESS = re.compile(r"[0-9]|[0-9]{4,5}(?: [A-Z]{2})? [A-Z]\S+(?: \S+)?")
_IN_A_SUM = "equals|colon|operator|times_letter|open"
_NAMES_A_FRACTION = "factor|ratio|terms_ratio|is|of|by"


def letterheads(stream: Stream) -> list[Span]:
    lines = list(_lines(stream))
    goes = [_is_address(stream, line) or _is_page_mark(stream, line) for line in lines]
    for order in (range(len(lines)), range(len(lines) - 1, -1, -1)):
        for before, place in pairwise(order):
            goes[place] |= goes[before] and _may_join(stream, lines[place], is_below=place > before)
    blocks: list[Span] = []
    for start, end in (line for line, is_furniture in zip(lines, goes, strict=True) if is_furniture):
        blocks.append((blocks.pop()[0] if blocks and blocks[-1][1] == start else start, end))
    return blocks


def has_figures(stream: Stream, span: Span) -> bool:
    """An address has whole numbers only."""
    return any(not stream[at].folded.isalnum() for at in stream.where("number", *span))


def _lines(stream: Stream) -> Iterator[Span]:
    text, units = stream.text, stream.units
    starts = [at for at, (before, unit) in enumerate(pairwise(units), 1) if "\n" in text[before.end : unit.start]]
    return pairwise([0, *starts, len(units)] if units else [])


def _is_address(stream: Stream, line: Span) -> bool:
    start, end = line
    if not stream.any("address|letterhead", *line) or stream.any("content", *line) or has_figures(stream, line):
        return False
    if not stream.any("letterhead", *line) and stream.any("stop", start, end - 1):
        # A sentence ends with a web address, and the next begins.
        return False
    words = sum(1 for _ in stream.where("word", *line))
    return stream.has(start, "market|letterhead|address|name_word") and words <= _MOST_WORDS


def _is_page_mark(stream: Stream, line: Span) -> bool:
    """`- 2 -` or `2/3` alone on its line, unless a formula or a count of shares wants it."""
    start, end = line
    if end - start != 3 or not stream.has(start + 1, "number|slash|of"):
        return False
    mark = _PAGE_MARK.fullmatch(stream.spelt(start, end))
    if not mark or not mark[1]:
        return bool(mark)
    return (
        mark[1] <= mark[2]
        and not stream.has(start - 1, f"{_IN_A_SUM}|{_NAMES_A_FRACTION}")
        and not stream.has(end, f"{_IN_A_SUM}|any_share")
    )


def _may_join(stream: Stream, line: Span, is_below: bool) -> bool:
    """The exchange's name above its address; a town, a page's number or a stamp below it."""
    if all(stream.has(at, "market|legal_form|stamp") for at in range(*line)):
        return not is_below or stream.any("stamp", *line)
    return is_below and not stream.any("content", *line) and bool(_BESIDE_AN_ADDRESS.fullmatch(stream.spelt(*line)))
