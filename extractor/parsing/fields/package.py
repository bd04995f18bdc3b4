"""All that one old share becomes."""

from decimal import Decimal
from fractions import Fraction

from extractor.model import PackagePart, Ratio
from extractor.parsing.ledger import Proposal
from extractor.parsing.names import Name, first_name, name_until
from extractor.parsing.scope import Scope

# The old share and one other.
PARTS_OF_A_RATIO = 2
_LONGEST_PART = 16
_LOT_SIZED = 50


class Parts(tuple[Proposal[PackagePart], ...]):
    def __str__(self) -> str:
        return " + ".join(f"{part.value.quantity} {part.value.name or 'shares'}" for part in self)


def _quantities(parts: Parts) -> tuple[Decimal, ...]:
    return tuple(sorted(part.value.quantity for part in parts))


def read_package(scope: Scope, ratio: Ratio | None, isins: dict[Name, str], keeps_old_share: bool) -> list[PackagePart]:
    proposals = [
        Proposal(parts, (hit.at, parts[-1].span[1]), hit.rule.id, hit.rule.weight)
        for hit in scope.passage.hits("package.start")
        if len(parts := _parts(scope, hit.at, hit.rule.id, isins)) > 1 and _quantities(parts)[-1] < _LOT_SIZED
    ]
    if len(rows := _rows(scope)) > 1 and not proposals:
        proposals = [Proposal(rows, (rows[0].span[0], rows[-1].span[1]), rows[0].rule)]
    if chosen := scope.decide("terms.package", proposals, _quantities):
        for index, part in enumerate(chosen):
            scope.cite(f"terms.package.{index}", part)
        return [part.value for part in chosen]
    if not ratio or not keeps_old_share:
        return []
    scope.derive("terms.package", "the old share, and the ratio")
    other = _distributed_name(scope)
    return [
        PackagePart(
            name=scope.company and scope.company.text, isin=_isin_of(scope, scope.company, isins), quantity=Decimal(1)
        ),
        PackagePart(name=other and other.text, isin=_isin_of(scope, other, isins), quantity=_decimal(ratio.fraction)),
    ]


def further_quantities(scope: Scope) -> set[Decimal]:
    """Of a package's parts after the second: the shares of further companies, for which one ratio has no room."""
    return {
        part.value.quantity
        for hit in scope.passage.hits("package.start")
        for part in _parts(scope, hit.at, hit.rule.id, {})[2:]
    }


def _parts(scope: Scope, start: int, rule: str, isins: dict[Name, str]) -> Parts:
    stream, parts = scope.stream, []
    at: int | None = start
    while at is not None and (quantity := stream[at].number):
        body = at + 1
        if stream.has(body, "slash") and stream.has(body + 1, "number") and (divisor := stream[body + 1].number):
            quantity, body = _decimal(Fraction(quantity) / Fraction(divisor)), body + 2
        body += 2 * (stream.has(body, "of") and stream.has(body + 1, "a"))
        end = stream.first("count_word|stop|equals|for|each|money", body, body + _LONGEST_PART) or min(
            body + _LONGEST_PART, len(stream)
        )
        name = first_name(stream, body, min(end, body + 5))
        if not name and not stream.any("any_share", body, end):
            break
        beside = stream.first("isin", body, end)
        isin = stream.spelt(beside) if beside else _isin_of(scope, name, isins)
        part = PackagePart(name=name and name.text, isin=isin, quantity=quantity)
        parts.append(Proposal(part, (at, name.span[1] if name else body), rule))
        at = _next_part(scope, end)
    return Parts(parts)


def _rows(scope: Scope) -> Parts:
    """A table under the word `basket`, with a name, an ISIN and a quantity in each row."""
    stream, parts = scope.stream, list[Proposal[PackagePart]]()
    for hit in scope.passage.hits("package.row"):
        name, quantity = name_until(stream, hit.at - 2), stream[hit.at].number
        follows = name and parts and name.span[0] <= parts[-1].span[1] + 1
        is_first = name and not parts and stream.any("basket", name.span[0] - _LONGEST_PART, name.span[0])
        if name and quantity and quantity < _LOT_SIZED and (follows or is_first):
            part = PackagePart(name=name.text, isin=stream.spelt(hit.at - 1), quantity=quantity)
            parts.append(Proposal(part, (name.span[0], hit.at + 1), hit.rule.id))
    return Parts(parts)


def _isin_of(scope: Scope, name: Name | None, isins: dict[Name, str]) -> str | None:
    """`Tarn Holding` may be `Tarn AG`, but `Norvik Energy` is not its parent `Norvik`."""
    if name is None:
        return None
    exact = {isin for owner, isin in isins.items() if owner.words == name.words}
    is_own = bool(scope.company and scope.company.covers(name))
    alike = {
        isin
        for owner, isin in isins.items()
        if owner.resembles(name) and is_own == bool(scope.company and scope.company.covers(owner))
    }
    found = exact or alike
    return found.pop() if len(found) == 1 else None


def _next_part(scope: Scope, end: int) -> int | None:
    stream = scope.stream
    is_bullet = stream.has(end, "stop") and stream[end].folded != "."
    at = end + is_bullet
    at += stream.has(at, "numbered")
    is_joined = is_bullet or stream.any("and|plus|plus_sign|comma|dash|isin", at - 3, at)
    return at if stream.has(at, "count_word") and is_joined else None


def _distributed_name(scope: Scope) -> Name | None:
    names = (
        first_name(scope.stream, hit.captures["receive"][0], hit.end + 4) for hit in scope.passage.hits("ratio.worded")
    )
    return next((name for name in names if name and not (scope.company and scope.company.covers(name))), None)


def _decimal(fraction: Fraction) -> Decimal:
    return (Decimal(fraction.numerator) / fraction.denominator).quantize(Decimal("1e-10")).normalize() + 0
