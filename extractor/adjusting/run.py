"""One pass over a series file."""

from collections.abc import Iterator, Sequence
from copy import copy
from typing import NamedTuple

from extractor.adjusting.errors import CellError
from extractor.adjusting.memo import Memo
from extractor.adjusting.plan import Line, Plan, Step
from extractor.adjusting.request import Agenda, Request
from extractor.adjusting.routes import Leg, Router
from extractor.adjusting.series import Row, SeriesTable
from extractor.model import Notice


class RowWorking(NamedTuple):
    plan: Plan
    # The row as it stood before this event.
    row: Row
    lines: list[Line]


class Run:
    """Yields every row, adjusted, in order and in constant memory.

    A bad row ends the stream with a SeriesError, so nothing may be handed on before the stream has ended.
    The other attributes are complete only then. The sums of the first `explained` changes are kept.
    """

    def __init__(self, notices: Sequence[Notice], table: SeriesTable, request: Request, explained: int = 0) -> None:
        self.table = table
        self.counts = dict.fromkeys(("adjusted", "closed_out", "unchanged"), 0)
        # How many rows a person must decide about, and the first of them.
        self.undecided = 0
        self.first_undecided: Row | None = None
        self.workings: list[RowWorking] = []
        self._explained = explained
        self._agenda = Agenda(notices, request)
        self._router = Router(self._agenda, table, request.claims)

    @property
    def plans(self) -> list[Plan]:
        return self._router.plans

    @property
    def notes(self) -> list[str]:
        cases = [plan.case for plan in self.plans]
        notes = [f"{case.title}: {note}" if len(cases) > 1 else note for case in cases for note in case.notes]
        return notes + self.table.notes if cases or self.undecided else ["No series in the file is affected."]

    def __iter__(self) -> Iterator[Row]:
        routes, counts = Memo(self._router.route), self.counts
        for row in self.table.rows():
            route = routes[row.product]
            row.reason = route.reason
            if route.undecided:
                self._leave_undecided(row)
            try:
                for leg in route.legs:
                    if row.expiry and (lapse := leg.lapses[row.expiry]):
                        row.reason = f"{row.reason}; {lapse.reason}" if row.reason else lapse.reason
                        if lapse.undecided:
                            self._leave_undecided(row)
                        break
                    step = leg.step
                    doubts = (
                        () if step is None else self._explain(leg, step, row) if self._explained else step.apply(row)
                    )
                    row.action, row.factor, row.code, row.underlying, row.adjusted_for = leg.result
                    row.reason = f"{row.reason}; {leg.reasons[doubts]}" if row.reason else leg.reasons[doubts]
            except CellError as error:
                self.table.fault(row.line, error)
                continue
            counts[row.action] += 1
            yield row

    def _leave_undecided(self, row: Row) -> None:
        self.undecided += 1
        self.first_undecided = self.first_undecided or row

    def _explain(self, leg: Leg, step: Step, row: Row) -> tuple[str, ...]:
        before = copy(row)
        doubts = step.apply(row)
        self.workings.append(RowWorking(leg.plan, before, step.explain(before, row)))
        self._explained -= 1
        return doubts
