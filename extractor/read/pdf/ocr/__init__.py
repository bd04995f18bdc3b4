"""Pages without usable text, through Tesseract.

Tesseract reads level lines of one size well, and tables, subscripts and fractions badly. So the page is cut into
pieces that each stand on one baseline, the pieces are read as running text, and every word goes back to its place.
From there a scan is laid out like any PDF.
"""

from extractor.read.pdf.ocr.recognition import recognise

__all__ = ["recognise"]
