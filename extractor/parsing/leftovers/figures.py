"""Numbers and ISINs that equal no value, where the event lacks one of their kind."""

from collections.abc import Iterator
from itertools import pairwise

from extractor.parsing.fields.codes import is_code
from extractor.parsing.fields.isins import is_of_a_series
from extractor.parsing.fields.lots import is_standard_size, kind_at
from extractor.parsing.fields.tables import follows
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single
from extractor.parsing.lexis.quantities import whole

_WITH_A_RATIO = (
    *("rights_issue", "bonus_issue", "split", "reverse_split", "spin_off", "share_distribution", "merger"),
    *("takeover", "conversion"),
)
_WITH_A_NEW_ISIN = ("split", "reverse_split", "name_change", "isin_change", "conversion")
_FACTOR_PLACES = 5
# The old share and one other.
_PARTS_OF_A_RATIO = 2
_ROW = 6
_SMALLEST_LOT = 100


def unread_ratio(accounts: Accounts) -> Iterator[Leftover]:
    terms = accounts.event.terms
    if accounts.has_type(*_WITH_A_RATIO) and not terms.ratio and len(terms.package) <= _PARTS_OF_A_RATIO:
        # A factor of 1 / 4 does not excuse an unread `4 new shares`, so a like value elsewhere does not count.
        counts = [at for at in accounts.hinted("count") if at not in accounts.scope.ledger.cited]
        counts = [at for at in counts if (accounts.stream[at].number or 0) < _SMALLEST_LOT]
        message = "A number of shares is given, but no rule read a ratio."
        yield Leftover("unread_ratio", "terms.ratio", message, single(counts))


def unread_contracts(accounts: Accounts) -> Iterator[Leftover]:
    scope, stream, contracts = accounts.scope, accounts.stream, accounts.event.contracts
    codes = [contract.code for contract in contracts if contract.code]
    successors = {stream.spelt(hit.at) for hit in scope.passage.hits("code.new")}
    alike = [
        at
        for at in accounts.unread(accounts.hinted("code"))
        if is_code(scope, at)
        and (code := stream.spelt(at)) not in successors
        # Adjusted series often move to the old code with a digit after it.
        and not (code[:-1] in codes and code[-1].isdigit())
        and not (scope.company and stream[at].folded in scope.company.words)
        and any(_are_of_a_family(code, known) for known in codes)
    ]
    alike += [
        at
        for at in accounts.unread(accounts.hinted("product") + ([] if codes else accounts.hinted("lone_code")))
        if is_code(scope, at)
        and not stream.spelt(at - 1).isupper()
        and not (scope.company and stream[at].folded in scope.company.words)
    ]
    yield Leftover("unread_contract", "contracts", "This may be the code of a further product.", single(alike))
    kinds = {contract.kind for contract in contracts}
    named = [at for at in accounts.hinted("kind") if kind_at(scope, at) not in kinds]
    if codes and None not in kinds and len(named) > 1:
        yield Leftover("unread_contract", "contracts", "No product of this kind was found.", single(named))


def _are_of_a_family(code: str, other: str) -> bool:
    """The codes of a share's products start with the same letters, digits aside."""
    letters, others = ("".join(filter(str.isalpha, it)) for it in (code, other))
    return len(letters) > 1 and letters[:2] == others[:2] and len(code) <= len(other) + 1


def unread_lot(accounts: Accounts) -> Iterator[Leftover]:
    """A round number of shares that is no product's lot, and not that of the series to come."""
    scope, contracts = accounts.scope, accounts.event.contracts
    of_new_series = {hit.at for hit in scope.passage.hits("lot.standard")}
    places = accounts.hinted("lot") + (accounts.hinted("size") if any(not it.lot for it in contracts) else [])
    sizes = [
        at
        for at in accounts.unread(dict.fromkeys(places))
        if is_standard_size(whole(accounts.stream[at])) and at not in of_new_series and at not in scope.in_tables
    ]
    yield Leftover("unread_lot", "contracts", "This may be a lot, but no product was given it.", single(sizes))


def unread_results(accounts: Accounts) -> Iterator[Leftover]:
    published, stream = accounts.event.published, accounts.stream
    if not (factor := published.factor):
        figures = [at for at in accounts.unread(accounts.hinted("factor")) if (stream[at].number or 0) % 1]
        figures += [
            at for at in accounts.unread(accounts.scope.passage.where("number")) if _looks_like_a_factor(accounts, at)
        ]
        yield Leftover("unread_result", "published.factor", "This may be the factor.", single(figures))
        return
    numbers = accounts.unread(accounts.scope.passage.where("figure"))
    sizes = {it.lot / factor for it in accounts.event.contracts if it.lot and abs(it.lot / factor - it.lot) > 1 / 2}
    sizes = {size for size in sizes if all(abs(size - lot.new) >= 1 for lot in published.lots)}
    lots = [
        at
        for at in numbers
        if any(abs(size - (whole(stream[at]) or 0)) < 1 for size in sizes) and not stream.has(at - 1, "dash")
    ]
    yield Leftover("unread_result", "published.lots", "This may be a lot after the adjustment.", single(lots))
    rows = [
        (old, new + 1)
        for place, old in enumerate(numbers)
        for new in numbers[place + 1 : place + _ROW]
        if new - old <= _ROW and follows(stream, "strike", old, new, factor)
    ]
    table = [row for row, following in pairwise(rows) if 0 < following[0] - row[0] <= 2 * _ROW]
    if published.strikes or published.prices:
        # What a page break cut off may be a single row.
        table = table or [
            (start, end) for start, end in rows if end - start == 2 and not stream[start].folded.isalnum()
        ]
    message = "These figures differ by the factor, but no rule read their table."
    yield Leftover("unread_result", "published", message, table)


def _looks_like_a_factor(accounts: Accounts, at: int) -> bool:
    stream, number = accounts.stream, accounts.stream[at].number
    is_long = number is not None and -int(number.as_tuple().exponent) >= _FACTOR_PLACES
    is_aside = at in accounts.scope.in_tables or stream.any("example", stream.sentence_start(at), at)
    return is_long and not is_aside and accounts.event.method == "ratio"


def unread_isin(accounts: Accounts) -> Iterator[Leftover]:
    scope, event = accounts.scope, accounts.event
    if not event.new_isin and accounts.has_type(*_WITH_A_NEW_ISIN):
        of_products = {scope.stream.spelt(at) for at in scope.explained if scope.stream.has(at, "isin")}
        others = [
            at
            for at in accounts.unread(scope.passage.where("isin"))
            if scope.stream.spelt(at) not in of_products
            and not is_of_a_series(scope, at)
            # The exchange gives its products ISINs of its own country.
            and (accounts.has_type("isin_change") or scope.stream.spelt(at).startswith((event.isin or "")[:2]))
        ]
        yield Leftover("unread_isin", "new_isin", "This may be the share's new ISIN.", single(others))
