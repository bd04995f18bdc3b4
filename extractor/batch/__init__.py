"""Reads files within their limits, in processes that can be killed."""

from extractor.batch.inputs import find_files, read_input
from extractor.batch.loading import load_notices
from extractor.batch.reader import Reader, parse_files, unopened_notice
from extractor.batch.single import parse_one

__all__ = ["Reader", "find_files", "load_notices", "parse_files", "parse_one", "read_input", "unopened_notice"]
