"""`circulars review`: what waits for a person, and their decisions."""

import getpass
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from extractor.cli.book_options import DbOption, JsonOption, print_json
from extractor.cli.common import FINE, NEEDS_REVIEW, RulesOption, complain

if TYPE_CHECKING:
    from extractor.book.book import Book

review = typer.Typer(help="Work through what waits for a person: approve, correct or reject.", no_args_is_help=True)

NoticeArgument = Annotated[str, typer.Argument(metavar="NOTICE", help="Its id or file name.")]
WhyOption = Annotated[str, typer.Option(metavar="TEXT", help="The reason, which is recorded.")]
ByOption = Annotated[str | None, typer.Option(metavar="NAME", help="Who decides.", show_default="your login name")]


@review.command("list")
def queue(db: DbOption, as_json: JsonOption = False) -> None:
    """Show the queue, by ex date. Exits with 3 while anything waits."""
    import rich

    from extractor.book import review_queue
    from extractor.render.book import print_queue

    items = review_queue(db)
    if as_json:
        print_json(items)
    elif items:
        print_queue(items, rich.get_console())
        complain("`circulars notices ID` or `events ID` shows one; `review approve`, `correct` or `reject` decides")
    else:
        complain("nothing waits for review")
    raise typer.Exit(NEEDS_REVIEW if items else FINE)


@review.command()
def approve(
    notice: NoticeArgument,
    db: DbOption,
    why: WhyOption,
    by: ByOption = None,
    event: Annotated[
        bool, typer.Option("--event", help="The id is an event's: accept that its venues differ.")
    ] = False,
    rules: RulesOption = None,
) -> None:
    """Accept a notice as it stands."""
    from extractor.book import desk

    decide = desk.approve_event if event else desk.approve
    _decide(db, rules, lambda book: decide(book, notice, _name(by), why))


@review.command()
def correct(
    notice: NoticeArgument,
    field: Annotated[str, typer.Argument(metavar="FIELD", help="Such as ratio, ex_date or events.1.terms.cash.")],
    value: Annotated[
        str, typer.Argument(metavar="VALUE", help="Such as '11 per 12', 'EUR 2.15', a date, null, or JSON.")
    ],
    db: DbOption,
    why: WhyOption,
    by: ByOption = None,
    rules: RulesOption = None,
) -> None:
    """Set one field of a notice. The correction survives re-parsing."""
    from extractor.book import desk

    _decide(db, rules, lambda book: desk.correct(book, notice, field, value, _name(by), why))


@review.command()
def reject(
    notice: NoticeArgument, db: DbOption, why: WhyOption, by: ByOption = None, rules: RulesOption = None
) -> None:
    """Keep a notice out of its event. A later approval takes this back."""
    from extractor.book import desk

    _decide(db, rules, lambda book: desk.reject(book, notice, _name(by), why))


@review.command()
def log(db: DbOption, as_json: JsonOption = False) -> None:
    """Show every decision: who, when and why."""
    import rich

    from extractor.book import list_reviews
    from extractor.render.book import print_reviews

    reviews = list_reviews(db)
    if as_json:
        print_json(reviews)
    elif reviews:
        print_reviews(reviews, rich.get_console())
    else:
        complain("no decisions yet")


@review.command()
def export(
    notice: NoticeArgument,
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A corpus folder, made if need be.")],
    db: DbOption,
) -> None:
    """Write a corrected or approved notice as a labelled corpus case."""
    from extractor.book.book import open_book
    from extractor.book.cases import export_case

    with open_book(db) as book:
        print(*export_case(book, notice, folder), sep="\n")


def _name(by: str | None) -> str:
    try:
        return by or getpass.getuser()
    except (KeyError, OSError):
        raise typer.BadParameter("you have no login name, so give one", param_hint="--by") from None


def _decide(db: Path, rules: list[Path] | None, decision: Callable[["Book"], str]) -> None:
    import rich

    from extractor.book.book import open_book
    from extractor.render.book import print_outcome

    with open_book(db, tuple(rules or ())) as book:
        notice_id = decision(book)
        print_outcome(book.current(notice_id), book.events_of(notice_id), rich.get_console())
