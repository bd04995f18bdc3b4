"""One page of a PDF as a sheet of words, by OCR."""

from collections.abc import Iterator
from statistics import fmean

from PIL import Image

from extractor.model import UnreadableError
from extractor.read.pdf import pdfium
from extractor.read.pdf.ocr.blots import Blot
from extractor.read.pdf.ocr.galley import read_pieces
from extractor.read.pdf.ocr.pieces import Piece, cut_into_pieces
from extractor.read.pdf.ocr.scan import INK_BELOW, LONG_SIDE, Scan, evenly_lit, levelled, tilt_of
from extractor.read.pdf.ocr.slips import mend
from extractor.read.pdf.ocr.tesseract import Seen, installed_languages
from extractor.read.pdf.page import Rule, Sheet, Turn, join_rules, make_sheet, make_word

_CAP_HEIGHT = 0.72
# Tesseract's confidence. Print read the right way up averages about 90, and upside down about 40.
_LEGIBLE = 65
_SURE = 80
# More marks than this make a photograph or a screen of dots.
_MAX_BLOTS = 60_000
_FEW_WORDS = 8
_LONG_PIECE = 12


def recognise(data: bytes, number: int) -> Sheet:
    installed_languages()
    picture, scale = pdfium.render_page(data, number, LONG_SIDE)
    picture = evenly_lit(picture)
    scan = _along_its_lines(picture)
    sheet, confidence = _read(scan, picture, scale, number)
    if confidence < _LEGIBLE and len(sheet.words) < _FEW_WORDS:
        # The specks of a blank page.
        sheet.words = []
    elif confidence < _LEGIBLE:
        sheet, confidence = _read(levelled(picture, scan.degrees + 180), picture, scale, number)
        if confidence < _LEGIBLE:
            raise UnreadableError("illegible_scan", "its picture is too poor to read; scan it again at 300 dpi")
    return sheet


def _along_its_lines(picture: Image.Image) -> Scan:
    """Letters chain into fewer pieces along the lines than across them. The page may still be upside down."""
    scan = levelled(picture, tilt_of(picture))
    if len(scan.blots) > _MAX_BLOTS:
        raise UnreadableError("illegible_scan", "its picture is too grainy to read; scan it again in grey")
    count = len(cut_into_pieces(scan.blots)[0])
    if count < len(scan.blots) / _LONG_PIECE:
        return scan
    turned = levelled(picture, scan.degrees + 90)
    return turned if len(cut_into_pieces(turned.blots)[0]) < 0.7 * count else scan


def _read(scan: Scan, picture: Image.Image, scale: float, number: int) -> tuple[Sheet, float]:
    """The sheet, and the mean confidence of its letters. `scale` is in pixels a point."""
    pieces, bars = cut_into_pieces(scan.blots)
    bullets = [bullet for piece in pieces for bullet in _take_bullets(piece, scan)]
    turn = Turn(scan.degrees)
    # Both pictures have the same centre.
    centre_x, centre_y = turn.upright(picture.width / 2, picture.height / 2)
    shift_x, shift_y = centre_x - len(scan.grey[0]) / 2, centre_y - len(scan.grey) / 2

    def x(pixel: float) -> float:
        return (pixel + shift_x) / scale

    def y(pixel: float) -> float:
        return (pixel + shift_y) / scale

    def upright(blot: Blot) -> Rule:
        return Rule(x((blot.left + blot.right) / 2), y(blot.top), y(blot.bottom))

    sheet = make_sheet(number, (picture.width / scale, picture.height / scale), turn, [], [])
    sheet.horizontals = join_rules([Rule(y(bar.middle), x(bar.left), x(bar.right)) for bar in scan.horizontals + bars])
    sheet.verticals = join_rules([upright(rule) for rule in scan.verticals])
    sheet.ocr = True
    found = list(read_pieces(scan.grey, pieces))
    for order, (piece, seen) in enumerate([*mend(found), *bullets]):
        size = piece.cap / _CAP_HEIGHT / scale
        word = make_word(seen.text, x(seen.left), x(seen.right), y(piece.base), size, order)
        word.doubtful = seen.confidence < _SURE
        sheet.words.append(word)
    confidences, lengths = [seen.confidence for _, seen in found], [len(seen.text) for _, seen in found]
    return sheet, fmean(confidences, lengths) if found else 0


def _take_bullets(piece: Piece, scan: Scan) -> Iterator[tuple[Piece, Seen]]:
    """Takes discs and squares from the start of a line, where Tesseract would join them to a word as O or D."""
    while len(piece.blots) > 3:
        blot = piece.blots[0]
        ink = scan.grey[blot.top : blot.bottom, blot.left : blot.right] < INK_BELOW
        if not (0.75 < blot.width / blot.height < 1.33 and blot.height > max(0.2 * piece.cap, 5)):
            return
        is_square = min(side.mean() for side in (ink[1], ink[-2], ink[:, 1], ink[:, -2])) > 0.8
        gap = (piece.blots[1].left - blot.right) / piece.cap
        is_small = blot.height < 0.55 * piece.cap and gap > 0.35 and blot.bottom < piece.base - 0.1 * piece.cap
        if not (is_square or is_small or ink.mean() > 0.7) or gap < 0.25:
            return
        del piece.blots[0]
        yield piece, Seen("•", blot.left, min(blot.right, piece.left - round(piece.cap / 3)), blot.middle, 100)
