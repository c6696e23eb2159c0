"""Surveys an .xls workbook by walking its records ([MS-XLS])."""

import struct
from collections.abc import Iterator

from steelcheck.tabular import limits
from steelcheck.tabular.cells import UNCALCULATED, error_cell
from steelcheck.tabular.compound import read_stream
from steelcheck.tabular.survey import SheetSurvey, WorkbookError, next_survey

_FORMULA, _END, _PASSWORD, _SHEET, _NUMBER_RUN = 0x06, 0x0A, 0x2F, 0x85, 0xBD
_SHARED_TEXTS, _DIMENSIONS, _BOOLEAN_OR_ERROR = 0xFC, 0x200, 0x205
_CELLS = {_FORMULA, _NUMBER_RUN, _BOOLEAN_OR_ERROR, 0xD6, 0xFD, 0x203, 0x204, 0x27E}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_RESULT_IS_ERROR, _RESULT_IS_EMPTY = 2, 3
_LOCKED = "is protected by a password, or is not a workbook; save an open copy as .xlsx or CSV"


def survey_xls(data: bytes) -> list[SheetSurvey]:
    stream = read_stream(data, ("Workbook", "Book"))
    if stream is None:
        raise WorkbookError(_LOCKED)
    surveys: list[SheetSurvey] = []
    starts: set[int] = set()
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise WorkbookError(_LOCKED)
        if kind == _SHARED_TEXTS and struct.unpack_from("<I", body, 4)[0] > len(stream):
            raise ValueError("more texts than bytes")
        if kind == _SHEET:
            start, length, is_wide = struct.unpack_from("<I2xBB", body)
            if start in starts or len(starts) > limits.WORKBOOK_PARTS:
                raise ValueError("sheets overlap")
            starts.add(start)
            name = body[8:].decode("utf-16-le" if is_wide == 1 else "latin-1", "replace")[:length]
            _survey_sheet(stream, start, next_survey(name, surveys))
    return surveys


def _records(stream: bytes, offset: int) -> Iterator[tuple[int, bytes]]:
    while True:
        kind, size = struct.unpack_from("<HH", stream, offset)
        if kind == _END:
            return
        yield kind, stream[offset + 4 : offset + 4 + size]
        offset += 4 + size


def _survey_sheet(stream: bytes, start: int, survey: SheetSurvey) -> None:
    for kind, body in _records(stream, start):
        if kind == _DIMENSIONS:
            # calamine reserves room for the declared size, and aborts if it cannot have it.
            top, bottom, left, right = struct.unpack_from(
                "<IIHH" if len(body) >= 14 else "<HHHH", body
            )
            if max(top, bottom) > 65_536 or max(left, right) > 256 or 0 < bottom < top:
                raise ValueError("the sheet is larger than the format allows")
        if kind not in _CELLS:
            continue
        row, column = struct.unpack_from("<HH", body)
        survey.include(row, column + ((len(body) - 12) // 6 if kind == _NUMBER_RUN else 0))
        if kind == _BOOLEAN_OR_ERROR and body[7]:
            survey.faults[row, column] = error_cell(_ERRORS.get(body[6], "#N/A"))
        elif kind == _FORMULA and body[12:14] == b"\xff\xff":
            if body[6] == _RESULT_IS_ERROR:
                survey.faults[row, column] = error_cell(_ERRORS.get(body[8], "#N/A"))
            # Libraries that do not work formulas out save them with an empty result.
            elif body[6] == _RESULT_IS_EMPTY:
                survey.faults[row, column] = UNCALCULATED
