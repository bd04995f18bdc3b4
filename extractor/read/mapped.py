"""Text that remembers, through every rewrite, where each character came from."""

import re
from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass

# Replace text[start:end] by the string.
Edit = tuple[int, int, str]


class _Rewrite:
    """The edits of one pass, as their spans after and before it."""

    def __init__(self) -> None:
        self.new_starts, self.new_ends, self.old_starts, self.old_ends = (array("l", [0]) for _ in range(4))

    def add(self, new_start: int, new_end: int, old_start: int, old_end: int) -> None:
        self.new_starts.append(new_start)
        self.new_ends.append(new_end)
        self.old_starts.append(old_start)
        self.old_ends.append(old_end)

    def origin(self, position: int) -> tuple[int, int]:
        """The span that gave the character at `position`."""
        index = bisect_right(self.new_starts, position) - 1
        if position < self.new_ends[index]:
            return self.old_starts[index], self.old_ends[index]
        start = self.old_ends[index] + position - self.new_ends[index]
        return start, start + 1


@dataclass(frozen=True)
class MappedText:
    text: str
    rewrites: tuple[_Rewrite, ...] = ()

    def edit(self, edits: Iterable[Edit]) -> "MappedText":
        """Applies edits given in order. One that overlaps an earlier one is skipped."""
        rewrite, pieces = _Rewrite(), []
        done = length = 0
        for start, end, replacement in edits:
            if start < done or replacement == self.text[start:end]:
                continue
            pieces += [self.text[done:start], replacement]
            length += start - done
            rewrite.add(length, length + len(replacement), start, end)
            length += len(replacement)
            done = end
        if not pieces:
            return self
        return MappedText("".join(pieces) + self.text[done:], (*self.rewrites, rewrite))

    def replace(self, pattern: re.Pattern[str], by: str | Callable[[re.Match[str]], str]) -> "MappedText":
        matches = pattern.finditer(self.text)
        return self.edit((*match.span(), by if isinstance(by, str) else by(match)) for match in matches)

    def unwrap(self, pattern: re.Pattern[str], before: str = "", after: str = "") -> "MappedText":
        """Keeps the last group of each match in place, and replaces the marks on either side of it."""

        def sides(match: re.Match[str]) -> tuple[Edit, Edit]:
            start, end = match.span(match.lastindex or 0)
            return (match.start(), start, before), (end, match.end(), after)

        return self.edit(edit for match in pattern.finditer(self.text) for edit in sides(match))

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """The span of the first text that gave text[start:end]."""
        for rewrite in reversed(self.rewrites):
            first = rewrite.origin(start)[0]
            start, end = first, rewrite.origin(end - 1)[1] if end > start else first
        return start, end
