"""Scores what was read from each file of a corpus."""

from collections.abc import Iterable
from pathlib import Path

from extractor.model import DEFAULT_LIMITS, CircularsError, Limits, Notice
from extractor.read import read_documents
from extractor.validate.compare import Check, compare
from extractor.validate.labels import Corpus, Label
from extractor.validate.misses import describe
from extractor.validate.scores import NoticeScore, Run, Tally, breakdowns, field_scores


def score_corpus(root: Path, corpus: Corpus, results: Iterable[list[Notice]], limits: Limits = DEFAULT_LIMITS) -> Run:
    """`results` holds the notices of each labelled file, in the corpus's order."""
    scores: list[NoticeScore] = []
    every_check: list[Check] = []
    for (path, label), notices in zip(corpus.labelled, results, strict=True):
        for position, notice in enumerate(notices):
            checks = compare(label, notice)
            failed = [check for check in checks if not check.passed]
            text = _source_text(path, notice, limits) if failed else ""
            every_check += checks
            scores.append(
                NoticeScore(
                    file=path.relative_to(root).as_posix() + (f"#{position + 1}" if len(notices) > 1 else ""),
                    status=notice.status,
                    groups=_groups(path, label, notice),
                    fields=len(checks),
                    misses=[describe(check, notice, text) for check in failed],
                    reasons=[f"{it.code}: {it.message}" for it in notice.findings if it.severity == "error"],
                    review_expected=label.get("status") == "review",
                )
            )
    return Run(
        summary=Tally.of(scores),
        corpus=str(root),
        fields=field_scores(every_check),
        by=breakdowns(scores),
        notices=scores,
        drafts=[path.relative_to(root).as_posix() for path in corpus.drafts],
        unlabelled=[path.relative_to(root).as_posix() for path in corpus.unlabelled],
    )


def _source_text(path: Path, notice: Notice, limits: Limits) -> str:
    """Read again only for the passages of a miss, and only if a worker has already read the file in time."""
    if notice.status == "unreadable":
        return ""
    try:
        documents = read_documents(path.read_bytes(), path.name, limits)
    except (CircularsError, OSError):
        return ""
    return next((it.source_text for it in documents if it.source.sha256 == notice.source.sha256), "")


def _groups(path: Path, label: Label, notice: Notice) -> dict[str, str]:
    """By the label where it tells, so that a misread notice still counts against its true group."""
    found = [{"type": event.type} for event in notice.events]
    first = next(iter(label.get("events", found) or []), None)
    kind = "no corporate action" if first is None else first.get("type") or (found[0]["type"] if found else "unknown")
    return {
        "venue": label.get("venue", notice.venue) or "unknown",
        "type": kind,
        "language": "+".join(sorted(label.get("languages") or notice.languages)) or "unknown",
        "format": path.suffix.lstrip(".").lower(),
    }
