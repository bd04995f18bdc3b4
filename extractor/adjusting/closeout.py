"""Contracts that end for cash, at intrinsic value or at an estimate of fair value."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import partial

from extractor.adjusting.case import Case
from extractor.adjusting.errors import CellError, MissingInputError
from extractor.adjusting.figures import OPTIONS
from extractor.adjusting.memo import Memo
from extractor.adjusting.plan import Line, Plan, Step, UndecidedError, add_payment, times, unconfirmed
from extractor.adjusting.pricing import Share, future_value, option_value
from extractor.adjusting.reference import reference_price
from extractor.adjusting.rounding import shown
from extractor.adjusting.series import Product, Row
from extractor.adjusting.series.dates import day_of
from extractor.adjusting.series.numbers import read_volatility
from extractor.model.base import plain

CLOSED = "closed"


@dataclass(frozen=True)
class _Terms:
    """All that a series' value depends on, beside the share."""

    kind: str
    strike: str
    expiry: str
    style: str
    volatility: str


@dataclass(frozen=True)
class _Valuation:
    exact: Fraction
    working: str
    doubts: tuple[str, ...] = ()


def intrinsic_plan(case: Case) -> Plan:
    return _ClosingOut(case, "closed out at intrinsic value", "closed_out", CLOSED, renames=False)


def fair_value_plan(case: Case) -> Plan:
    case.note("Fair values are estimates: the exchange's own volatilities, rate and dividends are final.")
    return _AtFairValue(case, "closed out at an estimate of fair value", "closed_out", CLOSED, renames=False)


@dataclass
class _ClosingOut(Plan):
    def __post_init__(self) -> None:
        self._price = reference_price(self.case)
        self._valuations: Memo[_Terms, _Valuation] = Memo(self._value)
        self.working = [Line("Share price", f"{self._price.text}, {self._price.origin}")]

    def step(self, product: Product) -> Step:
        if product.kind == "dividend_future":
            raise UndecidedError("the exchange closes dividend futures out on its own estimate of the dividends")
        return Step(partial(self._apply, product.kind), partial(self._explain, product.kind))

    def _valuation(self, kind: str, row: Row) -> _Valuation:
        strike = row.strike
        if kind == "lepo" and not strike and (rule := self.case.conventions["lepo_strike"]).value != "none":
            strike = rule.value
        if kind in OPTIONS and not strike:
            raise CellError("strike", "an option cannot be closed out without its strike")
        return self._valuations[_Terms(kind, strike, row.expiry, row.style, row.volatility.strip())]

    def _value(self, terms: _Terms) -> _Valuation:
        price = self._price
        if terms.kind == "future":
            return _Valuation(price.value, "the share price")
        if terms.kind == "put":
            return _Valuation(
                max(Fraction(terms.strike) - price.value, Fraction(0)), f"max({terms.strike} - {price.text}, 0)"
            )
        return _Valuation(
            max(price.value - Fraction(terms.strike), Fraction(0)), f"max({price.text} - {terms.strike}, 0)"
        )

    def _apply(self, kind: str, row: Row) -> tuple[str, ...]:
        case, valuation = self.case, self._valuation(kind, row)
        value = case.rounding("price_decimals")(valuation.exact)
        if kind == "future" and not row.settlement_price:
            case.note("A future pays the change from its last settlement_price; without one, no payment is shown.")
        else:
            # A future has been margined up to its last price; an option is paid in full.
            gain = Fraction(value) - Fraction(row.settlement_price if kind == "future" else 0)
            add_payment(row, case.rounding("cash_decimals")(gain * times(row.lot, row.position or "1")))
        row.settlement_price, row.position = plain(value), row.position and "0"
        return valuation.doubts + unconfirmed([case.conventions["price_decimals"]] if value != valuation.exact else [])

    def _explain(self, kind: str, before: Row, after: Row) -> list[Line]:
        valuation, value = self._valuation(kind, before), after.settlement_price
        lines = [Line("Value", f"{valuation.working} = {shown(valuation.exact)} → {value}")]
        if after.cash_payment:
            gain = f"({value} - {before.settlement_price})" if kind == "future" else value
            lines.append(
                Line("Payment", f"{gain} × lot {before.lot} × {before.position or 1} held = {after.cash_payment}")
            )
        return lines


@dataclass
class _AtFairValue(_ClosingOut):
    def __post_init__(self) -> None:
        super().__post_init__()
        case, market = self.case, self.case.market
        day = case.event.last_cum_date or case.event.ex_date
        wanted = {} if day else {"ex_date": "the day on which the contracts are settled"}
        if market.interest_rate is None:
            wanted["interest_rate"] = "the yearly risk-free rate, such as 2.5%"
        if day is None or market.interest_rate is None:
            raise MissingInputError(case.title, wanted)
        self._day = day
        dividends = [(self._years(when), float(amount)) for when, amount in market.dividends]
        self._share = Share(float(self._price.value), float(market.interest_rate), dividends)
        if self._share.dividends_due(0, max((when for when, _ in dividends), default=0)) >= self._share.price:
            raise case.error("the dividends given are worth as much as the share or more")
        listed = ", ".join(f"{plain(amount)} on {when}" for when, amount in market.dividends)
        self.working += [
            Line("Valued on", str(day)),
            Line("Interest rate", f"{plain(market.interest_rate)} a year, compounded continuously, given by you"),
            Line("Dividends", f"{listed}, given by you" if listed else "none given"),
        ]

    def _years(self, day: date) -> float:
        return (day - self._day).days / int(self.case.conventions["days_in_year"].value)

    def _value(self, terms: _Terms) -> _Valuation:
        rules = self.case.conventions
        try:
            expiry = day_of(terms.expiry)
        except ValueError:
            cause = f"{terms.expiry} is not clearly one day; see --date-order" if terms.expiry else "it is missing"
            raise CellError("expiry", f"a fair value needs the expiry, and {cause}") from None
        years = self._years(expiry)
        if terms.kind == "future":
            working = f"(share price - present value of dividends) carried to {expiry}"
            return _Valuation(Fraction(future_value(self._share, years)), working, unconfirmed([rules["days_in_year"]]))
        volatility, steps = self._volatility(terms), int(rules["tree_steps"].value)
        style = terms.style or rules["exercise_style"].value
        try:
            value = option_value(
                self._share,
                float(terms.strike),
                years,
                float(volatility),
                call=terms.kind != "put",
                american=style == "american",
                steps=steps,
            )
        except (ValueError, OverflowError):
            raise CellError("volatility", f"a tree cannot be built on a volatility of {plain(volatility)}") from None
        used = ["tree_steps", "days_in_year", *([] if terms.style else ["exercise_style"])]
        working = (
            f"{style} {terms.kind} to {expiry} on a tree of {steps} steps, volatility {shown(Fraction(volatility))}"
        )
        return _Valuation(Fraction(value), working, unconfirmed(rules[name] for name in used))

    def _volatility(self, terms: _Terms) -> Decimal:
        if terms.volatility:
            try:
                return read_volatility(terms.volatility)
            except ValueError as error:
                raise CellError("volatility", str(error)) from None
        if self.case.market.volatility is None:
            raise MissingInputError(self.case.title, {"volatility": "such as 25%; or one for each series, in a column"})
        return self.case.market.volatility
