"""One event with all that bears on it: its venue's conventions and the user's inputs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from extractor.adjusting.conventions import Convention, Conventions, given_convention
from extractor.adjusting.currency import MONEY_TERMS, PriceCurrency, price_currency
from extractor.adjusting.errors import AdjustmentError, MissingInputError
from extractor.adjusting.market import MEANINGS, NO_INPUTS, Market
from extractor.adjusting.rounding import Rounding, shown, significant_places
from extractor.model import Event, Money, Notice
from extractor.model.base import plain
from extractor.rulefiles import RuleDirs

# A formula may name these though the event has none.
OPTIONAL_TERMS = ("ordinary_dividend", "dividend_disadvantage")
_STATED_DECIMALS = {
    "factor": ("factor",),
    "strike": ("strike", "flexible_strike"),
    "price": ("price", "dividend_price"),
    "lot": ("option_lot", "future_lot"),
}


class Quantity(NamedTuple):
    value: Fraction
    text: str
    origin: str


@dataclass
class Case:
    notice: Notice
    index: int
    conventions: Conventions
    market: Market = NO_INPUTS
    # What the user should know about the result, gathered as it is worked out.
    notes: list[str] = field(default_factory=list)
    # Whether a result depends on the currency of the share's price.
    amounts_used: bool = False

    @property
    def event(self) -> Event:
        return self.notice.events[self.index]

    @property
    def dated(self) -> bool:
        return _day_of(self.notice, self.event) is not None

    @property
    def title(self) -> str:
        event = self.event
        what = " ".join(filter(None, [event.company or event.isin, type_words(event.type)]))
        return f"{what} of {event.ex_date}" if event.ex_date else what

    @cached_property
    def currency(self) -> PriceCurrency:
        return price_currency(self.event, self.market, self.conventions)

    def note(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(message)

    def error(self, message: str) -> AdjustmentError:
        return AdjustmentError(f"{self.title}: {message}")

    def rounding(self, name: str) -> Rounding:
        places = self.conventions[name]
        if not self.dated and name not in self.conventions.fixed and len(self.conventions.changes(name)) > 1:
            self.note(f"The notice has no date, so {name} is taken to be {places.value}; --ex-date settles it.")
        return Rounding(int(places.value), self.conventions["ties"].value)

    def price(self, name: str) -> Quantity | None:
        given, published = getattr(self.market, name), getattr(self.event.published, name)
        if given is None:
            return None if published is None else self._printed(published, f"published.{name}")
        if published is not None and published != given:
            self.note(f"The notice publishes {name} {plain(published)}; {plain(given)} was given and is used.")
        return Quantity(Fraction(given), plain(given), "given by you")

    def lacks_terms(self, names: Iterable[str]) -> list[str]:
        """Which of these names the notice should give a value for, and does not."""
        terms = self.event.terms
        held = {name for name in MONEY_TERMS if getattr(terms, name)} | ({"receive", "per"} if terms.ratio else set())
        return sorted(set(names) - held - {*OPTIONAL_TERMS, *MEANINGS})

    def quantities(self, names: Iterable[str]) -> dict[str, Quantity]:
        """The value of each name, with money in the price's currency. Asks for all missing inputs at once."""
        names = set(names)
        if lacking := self.lacks_terms(names):
            raise self.error(f"the notice gives no {' and no '.join(lacking)}")
        prices = {name: self.price(name) for name in MEANINGS if name in names}
        wanted = {name: MEANINGS[name] for name, price in prices.items() if price is None}
        foreign = {money.currency for money in self.foreign_amounts(names).values()}
        if len(foreign) > 1:
            raise self.error("the amounts are in more than one foreign currency; give --factor")
        if foreign and self.market.exchange_rate is None:
            code = foreign.pop()
            wanted["exchange_rate"] = (
                f"{self.currency.code or 'units of the share price'} for 1 {code}; "
                f"or --currency {code} if the share trades in {code}"
            )
        if wanted:
            raise MissingInputError(self.title, wanted)
        return {name: prices.get(name) or self._term(name) for name in sorted(names)}

    def foreign_amounts(self, names: Iterable[str]) -> dict[str, Money]:
        amounts = {name: getattr(self.event.terms, name) for name in names if name in MONEY_TERMS}
        return {name: money for name, money in amounts.items() if money and self.currency.scale(money) is None}

    def _term(self, name: str) -> Quantity:
        if name not in MONEY_TERMS:
            return self._printed(getattr(self.event.terms.ratio, name), "terms.ratio")
        money: Money | None = getattr(self.event.terms, name)
        if money is None:
            self.note(f"The formula names {name}, for which the notice gives no amount; it is taken to be 0.")
            return Quantity(Fraction(0), "0", "not in the notice")
        printed = self._printed(money.amount, f"terms.{name}")
        scale, self.amounts_used = self.currency.scale(money), True
        if self.currency.assumed and self.currency.code in ("GBP", "GBX"):
            self.note(f"Prices are taken to be in {self.currency.code}; --currency says if they are pounds or pence.")
        if scale == 1:
            return printed
        rate = scale or Fraction(self.market.exchange_rate or 0)
        return Quantity(printed.value * rate, shown(printed.value * rate), f"{money} {printed.origin} × {shown(rate)}")

    def _printed(self, number: Decimal, path: str) -> Quantity:
        return Quantity(Fraction(number), plain(number), self.origin(path))

    def origin(self, path: str) -> str:
        for evidence in self.notice.evidence.get(f"events.{self.index}.{path}", []):
            if evidence.quote:
                return f"from the notice: “{' '.join(evidence.quote.split())[:60]}”"
            if evidence.derived:
                return evidence.derived
        return "from the notice"


def type_words(event_type: str) -> str:
    return {"spin_off": "spin-off", "isin_change": "ISIN change"}.get(event_type, event_type.replace("_", " "))


def open_case(
    notice: Notice,
    index: int,
    rule_dirs: RuleDirs = (),
    market: Market = NO_INPUTS,
    overrides: Mapping[str, str] | None = None,
) -> Case:
    event = notice.events[index]
    fixed = {
        f"{name}_decimals": Convention(f"{name}_decimals", str(places), "stated", "stated in the notice")
        for target, places in event.decimals
        if places is not None
        for name in _STATED_DECIMALS[target]
    }
    fixed |= {name: given_convention(name, value) for name, value in (overrides or {}).items()}
    conventions = Conventions(notice.venue, date.max, rule_dirs, fixed)
    day = _day_of(notice, event) or _likely_day(event, conventions)
    return Case(notice, index, replace(conventions, day=day), market)


def _day_of(notice: Notice, event: Event) -> date | None:
    return event.ex_date or event.last_cum_date or notice.issue_date


def _likely_day(event: Event, conventions: Conventions) -> date:
    """For a notice with no date: the latest period whose rounding could have given the lots that it publishes."""
    lots = [it.new for it in event.published.lots if it.kind not in ("future", "dividend_future")]
    printed = max(map(significant_places, lots), default=0)
    for day in conventions.changes():
        places = replace(conventions, day=day).get("option_lot_decimals")
        if places and int(places.value) >= printed:
            return day
    return date.max
