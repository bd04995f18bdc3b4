"""Restates options and futures for a corporate action, as each venue does. Knows the model, never the parser."""

from extractor.adjusting.api import AdjustedSeries, Adjustment, adjust
from extractor.adjusting.errors import AdjustmentError, MissingInputError, SeriesError, UnderReviewError
from extractor.adjusting.market import Market
from extractor.adjusting.missing import needs
from extractor.adjusting.ownership import Claims
from extractor.adjusting.request import Request
from extractor.adjusting.run import Run
from extractor.adjusting.series import Spelling, open_series

__all__ = [
    "AdjustedSeries",
    "Adjustment",
    "AdjustmentError",
    "Claims",
    "Market",
    "MissingInputError",
    "Request",
    "Run",
    "SeriesError",
    "Spelling",
    "UnderReviewError",
    "adjust",
    "needs",
    "open_series",
]
