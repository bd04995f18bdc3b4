from email.message import EmailMessage

import pytest

from extractor.model import UnreadableError
from extractor.read import read_documents, source_of
from tests.read.pdfs import Drawing

NOTICE = (
    "Società Halden AG will pay a special dividend of EUR 1.50 a share. The ex date is 3 May 2021, "
    "and the contract size of 100 will be adjusted."
)


def mail(body, **settings):
    message = EmailMessage()
    message["From"], message["Subject"] = "desk@example.com", "Notice"
    message.set_content(body, **settings)
    return message


def read(message):
    return read_documents(message.as_bytes(), "mail.eml")


@pytest.mark.parametrize("settings", [{"cte": "quoted-printable"}, {"cte": "base64"}, {"charset": "iso-8859-1"}])
def test_the_body_is_the_notice(settings):
    assert [document.text for document in read(mail(NOTICE, **settings))] == [NOTICE]


def test_of_alternative_bodies_the_one_with_tables_is_read():
    message = mail("Lot 100")
    message.add_alternative("<table><tr><td>Lot</td><td>100</td></tr></table>", subtype="html")
    assert [document.text for document in read(message)] == ["Lot\t100"]


def test_attachments_are_read_as_if_they_had_come_alone():
    pdf = Drawing().lines(60, 100, "Ex date 3 May 2021").pdf()
    message = mail("Please see attached.")
    message.add_attachment(pdf, "application", "octet-stream", filename="first.dat")
    message.add_attachment(b"\x89PNG", "image", "png", filename="logo.png")
    message.add_attachment(NOTICE, filename="second.txt")
    first, second = read(message)
    assert (first.source, first.text) == (source_of(pdf, "mail.eml#first.dat"), "Ex date 3 May 2021")
    assert second.text == NOTICE


def test_a_damaged_attachment_costs_only_itself():
    message = mail(NOTICE)
    message.add_attachment(b"%PDF-1.4 cut", "application", "pdf", filename="cut.pdf")
    body, attachment = read(message)
    assert body.text == NOTICE
    assert attachment.findings[0].message == "mail.eml#cut.pdf: the PDF is damaged or incomplete"


def test_a_forwarded_mail_is_opened():
    message = mail("For your attention.")
    message.add_attachment(mail(NOTICE))
    assert [document.text for document in read(message)] == [NOTICE]


def test_a_reply_that_quotes_the_notice_reads_like_the_notice():
    quoted = "".join(f"> {line}\n" for line in NOTICE.split(", "))
    assert read(mail(quoted))[0].text == NOTICE.replace(", ", "\n")


def test_a_notice_that_opens_with_labels_is_no_mail():
    text = "Date: 1 May 2021\nFrom: Market Supervision\nSubject: Halden AG\n\nSplit"
    assert read_documents(text.encode(), "")[0].text == text


def test_an_empty_mail_says_so():
    with pytest.raises(UnreadableError, match="no text and no attachment"):
        read(mail(""))
