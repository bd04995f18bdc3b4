"""Rounding that gives what exact arithmetic gives, whatever decimal context the caller has set."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import ROUND_05UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal, InvalidOperation
from fractions import Fraction

from extractor.adjusting.errors import AdjustmentError
from extractor.model.base import plain

# Sums and products fit whole. A quotient that does not never ends in 0 or 5, so it cannot pass for exact or for a tie.
EXACT = Context(prec=200, rounding=ROUND_05UP)
_TIES = {"up": ROUND_HALF_UP, "down": ROUND_HALF_DOWN, "even": ROUND_HALF_EVEN}
_SHOWN_PLACES = 12
# Up to here `str` gives what `plain` does, several times as fast.
_MOST_PLACES_WITHOUT_EXPONENT = 6


@dataclass(slots=True)
class Rounding:
    places: int
    ties: str = "up"
    _unit: Decimal = field(init=False)
    _mode: str = field(init=False)
    # Writes a rounded value plainly.
    write: Callable[[Decimal], str] = field(init=False)

    def __post_init__(self) -> None:
        self._unit, self._mode = Decimal(f"1e-{self.places}"), _TIES[self.ties]
        self.write = str if self.places <= _MOST_PLACES_WITHOUT_EXPONENT else plain

    def __call__(self, value: Fraction) -> Decimal:
        return self.round(as_decimal(value))

    def round(self, exact: Decimal) -> Decimal:
        try:
            rounded = exact.quantize(self._unit, self._mode, EXACT)
        except InvalidOperation:
            raise AdjustmentError(f"{exact:.3e} is too large to be a price, a lot or a factor") from None
        return rounded or rounded.copy_abs()

    def is_tie(self, exact: Decimal) -> bool:
        return exact.quantize(self._unit, ROUND_HALF_UP, EXACT) != exact.quantize(self._unit, ROUND_HALF_DOWN, EXACT)

    def __str__(self) -> str:
        return f"{self.places} decimal{'s' * (self.places != 1)}" if self.places else "a whole number"


def as_decimal(value: Fraction) -> Decimal:
    return EXACT.divide(*value.as_integer_ratio())


def printed_places(value: Decimal) -> int:
    return len(plain(value).partition(".")[2])


def significant_places(value: Decimal) -> int:
    return len(plain(value).partition(".")[2].rstrip("0"))


def trimmed(value: Fraction, places: int) -> str:
    """Rounded to at most so many decimals, without trailing zeros."""
    return plain(Rounding(places)(value)).rstrip("0").rstrip(".")


def shown(value: Fraction) -> str:
    """An unrounded value for a person to read. An ellipsis says that it goes on."""
    scale = 10**_SHOWN_PLACES
    cut = Fraction(int(value * scale), scale)
    return trimmed(cut, _SHOWN_PLACES) if cut == value else f"{plain(Rounding(_SHOWN_PLACES)(cut))}…"
