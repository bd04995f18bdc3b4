"""Glyphs into words, the same way whichever library found them."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Protocol

from extractor.read.characters import SYMBOL_FONT
from extractor.read.pdf.page import Point, Rectangle, Sheet, Turn, Word, make_sheet, make_word

UNKNOWN_GLYPH = "\ufffd"
_TOKEN = re.compile(r"[^\s\ufffe]+\ufffe?|\ufffe")
_SURROGATE = re.compile("[\ud800-\udfff]")
_FONT_DEPENDENT = re.compile("[\xa1-\xff]")
_UNMAPPED = re.compile("[\x00-\x08\x0e-\x1f\ue000-\uefff\uf100-\uf8e4]")
_ANGLE_STEP = 15
_MAX_DIRECTIONS = 4
# In points: a glyph this far off the baseline starts a new word, and one this near the last is a copy of it.
_OFF_BASELINE = 0.7
_COPY_OFFSET = 0.9


class Glyphs(Protocol):
    """A page's characters in the order of drawing, with white space between words. Points are as displayed."""

    text: str
    xs: list[float]
    ys: list[float]

    def box(self, index: int) -> Rectangle: ...

    def style(self, index: int) -> tuple[float, float]:
        """The font size, and the direction of the baseline in degrees."""

    def font(self, index: int) -> str: ...


def sheets_of(glyphs: Glyphs, number: int, size: Point, shapes: list[Rectangle]) -> list[Sheet]:
    """One sheet for each direction of writing, the main one first."""
    text = _UNMAPPED.sub(UNKNOWN_GLYPH, _FONT_DEPENDENT.sub(lambda match: _in_font(glyphs, match), glyphs.text))
    tokens: dict[int, list[tuple[int, int, float]]] = {}
    for token in _TOKEN.finditer(text):
        font_size, degrees = glyphs.style(token.start())
        direction = round(degrees / _ANGLE_STEP) * _ANGLE_STEP % 360
        tokens.setdefault(direction, []).append((*token.span(), font_size))
    sheets = []
    for direction, _ in Counter({key: len(spans) for key, spans in tokens.items()}).most_common(_MAX_DIRECTIONS):
        turn = Turn(direction)
        words = list(_words(glyphs, text, tokens[direction], turn))
        sheets.append(make_sheet(number, size, turn, words, shapes))
    return sheets


def _in_font(glyphs: Glyphs, match: re.Match[str]) -> str:
    """Symbol fonts without a Unicode table give the Latin-1 letter that has the glyph's code."""
    font = glyphs.font(match.start()).lower()
    if "dings" in font or "dingbats" in font:
        return "•"
    is_symbol = "symbol" in font and not re.search("open|star|segoe|noto", font) and match[0] not in "×÷"
    return (SYMBOL_FONT.get(match[0], match[0]) or " ") if is_symbol else match[0]


def _words(glyphs: Glyphs, text: str, tokens: list[tuple[int, int, float]], turn: Turn) -> Iterator[Word]:
    xs, ys = glyphs.xs, glyphs.ys
    if turn.degrees:
        xs, ys = (list(axis) for axis in zip(*map(turn.upright, xs, ys), strict=True))
    for start, end, size in tokens:
        kept = [text[start]]
        for index in range(start + 1, end + 1):
            if index < end:
                step = xs[index] - xs[index - 1]
                level = -_OFF_BASELINE < ys[index] - ys[index - 1] < _OFF_BASELINE
                if level and _COPY_OFFSET < step < 1.6 * size:
                    kept.append(text[index])
                    continue
                if level and abs(step) <= _COPY_OFFSET:
                    # Fake bold draws a glyph again in place; a ligature's letters share a place too.
                    if text[index] != text[index - 1] or (text[index] == "f" and not step) or step > 0.15 * size:
                        kept.append(text[index])
                    continue
            box = glyphs.box(index - 1)
            right = turn.end_of(box) if turn.degrees else box[2]
            if size > 0:
                yield make_word(_whole("".join(kept)), xs[start], max(right, xs[start]), ys[start], size, start)
            if index < end:
                start, size, kept = index, glyphs.style(index)[0], [text[index]]


def _whole(text: str) -> str:
    if text.isascii():
        return text
    if _SURROGATE.search(text):
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    # Both mark a hyphen that is shown at the end of a line.
    return text.replace("\ufffe", "-").removesuffix("\xad") + "-" * text.endswith("\xad")
