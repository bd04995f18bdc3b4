"""The notice itself, as the review page shows it: its text or its page images, with each passage marked."""

import base64
import io
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from extractor.model import Box, Evidence, Source
from extractor.model.passage import Passage, passage_at
from extractor.read import Document, read_documents, source_of
from extractor.read.mail import is_mail

_IMAGE_PIXELS = 1900
_FIRST_PAGES = 20
_MOST_PAGES = 60
# A line break in mid-sentence, not before a label or a table row. It would leave ragged lines in the pane.
_WRAPPED = re.compile(r"(?<=[^\t\n]{55}[a-zà-ÿ,])\n(?![^\n]{0,30}:)(?=[^\W\d][^\t\n]*$)", re.MULTILINE)


class Piece(NamedTuple):
    """A run of text, and the numbers of the passages that cover it."""

    text: str
    passages: tuple[int, ...]


class Block(NamedTuple):
    """A paragraph or a table, as rows of cells of pieces."""

    is_table: bool
    rows: list[list[list[Piece]]]


class Frame(NamedTuple):
    """A passage's place on a page, in percent of the page."""

    passage: int
    left: float
    top: float
    width: float
    height: float


class Page(NamedTuple):
    number: int
    image: str
    size: tuple[int, int]
    frames: list[Frame]


@dataclass(frozen=True)
class Original:
    blocks: list[Block] = field(default_factory=list)
    # The file with its markup, where that differs from the blocks.
    as_saved: str = ""
    pages: list[Page] = field(default_factory=list)
    pages_left_out: int = 0
    # Each passage of a text, by its number, with the words around it.
    contexts: dict[int, Passage] = field(default_factory=dict)


def show_original(data: bytes, source: Source, passages: Sequence[Evidence]) -> Original | None:
    """None where `data` does not hold what `source` names, as for a notice in JSON. Run it in a worker."""
    is_own_file = source_of(data, source.name).sha256 == source.sha256
    if is_own_file and data.startswith(b"%PDF-"):
        return _pdf(data, passages)
    for document in read_documents(data, source.name) if is_own_file or is_mail(data) else ():
        if document.source.sha256 == source.sha256:
            return _pdf(document.pdf, passages) if document.pdf else _text(document, passages)
    return None


def _text(document: Document, passages: Sequence[Evidence]) -> Original:
    text = _WRAPPED.sub(" ", document.text)
    spans = {
        number: _cleaned_span(document, passage.start, passage.end)
        for number, passage in enumerate(passages)
        if passage.start is not None and passage.end is not None
    }
    spans = {number: (start, end) for number, (start, end) in spans.items() if start < end}
    blocks = []
    for (_, is_table), rows in groupby(_rows(text, spans), key=lambda row: (row[0], len(row[1]) > 1)):
        blocks.append(Block(is_table, [cells for _, cells in rows]))
    differs = document.kind == "text" and document.source_text.split() != text.split()
    contexts = {number: passage_at(text, start, end) for number, (start, end) in spans.items()}
    return Original(blocks=blocks, as_saved=document.source_text if differs else "", contexts=contexts)


def _cleaned_span(document: Document, start: int, end: int) -> tuple[int, int]:
    """The characters of the cleaned text that came from source_text[start:end]."""
    positions, origin = range(len(document.text)), document.cleaned.source_span
    first = bisect_left(positions, True, key=lambda at: origin(at, at + 1)[1] > start)
    return first, bisect_left(positions, True, lo=first, key=lambda at: origin(at, at + 1)[0] >= end)


def _rows(text: str, spans: dict[int, tuple[int, int]]) -> Iterator[tuple[int, list[list[Piece]]]]:
    """Each line's cells, with the number of its paragraph."""
    edges = defaultdict(set)
    for number, span in spans.items():
        for edge in span:
            edges[edge].add(number)
    cuts = {edge for match in re.finditer(r"[\t\n]", text) for edge in match.span()}
    covering: set[int] = set()
    paragraph, start = 0, 0
    cells: list[list[Piece]] = [[]]
    for end in sorted({*cuts, *edges, len(text), len(text) + 1}):
        piece = text[start:end] if end <= len(text) else "\n"
        if piece == "\n":
            if any(cells):
                yield paragraph, cells
            else:
                paragraph += 1
            cells = [[]]
        elif piece == "\t":
            cells.append([])
        elif piece:
            cells[-1].append(Piece(piece, tuple(sorted(covering))))
        covering ^= edges.get(end, set())
        start = end


def _pdf(data: bytes, passages: Sequence[Evidence]) -> Original:
    import pypdfium2

    boxes: dict[int, list[tuple[int, Box]]] = defaultdict(list)
    for number, passage in enumerate(passages):
        for box in passage.boxes:
            boxes[box.page].append((number, box))
    pdf = pypdfium2.PdfDocument(data)
    wanted = [number for number in range(1, len(pdf) + 1) if number <= _FIRST_PAGES or number in boxes]
    pages = []
    for number in wanted[:_MOST_PAGES]:
        page = pdf[number - 1]
        width, height = page.get_size()
        picture = page.render(scale=_IMAGE_PIXELS / max(width, height)).to_pil()
        buffer = io.BytesIO()
        picture.save(buffer, "WEBP", quality=80, method=1)
        # Small frames last, so that they lie on top and can be chosen.
        frames = sorted((_frame(*entry, width, height) for entry in boxes[number]), key=lambda frame: -frame.width)
        pages.append(Page(number, base64.b64encode(buffer.getvalue()).decode(), picture.size, frames))
        page.close()
    return Original(pages=pages, pages_left_out=len(pdf) - len(pages))


def _frame(passage: int, box: Box, width: float, height: float) -> Frame:
    shares = (box.left / width, box.top / height, (box.right - box.left) / width, (box.bottom - box.top) / height)
    return Frame(passage, *(round(100 * share, 2) for share in shares))
