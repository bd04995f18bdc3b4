"""Kills `circulars watch` with SIGKILL at random moments, then checks that every file is stored once and kept once.

Files arrive in instalments, so that each kill finds work in hand. A kill comes after a random number of files has
been filed: at once, in the midst of moving a batch, or a random time later, while the next is read and committed.
Exits with 1 if anything is amiss.
"""

import argparse
import hashlib
import json
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

CIRCULARS = [sys.executable, "-m", "extractor"]
OUTCOMES = ("done", "review", "failed")
LONGEST_DELAY = 0.4
NOTICE = """Eurex circular {number}/24
Frankfurt, 2 May 2024

Werk {company} AG: Stock split

The annual general meeting of Werk {company} AG resolved a stock split. Each old share becomes 2 new shares.
The ex date is 20 May 2024. The options are adjusted by the R-factor method.
"""


def contents(number: int) -> bytes:
    """Three notices to an event, and one file in 25 damaged."""
    if number % 25 == 0:
        return b"%PDF-1.7 torn " + str(number).encode()
    company = "".join(chr(ord("a") + int(digit)) for digit in f"{number // 3:04}").title()
    return NOTICE.format(number=number, company=company).encode()


def kill_once(watch: list[str], files: int, while_moving: bool, chance: random.Random) -> None:
    with subprocess.Popen(watch, stderr=subprocess.PIPE, text=True) as process:
        assert process.stderr
        for _ in range(1 + chance.randint(1, files)):
            process.stderr.readline()
        time.sleep(chance.uniform(0, 0.001 if while_moving else LONGEST_DELAY))
        if process.poll() is not None:
            sys.exit(f"the watcher ended by itself with status {process.returncode}")
        process.kill()


def listed(command: str, db: Path) -> list[dict]:
    output = subprocess.run([*CIRCULARS, command, "--db", str(db), "--json"], capture_output=True, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]


def hashes(folder: Path) -> Counter[str]:
    files = (it for it in folder.iterdir() if it.is_file() and not it.name.endswith(".reason.txt"))
    return Counter(hashlib.sha256(file.read_bytes()).hexdigest() for file in files)


def faults(inbox: Path, db: Path, files: int) -> list[str]:
    dropped = Counter(hashlib.sha256(contents(number)).hexdigest() for number in range(files))
    notices = listed("notices", db)
    with_event = Counter(it["source"]["sha256"] for it in notices if it["events"])
    checks = {
        "the inbox is empty": not hashes(inbox),
        "each file is kept once": sum((hashes(inbox / outcome) for outcome in OUTCOMES), Counter()) == dropped,
        "each file is stored once": Counter(it["source"]["sha256"] for it in notices) == dropped,
        "each notice is in one event": Counter(it for event in listed("events", db) for it in event["notices"])
        == with_event
        != Counter(),
    }
    return [check for check, holds in checks.items() if not holds]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=1_000)
    parser.add_argument("--kills", type=int, default=20)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    chance = random.Random(options.seed)
    with tempfile.TemporaryDirectory() as folder:
        inbox, db = Path(folder, "inbox"), Path(folder, "book.db")
        inbox.mkdir()
        watch = [*CIRCULARS, "watch", str(inbox), "--db", str(db), "--settle", "0.1"]
        for kill in range(options.kills):
            numbers = range(kill, options.files, options.kills)
            for number in numbers:
                (inbox / f"{number}.txt").write_bytes(contents(number))
            kill_once(watch, len(numbers), kill % 2 == 1, chance)
            left, stored = hashes(inbox), {it["source"]["sha256"] for it in listed("notices", db)}
            print(f"kill {kill + 1}: {len(left)} files in the inbox, {len(left.keys() & stored)} of them committed")
        subprocess.run([*watch, "--once"], stderr=subprocess.DEVNULL, check=False)
        failed = faults(inbox, db, options.files)
    print(
        "\n".join(f"NOT TRUE: {check}" for check in failed)
        or f"{options.files:,} files: each stored once and kept once"
    )
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
