"""Centroid, second moments and principal axes of weighted points."""

import math
from dataclasses import dataclass

import numpy as np

from steelcheck.arrays import Floats

_FLAT = 1e-12  # a second moment this small beside the polar one is rounding


@dataclass(frozen=True)
class Inertia:
    total: float
    centroid: Floats
    about_x: float  # the sum of w y²
    about_y: float
    # The principal axes; the same as x and y unless `turned`.
    turned: bool
    cos: float
    sin: float
    about_u: float
    about_v: float

    @property
    def polar(self) -> float:
        return self.about_x + self.about_y

    def unresisted_bending(self, moment_x: Floats, moment_y: Floats) -> Floats:
        """The size of the moment about any principal axis that every point lies on."""
        lost = np.zeros(len(moment_x))
        if self.about_u == 0:
            lost += np.abs(moment_x * self.cos + moment_y * self.sin)
        if self.about_v == 0:
            lost += np.abs(moment_y * self.cos - moment_x * self.sin)
        return lost


def inertia_of(points: Floats, weights: Floats) -> Inertia:
    total = float(weights.sum())
    # Measured from the first point, a line of points stays exactly a line.
    centroid = points[0] + weights @ (points - points[0]) / total
    centroid[np.abs(centroid) < _FLAT * np.abs(points).max()] = 0.0
    x, y = (points - centroid).T
    about_x, about_y, product = (float(weights @ term) for term in (y * y, x * x, x * y))
    floor = _FLAT * (about_x + about_y)
    turned = abs(product) > floor
    angle = 0.5 * math.atan2(2 * product, about_y - about_x) if turned else 0.0
    cos, sin = math.cos(angle), math.sin(angle)
    about_u = float(weights @ (y * cos - x * sin) ** 2)
    about_v = float(weights @ (x * cos + y * sin) ** 2)
    about_x, about_y, about_u, about_v = (
        value if value > floor else 0.0 for value in (about_x, about_y, about_u, about_v)
    )
    return Inertia(total, centroid, about_x, about_y, turned, cos, sin, about_u, about_v)


def convex_hull(points: Floats) -> Floats:
    """The corners of the hull; one or two points if that is all there is."""
    ordered = sorted({(x, y) for x, y in points.tolist()})
    if len(ordered) < 3:
        return np.array(ordered)
    return np.array(_half_hull(ordered) + _half_hull(ordered[::-1]))


def _half_hull(ordered: list[tuple[float, float]]) -> list[tuple[float, float]]:
    kept: list[tuple[float, float]] = []
    for x, y in ordered:
        while len(kept) > 1:
            (x0, y0), (x1, y1) = kept[-2:]
            if (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) > 0:
                break
            kept.pop()
        kept.append((x, y))
    return kept[:-1]
