import codecs
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extractor.model import Limits, UnreadableError
from extractor.read import read_documents, text_document

ACCENTED = "Società Müller: è previsto un dividendo di € 1,50 “lordo”.\nData di stacco: 3 maggio 2021"


@pytest.mark.parametrize(
    "data",
    [
        *(
            ACCENTED.encode(name)
            for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
        ),
        codecs.BOM_UTF16_BE + ACCENTED.encode("utf-16-be"),
        ACCENTED.replace("\n", "\r\n").encode(),
        ACCENTED.replace("\n", "\r").encode(),
        unicodedata.normalize("NFD", ACCENTED).encode(),
        ACCENTED.replace(" ", "\xa0").encode(),
        ACCENTED.replace("dividendo", "divi\xadden\u200bdo").encode(),
        ACCENTED.encode().replace("€".encode(), b"\x80"),
        ACCENTED.encode().decode("latin-1").encode(),
    ],
    ids=range(15),
)
def test_every_encoding_gives_the_same_text(data):
    assert read_documents(data, "notice.pdf")[0].text == ACCENTED


@pytest.mark.parametrize(
    ("source", "clean"),
    [
        (r"$$K = \frac{P_{ex}}{P_{cum}}$$", "K = (P_ex)/(P_cum)"),
        (r"$A = 500 \times \frac{1}{\text{factor}}$", "A = 500 × (1)/(factor)"),
        ("<math><mfrac><mi>V</mi><mrow><mi>V</mi><mo>+</mo><mi>N</mi></mrow></mfrac></math>", "(V)/(V + N)"),
        ("E<sub>ex</sub> on 24<sup>th</sup> May", "E_ex on 24th May"),
        ("May 24 th , 2021", "May 24th, 2021"),
        ("EUR 1.50<sup>2</sup> or EUR 1.50²", "EUR 1.50 or EUR 1.50"),
        ("𝐾 = 𝑉 − 1", "K = V - 1"),
        ("𝐾𝐾 = 𝑃𝑃 × 100", "K = P × 100"),
        ("𝑙𝑜𝑡𝑡𝑜 = 100", "lotto = 100"),
        ("\ud43e = 0,5", "K = 0,5"),
        ("## Title\n**Ex date:** *3 May*", "Title\nEx date: 3 May"),
        ("| Code | Lot |\n|---|---|\n| ABC | 100 |", "Code\tLot\nABC\t100"),
        ("R = a*b*c and 2 * x * y", "R = a*b*c and 2 * x * y"),
        ("from $1.50 to $2.00", "from $1.50 to $2.00"),
        ("EUR ~~1.00~~ 1.20 or <del>3</del> 4", "EUR 1.20 or 4"),
        ("a < b and <name> stays", "a < b and <name> stays"),
        ("F I N A L   N O T I C E 12", "FINAL NOTICE 12"),
        (
            "the adjust-\nment of twenty-\nfive Options-\nund Futures",
            "the adjustment of twenty-five Options-\nund Futures",
        ),
        ("a non-\nbinding spin-\noff", "a non-binding spin-off"),
        ("Ü Trading Ü Clearing", "• Trading • Clearing"),
        (unicodedata.normalize("NFD", "\ud43e = 1"), "K = 1"),
        ("on 2021-05-\n03", "on 2021-05-03"),
        ("ﬁnal oﬀer of 1½", "final offer of 1 1/2"),
    ],
)
def test_markup_becomes_plain_text(source, clean):
    assert text_document(source).text == clean


def test_evidence_counts_characters_of_the_decoded_file():
    source = "Società\r\n\r\n**Ex date:** <b>3&nbsp;May</b> 2021"
    document = read_documents(source.encode("utf-16"), "notice.txt")[0]
    start = document.text.index("3 May 2021")
    evidence = document.evidence(start, len(document.text))
    assert evidence.quote == source[evidence.start : evidence.end] == "3&nbsp;May</b> 2021"


@given(st.lists(st.sampled_from(["**", "<b>", "</b>", "$", "_{", "}", "\r\n", "\t", " ", "&amp;", "é", "ﬁ", "|", "Z"])))
def test_a_plain_letter_maps_back_to_itself(parts):
    document = text_document("".join(parts))
    quotes = [document.evidence(at, at + 1) for at, char in enumerate(document.text) if char == "Z"]
    assert [(one.quote, one.start) for one in quotes] == [("Z", at) for at, c in enumerate("".join(parts)) if c == "Z"]


def test_a_saved_page_loses_its_menus_and_keeps_its_table():
    page = """<!DOCTYPE html><html><head><title>Site</title><style>p {color: red}</style></head><body>
        <nav><a href="/">Rights issues</a></nav><ul><li><a href="/a">Stock split 2:1</a></li></ul>
        <div class="cookie-banner">We use 3 cookies</div><script>let dividend = "<p>9.99</p>"</script>
        <main><h1>Halden AG</h1><p>Special
        dividend of &euro;&nbsp;1.50</p>
        <table><tr><td><p>Ex date</p></td><td><p>3 May 2021</p></td></tr><tr><td>Lot<td>100</table></main>
        <footer>Updated 9 June 2024</footer></body></html>"""
    document = read_documents(page.encode(), "saved.txt")[0]
    assert document.kind == "html"
    assert document.text == "Halden AG\n\nSpecial dividend of € 1.50\n\nEx date\t3 May 2021\nLot\t100"


def test_a_page_is_decoded_as_it_declares():
    page = '<html><meta charset="iso-8859-2"><p>Złoty</p>'
    assert read_documents(page.encode("iso-8859-2"), "")[0].text == "Złoty"


@pytest.mark.parametrize(
    ("data", "code", "cause"),
    [
        (b"", "empty_file", "empty"),
        (b" \r\n\t", "empty_file", "no text"),
        (bytes(range(256)) * 4, "unsupported_format", "not a text"),
        (b"PK\x03\x04rest", "unsupported_format", "ZIP"),
        (b'{"events": []}', "unsupported_format", "JSON"),
        (b"%PDF-1.7\nand nothing more", "damaged_file", "damaged"),
        (b"x" * 2001, "too_large", "--max-megabytes"),
    ],
    ids=range(7),
)
def test_a_refusal_names_the_file_and_the_cause(data, code, cause):
    with pytest.raises(UnreadableError, match=f"^a.txt: .*{cause}") as refusal:
        read_documents(data, "a.txt", Limits(max_bytes=2000))
    assert refusal.value.code == code
