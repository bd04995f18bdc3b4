"""The values that every stage shares. This package imports nothing else of ours."""

from extractor.model.errors import CircularsError, FormulaError, RuleFileError, UnreadableError
from extractor.model.event import (
    Change,
    Contract,
    ContractKind,
    Decimals,
    Event,
    EventType,
    Formula,
    FormulaTarget,
    Method,
    Money,
    PackagePart,
    Published,
    Ratio,
    Terms,
)
from extractor.model.limits import DEFAULT_LIMITS, Limits
from extractor.model.notice import Box, Evidence, Finding, Notice, Reference, Severity, Source, Status

__all__ = [
    "DEFAULT_LIMITS",
    "Box",
    "Change",
    "CircularsError",
    "Contract",
    "ContractKind",
    "Decimals",
    "Event",
    "EventType",
    "Evidence",
    "Finding",
    "Formula",
    "FormulaError",
    "FormulaTarget",
    "Limits",
    "Method",
    "Money",
    "Notice",
    "PackagePart",
    "Published",
    "Ratio",
    "Reference",
    "RuleFileError",
    "Severity",
    "Source",
    "Status",
    "Terms",
    "UnreadableError",
]
