"""Finds names that would not pass as plain capitalised words, such as `E.ON`, `3i Group` or `New Work`.

They are known by being repeated, and are then read as one word wherever they stand.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator

from extractor.parsing.lexis.stream import Stream
from extractor.parsing.passage import Passage

_WORD = re.compile(r"[^\s,:;()\"“”„|]+")
_INITIAL = re.compile(r"[A-Z]\.")
_MOST_WORDS = 7
_MOST_SEEDS = 60
_REACH = 120
_NEVER_INSIDE = (
    "label|event_word|market|share|isin_word|isin|date|stop|holder|adjust|notice_word|legal_form|factor_name|"
    "plus_sign|times|slash|equals|notice_id|money"
)
_NEVER_FIRST = (
    f"{_NEVER_INSIDE}|the|a|of|and|on|for|by|to|from|in|at|company|price|closing_price|amended|contract|figure|"
    "other_date"
)


def odd_names(whole: Passage) -> list[re.Pattern[str]]:
    stream = whole.stream
    text = _Text(stream)
    starts = [stream[hit.at].start for hit in whole.hits("name.company") if "after" in hit.captures]
    ends = [stream[at].start for at in whole.where("legal_form") if not stream.has(at - 1, "legal_form")]
    found = (*map(text.name_from, starts[:_MOST_SEEDS]), *map(text.name_until, ends[:_MOST_SEEDS]))
    names = {
        " ".join(stream.text[words[0].start() : words[-1].end()].split())
        for words in found
        if words and text.is_odd(words)
    }
    return [*map(_finder, sorted(names, key=len)), *_words_of_the_trade(whole)]


def _finder(name: str) -> re.Pattern[str]:
    spaced = r"\s+".join(map(re.escape, name.split()))
    # The same words in lower case are no name, unless it is written so.
    guard = "" if name.islower() else r"(?-i:(?![a-z]+\s+[a-z]))"
    return re.compile(rf"(?<!\w){guard}{spaced}(?!\w)", re.IGNORECASE if " " in name else 0)


def _words_of_the_trade(whole: Passage) -> Iterator[re.Pattern[str]]:
    """In `Future plc` the word is a name, and elsewhere in the same notice it is not."""
    stream = whole.stream
    forms = (at for at in whole.where("legal_form") if stream.has(at - 1, "kind|contract|price|right|adjust|order"))
    pairs = [(stream.spelt(at - 1), stream.spelt(at)) for at in forms if not stream.has(at - 2, "name_word")]
    for word, form in set(pairs):
        if word.istitle() and word.isalpha() and (not form.isupper() or len(form) < 3 or "." in form):
            yield re.compile(rf"(?<!\w)(?:{word}|{word.upper()})(?=\s+(?i:{re.escape(form)})(?!\w))")


class _Text:
    def __init__(self, stream: Stream) -> None:
        self._stream = stream
        self._starts = [unit.start for unit in stream.units]
        self._flat = f" {' '.join(_WORD.findall(stream.text.casefold()))} ".replace(". ", " ")

    def name_from(self, position: int) -> list[re.Match[str]]:
        words = list(self._run(list(_WORD.finditer(self._stream.text, position, position + _REACH))))
        prefixes = (words[:count] for count in range(len(words), 0, -1))
        return next((name for name in prefixes if self._is_name(name)), [])

    def name_until(self, position: int) -> list[re.Match[str]]:
        words = list(self._run(list(_WORD.finditer(self._stream.text, max(position - _REACH, 0), position))[::-1]))[
            ::-1
        ]
        suffixes = (words[count:] for count in range(len(words)))
        return next((name for name in suffixes if self._is_name(name, has_legal_form=True)), [])

    def is_odd(self, words: list[re.Match[str]]) -> bool:
        first, last = self._unit(words[0].start()), self._unit(words[-1].end() - 1)
        stream = self._stream
        last -= last > first and stream.has(last, "stop")
        plain = (stream.has(at, "name_word") or stream[at].folded in stream.particles for at in range(first, last + 1))
        return not all(plain) or last - first >= len(words)

    def _run(self, words: list[re.Match[str]]) -> Iterator[re.Match[str]]:
        """The words up to the first sign or word that no name holds."""
        for before, word in zip([words[0], *words], words[:_MOST_WORDS], strict=False) if words else ():
            between = self._stream.text[min(before.end(), word.end()) : max(before.start(), word.start())]
            is_initial = any(_INITIAL.fullmatch(it[0]) for it in (before, word)) and between.strip() in "()"
            if (between.strip() and not is_initial) or self._stream.has(self._unit(word.start()), _NEVER_INSIDE):
                return
            yield word

    def _is_name(self, words: list[re.Match[str]], has_legal_form: bool = False) -> bool:
        stream, first, last = self._stream, self._unit(words[0].start()), self._unit(words[-1].end() - 1)
        opener, count = words[0][0], self._count(words)
        is_coined = re.fullmatch(r"[A-Z]{1,2}[.&+][A-Z]+|[0-9](?:[a-z]|&[0-9])", opener)
        if has_legal_form and len(words) == 1 and re.fullmatch(r"[a-z]{2,}\.[a-z]{2,}", opener):
            return True
        if count < 2 or (stream.has(first, _NEVER_FIRST) and not is_coined):
            return False
        # What no name would hold is still part of one whose other words never stand without it.
        is_tail_bound = len(words) > 1 and count == self._count(words[-1:] if has_legal_form else words[:-1])
        is_head_bound = len(words) > 1 and count == self._count(words[1:])
        if has_legal_form and len(words) > 1:
            is_end = not stream.has(last, "small_word|dash")
        else:
            is_end = not stream.has(last, "name_end|small_word|figure|dash") or (
                is_tail_bound and words[-1][0].isdigit()
            )
        if not is_end and not re.search(r"[A-Za-z][.&+'’][A-Za-z]{1,3}$", words[-1][0]):
            return False
        is_plain = all(not word[0].islower() or word[0] in stream.particles for word in words[1:])
        if not is_plain and not (has_legal_form and is_tail_bound):
            return False
        if (
            stream.has(first, "code")
            and stream.has(first - 1, "kind|any_share")
            and not is_head_bound
            and len(words) > 1
        ):
            return False
        if opener.islower() and not opener[0].isdigit():
            return stream.has(first, "word") and is_head_bound
        return is_head_bound or not (_INITIAL.fullmatch(opener) or opener.endswith("."))

    def _count(self, words: list[re.Match[str]]) -> int:
        phrase = re.escape(f"{' '.join(word[0] for word in words)} ".casefold().replace(". ", " ").strip())
        return len(re.findall(rf" {phrase}(?=[ -])", self._flat))

    def _unit(self, position: int) -> int:
        return bisect_right(self._starts, position) - 1
