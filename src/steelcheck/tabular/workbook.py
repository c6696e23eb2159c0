"""Excel workbooks, .xlsx and .xls, read with calamine.

calamine allocates a sheet's whole rectangle, and reports an error cell as empty. So a workbook is
surveyed first: for its size, and for the cells that must not pass as blanks.
"""

import io
from typing import TYPE_CHECKING

from steelcheck.errors import InputError, Problem
from steelcheck.tabular import compound, limits
from steelcheck.tabular.cells import Cell, faulty, strip
from steelcheck.tabular.sheet import Row, Sheet
from steelcheck.tabular.survey import SheetSurvey, WorkbookError
from steelcheck.tabular.xls import survey_xls
from steelcheck.tabular.xlsx import survey_xlsx

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")


def is_workbook(data: bytes) -> bool:
    return data.startswith((*_ZIP_SIGNATURES, compound.SIGNATURE))


def read_workbook(data: bytes, file: str) -> tuple[Sheet, ...]:
    try:
        return _read(data)
    except WorkbookError as error:
        message = str(error)
    except (KeyboardInterrupt, SystemExit, ImportError):
        raise
    # Damage surfaces as almost any exception, and a panic in calamine is not even an Exception.
    except BaseException:
        message = "is damaged or cut short; open it in a spreadsheet and save it again"
    raise InputError(Problem(message, file))


def _read(data: bytes) -> tuple[Sheet, ...]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    if len(data) > limits.WORKBOOK_BYTES:
        raise WorkbookError(
            f"is larger than the limit of {limits.WORKBOOK_BYTES // limits.MEGABYTE} MB for a "
            "workbook; save the table as CSV"
        )
    surveys = survey_xlsx(data) if data.startswith(_ZIP_SIGNATURES) else survey_xls(data)
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
        # Sheets are fetched by name, so a repeated name would hide one of them.
        if len(set(workbook.sheet_names)) != len(surveys):
            raise ValueError("sheet names are repeated")
        visible = SheetVisibleEnum.Visible
        return tuple(
            _sheet(workbook.get_sheet_by_name(about.name), survey, about.visible != visible)
            for about, survey in zip(workbook.sheets_metadata, surveys, strict=True)
            if about.typ == SheetTypeEnum.WorkSheet
        )


def _sheet(sheet: "CalamineSheet", survey: SheetSurvey, is_hidden: bool) -> Sheet:
    ranges = sheet.merged_cell_ranges or ()
    merged = [(left, top + 1, bottom + 1) for (top, left), (bottom, _) in ranges if bottom > top]
    return Sheet(sheet.name, _rows(sheet, survey), None, is_hidden, merged)


def _rows(sheet: "CalamineSheet", survey: SheetSurvey) -> list[Row]:
    top, left = sheet.start or (0, 0)
    margin: list[Cell] = [""] * left
    filled: dict[int, list[Cell]] = {}
    for index, values in enumerate(sheet.to_python(), top):
        if values.count("") < len(values):
            cells = margin + [value if type(value) is float else _cell(value) for value in values]
            filled[index] = cells + [""] * (survey.width - len(cells))
        values.clear()
    for (row, column), fault in survey.faults.items():
        filled.setdefault(row, [""] * survey.width)[column] = fault
    rows = sorted(filled.items())
    return [(index + 1, cells) for index, cells in rows if cells.count("") < len(cells)]


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return strip(value)
    if isinstance(value, bool):
        shown = str(value).upper()
        return faulty(shown, f"holds the logical value {shown}; write a number or a name")
    if isinstance(value, int | float):
        return float(value)
    return faulty(
        str(value),
        f"holds the date or time {value}, which a spreadsheet makes of entries such as 1-1; "
        "format the cell as text or as a number and type it again",
    )
