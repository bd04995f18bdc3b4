"""Times whole `circulars` processes beside their baselines, on one core. Needs Linux. See docs/speed.md."""

import argparse
import compileall
import csv
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

import pypdfium2

ROOT = Path(__file__).parent.parent
NOTICE, SERIES = ROOT / "examples" / "notice.txt", ROOT / "examples" / "series.csv"
PYTHON = [sys.executable]
CIRCULARS = [*PYTHON, "-m", "extractor"]
PARSE = [*CIRCULARS, "parse", "--json", "--jobs", "1"]
HEAVY_MODULES = {"spacy", "pdfplumber", "pdfminer", "pypdfium2"}

PLUMBER_TEXT = """
import pathlib, sys, pdfplumber
for path in pathlib.Path(sys.argv[1]).iterdir():
    with pdfplumber.open(path) as pdf:
        [page.extract_text() for page in pdf.pages]
"""
PDFIUM_GLYPHS = """
import pathlib, sys, pypdfium2
for path in pathlib.Path(sys.argv[1]).iterdir():
    for page in pypdfium2.PdfDocument(path):
        text = page.get_textpage()
        text.get_text_range(), [text.get_charbox(index) for index in range(text.count_chars())]
"""
CSV_COPY = "import csv, sys; csv.writer(sys.stdout).writerows(csv.reader(open(sys.argv[1], newline='')))"
# The shortest whole real notice that we have, in bytes of text.
USUAL_LENGTH = 3_400
# Seconds for the best of three warm parses of each file, and the most memory that one allocates at once.
WARM_PARSE = """
import gc, pathlib, sys, time, timeit, tracemalloc
from extractor.pipeline import Options, parse_bytes, warm_up
warm_up(Options())
gc.freeze()  # As the command's workers do.
for name in sys.argv[1:]:
    arguments = pathlib.Path(name).read_bytes(), name, Options()
    parse_bytes(*arguments)
    seconds = min(timeit.repeat(lambda: parse_bytes(*arguments), "gc.enable()", time.process_time, 3, 1, {"gc": gc}))
    tracemalloc.start()
    parse_bytes(*arguments)
    print(seconds, tracemalloc.get_traced_memory()[1] / 1e6)
    tracemalloc.stop()
"""

Command = list[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Row(NamedTuple):
    work: str
    measured: str
    target: str = ""
    is_met: bool = True


@dataclass
class Bench:
    notices: Path
    scratch: Path
    repeats: int

    def costs(self, *commands: Command, statuses: tuple[int, ...] = (0, 3)) -> list[Cost]:
        """The median time and the peak memory of each. They take turns, so that a busy spell slows them all."""
        rounds = [[run(command, statuses) for command in commands] for _ in range(self.repeats)]
        return [
            Cost(statistics.median(cost.seconds for cost in runs), max(cost.megabytes for cost in runs))
            for runs in zip(*rounds, strict=True)
        ]

    def samples(self, pattern: str) -> list[Path]:
        found = sorted(path for path in self.notices.rglob(pattern) if ".scan." not in path.name)
        if not found:
            raise SystemExit(f"{self.notices} has no {pattern}")
        return found

    def copies(self, samples: list[Path], count: int) -> Path:
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        for index, path in enumerate(islice(cycle(samples), count)):
            shutil.copyfile(path, folder / f"{index:05}{path.suffix}")
        return folder

    def write(self, name: str, text: str) -> Path:
        (self.scratch / name).write_text(text, encoding="utf-8")
        return self.scratch / name

    def adjust(self, series: Path) -> Command:
        notice = self.write("notice.json", output([*PARSE, NOTICE]).stdout)
        return [*CIRCULARS, "adjust", notice, "--series", series, "--cum-price", "8.40", "--format", "csv"]

    def long_pdf(self, copies: int) -> Path:
        pdf, sample = pypdfium2.PdfDocument.new(), pypdfium2.PdfDocument(self.samples("*.pdf")[0])
        for _ in range(copies):
            pdf.import_pages(sample)
        pdf.save(self.scratch / f"long-{copies}.pdf")
        return self.scratch / f"long-{copies}.pdf"


def run(command: Command, statuses: tuple[int, ...]) -> Cost:
    """The memory is that of the largest process, workers included."""
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in statuses:
            errors.seek(0)
            raise SystemExit(f"{command} ended with {process.returncode}:\n{errors.read().decode()[-2000:]}")
    return Cost(seconds, usage.ru_maxrss / 1000)


def output(command: Command) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, check=True)


def pdfs(bench: Bench) -> Iterator[Row]:
    """Start-up and pdfplumber's cost a glyph both make the gain depend on length, so short notices stand apart."""
    samples = bench.samples("*.pdf")
    short = [path for path in samples if _text_size(path) < USUAL_LENGTH]
    usual = [path for path in samples if path not in short]
    for length, paths in (("usual length", usual), ("short notices", short)):
        if not paths:
            continue
        folder = bench.copies(paths, 200)
        ours, plumber, glyphs = bench.costs(
            [*PARSE, folder], *([*PYTHON, "-c", code, folder] for code in (PLUMBER_TEXT, PDFIUM_GLYPHS))
        )
        gain = plumber.seconds / ours.seconds
        work, measured = (
            f"`parse` of 200 PDFs of {length}",
            f"{ours.seconds:.1f} s, {gain:.1f} times as fast as pdfplumber",
        )
        yield Row(work, measured, "3 times", gain >= 3) if paths is usual else Row(work, measured)
        yield Row(
            "pdfplumber's `extract_text`; PDFium's glyphs alone", f"{plumber.seconds:.1f} s; {glyphs.seconds:.1f} s"
        )


def _text_size(pdf: Path) -> int:
    text = pdf.with_name(f"{pdf.name.partition('.')[0]}.txt")
    return text.stat().st_size if text.exists() else USUAL_LENGTH


def cold(bench: Bench) -> Iterator[Row]:
    ours, spacy = bench.costs([*CIRCULARS, "parse", NOTICE], [*PYTHON, "-c", "import spacy"])
    ratio = ours.seconds / spacy.seconds
    measured = f"{ours.seconds:.2f} s, {ratio:.2f} times `import spacy`"
    yield Row("`parse` of one text notice, from cold", measured, "1.5 times", ratio <= 1.5)


def light(bench: Bench) -> Iterator[Row]:
    book = bench.scratch / "book.db"
    run([*CIRCULARS, "watch", bench.copies([NOTICE], 1), "--db", book, "--once"], (0, 3))
    commands: dict[str, Command] = {
        "`--help`": [*CIRCULARS, "--help"],
        "`events`": [*CIRCULARS, "events", "--db", book, "--json"],
        "`adjust` from JSON": bench.adjust(SERIES),
    }
    for (work, command), cost in zip(commands.items(), bench.costs(*commands.values()), strict=True):
        imports = output([*PYTHON, "-X", "importtime", *command[1:]]).stderr.splitlines()
        heavy = sorted(HEAVY_MODULES & {line.rpartition("|")[2].strip() for line in imports})
        yield Row(
            work, f"{cost.seconds:.2f} s, loads {', '.join(heavy) or 'neither'}", "no spaCy or PDF library", not heavy
        )


def series(bench: Bench) -> Iterator[Row]:
    tenth, whole = (_series_file(bench.scratch / f"{count}.csv", count) for count in (100_000, 1_000_000))
    small, ours, copy = bench.costs(bench.adjust(tenth), bench.adjust(whole), [*PYTHON, "-c", CSV_COPY, whole])
    ratio = ours.seconds / copy.seconds
    yield Row(
        "`adjust` of 1,000,000 series", f"{ours.seconds:.1f} s, {ratio:.1f} times a `csv` copy", "8 times", ratio <= 8
    )
    measured = f"{ours.megabytes:.0f} MB; {small.megabytes:.0f} MB for 100,000"
    yield Row("Its memory", measured, "does not grow", ours.megabytes < 1.2 * small.megabytes)


def _series_file(path: Path, count: int) -> Path:
    """The example's rows, each with a name of its own, one of 2,000 strikes and one of 100,000 prices."""
    with SERIES.open(newline="") as source, path.open("w", newline="") as target:
        rows = list(csv.DictReader(source))
        writer = csv.DictWriter(target, list(rows[0]))
        writer.writeheader()
        for index, row in enumerate(islice(cycle(rows), count)):
            varied = {
                "series": f"S{index}",
                "strike": f"{1 + index * 7 % 2_000 / 100:.2f}",
                "settlement_price": f"{1 + index * 7_919 % 100_000 / 10_000:.4f}",
            }
            writer.writerow(row | {name: value for name, value in varied.items() if row.get(name)})
    return path


def batch(bench: Bench) -> Iterator[Row]:
    samples = bench.samples("*.txt")
    few, many = bench.costs(*([*PARSE, bench.copies(samples, count)] for count in (500, 5_000)))
    measured = f"{many.seconds / 5:.1f} ms a notice; {few.seconds * 2:.1f} ms for 500"
    yield Row("`parse` of 5,000 text notices", measured, "no slower", many.seconds <= 11 * few.seconds)
    yield Row("Its largest process", f"{many.megabytes:.0f} MB", "400 MB", many.megabytes < 400)


def growth(bench: Bench) -> Iterator[Row]:
    text, sizes = NOTICE.read_text(encoding="utf-8") + "\n\n", (1, 10, 100)

    def strikes(count: int) -> str:
        return (
            text + "Old strike\tNew strike\n" + "".join(f"{row}.00\t{row * 0.8:.2f}\n" for row in range(1, count + 1))
        )

    files = {
        "Text": [bench.write(f"text-{size}.txt", text * size) for size in sizes],
        "One long line": [bench.write(f"line-{size}.txt", " ".join((text * size).split())) for size in sizes],
        "Strike table (100 rows)": [bench.write(f"table-{size}.txt", strikes(100 * size)) for size in sizes],
        "PDF": [bench.long_pdf(size) for size in sizes],
    }
    for form, paths in files.items():
        lines = output([*PYTHON, "-c", WARM_PARSE, *paths]).stdout.splitlines()
        _, ten, hundred = costs = [Cost(*map(float, line.split())) for line in lines]
        measured = "; ".join(f"{cost.seconds * 1000:,.0f} ms, {cost.megabytes:.1f} MB" for cost in costs)
        is_in_step = hundred.seconds < 15 * ten.seconds and hundred.megabytes < 15 * ten.megabytes
        yield Row(f"{form} at 1, 10 and 100 times", measured, "in step", is_in_step)


def refusals(bench: Bench) -> Iterator[Row]:
    large = bench.write("large.txt", "")
    os.truncate(large, 5_000_000_000)
    files = {"a 5 GB file": large, "a PDF of over 500 pages": bench.long_pdf(501)}
    for what, cost in zip(files, bench.costs(*([*PARSE, path] for path in files.values()), statuses=(1,)), strict=True):
        measured = f"{cost.seconds:.1f} s, {cost.megabytes:.0f} MB"
        yield Row(f"Refusal of {what}", measured, "5 s, 2 GB", cost.seconds < 5 and cost.megabytes < 2000)


PARTS = {part.__name__: part for part in (pdfs, cold, light, series, batch, growth, refusals)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--notices", type=Path, default=ROOT / "corpus", help="the folder of sample notices")
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    # pip compiles what it installs, the baselines included, but not an editable checkout.
    compileall.compile_dir(ROOT / "extractor", quiet=1)
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    missed = False
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(arguments.notices, Path(scratch), arguments.repeats)
        for name in arguments.only:
            for row in PARTS[name](bench):
                verdict = ("yes" if row.is_met else "no") if row.target else ""
                print(f"| {row.work} | {row.measured} | {row.target} | {verdict} |", flush=True)
                missed |= not row.is_met
    sys.exit(3 if missed else 0)


if __name__ == "__main__":
    main()
