"""The before-and-after table of the review page."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from extractor.adjusting import Run
from extractor.adjusting.plan import Plan
from extractor.adjusting.request import PER_EVENT
from extractor.adjusting.series import Row
from extractor.model.base import plain
from extractor.render import words

_MOST_ROWS = {"adjusted": 500, "closed_out": 500, "unchanged": 30}
_FIGURES = {"strike": "Strike", "lot": "Lot", "version": "Ver.", "settlement_price": "Price", "position": "Position"}
_RESULTS = {"final_price": "Final price", "cash_payment": "Cash"}


class Cell(NamedTuple):
    old: str
    new: str


class Line(NamedTuple):
    title: str
    expiry: str
    # The code, name and underlying, where they say more than the title.
    names: list[Cell]
    deliverable: str
    figures: list[Cell]


class Working(NamedTuple):
    """How one event's factor or price came about."""

    title: str
    lines: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class SeriesTable:
    """The series by action and reason, or why they could not be adjusted."""

    name: str
    heads: list[str] = field(default_factory=list)
    groups: dict[tuple[str, str], list[Line]] = field(default_factory=dict)
    workings: list[Working] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    refusal: str | None = None


def series_table(name: str, run: Run) -> SeriesTable:
    """Goes through the whole run, so that a bad row anywhere leaves no table."""
    seen: Counter[str] = Counter()
    shown = []
    for row in run:
        seen[row.action] += 1
        if seen[row.action] <= _MOST_ROWS[row.action]:
            shown.append(row)
    heads = {column: head for column, head in (_FIGURES | _RESULTS).items() if any(getattr(it, column) for it in shown)}
    groups: dict[tuple[str, str], list[Line]] = {}
    for row in sorted(shown, key=lambda row: row.action == "unchanged"):
        given = dict(zip(run.table.columns, row.cells, strict=False))
        groups.setdefault((row.action, row.reason), []).append(_line(row, given, list(heads)))
    notes = list(run.notes)
    if len(shown) < seen.total():
        counts = ", ".join(f"{count:,} {words.spaced(action)}" for action, count in seen.items())
        notes.append(f"{len(shown):,} of {seen.total():,} rows are shown ({counts}); circulars adjust gives them all.")
    return SeriesTable(name, list(heads.values()), groups, [_working(plan) for plan in run.plans], notes)


def _working(plan: Plan) -> Working:
    given = {name: getattr(plan.case.market, name) for name in PER_EVENT}
    inputs = ", ".join(f"{words.spaced(name)} {plain(value)}" for name, value in given.items() if value is not None)
    title = f"Factor {plain(plan.factor)}" if plan.factor else "Working"
    return Working(f"{title}, given {inputs}" if inputs else title, plan.working)


def _line(row: Row, given: dict[str, str], columns: list[str]) -> Line:
    def cell(column: str) -> Cell:
        return Cell(given.get(column, ""), getattr(row, column))

    owner = "code" if given.get("code") else "underlying"
    title = " ".join(filter(None, [given.get(owner), words.spaced(row.product[0])]))
    renamed = [it for it in (cell("code"), cell("underlying")) if it.old != it.new]
    names = [cell("series"), *renamed] if row.series else renamed
    return Line(title, given.get("expiry", ""), names, row.deliverable, [cell(column) for column in columns])
