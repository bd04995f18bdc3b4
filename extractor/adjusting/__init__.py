"""Restates options and futures for a corporate action, as each venue does. Knows the model, never the parser."""

from extractor.adjusting.needs import needs

__all__ = ["needs"]
