"""Estimates of fair value. The only floats in the engine are here."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import exp, sqrt


@dataclass(frozen=True)
class Share:
    price: float
    # Continuously compounded.
    rate: float
    # (years from now, amount)
    dividends: Sequence[tuple[float, float]] = ()

    def dividends_due(self, start: float, end: float) -> float:
        """The worth at `start` of the dividends that go ex after it, up to `end`."""
        return sum(amount * exp(-self.rate * (when - start)) for when, amount in self.dividends if start < when <= end)


def future_value(share: Share, years: float) -> float:
    """The price less the dividends' present value, carried to expiry."""
    return (share.price - share.dividends_due(0, years)) * exp(share.rate * years)


def option_value(
    share: Share, strike: float, years: float, volatility: float, *, call: bool, american: bool, steps: int
) -> float:
    """By a Cox-Ross-Rubinstein tree on the price less the dividends' present value."""
    sign = 1 if call else -1
    if years <= 0:
        return max(sign * (share.price - strike), 0)
    step = years / steps
    up = exp(volatility * sqrt(step))
    chance_up = (exp(share.rate * step) - 1 / up) / (up - 1 / up)
    if not 0 < chance_up < 1:
        raise ValueError("the volatility is too low beside the interest rate for a tree")
    discount = exp(-share.rate * step)
    weight_up, weight_down = discount * chance_up, discount * (1 - chance_up)
    risky = share.price - share.dividends_due(0, years)
    # Every price that the tree reaches, from the lowest; a level takes every second one.
    prices = [sign * risky * up**moves for moves in range(-steps, steps + 1)]
    values = [max(price - sign * strike, 0) for price in prices[::2]]
    for level in reversed(range(steps)):
        values = [weight_down * lower + weight_up * higher for lower, higher in pairwise(values)]
        if american:
            rest = sign * (share.dividends_due(level * step, years) - strike)
            nodes = prices[steps - level : steps + level + 1 : 2]
            values = [max(value, price + rest) for value, price in zip(values, nodes, strict=True)]
    return values[0]
