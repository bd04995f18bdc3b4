"""The cells of a text file or a workbook, a row at a time. A source can be gone through more than once."""

import codecs
import csv
import datetime
import warnings
import zlib
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

from extractor.adjusting.errors import SeriesError
from extractor.model import UnreadableError
from extractor.model.base import plain
from extractor.read.decoding import decode

Records = Generator[tuple[int, list[str]], None, None]
_DELIMITERS = ",;\t|"
_SAMPLE_BYTES = 65_536
_ENCODINGS = ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "iso8859-15", "mac-roman", "cp850")
_MISQUOTED = "a quotation mark is never closed, or text follows the closing one"
_STRAY_BYTES = "circulars-windows-1252"


class Exact(str):
    """A number that came as a number, so that its point is surely a decimal point."""

    __slots__ = ()


@dataclass(frozen=True)
class Source:
    """One way to read a file: with one delimiter, or one of its sheets."""

    records: Callable[[], Records]
    delimiter: str | None = None
    sheet: str | None = None


def sources_of(path: Path, name: str) -> list[Source]:
    """The kind of file is told by its content."""
    try:
        with path.open("rb") as file:
            sample = file.read(_SAMPLE_BYTES)
    except OSError as error:
        raise SeriesError(f"{name}: {error.strerror}") from None
    if sample.startswith(b"PK\x03\x04"):
        return [Source(partial(_sheet_records, path, name, sheet), sheet=sheet) for sheet in _sheets(path, name)]
    if sample.startswith(b"\xd0\xcf\x11\xe0"):
        raise SeriesError(f"{name}: an old or password-protected Excel file; save it as .xlsx or CSV")
    encoding = _encoding(sample, name)
    return [Source(partial(_text_records, path, name, encoding, mark), mark) for mark in _DELIMITERS]


def _encoding(sample: bytes, name: str) -> str:
    """The codec that reads the start of the file as a notice would be read, so that the rest can be streamed."""
    try:
        start = decode(sample)[: -4 if len(sample) == _SAMPLE_BYTES else None]
    except UnreadableError:
        raise SeriesError(f"{name}: not a CSV or .xlsx file") from None
    if not start.strip():
        raise SeriesError(f"{name}: the file is empty")
    marked = sample.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE))
    usable = (it for it in _ENCODINGS if marked or it not in ("utf-16", "utf-32"))
    return next((it for it in usable if sample.decode(it, "replace").startswith(start)), _ENCODINGS[0])


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """A file may be plain ASCII for a long way before its first accent."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return bytes(error.object[error.start : error.end]).decode("cp1252", "replace"), error.end


codecs.register_error(_STRAY_BYTES, _as_windows_1252)


def _text_records(path: Path, name: str, encoding: str, delimiter: str) -> Records:
    with path.open(encoding=encoding, errors=_STRAY_BYTES, newline="") as file:
        # Strict, since a quote left open would otherwise swallow all later rows.
        reader = csv.reader(file, delimiter=delimiter, strict=True, skipinitialspace=True)
        line = 1
        try:
            for cells in reader:
                yield line, cells
                line = reader.line_num + 1
        except csv.Error as error:
            cause = "a cell is too long, or a quotation mark is never closed" if "limit" in str(error) else _MISQUOTED
            raise SeriesError(f"{name}: line {line}: {cause}") from None


def _sheets(path: Path, name: str) -> list[str]:
    with _workbook(path, name) as book:
        return [sheet.title for sheet in book.worksheets if sheet.sheet_state == "visible"]


def _sheet_records(path: Path, name: str, title: str) -> Records:
    with _workbook(path, name) as book:
        sheet = book[title]
        # Some programs record a wrong size, which would cut the sheet short.
        sheet.reset_dimensions()
        for line, values in enumerate(sheet.iter_rows(values_only=True), 1):
            yield line, [cell_text(value) for value in values]


@contextmanager
def _workbook(path: Path, name: str) -> Iterator[Any]:
    from openpyxl import load_workbook

    with path.open("rb") as file:
        try:
            with warnings.catch_warnings(action="ignore"):
                book = load_workbook(file, read_only=True, data_only=True)
            with closing(book):
                yield book
        except (BadZipFile, zlib.error, KeyError, ValueError, TypeError, SyntaxError, OSError, EOFError, IndexError):
            raise SeriesError(f"{name}: not a readable .xlsx workbook") from None


def cell_text(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case float():
            # A spreadsheet shows 15 digits; the rest is binary noise.
            return Exact(plain(Decimal(f"{value:.15g}")))
        case Decimal():
            return Exact(plain(value))
        case datetime.datetime() if value.time() == datetime.time.min:
            return str(value.date())
    return str(value)
