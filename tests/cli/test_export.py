import csv
import io
import json

import jsonschema
import pytest
from typer.testing import CliRunner

from extractor.cli import app
from extractor.model import CircularsError
from extractor.read import read_documents
from tests.render.samples import TEXT, reading

SPLIT = {"type": "split", "company": "Moli Nord", "terms": {"ratio": {"receive": "2", "per": "1"}}}


@pytest.fixture
def export(tmp_path):
    def run(events, *arguments):
        path = tmp_path / "notice.json"
        path.write_text(json.dumps({"venue": "eurex", "events": events}))
        return CliRunner().invoke(app, ["export", str(path), *arguments], catch_exceptions=False)

    return run


def test_csv_has_a_row_for_each_event(export):
    result = export([SPLIT, {"type": "delisting"}], "--format", "csv")
    rows = [(row["file"], row["type"]) for row in csv.DictReader(io.StringIO(result.stdout))]
    assert (result.exit_code, rows) == (0, [("notice.json", "split"), ("notice.json", "delisting")])


def test_a_message_holds_the_one_event_that_was_chosen(export):
    events = [SPLIT, {"type": "delisting"}]
    unchosen = export(events, "--format", "seev031")
    assert (unchosen.exit_code, unchosen.stdout) == (2, "")
    assert "<Cd>DLST</Cd>" in export(events, "--format", "seev031", "--event", "2").stdout
    assert export(events, "--format", "seev031", "--event", "3").exit_code == 2


def test_no_event_gives_no_message(export):
    with pytest.raises(CircularsError, match="no corporate action to export"):
        export([], "--format", "seev031")


def test_a_slip_in_a_typed_notice_is_passed_on_as_a_doubt(export):
    result = export([SPLIT | {"method": "ratio", "published": {"factor": "0.4"}}], "--format", "seev031")
    assert result.exit_code == 3
    assert "notice.json needs review" in result.stderr
    assert "<EvtConfSts>UCON<" in result.stdout


def test_an_unreadable_file_keeps_its_row(export, tmp_path):
    (tmp_path / "empty.txt").touch()
    result = export([SPLIT], str(tmp_path / "empty.txt"))
    assert result.exit_code == 1
    assert [row["status"] for row in csv.DictReader(io.StringIO(result.stdout))] == ["ok", "unreadable"]


def test_the_schema_admits_a_notice_and_refuses_a_float():
    schema = json.loads(CliRunner().invoke(app, ["schema"]).stdout)
    notice = json.loads(reading(read_documents(TEXT.encode(), "avviso.txt")[0]).to_json())
    jsonschema.validate(notice, schema)
    notice["events"][0]["terms"]["subscription_price"]["amount"] = 1.25
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(notice, schema)
