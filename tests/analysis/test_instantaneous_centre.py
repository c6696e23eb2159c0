"""The instantaneous centre, against published coefficients and a general root finder."""

import numpy as np
import pytest
from scipy.optimize import root  # type: ignore[import-untyped, unused-ignore]

from steelcheck.analysis.instantaneous_centre import solve_centre
from steelcheck.arrays import Floats

INCH = 25.4
AT_ULTIMATE = (1 - np.exp(-3.4)) ** 0.55  # 0.9815


def grid(columns: int, rows: int, gauge: float, pitch: float) -> Floats:
    points = np.array([(i * gauge, j * pitch) for i in range(columns) for j in range(rows)], float)
    return np.asarray(points - points.mean(axis=0))


def random_group(rng: np.random.Generator, spread: float) -> tuple[Floats, Floats]:
    count = int(rng.choice([2, 3, 4, 7, 12]))
    points = rng.normal(size=(count, 2)) * (rng.choice([0, 100, 100]), 100)
    weights = spread ** rng.uniform(-1, 1, count)
    weights /= weights.mean()
    return points - weights @ points / count, weights


def resultant(points: Floats, forces: Floats) -> Floats:
    moment = forces[:, 1] @ points[:, 0] - forces[:, 0] @ points[:, 1]
    return np.array([*forces.sum(axis=0), moment])


def resistance(points: Floats, weights: Floats, centre: Floats) -> Floats:
    """What unit fasteners resist when the plate turns anticlockwise about a centre."""
    arms = points - centre
    radii = np.maximum(np.linalg.norm(arms, axis=1), 1e-200)
    sizes = weights * (-np.expm1(-10 * 0.34 * radii / radii.max())) ** 0.55
    return resultant(points, np.column_stack([-arms[:, 1], arms[:, 0]]) * (sizes / radii)[:, None])


# Columns, rows, gauge, pitch, eccentricity (in) and angle; the AISC Manual's C; then C and the
# centre (in) from a separate calculation.
@pytest.mark.parametrize(
    ("layout", "eccentricity", "angle", "published", "recomputed", "centre"),
    [
        ((1, 4, 0, 3), 4, 0, 2.36, 2.3645, (-2.2084, 0)),
        ((1, 6, 0, 3), 6, 0, 3.55, 3.5453, (-3.3897, 0)),
        ((1, 4, 0, 3), 8, 0, 1.34, 1.3434, (-0.98276, 0)),
        ((2, 2, 3, 3), 10, 0, 0.78, 0.78471, (-0.73681, 0)),
        ((2, 4, 3, 3), 2, 45, 6.62, 6.6211, (-4.1219, -4.8923)),
        ((2, 2, 8, 6), 6, 30, 2.27, 2.2663, (-4.1988, -2.6243)),
        ((1, 4, 0, 3), 6, 0, None, 1.7299, (-1.3595, 0)),
    ],
)
def test_published_coefficients(
    layout: tuple[int, int, float, float],
    eccentricity: float,
    angle: float,
    published: float | None,
    recomputed: float,
    centre: tuple[float, float],
) -> None:
    points = grid(*layout) * INCH
    fx, fy = np.sin(np.radians(angle)), -np.cos(np.radians(angle))
    found = solve_centre(
        points, np.ones(len(points)), np.array([[fx, fy, fy * eccentricity * INCH]])
    )
    assert 1 / found.strength[0] == pytest.approx(recomputed, rel=1e-4)
    assert published is None or round(1 / found.strength[0], 2) == published
    assert np.array(found.centre(0)) / INCH == pytest.approx(centre, abs=1e-4)
    assert found.deformations(0).max() == pytest.approx(0.34 * INCH)


def test_published_coefficient_for_pure_torque() -> None:
    found = solve_centre(grid(2, 3, 3, 3) * INCH, np.ones(6), np.array([[0, 0, INCH]]))
    assert 1 / found.strength[0] == pytest.approx(15.788, rel=1e-4)
    assert found.centre(0) == pytest.approx((0, 0), abs=1e-6)


def test_agrees_with_a_root_finder_on_the_centre() -> None:
    rng = np.random.default_rng(1)
    for _ in range(150):
        points, weights = random_group(rng, spread=2)
        load = rng.normal(size=3) * (1, 1, 200)

        def unbalanced(
            unknown: Floats, points: Floats = points, weights: Floats = weights, load: Floats = load
        ) -> Floats:
            resisted = unknown[2] * resistance(points, weights, unknown[:2])
            return np.asarray((resisted - load) / (1, 1, 100))

        elastic = (
            np.array([-load[1], load[0]]) * (weights @ points**2).sum() / weights.sum() / load[2]
        )
        for attempt in range(50):
            start = [*(elastic + attempt * rng.normal(size=2) * 10), np.sign(load[2])]
            answer = root(unbalanced, start, method="lm", tol=1e-14).x
            if np.abs(unbalanced(answer)).max() < 1e-9:
                break
        else:
            pytest.fail("the root finder found no centre")
        found = solve_centre(points, weights, load[None])
        assert found.strength[0] == pytest.approx(abs(answer[2]), rel=1e-7)
        assert found.centre(0) == pytest.approx(answer[:2], rel=1e-5, abs=1e-4)


def test_recovers_a_centre_on_or_next_to_a_fastener() -> None:
    rng = np.random.default_rng(2)
    for _ in range(60):
        points, weights = random_group(rng, spread=10)
        offsets = rng.normal(size=(20, 2)) * np.array([0, *np.logspace(-16, 2, 19)])[:, None]
        centres = points[rng.integers(len(points), size=20)] + offsets
        loads = np.array([7 * resistance(points, weights, centre) for centre in centres])
        found = solve_centre(points, weights, loads)
        assert found.strength == pytest.approx(7, rel=1e-7)
        assert np.array([found.centre(case) for case in range(20)]) == pytest.approx(
            centres, abs=1e-4
        )


def test_forces_balance_loads_of_every_scale() -> None:
    rng = np.random.default_rng(3)
    for _ in range(60):
        points, weights = random_group(rng, spread=10)
        points = points * 10 ** rng.uniform(-4, 4)
        units = np.array([1, 1, np.abs(points).max()])
        loads = rng.normal(size=(300, 3)) * 10 ** rng.uniform(-9, 9, (300, 3)) * units
        found = solve_centre(points, weights, loads)
        assert found.converged.all()
        for case in range(0, 300, 15):
            forces = found.forces(case)
            error = (resultant(points, forces) - loads[case]) / units
            assert np.abs(error).max() < 1e-7 * np.abs(loads[case] / units).max()
            curve = (-np.expm1(-10 * found.deformations(case) / INCH)) ** 0.55
            sizes = np.linalg.norm(forces, axis=1) / found.strength[case]
            assert sizes == pytest.approx(weights * curve)


def test_concentric_loads_tend_to_every_fastener_at_ultimate() -> None:
    loads = np.array([(3e4, -4e4, moment) for moment in (0, 1e-12, 1e-6, 1e-2, -1e-2)])
    found = solve_centre(grid(2, 8, 80, 75), np.ones(16), loads)
    assert 5e4 / found.strength == pytest.approx(16 * AT_ULTIMATE)
    assert found.centre(0) is None
    assert found.motion[0] == pytest.approx([0.6 * 8.636, -0.8 * 8.636, 0])


def test_zero_load_needs_no_strength() -> None:
    found = solve_centre(grid(2, 2, 60, 60), np.ones(4), np.zeros((1, 3)))
    assert found.converged[0]
    assert found.strength[0] == 0
    assert found.centre(0) is None
    assert not found.forces(0).any()
    assert not found.deformations(0).any()


def test_one_fastener_carries_force_but_no_moment() -> None:
    loads = np.array([(3, 4, 0), (0, 0, 0), (3, 4, 1), (0, 0, 1)], dtype=float)
    found = solve_centre(np.zeros((1, 2)), np.ones(1), loads)
    assert found.converged.tolist() == [True, True, False, False]
    assert found.strength == pytest.approx([5 / AT_ULTIMATE, 0, np.inf, np.inf])
    assert found.forces(0)[0] == pytest.approx([3, 4])


def test_a_load_that_is_not_a_number_cannot_pass() -> None:
    loads = np.array([(np.nan, 0, 0), (0, np.inf, 1)])
    found = solve_centre(grid(2, 2, 60, 60), np.ones(4), loads)
    assert not found.converged.any()
    assert np.isinf(found.strength).all()


@pytest.mark.parametrize("count", [0, 5000])
def test_a_case_does_not_depend_on_its_company(count: int) -> None:
    points, weights = grid(3, 5, 70, 60), np.ones(15)
    loads = np.random.default_rng(4).normal(size=(count, 3)) * (1, 1, 200)
    together = solve_centre(points, weights, loads).strength
    assert together.shape == (count,)
    for case in range(0, count, 499):
        alone = solve_centre(points, weights, loads[[case]]).strength[0]
        assert together[case] == pytest.approx(alone, rel=1e-9)
