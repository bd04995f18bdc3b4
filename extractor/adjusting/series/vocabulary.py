"""The words of series files, from rules/series."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import Literal, get_args

from pydantic import Field

from extractor.model.base import Value
from extractor.rulefiles import RuleDirs, load_rule_files

Kind = Literal["call", "put", "lepo", "future", "dividend_future"]
Column = Literal[
    "kind",
    "code",
    "underlying",
    "series",
    "expiry",
    "strike",
    "lot",
    "version",
    "settlement_price",
    "open_interest",
    "position",
    "venue",
    "currency",
    "flexible",
    "style",
    "volatility",
]
KINDS: tuple[str, ...] = get_args(Kind)
_SHORTEST_MONTH = 3


class _File(Value):
    columns: dict[Column, list[str]] = Field(default_factory=dict)
    kinds: dict[Kind, list[str]] = Field(default_factory=dict)
    months: list[list[str]] = Field(default_factory=list, max_length=12)


@dataclass(frozen=True)
class Vocabulary:
    # For each heading's key, its rank among the column's names, and the column.
    columns: dict[str, tuple[int, str]]
    kinds: dict[str, str]
    months: dict[str, int]

    def month(self, word: str) -> int | None:
        start = key(word)
        numbers = {number for name, number in self.months.items() if name.startswith(start)}
        return numbers.pop() if len(numbers) == 1 and len(start) >= _SHORTEST_MONTH else None


def key(text: str) -> str:
    """Equal for `Contract Size`, `contract_size` and `Contract size (shares)`."""
    bare = re.sub(r"[(\[][^()\[\]]*[)\]]", "", text).casefold()
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", bare)))


@cache
def load_vocabulary(rule_dirs: RuleDirs) -> Vocabulary:
    columns = {key(name): (0, name) for name in get_args(Column)}
    kinds = {key(name): name for name in KINDS}
    months: dict[str, int] = {}
    # The user's files come first, so their words outrank ours.
    for file in reversed(load_rule_files("series", _File, rule_dirs)):
        for column, headings in file.content.columns.items():
            for heading in headings:
                columns.setdefault(key(heading), (len(columns), column))
        kinds = {key(word): kind for kind, words in file.content.kinds.items() for word in words} | kinds
        months |= {key(name): number for number, names in enumerate(file.content.months, 1) for name in names}
    return Vocabulary(columns, kinds, months)
