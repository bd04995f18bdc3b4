"""Checks that need a notice's values alone, so they serve for one that was typed or corrected by hand too."""

from extractor.check.arithmetic import arithmetic_findings
from extractor.check.dates import date_findings
from extractor.check.isins import isin_findings
from extractor.check.terms import term_findings
from extractor.model import Finding, Notice
from extractor.rulefiles import RuleDirs

__all__ = ["value_findings"]


def value_findings(notice: Notice, rule_dirs: RuleDirs = ()) -> list[Finding]:
    findings: list[Finding] = []
    for index in range(len(notice.events)):
        findings += isin_findings(notice, index)
        findings += date_findings(notice, index, rule_dirs)
        findings += term_findings(notice, index)
        findings += arithmetic_findings(notice, index, rule_dirs)
    return findings
