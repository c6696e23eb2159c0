"""One sheet of a workbook, or the whole of a text file."""

from collections.abc import Sequence
from dataclasses import dataclass

from steelcheck.tabular.cells import Cell

# The 1-based line or spreadsheet row, and its cells from column A on.
Row = tuple[int, Sequence[Cell]]


@dataclass(frozen=True)
class Sheet:
    """Rows that hold something. Cells are stripped, and "" when empty.

    A text file has a delimiter and no name, and its rows may differ in length.
    """

    name: str | None
    rows: Sequence[Row]
    delimiter: str | None
    is_hidden: bool = False
    # Cells merged down several rows: the column from 0, and the first and last line.
    merged: Sequence[tuple[int, int, int]] = ()
