# The bolt size, with the bracket tilting about its bottom edge: steelcheck size
project:
  title: Wall bracket
  document: TB-13
  revision: A
default_units: {length: mm}
connections:
  - id: P13
    type: bolt_group
    method: permissible_stress
    permissible: {shear_yield: 150 MPa, safety_factor: 4}
    bolts:
      points: [{x: -60, y: 50}, {x: 60, y: 50}, {x: -60, y: 250}, {x: 0, y: 250}, {x: 60, y: 250}]
    tension_model: tilting_edge
    contact: {left: -100, right: 100, bottom: 0, top: 300}
    loads:
      - {name: load, kind: working, Fy: -20 kN, z: 200}
