"""`circulars adjust`: restates a file of series for one notice or several."""

import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from datetime import date
from decimal import Decimal
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from extractor.cli import market_options as market
from extractor.cli.common import FAILED, FINE, NEEDS_REVIEW, RulesOption, complain
from extractor.cli.market_options import OPEN, parsed, read_day
from extractor.cli.output import whole_output
from extractor.model import CircularsError, Method, Notice

if TYPE_CHECKING:
    from extractor.adjusting import Run

_BOOK, _CLOSING, _FILE = "From the event book", "Packages and close-outs", "Where the series file leaves it open"
_EXPLAINED_CHANGES = 50


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


def _option(panel: str, metavar: str | None, text: str, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, rich_help_panel=panel, help=text)


def adjust(
    series: Annotated[Path, typer.Option(metavar="FILE", help="CSV or .xlsx; - is standard input.")],
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="NOTICE", help="Notice files, folders, or notices in JSON.")
    ] = None,
    form: Annotated[Format | None, typer.Option("--format", show_default="table; with -o, by its ending")] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it here.")] = None,
    explain: Annotated[bool, typer.Option("--explain", help="Show each sum, its inputs and its rounding.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Adjust though the notice is under review.")] = False,
    cum_price: market.CumPrice = None,
    ex_price: market.ExPrice = None,
    other_price: market.OtherPrice = None,
    factor: market.Factor = None,
    exchange_rate: market.ExchangeRate = None,
    currency: market.Currency = None,
    db: Annotated[
        Path | None, typer.Option(metavar="FILE", envvar="CIRCULARS_DB", rich_help_panel=_BOOK, help="The event book.")
    ] = None,
    event: Annotated[list[str] | None, _option(_BOOK, "ID", "As `circulars events` lists it.")] = None,
    venue: market.Venue = None,
    method: Annotated[Method | None, _option(OPEN, "NAME", "Such as ratio, package or fair_value.")] = None,
    ex_date: Annotated[str | None, _option(OPEN, "DATE", "The ex date.")] = None,
    code: Annotated[list[str] | None, _option(OPEN, "CODE", "A product that is affected.", "--code")] = None,
    underlying: Annotated[list[str] | None, _option(OPEN, "NAME", "The share, as the series file has it.")] = None,
    convention: market.Conventions = None,
    part_price: Annotated[list[str] | None, _option(_CLOSING, "PRICE", "Once for each part of a package.")] = None,
    part_dividend: Annotated[list[str] | None, _option(_CLOSING, "AMOUNT", "Likewise, for dividend futures.")] = None,
    interest_rate: Annotated[str | None, _option(_CLOSING, "RATE", "A year, such as 2.5%.")] = None,
    volatility: Annotated[str | None, _option(_CLOSING, "RATE", "For series with none of their own.")] = None,
    dividend: Annotated[list[str] | None, _option(_CLOSING, "DATE=AMOUNT", "An expected dividend.")] = None,
    decimal_mark: Annotated[Literal["point", "comma"] | None, _option(_FILE, None, "How to read 1.250.")] = None,
    date_order: Annotated[Literal["dmy", "mdy"] | None, _option(_FILE, None, "How to read 03/04/2026.")] = None,
    sheet: Annotated[str | None, _option(_FILE, "NAME", "The sheet of a workbook.")] = None,
    rules: RulesOption = None,
) -> None:
    """Restate options and futures for a notice. Several notices apply in the order of their ex dates."""
    from extractor.adjusting import Claims, Request, Run, Spelling, UnderReviewError, open_series
    from extractor.adjusting.series.numbers import read_rate, read_volatility, typed_number

    _check_usage(paths or [], series, db, event)
    markets = market.markets(
        {
            "cum_price": cum_price,
            "ex_price": ex_price,
            "other_price": other_price,
            "factor": factor,
            "exchange_rate": exchange_rate,
        },
        currency,
        part_prices=tuple(parsed("--part-price", typed_number, text) for text in part_price or ()),
        part_dividends=tuple(parsed("--part-dividend", typed_number, text) for text in part_dividend or ()),
        interest_rate=parsed("--interest-rate", lambda text: read_rate(text, 0.5), interest_rate)
        if interest_rate
        else None,
        volatility=parsed("--volatility", read_volatility, volatility) if volatility else None,
        dividends=tuple(parsed("--dividend", _read_dividend, text) for text in dividend or ()),
    )
    request = Request(
        markets.pop(""),
        markets,
        venue,
        method,
        parsed("--ex-date", read_day, ex_date) if ex_date else None,
        Claims(tuple(code or ()), tuple(underlying or ())),
        market.conventions(convention),
        force,
        tuple(rules or ()),
    )
    spelling = Spelling(None if decimal_mark is None else "," if decimal_mark == "comma" else ".", date_order, sheet)
    try:
        with _rereadable(series) as path:
            table = open_series(
                path, spelling, request.rule_dirs, "standard input" if str(series) == "-" else str(series)
            )
            notices = _from_files(paths or [], request.rule_dirs) + _from_book(db, event or [], venue)
            _warn_of(notices)
            run = Run(notices, table, request, _EXPLAINED_CHANGES if explain else 0)
            _write(run, form or _format_for(output), output, explain)
    except CircularsError as error:
        _tell(*str(error).split("\n"))
        raise typer.Exit(NEEDS_REVIEW if isinstance(error, UnderReviewError) else FAILED) from None
    if row := run.first_undecided:
        rows = "1 row is" if run.undecided == 1 else f"{run.undecided:,} rows are"
        _tell(f"{rows} left for a person to decide; line {row.line}: {row.reason}")
    raise typer.Exit(NEEDS_REVIEW if run.undecided else FINE)


def _check_usage(paths: list[Path], series: Path, db: Path | None, events: list[str] | None) -> None:
    if events and not db:
        raise typer.BadParameter("--event needs the book: give --db FILE")
    if not paths and not events:
        raise typer.BadParameter("give a NOTICE, or --db FILE --event ID")
    if str(series) == "-" and series in paths:
        raise typer.BadParameter("the notice and the series cannot both come from standard input")


def _read_dividend(text: str) -> tuple[date, Decimal]:
    from extractor.adjusting.series.numbers import typed_number

    day, equals, amount = text.partition("=")
    if not equals:
        raise ValueError("write the ex date and the amount, as in 2026-05-18=0.45")
    return read_day(day), typed_number(amount)


@contextmanager
def _rereadable(series: Path) -> Iterator[Path]:
    """The engine may go through the series more than once, which a pipe does not allow."""
    if str(series) != "-" and not (series.is_fifo() or series.is_char_device()):
        yield series
        return
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "series")
        with (
            copy.open("wb") as file,
            nullcontext(sys.stdin.buffer) if str(series) == "-" else series.open("rb") as pipe,
        ):
            shutil.copyfileobj(pipe, file)
        yield copy


def _from_files(paths: list[Path], rule_dirs: tuple[Path, ...]) -> list[Notice]:
    from extractor.check.arithmetic import rechecked

    return [rechecked(notice, rule_dirs) for notice in market.named_notices(paths, rule_dirs)]


def _from_book(db: Path | None, events: list[str], venue: str | None) -> list[Notice]:
    if not db or not events:
        return []
    from extractor.book import notice_for_event

    return [notice_for_event(db, event, venue) for event in events]


def _warn_of(notices: list[Notice]) -> None:
    """The parser's doubts, and the terms that the book borrowed from another venue, bear on the result."""
    for notice in notices:
        if not notice.events and notice.status != "unreadable" and len(notices) > 1:
            _tell(f"{notice.source.name}: no corporate action, so it is passed over")
        _tell(
            *(
                f"{it.severity}: {it.message}"
                for it in notice.findings
                if it.severity == "warning" or it.code == "borrowed_term"
            )
        )


def _format_for(output: Path | None) -> Format:
    if output is None:
        return Format.table
    if output.suffix.lower() == ".xlsx":
        raise typer.BadParameter("the output is CSV or JSON, so name it .csv or .json", param_hint="--output")
    return Format.json if output.suffix.lower() == ".json" else Format.csv


def _write(run: "Run", form: Format, output: Path | None, explain: bool) -> None:
    from rich.console import Console

    from extractor.render.adjusted import write_csv, write_json
    from extractor.render.adjustment import print_adjustment, print_working

    if form is Format.table:
        with whole_output(output) if output else nullcontext(sys.stdout) as out:
            console = Console(file=out)
            print_adjustment(run, console)
            if explain:
                print_working(run, console)
        return
    with whole_output(output) as out:
        (write_csv if form is Format.csv else write_json)(run, out)
    if explain:
        print_working(run, Console(stderr=True))
    _tell(*(f"note: {note}" for note in run.notes))


def _tell(*messages: str) -> None:
    from extractor.render.terminal import printable

    for message in dict.fromkeys(messages):
        complain(printable(message))
