"""A unit is what a pattern sees: a concept, a quantity, or a word that means nothing to us."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

QUANTITIES = ("number", "money", "percent", "date", "expiry", "isin", "notice_id")
# `code` is a short word in capitals, `capital` any other that starts with one; `stop` ends a sentence or an item.
SHAPES = ("word", "capital", "code", "address", "stop", "arrow", "other_sign")
SIGNS = {
    ":": "colon",
    ",": "comma",
    "=": "equals",
    "≈": "equals",
    "(": "open",
    "[": "open",
    ")": "close",
    "]": "close",
    "/": "slash",
    "÷": "slash",
    "+": "plus_sign",
    "*": "times",
    "×": "times",
    "·": "times",
    "∙": "times",
    "∗": "times",
    "-": "dash",
    "–": "dash",
    "—": "dash",
    "−": "dash",
    "&": "ampersand",
    "%": "percent_sign",
    ".": "dot",
}
BUILT_IN_CONCEPTS = frozenset([*QUANTITIES, *SHAPES, *SIGNS.values()])


@dataclass(slots=True)
class Unit:
    start: int
    end: int
    concepts: frozenset[str]
    language: str
    folded: str
    number: Decimal | None = None
    # What `1.000` is if its mark is read the other way; `doubtful` when nothing settles which.
    other_reading: Decimal | None = None
    doubtful: bool = False
    currency: str | None = None
    day: date | None = None
