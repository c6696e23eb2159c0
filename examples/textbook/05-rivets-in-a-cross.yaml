# The rivet diameter: steelcheck size
project:
  title: Four rivets in a cross
  document: TB-05
  revision: A
default_units: {length: mm}
connections:
  - id: P5
    type: rivet_group
    method: permissible_stress
    permissible: {shear: 60 MPa}
    rivets:
      points: [{x: 50, y: 0}, {x: 0, y: 50}, {x: 0, y: -50}, {x: -50, y: 0}]
    loads:
      - {name: load, kind: working, Fy: -100 kN, x: 100}
