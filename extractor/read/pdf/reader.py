"""A PDF as a document: by PDFium, else by pdfplumber, and by OCR for the pages that have no usable text."""

import re
from dataclasses import replace
from typing import Literal

from pypdfium2 import PdfiumError

from extractor.model import DEFAULT_LIMITS, Finding, Limits, Source, UnreadableError
from extractor.read.characters import fold_characters
from extractor.read.document import Document
from extractor.read.mapped import MappedText
from extractor.read.pdf import pdfium
from extractor.read.pdf.glyphs import UNKNOWN_GLYPH
from extractor.read.pdf.integrity import has_broken_stream
from extractor.read.pdf.layout import lay_out
from extractor.read.pdf.page import Page
from extractor.read.pdf.quality import lacks_text, looks_scrambled, may_picture_text, reads_better
from extractor.read.text import clean

Route = Literal["pdfium", "pdfplumber"]

_UNKNOWN_BULLET = re.compile(rf"(?m)^{UNKNOWN_GLYPH}(?= )")
_UNKNOWN_IN_FIGURES = re.compile(rf"[\d=][^\n\t]{{0,2}}{UNKNOWN_GLYPH}|{UNKNOWN_GLYPH}[^\n\t]{{0,2}}[\d=]")


def pdf_document(data: bytes, source: Source, limits: Limits = DEFAULT_LIMITS, route: Route = "pdfium") -> Document:
    try:
        pages = _by_pdfium(data, limits) if route == "pdfium" else _by_pdfplumber(data, limits)
    except PdfiumError:
        pages = _by_pdfplumber(data, limits)
    findings = [finding for page in pages if (finding := _recognise_if_needed(data, page))]
    if has_broken_stream(data):
        message = "part of the PDF is damaged, so text may be missing or wrong; get the file again"
        findings.append(Finding(code="damaged_file", severity="error", message=message))
    text, places = lay_out([sheet for page in pages for sheet in page.sheets if sheet.words])
    cleaned = clean(fold_characters(MappedText(text)).replace(_UNKNOWN_BULLET, "•"))
    if not cleaned.text:
        unread = next((finding for finding in findings if finding.severity == "error"), None)
        raise UnreadableError(*((unread.code, unread.message) if unread else ("empty_file", "the PDF holds no text")))
    document = Document(source, "pdf", text, cleaned, findings, places, data)
    return replace(document, findings=findings + _unknown_glyph_findings(document))


def _check_length(count: int, limits: Limits) -> None:
    if count > limits.max_pages:
        raise UnreadableError("too_many_pages", f"{count} pages, more than {limits.max_pages} (see --max-pages)")


def _by_pdfium(data: bytes, limits: Limits) -> list[Page]:
    with pdfium.open_pdf(data) as pdf:
        _check_length(len(pdf), limits)
        return [pdfium.read_page(pdf, number) for number in range(1, len(pdf) + 1)]


def _by_pdfplumber(data: bytes, limits: Limits) -> list[Page]:
    from extractor.read.pdf import plumber

    try:
        _check_length(plumber.count_pages(data), limits)
        pages = list(plumber.read_pages(data))
    except (UnreadableError, MemoryError):
        raise
    except Exception:  # pdfminer raises errors of every type on a damaged file.
        pages = []
    if not pages:
        raise UnreadableError("damaged_file", "the PDF is damaged or incomplete")
    return pages


def _recognise_if_needed(data: bytes, page: Page) -> Finding | None:
    """Replaces a text layer by OCR where that reads more. The finding says what of the page stays unread."""
    is_missing = lacks_text(page)
    is_unusable = is_missing or looks_scrambled(page)
    if not is_unusable and not may_picture_text(page):
        return None
    from extractor.read.pdf.ocr import recognise

    try:
        seen = replace(page, sheets=[recognise(data, page.number)])
    except UnreadableError as error:
        if is_unusable:
            page.sheets = []
            return Finding(
                code=error.code, severity="error", message=f"page {page.number} has no usable text, and {error}"
            )
        message = f"page {page.number} has a large picture that may hold text, and {error}"
        return Finding(code="picture_not_read", severity="error" if page.pictured > 0.5 else "warning", message=message)
    if is_missing or reads_better(seen, page):
        page.sheets = seen.sheets
    return None


def _unknown_glyph_findings(document: Document) -> list[Finding]:
    if UNKNOWN_GLYPH not in document.text:
        return []
    among_figures = _UNKNOWN_IN_FIGURES.search(document.text)
    at = among_figures.start() if among_figures else document.text.index(UNKNOWN_GLYPH)
    passage = document.evidence(max(at - 20, 0), min(at + 20, len(document.text)))
    message = f"page {passage.page} has glyphs that its font gives no character for"
    severity: Literal["error", "warning"] = "error" if among_figures else "warning"
    return [Finding(code="unknown_glyphs", severity=severity, message=message, passages=[passage])]
