"""`circulars report`: the review page of a notice, or the page of the event book."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from extractor.cli import market_options as market
from extractor.cli.book_options import ExFromOption
from extractor.cli.common import FAILED, FINE, NEEDS_REVIEW, RulesOption
from extractor.cli.doubts import checked_notices, tell, tell_doubts, worst
from extractor.cli.output import whole_output
from extractor.model import DEFAULT_LIMITS, CircularsError, Notice

if TYPE_CHECKING:
    from extractor.adjusting import Request
    from extractor.render.original import Original
    from extractor.render.series_table import SeriesTable

_BOOK = "From the event book"


def report(
    context: typer.Context,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.html", help="The page to write.")],
    path: Annotated[
        Path | None, typer.Argument(metavar="[NOTICE]", help="A notice file or JSON; with --db, a stored notice's id.")
    ] = None,
    series: Annotated[Path | None, typer.Option(metavar="FILE", help="Show these series before and after.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Adjust them though the notice is under review.")] = False,
    part: Annotated[int, typer.Option(min=1, metavar="N", help="Which of several notices in a mail.")] = 1,
    cum_price: market.CumPrice = None,
    ex_price: market.ExPrice = None,
    other_price: market.OtherPrice = None,
    factor: market.Factor = None,
    exchange_rate: market.ExchangeRate = None,
    currency: market.Currency = None,
    db: Annotated[
        Path | None,
        typer.Option(metavar="FILE", envvar="CIRCULARS_DB", rich_help_panel=_BOOK, help="Alone: the page of the book."),
    ] = None,
    days: Annotated[
        int, typer.Option("--next", min=0, metavar="DAYS", rich_help_panel="Filters", help="How far that page looks.")
    ] = 30,
    start: ExFromOption = None,
    rules: RulesOption = None,
) -> None:
    """Write one HTML page: a notice beside what was read from it, or the book's queue and coming ex dates."""
    from extractor.adjusting import Request
    from extractor.render.notice_page import notice_page

    prices = {"cum_price": cum_price, "ex_price": ex_price, "other_price": other_price}
    prices |= {"factor": factor, "exchange_rate": exchange_rate}
    if not series and any(prices.values()):
        raise typer.BadParameter("market inputs go with --series FILE")
    if output.exists() and any(it and it.exists() and it.samefile(output) for it in (path, series, db)):
        raise typer.BadParameter(f"the page would overwrite {output}, which it is made from", param_hint="--output")
    if path is None:
        if db is None or series:
            raise typer.BadParameter("give a NOTICE, or --db FILE alone for the page of the book")
        _write(output, _page_of_book(db, start or date.today(), days))
        return

    markets = market.markets(prices, currency)
    request = Request(markets.pop(""), markets, force=force, rule_dirs=tuple(rules or ()))
    # A book that only the environment names does not stand in the way of a file.
    is_ambient = getattr(context.get_parameter_source("db"), "name", "") == "ENVIRONMENT"
    if db and not (is_ambient and (path.exists() or str(path) == "-")):
        notices, data = _stored(db, str(path))
    else:
        notices, data = _loaded(path, request.rule_dirs)
    if part > len(notices):
        raise typer.BadParameter(f"{path} holds only {len(notices)}", param_hint="--part")
    notice = notices[part - 1]
    original, remarks = _original(notice, data)
    if len(notices) > 1:
        remarks.append(f"This is notice {part} of {len(notices)} in {path.name}; --part chooses another.")
    tell(*remarks)
    statuses = [tell_doubts([notice])]
    table = None
    if series and notice.status != "unreadable":
        table, status = _adjusted(notice, series, request)
        statuses.append(status)
    _write(output, notice_page(notice, original, table, remarks))
    raise typer.Exit(worst(statuses))


def _write(output: Path, page: str) -> None:
    with whole_output(output) as out:
        out.write(page)


def _page_of_book(db: Path, start: date, days: int) -> str:
    from extractor.book import review_queue, upcoming_events
    from extractor.render.book_page import book_page

    return book_page(db.name, upcoming_events(db, days, start), review_queue(db), start, days)


def _stored(db: Path, notice_id: str) -> tuple[list[Notice], bytes]:
    from extractor.book import get_notice, get_source

    return [get_notice(db, notice_id).notice], get_source(db, notice_id)


def _loaded(path: Path, rule_dirs: tuple[Path, ...]) -> tuple[list[Notice], bytes]:
    """A pipe can be read only once, so it leaves no bytes to show."""
    from extractor.batch import read_input

    if path.is_dir():
        raise typer.BadParameter(f"{path} is a folder, and a page shows one notice")
    return checked_notices([path], rule_dirs), read_input(path, DEFAULT_LIMITS) if path.is_file() else b""


def _original(notice: Notice, data: bytes) -> tuple["Original | None", list[str]]:
    from extractor.batch.workers import Worker
    from extractor.render.notice_page import passages_of
    from extractor.render.original import show_original

    if notice.status == "unreadable":
        return None, []
    worker = Worker(DEFAULT_LIMITS.deadline_seconds)
    try:
        worker.submit(show_original, data, notice.source, passages_of(notice))
        original = worker.result()
        cause = "give its own file, not JSON or a pipe"
    except CircularsError as error:
        original, cause = None, str(error)
    finally:
        worker.stop()
    return original, [] if original else [f"The notice itself is not shown: {cause}."]


def _adjusted(notice: Notice, series: Path, request: "Request") -> tuple["SeriesTable", int]:
    """A refusal goes on the page, which is still worth having."""
    from extractor.adjusting import Run, UnderReviewError, open_series
    from extractor.render.series_table import SeriesTable, series_table

    try:
        run = Run([notice], open_series(series, rule_dirs=request.rule_dirs), request)
        table = series_table(series.name, run)
    except UnderReviewError:
        return SeriesTable(series.name, refusal="the notice needs review; --force adjusts all the same."), NEEDS_REVIEW
    except CircularsError as error:
        tell(*str(error).split("\n"))
        return SeriesTable(series.name, refusal=str(error)), FAILED
    if row := run.first_undecided:
        tell(f"{series}: rows left for a person to decide: {run.undecided:,}; line {row.line}: {row.reason}")
    return table, NEEDS_REVIEW if run.undecided else FINE
