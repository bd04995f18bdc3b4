"""The factor: the user's, else the published one, else by the notice's formula, else by the venue's."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from extractor.adjusting.case import OPTIONAL_TERMS, Case, Quantity
from extractor.adjusting.conventions import Convention
from extractor.adjusting.currency import MONEY_TERMS
from extractor.adjusting.errors import AdjustmentError, MissingInputError, flag
from extractor.adjusting.rounding import Rounding, as_decimal, printed_places, shown
from extractor.adjusting.standard import moving_types, standard_formula
from extractor.model import Event, FormulaError
from extractor.model.base import plain
from extractor.model.expression import (
    Expression,
    Operation,
    equivalent,
    evaluate,
    names_in,
    numbers_in,
    parse_expression,
    substitute,
    to_text,
)


@dataclass(frozen=True)
class Calculation:
    expression: Expression
    origin: str
    inputs: Mapping[str, Quantity]
    exact: Fraction
    # The venue's formula, where the result depends on it.
    standard: Convention | None

    @property
    def values(self) -> dict[str, Fraction]:
        return {name: quantity.value for name, quantity in self.inputs.items()}


@dataclass(frozen=True)
class Factor:
    value: Decimal
    origin: str
    calculation: Calculation | None = None
    rests_on: tuple[Convention, ...] = ()


def resolve_factor(case: Case) -> Factor:
    given, published = case.market.factor, case.event.published.factor
    if given is not None:
        factor = Factor(given, "given by you")
        if published is not None and published != given:
            case.note(f"The notice publishes the factor {plain(published)}; {plain(given)} was given and is used.")
    elif published is not None:
        factor = Factor(published, f"published, {case.origin('published.factor')}")
        _cross_check(case, published)
    else:
        calculation = calculate(case)
        factor = _rounded(case, calculation)
        _note_unused_inputs(case, calculation)
    if factor.value <= 0:
        raise case.error(f"the factor is {plain(factor.value)} ({_basis(factor)}), and must be above zero")
    return factor


def calculate(case: Case) -> Calculation:
    """The unrounded factor from the terms and prices."""
    expression, origin, standard = choose_formula(case)
    inputs = case.quantities(names_in(expression))
    values = {name: quantity.value for name, quantity in inputs.items()}
    _refuse_impossible_prices(case, values)
    try:
        return Calculation(expression, origin, inputs, evaluate(expression, values), standard)
    except FormulaError as error:
        raise case.error(f"the factor is undefined: {error}, with {_listed(inputs)}") from None


def choose_formula(case: Case) -> tuple[Expression, str, Convention | None]:
    standard, printed = standard_formula(case), case.event.formula("factor")
    own = parse_expression(printed.expression) if printed else None
    if own is not None and standard and _prints_unconverted_amount(case, own):
        # The same sum by name, so that the amount can be converted.
        own = None if equivalent(own, standard[0], printed_terms(case.event)) else own
    if own is None:
        if standard is None and case.price("ex_price"):
            return parse_expression("ex_price / cum_price"), "the two prices, for want of terms", None
        if standard is None:
            raise _ask_for_factor(case, "the notice's terms are not enough to work it out")
        return standard[0], f"the venue's standard formula ({standard[1]})", standard[1]
    if lacking := case.lacks_terms(names_in(own)):
        raise _ask_for_factor(case, f"the notice's formula needs {' and '.join(lacking)}, which it does not give")
    if _prints_unconverted_amount(case, own):
        raise _ask_for_factor(case, "the notice's formula holds an amount in another currency than the share's")
    if "ex_price" in names_in(own) and not case.price("ex_price") and standard:
        theoretical = substitute(own, {"ex_price": Operation("*", "cum_price", standard[0])})
        case.note("No ex price was given, so the theoretical one follows from the terms; the exchange's may differ.")
        origin = f"the notice's {to_text(own)}, with the ex price by the standard formula ({standard[1]})"
        return standard[0] if equivalent(theoretical, standard[0], {}) else theoretical, origin, standard[1]
    return own, "the notice's formula", None


def printed_terms(event: Event) -> dict[str, Fraction]:
    """The terms by their names in formulas, as printed and in whatever currency."""
    terms = event.terms
    values = dict.fromkeys(OPTIONAL_TERMS, Fraction(0))
    values |= {name: Fraction(money.amount) for name in MONEY_TERMS if (money := getattr(terms, name))}
    if terms.ratio:
        values |= {"receive": Fraction(terms.ratio.receive), "per": Fraction(terms.ratio.per)}
    return values


def worthless_right(case: Case, factor: Factor) -> Convention | None:
    """The rule under which nothing is adjusted, if the new shares cost as much as the old or more."""
    rule = case.conventions["worthless_right"]
    calculated = factor.calculation is not None and factor.calculation.exact >= 1
    return rule if calculated and moving_types(case.event) == {"rights_issue"} and rule.value != "formula" else None


def _prints_unconverted_amount(case: Case, expression: Expression) -> bool:
    amounts = (getattr(case.event.terms, name) for name in set(MONEY_TERMS) - names_in(expression))
    return any(it and it.amount in numbers_in(expression) and case.currency.scale(it) != 1 for it in amounts)


def _ask_for_factor(case: Case, why: str) -> MissingInputError:
    return MissingInputError(case.title, {"factor": f"the exchange's factor: {why}"})


def _refuse_impossible_prices(case: Case, values: Mapping[str, Fraction]) -> None:
    """Prices that would still give a positive factor, but no meaningful one."""
    cum_price = values.get("cum_price")
    if cum_price is None:
        return
    if values.get("ordinary_dividend", 0) > cum_price:
        raise case.error(f"the factor is undefined: the cum price {shown(cum_price)} is below the ordinary dividend")
    merges_shares = moving_types(case.event) & {"reverse_split", "conversion", "merger", "takeover", "other"}
    if values.get("ex_price", 0) > cum_price and not merges_shares:
        raise case.error(
            f"the ex price {shown(values['ex_price'])} is above the cum price {shown(cum_price)}; are they swapped?"
        )


def _rounded(case: Case, calculation: Calculation) -> Factor:
    rounding, exact = case.rounding("factor_decimals"), as_decimal(calculation.exact)
    value = rounding.round(exact)
    inexact, tie = value != exact, rounding.is_tie(exact)
    used = (calculation.standard, inexact and case.conventions["factor_decimals"], tie and case.conventions["ties"])
    return Factor(value, calculation.origin, calculation, tuple(rule for rule in used if rule))


def _note_unused_inputs(case: Case, calculation: Calculation) -> None:
    used = {*calculation.inputs, *(["exchange_rate"] if case.foreign_amounts(calculation.inputs) else [])}
    for name in ("ex_price", "other_price", "exchange_rate"):
        if getattr(case.market, name) is not None and name not in used:
            case.note(f"{flag(name)} plays no part in the factor, and is not used.")


def _cross_check(case: Case, published: Decimal) -> None:
    """Prices that the user gives do not displace a published factor, but should not be ignored in silence."""
    if not (case.market.cum_price or case.market.ex_price or case.market.other_price):
        return
    try:
        exact = calculate(case).exact
    except AdjustmentError:
        return
    if Rounding(printed_places(published))(exact) != published:
        case.note(f"The published factor {plain(published)} is used; the prices given would make it {shown(exact)}.")


def _basis(factor: Factor) -> str:
    if calculation := factor.calculation:
        return f"{to_text(calculation.expression)} with {_listed(calculation.inputs)}"
    return factor.origin


def _listed(inputs: Mapping[str, Quantity]) -> str:
    return ", ".join(f"{name} {quantity.text}" for name, quantity in inputs.items()) or "no inputs"
