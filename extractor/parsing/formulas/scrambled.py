"""A last resort for a stacked formula of the factor whose pieces came out in no known order.

Its symbols show which of the few standard fractions it was. The arithmetic check holds the result against the terms.
"""

from collections.abc import Iterator, Sequence

from extractor.model.expression import Expression, parse_expression
from extractor.parsing.formulas.equations import Equation
from extractor.parsing.formulas.legend import Legend
from extractor.parsing.formulas.terms import Reader
from extractor.parsing.ledger import Proposal

_REACH = 10
# By the variables that stand there, and whether a plus sign does.
_FRACTIONS = {
    (frozenset(["ex_price", "cum_price"]), False): "ex_price / cum_price",
    (frozenset(["per", "receive"]), False): "per / receive",
    (frozenset(["per", "receive"]), True): "per / (per + receive)",
}
_BOUNDS = "stop|colon|where|target"


def scrambled_factors(reader: Reader, legend: Legend, signs: Sequence[int]) -> Iterator[Proposal[Expression]]:
    stream = reader.stream
    for sign in signs:
        start = (stream.last(_BOUNDS, sign - _REACH, sign) or max(sign - _REACH, 0)) + 1
        end = stream.first(_BOUNDS, sign, sign + 2 * _REACH)
        if end is None or stream.any("dash|minus|times|times_letter|open", start, end):
            continue
        near = Equation(start, sign, None, "factor", [])
        symbols = filter(None, map(reader.symbol_at, range(start, end)))
        meanings = (legend.meaning(symbol.text, near) for symbol in symbols)
        names = frozenset(meaning.text if meaning else "" for meaning in meanings) - {"factor"}
        if fraction := _FRACTIONS.get((names, stream.any("plus_sign", start, end))):
            yield Proposal(parse_expression(fraction), (start, end), "formula/scrambled", 3)
