"""The reference route, and the fallback where PDFium fails: glyphs and rules from pdfplumber."""

import io
import logging
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import pdfplumber

from extractor.read.pdf.glyphs import UNKNOWN_GLYPH, sheets_of
from extractor.read.pdf.page import Page, Rectangle, Turn, bounds

# pdfminer reports every oddity of a font, and none of them is the user's to mend.
logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
_WORD_GAP = 0.12
# pdfminer decodes the built-in Symbol font as if it were a Latin one.
_BUILT_IN_SYMBOL = {"·": "×", "‚": "÷"}


def count_pages(data: bytes) -> int:
    with pdfplumber.open(io.BytesIO(data)) as pdf:
        return len(pdf.pages)


def read_pages(data: bytes) -> Iterator[Page]:
    with pdfplumber.open(io.BytesIO(data)) as pdf:
        for page in pdf.pages:
            size = (float(page.width), float(page.height))
            paths = [*page.lines, *page.rects, *page.curves]
            shapes = [shape for path in paths for shape in _shapes(path)] + [_box(image) for image in page.images]
            pictured = sum(image["width"] * image["height"] for image in page.images) / max(size[0] * size[1], 1)
            sheets = sheets_of(_Glyphs(page.chars), page.page_number, size, shapes)
            yield Page(page.page_number, sheets, pictured, len(paths))
            page.close()


def _box(item: dict[str, Any]) -> Rectangle:
    return item["x0"], item["top"], item["x1"], item["bottom"]


def _shapes(path: dict[str, Any]) -> list[Rectangle]:
    if not path["stroke"]:
        return [_box(path)]
    corners = path["pts"] + path["pts"][:1] * (path["object_type"] == "rect")
    return [bounds(side) for side in pairwise(corners)]


class _Glyphs:
    def __init__(self, chars: list[dict[str, Any]]) -> None:
        self._chars: list[dict[str, Any]] = []
        letters = []
        for index, char in enumerate(chars):
            text = UNKNOWN_GLYPH if char["text"].startswith("(cid:") else char["text"]
            if char["fontname"] == "Symbol":
                text = _BUILT_IN_SYMBOL.get(text, text)
            if index and _is_apart(chars[index - 1], char):
                text = f" {text}"
            letters.append(text)
            self._chars += [char] * len(text)
        self.text = "".join(letters)
        self.xs = [char["matrix"][4] for char in self._chars]
        self.ys = [_baseline(char) for char in self._chars]

    def box(self, index: int) -> Rectangle:
        return _box(self._chars[index])

    def style(self, index: int) -> tuple[float, float]:
        return _style(self._chars[index])

    def font(self, index: int) -> str:
        return str(self._chars[index]["fontname"])


def _baseline(char: dict[str, Any]) -> float:
    """The matrix leaves out a text rise, which shows only in the box."""
    base: float = char["top"] + char["y1"] - char["matrix"][5]
    rise = (base - char["bottom"]) / max(char["height"], 1)
    is_risen = char["matrix"][0] > abs(char["matrix"][1]) and not -0.45 < rise <= 0.01
    return char["bottom"] - 0.21 * char["height"] if is_risen else base


def _style(char: dict[str, Any]) -> tuple[float, float]:
    along, across = char["matrix"][:2]
    return char["height" if abs(along) > abs(across) else "width"], math.degrees(math.atan2(-across, along))


def _is_apart(before: dict[str, Any], char: dict[str, Any]) -> bool:
    size, degrees = _style(char)
    turn = Turn(degrees)
    gap = turn.upright(char["matrix"][4], _baseline(char))[0] - turn.end_of(_box(before))
    return gap > _WORD_GAP * size or abs(_style(before)[1] - degrees) > 5
