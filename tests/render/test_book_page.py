from datetime import date

from playwright.sync_api import expect

from extractor.book import review_queue, upcoming_events
from extractor.book.book import open_book
from extractor.render.book_page import book_page
from tests.book.samples import DOUBT, OTHER_ISIN, RIGHTS, notice, store


def page_of(path, *files):
    with open_book(path, create=True) as book:
        store(book, *files)
    start = date(2024, 5, 15)
    return book_page(path.name, upcoming_events(path, 14, start), review_queue(path), start, 14)


def test_the_queue_and_the_coming_ex_dates(visit, tmp_path):
    files = [
        notice("1/24", company="<b>Moli</b> Nord", isin=OTHER_ISIN, ex_date="2024-05-27", findings=[DOUBT]),
        notice("2/24", type="rights_issue", terms=RIGHTS),
        notice("3/24", company="Later", isin=None, ex_date="2024-09-02"),
    ]
    page = visit(page_of(tmp_path / "book.db", *files))
    queue, events = page.locator("section.card:visible"), page.locator("tbody tr:visible")
    expect(queue).to_contain_text(["<b>Moli</b> Nord"])
    expect(queue).to_contain_text("which way?")
    expect(events.locator("td time")).to_have_text(["Mon 20 May 2024", "Mon 27 May 2024"])
    expect(events.first).to_contain_text("--cum-price")
    page.fill("#filter", "tessitura")
    expect(events).to_have_count(1)
    expect(queue).to_have_count(0)


def test_an_empty_book_says_so(visit, tmp_path):
    page = visit(page_of(tmp_path / "book.db"))
    expect(page.locator("main")).to_contain_text("Nothing waits for a person")
    expect(page.locator("main")).to_contain_text("Nothing goes ex")
