"""Short notices around one sentence, for tests of a single field."""

from extractor.pipeline import Options, parse_bytes

ISIN, OTHER_ISIN = "DE0001234565", "DE0007654329"


def read(text, rule_dirs=()):
    return parse_bytes(text.encode(), "notice.txt", Options(rule_dirs))[0]


def notice(action, body, masthead="eurex circular 010/21", dates="Ex date: 4 May 2021."):
    return read(f"{masthead}\nCompany: Norvik AG\nCorporate action: {action}\nDetails: {body}\n{dates}\n")


def event(action, body, **parts):
    (only,) = notice(action, body, **parts).events
    return only


def errors(parsed):
    return {finding.code for finding in parsed.findings if finding.severity == "error"}


def formulas(parsed_event):
    return {formula.target: formula.expression for formula in parsed_event.formulas}
