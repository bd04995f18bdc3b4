"""The NOTICE argument of a command: a notice file, or notices in JSON."""

import json
from pathlib import Path

from extractor.batch.inputs import read_input
from extractor.batch.reader import Reader
from extractor.model import Notice, UnreadableError
from extractor.pipeline import Options
from extractor.read.decoding import decode
from extractor.read.files import is_json


def load_notices(path: Path, options: Options) -> list[Notice]:
    """Raises a CircularsError for a missing file or bad JSON. A file that gives no text is an unreadable notice."""
    data = read_input(path, options.limits)
    if text := _json_text(data):
        return [Notice.from_json(entry, str(path)) for entry in _entries(text)]
    with Reader(options) as reader:
        return reader.parse(data, path.name)


def _json_text(data: bytes) -> str | None:
    try:
        start = decode(data[:4096])
        # A hand-typed file with a slip in its first key is still JSON, and gets JSON's error message.
        return decode(data) if is_json(start) or (start.lstrip()[:1] == "{" and "\\rtf" not in start) else None
    except UnreadableError:
        return None


def _entries(text: str) -> list[str]:
    """The text of each object, whether they stand alone, one a line, or in an array."""
    decoder = json.JSONDecoder()
    entries = []
    position = text.index("{")
    try:
        while position >= 0:
            end = decoder.raw_decode(text, position)[1]
            entries.append(text[position:end])
            position = text.find("{", end)
            if text[end : position if position >= 0 else None].strip(" \t\r\n,]"):
                return [text]
    except (json.JSONDecodeError, RecursionError):
        # Blank lines keep the line number of the error true.
        return [*entries, "\n" * text.count("\n", 0, position) + text[position:]]
    return entries
