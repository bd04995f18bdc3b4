"""However a notice arrives, it gives the events of its clean text."""

from functools import cache
from pathlib import Path

import pytest

from extractor.pipeline import Options, parse_bytes, parse_document
from extractor.read import source_of
from extractor.read.pdf import pdf_document
from scripts.typeset_corpus import blocks_of, with_reportlab
from tests.read.forms import FORMS
from tests.read.pdfs import needs_tesseract, scanned

ROOT = Path(__file__).parent.parent.parent
EXAMPLE = (ROOT / "examples" / "notice.txt").read_text(encoding="utf-8")


def facts(notice):
    return notice.model_dump(include={"status", "venue", "number", "issue_date", "events"})


@cache
def parsed(data):
    (notice,) = parse_bytes(data, "", Options())
    return notice


def by_pdfplumber(data):
    return parse_document(pdf_document(data, source_of(data, ""), route="pdfplumber"), Options())


@pytest.fixture(scope="module")
def example_pdf(tmp_path_factory):
    path = tmp_path_factory.mktemp("typeset") / "notice.pdf"
    with_reportlab(blocks_of(EXAMPLE), path)
    return path.read_bytes()


@pytest.mark.parametrize("form", FORMS)
def test_the_example_in_every_text_form(form):
    assert parsed(EXAMPLE.encode()).status == "ok"
    assert facts(parsed(FORMS[form](EXAMPLE))) == facts(parsed(EXAMPLE.encode()))


def test_the_example_as_a_pdf_by_both_routes(example_pdf):
    assert facts(parsed(example_pdf)) == facts(by_pdfplumber(example_pdf)) == facts(parsed(EXAMPLE.encode()))


@needs_tesseract
def test_the_example_as_a_scan(example_pdf):
    (seen,), (true,) = parsed(scanned(example_pdf)).events, parsed(EXAMPLE.encode()).events
    assert (seen.type, seen.ex_date, seen.terms) == (true.type, true.ex_date, true.terms)


@pytest.mark.parametrize("form", FORMS)
def test_real_notices_in_every_text_form(shared, form):
    paths = sorted((shared / "notices" / "complete").glob("*.txt"))
    assert paths
    for path in paths:
        assert facts(parsed(FORMS[form](path.read_text(encoding="utf-8")))) == facts(parsed(path.read_bytes())), (
            path.name
        )


def test_real_pdfs_give_the_same_by_both_routes(shared):
    paths = sorted((shared / "notices" / "complete").glob("*.pdf"))
    assert paths
    for path in paths:
        assert facts(by_pdfplumber(path.read_bytes())) == facts(parsed(path.read_bytes())), path.name
