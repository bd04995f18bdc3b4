"""Coverage-guided fuzzing of the readers with atheris: python fuzz/run.py TARGET [libFuzzer's flags]

A target may refuse its input with a CircularsError. Any other exception, a hang or a broken offset is a crash.
"""

import contextlib
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["extractor"]):
    from extractor.adjusting import open_series
    from extractor.model import CircularsError
    from extractor.model.expression import evaluate, names_in, parse_expression, to_text
    from extractor.pipeline import Options, parse_document, warm_up
    from extractor.read import read_documents, text_document
    from extractor.read.pdf.layout import lay_out
    from extractor.read.pdf.page import Turn, make_sheet, make_word

ROOT = Path(__file__).parent.parent
SCRATCH = tempfile.TemporaryDirectory()
LAYOUT_WORDS = ("Lot", "of", "divi-", "1.50", "=", "th", "2", "TERMS", "date:", "end.", "•", "-----", "Page", "ex")
MAIL = b"Content-Type: multipart/mixed; boundary=x\n\n--x\nContent-Type: text/html; charset=utf-8\n\n<p>a\n--x--"
MARKUP = rb"**a** $\frac{P_{ex}}{2}$ <mfrac><mi>V</mi><mn>2</mn></mfrac> 1<sup>st</sup> [a](http://b) &euro; |c|"


def text(data: bytes) -> None:
    for document in read_documents(data, "input"):
        for start in range(0, len(document.text), 7):
            evidence = document.evidence(start, min(start + 7, len(document.text)))
            assert 0 <= evidence.start <= evidence.end <= len(document.source_text)


def layout(data: bytes) -> None:
    """Every four bytes put a word or a rule on one of two pages."""
    pages: list[tuple[list, list]] = [([], []), ([], [])]
    for order, (kind, x, y, size) in enumerate(zip(*[iter(data)] * 4, strict=False)):
        words, rules = pages[kind // 128]
        x, y = 2 * x, 3 * y
        if kind % 16 < len(LAYOUT_WORDS):
            word, points = LAYOUT_WORDS[kind % 16], (10, 10, 7, 14)[size % 4]
            words.append(make_word(word, x, x + len(word) * points / 2, y, points, order))
        else:
            rules.append((x, y, x + 2 * size, y) if kind % 2 else (x, y, x, y + size))
    sheets = [make_sheet(number, (520, 770), Turn(0), *page) for number, page in enumerate(pages, 1) if page[0]]
    written, places = lay_out(sheets)
    assert [word for place in places for word in written[place.start : place.end].split()] == written.split()


def notice(data: bytes) -> None:
    source = data.decode(errors="ignore")
    parsed = parse_document(text_document(source), Options())
    assert all(
        one.quote == source[one.start : one.end] for found in parsed.evidence.values() for one in found if one.quote
    )
    parsed.to_json()


def quantity(data: bytes) -> None:
    labels = (
        "Subscription ratio:",
        "Subscription price:",
        "Ex date:",
        "R-factor:",
        "Contract size:",
        "Old strike\tNew strike\n",
    )
    notice(b"Eurex\nHalden AG: Rights issue\n" + b"".join(b"%s %s\n" % (label.encode(), data) for label in labels))


def formula(data: bytes) -> None:
    notice(b"Eurex\nHalden AG: Rights issue\nR = " + data + b"\nS = closing price\nN = number of new shares")
    tree = parse_expression(data.decode(errors="ignore"))
    values = dict.fromkeys(names_in(tree), Fraction(7, 3))
    assert evaluate(parse_expression(to_text(tree)), values) == evaluate(tree, values)


def series(data: bytes) -> None:
    path = Path(SCRATCH.name, "series.csv")
    path.write_bytes(data)
    list(open_series(path).rows())


def seeds(target: str) -> list[bytes]:
    notices = [path.read_bytes() for path in sorted((ROOT / "corpus").rglob("*.txt"))]
    return {
        "text": [MAIL, MARKUP, b"<html><nav>a</nav><table><tr><td>" + MARKUP, "é\r\n".encode("utf-16"), *notices[::20]],
        "layout": [bytes(range(256)), bytes(b for row in range(9) for x in (9, 90) for b in (row, x, 20 + 4 * row, 0))],
        "notice": notices,
        "quantity": [
            b"12:11",
            b"EUR 1.234,50",
            b"1,156 pence",
            b"3rd May 2021",
            b"03.05.21",
            b"twenty-one for two",
            b"4.20 0 -> 3.34 1",
        ],
        "formula": [
            b"(12 / 23) * (1 - 2.15 / S) + 2,15 / S",
            rb"\frac{V}{V + N} = 0,888889",
            b"old_lot / (factor - 1)",
        ],
        "series": [
            (ROOT / "examples" / "series.csv").read_bytes(),
            b"Title\nC/P;Contract size;Expiry;Strike\nC;1.000;17.06.2021;4,20\n",
        ],
    }[target]


def main() -> None:
    targets = {target.__name__: target for target in (text, layout, notice, quantity, formula, series)}
    if len(sys.argv) < 2 or sys.argv[1] not in targets:
        raise SystemExit(f"{__doc__}\nTargets: {', '.join(targets)}")
    target = targets[sys.argv[1]]
    found = ROOT / "build" / "fuzz" / target.__name__
    found.mkdir(parents=True, exist_ok=True)
    for index, seed in enumerate(seeds(target.__name__)):
        (found / f"seed-{index}").write_bytes(seed)
    warm_up(Options())

    def attempt(data: bytes) -> None:
        with contextlib.suppress(CircularsError):
            target(data)

    atheris.Setup([sys.argv[0], str(found), f"-artifact_prefix={found}-", "-timeout=20", *sys.argv[2:]], attempt)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
