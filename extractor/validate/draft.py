"""Drafts a label from what was read, for a person to correct."""

import json
from pathlib import Path
from typing import Any

from extractor.model import CircularsError, Notice
from extractor.validate.labels import DRAFT_KEY, LABEL_SUFFIX

_INSTRUCTION = "Drafted by circulars. Check every value against the notice, then delete this line to have it scored."


def existing_label(notice_path: Path) -> Path | None:
    """The label that already covers the file: `a.expected.json` covers `a.scan.pdf` too."""
    parts = notice_path.name.split(".")
    labels = (notice_path.with_name(".".join(parts[:length]) + LABEL_SUFFIX) for length in range(1, len(parts)))
    return next((label for label in labels if label.exists()), None)


def write_draft(notice_path: Path, notices: list[Notice]) -> Path:
    if notices[0].status == "unreadable":
        raise CircularsError(notices[0].findings[0].message)
    if len(notices) > 1:
        raise CircularsError(f"{notice_path}: holds {len(notices)} notices and a label fits one; save each by itself")
    if not notice_path.suffix:
        raise CircularsError(f"{notice_path}: give the file an extension such as .txt, so that a label can name it")
    path = notice_path.with_name(notice_path.stem + LABEL_SUFFIX)
    with path.open("x", encoding="utf-8") as file:
        file.write(json.dumps(draft_label(notices[0]), indent=2, ensure_ascii=False) + "\n")
    return path


def draft_label(notice: Notice) -> dict[str, Any]:
    """Empty fields stay in as null, so that a value which was not read is there to fill in."""
    label = notice.model_dump(mode="json", exclude={"schema_version", "source", "evidence", "findings"})
    for event in label["events"]:
        del event["needs"]
    doubts = [finding.message for finding in notice.findings if finding.severity != "info"]
    return {DRAFT_KEY: _INSTRUCTION, **({"_findings": doubts} if doubts else {}), **label}
