"""Single cells: their text, their address, and what makes one unusable."""

import re
import unicodedata

Cell = str | float

_INVISIBLE = "\ufeff\u200b\u200e\u200f\x00\x1a"
_PADDING = _INVISIBLE + "".join(filter(str.isspace, map(chr, range(0x3001))))
_ODD_SPACE = re.compile(r"[^\S ]")
_ERROR_VALUE = re.compile(r"#(N/A|NV|[A-Z_/0]+[!?])|#{3,}|Err:\d+", re.IGNORECASE)
_BRACKETED = re.compile(r"([^(\[]*)(?:\(([^()]*)\)|\[([^\[\]]*)\])")


class FaultyCell(str):
    """A workbook cell that holds neither text nor a number. It reads as what the user sees."""

    __slots__ = ("fault",)
    fault: str


def faulty(shown: str, fault: str) -> FaultyCell:
    cell = FaultyCell(shown)
    cell.fault = fault
    return cell


def error_cell(shown: str) -> FaultyCell:
    return faulty(shown, f"holds the spreadsheet error {shown}; correct the cell")


UNCALCULATED = faulty(
    "#UNCALCULATED!",
    "holds a formula with no saved result; recalculate the workbook in a spreadsheet and save it",
)


def cell_fault(cell: Cell) -> str | None:
    """Why a cell can be neither a number nor a name (an error, a date, TRUE), or None."""
    if isinstance(cell, FaultyCell):
        return cell.fault
    if isinstance(cell, str) and _ERROR_VALUE.fullmatch(cell):
        return error_cell(cell[:20]).fault
    return None


def strip(text: str) -> str:
    """`text` without the spaces and invisible marks around it."""
    return text.strip(_PADDING)


def cell_text(cell: Cell) -> str:
    """A cell as text that a user can type. Workbooks hold numbers as floats, so 1.0 is "1"."""
    if isinstance(cell, str):
        return _ODD_SPACE.sub(" ", unicodedata.normalize("NFC", str(cell)))
    return f"{cell + 0.0:.15g}"


def split_heading(text: str) -> tuple[str, str | None]:
    """The name in a heading such as `Fx (kN)` or `Fx [kN]`, and its unit if it has one."""
    text = " ".join(text.replace("（", "(").replace("）", ")").split())
    if match := _BRACKETED.fullmatch(text):
        return match[1].strip(), (match[2] or match[3] or "").strip() or None
    return text, None


def cell_name(column_index: int, line: int) -> str:
    """A cell's address in a spreadsheet: column 3 (from 0) of line 12 is D12."""
    letters = ""
    remaining = column_index + 1
    while remaining:
        remaining, letter = divmod(remaining - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{line}"
