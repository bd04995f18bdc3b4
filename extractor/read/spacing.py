"""Spaces, breaks and hyphens, so that a text reads the same however it was wrapped."""

import re

from extractor.read.mapped import Edit, MappedText

# Breaks that markup asks for. Unlike a newline, they give way to the tab of the cell that they stand in.
PARAGRAPH = "\u2029"
LINE = "\u2028"

_ORDINAL = re.compile("st|nd|rd|th|er|re|e|ème|eme|ste|de|o|a|°", re.IGNORECASE)
_FOOTNOTE_MARK = re.compile(r"[\s(\[]{0,2}[\d*†]{1,3}(?:, ?\d{1,2}){0,3}[\s)\]]{0,2}")
_WHITE = re.compile(r"\s{2,}|[^\S \n\t]|\A\s|\s\Z")
_PARTED_ORDINAL = re.compile(r"(?<=\d)\s?(st|nd|rd|th)\b(?: (?=[,.]))?")
_LETTER_SPACED = re.compile(r"(?<!\S)[^\W\d_](?: [^\W\d_]){4,40}(?!\S)")
_LINE_END_HYPHEN = re.compile(r"-\n(?<=\w-\n)(?=(\w{1,40}))")
_WORD_END = re.compile(r"[\w-]*$")
_WORD = re.compile(r"(?<!-\n)\b\w++(?:-\w++)*+(?!-\n)")
# "Options- und Futures-Kontrakte": the hyphen stands for a word that is left out.
_CONJUNCTIONS = frozenset({"und", "oder", "bzw", "sowie", "and", "or", "en"})
# "twenty-five" is a number only with its hyphen.
_COMPOUND = re.compile("ty-|^(?:non|cum|above)-|-(?:off|up)s?$")


def is_ordinal_ending(raised: str) -> bool:
    return _ORDINAL.fullmatch(raised) is not None


def is_footnote_mark(raised: str) -> bool:
    return _FOOTNOTE_MARK.fullmatch(raised) is not None


def raised_marks(text: str, opening: int, start: int, end: int, closing: int) -> list[Edit]:
    """Edits for the raised text[start:end], whose markup runs from `opening` to `closing`."""
    content = text[start : min(end, start + 20)]
    if is_footnote_mark(content) and text[opening - 1 : opening] != ")":
        return [(opening, closing, "")]
    joins = is_ordinal_ending(content.strip()) or not content[:1].isalnum() or content.startswith("text")
    return [(opening, start, "" if joins else "^"), (end, closing, "")]


def tidy_spacing(text: MappedText) -> MappedText:
    text = text.replace(_LETTER_SPACED, _closed_up).replace(_WHITE, _one_gap).unwrap(_PARTED_ORDINAL)
    return _join_hyphenated(text) if "-\n" in text.text else text


def _one_gap(match: re.Match[str]) -> str:
    gap = match[0]
    if match.start() == 0 or match.end() == len(match.string):
        return ""
    if "\n" in gap:
        return "\n\n" if gap.count("\n") > 1 else "\n"
    if "\t" in gap:
        return "\t"
    if PARAGRAPH in gap or gap.count(LINE) > 1:
        return "\n\n"
    return "\n" if LINE in gap else " "


def _closed_up(match: re.Match[str]) -> str:
    letters = match[0].replace(" ", "")
    is_product = set(letters[1::2].lower()) == {"x"}
    return match[0] if is_product or not (letters.islower() or letters.isupper() or letters.istitle()) else letters


def _join_hyphenated(text: MappedText) -> MappedText:
    """Closes each line-end hyphen. With no dictionary, the document's own words say whether the hyphen stays."""
    words = set(_WORD.findall(text.text.lower()))
    words |= {part for word in words if "-" in word for part in word.split("-")}
    breaks = []
    for match in _LINE_END_HYPHEN.finditer(text.text):
        before = _WORD_END.search(text.text[max(0, match.start() - 40) : match.start()])
        if before and match[1] not in _CONJUNCTIONS:
            breaks.append((match.span(), before[0], match[1]))
    hyphenates = any((left + right).lower() in words for _, left, right in breaks)
    return text.edit(
        (*span, "" if _is_one_word(left, right, words, hyphenates) else "-") for span, left, right in breaks
    )


def _is_one_word(left: str, right: str, words: set[str], hyphenates: bool) -> bool:
    last = left.rpartition("-")[2]
    if not (last + right).isalpha() or len(last) < 2 or (right[0].isupper() and not last.isupper()):
        return False
    last, right = last.lower(), right.lower()
    if last + right in words:
        return True
    if f"{left.lower()}-{right}" in words or _COMPOUND.search(f"{last}-{right}") or (last in words and right in words):
        return False
    return hyphenates or not (last in words or right in words or "-" in left or len(last) < 3)
