"""What short horizontal rules mean: the bar of a fraction, or text struck out."""

import re
from bisect import bisect_left
from operator import attrgetter

from extractor.read.pdf.lines import lines_of
from extractor.read.pdf.page import Rule, Sheet, Word

_TYPED_BAR = re.compile(r"[-_–—―─]{4,}")
_OPERATORS = "=×*+-−–x(·⋅∗≈\uf03d\uf0b4\uf02b\uf02d"
_NEAR = 30


def resolve_bars(sheet: Sheet) -> None:
    """Makes one word `(a)/(b)` of each stacked fraction, and removes struck-out words."""
    typed = [word for word in sheet.words if _TYPED_BAR.fullmatch(word.text)]
    if not sheet.horizontals and not typed:
        return
    words = sorted((word for word in sheet.words if not _TYPED_BAR.fullmatch(word.text)), key=attrgetter("base"))
    bars = [Rule(word.base - word.size * (-0.1 if "_" in word.text else 0.3), word.left, word.right) for word in typed]
    rules = []
    # Inner fractions have the shorter bars.
    for bar in sorted(sheet.horizontals + bars, key=lambda rule: rule.end - rule.start):
        first, last = (bisect_left(words, bar.at + reach, key=attrgetter("base")) for reach in (-_NEAR, _NEAR))
        near = words[first:last]
        rest = None if _is_border(bar, sheet.verticals) else _with_fraction(bar, near) or _without_struck(bar, near)
        if rest is None:
            rules.append(bar)
        else:
            words[first:last] = sorted(rest, key=attrgetter("base"))
    sheet.words, sheet.horizontals = words, sorted(rules)


def _is_border(bar: Rule, verticals: list[Rule]) -> bool:
    crossing = verticals[bisect_left(verticals, (bar.start - 1.5,)) : bisect_left(verticals, (bar.end + 1.5,))]
    return any(rule.start - 2 < bar.at < rule.end + 2 for rule in crossing)


def _spanned(bar: Rule, words: list[Word]) -> list[Word]:
    return [word for word in words if bar.start < (word.left + word.right) / 2 < bar.end]


def _with_fraction(bar: Rule, near: list[Word]) -> list[Word] | None:
    spanned = _spanned(bar, near)
    above = _nearest([word for word in spanned if word.base < bar.at + 0.3 * word.size], bar.at)
    below = _nearest([word for word in spanned if word.base - 0.4 * word.size > bar.at], bar.at)
    if not above or not below:
        return None
    size = max(word.size for word in above + below)
    margins = [(min(w.left for w in part) - bar.start, bar.end - max(w.right for w in part)) for part in (above, below)]
    if min(min(pair) for pair in margins) < -0.6 * size:
        return None
    taken = {id(word) for word in above + below}
    rest = [word for word in near if id(word) not in taken]
    operator = _operator_beside(bar, rest, size)
    is_centred = all(abs(left - right) < 0.5 * size for left, right in margins)
    # An underline sits closer to its words than a bar does.
    is_clear = bar.at - min(word.base for word in above) > 0.22 * size and min(map(sum, margins)) < 0.8 * size
    runs_on = any(abs(w.base - below[0].base) < 0.1 * size and -size < _distance(bar, w) < size for w in rest)
    if runs_on and not (is_centred and is_clear):
        return None
    if not (is_centred and (is_clear or operator)) and not (
        operator and margins[1][0] > -0.1 * size and "=" in operator.text
    ):
        return None
    text = f"({_text(above)})/({_text(below)})"
    base, size = (operator.base, operator.size) if operator else (bar.at + 0.3 * size, size)
    top, bottom = min(word.top for word in above), max(word.bottom for word in below)
    return [
        *rest,
        Word(text, bar.start, bar.end, base, size, above[0].order, top, bottom, any(w.doubtful for w in above + below)),
    ]


def _nearest(words: list[Word], at: float) -> list[Word]:
    """The one line of words next to the bar, with its subscripts."""

    def clearance(word: Word) -> float:
        return max(word.top - at, at - word.bottom)

    close = [word for word in words if clearance(word) < 0.75 * word.size]
    if not close:
        return []
    largest = max(word.size for word in close)
    main = min((word for word in close if word.size > 0.9 * largest), key=clearance)
    return [word for word in words if abs(word.base - main.base) < 0.55 * main.size]


def _distance(bar: Rule, word: Word) -> float:
    return max(bar.start - word.right, word.left - bar.end)


def _operator_beside(bar: Rule, words: list[Word], size: float) -> Word | None:
    level = [w for w in words if -0.5 * size < w.base - bar.at < 0.75 * w.size and -2 < _distance(bar, w) < 3 * size]
    for word in sorted(level, key=lambda word: _distance(bar, word))[:2]:
        sign = word.text[-1] if word.left < bar.start else word.text[0]
        if sign in _OPERATORS and (not sign.isalpha() or word.text == sign):
            return word
    return None


def _text(words: list[Word]) -> str:
    return " ".join(line.text for line in sorted(lines_of(words, []), key=attrgetter("left")))


def _without_struck(bar: Rule, near: list[Word]) -> list[Word] | None:
    struck = [word for word in _spanned(bar, near) if 0.18 < (word.base - bar.at) / word.size < 0.45]
    covered = sum(word.right - word.left for word in struck)
    if covered < 0.7 * (bar.end - bar.start):
        return None
    taken = set(map(id, struck))
    return [word for word in near if id(word) not in taken]
