"""A first look at a notice, to take out page furniture and to learn its odd names, before the reading proper."""

from extractor.parsing.letterhead import has_figures, letterheads
from extractor.parsing.odd_names import odd_names
from extractor.parsing.passage import Passage
from extractor.parsing.rulebook import Hit, Rulebook

_SHORTEST_LABEL = 9
_IN_A_QUANTITY = "number|currency|month|weekday|expiry|date|percent_sign|day_suffix|of|comma"


def whole_notice(text: str, rulebook: Rulebook) -> Passage:
    first = Passage.of(rulebook.stream(text), rulebook)
    furniture = [(hit.start, hit.end) for hit in first.hits("furniture") if _may_go(first, hit)]
    furniture, names = furniture + letterheads(first.stream), odd_names(first)
    if not furniture and not names:
        return first
    dropped = {index for span in furniture for index in range(*span)}
    if not names and not _parts_a_unit(first, dropped):
        return Passage.of(first.stream.without(dropped), rulebook)
    # Blanks keep every offset, and let the words on either side meet again.
    letters = list(text)
    for opening, closing in furniture:
        start, end = first.stream[opening].start, first.stream[closing - 1].end
        letters[start:end] = " " * (end - start)
    return Passage.of(rulebook.stream("".join(letters), names=names), rulebook)


def _may_go(whole: Passage, hit: Hit) -> bool:
    if hit.role != "label":
        return _is_repeat(whole, hit) and not has_figures(whole.stream, (hit.start, hit.end))
    label = whole.stream.spelt(hit.start, hit.end)
    return label.isupper() and len(label) >= _SHORTEST_LABEL and not whole.stream.spelt(hit.start - 1).isupper()


def _is_repeat(whole: Passage, hit: Hit) -> bool:
    """A running header may be the only place that gives the notice's number."""
    stream = whole.stream
    numbers = stream.where("notice_id", hit.start, hit.end)
    return all(stream.text.find(stream.spelt(at)) < stream[at].start for at in numbers)


def _parts_a_unit(whole: Passage, dropped: set[int]) -> bool:
    """Whether the words on either side of some furniture may make one phrase or quantity, and so must be read again."""
    stream = whole.stream
    starts, ends = (sorted(at for at in dropped if at + step not in dropped) for step in (-1, 1))
    for before, after in ((start - 1, end + 1) for start, end in zip(starts, ends, strict=True)):
        if before < 0 or after >= len(stream):
            continue
        is_quantity = stream.has(before, _IN_A_QUANTITY) and stream.has(after, _IN_A_QUANTITY)
        pair = stream[before].folded.rpartition(" ")[2], stream[after].folded.partition(" ")[0]
        if is_quantity or stream.has(before, "dash") or pair in whole.rulebook.vocabulary.neighbours:
            return True
    return False
