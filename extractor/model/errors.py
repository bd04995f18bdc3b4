"""Failures that a user can act on. Each message is one line that names the file and the cause."""


class CircularsError(Exception):
    """Base of every expected failure."""


class UnreadableError(CircularsError):
    """A file gave no text. `code` becomes the finding's code."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message


class RuleFileError(CircularsError):
    """A rule file is malformed, or one of its examples fails."""


class FormulaError(CircularsError):
    """A formula cannot be parsed or evaluated."""
