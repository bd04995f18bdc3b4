"""Reads a whole notice: its masthead, and an event for each passage that states one."""

from extractor.calendars import venue_calendar
from extractor.model import Event, Limits, Notice
from extractor.parsing.event import read_event
from extractor.parsing.ledger import Ledger
from extractor.parsing.leftovers import report_leftovers
from extractor.parsing.masthead import read_issue_date, read_languages, read_numbers, read_venue
from extractor.parsing.preparing import whole_notice
from extractor.parsing.relevance import is_corporate_action
from extractor.parsing.rulebook import Rulebook
from extractor.parsing.scope import Scope
from extractor.parsing.sections import sections
from extractor.read import Document


def read_notice(document: Document, rulebook: Rulebook, limits: Limits) -> tuple[Notice, Ledger]:
    whole = whole_notice(document.text, rulebook)
    ledger = Ledger(document, whole.stream)
    venue = read_venue(whole, ledger)
    number, references = read_numbers(whole, ledger)
    issue_date, languages = read_issue_date(whole, ledger), read_languages(whole, ledger)
    calendar = venue_calendar(venue.calendar if venue else None, rulebook.rule_dirs)
    events: list[Event] = []
    for passage in sections(whole) if is_corporate_action(whole) else ():
        scope = Scope(passage, ledger, len(events), venue)
        events.append(read_event(scope, whole, calendar, issue_date, limits))
        report_leftovers(scope, events[-1])
    notice = Notice(
        source=document.source,
        venue=venue and venue.id,
        number=number,
        issue_date=issue_date,
        languages=languages,
        references=references,
        events=events,
        evidence=ledger.evidence,
        findings=[*document.findings, *ledger.findings],
    )
    return notice, ledger
