"""The review page: the events on one side, the notice on the other, and links between them."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from extractor.model import Event, Evidence, Notice
from extractor.render.facts import doubted, event_sections, evidence_by_path, findings_by_weight, notice_facts
from extractor.render.html import render_page
from extractor.render.original import Original
from extractor.render.series_table import SeriesTable
from extractor.render.typeset import mathml


class Milestone(NamedTuple):
    label: str
    day: date
    days_since_last: int | None


def passages_of(notice: Notice) -> list[Evidence]:
    """Every quoted passage, once. Its position in the list ties a field to its marks."""
    cited = [evidence for places in notice.evidence.values() for evidence in places]
    cited += [passage for finding in notice.findings for passage in finding.passages]
    return list({_key(evidence): evidence for evidence in cited if evidence.quote}.values())


def _key(evidence: Evidence) -> object:
    return evidence.start, evidence.end, evidence.quote


def notice_page(
    notice: Notice, original: Original | None, series: SeriesTable | None = None, remarks: Sequence[str] = ()
) -> str:
    numbers = {_key(evidence): number for number, evidence in enumerate(passages_of(notice))}

    def numbered(places: Sequence[Evidence]) -> list[tuple[int, Evidence]]:
        """The first passage of each language leads, so that two steps show both halves."""
        unique = {numbers[_key(evidence)]: evidence for evidence in places if evidence.quote}
        leads = {evidence.language: number for number, evidence in reversed(unique.items())}.values()
        return sorted(unique.items(), key=lambda entry: entry[0] not in leads)

    errors = [finding for finding in notice.findings if finding.severity == "error"]
    return render_page(
        "notice.html",
        notice=notice,
        original=original,
        series=series,
        remarks=remarks,
        findings=findings_by_weight(notice),
        notice_facts=notice_facts(notice),
        events=[(event, event_sections(event, at), _timeline(notice, event)) for at, event in enumerate(notice.events)],
        evidence=evidence_by_path(notice),
        numbered=numbered,
        doubted=lambda fact: doubted(notice, fact),
        doubtful={number for finding in errors for number, _ in numbered(finding.passages)},
        mathml=mathml,
    )


def _timeline(notice: Notice, event: Event) -> list[Milestone]:
    named = (("Issued", notice.issue_date), ("Last cum day", event.last_cum_date), ("Ex date", event.ex_date))
    days = sorted(((label, day) for label, day in named if day), key=lambda entry: entry[1])
    return [Milestone(label, day, (day - days[at - 1][1]).days if at else None) for at, (label, day) in enumerate(days)]
