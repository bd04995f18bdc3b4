"""The products that the notice affects: their codes, kinds and lots."""

from dataclasses import dataclass, field
from decimal import Decimal

from extractor.model import Change, Contract, ContractKind
from extractor.parsing.fields.codes import AFTER_ITS_KIND, find_codes
from extractor.parsing.fields.lots import Lots, kind_at
from extractor.parsing.ledger import Proposal
from extractor.parsing.scope import Scope

_REACH = 22


@dataclass
class _Product:
    code: str | None
    kind: ContractKind | None
    places: list[Proposal[str]] = field(default_factory=list)


def read_contracts(
    scope: Scope, formula_lots: list[Proposal[Decimal]], published: list[Change], prices: list[Change]
) -> list[Contract]:
    products: dict[str, _Product] = {}
    successors = {scope.stream.spelt(hit.at): hit.at for hit in scope.passage.hits("code.new")}
    for at, kind, rule in sorted(find_codes(scope), key=lambda code: (code.kind is None, code.at)):
        code = scope.stream.spelt(at)
        if successors.get(code, at + 1) > at:
            product = products.setdefault(code, _Product(code, kind))
            product.places.append(Proposal(code, (at, at + 1), rule))
    listed = sorted(products.values(), key=lambda product: min(place.span for place in product.places))
    listed += _kinds_without_codes(scope, listed)
    for product in listed:
        product.kind = product.kind or _kind_by_results(scope, product.code, published, prices)
    lots = Lots(scope, [(product.code, product.kind) for product in listed], formula_lots, published)
    contracts = []
    for index, product in enumerate(listed):
        scope.cite(f"contracts.{index}", *product.places)
        lot = lots.of(index)
        new_code = _successor(scope, product, listed, successors)
        contracts.append(Contract(code=product.code, kind=product.kind, lot=lot, new_code=new_code))
    return contracts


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
    if not unknown:
        headed = (kind for kind in missing if any(scope.stream.has(it.span[1], "colon") for it in mentions[kind]))
        return [_Product(None, kind, mentions[kind][:2]) for kind in headed]
    if len(unknown) != 1 or not missing or (len(missing) > 1 and len(products) > 1):
        return []
    unknown[0].kind = missing[0]
    is_shared = unknown[0].places[0].rule == AFTER_ITS_KIND
    return [_Product(unknown[0].code, kind, unknown[0].places) for kind in missing[1:] if is_shared]


def _kind_by_results(scope: Scope, code: str | None, lots: list[Change], prices: list[Change]) -> ContractKind | None:
    """Only options have versions, and only futures have a price for each expiry."""
    if any(lot.code == code and lot.version is not None for lot in lots):
        return "option"
    if not code or not any(price.code == code for price in prices):
        return None
    forms = scope.venue.dividend_future_codes if scope.venue else []
    return "dividend_future" if any(form.regex.search(code) for form in forms) else "future"


def _successor(scope: Scope, product: _Product, products: list[_Product], successors: dict[str, int]) -> str | None:
    """The new code that the notice gives to this product's adjusted series."""
    stream = scope.stream
    for code, at in successors.items():
        # A product that is introduced with the standard lot is no name for the adjusted series.
        is_new_product = stream.any("introduced|standard", stream.sentence_start(at), stream.sentence_end(at))
        named = {
            place.span[0]: other for other in products for place in other.places if at - _REACH < place.span[0] < at
        }
        is_its_own = len(products) == 1 or (bool(named) and named[max(named)] is product)
        if is_its_own and not is_new_product and code != product.code:
            return code
    return None
