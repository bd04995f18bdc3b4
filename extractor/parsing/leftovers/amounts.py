"""Money that no term accounts for."""

from collections.abc import Iterator
from decimal import Decimal

from extractor.model import Event, Money
from extractor.model.expression import names_in, numbers_in, parse_expression
from extractor.parsing.fields.amounts import money_at, worth
from extractor.parsing.ledger import FIRM
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single
from extractor.parsing.scope import Scope

# Anything larger is a sum for the whole company.
_MOST_A_SHARE = 100_000
_MOSTLY_WITHOUT_CASH = ("conversion", "merger")
_FAINTEST_CUE = 1
_CLAUSE = 8
_WITHOUT_CASH = ("name_change", "isin_change", "ordinary_dividend")


def unexplained_amounts(accounts: Accounts) -> Iterator[Leftover]:
    scope, terms = accounts.scope, accounts.event.terms
    if accounts.event.type in _WITHOUT_CASH:
        return
    known = _known(accounts)
    strays = [
        at
        for at, hit in scope.passage.roles("amount").items()
        if (terms.cash or hit.role not in ("dividend", "ordinary"))
        and at not in scope.explained
        and at not in scope.in_tables
        and at not in scope.ledger.doubted
        and not scope.is_outdated(at)
        and not _is_spelt_out(scope, at)
        and not _is_outbid(accounts, at)
        and 0 < (money := money_at(scope, at)).amount < _MOST_A_SHARE
        and known.isdisjoint((money.amount, worth(money)[0]))
    ]
    amounts = ", ".join(dict.fromkeys(scope.stream.spelt(at) for at in strays[:4]))
    yield Leftover("unexplained_amount", "terms", f"No term accounts for {amounts}.", single(strays))


def guessed_terms(accounts: Accounts) -> Iterator[Leftover]:
    """An amount that became a term only for want of another."""
    scope, event = accounts.scope, accounts.event
    for name, money in event.terms:
        places = scope.ledger.sources(scope.path(f"terms.{name}"))
        # Shares are mostly exchanged with no cash at all, so there only a plain word for it will do.
        least = FIRM if event.type in _MOSTLY_WITHOUT_CASH and event.terms.ratio else _FAINTEST_CUE
        is_guess = isinstance(money, Money) and all(place.weight < least for place in places)
        if places and is_guess and not _is_borne_out(accounts, money):
            message = f"{money} is taken for the {name.replace('_', ' ')}, but no wording says so."
            yield Leftover("guessed_term", f"terms.{name}", message, [place.span for place in places])


def earlier_dividend(accounts: Accounts) -> Iterator[Leftover]:
    """An ordinary dividend that has a day of its own, and no place in the formula, may have been paid before."""
    scope, stream, event = accounts.scope, accounts.stream, accounts.event
    dividend, cum_day = event.terms.ordinary_dividend, event.last_cum_date
    if not dividend or not cum_day or event.type == "ordinary_dividend" or _is_deducted(dividend, event):
        return
    dated = [
        (place.span[0], at + 1)
        for place in scope.ledger.sources(scope.path("terms.ordinary_dividend"))
        if (at := stream.first("date", place.span[1], min(place.span[1] + _CLAUSE, stream.sentence_end(place.span[0]))))
        and (stream[at].day or cum_day) < cum_day
        and not stream.any("other_date|announce", place.span[1], at)
    ]
    message = f"The dividend of {dividend} may have gone ex before this event, and then has no part in the factor."
    yield Leftover("earlier_dividend", "terms.ordinary_dividend", message, dated)


def _is_outbid(accounts: Accounts, at: int) -> bool:
    """A lower price for the share, and then word of a better offer before the one that was read."""
    scope, cash, money = accounts.scope, accounts.event.terms.cash, money_at(accounts.scope, at)
    if accounts.event.type != "takeover" or not cash or money.currency != cash.currency or money.amount > cash.amount:
        return False
    places = scope.ledger.sources(scope.path("terms.cash"))
    return any(scope.stream.any("amended", at, place.span[0]) for place in places)


def _is_borne_out(accounts: Accounts, money: Money) -> bool:
    """The notice's formula holds the amount, or the notice gives its sum with the ordinary dividend."""
    event = accounts.event
    formula, ordinary = event.formula("factor"), event.terms.ordinary_dividend
    if formula and money.amount in numbers_in(parse_expression(formula.expression)):
        return True
    amounts = {money_at(accounts.scope, at).amount for at in accounts.scope.passage.where("money")}
    return bool(ordinary and money.amount + ordinary.amount in amounts)


def _is_spelt_out(scope: Scope, at: int) -> bool:
    """`EUR 0.35 (thirty-five cents)`."""
    stream = scope.stream
    return not any(map(str.isdigit, stream.spelt(at))) and stream.any("money", at - _CLAUSE, at)


def _is_deducted(dividend: Money, event: Event) -> bool:
    if not (formula := event.formula("factor")):
        return False
    expression = parse_expression(formula.expression)
    return "ordinary_dividend" in names_in(expression) or dividend.amount in numbers_in(expression)


def _known(accounts: Accounts) -> set[Decimal]:
    scope, terms, published = accounts.scope, accounts.event.terms, accounts.event.published
    known = {worth(money)[0] for _, money in terms if isinstance(money, Money)}
    known |= {figure for _, figure in published if isinstance(figure, Decimal)}
    known |= {money_at(scope, at).amount for at in scope.explained if scope.stream.has(at, "figure")}
    pairs = (terms.cash, terms.ordinary_dividend), (terms.subscription_price, terms.dividend_disadvantage)
    known |= {worth(first)[0] + worth(second)[0] for first, second in pairs if first and second}
    return known
