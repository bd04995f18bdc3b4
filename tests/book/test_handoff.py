import pytest

from extractor.book import desk
from extractor.book.handoff import HandOff
from extractor.model import CircularsError
from tests.book.samples import DOUBT, RIGHTS, Log, copy_of, notice, ratio, store

FIRST = notice()
AMENDED = notice("120/24", issued="2024-05-10", terms=ratio(3, 1))


def write_terms(notice, series, out):
    """Stands in for the engine. Like it, it may fail when some rows are already written."""
    out.write(f"{notice.venue} {notice.events[0].terms.ratio}")
    if series.read_text() == "bad":
        raise CircularsError("series.csv: line 2: no lot")


@pytest.fixture
def hand_off(tmp_path):
    (tmp_path / "series.csv").write_text("good")
    return HandOff(tmp_path / "series.csv", tmp_path / "out", write_terms)


def catch_up(hand_off, book):
    """The output folder afterwards."""
    hand_off.catch_up(book, Log(), lambda: False)
    return {path.name: path.read_text() for path in sorted(hand_off.folder.iterdir())}


def test_each_venue_gets_one_file_and_only_when_ready(book, hand_off):
    waiting = notice("102/24", type="rights_issue", terms=RIGHTS)
    store(book, FIRST, notice("CA1", "euronext"), notice("510", "borsa_italiana", findings=[DOUBT]), waiting)
    files = catch_up(hand_off, book)
    assert list(files.values()) == ["eurex 2 per 1", "euronext 2 per 1"]
    assert next(iter(files)).startswith("2024-05-20_tessitura-alba-spa_split_eurex_v1_")


def test_a_file_that_was_collected_is_not_written_again_for_a_copy_or_after_a_restart(book, hand_off):
    store(book, FIRST)
    [name] = catch_up(hand_off, book)
    (hand_off.folder / name).unlink()
    store(book, copy_of(FIRST))
    assert catch_up(HandOff(hand_off.series, hand_off.folder, write_terms), book) == {}


def test_a_detail_that_changes_nothing_in_the_result_makes_no_new_version(book, hand_off):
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
    assert files == {
        old: "eurex 2 per 1",
        new: "eurex 3 per 1",
        f"{old}.withdrawn.txt": f"Do not use {old}: {new} replaces it.\n",
    }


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
    hand_off.series.write_text("bad")
    assert (catch_up(hand_off, book), len(hand_off.refused)) == ({}, 1)
    hand_off.series.write_text("mended")
    assert (list(catch_up(hand_off, book).values()), hand_off.refused) == (["eurex 2 per 1"], set())


def test_a_crash_between_writing_and_recording_gives_no_second_file(book, hand_off):
    store(book, FIRST)
    before = catch_up(hand_off, book)
    book.db.execute("DELETE FROM handoffs")
    assert catch_up(hand_off, book) == before


def test_a_company_name_cannot_lead_out_of_the_folder(book, hand_off):
    store(book, notice(company="../../Société d'Été/"))
    [name] = catch_up(hand_off, book)
    assert name.startswith("2024-05-20_societe-d-ete_split_")
