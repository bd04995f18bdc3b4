"""`parse --explain`: for each field, the rules that fired, and what lost."""

from collections.abc import Sequence

from rich.console import Console
from rich.text import Text

from extractor.model.decision import Candidate, Decision
from extractor.render import words
from extractor.render.terminal import hanging, line, print_lines, shorten

_INDENT = " " * 8


def print_decisions(decisions: Sequence[Decision], console: Console, field: str | None = None) -> None:
    """`field` keeps the decisions whose path holds it, as `ratio` or `events.0.terms` do for `events.0.terms.ratio`."""
    fired = [decision for decision in decisions if decision.candidates]
    chosen = [decision for decision in fired if not field or f".{field}." in f".{decision.field}."]
    lines: list[Text] = []
    for decision in chosen:
        lines.append(line((decision.field, "bold")))
        alike: dict[tuple[bool, str], list[Candidate]] = {}
        for candidate in sorted(decision.candidates, key=lambda candidate: not candidate.won):
            alike.setdefault((candidate.won, candidate.value), []).append(candidate)
        for (won, value), candidates in alike.items():
            lines.append(
                line("  ", ("won ", "green") if won else ("lost", "red"), "  ", (value, "bold" if won else ""))
            )
            lines += [hanging(console, Text(_INDENT), _grounds(candidate), "dim") for candidate in candidates]
    if not chosen:
        fields = ", ".join(decision.field for decision in fired)
        lines.append(line(f"No rule fired for {field}. Rules fired for: {fields}" if fired else "No rule fired."))
    print_lines(console, lines)


def _grounds(candidate: Candidate) -> str:
    evidence = candidate.evidence
    source = f"“{shorten(evidence.quote, 160)}”" if evidence.quote else evidence.derived
    where = ", ".join(filter(None, [evidence.language, words.place(evidence)]))
    return "  ".join(filter(None, [evidence.rule, source, where, candidate.why and f"({candidate.why})"]))
