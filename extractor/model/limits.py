"""Bounds on the work that one file may cause."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    max_bytes: int = 50_000_000
    max_pages: int = 500
    deadline_seconds: float = 120.0
    max_formula_depth: int = 32
    max_formula_length: int = 2_000


DEFAULT_LIMITS = Limits()
