"""Lines into reading order: prose, columns, and table rows whose cells stay whole."""

from bisect import bisect_left
from dataclasses import dataclass
from itertools import pairwise

from extractor.read.pdf.lines import Line, Tier, make_line, rule_between, tiers_of
from extractor.read.pdf.page import Rule, Sheet
from extractor.read.pdf.rows import is_drawn_by_cell, is_one_row, split_rows

_NARROWEST_GUTTER = 0.35
# With no other row to bear it out, a narrower gap is only a wide space.
_LONE_GUTTER = 1.4
_WIDEST_ROW_STEP = 6
_MAX_DEPTH = 8


@dataclass
class Row:
    """A row's first cell and the rest of it, which may be a row again. Either may be empty where a page ends."""

    label: list["Block"]
    value: list["Block"]
    # Where the value's column starts and ends.
    gutter: float
    margin: float


Block = Line | Row


@dataclass
class _Region:
    """tiers[start:end], none of which crosses the gutter from `left` to `right`."""

    start: int
    end: int
    left: float
    right: float
    rule: Rule | None


def blocks_of(tiers: list[Tier], sheet: Sheet, depth: int = 0, in_row: bool = False) -> list[Block]:
    blocks: list[Block] = []
    done = index = 0
    while index < len(tiers):
        region = _region_at(tiers, index, done, sheet) if depth < _MAX_DEPTH and len(tiers) > 1 else None
        if region is None:
            index += 1
            continue
        blocks += [_side_by_side(tier, sheet) for tier in tiers[done : region.start]]
        lines = [line for tier in tiers[region.start : region.end] for line in tier]
        blocks += _region_blocks(lines, region, sheet, depth + 1, in_row)
        done = index = region.end
    return blocks + [_side_by_side(tier, sheet) for tier in tiers[done:]]


def _side_by_side(tier: Tier, sheet: Sheet) -> Block:
    """One baseline on its own."""
    cells = [tier[0]]
    for before, line in pairwise(tier):
        is_apart = line.left - before.right > _LONE_GUTTER * line.size or not line.starts_lower
        if is_apart or rule_between(sheet.verticals, before.right, line.left, line.base):
            cells.append(line)
        else:
            cells[-1] = make_line(cells[-1].words + line.words)
    if len(cells) == 1:
        return cells[0]
    rest: list[Block] = [Row([], [cell], cell.left, cell.right) for cell in cells[2:]]
    return Row([cells[0]], [cells[1], *rest], cells[1].left, cells[-1].right)


def _region_at(tiers: list[Tier], index: int, first: int, sheet: Sheet) -> _Region | None:
    """The longest region whose gutter passes between lines of this tier. Of equals, the leftmost."""
    seed = tiers[index]
    # A label centred on its row shares no baseline with its value.
    if index + 1 < len(tiers) and tiers[index + 1][0].base - seed[0].base < 0.9 * seed[0].size:
        seed = sorted(seed + tiers[index + 1], key=lambda line: line.left)
    best, best_score = None, 0
    for before, after in list(pairwise(seed))[: 2 * _MAX_DEPTH]:
        rule = rule_between(sheet.verticals, before.right, after.left, after.base)
        region = _Region(index, index, before.right, after.left, rule)
        while region.end < len(tiers) and _admit(region, tiers[region.end], tiers[max(region.end - 1, index)]):
            region.end += 1
        while (
            region.start > first and region.end > index and _admit(region, tiers[region.start - 1], tiers[region.start])
        ):
            region.start -= 1
        starts = sum(any(abs(line.left - after.left) < 2 for line in tier) for tier in tiers[region.start : region.end])
        # A cell's second line is drawn before the next cell.
        climbs = region.end > index + 1 and before.order < tiers[index + 1][0].order < after.order
        is_real = rule or starts > 1 or climbs or region.right - region.left > _LONE_GUTTER * after.size
        score = sum(tier[-1].left >= region.right for tier in tiers[region.start : region.end])
        if is_real and region.end > index and score > 1.5 * best_score:
            best, best_score = region, score
    return best


def _admit(region: _Region, tier: Tier, neighbour: Tier) -> bool:
    """Narrows the gutter to let the tier in, if it leaves enough of it."""
    if region.rule:
        return region.rule.start < tier[0].base - 1 < region.rule.end
    if abs(tier[0].base - neighbour[0].base) > _WIDEST_ROW_STEP * tier[0].size:
        return False
    left, right = region.left, region.right
    for line in tier:
        if line.right > left and line.left < right:
            left, right = (line.right, right) if line.left - left < right - line.right else (left, line.left)
    # A line that starts inside a wide gutter and runs through it is a centred title, not a cell.
    intrudes = right < region.right - 3 * tier[0].size and len(tier) == 1
    if right - left < _NARROWEST_GUTTER * tier[0].size or (
        intrudes and tier[0].right > region.right and region.end - region.start > 2
    ):
        return False
    region.left, region.right = left, right
    return True


def _region_blocks(lines: list[Line], region: _Region, sheet: Sheet, depth: int, in_row: bool) -> list[Block]:
    middle = region.rule.at if region.rule else (region.left + region.right) / 2
    left = [line for line in lines if line.left < middle - 1]
    right = [line for line in lines if line.left >= middle - 1]

    def inner(part: list[Line], in_row: bool = in_row) -> list[Block]:
        return blocks_of(tiers_of(part), sheet, depth, in_row)

    if not left or not right:
        return inner(lines)
    spanned = slice(*(bisect_left(sheet.horizontals, (line.base,)) for line in (lines[0], lines[-1])))
    cuts = [rule.at for rule in sheet.horizontals[spanned] if rule.start < middle - 5 and rule.end > middle + 2]
    if not cuts and _are_columns(left, right, sheet):
        return inner(left) + inner(right)
    gutter, margin = min(line.left for line in right), max(line.right for line in right)
    if in_row and not cuts and is_one_row(left, right, is_boxed=region.rule is not None):
        return [Row(inner(left), inner(right), gutter, margin)]
    blocks: list[Block] = []
    for label, value in split_rows(left, right, cuts, is_boxed=region.rule is not None, ordered=not sheet.ocr):
        blocks += [Row(inner(label, True), inner(value, True), gutter, margin)] if value else inner(label)
    return blocks


def _are_columns(left: list[Line], right: list[Line], sheet: Sheet) -> bool:
    """Two columns of running text are about as wide as each other, and sentences run on down the left one."""
    widths = [max(line.right for line in side) - min(line.left for line in side) for side in (left, right)]
    if len(left) < 5 or widths[0] < 0.7 * widths[1] or (not sheet.ocr and is_drawn_by_cell(left, right)):
        return False
    margin = max(line.right for line in left)
    running = sum(
        len(line.words) > 3 and following.starts_lower and line.wraps_into(following, margin)
        for line, following in pairwise(left)
    )
    in_turn = not sheet.ocr and max(line.order for line in left) < min(line.order for line in right)
    return running >= (2 if in_turn else max(3, len(left) / 8))
