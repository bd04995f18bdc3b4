"""What the user supplies that a notice leaves open."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

MEANINGS = {
    "cum_price": "the share's closing price on the last cum day",
    "ex_price": "the share's theoretical ex price",
    "other_price": "the price of the offered or distributed share",
}


@dataclass(frozen=True)
class Market:
    cum_price: Decimal | None = None
    ex_price: Decimal | None = None
    other_price: Decimal | None = None
    factor: Decimal | None = None
    # Units of the share's currency for one unit of the cash's.
    exchange_rate: Decimal | None = None
    # The currency of the prices above and of the series.
    currency: str | None = None
    interest_rate: Decimal | None = None
    volatility: Decimal | None = None
    dividends: tuple[tuple[date, Decimal], ...] = ()
    # For each part of a package, in the notice's order.
    part_prices: tuple[Decimal, ...] = ()
    part_dividends: tuple[Decimal, ...] = ()


NO_INPUTS = Market()
