import json
from decimal import Decimal

import pytest
from typer.testing import CliRunner

from extractor.cli import app
from tests.adjusting.samples import dividend

STRIKES = [{"old": str(old), "new": str(old * Decimal("0.95"))} for old in range(10, 30)]
RESULT = {"factor": "0.95", "cum_price": "20", "lots": [{"old": "100", "new": "105.2632"}], "strikes": STRIKES}


@pytest.fixture
def verify(tmp_path):
    def run(text, *arguments):
        (tmp_path / "notice.json").write_text(text)
        return CliRunner().invoke(app, ["verify", str(tmp_path / "notice.json"), *arguments], catch_exceptions=False)

    return run


def test_a_sound_result_has_no_difference(verify):
    result = verify(dividend(published=RESULT).to_json())
    assert (result.exit_code, "Checked 1 factor, 1 lot, 20 strikes: no difference" in result.stdout) == (0, True)


def test_a_single_altered_strike_is_listed_with_both_values(verify):
    altered = dividend(published=RESULT).to_json().replace('"17.10"', '"17.11"')
    result = verify(altered)
    assert result.exit_code == 3
    assert all(text in result.stdout for text in ("strike 18", "17.11", "17.10", "1 difference"))
    figures = json.loads(verify(altered, "--json").stdout)["figures"]
    assert [it["field"] for it in figures if it["outcome"] != "agrees"] == ["events.0.published.strikes.8"]


def test_a_gap_with_an_innocent_cause_is_still_a_difference(verify):
    result = verify(dividend(published={"factor": "0.94736842", "cum_price": "20"}).to_json())
    assert (result.exit_code, "ordinary dividend" in result.stdout) == (3, True)


def test_what_cannot_be_checked_is_said_and_can_be_supplied(verify):
    typed = dividend(published={"factor": "0.95"}).to_json()
    assert "Not checked: 1 factor (needs --cum-price)" in verify(typed).stdout
    assert [verify(typed, *flags).exit_code for flags in ([], ["--cum-price=20,0"], ["--cum-price=21"])] == [0, 0, 3]


def test_an_unreadable_file_does_not_stop_the_rest(verify):
    result = verify(dividend(published=RESULT).to_json(), "missing.json")
    assert (result.exit_code, "no difference" in result.stdout, "missing.json" in result.stderr) == (1, True, True)


def test_no_real_notice_has_a_difference(shared):
    texts = sorted(map(str, shared.glob("notices/*/*.txt")))
    result = CliRunner().invoke(app, ["verify", "--json", *texts], catch_exceptions=False)
    assert (result.exit_code, result.stdout.count('"agrees"') > 250) == (0, True)


def test_one_altered_strike_is_found_in_a_real_table(verify, shared):
    text = (shared / "notices" / "excerpts" / "eurex-2015-schindler-special-dividend.txt").read_text()
    result = verify(text.replace("13914", "13915"))
    assert result.exit_code == 3
    assert all(figure in result.stdout for figure in ("139.15", "139.14", "1 difference"))
