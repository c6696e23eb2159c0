# The safe working load: steelcheck capacity. With no edge distance, bearing is incomplete.
project:
  title: Safe load on a bolt group
  document: TB-03
  revision: A
default_units: {length: mm}
connections:
  - id: P3
    type: bolt_group
    bolts:
      size: M16
      grade: 4.6
      grid: {columns: 2, rows: 2, gauge: 150, pitch: 180}
    plates:
      - {thickness: 10, steel: Fe 410}
    loads:
      - {name: P, kind: working, Fy: -1 kN, x: 250}
