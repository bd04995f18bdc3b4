"""CSV that a spreadsheet opens without running any of it."""

import re
from collections.abc import Sequence

_NUMBER = re.compile(r"[-+]?(\d[\d.,]*|[.,]\d+)([eE][-+]?\d+)?%?")
_FORMULA = re.compile(r"[\t\r]|\s*[-+=@＝＋－＠]")
_NEEDS_QUOTES = re.compile(r'[",\r\n]')


def spreadsheet_safe(text: str) -> str:
    """Text that would run as a formula gets a leading apostrophe. Numbers never do."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def csv_cell(text: str) -> str:
    text = spreadsheet_safe(text)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def csv_line(cells: Sequence[str]) -> str:
    return ",".join(map(csv_cell, cells)) + "\n"
