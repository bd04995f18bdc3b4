import random

import pypdfium2
import pytest
from PIL import Image, ImageFilter

from extractor.model import UnreadableError
from extractor.read import read_documents
from extractor.read.pdf.ocr import tesseract
from extractor.read.pdf.ocr.pieces import Piece
from extractor.read.pdf.ocr.slips import mend
from tests.read.pdfs import Drawing, needs_tesseract, scanned

SENTENCE = "The holders will receive one new share for every eight that they hold on 3 May 2021."


def table_page():
    drawing = (
        Drawing()
        .lines(60, 106, "TERMS OF THE", "OPERATION")
        .lines(200, 100, "A special dividend is paid to all of the")
    )
    drawing.lines(200, 112, "holders of ordinary shares, and it comes", "to EUR 1.50 for each share.")
    drawing.lines(60, 150, "EX DATE")
    drawing.text(drawing.text(drawing.text(200, 150, "May 24"), 146, "th", 7.5), 150, ", 2021")
    drawing.lines(60, 182, "FACTOR").lines(200, 182, "K =")
    for y, script in ((174, "ex"), (191, "cum")):
        drawing.text(drawing.text(222, y, "P"), y + 2.5, script, 8)
    drawing.rule(220, 179, 246, 179)
    for y in (88, 132, 160, 202):
        drawing.rule(55, y, 400, y)
    for x in (55, 195, 400):
        drawing.rule(x, 88, x, 202)
    return drawing.pdf()


def read(data):
    return read_documents(data, "scan.pdf")[0]


@needs_tesseract
def test_a_scan_gives_the_text_and_the_boxes_of_the_pdf():
    original, scan = read(table_page()), read(scanned(table_page(), degrees=0.4))
    assert scan.text.replace(" ", "") == original.text.replace(" ", "")
    seen, true = (one.evidence(one.text.index("1.50"), one.text.index("1.50") + 4) for one in (scan, original))
    assert seen.ocr
    assert seen.boxes[0].model_dump() == pytest.approx(true.boxes[0].model_dump(), abs=4)


def grey_and_speckled(picture):
    picture = picture.filter(ImageFilter.GaussianBlur(0.7)).point(lambda shade: 70 + shade // 2)
    dice = random.Random(1)
    for _ in range(2000):
        picture.putpixel((dice.randrange(picture.width), dice.randrange(picture.height)), 0)
    return picture


@needs_tesseract
@pytest.mark.parametrize(("degrees", "spoil"), [(91, None), (-3, grey_and_speckled)])
def test_a_poor_or_turned_scan_is_read(degrees, spoil):
    assert read(scanned(Drawing().lines(60, 100, SENTENCE).pdf(), degrees, spoil)).text == SENTENCE


@needs_tesseract
def test_a_text_layer_of_rubbish_gives_way_to_the_picture():
    drawing = Drawing().lines(60, 100, SENTENCE)
    drawing.text(60, 300, "xqzj wvkx qqzp fjxw " * 40, size=1, mode=3)
    assert read(drawing.pdf()).text == SENTENCE


@needs_tesseract
def test_a_picture_of_text_beside_real_text_is_read():
    page = pypdfium2.PdfDocument(Drawing().lines(60, 100, SENTENCE).pdf())[0]
    picture = page.render(scale=3, crop=(0, 542, 0, 0)).to_pil()
    drawing = Drawing().lines(60, 60, "Halden Exchange")
    drawing.canvas.drawInlineImage(picture, 0, 400, 595, 300)
    assert read(drawing.pdf()).text == f"Halden Exchange\n\n{SENTENCE}"


@needs_tesseract
def test_a_blank_scan_holds_no_text():
    with pytest.raises(UnreadableError, match="holds no text"):
        read(scanned(table_page(), spoil=lambda picture: Image.new("1", picture.size, 1)))


@needs_tesseract
def test_the_figures_of_a_strike_table_stay_apart():
    row = "360 0 -> 334 1 400 0 -> 371 1 440 0 -> 408 1 480 0 -> 445 1 1110 0 -> 1011 1"
    assert read(scanned(Drawing().lines(60, 100, SENTENCE, row).pdf())).text.split()[-20:] == row.split()[-20:]


def test_without_tesseract_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setenv("PATH", "")
    tesseract.installed_languages.cache_clear()
    with pytest.raises(UnreadableError, match="apt install tesseract-ocr tesseract-ocr-ita"):
        read(scanned(table_page()))


@pytest.mark.parametrize(
    ("seen", "mended"),
    [
        ("1O0 O.25 2.l5", "100 0.25 2.15"),
        ("(DEOOO5140008) DEO0005140008", "(DE0005140008) DE0005140008"),
        ("GBOOBF3QW811 360 O", "GB00BF3QW811 360 0"),
        ("DEOOO5140009", "DEOOO5140009"),
        ("A = 500x XK", "A = 500× ×K"),
        ("codes XK and O1 and 10l", "codes XK and O1 and 10l"),
    ],
)
def test_only_sure_slips_are_mended(seen, mended):
    found = [(Piece([], 0, 30), tesseract.Seen(text, 0, 0, 0, 90)) for text in seen.split()]
    assert " ".join(word.text for _, word in mend(found)) == mended
