import pytest

from extractor.book import BookError, desk, get_notice, list_events, list_reviews, review_queue
from extractor.book.intake import File
from extractor.model import CircularsError
from tests.book.samples import DOUBT, codes, event, notice, ratio, store

SOUND, DOUBTFUL = notice(), notice(findings=[DOUBT])


def states(book):
    return [it.state for it in list_events(book.path)]


def test_approval_releases_the_event_and_records_who_when_and_why(book):
    store(book, DOUBTFUL)
    assert [(it.kind, it.findings[0].message) for it in review_queue(book.path)] == [("notice", "which way?")]
    desk.approve(book, DOUBTFUL.name, "ada", "checked with the issuer")
    assert (review_queue(book.path), states(book)) == ([], ["ready"])
    [review] = list_reviews(book.path)
    assert (review.action, review.id, review.who, review.why) == (
        "approve",
        DOUBTFUL.sha256[:12],
        "ada",
        "checked with the issuer",
    )
    assert review.when.tzinfo is not None


def test_a_correction_settles_the_doubt_on_its_field_and_no_other(book):
    file = notice(findings=[DOUBT, DOUBT | {"code": "date_open", "field": "events.0.ex_date"}])
    store(book, file)
    desk.correct(book, file.sha256, "ratio", "3 per 1", "ada", "page 2")
    corrected = get_notice(book.path, file.sha256).notice
    assert (corrected.events[0].terms.ratio.receive, codes(corrected)) == (3, {"date_open"})
    assert corrected.evidence["events.0.terms.ratio"][0].derived.startswith("corrected by ada on ")


def test_a_correction_is_checked_like_any_value(book):
    store(book, SOUND)
    desk.correct(book, SOUND.sha256, "isin", "IT0009990019", "ada", "a slip of the hand")
    assert states(book) == ["review"]
    desk.correct(book, SOUND.sha256, "isin", "IT0009990018", "ada", "as it was")
    assert states(book) == ["ready"]


def test_a_correction_can_join_a_notice_to_its_event(book):
    misread = notice("510", "borsa_italiana", isin=None, company="Avviso")
    store(book, SOUND, misread)
    assert len(states(book)) == 2
    desk.correct(book, misread.sha256, "company", "Tessitura Alba", "ada", "the cover was misread")
    assert len(states(book)) == 1


@pytest.mark.parametrize(
    ("field", "typed", "stored"),
    [
        ("cash", "eur 2,15", '{"amount":"2.15","currency":"EUR"}'),
        ("terms.cash", "85 GBp", '{"amount":"85","currency":"GBX"}'),
        ("events.0.terms.ratio.per", "1.50", '"per":"1.50"'),
        ("ex_date", "2024-05-21", '"ex_date":"2024-05-21"'),
        ("isin", "null", '"isin":null'),
        ("cancelled", "yes", '"cancelled":true'),
        ("number", "0070", '"number":"0070"'),
        ("contracts.0", '{"code": "ALB", "lot": 100.10}', '"lot":"100.10"'),
    ],
)
def test_values_are_typed_as_a_clerk_writes_them(book, field, typed, stored):
    store(book, SOUND)
    desk.correct(book, SOUND.sha256, field, typed, "ada", "page 2")
    assert stored in get_notice(book.path, SOUND.sha256).notice.to_json()


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        ("ratio", "2:1", "as in '11 per 12'"),
        ("ratio", "0 per 1", "greater than 0"),
        ("cash", "EUR 1,500", "can be read in two ways"),
        ("cash", "2.15", "the currency and the amount"),
        ("ex_date", "05/06/2024", "ex_date"),
        ("ex_date", "0", "ex_date"),
        ("venue", "eurx", "no such venue"),
        ("status", "ok", "no such field"),
        ("terms.ration", "2", "terms.ration"),
        ("events.5.isin", "null", "no such field"),
        ("formulas.0", '{"target": "factor", "expression": "cum / 2"}', "unknown name cum"),
    ],
)
def test_a_bad_correction_is_refused_and_leaves_no_trace(book, field, typed, message):
    store(book, SOUND)
    with pytest.raises(CircularsError, match=message):
        desk.correct(book, SOUND.sha256, field, typed, "ada", "page 2")
    assert list_reviews(book.path) == []


def test_of_several_events_the_one_meant_must_be_named(book):
    file = notice(events=[event(), event(company="Cedro", isin=None)])
    store(book, file)
    with pytest.raises(BookError, match=r"say which, as in events\.0\.terms\.ratio"):
        desk.correct(book, file.sha256, "ratio", "3 per 1", "ada", "page 2")


def test_a_rejected_notice_counts_for_no_event_until_it_is_approved(book):
    wrong = notice("120/24", issued="2024-05-10", terms=ratio(3, 1))
    store(book, SOUND, wrong)
    desk.reject(book, wrong.sha256, "ada", "a draft sent by mistake")
    assert [(it.notices, it.terms.ratio.receive) for it in list_events(book.path)] == [([SOUND.sha256], 2)]
    assert review_queue(book.path) == []
    desk.approve(book, wrong.sha256, "ben", "it was final after all")
    assert [it.terms.ratio.receive for it in list_events(book.path)] == [3]


def test_an_unreadable_file_waits_until_it_is_rejected(book):
    store(book, File("torn.pdf", b"%PDF"))
    assert [it.name for it in review_queue(book.path)] == ["torn.pdf"]
    with pytest.raises(BookError, match="nothing to approve"):
        desk.approve(book, "torn.pdf", "ada", "fine")
    desk.reject(book, "torn.pdf", "ada", "sent again")
    assert review_queue(book.path) == []


def test_an_approved_dispute_stays_approved_but_a_new_one_is_not(book):
    store(book, SOUND, notice("CA1", "euronext", ex_date="2024-05-21"))
    [item] = review_queue(book.path)
    desk.approve_event(book, item.id, "ada", "a holiday in Paris")
    assert (item.kind, states(book)) == ("event", ["ready"])
    store(book, notice("100/24", issued="2024-05-01"))
    assert states(book) == ["ready"]
    store(book, notice("CA2", "euronext", "2024-05-10", ex_date="2024-05-21", terms=ratio(3, 1)))
    assert states(book) == ["review"]


def test_approval_cannot_choose_between_two_values_of_one_venue(book):
    store(book, SOUND, notice("102/24", terms=ratio(3, 1)))
    with pytest.raises(BookError, match="correct or reject the one that is wrong"):
        desk.approve_event(book, SOUND.sha256, "ada", "fine")


def test_a_decision_needs_a_reason(book):
    store(book, SOUND)
    with pytest.raises(BookError, match="needs a name and a reason"):
        desk.reject(book, SOUND.sha256, "ada", " ")
