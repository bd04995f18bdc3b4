"""Printing to a terminal. Text from a notice is never markup and never a control sequence."""

import re
import textwrap

from rich.console import Console
from rich.text import Text

# Control characters, the marks that reorder a line, and the stray surrogates of undecodable file names.
_UNSAFE = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")

Part = str | tuple[str, str]


def printable(text: str) -> str:
    """The text on one line, with nothing in it that a terminal would obey."""
    return _UNSAFE.sub("\ufffd", re.sub(r"[\t\n\r\f\v\u2028\u2029]+", " ", text))


def shorten(text: str, width: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= width else text[: max(width - 1, 1)].rstrip() + "…"


def line(*parts: Part) -> Text:
    """Plain strings and (string, style) pairs, joined."""
    return Text.assemble(
        *(printable(part) if isinstance(part, str) else (printable(part[0]), part[1]) for part in parts)
    )


def hanging(console: Console, lead: Text, text: str, style: str = "") -> Text:
    """`text` after `lead`, wrapped under itself on a terminal and left whole in a pipe, where it may be searched."""
    text = printable(text)
    rows = (
        textwrap.wrap(text, max(console.width - len(lead), 20), break_on_hyphens=False)
        if console.is_terminal
        else [text]
    )
    return Text.assemble(lead, (("\n" + " " * len(lead)).join(rows), style))


def print_lines(console: Console, lines: list[Text]) -> None:
    console.print(Text("\n").join(lines), soft_wrap=True)
