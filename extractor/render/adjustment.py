"""An adjustment on the terminal: the series before and after, and the working."""

from collections.abc import Iterable, Sequence
from itertools import islice

from rich.console import Console
from rich.text import Text

from extractor.adjusting import Run
from extractor.adjusting.plan import Line, Plan
from extractor.adjusting.series import Row
from extractor.model.base import plain
from extractor.render import words
from extractor.render.terminal import hanging, line, print_lines

_MOST_ROWS = 200
_NAMING = ("kind", "code", "underlying", "series", "expiry")
_FIGURES = ("strike", "lot", "version", "settlement_price", "position")
_RESULTS = ("deliverable", "final_price", "cash_payment")
_HEADINGS = {"settlement_price": "Price", "cash_payment": "Cash"}
_ACTION_STYLES = {"adjusted": "green", "closed_out": "yellow", "unchanged": "dim"}
_LABEL_WIDTH = 23


def print_adjustment(run: Run, console: Console) -> None:
    """Goes through the whole run before it prints anything."""
    rows = iter(run)
    shown = list(islice(rows, _MOST_ROWS))
    # In a long file, the rows that change matter more than the first ones.
    changed = [row for row in shown if row.action != "unchanged"]
    for row in rows:
        if len(changed) < _MOST_ROWS and row.action != "unchanged":
            changed.append(row)
    total = sum(run.counts.values())
    if total > _MOST_ROWS and changed:
        shown = changed
    lines = [_heading(plan) for plan in run.plans]
    lines += [Text()] if lines else []
    reasons = {reason: number for number, reason in enumerate(dict.fromkeys(row.reason for row in shown), 1)}
    if shown:
        lines += [*aligned(_table(run, shown, reasons)), Text()]
    lines += [hanging(console, line((f"[{number}] ", "dim")), reason) for reason, number in reasons.items()]
    lines += [hanging(console, line(("Note: ", "yellow")), note) for note in run.notes]
    counts = ", ".join(f"{count:,} {words.spaced(action)}" for action, count in run.counts.items() if count)
    lines.append(line((f"{words.counted(total, 'row')}{': ' * bool(counts)}{counts}.", "bold")))
    if len(shown) < total:
        lines.append(line((f"Only {len(shown)} are shown; --format csv gives them all.", "yellow")))
    print_lines(console, lines)


def _heading(plan: Plan) -> Text:
    event = plan.case.event
    facts = [words.notice_name(plan.case.notice), f"ex {words.day(event.ex_date)}" if event.ex_date else ""]
    factor = f"factor {plain(plan.factor)}" if plan.factor else ""
    parts = line((words.event_title(event), "bold")), line(", ".join(filter(None, facts))), line((factor, "bold cyan"))
    return Text("  ").join(filter(None, parts))


def _table(run: Run, rows: list[Row], reasons: dict[str, int]) -> list[list[Text]]:
    olds = [dict(zip(run.table.columns, row.cells, strict=False)) for row in rows]
    columns = {
        name: [
            _change(old.get(name, ""), getattr(row, name, old.get(name, "")))
            for old, row in zip(olds, rows, strict=True)
        ]
        for name in (*_NAMING, *_FIGURES)
    }
    columns |= {name: [line((getattr(row, name), "bold")) for row in rows] for name in _RESULTS}
    columns["action"] = [
        line((words.spaced(row.action), _ACTION_STYLES[row.action]), (f" [{reasons[row.reason]}]", "dim"))
        for row in rows
    ]
    filled = {name: cells for name, cells in columns.items() if any(cells)}
    headings = [line((_HEADINGS.get(name, words.spaced(name).capitalize()), "cyan")) for name in filled]
    return [headings, *map(list, zip(*filled.values(), strict=True))]


def _change(old: str, new: str) -> Text:
    return line(old) if old == new else line(f"{old} → ".lstrip(), (new, "bold"))


def aligned(rows: Sequence[Sequence[Text]]) -> list[Text]:
    """Columns that never wrap or cut a figure, however narrow the terminal."""
    widths = [max(cell.cell_len for cell in column) for column in zip(*rows, strict=True)]
    lines = [
        Text("  ").join(cell + " " * (width - cell.cell_len) for cell, width in zip(row, widths, strict=True))
        for row in rows
    ]
    for text in lines:
        text.rstrip()
    return lines


def print_working(run: Run, console: Console) -> None:
    lines: list[Text] = []
    for plan in run.plans:
        lines += [Text(), line((f"Working for the {plan.case.title}: {plan.reason}", "bold"))]
        lines += _labelled(plan.working, console)
        for working in run.workings:
            if working.plan is plan:
                row = working.row
                name = " ".join(filter(None, [row.product[0], row.code, row.series, row.expiry]))
                lines += [Text(), line((f"  Line {row.line}: {name}", "bold")), *_labelled(working.lines, console)]
    if run.counts["adjusted"] + run.counts["closed_out"] > len(run.workings) > 0:
        lines += [Text(), line((f"The working is shown for the first {len(run.workings)} changes.", "dim"))]
    print_lines(console, lines)


def _labelled(working: Iterable[Line], console: Console) -> list[Text]:
    return [hanging(console, line("  ", (it.label.ljust(_LABEL_WIDTH), "cyan")), it.text) for it in working]
