"""Words into lines: runs on one baseline, which end at a wide gap or a vertical rule."""

import re
from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from operator import attrgetter

from extractor.read.pdf.page import Rule, Word
from extractor.read.spacing import is_footnote_mark, is_ordinal_ending

_SPACE = 0.16
_NARROW_GAP = 0.5
_WIDE_GAP = 0.75
_NEARBY_ROWS = 8
_SAME_BASELINE = 0.3
_SCRIPT_SIZE = 0.9
_LIST_MARK = re.compile(r"[^\w\s]|[oÜ]|\(?(?:\d{1,2}|[a-z]|[ivx]{2,4})[.)]")


@dataclass(slots=True)
class Line:
    words: list[Word]
    left: float
    right: float
    base: float
    size: float
    order: int

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @property
    def starts_lower(self) -> bool:
        return self.words[0].text[0].islower()

    @property
    def ends_sentence(self) -> bool:
        return self.words[-1].text[-1] in ".:;!?"

    def wraps_into(self, following: "Line", margin: float) -> bool:
        """Whether the line ends only because the next word had no room before the margin."""
        first = following.words[0]
        return self.right + 0.5 * self.size + first.right - first.left > margin


# Lines side by side on one baseline, from the left.
Tier = list[Line]


def make_line(words: list[Word]) -> Line:
    main = max(words[:3], key=attrgetter("size"))
    return Line(words, words[0].left, words[-1].right, main.base, main.size, min(words[0].order, words[-1].order))


def tiers_of(lines: Iterable[Line]) -> list[Tier]:
    tiers: list[Tier] = []
    for line in sorted(lines, key=attrgetter("base")):
        if tiers and line.base - tiers[-1][0].base < _SAME_BASELINE * line.size:
            tiers[-1].append(line)
        else:
            tiers.append([line])
    return [sorted(tier, key=attrgetter("left")) for tier in tiers]


def rule_between(verticals: list[Rule], left: float, right: float, base: float) -> Rule | None:
    for rule in verticals[bisect_left(verticals, (left - 1,)) : bisect_left(verticals, (right + 1,))]:
        if rule.start < base - 1 < rule.end:
            return rule
    return None


def lines_of(words: list[Word], verticals: list[Rule]) -> list[Line]:
    """Position decides, not the order of drawing: some producers draw one font, or one column, at a time."""
    rows = [_join_touching(row, verticals) for row in _with_scripts(_rows(words)) if row]
    # For each row, the words that stand clear of the one before: a cell may start there.
    clear = [[at for at in range(1, len(row)) if _gap(row, at) > _NARROW_GAP * row[at].size] for row in rows]
    starts = [[row[at].left for at in (0, *ats)] for row, ats in zip(rows, clear, strict=True)]
    lines: list[Line] = []
    for index, row in enumerate(rows):
        nearby = starts[max(index - _NEARBY_ROWS, 0) : index + _NEARBY_ROWS + 1]
        ruled = _ruled_breaks(row, verticals)
        start = 0
        for at in sorted({*clear[index], *ruled}):
            if at in ruled or _starts_cell(row, start, at, nearby):
                lines.append(make_line(row[start:at]))
                start = at
        lines.append(make_line(row[start:]))
    return lines


def _gap(row: list[Word], at: int) -> float:
    return row[at].left - row[at - 1].right


def _ruled_breaks(row: list[Word], verticals: list[Rule]) -> set[int]:
    crossing = verticals[bisect_left(verticals, (row[0].right - 1,)) : bisect_left(verticals, (row[-1].left + 1,))]
    places = (bisect_left(row, rule.at - 1, key=attrgetter("left")) for rule in crossing)
    return {at for at in places if at and rule_between(crossing, row[at - 1].right, row[at].left, row[at].base)}


def _rows(words: list[Word]) -> list[list[Word]]:
    rows: list[list[Word]] = []
    base = size = 0.0
    for word in sorted(words, key=attrgetter("base")):
        if not rows or word.base - base > 0.1 * size:
            rows.append([])
            size = word.size
        base = word.base
        rows[-1].append(word)
    return [sorted(row, key=attrgetter("left")) for row in rows]


def _with_scripts(rows: list[list[Word]]) -> list[list[Word]]:
    """Moves each word that continues a nearby row, raised or lowered, into that row."""
    levels = [(row[0].base, max(word.size for word in row)) for row in rows]
    for index in sorted(range(len(rows)), key=lambda index: (levels[index][1], len(rows[index]))):
        for other in (index - 1, index + 1, index - 2, index + 2, index - 3, index + 3):
            if 0 <= other < len(rows) and abs(levels[other][0] - levels[index][0]) < 0.62 * levels[other][1]:
                rows[index] = [word for word in rows[index] if not _adopt(rows[other], word)]
    return rows


def _adopt(row: list[Word], word: Word) -> bool:
    at = bisect_left(row, word.left, key=attrgetter("left"))
    for host in row[max(at - 1, 0) : at + 1]:
        gap = max(word.left - host.right, host.left - word.right)
        is_small = word.size < _SCRIPT_SIZE * host.size
        shift = abs(word.base - host.base) / host.size
        reach = (0.45 if is_small and shift > _SAME_BASELINE else _WIDE_GAP) * host.size
        if -0.4 * host.size < gap < reach and shift < (0.62 if is_small else _SAME_BASELINE):
            row.insert(at, word)
            return True
    return False


def _join_touching(row: list[Word], verticals: list[Rule]) -> list[Word]:
    """Pieces of one word become one, a subscript `P_ex` and a raised ordinal `24th`."""
    joined: list[Word] = []
    in_script = False
    for word in row:
        if not joined:
            joined.append(word)
            continue
        last = joined[-1]
        gap, drop = (word.left - last.right) / last.size, (word.base - last.base) / last.size
        if gap < -0.1 and _merge_copy(last, word):
            continue
        is_script = word.size < _SCRIPT_SIZE * last.size and not -0.15 < drop < 0.07 and gap < 0.45
        if is_script and (text := _script_text(last, word, drop, gap, in_script)) is not None:
            last.text += text
        elif _touches(last, word, gap, in_script) and not rule_between(verticals, last.right, word.left, word.base):
            last.text += word.text
            last.top, last.bottom = min(last.top, word.top), max(last.bottom, word.bottom)
        else:
            joined.append(word)
            in_script = False
            continue
        last.right = max(last.right, word.right)
        last.doubtful |= word.doubtful
        in_script = is_script
    return joined


def _merge_copy(last: Word, word: Word) -> bool:
    """Fake bold draws a word again, whole or in pieces. Position decides, so the digits of 11 and 1000 stay."""
    if last.right - word.left < 0.6 * (word.right - word.left) / len(word.text):
        return False
    if word.right < last.right + 0.2 * last.size:
        return word.text in last.text
    shared = next((size for size in range(len(word.text), 0, -1) if last.text.endswith(word.text[:size])), 0)
    if shared:
        last.text, last.right = last.text + word.text[shared:], word.right
    return shared > 0


def _script_text(last: Word, word: Word, drop: float, gap: float, in_script: bool) -> str | None:
    if not (word.text[0].isalnum() or in_script or drop < 0):
        return None
    if drop > 0:
        return word.text if (in_script and gap < 0.25) or not word.text[0].isalnum() else f"_{word.text}"
    # A footnote mark must not become the last digit of the amount before it.
    if is_footnote_mark(word.text) and not last.text.endswith(")"):
        return ""
    return word.text if in_script or is_ordinal_ending(word.text) or not word.text.isalnum() else f"^{word.text}"


def _touches(last: Word, word: Word, gap: float, after_script: bool) -> bool:
    if after_script and word.text[0].isalnum():
        return False
    # Formula editors set a thin space after a decimal comma.
    in_number = last.text[-1] in ",." and last.text[-2:-1].isdigit() and word.text[0].isdigit()
    return gap < (0.2 if in_number else _SPACE)


def _starts_cell(row: list[Word], start: int, at: int, nearby: list[list[float]]) -> bool:
    """Whether the gap before row[at] parts two cells. Else it follows a list mark, or justifies the line."""
    before, word, gap = row[at - 1], row[at], _gap(row, at)
    if at - start == 1 and _LIST_MARK.fullmatch(before.text) and gap < 4 * word.size:
        return False
    around = range(max(at - 2, 1), min(at + 3, len(row)))
    is_even = sum(abs(_gap(row, other) - gap) < 0.06 * gap for other in around) > 1
    is_wide = gap > _WIDE_GAP * word.size
    if sum(bisect_left(lefts, word.left - 0.6) < bisect_left(lefts, word.left + 0.6) for lefts in nearby) > 2:
        return is_wide or not (is_even or word.text[0].isdigit())
    ends_clause = before.text[-1] in ".,;?!" and before.text[-3:-1].islower()
    return is_wide and not is_even and not (ends_clause and gap < 2 * word.size)
