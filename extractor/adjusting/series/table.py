"""A series file as a stream of checked rows."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from functools import cached_property
from itertools import chain, islice
from operator import itemgetter
from os import PathLike
from pathlib import Path

from extractor.adjusting.errors import CellError, SeriesError
from extractor.adjusting.series import dates
from extractor.adjusting.series.cells import COUNTS, PRICES, Cleaner, Spelling
from extractor.adjusting.series.header import Header, find_header
from extractor.adjusting.series.row import READ_FIELDS, Product, Row
from extractor.adjusting.series.sources import Records, Source, cell_text, sources_of
from extractor.adjusting.series.vocabulary import Vocabulary, key, load_vocabulary
from extractor.rulefiles import RuleDirs

SeriesInput = str | PathLike[str] | Iterable[Mapping[str, object]]
_MOST_FAULTS = 20
_SAMPLED_ROWS = 1000
_BLOCK_ROWS = 200
_AS_FOUND = Spelling()


class SeriesTable:
    def __init__(self, name: str, header: Header, vocabulary: Vocabulary, spelling: Spelling) -> None:
        self.name = name
        self.columns = header.names
        self._header = header
        self._vocabulary = vocabulary
        self._faults: list[tuple[int, str]] = []
        cleaner = Cleaner(vocabulary, spelling, self._column_cells, header.source.delimiter in (",", None))
        self._cleaners = {
            column: work
            for column in sorted(header.places, key=header.places.__getitem__)
            if (work := cleaner.for_column(column))
        }

    def has(self, column: str) -> bool:
        return column in self._header.places

    @property
    def notes(self) -> list[str]:
        """A heading that was not understood may be the one that says whose each row is."""
        strangers = [name for name in self.columns if not self.has(name)]
        if self.has("code") or self.has("underlying") or not strangers:
            return []
        unread = ", ".join(strangers)
        return [f"No column gives a code or an underlying, so every row is taken to be affected. Not read: {unread}."]

    def rows(self) -> Iterator[Row]:
        """The good rows. Bad ones are all reported together, by a SeriesError in place of the end."""
        self._faults = []
        return chain.from_iterable(self._blocks())

    def _blocks(self) -> Iterator[Iterable[Row]]:
        records = self._records()
        while block := list(islice(records, _BLOCK_ROWS)):
            try:
                yield self._cleaned(block)
            except CellError:
                if sound := [record for record in block if self._is_sound(*record)]:
                    yield self._cleaned(sound)
        self._give_up()

    def _cleaned(self, block: list[tuple[int, list[str]]]) -> Iterable[Row]:
        """Works a column at a time, which is several times faster than a cell at a time."""
        lines, rows = zip(*block, strict=True)
        columns: list[Sequence[str]] = list(zip(*rows, strict=True))
        places = self._header.places
        for column, clean in self._cleaners.items():
            columns[places[column]] = clean(columns[places[column]])
        blank = [""] * len(block)
        products, fields = (
            [columns[places[name]] if name in places else blank for name in names]
            for names in (Product._fields, READ_FIELDS)
        )
        return map(Row, lines, zip(*columns, strict=True), zip(*products, strict=True), *fields)

    def held_products(self) -> set[tuple[str, str, str]]:
        """Kind, code and underlying of each product in which some row has, or may have, open interest."""
        places, kinds = self._header.places, self._vocabulary.kinds
        names = [name for name in ("kind", "code", "underlying") if name in places]
        # With a single name, itemgetter would give the cell and not a tuple.
        product = itemgetter(*(places[name] for name in names), places["kind"])
        interest = places["open_interest"]
        position = places.get("position", interest)
        held = {
            product(cells)
            for _, cells in self._records(quietly=True)
            if not cells[interest] or cells[interest].strip("0., ") or cells[position].strip("0., ")
        }
        named = (dict(zip(names, map(str.strip, cells), strict=False)) for cells in held)
        return {(kinds.get(key(it["kind"]), ""), it.get("code", ""), it.get("underlying", "")) for it in named}

    def expiry_readings(self, expiry: str) -> list[str]:
        """One ISO date or month; two where the file leaves the order of day and month open."""
        if found := sorted(set(dates.readings(expiry, self._vocabulary).values())):
            return found
        raise CellError("expiry", f"{expiry[:40]!r} is not a date or a month")

    def fault(self, line: int, error: CellError) -> None:
        self._fault(line, f", column {self._header.heading(error.column)}: {error}")

    def _fault(self, line: int, message: str) -> None:
        if len(self._faults) == _MOST_FAULTS:
            self._give_up(f"{self.name}: there are more faults than these {_MOST_FAULTS}")
        self._faults.append((line, f"{self.name}: line {line}{message}"))

    def _give_up(self, *closing_words: str) -> None:
        if self._faults:
            in_order = (message for _, message in sorted(self._faults, key=itemgetter(0)))
            raise SeriesError("\n".join([*in_order, *closing_words]))

    def _is_sound(self, line: int, cells: list[str]) -> bool:
        """Reports each fault of a row, unless it is an empty one or the header again, as at the top of each page."""
        if not "".join(cells).strip(" \t\xa0\x1a"):
            return False
        header, errors = self._header, []
        for column, clean in self._cleaners.items():
            try:
                clean([cells[header.places[column]]])
            except CellError as error:
                errors.append(error)
        if errors and key(cells[header.places["lot"]]) != key(header.heading("lot")):
            for fault in errors:
                self.fault(line, fault)
        return not errors

    def _records(self, quietly: bool = False) -> Records:
        """The rows below the header, each as wide as it."""
        header = self._header
        width, picks, other_kinds = len(header.headings), header.picks, header.other_kinds
        with closing(header.source.records()) as records:
            for line, _ in records:
                if line == header.line:
                    break
            for line, cells in records:
                if len(cells) != width:
                    if self._overflows(cells):
                        if not quietly:
                            self._fault(line, f": {len(cells)} cells under {width} headings{self._overflow_hint}")
                        continue
                    cells = cells[:width] + [""] * (width - len(cells))
                if picks:
                    cells = [cells[new] or cells[old] for new, old in picks]
                if other_kinds:
                    self._choose_kind(cells)
                yield line, cells

    @property
    def _overflow_hint(self) -> str:
        return "; a number with a comma needs quotation marks" if self._header.source.delimiter == "," else ""

    def _overflows(self, cells: list[str]) -> bool:
        """Blank cells beyond the header do no harm, unless a comma in a number has pushed them there."""
        beyond = cells[len(self._header.headings) :]
        if any(map(str.strip, beyond)):
            return True
        may_be_pushed = beyond and self._header.source.delimiter == "," and len(cells) not in self._sound_widths
        return bool(may_be_pushed) and self._may_hold_split_number(cells)

    @cached_property
    def _sound_widths(self) -> set[int]:
        """Some programs end every row with a delimiter, but not the header."""
        header = self._header
        with closing(header.source.records()) as records:
            wide = (
                it
                for line, it in islice(records, _SAMPLED_ROWS)
                if line > header.line and len(it) > len(header.headings)
            )
            return {len(cells) for cells in wide if any(cells) and not self._may_hold_split_number(cells)}

    def _may_hold_split_number(self, cells: list[str]) -> bool:
        header = self._header
        places = ((column, header.picks[at][0] if header.picks else at) for column, at in header.places.items())
        pairs = ((column, cells[at], cells[at + 1]) for column, at in places if column in PRICES + COUNTS)
        return any(
            it.isdigit() and rest.isdigit() and (column in PRICES or len(rest) >= 3) for column, it, rest in pairs
        )

    def _choose_kind(self, cells: list[str]) -> None:
        """`C/P` is blank for a future and says `call` for a LEPO, so another column may know better."""
        place = self._header.places["kind"]
        kinds = [self._vocabulary.kinds.get(key(cells[at])) for at in (place, *self._header.other_kinds)]
        special = next((kind for kind in kinds if kind in ("lepo", "dividend_future")), None)
        cells[place] = special or next(filter(None, kinds), cells[place])

    def _column_cells(self, columns: tuple[str, ...]) -> Iterator[str]:
        places = [place for column, place in self._header.places.items() if column in columns]
        return (cells[place] for _, cells in self._records(quietly=True) for place in places if cells[place])


def open_series(
    series: SeriesInput, spelling: Spelling = _AS_FOUND, rule_dirs: RuleDirs = (), name: str | None = None
) -> SeriesTable:
    """From a CSV or .xlsx file, or from mappings of heading to value."""
    if isinstance(series, str | PathLike):
        name = name or str(series)
        sources = sources_of(Path(series), name)
    else:
        name, sources = name or "series", [_mapping_source(list(series))]
    if spelling.sheet and not (sources := [source for source in sources if source.sheet == spelling.sheet]):
        raise SeriesError(f"{name}: there is no sheet {spelling.sheet}")
    vocabulary = load_vocabulary(rule_dirs)
    return SeriesTable(name, find_header(sources, name, vocabulary), vocabulary, spelling)


def _mapping_source(rows: list[Mapping[str, object]]) -> Source:
    headings = list(dict.fromkeys(heading for row in rows for heading in row)) or ["kind", "lot"]

    def records() -> Records:
        yield 0, list(headings)
        for line, row in enumerate(rows, 1):
            yield line, [cell_text(row.get(heading)) for heading in headings]

    return Source(records)
