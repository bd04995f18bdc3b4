"""Sheets of words into one text in reading order, with the place of every word."""

from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from extractor.read.document import Placed
from extractor.read.pdf.blocks import Block, Row, blocks_of
from extractor.read.pdf.fractions import resolve_bars
from extractor.read.pdf.lines import Line, Tier, lines_of, tiers_of
from extractor.read.pdf.margins import set_margins_aside
from extractor.read.pdf.page import Sheet

_USUAL_LEADING = 1.2
# How much wider than the leading the step to a new paragraph is.
_PARAGRAPH_STEP = 1.22
# Every line of a label counts as wrapped.
_LABEL_MARGIN = float("-inf")


def lay_out(sheets: list[Sheet]) -> tuple[str, list[Placed]]:
    for sheet in sheets:
        resolve_bars(sheet)
    pages = [tiers_of(lines_of(sheet.words, sheet.verticals)) for sheet in sheets]
    margins = set_margins_aside(sheets, pages)
    writer = _Writer(_leading(pages))
    blocks: list[Block] = []
    for sheet, tiers in zip(sheets, pages, strict=True):
        writer.note(sheet, tiers)
        _append_page(blocks, blocks_of(tiers, sheet))
    writer.write(blocks)
    for sheet, tiers in margins:
        writer.note(sheet, tiers)
        writer.write(blocks_of(tiers, sheet), "\n\n")
    return "".join(writer.pieces), writer.places


def _leading(pages: list[list[Tier]]) -> float:
    """The step between the lines of a paragraph, in ems."""
    pairs = ((above[-1], below[-1]) for tiers in pages for above, below in pairwise(tiers))
    steps = [
        (line.base - above.base) / line.size for above, line in pairs if line.starts_lower and len(above.words) > 4
    ]
    return median([step for step in steps if 0.9 < step < 2.5] or [_USUAL_LEADING])


def _lines(blocks: list[Block]) -> Iterator[Line]:
    for block in blocks:
        if isinstance(block, Line):
            yield block
        else:
            yield from _lines(block.label + block.value)


def _append_page(blocks: list[Block], page: list[Block]) -> None:
    """Adds a page, and gives a row that crosses the break the rest of its cells."""
    row = blocks[-1] if blocks else None
    taken = 0
    first = page[0] if page else None
    if isinstance(row, Row) and isinstance(first, Row) and first.label and not row.label:
        # A label centred on its row may come a page after the start of its value.
        if abs(first.gutter - row.gutter) < 2 * next(_lines(row.value)).size:
            first.value[:0] = row.value
            blocks.pop()
    elif isinstance(row, Row) and row.label:
        label, value = list(_lines(row.label)), list(_lines(row.value))
        for block in page:
            lines = list(_lines([block]))
            if abs(lines[0].left - row.gutter) < 2 * lines[0].size and not (isinstance(block, Row) and block.label):
                row.value += block.value if isinstance(block, Row) else [block]
            elif not taken and _is_rest_of_row(page, label, value[-1], row.gutter):
                row.label += block.label if isinstance(block, Row) else [block]
                row.value += block.value if isinstance(block, Row) else []
            else:
                break
            taken += 1
    blocks += page[taken:]


def _is_rest_of_row(page: list[Block], label: list[Line], value: Line, gutter: float) -> bool:
    """Whether the page opens with more of a label that the last page had no room for."""
    first = page[0]
    line = next(_lines([first]))
    if abs(line.left - label[0].left) > 2 or label[-1].ends_sentence or line.text.isupper() != label[-1].text.isupper():
        return False
    if value.base - label[-1].base > 2 * value.size:
        return False
    if isinstance(first, Row):
        is_prose = len(value.words) > 2 and not value.ends_sentence
        return abs(first.gutter - gutter) < 2 and is_prose and next(_lines(first.value)).starts_lower
    following = page[1] if len(page) > 1 else None
    return len(label) > 1 and isinstance(following, Row) and abs(following.gutter - gutter) < 2


class _Writer:
    def __init__(self, leading: float) -> None:
        self.pieces: list[str] = []
        self.places: list[Placed] = []
        self._leading = leading
        self._length = 0
        self._last: Line | None = None
        # The sheet of each line and the right edge of its text, by the line's first word.
        self._homes: dict[int, tuple[Sheet, float]] = {}

    def note(self, sheet: Sheet, tiers: list[Tier]) -> None:
        home = sheet, max((tier[-1].right for tier in tiers), default=0)
        self._homes |= {id(line.words[0]): home for tier in tiers for line in tier}

    def write(self, blocks: list[Block], first: str | None = None, cell_margin: float | None = None) -> None:
        """Writes the blocks after the separator `first`. In a cell, lines that wrap at its margin are joined."""
        for index, block in enumerate(blocks):
            line = next(_lines([block]))
            separator = first if first and not index else self._separator(line, cell_margin)
            after_row = index > 0 and isinstance(blocks[index - 1], Row)
            if isinstance(block, Line):
                self._write_line(block, "\n\n" if after_row else separator)
            elif not block.label:
                is_next_cell = self._last and abs(line.base - self._last.base) < line.size / 2
                self.write(block.value, "\t" if is_next_cell else separator, block.margin)
            else:
                self.write(block.label, "\n" if after_row or (index and separator == " ") else separator, _LABEL_MARGIN)
                self.write(block.value, "\t", block.margin)

    def _separator(self, line: Line, cell_margin: float | None) -> str:
        last = self._last
        if last is None:
            return ""
        sheet, page_margin = self._homes[id(last.words[0])]
        wraps = last.wraps_into(line, page_margin if cell_margin is None else cell_margin)
        step = (line.base - last.base) / max(line.size, last.size) / self._leading
        if sheet is not self._homes[id(line.words[0])][0] or step < 0:
            is_new_paragraph = last.ends_sentence or not (wraps or line.starts_lower)
        else:
            # A raised or lowered letter pushes lines apart a little, and a cell may be spaced wider than the rest.
            in_sentence = 2.2 if line.starts_lower else 1.45
            is_new_paragraph = step > (in_sentence if wraps and not last.ends_sentence else _PARAGRAPH_STEP)
        if is_new_paragraph and cell_margin != _LABEL_MARGIN:
            return "\n\n"
        is_hyphenated = last.words[-1].text[-1] == "-" and len(last.words[-1].text) > 1
        return " " if wraps and cell_margin is not None and not is_hyphenated else "\n"

    def _write_line(self, line: Line, separator: str) -> None:
        sheet, _ = self._homes[id(line.words[0])]
        text = (separator if self._last else "") + line.text
        start = self._length + len(text) - len(line.text)
        for word in line.words:
            box = sheet.turn.displayed(word.left, word.top, word.right, word.bottom)
            self.places.append(Placed(start, start + len(word.text), sheet.number, *box, sheet.ocr, word.doubtful))
            start += len(word.text) + 1
        self.pieces.append(text)
        self._length += len(text)
        self._last = line
