"""Finds product codes, and tells them from the other words in capitals."""

import re
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from extractor.model import ContractKind
from extractor.parsing.fields.lots import kind_at
from extractor.parsing.scope import Scope

AFTER_ITS_KIND = "code/after-its-kind"
_SHAPE = re.compile(r"(?=.*[A-Z])(?![A-Z]{6})[A-Z0-9]{2,6}")
_NEVER = "jargon|market|legal_form|isin_word|tba|lepo|final_price|expiry|figure"
_ENDS_A_LIST = "stop|label|target|figure|isin|isin_word|date|event_word|is"
_REACH = 22


class Code(NamedTuple):
    at: int
    kind: ContractKind | None
    rule: str


def find_codes(scope: Scope) -> Iterator[Code]:
    stream, done = scope.stream, 0
    for at in scope.passage.where("kind|contracts_label|contract"):
        kinds, start = _kinds_and_list(scope, at) if at >= done else ([], None)
        if start is not None and (places := _code_list(scope, start)):
            done = places[-1]
            if len(places) == 1 and not stream.any("and|comma|slash|or", at, start):
                # The rows before it have no product.
                kinds = kinds[-1:]
            for place, kind in zip(places, _spread(kinds, len(places)), strict=True):
                # A wrapped label puts the code inside `futures on ... dividends`.
                is_wrapped = (
                    kind == "future" and stream.any("on", place - 2, place) and stream.has(place + 1, "dividend")
                )
                yield Code(place, "dividend_future" if is_wrapped else kind, AFTER_ITS_KIND)
    for hit in scope.passage.hits("code.column"):
        # All the labels come first, and then all the values.
        kinds = [kind_at(scope, at) for at in stream.where("kind", hit.start, hit.at)]
        places = list(takewhile(lambda at: is_code(scope, at), range(hit.at, hit.at + len(kinds))))
        yield from (Code(at, kind, hit.rule.id) for at, kind in zip(places, _spread(kinds, len(places)), strict=True))
    for hit in scope.passage.hits("code.cue"):
        if stream.spelt(hit.at - 1).isupper():
            # In a label that is all capitals, the next word is no code.
            continue
        heading = stream.last("kind", hit.start - 3, hit.at)
        kind = None if heading is None else kind_at(scope, heading)
        yield from (Code(place, kind, hit.rule.id) for place in _code_list(scope, hit.at))
    for hit in scope.passage.hits("code.row"):
        at = hit.captures["value"][0]
        if is_code(scope, at) and not _opens_company_name(scope, at):
            yield Code(at, kind_at(scope, hit.captures["kind"][0]) if "kind" in hit.captures else None, hit.rule.id)


def is_code(scope: Scope, index: int) -> bool:
    stream = scope.stream
    is_after_kind = stream.has(index - 1, "kind") and not stream.spelt(index - 1).isupper()
    is_barred = stream.has(index, _NEVER) and not (is_after_kind and stream.has(index, "legal_form"))
    if not 0 <= index < len(stream) or is_barred or not _SHAPE.fullmatch(stream.spelt(index)):
        return False
    is_common = stream[index].folded in scope.passage.rulebook.vocabulary.common_words
    is_in_title = is_common and stream.spelt(max(index - 1, 0)).isupper() and not stream.has(index - 1, "code")
    return not is_in_title and (not stream[index].currency or stream.has(index - 1, "kind"))


def _stands_out(scope: Scope, index: int) -> bool:
    """A code may spell a word that we know. It is still a code after a kind that is not in capitals."""
    stream = scope.stream
    is_after_kind = stream.has(index - 1, "kind") and not stream.spelt(index - 1).isupper()
    return stream.has(index, "code") or (is_after_kind and not stream.has(index, "label"))


def _opens_company_name(scope: Scope, index: int) -> bool:
    words = scope.company.words if scope.company else ()
    following = tuple(unit.folded for unit in scope.stream.units[index : index + 2])
    is_part = following[0] in (*words, "".join(word[0] for word in words))
    if following[0] not in words and scope.stream.has(index + 1, "kind"):
        # A code may well be the company's initials, and here the next product follows.
        return False
    return is_part and (following == words[:2] or scope.stream.has(index - 1, "small_word|name_word|any_share"))


def _code_list(scope: Scope, start: int) -> list[int]:
    """Codes joined by commas, slashes or `and`. Words in capitals that run on are a title or a name."""
    stream, codes, at = scope.stream, [], start
    while is_code(scope, at) and (_stands_out(scope, at) or stream.has(at - 1, "open|slash|comma|colon")):
        codes.append(at)
        at += 1 + (at + 1 < len(stream) and stream[at + 1].folded == stream[at].folded)
        if stream.has(at, "open") and (closing := stream.first("close", at, at + 8)):
            at = closing + 1
        if not stream.has(at, "comma|slash|and|ampersand"):
            break
        at += 1 + stream.has(at + 1, "and")
    is_alone = len(codes) == 1 and not stream.has(start - 1, "open")
    runs_on = stream.has(at, "legal_form|any_share|code") and not stream.has(at, "bonus_share")
    is_name = is_alone and (runs_on or _opens_company_name(scope, start))
    return [] if is_name else codes


def _kinds_and_list(scope: Scope, at: int) -> tuple[list[ContractKind], int | None]:
    """The kinds named from here on, and where their codes start: right after, or in brackets after the company."""
    stream = scope.stream
    kinds: list[ContractKind] = []
    is_near = True
    for index in range(at, min(at + _REACH, len(stream))):
        is_announced = bool(kinds) or stream.has(at, "contracts_label")
        follows = is_announced and (stream.has(index - 1, "colon|dash") or (is_near and _stands_out(scope, index)))
        if _follows_its_code(scope, index):
            break
        if stream.has(index, "kind"):
            if kinds and not stream.any("and|comma|slash|or", index - 5, index) and not stream.has(index - 1, "kind"):
                break
            kinds.append(kind_at(scope, index))
            is_near = True
        elif (
            (follows or stream.has(index - 1, "open|product_code"))
            and is_code(scope, index)
            and not _starts_the_name(scope, index)
        ):
            return kinds, index
        elif index > at and stream.has(index, _ENDS_A_LIST):
            break
        elif stream.has(index, "name_word|of") and not stream.any("open", max(at, index - 5), index):
            is_near = False
    return kinds, None


def _starts_the_name(scope: Scope, index: int) -> bool:
    words = scope.company.words[:2] if scope.company else ()
    return len(words) > 1 and tuple(unit.folded for unit in scope.stream.units[index : index + 2]) == words


def _follows_its_code(scope: Scope, index: int) -> bool:
    """`NVK (options)`."""
    return scope.stream.has(index, "kind") and scope.stream.has(index - 1, "open") and is_code(scope, index - 2)


def _spread(kinds: list[ContractKind], count: int) -> list[ContractKind | None]:
    """`Options and futures (A/B)` pairs them in order."""
    kinds = list(dict.fromkeys(kinds))
    return list(kinds) if len(kinds) == count else [kinds[0] if len(kinds) == 1 else None] * count
