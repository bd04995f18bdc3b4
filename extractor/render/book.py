"""The book on a terminal: lists of notices and events, one event in full, the review queue and a re-parse."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from rich.console import Console
from rich.text import Text

from extractor.book import BookEvent, QueueItem, Review, StoredNotice, VenueTerms
from extractor.book.mentions import short_id
from extractor.book.merging import disputes
from extractor.book.queries import event_item
from extractor.book.records import NoticeEntry
from extractor.book.reparse import Alteration, Reparsed
from extractor.model import Finding, Notice
from extractor.render import words
from extractor.render.facts import event_sections, overlaps
from extractor.render.summary import STATUS_STYLES, print_summary
from extractor.render.terminal import Part, hanging, line, print_lines, shorten

_STATE_STYLES = {"ready": "green", "waiting": "cyan", "review": "yellow", "cancelled": "red"}
_SEVERITY_STYLES = {"error": "bold red", "warning": "yellow", "info": "dim"}
_DECIDED = {"approve": "approved", "correct": "corrected", "reject": "rejected"}
_NAME_WIDTH = 32


def print_notices(notices: Iterable[Notice], console: Console) -> int:
    rows: list[list[Part]] = [
        [
            short_id(notice.source.sha256),
            _status(notice),
            words.notice_name(notice),
            str(notice.issue_date or ""),
            _about(notice),
            (notice.source.name, "dim"),
        ]
        for notice in notices
    ]
    _print_table(["Notice", "Status", "From", "Issued", "About", "File"], rows, console)
    return len(rows)


def print_notice(stored: StoredNotice, console: Console) -> None:
    print_summary(stored.notice, console)
    print_events(stored.events, console)
    if stored.reviews:
        console.print()
        print_reviews(stored.reviews, console)


def _status(notice: Notice) -> Part:
    if any(finding.code == "rejected" for finding in notice.findings):
        return "Rejected", "red"
    return words.STATUSES[notice.status], STATUS_STYLES[notice.status]


def _about(notice: Notice) -> str:
    if len(notice.events) != 1:
        return words.counted(len(notice.events), "event") if notice.events else ""
    event = notice.events[0]
    return ": ".join(filter(None, [shorten(event.company or "", _NAME_WIDTH), words.type_name(event.type)]))


def print_events(events: Iterable[BookEvent], console: Console) -> int:
    """A line for each venue of each event, with what it still needs."""
    rows: list[list[Part]] = []
    count = 0
    for event in events:
        count += 1
        company = shorten(event.company or event.isin or "not stated", _NAME_WIDTH)
        lead: list[Part] = [event.id, str(event.ex_date or "not set"), (company, "bold"), words.type_name(event.type)]
        for terms in event.venues:
            rows.append([*lead, words.venue_name(terms.venue), _standing(terms)])
            lead = ["", "", "", ""]
        rows += [[*lead, "", (_hint(it), "yellow")] for it in event.findings if it.code == "possible_duplicate"]
    _print_table(["Event", "Ex date", "Company", "Type", "Venue", "State"], rows, console)
    return count


def _hint(finding: Finding) -> str:
    return finding.message.partition(";")[0]


def _standing(terms: VenueTerms) -> tuple[str, str]:
    missing = [flag or what for what, flag in map(words.input_words, terms.waits_for)]
    return f"needs {', '.join(missing)}" if terms.state == "waiting" else terms.state, _STATE_STYLES[terms.state]


def print_event(event: BookEvent, console: Console) -> None:
    lines = [line((words.event_title(event), "bold"), "  ", (f"event {event.id}", "dim"))]
    lines += _findings(event.findings, console)
    lines += [Text(), line("  ", ("Notices", "bold"))]
    for it in event.sources:
        doubt = (" (under review)" if it.status == "review" else "", "yellow")
        lines.append(line(f"  {short_id(it.sha256)}  {_entry_name(it)}", doubt, (f"  {it.name}", "dim")))
    names = {it.sha256: _entry_name(it) for it in event.sources}
    for terms in event.venues:
        lines += [Text(), line("  ", (words.venue_name(terms.venue), "bold"), "  ", _standing(terms))]
        lines += _terms(terms, names, console)
    print_lines(console, lines)


def _entry_name(entry: NoticeEntry) -> str:
    issued = f"of {entry.issue_date}" if entry.issue_date else None
    return " ".join(filter(None, [words.venue_name(entry.venue), entry.number, issued]))


def _terms(terms: VenueTerms, names: dict[str, str], console: Console) -> Iterator[Text]:
    for fact in (fact for section in event_sections(terms.event, 0) for fact in section.facts):
        lender = next((it for path, it in terms.borrowed.items() if overlaps(f"events.0.{path}", fact.path)), None)
        value = hanging(console, line("  ", (fact.label.ljust(18), "cyan")), fact.value)
        yield value + line((f"  from {names[lender]}" if lender else "", "magenta"))


def _findings(findings: list[Finding], console: Console) -> list[Text]:
    return [
        hanging(console, line("  ", (it.severity.ljust(9), _SEVERITY_STYLES[it.severity])), f"{it.message} [{it.code}]")
        for it in findings
        if it.code != "borrowed_term"
    ]


def print_reviews(reviews: list[Review], console: Console) -> None:
    for it in reviews:
        lead = line((f"{it.when:%Y-%m-%d %H:%M} UTC  ", "dim"))
        change = f", {it.field} from {it.old} to {it.value}" if it.field else ""
        decision = f"{it.who} {_DECIDED[it.action]} {it.kind} {it.id}{change}: {it.why}"
        print_lines(console, [hanging(console, lead, decision)])


def print_outcome(notice: Notice, events: list[BookEvent], console: Console) -> None:
    """Where a decision leaves the notice and its events."""
    heading = line((f"notice {short_id(notice.source.sha256)}", "bold"), f"  {notice.source.name}  ", _status(notice))
    print_lines(console, [heading, *_findings([it for it in notice.findings if it.severity == "error"], console)])
    print_events(events, console)
    print_queue([event_item(event) for event in events if disputes(event)], console)


def print_queue(items: list[QueueItem], console: Console) -> None:
    for item in items:
        about = ", ".join(filter(None, [item.company, f"ex {item.ex_date}" if item.ex_date else None]))
        heading = line((f"{item.kind} {item.id}", "bold"), f"  {about}" if about else "", (f"  {item.name}", "dim"))
        print_lines(console, [heading, *_findings(item.findings, console)])


def print_alterations(alterations: list[Alteration], console: Console) -> None:
    for it in alterations:
        lines = [line((f"{it.kind} {it.id}", "bold"), f"  {it.name}  ", (it.change, "yellow"))]
        lines += [
            line("  ", (change.field, "cyan"), "  ", (_json(change.old), "red"), " → ", (_json(change.new), "green"))
            for change in it.differences
        ]
        print_lines(console, lines)


def reparse_total(result: Reparsed, applied: bool) -> str:
    read = f"read {words.counted(result.files, 'file')} again"
    if not result.alterations:
        return f"{read}: no value changes"
    notices, events = (
        words.counted(sum(it.kind == kind for it in result.alterations), kind) for kind in ("notice", "event")
    )
    return f"{read}: {notices} and {events} " + ("changed" if applied else "would change; --apply makes it so")


def _json(value: Any) -> str:
    return shorten(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False), 200)


def _print_table(headings: list[str], rows: list[list[Part]], console: Console) -> None:
    """Plain padded columns: a rich table takes minutes over a book of many thousand rows, and cuts ids short."""
    if not rows:
        return
    cells = [
        [line((heading, "bold underline")) for heading in headings],
        *([line(part) for part in row] for row in rows),
    ]
    widths = [max(row[column].cell_len for row in cells) for column in range(len(headings) - 1)]
    for row in cells:
        for cell, width in zip(row, widths, strict=False):
            cell.append(" " * (width - cell.cell_len + 2))
    print_lines(console, [Text().join(row) for row in cells])
