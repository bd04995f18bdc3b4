"""Small PDFs drawn to order. Heights count down from the top of the page."""

import io
import shutil

import pypdfium2
import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

WIDTH, HEIGHT = 595, 842
needs_tesseract = pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract is not installed")


class Drawing:
    def __init__(self, **settings):
        self._file = io.BytesIO()
        self.canvas = Canvas(self._file, pagesize=(WIDTH, HEIGHT), invariant=True, **settings)

    def text(self, x, y, text, size=10, font="Helvetica", **settings):
        """Returns the x at which the text ends."""
        self.canvas.setFont(font, size)
        self.canvas.drawString(x, HEIGHT - y, text, **settings)
        return x + self.canvas.stringWidth(text, font, size)

    def lines(self, x, y, *lines, step=12):
        for index, line in enumerate(lines):
            self.text(x, y + index * step, line)
        return self

    def rule(self, x0, y0, x1, y1):
        self.canvas.setLineWidth(0.6)
        self.canvas.line(x0, HEIGHT - y0, x1, HEIGHT - y1)

    def next_page(self):
        self.canvas.showPage()
        return self

    def pdf(self):
        self.canvas.save()
        return self._file.getvalue()


def scanned(pdf, degrees=0.7, spoil=None):
    """Every page as a tilted picture of 200 dpi, in black and white unless `spoil` changes it otherwise."""
    pictures = []
    for page in pypdfium2.PdfDocument(pdf):
        picture = page.render(scale=200 / 72, grayscale=True).to_pil()
        picture = picture.rotate(degrees, Image.Resampling.BICUBIC, expand=abs(degrees) > 45, fillcolor=255)
        pictures.append(spoil(picture) if spoil else picture.point(lambda shade: 255 * (shade > 150), "1"))
    file = io.BytesIO()
    pictures[0].save(file, "PDF", resolution=200, save_all=True, append_images=pictures[1:])
    return file.getvalue()
