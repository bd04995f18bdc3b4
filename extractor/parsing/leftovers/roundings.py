"""Words that promise a number of decimals, where none was read."""

from collections.abc import Iterator

from extractor.parsing.fields.subjects import target_at
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single

# A page break may part a count from its `decimals`.
_FOOTER = 24
_PLACES = range(13)


def leftovers(accounts: Accounts) -> Iterator[Leftover]:
    scope, stream, decimals = accounts.scope, accounts.stream, accounts.event.decimals
    counts = (hit.at for hit in scope.passage.hits("decimals") if hit.at in scope.explained)
    read = {at for count in counts for at in range(count, count + _FOOTER + 1)}
    places = [
        *(at for at in accounts.hinted("rounding") if at not in read),
        *(at for at in accounts.hinted("places") if at not in scope.explained and stream[at].number in _PLACES),
        *(accounts.hinted("whole") if decimals.lot is None else ()),
        *(at for at in accounts.hinted("rounded") if getattr(decimals, target_at(stream, at)) is None),
    ]
    message = "Something is rounded here, but no rule read what, or to how many decimals."
    yield Leftover("unread_rounding", "decimals", message, single(places))
