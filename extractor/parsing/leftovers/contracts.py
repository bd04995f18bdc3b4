"""Codes, kinds and lots that no product accounts for."""

from collections.abc import Iterator

from extractor.parsing.fields.codes import is_code
from extractor.parsing.fields.lots import is_standard_size, kind_at
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single
from extractor.parsing.lexis.quantities import whole

_QUOTES = '“„"«'


def leftovers(accounts: Accounts) -> Iterator[Leftover]:
    contracts = accounts.event.contracts
    codes, kinds = {it.code for it in contracts if it.code}, {it.kind for it in contracts}
    message = "This may be the code of a further product."
    yield Leftover("unread_contract", "contracts", message, single(_codes(accounts, codes)))
    named = [at for at in accounts.hinted("kind") if kind_at(accounts.scope, at) not in kinds]
    # A form names each kind once, even where there is no such product.
    if codes and None not in kinds and len(named) > 1:
        yield Leftover("unread_contract", "contracts", "No product of this kind was found.", single(named))
    yield Leftover(
        "unread_lot", "contracts", "This may be a lot, but no product was given it.", single(_lots(accounts))
    )


def _codes(accounts: Accounts, codes: set[str]) -> list[int]:
    scope, stream = accounts.scope, accounts.stream
    successors = {stream.spelt(hit.at) for hit in scope.passage.hits("code.new")}
    anywhere = (at for at in accounts.hinted("code") if stream.spelt(at) not in successors)
    alike = [at for at in anywhere if any(_is_a_sibling(stream.spelt(at), code) for code in codes)]
    placed = accounts.hinted("product") + ([] if codes else accounts.hinted("lone_code"))
    # A short name is given in quotes.
    short_names = {stream.spelt(at) for at in accounts.hinted("code") if stream.gap_before(at)[-1:] in tuple(_QUOTES)}
    alike = [at for at in alike if stream.spelt(at) not in short_names]
    places = accounts.unread(alike + [at for at in placed if not stream.spelt(at - 1).isupper()])
    return [
        at
        for at in places
        if is_code(scope, at) and not accounts.is_in_name(at) and not _succeeds(stream.spelt(at), codes)
    ]


def _is_a_sibling(code: str, other: str) -> bool:
    """The codes of a share's products start with the same letters, digits aside."""
    letters, others = ("".join(filter(str.isalpha, it)) for it in (code, other))
    return len(letters) > 1 and letters[:2] == others[:2] and len(code) <= len(other) + 1


def _succeeds(code: str, codes: set[str]) -> bool:
    """Adjusted series often move to the old code with a digit after it."""
    return code[:-1] in codes and code[-1].isdigit()


def _lots(accounts: Accounts) -> list[int]:
    """Round numbers of shares that are no product's lot, and not that of the series to come."""
    scope = accounts.scope
    taken = {hit.at for hit in scope.passage.hits("lot.standard")} | scope.in_tables
    is_one_lacking = any(not contract.lot for contract in accounts.event.contracts)
    places = accounts.hinted("lot") + (accounts.hinted("size") if is_one_lacking else [])
    return [at for at in accounts.unread(places) if is_standard_size(whole(scope.stream[at])) and at not in taken]
