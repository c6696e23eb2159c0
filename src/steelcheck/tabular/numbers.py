"""Numbers stored as text, with a decimal point or a decimal comma."""

import math
import re
from typing import Literal

from steelcheck.errors import excerpt
from steelcheck.tabular.cells import Cell, cell_fault

DecimalMark = Literal["point", "comma"]

_SIMPLE = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?", re.ASCII)
# Groups of three, or the Indian 12,34,567.
_GROUPED = re.compile(
    r"[-+]?([1-9]\d{0,2}(?P<gap>[, '])\d{3}((?P=gap)\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?",
    re.ASCII,
)
_TYPOGRAPHY = str.maketrans(
    "−–‐‑\u00a0\u202f\u2009’０１２３４５６７８９－＋．，", "----   '0123456789-+.,"
)
_SWAP_MARKS = str.maketrans(".,", ",.")


class NumberError(ValueError):
    """A cell that is not a number. The message reads on from the cell's name."""


def readings(text: str) -> tuple[float | None, float | None]:
    """What `text` is worth if the decimal mark is a point, and if it is a comma."""
    if not text.isascii():
        text = text.translate(_TYPOGRAPHY)
    # A leading apostrophe is how a spreadsheet is told to keep a number as text.
    text = text.removeprefix("'")
    return _with_point(text), _with_point(text.translate(_SWAP_MARKS))


def _with_point(text: str) -> float | None:
    if _SIMPLE.fullmatch(text):
        return float(text)
    if _GROUPED.fullmatch(text):
        return float(re.sub("[, ']", "", text))
    return None


def is_number(cell: Cell) -> bool:
    """Whether a cell is a number under either decimal mark."""
    return not isinstance(cell, str) or readings(cell) != (None, None)


class NumberReader:
    """Reads the numbers of one table, which all share a decimal mark.

    `mark` is None until it is stated or a number such as 12,5 shows it.
    """

    def __init__(self, stated: DecimalMark | None, delimiter: str | None) -> None:
        self.mark = stated
        self._evidence = "the decimal mark is stated to be"
        self._comma_delimited = delimiter == ","

    def read(self, cell: Cell) -> tuple[float, float]:
        """The value under a decimal point and under a comma; they differ only while in doubt."""
        point, comma = self._read_text(cell) if isinstance(cell, str) else (cell, cell)
        if not math.isfinite(point):
            raise NumberError(f"{excerpt(cell)} is not a finite number; correct it")
        return point, comma

    def _read_text(self, text: str) -> tuple[float, float]:
        if self.mark == "point" and _SIMPLE.fullmatch(text):
            return (value := float(text)), value
        point, comma = readings(text)
        if point is None and comma is None:
            raise NumberError(_why_not_a_number(text))
        if self.mark is None and point != comma:
            # Programs that part cells with commas write decimal points, so there 1.234 is plain.
            if comma is None or (point is not None and self._comma_delimited and "." in text):
                self._settle("point", text)
            elif point is None:
                self._settle("comma", text)
        if self.mark is None and point is not None and comma is not None:
            return point, comma
        chosen = comma if self.mark == "comma" else point
        if chosen is None:
            raise NumberError(
                f"{excerpt(text)} does not fit the other numbers: {self._evidence} a {self.mark}; "
                "write all the numbers of a table in one way"
            )
        return chosen, chosen

    def _settle(self, mark: DecimalMark, text: str) -> None:
        self.mark = mark
        self._evidence = f"{excerpt(text)} shows that the decimal mark is"


def _why_not_a_number(text: str) -> str:
    if not text:
        return "is empty; write a number, 0 if there is none"
    if "**" in text:
        return "is asterisks, as the value was too wide to print; export it in larger units"
    return cell_fault(text) or f"{excerpt(text)} is not a number; write one such as -12.5"
