"""A page's picture made ready to read: level, evenly lit, and with its ruled lines taken out. Lengths are pixels."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from extractor.read.pdf.ocr.blots import Blot, Mask, blots_of, runs_of

Grey = NDArray[np.uint8]

# About 300 dots an inch on A4 or Letter paper.
LONG_SIDE = 3400
WHITE = 255
INK_BELOW = 160
_LIGHT_PATCH = 24
_MAX_TILT = 8
_SHORTEST_RULE = 95
# A shorter upright stroke is a table's only if it meets a horizontal rule; else it is a letter's stem.
_SHORTEST_CELL_SIDE = 42
_SHORTEST_LONE_UPRIGHT = 150
_THICKEST_RULE = 16


@dataclass
class Scan:
    degrees: float
    grey: Grey
    blots: list[Blot]
    horizontals: list[Blot]
    verticals: list[Blot]


def evenly_lit(picture: Image.Image) -> Image.Image:
    """Grey paper and shaded cells become white, and faint ink black."""
    paper = picture.reduce(4).filter(ImageFilter.MaxFilter(3)).reduce(_LIGHT_PATCH // 4)
    paper = paper.filter(ImageFilter.MaxFilter(3)).resize(picture.size, Image.Resampling.BILINEAR)
    light = np.asarray(picture, np.float32) / np.maximum(np.asarray(paper, np.float32), WHITE / 2)
    marked = light[light < 0.8]
    darkest = min(float(np.percentile(marked, 10)), 0.5) if marked.size else 0
    return Image.fromarray(((light - darkest) / (1 - darkest) * WHITE).clip(0, WHITE).astype(np.uint8))


def tilt_of(picture: Image.Image) -> float:
    """The angle in degrees, clockwise, at which ink falls into the sharpest rows or columns."""
    ys, xs = np.nonzero(np.asarray(picture)[::2, ::2] < INK_BELOW)
    step = len(xs) // 60_000 + 1
    ys, xs = ys[::step], xs[::step]

    def sharpness(degrees: float) -> float:
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        axes = (ys * cos - xs * sin + LONG_SIDE, xs * cos + ys * sin + LONG_SIDE)
        profiles = [np.convolve(np.bincount(axis.round().astype(np.intp), minlength=1), np.ones(3)) for axis in axes]
        return float(sum(np.square(profile[3:] - profile[:-3]).sum() for profile in profiles))

    rough = max((step / 4 for step in sorted(range(-4 * _MAX_TILT, 4 * _MAX_TILT + 1), key=abs)), key=sharpness)
    return max((rough + step / 40 for step in sorted(range(-10, 11), key=abs)), key=sharpness)


def levelled(picture: Image.Image, degrees: float) -> Scan:
    """The picture turned back by `degrees` about its centre."""
    grey = np.array(picture.rotate(degrees, Image.Resampling.BICUBIC, expand=True, fillcolor=WHITE))
    for bar in blots_of(runs_of(grey < INK_BELOW, _SHORTEST_RULE)):
        if bar.height > 2 * _THICKEST_RULE and bar.area > 0.3 * bar.width * bar.height:
            _turn_negative(grey[bar.top : bar.bottom, bar.left : bar.right])
    ink = grey < INK_BELOW
    horizontals = _strokes(ink, _SHORTEST_RULE)
    uprights = [
        Blot(top, left, bottom, right, area) for left, top, right, bottom, area in _strokes(ink.T, _SHORTEST_CELL_SIDE)
    ]
    verticals = [one for one in uprights if one.height > _SHORTEST_LONE_UPRIGHT or _joins(one, horizontals)]
    for rule in horizontals + verticals:
        grey[max(rule.top - 1, 0) : rule.bottom + 1, max(rule.left - 1, 0) : rule.right + 1] = WHITE
    blots = [blot for blot in blots_of(runs_of(grey < INK_BELOW)) if not _is_remnant(blot, horizontals)]
    return Scan(degrees, grey, blots, horizontals, verticals)


def _is_remnant(blot: Blot, horizontals: list[Blot]) -> bool:
    """A sliver that taking out a rule left behind."""
    is_sliver = blot.height < 6 and blot.width > 2 * blot.height
    return is_sliver and any(
        abs(rule.middle - blot.middle) < 8 and rule.left - 5 < blot.right and blot.left < rule.right + 5
        for rule in horizontals
    )


def _turn_negative(area: Grey) -> None:
    """White letters on a dark ground."""
    if (area < INK_BELOW).mean() > 0.6:
        area[:] = WHITE - area


def _strokes(ink: Mask, shortest: int) -> list[Blot]:
    # A thin line that was scanned askew steps from one row to the next.
    thick = ink.copy()
    thick[1:] |= ink[:-1]
    return [blot for blot in blots_of(runs_of(thick, shortest)) if blot.height <= _THICKEST_RULE]


def _joins(upright: Blot, horizontals: list[Blot]) -> bool:
    """Whether it runs from one rule to another."""
    crossing = [rule for rule in horizontals if rule.left - 8 < upright.left < rule.right + 8]
    return all(any(abs(rule.middle - end) < 10 for rule in crossing) for end in (upright.top, upright.bottom))
