"""Text, web pages, mail, PDFs and scans, each read into a Document whose offsets lead back to the source."""

from extractor.read.document import Document
from extractor.read.files import read_documents
from extractor.read.text import source_of, text_document

__all__ = ["Document", "read_documents", "source_of", "text_document"]
