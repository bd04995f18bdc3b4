"""What the commands on the event book share."""

import sys
from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import Annotated

import typer
from pydantic import BaseModel

_FILTERS = "Filters"


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise typer.BadParameter(f"{text} is no date; write it as 2026-04-27") from None


DbOption = Annotated[Path, typer.Option("--db", metavar="FILE", envvar="CIRCULARS_DB", help="The event book.")]
JsonOption = Annotated[bool, typer.Option("--json", help="One record a line.")]
CompanyOption = Annotated[
    str | None, typer.Option(metavar="NAME", rich_help_panel=_FILTERS, help="Any part of the name.")
]
IsinOption = Annotated[str | None, typer.Option("--isin", metavar="ISIN", rich_help_panel=_FILTERS, help="Old or new.")]
VenueOption = Annotated[
    str | None, typer.Option(metavar="NAME", rich_help_panel=_FILTERS, help="Such as eurex or borsa_italiana.")
]
ExFromOption = Annotated[
    date | None,
    typer.Option("--from", parser=_day, metavar="DATE", rich_help_panel=_FILTERS, help="The first ex date."),
]
ExToOption = Annotated[
    date | None, typer.Option("--to", parser=_day, metavar="DATE", rich_help_panel=_FILTERS, help="The last ex date.")
]


def print_json(records: Iterable[BaseModel]) -> None:
    for record in records:
        sys.stdout.buffer.write(record.model_dump_json().encode() + b"\n")
    sys.stdout.buffer.flush()
