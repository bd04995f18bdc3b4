"""What a figure or a phrase is about: the factor, the strikes, the prices or the lot."""

from extractor.model import FormulaTarget
from extractor.parsing.lexis.stream import Stream
from extractor.parsing.passage import Passage

_TARGETS: dict[str, FormulaTarget] = {
    "strike": "strike",
    "settlement_price": "price",
    "lot": "lot",
    "factor": "factor",
    "factor_letter": "factor",
    "ratio": "factor",
    "final_price": "final_price",
}
_PARTS = "colon|unchanged|not|equals|operator|figure"
_SUBJECTS = "|".join(_TARGETS)


def target_at(stream: Stream, index: int) -> FormulaTarget:
    return next(target for concept, target in _TARGETS.items() if concept in stream[index].concepts)


def subjects_before(stream: Stream, index: int, start: int) -> list[FormulaTarget]:
    """The nearest subject, and those joined to it by `and`. The factor that something is multiplied by is none."""
    places = [at for at in stream.where(_SUBJECTS, start, index) if not _is_instrument(stream, at)]
    if (
        places
        and stream.has(places[-1], "factor|ratio")
        and any(stream.has(at + 1, "factor") for at in stream.where("times|times_letter", places[-1], index))
    ):
        # A later formula applies the factor, so the factor is no longer the subject.
        return []
    found = places[-1:]
    for at in reversed(places[:-1]):
        are_prices = {target_at(stream, at), target_at(stream, found[-1])} == {"strike", "price"}
        is_joined = stream.any("and|or|slash", at, found[-1]) or (are_prices and not stream.any(_PARTS, at, found[-1]))
        if found[-1] - at > 6 or not is_joined or stream.any("is|round|stop", at, found[-1]):
            break
        found.append(at)
    return [target_at(stream, at) for at in found]


def price_targets(passage: Passage) -> list[FormulaTarget]:
    """A bare `price` is the strike of the options that the notice is about, and the settlement price of its futures."""
    kinds: dict[FormulaTarget, str] = {"strike": "option", "price": "future|dividend_future"}
    return [target for target, kind in kinds.items() if passage.any(kind)]


def _is_instrument(stream: Stream, at: int) -> bool:
    if not stream.has(at, "factor|ratio"):
        return False
    if stream.has(at - 1, "times|times_letter"):
        return True
    start = stream.sentence_start(at)
    is_applied = stream.any("multiply|divide|times|times_letter|slash", max(at - 8, start), at + 2)
    is_described = stream.has(at + 1, "open|colon|is") and not stream.has(at - 1, "slash")
    return is_applied and stream.any("target", start, at) and not is_described
