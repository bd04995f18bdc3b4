"""A first look at a notice, to take out page furniture and to learn its odd names, before the reading proper."""

from extractor.parsing.odd_names import odd_names
from extractor.parsing.passage import Passage
from extractor.parsing.rulebook import Hit, Rulebook

_SHORTEST_LABEL = 9


def whole_notice(text: str, rulebook: Rulebook) -> Passage:
    first = Passage.of(rulebook.stream(text), rulebook)
    furniture, names = [hit for hit in first.hits("furniture") if _may_go(first, hit)], odd_names(first)
    if not furniture and not names:
        return first
    if not names and not any(_parts_a_sentence(first, hit) for hit in furniture):
        dropped = {index for hit in furniture for index in range(hit.start, hit.end)}
        return Passage.of(first.stream.without(dropped), rulebook)
    # Blanks keep every offset, and let the words on either side meet again.
    letters = list(text)
    for hit in furniture:
        start, end = first.stream[hit.start].start, first.stream[hit.end - 1].end
        letters[start:end] = " " * (end - start)
    return Passage.of(rulebook.stream("".join(letters), names=names), rulebook)


def _may_go(whole: Passage, hit: Hit) -> bool:
    if hit.role != "label":
        return _is_repeat(whole, hit)
    label = whole.stream.spelt(hit.start, hit.end)
    return label.isupper() and len(label) >= _SHORTEST_LABEL and not whole.stream.spelt(hit.start - 1).isupper()


def _is_repeat(whole: Passage, hit: Hit) -> bool:
    """A running header may be the only place that gives the notice's number."""
    stream = whole.stream
    numbers = stream.where("notice_id", hit.start, hit.end)
    return all(stream.text.find(stream.spelt(at)) < stream[at].start for at in numbers)


def _parts_a_sentence(whole: Passage, hit: Hit) -> bool:
    stream = whole.stream
    return hit.end < len(stream) and not stream.has(hit.start - 1, "stop") and not stream.has(hit.end, "stop")
