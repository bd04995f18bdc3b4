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
            yield from ((entry.piece, word) for word in _put_back(entry, [word for _, word in pairs]))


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
