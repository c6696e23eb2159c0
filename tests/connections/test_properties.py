"""What must hold for any joint."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from jobs import STARTERS, bolt_group, changed, check, grid, job, load, plate, points, starter

import steelcheck
from steelcheck.arrays import COMPONENTS

SPOTS = st.lists(
    st.tuples(st.integers(-4, 4), st.integers(-4, 4)), min_size=3, max_size=9, unique=True
)
LAYOUTS = SPOTS.map(lambda spots: np.array(spots) * 70.0).filter(
    lambda xy: np.linalg.matrix_rank(xy - xy[0]) == 2
)
VALUES = st.integers(-200, 200)
LOADS = (
    st.tuples(*[VALUES] * 6)
    .filter(lambda v: any(v[:2]))
    .map(lambda v: np.array(v) * ([1.0] * 3 + [0.1] * 3))
)
POINTS = st.tuples(*[st.integers(-400, 400)] * 3).map(lambda at: np.array(at, dtype=float))
ANALYSES = st.sampled_from(["elastic", "instantaneous_centre"])


def group(xy, values, at, **more):
    loaded = load(**dict(zip((*COMPONENTS, *"xyz"), (*values, *at), strict=True)))
    return bolt_group(loaded, layout=points(*xy.tolist()), prying="none", **more)


def forces(result):
    return np.array([(each.shear, each.tension) for each in result.fasteners])


@given(LAYOUTS, LOADS, POINTS, ANALYSES, st.booleans())
def test_fastener_forces_balance_the_load(xy, values, at, analysis, mixed):
    connection = group(xy, values, at, analysis=analysis)
    if mixed:
        connection["bolts"]["points"][0]["size"] = "M30"
    found = check(connection).fasteners
    on_bolts = np.array([(each.shear_x, each.shear_y, each.axial) for each in found])
    moments = np.cross(np.column_stack([xy, np.zeros(len(xy))]), on_bolts)
    assert on_bolts.sum(axis=0) == pytest.approx(1e3 * values[:3], abs=1)
    assert moments.sum(axis=0) == pytest.approx(
        1e6 * values[3:] + np.cross(at, 1e3 * values[:3]), abs=300
    )


@given(LAYOUTS, LOADS, POINTS, ANALYSES, st.floats(0, 2 * math.pi), st.booleans(), POINTS)
def test_moving_turning_or_mirroring_changes_no_force(
    xy, values, at, analysis, angle, mirror, shift
):
    cos, sin, hand = math.cos(angle), math.sin(angle), -1 if mirror else 1
    turn = np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]]) @ np.diag([hand, 1, 1])
    moved = np.concatenate([turn @ values[:3], hand * turn @ values[3:]])
    shift[2] = 0
    after = check(
        group(xy @ turn[:2, :2].T + shift[:2], moved, turn @ at + shift, analysis=analysis)
    )
    before = check(group(xy, values, at, analysis=analysis))
    assert forces(after) == pytest.approx(forces(before), rel=1e-5, abs=1)


@given(LAYOUTS, LOADS, POINTS, st.sampled_from(["tilting_edge", "neutral_axis"]), st.booleans())
def test_a_quarter_turn_of_a_contact_face_changes_no_force(xy, values, at, model, mirror):
    hand = -1 if mirror else 1
    turn = np.array([[0.0, -1, 0], [1, 0, 0], [0, 0, 1]]) @ np.diag([hand, 1, 1])
    corners = np.array([[-300.0, -350], [400, 320]])

    def with_face(layout, components, point, face):
        (left, bottom), (right, top) = face.min(axis=0), face.max(axis=0)
        contact = {"left": left, "right": right, "bottom": bottom, "top": top}
        return forces(check(group(layout, components, point, contact=contact, tension_model=model)))

    moved = np.concatenate([turn @ values[:3], hand * turn @ values[3:]])
    after = with_face(xy @ turn[:2, :2].T, moved, turn @ at, corners @ turn[:2, :2].T)
    assert after == pytest.approx(with_face(xy, values, at, corners), rel=1e-5, abs=1)


@given(LAYOUTS, LOADS, POINTS)
def test_other_units_change_no_result(xy, values, at):
    kip, tonne, inch = 4.4482216152605, 9.80665, 25.4
    typed = {
        name: f"{value / kip} kip" for name, value in zip(COMPONENTS[:3], values, strict=False)
    }
    typed |= {
        name: f"{value / tonne} t-m" for name, value in zip(COMPONENTS[3:], values[3:], strict=True)
    }
    typed |= {axis: f"{value / inch} in" for axis, value in zip("xyz", at, strict=True)}
    layout = points(*((f"{x / 10} cm", f"{y / 1000} m") for x, y in xy))
    plates = [plate("1.2 cm", "0.04 m", f"{40 / inch} in")] * 2
    other = check(
        bolt_group(load(**typed), layout=layout, plates=plates, prying="none"), units="us"
    )
    plain = check(group(xy, values, at))
    assert [each.status for each in other.checks] == [each.status for each in plain.checks]
    assert [c.utilisation for c in other.checks] == pytest.approx(
        [c.utilisation for c in plain.checks]
    )


def scaled(connection, factor):
    def times(value):
        number, _, unit = str(value).partition(" ")
        return f"{float(number) * factor} {unit}"

    loads = [
        each | {k: times(each[k]) for k in COMPONENTS if k in each} for each in connection["loads"]
    ]
    return connection | {"loads": loads}


@given(LAYOUTS, LOADS, POINTS, ANALYSES, st.booleans())
def test_capacity_gives_a_utilisation_of_one(xy, values, at, analysis, pries):
    connection = group(xy, values, at, analysis=analysis)
    if pries:
        data = {
            "thickness": 20,
            "steel": "E250",
            "toe_distance": 40,
            "end_distance": 40,
            "width": 70,
        }
        connection["prying"] = data
    factor = steelcheck.capacity(job(connection)).connections[0].factor
    assert check(scaled(connection, factor)).utilisation == pytest.approx(1, abs=1e-6)


@pytest.mark.parametrize("name", [path.stem for path in STARTERS])
def test_capacity_of_every_type(name):
    answer = steelcheck.capacity(job(starter(name))).connections[0]
    assert answer.status == "pass"
    assert check(scaled(starter(name), answer.factor)).utilisation == pytest.approx(1, abs=1e-6)
    assert check(scaled(starter(name), answer.factor * 1.001)).status == "fail"


METRIC = [5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48, 52, 56, 60, 64]
THICKNESSES = [3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63]


@given(st.integers(20, 200), st.integers(100, 400), st.sampled_from(["size", "count", "thickness"]))
def test_the_answer_of_size_passes_and_the_one_below_fails(force, arm, vary):
    plates = [plate(12, 60, 60)] * 2
    connection = bolt_group(load(Fy=-force, x=arm), layout=grid(2, 5, 120, 100), plates=plates)
    chosen = steelcheck.size(job(connection), vary).connections[0].chosen
    assume(chosen not in (None, 2))

    def status(below):
        if vary == "size":
            change = {"bolts__size": f"M{METRIC[METRIC.index(int(chosen[1:])) - below]}"}
        elif vary == "count":
            change = {"bolts__grid__rows": chosen // 2 - below}
        else:
            change = {"plates": [plate(THICKNESSES[THICKNESSES.index(chosen) - below], 60, 60)] * 2}
        return check(changed(connection, **change)).status

    assert (status(0), status(1)) == ("pass", "fail")


@pytest.mark.parametrize(
    ("name", "vary", "path", "step"),
    [
        ("weld_group", "size", "welds__size", 1),
        ("welded_bracket", "size", "welds__size", 1),
        ("welded_splice", "size", "welds__size", 1),
        ("bracket", "thickness", "plate__thickness", 2),
        ("tee_bracket", "thickness", "plate__thickness", 2),
        ("splice", "thickness", "flats__0__thickness", 2),
        ("rivet_group", "size", "rivets__diameter", 2),
        ("rivet_group", "count", "rivets__circle__count", 1),
    ],
)
def test_size_of_every_type_with_the_varied_value_left_out(name, vary, path, step):
    chosen = steelcheck.size(job(starter(name, **{path: None})), vary).connections[0].chosen
    assert check(starter(name, **{path: chosen})).status == "pass"
    assert check(starter(name, **{path: chosen - step})).status == "fail"


def test_size_chooses_nothing_when_nothing_is_checked():
    answer = steelcheck.size(job(bolt_group(load(Fy=900), bolts={"grade": None}, plates=[])))
    assert (answer.status, answer.connections[0].chosen) == ("incomplete", None)


def test_size_says_when_no_size_passes():
    answer = steelcheck.size(job(bolt_group(load(Fy=90_000))))
    assert (answer.status, answer.connections[0].chosen) == ("fail", None)


@pytest.mark.parametrize("name", ["friction_bolts", "weld_group", "bracket", "tee_bracket"])
def test_an_array_of_cases_agrees_with_its_cases_one_by_one(name):
    connection = starter(name, member="none") if name == "weld_group" else starter(name)
    at = {axis: connection["loads"][0][axis] for axis in "xyz" if axis in connection["loads"][0]}
    values = np.random.default_rng(5).normal(size=(3000, 6)) * (20, 60, 10, 1, 0.2, 3)
    array = {"kind": "working", "force_unit": "kN", "moment_unit": "kNm"} | at
    result = check(connection | {"loads": [array | {"values": values}]})
    by_case = np.max(list(result.case_sets[0].utilisations.values()), axis=0)
    for row in (0, 1023, 1024, 2999, int(by_case.argmax())):
        alone = check(connection | {"loads": [array | {"values": values[[row]]}]})
        expected = max(float(each[0]) for each in alone.case_sets[0].utilisations.values())
        assert by_case[row] == pytest.approx(expected)
