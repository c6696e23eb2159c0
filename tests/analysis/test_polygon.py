"""Convex outlines, against hand calculation."""

import numpy as np
import pytest

from steelcheck.analysis.polygon import chord, clearance, convex_outline, reach

RECTANGLE = np.array([(0, 0), (200, 0), (200, 100), (0, 100)], dtype=float)
TRIANGLE = np.array([(0, 0), (400, 0), (0, 300)], dtype=float)  # 3 x + 4 y = 1200


def test_either_winding_comes_out_anticlockwise() -> None:
    assert convex_outline(RECTANGLE).tolist() == RECTANGLE.tolist()
    assert convex_outline(RECTANGLE[[0, 3, 2, 1]]).tolist() == RECTANGLE.tolist()


def test_repeated_and_collinear_corners_are_dropped() -> None:
    drawn = [(50, 0), (90, 0), (200, 0), (200, 0), (200, 100), (0, 100), (0, 0), (50, 0)]
    assert convex_outline(np.array(drawn)).tolist() == RECTANGLE[[1, 2, 3, 0]].tolist()


@pytest.mark.parametrize(
    ("corners", "reason"),
    [
        ([(0, 0), (1, 1)], "three corners"),
        ([(0, 0), (1, np.nan), (0, 1)], "finite"),
        ([(0, 0), (1, 1), (3, 3), (2, 2)], "no area"),
        ([(5, 5)] * 4, "no area"),
        ([(0, 0), (9, 9), (9, 0), (0, 9)], "crosses itself"),
        ([(0, 10), (6, -8), (-9, 3), (9, 3), (-6, -8)], "crosses itself"),
        ([(0, 0), (9, 0), (0, 9)] * 2, "crosses itself"),
        ([(0, 0), (12, 0), (9, 0), (9, 9), (0, 9)], "crosses itself"),
        ([(0, 0), (9, 0), (9, 9), (4, 3), (0, 9)], r"not convex.*\(4, 3\)"),
        ([(0, 9), (4, 3), (9, 9), (9, 0), (0, 0)], r"not convex.*\(4, 3\)"),
    ],
)
def test_bad_outlines_are_refused(corners: list[tuple[float, float]], reason: str) -> None:
    with pytest.raises(ValueError, match=reason):
        convex_outline(np.array(corners))


def test_clearance_is_signed_and_measured_to_corners_outside() -> None:
    points = np.array([(30, 60), (160, 130), (400, 0), (-3, -4), (100, -7)], dtype=float)
    assert clearance(TRIANGLE, points) == pytest.approx([30, 40, 0, -5, -7])


def test_reach_meets_a_sloping_edge() -> None:
    points = np.array([(100, 75), (0, 0)], dtype=float)
    assert reach(TRIANGLE, points, np.array([1.0, 0.0])) == pytest.approx([200, 400])
    assert reach(TRIANGLE, points, np.array([0.0, -1.0])) == pytest.approx([75, 0])
    assert reach(TRIANGLE, points, np.array([0.6, 0.8])) == pytest.approx([120, 240])


@pytest.mark.parametrize(
    ("point", "direction", "interval"),
    [
        ((100, 75), (1, 0), (-100, 200)),
        ((500, 75), (-2, 0), (100, 250)),
        ((50, -5e-7), (1, 0), (-50, 350)),
        ((400, 0), (-0.8, 0.6), (0, 500)),
        ((400, 20), (0, 1), (-20, -20)),
        ((50, -1e-5), (1, 0), None),
    ],
)
def test_chord(
    point: tuple[float, float], direction: tuple[float, float], interval: tuple[float, float] | None
) -> None:
    assert chord(TRIANGLE, np.array(point), np.array(direction)) == pytest.approx(interval)
