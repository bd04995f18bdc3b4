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


def complain(message: str) -> None:
    print(f"circulars: {message}", file=sys.stderr)
