"""The type of an event. Labels and titles count most; the body decides only what they leave open."""

from dataclasses import dataclass
from typing import get_args

from extractor.model import EventType
from extractor.parsing.ledger import Proposal
from extractor.parsing.scope import Scope

# Of the parts of one operation, the first in this order is the one that moves value.
_PRECEDENCE: tuple[EventType, ...] = (
    *("rights_issue", "spin_off", "share_distribution", "special_dividend", "capital_repayment", "bonus_issue"),
    *("takeover", "merger", "reverse_split", "split", "conversion", "delisting", "ordinary_dividend"),
    *("name_change", "isin_change"),
)
# Vague words, and the types that each may stand for; the first where the passage names none of them.
_VAGUE: dict[str, tuple[EventType, ...]] = {
    "capital_increase": ("rights_issue", "bonus_issue"),
    "bonus_share": ("bonus_issue",),
    "dividend": ("ordinary_dividend", "special_dividend", "share_distribution", "bonus_issue", "capital_repayment"),
    "distribution": ("share_distribution", "special_dividend", "spin_off", "capital_repayment", "bonus_issue"),
    "capital_reduction": ("capital_repayment", "reverse_split", "delisting"),
}
# A mention in the body is enough to make these part of the operation.
_RIDERS: dict[EventType, set[EventType]] = {
    "reverse_split": {"special_dividend", "capital_repayment", "rights_issue", "spin_off"},
    "isin_change": {"split", "reverse_split", "capital_repayment", "special_dividend", "name_change", "rights_issue"},
    "name_change": {"isin_change", "split", "reverse_split"},
}
# Events in which a second company's share has a price.
TWO_SHARES = ("takeover", "merger", "spin_off", "share_distribution")
_TITLE_REACH = 7


@dataclass(frozen=True)
class Kinds:
    type: EventType
    also: list[EventType]

    def __contains__(self, kind: str) -> bool:
        return kind == self.type or kind in self.also


def read_kinds(scope: Scope) -> Kinds:
    mentions = _mentions(scope)
    if not mentions:
        scope.derive("type", "no rule knows this kind of event")
        return Kinds("other", [])
    top = max(mention.weight for mention in mentions)
    named = {mention.value for mention in mentions}
    headline = {mention.value for mention in mentions if mention.weight >= min(top, 6)}
    if "reverse_split" in named and "split" in headline and not _ratio_says_split(scope):
        headline = headline - {"split"} | {"reverse_split"}
    if headline == {"ordinary_dividend"} and _is_adjusted(scope):
        headline = {"special_dividend"}
    if headline == {"special_dividend"} and _is_left_alone(scope):
        # The exchange's method decides whether a dividend is special, whatever the issuer calls it.
        headline = {"ordinary_dividend"}
    if headline <= {"special_dividend", "ordinary_dividend"} and _pays_in_shares(scope):
        headline = {"share_distribution"}
    if headline <= {"name_change", "isin_change", "delisting"} and _is_adjusted(scope):
        headline |= named & {"merger", "takeover", "split", "reverse_split", "conversion"}
    main = next(kind for kind in _PRECEDENCE if kind in headline)
    if {"takeover", "merger"} <= headline:
        main = next(mention.value for mention in mentions if mention.value in ("takeover", "merger"))
    riders = {kind for kind, hosts in _RIDERS.items() if kind in named and main in hosts}
    riders |= named & {"isin_change"} if main == "conversion" else set()
    also = [kind for kind in _PRECEDENCE if kind in (headline | riders) - {main, "ordinary_dividend"}]
    winner = max((mention for mention in mentions if mention.value == main), key=lambda it: it.weight, default=None)
    if winner:
        scope.ledger.settle(scope.path("type"), winner, mentions)
    else:
        scope.derive("type", "what the dividend pays, and whether the contracts are adjusted for it")
    if (
        main == "ordinary_dividend"
        and not scope.passage.any("ordinary|ordinary_dividend")
        and not scope.passage.hits("method.none")
    ):
        message = "Nothing says whether this dividend is ordinary, or one for which contracts are adjusted."
        scope.find("unknown_type", "type", message, [mentions[0].span])
    for index, kind in enumerate(also):
        scope.cite(f"also.{index}", *(mention for mention in mentions if mention.value == kind))
    return Kinds(main, also)


def with_isin_change(scope: Scope, kinds: Kinds) -> list[EventType]:
    if "isin_change" in kinds or kinds.type not in _RIDERS["isin_change"]:
        return kinds.also
    scope.derive(f"also.{len(kinds.also)}", "the new ISIN")
    return [*kinds.also, "isin_change"]


def _mentions(scope: Scope) -> list[Proposal[EventType]]:
    passage, stream = scope.passage, scope.stream
    denied = {hit.at for hit in passage.hits("kind.denied")}
    places = [index for index in passage.where("event_word|bonus_share") if index not in denied]
    plain = {kind for index in places for kind in get_args(EventType) if kind in stream[index].concepts}
    weights = _weights(scope, places)
    return [
        Proposal(kind, (index, index + 1), weights[index][1], weights[index][0])
        for index in places
        for kind in _kinds_at(scope, index, plain)
    ]


def _kinds_at(scope: Scope, index: int, plain: set[EventType]) -> list[EventType]:
    concepts = scope.stream[index].concepts
    if kinds := [kind for kind in _PRECEDENCE if kind in concepts]:
        return kinds
    choices = next(choices for word, choices in _VAGUE.items() if word in concepts)
    if scope.passage.any("bonus_share"):
        plain = plain | {"bonus_issue"}
    if "dividend" in concepts and "special_dividend" in plain:
        return ["special_dividend"]
    if "distribution" in concepts and not plain & set(choices) and not scope.passage.hits("ratio"):
        return ["special_dividend"] if scope.passage.hits("amount.dividend") else ["share_distribution"]
    return [next((kind for kind in choices if kind in plain), choices[0])]


def _weights(scope: Scope, places: list[int]) -> dict[int, tuple[int, str]]:
    """A label or the first mention opens a headline, which takes in the mentions that are listed right after."""
    stream = scope.stream
    weights = dict.fromkeys(places, (1, "kind/in-the-body"))
    heads = [(hit.at, hit.rule.weight, hit.rule.id) for hit in scope.passage.hits("kind.labelled")]
    if places and not heads:
        heads = [(places[0], 6, "kind/first-mention")]
    for start, weight, rule in heads:
        last = start
        for index in (place for place in places if place >= start):
            is_listed = index == start or (
                index - last <= _TITLE_REACH
                and stream.any("and|comma|slash|plus_sign|by|plus|ampersand|open", last, index)
                and not stream.any("stop|label|colon|announce|company", last, index)
            )
            if not is_listed:
                break
            weights[index], last = max(weights[index], (weight, rule)), index
    return weights


def _pays_in_shares(scope: Scope) -> bool:
    """A dividend or distribution of so many shares of another company, with no amount of money named for it."""
    hits = scope.passage.hits
    has_cash = any(hit.role in ("special", "ordinary", "dividend", "total") for hit in hits("amount"))
    return not has_cash and any(scope.names_another_company(hit.at, hit.at + 3) for hit in hits("ratio.worded"))


def _is_left_alone(scope: Scope) -> bool:
    said = scope.passage.hits("method.none")
    is_silent = not scope.passage.hits("worded") and not scope.passage.any("factor_name|ratio_method|equals")
    return any(hit.rule.weight > 8 for hit in said) or (
        bool(said) and is_silent and scope.passage.any("ordinary|ordinary_dividend")
    )


def _is_adjusted(scope: Scope) -> bool:
    hits = scope.passage.hits
    is_left_alone = any(hit.rule.weight > 2 or not hits("published") for hit in hits("method.none"))
    return bool(hits("method.ratio") or hits("worded") or hits("published.factor")) and not is_left_alone


def _ratio_says_split(scope: Scope) -> bool:
    """`Split` in a title may be short for a reverse split that the body names."""
    stream = scope.stream
    both = (hit.captures for hit in scope.passage.hits("ratio.worded") if len(hit.captures) == 2)
    return any((stream[it["receive"][0]].number or 0) > (stream[it["per"][0]].number or 0) for it in both)
