"""Tables of old and new figures. The header names the columns, and the numbers after it fill them in turn."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import combinations
from operator import itemgetter

from extractor.model import Change
from extractor.parsing.fields.subjects import price_targets, target_at
from extractor.parsing.ledger import Proposal
from extractor.parsing.lexis.quantities import whole
from extractor.parsing.lexis.stream import Stream
from extractor.parsing.scope import Scope

# What a column holds, and whether it is the new figure.
Column = tuple[str, bool]
_CELL = "address|figure|name_word|isin|expiry|date|month|call_put|dash|slash|kind|currency|factor_letter|times_letter"
_MARKS, _NEW = "old|new|cum|ex", "new|ex"
_HEADER_REACH = 40
_MOST_COLUMNS = 8
_SAMPLE_ROWS = 6
_LONGEST_FILLER = 5
# Most rows are enough: the point of reading a table is to find the one that is wrong.
_MOST, _ALL_BUT_A_SLIP = 0.5, 0.8


def table_changes(scope: Scope, factor: Decimal | None) -> Iterator[tuple[str, Proposal[Change]]]:
    stream, done = scope.stream, 0
    for first in scope.passage.where("figure"):
        if first < done or _is_a_page_mark(stream, first):
            continue
        cells = _cells(stream, first)
        done = cells[-1] + 1
        columns = _columns(stream, first) if len(cells) > 1 and not stream.has(done, "arrow") else []
        if factor and len(cells) > 3 and not stream.has(done, "arrow"):
            # A wrapped header may seem to have twice the columns, and then fits every other row.
            shown = _by_factor(scope, cells, factor)
            is_doubled = bool(shown) and len(shown) < len(columns) and not len(columns) % len(shown)
            columns = shown if shown and (is_doubled or not _fits(stream, columns, cells, factor)) else columns
        if len(columns) > 1:
            scope.in_tables.update(cells)
            for start in range(0, len(cells), len(columns)):
                row_start = cells[start - 1] + 1 if start else max(first - 4, 0)
                yield from _row(stream, columns, cells[start : start + len(columns)], row_start)


def _cells(stream: Stream, first: int) -> list[int]:
    cells, at = [first], first + 1
    while at - cells[-1] <= _LONGEST_FILLER and stream.has(at, _CELL):
        if _is_a_page_mark(stream, at):
            break
        # A month may spell a number in another language.
        if stream.has(at, "figure") and not stream[at].folded.isalpha():
            cells.append(at)
        at += 1
    return cells


def _is_a_page_mark(stream: Stream, at: int) -> bool:
    """Such as 3/3."""
    is_fraction = stream.has(at, "figure") and stream.has(at + 1, "slash") and stream.has(at + 2, "figure")
    return is_fraction and len(stream[at].folded) == 1


def _columns(stream: Stream, first: int) -> list[Column]:
    start = max(first - _HEADER_REACH, (stream.last("figure|stop", first - _HEADER_REACH, first) or -1) + 1)
    marks = list(stream.where(_MARKS, start, first))
    nouns = list(stream.where("target|version|price", start, first))
    nouns = [at for at in nouns if not stream.has(at, "price") or stream.any("strike|settlement_price", start, at)]
    if not nouns or not marks or not stream.any(_NEW, start, first) or stream.any("is|equals|from", marks[-1], first):
        return []
    if stream.has(marks[-1], _NEW) and marks[-1] > nouns[-1] and len(marks) > 1 and marks[-2] > nouns[-1]:
        # One heading, then bare `old` and `new` columns.
        return [(_holds(stream, nouns[-1]), stream.has(mark, _NEW)) for mark in marks if mark > nouns[-1]]
    held = {_holds(stream, noun) for noun in nouns if noun > first - _HEADER_REACH // 2}
    if len(held) == 1 and len(nouns) > 1 and stream.has(marks[-1], _NEW) and marks[-1] > nouns[-1] - 3:
        # However often and in however many languages it is named, one figure has an old column and a new one.
        return [(_holds(stream, nouns[-1]), False), (_holds(stream, nouns[-1]), True)]
    marks_lead = marks[-1] < nouns[-1]
    columns = []
    for place, noun in enumerate(nouns):
        before, after = nouns[place - 1] + 1 if place else start, nouns[place + 1] if place + 1 < len(nouns) else first
        mark = (
            stream.last(_MARKS, max(before, noun - 3), noun)
            if marks_lead
            else stream.first(_MARKS, noun + 1, min(after, noun + 5))
        )
        columns.append((_holds(stream, noun), mark is not None and stream.has(mark, _NEW)))
    return _paired(columns)


def _holds(stream: Stream, noun: int) -> str:
    if stream.has(noun, "price"):
        # `Adjusted price` is short for the kind of price that was last named.
        noun = stream.last("strike|settlement_price", noun - _HEADER_REACH, noun) or noun
    return "version" if stream.has(noun, "version") else target_at(stream, noun)


def _paired(columns: list[Column]) -> list[Column]:
    """Without the captions above the header: the longest tail in which each new column follows one old one."""
    for start in range(len(columns)):
        tail = columns[start:]
        names = {name for name, is_new in tail if is_new and name != "version"}
        orders = ([is_new for other, is_new in tail if other == name] for name in names)
        if names and all(order == [False, True] * (len(order) // 2) for order in orders):
            lone = [name for name, _ in tail[:1] if name not in names and name != "version"]
            if not lone:
                return tail
    return []


def follows(stream: Stream, name: str, old: int, new: int, factor: Decimal) -> bool:
    before, after = figure_for(stream, old, name), figure_for(stream, new, name)
    if not before or not after or before == after:
        return False
    exact = before / factor if name == "lot" else before * factor
    return abs(exact - after) <= Decimal(1).scaleb(int(after.as_tuple().exponent))


def _share_that_fits(stream: Stream, name: str, olds: list[int], news: list[int], factor: Decimal) -> float:
    rows = list(zip(olds, news, strict=False))[:_SAMPLE_ROWS]
    return sum(follows(stream, name, old, new, factor) for old, new in rows) / len(rows) if len(rows) > 1 else 0


def _fits(stream: Stream, columns: list[Column], cells: list[int], factor: Decimal) -> bool:
    width = len(columns)
    return len(cells) < 2 * width or any(
        _share_that_fits(stream, name, cells[columns.index((name, False)) :: width], cells[place::width], factor)
        > _MOST
        for place, (name, is_new) in enumerate(columns)
        if is_new and (name, False) in columns
    )


def _by_factor(scope: Scope, cells: list[int], factor: Decimal) -> list[Column]:
    """Where the header cannot be read, the factor shows which columns belong together."""
    stream, start = scope.stream, cells[0] - _HEADER_REACH
    noun = stream.last("strike|settlement_price|closing_price", start, cells[0])
    if noun and stream.has(noun, "closing_price") and stream.any("figure", noun, cells[0]):
        # A closing price that has its own figure is the share's, and heads no column.
        noun = stream.last("strike|settlement_price", start, cells[0]) or noun
    if noun is not None:
        kind = "strike" if stream.has(noun, "strike") else "price"
    elif _has_a_bare_header(stream, cells[0]) and len(kinds := price_targets(scope.passage)) == 1:
        kind = kinds[0]
    else:
        return []
    widths = range(2, min(_MOST_COLUMNS, len(cells) // 2) + 1)
    # A wrong width may fit some rows by chance, so the best fit wins, and then the narrowest.
    return max((_at_width(stream, cells, factor, kind, width) for width in widths), key=itemgetter(0))[1]


def _has_a_bare_header(stream: Stream, first: int) -> bool:
    """Just `price`, or just `old` and `new`."""
    start = first - 2 * _LONGEST_FILLER
    return stream.any("price", first - _HEADER_REACH, first) or (
        stream.any("old", start, first) and stream.any("new", start, first)
    )


def _at_width(stream: Stream, cells: list[int], factor: Decimal, kind: str, width: int) -> tuple[float, list[Column]]:
    columns: list[Column] = [("", False)] * width
    best = 0.0
    for name in (kind, "lot"):
        for old, new in combinations(range(width), 2):
            is_free = not columns[old][0] and not columns[new][0]
            if (
                is_free
                and (fit := _share_that_fits(stream, name, cells[old::width], cells[new::width], factor)) > _MOST
            ):
                columns[old], columns[new], best = (name, False), (name, True), max(best, fit)
    return (_ALL_BUT_A_SLIP if best >= _ALL_BUT_A_SLIP else best), columns if best else []


def _row(stream: Stream, columns: list[Column], cells: list[int], start: int) -> Iterator[tuple[str, Proposal[Change]]]:
    olds: dict[str, int] = {}
    code, expiry = (stream.last(name, start, cells[0]) for name in ("code", "expiry|date"))
    for (name, is_new), at in zip(columns, cells, strict=False):
        if not is_new:
            olds[name] = at
        elif name in olds and name != "version" and (new := figure_for(stream, at, name)):
            change = Change(
                old=figure_for(stream, olds[name], name),
                new=new,
                code=None if code is None else stream.spelt(code),
                expiry=None if expiry is None else stream.spelt(expiry),
            )
            yield name, Proposal(change, (olds[name], at + 1), "published.change/table")


def figure_for(stream: Stream, index: int, name: str) -> Decimal | None:
    return whole(stream[index]) if name == "lot" else stream[index].number
