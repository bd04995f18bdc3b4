from email.message import EmailMessage

import pytest

from extractor.book import BookError, desk
from extractor.book.cases import export_case
from extractor.book.intake import File, add
from extractor.validate.labels import load_corpus
from tests.book.samples import DOUBT, notice, read, store

FILE = notice(findings=[DOUBT], contracts=[{"code": "ALB", "kind": "option"}])


def exported(book, folder):
    export_case(book, FILE.sha256, folder)
    [(path, label)] = load_corpus(folder).labelled
    assert path.read_bytes() == FILE.data
    return label


def test_a_corrected_notice_is_labelled_with_the_corrected_fields_alone(book, tmp_path):
    store(book, FILE)
    desk.correct(book, FILE.sha256, "ratio.receive", "3", "ada", "page 2")
    desk.correct(book, FILE.sha256, "number", "110/24", "ada", "the cover")
    assert exported(book, tmp_path / "corpus") == {
        "number": "110/24",
        "events": [{"terms": {"ratio": {"receive": 3, "per": 1}}}],
    }


def test_an_approved_notice_is_labelled_whole(book, tmp_path):
    store(book, FILE)
    desk.approve(book, FILE.sha256, "ada", "checked")
    label = exported(book, tmp_path / "corpus")
    assert (label["venue"], label["events"][0]["contracts"][0]["code"]) == ("eurex", "ALB")
    with pytest.raises(BookError, match="already there"):
        export_case(book, FILE.sha256, tmp_path / "corpus")


def test_the_parsers_own_word_makes_no_label(book, tmp_path):
    store(book, FILE)
    with pytest.raises(BookError, match="nobody has approved or corrected"):
        export_case(book, FILE.sha256, tmp_path)


def test_an_attachment_is_exported_without_its_mail(book, tmp_path):
    mail = EmailMessage()
    mail.set_content("Dear member")
    mail.add_attachment(FILE.data, "application", "octet-stream", filename="../../notice.txt")
    add(book, [(File("mail.eml", mail.as_bytes()), read(FILE))])
    desk.approve(book, FILE.sha256, "ada", "checked")
    assert exported(book, tmp_path / "corpus")["number"] == "101/24"
