"""Money that no term accounts for, and terms that no wording supports."""

from collections.abc import Iterator
from decimal import Decimal

from extractor.model import Event, Money
from extractor.model.expression import names_in, numbers_in, parse_expression
from extractor.parsing.fields.amounts import money_at, worth
from extractor.parsing.ledger import FIRM
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single

# Anything larger is a sum for the whole company.
_MOST_A_SHARE = 100_000
_WITHOUT_CASH = ("name_change", "isin_change", "ordinary_dividend")
_MOSTLY_WITHOUT_CASH = ("conversion", "merger")
_FAINTEST_CUE = 1
_CLAUSE = 8


def leftovers(accounts: Accounts) -> Iterator[Leftover]:
    if accounts.event.type not in _WITHOUT_CASH:
        strays = list(_strays(accounts))
        amounts = ", ".join(dict.fromkeys(accounts.stream.spelt(at) for at in strays[:4]))
        yield Leftover("unexplained_amount", "terms", f"No term accounts for {amounts}.", single(strays))
        yield from _earlier_dividend(accounts)
    yield from _guesses(accounts)


def _strays(accounts: Accounts) -> Iterator[int]:
    scope, known = accounts.scope, _known(accounts)
    taken = scope.explained | scope.in_tables | scope.ledger.doubted
    for at, hit in scope.passage.roles("amount").items():
        money = money_at(scope, at)
        is_new = 0 < money.amount < _MOST_A_SHARE and known.isdisjoint((money.amount, worth(money)[0]))
        is_aside = hit.role in ("dividend", "ordinary") and not accounts.event.terms.cash
        if is_new and not (is_aside or at in taken or scope.is_outdated(at) or _is_restated(accounts, at)):
            yield at


def _known(accounts: Accounts) -> set[Decimal]:
    scope, terms, published = accounts.scope, accounts.event.terms, accounts.event.published
    known = {worth(money)[0] for _, money in terms if isinstance(money, Money)}
    known |= {figure for _, figure in published if isinstance(figure, Decimal)}
    known |= {money_at(scope, at).amount for at in scope.explained if scope.stream.has(at, "money")}
    pairs = (terms.cash, terms.ordinary_dividend), (terms.subscription_price, terms.dividend_disadvantage)
    return known | {worth(first)[0] + worth(second)[0] for first, second in pairs if first and second}


def _is_restated(accounts: Accounts, at: int) -> bool:
    """It spells out the amount before it, or is a lower offer, and the one that was read comes with word of a rise."""
    stream, cash, money = accounts.stream, accounts.event.terms.cash, money_at(accounts.scope, at)
    if not any(map(str.isdigit, stream.spelt(at))):
        return stream.any("money", at - _CLAUSE, at)
    is_lower = bool(cash and money.currency == cash.currency and money.amount < cash.amount)
    cues = ((at, start) if at < start else (start - 4 * _CLAUSE, start) for start, _ in accounts.spans("terms.cash"))
    return accounts.event.type == "takeover" and is_lower and any(stream.any("amended", *span) for span in cues)


def _earlier_dividend(accounts: Accounts) -> Iterator[Leftover]:
    """An ordinary dividend that has a day of its own, and no place in the formula, may have been paid before."""
    stream, event = accounts.stream, accounts.event
    dividend, cum_day = event.terms.ordinary_dividend, event.last_cum_date
    if not dividend or not cum_day or _is_in_the_formula(event, "ordinary_dividend", dividend):
        return
    dated = [
        (start, at + 1)
        for start, end in accounts.spans("terms.ordinary_dividend")
        if (at := stream.first("date", end, min(end + _CLAUSE, stream.sentence_end(start))))
        and (stream[at].day or cum_day) < cum_day
        and not stream.any("other_date|announce", end, at)
    ]
    message = f"The dividend of {dividend} may have gone ex before this event, and then has no part in the factor."
    yield Leftover("earlier_dividend", "terms.ordinary_dividend", message, dated)


def _guesses(accounts: Accounts) -> Iterator[Leftover]:
    """An amount that became a term only for want of another."""
    event = accounts.event
    # Shares are mostly exchanged with no cash at all, so there only a plain word for it will do.
    least = FIRM if event.type in _MOSTLY_WITHOUT_CASH and event.terms.ratio else _FAINTEST_CUE
    for name, money in event.terms:
        is_faint = all(source.weight < least for source in accounts.sources(f"terms.{name}"))
        if isinstance(money, Money) and is_faint and not _is_borne_out(accounts, money):
            message = f"{money} is taken for the {name.replace('_', ' ')}, but no wording says so."
            yield Leftover("guessed_term", f"terms.{name}", message, accounts.spans(f"terms.{name}"))


def _is_borne_out(accounts: Accounts, money: Money) -> bool:
    """The notice's formula holds the amount, or the notice gives its sum with the ordinary dividend."""
    scope, ordinary = accounts.scope, accounts.event.terms.ordinary_dividend
    amounts = {money_at(scope, at).amount for at in scope.passage.where("money")}
    return _is_in_the_formula(accounts.event, None, money) or bool(
        ordinary and money.amount + ordinary.amount in amounts
    )


def _is_in_the_formula(event: Event, name: str | None, money: Money) -> bool:
    if not (formula := event.formula("factor")):
        return False
    expression = parse_expression(formula.expression)
    return name in names_in(expression) or money.amount in numbers_in(expression)
