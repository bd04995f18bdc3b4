"""What `verify` found."""

import json
from collections import Counter

from rich.console import Console
from rich.text import Text

from extractor.adjusting.audit import Comparison
from extractor.adjusting.case import Case
from extractor.model.base import plain
from extractor.render import words
from extractor.render.adjustment import aligned
from extractor.render.terminal import line, print_lines


def print_audit(case: Case, comparisons: list[Comparison], console: Console) -> None:
    name = case.notice.source.name or words.notice_name(case.notice)
    lines = [line((words.event_title(case.event), "bold"), "  ", (name, "dim"))]
    if different := [comparison for comparison in comparisons if comparison.different]:
        headings = [line((heading, "cyan")) for heading in ("Figure", "Published", "Computed", "")]
        lines += [line("  ") + row for row in aligned([headings, *map(_difference, different)])]
    unchecked = Counter((it.target, it.remark) for it in comparisons if it.outcome == "unchecked")
    for (target, remark), count in unchecked.items():
        lines.append(line((f"  Not checked: {words.counted(count, target)} ({remark}).", "yellow")))
    print_lines(console, [*lines, _total(comparisons, len(different))])


def _difference(comparison: Comparison) -> list[Text]:
    computed = "none" if comparison.computed is None else plain(comparison.computed)
    published = plain(comparison.published)
    return [line(comparison.label), line((published, "bold red")), line((computed, "bold")), line(comparison.remark)]


def _total(comparisons: list[Comparison], different: int) -> Text:
    checked = Counter(comparison.target for comparison in comparisons if comparison.outcome != "unchecked")
    if not checked:
        return line("  Nothing could be checked." if comparisons else "  The notice publishes no figures to check.")
    listed = ", ".join(words.counted(count, target) for target, count in checked.items())
    verdict = (words.counted(different, "difference"), "bold red") if different else ("no difference", "bold green")
    return line(f"  Checked {listed}: ", verdict, ".")


def audit_json(case: Case, comparisons: list[Comparison]) -> str:
    figures = [
        {
            "field": f"events.{case.index}.{it.field}",
            "figure": it.label,
            "outcome": it.outcome,
            "published": plain(it.published),
            "computed": None if it.computed is None else plain(it.computed),
            "remark": it.remark or None,
        }
        for it in comparisons
    ]
    differences = sum(it.different for it in comparisons)
    return json.dumps(
        {"source": case.notice.source.name, "event": case.index, "differences": differences, "figures": figures}
    )
