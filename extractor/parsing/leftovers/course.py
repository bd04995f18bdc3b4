"""Words on what becomes of the event and its contracts, where neither a method nor a cancellation was read."""

from collections.abc import Iterator

from extractor.parsing.leftovers.accounts import Accounts, Leftover, single

_HEAD = 140


def leftovers(accounts: Accounts) -> Iterator[Leftover]:
    event, hits = accounts.event, accounts.scope.passage.hits
    if event.type == "ordinary_dividend" and event.method not in (None, "none") and hits("method.none"):
        message = "The notice names a method, and also says that nothing is adjusted."
        yield Leftover("conflict", "method", message, [hit.span for hit in hits("method")])
    heads = ((start, min(start + _HEAD, end)) for start, end in accounts.scope.passage.spans)
    if not hits("kind.labelled") and not any(accounts.stream.any("event_word|bonus_share", *head) for head in heads):
        message = "The event is named only in passing, far down the notice."
        yield Leftover("unknown_type", "type", message, accounts.spans("type"))
    if event.cancelled:
        return
    if event.method is None:
        message = "This may say what becomes of the contracts, but no rule read a method."
        yield Leftover("unread_method", "method", message, single(accounts.hinted("method")))
    # A settlement at intrinsic value often says that none at fair value takes place.
    if event.method != "intrinsic_value":
        message = "This may say that the event is cancelled."
        yield Leftover("unread_cancellation", "cancelled", message, single(accounts.hinted("cancellation")))
