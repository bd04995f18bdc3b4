"""Running headers, footers and page numbers, which would otherwise fall in the middle of a sentence."""

import re
from collections import defaultdict
from statistics import median

from extractor.read.pdf.lines import Tier
from extractor.read.pdf.page import Sheet

# Shares of the page's height.
_MARGIN = 0.14
_SMALL_PRINT_MARGIN = 0.22
_DRIFT = 0.012
_SMALL_PRINT_SIZE = 0.87
_CLEAR_GAP = 1.7
_PAGE_NUMBER = re.compile(
    r"[-– ]*(?:p[aá]g(?:e|ina|\.)|seite|blad|p\.)? ?#(?: ?(?:/|of|di|von|de|sur|van) ?[\d#]+)?[-– ]*", re.I
)


def set_margins_aside(sheets: list[Sheet], pages: list[list[Tier]]) -> list[tuple[Sheet, list[Tier]]]:
    """Takes the margins' tiers out of `pages` and returns each once, since they may name the venue or the notice."""
    keys = [[_key(tier, sheet) for tier in tiers] for sheet, tiers in zip(sheets, pages, strict=True)]
    heights: dict[str, list[float]] = defaultdict(list)
    for sheet, tiers, page in zip(sheets, pages, keys, strict=True):
        for tier, key in zip(tiers, page, strict=True):
            heights[key] += [_height(tier, sheet)] if key else []
    least = max(2, (len({sheet.number for sheet in sheets}) - 1) / 2)
    body_size = median([word.size for sheet in sheets for word in sheet.words[::5]] or [0])
    aside: list[tuple[Sheet, list[Tier]]] = []
    seen: set[str] = set()
    for sheet, tiers, page in zip(sheets, pages, keys, strict=True):
        numbers = [bool(_PAGE_NUMBER.fullmatch(key)) for key in page]
        counts = [
            sum(abs(at - _height(tier, sheet)) < _DRIFT for at in heights[key])
            for tier, key in zip(tiers, page, strict=True)
        ]
        running = [number or count >= least for number, count in zip(numbers, counts, strict=True)]
        small = [sheet is not sheets[-1] and _is_small_print(tier, sheet, body_size) for tier in tiers]
        head = _reach(tiers, running)
        foot = len(tiers) - _reach(tiers[::-1], [a or b for a, b in zip(running, small, strict=True)][::-1])
        if sheet is sheets[0]:
            # The first header is the masthead.
            seen.update(page[:head])
            head = 0
        moved = [index for index in range(len(tiers)) if not head <= index < foot and not numbers[index]]
        aside.append((sheet, [tiers[index] for index in moved if not page[index] or page[index] not in seen]))
        seen.update(page[index] for index in moved)
        tiers[:] = tiers[head:foot]
    return aside


def _height(tier: Tier, sheet: Sheet) -> float:
    top, bottom = sheet.extent
    return (tier[0].base - top) / max(bottom - top, 1)


def _key(tier: Tier, sheet: Sheet) -> str:
    """The text of a tier in the margin, but for the page's number. Empty for any other tier."""
    if _MARGIN < _height(tier, sheet) < 1 - _MARGIN:
        return ""
    text = " ".join(line.text for line in tier)
    # A formula may well recur at the top of a page, in the other language's half.
    return "" if "=" in text else re.sub(rf"(?<![\w.,]){sheet.number}(?![\w.,])", "#", text, count=1)


def _is_small_print(tier: Tier, sheet: Sheet, body_size: float) -> bool:
    return _height(tier, sheet) > 1 - _SMALL_PRINT_MARGIN and all(
        line.size < _SMALL_PRINT_SIZE * body_size for line in tier
    )


def _reach(tiers: list[Tier], marginal: list[bool]) -> int:
    """How many tiers from the edge are marginal and stand clear of the body."""
    count = marginal.index(False) if False in marginal else len(tiers)
    while 0 < count < len(tiers):
        outer, inner = tiers[count - 1][0], tiers[count][0]
        if abs(inner.base - outer.base) > _CLEAR_GAP * min(inner.size, outer.size):
            break
        count -= 1
    return count
