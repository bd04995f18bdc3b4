import json
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from extractor.cli import app
from tests.read.pdfs import Drawing

EXAMPLE = Path(__file__).parent.parent.parent / "examples" / "notice.txt"


def parse(*arguments, **settings):
    return CliRunner().invoke(app, ["parse", *map(str, arguments)], catch_exceptions=False, **settings)


def notices(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


@pytest.fixture
def doubtful(tmp_path):
    path = tmp_path / "doubtful.txt"
    path.write_text("Eurex\nHalden AG: Stock split 4:1\nLast cum trading day: 5 May 2021\nEx date: 3 May 2021\n")
    return path


def test_the_summary_shows_what_the_json_holds():
    result, (notice,) = parse(EXAMPLE), notices(parse(EXAMPLE, "--json"))
    assert (result.exit_code, result.stderr, notice["status"]) == (0, "", "ok")
    assert notice["events"][0]["company"] in result.stdout


def test_standard_input_is_a_file_like_another():
    piped, named = notices(parse("-", EXAMPLE, "--json", input=EXAMPLE.read_bytes()))
    assert (piped["events"], piped["source"]["sha256"]) == (named["events"], named["source"]["sha256"])


def test_each_bad_file_gets_one_line_and_the_rest_are_read(tmp_path, doubtful):
    (tmp_path / "empty.txt").touch()
    (tmp_path / "cut.pdf").write_bytes(Drawing().lines(60, 100, "Ex date").pdf()[:500])
    bad = [tmp_path / name for name in ("missing.txt", "empty.txt", "cut.pdf")]
    result = parse(*bad, doubtful, EXAMPLE, "--json")
    assert result.exit_code == 1
    assert [notice["status"] for notice in notices(result)] == ["unreadable"] * 3 + ["review", "ok"]
    causes = ("No such file or directory", "the file is empty", "the PDF is damaged or incomplete")
    assert result.stderr.splitlines() == [
        f"circulars: {path}: {cause}" for path, cause in zip(bad, causes, strict=True)
    ]


def test_a_notice_under_review_exits_with_3(doubtful):
    assert parse(doubtful, EXAMPLE).exit_code == 3


def test_an_empty_folder_is_a_failure(tmp_path):
    result = parse(tmp_path)
    assert (result.exit_code, result.stderr) == (1, f"circulars: {tmp_path}: no files to read\n")


@pytest.mark.parametrize(
    ("flag", "value"), [("--max-megabytes", "0.0001"), ("--max-pages", "1"), ("--deadline", "0.001")]
)
def test_a_refusal_names_the_flag_that_lifts_it(tmp_path, flag, value):
    drawing = Drawing()
    for _ in range(30):
        drawing.lines(60, 100, *["The ex date will be 3 May 2021."] * 40).next_page()
    (tmp_path / "long.pdf").write_bytes(drawing.pdf())
    result = parse(tmp_path / "long.pdf", flag, value)
    assert result.exit_code == 1
    assert f"(see {flag})" in result.stderr


def test_explain_names_the_rule_behind_a_field(doubtful):
    (notice,) = notices(parse(doubtful, "--json", "--field", "ex_date"))
    assert [decision["field"] for decision in notice["_decisions"]] == ["events.0.ex_date"]
    assert notice["evidence"]["events.0.ex_date"][0]["rule"] in parse(doubtful, "--explain").stdout


def test_a_bad_rule_file_stops_the_call_with_its_line(tmp_path):
    (tmp_path / "languages").mkdir()
    (tmp_path / "languages" / "mine.yaml").write_text("language: en\nwords: [")
    command = [sys.executable, "-m", "extractor", "parse", EXAMPLE, "--rules", tmp_path]
    result = subprocess.run(command, capture_output=True, text=True)
    assert (result.returncode, result.stdout) == (1, "")
    assert result.stderr.startswith(f"circulars: {tmp_path / 'languages' / 'mine.yaml'}:")
    assert result.stderr.count("\n") == 1
