"""Blots into pieces of text that each stand on one baseline. Tolerances are in heights of a capital letter."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal

import numpy as np

from extractor.read.pdf.ocr.blots import Blot

_SPECK_AREA = 7
_LEAST_LETTER = 0.4
_LARGEST_LETTER = 5
_WORD_REACH = 1.1
_SCRIPT_SCALE = 0.75


@dataclass
class Piece:
    blots: list[Blot]
    base: float
    # The height of a capital letter.
    cap: float
    role: Literal["text", "script", "operand"] = "text"

    @property
    def left(self) -> int:
        return min(blot.left for blot in self.blots)

    @property
    def right(self) -> int:
        return max(blot.right for blot in self.blots)


def cut_into_pieces(blots: list[Blot]) -> tuple[list[Piece], list[Blot]]:
    """The pieces, line by line, and the bars of fractions."""
    blots = [blot for blot in blots if blot.area >= _SPECK_AREA]
    heights = [blot.height for blot in blots if blot.height > 10]
    if not heights:
        return [], []
    cap = float(np.percentile(heights, 75))
    blots = [blot for blot in blots if blot.height < _LARGEST_LETTER * cap]
    bars, operands = _fractions(blots, cap)
    taken = {*bars, *(blot for operand in operands for blot in operand)}
    taken |= {blot for blot in blots if _is_dash(blot, cap) and _is_underline(blot, blots, cap)}
    lines = _lines([blot for blot in blots if blot not in taken], cap)
    wholes = [_measured(line, cap, "text") for line in lines] + [_measured(part, cap, "operand") for part in operands]
    wholes.sort(key=lambda whole: whole.base)
    rows: list[list[Piece]] = []
    for whole in wholes:
        if not rows or whole.base - rows[-1][0].base > 0.7 * cap:
            rows.append([])
        rows[-1].append(whole)
    return [piece for row in rows for whole in sorted(row, key=lambda it: it.left) for piece in _by_level(whole)], bars


def _is_underline(dash: Blot, blots: list[Blot], cap: float) -> bool:
    column = blots[bisect_left(blots, (dash.left - 0.5 * cap,)) : bisect_left(blots, (dash.right,))]
    return any(
        0 <= dash.top - blot.bottom < 0.3 * cap and blot.height > _LEAST_LETTER * cap and blot.right > dash.left
        for blot in column
    )


def _is_dash(blot: Blot, cap: float) -> bool:
    return blot.height < 0.25 * cap and blot.width > 0.5 * cap


def _fractions(blots: list[Blot], cap: float) -> tuple[list[Blot], list[list[Blot]]]:
    """Bars with a letter close above and below, and what stands on either side of each."""
    bars, operands = [], []
    for bar in (blot for blot in blots if _is_dash(blot, cap)):
        column = blots[bisect_left(blots, (bar.left - 0.15 * cap,)) : bisect_left(blots, (bar.right,))]
        column = [blot for blot in column if blot.right < bar.right + 0.15 * cap]
        sides = (
            [(bar.top - blot.bottom, blot) for blot in column if bar.top - 1.7 * cap < blot.top < bar.top],
            [(blot.top - bar.bottom, blot) for blot in column if bar.bottom < blot.bottom < bar.bottom + 1.9 * cap],
        )
        if all(any(gap < 0.7 * cap and blot.height > _LEAST_LETTER * cap for gap, blot in side) for side in sides):
            bars.append(bar)
            operands += [[blot for _, blot in side] for side in sides]
    return bars, operands


def _lines(blots: list[Blot], cap: float) -> list[list[Blot]]:
    """Letters and dashes chain from the left; dots, commas and accents then join the nearest line."""
    lines: list[list[Blot]] = []
    growing: list[list[Blot]] = []
    marks = []
    for blot in blots:
        if blot.height < _LEAST_LETTER * cap and not _is_dash(blot, cap):
            marks.append(blot)
            continue
        growing = [line for line in growing if blot.left - line[-1].right < _WORD_REACH * max(cap, line[-1].height)]
        near = [line for line in growing if abs(line[-1].middle - blot.middle) < 1.5 * max(cap, blot.height)]
        best = max(near, key=lambda line: _overlap(line, blot, cap), default=None)
        if best and _overlap(best, blot, cap) > 0.25:
            best.append(blot)
        else:
            lines.append([blot])
            growing.append(lines[-1])
    _add_marks(lines, marks, cap)
    return [sorted(line) for line in lines if len(line) > 1 or line[0].height > 0.55 * cap or _is_dash(line[0], cap)]


def _overlap(line: list[Blot], blot: Blot, cap: float) -> float:
    """The share of the blot's height that lies level with the end of the line."""
    top, bottom = _extent([blot], cap)
    line_top, line_bottom = _extent(line[-5:], cap)
    share = (min(bottom, line_bottom) - max(top, line_top)) / min(bottom - top, line_bottom - line_top)
    may_be_script = blot.height < 0.7 * cap and blot.left - line[-1].right < 0.25 * cap
    return max(share, min(share + 0.3, 0.3)) if may_be_script else share


def _extent(blots: list[Blot], cap: float) -> tuple[float, float]:
    """From top to bottom, with a dash taken to be as high as a small letter."""
    return (
        min(min(blot.top, blot.middle - 0.3 * cap) for blot in blots),
        max(max(blot.bottom, blot.middle + 0.3 * cap) for blot in blots),
    )


def _add_marks(lines: list[list[Blot]], marks: list[Blot], cap: float) -> None:
    cell = 2 * cap
    grid: dict[tuple[int, int], list[tuple[Blot, list[Blot]]]] = defaultdict(list)
    for line in lines:
        for letter in line:
            for column in range(int(letter.left // cell), int(letter.right // cell) + 1):
                grid[column, int(letter.middle // cell)].append((letter, line))
    for mark in marks:
        column, row = int(mark.left // cell), int(mark.middle // cell)
        near = [entry for x in (-1, 0, 1) for y in (-1, 0, 1) for entry in grid.get((column + x, row + y), ())]
        if near:
            letter, line = min(near, key=lambda entry: _distance(mark, entry[0]))
            if _distance(mark, letter) < _WORD_REACH * max(cap, letter.height):
                line.append(mark)


def _distance(mark: Blot, letter: Blot) -> float:
    """Marks stand beside their letter or just above it, and never below."""
    across = max(mark.left - letter.right, letter.left - mark.right, 0)
    return across + 3 * max(letter.top - mark.bottom, 0) + 8 * max(mark.top - letter.bottom, 0)


def _measured(blots: list[Blot], usual_cap: float, role: Literal["text", "operand"]) -> Piece:
    """The baseline is where most of the ink ends, or else where a lone capital with a subscript does."""
    letters = [blot for blot in blots if blot.height >= _LEAST_LETTER * usual_cap]
    if not letters:
        return Piece(blots, sum(blot.middle for blot in blots) / len(blots) + 0.45 * usual_cap, usual_cap)
    bottoms = np.array([blot.bottom for blot in letters])
    votes = np.array([min(blot.width, blot.height) * min(blot.height, usual_cap) for blot in letters])
    level = np.abs(bottoms[:, None] - bottoms) <= 0.07 * usual_cap
    voted = int(np.argmax(level @ votes))
    is_symbol = len(letters) < 6 and letters[0].height > max(0.7 * usual_cap, 1.3 * letters[voted].height)
    standing = level[0 if is_symbol and bottoms[0] < bottoms[voted] else voted]
    base = float(np.median(bottoms[standing]))
    cap = float(np.percentile([blot.height for blot, stands in zip(letters, standing, strict=True) if stands], 90))
    # A short word may have no tall letter.
    is_measured = cap > 1.12 * usual_cap or (cap < 0.88 * usual_cap and (role == "operand" or len(letters) > 20))
    return Piece(blots, base, cap if is_measured else usual_cap, role)


def _by_level(line: Piece) -> Iterator[Piece]:
    """The line, with what is raised or lowered as pieces of their own."""
    levels = [_level(blot, line) for blot in line.blots]
    # A narrow or short letter goes with the script that it stands beside.
    steps = list(pairwise(range(len(levels))))
    for known, at in steps + [(second, first) for first, second in reversed(steps)]:
        script, blot = line.blots[known], line.blots[at]
        is_level = blot.height > 0.27 * line.cap and abs(blot.bottom - script.bottom) < 0.08 * line.cap
        is_close = max(blot.left - script.right, script.left - blot.right) < 0.3 * line.cap
        if levels[known] and is_level and is_close and (blot.height > 0.75 * script.height or levels[known] < 0):
            levels[at] = levels[known]
    for level, run in groupby(zip(levels, line.blots, strict=True), key=lambda entry: entry[0]):
        blots = [blot for _, blot in run]
        if level:
            yield Piece(blots, min(blot.bottom for blot in blots), _SCRIPT_SCALE * line.cap, "script")
        else:
            yield Piece(blots, line.base, line.cap, line.role)


def _level(blot: Blot, line: Piece) -> int:
    """1 for a lowered letter and -1 for a raised one. Commas and quotation marks are too small to be either."""
    rise, drop = (line.base - blot.top) / line.cap, (blot.bottom - line.base) / line.cap
    if drop > 0.12 and rise < 0.54 and rise + drop > 0.27 and blot.width > max(0.7 * blot.height, 0.22 * line.cap):
        return 1
    return -1 if drop < -0.33 and rise > 0.95 and rise + drop > 0.52 else 0
