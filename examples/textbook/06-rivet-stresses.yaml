# The stress in each rivet. With no permissible stress, the result is incomplete.
project:
  title: Three rivets in a line
  document: TB-06
  revision: A
default_units: {length: mm}
connections:
  - id: P6
    type: rivet_group
    method: permissible_stress
    rivets:
      diameter: 30
      grid: {columns: 1, rows: 3, pitch: 60}
    loads:
      - {name: load, kind: working, Fy: -60 kN, x: 100}
