"""Brings each known cell to its plain form. What one cell leaves open, the rest of the file may settle."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from typing import Literal

from extractor.adjusting.errors import CellError
from extractor.adjusting.memo import Memo
from extractor.adjusting.series import dates, numbers
from extractor.adjusting.series.sources import Exact
from extractor.adjusting.series.vocabulary import KINDS, Vocabulary, key

PRICES = ("strike", "settlement_price")
COUNTS = ("lot", "version", "open_interest", "position")
_WHOLE = ("version", "open_interest")
_YES_OR_NO = {"yes": "yes", "y": "yes", "true": "yes", "1": "yes", "x": "yes", "flex": "yes"}
_YES_OR_NO |= {"no": "no", "n": "no", "false": "no", "0": "no", "": ""}
_STYLES = {"american": "american", "a": "american", "european": "european", "e": "european", "": ""}
# How many cells are searched for the file's habits.
_MOST_EVIDENCE = 20_000


@dataclass(frozen=True)
class Spelling:
    """What the user says about a file that leaves it open."""

    decimal_mark: Literal[".", ","] | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    sheet: str | None = None


@dataclass
class Cleaner:
    vocabulary: Vocabulary
    spelling: Spelling
    # Goes through the file's cells in the given columns.
    column_cells: Callable[[tuple[str, ...]], Iterator[str]]
    # Commas part the cells, or the cells are a workbook's: decimal points are then the norm.
    points_by_default: bool

    def for_column(self, column: str) -> Callable[[Sequence[str]], Sequence[str]] | None:
        """What cleans the cells of a column. It raises a CellError for a bad one."""
        if column in ("code", "underlying", "series"):
            return partial(_each, str.strip)
        works: dict[str, Callable[[str], str]] = {
            **{name: partial(self._number, name) for name in PRICES + COUNTS},
            "flexible": partial(_choice, column, _YES_OR_NO),
            "style": partial(_choice, column, _STYLES),
            "kind": self._kind,
            "expiry": self._expiry,
        }
        if column not in works:
            return None
        return partial(_prices if column in PRICES else _each, Memo(works[column]).__getitem__)

    def _kind(self, text: str) -> str:
        if kind := self.vocabulary.kinds.get(key(text)):
            return kind
        what = f"{text.strip()[:40]!r} is no known kind" if text.strip() else "the kind is missing"
        raise CellError("kind", f"{what}; write {', '.join(KINDS[:-1])} or {KINDS[-1]}")

    def _number(self, column: str, text: str) -> str:
        if numbers.is_blank(text):
            if column == "lot":
                raise CellError(column, "the lot is missing")
            return ""
        try:
            number = numbers.read_number(text, partial(self._settle, column, text))
        except ValueError as error:
            raise CellError(column, str(error)) from None
        if column == "lot" and (number.startswith("-") or not number.strip("0.")):
            raise CellError(column, f"a lot must be above zero, not {number}")
        if number.startswith("-") and column != "position":
            raise CellError(column, f"{number} is below zero")
        whole, _, decimals = number.partition(".")
        if column in _WHOLE and decimals.strip("0"):
            raise CellError(column, f"{number} is not a whole number")
        return whole if column in _WHOLE else number

    def _settle(self, column: str, text: str, found: dict[str, str]) -> str:
        if isinstance(text, Exact):
            return found["."]
        if mark := self.spelling.decimal_mark:
            return found[mark]
        if len(self._decimal_marks) == 1:
            return found[min(self._decimal_marks)]
        # A lot of 1.000 or a strike of 4,200 is as likely to be in the other habit.
        usual = ("." in text) == (column in PRICES)
        if self.points_by_default and usual and not self._decimal_marks:
            return found["."]
        raise ValueError(
            f"{text.strip()} could be {found['.']} or {found[',']}, and the file does not show which; "
            "give --decimal-mark point or --decimal-mark comma"
        )

    @cached_property
    def _decimal_marks(self) -> set[str]:
        cells = (it for it in self.column_cells(PRICES + COUNTS) if not it.isdigit() and not isinstance(it, Exact))
        return _habits(map(numbers.readings, islice(cells, _MOST_EVIDENCE)))

    def _expiry(self, text: str) -> str:
        """An expiry that cannot be read passes as it is: it is a fault only where the result depends on it."""
        found = dates.readings(text, self.vocabulary)
        if len(set(found.values())) == 1:
            return min(found.values())
        if found and (order := self.spelling.date_order or self._date_order):
            return found[order]
        return "" if numbers.is_blank(text) else text.strip()

    @cached_property
    def _date_order(self) -> str | None:
        distinct = set(islice(self.column_cells(("expiry",)), _MOST_EVIDENCE))
        orders = _habits(dates.readings(cell, self.vocabulary) for cell in distinct if "." not in cell)
        return orders.pop() if len(orders) == 1 else None


def _each(clean: Callable[[str], str], cells: Sequence[str]) -> Sequence[str]:
    return list(map(clean, cells))


def _prices(clean: Callable[[str], str], cells: Sequence[str]) -> Sequence[str]:
    """Prices seldom repeat, and are mostly plain but for the decimal mark."""
    text = "\n".join(cells).replace(",", ".")
    pointed = text.split("\n")
    if len(pointed) == len(cells) and numbers.are_plain(text + "\n"):
        return pointed
    return _each(clean, cells)


def _habits(all_readings: Iterator[dict[str, str]]) -> set[str]:
    """The habits shown by those cells that can be read in one way only."""
    return {min(found) for found in all_readings if len(found) == 1}


def _choice(column: str, choices: dict[str, str], text: str) -> str:
    if (choice := choices.get(key(text))) is None:
        allowed = " or ".join(filter(None, dict.fromkeys(choices.values())))
        raise CellError(column, f"write {allowed}, not {text.strip()[:40]!r}")
    return choice
