"""A finding about one field of an event, with the passages that the field was read from."""

from extractor.model import Finding, Notice, Severity


def about(notice: Notice, index: int, path: str, code: str, message: str, severity: Severity = "error") -> Finding:
    field = f"events.{index}.{path}"
    passages = [evidence for evidence in notice.evidence.get(field, []) if evidence.quote]
    return Finding(code=code, severity=severity, field=field, message=message, passages=passages)
