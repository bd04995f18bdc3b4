"""Adjusted series as CSV or JSON, written as they come."""

import json
from itertools import islice
from operator import attrgetter
from typing import TextIO

from extractor.adjusting import Run
from extractor.adjusting.plan import Plan
from extractor.adjusting.series import RESULT_COLUMNS, results_of
from extractor.model.base import plain
from extractor.render.spreadsheet import csv_lines

_BATCH = 200


def write_csv(run: Run, out: TextIO) -> None:
    """If this raises, what it has written is incomplete and must be thrown away."""
    given = run.table.columns
    out.write(csv_lines([name] for name in (*given, *RESULT_COLUMNS)))
    rows, cells_of = iter(run), attrgetter("cells")
    while batch := list(islice(rows, _BATCH)):
        # An earlier run's output has cells beyond those given, which come back among the results.
        columns = islice(zip(*map(cells_of, batch), strict=True), len(given))
        out.write(csv_lines([*columns, *zip(*map(results_of, batch), strict=True)]))


def write_json(run: Run, out: TextIO) -> None:
    """One object: `rows`, with the columns of the CSV and null for a blank, then `events`, `notes` and `undecided`."""
    given = run.table.columns
    names = (*given, *RESULT_COLUMNS)
    out.write('{"rows": [')
    for count, row in enumerate(run):
        cells = (cell or None for cell in (*row.cells[: len(given)], *results_of(row)))
        out.write(f"{',' if count else ''}\n{json.dumps(dict(zip(names, cells, strict=True)), ensure_ascii=False)}")
    rest = {"events": [_event(plan) for plan in run.plans], "notes": run.notes, "undecided": run.undecided}
    out.write(f"\n], {json.dumps(rest, ensure_ascii=False)[1:]}\n")


def _event(plan: Plan) -> dict[str, object]:
    notice, event = plan.case.notice, plan.case.event
    return {
        "venue": notice.venue,
        "number": notice.number,
        **event.model_dump(mode="json", include={"type", "company", "isin", "ex_date"}),
        "factor": plan.factor and plain(plan.factor),
        "reason": plan.reason,
    }
