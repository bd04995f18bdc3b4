"""A column repeats few values, so each is worked out once."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Result = TypeVar("Result")


class Memo(dict[Key, Result]):
    """`memo[key]` is `work(key)`. It starts afresh when full, so memory does not grow with the rows."""

    __slots__ = ("_size", "_work")

    def __init__(self, work: Callable[[Key], Result], size: int = 4096) -> None:
        self._work, self._size = work, size

    def __missing__(self, key: Key) -> Result:
        if len(self) >= self._size:
            self.clear()
        result = self[key] = self._work(key)
        return result
