"""Cuts a notice that speaks of several companies into one passage for each."""

from itertools import pairwise

from extractor.parsing.company import LABELLED, named
from extractor.parsing.ledger import FIRM, Proposal
from extractor.parsing.names import Name
from extractor.parsing.passage import Passage, Span

_LONGEST_LEAD = 70
_MOST_SECTIONS = 200


def sections(whole: Passage) -> list[Passage]:
    proposals = named(whole, "name.company")
    labelled = [proposal for proposal in proposals if proposal.weight >= LABELLED]
    titled = [it for it in proposals if it.rule.endswith("title") or _is_a_numbered_heading(whole, it)]
    for anchors in (labelled, titled):
        companies = _by_company(whole, anchors[:_MOST_SECTIONS])
        parts = [part for spans in companies if _states_an_event(part := whole.part(*spans))]
        if len(parts) > 1:
            return parts
    return _by_measure(whole, proposals) or [whole]


def _is_a_numbered_heading(whole: Passage, company: Proposal[Name]) -> bool:
    """`2. Tarn AG`, and then a new sentence."""
    stream, (start, end) = whole.stream, company.span
    if not company.rule.endswith("legal-form") or start < 2 or end >= len(stream):
        return False
    is_numbered = stream.has(start - 2, "stop") and stream[start - 2].folded.isdigit()
    return is_numbered and (stream.has(end, "stop") or stream.spelt(end)[0].isupper())


def _by_measure(whole: Passage, companies: list[Proposal[Name]]) -> list[Passage]:
    """One company's measures, each under its own heading and with a day of its own."""
    stream = whole.stream
    headings = (hit.at for hit in whole.hits("section.measure") if hit.end < len(stream))
    starts = [at for at in headings if not stream.spelt(at + 1).islower()][:_MOST_SECTIONS]
    parts = [whole.part(span) for span in pairwise([*starts, len(stream)])]
    days = [{stream[hit.at].day for hit in part.hits("date.ex") if hit.rule.weight > FIRM} for part in parts]
    kinds = {stream[start].concepts for start in starts}
    if (
        len(parts) < 2
        or len(kinds) < len(parts)
        or any(len(it) != 1 for it in days)
        or len(set().union(*days)) < len(parts)
    ):
        return []
    # Of the summary, each needs only the company's name and what kind of product each code is.
    shared = [it.span for it in companies if it.span[1] < starts[0]][:1]
    shared += [(at, at + 1) for at in stream.where("kind", 0, starts[0]) if stream.any("code", at, at + 3)]
    return [whole.part(*shared, *part.spans) for part in parts]


def _by_company(whole: Passage, anchors: list[Proposal[Name]]) -> list[list[Span]]:
    """A company's two language halves make one passage."""
    companies: dict[Name, list[Span]] = {}
    starts = [
        0,
        *(_start(whole, before.span[1], anchor.span[0]) for before, anchor in pairwise(anchors)),
    ]
    for anchor, start, end in zip(anchors, starts, [*starts[1:], len(whole.stream)], strict=False):
        known = next((name for name in companies if name.resembles(anchor.value)), anchor.value)
        companies.setdefault(known, []).append((start, end))
    return _with_summaries_sorted(whole, companies)


def _with_summaries_sorted(whole: Passage, companies: dict[Name, list[Span]]) -> list[list[Span]]:
    """A summary speaks of all the companies in turn. A sentence that names just one belongs to that one."""
    stream, owners = whole.stream, {name.words[0]: name for name in companies}
    if len(owners) < max(len(companies), 2):
        return list(companies.values())
    sorted_spans: dict[Name, list[Span]] = {name: [] for name in companies}
    for company, spans in companies.items():
        for start, end in spans:
            for first, last in pairwise([start, *(at + 1 for at in stream.where("stop|heading", start, end - 1)), end]):
                names = {owners[it.folded] for it in stream.units[first:last] if it.folded in owners}
                is_summary = len(names) == 1 and stream.any("code", first, last) and stream.any("kind", first, last)
                sorted_spans[names.pop() if is_summary else company].append((first, last))
    return [sorted(spans) for spans in sorted_spans.values()]


def _start(whole: Passage, earliest: int, anchor: int) -> int:
    """A masthead and a list of contracts may come before the company that they belong to."""
    stream = whole.stream
    floor = max(earliest, anchor - _LONGEST_LEAD, stream.sentence_start(anchor - 1))
    leads = [hit.at for hit in whole.hits("section.start") if floor <= hit.at < anchor]
    return leads[0] if leads else anchor - stream.has(anchor - 1, "company_label")


def _states_an_event(passage: Passage) -> bool:
    return passage.any("event_word|action_label") and passage.any("date|money|number|tba|method_label")
