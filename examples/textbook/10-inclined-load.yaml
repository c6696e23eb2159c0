# The force on each rivet. With no permissible stress, the result is incomplete.
project:
  title: Inclined load on four rivets
  document: TB-10
  revision: A
default_units: {length: mm}
connections:
  - id: P10
    type: rivet_group
    method: permissible_stress
    rivets:
      diameter: 25
      grid: {columns: 2, rows: 2, gauge: 150, pitch: 200}
    loads:
      - {name: load, kind: working, Fx: 52 kN, Fy: 39 kN, Mz: 13 kN m}
