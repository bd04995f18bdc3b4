import io

import pytest
from playwright.sync_api import expect
from rich.console import Console

from extractor.model.passage import Passage
from extractor.render.scores import print_run, scores_page
from extractor.validate.scores import FieldScore, Miss, NoticeScore, Run, Tally, breakdowns


def run_of(*notices):
    scores = [
        NoticeScore(file=file, status=status, groups={"venue": "eurex"}, fields=1000, misses=misses, reasons=[])
        for file, status, misses in notices
    ]
    fields = {"ex_date": FieldScore(right=1, wrong=1, missing=2)}
    return Run(summary=Tally.of(scores), corpus="corpus", fields=fields, by=breakdowns(scores), notices=scores)


@pytest.fixture
def run():
    passage = Passage(before="from ", quote="<i>4 March</i>", after=" on")
    miss = Miss(path="events.0.ex_date", outcome="wrong", expected="2024-03-18", found="2024-03-04", passage=passage)
    others = [(f"{number}.txt", "ok", []) for number in range(8)]
    earlier = run_of(("silent.txt", "ok", []))
    return run_of(("doubted.txt", "review", [miss]), ("silent.txt", "ok", [miss]), *others).compared_with(earlier)


def test_the_terminal_leads_with_ok_yet_wrong(run):
    console = Console(file=io.StringIO())
    print_run(run, console)
    lines = [" ".join(line.split()) for line in console.file.getvalue().splitlines()]
    assert lines[0] == "1 ok yet wrong (was 0)"
    assert lines[1].startswith("99.9% fields right 9,998 of 10,000"), "a miss is never rounded up to 100%"
    assert "ex_date 50.0% 25.0% 4 1 2 ." in lines
    assert "new silent.txt: events.0.ex_date" in lines
    start = lines.index("silent.txt ok, YET WRONG")
    assert lines[start + 1 : start + 3] == [
        "events.0.ex_date expected 2024-03-18, found 2024-03-04",
        "read from «<i>4 March</i>» on",
    ]


def test_the_page_leads_with_ok_yet_wrong_and_filters_its_misses(run, visit):
    page = visit(scores_page(run, ["2 of 10000 fields missed"]))
    expect(page.locator(".badge")).to_have_text("Failed")
    expect(page.locator(".tiles li").first).to_contain_text("1 ok yet wrong")
    cards = page.locator("[data-filtered]:visible")
    expect(cards).to_contain_text(["silent.txt", "doubted.txt"])
    expect(cards.first).to_contain_text("from <i>4 March</i> on")
    page.fill("#filter", "DOUBTED ex_date")
    expect(cards.locator("h3")).to_have_text(["doubted.txt review"])
