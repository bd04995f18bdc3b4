import csv
import io
import json
import subprocess
import sys
import tracemalloc
from decimal import Decimal

import pytest
from typer.testing import CliRunner

from extractor.book import list_events
from extractor.book.book import open_book
from extractor.cli import app
from tests.adjusting.samples import dividend, formulas, money, notice, ratio
from tests.book import samples as book

SERIES = "kind,strike,lot,version,settlement_price,desk\ncall,10.00,100,0,,=A1\nfuture,,100,,20.0000,-5\n"
CONTRACT_COLUMNS = """action reason factor new_series new_strike new_lot new_version new_settlement_price new_position
    deliverable cash_payment"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def adjust(*arguments, notices=(), series=SERIES):
        names = [f"{at}.json" for at in range(len(notices))]
        for name, typed in zip(names, notices, strict=True):
            (tmp_path / name).write_text(typed if isinstance(typed, str) else typed.to_json())
        if series is not None:
            (tmp_path / "series.csv").write_text(series)
        return CliRunner().invoke(app, ["adjust", *names, "--series", "series.csv", *arguments], catch_exceptions=False)

    return adjust


def rows(result):
    assert result.exit_code == 0, result.stderr
    return list(csv.DictReader(io.StringIO(result.stdout)))


def test_every_published_result_is_matched_exactly(run, shared):
    cases = [json.loads(line) for line in (shared / "published-results.jsonl").read_text().splitlines()]
    assert len(cases) == 39
    for case in cases:
        series = io.StringIO()
        writer = csv.DictWriter(series, ["kind", "lot", "strike", "settlement_price"])
        writer.writeheader()
        writer.writerows(row["series"] for row in case["rows"])
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in case["inputs"].items()]
        result = run("--format=csv", *flags, notices=[json.dumps(case["notice"])], series=series.getvalue())
        for row, found in zip(case["rows"], rows(result), strict=True):
            for column, expected in {"factor": case["factor"], **row["expect"]}.items():
                assert Decimal(found[column]) == Decimal(expected), (case["name"], column)


@pytest.mark.parametrize(
    ("name", "flags", "row", "expected"),
    [
        ("borsa-2013-12450", "", "future,,500,,7.2500,", {"new_lot": "562", "new_settlement_price": "6.4444"}),
        (
            "eurex-2009-070",
            "--cum-price 4",
            "call,4.20,1000,0,,SNF",
            {"factor": "0.79554348", "new_strike": "3.34", "new_lot": "1257.0023", "new_version": "1"},
        ),
        (
            "borsa-2009-6801",
            "--cum-price 4 --ex-price 3,1822",
            "future,,1000,,,",
            {"factor": "0.795550", "new_lot": "1257"},
        ),
        (
            "euronext-2016-CA161101DE1",
            "",
            "future,,1000,,,QE6",
            {"deliverable": "1000 Snam (IT0003153415) + 200 Italgas"},
        ),
        ("borsa-2005-14842", "", "future,,1000,,4.0000,", {"new_settlement_price": "3.0000", "new_lot": "1000"}),
    ],
)
def test_a_real_notice_given_as_text_and_as_pdf_applies_once(run, shared, name, flags, row, expected):
    files = [str(shared / "notices" / "complete" / f"{name}.{ending}") for ending in ("txt", "writer.pdf")]
    series = f"kind,strike,lot,version,settlement_price,code\n{row}"
    [found] = rows(run(*files, "--format=csv", *flags.split(), series=series))
    assert {column: found[column] for column in expected} == expected


def test_csv_has_every_row_with_the_added_columns_and_runs_nothing(run):
    call, future = rows(run("--format", "csv", "--cum-price", "20,00", notices=[dividend()]))
    assert list(call)[6:17] == CONTRACT_COLUMNS.split()
    assert (call["new_strike"], call["desk"], future["new_settlement_price"], future["desk"]) == (
        "9.50",
        "'=A1",
        "19.0000",
        "-5",
    )


def test_json_is_one_document_of_strings(run):
    result = json.loads(run("--format", "json", notices=[notice()]).stdout)
    assert [(row["new_strike"], row["desk"]) for row in result["rows"]] == [("5.00", "=A1"), (None, "-5")]
    assert (result["events"][0]["factor"], result["undecided"]) == ("0.50000000", 0)


def test_the_table_shows_before_and_after_and_obeys_no_markup(run):
    shown = run(notices=[notice(company="[red]Alba\x1b[2J")]).stdout
    assert all(text in shown for text in ("[red]Alba", "10.00 → 5.00", "100 → 200.0000", "2 rows: 2 adjusted"))
    assert "\x1b" not in shown


def test_a_long_table_shows_the_changed_rows_and_says_that_it_is_cut(run):
    series = "kind,lot,code\n" + "put,100,BOR\n" * 300 + "put,111,ALB\n"
    shown = run(notices=[notice(contracts=[{"code": "ALB"}])], series=series).stdout
    assert all(text in shown for text in ("111 → 222.0000", "301 rows: 1 adjusted, 300 unchanged", "--format csv"))


def test_explain_shows_the_formula_its_inputs_each_rounding_and_the_value(run):
    evidence = {"events.0.terms.cash": [{"quote": "EUR 1.00 a share"}]}
    typed = dividend(venue="euronext", about={"evidence": evidence})
    arguments = ("--explain", "--cum-price", "21")
    series = "kind,strike,lot,settlement_price\ncall,10.00,150,2\n"
    shown = run(*arguments, notices=[typed], series=series).stdout
    for text in (
        "factor = (cum_price - cash) / cum_price",
        "standard formula (unconfirmed",
        "1, from the notice: “EUR 1.00 a share”",
        "21, given by you",
        "(21 - 1) / 21 = 0.952380952380…",
        "0.95238095, to 8 decimals",
        "10.00 * 0.95238095 = 9.5238095 → 9.52, to 2 decimals",
        "10.00 × 150 = 1500 before, 9.52 × 158 = 1504.16 after",
        "2 × (158 × 0.95238095 - 150) = 0.9523802 a contract",
    ):
        assert text in shown
    beside_csv = run(*arguments, "--format=csv", notices=[typed], series=series)
    assert (len(rows(beside_csv)), "given by you" in beside_csv.stderr) == (1, True)


def test_a_package_and_a_close_out_are_explained(run):
    package = notice("spin_off", {"ratio": ratio(1, 5)}, method="package", company="Alba")
    shown = run("--explain", "--part-price=4", "--part-price=2,5", notices=[package]).stdout
    assert "100 Alba + 20 distributed shares" in shown and "price_1 4, price_2 2.5 = 4.5" in shown
    offer = notice("takeover", {"cash": money(12)}, method="fair_value")
    inputs = ("--interest-rate=0%", "--volatility=1%", "--dividend=2024-07-01=0,5")
    shown = run("--explain", *inputs, notices=[offer], series="kind,lot,strike,expiry\nput,100,20,DEC24").stdout
    assert "8.5000 × lot 100 × 1 held = 850.00" in shown and "estimate" in shown


def test_prices_of_a_chain_are_given_by_ex_date(run):
    both = [dividend(ex_date="2025-06-02"), dividend()]
    result = run("--format=csv", "--cum-price=2024-06-03=20", "--cum-price=2025-06-02=10", notices=both)
    assert rows(result)[0]["new_strike"] == "8.55"


@pytest.mark.parametrize(
    ("arguments", "typed", "status", "message"),
    [
        ("", dividend(), 1, "--cum-price"),
        ("--cum-price=1,250", dividend(), 2, "1.250 or 1250"),
        ("--cum-price=abc", dividend(), 2, "not a number"),
        ("--cum-price=1 --cum-price=2", dividend(), 2, "twice"),
        ("--factor=0", dividend(), 1, "above zero"),
        ("--convention=ties=x", notice(), 2, "ties must be"),
        ("--event=abc", notice(), 2, "--db"),
        ("", notice(about={"status": "review"}), 3, "--force"),
        ("", notice(published={"factor": "0.4"}), 3, "0.4 differs from the computed 0.5"),
        ("", '{"events": []}', 1, "no corporate action"),
        ("", '{"events": [{"type": "splat"}]}', 1, "0.json: events.0.type"),
        ("-o missing/out.csv", notice(), 1, "no folder"),
    ],
)
def test_a_refusal_names_its_cause_and_prints_no_result(run, arguments, typed, status, message):
    result = run("--format=csv", *arguments.split(), notices=[typed])
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in " ".join(result.stderr.replace("│", "").split())


def test_force_adjusts_a_notice_under_review(run):
    result = run("--format=csv", "--force", notices=[notice(published={"factor": "0.4"})])
    assert (rows(result)[0]["new_strike"], "under review" in result.stderr) == ("4.00", True)


def test_a_row_that_nobody_can_place_is_shown_and_gives_status_3(run):
    result = run("--format=csv", notices=[notice()], series="kind,lot,code\nput,100,ALB")
    assert (result.exit_code, "unchanged" in result.stdout, "line 2: cannot tell" in result.stderr) == (3, True, True)


@pytest.mark.parametrize("arguments", ["--format=csv", "--format=json", "--format=table", "-o out.csv"])
def test_a_bad_row_far_down_leaves_no_partial_result(run, tmp_path, arguments):
    (tmp_path / "out.csv").write_text("earlier")
    result = run(*arguments.split(), notices=[notice()], series="kind,lot\n" + "put,100\n" * 999 + "put,-1\n")
    assert (result.exit_code, result.stdout, (tmp_path / "out.csv").read_text()) == (1, "", "earlier")
    assert "series.csv: line 1001, column lot" in result.stderr
    assert not list(tmp_path.glob(".*"))


def test_a_file_may_be_adjusted_in_place_and_is_then_not_adjusted_again(run):
    assert run("-o", "series.csv", notices=[notice()]).exit_code == 0
    again = rows(run("--format=csv", notices=[notice()], series=None))
    assert [(row["action"], row["new_lot"]) for row in again] == [("unchanged", "200.0000")] * 2


def test_an_event_of_the_book_is_adjusted_with_terms_borrowed_from_another_venue(run, tmp_path):
    rights = {"type": "rights_issue", "terms": book.RIGHTS}
    by_prices = {"type": "rights_issue", "terms": {}, "isin": None, "formulas": formulas(factor="ex_price / cum_price")}
    with open_book(tmp_path / "book.db", create=True) as opened:
        book.store(opened, book.notice(**rights), book.notice("4410", "borsa_italiana", **by_prices))
    [event] = list_events(tmp_path / "book.db")
    arguments = ("--db=book.db", f"--event={event.id}", "--cum-price=6", "--format=csv")
    result = run(*arguments, "--venue=borsa_italiana")
    # (4 x 6 + 3 x 2.50) / (7 x 6)
    assert [(row["factor"], row["new_lot"]) for row in rows(result)] == [("0.750000", "133")] * 2
    assert "101/24" in result.stderr
    unchosen = run(*arguments)
    assert (unchosen.exit_code, "--venue" in unchosen.stderr) == (1, True)


def test_memory_does_not_grow_with_the_rows(run, tmp_path, monkeypatch):
    monkeypatch.setattr("extractor.adjusting.memo.MOST_KEPT", 100)

    def peak(count):
        with (tmp_path / "series.csv").open("w") as file:
            file.write("kind,lot,strike\n")
            file.writelines(f"put,100,{at + 1}.25\n" for at in range(count))
        tracemalloc.start()
        assert run("-o", "out.csv", notices=[notice()], series=None).exit_code == 0
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    peak(1)
    assert peak(10_000) < 1.3 * peak(2_000)


def test_json_from_a_pipe_loads_neither_spacy_nor_a_pdf_library(tmp_path):
    (tmp_path / "notice.json").write_text(notice().to_json())
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "extractor",
        "adjust",
        tmp_path / "notice.json",
        "--series",
        "-",
    ]
    result = subprocess.run(command, input=SERIES, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in result.stderr.splitlines()}
    assert "200.0000" in result.stdout and "pydantic" in loaded
    assert not loaded & {"spacy", "pdfplumber", "pdfminer", "pypdfium2", "openpyxl"}
