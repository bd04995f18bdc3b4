"""Output that appears whole or not at all."""

import io
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import TextIO

from extractor.model import CircularsError


@contextmanager
def whole_output(path: Path | None) -> Iterator[TextIO]:
    """What is written reaches the file, or standard output, only if the block ends without an error."""
    # A device or a pipe cannot be replaced by a file.
    if path and (path.is_file() or not path.exists()):
        with _replacing(path) as out:
            yield out
        return
    with tempfile.TemporaryFile() as spool, io.TextIOWrapper(spool, "utf-8", "replace", newline="") as out:
        yield out
        out.flush()
        spool.seek(0)
        with path.open("wb") if path else nullcontext(sys.stdout.buffer) as target:
            shutil.copyfileobj(spool, target)
            target.flush()


@contextmanager
def _replacing(path: Path) -> Iterator[TextIO]:
    if not path.parent.is_dir():
        raise CircularsError(f"{path}: there is no folder {path.parent}")
    path = path.resolve()
    partial = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        with partial.open("w", encoding="utf-8", errors="replace", newline="") as out:
            yield out
            out.flush()
            os.fsync(out.fileno())
        if path.exists():
            shutil.copymode(path, partial)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
