import errno
import os
import sys
import threading
import time
from pathlib import Path

import pytest

from extractor.book import BookError, intake, list_events, list_notices
from extractor.book import watcher as watching
from extractor.book.book import open_book
from extractor.book.inbox import Inbox
from extractor.book.intake import File
from extractor.book.store import files_of
from extractor.book.watcher import Settings, Watcher
from tests.book.samples import DOUBT, Log, copy_of, notice, parse, ratio

SOUND, DOUBTFUL, TORN = notice(), notice("CA1", "euronext", findings=[DOUBT]), File("torn.pdf", b"%PDF")


@pytest.fixture
def inbox(tmp_path):
    (tmp_path / "inbox").mkdir()
    return tmp_path / "inbox"


def drop(inbox, *files):
    for file in files:
        (inbox / file.name).write_bytes(file.data)


def watcher_on(book, inbox, settle=0.0, parser=parse, **settings):
    folder = Inbox(inbox, settle, files_of(book.path))
    return Watcher(book, folder, parser, Log(), Settings(**{"poll_seconds": 0.01, "patience_seconds": 0} | settings))


def drain(book, inbox, **settings):
    watcher = watcher_on(book, inbox, **settings)
    watcher.drain()
    return watcher


def contents(inbox):
    return sorted(str(path.relative_to(inbox)) for path in inbox.rglob("*") if path.is_file())


def stored(book):
    return sorted(it.source.sha256 for it in list_notices(book.path))


def test_each_file_is_filed_by_its_outcome_with_one_log_line_and_its_reason(book, inbox):
    drop(inbox, SOUND, DOUBTFUL, TORN)
    watcher = drain(book, inbox)
    assert contents(inbox) == [
        f"done/{SOUND.name}",
        "failed/torn.pdf",
        "failed/torn.pdf.reason.txt",
        f"review/{DOUBTFUL.name}",
        f"review/{DOUBTFUL.name}.reason.txt",
    ]
    assert (inbox / "failed/torn.pdf.reason.txt").read_text().startswith("torn.pdf: the file is damaged\n")
    assert (len(watcher.log.filings), watcher.log.problems) == (3, [])


def test_temporary_and_hidden_files_and_the_book_are_left_alone(inbox):
    names = [".hidden.txt", "~$draft.docx", "a.pdf.part", "b.CRDOWNLOAD", "c.tmp", "d.txt~", "Thumbs.db"]
    drop(inbox, *(File(name, SOUND.data) for name in names), File("a.pdf", b""))
    with open_book(inbox / "book.db", create=True) as book:
        assert not drain(book, inbox).tally
    assert contents(inbox) == sorted([*names, "a.pdf", "book.db"])


def test_folders_and_links_are_named_once_and_not_followed(book, inbox, tmp_path):
    drop(tmp_path, SOUND)
    (inbox / "link.txt").symlink_to(tmp_path / SOUND.name)
    (inbox / "old").mkdir()
    watcher = drain(book, inbox)
    watcher.step()
    assert ([it.partition(":")[0] for it in watcher.log.problems], stored(book)) == (["link.txt", "old"], [])


def test_a_name_is_never_overwritten_and_known_bytes_are_not_parsed_again(book, inbox):
    for data in (SOUND.data, copy_of(SOUND).data):
        drop(inbox, File("a.txt", data))
        drain(book, inbox)
    drop(inbox, File("a.txt", SOUND.data))
    watcher = drain(book, inbox, parser=lambda files: [pytest.fail("parsed again") for _ in files])
    kept = [(inbox / "done" / name).read_bytes() for name in ("a.txt", "a-2.txt", "a-3.txt")]
    assert kept == [SOUND.data, copy_of(SOUND).data, SOUND.data]
    assert (len(stored(book)), watcher.log.filings[0].seen_before) == (2, True)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
def test_awkward_names_are_filed(book, inbox):
    names = ["x" * 251 + ".pdf", os.fsdecode(b"caf\xe9.pdf"), "two\nlines.pdf", "[1] *.pdf"]
    drop(inbox, *(File(name, name.encode("utf-8", "replace")) for name in names))
    assert drain(book, inbox).tally == {"failed": 4}


def test_a_file_found_at_start_up_must_be_seen_to_be_still_whatever_its_date(book, inbox):
    drop(inbox, SOUND)
    os.utime(inbox / SOUND.name, (0, 0))
    watcher_on(book, inbox, settle=60).step()
    assert contents(inbox) == [SOUND.name]


def test_a_file_written_slowly_is_read_once_and_whole(book, inbox, monkeypatch):
    clock = [0.0]
    monkeypatch.setattr(time, "monotonic", lambda: clock[0])
    watcher = watcher_on(book, inbox, settle=2)
    for start in range(0, len(SOUND.data), 100):
        with (inbox / "slow.txt").open("ab") as file:
            file.write(SOUND.data[start : start + 100])
        for _ in range(2):
            watcher.step()
            clock[0] += 1.5
    watcher.step()
    assert ([it.outcome for it in watcher.log.filings], stored(book)) == (["done"], [SOUND.sha256])


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux shows who holds a file")
def test_a_file_that_a_stalled_writer_holds_open_is_left(book, inbox):
    with (inbox / "slow.txt").open("wb", buffering=0) as file:
        file.write(SOUND.data[:50])
        assert drain(book, inbox).tally == {"left": 1}
        file.write(SOUND.data[50:])
    assert (drain(book, inbox).tally, stored(book)) == ({"done": 1}, [SOUND.sha256])


def test_a_file_that_changes_while_it_is_parsed_is_read_again(book, inbox):
    def parse_and_overwrite(files):
        for reading in parse(files):
            if reading[0].data == DOUBTFUL.data:
                drop(inbox, File("a.txt", SOUND.data))
            yield reading

    drop(inbox, File("a.txt", DOUBTFUL.data))
    drain(book, inbox, parser=parse_and_overwrite)
    assert (contents(inbox), stored(book)) == (["done/a.txt"], [SOUND.sha256])


def test_a_file_that_grows_after_it_was_filed_replaces_its_start(book, inbox):
    drop(inbox, SOUND)
    watcher = drain(book, inbox)
    whole = copy_of(SOUND)
    (inbox / "done" / SOUND.name).write_bytes(whole.data)
    watcher.step()
    assert (contents(inbox), stored(book)) == ([f"done/{SOUND.name}"], [whole.sha256])
    assert [it.notices for it in list_events(book.path)] == [[whole.sha256]]


def test_a_failed_file_is_tried_again_when_it_changes_even_after_a_restart(book, inbox):
    drop(inbox, TORN)
    drain(book, inbox)
    assert not drain(book, inbox).tally
    (inbox / "failed/torn.pdf").write_bytes(SOUND.data)
    drain(book, inbox)
    assert (contents(inbox), stored(book)) == (["done/torn.pdf"], [SOUND.sha256])


@pytest.mark.parametrize("operation", ["open", "rename"])
def test_a_busy_file_is_tried_again_and_holds_up_no_other(book, inbox, monkeypatch, operation):
    real = getattr(Path, operation)

    def busy(path, *arguments, **options):
        if path.name == SOUND.name:
            raise PermissionError(errno.EACCES, "in use")
        return real(path, *arguments, **options)

    drop(inbox, SOUND, DOUBTFUL)
    monkeypatch.setattr(watching, "_RETRY_SECONDS", 0)
    watcher = watcher_on(book, inbox)
    with monkeypatch.context() as patch:
        patch.setattr(Path, operation, busy)
        watcher.step()
        watcher.step()
    assert (watcher.tally, len(watcher.log.problems)) == ({"review": 1}, 1)
    watcher.step()
    assert watcher.tally == {"review": 1, "done": 1}


def test_a_file_that_breaks_the_linking_does_not_stop_the_rest(book, inbox, monkeypatch):
    real = intake.mentions_of
    monkeypatch.setattr(intake, "mentions_of", lambda key, it: 1 / 0 if key == DOUBTFUL.sha256 else real(key, it))
    drop(inbox, SOUND, DOUBTFUL)
    assert (drain(book, inbox).tally, stored(book)) == ({"done": 1, "failed": 1}, [SOUND.sha256])
    assert "ZeroDivisionError" in (inbox / "failed" / f"{DOUBTFUL.name}.reason.txt").read_text()


def test_an_oversized_file_is_kept_whole_in_failed_and_not_in_the_book(book, inbox):
    drop(inbox, SOUND)
    drain(book, inbox, max_bytes=100)
    assert ((inbox / "failed" / SOUND.name).read_bytes(), stored(book)) == (SOUND.data, [])


def test_a_full_disk_loses_nothing(book, inbox):
    large = copy_of(SOUND, 100_000)
    drop(inbox, large)
    book.db.execute("PRAGMA max_page_count = 1")
    with pytest.raises(BookError, match="disk is full"):
        drain(book, inbox)
    assert (contents(inbox), stored(book)) == ([large.name], [])
    book.db.execute("PRAGMA max_page_count = 1000")
    assert drain(book, inbox).tally == {"done": 1}


def test_a_running_watcher_outlasts_a_share_that_drops_out(book, inbox, monkeypatch):
    drop(inbox, SOUND)
    monkeypatch.setattr(watching, "_LONGEST_RETRY_SECONDS", 0)
    watcher = watcher_on(book, inbox)
    away = inbox.rename(inbox.with_name("away"))
    watcher.log.problem = lambda message: away.rename(inbox)
    watcher.log.filed = lambda filing: setattr(watcher, "stopping", True)
    watcher.watch()
    assert contents(inbox) == [f"done/{SOUND.name}"]


def test_on_a_signal_the_file_in_hand_is_finished_and_no_other_is_begun(book, inbox):
    def parse_and_signal(files):
        for reading in parse(files):
            watcher.stopping = True
            yield reading

    drop(inbox, SOUND, DOUBTFUL)
    watcher = watcher_on(book, inbox, parser=parse_and_signal)
    watcher.watch()
    assert (contents(inbox), stored(book)) == ([f"done/{SOUND.name}", DOUBTFUL.name], [SOUND.sha256])


def test_a_dispute_between_sound_notices_is_reported(book, inbox):
    drop(inbox, SOUND, notice("CA1", "euronext", terms=ratio(3, 1)))
    watcher = drain(book, inbox)
    assert (watcher.tally, watcher.disputed) == ({"done": 2}, True)


def test_two_watchers_file_each_file_once(inbox, tmp_path):
    files = [
        notice(f"{number}/24", company=f"Company {number}", isin=None, terms=ratio(number, 1))
        for number in range(2, 42)
    ]
    drop(inbox, *files)
    filed = []

    def work():
        with open_book(tmp_path / "new.db", create=True) as book:
            filed.append(drain(book, inbox, patience_seconds=30).tally["done"])

    threads = [threading.Thread(target=work) for _ in range(2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert (len(filed), sum(filed)) == (2, 40)
    assert contents(inbox) == sorted(f"done/{file.name}" for file in files)
    assert len(list(list_events(tmp_path / "new.db"))) == 40
