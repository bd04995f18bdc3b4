"""A saved web page without its menus."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from itertools import accumulate, pairwise

from extractor.read.mapped import Edit, MappedText
from extractor.read.tags import Element, find_elements, tag_edits

_PAGE_START = re.compile(
    r"\s*+(?:<\?xml[^>]*+>\s*+|<!--.{0,2000}?-->\s*+){0,5}<(?:!doctype\s+html|html|head|body|meta)\b", re.I | re.S
)
_FURNITURE_TAGS = frozenset({"nav", "aside", "footer", "button", "dialog", "title"})
_FURNITURE_ATTRIBUTES = re.compile(
    r"""\brole=["']?(?:navigation|banner|contentinfo|search|menu|complementary)"""
    r"""|\b(?:class|id)=["']?(?:[\w -]{0,200}? )?(?:(?:main|site|top|side|page)[-_]?)?"""
    r"""(?:nav|navbar|navigation|menu|breadcrumbs?|sidebar|footer|cookie[\w-]{0,20}|related[\w-]{0,20})(?![\w-])""",
    re.IGNORECASE,
)
_SOURCE_BREAK = re.compile(r"[\t\r\n]\s*")
_PREFORMATTED = re.compile(r"white-space:\s?pre")


def is_web_page(text: str) -> bool:
    return _PAGE_START.match(text) is not None


def strip_page(page: MappedText) -> MappedText:
    elements = find_elements(page.text, any_name=True)
    edits = [*_furniture(page.text, elements), *tag_edits(page.text, elements), *_source_breaks(page.text, elements)]
    # Of edits that start together the widest goes first, and so swallows the others.
    return page.edit(sorted(edits, key=lambda edit: (edit[0], -edit[1])))


def _furniture(text: str, elements: list[Element]) -> Iterator[Edit]:
    """Menus and the like, unless they hold the page's content: some sites wrap all of it in a `nav` class."""
    content = [element.start for element in elements if element.name in ("main", "h1")]
    tags = sorted(
        span for e in elements for span in ((e.start, e.inner_start), (e.inner_end, e.end)) if span[0] < span[1]
    )
    starts = [start for start, _ in tags]
    shown = list(accumulate((len(text[end:start].strip()) for (_, end), (start, _) in pairwise(tags)), initial=0))
    for element in elements:
        if not element.is_closed or bisect_left(content, element.start) != bisect_left(content, element.end):
            continue
        size = shown[bisect_left(starts, element.inner_end)] - shown[bisect_left(starts, element.start)]
        named = _FURNITURE_ATTRIBUTES.search(element.attributes[:1000]) and size < shown[-1] / 2
        if element.name in _FURNITURE_TAGS or named:
            yield element.start, element.end, "\n"
        elif _is_menu_entry(text, element) and element.parent:
            yield element.parent.start, element.parent.end, ""


def _is_menu_entry(text: str, link: Element) -> bool:
    """A link that is all of a list item."""
    item = link.parent
    if link.name != "a" or not item or item.name != "li" or item.children != 1 or not item.is_closed:
        return False
    return not (text[item.inner_start : link.start] + text[link.end : item.inner_end]).strip()


def _source_breaks(text: str, elements: list[Element]) -> Iterator[Edit]:
    """A browser shows line ends in the source as spaces, outside preformatted text."""
    position = 0
    kept = [(e.start, e.end) for e in elements if e.name == "pre" or _PREFORMATTED.search(e.attributes)]
    for start, end in [*kept, (len(text), len(text))]:
        for gap in _SOURCE_BREAK.finditer(text, position, start):
            yield *gap.span(), " "
        position = max(position, end)
