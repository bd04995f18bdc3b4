from extractor.book import desk, get_notice, list_events, list_notices
from extractor.book.intake import File
from extractor.book.reparse import reparse
from tests.book.samples import DOUBT, codes, event, notice, ratio, read, store

SOUND, DOUBTFUL = notice(), notice(findings=[DOUBT])


def read_again(book, misread, now_as, apply=True):
    """Re-parses with rules under which the file `misread` says what `now_as` does."""

    def parse(files):
        for file in files:
            [reading] = read(now_as if file == misread else file)
            yield file, [reading.model_copy(update={"source": read(file)[0].source})]

    return reparse(book, parse, apply, lambda left: None)


def current(book, file):
    return get_notice(book.path, file.sha256).notice


def test_the_preview_shows_what_applying_does_and_changes_nothing(book):
    store(book, SOUND)
    before = list(book.db.iterdump())
    preview = read_again(book, SOUND, notice(terms=ratio(3, 1)), apply=False)
    assert list(book.db.iterdump()) == before
    assert [(it.kind, [(one.field, one.old, one.new) for one in it.differences]) for it in preview.alterations] == [
        ("notice", [("events.0.terms.ratio.receive", "2", "3")]),
        ("event", [("terms.ratio.receive", "2", "3")]),
    ]
    assert read_again(book, SOUND, notice(terms=ratio(3, 1))) == preview
    assert [it.terms.ratio.receive for it in list_events(book.path)] == [3]


def test_the_same_rules_change_nothing(book):
    store(book, DOUBTFUL, notice("CA1", "euronext"), File("torn.pdf", b"%PDF"))
    desk.correct(book, DOUBTFUL.sha256, "ratio", "2 per 1", "ada", "page 2")
    before = list(list_notices(book.path)), list(list_events(book.path))
    result = read_again(book, None, None)
    assert (result.files, result.alterations, result.failures) == (3, [], [])
    assert (list(list_notices(book.path)), list(list_events(book.path))) == before


def test_an_event_that_falls_in_two_is_shown(book):
    other = notice("CA1", "euronext", "2024-05-03")
    store(book, SOUND, other)
    result = read_again(book, other, notice("CA1", "euronext", "2024-05-03", company="Cedro", isin=None))
    assert sorted(it.change for it in result.alterations if it.kind == "event") == ["added", "changed"]


def test_a_correction_survives_and_stays_with_its_own_event(book):
    store(book, DOUBTFUL)
    desk.correct(book, DOUBTFUL.sha256, "ratio", "5 per 1", "ada", "page 2")
    read_again(book, DOUBTFUL, notice(events=[event(company="Cedro", isin=None), event(terms=ratio(4, 1))]))
    assert [it.terms.ratio.receive for it in current(book, DOUBTFUL).events] == [2, 5]


def test_a_correction_that_no_longer_fits_goes_back_to_a_person(book):
    store(book, DOUBTFUL)
    desk.correct(book, DOUBTFUL.sha256, "ratio", "5 per 1", "ada", "page 2")
    read_again(book, DOUBTFUL, notice(events=[]))
    assert codes(current(book, DOUBTFUL)) == {"correction_lost"}


def test_an_approval_holds_only_for_the_values_that_were_seen(book):
    store(book, DOUBTFUL)
    desk.approve(book, DOUBTFUL.sha256, "ada", "checked")
    read_again(book, DOUBTFUL, notice(findings=[DOUBT | {"message": "reworded"}]))
    assert current(book, DOUBTFUL).status == "ok"
    read_again(book, DOUBTFUL, notice(findings=[DOUBT], terms=ratio(3, 1)))
    assert current(book, DOUBTFUL).status == "review"


def test_a_file_that_can_no_longer_be_read_keeps_its_reading(book):
    store(book, SOUND)
    result = read_again(book, SOUND, File(SOUND.name, b""))
    assert (result.failures, result.alterations) == ([f"{SOUND.name}: the file is damaged"], [])
    assert current(book, SOUND).status == "ok"


def test_a_file_that_has_become_readable_gets_its_event(book):
    scan = File("scan.pdf", b"%PDF")
    store(book, scan)
    read_again(book, scan, SOUND)
    assert [it.notices for it in list_events(book.path)] == [[scan.sha256]]
