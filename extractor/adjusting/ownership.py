"""Whether a row is one of the contracts that an event touches."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from extractor.adjusting.case import Case
from extractor.adjusting.conventions import known_venues
from extractor.adjusting.figures import contract_kind
from extractor.adjusting.series import Product
from extractor.adjusting.series.vocabulary import key
from extractor.model import Change, Contract, Event
from extractor.model.names import company_key

_ISIN = re.compile(r"\b[A-Z]{2}[A-Z0-9]{9}[0-9]\b")
_TICKER = re.compile(r"[A-Z0-9]{1,5}(?:[ .][A-Z]{1,2}(?: Equity)?)?")
# In these the new ISIN is another company's, with contracts of its own.
_INTO_ANOTHER_SHARE = ("merger", "takeover", "conversion", "spin_off", "share_distribution")
_CLAIM = "--code or --underlying says which rows are the notice's"


class Verdict(NamedTuple):
    answer: Literal["yes", "no", "unsure"]
    reason: str = ""
    # A doubt that a listed product code is enough to lift.
    slight: bool = False


@dataclass(frozen=True)
class Claims:
    """Product codes and underlyings that the user says are the notice's."""

    codes: tuple[str, ...] = ()
    underlyings: tuple[str, ...] = ()


_YES = Verdict("yes")


def ownership(case: Case, product: Product, claims: Claims) -> Verdict:
    event, venue = case.event, case.notice.venue
    row_venue = _venue_named(product.venue, case)
    if venue and row_venue and row_venue != venue:
        return Verdict("no", f"the series is at {product.venue}, and the notice is from {venue}")
    if not (product.code or product.underlying):
        return _YES
    if _among(product.code, claims.codes) or _among(product.underlying, claims.underlyings):
        return _YES
    by_code, by_share = _by_code(event, product), _by_share(event, product.underlying)
    verdict = _combined(by_code, by_share, at_venue=bool(venue) and row_venue == venue)
    if verdict is None:
        if claims.codes or claims.underlyings:
            return Verdict("no", "not among the codes and underlyings given")
        verdict = Verdict("unsure", _nothing_in_common(product))
    return (
        Verdict("unsure", f"cannot tell whose series this is: {verdict.reason}; {_CLAIM}")
        if verdict.answer == "unsure"
        else verdict
    )


def lists_code(event: Event, code: str) -> bool:
    return _among(code, _codes(event))


def _among(text: str, others: Iterable[str | None]) -> bool:
    return bool(text) and any(other and other.casefold() == text.casefold() for other in others)


def _venue_named(text: str, case: Case) -> str | None:
    """`Euronext Paris` is Euronext; a name that is not known says nothing."""
    venues = known_venues(case.conventions.rule_dirs) if text else []
    return next((venue for venue in venues if key(text).startswith(key(venue))), None)


def _combined(by_code: Verdict | None, by_share: Verdict | None, at_venue: bool) -> Verdict | None:
    if by_code is None or by_share is None:
        return by_code or by_share
    match by_code.answer, by_share.answer:
        case "yes", "no":
            return Verdict("unsure", f"the notice lists its code, but {by_share.reason}")
        case "yes", _:
            return _YES if by_share.slight else by_share
        case "no", "yes":
            # It may be another exchange's product on the same share.
            return _YES if at_venue else Verdict("unsure", f"the share is the notice's, but {by_code.reason}")
        case "unsure", "yes" | "unsure":
            return by_code
    return by_share if by_share.answer == "no" else by_code


def _by_code(event: Event, product: Product) -> Verdict | None:
    code, codes = product.code, _codes(event)
    if not code or not codes:
        return None
    if _among(code, codes):
        return _YES
    if _among(code, [contract.new_code for contract in event.contracts]):
        return Verdict("unsure", f"{code} is the code of the series already adjusted")
    if _adjusts_unlisted(event, contract_kind(product.kind)):
        return None
    return Verdict("no", f"the notice is for {', '.join(codes)}, not {code}")


def _codes(event: Event) -> list[str]:
    named: list[Contract | Change] = [*event.contracts, *event.published.lots, *event.published.prices]
    return list(dict.fromkeys(it.code for it in named if it.code))


def _adjusts_unlisted(event: Event, kind: str) -> bool:
    """Whether the notice adjusts contracts of this kind without giving a code for any of them."""
    coded = [contract.code is not None for contract in event.contracts if contract.kind in (kind, None)]
    return not any(coded) and bool(coded or (kind == "option" and event.published.strikes))


def _by_share(event: Event, underlying: str) -> Verdict | None:
    isin = _ISIN.search(underlying.upper())
    if isin and event.isin:
        if isin[0] == event.isin:
            return _YES
        if isin[0] == event.new_isin and event.type not in _INTO_ANOTHER_SHARE:
            return _already_renamed(event, isin[0])
        return Verdict("no", f"the underlying is {isin[0]}, not {event.isin}")
    name = (underlying[: isin.start()] + underlying[isin.end() :] if isin else underlying).strip(" ()[],;/-")
    if not name or not event.company:
        return None
    ours, theirs = company_key(event.company), company_key(name)
    if ours == theirs:
        return _YES
    if event.new_name and theirs == company_key(event.new_name) and event.type not in _INTO_ANOTHER_SHARE:
        return _already_renamed(event, name)
    if _resembles(name, event.company):
        return Verdict("unsure", f"{name} may or may not be {event.company}", slight=True)
    return Verdict("no", f"the underlying is {name}, not {event.company}")


def _already_renamed(event: Event, underlying: str) -> Verdict:
    if event.type in ("name_change", "isin_change"):
        return Verdict("no", f"the underlying is {underlying} already")
    return Verdict("unsure", f"it has the new underlying {underlying}, so it may be adjusted already")


def _resembles(name: str, company: str) -> bool:
    """One name holds the other, or is a ticker whose letters stand in the other in their order."""
    short, long = sorted((company_key(name), company_key(company)), key=len)
    if short and (
        long.startswith(short)
        or f" {_words(name)} " in f" {_words(company)} "
        or f" {_words(company)} " in f" {_words(name)} "
    ):
        return True
    if not _TICKER.fullmatch(name):
        return False
    ticker, letters = re.split(r"[ .]", name)[0].lower(), iter(company_key(company))
    return company_key(company)[:1] == ticker[0] and all(letter in letters for letter in ticker)


def _words(name: str) -> str:
    return " ".join(re.findall(r"\w+", name.casefold()))


def _nothing_in_common(product: Product) -> str:
    lacking = [f"code for its {contract_kind(product.kind).replace('_', ' ')}s"] if product.code else []
    if product.underlying:
        lacking.append("ISIN" if _ISIN.search(product.underlying.upper()) else "company name")
    return f"the notice gives no {' and no '.join(lacking)}"


def renamed(event: Event, product: Product) -> Product:
    """The product under the code, ISIN or name that the event gives it."""
    new_codes = (it.new_code for it in event.contracts if it.new_code and _among(product.code, [it.code]))
    code, underlying = next(new_codes, product.code), product.underlying
    # The new ISIN in a spin-off may be the spun-off company's or the basket's.
    keeps_share = event.type in ("spin_off", "share_distribution") and not {"isin_change", "name_change"} & {
        *event.also
    }
    if underlying and not keeps_share:
        if isin := _ISIN.search(underlying.upper()):
            underlying = underlying[: isin.start()] + (event.new_isin or isin[0]) + underlying[isin.end() :]
        else:
            underlying = event.new_name or underlying
    return product._replace(code=code, underlying=underlying)
