"""Connected patches of ink. Lengths are pixels."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Mask = NDArray[np.bool_]
# The row, first column and end column of each horizontal stretch of ink.
Runs = tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.intp]]


class Blot(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int
    area: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


def runs_of(ink: Mask, shortest: int = 1) -> Runs:
    padded = np.pad(ink, ((0, 0), (1, 1)))
    rows, columns = np.nonzero(padded[:, 1:] != padded[:, :-1])
    kept = columns[1::2] - columns[::2] >= shortest
    return rows[::2][kept], columns[::2][kept], columns[1::2][kept]


def blots_of(runs: Runs) -> list[Blot]:
    """The patches that the runs form, from the left."""
    rows, starts, ends = runs
    if not len(rows):
        return []
    labels = _labels(runs)
    order = np.argsort(labels, kind="stable")
    firsts = np.flatnonzero(np.diff(labels[order], prepend=-1))
    measures = (
        np.minimum.reduceat(starts[order], firsts),
        np.minimum.reduceat(rows[order], firsts),
        np.maximum.reduceat(ends[order], firsts),
        np.maximum.reduceat(rows[order], firsts) + 1,
        np.add.reduceat((ends - starts)[order], firsts),
    )
    return sorted(map(Blot._make, zip(*(measure.tolist() for measure in measures), strict=True)))


def _labels(runs: Runs) -> NDArray[np.intp]:
    """For each run, the first run of its patch."""
    rows, starts, ends = runs
    stride = int(ends.max()) + 2
    first = np.searchsorted(rows * stride + ends, (rows + 1) * stride + starts)
    counts = np.maximum(np.searchsorted(rows * stride + starts, (rows + 1) * stride + ends, "right") - first, 0)
    upper = np.repeat(np.arange(len(rows)), counts)
    lower = np.repeat(first - counts.cumsum() + counts, counts) + np.arange(len(upper))
    labels = np.arange(len(rows))
    while (labels[upper] != labels[lower]).any():
        one, other = labels[upper], labels[lower]
        np.minimum.at(labels, np.maximum(one, other), np.minimum(one, other))
        while (labels[labels] != labels).any():
            labels = labels[labels]
    return labels
