"""Fractions drawn in plain text, with a row of dashes between a line above and a line below."""

import re

from extractor.read.mapped import MappedText

_DRAWN = re.compile(
    r"(?m)^(?P<above>[^\n=]{1,200})\n(?P<bars>[^\n=]{0,80}=[^\n]{0,200}?[-─—_]{3}[^\n]{0,200})\n(?P<below>[^\n=]{1,200})$"
)
_BAR = re.compile(r"[-─—_]{3,}")
_CELL = re.compile(r"\S+(?: \S+)*")


def join_drawn_fractions(text: MappedText) -> MappedText:
    return text.replace(_DRAWN, _on_one_line) if _BAR.search(text.text) else text


def _on_one_line(match: re.Match[str]) -> str:
    above, below = _CELL.findall(match["above"]), _CELL.findall(match["below"])
    if not len(above) == len(below) == len(_BAR.findall(match["bars"])):
        return match[0]
    fractions = (f"(({top})/({bottom}))" for top, bottom in zip(above, below, strict=True))
    return _BAR.sub(lambda _: next(fractions), match["bars"])
