"""Turns one side of an equation into an expression over the names that formulas may use."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from extractor.model import FormulaError, FormulaTarget, Limits, PackagePart
from extractor.model.base import plain
from extractor.model.expression import Expression, parse_expression, to_text
from extractor.parsing.fields.amounts import money_at
from extractor.parsing.fields.kinds import TWO_SHARES, Kinds
from extractor.parsing.formulas.equations import Equation
from extractor.parsing.formulas.legend import Legend, is_expression
from extractor.parsing.formulas.terms import MOST_ITEMS, Item
from extractor.parsing.lexis.quantities import whole
from extractor.parsing.lexis.tokens import tokenize
from extractor.parsing.scope import Scope

_DEEPEST = 6
# These have no name of their own, or may be given by a formula in turn.
_SPELT_OUT = {"all_shares": "(per + receive)", "exchange_ratio": "(receive / per)", "right_value": ""}
_MAY_BE_DEFINED = ("right_value", "ex_price")


@dataclass
class Binder:
    scope: Scope
    legend: Legend
    kinds: Kinds
    package: Sequence[PackagePart]
    limits: Limits
    _expanded: dict[tuple[int, FormulaTarget], str] = field(default_factory=dict)

    def bind(self, equation: Equation, side: list[Item], target: FormulaTarget, depth: int = 0) -> Expression:
        if depth > _DEEPEST:
            raise FormulaError("its symbols are defined in a circle")
        if len(side) >= MOST_ITEMS - 1:
            raise FormulaError(f"it has more than {MOST_ITEMS} parts")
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

    def is_of_another_share(self, phrase: Item) -> bool:
        """`Cum price` is the underlying's unless a name is tied to it; the words after it may be the next heading."""
        stream = self.scope.stream
        cum = stream.first("cum_price", phrase.start, phrase.end)
        end = phrase.end if cum is None or stream.has(cum + 1, "of|open") else cum
        return self.kinds.type in TWO_SHARES and self.scope.names_another_company(phrase.start, end)

    def _number(self, index: int, target: FormulaTarget) -> str:
        self.scope.in_formulas.add(index)
        count = whole(self.scope.stream[index]) if target == "lot" else None
        return plain(count or money_at(self.scope, index).amount)

    def _operand(self, equation: Equation, item: Item, target: FormulaTarget, depth: int) -> str:
        is_symbol = item.kind == "symbol"
        phrase = self.legend.meaning(item.text, equation) if is_symbol else item
        if definition := self._defining_formula(equation, item, phrase):
            if (definition.at, target) not in self._expanded:
                self.scope.in_formulas.add(definition.at)
                expression = self.bind(definition, definition.sides[0], target, depth + 1)
                self._expanded[definition.at, target] = f"({to_text(expression)})"
            return self._expanded[definition.at, target]
        if phrase and (variable := self._variable(phrase, target)):
            return variable
        if is_symbol and target != "lot" and (value := self.legend.value_of(item.text, equation)) is not None:
            return self._number(value, target)
        if is_symbol and target != "factor":
            return f"old_{target}"
        raise FormulaError(f"nothing says what “{self.scope.stream.spelt(item.start, item.end)[:60]}” stands for")

    def _defining_formula(self, equation: Equation, item: Item, phrase: Item | None) -> Equation | None:
        """As `S2 = S1 - dividend` is for the S2 of `R = S2 / S1`."""
        variable = phrase.text if phrase else ""
        if variable == "factor":
            return None
        names = [item.text] if item.kind == "symbol" else []
        names += [variable] if variable in _MAY_BE_DEFINED else []
        definitions = (definition for name in names for definition in self.legend.definitions(name, equation))
        return next((definition for definition in definitions if is_expression(definition.sides[0])), None)

    def _variable(self, phrase: Item, target: FormulaTarget) -> str:
        name = phrase.text
        if name == "cum_price" and target == "factor":
            return "other_price" if self.is_of_another_share(phrase) else name
        if name == "cum_price" or (name in ("old_strike", "old_price") and target in ("strike", "price")):
            return f"old_{target}"
        if name == "shares":
            return "receive" if self._are_received(phrase) else "per"
        if name in ("dividend", "ordinary_dividend") and self.kinds.type == "rights_issue":
            return "dividend_disadvantage"
        return _SPELT_OUT.get(name, name)

    def _are_received(self, phrase: Item) -> bool:
        """The shares of another company, or in a conversion those that are not the preferred ones."""
        if self.kinds.type == "conversion" and self.scope.passage.any("preferred"):
            return not self.scope.stream.any("preferred", phrase.start, phrase.end)
        return self.scope.names_another_company(phrase.start, phrase.end)

    def _description_end(self, item: Item) -> int:
        """With no full stop, an operand's words may run on into a sentence about the contracts."""
        return self.scope.stream.first("contract|kind|introduced", item.start + 2, item.end) or item.end

    def _part(self, equation: Equation, item: Item, place: int, target: FormulaTarget) -> str:
        """The part of the package that an operand names, or else the one in its place."""
        sides = (definition.sides[0][0] for definition in self.legend.definitions(item.text, equation))
        described = next(sides, item) if item.kind == "symbol" else item
        words = (
            _words(self.scope.stream.spelt(described.start, self._description_end(described)))
            if described.end
            else set()
        )
        names = [_words(part.name or "") for part in self.package]
        scores = [(len(name & words), -len(name - words)) for name in names]
        is_shared_legend = item.kind == "symbol" and sum(name <= words for name in names if name) > 1
        if scores and max(scores)[0] and scores.count(max(scores)) == 1 and not is_shared_legend:
            place = scores.index(max(scores))
        return f"{target.removeprefix('final_')}_{place + 1}"


def _words(text: str) -> set[str]:
    return {token.folded for token in tokenize(text)}
