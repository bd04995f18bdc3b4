"""Finds where a company's name starts and ends."""

from dataclasses import dataclass

from extractor.parsing.lexis.stream import Stream

_MOST_UNITS = 10


@dataclass(frozen=True)
class Name:
    text: str
    words: tuple[str, ...]
    span: tuple[int, int]
    has_legal_form: bool

    def __str__(self) -> str:
        return self.text

    def resembles(self, other: "Name") -> bool:
        """Whether one is the other cut short, or its initials."""
        short, long = sorted((self.words, other.words), key=len)
        initials = "".join(word[0] for word in long)
        return f" {' '.join(short)} " in f" {' '.join(long)} " or short == (initials,)

    def covers(self, other: "Name") -> bool:
        """Whether the other adds nothing to this name, as `Norvik` adds nothing to `Norvik Holding`."""
        is_suffix = other.words[-len(self.words) :] == self.words
        return is_suffix or (self.resembles(other) and len(other.words) <= len(self.words))


def name_from(stream: Stream, start: int) -> Name | None:
    if not (_is_name_word(stream, start) or _opens_in_lower_case(stream, start)):
        return None
    end = start + 1
    while end - start < _MOST_UNITS and (step := _step(stream, end, 1)):
        if stream.has(end - 1, "legal_form") and end - start > 1 and not stream.has(end + step - 1, "legal_form"):
            break
        end += step
    if not stream.has(end - 1, "legal_form"):
        if end - start > 1 and stream.has(end, "colon") and not stream.any("event_word|isin", end, end + 3):
            end -= 1
        end = _repeated_end(stream, start, end)
    return name_at(stream, start, end)


def name_until(stream: Stream, last: int) -> Name | None:
    if stream.has(last, "close") and (opening := stream.last("open", last - _MOST_UNITS, last)):
        last = opening - 1
    if not _is_name_word(stream, last):
        return None
    start = _before_the_form(stream, last)
    while last - start < _MOST_UNITS and (step := _step(stream, start - 1, -1)):
        is_other_name = stream.has(start - step, "legal_form") and not stream.has(start, "legal_form")
        if is_other_name or (step > 1 and stream.has(start - 1, "dash|and|ampersand") and start == last + 1):
            break
        start -= step
    if _opens_in_lower_case(stream, start - 1) and stream.has(start - 2, "company|colon|date"):
        start -= 1
    # A heading may run on into the name; the notice's other mentions show where it starts.
    core = last - stream.has(last, "legal_form")
    opens_name = (
        cut for cut in range(start, core + 1) if _is_repeated(stream, cut, core + 1) or _is_short_name(stream, cut)
    )
    if start and not stream.has(start - 1, "stop|company|date"):
        start = next(opens_name, start)
    # In `Options NV1 Norvik SA` the code is the product's.
    start += (
        start < core
        and stream.has(start, "code")
        and stream.has(start - 1, "kind|any_share")
        and not stream[start].folded.isalpha()
    )
    while start < last and stream.has(start, "small_word") and not stream.has(start, "of"):
        start += 1
    return name_at(stream, start, last + 1)


def first_name(stream: Stream, start: int, end: int) -> Name | None:
    return next(filter(None, (name_from(stream, index) for index in stream.where("name_word", start, end))), None)


def name_at(stream: Stream, start: int, end: int) -> Name | None:
    while end > start and not _is_name_word(stream, end - 1):
        end -= 1
    words = [index for index in range(start, end) if stream[index].folded[0].isalnum()]
    kept = [index for index in words if index == start or not stream.has(index, "legal_form")]
    if not kept or all(stream.has(index, "small_word|legal_form") for index in kept):
        return None
    text = stream.spelt(start, end)
    return Name(
        text,
        tuple(word for index in kept for word in stream[index].folded.split()),
        (start, end),
        len(kept) < len(words),
    )


def _before_the_form(stream: Stream, last: int) -> int:
    """Steps back from a legal form over what only a name can hold there: brackets, a number, the end of a compound."""
    if not stream.has(last, "legal_form"):
        return last
    odd = stream.last("open", last - 4, last) if stream.has(last - 1, "close") else last - 1
    if not odd or not _is_name_word(stream, odd - 1) or stream.has(odd - 1, "small_word|legal_form"):
        return last
    is_count = stream.has(odd, "number") and len(stream[odd].folded) < 3 and "\n" not in stream.gap_before(odd)
    return odd - 1 if stream.has(odd, "open") or is_count or stream.gap_before(odd) == "-" else last


def _is_name_word(stream: Stream, index: int) -> bool:
    if not 0 <= index < len(stream) or stream.has(index, "name_end|date|money|isin|expiry|notice_id|address|stop"):
        return False
    return stream.text[stream[index].start].isupper() or stream.has(index, "legal_form|name_word")


def _opens_in_lower_case(stream: Stream, index: int) -> bool:
    return (
        stream.has(index, "word")
        and stream.any("legal_form", index + 1, index + 3)
        and _is_name_word(stream, index + 1)
    )


def _step(stream: Stream, index: int, direction: int) -> int:
    """How many units the name grows by here: one for a word, more across `of` or `de la`, none at its end."""
    if _is_name_word(stream, index) and not stream.has(index, "small_word"):
        return 1
    for joints in (1, 2):
        joint, beyond = index + (joints - 1) * direction, index + joints * direction
        if not _is_joint(stream, joint) or (
            joints == 1 and direction > 0 and stream.has(joint, "the") and not stream.has(joint, "of")
        ):
            break
        if _is_name_word(stream, beyond) and not stream.has(beyond, "small_word"):
            return joints + 1
    return int(direction < 0 and _is_name_word(stream, index) and stream.has(index, "of"))


def _is_joint(stream: Stream, index: int) -> bool:
    if stream.has(index, "comma"):
        return stream.has(index + 1, "legal_form")
    if stream.has(index, "and|word") and stream.has(index - 1, "dash") and not stream.gap_before(index - 1):
        # `Mess- und Regeltechnik`
        return True
    if stream.has(index, "plus_sign"):
        return stream.any("legal_form", index, index + 5) and not stream.any(
            "figure|operator|equals|any_share", index - 5, index
        )
    if stream.has(index, "dash"):
        return stream.any("legal_form", index, index + 7)
    if stream.has(index, "and") and 0 < index < len(stream) - 1:
        # Two companies are also named apart; the halves of one name never are.
        first, joint, second = (unit.folded for unit in stream.units[index - 1 : index + 2])
        together = stream.folded.count(f" {first} {joint} {second} ")
        return together == stream.folded.count(f" {second} ") and (
            together > 1 or stream.any("legal_form", index, index + 5)
        )
    return stream.has(index, "ampersand") or (0 <= index < len(stream) and stream[index].folded in stream.particles)


def _repeated_end(stream: Stream, start: int, end: int) -> int:
    """A name with no legal form may run on into the next heading; the notice's other mentions show where it ends."""
    if _is_repeated(stream, start, end):
        return end
    is_closed = end >= len(stream) or stream.has(end, "name_end|stop|open|close|comma|colon|dash")
    cuts = [cut for cut in range(end - 1, start, -1) if not is_closed or "\n" in stream.gap_before(cut)]
    return next((cut for cut in cuts if _is_repeated(stream, start, cut)), end)


def _is_short_name(stream: Stream, index: int) -> bool:
    """A word of no known meaning that the notice also uses on its own, as `Norvik` for `Norvik Holding AG`."""
    return stream.has(index, "name_word") and _is_repeated(stream, index, index + 1)


def _is_repeated(stream: Stream, start: int, end: int) -> bool:
    phrase = f" {' '.join(unit.folded for unit in stream.units[start:end])} "
    return stream.folded.find(phrase, stream.folded.find(phrase) + 1) >= 0
