"""`circulars export`: a notice as flat CSV or as an ISO 20022 message."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from extractor.cli.common import FAILED, RulesOption
from extractor.cli.doubts import checked_notices, tell, tell_doubts
from extractor.model import CircularsError, Notice


class Format(StrEnum):
    csv = "csv"
    seev031 = "seev031"


def export(
    paths: Annotated[
        list[Path], typer.Argument(metavar="NOTICE...", help="Notice files, folders, or notices in JSON.")
    ],
    form: Annotated[Format, typer.Option("--format", help="A row for each event, or seev.031.001.16.")] = Format.csv,
    event: Annotated[int | None, typer.Option(min=1, metavar="N", help="For seev031: which of several events.")] = None,
    rules: RulesOption = None,
) -> None:
    """Write what a notice says to standard output, for another program."""
    if event and form is Format.csv:
        raise typer.BadParameter("--event goes with --format seev031; CSV has a row for every event")

    from extractor.render.flat import events_csv

    notices = checked_notices(paths, tuple(rules or ()))
    status = tell_doubts(notices)
    if form is Format.csv:
        sys.stdout.buffer.write(events_csv(notices).encode("utf-8", "replace"))
    elif status != FAILED:
        sys.stdout.buffer.write(_message(notices, event, ", ".join(map(str, paths))))
    raise typer.Exit(status)


def _message(notices: list[Notice], number: int | None, name: str) -> bytes:
    from extractor.render import words
    from extractor.render.iso20022 import seev031
    from extractor.render.terminal import printable

    events = [(notice, index) for notice in notices for index in range(len(notice.events))]
    if not events:
        raise CircularsError(f"{name}: no corporate action to export")
    if (number is None and len(events) > 1) or (number or 1) > len(events):
        titles = (f"{at} {words.event_title(notice.events[index])}" for at, (notice, index) in enumerate(events, 1))
        raise typer.BadParameter(printable(f"a message holds one event; choose with --event: {'; '.join(titles)}"))
    notice, index = events[(number or 1) - 1]
    if notice.events[index].cancelled:
        tell(f"{name}: the event is cancelled, so the message marks it as lapsed and moves nothing")
    return seev031(notice, index)
