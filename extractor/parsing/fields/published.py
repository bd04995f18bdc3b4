"""The exchange's own results: lots, strikes and prices before and after."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from extractor.model import Change, ContractKind
from extractor.parsing.fields.subjects import target_at
from extractor.parsing.fields.tables import figure_for, follows, table_changes
from extractor.parsing.ledger import Proposal
from extractor.parsing.lexis.quantities import fraction, whole
from extractor.parsing.passage import Span
from extractor.parsing.scope import Scope

Changes = dict[str, list[Proposal[Change]]]
_LISTS = {"lot": "lots", "strike": "strikes", "price": "prices"}
_FACTOR_REACH = 20
_FACTOR_PLACES = 5
_LOT_REACH = 50
_SMALLEST_LOT = 5
_LONGEST_BLOCK = 80
_LONGEST_ROW = 10
_HUNDREDTH = Decimal("0.01")


def stated_factors(scope: Scope) -> list[Proposal[Decimal]]:
    proposals = []
    for hit in scope.passage.hits("published.factor"):
        unit = scope.stream[hit.at]
        # A ratio of two whole numbers is a term; so is a round number that follows the bare word.
        is_term = scope.stream.has(hit.start, "ratio") and unit.folded.isalnum() and hit.rule.weight < 8
        is_term &= not (scope.stream.has(hit.at + 1, "stop") and scope.passage.hits("worded"))
        is_term |= scope.stream.has(hit.start - 1, "slash|times|times_letter") and scope.stream.has(
            hit.start - 2, "figure|close"
        )
        if unit.number and not is_term and not unit.folded.isalpha() and (unit.number != 1 or hit.rule.weight >= 8):
            proposals.append(scope.passage.propose(fraction(unit) or unit.number, hit))
    return proposals or list(_factors_by_their_look(scope))


def _factors_by_their_look(scope: Scope) -> Iterator[Proposal[Decimal]]:
    """Nothing else near the word has so many decimals. The arithmetic check holds it against the terms."""
    stream = scope.stream
    for at in scope.passage.where("number"):
        number, start = stream[at].number, max(at - _FACTOR_REACH, stream.sentence_start(at))
        is_long = number is not None and -int(number.as_tuple().exponent) >= _FACTOR_PLACES
        is_named = stream.any("factor|ratio", start, at) and not stream.any("example", stream.sentence_start(at), at)
        if number and is_long and is_named and not stream.any("any_share|times|slash", at - 1, at + 3):
            yield Proposal(number, (at, at + 1), "published.factor/by-its-look", 3)


def read_changes(scope: Scope, formula_lots: list[Proposal[Change]], factor: Decimal | None) -> dict[str, list[Change]]:
    found: Changes = {"lot": list(formula_lots), "strike": [], "price": []}
    taken = {lot.span[0] for lot in formula_lots}
    for target, proposal in (
        *_series(scope),
        *table_changes(scope, factor),
        *_pairs(scope),
        *_lots_by_factor(scope, factor),
        *_new_lots(scope),
    ):
        if taken.isdisjoint((proposal.span[0], proposal.span[1] - 1)) and target in found:
            taken.update(range(*proposal.span))
            found[target].append(proposal)
    scope.explained |= taken
    _compare_halves(scope, found["lot"])
    return {_LISTS[target]: _listed(scope, _LISTS[target], proposals) for target, proposals in found.items()}


def _listed(scope: Scope, name: str, proposals: list[Proposal[Change]]) -> list[Change]:
    """Each change once, though both halves print it."""
    complete = {proposal.value.new for proposal in proposals if proposal.value.old}
    distinct: dict[Change, list[Proposal[Change]]] = {}
    for proposal in sorted(proposals, key=lambda proposal: proposal.span):
        if proposal.value.old or proposal.value.code or proposal.value.new not in complete:
            distinct.setdefault(proposal.value, []).append(proposal)
    for index, places in enumerate(distinct.values()):
        scope.cite(f"published.{name}.{index}", *places)
    return list(distinct)


def _compare_halves(scope: Scope, lots: list[Proposal[Change]]) -> None:
    halves: dict[str, dict[Decimal, Proposal[Change]]] = {}
    for lot in lots:
        halves.setdefault(scope.ledger.language(lot), {})[lot.value.new] = lot
    alone = {
        language: lot
        for language, half in halves.items()
        for new, lot in half.items()
        if not all(new in other for other in halves.values())
    }
    if len(alone) > 1:
        sides = " and ".join(f"{lot.value.new} in {language}" for language, lot in alone.items())
        scope.find(
            "language_conflict", "published.lots", f"The halves differ: {sides}.", [it.span for it in alone.values()]
        )


def _series(scope: Scope) -> Iterator[tuple[str, Proposal[Change]]]:
    """`old version -> new version`. Whole numbers there are hundredths."""
    stream = scope.stream
    for hit in scope.passage.hits("published.series"):
        old, version, new = (stream[hit.captures[name][0]] for name in ("old", "version", "new"))
        if (
            old.number is None
            or new.number is None
            or not version.folded.isdigit()
            or stream[hit.end - 1].number != int(version.folded) + 1
        ):
            continue
        scale = _HUNDREDTH if old.folded.isdigit() and new.folded.isdigit() else 1
        change = Change(old=old.number * scale, new=new.number * scale, version=int(version.folded))
        yield "strike", Proposal(change, (hit.start, hit.end), hit.rule.id)


def _pairs(scope: Scope) -> Iterator[tuple[str, Proposal[Change]]]:
    stream = scope.stream
    subject, searched, done = None, 0, 0
    for hit in scope.passage.hits("published.change"):
        subject, searched = stream.last("target", searched, hit.at) or subject, hit.at
        if subject is None and stream.has(hit.at - 2, "version"):
            # With no heading, what differs from one version to the next is the lot.
            subject = hit.at - 2
        if subject is None:
            continue
        target = "lot" if stream.has(subject, "version") else target_at(stream, subject)
        row, done = max(done if done <= hit.at else 0, hit.at - _LONGEST_ROW, stream.sentence_start(hit.at)), hit.end
        if target == "lot" and stream.any("expiry", max(row, subject), hit.at):
            target = "price"
        old, new = (figure_for(stream, hit.captures[name][0], target) for name in ("old", "new"))
        if old and new:
            yield target, scope.passage.propose(_described(scope, Change(old=old, new=new), row, hit.span), hit)


def _lots_by_factor(scope: Scope, factor: Decimal | None) -> Iterator[tuple[str, Proposal[Change]]]:
    """However it is worded, two neighbouring numbers after `lot` that differ by the factor are the old and the new."""
    stream = scope.stream
    for first, second in pairwise(scope.passage.where("number")):
        if not stream.any("lot", first - _LOT_REACH, second) or not _are_of_one_clause(scope, first, second):
            continue
        for old, new in ((first, second), (second, first)):
            before, after = whole(stream[old]) or Decimal(0), whole(stream[new]) or Decimal(0)
            if factor and min(before, after) >= _SMALLEST_LOT and follows(stream, "lot", old, new, factor):
                change = _described(scope, Change(old=before, new=after), first - 2, (first, second + 1))
                yield "lot", Proposal(change, (first, second + 1), "published.change/by-factor")


def _are_of_one_clause(scope: Scope, first: int, second: int) -> bool:
    stream = scope.stream
    is_parted = second - first > 2 * _LONGEST_ROW or stream.any("strike|settlement_price|stop|label", first, second)
    return not is_parted and not stream.any("decimal", first, second + 2)


def _new_lots(scope: Scope) -> Iterator[tuple[str, Proposal[Change]]]:
    stream = scope.stream
    for hit in scope.passage.hits("published.new_lot"):
        is_of_new_series = stream.any("standard", hit.start - 3, hit.at) or stream.has(hit.start - 1, "of")
        if (new := whole(stream[hit.at])) and not is_of_new_series:
            yield "lot", scope.passage.propose(_described(scope, Change(new=new), hit.start, hit.span), hit)


def _dividend_future(scope: Scope, at: int) -> ContractKind | None:
    """Under a heading that names dividend futures alone. They have a lot and roundings of their own."""
    stream = scope.stream
    heading = stream.last("kind", at - _LONGEST_BLOCK, at)
    if heading is None or not stream.has(heading, "dividend_future") or stream.any("kind|label", heading - 4, heading):
        return None
    return None if stream.any("label", heading, at) else "dividend_future"


def _described(scope: Scope, change: Change, row: int, span: Span) -> Change:
    stream, (start, end) = scope.stream, span
    code = stream.last("code", row, start)
    if stream.any("for|open", end, end + 2):
        following = stream.first("figure|stop|and", end, end + _LONGEST_ROW) or end + _LONGEST_ROW
        code = stream.first("code", end, following + 1) or code
    if code is None and change.old:
        floor = stream.last("label|factor|ratio", start - _LONGEST_BLOCK, start) or start - _LONGEST_BLOCK
        codes = stream.where("code", floor, start)
        code = max((at for at in codes if stream.any("target|kind", at - 2, at)), default=None)
    version, expiry = (
        stream.last("version", row, start),
        stream.last("expiry", stream.last("lot|number", row, start) or row, start),
    )
    is_its_own = version is not None and version + 1 < start and not stream.any("target", version, start - 1)
    number = stream[version + 1].number if version is not None and is_its_own else None
    return change.model_copy(
        update={
            "code": None if code is None else stream.spelt(code),
            "version": None if number is None else int(number),
            "expiry": None if expiry is None else stream.spelt(expiry),
            "kind": "lepo" if stream.any("lepo", row, start) else _dividend_future(scope, start),
        }
    )
