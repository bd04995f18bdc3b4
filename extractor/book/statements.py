"""What each notice says of an event, and which of two notices has the last word."""

import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import chain
from typing import Any

from extractor.book.mentions import Mention, events_of, findings_on
from extractor.book.ties import cites
from extractor.book.values import value_at
from extractor.model import Event, Finding, Formula, Notice

_NUMBER = re.compile(r"\b[0-9]+(?:\.[0-9]+)?")


@dataclass(frozen=True, eq=False)
class Account:
    """One notice's account of the event."""

    mention: Mention
    notice: Notice

    @cached_property
    def event(self) -> Event:
        return events_of(self.notice)[self.mention.index]

    @cached_property
    def findings(self) -> list[Finding]:
        return findings_on(self.notice, self.mention.index)

    @cached_property
    def doubtful(self) -> bool:
        return any(finding.severity == "error" for finding in self.findings)

    @property
    def label(self) -> str:
        notice = self.notice
        known_by = notice.number or (f"of {notice.issue_date}" if notice.issue_date else notice.source.name)
        return " ".join(filter(None, [notice.venue, "notice", known_by]))

    @property
    def stage(self) -> int:
        """A result or a cancellation comes after the terms."""
        return int(self.mention.final or self.mention.cancelled)

    @cached_property
    def order(self) -> tuple[date, int, bool, str]:
        undated = date.max if self.stage else date.min
        return self.mention.issued or undated, self.stage, not self.doubtful, self.mention.id

    @cached_property
    def _formulas(self) -> list[Formula]:
        """The options and futures twins each print their own lot in the formula. As `old_lot` it serves both."""
        lots = {contract.lot for contract in self.event.contracts} - {1}

        def general(formula: Formula) -> Formula:
            text = _NUMBER.sub(lambda it: "old_lot" if Decimal(it[0]) in lots else it[0], formula.expression)
            return Formula(target="lot", expression=text)

        return [
            general(it) if it.target == "lot" and "old_lot" not in it.expression else it for it in self.event.formulas
        ]

    def says(self, path: str) -> Any:
        """The value of a field, or of `formulas.TARGET`; None where the notice is silent."""
        if path.startswith("formulas."):
            return [it for it in self._formulas if path == f"formulas.{it.target}"] or None
        if path == "terms.cash_per" and not (self.event.terms.cash and self.event.terms.ratio):
            return None
        value = value_at(self.event, path)
        silent = value == [] or (path == "type" and value == "other")
        return None if silent else value


def supersedes(later: Account, earlier: Account) -> bool:
    """False both ways for two notices of one day of which neither cites the other."""
    first, second = earlier.mention, later.mention
    if first.issued and second.issued and first.issued != second.issued:
        return second.issued > first.issued
    if cites(second, first) != cites(first, second):
        return cites(second, first)
    return later.stage > earlier.stage


def standing(accounts: list[Account]) -> list[Account]:
    """Those that no other supersedes. Only the latest, a citing one or a result can, so no others are compared."""
    latest = max(accounts, key=lambda it: it.mention.issued or date.min)
    results = [it for it in accounts if it.stage]
    citing: dict[str | None, list[Account]] = defaultdict(list)
    for account in accounts:
        for reference in account.mention.references:
            citing[reference.number].append(account)

    def stands(account: Account) -> bool:
        rivals = chain([latest], citing[account.mention.number], () if account.stage else results)
        return not any(supersedes(rival, account) for rival in rivals)

    return list(filter(stands, accounts)) or accounts
