"""A notice as units, with the questions that readers ask about a place in it."""

from collections.abc import Iterator
from functools import cached_property

from extractor.parsing.lexis.patterns import Alphabet
from extractor.parsing.lexis.units import Unit

_LONGEST_SENTENCE = 80


class Stream:
    def __init__(self, text: str, units: list[Unit], alphabet: Alphabet, particles: set[str]) -> None:
        self.text = text
        self.units = units
        self.alphabet = alphabet
        self.particles = particles
        self.letters = "".join([alphabet.letter[unit.concepts] for unit in units])
        self.present = frozenset(self.letters)

    @cached_property
    def folded(self) -> str:
        return f" {' '.join(unit.folded for unit in self.units)} "

    def __len__(self) -> int:
        return len(self.units)

    def __getitem__(self, index: int) -> Unit:
        return self.units[index]

    def without(self, dropped: set[int]) -> "Stream":
        kept = [unit for index, unit in enumerate(self.units) if index not in dropped]
        return Stream(self.text, kept, self.alphabet, self.particles)

    def has(self, index: int, names: str) -> bool:
        """Whether the unit has one of the concepts, written `a|b`. False past either end."""
        return 0 <= index < len(self.letters) and self.letters[index] in self.alphabet.letters(names)

    def where(self, names: str, start: int, end: int) -> Iterator[int]:
        wanted, start = self.alphabet.letters(names), max(start, 0)
        if not wanted.isdisjoint(self.present):
            yield from (
                index for index, letter in enumerate(self.letters[start : max(end, 0)], start) if letter in wanted
            )

    def any(self, names: str, start: int, end: int) -> bool:
        return not self.alphabet.letters(names).isdisjoint(self.letters[max(start, 0) : max(end, 0)])

    def first(self, names: str, start: int, end: int) -> int | None:
        return next(self.where(names, start, end), None)

    def last(self, names: str, start: int, end: int) -> int | None:
        wanted = self.alphabet.letters(names)
        return next(
            (i for i in range(min(end, len(self)) - 1, max(start, 0) - 1, -1) if self.letters[i] in wanted), None
        )

    def sentence_start(self, index: int) -> int:
        stop = self.last("stop", index - _LONGEST_SENTENCE, index)
        return max(index - _LONGEST_SENTENCE, 0) if stop is None else stop + 1

    def sentence_end(self, index: int) -> int:
        stop = self.first("stop", index, index + _LONGEST_SENTENCE)
        return min(index + _LONGEST_SENTENCE, len(self)) if stop is None else stop

    def spelt(self, start: int, end: int | None = None) -> str:
        """The text of the units, on one line."""
        last = start if end is None else end - 1
        return " ".join(self.text[self.units[start].start : self.units[last].end].split())

    def gap_before(self, index: int) -> str:
        return self.text[self.units[index - 1].end : self.units[index].start] if 0 < index < len(self) else "\n"
