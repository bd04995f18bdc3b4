"""Gives the chosen name back the parts that were left off because they mean something else."""

from extractor.parsing.lexis.stream import Stream
from extractor.parsing.names import Name, name_at

_LONGEST_COMPOUND = 10


def completed(stream: Stream, name: Name) -> Name:
    """Up to a legal form that follows closely, past a number or brackets: `Norvik (Holdings) plc`, `Quai 9 SE`."""
    start, end = name.span
    form = None if name.has_legal_form else stream.first("legal_form", end, end + 6)
    if not form or (not stream.has(end, "open") and any("\n" in stream.gap_before(at) for at in range(end, form + 1))):
        return name
    is_plain = all(stream.has(at, "name_word|jargon|number|open|close") for at in range(end, form))
    is_closed = stream.any("open", end, form) == stream.any("close", end, form)
    return (is_plain and is_closed and name_at(stream, start, form + 1)) or name


def unbroken(stream: Stream, name: Name, endings: set[str]) -> Name:
    """No name starts or ends in the middle of a word, and none is just `Group plc`."""
    start, end = name.span
    if start and endings.issuperset(name.words) and not stream.has(start - 1, "small_word|label|stop"):
        start -= 1
    while name.span[0] - start < _LONGEST_COMPOUND and _is_glued(stream, start) and not _is_elided(stream, start - 1):
        start -= 1
    while not name.has_legal_form and _is_glued(stream, end) and not stream.has(end, "name_end|contract|any_share"):
        end += 1
    end += end > name.span[1] and stream.has(end, "legal_form")
    return name_at(stream, start, end) or name


def widened(stream: Stream, name: Name) -> Name:
    """With a capitalised word that stands before every mention, though it means something else: `De`, `La`, `New`."""
    start, end = name.span
    if start > 2 and stream[start - 1].folded in stream.particles and stream.has(start - 2, "company"):
        # `la Société des Ciments`
        is_part = stream.spelt(start - 2)[0].isupper() and not stream.has(start - 3, "stop")
        return (is_part and name_at(stream, start - 2, end)) or name
    core = [stream[start].folded, *([stream[start + 1].folded] if len(name.words) > 1 else [])]
    if not start or stream.has(start - 1, "name_end|company") or not stream.spelt(start - 1)[0].isupper():
        return name
    lead = stream[start - 1].folded
    mentions = [at for at in range(1, len(stream)) if [it.folded for it in stream.units[at : at + len(core)]] == core]
    led = [at for at in mentions if stream[at - 1].folded == lead and stream.spelt(at - 1).istitle()]
    is_mid_sentence = any(stream.spelt(at - 2).islower() and "\n" not in stream.gap_before(at - 1) for at in led)
    is_always = len(mentions) > 1 and all(
        stream[at - 1].folded == lead and stream.spelt(at - 1)[0].isupper() for at in mentions
    )
    is_part = is_mid_sentence + is_always + (lead in stream.particles) > 1
    return (is_part and name_at(stream, start - 1, end)) or name


def _is_glued(stream: Stream, index: int) -> bool:
    is_sign = stream.any("open|close|stop|colon|comma|slash|dash|other_sign|times", index - 1, index + 1)
    return stream.gap_before(index) in ("", "-", "'", "’") and not is_sign


def _is_elided(stream: Stream, index: int) -> bool:
    """The `d'` of `d'Norvik` is no part of the name, but the `L'` of `L'Atelier` is."""
    return stream.gap_before(index + 1) in ("'", "’") and stream.spelt(index) != "L"
