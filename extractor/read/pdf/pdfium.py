"""The fast route: glyphs and rules straight from PDFium."""

import ctypes
import math
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from itertools import pairwise, repeat
from typing import TYPE_CHECKING, Any

import pypdfium2
import pypdfium2.raw as raw

from extractor.model import UnreadableError
from extractor.read.pdf.glyphs import UNKNOWN_GLYPH, sheets_of
from extractor.read.pdf.page import RULE_WIDTH, Page, Point, Rectangle, bounds

if TYPE_CHECKING:
    from PIL.Image import Image

# PDFium is not thread-safe.
_LOCK = threading.RLock()
# A path with more segments is a drawing, not a table.
_MAX_SEGMENTS = 2_000
_MAX_FORM_DEPTH = 8
# The same function taking plain addresses, so that it fills an array with no Python code for each glyph.
_char_origin = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_int, ctypes.c_void_p, ctypes.c_void_p)(
    ctypes.cast(raw.FPDFText_GetCharOrigin, ctypes.c_void_p).value or 0
)


@contextmanager
def open_pdf(data: bytes) -> Iterator[Any]:
    with _LOCK:
        try:
            pdf = pypdfium2.PdfDocument(data)
        except pypdfium2.PdfiumError as error:
            if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
                raise UnreadableError("password_needed", "the PDF needs a password; save a copy without one") from None
            raise
        with closing(pdf):
            yield pdf


def read_page(pdf: Any, number: int) -> Page:
    with closing(pdf[number - 1]) as page, closing(page.get_textpage()) as text_page:
        display = _display_matrix(page)
        size: Point = page.get_size()
        drawing = _Drawing()
        drawing.add(page.raw, raw.FPDFPage_CountObjects, raw.FPDFPage_GetObject, display)
        sheets = sheets_of(_Glyphs(text_page.raw, display), number, size, drawing.shapes)
        pictured = drawing.picture_area / max(size[0] * size[1], 1)
        for sheet in sheets:
            # Unseen text over a picture is some other program's OCR, and no surer than ours.
            sheet.ocr = pictured > 0.5 and drawing.is_text_unseen
        return Page(number, sheets, pictured, drawing.paths)


def render_page(data: bytes, number: int, long_side: int) -> tuple["Image", float]:
    """The page in grey, and its scale in pixels a point."""
    try:
        with open_pdf(data) as pdf, closing(pdf[number - 1]) as page:
            scale = long_side / max(*page.get_size(), 1)
            return page.render(scale=scale, grayscale=True).to_pil().convert("L"), scale
    except (pypdfium2.PdfiumError, ValueError):
        raise UnreadableError("damaged_file", "it cannot be drawn") from None


def _display_matrix(page: Any) -> Any:
    """From PDF space to points from the top left corner of the page as displayed."""
    left, bottom, right, top = page.get_bbox()
    return pypdfium2.PdfMatrix(
        *{
            0: (1, 0, 0, -1, -left, top),
            90: (0, 1, 1, 0, -bottom, -left),
            180: (-1, 0, 0, 1, right, -bottom),
            270: (0, -1, -1, 0, top, right),
        }[page.get_rotation()]
    )


class _Glyphs:
    def __init__(self, text_page: Any, display: Any) -> None:
        self._page = text_page
        self._display = a, b, c, d, e, f = display.get()
        self._rectangle, self._matrix = raw.FS_RECTF(), raw.FS_MATRIX()
        count = max(raw.FPDFText_CountChars(text_page), 0)
        self.text = self._text(count)
        xs, ys = (ctypes.c_double * count)(), (ctypes.c_double * count)()
        slots = (range(ctypes.addressof(axis), ctypes.addressof(axis) + 8 * count, 8) for axis in (xs, ys))
        list(map(_char_origin, repeat(ctypes.cast(text_page, ctypes.c_void_p).value), range(count), *slots))
        self.xs = [a * x + e for x in xs[:]] if a else [c * y + e for y in ys[:]]
        self.ys = [d * y + f for y in ys[:]] if a else [b * x + f for x in xs[:]]

    def _text(self, count: int) -> str:
        """One code unit for each glyph, so that indexes agree."""
        buffer = (ctypes.c_ushort * (2 * count + 1))()
        if raw.FPDFText_GetText(self._page, 0, count, buffer) == count + 1:
            return "".join(map(chr, buffer[:count]))
        codes = (raw.FPDFText_GetUnicode(self._page, index) for index in range(count))
        return "".join("\ufffe" if code == 2 else chr(code) if code < 0x110000 else UNKNOWN_GLYPH for code in codes)

    def box(self, index: int) -> Rectangle:
        box = self._rectangle
        raw.FPDFText_GetLooseCharBox(self._page, index, box)
        a, b, c, d, e, f = self._display
        x0, x1 = a * box.left + c * box.top + e, a * box.right + c * box.bottom + e
        y0, y1 = b * box.left + d * box.top + f, b * box.right + d * box.bottom + f
        return (x0, y0, x1, y1) if x0 < x1 else (x1, y1, x0, y0)

    def style(self, index: int) -> tuple[float, float]:
        matrix = self._matrix
        raw.FPDFText_GetMatrix(self._page, index, matrix)
        size = raw.FPDFText_GetFontSize(self._page, index)
        a, b, c, d, _, _ = self._display
        along, across = matrix.a * size, matrix.b * size
        degrees = math.degrees(math.atan2(b * along + d * across, a * along + c * across))
        return abs(size) * math.hypot(matrix.c, matrix.d), degrees

    def font(self, index: int) -> str:
        name = ctypes.create_string_buffer(128)
        raw.FPDFText_GetFontInfo(self._page, index, name, len(name), None)
        return name.value.decode("latin-1")


class _Drawing:
    """All on a page that is not text."""

    def __init__(self) -> None:
        self.shapes: list[Rectangle] = []
        self.picture_area = 0.0
        self.paths = 0
        self.is_text_unseen = False
        self._last_kind = None

    def add(self, parent: Any, count: Callable[..., int], get: Callable[..., Any], matrix: Any, depth: int = 0) -> None:
        for index in range(count(parent)):
            item = get(parent, index)
            kind = raw.FPDFPageObj_GetType(item)
            if kind == raw.FPDF_PAGEOBJ_TEXT:
                if kind != self._last_kind:
                    self.is_text_unseen |= raw.FPDFTextObj_GetTextRenderMode(item) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
            elif kind == raw.FPDF_PAGEOBJ_FORM and depth < _MAX_FORM_DEPTH:
                inner = _matrix_of(item).multiply(matrix)
                self.add(item, raw.FPDFFormObj_CountObjects, raw.FPDFFormObj_GetObject, inner, depth + 1)
            elif kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE):
                self._add_shape(item, matrix, kind == raw.FPDF_PAGEOBJ_IMAGE)
            self._last_kind = kind

    def _add_shape(self, item: Any, matrix: Any, is_picture: bool) -> None:
        sides = [ctypes.c_float() for _ in range(4)]
        raw.FPDFPageObj_GetBounds(item, *sides)
        left, top, right, bottom = shape = matrix.on_rect(*(side.value for side in sides))
        self.paths += not is_picture
        if min(right - left, bottom - top) <= RULE_WIDTH:
            self.shapes.append(shape)
        elif is_picture:
            self.picture_area += (right - left) * (bottom - top)
        elif raw.FPDFPath_CountSegments(item) <= _MAX_SEGMENTS:
            self.shapes += _path_shapes(item, _matrix_of(item).multiply(matrix))


def _matrix_of(item: Any) -> Any:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, matrix)
    return pypdfium2.PdfMatrix.from_raw(matrix)


def _path_shapes(path: Any, matrix: Any) -> list[Rectangle]:
    """The sides of a stroked path, or the pieces of a filled one."""
    fill, stroke, x, y = ctypes.c_int(), ctypes.c_int(), ctypes.c_float(), ctypes.c_float()
    raw.FPDFPath_GetDrawMode(path, fill, stroke)
    pieces: list[list[Point]] = []
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        if not pieces or raw.FPDFPathSegment_GetType(segment) != raw.FPDF_SEGMENT_LINETO:
            pieces.append([])
        pieces[-1].append(matrix.on_point(x.value, y.value))
    if stroke.value:
        return [bounds(side) for piece in pieces for side in pairwise(piece)]
    return [bounds(piece) for piece in pieces]
