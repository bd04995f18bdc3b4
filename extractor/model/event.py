"""One corporate action, as one notice states it."""

from datetime import date
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import Field

from extractor.model.base import Number, Value, plain

EventType = Literal[
    "rights_issue",
    "bonus_issue",
    "split",
    "reverse_split",
    "special_dividend",
    "ordinary_dividend",
    "capital_repayment",
    "spin_off",
    "share_distribution",
    "merger",
    "takeover",
    "conversion",
    "delisting",
    "name_change",
    "isin_change",
    "other",
]
Method = Literal["ratio", "subtraction", "package", "fair_value", "intrinsic_value", "none"]
ContractKind = Literal["option", "future", "dividend_future"]
FormulaTarget = Literal["factor", "strike", "price", "lot", "final_price", "final_dividend"]
Positive = Annotated[Number, Field(gt=0)]
Places = Annotated[int, Field(ge=0, le=20)]


class Money(Value):
    amount: Annotated[Number, Field(ge=0)]
    currency: str | None = None

    def __str__(self) -> str:
        return f"{self.currency} {plain(self.amount)}" if self.currency else plain(self.amount)


class Ratio(Value):
    """A holder receives `receive` shares `per` so many held."""

    receive: Positive
    per: Positive

    @property
    def fraction(self) -> Fraction:
        return Fraction(self.receive) / Fraction(self.per)

    def __str__(self) -> str:
        return f"{plain(self.receive)} per {plain(self.per)}"


class PackagePart(Value):
    name: str | None = None
    isin: str | None = None
    quantity: Positive


class Terms(Value):
    ratio: Ratio | None = None
    subscription_price: Money | None = None
    dividend_disadvantage: Money | None = None
    cash: Money | None = None
    cash_per: Literal["old_share", "new_share"] = "old_share"
    ordinary_dividend: Money | None = None
    package: list[PackagePart] = Field(default_factory=list)


class Contract(Value):
    code: str | None = None
    kind: ContractKind | None = None
    lot: Positive | None = None
    new_code: str | None = Field(default=None, description="The class code of the adjusted series")


class Formula(Value):
    target: FormulaTarget
    expression: str


class Decimals(Value):
    factor: Places | None = None
    strike: Places | None = None
    price: Places | None = None
    lot: Places | None = None


class Change(Value):
    """A lot, strike or price before and after, as the exchange published it."""

    old: Number | None = None
    new: Number
    code: str | None = None
    version: int | None = Field(default=None, description="The version before")
    expiry: str | None = None
    kind: ContractKind | Literal["lepo"] | None = None

    def __str__(self) -> str:
        old = "" if self.old is None else f"{plain(self.old)} "
        version = None if self.version is None else f"version {self.version}"
        whose = " ".join(filter(None, [self.code, self.kind and self.kind.replace("_", " "), self.expiry, version]))
        return f"{old}→ {plain(self.new)}" + (f" ({whose})" if whose else "")


class Published(Value):
    factor: Number | None = None
    cum_price: Number | None = None
    ex_price: Number | None = None
    other_price: Number | None = None
    exchange_rate: Number | None = Field(default=None, description="As printed; notices do not say which way round")
    lots: list[Change] = Field(default_factory=list)
    strikes: list[Change] = Field(default_factory=list)
    prices: list[Change] = Field(default_factory=list)


class Event(Value):
    type: EventType
    also: list[EventType] = Field(default_factory=list)
    cancelled: bool = False
    company: str | None = None
    new_name: str | None = None
    isin: str | None = None
    new_isin: str | None = None
    currency: str | None = Field(
        default=None, description="The currency of the share's price, where the notice shows it"
    )
    last_cum_date: date | None = None
    ex_date: date | None = None
    method: Method | None = None
    terms: Terms = Field(default_factory=Terms)
    contracts: list[Contract] = Field(default_factory=list)
    formulas: list[Formula] = Field(default_factory=list)
    decimals: Decimals = Field(default_factory=Decimals)
    position_multiplier: Positive | None = Field(
        default=None, description="Set where the notice multiplies positions and keeps the lot"
    )
    published: Published = Field(default_factory=Published)
    needs: list[str] = Field(default_factory=list)

    def formula(self, target: FormulaTarget) -> Formula | None:
        return next((formula for formula in self.formulas if formula.target == target), None)
