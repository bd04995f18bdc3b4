"""A column repeats few values, so each is worked out once."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Result = TypeVar("Result")
MOST_KEPT = 16_384


class Memo(dict[Key, Result]):
    """`memo[key]` is `work(key)`. It starts afresh when full, so memory does not grow with the rows."""

    __slots__ = ("_work",)

    def __init__(self, work: Callable[[Key], Result]) -> None:
        self._work = work

    def __missing__(self, key: Key) -> Result:
        if len(self) >= MOST_KEPT:
            self.clear()
        result = self[key] = self._work(key)
        return result
