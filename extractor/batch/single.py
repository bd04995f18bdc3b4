"""One file for a Python caller, who may call often and has no worker waiting."""

from importlib import import_module
from pathlib import Path

from extractor.batch.inputs import read_input
from extractor.batch.reader import unopened_notice, without_by_matter
from extractor.batch.workers import Worker, can_fork
from extractor.model import Notice, UnreadableError
from extractor.pipeline import Options, parse_bytes, parse_document, unreadable_notice
from extractor.read import read_documents, source_of
from extractor.read.files import is_pdf
from extractor.read.mail import is_mail


def parse_one(source: Path | bytes, options: Options) -> list[Notice]:
    """A PDF is read in a worker where a fork makes that cheap. The parser runs here, and so stays warm."""
    if isinstance(source, bytes):
        data, name = source, ""
    else:
        try:
            data, name = read_input(source, options.limits), source.name
        except UnreadableError as error:
            return [unopened_notice(source, error)]
    if not can_fork() or not (is_pdf(data) or is_mail(data)):
        return without_by_matter(parse_bytes(data, name, options))
    # Else every fork would load it again.
    import_module("extractor.read.pdf")
    worker = Worker(options.limits.deadline_seconds)
    try:
        worker.submit(read_documents, data, name, options.limits)
        documents = worker.result()
    except UnreadableError as error:
        cause = error.message.removeprefix(f"{name}: ")
        return [unreadable_notice(source_of(data, name), error.code, f"{name}: {cause}" if name else cause)]
    finally:
        worker.stop()
    return without_by_matter([parse_document(document, options) for document in documents])
