"""Which company a passage is about, by a vote among the names that rules point at."""

from collections import Counter
from dataclasses import replace

from extractor.parsing.ledger import Proposal
from extractor.parsing.names import Name, name_from, name_until
from extractor.parsing.passage import Passage
from extractor.parsing.scope import Scope
from extractor.parsing.whole_names import completed, unbroken, widened

Names = list[Proposal[Name]]
LABELLED = 7
# For a name that is the bidder's, or the one that the company is about to take.
_PENALTY = 8
_CLEAR_LEAD = 2
_MOST_CANDIDATES = 40


def named(passage: Passage, field: str) -> Names:
    proposals = []
    for hit in passage.hits(field):
        find = name_from if "after" in hit.captures else name_until
        if name := find(passage.stream, hit.at):
            proposals.append(Proposal(name, name.span, hit.rule.id, hit.rule.weight))
    return proposals


def read_company(scope: Scope) -> Name | None:
    proposals = named(scope.passage, "name.company")
    if not proposals:
        return None
    labelled = [proposal for proposal in proposals if proposal.weight >= LABELLED]
    winner = max(labelled, key=lambda it: (it.weight, it.value.has_legal_form), default=None) or _vote(scope, proposals)
    if winner.value.text.isupper():
        winner = next(
            (it for it in proposals if it.value.words == winner.value.words and not it.value.text.isupper()), winner
        )
    name = _whole_name(scope, winner.value, proposals)
    winner = replace(winner, value=name, span=name.span)
    scope.ledger.settle(scope.path("company"), winner, proposals, winner.value.resembles)
    return winner.value


def _whole_name(scope: Scope, name: Name, proposals: Names) -> Name:
    mentions = [name, *(it.value for it in proposals if it.value.words == name.words)]
    # The Nordic way: `AB Norvik`.
    led = (
        it.value for it in proposals if it.value.words[1:] == name.words and scope.stream.has(it.span[0], "legal_form")
    )
    if not name.has_legal_form and (with_form := next(led, None)):
        return with_form
    fuller = (completed(scope.stream, mention) for mention in mentions if not name.has_legal_form)
    name = next((it for it in fuller if it.has_legal_form and len(it.words) > len(name.words)), name)
    return widened(scope.stream, unbroken(scope.stream, name, scope.passage.rulebook.vocabulary.name_endings))


def _vote(scope: Scope, proposals: Names) -> Proposal[Name]:
    others = [it.value for field in ("name.bidder", "name.new") for it in named(scope.passage, field)]
    distinct = list({(it.value.words, it.rule): it for it in proposals}.values())[:_MOST_CANDIDATES]

    def votes(candidate: Proposal[Name]) -> tuple[int, int]:
        name = candidate.value
        alike = {it.rule: it.weight for it in distinct if it.value.resembles(name)}
        exact = sum(it.weight for it in distinct if it.value.words == name.words)
        standing = 2 * name.has_legal_form + min(scope.stream.folded.count(f" {' '.join(name.words)} "), 3)
        # `Options on shares NVK` gives a product's code, and no name.
        standing -= _PENALTY * (
            len(name.words) == 1 and not name.has_legal_form and scope.stream.has(name.span[0], "code")
        )
        return standing + sum(alike.values()) - _PENALTY * any(other.covers(name) for other in others), exact

    leader, *rest = sorted(distinct, key=votes, reverse=True)
    rival = next((it for it in rest if it.value.has_legal_form and not it.value.resembles(leader.value)), None)
    if rival and votes(leader)[0] - votes(rival)[0] < _CLEAR_LEAD:
        message = f"The contracts may be those on {leader.value} or on {rival.value}."
        scope.find("conflict", "company", message, [leader.span, rival.span])
    return _fullest(leader, proposals)


def _fullest(leader: Proposal[Name], proposals: Names) -> Proposal[Name]:
    """Titles shorten a name, or print it in capitals."""
    words = leader.value.words
    # A line break or a footer may have cut the start off some mention.
    endings = {it.span: it.value.words for it in proposals if it.value.has_legal_form}.values()
    counts = Counter(other for other in endings if other[-len(words) :] == words)
    words = max((other for other, count in counts.items() if count >= max(counts[words], 2)), key=len, default=words)
    same = [proposal for proposal in proposals if proposal.value.words == words]
    longer = [proposal for proposal in proposals if proposal.value.words[: len(words)] == words]
    formal = [proposal for proposal in (*same, *longer) if proposal.value.has_legal_form]
    return next(iter(formal), None) or min(same, key=lambda proposal: proposal.value.text.isupper())
