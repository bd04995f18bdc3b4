"""Times the ingest of one notice into a small book and into a large one. Exits with 1 if the large takes twice as long.

Parsing is left out: it costs the same in any book, and would only hide growth. What is timed is storing the file,
linking, merging and a durable commit. Both books cover the same companies and years, so the large one is denser.
"""

import argparse
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack
from datetime import date, timedelta
from itertools import count, islice
from pathlib import Path

from stdnum import isin

from extractor.book.book import Book, open_book
from extractor.book.intake import File, Reading, add
from extractor.model import Event, Notice, Reference, Source

COMPANIES = 1_000
FIRST_DAY, DAYS = date(2005, 1, 1), 20 * 365
FILE_BYTES = 4_000
FILLING_BATCH = 500
TERMS = {
    "split": {"ratio": {"receive": 2, "per": 1}},
    "bonus_issue": {"ratio": {"receive": 1, "per": 8}},
    "special_dividend": {"cash": {"amount": "1.20", "currency": "EUR"}},
    "rights_issue": {"ratio": {"receive": 3, "per": 4}, "subscription_price": {"amount": "2.50", "currency": "EUR"}},
}


def readings(seed: int) -> Iterator[Reading]:
    """Four notices an event: Eurex's first and final, and Borsa's twins, whose numbers recur from year to year."""
    chance = random.Random(seed)
    for serial in count():
        company, kind = chance.randrange(COMPANIES), chance.choice(list(TERMS))
        ex_date = FIRST_DAY + timedelta(chance.randrange(DAYS))
        by_name = Event(
            type=kind, company=f"Banca {company} S.p.A.", ex_date=ex_date, method="ratio", terms=TERMS[kind]
        )
        code = f"IT{company:09}"
        by_isin = by_name.model_copy(update={"isin": code + isin.calc_check_digit(code)})
        first, twin = f"{seed}{serial}/{ex_date:%y}", chance.randrange(1, 30_000)
        for venue, number, days_before, cites, event in (
            ("eurex", first, 14, [], by_isin),
            ("borsa_italiana", str(twin), 7, [], by_name),
            ("borsa_italiana", str(twin + 1), 7, [Reference(number=str(twin))], by_name),
            ("eurex", f"9{first}", 1, [Reference(number=first)], by_isin),
        ):
            file = File(f"{serial}.txt", chance.randbytes(FILE_BYTES))
            source, issued = Source(name=file.name, sha256=file.sha256), ex_date - timedelta(days_before)
            yield (
                file,
                [
                    Notice(
                        source=source, venue=venue, number=number, issue_date=issued, references=cites, events=[event]
                    )
                ],
            )


def fill(book: Book, size: int) -> None:
    notices = islice(readings(seed=1), size)
    while batch := list(islice(notices, FILLING_BATCH)):
        add(book, batch)


def timings(books: list[Book], probes: int) -> list[list[float]]:
    """Each notice goes into every book in turn, so that a busy machine slows them alike."""
    seconds: list[list[float]] = [[] for _ in books]
    for reading in islice(readings(seed=2), probes):
        for book, times in zip(books, seconds, strict=True):
            started = time.perf_counter()
            add(book, [reading])
            times.append(time.perf_counter() - started)
    return seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs=2, default=[5_000, 50_000], metavar=("SMALL", "LARGE"))
    parser.add_argument("--probes", type=int, default=1_000, help="notices to time in each book")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        books = [stack.enter_context(open_book(Path(folder, name), create=True)) for name in ("small", "large")]
        for book, size in zip(books, options.sizes, strict=True):
            print(f"filling a book with {size:,} notices", file=sys.stderr)
            fill(book, size)
        small, large = timings(books, options.probes)
    for size, times in zip(options.sizes, (small, large), strict=True):
        median, mean = 1000 * statistics.median(times), 1000 * statistics.mean(times)
        print(f"{size:>7,} notices: median {median:.2f} ms, mean {mean:.2f} ms a notice")
    ratio = statistics.mean(large) / statistics.mean(small)
    print(f"ratio of the means: {ratio:.2f} (at most 2)")
    return int(ratio > 2)


if __name__ == "__main__":
    sys.exit(main())
