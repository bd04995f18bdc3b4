"""Tells a file's kind by its content, and hands it to the reader of that kind."""

from extractor.model import DEFAULT_LIMITS, Limits, UnreadableError
from extractor.read.decoding import decode
from extractor.read.document import Document
from extractor.read.text import decoded_document, source_of
from extractor.read.webpage import is_web_page


def read_documents(data: bytes, name: str, limits: Limits = DEFAULT_LIMITS) -> list[Document]:
    """The file as one document or, for a mail, one for each part that may be a notice."""
    text = decode(data)
    document = decoded_document(text, source_of(data, name), is_web_page(text))
    if not document.text:
        raise UnreadableError("empty_file", "the file is empty")
    return [document]
