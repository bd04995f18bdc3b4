"""Assembles one event from the readers of its fields."""

from datetime import date
from fractions import Fraction

from extractor.calendars import Calendar
from extractor.model import Event, Limits, Money, Published, Terms
from extractor.parsing.company import named, read_company
from extractor.parsing.fields.amounts import Cash, read_amounts, without_market_prices
from extractor.parsing.fields.contracts import read_contracts
from extractor.parsing.fields.dates import read_dates
from extractor.parsing.fields.decimals import read_decimals
from extractor.parsing.fields.isins import read_isins
from extractor.parsing.fields.kinds import read_kinds, with_isin_change
from extractor.parsing.fields.lots import with_old_lot
from extractor.parsing.fields.method import read_cancelled, read_method, stated_methods
from extractor.parsing.fields.package import PARTS_OF_A_RATIO, read_package
from extractor.parsing.fields.published import read_changes, stated_factors
from extractor.parsing.fields.ratios import exact_factor, read_ratio, report_second_share, report_unread_ratio
from extractor.parsing.formulas.choice import choose_formulas
from extractor.parsing.formulas.reading import read_equations
from extractor.parsing.passage import Passage
from extractor.parsing.scope import Scope

_DISTRIBUTIONS = ("spin_off", "share_distribution")


def read_event(scope: Scope, whole: Passage, calendar: Calendar, issued: date | None, limits: Limits) -> Event:
    scope.company = read_company(scope)
    kinds = read_kinds(scope)
    isins = read_isins(scope, kinds)
    factors = stated_factors(scope)
    ratio = read_ratio(scope, kinds, max(factors, key=lambda it: it.weight).value if factors else None)
    is_packaged = any(method.value == "package" for method in stated_methods(scope))
    package = read_package(scope, ratio, isins.by_company, is_packaged and kinds.type in _DISTRIBUTIONS)
    printed = read_equations(scope, kinds, package, limits)
    factor = scope.decide(
        "published.factor", printed.factors + [it for it in factors if it.span[0] not in printed.covered]
    )
    changes = read_changes(scope, printed.new_lots, factor or exact_factor(ratio, kinds))
    cash = read_amounts(scope, kinds, printed.amounts)
    terms = Terms(
        ratio=ratio,
        subscription_price=cash.subscription_price,
        dividend_disadvantage=cash.dividend_disadvantage,
        cash=cash.cash,
        cash_per="new_share" if cash.is_per_new_share else "old_share",
        ordinary_dividend=cash.ordinary_dividend,
        package=package,
    )
    formulas = choose_formulas(scope, printed, _values(terms))
    method = read_method(scope, kinds, formulas, bool(factor or changes["strikes"]), bool(ratio), bool(package))
    last_cum_date, ex_date = read_dates(
        scope, kinds, whole, calendar, issued, method in ("fair_value", "intrinsic_value")
    )
    if issued and last_cum_date and issued < last_cum_date and not factor:
        cash = without_market_prices(scope, cash)
    cancelled = read_cancelled(scope)
    if not cancelled:
        report_unread_ratio(scope, kinds, bool(ratio) or len(package) > PARTS_OF_A_RATIO)
        if ratio and not package:
            report_second_share(scope)
    contracts = read_contracts(scope, printed.old_lots, changes["lots"], changes["prices"])
    changes["lots"] = [with_old_lot(change, contracts) for change in changes["lots"]]
    scope.in_formulas |= printed.places
    multipliers = [scope.passage.propose(scope.stream[hit.at].number, hit) for hit in scope.passage.hits("multiplier")]
    new_name = scope.decide("new_name", named(scope.passage, "name.new")[:1] if "name_change" in kinds else [])
    return Event(
        type=kinds.type,
        also=with_isin_change(scope, kinds) if isins.new else kinds.also,
        cancelled=cancelled,
        company=scope.company and scope.company.text,
        new_name=new_name and new_name.text,
        isin=isins.old,
        new_isin=isins.new,
        currency=_currency(scope, cash),
        last_cum_date=last_cum_date,
        ex_date=ex_date,
        method=method,
        terms=terms,
        contracts=contracts,
        formulas=formulas,
        decimals=read_decimals(scope),
        position_multiplier=scope.decide("position_multiplier", multipliers) or None,
        published=Published(
            factor=factor,
            **{
                name: money.amount
                for name in ("cum_price", "ex_price", "other_price", "exchange_rate")
                if (money := getattr(cash, name))
            },
            **changes,
        ),
    )


def _values(terms: Terms) -> dict[str, Fraction]:
    values = {name: Fraction(money.amount) for name, money in terms if isinstance(money, Money)}
    if terms.ratio:
        values |= {"receive": Fraction(terms.ratio.receive), "per": Fraction(terms.ratio.per)}
    return {"dividend_disadvantage": Fraction(0), "ordinary_dividend": Fraction(0)} | values


def _currency(scope: Scope, cash: Cash) -> str | None:
    if cash.cum_price and cash.cum_price.currency:
        scope.derive("currency", "the cum price")
        return cash.cum_price.currency
    return None
