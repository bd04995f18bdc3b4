"""HTML tags and entities, in a saved web page or left over in a text.

The tokenizer is our own because evidence needs the offset of every tag, which tree builders do not keep.
"""

import html
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from extractor.read.mapped import Edit, MappedText
from extractor.read.spacing import LINE, PARAGRAPH, raised_marks

_TAG = re.compile(
    r"""<!--.*?(?:-->|\Z)|<(?P<raw>script|style)\b.*?(?:</(?P=raw)\s*>|\Z)|<[!?][^<>]*+>"""
    r"""|<(?P<slash>/?)(?P<name>[a-z][a-z0-9:-]{0,30}+)"""
    r"""(?P<attributes>(?:[\s/](?:=\s?"[^"]{0,4000}+"|[^<>])*+)?)>""",
    re.IGNORECASE | re.DOTALL,
)
_ENTITY = re.compile(r"&(?:[A-Za-z][A-Za-z0-9]{1,30}|#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6});")
_VOID = frozenset("area base br col embed hr img input link meta source track wbr".split())  # noqa: SIM905
_BLOCKS = "p h1 h2 h3 h4 h5 h6 ul ol dl pre blockquote section article main header footer nav aside hr caption"
_INLINE = "a b i u em strong span font small big mark code tt ins img html body center thead tbody tfoot col colgroup"
_MATH = "math mrow mi mn mo mtext mspace mstyle mfrac msub msup semantics sub sup"
# Struck-out text is a superseded term; the others are never shown.
_UNSEEN = frozenset({"del", "s", "strike", "head", "annotation", "template", "svg", "noscript", "select", "iframe"})
# What an element's opening and closing tags become.
_MARKS = {
    **dict.fromkeys([*_INLINE.split(), *_MATH.split(), *_UNSEEN], ("", "")),
    **dict.fromkeys(_BLOCKS.split(), (PARAGRAPH, PARAGRAPH)),
    **dict.fromkeys(("td", "th", "dd"), ("\t", "")),
    **dict.fromkeys(("tr", "dt"), ("\n", "")),
    "table": ("\n\n", "\n\n"),
    "div": (LINE, LINE),
    "br": (LINE, ""),
    "li": (f"{LINE}• ", ""),
    "sub": ("_", ""),
    "mo": (" ", " "),
    "mspace": (" ", ""),
    "mfrac": ("(", ")"),
}
_BETWEEN_OPERANDS = {"mfrac": ")/(", "msub": "_", "msup": "^"}


@dataclass
class Element:
    """An element from `start` to `end`; its content lies from `inner_start` to `inner_end`."""

    name: str
    attributes: str
    parent: "Element | None"
    start: int
    inner_start: int
    inner_end: int
    end: int
    children: int = 0
    is_second_child: bool = False

    @property
    def is_closed(self) -> bool:
        return self.end > self.inner_end


def find_elements(text: str, any_name: bool) -> list[Element]:
    """Elements in the order that they open. Comments, scripts and stray closing tags have no name."""
    found: list[Element] = []
    stack: list[Element] = []
    open_names: Counter[str] = Counter()
    for tag in _TAG.finditer(text):
        name = (tag["name"] or "").lower()
        if name and not any_name and name not in _MARKS:
            continue
        if tag["slash"] and open_names[name]:
            while True:
                element = stack.pop()
                open_names[element.name] -= 1
                if element.name == name:
                    element.inner_end, element.end = tag.span()
                    break
            continue
        parent = stack[-1] if stack else None
        start, end = tag.span()
        element = Element("" if tag["slash"] else name, tag["attributes"] or "", parent, start, end, end, end)
        found.append(element)
        if parent and element.name:
            parent.children += 1
            element.is_second_child = parent.children == 2
        if element.name and name not in _VOID and not element.attributes.endswith("/"):
            stack.append(element)
            open_names[name] += 1
    return found


def tag_edits(text: str, elements: list[Element]) -> Iterator[Edit]:
    for element in elements:
        if element.is_closed and element.name in _UNSEEN:
            yield element.start, element.end, ""
        elif element.is_closed and element.name == "sup":
            yield from raised_marks(text, element.start, element.inner_start, element.inner_end, element.end)
        else:
            opening, closing = _MARKS.get(element.name, ("", ""))
            if element.name == "math" and "block" in element.attributes:
                opening = closing = PARAGRAPH
            if element.parent and element.is_second_child:
                opening = _BETWEEN_OPERANDS.get(element.parent.name, "") + opening
            yield element.start, element.inner_start, opening
            if element.is_closed:
                yield element.inner_end, element.end, closing


def strip_tags(text: MappedText) -> MappedText:
    """Removes known tags only: in a text, `<name>` may be a placeholder."""
    return text.edit(sorted(tag_edits(text.text, find_elements(text.text, any_name=False))))


def decode_entities(text: MappedText) -> MappedText:
    return text.replace(_ENTITY, lambda match: html.unescape(match[0]))
