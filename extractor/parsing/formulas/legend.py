"""What a notice says that its symbols stand for."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter

from extractor.parsing.formulas.equations import Equation
from extractor.parsing.formulas.extent import has_operator, is_number
from extractor.parsing.formulas.stacked import without_lost_bar
from extractor.parsing.formulas.terms import Item, Reader
from extractor.parsing.passage import Passage

_NEAREST = 6
_DESCRIPTION_REACH = 18
_ALSO_CALLED_R = ("right_value", "exchange_ratio", "subscription_price")
_COUNTS = ("shares", "per", "receive")


def is_expression(side: list[Item]) -> bool:
    """A description may hold a dash or a slash too, but then not between variables."""
    return has_operator(without_lost_bar(side)) and all(item.text for item in side if item.kind == "phrase")


class Legend:
    def __init__(self, passage: Passage, reader: Reader, equations: Sequence[Equation]) -> None:
        self._stream, self._reader = passage.stream, reader
        self._usual = passage.rulebook.vocabulary.symbols
        self._by_name: dict[str, list[Equation]] = defaultdict(list)
        for equation in (it for it in equations if not self._is_a_condition(it)):
            self._by_name[equation.symbol or equation.variable or ""].append(equation)
        found = (
            *map(self._told_beside, passage.where("closing_price|cum_price")),
            *map(self._told_after, passage.where("where|by|and|comma")),
            *map(self._told_before, passage.where("open")),
        )
        self._in_prose = dict(reversed([pair for pair in found if pair]))

    def definitions(self, name: str, near: Equation) -> list[Equation]:
        """Nearest first. A legend follows its formula, and the same symbol may mean something else further on."""
        known, language = self._by_name.get(name, []), self._stream[near.at].language
        place = bisect_left(known, near.at, key=attrgetter("at"))
        others = (it for it in known[max(place - _NEAREST, 0) : place + _NEAREST] if it is not near)

        def distance(it: Equation) -> tuple[bool, int]:
            return self._stream[it.at].language != language, abs(it.at - near.at) * (1 if it.at > near.at else 4)

        return sorted(others, key=distance)

    def meaning(self, symbol: str, near: Equation) -> Item | None:
        """The phrase that the legend gives for a symbol, or else the symbol's usual meaning."""
        usual, definitions = self._usual.get(symbol.lower()), self.definitions(symbol, near)
        phrases = (it.sides[0][0] for it in definitions if not is_expression(it.sides[0]))
        described = next((it for it in phrases if it.kind == "phrase" and it.text), self._in_prose.get(symbol))
        if not usual:
            return described
        if not described:
            is_count = usual in _COUNTS and any(self._stream.any("any_share", it.at, it.end) for it in definitions)
            is_open = len(symbol) == 1 and bool(definitions) and usual != "factor" and not is_count
            return None if is_open else Item("phrase", usual, near.at, near.at)
        return described._replace(text=usual) if _name_says_more(symbol, usual, described.text) else described

    def value_of(self, symbol: str, near: Equation) -> int | None:
        """Where the legend gives the symbol a number."""
        sides = (side for definition in self.definitions(symbol, near) for side in definition.sides)
        return next((side[0].start for side in sides if is_number(side)), None)

    def _is_a_condition(self, equation: Equation) -> bool:
        """`If P is 10 or less` gives P neither a value nor a meaning."""
        stream = self._stream
        is_supposed = stream.any("if|example", stream.sentence_start(equation.start), equation.at)
        return stream.has(equation.start - 1, "if") or (is_supposed and is_number(equation.sides[-1]))

    def _told_beside(self, at: int) -> tuple[str, Item] | None:
        """`the closing price P of that day`."""
        symbol = self._reader.symbol_at(at + 1)
        is_prose = self._stream.has(at - 1, "the") and symbol and self._stream.has(symbol.end, "small_word|comma")
        return (symbol.text, Item("phrase", "cum_price", at, at + 1)) if symbol and is_prose else None

    def _told_after(self, at: int) -> tuple[str, Item] | None:
        """`and D the dividend`."""
        stream, symbol = self._stream, self._reader.symbol_at(at + 1)
        named = next(self._reader.variables(symbol.end, symbol.end + _DESCRIPTION_REACH), None) if symbol else None
        if (
            not symbol
            or not named
            or named.start - symbol.end > 2
            or stream.any("operator|equals|stop", symbol.end, named.start)
        ):
            return None
        end = stream.first("and|comma|stop", named.end, named.end + _DESCRIPTION_REACH) or named.end
        return symbol.text, Item("phrase", named.role, named.start, end)

    def _told_before(self, at: int) -> tuple[str, Item] | None:
        """`the closing price (S1)`."""
        stream, symbol = self._stream, self._reader.symbol_at(at + 1)
        is_operand = stream.has(at - 1, "operator|equals|open") or stream.has(at + 3, "slash|times")
        if not symbol or is_operand or not stream.has(symbol.end, "close"):
            return None
        named = list(self._reader.variables(max(at - _DESCRIPTION_REACH, stream.sentence_start(at)), at))
        # What stands before an earlier bracket describes that bracket's symbol.
        named = [hit for hit in named if not stream.any("close", hit.end, at)]
        return (symbol.text, Item("phrase", named[-1].role, named[-1].start, at)) if named else None


def _name_says_more(symbol: str, usual: str, described: str) -> bool:
    """The words after `K =` are as often a formula as a legend, and `P_ex = price ...` says less than its name."""
    if usual == "old_lot":
        return described in _COUNTS
    if usual == "old_price":
        return described == "cum_price"
    if usual in _COUNTS:
        return described in ("shares", "exchange_ratio", "old_strike", "old_price", "old_lot")
    is_telling = usual == "factor" or (usual in ("ex_price", "cum_price") and len(symbol) > 1)
    return is_telling and described not in _ALSO_CALLED_R
