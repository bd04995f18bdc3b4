import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extractor.render.spreadsheet import csv_lines, spreadsheet_safe


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "-1+2", "@SUM(A1)", "\t=A1", "\rx", "  =A1", "＝A1"])
def test_text_that_would_run_gets_an_apostrophe(text):
    assert spreadsheet_safe(text) == f"'{text}"


@pytest.mark.parametrize("text", ["", "-5", "+5", "-0.25", "-1,5", "-1e-3", "-2%", "a=b", "'=A1", "2024-06-21"])
def test_numbers_and_plain_text_stay(text):
    assert spreadsheet_safe(text) == text


@given(st.lists(st.tuples(*[st.text('=+-@＝ \t\r\n",;.1aé', max_size=4)] * 2), min_size=1, max_size=3))
def test_a_csv_reader_gets_each_cell_back_made_safe(rows):
    written = csv_lines(zip(*rows, strict=True))
    assert list(csv.reader(io.StringIO(written, newline=""))) == [list(map(spreadsheet_safe, row)) for row in rows]
