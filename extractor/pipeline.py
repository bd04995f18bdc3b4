"""The one way through: bytes, document, notice, findings. The parser is imported only when it is used."""

from dataclasses import dataclass

from extractor.adjusting import needs
from extractor.check import value_findings
from extractor.check.ocr import ocr_findings
from extractor.model import DEFAULT_LIMITS, Finding, Limits, Notice, Source, Status, UnreadableError
from extractor.model.decision import Decision
from extractor.read import Document, read_documents, source_of
from extractor.rulefiles import RuleDirs


@dataclass(frozen=True)
class Options:
    rule_dirs: RuleDirs = ()
    limits: Limits = DEFAULT_LIMITS


def warm_up(options: Options) -> None:
    """Loads the parser and its rules, and raises if a rule file is bad."""
    import extractor.parsing.notice  # noqa: F401
    from extractor.parsing.rulebook import load_rulebook

    load_rulebook(options.rule_dirs)


def parse_bytes(data: bytes, name: str, options: Options) -> list[Notice]:
    """One notice for a file, even an unreadable one; for a mail, one for each part."""
    try:
        return [parse_document(document, options) for document in read_documents(data, name, options.limits)]
    except UnreadableError as error:
        return [unreadable_notice(source_of(data, name), error.code, error.message)]


def parse_document(document: Document, options: Options) -> Notice:
    from extractor.parsing.notice import read_notice
    from extractor.parsing.rulebook import load_rulebook

    if not document.text:
        return Notice(source=document.source, status="unreadable", findings=document.findings)
    notice, _ = read_notice(document, load_rulebook(options.rule_dirs), options.limits)
    findings = [*notice.findings, *value_findings(notice, options.rule_dirs), *ocr_findings(notice)]
    events = [
        event.model_copy(update={"needs": needs(notice, index, options.rule_dirs)})
        for index, event in enumerate(notice.events)
    ]
    return notice.model_copy(
        update={"events": events, "findings": findings, "status": _status(notice, document, findings)}
    )


def explain_document(document: Document, options: Options) -> list[Decision]:
    from extractor.parsing.notice import read_notice
    from extractor.parsing.rulebook import load_rulebook

    return read_notice(document, load_rulebook(options.rule_dirs), options.limits)[1].decisions()


def unreadable_notice(source: Source, code: str, message: str) -> Notice:
    return Notice(source=source, status="unreadable", findings=[Finding(code=code, severity="error", message=message)])


def _status(notice: Notice, document: Document, findings: list[Finding]) -> Status:
    # With no event, only a page that could not be read leaves room for doubt.
    doubts = findings if notice.events else document.findings
    if any(finding.severity == "error" for finding in doubts):
        return "review"
    return "ok" if notice.events else "not_corporate_action"
