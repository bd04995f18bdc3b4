"""PDFs and scans. Importing this package loads PDFium."""

from extractor.read.pdf.reader import pdf_document

__all__ = ["pdf_document"]
