"""The ratio of an event. A bare `a:b` takes its direction from the words, the type and the factor."""

import re
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from extractor.model import Ratio
from extractor.parsing.fields.kinds import Kinds
from extractor.parsing.fields.package import further_quantities
from extractor.parsing.ledger import FIRM, Proposal
from extractor.parsing.lexis.quantities import fraction, whole
from extractor.parsing.rulebook import Hit
from extractor.parsing.scope import Scope

Ratios = list[Proposal[Ratio]]
_NO_RATIO = ("ordinary_dividend", "name_change", "isin_change", "delisting")
_CASH = ("special_dividend", "capital_repayment")
# A larger count is the size of the issue.
_MOST_SHARES = 100_000
_LOT_SIZED = 50
_SURE = 5
_FACTOR_TOLERANCE = Decimal("0.0001")


def _fraction(ratio: Ratio) -> Fraction:
    return ratio.fraction


def _has_ratio(kinds: Kinds) -> bool:
    if kinds.type in _CASH:
        return any(kind in kinds for kind in ("reverse_split", "split", "bonus_issue"))
    return kinds.type not in _NO_RATIO


def read_ratio(scope: Scope, kinds: Kinds, factor: Decimal | None) -> Ratio | None:
    if not _has_ratio(kinds):
        return None
    worded = _worded(scope, kinds)
    bare = [proposal for hit in _current(scope, "ratio.bare") if (proposal := _bare(scope, kinds, hit, worded, factor))]
    proposals = worded + bare
    second = [it for it in proposals if _is_for_another_security(scope, it)]
    if second and kinds.type == "rights_issue":
        message = f"A second right ({second[0].value}), to something other than shares, also moves the factor."
        scope.find("second_right", "terms.ratio", message, [second[0].span])
    proposals = [it for it in proposals if it not in second]
    if kinds.type in ("bonus_issue", "rights_issue"):
        # `14 shares grow to 15` restates 1 per 14, with the old shares counted in.
        totals = {it.value.fraction + 1 for it in proposals}
        proposals = [it for it in proposals if it.value.fraction not in totals]
    if kinds.type in ("spin_off", "share_distribution"):
        proposals, further = _of_the_new_company(scope, proposals), further_quantities(scope)
        proposals = [it for it in proposals if it.value.fraction not in further] or proposals
    # Weights chose among readings of one passage. Between passages any difference is a conflict.
    levelled = [replace(it, weight=min(it.weight, _SURE)) for it in proposals]
    return scope.decide("terms.ratio", levelled, _fraction)


def _current(scope: Scope, field: str) -> list[Hit]:
    superseded = {hit.at for hit in scope.passage.hits("ratio.superseded")}
    hits = (hit for hit in scope.passage.hits(field) if hit.at not in superseded)
    return [hit for hit in hits if not scope.stream.has(hit.at - 1, "equals") or hit.role == "bare"]


def _count(scope: Scope, hit: Hit, name: str) -> Decimal:
    if name not in hit.captures:
        return Decimal(1)
    unit = scope.stream[hit.captures[name][0]]
    # No holder gets thousands of shares for one, so `1,125` is a fraction unless it is round.
    return (whole(unit) if unit.folded.endswith("000") else fraction(unit)) or Decimal(0)


def _worded(scope: Scope, kinds: Kinds) -> Ratios:
    hits = _current(scope, "ratio.worded") + (_current(scope, "ratio.rights") if kinds.type != "spin_off" else [])
    rights = [scope.stream[hit.at].number or Decimal(1) for hit in scope.passage.hits("ratio.rights_a_share")]
    proposals, taken = [], set[int]()
    for hit in sorted(hits, key=lambda hit: (-hit.rule.weight, -len(hit.captures), hit.end - hit.start)):
        places = {start for start, _ in hit.captures.values()}
        receive, per = _count(scope, hit, "receive"), _count(scope, hit, "per")
        if places & taken or not 0 < min(receive, per) <= max(receive, per) < _MOST_SHARES or _is_of_lots(scope, hit):
            continue
        taken |= places
        if hit.role == "rights" and rights:
            receive *= rights[0]
        if kinds.type == "split" and scope.stream.any(
            "additional", hit.captures["receive"][0], hit.captures["receive"][0] + 3
        ):
            receive += per
        # One right a share is only the usual case.
        weight = FIRM if hit.role == "rights" and not rights else None
        proposals.append(scope.passage.propose(Ratio(receive=receive, per=per), hit, weight))
    return proposals


def _is_of_lots(scope: Scope, hit: Hit) -> bool:
    """`1,003 shares in place of 1,000`."""
    stream = scope.stream
    is_large = all((whole(stream[start]) or 0) >= _LOT_SIZED for start, _ in hit.captures.values())
    return stream.any("lot", stream.sentence_start(hit.start) if is_large else hit.start - 4, hit.start)


def _bare(scope: Scope, kinds: Kinds, hit: Hit, worded: Ratios, factor: Decimal | None) -> Proposal[Ratio] | None:
    first, second = _count(scope, hit, "first"), _count(scope, hit, "second")
    is_time = any(re.fullmatch("0[0-9]", scope.stream[start].folded) for start, _ in hit.captures.values())
    if not first or not second or is_time:
        return None
    new_first, held_first = Ratio(receive=first, per=second), Ratio(receive=second, per=first)
    readings = [new_first, held_first]
    stated = {proposal.value.fraction for proposal in worded}
    for settled in (
        [reading for reading in readings if reading.fraction in stated],
        _by_legend(scope, hit, new_first, held_first),
        _by_type(scope, kinds, hit, readings),
        [reading for reading in readings if factor and _gives(reading, kinds, factor)],
        [reading for reading in readings if reading.per == 1 and reading.receive % 1],
    ):
        if settled:
            return scope.passage.propose(settled[0], hit)
    message = f"{scope.stream.spelt(*hit.span)} may be {new_first} or {held_first} held."
    scope.find("ratio_direction_open", "terms.ratio", message, [hit.span])
    return None


def _by_legend(scope: Scope, hit: Hit, new_first: Ratio, held_first: Ratio) -> list[Ratio]:
    """`1:5 (new:old)`, with the legend before or after."""
    stream = scope.stream
    for at in stream.where("old|new", hit.start, hit.end + 3):
        partner = stream.first("old|new", at + 1, at + 4)
        if partner and stream.any("colon|slash|to|for", at, partner) and not stream.any("number", at, partner):
            return [new_first if stream.has(at, "new") else held_first]
    return []


def _by_type(scope: Scope, kinds: Kinds, hit: Hit, readings: list[Ratio]) -> list[Ratio]:
    stream = scope.stream
    if readings[0].fraction == 1:
        return readings
    cue = stream.last("event_word", stream.sentence_start(hit.at), hit.at)
    if "reverse_split" in kinds and (
        kinds.type != "rights_issue" or (cue is not None and stream.has(cue, "reverse_split"))
    ):
        return [min(readings, key=_fraction)]
    if "split" in kinds:
        return [max(readings, key=_fraction)]
    if kinds.type == "rights_issue" and scope.venue and (order := scope.venue.bare_subscription_ratio):
        return [readings[order == "held:new"]]
    return []


def exact_factor(ratio: Ratio | None, kinds: Kinds) -> Decimal | None:
    """The factor that the ratio gives where no price and no cash come into it."""
    if not ratio or kinds.type not in ("split", "reverse_split", "bonus_issue", "merger", "takeover", "conversion"):
        return None
    return ratio.per / (ratio.receive + (ratio.per if kinds.type == "bonus_issue" else 0))


def _gives(ratio: Ratio, kinds: Kinds, factor: Decimal) -> bool:
    exact = exact_factor(ratio, kinds)
    return exact is not None and abs(exact / factor - 1) < _FACTOR_TOLERANCE


def report_second_share(scope: Scope) -> None:
    """One ratio cannot say that a holder gets the shares of two companies; only a package can."""
    spans = [hit.span for hit in scope.passage.hits("hint.more_shares")]
    if spans:
        message = "Holders get a second kind of share, which the ratio leaves out, and no package was found."
        scope.find("second_share", "terms.ratio", message, spans)


def report_unread_ratio(scope: Scope, kinds: Kinds, is_read: bool) -> None:
    read = scope.explained | scope.in_formulas
    hints = [hit.span for hit in scope.passage.hits("hint.ratio") if hit.at not in read]
    stray = [
        hit.span
        for field in ("ratio.worded", "ratio.bare")
        for hit in scope.passage.hits(field)
        if hit.rule.weight > FIRM and not _is_of_lots(scope, hit)
    ]
    if stray and kinds.type in _CASH and not _has_ratio(kinds):
        scope.find("unread_ratio", "terms.ratio", "A ratio is given, which a cash payment does not account for.", stray)
    elif hints and not is_read and _has_ratio(kinds) and not scope.has_error("terms.ratio"):
        scope.find("unread_ratio", "terms.ratio", "A number of shares is given, but no rule read a ratio.", hints)


def _is_for_another_security(scope: Scope, proposal: Proposal[Ratio]) -> bool:
    stream, (start, end) = scope.stream, proposal.span
    return stream.any("other_security", stream.sentence_start(start), end + 2)


def _of_the_new_company(scope: Scope, proposals: Ratios) -> Ratios:
    """A package's `1 own share and 0.2 others for each` opens with the own share, which is no part of the ratio."""
    others = [it for it in proposals if scope.names_another_company(it.span[0], it.span[1] + 4)]
    return others or [it for it in proposals if it.value.fraction != 1] or proposals
