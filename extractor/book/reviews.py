"""People's decisions, replayed over whatever the parser now makes of the notice. So they survive re-parsing."""

import json

from extractor.adjusting import needs
from extractor.book.corrections import with_value
from extractor.book.records import Review
from extractor.book.values import within
from extractor.book.versions import terms_digest
from extractor.check import value_findings
from extractor.model import CircularsError, Evidence, Finding, Notice, Status
from extractor.model.names import company_key
from extractor.rulefiles import RuleDirs


def is_rejected(reviews: list[Review]) -> bool:
    """Until a later approval takes it back."""
    verdicts = [review.action for review in reviews if review.action != "correct"]
    return verdicts[-1:] == ["reject"]


def apply_reviews(parsed: Notice, reviews: list[Review], rule_dirs: RuleDirs) -> Notice:
    if not reviews:
        return parsed
    notice = parsed
    for review in reviews:
        if review.action == "correct":
            notice = _corrected(notice, review, rule_dirs)
        elif review.action == "approve":
            notice = _approved(notice, review)
    if is_rejected(reviews):
        rejection = next(review for review in reversed(reviews) if review.action == "reject")
        notice = _noting(notice, Finding(code="rejected", severity="error", message=f"rejected {_signed(rejection)}"))
    return notice.model_copy(update={"status": _status(notice)})


def approval_scope(notice: Notice) -> list[str]:
    """An approval holds for these values and these doubts. If re-parsing brings others, a person must look again."""
    return [terms_digest(notice), *(_doubt(it) for it in notice.findings if it.severity == "error")]


def event_identities(notice: Notice) -> list[str]:
    return [f"{company_key(event.company or '')} {event.type} {event.ex_date}" for event in notice.events]


def _doubt(finding: Finding) -> str:
    return f"{finding.code} {finding.field}"


def _signed(review: Review) -> str:
    return f"by {review.who} on {review.when:%Y-%m-%d}: {review.why}"


def _noting(notice: Notice, finding: Finding) -> Notice:
    return notice.model_copy(update={"findings": [*notice.findings, finding]})


def _approved(notice: Notice, review: Review) -> Notice:
    if terms_digest(notice) not in review.seen:
        return notice
    findings = [
        it.model_copy(update={"severity": "warning"}) if it.severity == "error" and _doubt(it) in review.seen else it
        for it in notice.findings
    ]
    approval = Finding(code="approved", severity="info", message=f"approved {_signed(review)}")
    return notice.model_copy(update={"findings": [*findings, approval]})


def _corrected(notice: Notice, review: Review, rule_dirs: RuleDirs) -> Notice:
    try:
        path = _path_now(notice, review)
        corrected, _ = with_value(notice, path, json.loads(review.value or "null"))
    except CircularsError as error:
        message = f"{review.field} was corrected to {review.value} {_signed(review)}; that no longer fits ({error})"
        return _noting(notice, Finding(code="correction_lost", severity="error", message=message))
    # The checks are run on both, so that those which the correction satisfies go and those which it breaks come.
    before, after = value_findings(notice, rule_dirs), value_findings(corrected, rule_dirs)
    kept = [it for it in notice.findings if not within(it.field, path) and not _among(it, before, but_not=after)]
    broken = [it for it in after if within(it.field, path) or not _among(it, before)]
    note = Finding(code="corrected", severity="info", field=path, message=f"{path} corrected {_signed(review)}")
    evidence = {key: places for key, places in notice.evidence.items() if not within(key, path)}
    events = [
        it.model_copy(update={"needs": needs(corrected, at, rule_dirs)}) for at, it in enumerate(corrected.events)
    ]
    return corrected.model_copy(
        update={
            "events": events,
            "findings": [*kept, *broken, note],
            "evidence": evidence | {path: [Evidence(derived=f"corrected {_signed(review)}")]},
        }
    )


def _among(finding: Finding, findings: list[Finding], but_not: list[Finding] | None = None) -> bool:
    found = any((it.code, it.field, it.message) == (finding.code, finding.field, finding.message) for it in findings)
    return found and not _among(finding, but_not or []) if but_not else found


def _path_now(notice: Notice, review: Review) -> str:
    """New rules may find more events in a notice, or fewer, and the correction must stay with its own."""
    steps, now = (review.field or "").split("."), event_identities(notice)
    if steps[0] != "events" or len(steps) < 2 or int(steps[1]) >= len(review.seen):
        return ".".join(steps)
    was = review.seen[int(steps[1])]
    if now != review.seen and now.count(was) == 1:
        steps[1] = str(now.index(was))
    elif len(now) != len(review.seen):
        raise CircularsError("the notice now has other events")
    return ".".join(steps)


def _status(notice: Notice) -> Status:
    if notice.status == "unreadable" and not notice.events:
        return "unreadable"
    if any(finding.severity == "error" for finding in notice.findings):
        return "review"
    return "ok" if notice.events else "not_corporate_action"
