"""The products that the notice affects: their codes, kinds and lots."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from extractor.model import Change, Contract, ContractKind
from extractor.parsing.fields.lots import Lots, kind_at
from extractor.parsing.ledger import Proposal
from extractor.parsing.scope import Scope

_AFTER_ITS_KIND = "code/after-its-kind"
_REACH = 22
_LONGEST_CODE = 6


@dataclass
class _Product:
    code: str | None
    kind: ContractKind | None
    places: list[Proposal[str]] = field(default_factory=list)


def read_contracts(scope: Scope, formula_lots: list[Proposal[Decimal]], published: list[Change]) -> list[Contract]:
    products: dict[str, _Product] = {}
    successors = {scope.stream.spelt(hit.at): hit.at for hit in scope.passage.hits("code.new")}
    for at, kind, rule in sorted(_codes(scope), key=lambda found: (found[1] is None, found[0])):
        code = scope.stream.spelt(at)
        if successors.get(code, at + 1) > at:
            product = products.setdefault(code, _Product(code, kind))
            product.places.append(Proposal(code, (at, at + 1), rule))
    listed = sorted(products.values(), key=lambda product: min(place.span for place in product.places))
    listed += _kinds_without_codes(scope, listed)
    lots = Lots(scope, [(product.code, product.kind) for product in listed], formula_lots, published)
    contracts = []
    for index, product in enumerate(listed):
        scope.cite(f"contracts.{index}", *product.places)
        lot = lots.of(index)
        new_code = _successor(scope, product, listed, successors)
        contracts.append(Contract(code=product.code, kind=product.kind, lot=lot, new_code=new_code))
    return contracts


def _is_code(scope: Scope, index: int) -> bool:
    stream = scope.stream
    if not 0 <= index < len(stream) or stream.has(
        index, "jargon|market|legal_form|isin_word|tba|lepo|final_price|expiry|figure"
    ):
        return False
    spelt = stream.spelt(index)
    is_word = stream[index].folded in scope.passage.rulebook.vocabulary.common_words
    if is_word and stream.spelt(max(index - 1, 0)).isupper() and not stream.has(index - 1, "code"):
        return False
    if stream[index].currency and not stream.has(index - 1, "kind"):
        return False
    return (
        1 < len(spelt) <= _LONGEST_CODE
        and spelt.isupper()
        and spelt.isalnum()
        and spelt.isascii()
        and not (len(spelt) == _LONGEST_CODE and spelt.isalpha())
    )


def _code_list(scope: Scope, start: int) -> list[int]:
    """Codes joined by commas, slashes or `and`. Words in capitals that run on are a title or a name."""
    stream, codes, at = scope.stream, [], start
    while _is_code(scope, at) and (
        stream.has(at, "code") or stream.has(at - 1, "open|slash|comma|colon") or _stands_out(scope, at)
    ):
        codes.append(at)
        at += 1 + (at + 1 < len(stream) and stream[at + 1].folded == stream[at].folded)
        if stream.has(at, "open") and (closing := stream.first("close", at, at + 8)):
            at = closing + 1
        if not stream.has(at, "comma|slash|and|ampersand"):
            break
        at += 1 + stream.has(at + 1, "and")
    is_name = (
        len(codes) == 1
        and not stream.has(start - 1, "open")
        and (stream.has(at, "legal_form|any_share|code") or _opens_company_name(scope, start))
    )
    return [] if is_name else codes


def _stands_out(scope: Scope, index: int) -> bool:
    """A code may spell a word. It is still a code where the words before it are not in capitals."""
    return (
        scope.stream.has(index - 1, "kind")
        and not scope.stream.spelt(index - 1).isupper()
        and not scope.stream.has(index, "label")
    )


def _opens_company_name(scope: Scope, index: int) -> bool:
    words = scope.company.words if scope.company else ()
    following = tuple(unit.folded for unit in scope.stream.units[index : index + 2])
    is_part = following[0] in (*words, "".join(word[0] for word in words))
    return is_part and (following == words[:2] or scope.stream.has(index - 1, "small_word|name_word|any_share"))


def _codes(scope: Scope) -> Iterator[tuple[int, ContractKind | None, str]]:
    stream, done = scope.stream, 0
    for at in scope.passage.where("kind|contracts_label|contract"):
        if at < done:
            continue
        kinds, start = _kinds_and_list(scope, at)
        codes = _code_list(scope, start) if start is not None else []
        if codes:
            done = codes[-1]
            yield from (
                (code, kind, _AFTER_ITS_KIND) for code, kind in zip(codes, _spread(kinds, len(codes)), strict=True)
            )
    for hit in scope.passage.hits("code.cue"):
        heading = stream.last("kind", hit.start - 3, hit.at)
        kind = None if heading is None else kind_at(scope, heading)
        yield from ((code, kind, hit.rule.id) for code in _code_list(scope, hit.at))
    yield from ((hit.at, None, hit.rule.id) for hit in scope.passage.hits("code.row") if _is_code(scope, hit.at))
    for at in scope.passage.where("code"):
        if (
            _is_code(scope, at)
            and stream.has(at + 1, "isin")
            and stream.has(at + 2, "isin")
            and not _opens_company_name(scope, at)
        ):
            yield at, None, "code/opens-a-row"
        elif (
            stream.has(at + 1, "kind")
            and stream.has(at + 2, "isin|number")
            and _is_code(scope, at)
            and not stream.has(at - 1, "kind")
        ):
            yield at, kind_at(scope, at + 1), "code/before-its-kind"
        elif (
            _is_code(scope, at)
            and stream.has(at + 1, "open")
            and stream.has(at + 2, "kind")
            and not _opens_company_name(scope, at)
        ):
            yield at, kind_at(scope, at + 2), "code/before-its-kind"


def _kinds_and_list(scope: Scope, at: int) -> tuple[list[ContractKind], int | None]:
    """The kinds named from here on, and where their codes start: right after, or in brackets after the company."""
    stream = scope.stream
    kinds: list[ContractKind] = []
    is_near = True
    for index in range(at, min(at + _REACH, len(stream))):
        if stream.has(index, "kind"):
            if kinds and not stream.any("and|comma|slash|or", index - 5, index) and not stream.has(index - 1, "kind"):
                break
            kinds.append(kind_at(scope, index))
            is_near = True
        elif _is_code(scope, index) and (
            stream.has(index - 1, "open|product_code")
            or (stream.has(index - 1, "colon|dash") and (kinds or stream.has(at, "contracts_label")))
            or (
                is_near
                and (stream.has(index, "code") or _stands_out(scope, index))
                and (kinds or stream.has(at, "contracts_label"))
            )
        ):
            return kinds, index
        elif index > at and stream.has(index, "stop|label|target|figure|isin|isin_word|date|event_word|is"):
            break
        elif stream.has(index, "name_word|of") and not stream.any("open", max(at, index - 5), index):
            is_near = False
    return kinds, None


def _spread(kinds: list[ContractKind], count: int) -> list[ContractKind | None]:
    kinds = list(dict.fromkeys(kinds))
    return list(kinds) if len(kinds) == count else [kinds[0] if len(kinds) == 1 else None] * count


def _kinds_without_codes(scope: Scope, products: list[_Product]) -> list[_Product]:
    mentions: dict[ContractKind, list[Proposal[str]]] = {}
    for at in scope.passage.where("kind"):
        mentions.setdefault(kind_at(scope, at), []).append(
            Proposal(kind_at(scope, at), (at, at + 1), "code/kind-alone")
        )
    if not products:
        return [_Product(None, kind, places[:2]) for kind, places in mentions.items()]
    unknown = [product for product in products if product.kind is None]
    missing = [kind for kind in mentions if kind not in {product.kind for product in products}]
    if len(unknown) != 1 or not missing or (len(missing) > 1 and len(products) > 1):
        return []
    unknown[0].kind = missing[0]
    is_shared = unknown[0].places[0].rule == _AFTER_ITS_KIND
    return [_Product(unknown[0].code, kind, unknown[0].places) for kind in missing[1:] if is_shared]


def _successor(scope: Scope, product: _Product, products: list[_Product], successors: dict[str, int]) -> str | None:
    for code, at in successors.items():
        if scope.stream.any("introduced|standard", scope.stream.sentence_start(at), scope.stream.sentence_end(at)):
            # That is a new product with the standard lot, and no name for the adjusted series.
            continue
        earlier = [
            (place.span[0], other) for other in products for place in other.places if other.code and place.span[0] < at
        ]
        is_alone = len(products) == 1 or (
            earlier and max(earlier, key=lambda it: it[0])[1] is product and at - max(it[0] for it in earlier) < _REACH
        )
        if is_alone and code != product.code:
            return code
    return None
