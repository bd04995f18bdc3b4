"""`circulars notices`: the stored notices."""

import sys
from enum import StrEnum, auto
from pathlib import Path
from typing import Annotated

import typer

from extractor.cli.book_options import (
    CompanyOption,
    DbOption,
    ExFromOption,
    ExToOption,
    IsinOption,
    JsonOption,
    VenueOption,
    print_json,
)
from extractor.cli.common import complain


class Status(StrEnum):
    ok = auto()
    review = auto()
    not_corporate_action = auto()
    unreadable = auto()


def notices(
    db: DbOption,
    notice: Annotated[
        str | None, typer.Argument(metavar="NOTICE", help="Show this one in full: its id or file name.")
    ] = None,
    as_json: JsonOption = False,
    source: Annotated[bool, typer.Option("--source", help="Write the notice's own file to standard output.")] = False,
    company: CompanyOption = None,
    isin: IsinOption = None,
    venue: VenueOption = None,
    status: Annotated[Status | None, typer.Option(rich_help_panel="Filters", help="After review.")] = None,
    ex_from: ExFromOption = None,
    ex_to: ExToOption = None,
) -> None:
    """List the notices in the book, or show one."""
    import rich

    from extractor.book import Filter, list_notices
    from extractor.render.book import print_notices

    if notice:
        _show(db, notice, as_json, source)
        return
    if source:
        raise typer.BadParameter("say which notice", param_hint="--source")
    found = list_notices(db, Filter(company, isin, venue, status, ex_from, ex_to))
    if as_json:
        print_json(found)
    elif not print_notices(found, rich.get_console()):
        complain("no notices found")


def _show(db: Path, notice_id: str, as_json: bool, source: bool) -> None:
    import rich

    from extractor.book import get_notice, get_source
    from extractor.render.book import print_notice

    if source:
        sys.stdout.buffer.write(get_source(db, notice_id))
    elif as_json:
        print_json([get_notice(db, notice_id).notice])
    else:
        print_notice(get_notice(db, notice_id), rich.get_console())
