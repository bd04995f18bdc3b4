"""How often a word that no rule knows leads to a silent miss.

Each known phrase is replaced by nonsense in a few corpus notices that are `ok`. Where that costs a labelled value,
the notice should go to review.
"""

import argparse
import json
import random
import re
from collections import Counter, defaultdict
from multiprocessing import Pool
from pathlib import Path

from extractor.parsing.lexis.units import BUILT_IN_CONCEPTS
from extractor.parsing.rulebook import load_rulebook
from extractor.pipeline import Options, parse_bytes
from extractor.validate.compare import compare
from extractor.validate.labels import typed_label

CORPUS = Path(__file__).parent.parent / "corpus"
NOTICES_A_PHRASE = 2
Spans = list[tuple[int, int]]
Trial = tuple[Path, str, Spans]


def phrases(path: Path) -> dict[str, Spans]:
    found: dict[str, Spans] = defaultdict(list)
    if parse_bytes(path.read_bytes(), path.name, Options())[0].status != "ok":
        return found
    stream = load_rulebook().stream(path.read_bytes().decode())
    for at, unit in enumerate(stream.units):
        is_wording = not unit.concepts & BUILT_IN_CONCEPTS and unit.number is None and not unit.currency
        if is_wording and len(unit.folded) > 3 and not stream.has(at, "small_word|legal_form|market|jargon"):
            found[unit.folded].append((unit.start, unit.end))
    return found


def nonsense(word: re.Match[str]) -> str:
    letters = zip(word[0], "zqvoxbuk" * len(word[0]), strict=False)
    return "".join(new.upper() if old.isupper() else new for old, new in letters)


def outcome(trial: Trial) -> tuple[bool, list[str]]:
    """Whether the notice went to review, and the fields that it missed."""
    path, _, spans = trial
    text = path.read_bytes().decode()
    for start, end in spans:
        text = text[:start] + re.sub(r"[^\W\d_]+", nonsense, text[start:end]) + text[end:]
    (notice,) = parse_bytes(text.encode(), path.name, Options())
    label = typed_label(json.loads(path.with_suffix(".expected.json").read_text()))
    missed = [check.field for check in compare(label, notice) if not check.passed and check.field != "status"]
    return notice.status == "review", missed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--list", action="store_true", help="name each silent miss")
    lists = parser.parse_args().list
    paths, chance = sorted(CORPUS.rglob("*.txt")), random.Random(1)
    with Pool() as pool:
        by_phrase: dict[str, list[Trial]] = defaultdict(list)
        for path, found in zip(paths, pool.map(phrases, paths), strict=True):
            for phrase, spans in found.items():
                by_phrase[phrase].append((path, phrase, spans))
        trials = [it for all_ in by_phrase.values() for it in chance.sample(all_, min(len(all_), NOTICES_A_PHRASE))]
        outcomes = pool.map(outcome, trials)
    counts = Counter((is_reviewed, bool(missed)) for is_reviewed, missed in outcomes)
    for (path, phrase, _), (is_reviewed, missed) in zip(trials, outcomes, strict=True):
        if lists and missed and not is_reviewed:
            print(f"{path.name}: without “{phrase}”, {missed[0]}")
    print(f"{len(trials)} trials; {counts[True, True] + counts[False, True]} cost a value")
    print(f"{counts[False, True]} of those stayed silent; {counts[True, False]} others went to review for nothing")


if __name__ == "__main__":
    main()
