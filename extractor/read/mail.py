"""The parts of a mail that may hold a notice."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from extractor.model import UnreadableError

if TYPE_CHECKING:
    from email.message import Message

_HEADERS = re.compile(rb"(?:\xef\xbb\xbf)?\s*+((?:From [^\n]*+\n)?(?:[!-9;-~]++:[^\n]*+\n(?:[ \t][^\n]*+\n)*+)++)")
_HEADER_NAME = re.compile(rb"(?m)^([!-9;-~]+):")
_MAIL_ONLY_HEADERS = {b"mime-version", b"message-id", b"received", b"return-path", b"content-type"}
_NO_NOTICE = re.compile(r"(?:image|audio|video)/|text/(?:calendar|x-vcard|vcard)|application/(?:x-)?p(?:kcs7|gp)-sig")
_MAX_PARTS = 200


@dataclass(frozen=True)
class Part:
    data: bytes
    # None for a body.
    file_name: str | None
    charset: str | None
    is_html: bool


def is_mail(data: bytes) -> bool:
    """A notice may open with "Date:" and "Subject:" too, so a mail needs an address or a transport header."""
    block = _HEADERS.match(data[:200_000])
    if not block:
        return False
    names = {name.lower() for name in _HEADER_NAME.findall(block[1])}
    addressed = {b"from", b"subject"} <= names and b"@" in block[1] and data[block.end() :][:1] in b"\r\n"
    return addressed or bool(names & _MAIL_ONLY_HEADERS)


def mail_parts(data: bytes) -> list[Part]:
    from email import message_from_bytes

    try:
        parts = list(_parts(message_from_bytes(data.removeprefix(b"\xef\xbb\xbf").lstrip())))
    except RecursionError:
        raise UnreadableError("damaged_file", "the mail is nested too deeply") from None
    if len(parts) > _MAX_PARTS:
        raise UnreadableError("too_large", f"the mail has more than {_MAX_PARTS} parts")
    return parts


def _parts(message: "Message") -> Iterator[Part]:
    content_type = message.get_content_type()
    if message.is_multipart():
        branches = [list(_parts(child)) for child in message.get_payload()]  # type: ignore[arg-type]
        if content_type == "multipart/alternative":
            # The last alternative is the richest: it keeps the tables.
            branches = [branch for branch in branches if branch][-1:]
        for branch in branches:
            yield from branch
    elif not _NO_NOTICE.match(content_type):
        data = message.get_payload(decode=True)
        is_body = content_type.startswith("text/") and message.get_content_disposition() != "attachment"
        name = _file_name(message) or (None if is_body else "attachment")
        if isinstance(data, bytes) and data.strip():
            yield Part(data, name, message.get_content_charset(), content_type == "text/html")


def _file_name(message: "Message") -> str:
    from email.errors import HeaderParseError
    from email.header import decode_header, make_header

    name = message.get_filename() or ""
    try:
        return " ".join(str(make_header(decode_header(name))).split())
    except (HeaderParseError, LookupError, ValueError):
        return " ".join(name.split())
