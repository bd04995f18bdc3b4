"""One text, saved as people save it."""

import html
import textwrap
import unicodedata
from email.message import EmailMessage
from functools import partial


def wrapped(text, width):
    lines = (textwrap.fill(line, width, break_long_words=False, expand_tabs=False) for line in text.split("\n"))
    return "\n".join(lines).encode()


def web_page(text):
    body = "".join(f"<p>{html.escape(part).replace(chr(10), '<br>')}</p>\n" for part in text.split("\n\n"))
    menu = '<nav><a href="/">Stock split 3:1</a> <a href="/d">Special dividends</a></nav>'
    footer = "<footer>Prices as of 9 June 2024</footer>"
    return f"<!doctype html><html><head><title>Site</title></head><body>{menu}{body}{footer}</body></html>".encode()


def mail(text, attached):
    message = EmailMessage()
    message["From"], message["Subject"] = "desk@example.com", "Fwd: notice"
    message.set_content("See attached." if attached else text, cte="quoted-printable")
    if attached:
        message.add_attachment(text.encode(), "application", "octet-stream", filename="notice")
    return message.as_bytes()


FORMS = {
    "mark and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16 and CR": lambda text: text.replace("\n", "\r").encode("utf-16"),
    "Windows-1252": lambda text: text.encode("cp1252", "ignore"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "soft hyphens": lambda text: text.replace("ti", "\xadti").encode(),
    **{f"wrapped at {width}": partial(wrapped, width=width) for width in (20, 45, 72)},
    "one line": lambda text: " ".join(text.split()).encode(),
    "web page": web_page,
    "mail body": partial(mail, attached=False),
    "mail attachment": partial(mail, attached=True),
}
