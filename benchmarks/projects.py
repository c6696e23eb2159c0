"""Makes a project of any size: one CSV of forces, and a job that spells out every connection."""

from pathlib import Path

import numpy as np

_CONNECTION = """\
  - id: J{index}
    type: bolt_group
    bolts:
      size: M{size}
      grade: 8.8
      grid: {{columns: 2, rows: {rows}, gauge: {gauge}, pitch: {pitch}}}
    plates:
      - {{thickness: 12, steel: E250, end_distance: 45, edge_distance: 45}}
      - {{thickness: 14, steel: E250, end_distance: 45, edge_distance: 45}}
    prying: none
    load_tables:
      - {{file: forces.csv, kind: factored, select: {{id: {index}}}}}
"""


def make_project(folder: Path, connections: int, cases: int) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(2)
    forces = random.uniform(-1, 1, (connections * cases, 6)) * (30, 120, 30, 5, 2, 10)
    ids, numbers = np.divmod(np.arange(len(forces)), cases)
    heading = "id,case,Fx (kN),Fy (kN),Fz (kN),Mx (kN m),My (kN m),Mz (kN m)"
    table = np.column_stack([ids + 1, numbers + 1, forces])
    np.savetxt(folder / "forces.csv", table, "%d,%d" + ",%.3f" * 6, header=heading, comments="")
    listed = [
        _CONNECTION.format(
            index=index + 1,
            size=(20, 24)[index % 2],
            rows=3 + index % 4,
            gauge=100 + 5 * (index % 7),
            pitch=70 + 5 * (index % 5),
        )
        for index in range(connections)
    ]
    job = folder / "job.yaml"
    job.write_text("default_units: {length: mm}\nconnections:\n" + "".join(listed))
    return job
