import csv

import pytest

from extractor.book import desk
from extractor.book.handoff import HandOff
from extractor.render.adjusted import write_csv
from tests.book.samples import DOUBT, ISIN, RIGHTS, Log, copy_of, notice, ratio, store

FIRST = notice()
AMENDED = notice("120/24", issued="2024-05-10", terms=ratio(4, 1))
SERIES = f"kind,underlying,strike,lot\ncall,{ISIN},12.00,100\n"


@pytest.fixture
def hand_off(tmp_path):
    (tmp_path / "series.csv").write_text(SERIES)
    return HandOff(tmp_path / "series.csv", tmp_path / "out", write_csv)


def catch_up(hand_off, book, log=None):
    """The output folder afterwards: the first new strike of each CSV, and the text of each note."""
    hand_off.catch_up(book, log or Log(), lambda: False)
    texts = {path.name: path.read_text() for path in sorted(hand_off.folder.iterdir())}
    return {
        name: next(csv.DictReader(text.splitlines()))["new_strike"] if name.endswith(".csv") else text
        for name, text in texts.items()
    }


def test_each_ready_venue_gets_one_file_by_its_own_rounding(book, hand_off):
    waiting = notice("102/24", type="rights_issue", terms=RIGHTS)
    store(book, FIRST, notice("510", "borsa_italiana", terms={}), notice("CA1", "euronext", findings=[DOUBT]), waiting)
    log = Log()
    files = catch_up(hand_off, book, log)
    assert {name.rpartition("_")[0]: strike for name, strike in files.items()} == {
        "2024-05-20_tessitura-alba-spa_split_borsa-italiana_v1": "6.0000",
        "2024-05-20_tessitura-alba-spa_split_eurex_v1": "6.00",
    }
    assert "1 adjusted; terms.ratio 2 per 1 is borrowed from eurex notice 101/24" in "".join(log.notes)


def test_a_file_that_was_collected_is_not_written_again_for_a_copy_or_after_a_restart(book, hand_off):
    store(book, FIRST)
    [name] = catch_up(hand_off, book)
    (hand_off.folder / name).unlink()
    store(book, copy_of(FIRST))
    assert catch_up(HandOff(hand_off.series, hand_off.folder, write_csv), book) == {}


def test_a_detail_that_moves_no_figure_makes_no_new_version(book, hand_off):
    store(book, FIRST)
    before = catch_up(hand_off, book)
    store(book, notice("110/24", issued="2024-05-06", last_cum_date="2024-05-17"))
    assert catch_up(hand_off, book) == before


def test_new_terms_give_a_new_version_and_the_old_is_marked(book, hand_off):
    store(book, FIRST)
    [old] = catch_up(hand_off, book)
    store(book, AMENDED)
    files = catch_up(hand_off, book)
    [new] = (name for name in files if "_v2_" in name)
    assert files == {old: "6.00", new: "3.00", f"{old}.withdrawn.txt": f"Do not use {old}: {new} replaces it.\n"}


def test_a_moved_ex_date_gives_a_new_version_though_no_figure_moves(book, hand_off):
    store(book, FIRST)
    catch_up(hand_off, book)
    store(book, notice("120/24", issued="2024-05-10", ex_date="2024-06-03"))
    assert [name[:10] for name in catch_up(hand_off, book) if "_v2_" in name] == ["2024-06-03"]


def test_a_cancellation_withdraws_the_file_until_it_is_rejected(book, hand_off):
    store(book, FIRST)
    [name] = catch_up(hand_off, book)
    cancellation = notice("120/24", issued="2024-05-10", cancelled=True)
    store(book, cancellation)
    assert list(catch_up(hand_off, book)) == [name, f"{name}.withdrawn.txt"]
    desk.reject(book, cancellation.sha256, "ada", "about another event")
    assert list(catch_up(hand_off, book)) == [name]


def test_a_bad_series_file_leaves_no_partial_result_and_is_tried_again_when_mended(book, hand_off):
    store(book, FIRST)
    hand_off.series.write_text(f"{SERIES}call,{ISIN},13.00,-5\n")
    log = Log()
    assert catch_up(hand_off, book, log) == {}
    assert "line 3" in log.problems[0]
    hand_off.series.write_text(SERIES)
    assert (list(catch_up(hand_off, book).values()), hand_off.refused) == (["6.00"], set())


def test_rows_that_a_person_must_decide_are_reported(book, hand_off):
    store(book, FIRST)
    hand_off.series.write_text("kind,code,strike,lot\ncall,ALB,12.00,100\n")
    log = Log()
    assert (list(catch_up(hand_off, book, log).values()), hand_off.undecided) == (["12.00"], True)
    assert "1 left for a person to decide; line 2" in log.problems[0]


def test_a_crash_between_writing_and_recording_gives_no_second_file(book, hand_off):
    store(book, FIRST)
    before = catch_up(hand_off, book)
    book.db.execute("DELETE FROM handoffs")
    assert catch_up(hand_off, book) == before


def test_a_company_name_cannot_lead_out_of_the_folder(book, hand_off):
    store(book, notice(company="../../Société d'Été/"))
    [name] = catch_up(hand_off, book)
    assert name.startswith("2024-05-20_societe-d-ete_split_")
