"""Patterns over units, compiled to regular expressions over one letter a unit. docs/rules.md gives the notation."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from extractor.parsing.lexis.units import BUILT_IN_CONCEPTS, QUANTITIES

# Just after the line feed, which `.` would not match. Classes of letters below 256 compile much faster.
_FIRST_LETTER = 0x0B
_NAMES = r"[a-z_]+(?:\|[a-z_]+)*"
_REPEAT = r"(?P<repeat>\?|\{[0-9]{1,2},[0-9]{1,2}\}\??)?"
_ELEMENT = re.compile(rf"(?:(?P<capture>[a-z_]+):)?(?P<negated>!)?(?P<names>{_NAMES}){_REPEAT}")
_GAP = re.compile(rf"(?P<kind>~|\.\.\.?)(?P<most>[0-9]{{1,2}})(?:\^(?P<names>{_NAMES}))?")
_OPEN = re.compile(r"(?:(?P<capture>[a-z_]+):)?\((?P<look>\?<?[!=])?")
_CLOSE = re.compile(rf"\){_REPEAT}")
_BARRED_FROM_GAP = {"~": ("stop", *QUANTITIES), "..": ("stop",), "...": ()}


class Alphabet:
    """One letter for each set of concepts that a unit can have."""

    def __init__(self, concept_sets: Iterable[frozenset[str]]) -> None:
        sets = sorted({*concept_sets, *(frozenset([concept]) for concept in BUILT_IN_CONCEPTS)}, key=sorted)
        self.letter = {concepts: chr(_FIRST_LETTER + index) for index, concepts in enumerate(sets)}
        self.classes: dict[str, frozenset[str]] = {}
        for concepts, letter in self.letter.items():
            for concept in concepts:
                self.classes[concept] = self.classes.get(concept, frozenset()) | {letter}
        self.sequences: dict[str, str] = {}

    def define(self, name: str, notation: str) -> None:
        """Names a choice of concepts, or a sequence. A user's choice adds to the built-in one."""
        if re.fullmatch(_NAMES, choice := re.sub(r"\s*\|\s*", "|", notation.strip())):
            self.classes[name] = self.classes.get(name, frozenset()) | self.letters(choice)
            self.classes = {known: letters for known, letters in self.classes.items() if "|" not in known}
        else:
            self.sequences[name] = f"(?:{self.compile(notation).source})"

    def letters(self, names: str) -> frozenset[str]:
        if names not in self.classes:
            unknown = [name for name in names.split("|") if name not in self.classes]
            if unknown:
                raise ValueError(f"no language has a concept called {unknown[0]!r}")
            self.classes[names] = frozenset().union(*(self.classes[name] for name in names.split("|")))
        return self.classes[names]

    def compile(self, notation: str) -> "Pattern":
        parts, required, depth = [], [], 0
        for piece in notation.split():
            if element := _ELEMENT.fullmatch(piece):
                parts.append(self._element(element))
                if not (depth or element["negated"] or element["repeat"] or element["names"] in self.sequences):
                    required.append(self.letters(element["names"]))
            else:
                parts.append(self._structure(piece))
                depth += bool(_OPEN.fullmatch(piece)) - bool(_CLOSE.fullmatch(piece))
            if depth < 0 or (piece == "|" and not depth):
                raise ValueError(f"{piece!r} stands outside brackets")
        if depth:
            raise ValueError("a bracket is left open")
        return Pattern("".join(parts), tuple(required))

    def _element(self, element: re.Match[str]) -> str:
        names = element["names"]
        source = self.sequences.get(names) or self._class(self.letters(names), bool(element["negated"]))
        if element["capture"]:
            source = f"(?P<{element['capture']}>{source})"
        return source + (element["repeat"] or "")

    def _structure(self, piece: str) -> str:
        if gap := _GAP.fullmatch(piece):
            names = "|".join([*_BARRED_FROM_GAP[gap["kind"]], *filter(None, [gap["names"]])])
            return f"{self._class(self.letters(names), negated=True) if names else '.'}{{0,{gap['most']}}}?"
        if opening := _OPEN.fullmatch(piece):
            return f"(?P<{opening['capture']}>" if opening["capture"] else f"({opening['look'] or '?:'}"
        if closing := _CLOSE.fullmatch(piece):
            return ")" + (closing["repeat"] or "")
        if piece in ("|", "^", "$"):
            return piece
        raise ValueError(f"cannot read {piece!r}")

    @staticmethod
    def _class(letters: frozenset[str], negated: bool) -> str:
        return f"[{'^' * negated}{re.escape(''.join(sorted(letters)))}]"


@dataclass(frozen=True)
class Pattern:
    source: str
    # The pattern cannot match a stream that has no letter of one of these, so it need not even be compiled.
    required: tuple[frozenset[str], ...]

    @cached_property
    def regex(self) -> re.Pattern[str]:
        return re.compile(self.source)
