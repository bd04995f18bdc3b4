"""Cuts the right-hand side of an equation into operands and operators."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from extractor.parsing.lexis.stream import Stream
from extractor.parsing.passage import Passage
from extractor.parsing.rulebook import Hit

_OPERATORS = {"plus_sign": "+", "dash": "-", "times": "*", "slash": "/", "minus": "-", "multiply": "*", "divide": "/"}
_ENDS_A_PHRASE = "operator|minus|multiply|divide|equals|colon|stop|close|figure|where|label|comma|arrow|round|is"
_SYMBOL = re.compile(r"[A-Z](?:[0-9]|ex|cum)?|[A-Za-z]{1,4}_\w{1,12}")
_SHORT_WORD = re.compile(r"[A-Z][A-Za-z0-9]{1,5}|[a-z]")
_SUBSCRIPTS = frozenset(["ex", "cum", "adj"])
# A phrase that goes on for longer is the next sentence.
_LONGEST_TAIL = 9
MOST_ITEMS = 120


class Item(NamedTuple):
    kind: Literal["number", "symbol", "phrase", "operator", "(", ")", "end"]
    # The operator, the symbol, or the variable that a phrase names.
    text: str
    start: int
    end: int


class Reader:
    def __init__(self, passage: Passage) -> None:
        self.stream: Stream = passage.stream
        self._variables: dict[int, Hit] = {
            hit.start: hit for hit in sorted(passage.hits("variable"), key=lambda hit: hit.rule.weight)
        }
        self.known_symbols = set(passage.rulebook.vocabulary.symbols)
        self.factor_symbols = {
            symbol for symbol, name in passage.rulebook.vocabulary.symbols.items() if name == "factor"
        }
        for at in passage.where("equals"):
            if (
                at
                and _SHORT_WORD.fullmatch(self.stream.spelt(at - 1))
                and at - 1 not in self._variables
                and not self.stream.has(at - 2, "name_word")
            ):
                self.known_symbols.add(self.stream[at - 1].folded)

    def symbol_at(self, index: int) -> Item | None:
        stream = self.stream
        if not 0 <= index < len(stream) or stream.has(index, "figure") or stream.any("ampersand", index - 1, index + 2):
            return None
        spelt, folded = stream.spelt(index), stream[index].folded
        if not _SYMBOL.fullmatch(spelt) and not (
            folded in self.known_symbols and (_SHORT_WORD.fullmatch(spelt) or len(folded) > 3)
        ):
            return None
        if len(spelt) == 1 and index + 1 < len(stream) and stream[index + 1].folded in _SUBSCRIPTS:
            return Item("symbol", folded + stream[index + 1].folded, index, index + 2)
        # Legends tell n from N.
        return Item("symbol", spelt if len(spelt) == 1 else folded, index, index + 1)

    def symbol_before(self, index: int) -> Item | None:
        return next((it for back in (2, 1) if (it := self.symbol_at(index - back)) and it.end == index), None)

    def variables(self, start: int, end: int) -> Iterator[Hit]:
        """The variables that the units name, without overlap."""
        at = start
        while at < end:
            hit = self._variables.get(at)
            if hit and hit.end <= end:
                yield hit
            at = hit.end if hit and hit.end <= end else at + 1

    def items(self, start: int) -> list[Item]:
        items: list[Item] = []
        at = start
        while at < len(self.stream) and len(items) < MOST_ITEMS:
            after_operand = bool(items) and items[-1].kind in ("number", "symbol", "phrase", ")")
            item = self._operator(at, after_operand) or self._simple(at) or self._phrase(at)
            items.append(item)
            if item.kind == "end" or item.end - item.start > 2 * _LONGEST_TAIL:
                break
            at = item.end
        return items

    def _operator(self, at: int, after_operand: bool) -> Item | None:
        stream = self.stream
        if after_operand and self._is_times(at):
            return Item("operator", "*", at, at + 1)
        if stream[at].folded == "plus":
            return Item("operator", "+", at, at + 1)
        for concept, operator in _OPERATORS.items():
            if concept in ("multiply", "divide") and not stream.has(at + 1, "by"):
                continue
            if concept in stream[at].concepts:
                return Item(
                    "operator", operator, at, at + 1 + (concept in ("multiply", "divide") and stream.has(at + 1, "by"))
                )
        return None

    def _is_times(self, at: int) -> bool:
        return self.stream.has(at, "times_letter") and not self.stream.has(at + 1, "equals|operator|close")

    def _simple(self, at: int) -> Item | None:
        stream = self.stream
        if stream.has(at, "figure"):
            return Item("number", "", at, at + 1)
        if stream.has(at, "open|close"):
            return Item("(" if stream.has(at, "open") else ")", "", at, at + 1)
        return None if self._has_name_below(at) else self.symbol_at(at)

    def _has_name_below(self, at: int) -> bool:
        """In `0.25 × P Norvik` the name is the symbol's subscript."""
        stream = self.stream
        is_weighted = stream.has(at - 2, "number") and stream.has(at - 1, "times|times_letter")
        is_named = stream.has(at + 1, "name_word") and not self.symbol_at(at + 1)
        return is_weighted and is_named and not stream.has(at, "factor") and stream.any("plus_sign", at - 4, at + 6)

    def _phrase(self, start: int) -> Item:
        stream, end = self.stream, start
        while end < len(stream) and not (
            stream.has(end, _ENDS_A_PHRASE) or self._is_times(end) or stream[end].folded == "plus"
        ):
            if stream.has(end, "open"):
                closing = stream.first("close", end, end + _LONGEST_TAIL)
                if closing is None or stream.any("operator|minus", end, closing):
                    break
                end = closing
            elif end > start and self._opens_something_else(end):
                break
            end += 1
            if end - start > 3 * _LONGEST_TAIL:
                break
        if end == start:
            return Item("end", "", start, start + 1)
        named = list(self.variables(start, end))
        if not named or named[0].start - start > _LONGEST_TAIL:
            return Item("phrase", "", start, end)
        following = next(
            (hit.start - stream.has(hit.start - 1, "count") for hit in named[1:] if self._stands_alone(hit, named[0])),
            end,
        )
        # `old lot size 100 / R` names the lot and gives its value too.
        following += (
            named[0].role == "old_lot" and stream.has(following, "number") and stream.has(following + 1, "slash")
        )
        return Item("phrase", named[0].role, start, following)

    def _opens_something_else(self, at: int) -> bool:
        """The next line of a legend, or the next sentence after a formula with no full stop."""
        stream = self.stream
        is_defined = self.symbol_at(at) is not None and (
            stream.any("equals", at + 1, at + 3) or self.symbol_at(at + 1) is not None
        )
        return is_defined or (stream.has(at, "the") and stream.spelt(at).istitle())

    def _stands_alone(self, hit: Hit, first: Hit) -> bool:
        """Whether a second variable is an operand of its own, and not the `of the new shares` of the first."""
        at = hit.start - self.stream.has(hit.start - 1, "count")
        return (
            (hit.role != "cum_price" or hit.rule.weight > 2)
            and at - first.end <= 3
            and not self.stream.any("small_word", first.end, at)
        )
