"""Which company a passage is about, by a vote among the names that rules point at."""

from extractor.parsing.ledger import Proposal
from extractor.parsing.names import Name, name_from, name_until
from extractor.parsing.passage import Passage

LABELLED = 7
# For a name that is the bidder's, or the one that the company is about to take.
_PENALTY = 8


def named(passage: Passage, field: str) -> list[Proposal[Name]]:
    proposals = []
    for hit in passage.hits(field):
        find = name_from if "after" in hit.captures else name_until
        if name := find(passage.stream, hit.at):
            proposals.append(Proposal(name, name.span, hit.rule.id, hit.rule.weight))
    return proposals


def choose_company(passage: Passage) -> tuple[Proposal[Name], list[Proposal[Name]]] | None:
    """The winner, and all that stood."""
    proposals = named(passage, "name.company")
    if not proposals:
        return None
    labelled = [proposal for proposal in proposals if proposal.weight >= LABELLED]
    if labelled:
        return max(labelled, key=lambda proposal: (proposal.weight, proposal.value.has_legal_form)), proposals
    others = [proposal.value for proposal in (*named(passage, "name.bidder"), *named(passage, "name.new"))]
    distinct = list({(proposal.value.words, proposal.rule): proposal for proposal in reversed(proposals)}.values())[
        ::-1
    ]

    def votes(candidate: Proposal[Name]) -> tuple[int, int]:
        name = candidate.value
        alike = {proposal.rule: proposal.weight for proposal in distinct if proposal.value.resembles(name)}
        exact = sum(proposal.weight for proposal in distinct if proposal.value.words == name.words)
        standing = 2 * name.has_legal_form + min(passage.stream.folded.count(f" {' '.join(name.words)} "), 3)
        return standing + sum(alike.values()) - _PENALTY * any(other.covers(name) for other in others), exact

    leader = max(distinct, key=votes)
    return _fullest(leader, proposals), proposals


def _fullest(leader: Proposal[Name], proposals: list[Proposal[Name]]) -> Proposal[Name]:
    """Titles shorten a name, or print it in capitals."""
    words = leader.value.words
    same = [proposal for proposal in proposals if proposal.value.words == words]
    longer = [proposal for proposal in proposals if proposal.value.words[: len(words)] == words]
    formal = [proposal for proposal in (*same, *longer) if proposal.value.has_legal_form]
    return next(iter(formal), None) or min(same, key=lambda proposal: proposal.value.text.isupper())
