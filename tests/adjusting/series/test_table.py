import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from extractor.adjusting import Request, Run, SeriesError, Spelling, adjust, open_series
from tests.adjusting.samples import notice

CLEAN = """kind,underlying,expiry,strike,lot,position
call,Société,2024-06-21,4.20,1000,-5
future,Société,2024-12-20,,500,
"""
EXPECTED = [
    {
        "kind": "call",
        "underlying": "Société",
        "expiry": "2024-06-21",
        "strike": "4.20",
        "lot": "1000",
        "position": "-5",
    },
    {"kind": "future", "underlying": "Société", "expiry": "2024-12-20", "strike": "", "lot": "500", "position": ""},
]
CONTINENTAL = CLEAN.replace(",", ";").replace("4.20", "4,20")


@pytest.fixture
def read(tmp_path):
    def rows(content, **spelling):
        path = tmp_path / "series.csv"
        if isinstance(content, Workbook):
            content.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        table = open_series(path, Spelling(**spelling))
        return [dict(zip(table.columns, row.cells, strict=False)) for row in table.rows()]

    return rows


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(it) for it in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "mac-roman")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", ",\n", "\n\n", "\n,,,,,\n")),
        *(CLEAN.replace(",", delimiter) for delimiter in (";", "\t", "|", ", ", " ; ")),
        CONTINENTAL,
        "sep=;\n" + CONTINENTAL.replace("1000", "1.000"),
        CONTINENTAL.replace("1000", "1\u202f000").replace("4,20", "4,20 €").replace("-5", "5-"),
        CLEAN.replace("4.20", '"4,20"'),
        CLEAN.replace("1000", '"1,000"').replace("-5", "(5)").replace(",,", ",n/a,"),
        CLEAN.replace("1000", "1'000").replace("-5", "−5").replace("500,", "5E+02"),
        "Open series, 3 June 2024\n\n" + CLEAN,
        CLEAN.replace("future", CLEAN.splitlines()[0] + "\nfuture"),
        "\n".join(";".join(f'"{cell}"' for cell in line.split(",")) for line in CLEAN.splitlines()),
        CLEAN.replace(CLEAN.splitlines()[0], "C/P,UNDERLYING,Expiry Date,Exercise Price (EUR),Contract Size,Qty"),
        CLEAN.replace("call", "C").replace("future", "Stock Future"),
        CLEAN.replace("2024-06-21", "21.06.2024").replace("2024-12-20", "20-Dec-24"),
        CLEAN.replace("2024-06-21", "6/21/24").replace("2024-12-20", '"Friday, December 20th, 2024"'),
        CLEAN.replace("2024-06-21", "20240621").replace("2024-12-20", "2024-12-20 00:00:00"),
        CLEAN.replace("2024-06-21", "21 giugno 2024").replace("2024-12-20", "45646"),
    ],
)
def test_a_file_as_people_save_it_reads_as_the_clean_one(read, content):
    assert read(content) == EXPECTED


def test_rows_may_end_in_a_delimiter_that_the_header_lacks(read):
    assert [row["strike"] for row in read("kind,strike,lot\nput,4,100,\nput,4.5,100,")] == ["4", "4.5"]


def test_a_heading_that_was_not_understood_is_remarked_on():
    notes = " ".join(adjust(notice(), [{"kind": "put", "lot": "100", "Exer. px": "4"}]).notes)
    assert "no strike" in notes and "Not read: Exer. px" in notes


def test_an_accent_far_down_a_windows_file_is_read(read):
    content = "kind,lot,underlying\n" + "put,100,Alba\n" * 6000 + "put,100,Société\n"
    assert read(content.encode("cp1252"))[-1]["underlying"] == "Société"


def workbook(*sheets):
    book = Workbook()
    book.active.append(["A cover sheet"])
    for at, rows in enumerate(sheets):
        sheet = book.create_sheet(f"Sheet {at}")
        for row in rows:
            sheet.append(row)
    return book


def test_a_workbook_is_told_by_its_content_and_its_numbers_are_exact(read):
    rows = [
        ["Title"],
        [],
        [None, "Kind", "Lot", "Strike", "Expiry"],
        [None, "put", 1.125, 0.1 + 0.2, datetime.datetime(2024, 7, 5)],
    ]
    rows.append([None, "put", 100, "4,20"])
    assert [list(row.values())[1:] for row in read(workbook(rows))] == [
        ["put", "1.125", "0.3", "2024-07-05"],
        ["put", "100", "4.20", ""],
    ]


def test_of_two_sheets_with_series_neither_is_guessed(read):
    sheets = [[["kind", "lot"], ["put", lot]] for lot in (1, 2)]
    with pytest.raises(SeriesError, match="--sheet"):
        read(workbook(*sheets))
    assert read(workbook(*sheets), sheet="Sheet 1") == [{"kind": "put", "lot": "2"}]


def test_the_rest_of_the_file_settles_a_number_or_a_date(read):
    rows = read("kind;lot;strike;expiry\nput;1.000;2,650;05/07/2024\nput;10;2,5;20/12/2024")
    assert list(rows[0].values()) == ["put", "1000", "2.650", "2024-07-05"]
    assert read("kind,lot,strike\nput,100,2.650")[0]["strike"] == "2.650"


@pytest.mark.parametrize(
    "content", ["kind;lot\nput;1.000", "kind,lot\nput,1.000", "kind;lot;strike\nput;1.000;1,5\nput;1;1.5"]
)
def test_a_number_that_stays_open_is_not_guessed(read, content):
    with pytest.raises(SeriesError, match=r"line 2, column lot: 1.000 could be 1.000 or 1000.*--decimal-mark"):
        read(content)
    assert read(content, decimal_mark=",")[0]["lot"] == "1000"


def test_the_kind_may_be_spread_over_two_columns(read):
    rows = read("Type,C/P,lot\nOption,P,1\nFuture,,1\nLEPO,C,1")
    assert [row["kind"] for row in rows] == ["put", "future", "lepo"]


def test_the_users_own_columns_pass_through_without_hiding_a_result(read):
    assert read("kind,lot,Factor,note,note,Price,Settlement Price\nput,1,x, a ,b,c,2") == [
        {
            "kind": "put",
            "lot": "1",
            "input_Factor": "x",
            "note": "a ",
            "note_5": "b",
            "Price": "c",
            "settlement_price": "2",
        }
    ]


def test_a_users_rule_file_adds_headings(tmp_path):
    (tmp_path / "series").mkdir()
    (tmp_path / "series" / "ours.yaml").write_text("columns: {lot: [UNITS_PER]}\nkinds: {put: [v]}\n")
    [row] = open_series([{"kind": "V", "Units per": 5}], rule_dirs=(tmp_path,)).rows()
    assert (row.product[0], row.lot) == ("put", "5")


def test_every_bad_cell_is_reported_with_its_line_and_column(read):
    content = 'Title\nkind,Contract Size,strike,version,note\nput,100,1,0,"two\nlines"\n'
    content += "swap,-100,abc,1.5,\nput,,NaN,0,\nput,0,-1,0,"
    with pytest.raises(SeriesError) as raised:
        read(content)
    places = [fault.split(": ")[1] for fault in str(raised.value).split("\n")]
    assert places == [
        *(f"line 5, column {column}" for column in ("kind", "Contract Size", "strike", "version")),
        *(f"line {line}, column {column}" for line in (6, 7) for column in ("Contract Size", "strike")),
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "the file is empty"),
        ("kind,strike\nput,1", "no header with a column for lot"),
        ("kind,lot,LOT\nput,1,2", "two columns are headed LOT"),
        ("kind,strike,lot\nput,4,20,100", "line 2: 4 cells under 3 headings"),
        ("kind,strike,lot,note\nput,4,20,100,", "line 2: 5 cells under 4 headings"),
        ('kind,lot,note\nput,1,"open\nput,2,x\n', "line 2: a quotation mark is never closed"),
        ("kind,lot\n" + "put,x\n" * 99, "more faults than these 20"),
        (b"PK\x03\x04 cut short", "not a readable .xlsx"),
        (b"\xd0\xcf\x11\xe0", "save it as .xlsx"),
        (bytes(range(32)) * 9, "not a CSV"),
    ],
)
def test_a_file_that_cannot_be_used_says_why(read, content, cause):
    with pytest.raises(SeriesError, match=f"series.csv: .*{cause}"):
        read(content)


@given(st.lists(st.text("0123456789.,-+e()' /%JUNjun²٣", max_size=12), min_size=4, max_size=4))
def test_any_cell_is_read_or_refused(cells):
    row = {"kind": "put", **dict(zip(("lot", "strike", "expiry", "position"), cells, strict=True))}
    try:
        [result] = Run([notice()], open_series([row]), Request())
    except SeriesError as error:
        assert "line 1, column" in str(error)
    else:
        assert float(result.lot) > 0
