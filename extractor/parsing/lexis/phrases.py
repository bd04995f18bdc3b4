"""The notation of vocabulary: `(special|extra) [cash] dividend[s], bonus dividend` stands for nine phrases."""

import re
from collections.abc import Iterator
from functools import cache

from extractor.parsing.lexis.tokens import tokenize

Phrase = tuple[str, ...]

_INNERMOST = re.compile(r"\(([^()\[\]]*)\)|\[([^()\[\]]*)\]")
_NOTATION = re.compile(r"[()\[\]|]")
_MOST_SPELLINGS = 5_000


def expand(notation: str) -> Iterator[Phrase]:
    """Every phrase that the notation stands for, as folded tokens."""
    for entry in notation.split(","):
        for spelling in _spellings(entry):
            if phrase := sum(map(_tokens, spelling.split()), ()):
                yield phrase


def _spellings(entry: str) -> set[str]:
    done: set[str] = set()
    waiting = {entry}
    while waiting:
        text = waiting.pop()
        if group := _INNERMOST.search(text):
            choices = group[1].split("|") if group[1] is not None else ["", *group[2].split("|")]
            waiting.update(text[: group.start()] + choice + text[group.end() :] for choice in choices)
        elif _NOTATION.search(text):
            raise ValueError(f"brackets do not pair in {entry.strip()!r}")
        else:
            done.add(text)
        if len(done) + len(waiting) > _MOST_SPELLINGS:
            raise ValueError(f"{entry.strip()!r} stands for more than {_MOST_SPELLINGS} phrases")
    return done


@cache
def _tokens(word: str) -> Phrase:
    if word.isascii() and word.isalpha() and word.islower():
        return (word,)
    return tuple(token.folded for token in tokenize(word))
