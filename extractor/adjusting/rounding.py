"""Exact rounding, in whole numbers, so that no precision setting can move a last digit."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from extractor.model.base import plain

_SHOWN_PLACES = 12


@dataclass(frozen=True, slots=True)
class Rounding:
    places: int
    ties: str = "up"

    def divide(self, numerator: int, denominator: int) -> tuple[str, bool, bool]:
        """The rounded quotient as text, whether anything was cut off, and whether that was exactly a half."""
        places = self.places
        units, rest = divmod(abs(numerator) * 10**places, denominator)
        beyond_half = 2 * rest - denominator
        if beyond_half > 0 or (not beyond_half and (self.ties == "up" or (self.ties == "even" and units % 2))):
            units += 1
        digits = str(units).zfill(places + 1)
        if places:
            digits = f"{digits[:-places]}.{digits[-places:]}"
        return "-" + digits if numerator < 0 and units else digits, rest != 0, not beyond_half

    def __call__(self, value: Fraction) -> Decimal:
        return Decimal(self.divide(value.numerator, value.denominator)[0])

    def __str__(self) -> str:
        return f"{self.places} decimal{'s' * (self.places != 1)}" if self.places else "a whole number"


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
