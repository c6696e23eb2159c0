"""A full check of 100,000 load cases on 16 bolts, against ezbolt's elastic solve of one."""

import os
import sys

import numpy as np
from common import Targets, run, seconds

import steelcheck

CASES = 100_000


def loads() -> np.ndarray:
    """All six components, in kN and kN m, so that every rule of a bolt group is in play."""
    return np.random.default_rng(1).uniform(-1, 1, (CASES, 6)) * (60, 150, 60, 12, 4, 25)


def full_check(values: np.ndarray) -> steelcheck.Results:
    plate = {"thickness": 18, "steel": "E250", "end_distance": 40, "edge_distance": 40}
    grid = {"columns": 2, "rows": 8, "gauge": 200, "pitch": 80}
    array = steelcheck.LoadArray(kind="factored", values=values, force_unit="kN", moment_unit="kNm")
    connection = {
        "id": "B1",
        "type": "bolt_group",
        "bolts": {"size": "M20", "grade": "8.8", "grid": grid},
        "plates": [plate | {"name": "bracket"}, plate],
        "prying": {"plate": "bracket", "toe_distance": 40, "end_distance": 40, "width": 80},
        "loads": [array],
    }
    return steelcheck.check({"default_units": {"length": "mm"}, "connections": [connection]})


def ezbolt_seconds() -> float:
    os.environ["MPLBACKEND"] = "Agg"
    import ezbolt

    group = ezbolt.BoltGroup()
    group.add_bolts(xo=0, yo=0, width=8, height=22, nx=2, ny=8)
    group.solve(Vx=10, Vy=-50, torsion=-600, bolt_capacity=17.9, verbose=False)
    return seconds(group.solve_elastic, 200)


def main() -> int:
    values = loads()
    checks = [check.id for check in full_check(values).connections[0].checks]
    if "--once" in sys.argv:
        return 0
    ours, theirs = seconds(lambda: full_check(values), 15) / CASES, ezbolt_seconds()
    print(f"checks made: {', '.join(checks)}")
    print(f"per case: steelcheck {ours * 1e6:.2f} µs, ezbolt {theirs * 1e6:.0f} µs")
    targets = Targets()
    targets.at_least("times ezbolt's speed", theirs / ours, 1000)
    targets.at_most("peak memory, MB", run(sys.executable, __file__, "--once").peak_mb, 300)
    return int(targets.missed)


if __name__ == "__main__":
    sys.exit(main())
