"""What words mean, from rules/languages. spaCy's matchers find them in a notice."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from pydantic import Field
from spacy.matcher import Matcher, PhraseMatcher
from spacy.tokens import Doc
from spacy.vocab import Vocab

from extractor.model.base import Value
from extractor.parsing.lexis.phrases import Phrase, expand
from extractor.parsing.lexis.typos import Typos
from extractor.rulefiles import RuleDirs, RuleFile, load_rule_files

EVERY_LANGUAGE = "any"
_LINGUA_FRANCA = "en"
# Shorter words mean different things from one language to the next: "due", "of", "ten".
_SHORTEST_LOAN = 7
_SHORTEST_ENGLISH_LOAN = 5


class TokenPattern(Value):
    concept: str
    tokens: list[dict[str, Any]]


class LanguageFile(Value):
    language: str
    decimal_mark: str = Field(default="", pattern="^[.,]?$")
    common_words: str = ""
    name_particles: str = ""
    name_endings: str = ""
    months: list[str] = Field(default_factory=list, max_length=12)
    numbers: dict[Decimal, str] = Field(default_factory=dict)
    compounds: list[str] = Field(default_factory=list)
    ordinals: dict[int, str] = Field(default_factory=dict)
    currencies: dict[str, str] = Field(default_factory=dict)
    small_currencies: list[str] = Field(default_factory=list)
    concepts: dict[str, str] = Field(default_factory=dict)
    symbols: dict[str, str] = Field(default_factory=dict)
    token_patterns: list[TokenPattern] = Field(default_factory=list)


class Meaning(NamedTuple):
    concepts: frozenset[str]
    value: Decimal | str | None = None


class Vocabulary:
    def __init__(self, rule_dirs: RuleDirs = ()) -> None:
        self.decimal_marks: dict[str, str] = {}
        self.languages_of: dict[str, frozenset[str]] = defaultdict(frozenset)
        self.common_words: dict[str, set[str]] = defaultdict(set)
        self.small_currencies: set[str] = set()
        self.particles: set[str] = set()
        self.name_endings: set[str] = set()
        self.symbols: dict[str, str] = {}
        self._meanings: dict[Phrase, dict[str, Meaning]] = defaultdict(dict)
        self._vocab = Vocab()
        self._phrases = PhraseMatcher(self._vocab)
        self._token_matchers: dict[str, Matcher] = {}
        self.concept_sets: set[frozenset[str]] = set()
        for file in load_rule_files("languages", LanguageFile, rule_dirs):
            self._add_file(file)
        self.concept_sets |= {meaning.concepts for known in self._meanings.values() for meaning in known.values()}
        hashes = {word: self._vocab[word].orth for word in {word for phrase in self._meanings for word in phrase}}
        self.mended = lru_cache(maxsize=20_000)(Typos(hashes).mended)
        self._phrases.add("phrase", [[hashes[word] for word in phrase] for phrase in self._meanings])  # type: ignore[misc]

    @cached_property
    def neighbours(self) -> set[tuple[str, str]]:
        """The pairs of words that follow each other in some phrase."""
        return {pair for phrase in self._meanings for pair in pairwise(phrase)}

    def find(self, words: list[str], languages: Sequence[str]) -> dict[int, tuple[int, Meaning]]:
        """For each word that starts a phrase, the end and meaning of the longest such phrase."""
        found: dict[int, tuple[int, Meaning]] = {}
        # Without the zone, spaCy would remember every word of every notice.
        with self._vocab.memory_zone():
            doc = Doc(self._vocab, words=words)
            for language in self._token_matchers.keys() & set(languages):
                for key, start, end in self._token_matchers[language](doc):
                    if languages[start] == language:
                        found[start] = (end, Meaning(frozenset([self._vocab.strings[key]])))
            for _, start, end in self._phrases(doc):
                if start not in found or end >= found[start][0]:
                    meaning = self._meaning(tuple(words[start:end]), languages[start])
                    if meaning:
                        found[start] = (end, meaning)
        return found

    def _meaning(self, phrase: Phrase, language: str) -> Meaning | None:
        known = self._meanings[phrase]
        if meaning := known.get(language) or known.get(EVERY_LANGUAGE):
            return meaning
        length = sum(map(len, phrase))
        if _LINGUA_FRANCA in known and length >= _SHORTEST_ENGLISH_LOAN:
            return known[_LINGUA_FRANCA]
        # A month counts only beside a day, so it is safe at any length.
        loans = (it for it in known.values() if length >= _SHORTEST_LOAN or it.concepts == {"month"})
        return next(loans, None)

    def _add_file(self, file: RuleFile[LanguageFile]) -> None:
        language = file.content.language
        if file.content.decimal_mark:
            self.decimal_marks[language] = file.content.decimal_mark
        for word in (word for phrase in expand(file.content.common_words) for word in phrase):
            self.common_words[word].add(language)
            self.languages_of[word] |= {language}
        self.small_currencies.update(file.content.small_currencies)
        self.particles.update(*expand(file.content.name_particles))
        self.name_endings.update(*expand(file.content.name_endings))
        for name, notation in file.content.symbols.items():
            self.symbols |= {"".join(phrase): name for phrase in expand(notation)}
        for location, concept, value, notation in _entries(file.content):
            try:
                for phrase in expand(notation):
                    self._add_phrase(phrase, language, concept, value)
            except ValueError as error:
                raise file.error(location, str(error)) from None
        for index, pattern in enumerate(file.content.token_patterns):
            try:
                matcher = self._token_matchers.setdefault(language, Matcher(self._vocab, validate=not file.built_in))
                matcher.add(pattern.concept, [pattern.tokens])
            except ValueError:
                raise file.error(("token_patterns", index), "not a valid spaCy token pattern") from None
            self.concept_sets.add(frozenset([pattern.concept]))

    def _add_phrase(self, phrase: Phrase, language: str, concept: str, value: Decimal | str | None) -> None:
        known = self._meanings[phrase].get(language, Meaning(frozenset()))
        self._meanings[phrase][language] = Meaning(known.concepts | {concept}, known.value if value is None else value)
        if language != EVERY_LANGUAGE:
            for word in phrase:
                if len(word) > 3:
                    self.languages_of[word] |= {language}


def _entries(file: LanguageFile) -> Iterator[tuple[tuple[str | int, ...], str, Decimal | str | None, str]]:
    for index, notation in enumerate(file.months):
        yield ("months", index), "month", Decimal(index + 1), notation
    for number, notation in file.numbers.items():
        yield ("numbers", str(number)), "number_word", number, notation
    for index, template in enumerate(file.compounds):
        for number, notation in _compounds(file.numbers, template):
            yield ("compounds", index), "number_word", number, notation
    for rank, notation in file.ordinals.items():
        yield ("ordinals", str(rank)), "ordinal", Decimal(rank), notation
    for code, notation in file.currencies.items():
        yield ("currencies", code), "currency", code, notation
    for concept, notation in file.concepts.items():
        yield ("concepts", concept), concept, None, notation


def _compounds(numbers: dict[Decimal, str], template: str) -> Iterator[tuple[Decimal, str]]:
    """21 to 99, from a template with TENS, UNIT and STEM (the tens without their last letter)."""
    words = {int(number): notation.split(",")[0] for number, notation in numbers.items() if number % 1 == 0}
    for tens in words.keys() & range(20, 100, 10):
        for unit in words.keys() & range(1, 10):
            spelt = template.replace("TENS", words[tens]).replace("STEM", words[tens][:-1])
            yield Decimal(tens + unit), spelt.replace("UNIT", words[unit])
