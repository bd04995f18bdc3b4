"""The `circulars` command. Each module is one command and imports its heavy parts only when it runs."""

import io
import os
import sys

import typer

from extractor.cli.adjust import adjust
from extractor.cli.common import FAILED, complain
from extractor.cli.draft import draft
from extractor.cli.events import events
from extractor.cli.export import export
from extractor.cli.notices import notices
from extractor.cli.parse import parse
from extractor.cli.reparse import reparse
from extractor.cli.report import report
from extractor.cli.review import review
from extractor.cli.schema import schema
from extractor.cli.validate import validate
from extractor.cli.verify import verify
from extractor.cli.watch import watch
from extractor.model import CircularsError

app = typer.Typer(
    help="Read exchange notices of corporate actions, and restate the options and futures that they affect.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command()(parse)
app.command()(adjust)
app.command()(verify)
app.command()(report)
app.command()(export)
app.command()(validate)
app.command()(draft)
app.command()(schema)
_BOOK = "The drop folder and the event book"
for command in (watch, notices, events, reparse):
    app.command(rich_help_panel=_BOOK)(command)
app.add_typer(review, name="review", rich_help_panel=_BOOK)


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A legacy code page lacks some of the signs that a summary uses.
        sys.stdout.reconfigure(errors="replace")
    try:
        app()
    except CircularsError as error:
        complain(str(error))
        sys.exit(FAILED)
    except BrokenPipeError:
        # The reader left, as `head` does; keep Python from reporting it again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(FAILED)
    except OSError as error:
        complain(f"{error.filename}: {error.strerror}" if error.filename else str(error))
        sys.exit(FAILED)
