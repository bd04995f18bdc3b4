"""Turns text into units."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal

from extractor.parsing.lexis.languages import languages_by_word
from extractor.parsing.lexis.numerals import read_numeral, settle_doubts
from extractor.parsing.lexis.quantities import calendar_day, join_quantities, mark_list_numbers
from extractor.parsing.lexis.tokens import Token, fold, tokenize
from extractor.parsing.lexis.units import BUILT_IN_CONCEPTS, SIGNS, Unit
from extractor.parsing.lexis.vocabulary import Meaning, Vocabulary

_ONLY = {concept: frozenset([concept]) for concept in BUILT_IN_CONCEPTS}
_STOPS = frozenset(";!?•▪■□●○◦◆❖➤➢►▶✓§")
# Bullets of a symbol font, as copied text gives them.
_DINGBATS = frozenset("ØÜðü")
_CODE = re.compile(r"(?=.*[A-Z])[A-Z0-9]{2,7}")
_SHORTEST_SPLIT_WORD = 7
# A number after one of these is a value, whatever follows it.
_LINKS = frozenset(
    [*("is", "of", "by", "to", "for", "each", "and", "receive", "into", "version", "numbered", "article", "currency"),
     *("equals", "times", "slash", "plus_sign", "arrow", "open")]
)  # fmt: skip


def scan(text: str, vocabulary: Vocabulary, wholes: Mapping[re.Pattern[str], str], language: str = "") -> list[Unit]:
    tokens = _with_split_words_joined(_with_wholes(tokenize(text), text, wholes), vocabulary)
    words = ["_" if token.kind == "capital" else vocabulary.mended(token.folded) for token in tokens]
    languages = [language] * len(words) if language else languages_by_word(words, vocabulary)
    meanings = vocabulary.find(words, languages)
    units, index = [], 0
    while index < len(tokens):
        token = tokens[index]
        if index in meanings:
            end, meaning = meanings[index]
            unit = Unit(
                token.start, tokens[end - 1].end, meaning.concepts, languages[index], " ".join(words[index:end])
            )
            _give_value(unit, meaning)
        else:
            end, unit = index + 1, _plain_unit(token, text, languages[index], vocabulary)
        units.append(unit)
        index = end
    units = join_quantities(units)
    settle_doubts(units, vocabulary.small_currencies)
    mark_list_numbers(units, text, _LINKS)
    _mark_bullets(units, text)
    return list(_with_stops(units, text, vocabulary))


def _with_wholes(tokens: list[Token], text: str, wholes: Mapping[re.Pattern[str], str]) -> list[Token]:
    """What one of the patterns matches, such as a notice's number, is a single token of that pattern's kind."""
    found = {
        match.start(): Token(*match.span(), kind, " ".join(map(fold, match[0].split())))
        for pattern, kind in wholes.items()
        for match in pattern.finditer(text)
    }
    joined: list[Token] = []
    for token in tokens if found else ():
        if not joined or token.start >= joined[-1].end:
            joined.append(found.get(token.start, token))
    return joined or tokens


def _with_split_words_joined(tokens: list[Token], vocabulary: Vocabulary) -> list[Token]:
    """Copied text splits words: `giornalier o`, `Nach- kommastellen`. Pieces that make a known word are joined."""
    known, joined = vocabulary.languages_of, tokens[:2]
    in_notice = {token.folded for token in tokens if token.kind == "word"}
    for token in tokens[2:]:
        back = 2 if joined[-1].folded == "-" and joined[-1].start == joined[-2].end else 1
        head = joined[-back]
        word = head.folded + token.folded
        is_word = (word in known or word in in_notice) if back == 2 else (word in known and head.folded not in known)
        if len(word) >= _SHORTEST_SPLIT_WORD and is_word:
            joined[-back:] = [Token(head.start, token.end, "word", word)]
        else:
            joined.append(token)
    return joined


def _give_value(unit: Unit, meaning: Meaning) -> None:
    if isinstance(meaning.value, str):
        unit.currency = meaning.value
    else:
        unit.number = Decimal(1) if "a" in meaning.concepts else meaning.value


def _plain_unit(token: Token, text: str, language: str, vocabulary: Vocabulary) -> Unit:
    unit = Unit(token.start, token.end, _ONLY["word"], language, token.folded)
    spelt = text[token.start : token.end]
    if token.kind == "number":
        if reading := read_numeral("".join(spelt.split()), vocabulary.decimal_marks.get(language, ".")):
            unit.concepts = _ONLY["number"]
            unit.number, unit.other_reading, unit.doubtful = reading
    elif token.kind == "day":
        unit.day = calendar_day(spelt)
        unit.concepts = _ONLY["date" if unit.day else "word"]
    elif token.kind == "sign":
        unit.concepts = _ONLY["stop" if spelt in _STOPS else SIGNS.get(spelt, "other_sign")]
    elif spelt in _DINGBATS:
        unit.concepts = _ONLY["stop"]
    elif token.kind in _ONLY and token.kind != "word":
        unit.concepts = _ONLY[token.kind]
    elif not spelt.islower():
        unit.concepts = _ONLY["code" if _CODE.fullmatch(spelt) else "capital"]
    return unit


def _mark_bullets(units: list[Unit], text: str) -> None:
    """Dashes or stars that open several lines are bullets. One alone may be the minus of a wrapped formula."""
    depth, openers = 0, []
    for before, unit, following, beyond in zip(units, units[1:], units[2:], units[3:], strict=False):
        depth = (
            0
            if "dot" in before.concepts
            else max(depth + ("open" in before.concepts) - ("close" in before.concepts), 0)
        )
        opens_line = "\n" in text[before.end : unit.start] and following.start > unit.end
        is_symbol = len(following.folded) == 1 and "capital" in following.concepts & before.concepts
        is_operand = following.concepts & {"number", "money", "open"} or (
            is_symbol and not beyond.concepts & {"equals", "colon"}
        )
        if unit.folded in "-–*·" and opens_line and not depth and not is_operand:
            openers.append(unit)
    for unit in openers if len(openers) > 1 else ():
        unit.concepts = _ONLY["stop"]


def _with_stops(units: list[Unit], text: str, vocabulary: Vocabulary) -> Iterator[Unit]:
    """A dot becomes a stop where it ends a sentence, and vanishes elsewhere."""
    for index, unit in enumerate(units):
        following = units[index + 1] if index + 1 < len(units) else None
        if "dot" not in unit.concepts:
            yield unit
        before = units[index - 1] if "dot" in unit.concepts else unit
        goes_on = following and (text[following.start].islower() or text[following.start] in ":,)")
        if text[unit.end - 1] != "." or (goes_on and following and "result" not in following.concepts):
            continue
        if before is unit or before.concepts & {"abbreviation", "numbered", "legal_form", "article"}:
            opens = following and following.folded in vocabulary.common_words and text[following.start].isupper()
            if not (opens and "legal_form" in before.concepts and following and text[following.end - 1].islower()):
                continue
        yield Unit(unit.end - 1, unit.end, _ONLY["stop"], unit.language, ".")
