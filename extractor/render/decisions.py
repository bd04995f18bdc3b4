"""`parse --explain`: for each field, the rules that fired, and what lost."""

from collections.abc import Iterator, Sequence

from rich.console import Console
from rich.text import Text

from extractor.model.decision import Candidate, Decision
from extractor.render import words
from extractor.render.terminal import hanging, line, print_lines, shorten

_INDENT = " " * 8


def print_decisions(decisions: Sequence[Decision], console: Console, field: str | None = None) -> None:
    """`field` keeps the decisions whose path holds it, as `ratio` or `events.0.terms` do for `events.0.terms.ratio`."""
    chosen = [decision for decision in decisions if not field or f".{field}." in f".{decision.field}."]
    lines: list[Text] = []
    for decision in chosen:
        lines.append(line((decision.field, "bold")))
        for candidate in sorted(decision.candidates, key=lambda candidate: not candidate.won):
            lines += _candidate(candidate, console)
    if not chosen:
        fields = ", ".join(decision.field for decision in decisions)
        lines.append(line(f"No rule fired for {field}. Rules fired for: {fields}" if decisions else "No rule fired."))
    print_lines(console, [*lines, Text()])


def _candidate(candidate: Candidate, console: Console) -> Iterator[Text]:
    evidence = candidate.evidence
    verdict = ("won ", "green") if candidate.won else ("lost", "red")
    why = f"  {candidate.why}" if candidate.why else ""
    yield line("  ", verdict, "  ", (candidate.value, "bold" if candidate.won else ""), (why, "italic"))
    origin = ", ".join(filter(None, [evidence.rule, evidence.language, words.place(evidence)]))
    source = (
        f"“{shorten(evidence.quote, 160)}”" if evidence.quote else evidence.derived and f"derived: {evidence.derived}"
    )
    if origin or source:
        yield hanging(console, Text(_INDENT), ": ".join(filter(None, [origin, source])), "dim")
