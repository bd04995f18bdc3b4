from datetime import date

import pytest

from extractor.book import BookError, Filter, get_event, list_events, list_notices, notice_for_event, upcoming_events
from tests.book.samples import DOUBT, ISIN, OTHER_ISIN, RIGHTS, notice, store

EUREX = notice(type="rights_issue", terms=RIGHTS)
BORSA = notice("510", "borsa_italiana", "2024-05-03", type="rights_issue", isin=None, terms={})
BRUMA = notice("CA1", "euronext", company="Officine Brùma", isin=OTHER_ISIN, ex_date="2024-06-10", findings=[DOUBT])
UNDATED = notice("CA2", "euronext", company="Cedro", isin=None, ex_date=None)


@pytest.fixture
def db(book):
    store(book, UNDATED, BRUMA, EUREX, BORSA)
    return book.path


@pytest.mark.parametrize(
    ("wanted", "files"),
    [
        (Filter(), [EUREX, BRUMA, UNDATED]),
        (Filter(company="bruma"), [BRUMA]),
        (Filter(company="%' OR 1=1 --"), []),
        (Filter(isin=ISIN.lower()), [EUREX]),
        (Filter(venue="Borsa Italiana"), [EUREX]),
        (Filter(status="review"), [BRUMA]),
        (Filter(status="ok"), [EUREX, UNDATED]),
        (Filter(status="waiting", venue="euronext"), [UNDATED]),
        (Filter(ex_from=date(2024, 6, 10)), [BRUMA]),
        (Filter(ex_to=date(2024, 5, 20)), [EUREX]),
    ],
)
def test_events_are_filtered_and_listed_by_ex_date(db, wanted, files):
    assert [it.id for it in list_events(db, wanted)] == [file.sha256[:12] for file in files]


@pytest.mark.parametrize(
    ("wanted", "files"),
    [
        (Filter(isin=ISIN), [EUREX, BORSA]),
        (Filter(venue="euronext", status="ok"), [UNDATED]),
        (Filter(company="alba", venue="eurex"), [EUREX]),
        (Filter(ex_from=date(2024, 6, 1), ex_to=date(2024, 6, 30)), [BRUMA]),
    ],
)
def test_notices_are_filtered_by_what_they_or_their_event_say(db, wanted, files):
    assert [it.source.sha256 for it in list_notices(db, wanted)] == [file.sha256 for file in files]


def test_upcoming_events_say_what_they_need(db):
    assert [it.needs for it in upcoming_events(db, 7, date(2024, 5, 13))] == [["cum_price"]]
    assert upcoming_events(db, 6, date(2024, 5, 13)) == []


def test_an_event_answers_to_the_id_of_any_of_its_notices(db):
    assert get_event(db, BORSA.sha256[:12]).id == get_event(db, EUREX.sha256[:6]).id == EUREX.sha256[:12]
    with pytest.raises(BookError, match="no event 00000"):
        get_event(db, "00000")


def test_the_notice_for_an_event_names_each_borrowed_term(db):
    merged = notice_for_event(db, EUREX.sha256, "borsa_italiana")
    assert (merged.venue, merged.number, merged.events[0].terms.ratio.per) == ("borsa_italiana", "510", 4)
    assert merged.evidence["events.0.terms.ratio"][0].derived == "borrowed from eurex notice 101/24"
    assert "terms.ratio 3 per 4 is borrowed from eurex notice 101/24" in [it.message for it in merged.findings]


def test_the_venue_is_never_guessed(db):
    assert notice_for_event(db, BRUMA.sha256).status == "review"
    with pytest.raises(BookError, match="give --venue borsa_italiana or eurex"):
        notice_for_event(db, EUREX.sha256)
    with pytest.raises(BookError, match="no notice from ice"):
        notice_for_event(db, EUREX.sha256, "ice")
