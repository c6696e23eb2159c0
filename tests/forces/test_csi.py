"""ETABS and SAP2000 tables."""

import pytest
from forces.force_files import (
    FIXTURES,
    column,
    fixture_text,
    read,
    refusal_of,
    table_of,
    values_at,
)

from steelcheck.loads.tables import read_force_file

S2K = fixture_text("sap2000.s2k")


def test_frames_whose_label_repeats_on_each_storey():
    (table,) = read_force_file(FIXTURES / "etabs-beams.csv").tables
    assert (table.layout, table.title, table.notes) == ("csi_frame", "Element Forces - Beams", ())
    assert table.standard_columns == ("P", "V2", "V3", "T", "M2", "M3")
    assert column(table, "station")[:4] == ["150", "2000", "3850", "250"]
    assert column(table, "end") == ["start", "", "end"] + ["start", "end"] * 3
    assert column(table, "step") == [""] * 7 + ["Mode 2"] * 2
    assert table.is_mode.tolist() == [False] * 7 + [True] * 2
    found = values_at(table, story="First", id="B4", envelope="Min", end="start")
    assert found == [-9000, -95_000, 0, 0, 0, -88e6]


def test_reactions_by_label_and_step():
    (table,) = read_force_file(FIXTURES / "etabs-reactions.csv").tables
    assert values_at(table, id="17", unique_name="2") == [5000, 4000, 910_000, -3e6, 8e6, 0]
    assert column(table, "step") == ["Step By Step 1", "Step By Step 2", ""]


def test_older_versions_put_the_envelope_in_the_case(tmp_path):
    rows = "".join(f"Base,1,{case},1\n" for case in ("ENV Max", "ENV Min", "Modal 3", "Maxi"))
    table = table_of(tmp_path, "Story,Joint Label,Load Case/Combo,FZ\n,,,kN\n" + rows)
    assert column(table, "case") == ["ENV", "ENV", "Modal 3", "Maxi"]
    assert column(table, "envelope") == ["Max", "Min", "", ""]
    assert table.is_mode.tolist() == [False, False, True, False]


@pytest.mark.parametrize(
    ("kind", "is_mode"),
    [
        ("LinModal", True),
        ("LinModRitz", True),
        ("LinBuckling", True),
        ("LinModHist", False),
        ("NonModHist", False),
        ("LinRespSpec", False),
    ],
)
def test_only_shapes_are_flagged(tmp_path, kind, is_mode):
    table = table_of(tmp_path, f"Joint,OutputCase,CaseType,F3\nText,Text,Text,KN\n1,A,{kind},2\n")
    assert table.is_mode.tolist() == [is_mode]
    assert any("no sign" in note for note in table.notes) == (kind == "LinRespSpec")


def frames(*stations, unit="m"):
    head = f"Beam,Output Case,Station,P,V2,M3\n,,{unit},kN,kN,kN-m\n"
    return head + "".join(f"B1,A,{station},1,2,3\n" for station in stations)


@pytest.mark.parametrize("stations", [(0,), (0, 4, 0, 6)], ids=["one station", "two members"])
def test_ends_are_not_guessed(tmp_path, stations):
    table = table_of(tmp_path, frames(*stations))
    assert set(column(table, "end")) == {""}
    assert "cannot be told" in table.notes[-1]


def test_stations_out_of_order_and_without_a_unit(tmp_path):
    text = frames(10, 3, 3, 0, unit="")
    table = table_of(tmp_path, text)
    assert column(table, "end") == ["end", "", "", "start"]
    assert "station" not in table.labels
    assert table_of(tmp_path, text, units={"length": "ft"}).labels["station"][0] == "3048"


@pytest.mark.parametrize(
    "other",
    [
        "TABLE:  Base Reactions\nOutput Case,FX,FY,FZ\n,kN,kN,kN\nA,1,2,3\n",
        "TABLE:  Element Joint Forces\nFrame,Joint,OutputCase,F1,F2,F3\n1,2,A,1,2,3\n",
        "TABLE:  Pier Forces\nPier,Output Case,P,V2,V3\n,,kN,kN,kN\nP1,A,1,2,3\n",
        "TABLE:  Joint Loads\nLabel,Load Pattern,FX,FY,FZ\n,,kN,kN,kN\n1,A,1,2,3\n",
        "TABLE:  Joint Displacements\nLabel,Output Case,Ux,Uy,Rz\n,,mm,mm,rad\n1,A,1,2,3\n",
        "TABLE:  Hinges\nName,M2,M3\n,kN-m,kN-m\nH1,1,2\n",
    ],
    ids=lambda text: text.split("\n")[0],
)
def test_other_tables_are_left_out_by_name(tmp_path, other):
    reactions = fixture_text("etabs-reactions.csv")
    found = read(tmp_path, reactions + other + reactions)
    assert [len(table) for table in found.tables] == [3, 3]
    (reason,) = found.skipped
    assert other.split("\n")[0].removeprefix("TABLE:  ") in reason


def test_text_export():
    found = read_force_file(FIXTURES / "sap2000.s2k")
    members, reactions = found.tables
    assert values_at(members, case="ULS 1", end="end") == [-248_000, 12_000, 0, 0, 0, -22e6]
    assert (members.lines.tolist(), column(members, "station")) == ([4, 5], ["0", "3500"])
    assert reactions.columns == ("F1", "F2", "F3", "M1", "M2", "M3")
    assert reactions.standard_columns == ("FX", "FY", "FZ", "MX", "MY", "MZ")
    assert values_at(reactions, envelope="Min") == [-15_000, 0, -30_000, 0, -26e6, 0]
    assert any("applied to the model" in reason for reason in found.skipped)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("   F3=-30000", "", ":10: F3: is empty"),
        ("F3=-30000", "F3=-30 000", ":10:"),
        ("F3=-30000", "F3=1 F3=2", "each key once"),
        (" _\n", "\n", ":5: V3: is empty"),
        ('CurrUnits="N, mm, C"', "", "no unit"),
        ('"N, mm, C"', '"Ton, m, C"', "could mean"),
        ("END TABLE DATA", "", "stops before"),
    ],
)
def test_damaged_text_export(tmp_path, old, new, words):
    assert old in S2K
    assert words in refusal_of(tmp_path, S2K.replace(old, new))
