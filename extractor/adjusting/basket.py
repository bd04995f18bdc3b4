"""A share that has become a basket: what a lot delivers, and what the basket is worth at expiry."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from typing import Literal, NamedTuple

from extractor.adjusting.case import Case
from extractor.adjusting.rounding import shown, trimmed
from extractor.adjusting.standard import DISTRIBUTIONS
from extractor.model import FormulaError
from extractor.model.base import plain
from extractor.model.expression import Expression, Operation, evaluate, names_in, parse_expression, to_text

_QUANTITY_PLACES = 8


class Part(NamedTuple):
    name: str
    quantity: Fraction


class FinalValue(NamedTuple):
    exact: Fraction
    working: str


def parts_of(case: Case) -> list[Part]:
    """All that one old share becomes. Without a list in the notice, the ratio tells it."""
    event = case.event
    if event.terms.package:
        return [
            Part(_part_name(part.name, part.isin, place), Fraction(part.quantity))
            for place, part in enumerate(event.terms.package, 1)
        ]
    if not event.terms.ratio or event.type not in DISTRIBUTIONS:
        raise case.error("the notice adjusts by package but does not say what the package holds")
    own = Part(_part_name(event.company, event.new_isin or event.isin, 1), Fraction(1))
    return [own, Part("distributed shares", event.terms.ratio.fraction)]


def _part_name(name: str | None, isin: str | None, place: int) -> str:
    return f"{name} ({isin})" if name and isin else name or isin or f"shares of part {place}"


def deliverable(case: Case, parts: Sequence[Part], lot: Fraction) -> str:
    """`1000 Snam + 200 Italgas`. Fractions of a share are kept."""
    items = [f"{trimmed(part.quantity * lot, _QUANTITY_PLACES)} {part.name}" for part in parts]
    if cash := case.event.terms.cash:
        items.append(f"{trimmed(_cash_a_share(case) * lot, _QUANTITY_PLACES)} {cash.currency or 'in cash'}")
    return " + ".join(items)


def _cash_a_share(case: Case) -> Fraction:
    terms = case.event.terms
    amount = Fraction(terms.cash.amount if terms.cash else 0)
    return amount * terms.ratio.fraction if terms.ratio and terms.cash_per == "new_share" else amount


def weighted_sum(weights: Sequence[Expression], quantity: str) -> Expression:
    products: list[Expression] = [Operation("*", it, f"{quantity}_{place}") for place, it in enumerate(weights, 1)]
    return reduce(lambda total, product: Operation("+", total, product), products)


def final_value(case: Case, parts: Sequence[Part], quantity: Literal["price", "dividend"]) -> FinalValue | None:
    """The basket's price or dividend, if the user gave those of its parts."""
    given = case.market.part_prices if quantity == "price" else case.market.part_dividends
    if not given:
        return None
    if len(given) != len(parts):
        names = ", ".join(part.name for part in parts)
        raise case.error(f"give --part-{quantity} once for each part of the package, in this order: {names}")
    expression = _final_formula(case, quantity)
    inputs = {f"{quantity}_{place}": value for place, value in enumerate(given, 1)}
    values = {name: Fraction(value) for name, value in inputs.items()}
    values |= {name: it.value for name, it in case.quantities(names_in(expression) - values.keys()).items()}
    try:
        exact = evaluate(expression, values)
    except FormulaError as error:
        raise case.error(str(error)) from None
    listed = ", ".join(f"{name} {plain(value)}" for name, value in inputs.items())
    return FinalValue(exact, f"{to_text(expression)} with {listed} = {shown(exact)}")


def _final_formula(case: Case, quantity: str) -> Expression:
    event = case.event
    if printed := event.formula("final_price" if quantity == "price" else "final_dividend"):
        return parse_expression(printed.expression)
    weights: list[Expression] = [part.quantity for part in event.terms.package]
    total = weighted_sum(weights or [Decimal(1), Operation("/", "receive", "per")], quantity)
    if quantity != "price" or not event.terms.cash:
        return total
    per_new_share = event.terms.ratio and event.terms.cash_per == "new_share"
    return Operation("+", total, parse_expression("cash * receive / per" if per_new_share else "cash"))
