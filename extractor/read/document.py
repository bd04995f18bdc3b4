"""The one type that every kind of file is read into."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Literal, NamedTuple

from extractor.model import Box, Evidence, Finding, Source
from extractor.read.mapped import MappedText

Kind = Literal["text", "html", "pdf"]


class Placed(NamedTuple):
    """A span of the source text, and where a PDF shows it."""

    start: int
    end: int
    page: int
    left: float
    top: float
    right: float
    bottom: float
    ocr: bool
    doubtful: bool


@dataclass(frozen=True)
class Document:
    source: Source
    kind: Kind
    # What evidence offsets count in: the decoded file or, for a PDF, its text in reading order.
    source_text: str
    cleaned: MappedText
    findings: list[Finding] = field(default_factory=list)
    places: Sequence[Placed] = ()
    # The bytes of a PDF, which may have come inside a mail.
    pdf: bytes | None = field(default=None, repr=False)

    @property
    def text(self) -> str:
        return self.cleaned.text

    def evidence(self, start: int, end: int, rule: str | None = None, language: str | None = None) -> Evidence:
        """Where text[start:end] stands in the source."""
        start, end = self.cleaned.source_span(start, end)
        first = bisect_right(self.places, start, key=attrgetter("end"))
        places = self.places[first : bisect_right(self.places, end - 1, key=attrgetter("start"))]
        return Evidence(
            quote=self.source_text[start:end],
            page=places[0].page if places else 1,
            start=start,
            end=end,
            rule=rule,
            language=language,
            boxes=_boxes(places),
            ocr=any(place.ocr for place in places),
            doubtful=any(place.doubtful for place in places),
        )


def _boxes(places: Sequence[Placed]) -> list[Box]:
    """One box for each run of words that stand side by side."""
    runs: list[tuple[int, float, float, float, float]] = []
    for _, _, page, left, top, right, bottom, *_ in places:
        if runs:
            run_page, run_left, run_top, run_right, run_bottom = runs[-1]
            if page == run_page and top < run_bottom and run_top < bottom and abs(left - run_right) < bottom - top:
                runs[-1] = (page, run_left, min(top, run_top), max(right, run_right), max(bottom, run_bottom))
                continue
        runs.append((page, left, top, right, bottom))
    return [
        Box(page=page, left=round(left, 1), top=round(top, 1), right=round(right, 1), bottom=round(bottom, 1))
        for page, left, top, right, bottom in runs
    ]
