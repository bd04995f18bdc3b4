"""Finds the header, and which of its headings is which column."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import islice

from extractor.adjusting.errors import SeriesError
from extractor.adjusting.series.row import RESULT_COLUMNS
from extractor.adjusting.series.sources import Source
from extractor.adjusting.series.vocabulary import Vocabulary, key

_REQUIRED = ("kind", "lot")
_MOST_TITLE_LINES = 50
_RESULTS = {key(name): name for name in RESULT_COLUMNS}
_EARLIER_RUN = {"action", "new_lot"}
# What an earlier run's output hands on to the next.
_CARRIED = ("deliverable", "adjusted_for")


@dataclass(frozen=True)
class Header:
    source: Source
    line: int
    headings: list[str]
    # The output's own names for the cells that pass through, which come first in a row.
    names: list[str]
    # For each known column, its place in a row.
    places: dict[str, int]
    # Further columns that may tell the kind, as `Type` does beside `C/P`.
    other_kinds: list[int]
    # Set for an earlier run's output: for each place in a row, the cell to take and the one to fall back on.
    picks: list[tuple[int, int]] | None

    def heading(self, column: str) -> str:
        """The column as the file names it."""
        if column not in self.places:
            return column
        place = self.places[column]
        return self.headings[self.picks[place][0] if self.picks else place].strip()


def find_header(sources: Sequence[Source], name: str, vocabulary: Vocabulary) -> Header:
    """The first line, under any delimiter or on any sheet, that names the required columns."""
    found: list[tuple[Source, int, list[str]]] = []
    nearest: set[str] = set()
    failure = None
    for source in sources:
        try:
            with closing(source.records()) as records:
                for line, cells in islice(records, _MOST_TITLE_LINES):
                    columns = {vocabulary.columns[it][1] for it in map(key, cells) if it in vocabulary.columns}
                    if columns.issuperset(_REQUIRED):
                        found.append((source, line, cells))
                        break
                    nearest = max(nearest, columns, key=len)
        except SeriesError as error:
            # Quoted cells look broken under every delimiter but their own.
            failure = failure or error
    if len(sheets := [source.sheet for source, _, _ in found if source.sheet]) > 1:
        raise SeriesError(f"{name}: several sheets hold series ({', '.join(sheets)}); choose one with --sheet")
    if found:
        return _header(*min(found, key=lambda candidate: candidate[1]), vocabulary, name)
    if failure and not nearest:
        raise failure
    missing = " and ".join(column for column in _REQUIRED if column not in nearest)
    seen = f"; the nearest to one has {', '.join(sorted(nearest))}" if nearest else ""
    raise SeriesError(f"{name}: found no header with a column for {missing}{seen}")


def _header(source: Source, line: int, cells: list[str], vocabulary: Vocabulary, name: str) -> Header:
    headings = list(cells)
    while not headings[-1].strip():
        headings.pop()
    results = {_RESULTS[it]: at for at, it in enumerate(map(key, headings)) if it in _RESULTS}
    if not results.keys() >= _EARLIER_RUN:
        results = {column: at for column, at in results.items() if column == "adjusted_for"}
    kept = [at for at in range(len(headings)) if at not in results.values()]
    ranked = sorted(
        (*vocabulary.columns[it], place)
        for place, at in enumerate(kept)
        if (it := key(headings[at])) in vocabulary.columns
    )
    places: dict[str, int] = {}
    for position, (rank, column, place) in enumerate(ranked):
        if places.setdefault(column, place) != place and ranked[position - 1][0:2] == (rank, column):
            raise SeriesError(f"{name}: line {line}: two columns are headed {headings[kept[place]].strip()}")
    other_kinds = [place for _, column, place in ranked if column == "kind"][1:]
    columns = {place: column for column, place in places.items()}
    names = _distinct([columns.get(place) or headings[at].strip() for place, at in enumerate(kept)])
    picks = [(results.get(f"new_{columns.get(place)}", at), at) for place, at in enumerate(kept)]
    for column in _CARRIED:
        if column in results:
            places[column] = len(picks)
            picks.append((results[column], results[column]))
    return Header(source, line, headings, names, places, other_kinds, picks if results else None)


def _distinct(names: list[str]) -> list[str]:
    """A column of the user's own must not be mistaken for a result, nor hide another of its name."""
    distinct: dict[str, None] = {}
    for place, name in enumerate(names, 1):
        name = f"input_{name}" if key(name) in _RESULTS else name or f"column_{place}"
        distinct[f"{name}_{place}" if name in distinct else name] = None
    return list(distinct)
