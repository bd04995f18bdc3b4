"""A quotation with the words around it."""

import re

from extractor.model.base import Value

_CONTEXT = 48
_LONGEST_QUOTE = 300


class Passage(Value):
    before: str = ""
    quote: str
    after: str = ""


def passage_at(text: str, start: int, end: int) -> Passage:
    """On one line, within its paragraph, and cut at whole words."""
    if end - start > _LONGEST_QUOTE:
        return Passage(quote=_one_line(text[start : start + _LONGEST_QUOTE]) + "…")
    before = text[max(0, start - _CONTEXT) : start].rpartition("\n\n")[2]
    after = text[end : end + _CONTEXT].partition("\n\n")[0]
    if len(before) == _CONTEXT:
        before = "…" + _one_line(before).partition(" ")[2]
    if len(after) == _CONTEXT and end + _CONTEXT < len(text):
        after = _one_line(after).rpartition(" ")[0] + "…"
    return Passage(before=_one_line(before).lstrip(), quote=_one_line(text[start:end]), after=_one_line(after).rstrip())


def _one_line(text: str) -> str:
    return re.sub(r"\s+", " ", text)
