# The rivet diameter: steelcheck size
project:
  title: Diameter of four rivets
  document: TB-04
  revision: A
default_units: {length: mm}
connections:
  - id: P4
    type: rivet_group
    method: permissible_stress
    permissible: {shear: 75 MPa}
    rivets:
      grid: {columns: 2, rows: 2, gauge: 100, pitch: 200}
    loads:
      - {name: load, kind: working, Fy: -56 kN, x: 170}
