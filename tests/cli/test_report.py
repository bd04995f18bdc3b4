import json
import re
import shutil
from email.message import EmailMessage
from pathlib import Path

import pytest
from typer.testing import CliRunner

from extractor.cli import app
from tests.render.samples import EVENT

EXAMPLE = Path(__file__).parents[2] / "examples" / "notice.txt"
SERIES = "kind,code,strike,lot\ncall,VBP,4.00,500\n"


def run(*arguments, **options):
    return CliRunner().invoke(app, arguments, catch_exceptions=False, **options)


def report(*arguments, **options):
    """The exit status and the page."""
    status = run("report", *arguments, "-o", "page.html", **options).exit_code
    return status, Path("page.html").read_text("utf-8")


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(EXAMPLE, "notice.txt")
    Path("series.csv").write_text(SERIES)
    for name, status in (("typed.json", "ok"), ("doubted.json", "review")):
        Path(name).write_text(json.dumps({"venue": "borsa_italiana", "status": status, "events": [EVENT]}))


def test_the_page_marks_the_notice_and_refers_to_nothing_outside():
    status, page = report("notice.txt")
    assert status == 0
    assert "<mark " in page
    assert re.findall(r'(?:src|href)="(?!data:|#)', page) == []


def test_json_gives_a_page_that_says_why_the_notice_is_not_on_it():
    status, page = report("typed.json")
    assert status == 0
    assert "The notice itself is not shown" in page


@pytest.mark.parametrize(
    ("arguments", "status", "shown"),
    [
        # (8 * 4 + 3 * 1.25) / (11 * 4) = 0.8125
        (["typed.json", "--cum-price", "4,00"], 0, "<b>3.2500</b>"),
        (["typed.json"], 1, "give --cum-price"),
        (["doubted.json", "--cum-price", "4"], 3, "Not adjusted"),
        (["doubted.json", "--cum-price", "4", "--force"], 3, "<b>3.2500</b>"),
    ],
)
def test_series_before_and_after(arguments, status, shown):
    actual, page = report(*arguments, "--series", "series.csv")
    assert actual == status
    assert shown in page
    assert ("Not adjusted" in page) != ("3.2500" in page)
    assert ("Still needed" in page) != ("0.812500" in page)


def test_an_unreadable_file_gives_a_page_with_the_cause():
    Path("empty.pdf").touch()
    status, page = report("empty.pdf")
    assert status == 1
    assert "the file is empty" in page


def test_each_notice_of_a_mail_can_be_shown():
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"] = "a@example.org", "b@example.org", "Notices"
    mail.set_content("See attached.")
    for name in ("first", "second"):
        mail.add_attachment(f"{EXAMPLE.read_text('utf-8')}\n\nThe {name} copy.", filename=f"{name}.txt")
    Path("mail.eml").write_bytes(bytes(mail))
    page = report("mail.eml", "--part", "2")[1]
    assert "notice 2 of 2" in page
    assert "The second copy." in page
    assert run("report", "mail.eml", "--part", "3", "-o", "page.html").exit_code == 2


def test_the_book_and_its_stored_notices_have_pages():
    Path("inbox").mkdir()
    shutil.copy(EXAMPLE, "inbox/stored.txt")
    run("watch", "inbox", "--db", "book.db", "--once")
    event = json.loads(run("events", "--db", "book.db", "--json").stdout)
    assert event["id"] in report("--db", "book.db", "--from", event["ex_date"])[1]
    assert "<mark " in report(event["notices"][0][:8], "--db", "book.db")[1]
    assert "Valbruna" in report("typed.json", env={"CIRCULARS_DB": "book.db"})[1]


@pytest.mark.parametrize(
    "arguments",
    [
        ["-o", "page.html"],
        [".", "-o", "page.html"],
        ["notice.txt", "-o", "notice.txt"],
        ["notice.txt", "-o", "page.html", "--factor", "2"],
    ],
)
def test_wrong_usage_writes_nothing(arguments):
    assert run("report", *arguments).exit_code == 2
    assert not Path("page.html").exists()
    assert Path("notice.txt").read_bytes() == EXAMPLE.read_bytes()
