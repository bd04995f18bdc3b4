"""Which lot belongs to which product."""

import re
from decimal import Decimal

from extractor.model import Change, Contract, ContractKind
from extractor.parsing.ledger import FIRM, Proposal
from extractor.parsing.lexis.quantities import whole
from extractor.parsing.scope import Scope

Product = tuple[str | None, ContractKind | None]
_KINDS: tuple[ContractKind, ...] = ("dividend_future", "future", "option")
_STANDARD_SIZE = re.compile(r"(?:1|5|25)0{1,4}")
# Less is the number of a paragraph, and more that of a register.
_SMALLEST, _LARGEST = 5, 100_000
_ALL = "all contracts"
_REACH = 30
_SECTION = 400


def kind_at(scope: Scope, index: int) -> ContractKind:
    concepts = scope.stream[index].concepts
    return next(kind for kind in _KINDS if kind in concepts)


def is_standard_size(count: Decimal | None) -> bool:
    return bool(_STANDARD_SIZE.fullmatch(str(count)))


def with_old_lot(change: Change, contracts: list[Contract]) -> Change:
    """A result may give the new lot alone, the old one standing elsewhere in the notice."""
    alike = [it for it in contracts if (it.kind == "dividend_future") == (change.kind == "dividend_future")]
    lots = {it.lot for it in (contracts if change.code else alike or contracts) if change.code in (None, it.code)} - {
        None
    }
    return change.model_copy(update={"old": lots.pop()}) if change.old is None and len(lots) == 1 else change


def _is_likely(scope: Scope, lot: Proposal[Decimal]) -> bool:
    """Where no wording marks a number as the lot, it must at least look like a standard one."""
    return not lot.rule.startswith("lot.round") or (
        lot.span[0] not in scope.explained and lot.span[0] not in scope.in_formulas and is_standard_size(lot.value)
    )


class Lots:
    def __init__(
        self, scope: Scope, products: list[Product], in_formulas: list[Proposal[Decimal]], published: list[Change]
    ) -> None:
        self._scope, self._products = scope, products
        self._published = [it for it in published if it.old and not it.version and it.kind != "lepo"]
        stated = (
            scope.passage.propose(lot, hit, FIRM - 1 if hit.role == "standard" else None)
            for at, hit in scope.passage.roles("lot").items()
            if (lot := whole(scope.stream[at])) and _SMALLEST <= lot <= _LARGEST and at not in scope.in_tables
        )
        new = {change.new for change in published} - {change.old for change in published}
        lots = [
            lot for lot in (*in_formulas, *stated) if lot.value > 1 and lot.value not in new and _is_likely(scope, lot)
        ]
        self._lots = [(lot, self._named_beside(lot.span[0])) for lot in lots]

    def of(self, index: int) -> Decimal | None:
        path, (code, kind) = f"contracts.{index}.lot", self._products[index]
        own = [lot for lot, owners in self._lots if code in owners] or [
            lot for lot, owners in self._lots if kind in owners
        ]
        general = [lot for lot, owners in self._lots if not owners]
        if not any(lot.weight >= FIRM for lot in own):
            general += [lot for lot, owners in self._lots if owners == {_ALL}]
            in_section = [lot for lot in general if kind in self._section_kinds(lot.span[0])]
            is_shared = (
                len({lot.value for lot in general if lot.weight >= FIRM} | {lot.value for lot in in_section}) <= 1
            )
            is_for_all = len(self._products) == 1 or any(owners == {_ALL} for _, owners in self._lots)
            own += general if is_shared and (kind != "dividend_future" or is_for_all) else in_section
        changes = [it for it in self._published if it.code == code and code] or [
            it
            for it in self._published
            if not it.code and (it.kind == kind or (not it.kind and kind != "dividend_future"))
        ]
        before = [change.old for change in changes]
        if len(set(before)) == 1 and not any(lot.value == before[0] or lot.rule == "formula/lot" for lot in own):
            self._scope.derive(path, "the published lot before the adjustment")
            return before[0]
        own = [lot for lot in own if lot.value in before] or own
        # Series that were adjusted before have odd lots.
        own = [lot for lot in own if is_standard_size(lot.value) and lot.value in before] or own
        if len({lot.value for lot in own}) > 1 and all(lot.rule.startswith("lot.round") for lot in own):
            return None
        return self._scope.decide(path, own)

    def _named_beside(self, at: int) -> set[str]:
        """The codes or kinds that the lot's own clause names, before it or else right after it."""
        stream = self._scope.stream
        codes = {code for code, _ in self._products}
        start = max(stream.sentence_start(at), at - _REACH, stream.last("figure|label|isin", at - _REACH, at) or 0)
        end = stream.first("stop|figure|label|target|close", at + 1, at + 8) or at + 8
        # A kind that nothing joins to the one before it is the next heading.
        end = next((it for it in stream.where("kind", at + 2, end) if stream.has(it - 1, "kind")), end)
        after = (at + 1, end if stream.any("for|open|of|in", at + 1, at + 3) else at)
        if stream.any("all", *after) and stream.any("contract", *after):
            return {_ALL}
        if any(stream.has(it + 1, "future") for it in stream.where("all", start, at)):
            return {"future", "dividend_future"}
        row = at - 2 - (stream.has(at - 1, "isin") and stream.has(at - 2, "isin"))
        beside = (row, at) if stream.has(row, "code") and stream.has(at - 1, "colon|open|isin") else (at, at)
        for span in (beside, after, (start, at)):
            named = {stream.spelt(index) for index in stream.where("code", *span) if stream.spelt(index) in codes}
            kinds = (index for index in stream.where("kind", *span) if not stream.any("like", index - 2, index))
            if named := named or {kind_at(self._scope, index) for index in kinds}:
                return named
        return set()

    def _section_kinds(self, at: int) -> set[ContractKind]:
        """Those of the last heading, such as `Options and futures`."""
        stream = self._scope.stream
        kinds = (it for it in stream.where("kind", at - _SECTION, at) if not stream.any("like", it - 2, it))
        heading = max(kinds, default=None)
        return (
            set()
            if heading is None
            else {kind_at(self._scope, it) for it in stream.where("kind", heading - 3, heading + 1)}
        )
