"""Turns one side of an equation into an expression over the contract's names."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from extractor.model import FormulaError, FormulaTarget, Limits, PackagePart
from extractor.model.base import plain
from extractor.model.expression import Expression, parse_expression, to_text
from extractor.parsing.fields.amounts import money_at
from extractor.parsing.fields.kinds import TWO_SHARES, Kinds
from extractor.parsing.formulas.equations import Equation
from extractor.parsing.formulas.extent import has_operator
from extractor.parsing.formulas.stacked import without_lost_bar
from extractor.parsing.formulas.terms import Item, Reader
from extractor.parsing.lexis.quantities import whole
from extractor.parsing.lexis.tokens import tokenize
from extractor.parsing.scope import Scope

_ALSO_CALLED_R = ("right_value", "exchange_ratio", "subscription_price")
_DEEPEST = 6
_DESCRIPTION_REACH = 18


@dataclass
class Binder:
    scope: Scope
    reader: Reader
    equations: Sequence[Equation]
    kinds: Kinds
    package: Sequence[PackagePart]
    limits: Limits
    _by_name: dict[str, list[Equation]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for equation in self.equations:
            self._by_name.setdefault(equation.symbol or equation.variable or "", []).append(equation)

    def definitions(self, name: str, near: Equation) -> list[Equation]:
        """A legend follows its formula, and the same symbol may mean something else further on."""
        language = self.scope.stream[near.at].language
        others = (equation for equation in self._by_name.get(name, ()) if equation is not near)
        return sorted(
            others,
            key=lambda it: (
                self.scope.stream[it.at].language != language,
                abs(it.at - near.at) * (1 if it.at > near.at else 4),
            ),
        )

    def meaning(self, symbol: str, near: Equation) -> Item | None:
        """The phrase that the legend gives for a symbol, or else the symbol's usual meaning."""
        usual = self.scope.passage.rulebook.vocabulary.symbols.get(symbol.lower())
        phrases = (side[0] for it in self.definitions(symbol, near) if not self._is_expression(side := it.sides[0]))
        described = next((it for it in phrases if it.kind == "phrase" and it.text), None) or self._described_in_prose(
            symbol
        )
        # The words after `K =` are as often a formula as a legend, and `P_ex = price ...` says less than its name.
        is_fixed = (usual == "factor" or (usual in ("ex_price", "cum_price") and len(symbol) > 1)) and not (
            described and described.text in _ALSO_CALLED_R
        )
        is_fixed |= usual == "old_lot" and described is not None and described.text in ("shares", "per", "receive")
        if usual and (is_fixed or not (described or (len(symbol) == 1 and self.definitions(symbol, near)))):
            return Item("phrase", usual, *((described.start, described.end) if described else (near.at, near.at)))
        return described

    def value_of(self, symbol: str, near: Equation) -> int | None:
        """Where the legend gives the symbol a number."""
        sides = (side for definition in self.definitions(symbol, near) for side in definition.sides)
        return next((side[0].start for side in sides if len(side) == 1 and side[0].kind == "number"), None)

    def bind(self, equation: Equation, side: list[Item], target: FormulaTarget, depth: int = 0) -> Expression:
        if depth > _DEEPEST:
            raise FormulaError("its symbols are defined in a circle")
        operands = [item for item in side if item.kind in ("symbol", "phrase")]
        pieces = []
        for item in side:
            if item.kind == "number":
                pieces.append(self._number(item.start, target))
            elif item not in operands:
                pieces.append(item.text or item.kind)
            elif target in ("final_price", "final_dividend"):
                pieces.append(self._part(equation, item, operands.index(item), target))
            else:
                pieces.append(self._operand(equation, item, target, depth))
        return parse_expression(" ".join(pieces), self.limits)

    def _number(self, index: int, target: FormulaTarget) -> str:
        self.scope.explained.add(index)
        count = whole(self.scope.stream[index]) if target == "lot" else None
        return plain(count or money_at(self.scope, index).amount)

    def _operand(self, equation: Equation, item: Item, target: FormulaTarget, depth: int) -> str:
        phrase = item if item.kind == "phrase" else self.meaning(item.text, equation)
        if not phrase or phrase.text != "factor":
            for name in filter(None, (item.text, phrase and phrase.text)):
                for definition in (
                    self.definitions(name, equation)
                    if item.kind == "symbol" or name in ("right_value", "ex_price")
                    else ()
                ):
                    if self._is_expression(definition.sides[0]) and not name.startswith("old_"):
                        return f"({to_text(self.bind(definition, definition.sides[0], target, depth + 1))})"
        if phrase and (variable := self._variable(phrase, target)):
            return variable
        value = self.value_of(item.text, equation) if item.kind == "symbol" else None
        if value is not None and target != "lot":
            return self._number(value, target)
        if item.kind == "symbol" and target != "factor":
            return f"old_{target}"
        raise FormulaError(f"nothing says what “{self.scope.stream.spelt(item.start, item.end)[:60]}” stands for")

    def _is_expression(self, side: list[Item]) -> bool:
        """A description may hold a dash or a slash too, but then not between variables."""
        return has_operator(without_lost_bar(side)) and all(item.text for item in side if item.kind == "phrase")

    def _variable(self, phrase: Item, target: FormulaTarget) -> str | None:
        name = phrase.text
        if name == "cum_price" and target != "factor":
            return f"old_{target}"
        if name == "cum_price":
            return "other_price" if self.is_of_another_share(phrase) else name
        if name == "shares":
            return "receive" if self._are_received(phrase) else "per"
        if name in ("old_strike", "old_price") and target in ("strike", "price"):
            return f"old_{target}"
        if name in ("dividend", "ordinary_dividend") and self.kinds.type == "rights_issue":
            return "dividend_disadvantage"
        return {"all_shares": "(per + receive)", "exchange_ratio": "(receive / per)", "right_value": None}.get(
            name, name
        ) or None

    def is_of_another_share(self, phrase: Item) -> bool:
        """`Cum price` is the underlying's unless a name is tied to it; the words after it may be the next heading."""
        stream = self.scope.stream
        cum = stream.first("cum_price", phrase.start, phrase.end)
        end = phrase.end if cum is None or stream.has(cum + 1, "of|open") else cum
        return self.kinds.type in TWO_SHARES and self.scope.names_another_company(phrase.start, end)

    def _are_received(self, phrase: Item) -> bool:
        """The shares of another company, or in a conversion those that are not the preferred ones."""
        if self.kinds.type == "conversion" and self.scope.passage.any("preferred"):
            return not self.scope.stream.any("preferred", phrase.start, phrase.end)
        return self.scope.names_another_company(phrase.start, phrase.end)

    def _described_in_prose(self, symbol: str) -> Item | None:
        """A legend with no sign: `and D the dividend`, or `the closing price (S1)`."""
        stream = self.scope.stream
        for at in self.scope.passage.where("where|by|and|comma"):
            item = self.reader.symbol_at(at + 1)
            if item and item.text == symbol:
                named = list(self.reader.variables(item.end, item.end + _DESCRIPTION_REACH))
                if (
                    named
                    and named[0].start - item.end <= 2
                    and not stream.any("operator|equals|stop", item.end, named[0].start)
                ):
                    return Item(
                        "phrase",
                        named[0].role,
                        named[0].start,
                        stream.first("and|comma|stop", named[0].end, len(stream)) or named[0].end,
                    )
        for at in self.scope.passage.where("open"):
            item = self.reader.symbol_at(at + 1)
            is_operand = stream.has(at - 1, "operator|equals|open") or stream.has(at + 3, "slash|times")
            if item and item.text == symbol and stream.has(item.end, "close") and not is_operand:
                named = list(self.reader.variables(max(at - _DESCRIPTION_REACH, stream.sentence_start(at)), at))
                if named:
                    return Item("phrase", named[-1].role, named[-1].start, at)
        return None

    def _part(self, equation: Equation, item: Item, place: int, target: FormulaTarget) -> str:
        """The part of the package that an operand names, or else the one in its place."""
        sides = (definition.sides[0][0] for definition in self.definitions(item.text, equation))
        described = next(sides, item) if item.kind == "symbol" else item
        words = {unit.folded for unit in self.scope.stream.units[described.start : described.end]}
        names = [set(_words(part.name or "")) for part in self.package]
        scores = [(len(name & words), -len(name - words)) for name in names]
        is_shared_legend = sum(name <= words for name in names if name) > 1 and item.kind == "symbol"
        if scores and max(scores)[0] and scores.count(max(scores)) == 1 and not is_shared_legend:
            place = scores.index(max(scores))
        return f"{target.removeprefix('final_')}_{place + 1}"


def _words(name: str) -> list[str]:
    return [token.folded for token in tokenize(name)]
