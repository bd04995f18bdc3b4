"""What a notice says of itself: venue, number, date, languages and the notices that it cites."""

from collections import Counter
from datetime import date

from extractor.model import Evidence, Reference
from extractor.parsing.ledger import Ledger, Proposal
from extractor.parsing.passage import Passage
from extractor.parsing.rulebook import Hit
from extractor.venues import Venue

_LEAST_VENUE_WEIGHT = 3
_FIRST_LINE = 12
_MASTHEAD_UNITS = 90
_LEAST_SHARE_OF_TEXT = 0.15
_LEAST_COMMON_WORDS = 6


def read_venue(whole: Passage, ledger: Ledger) -> Venue | None:
    text = ledger.document.text
    best: tuple[int, Venue, tuple[int, int]] | None = None
    for venue in whole.rulebook.venues.values():
        found = [
            (mark.weight, match.span()) for mark in (*venue.marks, *venue.numbers) if (match := mark.regex.search(text))
        ]
        weight = sum(weight for weight, _ in found)
        if weight >= _LEAST_VENUE_WEIGHT and (best is None or weight > best[0]):
            best = weight, venue, max(found, key=lambda mark: mark[0])[1]
    if best is None:
        return None
    _, venue, (start, end) = best
    ledger.evidence["venue"] = [ledger.document.evidence(start, end, f"venue/{venue.id}")]
    return venue


def read_languages(whole: Passage, ledger: Ledger) -> list[str]:
    """In the order of the text. A subject line or a page's footer in another language does not count."""
    stream, common_words = whole.stream, whole.rulebook.vocabulary.common_words
    units = stream.units[: stream.first("page_end", 0, len(stream))]
    # A single letter may be part of a spaced heading.
    words = (unit for unit in units if len(unit.folded) > 1)
    counts = Counter(unit.language for unit in words if unit.language in common_words.get(unit.folded, ()))
    most = max(counts.values(), default=0)
    least = min(most, max(_LEAST_COMMON_WORDS, most * _LEAST_SHARE_OF_TEXT))
    if counts:
        ledger.evidence["languages"] = [Evidence(derived="the common words of each language")]
    return [language for language, count in counts.items() if count >= least]


def read_issue_date(whole: Passage, ledger: Ledger) -> date | None:
    proposals = [whole.propose(whole.stream[hit.at].day, hit) for hit in whole.hits("notice.issue_date")]
    winner = ledger.decide("issue_date", proposals, severity="warning")
    return winner.value if winner else None


def read_numbers(whole: Passage, ledger: Ledger) -> tuple[str | None, list[Reference]]:
    """The notice's own number, and the others."""
    stream = whole.stream
    numbers = [whole.propose(stream.spelt(*hit.span), hit) for hit in _number_hits(whole)]
    own = next((number for number in numbers if _is_own(whole, number)), None)
    if own:
        ledger.cite("number", [number for number in numbers if number.value == own.value])
    cited: dict[str, list[Proposal[str]]] = {}
    for number in numbers:
        if not own or number.value != own.value:
            cited.setdefault(number.value, []).append(number)
    _compare_citations(cited, ledger)
    dates = {hit.at + 1: stream[hit.end - 1].day for hit in whole.hits("notice.cited_date")}
    references = []
    for index, (text, places) in enumerate(cited.items()):
        ledger.cite(f"references.{index}", places)
        day = next((dates[place.span[1]] for place in places if place.span[1] in dates), None)
        references.append(Reference(number=text, date=day))
    return own.value if own else None, references


def _number_hits(whole: Passage) -> list[Hit]:
    following = {hit.at + 1: hit._replace(span=hit.captures["value"]) for hit in whole.hits("notice.next_number")}
    hits = {hit.at: hit for hit in whole.hits("notice.number")}
    for hit in list(hits.values()):
        end = hit.span[1]
        while end in following:
            hits[following[end].at] = following[end]
            end = following[end].end
    return [hits[at] for at in sorted(hits)]


def _is_own(whole: Passage, number: Proposal[str]) -> bool:
    stream, at = whole.stream, number.span[0]
    name = stream.last("notice_word", at - 4, at) or at
    lead = name - 1 - stream.has(name - 1, "market")
    is_in_prose = name < at and stream.has(lead, "small_word|amended") and not stream.spelt(lead).isupper()
    is_cited = is_in_prose or stream.any("reference|superseded", max(at - 8, stream.sentence_start(at)), at)
    is_dated = stream.has(number.span[1], "on|of") and stream.has(number.span[1] + 1, "date")
    # With a capital, `On` opens the next sentence.
    is_cited |= at > _FIRST_LINE and is_dated and not stream.spelt(number.span[1]).istitle()
    is_running_header = stream.has(number.span[1], "page")
    return is_running_header or (not is_cited and (at < _MASTHEAD_UNITS or stream.any("label", at, at + 12)))


def _compare_citations(cited: dict[str, list[Proposal[str]]], ledger: Ledger) -> None:
    """Where each half cites a number that the other lacks, one of them is a slip. Both are kept."""
    alone: dict[str, Proposal[str]] = {}
    for places in cited.values():
        if len({ledger.language(place) for place in places}) == 1:
            alone.setdefault(ledger.language(places[0]), places[0])
    if len(alone) > 1:
        sides = " and ".join(f"{place.value} in {language}" for language, place in alone.items())
        spans = [place.span for place in alone.values()]
        ledger.find("language_conflict", "references", f"The halves cite different notices: {sides}.", spans, "warning")
