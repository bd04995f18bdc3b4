"""Tells which language each stretch of a notice is in."""

from collections.abc import Sequence
from functools import lru_cache

from extractor.parsing.lexis.vocabulary import Vocabulary

# How many telling words it takes to leave a language; loans such as "corporate action" stay below it.
_SWITCH_COST = 3
_DEFAULT = "en"

# For each language, how many words it is behind the best.
_Lags = tuple[int, ...]


def languages_by_word(words: Sequence[str], vocabulary: Vocabulary) -> list[str]:
    """The path through the languages that explains most words with fewest switches."""
    names = tuple(dict.fromkeys([_DEFAULT, *vocabulary.decimal_marks]))
    lags: _Lags = (0,) * len(names)
    trail = []
    for index, word in enumerate(words):
        if known := vocabulary.languages_of.get(word):
            trail.append((index, lags))
            lags = _after_word(lags, known, names)
    language, end = lags.index(0), len(words)
    path = [""] * len(words)
    for index, before in reversed(trail):
        if before[language] > _SWITCH_COST:
            path[index:end] = [names[language]] * (end - index)
            language, end = before.index(0), index
    path[:end] = [names[language]] * end
    return path


@lru_cache(maxsize=20_000)
def _after_word(lags: _Lags, known: frozenset[str], names: tuple[str, ...]) -> _Lags:
    after = [min(lag, _SWITCH_COST) - (name in known) for lag, name in zip(lags, names, strict=True)]
    best = min(after)
    return tuple(lag - best for lag in after)
