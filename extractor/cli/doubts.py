"""For the commands that pass a notice on, and so must pass on its doubts too."""

from collections.abc import Collection, Sequence
from pathlib import Path

from extractor.cli.common import FAILED, FINE, NEEDS_REVIEW, complain
from extractor.cli.market_options import named_notices
from extractor.model import CircularsError, Notice


def checked_notices(paths: Sequence[Path], rule_dirs: tuple[Path, ...]) -> list[Notice]:
    """A notice in JSON may have been typed by hand, so its arithmetic is checked as `adjust` checks it."""
    from extractor.check.arithmetic import rechecked

    notices = [rechecked(notice, rule_dirs) for notice in named_notices(paths, rule_dirs)]
    if not notices:
        raise CircularsError(f"{', '.join(map(str, paths))}: no files to read")
    return notices


def tell(*messages: str) -> None:
    from extractor.render.terminal import printable

    for message in messages:
        complain(printable(message))


def tell_doubts(notices: Sequence[Notice]) -> int:
    """Says on standard error why a notice is unreadable or under review, and gives the exit status."""
    for notice in notices:
        lead = "" if notice.status == "unreadable" else f"{notice.source.name} needs review: "
        tell(*(lead + finding.message for finding in notice.findings if finding.severity == "error"))
    return worst([{"unreadable": FAILED, "review": NEEDS_REVIEW}.get(notice.status, FINE) for notice in notices])


def worst(statuses: Collection[int]) -> int:
    return FAILED if FAILED in statuses else max(statuses)
