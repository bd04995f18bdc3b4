"""Series files, as spreadsheets and back-office systems save them."""

from extractor.adjusting.series.cells import Spelling
from extractor.adjusting.series.row import RESULT_COLUMNS, Product, Row, results_of
from extractor.adjusting.series.table import SeriesInput, SeriesTable, open_series

__all__ = ["RESULT_COLUMNS", "Product", "Row", "SeriesInput", "SeriesTable", "Spelling", "open_series", "results_of"]
