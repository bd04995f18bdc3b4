"""Notices about fictional companies, built as values, and a stand-in parser that reads them back from JSON."""

from extractor.book.intake import File, add
from extractor.model import Finding, Notice, Source

ISIN = "IT0009990018"
OTHER_ISIN = "IT0009990026"
RIGHTS = {"ratio": {"receive": "3", "per": "4"}, "subscription_price": {"amount": "2.50", "currency": "EUR"}}
DOUBT = {"code": "ratio_direction_open", "severity": "error", "field": "events.0.terms.ratio", "message": "which way?"}


def ratio(receive, per):
    return {"ratio": {"receive": receive, "per": per}}


def cash(amount, currency="EUR"):
    return {"cash": {"amount": amount, "currency": currency}}


def event(**fields):
    """A two-for-one split unless told otherwise."""
    split = {"type": "split", "company": "Tessitura Alba S.p.A.", "isin": ISIN, "ex_date": "2024-05-20"}
    return split | {"method": "ratio", "terms": ratio(2, 1)} | fields


def notice(number="101/24", venue="eurex", issued="2024-05-02", cites=(), findings=(), events=None, **fields):
    """The file of a notice; `fields` are those of its one event."""
    content = Notice(
        status="review" if any(it["severity"] == "error" for it in findings) else "ok",
        venue=venue,
        number=number,
        issue_date=issued,
        references=[{"number": it} for it in cites],
        events=[event(**fields)] if events is None else events,
        findings=findings,
    )
    return File(f"{venue}-{number}.txt".replace("/", "-"), content.to_json().encode())


def copy_of(file, times=1):
    """The same notice in other bytes."""
    return File(f"copy{times}-{file.name}", file.data + b"\n" * times)


def read(file):
    source = Source(name=file.name, sha256=file.sha256)
    try:
        return [Notice.model_validate_json(file.data).model_copy(update={"source": source})]
    except ValueError:
        finding = Finding(code="damaged_file", severity="error", message=f"{file.name}: the file is damaged")
        return [Notice(source=source, status="unreadable", findings=[finding])]


def parse(files):
    return ((file, read(file)) for file in files)


def store(book, *files):
    """Each in a transaction of its own, as files that arrive one by one."""
    for file in files:
        add(book, parse([file]))


def codes(record, severity="error"):
    return {finding.code for finding in record.findings if finding.severity == severity}


class Log:
    def __init__(self):
        self.filings, self.notes, self.problems = [], [], []
        self.filed, self.note, self.problem = self.filings.append, self.notes.append, self.problems.append

    def backlog(self, files):
        pass
