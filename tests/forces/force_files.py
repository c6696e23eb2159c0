"""Writing small files for the tests, and looking into what was read from them."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import openpyxl
import pytest
import xlwt

from steelcheck.errors import InputError
from steelcheck.loads.tables import ForceFile, ForceTable, read_force_file

FIXTURES = Path(__file__).parent / "fixtures"


def fixture_text(name: str) -> str:
    return (FIXTURES / name).read_text(encoding="utf-8")


def write(folder: Path, content: str | bytes, name: str = "forces.csv") -> Path:
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def write_workbook(path: Path, **sheets: Iterable[Sequence[Any]]) -> Path:
    if path.suffix == ".xls":
        old = xlwt.Workbook()
        for name, rows in sheets.items():
            sheet = old.add_sheet(name)
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    if cell is not None:
                        sheet.write(row, column, cell)
        old.save(str(path))
        return path
    new = openpyxl.Workbook()
    new.remove(new.worksheets[0])
    for name, rows in sheets.items():
        sheet = new.create_sheet(name)
        for cells in rows:
            sheet.append(cells)
    new.save(path)
    return path


def read(folder: Path, content: str | bytes, **stated: Any) -> ForceFile:
    return read_force_file(write(folder, content), **stated)


def table_of(folder: Path, content: str | bytes, **stated: Any) -> ForceTable:
    (table,) = read(folder, content, **stated).tables
    return table


def refusal(path: Path, **stated: Any) -> str:
    with pytest.raises(InputError) as caught:
        read_force_file(path, **stated)
    assert all(problem.file == str(path) for problem in caught.value.problems)
    return str(caught.value)


def refusal_of(folder: Path, content: str | bytes, **stated: Any) -> str:
    return refusal(write(folder, content), **stated)


def column(table: ForceTable, name: str) -> list[str]:
    labels = table.envelope if name == "envelope" else table.labels[name]
    return [labels[row] for row in range(len(table))]


def values_at(table: ForceTable, **wanted: str) -> list[float]:
    """The values of the one row that has these labels."""
    matches = [np.array(column(table, name)) == text for name, text in wanted.items()]
    (row,) = np.flatnonzero(np.all(matches, axis=0))
    return list(table.values[row].tolist())


def contents(table: ForceTable) -> dict[str, Any]:
    """What must be the same however a table was saved."""
    return {
        "layout": table.layout,
        "columns": table.standard_columns,
        "values": table.values.tolist(),
        "is_mode": table.is_mode.tolist(),
        **{name: column(table, name) for name in (*table.labels, "envelope")},
    }
