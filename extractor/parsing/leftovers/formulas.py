"""Equations, and uses of the factor, that gave no formula."""

from collections.abc import Iterator

from extractor.model.expression import names_in, parse_expression
from extractor.parsing.fields.subjects import price_targets, target_at
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single

_PRICED = ("rights_issue", "special_dividend", "capital_repayment", "spin_off", "share_distribution")
_MARKET_PRICES = frozenset(["cum_price", "ex_price", "other_price"])
_SHOWN = 12


def leftovers(accounts: Accounts) -> Iterator[Leftover]:
    yield _equations(accounts)
    yield from _unfit(accounts)
    yield from _operations(accounts)


def _equations(accounts: Accounts) -> Leftover:
    others = accounts.hinted("final_equation") + accounts.hinted("equation")
    signs = [] if accounts.event.formula("factor") else accounts.hinted("factor_equation")
    signs += [at for at in others if at not in accounts.scope.in_formulas]
    spans = [(max(at - 1, 0), min(at + _SHOWN, len(accounts.stream))) for at in dict.fromkeys(signs)]
    return Leftover("unread_formula", "formulas", "A formula stands here, but it cannot be read.", spans)


def _unfit(accounts: Accounts) -> Iterator[Leftover]:
    """A formula that lacks the price that it must wait for, or names a ratio that there is not, was misread."""
    event = accounts.event
    is_waiting = event.type in _PRICED and not (event.published.factor or event.published.cum_price)
    for index, formula in enumerate(event.formulas):
        names = names_in(parse_expression(formula.expression))
        if names & {"receive", "per"} and not event.terms.ratio and not event.published.factor:
            message = f"{formula.expression} counts shares, but no ratio was read."
            yield Leftover("unread_formula", "formulas", message, accounts.spans(f"formulas.{index}"))
        if formula.target == "factor" and is_waiting and _MARKET_PRICES.isdisjoint(names):
            message = f"The factor depends on a market price, but {formula.expression} has none."
            yield Leftover("unread_formula", "formulas", message, accounts.spans(f"formulas.{index}"))


def _operations(accounts: Accounts) -> Iterator[Leftover]:
    scope = accounts.scope
    if lacking := {"lot", *price_targets(scope.passage)} - {formula.target for formula in accounts.event.formulas}:
        factors = [at for at in accounts.hinted("operation") if at not in scope.in_formulas]
        subjects = [at for at in accounts.hinted("operand") if target_at(scope.stream, at) in lacking]
        message = "The factor is applied to something here, but no rule read a formula."
        yield Leftover("unread_formula", "formulas", message, single(factors + subjects))
