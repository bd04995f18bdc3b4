"""Bytes to text, in the encodings that notices are saved in."""

import codecs
import re

from extractor.model import UnreadableError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"<meta[^<>]{0,200}charset=[\"']?([\w-]{1,30})", re.IGNORECASE)
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_SAMPLE = 20_000
# The five bytes that Windows-1252 leaves undefined pass through, as they do in a browser.
_WINDOWS_1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
_MULTIBYTE = re.compile("[^\x00-\x7f\udc80-\udcff]")
_WESTERN = re.compile("[àáâãäçèéêëìíîïñòóôõöùúûüßÀÄÇÈÉÖÜ€£§°º«»‘’“”„–—•×÷·©®\xa0\xad]")


def decode(data: bytes, declared: str | None = None) -> str:
    """The text without its byte-order mark. Line ends stay as they are, so that offsets count in the file."""
    text = _decode(data, declared)
    sample = text[:_SAMPLE].rstrip("\x00")
    if len(_CONTROL.findall(sample)) > len(sample) / 50:
        raise UnreadableError("unsupported_format", "not a text, web page, mail or PDF")
    return text


def _decode(data: bytes, declared: str | None) -> str:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding := marked or _unmarked_utf16(data[:_SAMPLE]):
        return data.decode(encoding, "replace")
    text = data.decode("utf-8", "surrogateescape")
    strays = len(_ESCAPED_BYTE.findall(text))
    if strays <= len(_MULTIBYTE.findall(text)):
        # UTF-8, perhaps with a few characters pasted in from a Windows program.
        return _ESCAPED_BYTE.sub(lambda match: _WINDOWS_1252[ord(match[0]) - 0xDC00], text)
    if not declared and (meta := _DECLARED.search(data[:_SAMPLE])):
        declared = meta[1].decode()
    return _as_declared(data, declared) or _legacy(data)


def _unmarked_utf16(sample: bytes) -> str | None:
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) < len(sample) / 4 or min(even, odd) > len(sample) / 20 or not sample:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _as_declared(data: bytes, declared: str | None) -> str | None:
    try:
        # What is declared as Latin-1 is in practice Windows-1252.
        return data.decode(declared) if declared and codecs.lookup(declared).name != "iso8859-1" else None
    except (LookupError, ValueError):
        return None


def _legacy(data: bytes) -> str:
    """Windows-1252, unless another Western code page gives clearly likelier letters."""
    readings = [data.decode("latin-1").translate(_WINDOWS_1252)]
    readings += [data.decode(encoding) for encoding in ("iso8859-15", "mac-roman", "cp850")]
    scores = [len(_WESTERN.findall(reading[:_SAMPLE])) for reading in readings]
    scores[1] = scores[1] if scores[1] > scores[0] else 0
    scores[2:] = [score if score > 1.5 * scores[0] + 1 else 0 for score in scores[2:]]
    return readings[scores.index(max(scores))]
