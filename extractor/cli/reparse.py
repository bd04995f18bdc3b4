"""`circulars reparse`: what new rules would make of the stored files."""

from typing import Annotated

import typer

from extractor.cli.book_options import DbOption, JsonOption, print_json
from extractor.cli.common import (
    FAILED,
    FINE,
    DeadlineOption,
    JobsOption,
    MaxMegabytesOption,
    MaxPagesOption,
    RulesOption,
    complain,
)
from extractor.model import DEFAULT_LIMITS, Limits


def reparse(
    db: DbOption,
    apply: Annotated[bool, typer.Option("--apply", help="Make the changes. Without it they are only shown.")] = False,
    as_json: JsonOption = False,
    rules: RulesOption = None,
    jobs: JobsOption = None,
    max_megabytes: MaxMegabytesOption = DEFAULT_LIMITS.max_bytes / 1e6,
    max_pages: MaxPagesOption = DEFAULT_LIMITS.max_pages,
    deadline: DeadlineOption = DEFAULT_LIMITS.deadline_seconds,
) -> None:
    """Read the book's files again after a rule change, and show what would change."""
    import rich
    from rich.console import Console

    from extractor.book.book import open_book
    from extractor.book.parsers import open_parser
    from extractor.book.reparse import reparse as reparse_book
    from extractor.pipeline import Options
    from extractor.render.book import print_alterations, reparse_total
    from extractor.render.watch_log import WatchLog

    options = Options(tuple(rules or ()), Limits(round(max_megabytes * 1e6), max_pages, deadline))
    with (
        open_book(db, options.rule_dirs) as book,
        open_parser(options, jobs) as parse,
        WatchLog(Console(stderr=True)) as log,
    ):
        result = reparse_book(book, parse, apply, log.backlog)
    if as_json:
        print_json(result.alterations)
    else:
        print_alterations(result.alterations, rich.get_console())
    for failure in result.failures:
        complain(f"{failure}; its earlier reading is kept")
    complain(reparse_total(result, apply))
    raise typer.Exit(FAILED if result.failures else FINE)
