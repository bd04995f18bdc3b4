"""Brings a notice's amounts into the currency of the share's price."""

from dataclasses import dataclass
from fractions import Fraction

from extractor.adjusting.conventions import Conventions
from extractor.adjusting.market import Market
from extractor.model import Event, Money

MONEY_TERMS = ("cash", "subscription_price", "ordinary_dividend", "dividend_disadvantage")
_SUBUNITS = {"GBX": ("GBP", Fraction(1, 100))}


@dataclass(frozen=True)
class PriceCurrency:
    """`code` is None where nothing tells it. `assumed` says that it was taken over from the notice's amounts."""

    code: str | None
    assumed: bool = False
    # Set where no amount can be in the share's currency, whichever that is.
    foreign: bool = False

    def scale(self, money: Money) -> Fraction | None:
        """The price's units in one unit of the amount; None where that takes an exchange rate."""
        if money.currency is None or not money.amount or (self.code is None and not self.foreign):
            return Fraction(1)
        (theirs, their_size), (ours, our_size) = _unit(money.currency), _unit(self.code or "")
        return their_size / our_size if theirs == ours else None


def price_currency(event: Event, market: Market, conventions: Conventions) -> PriceCurrency:
    if known := market.currency or event.currency:
        return PriceCurrency(known)
    likely = conventions["share_currencies"].value.split()
    if len(likely) > 1 and (home := conventions.home_currency(event.isin)):
        likely = [home]
    printed = [money.currency for name in MONEY_TERMS if (money := getattr(event.terms, name)) and money.currency]
    if fitting := next((code for code in printed if _unit(code)[0] in likely), None):
        if market.exchange_rate and len({_unit(code)[0] for code in printed}) == 1:
            # The user, in giving a rate, knows better than this guess.
            return PriceCurrency(None, foreign=True)
        return PriceCurrency(fitting, assumed=True)
    if likely == ["GBP"]:
        # Pounds or pence: the rate that the user gives settles which.
        return PriceCurrency(None, foreign=bool(printed))
    return PriceCurrency(likely[0] if len(likely) == 1 else None, assumed=True, foreign=bool(printed))


def currency_code(text: str) -> str:
    """`GBp` is pence, though `gbp` is pounds."""
    text = text.strip()
    return "GBX" if text == "GBp" else {"€": "EUR", "£": "GBP", "$": "USD"}.get(text, text.upper())


def _unit(code: str) -> tuple[str, Fraction]:
    return _SUBUNITS.get(code, (code, Fraction(1)))
