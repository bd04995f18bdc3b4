"""Pieces set anew as running text of one size, and the words read there traced back to their pieces."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise
from operator import attrgetter, itemgetter

import numpy as np
from PIL import Image

from extractor.read.pdf.ocr.pieces import Piece
from extractor.read.pdf.ocr.scan import LONG_SIDE, WHITE, Grey
from extractor.read.pdf.ocr.tesseract import Seen, read_words

_CAP = 30
_ROW = 3 * _CAP
_BASELINE = 2 * _CAP
_GAP = 28
_LEAST_SPACE = 0.32
_SURE_SPACE = 0.42
_WIDTH = LONG_SIDE
# Tesseract takes no picture higher than 32,767 pixels.
_ROWS_AT_ONCE = 300


@dataclass(eq=False)
class _Set:
    left: int
    piece: Piece
    picture: Image.Image


def read_pieces(grey: Grey, pieces: list[Piece]) -> Iterator[tuple[Piece, Seen]]:
    """Each word with its piece. Its left and right are those on the scan."""
    rows = _rows(grey, pieces)
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        batch = rows[start : start + _ROWS_AT_ONCE]
        width = max(row[-1].left + row[-1].picture.width for row in batch) + _GAP
        galley = Image.new("L", (width, _ROW * len(batch)), WHITE)
        for index, row in enumerate(batch):
            for entry in row:
                galley.paste(entry.picture, (entry.left, index * _ROW))
        for entry, pairs in groupby(((_entry_of(word, batch), word) for word in read_words(galley)), itemgetter(0)):
            for word in _put_back(entry, [word for _, word in pairs]):
                yield from ((entry.piece, part) for part in _split_at_spaces(word, entry.piece))


def _entry_of(word: Seen, rows: list[list[_Set]]) -> _Set:
    row = rows[min(int(word.middle // _ROW), len(rows) - 1)]
    centre = (word.left + word.right + _GAP) / 2
    return row[max(bisect_right(row, centre, key=attrgetter("left")) - 1, 0)]


def _put_back(entry: _Set, words: list[Seen]) -> Iterator[Seen]:
    """Tesseract's boxes are rough, so each break between words moves to the likeliest gap in the ink."""
    piece = entry.piece
    scale = (piece.right - piece.left) / entry.picture.width
    ends = accumulate((blot.right for blot in piece.blots), max)
    gaps = [(end, blot.left) for end, blot in zip(ends, piece.blots[1:], strict=False)]
    left = piece.left
    for word, following in pairwise(words):
        at = piece.left + round(((word.right + following.left) / 2 - entry.left) * scale)
        ahead = [gap for gap in gaps if gap[0] > left] or [(at, at)]
        start, end = max(ahead, key=lambda gap: min(gap[1] - gap[0], piece.cap) - abs(sum(gap) / 2 - at) / 4)
        yield word._replace(left=left, right=max(left, min(start, end - round(_LEAST_SPACE * piece.cap))))
        left = end
    yield words[-1]._replace(left=left, right=max(left, piece.right))


def _split_at_spaces(word: Seen, piece: Piece) -> Iterator[Seen]:
    """Tesseract runs short words together, and `480 0` is not 4800. Needs a column of ink for each character."""
    columns: list[list[int]] = []
    for blot in (blot for blot in piece.blots if word.left <= blot.left <= word.right):
        if columns and blot.left + blot.width / 2 < columns[-1][1]:
            columns[-1][1] = max(columns[-1][1], blot.right)
        else:
            columns.append([blot.left, blot.right])
    start, left = 0, word.left
    if len(columns) == len(word.text):
        # Digits are all one width but their ink is not, so for them the step from one to the next decides.
        steps = [(sum(second) - sum(first)) / 2 for first, second in pairwise(columns)]
        for at, step in enumerate(steps, 1):
            pair, gap = word.text[at - 1 : at + 1], columns[at][0] - columns[at - 1][1]
            is_wide = step > piece.cap if pair.isdigit() else pair.isalpha()
            if is_wide and gap > _SURE_SPACE * piece.cap and (len(steps) == 1 or step > 1.3 * min(steps)):
                yield word._replace(text=word.text[start:at], left=left, right=columns[at - 1][1])
                start, left = at, columns[at][0]
    yield word._replace(text=word.text[start:], left=left)


def _rows(grey: Grey, pieces: list[Piece]) -> list[list[_Set]]:
    rows: list[list[_Set]] = []
    left = _WIDTH
    for piece in pieces:
        picture = _cut_out(grey, piece)
        if left + picture.width > _WIDTH:
            rows.append([])
            left = _GAP
        rows[-1].append(_Set(left, piece, picture))
        left += picture.width + _GAP
    return rows


def _cut_out(grey: Grey, piece: Piece) -> Image.Image:
    """The piece alone, one row high."""
    scale = _CAP / piece.cap
    left, top, height = piece.left, round(piece.base - _BASELINE / scale), round(_ROW / scale)
    cut = np.full((height, piece.right - left), WHITE, np.uint8)
    for blot in piece.blots:
        # The pixel around a blot is its soft edge.
        y0, y1 = max(blot.top - 1, top, 0), min(blot.bottom + 1, top + height, grey.shape[0])
        x0, x1 = max(blot.left - 1, left), min(blot.right + 1, left + cut.shape[1])
        if y0 < y1:
            cut[y0 - top : y1 - top, x0 - left : x1 - left] = grey[y0:y1, x0:x1]
    width = min(max(round(cut.shape[1] * scale), 1), 4 * _WIDTH)
    return Image.fromarray(cut).resize((width, _ROW), Image.Resampling.BICUBIC)
