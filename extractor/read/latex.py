"""LaTeX remains as plain formulas: `\\frac{P_{ex}}{2}` becomes `(P_ex)/(2)`."""

import re
from collections.abc import Iterator

from extractor.read.mapped import Edit, MappedText
from extractor.read.spacing import PARAGRAPH, raised_marks

_DISPLAY = re.compile(r"\$\$([^$]{1,4000})\$\$|\\\[((?:[^\\]|\\[^\[\]]){1,4000}+)\\\]")
# Two dollar amounts in one sentence are no formula.
_INLINE = re.compile(
    r"(?<![\w\\])\$(?=[^$]{0,400}[\\_^=]|[A-Za-z]{1,3}\$)([^\s$][^$]{0,2000}+)(?<!\s)\$(?!\w)"
    r"|\\\(((?:[^\\]|\\[^()]){1,2000}+)\\\)"
)
_SYMBOLS = {
    **{"times": "×", "cdot": "*", "ast": "*", "div": "÷", "approx": "≈", "euro": "€", "pounds": "£"},
    **{"to": "→", "rightarrow": "→", "Rightarrow": "→", "leq": "≤", "le": "≤", "geq": "≥", "ge": "≥"},
    **dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "displaystyle", "rm"), ""),
    **dict.fromkeys(("quad", "qquad"), " "),
}
_TOKEN = re.compile(
    r"(?P<fraction>\\[dtc]?frac\s*\{)|(?P<short>\\[dt]?frac\s?\d\d)"
    r"|(?P<words>\\(?:text(?:bf|it|rm|sf)?|math(?:rm|it|bf|sf)|mbox|operatorname|boldsymbol|emph|underline)\s*\{)"
    r"|(?P<lowered>_\{)|(?P<raised>\^\{)|(?P<comma>\{[,.]\})|(?P<open>\{)|(?P<close>\})"
    r"|(?P<environment>\\(?:begin|end)\{[a-z*]{1,20}\})|\\(?P<name>[A-Za-z]+)|\\(?P<space>[,;:\s])|(?P<tight>\\!)"
)
_NEXT_GROUP = re.compile(r"\s*\{")


def strip_latex(text: MappedText) -> MappedText:
    if "$" in text.text or "\\" in text.text:
        text = text.unwrap(_DISPLAY, PARAGRAPH, PARAGRAPH).unwrap(_INLINE)
    return text.edit(sorted(_edits(text.text))) if "{" in text.text or "\\" in text.text else text


def _edits(text: str) -> Iterator[Edit]:
    """A group is rewritten only once it closes, so stray braces stay as they are."""
    groups: list[tuple[str, int, int]] = []
    position = 0
    while token := _TOKEN.search(text, position):
        kind, (start, position) = token.lastgroup or "", token.span()
        if kind in ("fraction", "words", "lowered", "raised", "open"):
            groups.append((kind, start, position))
        elif kind != "close":
            yield start, position, _symbol(token)
        elif groups:
            kind, opening, inside = groups.pop()
            if kind == "fraction" and (denominator := _NEXT_GROUP.match(text, position)):
                yield opening, inside, "("
                position = denominator.end()
                groups.append(("denominator", start, position))
            else:
                yield from _group_edits(text, kind, opening, inside, start)


def _group_edits(text: str, kind: str, opening: int, inside: int, closing: int) -> list[Edit]:
    if kind == "raised":
        return raised_marks(text, opening, inside, closing, closing + 1)
    marks = {"denominator": (")/(", ")"), "lowered": ("_", ""), "words": ("", "")}.get(kind)
    return [(opening, inside, marks[0]), (closing, closing + 1, marks[1])] if marks else []


def _symbol(token: re.Match[str]) -> str:
    match token.lastgroup:
        case "name":
            return _SYMBOLS.get(token["name"], token[0])
        case "comma":
            return token[0][1]
        case "short":
            return f"({token[0][-2]})/({token[0][-1]})"
    return " " if token["space"] else ""
