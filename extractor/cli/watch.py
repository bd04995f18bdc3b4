"""`circulars watch`: empties a drop folder into the event book."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from extractor.cli.book_options import DbOption
from extractor.cli.common import (
    FAILED,
    FINE,
    NEEDS_REVIEW,
    DeadlineOption,
    JobsOption,
    MaxMegabytesOption,
    MaxPagesOption,
    RulesOption,
)
from extractor.model import DEFAULT_LIMITS, CircularsError, Limits

if TYPE_CHECKING:
    from extractor.book.watcher import Watcher

_HAND_OFF, _TIMING = "Hand-off", "Timing"


def watch(
    inbox: Annotated[Path, typer.Argument(metavar="INBOX", help="The drop folder.")],
    db: DbOption,
    once: Annotated[bool, typer.Option("--once", help="Drain the folder and exit.")] = False,
    series: Annotated[
        Path | None,
        typer.Option(metavar="FILE", rich_help_panel=_HAND_OFF, help="Adjust these series for each ready event."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", rich_help_panel=_HAND_OFF, help="Where the adjusted CSV files go.")
    ] = None,
    settle: Annotated[
        float, typer.Option(min=0, metavar="SECONDS", rich_help_panel=_TIMING, help="How long a file must be still.")
    ] = 2,
    poll: Annotated[
        float, typer.Option(min=0.01, metavar="SECONDS", rich_help_panel=_TIMING, help="Between looks at the folder.")
    ] = 1,
    patience: Annotated[
        float,
        typer.Option(min=0, metavar="SECONDS", rich_help_panel=_TIMING, help="How long --once waits for a busy file."),
    ] = 30,
    rules: RulesOption = None,
    jobs: JobsOption = None,
    max_megabytes: MaxMegabytesOption = DEFAULT_LIMITS.max_bytes / 1e6,
    max_pages: MaxPagesOption = DEFAULT_LIMITS.max_pages,
    deadline: DeadlineOption = DEFAULT_LIMITS.deadline_seconds,
) -> None:
    """Read each file of a drop folder into the book, then move it to done/, review/ or failed/."""
    from rich.console import Console

    from extractor.book.book import open_book
    from extractor.book.handoff import HandOff
    from extractor.book.inbox import Inbox
    from extractor.book.parsers import open_parser
    from extractor.book.store import files_of
    from extractor.book.watcher import Settings, Watcher
    from extractor.pipeline import Options, warm_up
    from extractor.render.adjusted import write_csv
    from extractor.render.watch_log import WatchLog

    _check_paths(inbox, series, out)
    options = Options(tuple(rules or ()), Limits(round(max_megabytes * 1e6), max_pages, deadline))
    with (
        open_book(db, options.rule_dirs, create=True) as book,
        open_parser(options, jobs) as parse,
        WatchLog(Console(stderr=True)) as log,
    ):
        folder = Inbox(inbox, settle, ours=[*files_of(db), *filter(None, (series, out))])
        hand_off = HandOff(series, out, write_csv) if series and out else None
        watcher = Watcher(book, folder, parse, log, Settings(poll, patience, options.limits.max_bytes), hand_off)
        with _stopped_by_signals(watcher):
            # The files settle while the parser loads, and a bad rule file stops the call now rather than at night.
            folder.still_files()
            if folder.sightings or not once:
                warm_up(options)
            if once:
                watcher.drain()
            else:
                log.note(f"watching {inbox}")
                watcher.watch()
        log.total(watcher.tally, watcher.stopping)
    raise typer.Exit(_exit_status(watcher) if once else FINE)


def _check_paths(inbox: Path, series: Path | None, out: Path | None) -> None:
    from extractor.book.inbox import OUTCOMES

    if (series is None) != (out is None):
        raise typer.BadParameter("--series and --out go together")
    if out and out.resolve() in (inbox.resolve(), *(inbox.resolve() / outcome for outcome in OUTCOMES)):
        raise typer.BadParameter("the adjusted files need a folder of their own", param_hint="--out")
    # Making it would hide a typing slip or a share that is not mounted.
    if not inbox.is_dir():
        raise CircularsError(f"{inbox}: no such folder")
    if series and not series.is_file():
        raise CircularsError(f"{series}: no such file")


@contextmanager
def _stopped_by_signals(watcher: "Watcher") -> Iterator[None]:
    def stop(number: int, _: object) -> None:
        watcher.stopping = True
        if number == signal.SIGINT:
            # A second Ctrl-C does not wait for the files in hand.
            signal.signal(signal.SIGINT, signal.SIG_DFL)

    before = {number: signal.signal(number, stop) for number in (signal.SIGTERM, signal.SIGINT)}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def _exit_status(watcher: "Watcher") -> int:
    tally, hand_off = watcher.tally, watcher.hand_off
    if tally["failed"] or tally["left"] or (hand_off and hand_off.refused):
        return FAILED
    return NEEDS_REVIEW if tally["review"] or watcher.disputed or (hand_off and hand_off.undecided) else FINE
