"""Ultimate in-plane strength of a fastener group, by the instantaneous centre.

The plate moves rigidly until its furthest fastener has deformed by 0.34 in, and each fastener
resists on Crawford and Kulak's curve. The unknown is the plate's motion, not the centre, which
runs to infinity under a concentric load.

The motion is held as the slip of the *pivot*, the fastener nearest the centre, and a turn about
it. The curve starts with infinite slope, so that fastener's force hangs on a slip that would be
lost to rounding in a motion written about the centroid.

Working arrays have one column for each load case.
"""

from dataclasses import dataclass, field

import numpy as np

from steelcheck.analysis.symmetric_systems import SymmetricSystems, column_dots
from steelcheck.arrays import Bools, Floats, Ints

ULTIMATE_DEFORMATION = 0.34 * 25.4  # mm
_RATE = 10 * 0.34  # the curve's 10 per inch, for slips as a share of the ultimate deformation
_POWER = 0.55

_TOLERANCE = 1e-10  # out-of-balance force as a share of the load
_LEAST_SLIP = 1e-40  # keeps the stiffness finite with the centre exactly on a fastener
_NO_ECCENTRICITY = 1e-6  # mm: what a lone fastener may ignore as rounding
_NO_TURN = 1e-9  # the group's size over the distance to a centre that counts as at infinity
_CHUNK_ELEMENTS = 24_000  # fasteners x cases: the working arrays stay in the processor's cache

# Newton's steps are fast but can cycle. Secant steps are slow but never overshoot, because the
# curve is concave. A straggler starts again with ever more secant steps before Newton's.
_SECANT_STEPS_BY_ATTEMPT = (0, 6, 40, 300, 5000)
_NEWTON_STEPS = 14


@dataclass(frozen=True)
class CentreSolution:
    """The state of a group at its ultimate deformation, for each of m load cases."""

    strength: Floats
    """(m,) N: the ultimate strength a fastener of weight 1 needs; inf where not converged."""
    motion: Floats
    """(m, 3): the plate's movement at the centroid along x and y (mm), and its turn (rad)."""
    converged: Bools
    """(m,): whether the fasteners' forces balance the load."""
    points: Floats = field(repr=False)
    weights: Floats = field(repr=False)
    pivot: Ints = field(repr=False)
    """(m,): the fastener nearest the centre."""
    pivot_slip: Floats = field(repr=False)
    """(m, 2) mm: its movement, more exactly than `motion` gives it."""

    def forces(self, case: int) -> Floats:
        """(n, 2) N: the forces on the fasteners, which sum to the load; nan if not converged."""
        if not self.converged[case]:
            return np.full(self.points.shape, np.nan)
        slips = self._slips(case) / ULTIMATE_DEFORMATION
        size = np.maximum(np.hypot(slips[:, 0], slips[:, 1]), _LEAST_SLIP)
        secant = self.weights * (-np.expm1(-_RATE * size)) ** _POWER / size
        forces: Floats = self.strength[case] * (secant[:, None] * slips)
        return forces

    def centre(self, case: int) -> tuple[float, float] | None:
        """The point the plate turns about, from the centroid; None if it does not turn."""
        along_x, along_y, turn = self.motion[case].tolist()
        if abs(turn) * np.abs(self.points).max() <= _NO_TURN * ULTIMATE_DEFORMATION:
            return None
        return -along_y / turn + 0.0, along_x / turn + 0.0  # adding zero clears a minus zero

    def deformations(self, case: int) -> Floats:
        """(n,) mm: how far each fastener has deformed."""
        slips = self._slips(case)
        return np.hypot(slips[:, 0], slips[:, 1])

    def _slips(self, case: int) -> Floats:
        arms = self.points - self.points[self.pivot[case]]
        slips: Floats = self.pivot_slip[case] + self.motion[case, 2] * arms[:, ::-1] * (-1, 1)
        return slips


def solve_centre(points: Floats, weights: Floats, loads: Floats) -> CentreSolution:
    """Find the strength that the fasteners need under each load.

    points: (n, 2) mm from the weighted centroid. weights: (n,) relative strengths, with mean 1.
    loads: (m, 3) Fx and Fy in N, and Mz in N mm about the centroid.
    """
    points = np.asarray(points, dtype=np.float64)
    weights = np.asarray(weights, dtype=np.float64)
    loads = np.asarray(loads, dtype=np.float64)
    if (points == points[0]).all():
        return _solve_lone_fastener(points, weights, loads)

    # With lengths in mean radii, a unit of moment uses up about as much as a unit of force.
    radius = float(weights @ np.hypot(points[:, 0], points[:, 1]) / weights.sum())
    group = _Group(points, weights, radius)
    scaled = np.ascontiguousarray((loads / (1.0, 1.0, radius)).T)
    size = np.abs(scaled).max(axis=0)

    converged: Bools = size == 0
    strength = np.where(converged, 0.0, np.inf)
    pivot = np.zeros(len(loads), dtype=np.intp)
    motion = np.zeros((3, len(loads)))
    chunk = max(_CHUNK_ELEMENTS // len(points), 64)
    for secant_steps in _SECANT_STEPS_BY_ATTEMPT:
        pending = np.flatnonzero(~converged & np.isfinite(size))
        for start in range(0, len(pending), chunk):
            cases = pending[start : start + chunk]
            found = _iterate(group, scaled[:, cases] / size[cases], secant_steps)
            capacity, pivot[cases], motion[:, cases] = found
            solved = capacity > 0
            converged[cases] = solved
            strength[cases[solved]] = size[cases[solved]] / capacity[solved]

    pivot_slip = ULTIMATE_DEFORMATION * motion[:2].T
    turn = ULTIMATE_DEFORMATION / radius * motion[2]
    at_centroid = pivot_slip + turn[:, None] * points[pivot, ::-1] * (1, -1)
    return CentreSolution(
        strength,
        np.column_stack([at_centroid, turn]),
        converged,
        points,
        weights,
        pivot,
        pivot_slip,
    )


def _solve_lone_fastener(points: Floats, weights: Floats, loads: Floats) -> CentreSolution:
    """Fasteners all at one point carry a force, but no moment."""
    force = np.hypot(loads[:, 0], loads[:, 1])
    converged = np.isfinite(force) & (np.abs(loads[:, 2]) <= _NO_ECCENTRICITY * force)
    capacity = weights.sum() * (-np.expm1(-_RATE)) ** _POWER
    moving = converged & (force > 0)
    motion = np.zeros(loads.shape)
    motion[moving, :2] = loads[moving, :2] / force[moving, None] * ULTIMATE_DEFORMATION
    strength = np.where(converged, force / capacity, np.inf)
    pivot = np.zeros(len(loads), dtype=np.intp)
    return CentreSolution(strength, motion, converged, points, weights, pivot, motion[:, :2])


class _Group:
    """The fasteners, with lengths in units of `radius`."""

    def __init__(self, points: Floats, weights: Floats, radius: float) -> None:
        self.weights = weights[:, None]
        self.x, self.y = points.T / radius
        self._points = np.ascontiguousarray(points.T)
        self._radius = radius
        self.polar_radius_squared = weights @ (self.x**2 + self.y**2) / weights.sum()

    def arms(self, pivot: Ints) -> tuple[Floats, Floats]:
        """(n, m) twice: x and y of every fastener from each case's pivot."""
        # Subtracting before scaling keeps the gap between close fasteners exact.
        x, y = self._points
        return (x[:, None] - x[pivot]) / self._radius, (y[:, None] - y[pivot]) / self._radius


class _Trial:
    """The fasteners' response to trial motions, scaled so that the furthest slips by 1."""

    def __init__(self, group: _Group, pivot: Ints, motion: Floats) -> None:
        self.pivot = pivot
        self.cases = np.arange(len(pivot))
        self.arm_x, self.arm_y = group.arms(pivot)
        slip_x = motion[0] - motion[2] * self.arm_y
        slip_y = motion[1] + motion[2] * self.arm_x
        squares = slip_x * slip_x + slip_y * slip_y
        self.furthest: Ints = squares.argmax(axis=0)
        self.nearest: Ints = squares.argmin(axis=0)
        scale = 1 / np.sqrt(squares[self.furthest, self.cases])
        self.motion: Floats = motion * scale
        slip_x *= scale
        slip_y *= scale
        self.slip_x: Floats = slip_x
        self.slip_y: Floats = slip_y
        self.slip: Floats = np.maximum(np.sqrt(squares) * scale, _LEAST_SLIP)
        self.growth: Floats = -np.expm1(-_RATE * self.slip)
        self.secant: Floats = np.exp(_POWER * np.log(self.growth)) * group.weights / self.slip
        self.leverage: Floats = self.arm_x * slip_y - self.arm_y * slip_x
        # Fx, Fy and the moment about the pivot, from fasteners of unit strength.
        self.resistance = np.array(
            [column_dots(self.secant, part) for part in (slip_x, slip_y, self.leverage)]
        )


def _iterate(group: _Group, loads: Floats, secant_steps: int) -> tuple[Floats, Ints, Floats]:
    """The multiple of each load that unit fasteners carry (0 if not found), pivots and motions."""
    count = loads.shape[1]
    capacities, pivots = np.zeros(count), np.zeros(count, dtype=np.intp)
    motions = np.zeros((3, count))
    cases = np.arange(count)
    pivot, motion = _elastic_motion(group, loads)
    for step in range(secant_steps + _NEWTON_STEPS):
        trial = _Trial(group, pivot, motion)
        pivot_x, pivot_y = group.x[pivot], group.y[pivot]

        resistance = _moved(trial.resistance, -pivot_x, -pivot_y)
        load_squared = column_dots(loads, loads)
        capacity = column_dots(resistance, loads) / load_squared
        residual = resistance - capacity * loads
        balanced = column_dots(residual, residual) <= (_TOLERANCE * capacity) ** 2 * load_squared
        done = cases[balanced]
        capacities[done], pivots[done] = capacity[balanced], pivot[balanced]
        motions[:, done] = trial.motion[:, balanced]
        if len(done) == len(cases):
            break

        advance = _secant_step if step < secant_steps else _newton_step
        motion = advance(group, trial, _moved(loads, pivot_x, pivot_y))
        motion[0] -= motion[2] * trial.arm_y[trial.nearest, trial.cases]
        motion[1] += motion[2] * trial.arm_x[trial.nearest, trial.cases]
        pivot = trial.nearest
        if len(done):
            left = np.flatnonzero(~balanced)
            cases, pivot, motion, loads = cases[left], pivot[left], motion[:, left], loads[:, left]
    return capacities, pivots, motions


def _moved(loads: Floats, x: Floats, y: Floats) -> Floats:
    """The same loads, with their moments taken about (x, y)."""
    moved = loads.copy()
    moved[2] += y * loads[0] - x * loads[1]
    return moved


def _elastic_motion(group: _Group, loads: Floats) -> tuple[Ints, Floats]:
    turn = loads[2] / group.polar_radius_squared
    slip_x = loads[0] - turn * group.y[:, None]
    slip_y = loads[1] + turn * group.x[:, None]
    pivot = (slip_x * slip_x + slip_y * slip_y).argmin(axis=0)
    cases = np.arange(len(pivot))
    return pivot, np.array([slip_x[pivot, cases], slip_y[pivot, cases], turn])


def _secant_stiffness(trial: _Trial) -> tuple[Floats, Floats, Floats, Floats]:
    """The stiffness against slip, its couplings along x and y with a turn, and that to a turn."""
    by_x, by_y = trial.secant * trial.arm_x, trial.secant * trial.arm_y
    turning = column_dots(by_x, trial.arm_x) + column_dots(by_y, trial.arm_y)
    return trial.secant.sum(axis=0), -by_y.sum(axis=0), by_x.sum(axis=0), turning


def _secant_step(group: _Group, trial: _Trial, loads: Floats) -> Floats:
    """The elastic motion of the group, were each fastener as stiff as its present secant."""
    sliding, x_turn, y_turn, turning = _secant_stiffness(trial)
    none = np.zeros_like(sliding)
    return SymmetricSystems(sliding, none, x_turn, sliding, y_turn, turning).solve(loads)


def _newton_step(group: _Group, trial: _Trial, loads: Floats) -> Floats:
    """The motion that balances a multiple of the load and leaves the furthest slip at 1."""
    # Across its slip a fastener has the secant stiffness; along it, only this share of that.
    tangent_share = _POWER * _RATE * trial.slip * (1 - trial.growth) / trial.growth
    softening = trial.secant * (1 - tangent_share) / (trial.slip * trial.slip)
    soft_x, soft_y = softening * trial.slip_x, softening * trial.slip_y
    sliding, x_turn, y_turn, turning = _secant_stiffness(trial)
    stiffness = SymmetricSystems(
        sliding - column_dots(soft_x, trial.slip_x),
        -column_dots(soft_x, trial.slip_y),
        x_turn - column_dots(soft_x, trial.leverage),
        sliding - column_dots(soft_y, trial.slip_y),
        y_turn - column_dots(soft_y, trial.leverage),
        turning - column_dots(softening * trial.leverage, trial.leverage),
    )
    by_load, by_resistance = stiffness.solve(loads), stiffness.solve(trial.resistance)
    furthest = trial.furthest, trial.cases
    stretch = np.array([trial.slip_x[furthest], trial.slip_y[furthest], trial.leverage[furthest]])
    # Far from the answer the furthest fastener may not stretch under more load. The floor keeps
    # such a step finite; if it leads nowhere, the next attempt takes the case over.
    compliance = np.maximum(column_dots(stretch, by_load), 1e-30)
    change = column_dots(stretch, by_resistance) / compliance * by_load - by_resistance
    motion: Floats = trial.motion + change

    reversing = np.flatnonzero(column_dots(motion[:2], trial.motion[:2]) < 0)
    if len(reversing):
        pivot = trial.pivot[reversing], reversing
        slip, ahead = trial.motion[:2, reversing], motion[:2, reversing]
        force = trial.secant[pivot] * ahead
        force -= softening[pivot] * column_dots(slip, change[:2, reversing]) * slip
        motion[:2, reversing] = _lesser_slip(ahead, force / group.weights[pivot[0], 0])
    return motion


def _lesser_slip(slip: Floats, force: Floats) -> Floats:
    """The pivot's predicted slip, or the slip that gives its predicted force if that is less.

    Newton's method hops from side to side of a point of infinite slope. The answer lies between
    the two predictions, and is approached steadily from the smaller.
    """
    size = np.maximum(np.hypot(force[0], force[1]), _LEAST_SLIP)
    needed = -np.log1p(-(np.minimum(size, 0.999) ** (1 / _POWER))) / _RATE
    return np.where(needed < np.hypot(slip[0], slip[1]), force * (needed / size), slip)
