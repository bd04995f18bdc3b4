"""Tells a file's kind by its content, and hands it to the reader of that kind."""

import re

from extractor.model import DEFAULT_LIMITS, Finding, Limits, Source, UnreadableError
from extractor.read.decoding import decode
from extractor.read.document import Document
from extractor.read.mail import Part, is_mail, mail_parts
from extractor.read.mapped import MappedText
from extractor.read.text import decoded_document, source_of
from extractor.read.webpage import is_web_page

_PDF_START = re.compile(rb"%PDF-\d")
_OTHER_FORMATS = {
    b"PK\x03\x04": "a ZIP archive or an Office file; unpack it, or save it as PDF",
    b"\xd0\xcf\x11\xe0": "an Outlook or Office file; save it as .eml or PDF",
    b"{\\rtf": "an RTF file; save it as PDF or text",
    b"\x1f\x8b": "a gzip archive; unpack it",
    **dict.fromkeys((b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"GIF8"), "a picture; save it as PDF"),
}
_JSON_START = re.compile(r'\s*(?:\[\s*)?\{\s*"')
_FIGURE = re.compile(r"\d+(?:[.,]\d+)?")
_MAX_MAIL_DEPTH = 5


def read_documents(data: bytes, name: str, limits: Limits = DEFAULT_LIMITS) -> list[Document]:
    """The file as one document or, for a mail, one for each part that may be a notice.

    An attachment that cannot be read gives a document with no text, whose finding names the cause.
    """
    source = source_of(data, name)
    try:
        check_size(data, limits)
        return _read_mail(data, source, limits) if is_mail(data) else [_read_file(data, source, limits)]
    except UnreadableError as error:
        raise UnreadableError(error.code, _named(source, error)) from None


def check_size(data: bytes, limits: Limits) -> None:
    if len(data) > limits.max_bytes:
        raise UnreadableError("too_large", f"larger than {limits.max_bytes / 1e6:g} MB (see --max-megabytes)")


def is_pdf(data: bytes) -> bool:
    return _PDF_START.search(data, 0, 1024) is not None


def is_json(text: str) -> bool:
    return _JSON_START.match(text) is not None


def _named(source: Source, error: UnreadableError) -> str:
    return f"{source.name}: {error}" if source.name else error.message


def _read_file(data: bytes, source: Source, limits: Limits, part: Part | None = None) -> Document:
    if is_pdf(data):
        from extractor.read.pdf import pdf_document

        return pdf_document(data, source, limits)
    for signature, what in _OTHER_FORMATS.items():
        if data.startswith(signature):
            raise UnreadableError("unsupported_format", f"this is {what}")
    text = decode(data, part.charset if part else None)
    if is_json(text):
        raise UnreadableError("unsupported_format", "this is JSON, not the text of a notice")
    document = decoded_document(text, source, is_web_page(text) or bool(part and part.is_html))
    if not document.text:
        raise UnreadableError("empty_file", "the file holds no text" if data else "the file is empty")
    return document


def _read_mail(data: bytes, source: Source, limits: Limits, depth: int = 0) -> list[Document]:
    """An attachment has the hash of its own bytes, as if it had come alone; the body has that of the mail."""
    bodies: list[Document] = []
    attached: dict[str, Document] = {}
    for part in mail_parts(data):
        is_first_body = part.file_name is None and not bodies
        own = source if is_first_body else source_of(part.data, f"{source.name}#{part.file_name or 'body'}")
        try:
            if part.file_name and depth < _MAX_MAIL_DEPTH and is_mail(part.data):
                documents = _read_mail(part.data, own, limits, depth + 1)
            else:
                documents = [_read_file(part.data, own, limits, part)]
        except UnreadableError as error:
            finding = Finding(code=error.code, severity="error", message=_named(own, error))
            documents = [Document(own, "text", "", MappedText(""), [finding])]
        if part.file_name:
            attached |= {document.source.sha256: document for document in documents}
        else:
            bodies += [document for document in documents if document.text]
    if attached or len(bodies) > 1:
        bodies = [body for body in bodies if not _is_cover_note(body.text)] or ([] if attached else bodies)
    if not bodies and not attached:
        raise UnreadableError("empty_file", "the mail holds no text and no attachment that could be a notice")
    return [*bodies, *attached.values()]


def _is_cover_note(text: str) -> bool:
    """Too little to state an event: even the shortest notice has a date and a term."""
    return len(text) < 120 or len(_FIGURE.findall(text)) < 3
