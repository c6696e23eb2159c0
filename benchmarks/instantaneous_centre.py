"""Time the instantaneous centre against ezbolt, and count failures on random loads.

Run `python benchmarks/instantaneous_centre.py` with the `bench` extra installed. It exits with 1
if a target is missed.
"""

import contextlib
import importlib
import io
import os
import sys
import time

import numpy as np

from steelcheck.analysis.instantaneous_centre import solve_centre
from steelcheck.arrays import Floats

TARGET_RATIO = 2000
CASES = 100_000
PEER_CASES = 60
INCH = 25.4
KIP = 4448.2216
COLUMNS, ROWS, SPACING = 2, 8, 3.0  # inches, since ezbolt's step sizes assume them


def bolt_points() -> Floats:
    grid = np.array([(i, j) for i in range(COLUMNS) for j in range(ROWS)]) * SPACING * INCH
    centred: Floats = grid - grid.mean(axis=0)
    return centred


def ordinary_loads(rng: np.random.Generator, count: int) -> Floats:
    """Loads in any direction, 1 to 24 in from the centroid."""
    force, angle = rng.uniform(20, 100, count) * KIP, rng.uniform(0, 2 * np.pi, count)
    eccentricity = rng.uniform(1, 24, count) * rng.choice([-INCH, INCH], count)
    return np.column_stack([force * np.cos(angle), force * np.sin(angle), force * eccentricity])


def awkward_loads(rng: np.random.Generator, count: int) -> Floats:
    """Ordinary loads, with a tenth each concentric, nearly so, pure torque and nearly so."""
    loads = ordinary_loads(rng, count)
    loads[0::10, 2] = 0
    loads[1::10, 2] *= 10 ** rng.uniform(-14, -1, len(loads[1::10]))
    loads[2::10, :2] = 0
    loads[3::10, :2] *= 10 ** rng.uniform(-14, -1, (len(loads[3::10]), 1))
    return loads


def time_ezbolt(loads: Floats) -> tuple[list[float], dict[int, float]]:
    """The seconds that solve_ICR takes, and its C, on each of the cases where it converges."""
    os.environ["MPLBACKEND"] = "Agg"
    ezbolt = importlib.import_module("ezbolt")
    seconds, coefficients = [], {}
    for case, (fx, fy, moment) in enumerate((loads / (KIP, KIP, KIP * INCH)).tolist()):
        group = ezbolt.BoltGroup()
        group.add_bolts(0, 0, (COLUMNS - 1) * SPACING, (ROWS - 1) * SPACING, COLUMNS, ROWS)
        with contextlib.redirect_stdout(io.StringIO()):
            # solve() sets the load, but runs every method, so the one is timed again alone.
            result = group.solve(fx, fy, moment, verbose=False)["Instant Center of Rotation Method"]
            if isinstance(result["Cu"], str):
                continue
            start = time.perf_counter()
            group.solve_ICR(verbose=False)
            seconds.append(time.perf_counter() - start)
        coefficients[case] = float(result["Cu"])
    return seconds, coefficients


def time_ours(points: Floats, loads: Floats) -> float:
    """Seconds per case: the mean of five runs."""
    start = time.perf_counter()
    for _ in range(5):
        solve_centre(points, np.ones(len(points)), loads)
    return (time.perf_counter() - start) / 5 / len(loads)


def count_failures(points: Floats, loads: Floats) -> int:
    """Cases flagged as failed, or whose forces, rebuilt here from the motion, do not balance."""
    found = solve_centre(points, np.ones(len(points)), loads)
    x, y = points.T
    slip_x = found.motion[:, [0]] - found.motion[:, [2]] * y
    slip_y = found.motion[:, [1]] + found.motion[:, [2]] * x
    slip = np.maximum(np.hypot(slip_x, slip_y), 1e-300)
    deformation = 0.34 * slip / slip.max(axis=1, keepdims=True)
    force = found.strength[:, None] * (1 - np.exp(-10 * deformation)) ** 0.55
    fx, fy = force * slip_x / slip, force * slip_y / slip
    sums = np.column_stack([fx.sum(axis=1), fy.sum(axis=1), fy @ x - fx @ y])
    units = (1.0, 1.0, np.hypot(x, y).max())
    error = np.abs((sums - loads) / units).max(axis=1) / np.abs(loads / units).max(axis=1)
    return int((~(found.converged & (error < 1e-7))).sum())


def main() -> int:
    rng = np.random.default_rng(800)
    points, loads = bolt_points(), ordinary_loads(rng, CASES)
    seconds, coefficients = time_ezbolt(loads[:PEER_CASES])
    peer, ours = float(np.mean(seconds)), time_ours(points, loads)
    shared = loads[list(coefficients)]
    strength = solve_centre(points, np.ones(len(points)), shared).strength
    relative = np.hypot(shared[:, 0], shared[:, 1]) / strength / list(coefficients.values())
    failures = count_failures(points, awkward_loads(rng, CASES))

    print(f"{COLUMNS} x {ROWS} bolts, time per case")
    print(
        f"ezbolt      {peer * 1e3:.1f} ms (median {np.median(seconds) * 1e3:.1f} ms), "
        f"on the {len(seconds)} of {PEER_CASES} cases where it converges"
    )
    print(
        f"steelcheck  {ours * 1e6:.2f} µs on {CASES:,} cases, "
        f"{time_ours(points, loads[:1000]) * 1e6:.2f} µs on 1,000"
    )
    print(f"ratio       {peer / ours:,.0f} (target {TARGET_RATIO:,})")
    print(f"C differs   by at most {np.abs(relative - 1).max():.3%}")
    print(f"failures    {failures} in {CASES:,} random cases (target 0)")
    return 0 if peer / ours >= TARGET_RATIO and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
