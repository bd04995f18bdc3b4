"""The exchanges that issue notices, from rules/venues: how to know each, and its habits of writing."""

import re
from functools import cache, cached_property
from typing import Literal

from pydantic import Field

from extractor.calendars import load_calendars
from extractor.model.base import Value
from extractor.rulefiles import RuleDirs, RuleFile, load_rule_files


class Mark(Value):
    """A regular expression in which a space stands for any white space."""

    match: str
    weight: int = 1
    examples: list[str] = Field(min_length=1)

    @cached_property
    def regex(self) -> re.Pattern[str]:
        return re.compile(self.match.replace(" ?", r"\s{0,9}").replace(" ", r"\s{1,9}"))


class Venue(Value):
    id: str
    name: str = ""
    calendar: str = ""
    marks: list[Mark] = Field(default_factory=list)
    numbers: list[Mark] = Field(default_factory=list)
    bare_subscription_ratio: Literal["held:new", "new:held"] | None = None
    effective_date_may_be_cum_day: bool = False
    dividend_future_codes: list[Mark] = Field(default_factory=list)


@cache
def load_venues(rule_dirs: RuleDirs = ()) -> dict[str, Venue]:
    """Venues by id. A user's file with a known id adds marks and numbers, and replaces the other keys that it gives."""
    venues: dict[str, Venue] = {}
    for file in load_rule_files("venues", Venue, rule_dirs):
        _check_marks(file)
        venue = file.content
        if known := venues.get(venue.id):
            given = {key: getattr(venue, key) for key in venue.model_fields_set}
            joined = {"marks": known.marks + venue.marks, "numbers": known.numbers + venue.numbers}
            venue = known.model_copy(update=given | joined)
        if not file.built_in and venue.calendar not in load_calendars(rule_dirs):
            raise file.error(("calendar",), f"calendar must be one of {', '.join(load_calendars(rule_dirs))}")
        venues[venue.id] = venue
    return venues


def _check_marks(file: RuleFile[Venue]) -> None:
    for key in ("marks", "numbers", "dividend_future_codes"):
        for index, mark in enumerate(getattr(file.content, key)):
            try:
                unmatched = [example for example in mark.examples if not mark.regex.search(example)]
            except re.error as error:
                raise file.error((key, index), f"not a regular expression: {error}") from None
            if unmatched:
                raise file.error((key, index), f"does not match its example {unmatched[0]!r}")
