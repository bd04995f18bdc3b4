"""`circulars events`: one record for each real event."""

from dataclasses import replace
from enum import StrEnum, auto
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
    ready = auto()
    waiting = auto()
    review = auto()
    cancelled = auto()
    ok = auto()


def events(
    db: DbOption,
    event: Annotated[str | None, typer.Argument(metavar="EVENT", help="Show this one in full: its id.")] = None,
    as_json: JsonOption = False,
    days: Annotated[
        int | None,
        typer.Option(
            "--next",
            min=0,
            metavar="DAYS",
            rich_help_panel="Filters",
            help="What goes ex from today (or --from) until so many days later.",
        ),
    ] = None,
    company: CompanyOption = None,
    isin: IsinOption = None,
    venue: VenueOption = None,
    status: Annotated[Status | None, typer.Option(rich_help_panel="Filters", help="ok is all but review.")] = None,
    ex_from: ExFromOption = None,
    ex_to: ExToOption = None,
) -> None:
    """List the real events in the book with what each still needs, or show one."""
    import rich

    from extractor.book import Filter, get_event, list_events
    from extractor.book.queries import upcoming
    from extractor.render.book import print_event, print_events

    if days is not None and ex_to:
        raise typer.BadParameter("give --next or --to, not both")
    span = Filter(ex_from=ex_from, ex_to=ex_to) if days is None else upcoming(days, ex_from)
    wanted = replace(span, company=company, isin=isin, venue=venue, status=status)
    if as_json:
        print_json([get_event(db, event)] if event else list_events(db, wanted))
    elif event:
        print_event(get_event(db, event), rich.get_console())
    elif not print_events(list_events(db, wanted), rich.get_console()):
        complain("no events found")
