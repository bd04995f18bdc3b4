"""Whole notices against their labels: as they are, and re-wrapped, re-spaced and renumbered."""

import json
import re
import textwrap
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extractor.pipeline import Options, parse_bytes
from extractor.validate.compare import compare
from extractor.validate.labels import typed_label

CORPUS = Path(__file__).parent.parent / "corpus"
TEXTS = sorted(CORPUS.rglob("*.txt"))
# A fraction drawn with dashes lives in its lines and columns.
REFLOWABLE = [path for path in TEXTS if not re.search(r"=.*---", path.read_text())]


def label_of(path):
    return json.loads(path.with_name(f"{path.name.partition('.')[0]}.expected.json").read_text())


def misses(data, label):
    (notice,) = parse_bytes(data, "notice", Options())
    checks = compare(typed_label(label), notice)
    return [(check.path, check.expected, check.found) for check in checks if check.outcome not in ("right", "absent")]


def values(value, path):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from values(inner, f"{path}.{key}" if path else key)
    elif isinstance(value, list):
        for index, inner in enumerate(value):
            yield from values(inner, f"{path}.{index}")
    elif value not in (None, False, "old_share"):
        yield path


@pytest.mark.parametrize("venue", sorted(path.name for path in CORPUS.iterdir() if path.is_dir()))
def test_the_corpus_matches_its_labels(venue):
    files = [path for path in (CORPUS / venue).iterdir() if path.suffix != ".json"]
    assert {path.name: found for path in files if (found := misses(path.read_bytes(), label_of(path)))} == {}


def test_the_real_notices_match_their_labels(shared):
    files = [path for name in ("complete", "excerpts") for path in (shared / "notices" / name).iterdir()]
    files = [path for path in files if path.suffix != ".json"]
    assert files
    assert {path.name: found for path in files if (found := misses(path.read_bytes(), label_of(path)))} == {}


def test_every_value_has_evidence_and_every_quote_is_a_slice_of_the_file():
    for path in TEXTS:
        text = path.read_bytes().decode()
        (notice,) = parse_bytes(path.read_bytes(), path.name, Options())
        found = notice.model_dump(exclude={"schema_version", "source", "status", "evidence", "findings"})
        for field in values(found, ""):
            assert ".needs" in field or any(f"{field}.".startswith(f"{key}.") for key in notice.evidence), (path, field)
        for evidence in (evidence for places in notice.evidence.values() for evidence in places):
            assert evidence.derived or evidence.quote == text[evidence.start : evidence.end]


def renumbered(text, label, step):
    """Another notice number, and another cash amount where no published figure depends on it."""
    spelt = json.dumps(label)
    if (number := label.get("number") or "").isdigit() and len(number) > 3:
        text, spelt = (re.sub(rf"(?<!\d){number}(?!\d)", str(int(number) + 90_000), it) for it in (text, spelt))
    event = next(iter(label.get("events", [])), {})
    cash = (event.get("terms", {}).get("cash") or {}).get("amount", "")
    has_dependants = event.get("published", {}).get("factor") or event.get("terms", {}).get("ordinary_dividend")
    if re.fullmatch(r"\d+\.\d[1-9]", cash) and not has_dependants and label.get("status") == "ok":
        whole, _, cents = cash.partition(".")
        new = str(Decimal(cash) + step).replace(".", r"\g<1>")
        text, spelt = (re.sub(rf"(?<![\d.,]){whole}([.,]){cents}(?!\d)", new, it) for it in (text, spelt))
    return text, json.loads(spelt)


@settings(max_examples=200)
@given(
    path=st.sampled_from(REFLOWABLE),
    width=st.sampled_from([34, 47, 61, 80, 120, 10**6]),
    space=st.sampled_from([" ", "  ", "\N{NO-BREAK SPACE}"]),
    line_end=st.sampled_from(["\n", "\r\n", "\n\n"]),
    step=st.integers(1, 9),
)
def test_layout_and_numbers_do_not_matter(path, width, space, line_end, step):
    text, label = renumbered(path.read_text(), label_of(path), step)
    lines = textwrap.wrap(" ".join(text.split()), width, break_long_words=False, break_on_hyphens=False)
    respaced = re.sub(r"(?<=[a-z]{3}) (?=\w)", space, line_end.join(lines))
    assert misses(respaced.encode(), label) == []
