"""The notices on one event, merged into its record and into one notice for each venue."""

from collections.abc import Iterator, Set
from typing import Any

from extractor.adjusting import needs
from extractor.adjusting.case import open_case
from extractor.adjusting.standard import method_of
from extractor.book.borrowing import complete
from extractor.book.linking import Group
from extractor.book.mentions import short_id
from extractor.book.records import BookEvent, EventState, NoticeEntry, VenueTerms
from extractor.book.settling import FACTS, WORDING, Settled, merged_contracts, settle
from extractor.book.statements import Account, supersedes
from extractor.book.ties import cites, same_notice
from extractor.book.values import put, within
from extractor.check import value_findings
from extractor.model import Event, Evidence, Finding, Notice, Reference
from extractor.rulefiles import RuleDirs

# Errors that arise between notices. The others belong to one notice, and are decided on that notice.
_DISPUTES = frozenset({"notice_conflict", "venue_conflict", "figures_conflict", "mixed_offer", "unplaced_notice"})
_MOST_LOOKALIKES = 5


def disputes(event: BookEvent) -> list[Finding]:
    return [it for it in event.findings if it.severity == "error" and it.code in _DISPUTES]


def merge(
    group: Group, accounts: list[Account], accepted: Set[str], rule_dirs: RuleDirs
) -> tuple[BookEvent, list[Notice]]:
    """The notices are in the order of the record's venues. `accepted` holds the messages of approved disputes."""
    by_venue: dict[str | None, list[Account]] = {}
    headed = [account for account in accounts if account.notice.venue]
    for account in accounts:
        by_venue.setdefault(_venue_of(account, headed), []).append(account)
    venues = [settle(venue, by_venue[venue]) for venue in sorted(by_venue, key=lambda venue: (not venue, venue))]
    views = [complete(own, [other for other in venues if other is not own]) for own in venues]
    for view in views:
        view.findings += [*_doubts(view), *_figures_conflicts(view, rule_dirs), *_lookalikes(group)]
        view.findings = [_accepted(it) if it.message in accepted else it for it in view.findings]
    notices = [_venue_notice(view, rule_dirs) for view in views]
    terms = [_venue_terms(view, notice, rule_dirs) for view, notice in zip(views, notices, strict=True)]
    return _record(group, accounts, views, terms), notices


def _venue_of(account: Account, headed: list[Account]) -> str | None:
    """A text without a masthead is the venue's whose notice it cites or repeats."""
    if account.notice.venue:
        return account.notice.venue
    kin = (it for it in headed if cites(account.mention, it.mention) or same_notice(account.mention, it.mention))
    return next((it.notice.venue for it in kin), None)


def _doubts(view: Settled) -> Iterator[Finding]:
    """A doubtful notice holds its venue up, unless a later sound one has made all of it needless."""
    sound = [account for account in view.accounts if not account.doubtful]
    for account in view.accounts:
        if account.doubtful and (account in view.sources.values() or not any(supersedes(it, account) for it in sound)):
            reason = next(finding.message for finding in account.findings if finding.severity == "error")
            message = f"{account.label} ({short_id(account.mention.notice)}) waits for review: {reason}"
            yield Finding(code="notice_under_review", severity="error", message=message)


def _figures_conflicts(view: Settled, rule_dirs: RuleDirs) -> Iterator[Finding]:
    """Terms from one notice and a factor, formula or date from another have not yet been checked against each other."""
    sources = set(view.sources.values())
    if len(sources) == 1:
        return
    known = {it.code for source in sources for it in source.findings}
    labels = " and ".join(sorted({source.label for source in sources}))
    for finding in value_findings(Notice(venue=view.venue, events=[_event(view.values)]), rule_dirs):
        if finding.severity != "info" and finding.code not in known:
            yield Finding(
                code="figures_conflict",
                severity=finding.severity,
                field=finding.field and finding.field.removeprefix("events.0").lstrip("."),
                message=f"{labels}, taken together: {finding.message}",
            )


def _lookalikes(group: Group) -> Iterator[Finding]:
    for other in sorted(group.lookalikes, key=lambda other: other.id)[:_MOST_LOOKALIKES]:
        if not other.ex_dates and group.ex_dates and other.mentions[-1].cancelled and _may_call_off(other, group):
            message = f"event {short_id(other.id)} is a cancellation that may be of this event"
            yield Finding(code="unplaced_notice", severity="error", message=message)
        else:
            message = f"event {short_id(other.id)} may be the same event; the notices do not settle it"
            yield Finding(code="possible_duplicate", severity="warning", message=message)


def _may_call_off(cancellation: Group, group: Group) -> bool:
    return cancellation.mentions[-1].issued is not None and not any(it.cancelled for it in group.mentions)


def _accepted(finding: Finding) -> Finding:
    return finding.model_copy(update={"severity": "warning", "message": f"{finding.message} (approved)"})


def _event(values: dict[str, Any]) -> Event:
    fields: dict[str, Any] = {"type": "other", "formulas": []}
    for path, value in values.items():
        if within(path, "formulas"):
            fields["formulas"] += value
        else:
            put(fields, path, value)
    fields["also"] = [kind for kind in fields.get("also", ()) if kind != fields["type"]]
    return Event(**fields)


def _venue_notice(view: Settled, rule_dirs: RuleDirs) -> Notice:
    *earlier, latest = view.accounts
    event = _event(view.values)
    findings = [it.model_copy(update={"field": it.field and f"events.0.{it.field}"}) for it in view.findings]
    findings += [
        _carried(it, account) for account in view.accounts for it in account.findings if it.severity == "warning"
    ]
    cited = [Reference(number=it.notice.number, date=it.notice.issue_date) for it in earlier if it.notice.number]
    notice = Notice(
        source=latest.notice.source,
        status="review" if any(finding.severity == "error" for finding in findings) else "ok",
        venue=view.venue,
        number=latest.notice.number,
        issue_date=latest.notice.issue_date,
        languages=latest.notice.languages,
        references=[
            it for it in dict.fromkeys([*latest.notice.references, *cited]) if it.number != latest.notice.number
        ],
        events=[event],
        evidence=dict(_evidence(view, event)),
        findings=_distinct(findings),
    )
    return notice.model_copy(update={"events": [event.model_copy(update={"needs": needs(notice, 0, rule_dirs)})]})


def _carried(finding: Finding, account: Account) -> Finding:
    field = finding.field and finding.field.replace(f"events.{account.mention.index}", "events.0", 1)
    return Finding(
        code=finding.code, severity=finding.severity, field=field, message=f"{account.label}: {finding.message}"
    )


def _evidence(view: Settled, event: Event) -> Iterator[tuple[str, list[Evidence]]]:
    """All of it is `derived`, since the values stand in several files and an offset can point into only one."""
    formula_paths = {f"formulas.{it.target}": f"formulas.{index}" for index, it in enumerate(event.formulas)}
    for path, account in view.sources.items():
        if view.values.get(path) is False:
            continue
        places = account.notice.evidence.get(f"events.{account.mention.index}.{path}", [])
        detail = next(
            (f": “{it.quote}”" if it.quote else f": {it.derived}" for it in places if it.quote or it.derived), ""
        )
        how = "from" if account in view.accounts else "borrowed from"
        yield f"events.0.{formula_paths.get(path, path)}", [Evidence(derived=f"{how} {account.label}{detail}")]


def _waits_for(notice: Notice, rule_dirs: RuleDirs) -> list[str]:
    event = notice.events[0]
    method = method_of(open_case(notice, 0, rule_dirs))
    essentials = {
        "venue": notice.venue,
        "ex_date": event.ex_date,
        "method": method,
        "package": method != "package" or event.terms.package or event.terms.ratio,
    }
    return [] if event.cancelled else [*event.needs, *(name for name, known in essentials.items() if not known)]


def _venue_terms(view: Settled, notice: Notice, rule_dirs: RuleDirs) -> VenueTerms:
    event, waits_for = notice.events[0], _waits_for(notice, rule_dirs)
    state: EventState = "cancelled" if event.cancelled else "waiting" if waits_for else "ready"
    own = set(view.accounts)
    return VenueTerms(
        venue=view.venue,
        state="review" if notice.status == "review" else state,
        waits_for=waits_for,
        event=event,
        borrowed={path: it.notice.source.sha256 for path, it in view.sources.items() if it not in own},
    )


def _record(group: Group, accounts: list[Account], views: list[Settled], venues: list[VenueTerms]) -> BookEvent:
    # A text without a masthead always waits for its venue, which says nothing of the others.
    states = {it.state for it in venues if it.venue or it.state != "waiting"} or {"waiting"}
    worst_first: tuple[EventState, ...] = ("review", "cancelled", "waiting", "ready")
    return BookEvent(
        **dict(_overall(views, [venue.event for venue in venues])),
        id=short_id(group.id),
        status="review" if "review" in states else "ok",
        state=next(state for state in worst_first if state in states),
        notices=list(dict.fromkeys(account.notice.source.sha256 for account in accounts)),
        sources=[_entry(account.notice) for account in accounts],
        venues=venues,
        history=[change for view in views for change in view.history],
        findings=_distinct([finding for view in views for finding in view.findings]),
    )


def _overall(views: list[Settled], events: list[Event]) -> Event:
    """For each field that venues share, the latest sound word."""
    if len(events) == 1:
        return events[0]
    values: dict[str, Any] = {}
    for path in (*WORDING, *FACTS):
        if stating := [view for view in views if path in view.values]:
            values[path] = max(stating, key=lambda it: (not it.sources[path].doubtful, it.sources[path].order)).values[
                path
            ]
    methods = {event.method for event in events} - {None}
    values["method"] = methods.pop() if len(methods) == 1 else None
    values["contracts"] = merged_contracts(events)
    values["needs"] = list(dict.fromkeys(need for event in events for need in event.needs))
    return _event(values)


def _entry(notice: Notice) -> NoticeEntry:
    return NoticeEntry(
        **dict(notice.source),
        venue=notice.venue,
        number=notice.number,
        issue_date=notice.issue_date,
        status=notice.status,
    )


def _distinct(findings: list[Finding]) -> list[Finding]:
    """Each message once, at its gravest."""
    gravest_last = sorted(findings, key=lambda finding: ("info", "warning", "error").index(finding.severity))
    return list({finding.message: finding for finding in gravest_last}.values())[::-1]
