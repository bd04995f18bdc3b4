"""The method and the formula that a venue applies where the notice gives none."""

from decimal import Decimal

from extractor.adjusting.case import Case
from extractor.adjusting.conventions import Convention
from extractor.model import Event, Method
from extractor.model.expression import Expression, Operation, parse_expression, substitute

_MOVES_NO_VALUE = {"ordinary_dividend", "name_change", "isin_change"}
_CASH = {"special_dividend", "capital_repayment"}
_SPLITS = {"split", "reverse_split", "conversion"}
_OFFERS = {"merger", "takeover"}
DISTRIBUTIONS = {"spin_off", "share_distribution"}


def moving_types(event: Event) -> set[str]:
    """The parts of the operation that move the share's price."""
    types: set[str] = {kind for kind in (event.type, *event.also) if kind not in _MOVES_NO_VALUE}
    # An offer ends in a delisting, which adds nothing to it.
    return types - {"delisting"} or types


def method_of(case: Case) -> Method | None:
    """The notice's method, else the only one that its terms allow, else None."""
    event, types = case.event, moving_types(case.event)
    if event.method:
        return event.method
    if len(event.terms.package) > 1:
        return "package"
    if case.market.factor is not None or event.published.factor is not None or event.formula("factor"):
        return "ratio"
    if not types:
        return "none"
    if types <= _OFFERS and not event.terms.ratio:
        return "fair_value" if event.terms.cash else None
    if "spin_off" in types:
        return "ratio" if case.price("other_price") else None
    return None if types & {"delisting", "other"} else "ratio"


def standard_formula(case: Case) -> tuple[Expression, Convention] | None:
    """None where the terms are too few, or the operation has more parts than one set of terms can describe."""
    name = _formula_name(case.event)
    if name is None:
        return None
    convention = case.conventions[name]
    expression = parse_expression(convention.value)
    terms = case.event.terms
    if terms.cash_per == "new_share" and terms.ratio:
        expression = substitute(expression, {"cash": Operation("/", Operation("*", "cash", "receive"), "per")})
    return expression, convention


def _formula_name(event: Event) -> str | None:
    terms, types = event.terms, moving_types(event)
    cash = terms.cash is not None and terms.cash.amount != Decimal(0)
    if cash and types and types <= _CASH | _SPLITS:
        if types & _SPLITS and not terms.ratio:
            return None
        name = "factor_cash_consolidation" if terms.ratio else "factor_cash"
        return f"{name}_with_dividend" if terms.ordinary_dividend else name
    if not terms.ratio or not types:
        return None
    if types <= _OFFERS | _SPLITS:
        return "factor_mixed_offer" if cash else "factor_exchange"
    if cash:
        return None
    if types == {"rights_issue"} and terms.subscription_price:
        return "factor_rights_with_disadvantage" if terms.dividend_disadvantage else "factor_rights"
    if types == {"bonus_issue"}:
        return "factor_bonus"
    return "factor_distribution" if types <= DISTRIBUTIONS else None
