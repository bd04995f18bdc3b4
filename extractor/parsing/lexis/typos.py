"""Finds the known word behind a slip of the keyboard: a letter left out, one too many, or two swapped."""

from collections.abc import Iterable
from functools import cached_property

# A shorter word is too often one letter from another, as `contacts` is from `contracts`.
_SHORTEST = 10
# Words that differ only here are mostly other forms of a word, with another sense.
_ENDING = 3


class Typos:
    def __init__(self, words: Iterable[str]) -> None:
        self._words = frozenset(word for word in words if len(word) >= _SHORTEST and word.isalpha())

    def mended(self, word: str) -> str:
        if len(word) < _SHORTEST - 1 or word in self._words or word[:2] not in self._by_start:
            return word
        return next((known for known in self._by_start[word[:2]] if _is_a_slip(word, known)), word)

    @cached_property
    def _by_start(self) -> dict[str, list[str]]:
        by_start: dict[str, list[str]] = {}
        for word in sorted(self._words):
            by_start.setdefault(word[:2], []).append(word)
        return by_start


def _is_a_slip(word: str, known: str) -> bool:
    if word[-_ENDING:] != known[-_ENDING:] or abs(len(word) - len(known)) > 1:
        return False
    at = next(
        place
        for place, pair in enumerate(zip(word, f"{known} ", strict=False))
        if pair[0] != pair[1] or place == len(word) - 1
    )
    swapped = word[:at] + word[at : at + 2][::-1] + word[at + 2 :]
    return known in (word[:at] + word[at + 1 :], word[:at] + known[at : at + 1] + word[at:], swapped)
