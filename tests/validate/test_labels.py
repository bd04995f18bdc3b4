import pytest

from extractor.model import CircularsError
from extractor.validate.labels import load_corpus

LABEL = '{"venue": "eurex"}'


def write(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return root


def test_a_label_covers_every_file_beside_it_that_starts_with_its_name(tmp_path):
    notices = dict.fromkeys(["a.txt", "a.scan.pdf", "ab.txt", "sub/a.txt", "sub/b.txt", ".a.swp", "README.md"], "")
    corpus = load_corpus(write(tmp_path, notices | {"a.expected.json": LABEL, "sub/b.expected.json": LABEL}))
    assert [path for path, _ in corpus.labelled] == [tmp_path / name for name in ("a.scan.pdf", "a.txt", "sub/b.txt")]
    assert corpus.unlabelled == [tmp_path / "ab.txt", tmp_path / "sub/a.txt"]


def test_drafts_are_set_aside(tmp_path):
    files = {"a.txt": "", "a.expected.json": LABEL, "b.txt": "", "b.expected.json": '{"_draft": true, "venue": "x"}'}
    corpus = load_corpus(write(tmp_path, files))
    assert [path.name for path, _ in corpus.labelled] == ["a.txt"]
    assert (corpus.drafts, corpus.unlabelled) == ([tmp_path / "b.expected.json"], [])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_label_saved_on_windows_is_read(tmp_path, encoding):
    corpus = load_corpus(write(tmp_path, {"a.txt": "", "a.expected.json": LABEL.encode(encoding)}))
    assert corpus.labelled[0][1] == {"venue": "eurex"}


@pytest.mark.parametrize(
    ("label", "cause"),
    [
        ('{\n"venue": }', "line 2: not valid JSON"),
        ("[]", "should be an object"),
        ('{"_note": "x"}', "no field to score"),
        ('{"events": [{"exdate": null}]}', "events.0.exdate: no such field"),
        ('{"events": [{"type": "splitt"}]}', "events.0.type"),
        ('{"events": {"type": "split"}}', "events: should be a list"),
        ('{"issue_date": "24.04.2009"}', "issue_date"),
        ('{"venue": "a", "venue": "b"}', "venue is given twice"),
        ('{"events": [{"terms": {"ratio": {"receive": "1"}}}]}', "ratio.per: is required"),
        ('{"events": [{"terms": {"ratio": {"receive": "1", "per": "0"}}}]}', "ratio.per"),
        ('{"events": [{"formulas": [{"target": "lot", "expression": "old_lot / k"}]}]}', "the name k"),
        ('{"venue": "é"}'.encode("cp1252"), "UTF-8"),
    ],
)
def test_a_bad_label_is_named_with_its_cause(tmp_path, label, cause):
    with pytest.raises(CircularsError, match=rf"a\.expected\.json: .*{cause}"):
        load_corpus(write(tmp_path, {"a.txt": "", "a.expected.json": label}))


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a.txt": ""}, "no labels"),
        ({"a.txt": "", "a.expected.json": '{"_draft": true}'}, "only drafts"),
        ({"a.expected.json": LABEL}, "labels nothing"),
    ],
)
def test_a_corpus_with_nothing_to_score_does_not_pass(tmp_path, files, cause):
    with pytest.raises(CircularsError, match=cause):
        load_corpus(write(tmp_path, files))
