"""Row counts and spot values of the sample exports, which are kept beside the repository."""

from collections import Counter
from functools import cache
from pathlib import Path

import pytest
from forces.force_files import column, contents, refusal, values_at

from steelcheck.loads.tables import ForceTable, read_force_file

FOLDER = Path(__file__).parents[3] / "shared" / "forces"
pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="the sample exports are not here")

STAAD_2007 = "staad-2007-reactions.anl"
KIP = "staad-beam-end-forces-kip.xlsx"
JOINTS = "etabs-joint-reactions.xlsx"
ANL = "lookalike-staad.anl"
GRID = "lookalike-staad-beam-end-forces.csv"
MTON = "lookalike-staad-reactions-mton.csv"
ETABS = "lookalike-etabs-forces.xlsx"
ETABS_CSV = "lookalike-etabs-beams.csv"
SAP = "lookalike-sap2000.xlsx"
S2K = "lookalike-sap2000.s2k"
SAP_CSV = "lookalike-sap2000-frames.csv"


@cache
def tables(name: str) -> tuple[ForceTable, ...]:
    return read_force_file(FOLDER / name).tables


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        (STAAD_2007, [("staad_reaction", 15)]),
        (KIP, [("staad_member", 1900)]),
        (JOINTS, [("csi_reaction", 1323)]),
        (ANL, [("staad_member", 24), ("staad_member", 4), ("staad_reaction", 8)]),
        (GRID, [("staad_member", 24)]),
        (MTON, [("staad_reaction", 8)]),
        (ETABS, [("csi_frame", 30), ("csi_frame", 15)]),
        (ETABS_CSV, [("csi_frame", 30)]),
        (SAP, [("csi_frame", 30), ("csi_reaction", 10)]),
        (S2K, [("csi_frame", 30), ("csi_reaction", 10)]),
        (SAP_CSV, [("csi_frame", 30)]),
    ],
)
def test_row_counts(name, counts):
    assert [(table.layout, len(table)) for table in tables(name)] == counts


RS_MIN = {"case": "1.5(DL+RS)", "envelope": "Min"}
RS_MAX = {"case": "1.5(DL+RS)", "envelope": "Max"}
# fmt: off
SPOTS = [
    (STAAD_2007, 0, {"id": "1", "case": "22"}, (1490, 124680, 2240, 1570000, -50000, -1470000)),
    (STAAD_2007, 0, {"id": "23", "case": "22"}, (1850, 282770, 5090, 4010000, -60000, -2530000)),
    (KIP, 0, {"id": "1", "node": "9", "case_number": "100", "end": "start"},
     (56857, -1259, 29994, -4067, 0, 5828661)),
    (KIP, 0, {"id": "1", "node": "19", "case_number": "100", "end": "end"},
     (-53663, 1259, -29994, 4067, -29714106, -7076014)),
    (JOINTS, 0, {"id": "1", "unique_name": "3", "case": "1.2G + 1.5Q"},
     (11593, 8492, 1183969, 0, 0, 0)),
    (JOINTS, 0, {"id": "1", "case": "G+psiQ + EQX + 0.3EQY", "envelope": "Min"},
     (-51424, -12680, 520897, 0, 0, 0)),
    (ANL, 0, {"id": "2", "node": "3", "case": "101", "end": "end"},
     (-21000, 99000, -900, -150000, -2700000, -90000000)),
    (ANL, 1, {"id": "9", "node": "3", "case": "101"},
     (-29420, 88260, 1471, 294200, -2941995, 117679800)),
    (ANL, 2, {"id": "1", "case": "102"}, (-118800, -90600, 180, 60000, 66000, 39000000)),
    (GRID, 0, {"id": "2", "node": "2", "case_number": "101"},
     (21000, 81000, 900, 150000, -2700000, 36000000)),
    (GRID, 0, {"id": "7", "node": "3", "case_number": "102"}, (117000, 0, 0, 0, 0, 0)),
    (MTON, 0, {"id": "1", "case_number": "102"},
     (-20594, -41188, 1765, 3530394, 294200, 50013915)),
    (MTON, 0, {"id": "4", "case_number": "101"},
     (-44130, 353039, 2942, 5883990, 294200, 73549875)),
    (ETABS, 0, {"story": "Story1", "id": "B1", "station": "200", "case": "1.5DL", "end": "start"},
     (-6000, -84000, 600, 150000, 1680000, -57600000)),
    (ETABS, 0, {"story": "Story2", "id": "B1", "station": "5800", "end": "end", **RS_MIN},
     (-9000, 33000, 0, 0, 0, -52500000)),
    (ETABS, 1, {"id": "D1", "station": "0", **RS_MAX}, (102000, 0, 0, 0, 0, 0)),
    (SAP, 0, {"id": "5", "station": "6000", **RS_MIN},
     (-15000, 75000, 300, 150000, -2700000, -120000000)),
    (SAP, 0, {"id": "BR1", "station": "0", **RS_MAX}, (102000, 0, 0, 0, 0, 0)),
    (SAP, 1, {"id": "1", **RS_MIN}, (-18000, -1500, -45000, -9000000, -39000000, -300000)),
]
# fmt: on


@pytest.mark.parametrize(("name", "index", "labels", "expected"), SPOTS)
def test_spot_values(name, index, labels, expected):
    assert values_at(tables(name)[index], **labels) == pytest.approx(expected, abs=0.51)


@pytest.mark.parametrize(("text", "workbook"), [(ETABS_CSV, ETABS), (S2K, SAP), (SAP_CSV, SAP)])
def test_text_exports_match_their_workbooks(text, workbook):
    for from_text, from_workbook in zip(tables(text), tables(workbook), strict=False):
        assert contents(from_text) == contents(from_workbook)


def test_a_run_that_printed_no_forces_says_what_to_add():
    assert "PRINT MEMBER FORCES" in refusal(FOLDER / "staad-2025-no-force-tables.anl")


def test_kinds_of_row_in_the_joint_reactions():
    (table,) = tables(JOINTS)
    kinds = Counter(column(table, "case_type"))
    assert kinds == {"LinModEigen": 588, "LinStatic": 392, "Combination": 343}
    assert table.is_mode.sum() == 588
    assert Counter(column(table, "envelope")) == {"": 1323 - 196, "Max": 98, "Min": 98}
    assert sum(step.startswith("Step By Step") for step in column(table, "step")) == 294
    assert len(table.labels["id"].names) == column(table, "case").count("1.2G + 1.5Q") == 49


def test_the_kip_grid_and_its_sheets_without_headings():
    found = read_force_file(FOLDER / KIP)
    sizes = [len(found.tables[0].labels[name].names) for name in ("id", "case", "end")]
    assert sizes == [10, 95, 2]
    assert [reason.split("'")[1] for reason in found.skipped] == ["memb", "node"]


def test_cases_hidden_by_load_list_are_noted():
    (table,) = tables(STAAD_2007)
    assert table.labels["case_title"].names == ("1.1(DL+LL)",)
    assert "9 1.5(DL+LL)" in table.notes[0]
