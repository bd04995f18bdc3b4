"""Typesets text notices as PDFs beside them, once with Chromium and once with ReportLab.

    python scripts/typeset_corpus.py corpus/eurex/NAME.txt ...

NAME.chromium.pdf has ruled tables with centred labels. NAME.reportlab.pdf has tables without rules, justified text
and rows that cross pages. Both have stacked fractions, subscripts, raised ordinals and a footer on every page.
"""

import argparse
import html
import os
import re
import shutil
import subprocess
import tempfile
from itertools import groupby
from pathlib import Path

from reportlab.lib.enums import TA_CENTER, TA_JUSTIFY, TA_LEFT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Paragraph, SimpleDocTemplate, Spacer, Table

from extractor.read import text_document
from extractor.read.decoding import decode

# A paragraph, or a table as its rows of cells.
Block = str | list[list[str]]

FOOTER = "Model-written sample, issued by no exchange"
FONT, SIZE, MARGIN = "Body", 9.5, 60
_FRACTION = re.compile(r"\(([^()]{1,40})\)/\(([^()]{1,40})\)")
_STYLE_SHEET = f"""
@page {{ size: A4; margin: 22mm; @bottom-left {{ content: "{FOOTER}"; font: 7pt sans-serif }}
         @bottom-right {{ content: counter(page) " / " counter(pages); font: 7pt sans-serif }} }}
body {{ font: 10pt/1.3 sans-serif }}
table {{ border-collapse: collapse; width: 100%; margin: 1em 0 }}
td {{ border: 1px solid; padding: 3pt 5pt; vertical-align: middle }}
.fraction {{ display: inline-grid; vertical-align: middle; text-align: center; margin: 0 0.2em }}
.fraction > :first-child {{ border-bottom: 1px solid; padding: 0 0.2em 0.15em }}
"""


def blocks_of(text: str) -> list[Block]:
    """Rows are cleaned cell by cell, so that a cell keeps its paragraphs."""
    blocks: list[Block] = []
    for is_table, lines in groupby(text.splitlines(), _is_row):
        if is_table:
            rows = [[_clean(cell) for cell in re.split(r"[\t|]", line.strip(" |"))] for line in lines]
            rows = [row for row in rows if any(row)]
            blocks += [[row + [""] * (max(map(len, rows)) - len(row)) for row in rows]] if rows else []
            continue
        for paragraph in filter(None, _clean("\n".join(lines)).split("\n\n")):
            # An HTML table shows its rows only once it is cleaned.
            blocks += blocks_of(paragraph) if any(map(_is_row, paragraph.splitlines())) else [paragraph]
    return blocks


def _is_row(line: str) -> bool:
    return "\t" in line.strip() or "|" in line


def _clean(text: str) -> str:
    return text_document(text).text


def _markup(text: str) -> str:
    """The tags that both producers know."""
    text = re.sub(r"(?<=\b[A-Z])_(\w{1,8})\b", r"<sub>\1</sub>", html.escape(text, quote=False))
    return re.sub(r"(?<=\d)(st|nd|rd|th)\b", r"<sup>\1</sup>", text).replace("\n", "<br/>")


def web_page(blocks: list[Block]) -> str:
    def inline(text: str) -> str:
        return _FRACTION.sub(r'<span class="fraction"><span>\1</span><span>\2</span></span>', _markup(text))

    def table(rows: list[list[str]]) -> str:
        return (
            "<table>"
            + "".join("<tr>" + "".join(f"<td>{inline(cell)}</td>" for cell in row) + "</tr>" for row in rows)
            + "</table>"
        )

    body = "".join(f"<p>{inline(block)}</p>" if isinstance(block, str) else table(block) for block in blocks)
    return f'<!doctype html><meta charset="utf-8"><title>Notice</title><style>{_STYLE_SHEET}</style>{body}'


def with_chromium(blocks: list[Block], target: Path) -> None:
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        raise SystemExit("Chromium is not on the PATH")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        page = Path(folder, "notice.html")
        page.write_text(web_page(blocks), encoding="utf-8")
        printing = [f"--user-data-dir={folder}/profile", "--no-pdf-header-footer", f"--print-to-pdf={target.resolve()}"]
        command = [program, "--headless", "--disable-gpu", "--disable-quic", *quiet, *as_root, *printing, page.as_uri()]
        subprocess.run(command, check=True, capture_output=True, timeout=120)


def with_reportlab(blocks: list[Block], target: Path) -> None:
    if FONT not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(TTFont(FONT, "DejaVuSans.ttf"))
    story: list[Flowable] = []
    for block in blocks:
        story += [*(_paragraphs(block) if isinstance(block, str) else [_table(block)]), Spacer(1, 3)]
    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), MARGIN)
    document = SimpleDocTemplate(str(target), pagesize=A4, invariant=True, **margins)
    document.build(story, onFirstPage=_footer, onLaterPages=_footer)


def _style(**settings: float) -> ParagraphStyle:
    return ParagraphStyle("", **{"fontName": FONT, "fontSize": SIZE, "leading": 12.5, "spaceAfter": 6} | settings)


def _paragraphs(text: str, alignment: int = TA_JUSTIFY) -> list[Flowable]:
    return [
        _formula(part)
        if _FRACTION.search(part) and len(part) < 55 and "\n" not in part
        else Paragraph(_markup(part), _style(alignment=alignment))
        for part in text.split("\n\n")
    ]


def _formula(text: str) -> Table:
    """Two rows: each fraction has a cell in both, and what stands between fractions spans them."""
    parts = [part.strip() for part in _FRACTION.split(text)]
    columns = [
        column
        for at in range(0, len(parts), 3)
        for column in (parts[at : at + 1], parts[at + 1 : at + 3])
        if any(column)
    ]
    style = [(f"{side}PADDING", (0, 0), (-1, -1), 1) for side in ("LEFT", "RIGHT", "TOP", "BOTTOM")]
    for at, column in enumerate(columns):
        style += [("LINEBELOW", (at, 0), (at, 0), 0.5, "black")] if column[1:] else [("SPAN", (at, 0), (at, 1))]
    widths = [max(pdfmetrics.stringWidth(part, FONT, SIZE) for part in column) + 6 for column in columns]
    rows = [
        [
            Paragraph(_markup([*column, ""][row]).replace("<sub>", "<sub rise=2>"), _style(alignment=TA_CENTER))
            for column in columns
        ]
        for row in (0, 1)
    ]
    return Table(rows, widths, style=[*style, ("VALIGN", (0, 0), (-1, -1), "MIDDLE")], hAlign="LEFT", spaceAfter=6)


def _table(rows: list[list[str]]) -> Table:
    shares = [
        min(max(len(cell) for cell in column), 70 if at else 28) + 6
        for at, column in enumerate(zip(*rows, strict=True))
    ]
    widths = [(A4[0] - 2 * MARGIN - 12) * share / sum(shares) for share in shares]
    cells = [[_paragraphs(cell, TA_LEFT) for cell in row] for row in rows]
    return Table(cells, widths, style=[("VALIGN", (0, 0), (-1, -1), "TOP")], splitInRow=True, spaceAfter=6)


def _footer(canvas: Canvas, _: SimpleDocTemplate) -> None:
    canvas.setFont(FONT, 7)
    canvas.drawString(MARGIN, 30, FOOTER)
    canvas.drawRightString(A4[0] - MARGIN, 30, f"Page {canvas.getPageNumber()}")


PRODUCERS = {"chromium": with_chromium, "reportlab": with_reportlab}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("notices", nargs="+", type=Path, metavar="NOTICE.txt")
    parser.add_argument("--producer", choices=PRODUCERS, help="only this one")
    arguments = parser.parse_args()
    for path in arguments.notices:
        blocks = blocks_of(decode(path.read_bytes()))
        for producer in [arguments.producer] if arguments.producer else PRODUCERS:
            target = path.with_suffix(f".{producer}.pdf")
            PRODUCERS[producer](blocks, target)
            print(target)


if __name__ == "__main__":
    main()
