"""`adjust` for Python callers: the whole result, with numbers as decimals."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from os import PathLike
from pathlib import Path
from typing import Any, Literal, overload

from extractor.adjusting.errors import AdjustmentError
from extractor.adjusting.request import Request
from extractor.adjusting.run import Run
from extractor.adjusting.series import RESULT_COLUMNS, Row, SeriesInput, Spelling, open_series, results_of
from extractor.adjusting.series.numbers import typed_number
from extractor.model import Notice
from extractor.model.base import plain

Amount = Decimal | str | int | float
_DECIMALS = ("factor", "new_strike", "new_lot", "new_settlement_price", "new_position", "cash_payment", "final_price")


@dataclass(frozen=True)
class AdjustedSeries:
    """A row of the result. `given` is the row as read; the other fields are the added columns of the CSV."""

    line: int
    given: Mapping[str, str]
    action: Literal["adjusted", "unchanged", "closed_out"]
    reason: str
    factor: Decimal | None
    new_series: str | None
    new_strike: Decimal | None
    new_lot: Decimal
    new_version: int | None
    new_settlement_price: Decimal | None
    new_position: Decimal | None
    deliverable: str | None
    cash_payment: Decimal | None
    new_code: str | None
    new_underlying: str | None
    final_price: Decimal | None
    adjusted_for: str | None


@dataclass(frozen=True)
class Adjustment(Sequence[AdjustedSeries]):
    """Every row, in order."""

    rows: list[AdjustedSeries]
    notes: list[str]
    # How many rows are unchanged because a person must decide; each says why.
    undecided: int

    def __len__(self) -> int:
        return len(self.rows)

    @overload
    def __getitem__(self, index: int) -> AdjustedSeries: ...
    @overload
    def __getitem__(self, index: slice) -> list[AdjustedSeries]: ...
    def __getitem__(self, index: int | slice) -> AdjustedSeries | list[AdjustedSeries]:
        return self.rows[index]


def adjust(
    notice: Notice | Iterable[Notice],
    series: SeriesInput,
    *,
    cum_price: Amount | None = None,
    ex_price: Amount | None = None,
    other_price: Amount | None = None,
    factor: Amount | None = None,
    exchange_rate: Amount | None = None,
    force: bool = False,
    rule_dirs: Iterable[str | PathLike[str]] = (),
    request: Request | None = None,
    spelling: Spelling | None = None,
) -> Adjustment:
    """Restates the series for one notice or several. `series` is a CSV or .xlsx file, or mappings of column to value.

    `request` carries the rarer choices of the command line. Raises a CircularsError where there is no whole result.
    """
    request = request or Request()
    given = {
        "cum_price": cum_price,
        "ex_price": ex_price,
        "other_price": other_price,
        "factor": factor,
        "exchange_rate": exchange_rate,
    }
    market = replace(request.market, **{name: _decimal(name, it) for name, it in given.items() if it is not None})
    folders = (*request.rule_dirs, *map(Path, rule_dirs))
    request = replace(request, market=market, force=force or request.force, rule_dirs=folders)
    table = open_series(series, spelling or Spelling(), folders)
    run = Run([notice] if isinstance(notice, Notice) else list(notice), table, request)
    rows = [_typed(row, table.columns) for row in run]
    return Adjustment(rows, run.notes, run.undecided)


def _decimal(name: str, amount: Amount) -> Any:
    try:
        return typed_number(plain(amount) if isinstance(amount, Decimal) else str(amount))
    except ValueError as error:
        raise AdjustmentError(f"{name}: {error}") from None


def _typed(row: Row, columns: list[str]) -> AdjustedSeries:
    results: dict[str, Any] = {name: text or None for name, text in zip(RESULT_COLUMNS, results_of(row), strict=True)}
    results |= {name: Decimal(results[name]) for name in _DECIMALS if results[name]}
    results["new_version"] = int(row.version) if row.version else None
    return AdjustedSeries(row.line, dict(zip(columns, row.cells, strict=False)), **results)
