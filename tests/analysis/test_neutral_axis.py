"""The cracked section, against hand calculation and a general root finder."""

from itertools import pairwise

import numpy as np
import pytest
from scipy.optimize import root  # type: ignore[import-untyped, unused-ignore]

from steelcheck.analysis.neutral_axis import Rectangle, solve_neutral_axis
from steelcheck.arrays import Floats

PAIRS = np.array([(x, y) for x in (-50, 50) for y in (-120, -40, 40, 120)], dtype=float)
M20 = np.full(8, 245.0)
FACE = (-100.0, 100.0, -170.0, 170.0)
GAUSS = np.array([-1, 1]) / np.sqrt(3)  # exact for cubics


def resistance(plane: Floats, points: Floats, areas: Floats, face: Rectangle) -> Floats:
    """Fz, Mx and My of a plane, with the face integrated by Gauss's rule in upright strips."""
    left, right, bottom, top = face
    s0, kx, ky = plane
    pulls = areas * np.maximum(s0 + points @ (kx, ky), 0)
    total = np.array([pulls.sum(), pulls @ points[:, 1], -pulls @ points[:, 0]])
    kinks = [np.clip(-(s0 + ky * y) / kx, left, right) for y in (bottom, top) if kx]
    for start, end in pairwise(sorted([left, right, *kinks])):
        for x in (start + end + (end - start) * GAUSS) / 2:
            axis = np.clip(-(s0 + kx * x) / ky, bottom, top) if ky else top
            for low, high in ((bottom, axis), (axis, top)):
                for y in (low + high + (high - low) * GAUSS) / 2:
                    push = min(s0 + kx * x + ky * y, 0) * (end - start) * (high - low) / 4
                    total += (push, push * y, -push * x)
    return total


def random_joint(
    rng: np.random.Generator, count: int, shape: str
) -> tuple[Floats, Floats, Rectangle]:
    shares = rng.uniform(0.05, 0.95, (count, 2))
    if shape == "upright":
        shares[:, 0] = 0.5
    elif shape == "diagonal":
        shares[:, 0] = shares[:, 1]
    elif shape == "edges":
        shares[1:] = shares[1:].round()
    sides, areas = rng.uniform(100, 600, 2), rng.uniform(80, 560, count)
    x, y = areas @ shares * sides / areas.sum()
    return shares * sides - (x, y), areas, (-x, sides[0] - x, -y, sides[1] - y)


def test_four_pairs_of_m20_under_30_kn_m() -> None:
    # 200 c^2 / 2 = 490 (680 - 4 c), so c = 48.75 mm, and the top bolt carries 33.96 kN.
    found = solve_neutral_axis(PAIRS, M20, FACE, np.array([[0, 30e6, 0]]))
    s0, _, ky = found.plane[0]
    assert found.converged[0]
    assert 170 - s0 / ky == pytest.approx(48.75, abs=0.005)
    assert 245 * (s0 + 120 * ky) == pytest.approx(33_960, abs=5)
    lever = (1.25**2 + 81.25**2 + 161.25**2 + 241.25**2) / 485 + 2 / 3 * 48.75
    assert found.compression(0) == pytest.approx((30e6 / lever, 0, -153.75), rel=1e-4, abs=1e-6)
    zone = np.array([(-100, -170), (100, -170), (100, -121.25), (-100, -121.25)])
    assert found.compressed_zone(0) == pytest.approx(zone, abs=0.005)


def test_positive_my_pulls_on_the_left() -> None:
    found = solve_neutral_axis(PAIRS, M20, FACE, np.array([[0, 0, 5e6]]))
    assert found.plane[0, 1] < 0
    assert found.compression(0)[1] > 50


def test_all_tension_all_compression_and_no_load() -> None:
    loads = np.array([(196e3, 1e6, 0), (-680e3, 1e6, 0), (0, 0, 0)])
    found = solve_neutral_axis(PAIRS, M20, FACE, loads)
    assert found.converged.all()
    assert found.plane[0] == pytest.approx([100, 0, 1e6 / (245 * 4 * (120**2 + 40**2))])
    assert found.plane[1] == pytest.approx([-10, 0, 1e6 / (200 * 340**3 / 12)])
    assert not found.plane[2].any()
    assert found.compression(0) == found.compression(2) == (0, 0, 0)
    assert found.compression(1) == pytest.approx((680e3, 0, -1e6 / 680e3))
    assert [len(found.compressed_zone(case)) for case in range(3)] == [0, 4, 0]


def test_one_bolt_pulled_along_its_axis() -> None:
    found = solve_neutral_axis(
        np.zeros((1, 2)), M20[:1], (-20, 90, -30, 70), np.array([[49e3, 0, 0]])
    )
    assert found.converged[0]
    assert found.plane[0] == pytest.approx([200, 0, 0])


def test_bolts_on_one_edge_cannot_stop_the_joint_opening_about_it() -> None:
    points = np.array([(-50.0, 0.0), (50.0, 0.0)])
    loads = np.array([(0, 1e6, 0), (-1e3, 0, 0), (0, 0, 1e6), (1e3, 0, 1e4), (0, -1e6, 0)])
    found = solve_neutral_axis(points, M20[:2], (-100, 100, 0, 150), loads)
    assert found.converged.tolist() == [False, False, False, True, True]
    assert np.isfinite(found.plane).all()


def test_a_load_that_is_not_a_number_cannot_pass() -> None:
    found = solve_neutral_axis(PAIRS, M20, FACE, np.array([(np.nan, 0, 0), (0, np.inf, 1)]))
    assert not found.converged.any()
    assert np.isfinite(found.plane).all()


def test_a_face_of_no_area_is_refused() -> None:
    with pytest.raises(ValueError, match="width and a height"):
        solve_neutral_axis(PAIRS, M20, (0, 0, -170, 170), np.zeros((1, 3)))


def test_agrees_with_a_root_finder() -> None:
    rng = np.random.default_rng(1)
    units = np.array([1, 200, 200])
    for _ in range(50):
        joint = random_joint(rng, int(rng.integers(1, 9)), "scattered")
        load = rng.normal(size=3) * 1e4 * units

        def unbalanced(
            plane: Floats, joint: tuple[Floats, Floats, Rectangle] = joint, load: Floats = load
        ) -> Floats:
            return np.asarray((resistance(plane / units, *joint) - load) / units / 1e4)

        for _ in range(30):
            answer = root(unbalanced, rng.normal(size=3) * 10, tol=1e-13).x
            if np.abs(unbalanced(answer)).max() < 1e-10:
                break
        else:
            pytest.fail("the root finder found no plane")
        plane = solve_neutral_axis(*joint, load[None]).plane[0]
        assert plane * units == pytest.approx(answer, abs=1e-6 * np.abs(answer).max())


@pytest.mark.parametrize("shape", ["scattered", "upright", "diagonal", "edges"])
@pytest.mark.parametrize("count", [1, 2, 6])
def test_balances_every_load(shape: str, count: int) -> None:
    rng = np.random.default_rng(count)
    units = np.array([1, 300, 300])
    for _ in range(4):
        points, areas, face = random_joint(rng, count, shape)
        loads = rng.normal(size=(5000, 3)) * 10 ** rng.uniform(-3, 6, (5000, 3)) * units
        loads[:, 1:] *= rng.random((5000, 2)) < 0.8
        found = solve_neutral_axis(points, areas, face, loads)
        assert found.converged.all()
        for case in range(0, 5000, 250):
            plane, allowed = found.plane[case], 1e-6 * np.abs(loads[case] / units).max()
            error = resistance(plane, points, areas, face) - loads[case]
            assert np.abs(error / units).max() < allowed
            push, x, y = found.compression(case)
            face_alone = resistance(plane, points, 0 * areas, face)
            assert np.abs((face_alone + push * np.array([1, y, -x])) / units).max() < allowed
