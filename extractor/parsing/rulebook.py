"""Loads the vocabulary, venues and patterns, and checks each pattern against its examples."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from pydantic import Field

from extractor.model.base import Value
from extractor.parsing.lexis.patterns import Alphabet, Pattern
from extractor.parsing.lexis.scanner import scan
from extractor.parsing.lexis.stream import Stream
from extractor.parsing.lexis.vocabulary import Vocabulary
from extractor.rulefiles import RuleDirs, RuleFile, load_rule_files
from extractor.venues import load_venues

_MARKED = re.compile(r"\[(?:([a-z_]+)=)?([^\]]*)\]")
_LANGUAGE = re.compile(r"([a-z]{2})> ")
_GROUP_NAME = re.compile(r"\(\?P<(\w+)>")


class _RuleEntry(Value):
    match: str
    weight: int = Field(default=5, ge=0, le=9)
    unless: str | None = None
    after: str | None = None
    examples: list[str] = Field(min_length=1)
    never: list[str] = Field(default_factory=list)


class _PatternFile(Value):
    define: dict[str, str] = Field(default_factory=dict)
    rules: dict[str, dict[str, _RuleEntry]] = Field(default_factory=dict)


@dataclass(frozen=True)
class Rule:
    field: str
    name: str
    weight: int
    pattern: Pattern
    # Concepts that void a match when they stand in it, or before it in its sentence.
    unless: str | None
    # Concepts of which one must stand there.
    after: str | None

    @property
    def id(self) -> str:
        return f"{self.field}/{self.name}"

    def hits(self, stream: Stream) -> list["Hit"]:
        """Matches may overlap, so that one never hides the next. Of those that capture alike, the shortest stays."""
        if any(letters.isdisjoint(stream.present) for letters in self.pattern.required):
            return []
        hits, position = {}, 0
        while position < len(stream) and (match := self.pattern.regex.search(stream.letters, position)):
            start, end = match.span()
            position = start + 1
            if end > start and self._fits_its_sentence(stream, start, end):
                captures = {name: match.span(name) for name, letters in match.groupdict().items() if letters}
                starts, ends = zip(*captures.values() or [(start, end)], strict=True)
                hits[tuple(captures.values()) or start] = Hit(self, start, end, captures, (min(starts), max(ends)))
        return list(hits.values())

    def _fits_its_sentence(self, stream: Stream, start: int, end: int) -> bool:
        if self.unless and stream.any(self.unless, stream.sentence_start(start), end):
            return False
        return not self.after or stream.any(self.after, stream.sentence_start(start), end)


class Hit(NamedTuple):
    rule: Rule
    start: int
    end: int
    captures: dict[str, tuple[int, int]]
    # The units that hold the value: from the first capture to the last, or else the whole match.
    span: tuple[int, int]

    @property
    def at(self) -> int:
        return self.span[0]

    @property
    def role(self) -> str:
        """The `ex` of the field `date.ex`."""
        return self.rule.field.partition(".")[2]


class Rulebook:
    def __init__(self, rule_dirs: RuleDirs = ()) -> None:
        self.rule_dirs = rule_dirs
        self.vocabulary = Vocabulary(rule_dirs)
        self.venues = load_venues(rule_dirs)
        self.alphabet = Alphabet(self.vocabulary.concept_sets)
        self._notice_ids = [form.regex for venue in self.venues.values() for form in venue.numbers]
        self._files = load_rule_files("patterns", _PatternFile, rule_dirs)
        for file in self._files:
            for name, notation in file.content.define.items():
                try:
                    self.alphabet.define(name, notation)
                except ValueError as error:
                    raise file.error(("define", name), str(error)) from None
        self._rules = {(field, name): rule for file in self._files for field, name, rule in self._compile(file)}
        self.families: dict[str, list[Rule]] = {}
        for rule in self._rules.values():
            if rule.weight:
                self.families.setdefault(rule.field.partition(".")[0], []).append(rule)

    def stream(self, text: str, language: str = "", names: Sequence[re.Pattern[str]] = ()) -> Stream:
        wholes = dict.fromkeys(self._notice_ids, "notice_id") | dict.fromkeys(names, "capital")
        return Stream(text, scan(text, self.vocabulary, wholes, language), self.alphabet, self.vocabulary.particles)

    def check_examples(self) -> None:
        """Raises at the first example that its rule fails."""
        for file in self._files:
            for field, entries in file.content.rules.items():
                for name, entry in entries.items():
                    rule = self._rule(field, name, entry)
                    for key, examples in (("examples", entry.examples), ("never", entry.never)):
                        for index, example in enumerate(examples):
                            if fault := self._fault(rule, example, must_match=key == "examples"):
                                raise file.error(("rules", field, name, key, index), f"{rule.id} {fault}")

    def _compile(self, file: RuleFile[_PatternFile]) -> Iterator[tuple[str, str, Rule]]:
        built_in = (other.content.rules for other in self._files if other.built_in)
        models = {field: entries for rules in built_in for field, entries in rules.items()}
        for field, entries in file.content.rules.items():
            if field not in models:
                raise file.error(("rules", field), f"no such field: {field}")
            for name, entry in entries.items():
                try:
                    rule = self._rule(field, name, entry)
                    if not file.built_in:
                        self._check_captures(rule, models[field])
                except (ValueError, re.error) as error:
                    raise file.error(("rules", field, name, "match"), str(error)) from None
                yield field, name, rule

    def _rule(self, field: str, name: str, entry: _RuleEntry) -> Rule:
        for names in filter(None, (entry.unless, entry.after)):
            self.alphabet.letters(names)
        return Rule(field, name, entry.weight, self.alphabet.compile(entry.match), entry.unless, entry.after)

    def _check_captures(self, rule: Rule, models: dict[str, _RuleEntry]) -> None:
        """A field's reader knows only the captures that the built-in rules use."""
        known = [set(_GROUP_NAME.findall(self.alphabet.compile(model.match).source)) for model in models.values()]
        if rule.pattern.regex.groupindex.keys() not in known:
            choices = " or ".join(sorted({" and ".join(sorted(names)) or "nothing" for names in known}))
            raise ValueError(f"a rule for {rule.field} captures {choices}")

    def _fault(self, rule: Rule, example: str, must_match: bool) -> str | None:
        prefix = _LANGUAGE.match(example)
        marked = example[prefix.end() :] if prefix else example
        stream = self.stream(_MARKED.sub(r"\2", marked), prefix[1] if prefix else "en")
        hit = next(iter(rule.hits(stream)), None)
        if not must_match:
            return "matches what it never should" if hit else None
        if not hit:
            return "does not match its example"
        found = {name: stream.spelt(*span) for name, span in hit.captures.items()}
        expected = {name or "value": text for name, text in _MARKED.findall(marked)}
        return None if found == expected else f"finds {found} in its example, not {expected}"


@cache
def load_rulebook(rule_dirs: RuleDirs = ()) -> Rulebook:
    rulebook = Rulebook(rule_dirs)
    # A user's phrase can break a built-in rule, so all examples run. The built-in rules alone are checked by the tests.
    if rule_dirs:
        rulebook.check_examples()
    return rulebook
