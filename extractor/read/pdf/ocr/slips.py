"""Signs that OCR takes for others, put right where what stands around them leaves no doubt."""

import re
from collections.abc import Iterator

from stdnum import isin

from extractor.read.pdf.ocr.pieces import Piece
from extractor.read.pdf.ocr.tesseract import Seen
from extractor.read.spacing import is_ordinal_ending

_AS_DIGITS = str.maketrans("OoIl|", "00111")
_AMONG_DIGITS = re.compile(r"(?<=\d)[Ool|]+(?=[.,]?\d)|(?<=\d[.,])[Ool|]+(?=\d)|^[Ol](?=[.,]\d+\W?$)")
_ISIN_SHAPED = re.compile(r"(?<![A-Za-z0-9])[A-Z1l|][A-Z1l][A-Z0-9ol]{9,10}[0-9OIl](?![A-Za-z0-9])")
_WHOLE_WORDS = {"|": "I", "II": "Il", "||": "Il", "|l": "Il", "—": "-"}
_TIMES = re.compile(r"(?:^|(?<=\d))[xX](?=[A-Z(]?$|\()")
# In a fraction, a zero on its own is the letter and a stroke the digit.
_LONE_SIGN = re.compile(r"(?<![\w.,])[0oIl](?![\w.,])")
_BEFORE_ZERO = re.compile(r"\d+|[Vv]ersione?")
# How many words after an equals sign may still be the formula.
_FORMULA_REACH = 4


def mend(found: list[tuple[Piece, Seen]]) -> Iterator[tuple[Piece, Seen]]:
    for index, (piece, seen) in enumerate(found):
        text = _mended_word(seen.text)
        if text == "O" and _BEFORE_ZERO.fullmatch(found[index - 1][1].text):
            text = "0"
        if piece.role == "operand":
            text = _LONE_SIGN.sub(lambda match: "1" if match[0] in "Il" else "O", text)
        if any("=" in before.text for _, before in found[max(index - _FORMULA_REACH, 0) : index + 1]):
            text = _TIMES.sub("×", text)
        if text.endswith("£") and index + 1 < len(found) and found[index + 1][0].role == "script":
            text = text[:-1] + "E"
        if not _is_garbled_ordinal(piece, text, found[index - 1]):
            yield piece, seen._replace(text=text)


def _is_garbled_ordinal(piece: Piece, text: str, before: tuple[Piece, Seen]) -> bool:
    """The day stands without its ending."""
    is_raised = piece.role == "script" and piece.base < before[0].base
    return is_raised and before[1].text.isdigit() and not is_ordinal_ending(text)


def _mended_word(word: str) -> str:
    if _ISIN_SHAPED.search(word) and re.search(r"\d", word):
        return _ISIN_SHAPED.sub(_mended_isin, word)
    return _WHOLE_WORDS.get(word) or _AMONG_DIGITS.sub(lambda match: match[0].translate(_AS_DIGITS), word)


def _mended_isin(match: re.Match[str]) -> str:
    """The reading that the check digit bears out. Tesseract may give one zero twice, as `O0`."""
    country, rest = re.sub("[1l|]", "I", match[0][:2]), match[0][2:]
    read = rest if len(rest) == 10 else re.sub("[OoQ][0OoQ]|0[OoQ]", "0", rest, count=1)
    # ISINs avoid the letters O and I, so the readings with digits go first.
    digits = read.translate(_AS_DIGITS)
    readings = [country + body for body in (digits, digits.replace("Q", "0"), read)]
    return next((reading for reading in readings if isin.is_valid(reading)), match[0])
