# Rivets share load by area, and the highest stress governs, not the highest force.
project:
  title: Rivets of mixed diameter
  document: TB-12
  revision: A
default_units: {length: mm}
connections:
  - id: P12
    type: rivet_group
    method: permissible_stress
    permissible: {shear: 100 MPa}
    rivets:
      points:
        - {x: 0, y: 0, diameter: 20}
        - {x: 0, y: 100, diameter: 20}
        - {x: 180, y: 50, diameter: 10}
    loads:
      - {name: load, kind: working, Fy: -9 kN, x: 220}
