"""Reads exchange notices of corporate actions, and restates the options and futures that they affect."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from extractor.model import DEFAULT_LIMITS, CircularsError, Event, Limits, Notice

if TYPE_CHECKING:
    from extractor.adjusting import adjust

__all__ = ["CircularsError", "Event", "Limits", "Notice", "adjust", "parse", "parse_all"]

_Source = str | PathLike[str] | bytes
_Folders = Sequence[str | PathLike[str]]


def parse(path_or_bytes: _Source, *, rules: _Folders = (), limits: Limits = DEFAULT_LIMITS) -> Notice:
    """The notice in a file. One that cannot be read has the status `unreadable`, and a finding with the cause."""
    first, *others = parse_all(path_or_bytes, rules=rules, limits=limits)
    if others:
        raise CircularsError(f"{first.source.name}: the mail holds {len(others) + 1} notices; use parse_all")
    return first


def parse_all(path_or_bytes: _Source, *, rules: _Folders = (), limits: Limits = DEFAULT_LIMITS) -> list[Notice]:
    """Every notice in a file: a mail may hold several."""
    from extractor.batch import parse_one
    from extractor.pipeline import Options

    source = path_or_bytes if isinstance(path_or_bytes, bytes) else Path(path_or_bytes)
    return parse_one(source, Options(tuple(Path(folder) for folder in rules), limits))


def __getattr__(name: str) -> Any:
    # The engine is loaded on first use, so that `circulars --help` stays quick.
    if name == "adjust":
        from extractor.adjusting import adjust

        return adjust
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
