"""Each venue's habits, from the dated tables in rules/conventions."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Literal

from pydantic import Field

from extractor.adjusting.errors import AdjustmentError
from extractor.model import FormulaError
from extractor.model.base import Value
from extractor.model.expression import is_known_name, names_in, parse_expression
from extractor.rulefiles import RuleDirs, RuleFile, load_rule_files

_FORMULAS = (
    "factor_exchange",
    "factor_bonus",
    "factor_rights",
    "factor_rights_with_disadvantage",
    "factor_cash",
    "factor_cash_with_dividend",
    "factor_cash_consolidation",
    "factor_cash_consolidation_with_dividend",
    "factor_distribution",
    "factor_mixed_offer",
)
_DECIMALS = ("factor", "strike", "flexible_strike", "price", "dividend_price", "option_lot", "future_lot")
_CHOICES = {
    "worthless_right": ("no_adjustment", "formula"),
    "subtraction_from_strikes": ("yes", "no"),
    "ties": ("up", "down", "even"),
    "option_lot_rounding": ("none", "equalisation", "cash_on_exercise", "cash_by_exchange"),
    "future_lot_rounding": ("none", "cash_by_exchange"),
    "equalisation_payer": ("buyer", "seller"),
    "series_mark": ("none", "version", "suffix"),
    "package_series_mark": ("none", "version", "suffix"),
    "idle_futures": ("adjusted", "left_alone"),
    "exercise_style": ("american", "european"),
    "days_in_year": ("360", "365"),
}
# For each name, the pattern of its values and that pattern in words.
_FORMS = {
    **{f"{name}_decimals": (r"1?\d", "a number from 0 to 19") for name in (*_DECIMALS, "lepo_price", "cash")},
    **{name: ("|".join(choices), " or ".join(choices)) for name, choices in _CHOICES.items()},
    "lepo_strike": (r"none|\d+(\.\d+)?", "a price, or none"),
    "series_suffixes": (r"\w+( \w+)*", "suffixes with spaces between them"),
    "share_currencies": (r"[A-Z]{3}( [A-Z]{3})*", "currency codes with spaces between them"),
    "tree_steps": (r"[1-9]\d{0,3}", "a number from 1 to 9999"),
}
NAMES = (*_FORMULAS, *_FORMS)


class _Entry(Value):
    value: str
    since: date = date.min
    mark: Literal["confirmed", "inferred", "unconfirmed"]
    source: str


class _File(Value):
    venue: str | None = None
    like: str | None = None
    conventions: dict[str, list[_Entry]] = Field(default_factory=dict)
    home_currencies: dict[str, list[str]] = Field(default_factory=dict)


@dataclass(frozen=True)
class Convention:
    name: str
    value: str
    # Beside the marks of the rule files: `stated` by the notice, or `given` by the user.
    mark: str
    source: str

    @property
    def unconfirmed(self) -> bool:
        return self.mark == "unconfirmed"

    def __str__(self) -> str:
        return self.source if self.mark in ("stated", "given") else f"{self.mark}: {self.source}"


@dataclass(frozen=True)
class Conventions:
    """What holds at one venue on one day. `fixed` holds what the notice or the user has settled."""

    venue: str | None
    day: date
    rule_dirs: RuleDirs = ()
    fixed: Mapping[str, Convention] = field(default_factory=dict)

    def get(self, name: str) -> Convention | None:
        if name in self.fixed:
            return self.fixed[name]
        for file in _files_for(self.venue, self.rule_dirs):
            if in_force := [entry for entry in file.conventions.get(name, ()) if entry.since <= self.day]:
                entry = max(in_force, key=lambda entry: entry.since)
                return Convention(name, entry.value, entry.mark, entry.source)
        return None

    def __getitem__(self, name: str) -> Convention:
        if convention := self.get(name):
            return convention
        if self.venue is None:
            raise AdjustmentError(
                f"the notice names no venue, and venues round differently: give --venue {_listed(self.rule_dirs)}"
            )
        raise AdjustmentError(
            f"no convention {name} is known for the venue {self.venue}: if it is not {_listed(self.rule_dirs)}, "
            "add its conventions with --rules DIR"
        )

    def changes(self, name: str | None = None) -> list[date]:
        """The days on which one convention, or any, took a new value or mark; the latest first."""
        tables = (file.conventions for file in _files_for(self.venue, self.rule_dirs))
        days = {entry.since for table in tables for key in table if name in (None, key) for entry in table[key]}
        return sorted(days, reverse=True)

    def home_currency(self, isin: str | None) -> str | None:
        tables = (file.home_currencies for file in _files_for(self.venue, self.rule_dirs))
        return next((code for table in tables for code in table if (isin or "")[:2] in table[code]), None)


def given_convention(name: str, value: str) -> Convention:
    if fault := _fault(name, value):
        raise AdjustmentError(fault)
    return Convention(name, value, "given", "given with --convention")


def known_venues(rule_dirs: RuleDirs) -> list[str]:
    return sorted({file.content.venue for file in _load(rule_dirs) if file.content.venue})


def _listed(rule_dirs: RuleDirs) -> str:
    *others, last = known_venues(rule_dirs)
    return f"{', '.join(others)} or {last}"


def _fault(name: str, value: str) -> str | None:
    if name in _FORMS:
        pattern, words = _FORMS[name]
        return None if re.fullmatch(pattern, value) else f"{name} must be {words}, not {value!r}"
    if name not in _FORMULAS:
        return f"there is no convention {name}; there are {', '.join(sorted(NAMES))}"
    try:
        strangers = sorted(it for it in names_in(parse_expression(value)) if not is_known_name(it))
    except FormulaError as error:
        return f"{name}: {error}"
    return f"{name}: a formula cannot use the name {strangers[0]}" if strangers else None


@cache
def _load(rule_dirs: RuleDirs) -> list[RuleFile[_File]]:
    files = load_rule_files("conventions", _File, rule_dirs)
    venues = {file.content.venue for file in files}
    for file in files:
        if file.content.like not in venues:
            raise file.error(["like"], f"there are no conventions for a venue {file.content.like}")
        for name, entries in file.content.conventions.items():
            for index, entry in enumerate(entries):
                if fault := _fault(name, entry.value):
                    raise file.error(["conventions", name, index], fault)
    return files


@cache
def _files_for(venue: str | None, rule_dirs: RuleDirs) -> list[_File]:
    """The files that speak for a venue, the strongest first: the user's before ours, the venue's before the common."""
    files = _load(rule_dirs)[::-1]
    lineage = [venue]
    for member in lineage:
        lineage += {it.content.like for it in files if it.content.venue == member} - {None, *lineage}
    lineage.append(None)
    relevant = (file for file in files if file.content.venue in lineage)
    return [it.content for it in sorted(relevant, key=lambda it: (it.built_in, lineage.index(it.content.venue)))]
