"""Counts of shares that the ratio does not hold."""

from collections.abc import Iterator

from extractor.parsing.fields.package import PARTS_OF_A_RATIO
from extractor.parsing.leftovers.accounts import Accounts, Leftover, single

_WITH_A_RATIO = (
    *("rights_issue", "bonus_issue", "split", "reverse_split", "spin_off", "share_distribution", "merger"),
    *("takeover", "conversion"),
)
_LOT_SIZED = 100


def leftovers(accounts: Accounts) -> Iterator[Leftover]:
    scope, stream, terms = accounts.scope, accounts.stream, accounts.event.terms
    if terms.ratio and terms.ratio.per == 1:
        # So many for one is wrong if the same sentence also counts what must be held.
        sentences = {stream.sentence_start(start) for start, _ in accounts.spans("terms.ratio")}
        counts = [at for at in accounts.unread(accounts.hinted("held")) if stream.sentence_start(at) in sentences]
        message = f"A ratio of {terms.ratio} leaves this count out."
        yield Leftover("unread_ratio", "terms.ratio", message, single(counts))
    if not terms.ratio and accounts.has_type(*_WITH_A_RATIO) and len(terms.package) <= PARTS_OF_A_RATIO:
        # A factor of 1 / 4 does not excuse an unread `4 new shares`, so a like value elsewhere does not count.
        counts = [
            at
            for at in accounts.hinted("count")
            if at not in scope.ledger.cited and (stream[at].number or 0) < _LOT_SIZED and not accounts.is_in_name(at)
        ]
        message = "A number of shares is given, but no rule read a ratio."
        yield Leftover("unread_ratio", "terms.ratio", message, single(counts))
