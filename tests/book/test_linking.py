import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extractor.book import desk, linking, list_events, relinking
from extractor.book.book import open_book
from extractor.book.intake import add
from tests.book.samples import DOUBT, ISIN, OTHER_ISIN, RIGHTS, cash, codes, copy_of, event, notice, parse, ratio, store

FIRST = notice()
DIVIDEND = {"type": "special_dividend", "terms": cash("1.20")}
OFFER = {"type": "takeover", "method": None, "ex_date": None, "terms": cash("30")}
NAMELESS = {"company": None, "isin": None}

ONE_EVENT = {
    "text and PDF": [FIRST, copy_of(FIRST)],
    "twins without an ISIN": [notice("510", "borsa_italiana", isin=None), notice("511", "borsa_italiana", isin=None)],
    "another venue, by ISIN alone": [FIRST, notice("CA1", "euronext", company="Alba")],
    "another venue, by name without its legal form": [
        FIRST,
        notice("510", "borsa_italiana", isin=None, company="TESSITURA ALBA"),
    ],
    "a part of the name, with the same terms": [FIRST, notice("510", "borsa_italiana", isin=None, company="Alba")],
    "a first notice with no date yet": [
        notice(ex_date=None, issued="2024-01-10"),
        notice("150/24", issued="2024-05-17"),
    ],
    "a result that only cites": [FIRST, notice("150/24", issued="2024-05-17", cites=["101/24"], terms={}, **NAMELESS)],
    "a number cited in another spelling": [
        notice("070/24"),
        notice("150/24", issued="2024-05-17", cites=["70 / 24"], **NAMELESS),
    ],
    "a postponement": [FIRST, notice("150/24", issued="2024-05-10", ex_date="2024-07-01")],
    "a cancellation without date or terms": [
        FIRST,
        notice("150/24", issued="2024-05-10", ex_date=None, terms={}, cancelled=True),
    ],
    "a notice under review": [FIRST, notice("CA1", "euronext", findings=[DOUBT])],
    "a doubted ISIN": [
        FIRST,
        notice("CA1", "euronext", isin=OTHER_ISIN, findings=[DOUBT | {"field": "events.0.isin"}]),
    ],
    "venues that name the type differently": [
        notice(**DIVIDEND),
        notice("CA1", "euronext", type="capital_repayment", terms=cash("1.2")),
    ],
    "a raised offer": [notice(**OFFER), notice("190/24", issued="2024-08-01", **OFFER | {"terms": cash("34")})],
    "one venue going by the new ISIN": [notice(new_isin=OTHER_ISIN), notice("CA1", "euronext", isin=OTHER_ISIN)],
}
TWO_EVENTS = {
    "two types on one day": [FIRST, notice("102/24", **DIVIDEND)],
    "the same dividend a year later": [
        notice(**DIVIDEND),
        notice("101/25", issued="2025-05-02", ex_date="2025-05-19", **DIVIDEND),
    ],
    "equal instalments announced together": [
        notice(**DIVIDEND),
        notice("102/24", issued="2024-05-03", ex_date="2024-11-18", **DIVIDEND),
    ],
    "two classes of share": [FIRST, notice("102/24", isin=OTHER_ISIN)],
    "a parent and its subsidiary": [
        notice(**DIVIDEND),
        notice("102/24", company="Tessitura Alba Energia", isin=None, type="special_dividend", terms=cash("0.3")),
    ],
    "a number used again the next year": [
        notice("510", "borsa_italiana"),
        notice("510", "borsa_italiana", "2025-05-02", ex_date="2025-05-19"),
    ],
    "a notice that cites last year's event": [
        FIRST,
        notice("101/25", issued="2025-05-02", ex_date="2025-05-19", cites=["101/24"]),
    ],
    "a cited notice on another company": [
        FIRST,
        notice("102/24", cites=["101/24"], company="Officine Bruma", isin=OTHER_ISIN),
    ],
    "two events of one notice": [notice(events=[event(), event(terms=ratio(3, 1))])],
    "a new offer after a lapsed one": [notice(cancelled=True, **OFFER), notice("190/24", issued="2024-09-01", **OFFER)],
    "two notices that name no company": [notice(**NAMELESS), notice("102/24", **NAMELESS)],
}


@pytest.mark.parametrize("files", ONE_EVENT.values(), ids=ONE_EVENT)
def test_joins(files, events_from):
    [found] = events_from(*files)
    assert sorted(found.notices) == sorted(file.sha256 for file in files)


@pytest.mark.parametrize("files", TWO_EVENTS.values(), ids=TWO_EVENTS)
def test_keeps_apart(files, events_from):
    assert len(events_from(*files)) == 2


def test_a_notice_that_fits_two_events_joins_neither_and_says_so(events_from):
    events = events_from(FIRST, notice("102/24", isin=OTHER_ISIN), notice("510", "borsa_italiana", isin=None))
    assert [len(it.notices) for it in events] == [1, 1, 1]
    assert all("possible_duplicate" in codes(it, "warning") for it in events)


def test_a_cancellation_that_fits_two_events_holds_both_up(events_from):
    cancellation = notice("150/24", issued="2024-05-10", isin=None, ex_date=None, terms={}, cancelled=True)
    events = events_from(FIRST, notice("102/24", isin=OTHER_ISIN), cancellation)
    assert [codes(it) for it in events if it.ex_date] == [{"unplaced_notice"}] * 2


def test_a_late_notice_bridges_two_records(events_from):
    by_name, by_isin = notice("510", "borsa_italiana", isin=None), notice("CA1", "euronext", company=None)
    assert len(events_from(by_name, by_isin)) == 2
    assert len(events_from(by_name, by_isin, FIRST)) == 1


def test_each_event_of_a_notice_finds_its_own_follow_up(events_from):
    both = notice(events=[event(), event(type="rights_issue", terms=RIGHTS)])
    follow_up = notice("150/24", issued="2024-05-17", cites=["101/24"], type="rights_issue", terms={})
    assert {it.type: len(it.notices) for it in events_from(both, follow_up)} == {"split": 1, "rights_issue": 2}


def test_the_notices_of_a_crowded_event_are_not_compared_in_pairs(book, monkeypatch):
    compared = []
    monkeypatch.setattr(linking, "tie", lambda *pair, tie=linking.tie: compared.append(pair) or tie(*pair))
    add(book, parse(notice(f"{number}/24") for number in range(200)))
    [found] = list_events(book.path)
    assert len(found.notices) == 200
    assert len(compared) < 200


def test_a_number_that_a_crowd_shares_stops_counting_and_no_notice_is_lost_for_it(book, monkeypatch):
    monkeypatch.setattr(relinking, "_CROWD", 3)
    files = [FIRST, notice(**NAMELESS), notice(company="Cedro", isin=None), notice("CA1", "euronext")]
    store(book, *files)
    assert sorted(len(it.notices) for it in list_events(book.path)) == [1, 1, 2]


def test_notices_on_other_companies_are_not_even_compared(book, monkeypatch):
    store(book, *(notice(f"{number}/24", company=f"Banca {number}", isin=None, cites=["900"]) for number in range(5)))
    monkeypatch.setattr(relinking, "tie", lambda *pair: pytest.fail("compared"))
    store(book, notice("9/24", company="Banca 9", isin=None, cites=["900"]))
    assert len(list(list_events(book.path))) == 6


NOTICES = st.builds(
    notice,
    number=st.sampled_from(["1", "2", "3", None]),
    venue=st.sampled_from(["eurex", "euronext", None]),
    issued=st.sampled_from(["2024-05-02", "2024-05-10", "2025-05-02", None]),
    cites=st.lists(st.sampled_from(["1", "2", "3"]), max_size=1),
    findings=st.sampled_from([(), (), [DOUBT]]),
    type=st.sampled_from(["split", "split", "takeover", "other"]),
    company=st.sampled_from(["Tessitura Alba", "Alba", None]),
    isin=st.sampled_from([ISIN, OTHER_ISIN, None]),
    ex_date=st.sampled_from(["2024-05-20", "2024-05-21", "2025-05-19", None]),
    cancelled=st.sampled_from([False, False, True]),
    terms=st.sampled_from([{}, ratio(2, 1), ratio(3, 1)]),
)


@settings(max_examples=40)
@given(st.lists(NOTICES, min_size=4, max_size=9, unique_by=lambda file: file.sha256), st.randoms())
def test_the_events_depend_on_the_notices_alone_not_on_order_batches_or_rejected_ones(tmp_path_factory, files, random):
    folder = tmp_path_factory.mktemp("books")
    with open_book(folder / "a.db", create=True) as at_once, open_book(folder / "b.db", create=True) as by_steps:
        by_steps.db.execute("PRAGMA synchronous = OFF")
        add(at_once, parse(files[1:]))
        shuffled = random.sample(files, len(files))
        store(by_steps, *shuffled[:-3])
        add(by_steps, parse(shuffled[-3:]))
        desk.reject(by_steps, files[0].sha256, "ada", "not ours")
    events = list(list_events(folder / "a.db"))
    assert list(list_events(folder / "b.db")) == events
    assert sorted(it for found in events for it in found.notices) == sorted(file.sha256 for file in files[1:])
