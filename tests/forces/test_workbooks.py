"""Cells that a workbook reader would pass as blank, limits, and damaged files."""

import contextlib
import datetime
import io
import random
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt
from forces.force_files import FIXTURES, refusal, refusal_of, write, write_workbook

from steelcheck.errors import InputError
from steelcheck.loads.tables import read_force_file
from steelcheck.tabular import cell_fault, limits, read_sheets

ROWS = [["Node", "L/C", "Fx kN", "Fy kN"], [1, "1 DL", 2.5, 3]]
SHEET = "xl/worksheets/sheet1.xml"


def edited(path, part, old, new):
    """The workbook with a piece of one part replaced."""
    packed = io.BytesIO()
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(packed, "w") as target:
        assert old in source.read(part)
        for name in source.namelist():
            data = source.read(name)
            target.writestr(name, data.replace(old, new) if name == part else data)
    path.write_bytes(packed.getvalue())
    return path


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("#N/A", "error #N/A"),
        ("=1+1", "no saved result"),
        (True, "logical value"),
        (datetime.date(2024, 1, 1), "date"),
    ],
)
@pytest.mark.parametrize("place", ["A3", "C3"])
def test_cells_that_are_neither_numbers_nor_names(tmp_path, cell, words, place):
    row = [cell, "2 WL", 1, 1] if place == "A3" else [1, "2 WL", cell, 1]
    message = refusal(write_workbook(tmp_path / "a.xlsx", forces=[*ROWS, row]))
    assert f"sheet 'forces', cell {place}" in message
    assert words in message


@pytest.mark.parametrize("cell", ["#REF!", "=A2"])
def test_a_last_row_of_nothing_but_such_cells(tmp_path, cell):
    assert "cell C4" in refusal(write_workbook(tmp_path / "a.xlsx", f=[*ROWS, [], [cell] * 4]))


def test_errors_and_formulas_in_xls(tmp_path):
    book = xlwt.Workbook()
    row = book.add_sheet("forces").row(0)
    row.set_cell_error(0, "#REF!")
    row.write(1, xlwt.Formula("1+1"))
    row.write(2, 5)
    book.save(str(tmp_path / "a.xls"))
    ((_, (error, formula, number)),) = read_sheets(tmp_path / "a.xls")[0].rows
    assert "#REF!" in cell_fault(error)
    assert "no saved result" in cell_fault(formula)
    assert (number, cell_fault(number)) == (5, None)


@pytest.mark.parametrize("saved", [0, 7])
def test_formula_results_count_unless_they_are_placeholders(tmp_path, saved):
    path = tmp_path / "a.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["name", "Fx (N)"])
        sheet.write(1, 0, "A")
        sheet.write_formula(1, 1, "=3+4", None, saved)
    if saved:
        assert read_force_file(path).tables[0].values.tolist() == [[7]]
    else:
        assert "no saved result" in refusal(path)
        # A spreadsheet that has worked the formulas out clears this flag.
        edited(path, "xl/workbook.xml", b'fullCalcOnLoad="1"', b"")
        assert read_force_file(path).tables[0].values.tolist() == [[0]]


def test_hidden_sheets_and_rows_are_read(tmp_path):
    path = write_workbook(tmp_path / "a.xlsx", shown=ROWS, old=ROWS)
    book = openpyxl.load_workbook(path)
    book["old"].sheet_state = "hidden"
    book["shown"].row_dimensions[2].hidden = True
    book.save(path)
    shown, old = read_force_file(path).tables
    assert len(shown) == 1
    assert "hidden" in old.notes[0]


def test_one_far_cell_is_refused_before_loading(tmp_path):
    path = write_workbook(tmp_path / "a.xlsx", forces=ROWS)
    assert "XFD1048576" in refusal(edited(path, SHEET, b'r="D2"', b'r="XFD1048576"'))
    far = [*ROWS, *[[]] * 65_533, [None] * 255 + [1]]
    assert "IV65536" in refusal(write_workbook(tmp_path / "a.xls", forces=far))


def test_a_false_dimension_does_no_harm(tmp_path):
    path = write_workbook(tmp_path / "a.xlsx", forces=ROWS)
    assert len(read_force_file(edited(path, SHEET, b"A1:D2", b"A1:XFD1048576")).tables) == 1


@pytest.mark.parametrize(
    "limit", ["FILE_BYTES", "WORKBOOK_BYTES", "UNPACKED_BYTES", "WORKBOOK_PARTS", "CELLS"]
)
def test_workbook_limits(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 5)
    assert "limit" in refusal(write_workbook(tmp_path / "a.xlsx", forces=ROWS))


@pytest.mark.parametrize("limit", ["FILE_BYTES", "TEXT_LINES", "LINE_BYTES", "CELLS"])
def test_text_limits(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(InputError, match="limit"):
        read_sheets(FIXTURES / "plain.csv")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"PK\x03\x04 and no more", "damaged"),
        (b"PK\x05\x06" + bytes(18), "not an .xlsx or .xls workbook"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "damaged"),
        (b"<html><table>", "web page"),
        (b"%PDF-1.7", "neither text"),
        (bytes(range(256)) * 4, "neither text"),
        (b'name,Fx kN\n"' + b"A,1\n" * 50_000, "quotation mark"),
    ],
    ids=range(7),
)
def test_files_that_hold_no_table(tmp_path, content, words):
    assert words in refusal_of(tmp_path, content)


@pytest.mark.parametrize("name", ["a.xlsx", "a.xls", "staad.anl", "sap2000.s2k", "etabs-beams.csv"])
def test_damage_raises_nothing_but_input_errors(tmp_path, name):
    path = FIXTURES / name
    whole = (path if path.exists() else write_workbook(tmp_path / name, forces=ROWS)).read_bytes()
    chance = random.Random(1)
    for _ in range(100):
        data = bytearray(whole[: chance.choice([len(whole), chance.randrange(1, len(whole))])])
        for _ in range(3):
            data[chance.randrange(len(data))] = chance.choice(b'\0\xff\n",. 1')
        with contextlib.suppress(InputError):
            read_force_file(write(tmp_path, bytes(data)))


def test_a_long_text_counts_each_time_it_is_shown(tmp_path, monkeypatch):
    path = tmp_path / "a.xlsx"
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write_column(0, 0, ["x" * 10_000] * 20)
    assert len(read_sheets(path)[0].rows) == 20
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 100_000)
    assert "unpacks to more" in refusal(path)
