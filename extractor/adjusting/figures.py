"""New strikes, prices and lots under the ratio and subtraction methods. Both `adjust` and `verify` use these."""

from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from extractor.adjusting.case import Case
from extractor.adjusting.conventions import Convention
from extractor.adjusting.errors import MissingInputError
from extractor.adjusting.factor import printed_terms
from extractor.adjusting.rounding import EXACT, Rounding, as_decimal, shown
from extractor.model import FormulaError
from extractor.model.base import plain
from extractor.model.expression import Expression, equivalent, evaluate, names_in, parse_expression, to_text

Target = Literal["strike", "price", "lot"]
OPTIONS = ("call", "put", "lepo")
_SAME_BUT_FOR_ROUNDING = Fraction(1, 200)


@dataclass
class Restatement:
    """new = old × slope + shift, rounded."""

    formula: str
    slope: Fraction
    shift: Fraction
    rounding: Rounding
    decimals: Convention
    ties: Convention
    # What the formula itself rests on, beside the notice.
    basis: Convention | None = None
    _terms: tuple[Decimal, Decimal, Decimal | None] = field(init=False)
    _doubts: tuple[tuple[str, ...], ...] = field(init=False)

    def __post_init__(self) -> None:
        slope, shift = as_decimal(self.slope), as_decimal(self.shift)
        if (Fraction(slope), Fraction(shift)) == (self.slope, self.shift):
            self._terms = slope, shift, None
        else:
            divisor = self.slope.denominator * self.shift.denominator
            self._terms = as_decimal(self.slope * divisor), as_decimal(self.shift * divisor), Decimal(divisor)
        rules = (self.basis, self.decimals, self.ties)
        self._doubts = tuple(tuple(it.name for it in rules[:used] if it and it.unconfirmed) for used in (1, 2, 3))

    def exact(self, old: Decimal) -> Fraction:
        return Fraction(old) * self.slope + self.shift

    def apply(self, old: str) -> tuple[Decimal, tuple[str, ...]]:
        """The new value, and the unconfirmed rules that had a say in it."""
        slope, shift, divisor = self._terms
        exact = Decimal(old).fma(slope, shift, EXACT)
        if divisor:
            exact = EXACT.divide(exact, divisor)
        new = self.rounding.round(exact)
        always, if_rounded, if_tied = self._doubts
        if not if_tied or new == exact:
            return new, always
        return new, if_tied if if_tied != if_rounded and self.rounding.is_tie(exact) else if_rounded


def restatement(
    case: Case, factor: Decimal | None, target: Target, kind: str, flexible: bool = False
) -> Restatement | None:
    """How one figure of one kind of contract changes; None if it stays. Without a factor, cash is subtracted."""
    if target == "strike" and kind not in OPTIONS:
        return None
    name = decimals_name(target, kind, flexible)
    lepo_rule = case.conventions["lepo_strike"] if kind == "lepo" else None
    if lepo_rule and lepo_rule.value != "none":
        if target == "strike":
            return None
        if target == "lot" and factor is not None:
            return _lepo_lot(case, factor, Decimal(lepo_rule.value), name)
    basis = lepo_rule
    if factor is None:
        # A premium and a year's dividends do not fall with the share.
        if target == "lot" or (target == "price" and kind != "future"):
            return None
        if target == "strike" and not case.event.formula("strike"):
            basis = case.conventions["subtraction_from_strikes"]
            if basis.value == "no":
                return None
    formula, slope, shift = _line(case, factor, target)
    return Restatement(
        formula, slope, shift, case.rounding(name), case.conventions[name], case.conventions["ties"], basis
    )


def contract_kind(kind: str) -> str:
    """A series' kind as a notice names it."""
    return "option" if kind in OPTIONS else kind


def decimals_name(target: Target, kind: str, flexible: bool = False) -> str:
    if target == "strike":
        return "flexible_strike_decimals" if flexible else "strike_decimals"
    if target == "price":
        return "dividend_price_decimals" if kind == "dividend_future" else "price_decimals"
    return "option_lot_decimals" if kind in OPTIONS else "future_lot_decimals"


def usual_formula(target: Target, subtraction: bool) -> Expression:
    if subtraction:
        return parse_expression("old_lot" if target == "lot" else f"old_{target} - cash")
    return parse_expression("old_lot / factor" if target == "lot" else f"old_{target} * factor")


def _formula(case: Case, factor: Decimal | None, target: Target) -> Expression:
    usual, printed = usual_formula(target, factor is None), case.event.formula(target)
    if printed is None or (target == "lot" and case.event.position_multiplier):
        return usual
    own = parse_expression(printed.expression)
    # A notice may print its standard lot in place of a symbol; a series adjusted before has another.
    if f"old_{target}" not in names_in(own) or equivalent(own, usual, printed_terms(case.event)):
        return usual
    # One that spells the factor out must not escape the factor's rounding, nor the user's own factor.
    return usual if factor is not None and _spells_out_factor(case, own, target, factor) else own


def _spells_out_factor(case: Case, own: Expression, target: Target, factor: Decimal) -> bool:
    old = f"old_{target}"
    if own == old or "factor" in names_in(own):
        return False
    if case.market.factor is not None:
        return True
    try:
        values = {name: it.value for name, it in case.quantities(names_in(own) - {old}).items()}
    except MissingInputError:
        return True
    values |= {old: Fraction(100), "factor": Fraction(factor)}
    return abs(evaluate(own, values) / evaluate(usual_formula(target, False), values) - 1) < _SAME_BUT_FOR_ROUNDING


def _line(case: Case, factor: Decimal | None, target: Target) -> tuple[str, Fraction, Fraction]:
    expression, old = _formula(case, factor, target), f"old_{target}"
    values = {} if factor is None else {"factor": Fraction(factor)}
    values |= {name: it.value for name, it in case.quantities(names_in(expression) - {old, *values}).items()}
    try:
        at_one, at_two, far = (evaluate(expression, {**values, old: Fraction(x)}) for x in (1, 2, 1009))
    except FormulaError as error:
        raise case.error(str(error)) from None
    slope, shift = at_two - at_one, 2 * at_one - at_two
    if far != 1009 * slope + shift:
        raise case.error(
            f"the formula {to_text(expression)} is not linear in {old}, so it cannot keep a contract's value"
        )
    formula = to_text(expression)
    if target == "lot" and (multiplier := case.event.position_multiplier):
        return f"{formula} / {plain(multiplier)}", slope / Fraction(multiplier), shift / Fraction(multiplier)
    return formula, slope, shift


def _lepo_lot(case: Case, factor: Decimal, strike: Decimal, name: str) -> Restatement:
    """The strike stays, so the lot alone must keep the value of price less strike."""
    cum_price = case.price("cum_price")
    if cum_price is None:
        raise MissingInputError(case.title, {"cum_price": "a LEPO's new lot depends on the share's closing price"})
    ex_price = Fraction(case.rounding("lepo_price_decimals")(cum_price.value * Fraction(factor)))
    if min(cum_price.value, ex_price) <= strike:
        raise case.error(f"a LEPO's lot is undefined where the share is worth no more than its strike of {strike}")
    slope = (cum_price.value - Fraction(strike)) / (ex_price - Fraction(strike))
    formula = f"old_lot * ({cum_price.text} - {strike}) / ({shown(ex_price)} - {strike})"
    if multiplier := case.event.position_multiplier:
        formula, slope = f"{formula} / {plain(multiplier)}", slope / Fraction(multiplier)
    rules = case.conventions
    return Restatement(
        formula, slope, Fraction(0), case.rounding(name), rules[name], rules["ties"], rules["lepo_price_decimals"]
    )
