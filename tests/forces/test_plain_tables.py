"""Plain tables: headings, units, and what must not be dropped."""

import hashlib

import pytest
from forces.force_files import FIXTURES, column, read, refusal_of, table_of

from steelcheck.loads.tables import read_force_file

HEAD = "id,case,Fx (kN),Mz (kN m)\n"


def test_fixture():
    path = FIXTURES / "plain.csv"
    found = read_force_file(path)
    (table,) = found.tables
    assert found.sha256 == hashlib.sha256(path.read_bytes()).hexdigest()
    assert (table.layout, table.title, table.sheet, table.notes) == ("plain", "", None, ())
    assert table.columns == ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
    assert table.units == ("kN",) * 3 + ("kN m",) * 3
    assert table.is_moment == (False,) * 3 + (True,) * 3
    assert table.values[0].tolist() == [12_500, -1_150_250, 0, 500_000, 0, -31_000_000]
    assert table.lines.tolist() == [2, 3, 4]
    assert column(table, "id") == ["J1", "J1", "J2"]
    assert found.skipped == ()


@pytest.mark.parametrize(
    "headings",
    [
        "name,Mz (kN m),Fy (N)",
        "NAME,MZ [KN-M],FY [N]",
        "Load Case,mz kNm,fy N",
        "combination,Mz_kNm,Fy_N",
        "case,Mz in kN m,Fy in N",
        "name,Mz,Fy\n,kN m,N",
        "name,Mz,Fy\nUnits,(kN.m),[N]",
        "name,Mz (kNm),Fy\n,kN-m,N",
        'name,"Mz\n(kN m)","Fy\n(N)"',
    ],
)
def test_ways_to_head_a_table(tmp_path, headings):
    table = table_of(tmp_path, f"{headings}\nwind,2,3\n")
    assert table.standard_columns == ("MZ", "FY")
    assert table.values.tolist() == [[2e6, 3]]
    assert (column(table, "id"), column(table, "case")) == ([""], ["wind"])


@pytest.mark.parametrize("name", ["id", "Joint", "connection", "Member"])
def test_id_headings_keep_the_table_plain(tmp_path, name):
    table = table_of(tmp_path, f"{name},case,Fx kN\n007,1.10,2\n")
    assert (table.layout, column(table, "id"), column(table, "case")) == (
        ("plain", ["007"], ["1.10"])
    )


def test_other_force_columns_keep_their_names(tmp_path):
    table = table_of(tmp_path, "name,Axial (kip),Hold down (t),Torque (kip-ft)\nA,1,1,1\n")
    assert table.standard_columns == ("AXIAL", "HOLD DOWN", "TORQUE")
    assert table.is_moment == (False, False, True)
    assert table.values[0] == pytest.approx([4448.2216, 9806.65, 4448.2216 * 304.8])


def test_stated_units_serve_only_columns_without_one(tmp_path):
    text = "name,Fx (N),Fy,Mz\nA,1,1,1\n"
    assert "units: {force: kN, moment: kNm}" in refusal_of(tmp_path, text)
    assert "no unit of moment" in refusal_of(tmp_path, text, units={"force": "kN"})
    assert "units.force" in refusal_of(tmp_path, text, units={"force": "m", "moment": "Nm"})
    table = table_of(tmp_path, text, units={"force": "kN", "moment": "Nm"})
    assert (table.values.tolist(), table.units) == ([[1, 1000, 1000]], ("N", "kN", "Nm"))


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("Fy (kilos)", "unknown unit"),
        ("Fy kilos", "unknown unit"),
        ("Fy (ton)", "could mean"),
        ("My (kN)", "is a unit of force"),
        ("FX (kN)", "two columns"),
        ("FykN", "looks like a force"),
        ("Uplift", "looks like a force"),
        ("Pull (tons)", "looks like a force"),
        ("x (mm)", "would change the loads"),
        ("Z", "would change the loads"),
        ("kind", "would change the loads"),
        ("Load factor", "would change the loads"),
        ("Name", "twice"),
    ],
)
def test_columns_that_matter_are_never_dropped(tmp_path, heading, words):
    stated = {"force": "kN", "moment": "kNm"}
    message = refusal_of(tmp_path, f"name,Fx (kN),{heading}\nA,1,2\n", units=stated)
    assert words in message
    assert "cell C1" in message


def test_two_units_for_a_column_must_agree(tmp_path):
    assert "two units" in refusal_of(tmp_path, "name,Fx (kN)\n,N\nA,1\n")


def test_other_columns_are_noted(tmp_path):
    table = table_of(tmp_path, ",name,Fx (kN),Remarks,Rev\n0,A,1,at grid 4,B\n")
    assert "cell A2" in table.notes[1]
    assert table.notes[0] == "columns not used: Remarks, Rev"


def test_rows_without_names_are_named_by_line(tmp_path):
    assert column(table_of(tmp_path, "Fx kN,Fy kN\n1,2\n\n3,4\n"), "case") == ["row 2", "row 4"]


@pytest.mark.parametrize(
    "cell", ["", "n/a", "-", "NaN", "inf", "1e999", "1e200", "****", "#REF!", "TRUE", "1_0", "(2)"]
)
def test_a_bad_force_is_never_zero(tmp_path, cell):
    assert ":3: cell C3 (Fx): " in refusal_of(tmp_path, f"{HEAD}J1,A,1,2\nJ1,B,{cell},2\n")


@pytest.mark.parametrize(
    "row",
    ["J1,B,,", "J9,B,,", "J1,B,n/a,n/a", "J1,B,1", "J1,B", "J1,B,1,5,2", ",B,1,2", "J1,,1,2"],
)
@pytest.mark.parametrize("after", ["", "J1,C,1,2\n", f"{HEAD}J1,C,1,2\n"])
def test_an_incomplete_row_is_refused_wherever_it_stands(tmp_path, row, after):
    assert ":3: cell " in refusal_of(tmp_path, f"{HEAD}J1,A,1,2\n{row}\n{after}")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,Fx kN\nA,1\nB,\n", "cell B3"),
        ("name,Fx kN,Fy kN,Remarks\nA,1,5,2,\n", "5 cells under 4 headings"),
        ("name,Fx kN,,Fy kN\nA,1,2,3\n", "under no heading"),
        ('Remarks,name,Fx kN\n",A,1\n",B,2\n', "joins lines 2 to 3"),
        (f"A,1,1,2\n{HEAD}Z,1,1,2\n", "above its headings"),
        (f"{HEAD}J1,A,1,2\nLoad,tension side\nJ1,B,1,2\n", ":3:"),
        (f"{HEAD}J1,A,1,2\n\nid,case,Ux,Uy\nJ1,A,0.1,0.2\n", ":4:"),
        (f"{HEAD}#N/A,A,1,2\n", "cell A2"),
        (HEAD, "no rows under them"),
        ("", "holds no force table"),
        ("a,b\n1,2\n", "holds no force table"),
    ],
)
def test_refusals(tmp_path, text, words):
    assert words in refusal_of(tmp_path, text)


def test_faults_come_together_up_to_a_cap(tmp_path):
    lines = refusal_of(tmp_path, HEAD + "J1,A,x,2\n" * 500).splitlines()
    assert len(lines) == 21
    assert "more faults" in lines[-1]


def test_several_tables_and_the_text_around_them(tmp_path):
    found = read(
        tmp_path,
        f"Level 1\n{HEAD}J1,A,1,2\n# checked\nJ1,B,1,2\n{HEAD}J1,C,1,2\n\n"
        "Level 2\nname,Fy (N)\nD,5\n\nAll loads are factored,\n",
    )
    assert [(table.title, table.lines.tolist()) for table in found.tables] == [
        ("Level 1", [3, 5, 7]),
        ("Level 2", [11]),
    ]
    places = [reason.split(",")[0] for reason in found.skipped]
    assert places == ["line 1", "line 4", "line 9", "line 13"]


def test_repeated_headings_with_other_units_start_a_new_table(tmp_path):
    found = read(tmp_path, "name,Fx\n,kN\nA,1\nname,Fx\n,N\nB,1\n")
    assert [table.values.tolist() for table in found.tables] == [[[1000]], [[1]]]
