import pytest
from playwright.sync_api import expect

from extractor.adjusting import Request, Run, SeriesError, open_series
from extractor.render.notice_page import notice_page
from extractor.render.series_table import series_table
from tests.render.samples import typed

SPLIT = typed(type="split", terms={"ratio": {"receive": "2", "per": "1"}}, formulas=[], needs=[]).model_copy(
    update={"venue": "eurex"}
)
CALL = {"kind": "call", "code": "VBP", "expiry": "2024-06-21", "strike": "8.00", "lot": "500", "version": "0"}
OTHER = CALL | {"code": "<i>X</i>", "underlying": "IT0009990026"}


def table_of(rows):
    return series_table("series.csv", Run([SPLIT], open_series(rows), Request()))


def test_changed_series_come_first_with_both_values(visit):
    page = visit(notice_page(SPLIT, None, table_of([OTHER, CALL])))
    expect(page.locator(".series thead th")).to_have_text(["Series", "Strike", "Lot", "Ver."])
    changed, unchanged = page.locator(".series tbody").all()
    expect(changed.locator("td")).to_have_text(["8.00 → 4.00", "500 → 1000.0000", "0 → 1"])
    expect(unchanged.locator("td")).to_have_text(["8.00", "500", "0"])
    expect(unchanged).to_contain_text("<i>X</i> call")


def test_other_products_do_not_crowd_out_the_changed_series():
    table = table_of([OTHER] * 2000 + [CALL])
    assert [(action, len(lines)) for (action, _), lines in table.groups.items()] == [("adjusted", 1), ("unchanged", 30)]
    assert table.notes[-1].startswith("31 of 2,001 rows are shown")


def test_a_bad_row_beyond_those_shown_leaves_no_table():
    with pytest.raises(SeriesError, match="line 601"):
        table_of([CALL] * 600 + [CALL | {"lot": "-5"}])
