"""The share's ISIN before and after, told apart from those of products, baskets and other companies."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from extractor.parsing.fields.kinds import Kinds
from extractor.parsing.ledger import Proposal
from extractor.parsing.names import Name, name_until
from extractor.parsing.scope import Scope

_HEADER_REACH = 45
_ROW_GAP = 4
_KEEPS_ITS_COUNTRY = ("spin_off", "share_distribution")


@dataclass(frozen=True)
class Isins:
    old: str | None
    new: str | None
    by_company: dict[Name, str]


def read_isins(scope: Scope, kinds: Kinds) -> Isins:
    stream = scope.stream
    roles = {at: (hit.role, hit.rule.id, hit.rule.weight) for at, hit in scope.passage.roles("isin").items()}
    roles |= dict(_table_roles(scope))
    found: dict[str, list[Proposal[str]]] = {"old": [], "new": [], "other": []}
    by_company: dict[Name, str] = {}
    for at in scope.passage.where("isin"):
        role, rule, weight = roles.get(at) or _by_share_class(scope, kinds, at) or ("old", "isin/beside-the-company", 3)
        if is_of_a_series(scope, at):
            role = "other"
        is_same_share = rule.endswith("to-come") and not _is_another_underlying(scope, kinds, at)
        if role == "new" and weight < 6 and (kinds.type in ("rights_issue", "bonus_issue") or is_same_share):
            role, weight = "old", 3
        if owner := _owner(scope, at):
            by_company.setdefault(owner, stream.spelt(at))
            is_others = scope.company and not scope.company.covers(owner)
            if (
                is_others
                and weight < 8
                and (role == "old" or kinds.type in ("spin_off", "share_distribution", "rights_issue"))
            ):
                role = "other"
        if role == "other":
            scope.explained.add(at)
        found[role].append(Proposal(stream.spelt(at), (at, at + 1), rule, weight - (weight == 3 and not owner)))
    baskets = {
        stream.spelt(hit.at) for hit in scope.passage.hits("isin.other") if stream.any("basket", hit.start, hit.at)
    }
    found["new"] = [proposal for proposal in found["new"] if proposal.value not in baskets]
    found["old"] = [it for it in found["old"] if it.value not in baskets]
    if kinds.type in _KEEPS_ITS_COUNTRY:
        # The exchange gives its basket an ISIN of its own country.
        countries = {proposal.value[:2] for proposal in found["old"]}
        found["new"] = [it for it in found["new"] if it.value[:2] in countries or not countries]
    taken = {proposal.value for proposal in found["new"]}
    olds = [proposal for proposal in found["old"] if proposal.weight > 3 or proposal.value not in taken]
    if not olds and not _is_replaced(scope, kinds, found["new"]):
        olds = found["old"]
    if olds and max(proposal.weight for proposal in olds) <= 3:
        # With nothing to tell them apart, the share's own ISIN comes first.
        first = max(olds, key=lambda proposal: proposal.weight)
        olds = [proposal for proposal in olds if proposal.value == first.value]
    old = scope.decide("isin", olds)
    others = [it for it in found["old"] if it.value != old]
    if (
        ("isin_change" in kinds or kinds.type == "conversion")
        and not found["new"]
        and len({it.value for it in others}) == 1
    ):
        # The notice says that the ISIN changes, and names only one other.
        found["new"] = [replace(it, rule="isin/the-only-other", weight=2) for it in others]
    if old and scope.company:
        by_company.setdefault(scope.company, old)
    return Isins(old, scope.decide("new_isin", [it for it in found["new"] if it.value != old]), by_company)


def _is_another_underlying(scope: Scope, kinds: Kinds, at: int) -> bool:
    owner = _owner(scope, at)
    is_own = bool(owner and scope.company and scope.company.covers(owner))
    return kinds.type == "conversion" or (kinds.type in ("takeover", "merger") and not is_own)


def _is_replaced(scope: Scope, kinds: Kinds, news: list[Proposal[str]]) -> bool:
    """Whether the only ISIN is a new one, and not the old one that the new shares keep."""
    stream = scope.stream
    sentences = ((stream.sentence_start(it.span[0]), stream.sentence_end(it.span[0])) for it in news)
    return ("split" in kinds or "reverse_split" in kinds) and not any(stream.any("keeps", *it) for it in sentences)


def is_of_a_series(scope: Scope, at: int) -> bool:
    """Each series has an ISIN of its own."""
    stream = scope.stream
    neighbours = (index for index in stream.where("number", at - 2, at + 3) if not stream[index].folded.isalnum())
    return any(not stream.any("stop", min(at, index), max(at, index)) for index in neighbours)


def _owner(scope: Scope, at: int) -> Name | None:
    """The company named just before the ISIN, as in `Norvik shares (ISIN: ...)`."""
    stream, last = scope.stream, at - 1
    while last > at - 7 and stream.has(last, "isin_word|colon|open|comma|dash|any_share|is|new|by"):
        if (
            stream.has(last, "colon")
            and stream.has(last - 1, "isin_word")
            and not stream.any("open|comma", last - 2, last)
        ):
            return None
        last -= 1
    return (
        name_until(stream, last)
        if stream.has(last, "name_word|legal_form")
        and len(stream[last].folded) > 1
        and not _is_product_code(scope, last)
        else None
    )


def _is_product_code(scope: Scope, index: int) -> bool:
    return scope.stream.has(index, "code") and not scope.stream.has(index - 1, "name_word|isin_word|colon|of")


def _by_share_class(scope: Scope, kinds: Kinds, at: int) -> tuple[str, str, int] | None:
    """In a conversion the preferred shares go and the ordinary ones stay."""
    if kinds.type != "conversion" or not scope.passage.any("preferred"):
        return None
    noun = scope.stream.last("any_share", max(at - 16, scope.stream.sentence_start(at)), at)
    if noun is None:
        return None
    return "old" if scope.stream.has(noun, "preferred") else "new", "isin/by-share-class", 4


def _table_roles(scope: Scope) -> Iterator[tuple[int, tuple[str, str, int]]]:
    """A header names the columns; the ISINs after it fill them in turn."""
    places, is_first = list(scope.passage.where("isin")), True
    while places:
        run = [places.pop(0)]
        while places and places[0] - run[-1] <= _ROW_GAP and not scope.stream.any("isin_word|stop", run[-1], places[0]):
            run.append(places.pop(0))
        columns = _columns(scope, run[0])
        if len(columns) > 1 and len(run) % len(columns) == 0:
            # The first row is a product on the share itself; a dividend future further down has an ISIN of its own.
            roles = (columns if is_first else []) + ["other"] * len(run)
            yield from ((at, (role, "isin/table", 8)) for at, role in zip(run, roles, strict=False))
            is_first = False


def _columns(scope: Scope, first: int) -> list[str]:
    """A wrapped header parts `old` and `new` from their columns, but the share's old ISIN always comes first."""
    stream = scope.stream
    start = (stream.last("stop|isin|colon|label", first - _HEADER_REACH, first) or first - _HEADER_REACH) + 1
    words = list(stream.where("isin_word", start, first))
    if words and stream.has(words[0] + 1, "product_code") and len(words) > 2:
        # The table's title.
        words = words[1:]
    own = [word for word in words if not _is_of_a_product(scope, word)]
    roles = dict(zip(own, ("old", "new"), strict=False))
    if len(own) == 1 and stream.has(own[0] + 1, "new"):
        roles = {own[0]: "new"}
    return [roles.get(word, "other") for word in words]


def _is_of_a_product(scope: Scope, word: int) -> bool:
    stream = scope.stream
    is_named_after = stream.has(word + 1, "of") and stream.has(
        word + 2 + stream.has(word + 2, "the"), "contract|basket"
    )
    is_of_a_basket = stream.has(word - 1, "close") and stream.has(word - 2, "basket")
    return stream.has(word - 1, "contract|basket|kind") or is_named_after or is_of_a_basket
