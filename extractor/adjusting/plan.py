"""What one event does to the contracts that it touches."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from math import prod
from typing import NamedTuple

from extractor.adjusting.case import Case
from extractor.adjusting.conventions import Convention
from extractor.adjusting.figures import OPTIONS
from extractor.adjusting.memo import Memo
from extractor.adjusting.rounding import EXACT, shown
from extractor.adjusting.series import Product, Row
from extractor.model.base import plain

_NEXT_VERSION: Memo[str, str] = Memo(lambda version: version and str(int(version) + 1))


class Line(NamedTuple):
    """One line of the working that `--explain` shows."""

    label: str
    text: str


class UndecidedError(Exception):
    """A person must decide about these rows. They stay as they are, with this as the reason."""


@dataclass
class Step:
    """The change to each row of one product."""

    # Gives the names of the unconfirmed conventions that had a say in this row.
    apply: Callable[[Row], tuple[str, ...]]
    # From the row before and after.
    explain: Callable[[Row, Row], list[Line]]


@dataclass
class Plan:
    """As it stands, the plan that moves no figure. Each method extends it."""

    case: Case
    reason: str
    action: str = "unchanged"
    # What a row's history records of it; blank if the event can safely be applied again.
    outcome: str = ""
    factor: Decimal | None = None
    working: list[Line] = field(default_factory=list)
    rests_on: tuple[Convention, ...] = ()
    renames: bool = True

    def step(self, product: Product) -> Step | None:
        return None


def unconfirmed(conventions: Iterable[Convention]) -> tuple[str, ...]:
    return tuple(convention.name for convention in conventions if convention.unconfirmed)


def series_marker(case: Case, name: str, kind: str) -> Callable[[Row], None] | None:
    """How the venue tells an adjusted series from a standard one."""
    mark = case.conventions[name].value
    if mark == "version" and kind in OPTIONS:
        return _raise_version
    if mark != "suffix":
        return None
    suffixes = case.conventions["series_suffixes"].value.split()

    def add_suffix(row: Row) -> None:
        at = next((at for at, suffix in enumerate(suffixes) if row.series.endswith(suffix)), None)
        if at is None:
            row.series = row.series and row.series + suffixes[0]
        elif at + 1 < len(suffixes):
            row.series = row.series.removesuffix(suffixes[at]) + suffixes[at + 1]
        else:
            case.note(f"No suffix is known to follow {suffixes[at]}, so such a series keeps its name here.")

    return add_suffix


def _raise_version(row: Row) -> None:
    row.version = _NEXT_VERSION[row.version]


def mark_lines(before: Row, after: Row) -> list[Line]:
    pairs = (("Version", before.version, after.version), ("Series", before.series, after.series))
    return [Line(label, f"{old} → {new}") for label, old, new in pairs if old != new]


def times(*numbers: str) -> Fraction:
    return prod(map(Fraction, numbers), start=Fraction(1))


def product_text(*numbers: str) -> str:
    return f"{' × '.join(numbers)} = {shown(times(*numbers))}"


def add_payment(row: Row, amount: Decimal) -> None:
    """Each event of a chain may bring a payment."""
    row.cash_payment = plain(EXACT.add(Decimal(row.cash_payment), amount) if row.cash_payment else amount)
