"""Whether a page's text layer can be trusted."""

import re

from extractor.read.pdf.glyphs import UNKNOWN_GLYPH
from extractor.read.pdf.page import Page

# The commonest letter pairs of Western European languages. Prose scores 0.5 or more, and a scrambled font 0.2.
_COMMON_PAIRS = re.compile(
    "a[clnrst]|c[aehot]|d[aei]|e[cdilnrst]|g[e]|h[e]|i[cenost]|l[aeil]|m[ae]|n[adegiot]|o[fnr]|r[aeio]|s[eit]|t[aehiort]|u[nrs]"
)
_LEAST_LIKENESS = 0.33
_LATIN = re.compile("[a-z\xa1-\u024f]")
_SAMPLE = 1_500
# A stamp or a page number on a scan is less than this; letters drawn as outlines are more paths than this.
_FEW_CHARACTERS = 200
_MANY_DRAWINGS = 100
_LARGE_PICTURE = 0.15
# A logo adds fewer characters than this.
_PICTURED_TEXT = 60


def _likeness(text: str) -> float:
    """The share of the Latin letters that stand in common pairs; 1 where there are too few to tell."""
    sample = text[:_SAMPLE].lower()
    letters = len(_LATIN.findall(sample))
    return 2 * len(_COMMON_PAIRS.findall(sample)) / letters if letters > 120 else 1


def lacks_text(page: Page) -> bool:
    """The page shows something, and its text layer is missing or has no characters behind its glyphs."""
    text = page.text
    if not text:
        return page.pictured > 0.02 or page.drawings > _MANY_DRAWINGS
    visible = len(text) - text.count(" ")
    is_mostly_picture = len(text) < _FEW_CHARACTERS and page.pictured > 0.5
    return is_mostly_picture or text.count(UNKNOWN_GLYPH) + 7 * text.count("(cid:") > visible / 10


def looks_scrambled(page: Page) -> bool:
    text = page.text
    sample = text[:_SAMPLE]
    is_punctuation = len(sample) > 200 and sum(map(str.isalnum, sample)) < 0.3 * len(sample)
    return is_punctuation or _likeness(text) < _LEAST_LIKENESS


def may_picture_text(page: Page) -> bool:
    """A picture behind a full page of text is the letter paper, or the scan that the text was read from."""
    is_backdrop = page.pictured > 0.9 and len(page.text) > 3 * _FEW_CHARACTERS
    return page.pictured > _LARGE_PICTURE and not is_backdrop


def reads_better(seen: Page, layer: Page) -> bool:
    if looks_scrambled(layer):
        # A table of codes reads no more like words by OCR, and then the layer is the better of the two.
        return bool(seen.text) and not looks_scrambled(seen) and _likeness(seen.text) != _likeness(layer.text)
    return len(seen.text) > len(layer.text) + _PICTURED_TEXT
