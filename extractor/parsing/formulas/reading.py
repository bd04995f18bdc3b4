"""The formulas of an event, printed or put in words, and the results that they end in."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from extractor.model import Change, FormulaError, FormulaTarget, Limits, PackagePart
from extractor.model.expression import (
    Expression,
    Operation,
    evaluate,
    names_in,
    parse_expression,
    substitute,
    to_text,
)
from extractor.parsing.fields.kinds import Kinds
from extractor.parsing.fields.subjects import price_targets, subjects_before
from extractor.parsing.formulas.binding import Binder
from extractor.parsing.formulas.equations import Equation, find_equations
from extractor.parsing.formulas.extent import has_operator, is_number
from extractor.parsing.formulas.legend import Legend
from extractor.parsing.formulas.scrambled import scrambled_factors
from extractor.parsing.formulas.stacked import without_lost_bar
from extractor.parsing.formulas.terms import Item, Reader
from extractor.parsing.formulas.worded import worded_operations, worded_sums
from extractor.parsing.ledger import Proposal
from extractor.parsing.lexis.quantities import fraction, whole
from extractor.parsing.lexis.stream import Stream
from extractor.parsing.scope import Scope

_TARGETS: dict[str, FormulaTarget] = {
    "factor": "factor",
    "old_strike": "strike",
    "old_price": "price",
    "old_lot": "lot",
    "final_price": "final_price",
}
_SUBJECT_REACH = 60
_HEADING_REACH = 8


@dataclass
class Printed:
    """All that a passage's equations say."""

    formulas: dict[FormulaTarget, list[Proposal[Expression]]] = field(default_factory=lambda: defaultdict(list))
    factors: list[Proposal[Decimal]] = field(default_factory=list)
    old_lots: list[Proposal[Decimal]] = field(default_factory=list)
    new_lots: list[Proposal[Change]] = field(default_factory=list)
    # Values that a legend gives, such as `P_cum = 4.10`, by the role of the amount.
    amounts: dict[str, list[Proposal[int]]] = field(default_factory=lambda: defaultdict(list))
    # The units that equations hold, where no other rule should look for a result.
    covered: set[int] = field(default_factory=set)

    @property
    def places(self) -> set[int]:
        """The units of every formula, in signs or in words."""
        spans = (proposal.span for proposals in self.formulas.values() for proposal in proposals)
        return self.covered | {at for span in spans for at in range(*span)}


def read_equations(scope: Scope, kinds: Kinds, package: Sequence[PackagePart], limits: Limits) -> Printed:
    reader = Reader(scope.passage)
    equations = find_equations(scope.passage, reader)
    binder, printed = Binder(scope, Legend(scope.passage, reader, equations), kinds, package, limits), Printed()
    reversed_signs = {hit.at - 1 for hit in scope.passage.hits("formula.reversed_lot")}
    for equation in (it for it in equations if it.at not in reversed_signs):
        if scope.stream.has(equation.start - 1, "slash|times") and scope.stream.has(equation.start - 2, "figure"):
            # In `100 / R = 125` the factor is an operand.
            continue
        meaning = binder.legend.meaning(equation.symbol, equation) if equation.symbol else None
        variable = equation.variable or (meaning.text if meaning else None)
        for target in _targets(binder, equation, variable):
            _read_equation(binder, equation, target, printed)
        last = equation.sides[-1]
        is_supposed = scope.stream.any("if|example", scope.stream.sentence_start(equation.start), equation.at)
        if variable and is_number(last) and variable not in _TARGETS and not is_supposed:
            is_others = meaning is not None and binder.is_of_another_share(meaning)
            role = "other_price" if variable == "cum_price" and is_others else variable
            printed.amounts[role].append(Proposal(last[0].start, (last[0].start, last[0].end), "formula/legend", 6))
    _read_reversed(scope, printed)
    if not printed.formulas.get("factor"):
        signs = [hit.at for hit in scope.passage.hits("formula.scrambled")]
        printed.formulas["factor"] = list(scrambled_factors(reader, binder.legend, signs))
    for target, proposal in (*worded_operations(scope, kinds), *worded_sums(scope, package, limits)):
        printed.formulas[target].append(proposal)
    return printed


def _read_reversed(scope: Scope, printed: Printed) -> None:
    """An old equation editor's text comes out from the bottom right to the top left."""
    passage = scope.passage
    for hit in passage.hits("formula.reversed"):
        printed.formulas["factor"].append(passage.propose(parse_expression("ex_price / cum_price"), hit))
    for hit in passage.hits("formula.reversed_lot"):
        if lot := whole(scope.stream[hit.at]):
            printed.formulas["lot"].append(Proposal(Operation("/", lot, "factor"), (hit.start, hit.end), hit.rule.id))
            printed.old_lots.append(passage.propose(lot, hit))
            printed.covered.update(range(hit.start, hit.end))


def _targets(binder: Binder, equation: Equation, variable: str | None) -> list[FormulaTarget]:
    """What an equation gives: by its left side, by a heading above it, or by the names on its right."""
    stream, side = binder.scope.stream, equation.sides[0]
    meanings = (binder.legend.meaning(item.text, equation) if item.kind == "symbol" else item for item in side)
    names = [meaning.text for meaning in meanings if meaning]
    if variable == "final_price" or (variable != "factor" and _sums_the_package(binder, side, names)):
        return [_final_target(stream, equation, names)] if _is_sum(side) else []
    if variable in ("factor", "old_lot"):
        return [_TARGETS[variable]]
    if has_operator(side) and equation.symbol and (heading := _heading(stream, equation.start)):
        return heading
    if not has_operator(side) or not (variable in _TARGETS or {"factor", "old_price", "old_strike"} & set(names)):
        return []
    earlier = subjects_before(stream, equation.start, equation.start - _SUBJECT_REACH)
    headed: list[FormulaTarget] = [it for it in earlier if it != "factor"]
    own = [_TARGETS[name] for name in (variable, *names) if name in _TARGETS and name != "factor"][:1]
    if not own:
        return headed or (price_targets(binder.scope.passage) if equation.symbol else [])
    return headed if len(headed) > 1 and own[0] in headed and equation.symbol else own


def _is_sum(side: list[Item]) -> bool:
    return any(item.text == "+" for item in side) and sum(item.kind in ("phrase", "symbol") for item in side) > 1


def _sums_the_package(binder: Binder, side: list[Item], names: list[str]) -> bool:
    weights = {binder.scope.stream[item.start].number for item in side if item.kind == "number"} - {1}
    has_its_weights = bool(weights) and weights <= {part.quantity for part in binder.package}
    return bool(binder.package) and _is_sum(side) and (has_its_weights or "cum_price" in names or "dividend" in names)


def _final_target(stream: Stream, equation: Equation, names: list[str]) -> FormulaTarget:
    heading = stream.last("kind", equation.start - _HEADING_REACH, equation.start)
    is_headed = heading is not None and stream.has(heading, "dividend_future")
    says_dividend = "dividend" in names or stream.any("dividend|ordinary_dividend", equation.start, equation.end)
    says_price = stream.any("price|closing_price", equation.at, equation.end)
    return "final_dividend" if says_dividend or (is_headed and not says_price) else "final_price"


def _heading(stream: Stream, start: int) -> list[FormulaTarget]:
    """`Strike prices: Eex = ...` says more than a legend that several symbols share."""
    floor = max(start - 2 * _HEADING_REACH, stream.sentence_start(start))
    is_headed = stream.has(start - 1, "colon") and not stream.any("equals|factor", floor, start)
    return [it for it in subjects_before(stream, start, floor) if it in ("strike", "price")] if is_headed else []


def _read_equation(binder: Binder, equation: Equation, target: FormulaTarget, printed: Printed) -> None:
    scope, span = binder.scope, (equation.start, equation.end)
    old_lot, is_read = None, False
    general: Expression | None = None
    sides = list(filter(has_operator, equation.sides))
    for side in sides:
        printed.covered.update(range(*span))
        try:
            side = without_lost_bar(side) if target in ("strike", "price") else side
            expression = _with_total_shares(binder.bind(equation, side, target), binder.kinds)
            # Beside a special dividend, a bare `dividend` is the ordinary one.
            expression = substitute(
                expression, {"dividend": "ordinary_dividend" if "cash" in names_in(expression) else "cash"}
            )
            _check_names(expression, target)
        except FormulaError as error:
            is_restated = side is not sides[-1] and all(item.kind not in ("symbol", "phrase") for item in sides[-1])
            has_signs = any(item.kind in ("symbol", "number") or item.text == "/" for item in side)
            if scope.stream.has(equation.at, "equals") and has_signs and not is_restated:
                scope.find("unread_formula", "formulas", f"A formula for the {target} cannot be read: {error}.", [span])
            continue
        is_read = True
        if target == "lot":
            old_lot = old_lot or _old_lot(binder, equation, side)
            if old_lot and "old_lot" in names_in(expression) and side[0].start <= old_lot.span[0] < side[0].end:
                # `old lot 100 / R` is the formula both in words and in figures.
                worked = substitute(expression, {"old_lot": old_lot.value})
                printed.formulas[target].append(Proposal(worked, span, "formula/printed"))
            if old_lot and general and not names_in(expression):
                # `A / K = 100 / 0.4` puts in the lot, and a factor that is no part of the formula.
                expression = substitute(general, {"old_lot": old_lot.value})
            general = general or (expression if {"old_lot", "factor"} <= names_in(expression) else None)
        if _is_whole(expression, target):
            printed.formulas[target].append(Proposal(expression, span, "formula/printed"))
    if target == "factor" and len(sides) > 1:
        _read_prices_put_in(binder, equation, sides[0], sides[1], printed)
    if old_lot:
        printed.old_lots.append(old_lot)
    last = equation.sides[-1]
    if sides and not is_read and not scope.stream.any("equals", equation.at, equation.end):
        # What followed the colon was a table's header.
        return
    if (
        len(last) == 1
        and last[0].kind == "number"
        and not (scope.stream.has(last[0].end, "colon") and scope.stream.has(last[0].end + 1, "number"))
    ):
        _read_result(binder, equation, target, last[0], old_lot, printed)


def _read_prices_put_in(
    binder: Binder, equation: Equation, general: list[Item], worked: list[Item], printed: Printed
) -> None:
    """`Pex / Pcum = 3.75 / 4.18` gives both prices."""
    pairs = list(zip(general, worked, strict=False))
    is_alike = len(general) == len(worked) and all(
        figure.kind == "number" or figure.text == it.text for it, figure in pairs
    )
    if not is_alike or binder.scope.stream.any(
        "example", binder.scope.stream.sentence_start(equation.start), equation.at
    ):
        return
    for item, figure in pairs:
        meaning = binder.legend.meaning(item.text, equation) if item.kind == "symbol" else item
        if (
            meaning
            and meaning.text in ("cum_price", "ex_price")
            and figure.kind == "number"
            and not binder.is_of_another_share(meaning)
        ):
            printed.amounts[meaning.text].append(
                Proposal(figure.start, (figure.start, figure.end), "formula/worked", 5)
            )


def _read_result(
    binder: Binder,
    equation: Equation,
    target: FormulaTarget,
    result: Item,
    old_lot: Proposal[Decimal] | None,
    printed: Printed,
) -> None:
    stream, span = binder.scope.stream, (result.start, result.end)
    unit = stream[result.start]
    if not unit.number or stream.any("example", stream.sentence_start(equation.start), equation.at):
        return
    if target == "factor":
        printed.factors.append(Proposal(fraction(unit) or unit.number, span, "formula/result", 8))
    elif target == "lot" and (has_operator(equation.sides[0]) or (equation.symbol or "").endswith("ex")):
        change = Change(old=old_lot.value if old_lot else None, new=whole(unit) or unit.number)
        printed.new_lots.append(Proposal(change, span, "formula/result"))
    binder.scope.explained.add(result.start)


def _old_lot(binder: Binder, equation: Equation, side: list[Item]) -> Proposal[Decimal] | None:
    first = next((item for item in side if item.kind != "("), side[0])
    if first.text == "old_lot" and binder.scope.stream.has(first.end - 1, "number"):
        first = Item("number", "", first.end - 1, first.end)
    at = (
        first.start
        if first.kind == "number"
        else binder.legend.value_of(first.text, equation)
        if first.kind == "symbol"
        else None
    )
    lot = None if at is None else whole(binder.scope.stream[at])
    return Proposal(lot, (at, at + 1), "formula/lot", 7) if lot and at is not None and lot > 1 else None


def _check_names(expression: Expression, target: FormulaTarget) -> None:
    """A name that has no place in a formula shows that it was cut or bound wrongly."""
    unfit = {"old_strike", "old_price", "old_lot"} - {f"old_{target}"} | ({"factor"} if target == "factor" else set())
    if strangers := sorted(names_in(expression) & unfit):
        raise FormulaError(f"{strangers[0]} has no place in {to_text(expression)}")


def _is_whole(expression: Expression, target: FormulaTarget) -> bool:
    """Copied text may lose a sign or a denominator altogether, which leaves `price` or `lot × 1`."""
    if target in ("strike", "price"):
        return isinstance(expression, Operation)
    return target != "lot" or not (isinstance(expression, Operation) and expression.right == 1)


def _with_total_shares(expression: Expression, kinds: Kinds) -> Expression:
    """Where old shares are kept, `number of new shares` may be the total after the issue. A free issue shows which."""
    if kinds.type not in ("rights_issue", "bonus_issue") or not {"receive", "per"} <= names_in(expression):
        return expression
    free = dict.fromkeys(names_in(expression), Fraction(0)) | {
        "per": Fraction(3),
        "receive": Fraction(7),
        "cum_price": Fraction(1),
    }
    try:
        is_total = evaluate(expression, free) == Fraction(3, 7)
    except FormulaError:
        return expression
    return substitute(expression, {"receive": Operation("+", "per", "receive")}) if is_total else expression
