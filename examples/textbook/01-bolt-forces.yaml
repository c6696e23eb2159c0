# The greatest bolt force, unfactored. With no bolt size, the result is incomplete.
project:
  title: Forces in an eccentric bolt group
  document: TB-01
  revision: A
default_units: {length: mm}
connections:
  - id: P1
    type: bolt_group
    bolts:
      grid: {columns: 2, rows: 5, gauge: 100, pitch: 60}
    loads:
      - {name: load, kind: factored, Fy: -25 kN, x: 500}
