"""One spelling for each character, whatever font, encoding or copy it came through."""

import re
import unicodedata
from functools import lru_cache

from extractor.read.mapped import MappedText

_LOOKALIKES = {
    **dict.fromkeys("\u2212\u2010\u2011\u2012\ufffe", "-"),
    **dict.fromkeys("\u2044\u2215", "/"),
    **dict.fromkeys("\u2217\u22c5\u2219", "*"),
    **dict.fromkeys("\u2715\u2a2f", "×"),
    **dict.fromkeys("\r\v\x85\u2028", "\n"),
    **dict.fromkeys("\f\u2029", "\n\n"),
    "\u2236": ":",
    "´": "'",
    "™": "",
}
# Where the Symbol font differs from Latin-1 in ways that a notice uses. Tall brackets come in pieces.
SYMBOL_FONT = {
    **dict(zip("\xb4\xb8\xd7\xb7\xae\xde\xa3\xb3\xbb\xa0\xa4", "×÷*•→→≤≥≈€/", strict=True)),
    **dict(zip("\xe6\xf6\xe9\xf9", "()[]", strict=True)),
    **dict.fromkeys("\xe7\xe8\xf7\xf8\xea\xeb\xfa\xfb", ""),
}
_SYMBOL_AREA = range(0xF020, 0xF100)
# Mathematical letters lie above U+FFFF. Cut to 16 bits, they land among the Hangul syllables.
_CUT_MATHEMATICAL = range(0xD400, 0xD800)
_MATHEMATICAL = re.compile("([\ud400-\ud7ff\U0001d400-\U0001d7cd])(\\1)?")
_SPLIT_SYLLABLE = re.compile("[\u1111\u1112][\u1161-\u1175][\u11a8-\u11c2]?")
_HANGUL = re.compile("[\uac00-\ud3ff]")
_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_ODD = re.compile(
    rf"\r\n|\xad[ \t]?\r?\n|[{_RAISED_DIGITS}]+|[\u2080-\u209c]+|[^\W\d_][\u0300-\u036f]{{1,8}}|[^\t\n -~À-ÿ]"
)
# Alone before a word with a capital, these are bullets of the Wingdings font. So is ¾ at the head of a line.
_DINGBAT = re.compile(r"(?m)(?:(?<!\S)[\uf06c-\uf076]|^¾)(?=\s{1,9}[A-Z][a-z])")
# The Symbol font's signs, where its name was lost.
_SYMBOL_SIGN = re.compile(r"(?<=\s)[´¸](?=\s)")
_CONTINUATION = "\x80-\xbf" + bytes(range(0x80, 0xA0)).decode("cp1252", "ignore")
# UTF-8 that was once opened as Windows-1252 or Latin-1 and saved again.
_MOJIBAKE = re.compile(f"[ÂÃ][{_CONTINUATION}]|[âï][{_CONTINUATION}]{{2}}|ð[{_CONTINUATION}]{{3}}")


def fold_characters(text: MappedText) -> MappedText:
    korean = _HANGUL.search(text.text) is not None
    text = text.replace(_MOJIBAKE, _reencoded).replace(
        _SPLIT_SYLLABLE, lambda match: unicodedata.normalize("NFC", match[0])
    )
    text = text.replace(_SYMBOL_SIGN, lambda match: SYMBOL_FONT[match[0]])
    return _undoubled(text).replace(_DINGBAT, lambda _: "•").replace(_ODD, lambda match: _fold(match[0], korean))


def _undoubled(text: MappedText) -> MappedText:
    """Word's equations reach a PDF with each letter's code twice."""
    letters = _MATHEMATICAL.findall(text.text)
    return text.replace(_MATHEMATICAL, lambda match: match[1]) if letters and all(twin for _, twin in letters) else text


def _reencoded(match: re.Match[str]) -> str:
    try:
        return b"".join(char.encode("cp1252", "ignore") or char.encode("latin-1") for char in match[0]).decode()
    except UnicodeDecodeError:
        return match[0]


@lru_cache(maxsize=4096)
def _fold(chars: str, korean: bool) -> str:
    first, code = chars[0], ord(chars[0])
    if first in _LOOKALIKES:
        return _LOOKALIKES[first]
    if code in _SYMBOL_AREA:
        plain = chr(code - 0xF000)
        return SYMBOL_FONT.get(plain, plain if plain.isascii() else "•")
    if code in _CUT_MATHEMATICAL and not korean:
        chars = chr(code + 0x10000) + chars[1:]
    # A footnote mark must not become the last digit of the amount before it.
    if first in _RAISED_DIGITS or unicodedata.category(first) in ("Cc", "Cf", "Cs"):
        return ""
    folded = unicodedata.normalize("NFKC", chars)
    if "\u2080" <= first <= "\u209c":
        return f"_{folded}"
    return " " + folded.replace("\u2044", "/") if "\u2044" in folded else folded
