"""CSV that a spreadsheet opens without running any of it."""

import re
from collections.abc import Iterable, Sequence

_NUMBER = re.compile(r"[-+]?(\d[\d.,]*|[.,]\d+)([eE][-+]?\d+)?%?")
_FORMULA = re.compile(r"[\t\r]|\s*[-+=@＝＋－＠]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
# In cells joined by NUL: a start that is neither a letter or digit nor that of a negative number.
_ODD_START = re.compile(r"\0(?![\w\0]|-[0-9]+(?:\.[0-9]+)?\0|\Z)")


def spreadsheet_safe(text: str) -> str:
    """Text that would run as a formula gets a leading apostrophe. Numbers never do."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def csv_lines(columns: Iterable[Sequence[str]]) -> str:
    """Rows of safe CSV. Given by column, since most columns need no care and one look can tell."""
    cells = (column if _is_harmless(column) else _escaped(column) for column in columns)
    return "\n".join(map(",".join, zip(*cells, strict=True))) + "\n"


def _is_harmless(column: Sequence[str]) -> bool:
    text = "".join(column)
    if any(mark in text for mark in '",;\t\r\n'):
        return False
    if text.isascii() and not any(sign in text for sign in "-+=@"):
        return True
    return not _ODD_START.search("\0" + "\0".join(column) + "\0")


def _escaped(column: Sequence[str]) -> Iterable[str]:
    return map({text: _quoted(spreadsheet_safe(text)) for text in set(column)}.__getitem__, column)


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
