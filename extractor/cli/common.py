"""Exit codes and the options that several commands share."""

import sys
from pathlib import Path
from typing import Annotated

import typer

FINE = 0
FAILED = 1
NEEDS_REVIEW = 3

RulesOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules", metavar="DIR", envvar="CIRCULARS_RULES", help="A folder of your own rules. May be repeated."
    ),
]
JobsOption = Annotated[
    int | None, typer.Option("--jobs", "-j", min=1, metavar="N", help="Worker processes.", show_default="all cores")
]
MaxMegabytesOption = Annotated[
    float, typer.Option(min=0, max=2000, metavar="MB", rich_help_panel="Limits", help="Size of a file.")
]
MaxPagesOption = Annotated[int, typer.Option(min=1, metavar="N", rich_help_panel="Limits", help="Pages in a PDF.")]
DeadlineOption = Annotated[
    float, typer.Option(min=0.001, metavar="SECONDS", rich_help_panel="Limits", help="Time for one file.")
]


def complain(message: str) -> None:
    print(f"circulars: {message}", file=sys.stderr)
