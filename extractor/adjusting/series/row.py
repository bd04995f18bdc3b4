"""One series on its way through the engine."""

from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

RESULT_COLUMNS = (
    "action",
    "reason",
    "factor",
    "new_series",
    "new_strike",
    "new_lot",
    "new_version",
    "new_settlement_price",
    "new_position",
    "deliverable",
    "cash_payment",
    "new_code",
    "new_underlying",
    "final_price",
    "adjusted_for",
)


class Product(NamedTuple):
    """The cells that decide which events touch a row, and how."""

    kind: str
    code: str
    underlying: str
    venue: str
    currency: str
    flexible: str
    adjusted_for: str


@dataclass(slots=True)
class Row:
    """`cells` stay as read; the named values move on with each event.

    Numbers are plainly written text, and a blank is unknown: a million rows leave no time for a Decimal each.
    """

    line: int
    cells: tuple[str, ...]
    product: tuple[str, ...]
    code: str
    underlying: str
    series: str
    expiry: str
    strike: str
    lot: str
    version: str
    settlement_price: str
    open_interest: str
    position: str
    style: str
    volatility: str
    deliverable: str
    adjusted_for: str
    action: str = "unchanged"
    reason: str = ""
    factor: str = ""
    cash_payment: str = ""
    final_price: str = ""


READ_FIELDS = Row.__slots__[3 : Row.__slots__.index("action")]
results_of = attrgetter(*(name.removeprefix("new_") for name in RESULT_COLUMNS))
