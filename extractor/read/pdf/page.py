"""What each route (PDFium, pdfplumber, OCR) finds on a page: words and ruled lines.

Coordinates are points, with x along the text and y downwards. Tolerances elsewhere are in ems of the font size.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

Point = tuple[float, float]
Rectangle = tuple[float, float, float, float]

ASCENT = 0.8
DESCENT = 0.22
# The thickest stroke, and the widest break in one, that still makes a ruled line.
RULE_WIDTH = 2.5


@dataclass(slots=True)
class Word:
    text: str
    left: float
    right: float
    base: float
    size: float
    # The position in the order of drawing.
    order: int
    top: float
    bottom: float
    # OCR was unsure of it.
    doubtful: bool = False


def make_word(text: str, left: float, right: float, base: float, size: float, order: int) -> Word:
    return Word(text, left, right, base, size, order, base - ASCENT * size, base + DESCENT * size)


class Rule(NamedTuple):
    """A horizontal line at height `at`, or a vertical one at that x."""

    at: float
    start: float
    end: float


class Turn:
    """The rotation from the page as displayed to the frame in which its text runs left to right."""

    def __init__(self, degrees: float) -> None:
        self.degrees = degrees
        self._cos, self._sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def upright(self, x: float, y: float) -> Point:
        return x * self._cos + y * self._sin, y * self._cos - x * self._sin

    def end_of(self, box: Rectangle) -> float:
        """How far along the text a displayed box reaches."""
        return max(box[0] * self._cos, box[2] * self._cos) + max(box[1] * self._sin, box[3] * self._sin)

    def displayed(self, left: float, top: float, right: float, bottom: float) -> Rectangle:
        if not self.degrees:
            return left, top, right, bottom
        return bounds(
            (x * self._cos - y * self._sin, y * self._cos + x * self._sin) for x in (left, right) for y in (top, bottom)
        )


def bounds(points: Iterable[Point]) -> Rectangle:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


@dataclass
class Sheet:
    """The text of a page that runs in one direction. Nearly every page has just one."""

    number: int
    turn: Turn
    # The top and bottom of the paper.
    extent: tuple[float, float]
    words: list[Word]
    horizontals: list[Rule] = field(default_factory=list)
    verticals: list[Rule] = field(default_factory=list)
    ocr: bool = False


@dataclass
class Page:
    number: int
    sheets: list[Sheet]
    # The share of the page that pictures cover.
    pictured: float
    drawings: int

    @property
    def text(self) -> str:
        return " ".join(word.text for sheet in self.sheets for word in sheet.words)


def make_sheet(number: int, size: Point, turn: Turn, words: list[Word], shapes: Iterable[Rectangle]) -> Sheet:
    """`shapes` are the bounds of strokes and fills, as displayed; the thin ones become rules."""
    _, top, _, bottom = bounds(turn.upright(x, y) for x in (0, size[0]) for y in (0, size[1]))
    horizontals, verticals = [], []
    for shape in shapes:
        x0, y0, x1, y1 = bounds((turn.upright(*shape[:2]), turn.upright(*shape[2:]))) if turn.degrees else shape
        if y1 - y0 <= RULE_WIDTH < x1 - x0:
            horizontals.append(Rule((y0 + y1) / 2, x0, x1))
        elif x1 - x0 <= RULE_WIDTH < y1 - y0:
            verticals.append(Rule((x0 + x1) / 2, y0, y1))
    return Sheet(number, turn, (top, bottom), words, join_rules(horizontals), join_rules(verticals))


def join_rules(rules: list[Rule]) -> list[Rule]:
    """Tables are drawn a cell side at a time. The result is sorted by position."""
    groups: list[list[Rule]] = []
    for rule in sorted(rules):
        if groups and rule.at - groups[-1][0].at < 1:
            groups[-1].append(rule)
        else:
            groups.append([rule])
    joined: list[Rule] = []
    for group in groups:
        at = group[0].at
        for _, start, end in sorted(group, key=lambda rule: rule.start):
            if joined and joined[-1].at == at and start <= joined[-1].end + RULE_WIDTH:
                joined[-1] = Rule(at, joined[-1].start, max(end, joined[-1].end))
            else:
                joined.append(Rule(at, start, end))
    return joined
