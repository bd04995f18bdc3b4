"""What two mentions, taken alone, say for being about one event."""

from collections.abc import Collection, Set
from datetime import date
from enum import IntEnum, auto
from typing import Protocol

from extractor.book.mentions import ABSORBED, Mention
from extractor.book.values import same

# Venues give these different names, but the terms mean the same.
_FAMILIES = {"capital_repayment": "special_dividend", "share_distribution": "spin_off"} | dict.fromkeys(
    ABSORBED, "merger"
)
# A notice that cites another may class the event anew within one of these.
_RECLASSED = ({"special_dividend", "ordinary_dividend"}, {"merger", "delisting"}, {"name_change", "isin_change"})
_RECURRING = {"special_dividend", "ordinary_dividend", "capital_repayment", "bonus_issue", "share_distribution"}
_ONCE_ONLY = ABSORBED | {"delisting"}

# Spans in days.
LONGEST_WAIT = 540  # from a first notice to the ex date; no tie by company reaches further
_RECURRING_WAIT = 270  # less than a year, so that next year's dividend is another event
_AMENDMENT = 90  # within which a venue's new terms or date amend an event and do not announce the next
_AFTERMATH = 10  # for which notices on an event still follow its ex date
_SLIP = 4  # by which two venues may differ on an ex date: a trading day and a long weekend
_LOOKALIKE = 30  # within which two like events are worth a warning


class Tie(IntEnum):
    """Strongest first. Those from EVE on rest on a mention that has no ex date."""

    SAME_NOTICE = auto()
    SAME_DAY_AND_ISIN = auto()
    SAME_DAY_AND_MORE = auto()
    SAME_DAY = auto()
    CITED = auto()
    MOVED = auto()
    CITED_BY_UNDATED = auto()
    EVE = auto()
    SAME_TERMS = auto()
    CALLED_OFF = auto()
    PENDING = auto()
    # Too little to join on, and enough to tell a person.
    SUSPECT = auto()


class Likeness(IntEnum):
    DIFFERENT = auto()
    OTHER_ISIN = auto()
    UNKNOWN = auto()
    ALIKE = auto()
    SAME_NAME = auto()
    SAME_ISIN = auto()


class Company(Protocol):
    @property
    def isins(self) -> Set[str]: ...
    @property
    def names(self) -> Set[str]: ...
    @property
    def words(self) -> Collection[str]: ...


def likeness(first: Company, second: Company) -> Likeness:
    named_alike = not first.names.isdisjoint(second.names)
    if first.isins and second.isins:
        if not first.isins.isdisjoint(second.isins):
            return Likeness.SAME_ISIN
        return Likeness.OTHER_ISIN if named_alike else Likeness.DIFFERENT
    if named_alike:
        return Likeness.SAME_NAME
    if not (first.words and second.words):
        return Likeness.UNKNOWN
    one, other = set(first.words), set(second.words)
    return Likeness.ALIKE if one <= other or other <= one else Likeness.DIFFERENT


def family(kind: str) -> str:
    return _FAMILIES.get(kind, kind)


def may_become(first: str, second: str) -> bool:
    """Whether a notice of one type may follow up a notice of the other."""
    families = {family(first), family(second)}
    return len(families) == 1 or "other" in families or families in _RECLASSED


def akin(first: Mention, second: Mention) -> bool:
    return family(first.type) == family(second.type) or (first.type in second.also and second.type in first.also)


def cites(citing: Mention, cited: Mention) -> bool:
    """Numbers restart each year, so a reference without a date means one of the past year."""
    for reference in citing.references:
        if reference.number != cited.number or citing.notice == cited.notice:
            continue
        if reference.date and cited.issued:
            if abs(_days(reference.date, cited.issued)) <= _SLIP:
                return True
        elif not (citing.issued and cited.issued) or 0 <= _days(cited.issued, citing.issued) <= _reach(cited):
            return True
    return False


def same_notice(first: Mention, second: Mention) -> bool:
    """Two copies or issues of one numbered notice."""
    if not first.number or first.number != second.number or not _one_venue(first, second):
        return False
    if first.issued and second.issued:
        return first.issued.year == second.issued.year
    return not (first.day and second.day) or abs(_days(first.day, second.day)) <= _AMENDMENT


def was_over(ex_date: date, later: Mention) -> bool:
    """Whether an event that went ex on that day was past when a notice with another ex date was written."""
    if later.type in _ONCE_ONLY or not later.ex_date or _days(ex_date, later.ex_date) <= _AFTERMATH:
        return False
    if later.type in _RECURRING and _days(ex_date, later.ex_date) > _AMENDMENT:
        return True
    return _days(ex_date, later.issued) > _AFTERMATH if later.issued else _days(ex_date, later.ex_date) > _AMENDMENT


def relaunched(cancellation: Mention, later: Mention) -> bool:
    """A new offer after a lapsed one is a new event."""
    if not (cancellation.cancelled and cancellation.issued and later.issued) or later.cancelled:
        return False
    return _days(cancellation.issued, later.issued) > _SLIP


def tie(first: Mention, second: Mention) -> Tie | None:
    """The same whichever comes first."""
    if first.notice == second.notice:
        return None
    if second.order < first.order:
        first, second = second, first
    company = likeness(first, second)
    by_number = _tie_by_number(first, second, company)
    by_company = _tie_by_company(first, second, company) if akin(first, second) else None
    return min(filter(None, (by_number, by_company)), default=None)


def _tie_by_number(first: Mention, second: Mention, company: Likeness) -> Tie | None:
    copies = same_notice(first, second)
    citing = second if cites(second, first) else first if cites(first, second) else None
    if not (copies or citing):
        return None
    same_day = first.ex_date is not None and first.ex_date == second.ex_date
    if not (akin(first, second) or may_become(first.type, second.type)):
        return None
    if company < Likeness.UNKNOWN:
        return Tie.SUSPECT if same_day else None
    if company == Likeness.UNKNOWN and not _one_venue(first, second):
        return None
    if copies and (first.index, first.siblings) == (second.index, second.siblings):
        return Tie.SAME_NOTICE if len({first.issued, second.issued} - {None}) < 2 else Tie.CITED
    if same_day:
        return Tie.SAME_DAY_AND_MORE if akin(first, second) else Tie.CITED
    if citing is None:
        return None
    return Tie.CITED if citing.ex_date else Tie.CITED_BY_UNDATED


def _tie_by_company(first: Mention, second: Mention, company: Likeness) -> Tie | None:
    if first.ex_date and first.ex_date == second.ex_date:
        return _same_day_tie(first, second, company)
    if company < Likeness.SAME_NAME:
        return None
    if not (first.day and second.day):
        return Tie.SAME_TERMS if _terms_agree(first, second) and first.type not in _RECURRING else Tie.SUSPECT
    if abs(_days(first.day, second.day)) > LONGEST_WAIT:
        return None
    if first.ex_date and second.ex_date:
        return _moved_tie(first, second, abs(_days(first.ex_date, second.ex_date)))
    undated, other = (second, first) if first.ex_date else (first, second)
    return _undated_tie(undated, other, _days(undated.day or first.day, other.day or second.day))


def _same_day_tie(first: Mention, second: Mention, company: Likeness) -> Tie | None:
    agree = _terms_agree(first, second)
    # A dividend and a repayment of another amount may well go ex together.
    if company >= Likeness.SAME_NAME and first.type != second.type and first.type in _RECURRING and agree is False:
        return Tie.SUSPECT
    if company == Likeness.SAME_ISIN:
        return Tie.SAME_DAY_AND_ISIN
    if company == Likeness.SAME_NAME:
        return Tie.SAME_DAY_AND_MORE if agree else Tie.SAME_DAY
    # A parent and its listed subsidiary share words and often an ex date, so a part of a name needs the terms too.
    if company == Likeness.ALIKE and (_is_part(first, second) or _is_part(second, first)) and agree is not False:
        return Tie.SAME_DAY if agree else Tie.SUSPECT
    return None


def _is_part(short: Mention, long: Mention) -> bool:
    return " ".join(short.words) in long.name_parts


def _moved_tie(first: Mention, second: Mention, gap: int) -> Tie | None:
    """Both have an ex date, and neither cites the other."""
    agree = _terms_agree(first, second)
    if gap <= _SLIP and (agree is not False or first.type not in _RECURRING):
        return Tie.MOVED
    reissued = _one_venue(first, second) and first.issued and second.issued and first.issued < second.issued
    if reissued and first.ex_date and not was_over(first.ex_date, second) and not relaunched(first, second):
        # Cash comes in equal instalments, so equal terms do not show that a dividend has moved.
        if first.type in _ONCE_ONLY or (agree is not False and (first.type not in _RECURRING or gap <= _LOOKALIKE)):
            return Tie.MOVED
        return Tie.SUSPECT
    if gap <= _LOOKALIKE:
        return Tie.MOVED if agree and not _one_venue(first, second) and first.type not in _RECURRING else Tie.SUSPECT
    return None


def _undated_tie(undated: Mention, other: Mention, wait: int) -> Tie | None:
    """`wait` runs from the undated mention's issue to the other's ex date or, failing that, its issue."""
    if wait < -_AFTERMATH or (undated.type in _RECURRING and wait > _RECURRING_WAIT):
        return None
    if undated.final and wait > _AFTERMATH:
        return None
    agree = _terms_agree(undated, other)
    amended = undated.type in _ONCE_ONLY or (undated.type not in _RECURRING and wait <= _AMENDMENT)
    if agree is False and not amended:
        return Tie.SUSPECT
    if other.ex_date and undated.final:
        return Tie.EVE
    if agree:
        return Tie.SAME_TERMS
    return Tie.CALLED_OFF if undated.cancelled or other.cancelled else Tie.PENDING


def _terms_agree(first: Mention, second: Mention) -> bool | None:
    """None where no term is in both."""
    common = first.terms.keys() & second.terms.keys()
    return all(same(first.terms[path], second.terms[path]) for path in common) if common else None


def _one_venue(first: Mention, second: Mention) -> bool:
    return first.venue == second.venue or None in (first.venue, second.venue)


def _reach(cited: Mention) -> int:
    """A number that is more than digits carries its year, and may be cited at any time."""
    return 365 if (cited.number or "").isdigit() else date.max.toordinal()


def _days(start: date, end: date) -> int:
    return (end - start).days
