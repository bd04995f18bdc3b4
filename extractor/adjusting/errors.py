"""Why contracts could not be adjusted."""

from collections.abc import Mapping

from extractor.model import CircularsError


class AdjustmentError(CircularsError):
    """The notice and the inputs give no result."""


class MissingInputError(AdjustmentError):
    """Market inputs are missing. `wanted` says what each one is."""

    def __init__(self, subject: str, wanted: Mapping[str, str]) -> None:
        asked = " and ".join(f"{flag(name)} ({meaning})" for name, meaning in wanted.items())
        super().__init__(f"{subject}: give {asked}")
        self.names = list(wanted)


class UnderReviewError(AdjustmentError):
    """A person must look at the notice first."""


class SeriesError(CircularsError):
    """The series file cannot be used. The message has a line for each fault."""


class CellError(ValueError):
    """One value of one row is at fault. Whoever knows the row adds its line."""

    def __init__(self, column: str, message: str) -> None:
        super().__init__(message)
        self.column = column


def flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"
