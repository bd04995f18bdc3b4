"""What the user supplies that a notice leaves open."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from extractor.adjusting.errors import AdjustmentError, flag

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

    def __post_init__(self) -> None:
        for name in ("ex_price", "other_price", "factor", "exchange_rate", "volatility"):
            if (value := getattr(self, name)) is not None and value <= 0:
                raise AdjustmentError(f"{flag(name)} must be above zero, not {value}")
        # An insolvent company's share may be settled at nothing.
        amounts = (self.cum_price or 0, *self.part_prices, *self.part_dividends, *(it for _, it in self.dividends))
        if min(amounts) < 0:
            raise AdjustmentError(f"a price or dividend cannot be below zero, as {min(amounts)} is")


NO_INPUTS = Market()
