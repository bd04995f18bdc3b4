from decimal import Decimal
from email.message import EmailMessage
from pathlib import Path

import pytest

import extractor

EXAMPLES = Path(__file__).parent.parent / "examples"
NOTICE = EXAMPLES / "notice.txt"


def test_a_path_and_its_bytes_give_the_same_event():
    assert extractor.parse(str(NOTICE)).events == extractor.parse(NOTICE.read_bytes()).events != []


def test_a_missing_file_is_an_unreadable_notice(tmp_path):
    notice = extractor.parse(tmp_path / "gone.txt")
    assert (notice.status, "gone.txt" in notice.findings[0].message) == ("unreadable", True)


def test_a_mail_with_two_notices_is_not_cut_to_one():
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"] = "desk@example.com", "book@example.com", "Two notices"
    mail.set_content("See attached.")
    for number in ("214/24", "215/24"):
        mail.add_attachment(NOTICE.read_text().replace("214/24", number), filename=f"{number[:3]}.txt")
    assert [notice.number for notice in extractor.parse_all(mail.as_bytes())] == ["214/24", "215/24"]
    with pytest.raises(extractor.CircularsError, match="parse_all"):
        extractor.parse(mail.as_bytes())


def test_adjust_takes_a_parsed_notice():
    call = extractor.adjust(extractor.parse(NOTICE), EXAMPLES / "series.csv", cum_price="8.40")[0]
    assert (call.new_strike, call.new_lot) == (Decimal("7.46"), Decimal("107.2340"))
