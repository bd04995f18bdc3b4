"""Where one row of a table ends and the next begins, given the lines on either side of a gutter."""

import re
from bisect import bisect_left, bisect_right
from itertools import groupby, pairwise
from operator import attrgetter

from extractor.read.pdf.lines import Line

# The lines of a first cell, and those of the rest of the row.
Cells = tuple[list[Line], list[Line]]

_LEVEL = 0.45
# Baselines further apart than this are not lines of one label.
_LABEL_LEADING = 1.6
_FIGURES = re.compile(r"[\d.,%' ]+")
_BASE = attrgetter("base")


def is_one_row(left: list[Line], right: list[Line], is_boxed: bool) -> bool:
    """Whether these, which lie within one row of a table, are its further cells and not a table of their own."""
    return (is_boxed or len(_turns(left, right)) == 1) and not _is_list(_by_alignment(left, right))


def split_rows(left: list[Line], right: list[Line], cuts: list[float], is_boxed: bool, ordered: bool) -> list[Cells]:
    """Trusts the ruled lines at `cuts` first, then the order of drawing, then alignment and wording."""
    by_cell = ordered and (_is_lone_row(left, right) or is_drawn_by_cell(left, right))
    bands: list[Cells] = [([], []) for _ in range(len(cuts) + 1)]
    for side, lines in enumerate((left, right)):
        for line in sorted(lines, key=_BASE):
            bands[bisect_left(cuts, line.base)][side].append(line)
    rows: list[Cells] = []
    for index, (labels, values) in enumerate(bands):
        if not labels or not values:
            rows.append((labels, values))
            continue
        aligned = _by_alignment(labels, values)
        is_ruled = is_boxed or (0 < index < len(cuts) and len(cuts) > 2)
        if _is_list(aligned):
            rows += aligned
        elif is_ruled and (len(cuts) > 1 or sum(map(all, aligned)) < 3):
            rows.append((labels, values))
        else:
            rows += _by_order(labels, values) if by_cell else _centred(labels, values) or aligned
    return rows


def _is_list(rows: list[Cells]) -> bool:
    records = sum(map(_is_record, rows))
    # The others may be a heading.
    return records > 1 and records >= 0.7 * len(rows)


def _is_record(row: Cells) -> bool:
    """A single line that starts with a figure or a finished label, or has a cell of figures."""
    labels, values = row
    cells = labels + values
    if not labels or not values or max(map(_BASE, cells)) - labels[0].base > _LEVEL * labels[0].size:
        return False
    label = labels[0].text
    return label[0].isdigit() or label[-1] == ":" or any(_FIGURES.fullmatch(cell.text) for cell in cells)


def _turns(left: list[Line], right: list[Line]) -> list[Cells]:
    """The lines as they were drawn: some on the left, then some on the right, and so on."""
    drawn = sorted([(line, 0) for line in left] + [(line, 1) for line in right], key=lambda entry: entry[0].order)
    turns: list[Cells] = []
    for side, run in groupby(drawn, key=lambda entry: entry[1]):
        if side == 0 or not turns:
            turns.append(([], []))
        turns[-1][side].extend(sorted((line for line, _ in run), key=_BASE))
    return turns


def is_drawn_by_cell(left: list[Line], right: list[Line]) -> bool:
    """Drawing that climbs back from a label's last line to its value's first goes cell by cell, not line by line."""
    turns = [(labels, values) for labels, values in _turns(left, right) if labels and values]
    climbs = any(labels[-1].base - values[0].base > _LEVEL * values[0].size for labels, values in turns)
    descends = all(max(a[0][-1].base, a[1][-1].base) < b[1][0].base for a, b in pairwise(turns))
    return len(turns) > 1 and climbs and descends


def _is_lone_row(left: list[Line], right: list[Line]) -> bool:
    """Whether the one value follows its whole label in the drawing, and all that is drawn later stands lower."""
    (labels, values), *later = _turns(left, right)
    if len(right) > 1 or not labels or not values:
        return False
    beside = [line for line in labels if line.base > values[0].base - _LEVEL * line.size]
    is_whole = not any(_is_below(line, before) for before, line in pairwise(beside))
    return is_whole and all(lines[0].base > labels[-1].base for lines, _ in later)


def _by_order(left: list[Line], right: list[Line]) -> list[Cells]:
    rows: list[Cells] = []
    for labels, values in _turns(left, right):
        start = 0
        if labels and values:
            # Lines above the value are a heading or prose, unless the value is centred on them.
            centre, size = (values[0].base + values[-1].base) / 2, values[0].size
            top = min(values[0].base, 2 * centre - labels[-1].base)
            centred = any(abs(line.base - top) < 0.2 * size for line in labels) and top < values[0].base - _LEVEL * size
            start = min(
                bisect_left(labels, (top if centred else values[0].base) - 0.9 * size, key=_BASE), len(labels) - 1
            )
        rows += [(labels[:start], []), (labels[start:], values)]
    return rows


def _is_below(line: Line, before: Line) -> bool:
    return line.base - before.base > _LABEL_LEADING * line.size


def _centred(left: list[Line], right: list[Line]) -> list[Cells] | None:
    """The rows, if every label stands at the middle of its value."""
    labels = [[left[0]]]
    for before, line in pairwise(left):
        if _is_below(line, before):
            labels.append([])
        labels[-1].append(line)
    rows: list[Cells] = []
    start = 0
    for label in labels:
        if start == len(right):
            return None
        bottom, slack = label[0].base + label[-1].base - right[start].base, _LEVEL * label[0].size
        end = bisect_right(right, bottom + slack, key=_BASE)
        if end <= start or right[end - 1].base < bottom - slack:
            return None
        rows.append((label, right[start:end]))
        start = end
    is_offset = any(abs(label[0].base - value[0].base) > _LEVEL * label[0].size for label, value in rows)
    return rows if start == len(right) and is_offset else None


def _by_alignment(left: list[Line], right: list[Line]) -> list[Cells]:
    """A row starts where a label does, and takes the values from there down."""
    margin = max(line.right for line in right)
    rows: list[Cells] = [([], [])]
    taken = 0
    for line in left:
        level = bisect_left(right, line.base - 0.8 * line.size, key=_BASE)
        beside = right[level] if level < len(right) and right[level].base < line.base + 0.8 * line.size else None
        labels, values = rows[-1]
        values += right[taken:level]
        taken = max(taken, level)
        if labels and _continues(line, labels[-1], beside, values, margin):
            labels.append(line)
        else:
            rows.append(([line], []))
    rows[-1][1].extend(right[taken:])
    return [row for row in rows if row[0] or row[1]]


def _continues(line: Line, label: Line, beside: Line | None, values: list[Line], margin: float) -> bool:
    """Whether `line` is more of the label above it."""
    if line.base - label.base < _LEVEL * line.size:
        return True
    if _is_below(line, label) or label.text.endswith(":") or not values:
        return False
    if beside is None:
        return not label.ends_sentence
    value = values[-1]
    runs_on = len(value.words) > 2 and not value.ends_sentence and value.wraps_into(beside, margin)
    # Below a finished label, a line that is finished in the same way is the next label.
    is_open = not line.text[0].isdigit() and not (
        line.text.endswith(":") and not line.starts_lower and not label.text.isupper()
    )
    if label.text.isupper() and line.text.isupper():
        return is_open and (runs_on or beside.starts_lower or "=" in value.text)
    return is_open and (
        (line.starts_lower and not label.starts_lower) or (runs_on and (beside.starts_lower or len(value.words) > 5))
    )
