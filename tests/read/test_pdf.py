import io

import fpdf
import pypdfium2
import pytest
from reportlab.lib.pdfencrypt import StandardEncryption

from extractor.model import Limits, Source, UnreadableError
from extractor.read import read_documents
from extractor.read.pdf import pdf_document, pdfium
from tests.read.pdfs import HEIGHT, Drawing

PROSE = (
    "The holders of the existing shares will",
    "receive one new share for every eight",
    "that they hold at the close of the last",
    "day on which the shares trade with the",
    "right, and the exchange will then adjust",
    "all of the contracts that are still open.",
)


@pytest.fixture(params=["pdfium", "pdfplumber"])
def read(request):
    return lambda data: pdf_document(data, Source(), route=request.param)


def label_table(ruled):
    drawing = Drawing().lines(60, 100, "TERMS OF THE", "OPERATION").lines(200, 100, *PROSE[:3])
    drawing.lines(60, 145, "EX DATE").lines(200, 145, "3 May 2021")
    if ruled:
        for y in (88, 132, 152):
            drawing.rule(55, y, 500, y)
        for x in (55, 195, 500):
            drawing.rule(x, 88, x, 152)
    return drawing.pdf()


@pytest.mark.parametrize("ruled", [True, False])
def test_a_wrapped_label_stays_apart_from_its_value(read, ruled):
    assert read(label_table(ruled)).text == f"TERMS OF THE OPERATION\t{' '.join(PROSE[:3])}\nEX DATE\t3 May 2021"


def test_a_table_from_another_producer(read):
    pdf = fpdf.FPDF()
    pdf.add_page()
    pdf.set_font("Times", size=11)
    rows = [("Terms of the operation in brief", " ".join(PROSE)), ("Ex date", "3 May 2021")]
    with pdf.table(rows, col_widths=(1, 4), first_row_as_headings=False):
        pass
    assert read(bytes(pdf.output())).text == "\n".join("\t".join(row) for row in rows)


def test_a_row_that_crosses_a_page(read):
    drawing = Drawing().lines(60, 740, "EX DATE").lines(200, 740, "3 May 2021")
    drawing.lines(60, 760, "TERMS").lines(200, 760, *PROSE[:2]).next_page()
    drawing.lines(200, 60, *PROSE[2:]).lines(60, 120, "LOT").lines(200, 120, "500")
    assert read(drawing.pdf()).text == f"EX DATE\t3 May 2021\nTERMS\t{' '.join(PROSE)}\nLOT\t500"


@pytest.mark.parametrize("boxed", [True, False])
def test_a_strike_table_drawn_column_by_column_keeps_its_rows(read, boxed):
    rows = [("Code", "Old strike", "New strike", "Note")]
    rows += [("HLD", f"{strike}.00", f"{strike * 0.8:.2f}", "open") for strike in range(8, 14)]
    drawing = Drawing()
    for index, column in enumerate(zip(*rows, strict=True)):
        drawing.lines(60 + 90 * index, 100, *column)
        if boxed:
            drawing.rule(55 + 90 * index, 88, 55 + 90 * index, 180)
    assert read(drawing.pdf()).text == "\n".join("\t".join(row) for row in rows)


def test_a_wrapped_heading_stays_in_its_cell(read):
    drawing = Drawing().lines(60, 100, "Code").lines(150, 100, "Underlying ISIN", "new").lines(229, 100, "Lot")
    assert read(drawing.pdf()).text == "Code\tUnderlying ISIN new\tLot"


def test_a_footer_that_was_drawn_first_is_no_row_of_the_text(read):
    drawing = Drawing().lines(60, 810, "Halden Exchange").lines(500, 810, "2021").lines(60, 100, *PROSE)
    assert read(drawing.pdf()).text == "\n".join(PROSE) + "\n\nHalden Exchange\t2021"


def test_two_columns_are_read_in_turn(read):
    drawing = Drawing().lines(60, 100, *PROSE).lines(300, 100, *PROSE[::-1])
    assert read(drawing.pdf()).text.split() == " ".join(PROSE + PROSE[::-1]).split()


def test_stretched_spaces_part_no_cells(read):
    drawing = Drawing()
    drawing.text(60, 100, "SPECIAL DIVIDEND OF EUR 1.50", wordSpace=40)
    drawing.text(60, 112, "payable on 3 May 2021", wordSpace=13)
    assert read(drawing.pdf()).text == "SPECIAL DIVIDEND OF EUR 1.50\npayable on 3 May 2021"


def test_fractions_subscripts_ordinals_and_footnote_marks(read):
    drawing = Drawing()
    drawing.text(60, 100, "K =")
    for y, script in ((92, "ex"), (109, "cum")):
        drawing.text(drawing.text(82, y, "P"), y + 2, script, 7)
    drawing.rule(80, 97, 104, 97)
    drawing.text(drawing.text(drawing.text(60, 140, "May 24"), 136, "th", 7), 140, ", 2021")
    drawing.text(drawing.text(60, 170, "EUR 1.50"), 166, "2", 7)
    assert read(drawing.pdf()).text == "K = (P_ex)/(P_cum)\n\nMay 24th, 2021\n\nEUR 1.50"


def test_an_underline_is_no_fraction_and_struck_text_is_gone(read):
    drawing = Drawing().lines(60, 100, "Terms", "Dividend")
    drawing.rule(60, 101.5, 88, 101.5)
    drawing.rule(110, 137, drawing.text(110, 140, "1.00"), 137)
    drawing.text(86, 140, "EUR")
    assert read(drawing.pdf()).text == "Terms\nDividend\n\nEUR"


def test_a_footer_leaves_the_middle_of_the_sentence(read):
    drawing = Drawing()
    for number, (y, lines) in enumerate([(740, PROSE[:3]), (60, PROSE[3:])], 1):
        drawing.lines(60, y, *lines).lines(60, 810, "Halden Exchange, 12 Quay Street", f"Page {number} of 2")
        drawing.next_page()
    assert read(drawing.pdf()).text == "\n".join(PROSE) + "\n\nHalden Exchange, 12 Quay Street"


@pytest.mark.parametrize("piece", [1, 3, 100])
def test_fake_bold_is_read_once_and_repeated_digits_stay(read, piece):
    text, drawing, x = "Offer: 11 for 1000, 1 all", Drawing(), 60
    for start in range(0, len(text), piece):
        drawing.text(x + 0.3, 100.2, text[start : start + piece])
        x = drawing.text(x, 100, text[start : start + piece])
    assert read(drawing.pdf()).text == text


def test_symbol_font_operators(read):
    drawing, x = Drawing(), 60
    for text, font in [
        ("A ", "Helvetica"),
        ("=", "Symbol"),
        (" 500 ", "Helvetica"),
        ("×", "Symbol"),
        (" K ", "Helvetica"),
        ("−", "Symbol"),
        (" D", "Helvetica"),
    ]:
        x = drawing.text(x, 100, text, font=font)
    assert read(drawing.pdf()).text == "A = 500 × K - D"


def test_a_line_end_hyphen_closes(read):
    assert read(Drawing().lines(60, 100, "a special divi-", "dend is paid").pdf()).text == "a special dividend is paid"


@pytest.mark.parametrize("rotation", [90, 180, 270])
def test_a_rotated_page_reads_the_same(read, rotation):
    pdf, file = pypdfium2.PdfDocument(label_table(True)), io.BytesIO()
    pdf[0].set_rotation(rotation)
    pdf.save(file)
    assert read(file.getvalue()).text == read(label_table(True)).text


def test_a_watermark_stays_out_of_the_lines(read):
    drawing = Drawing().lines(60, 100, *PROSE)
    drawing.canvas.translate(60, HEIGHT - 170)
    drawing.canvas.rotate(45)
    drawing.text(0, HEIGHT, "COPY", 40)
    assert read(drawing.pdf()).text == "\n".join(PROSE) + "\n\nCOPY"


def test_evidence_has_the_page_and_the_box(read):
    document = read(Drawing().lines(60, 100, "Cover").next_page().lines(200, 300, "3 May 2021").pdf())
    evidence = document.evidence(document.text.index("3 May"), len(document.text))
    (box,) = evidence.boxes
    assert (evidence.quote, evidence.page, evidence.ocr) == ("3 May 2021", 2, False)
    assert (box.left, box.top, box.right, box.bottom) == pytest.approx((200, 292, 252, 302), abs=1)


def test_an_empty_password_opens_the_file(read):
    drawing = Drawing(encrypt=StandardEncryption("", ownerPassword="owner", canCopy=0))
    assert read(drawing.lines(60, 100, "Ex date").pdf()).text == "Ex date"


def test_a_password_is_asked_for():
    with pytest.raises(UnreadableError, match="needs a password"):
        read_documents(Drawing(encrypt="secret").lines(60, 100, "Ex date").pdf(), "a.pdf")


def test_a_page_that_unpacks_only_in_part_is_reported():
    pdf = fpdf.FPDF()
    pdf.add_page()
    pdf.set_font("Times", size=11)
    pdf.write(text="\n".join(PROSE))
    data = bytearray(pdf.output())
    assert read_documents(bytes(data), "")[0].findings == []
    data[data.index(b"endstream") - 20] ^= 0xFF
    assert [finding.code for finding in read_documents(bytes(data), "")[0].findings] == ["damaged_file"]


def test_too_many_pages_are_refused():
    data = Drawing().lines(60, 100, "One").next_page().lines(60, 100, "Two").pdf()
    with pytest.raises(UnreadableError, match="2 pages, more than 1"):
        read_documents(data, "a.pdf", Limits(max_pages=1))


def test_pdfplumber_takes_over_where_pdfium_fails(monkeypatch):
    def fail(*_):
        raise pypdfium2.PdfiumError("Failed to load page")

    monkeypatch.setattr(pdfium, "read_page", fail)
    assert read_documents(label_table(True), "")[0].text.endswith("EX DATE\t3 May 2021")


@pytest.mark.parametrize(
    ("name", "phrase"),
    [
        ("encrypted-opens-without-password", "Home Loan Interest Rates"),
        ("glyphs-drawn-four-times", "\n股票代码:300218\n"),
        ("ligatures", "scientific method"),
        ("rotated", "Alaska\t209\t3,062\t3,209"),
        ("two-columns-hyphenated", "consectetuer adipiscing elit. Ut purus"),
    ],
)
def test_public_pdfs_that_trip_readers(shared, name, phrase):
    assert phrase in read_documents((shared / "pdf-quirks" / f"{name}.pdf").read_bytes(), "")[0].text
