"""The files that a command was given."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from pathlib import Path

from extractor.model import Limits, UnreadableError
from extractor.read.files import check_size

STANDARD_INPUT = Path("-")
_NO_NOTICES = (".expected.json", "Thumbs.db", "desktop.ini")


def find_files(paths: Iterable[Path]) -> list[Path]:
    """The paths in order, each folder replaced by its files and those of its subfolders, by name."""
    return [file for path in paths for file in (_walk(path) if path != STANDARD_INPUT and _is_folder(path) else [path])]


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112 - unlike Path.is_dir, it never raises


def _walk(folder: Path) -> Iterator[Path]:
    try:
        with os.scandir(folder) as listing:
            entries = sorted(listing, key=lambda entry: entry.name)
    except OSError:
        # Reading it will name the cause.
        yield folder
        return
    for entry in entries:
        if entry.name.startswith((".", "~$")) or entry.name.endswith(_NO_NOTICES):
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from _walk(Path(entry))
        # A broken link is reported; a pipe or a device would never end.
        elif not os.path.exists(entry) or entry.is_file():  # noqa: PTH110
            yield Path(entry)


def read_input(path: Path, limits: Limits) -> bytes:
    try:
        with nullcontext(sys.stdin.buffer) if path == STANDARD_INPUT else path.open("rb") as file:
            data = file.read(limits.max_bytes + 1)
        check_size(data, limits)
    except OSError as error:
        code = "file_missing" if isinstance(error, FileNotFoundError) else "file_unreadable"
        raise UnreadableError(code, f"{path}: {error.strerror}") from None
    except UnreadableError as error:
        raise UnreadableError(error.code, f"{path}: {error}") from None
    return data
