"""Spreadsheets and delimited text as rows of cells. Nothing here knows what the cells mean."""

from steelcheck.tabular.cells import Cell, cell_fault, cell_name, cell_text, split_heading
from steelcheck.tabular.sheet import Row, Sheet
from steelcheck.tabular.source import read_sheets

__all__ = [
    "Cell",
    "Row",
    "Sheet",
    "cell_fault",
    "cell_name",
    "cell_text",
    "read_sheets",
    "split_heading",
]
