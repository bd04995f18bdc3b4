"""Sorts mentions into real events. The result depends on the set of mentions alone, never on their arrival."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from itertools import combinations, product

from extractor.book.mentions import Mention
from extractor.book.ties import Likeness, Tie, likeness, may_become, relaunched, tie, was_over

Pair = tuple[Mention, Mention]


@dataclass(eq=False)
class Group:
    """The mentions of one event, earliest first."""

    mentions: list[Mention]
    notices: set[str]
    isins: set[str]
    names: set[str]
    words: set[str]
    types: set[str]
    ex_dates: set[date]
    # Other events that this one may belong to.
    lookalikes: list["Group"] = field(default_factory=list)

    @classmethod
    def of(cls, mentions: list[Mention]) -> "Group":
        return cls(
            mentions=mentions,
            notices={it.notice for it in mentions},
            isins={isin for it in mentions for isin in it.isins},
            names={name for it in mentions for name in it.names},
            words={word for it in mentions for word in it.words},
            types={kind for it in mentions for kind in (it.type, *it.also) if kind != "other"},
            ex_dates={it.ex_date for it in mentions if it.ex_date},
        )

    @property
    def id(self) -> str:
        return self.mentions[0].id

    def absorb(self, other: "Group") -> None:
        self.mentions = sorted(self.mentions + other.mentions, key=lambda mention: mention.order)
        self.notices |= other.notices
        self.isins |= other.isins
        self.names |= other.names
        self.words |= other.words
        self.types |= other.types
        self.ex_dates |= other.ex_dates


def link(mentions: Iterable[Mention]) -> list[Group]:
    """Joins on the strongest ties first. A mention that fits two different events equally well joins neither."""
    seeds = _repeats(sorted(mentions, key=lambda mention: mention.order))
    group_of = {mention.id: group for group in seeds for mention in group.mentions}
    ties: dict[Tie, list[Pair]] = defaultdict(list)
    for one, other in combinations(seeds, 2):
        for strength, pair in {tie(*pair): pair for pair in product(one.mentions, other.mentions)}.items():
            if strength:
                ties[strength].append(pair)
    doubts = ties.pop(Tie.SUSPECT, [])
    torn: set[str] = set()
    for strength in sorted(ties):
        doubts += _join(ties[strength], strength, group_of, torn)
    groups = list(dict.fromkeys(group_of.values()))
    for first, second in dict.fromkeys((group_of[first.id], group_of[second.id]) for first, second in doubts):
        if first is not second and second not in first.lookalikes and first.notices.isdisjoint(second.notices):
            first.lookalikes.append(second)
            second.lookalikes.append(first)
    return groups


def _repeats(mentions: list[Mention]) -> list[Group]:
    """Mentions that say the same start as one group, so that a notice sent a thousand times is cheap to link."""
    alike: dict[Hashable, list[Mention]] = defaultdict(list)
    for it in mentions:
        dated_alone = it.ex_date and it.siblings == 1
        details = () if dated_alone else (it.venue, it.issued, it.cancelled, it.final, *it.terms.items())
        key = (it.isins or it.names, it.type, it.also, it.ex_date, it.index, it.siblings, *details)
        joins = key not in alike or tie(alike[key][0], it) not in (None, Tie.SUSPECT)
        alike[key if joins else it.id].append(it)
    return [Group.of(repeats) for repeats in alike.values()]


def _join(pairs: list[Pair], strength: Tie, group_of: dict[str, Group], torn: set[str]) -> list[Pair]:
    """Makes the joins of one strength, and gives back the ties that it had to leave open."""
    pairs = [pair for pair in pairs if _may_join(group_of[pair[0].id], group_of[pair[1].id], strength)]
    contested = _contested({(group_of[first.id], group_of[second.id]) for first, second in pairs}, strength)
    # What a strong tie left open, a weaker one must not settle.
    left_open = [
        (first, second)
        for first, second in pairs
        if (group_of[first.id], group_of[second.id]) in contested
        or (group_of[second.id], group_of[first.id]) in contested
        or (strength >= Tie.CITED_BY_UNDATED and not torn.isdisjoint((first.id, second.id)))
    ]
    undecided = {(first.id, second.id) for first, second in left_open}
    torn.update(
        mention.id
        for centre in {centre for centre, _ in contested}
        for mention in centre.mentions
        if not centre.ex_dates
    )
    for first, second in pairs:
        kept, joining = group_of[first.id], group_of[second.id]
        if (first.id, second.id) not in undecided and _may_join(kept, joining, strength):
            kept.absorb(joining)
            group_of.update({mention.id: kept for mention in joining.mentions})
    return left_open


def _contested(pairs: set[tuple[Group, Group]], strength: Tie) -> set[tuple[Group, Group]]:
    """Each (group, candidate) where the group has another candidate that cannot be the same event."""
    candidates: dict[Group, set[Group]] = defaultdict(set)
    for first, second in pairs:
        candidates[first].add(second)
        candidates[second].add(first)

    @cache
    def rivals(group: Group) -> set[Group]:
        by_date = strength >= Tie.CITED_BY_UNDATED
        return {
            it
            for it in candidates
            if it is not group and (_barred(group, it) or (by_date and _on_other_days(group, it)))
        }

    return {
        (group, other)
        for group, others in candidates.items()
        for other in others
        if len(others) > 1 and not rivals(other).isdisjoint(others)
    }


def _may_join(first: Group, second: Group, strength: Tie) -> bool:
    if first is second or _barred(first, second):
        return False
    if strength <= Tie.SAME_DAY:
        return True
    if _followed(first, second) or _followed(second, first):
        return False
    if strength < Tie.EVE:
        return True
    return not (_on_other_days(first, second) or _relaunched(first, second) or _relaunched(second, first))


def _barred(first: Group, second: Group) -> bool:
    """Two events of one notice, two shares, or two kinds of event."""
    if not first.notices.isdisjoint(second.notices) or likeness(first, second) < Likeness.UNKNOWN:
        return True
    if not (first.types and second.types and first.types.isdisjoint(second.types)):
        return False
    return not any(may_become(one, other) for one in first.types for other in second.types)


def _on_other_days(first: Group, second: Group) -> bool:
    return bool(first.ex_dates and second.ex_dates and first.ex_dates.isdisjoint(second.ex_dates))


def _followed(earlier: Group, later: Group) -> bool:
    """A notice may cite the one on last year's event, whose adjusted series it adjusts again."""
    if not (earlier.ex_dates and later.ex_dates):
        return False
    last_day = max(earlier.ex_dates)
    return all(was_over(last_day, mention) for mention in later.mentions if mention.ex_date)


def _relaunched(earlier: Group, later: Group) -> bool:
    return any(relaunched(mention, later.mentions[0]) for mention in earlier.mentions)
