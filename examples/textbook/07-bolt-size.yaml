# The bolt size: steelcheck size
project:
  title: Three bolts in a row
  document: TB-07
  revision: A
default_units: {length: mm}
connections:
  - id: P7
    type: bolt_group
    method: permissible_stress
    permissible: {yield_strength: 200 MPa, safety_factor: 2}
    bolts:
      grid: {columns: 3, rows: 1, gauge: 100}
    loads:
      - {name: load, kind: working, Fy: -30 kN, x: 250}
