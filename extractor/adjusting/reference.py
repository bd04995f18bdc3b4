"""The share price on which contracts are closed out."""

from extractor.adjusting.case import Case, Quantity
from extractor.adjusting.errors import MissingInputError
from extractor.adjusting.rounding import shown
from extractor.model.expression import evaluate, names_in, parse_expression


def reference_price(case: Case) -> Quantity:
    """What a share is bought out for; without an offer, its last price."""
    terms = case.event.terms
    cash = "cash * receive / per" if terms.ratio and terms.cash_per == "new_share" else "cash"
    parts = [part for part, term in ((cash, terms.cash), ("other_price * receive / per", terms.ratio)) if term]
    if not parts:
        if price := case.price("cum_price"):
            return price
        raise MissingInputError(case.title, {"cum_price": "the share price on which the contracts are settled"})
    if case.market.cum_price is not None:
        case.note("The contracts are settled on the offer, so the cum price given is not used.")
    offer = parse_expression(" + ".join(parts))
    inputs = case.quantities(names_in(offer))
    if parts == ["cash"]:
        return inputs["cash"]
    value = evaluate(offer, {name: quantity.value for name, quantity in inputs.items()})
    listed = ", ".join(f"{name} {quantity.text} {quantity.origin}" for name, quantity in inputs.items())
    return Quantity(value, shown(value), f"{' + '.join(parts)}, with {listed}")
