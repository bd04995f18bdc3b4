"""Several notices as a list of distinct events, in the order in which they go ex."""

from collections.abc import Iterable
from datetime import date, timedelta
from typing import NamedTuple

from extractor.adjusting.errors import AdjustmentError
from extractor.adjusting.factor import printed_terms
from extractor.model import Event, Notice
from extractor.model.names import company_key

_FRIDAY = 4


class Mention(NamedTuple):
    notice: Notice
    at: int
    # The names of the other notices about the same event.
    repeats: tuple[str, ...] = ()

    @property
    def event(self) -> Event:
        return self.notice.events[self.at]


def first_ex_day(event: Event) -> date | None:
    """The ex date; for want of one, the weekday after the last cum day."""
    if event.ex_date or not event.last_cum_date:
        return event.ex_date
    return event.last_cum_date + timedelta(3 if event.last_cum_date.weekday() == _FRIDAY else 1)


def name_of(notice: Notice) -> str:
    return notice.source.name or notice.number or "the notice"


def distinct_events(notices: Iterable[Notice]) -> list[Mention]:
    """An event told twice by one venue counts once, in its latest terms."""
    mentions = [Mention(notice, at) for notice in notices for at in range(len(notice.events))]
    distinct: list[Mention] = []
    for mention in sorted(mentions, key=_age):
        place = next((place for place, known in enumerate(distinct) if _retells(mention, known)), None)
        if place is None:
            distinct.append(mention)
        else:
            distinct[place] = _superseded(distinct[place], mention)
    return sorted(distinct, key=lambda mention: first_ex_day(mention.event) or date.max)


def same_company(first: Event, second: Event) -> bool | None:
    """Across a change of name or ISIN. None where the two give nothing to compare."""
    isins = [{event.isin, event.new_isin} - {None} for event in (first, second)]
    if all(isins) and first.isin and second.isin:
        return bool(isins[0] & isins[1])
    names = [{company_key(name) for name in (event.company, event.new_name) if name} for event in (first, second)]
    if all(names):
        return any(one.startswith(other) or other.startswith(one) for one in names[0] for other in names[1])
    codes = [{contract.code for contract in event.contracts if contract.code} for event in (first, second)]
    return bool(codes[0] & codes[1]) if all(codes) else None


def same_operation(first: Event, second: Event) -> bool:
    alike = first.type in (second.type, *second.also) or second.type in first.also
    return alike and same_company(first, second) is not False


def _age(mention: Mention) -> tuple[bool, date, bool, int]:
    """Earlier notices first. A result or a cancellation comes last, and may have no date of its own."""
    notice, event = mention.notice, mention.event
    final = event.cancelled or event.published.factor is not None
    return notice.issue_date is None and final, notice.issue_date or date.min, final, len(notice.references)


def _cites(later: Notice, earlier: Notice) -> bool:
    return any(reference.number == earlier.number for reference in later.references)


def _retells(later: Mention, earlier: Mention) -> bool:
    venues = {later.notice.venue, earlier.notice.venue} - {None}
    first, second = earlier.event, later.event
    if len(venues) > 1 or not same_operation(first, second) or _two_shares(first, second):
        return False
    if later.notice is earlier.notice:
        return first == second
    days = first_ex_day(first), first_ex_day(second)
    if all(days) and days[0] == days[1]:
        return True
    if days[0] and days[1]:
        # A postponement: the later notice came before the first date had passed.
        return _cites(later.notice, earlier.notice) and (later.notice.issue_date or date.max) <= days[0]
    return _cites(later.notice, earlier.notice) or not _terms_differ(first, second)


def _two_shares(first: Event, second: Event) -> bool:
    """`Alpha A` and `Alpha` may well be two classes of share, each with its own factor."""
    if first.isin and second.isin:
        return first.isin != second.isin and first.new_isin != second.isin
    if not (first.company and second.company) or company_key(first.company) == company_key(second.company):
        return False
    codes = [{contract.code for contract in event.contracts if contract.code} for event in (first, second)]
    return not codes[0] & codes[1]


def _terms_differ(first: Event, second: Event) -> bool:
    def facts(event: Event) -> dict[str, object]:
        terms: dict[str, object] = {name: value for name, value in printed_terms(event).items() if value}
        terms |= {"receive": event.terms.ratio and event.terms.ratio.fraction, "per": None}
        terms |= {"factor": event.published.factor, "package": [part.quantity for part in event.terms.package]}
        return {name: value for name, value in terms.items() if value}

    ours, theirs = facts(first), facts(second)
    return any(ours[name] != theirs[name] for name in ours.keys() & theirs.keys())


def _superseded(earlier: Mention, later: Mention) -> Mention:
    """The later notice, with the earlier filling what it leaves out."""
    old, new = earlier.event, later.event
    amended = _terms_differ(old, new)
    dates = earlier.notice.issue_date, later.notice.issue_date
    if amended and not (_cites(later.notice, earlier.notice) or (all(dates) and dates[0] != dates[1])):
        raise AdjustmentError(
            f"{name_of(earlier.notice)} and {name_of(later.notice)} give different terms for one event, "
            "and neither is clearly the later; give only the one that holds"
        )
    blanks = ("company", "isin", "new_isin", "new_name", "currency", "method", "also")
    update = {name: getattr(new, name) or getattr(old, name) for name in blanks}
    if not first_ex_day(new):
        update |= {"ex_date": old.ex_date, "last_cum_date": old.last_cum_date}
    update["contracts"] = list(dict.fromkeys([*new.contracts, *old.contracts]))
    update["decimals"] = old.decimals.model_copy(update=new.decimals.model_dump(exclude_none=True))
    given = {name: value for name, value in new.terms if value and (name != "cash_per" or new.terms.cash)}
    update["terms"] = old.terms.model_copy(update=given)
    if not amended:
        # Formulas and results may have the old terms worked into them.
        update["formulas"] = [*new.formulas, *(it for it in old.formulas if not new.formula(it.target))]
        update["published"] = old.published.model_copy(update={name: value for name, value in new.published if value})
        update["position_multiplier"] = new.position_multiplier or old.position_multiplier
    events = list(later.notice.events)
    events[later.at] = new.model_copy(update=update)
    notice = later.notice.model_copy(update={"events": events, "venue": later.notice.venue or earlier.notice.venue})
    return Mention(notice, later.at, (*earlier.repeats, name_of(earlier.notice)))
