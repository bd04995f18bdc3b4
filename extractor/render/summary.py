"""The default output of `parse`: what the notice says, and where."""

from collections.abc import Iterator
from itertools import groupby

from rich.console import Console
from rich.text import Text

from extractor.model import Event, Evidence, Finding, Notice
from extractor.render import words
from extractor.render.facts import Fact, doubted, event_sections, evidence_by_path, findings_by_weight, notice_facts
from extractor.render.terminal import hanging, line, print_lines, shorten

STATUS_STYLES = {"ok": "green", "review": "yellow", "not_corporate_action": "blue", "unreadable": "red"}
_SEVERITY_STYLES = {"error": "bold red", "warning": "yellow", "info": "dim"}
_LABEL_WIDTH = 18
_VALUE_WIDTH = 38
_SOURCE_WIDTH = 42
_MOST_ROWS = 4
# These labels would read as inputs, not as the exchange's results, without their heading.
_HEADED = {"Published": "Published by the exchange"}


def print_summary(notice: Notice, console: Console) -> None:
    status = (f" {words.STATUSES[notice.status].upper()} ", f"bold reverse {STATUS_STYLES[notice.status]}")
    lines = [
        line((notice.source.name or "notice", "bold"), " ", status if console.is_terminal else f"[{status[0].strip()}]")
    ]
    for finding in findings_by_weight(notice):
        lines += _finding(finding, console)
    rows = _Rows(notice, console)
    lines += [rows.row(fact) for fact in notice_facts(notice)]
    for index, event in enumerate(notice.events):
        lines += _event(event, index, rows)
    print_lines(console, [*lines, Text()])


class _Rows:
    """Lays out a label, a value and the value's source, which is cut to fit."""

    def __init__(self, notice: Notice, console: Console) -> None:
        self.notice = notice
        self.console = console
        self.evidence = evidence_by_path(notice)

    def row(self, fact: Fact) -> Text:
        in_doubt = doubted(self.notice, fact)
        lead = line(("! " if in_doubt else "  ", "bold red"), (fact.label.ljust(_LABEL_WIDTH), "cyan"))
        row = hanging(self.console, lead, fact.value, "bold red" if in_doubt else "")
        places = self.evidence.get(fact.path)
        if not places:
            return row
        column = len(lead) + _VALUE_WIDTH
        room = self.console.width - column if self.console.is_terminal else _SOURCE_WIDTH
        if len(row) + 2 > column or room < _SOURCE_WIDTH // 2:
            indent = column if room >= _SOURCE_WIDTH // 2 else len(lead)
            row, gap, room = row + "\n", indent, room + column - indent
        else:
            gap = column - len(row)
        if any(evidence.quote for evidence in places):
            return row + line(" " * gap, (_source(places, room), "dim"))
        derived = f"derived: {places[0].derived}"
        return row + line(" " * gap, (shorten(derived, room) if self.console.is_terminal else derived, "dim"))


def _source(places: list[Evidence], width: int) -> str:
    quoted = [evidence for evidence in places if evidence.quote]
    first = quoted[0]
    others = len({evidence.start for evidence in quoted}) - 1
    where = " ".join(filter(None, [words.place(first), "OCR" if first.ocr else "", f"+{others}" if others else ""]))
    return f"“{shorten(first.quote or '', width - len(where) - 3)}” {where}".rstrip()


def _finding(finding: Finding, console: Console) -> Iterator[Text]:
    lead = line("  ", (finding.severity.ljust(9), _SEVERITY_STYLES[finding.severity]))
    yield hanging(console, lead, f"{finding.message} [{finding.code}]")
    for passage in finding.passages[:_MOST_ROWS]:
        if passage.quote:
            quote = f"“{shorten(passage.quote, 200)}” {words.place(passage)}".rstrip()
            yield hanging(console, Text(" " * len(lead)), quote, "dim")


def _event(event: Event, index: int, rows: _Rows) -> Iterator[Text]:
    count = len(rows.notice.events)
    number = f"{index + 1} of {count}. " if count > 1 else ""
    yield Text()
    yield line("  ", (number + words.event_title(event), "bold"), (" CANCELLED" if event.cancelled else "", "bold red"))
    for section in event_sections(event, index):
        if section.title in _HEADED:
            yield line("  ", (_HEADED[section.title], "bold"))
        for label, group in groupby(section.facts, key=lambda fact: fact.label):
            facts = list(group)
            cut = section.title == "Published" and len(facts) > _MOST_ROWS + 1
            shown = [fact for at, fact in enumerate(facts) if not cut or at < _MOST_ROWS or doubted(rows.notice, fact)]
            yield from map(rows.row, shown)
            if left_out := len(facts) - len(shown):
                more = f"and {words.counted(left_out, 'more ' + label.lower())}: --json lists all"
                yield line(" " * (_LABEL_WIDTH + 2), (more, "dim"))
    for need in event.needs:
        what, flag = words.input_words(need)
        lead = line("  ", ("Still needed".ljust(_LABEL_WIDTH), "bold yellow"))
        yield hanging(rows.console, lead, f"{what}: {flag}" if flag else what, "bold")
