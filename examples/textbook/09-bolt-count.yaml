# The number of bolts: steelcheck size --vary count. The count here is that answer.
project:
  title: Bolts of a flange coupling
  document: TB-09
  revision: A
default_units: {length: mm}
connections:
  - id: P9
    type: bolt_group
    method: permissible_stress
    permissible: {shear: 70 MPa}
    bolts:
      size: M20
      planes: {shank: 1}
      circle: {count: 7, radius: 70}
    loads:
      - {name: torque, kind: working, Mz: 10 kN m}
