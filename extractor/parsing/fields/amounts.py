"""Gives each amount of money its role, and reports those that have none."""

from collections import defaultdict
from dataclasses import dataclass, replace
from decimal import Decimal

from extractor.model import Money
from extractor.parsing.fields.kinds import TWO_SHARES, Kinds
from extractor.parsing.ledger import FIRM, Proposal
from extractor.parsing.names import name_until
from extractor.parsing.rulebook import Hit
from extractor.parsing.scope import Scope

Amounts = list[Proposal[Money]]
_PAYING = ("special_dividend", "capital_repayment")
_EXCHANGING = ("takeover", "merger", "conversion", "delisting")
_WITHOUT_CASH = ("split", "reverse_split", "bonus_issue", "name_change", "isin_change")
_LEGEND_ROLES = {
    "cash": "special",
    "ordinary_dividend": "ordinary",
    "subscription_price": "subscription",
    "dividend_disadvantage": "disadvantage",
}
_LONGEST_CLOSURE_DAYS = 6


@dataclass(frozen=True)
class Cash:
    subscription_price: Money | None
    dividend_disadvantage: Money | None
    cash: Money | None
    is_per_new_share: bool
    ordinary_dividend: Money | None
    cum_price: Money | None
    ex_price: Money | None
    other_price: Money | None
    exchange_rate: Money | None


def worth(money: Money) -> tuple[Decimal, str | None]:
    return (money.amount / 100, "GBP") if money.currency == "GBX" else (money.amount, money.currency)


def _amount(money: Money) -> Decimal:
    return money.amount


def read_amounts(scope: Scope, kinds: Kinds, legend: dict[str, list[Proposal[int]]]) -> Cash:
    roles = _by_role(scope, kinds)
    for variable, places in legend.items():
        amounts = [Proposal(money_at(scope, it.value), it.span, it.rule, it.weight) for it in places]
        if variable not in ("receive", "per", "shares"):
            scope.explained.update(place.value for place in places)
        role = _LEGEND_ROLES.get(variable, variable)
        roles[role] += [it for it in amounts if it.value.currency or role.endswith("_price") or not roles[role]]
    terms = {name: _current(scope, amounts, roles["superseded"]) for name, amounts in _terms(roles, kinds).items()}
    if kinds.type in _PAYING:
        terms["cash"] = _without_totals(roles, terms["cash"])
    decided = {name: scope.decide(f"terms.{name}", amounts, worth) for name, amounts in terms.items()}
    if kinds.type in _PAYING and decided["cash"] and not decided["ordinary_dividend"]:
        # A second dividend that the formula deducts is the ordinary one, whatever it is called.
        deducted = {scope.stream[at].number for at in scope.explained | scope.in_formulas} - {decided["cash"].amount}
        others = [amount for amount in roles["dividend"] if amount.value.amount in deducted]
        decided["ordinary_dividend"] = scope.decide("terms.ordinary_dividend", others, worth)
    if kinds.type == "special_dividend" and not decided["cash"]:
        decided["cash"] = _excess(scope, roles["total"] + roles["dividend"], decided["ordinary_dividend"])
    elif kinds.type in _PAYING:
        _check_total(scope, roles["total"], decided["cash"], decided["ordinary_dividend"])
    prices = {
        name: scope.decide(f"published.{name}", roles[name], _amount)
        for name in ("cum_price", "ex_price", "other_price", "exchange_rate")
    }
    for name, amounts in (terms | {name: roles[name] for name in prices}).items():
        scope.explained.update(amount.span[0] for amount in amounts if scope.is_amended or roles["amended"])
        _check_reading(
            scope, f"terms.{name}" if name in terms else f"published.{name}", amounts, (decided | prices)[name]
        )
    scope.explained.update(
        amount.span[0] for role in ("ignored", "in_millions", "superseded", "total") for amount in roles[role]
    )
    paid = [amount for amount in terms["cash"] if amount.value == decided["cash"]]
    return Cash(**decided, **prices, is_per_new_share=_is_per_new_share(scope, kinds, paid))


def without_market_prices(scope: Scope, cash: Cash) -> Cash:
    """A notice from before the last cum day cannot know that day's prices, so those that it gives are older ones."""
    for name in ("cum_price", "ex_price", "other_price"):
        sources = scope.ledger.withdraw(scope.path(f"published.{name}"), "the last cum day is still to come")
        scope.explained.update(source.span[0] for source in sources)
    return replace(cash, cum_price=None, ex_price=None, other_price=None)


def _by_role(scope: Scope, kinds: Kinds) -> dict[str, Amounts]:
    roles: dict[str, Amounts] = defaultdict(list)
    counts = {
        hit.at: scope.stream[hit.captures["count"][0]].number or 1 for hit in scope.passage.hits("basis.several_shares")
    }
    if "rights_issue" in kinds:
        # In `3 new shares at EUR 2 for every 7 shares` the count belongs to the ratio.
        counts = {}
    unfit: tuple[str, ...] = () if any(kind in kinds for kind in _PAYING) else ("special",)
    unfit += () if "rights_issue" in kinds else ("disadvantage",)
    for at, hit in scope.passage.roles("amount", unfit).items():
        is_example = scope.stream.any("example", scope.stream.sentence_start(at), at)
        is_aside = hit.role.endswith("_price") and (is_example or _is_of_another_day(scope, hit))
        is_aside |= hit.role == "ordinary" and kinds.type != "ordinary_dividend" and _goes_ex_apart(scope, hit)
        role = "ignored" if is_aside else _role(scope, kinds, hit)
        money = money_at(scope, at)
        if counts.get(at):
            money = Money(amount=money.amount / counts[at], currency=money.currency)
        roles[role].append(scope.passage.propose(money, hit))
    return roles


def _current(scope: Scope, amounts: Amounts, superseded: Amounts) -> Amounts:
    """An amount that the notice withdraws in one place is withdrawn in all."""
    old = {amount.value for amount in superseded}
    scope.explained.update(amount.span[0] for amount in amounts if amount.value in old)
    return [amount for amount in amounts if amount.value not in old] or amounts


def _is_of_another_day(scope: Scope, hit: Hit) -> bool:
    """A price is the one that the adjustment uses only if its day, where it has one, is next to the ex date."""
    stream = scope.stream
    at = stream.first("date", hit.start, min(hit.at + 4, stream.sentence_end(hit.at)))
    day = None if at is None else stream[at].day
    events = (stream[it.at].day for it in scope.passage.hits("date") if it.role != "other" and it.rule.weight > 2)
    days = [it for it in events if it]
    return bool(day and days and all(abs((it - day).days) > _LONGEST_CLOSURE_DAYS for it in days))


def _goes_ex_apart(scope: Scope, hit: Hit) -> bool:
    """A dividend with an ex date of its own, far from the event's, has no part in the factor."""
    stream = scope.stream
    label = stream.first("ex_label", hit.at, min(hit.at + 7, stream.sentence_end(hit.at)))
    at = None if label is None else stream.first("date", label, label + 5)
    if at is None or not (own := stream[at].day):
        return False
    firm = (it for it in scope.passage.hits("date") if it.role in ("cum", "ex", "effective") and it.rule.weight >= FIRM)
    days = {day for it in firm if (day := stream[it.at].day)} - {own}
    return bool(days) and all(abs((day - own).days) > _LONGEST_CLOSURE_DAYS for day in days)


def _role(scope: Scope, kinds: Kinds, hit: Hit) -> str:
    is_others = kinds.type in TWO_SHARES and scope.names_another_company(_with_name_before(scope, hit.start), hit.at)
    return "other_price" if hit.role == "cum_price" and is_others else hit.role


def _with_name_before(scope: Scope, start: int) -> int:
    stream = scope.stream
    name = name_until(stream, start - 1) if stream.has(start - 1, "name_word|legal_form") else None
    return name.span[0] if name else start


def money_at(scope: Scope, index: int) -> Money:
    unit = scope.stream[index]
    return Money(amount=unit.number or Decimal(0), currency=unit.currency)


def _check_reading(scope: Scope, path: str, amounts: Amounts, chosen: Money | None) -> None:
    places = [amount.span for amount in amounts if amount.value == chosen]
    if places and all(scope.stream[start].doubtful for start, _ in places):
        unit = scope.stream[places[0][0]]
        message = f"{scope.stream.spelt(*places[0])} may be {unit.number} or {unit.other_reading}."
        scope.find("ambiguous_number", path, message, places)


def _terms(roles: dict[str, Amounts], kinds: Kinds) -> dict[str, Amounts]:
    terms: dict[str, Amounts] = {name: [] for name in ("subscription_price", "dividend_disadvantage", "cash")}
    terms["ordinary_dividend"] = roles["ordinary"]
    # What one half names a market price is no term, however vaguely the other half puts it.
    market = {amount.value for name in ("cum_price", "ex_price", "other_price") for amount in roles[name]}
    roles["price"] = [it for it in roles["price"] if it.value not in market or kinds.type in _EXCHANGING]
    if "rights_issue" in kinds:
        terms["subscription_price"] = roles["subscription"] + _weak(roles["price"] + roles["offer"])
        sums = {price.value.amount + it.value.amount for price in roles["subscription"] for it in roles["disadvantage"]}
        terms["dividend_disadvantage"] = [it for it in roles["disadvantage"] if it.value.amount not in sums]
    if any(kind in kinds for kind in _PAYING):
        own, other = ("repayment", "special") if kinds.type == "capital_repayment" else ("special", "repayment")
        vague = [] if roles["ordinary"] and not roles[own] and roles["total"] else roles["dividend"]
        ordinary = {amount.value for amount in roles["ordinary"]}
        loose = [
            it for it in vague + roles["offer"] + roles["price"] + roles["subscription"] if it.value not in ordinary
        ]
        # Where the payment is given only as a sum in millions, another amount a share is not it.
        terms["cash"] = roles[own] or roles[other] or ([] if roles["in_millions"] else _weak(loose))
        if not terms["cash"] and not roles["ordinary"]:
            terms["cash"] = _weak(roles["total"])
    elif kinds.type in _EXCHANGING:
        prices = [it for it in roles["price"] if it.weight > 1 or kinds.type == "takeover"]
        terms["cash"] = roles["offer"] + prices + _weak(roles["subscription"])
        if kinds.type == "takeover":
            # A dividend beside an offer is no term of an adjustment, unless the price is reduced by it.
            roles["ignored"] += roles["ordinary"] + roles["dividend"]
            terms["ordinary_dividend"] = []
    elif kinds.type in _WITHOUT_CASH:
        roles["ignored"] += roles["ordinary"]
        terms["ordinary_dividend"] = []
    elif kinds.type == "ordinary_dividend":
        terms["ordinary_dividend"] = roles["ordinary"] + roles["dividend"] + roles["total"] + _weak(roles["price"])
        # What the issuer calls an extra is a part of it.
        whole = max((amount.value.amount for amount in terms["ordinary_dividend"] if amount.weight >= FIRM), default=0)
        terms["ordinary_dividend"] = [it for it in terms["ordinary_dividend"] if it.value.amount >= whole]
    if roles["amended"] and kinds.type not in _WITHOUT_CASH:
        main = (
            "subscription_price"
            if "rights_issue" in kinds
            else "ordinary_dividend"
            if kinds.type == "ordinary_dividend"
            else "cash"
        )
        terms[main] = terms[main] + roles["amended"]
    return terms


def _without_totals(roles: dict[str, Amounts], amounts: Amounts) -> Amounts:
    """An amount that is the ordinary dividend plus another amount of the notice is their total, whatever its words."""
    everything = {amount.value.amount for role in roles.values() for amount in role}
    sums = {
        ordinary.value.amount + other
        for ordinary in roles["ordinary"]
        for other in everything - {ordinary.value.amount}
    }
    is_named = {amount.value.amount for amount in roles["special"] + roles["repayment"] if amount.weight > 7}
    totals = [amount for amount in amounts if amount.value.amount in sums - is_named]
    others = [amount for amount in amounts if amount not in totals]
    roles["total"] += totals if others else []
    return others or amounts


def _weak(amounts: Amounts) -> Amounts:
    return [replace(amount, weight=min(amount.weight - 1, 3)) for amount in amounts]


def _excess(scope: Scope, totals: Amounts, ordinary: Money | None) -> Money | None:
    total = next((it for it in totals if ordinary and it.value.amount > ordinary.amount), None)
    if not total or not ordinary or total.value.currency != ordinary.currency:
        return None
    scope.derive("terms.cash", f"the total of {total.value} less the ordinary dividend")
    return Money(amount=total.value.amount - ordinary.amount, currency=ordinary.currency)


def _check_total(scope: Scope, totals: Amounts, cash: Money | None, ordinary: Money | None) -> None:
    if not cash or not ordinary or cash.currency != ordinary.currency:
        return
    for total in totals:
        if total.value.amount != cash.amount + ordinary.amount and total.value.amount < 10 * (
            cash.amount + ordinary.amount
        ):
            message = f"{cash} and the ordinary {ordinary} do not add up to the total of {total.value}."
            scope.find("total_mismatch", "terms.cash", message, [total.span])


def _is_per_new_share(scope: Scope, kinds: Kinds, paid: Amounts) -> bool:
    if "reverse_split" not in kinds and "split" not in kinds:
        return False
    starts = {hit.start: hit for hit in scope.passage.hits("basis.new_share")}
    hits = [starts[amount.span[0]] for amount in paid if amount.span[0] in starts]
    if hits:
        scope.cite("terms.cash_per", *(scope.passage.propose("new_share", hit) for hit in hits))
    return bool(hits)
