"""Figures that look like the exchange's results, and were not read as such."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from extractor.parsing.fields.tables import follows
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single
from extractor.parsing.lexis.quantities import whole
from extractor.parsing.passage import Span

_FACTOR_PLACES = 5
_ROW = 6


def leftovers(accounts: Accounts) -> Iterator[Leftover]:
    arrows = [(at - 1, at + 2) for at in accounts.unread(accounts.hinted("arrow"))]
    yield Leftover("unread_result", "published", "A figure changes here, but no rule read which.", arrows)
    figures = accounts.unread(accounts.scope.passage.where("figure"))
    if not (factor := accounts.event.published.factor):
        named = [at for at in accounts.unread(accounts.hinted("factor")) if (accounts.stream[at].number or 0) % 1]
        long = [at for at in figures if _looks_like_a_factor(accounts, at)]
        yield Leftover("unread_result", "published.factor", "This may be the factor.", single(named + long))
        return
    lots = single(_new_lots(accounts, figures, factor))
    yield Leftover("unread_result", "published.lots", "This may be a lot after the adjustment.", lots)
    message = "These figures differ by the factor, but no rule read their table."
    yield Leftover("unread_result", "published", message, _rows(accounts, figures, factor))


def _looks_like_a_factor(accounts: Accounts, at: int) -> bool:
    stream, number = accounts.stream, accounts.stream[at].number
    if number is None or -int(number.as_tuple().exponent) < _FACTOR_PLACES or not stream.has(at, "number"):
        return False
    is_aside = at in accounts.scope.in_tables or stream.any("example", stream.sentence_start(at), at)
    return accounts.event.method == "ratio" and not is_aside


def _new_lots(accounts: Accounts, figures: list[int], factor: Decimal) -> list[int]:
    stream, event = accounts.stream, accounts.event
    sizes = {it.lot / factor for it in event.contracts if it.lot and abs(it.lot / factor - it.lot) > 1 / 2}
    sizes = {size for size in sizes if all(abs(size - lot.new) >= 1 for lot in event.published.lots)}
    # After a dash, a number is part of a telephone number.
    counts = (at for at in figures if not stream.has(at - 1, "dash"))
    return [at for at in counts if any(abs(size - (whole(stream[at]) or 0)) < 1 for size in sizes)]


def _rows(accounts: Accounts, figures: list[int], factor: Decimal) -> list[Span]:
    stream, published = accounts.stream, accounts.event.published
    rows = [
        (old, new + 1)
        for place, old in enumerate(figures)
        for new in figures[place + 1 : place + _ROW]
        if new - old <= _ROW and follows(stream, "strike", old, new, factor)
    ]
    table = [row for row, following in pairwise(rows) if 0 < following[0] - row[0] <= 2 * _ROW]
    if table or not (published.strikes or published.prices):
        return table
    # What a page break cut off may be a single row.
    return [(start, end) for start, end in rows if end - start == 2 and not stream[start].folded.isalnum()]
