import io

import pdfplumber
import pytest
from fpdf import FPDF
from PIL import Image
from playwright.sync_api import expect

from extractor.read import read_documents
from extractor.render.notice_page import notice_page, passages_of
from extractor.render.original import show_original
from tests.render.samples import TEXT, reading, typed

RATIO = '[id="events.0.terms.ratio"]'
MARKUP = '</title><script>document.title = "run"</script><img src="x.png"> {{ 7 * 7 }}'


def page_of(data, name="avviso.txt", **changes):
    notice = reading(read_documents(data, name)[0]).model_copy(update=changes)
    return notice_page(notice, show_original(data, notice.source, passages_of(notice)))


def as_pdf(text):
    pdf = FPDF()
    pdf.add_page()
    pdf.set_font("helvetica", size=11)
    pdf.multi_cell(0, 6, text)
    return bytes(pdf.output())


@pytest.fixture
def page(visit):
    return visit(page_of(TEXT.encode()))


def test_choosing_a_field_jumps_to_its_source_in_each_language(page):
    current = page.locator(".original mark.current")
    for quote in ("3 azioni nuove ogni 8", "3 new shares for every 8"):
        page.click(f"{RATIO} .choose")
        expect(current).to_have_text(quote)
        expect(current).to_be_in_viewport()
    expect(page.locator(".original mark.chosen").first).not_to_be_in_viewport()


def test_choosing_a_mark_leads_to_its_field(page):
    page.click(".original mark:text('18 March 2024')")
    expect(page.locator(".field.chosen")).to_have_id("events.0.ex_date")


def test_the_keyboard_starts_at_the_gravest_finding_and_reaches_every_passage(page):
    current = page.locator(".original mark.current")
    page.keyboard.press("ArrowDown")
    expect(page.locator(".field.chosen")).to_contain_text("1.52 in English")
    expect(current).to_have_text("1,25 euro")
    page.keyboard.press("ArrowRight")
    expect(current).to_have_text("EUR 1.52")
    page.keyboard.press("Escape")
    expect(page.locator(".chosen")).to_have_count(0)
    page.focus(f"{RATIO} .choose")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(".field.chosen")).to_have_id("events.0.terms.subscription_price")


def test_a_link_can_name_a_field(visit):
    page = visit(page_of(TEXT.encode()), "#events.0.ex_date")
    expect(page.locator(".original mark.current")).to_be_in_viewport()


def test_the_formula_is_typeset_and_the_timeline_is_in_order(page):
    top, bottom = (part.bounding_box() for part in page.locator("mfrac > *").all())
    assert top["y"] + top["height"] <= bottom["y"]
    expect(page.locator(".timeline time")).to_have_text(["Mon 11 Mar 2024", "Fri 15 Mar 2024", "Mon 18 Mar 2024"])


def test_a_long_formula_wraps_and_hides_no_term(visit):
    formula = {"target": "final_dividend", "expression": " + ".join(f"0.25 * dividend_{n}" for n in range(1, 7))}
    page = visit(page_of(TEXT.encode(), events=typed(formulas=[formula]).events))
    assert page.locator(".value:has(math)").evaluate("it => it.scrollWidth <= it.clientWidth")


def test_marks_keep_their_place_in_a_file_with_markup(visit):
    saved = "<html><body>" + "".join(f"<p>{part}&nbsp;&amp;</p>" for part in TEXT.split("\n\n"))
    page = visit(page_of(saved.replace("azioni", "<b>azioni</b>").encode("utf-16"), "avviso.html"))
    expect(page.locator(".original mark")).to_have_text(
        ["4410", "3 azioni nuove ogni 8", "1,25 euro", "3 new shares for every 8", "EUR 1.52", "18 March 2024"]
    )


def test_wrapped_prose_flows_and_short_lines_keep_their_breaks():
    prose = "The notice was wrapped by a mail program at a width that is not the"
    page = page_of(f"{TEXT}\n{prose}\nwidth of the pane.\nlot 500\nlot 100".encode())
    assert f"{prose} width of the pane.<br>lot 500<br>lot 100" in page


def test_a_mark_on_a_page_image_lies_on_its_words(visit):
    data = as_pdf(TEXT)
    page = visit(page_of(data, "avviso.pdf"))
    page.click('[id="events.0.ex_date"] .choose')
    mark = page.locator("mark.current")
    expect(mark).to_be_in_viewport()
    frame, sheet = mark.bounding_box(), page.locator(".page:has(mark.current) img").bounding_box()
    with pdfplumber.open(io.BytesIO(data)) as pdf:
        (words,) = pdf.pages[-1].search("18 March 2024")
        scale = sheet["width"] / pdf.pages[-1].width
    seen = (frame["x"] - sheet["x"], frame["y"] - sheet["y"], frame["width"])
    assert seen == pytest.approx([scale * it for it in (words["x0"], words["top"], words["x1"] - words["x0"])], abs=5)
    assert Image.open(io.BytesIO(mark.screenshot())).convert("L").getextrema()[0] < 100, "the image shows ink there"


def test_text_of_a_notice_stays_text(visit):
    event = typed(company=MARKUP, formulas=[{"target": "lot", "expression": MARKUP}]).events[0]
    page = visit(page_of(f"{TEXT}1 &lt;b 2 {MARKUP}".encode(), MARKUP, events=[event], number=MARKUP))
    assert page.title() == f"{MARKUP}: Rights issue"
    expect(page.locator('[id="events.0.formulas.0"]')).to_contain_text(MARKUP)
    expect(page.locator(".paper")).to_contain_text("1 <b 2")
    expect(page.locator(".as-saved pre")).to_contain_text(MARKUP)
    assert (page.locator("script").count(), page.locator("img").count()) == (1, 0)


def test_a_print_has_the_quotes_and_the_whole_notice(visit):
    contracts = [{"code": f"VB{number}"} for number in range(20)]
    page = visit(page_of(TEXT.encode(), events=typed(contracts=contracts).events))
    with pdfplumber.open(io.BytesIO(page.pdf(format="A4"))) as pdf:
        sheets = [sheet.extract_text() for sheet in pdf.pages]
    assert "3 azioni nuove ogni 8" in sheets[0]
    assert any(sheet.startswith("Avviso n. 4410") for sheet in sheets)
    assert "from 18 March 2024" in sheets[-1]


def test_a_narrow_window_needs_no_sideways_scrolling(page):
    page.set_viewport_size({"width": 390, "height": 800})
    for part in ("html", ".reading", ".original"):
        assert page.locator(part).evaluate("it => it.scrollWidth <= it.clientWidth")
