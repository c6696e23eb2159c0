# A pull along the bolts, off the centroid: T = P / n + P e l / Σl².
project:
  title: Eccentric pull on four bolts
  document: TB-14
  revision: A
default_units: {length: mm}
connections:
  - id: P14
    type: bolt_group
    method: permissible_stress
    permissible: {tension: 80 MPa}
    bolts:
      size: M20
      points: [{x: -50, y: 50}, {x: 50, y: 50}, {x: -50, y: 250}, {x: 50, y: 250}]
    tension_model: tilting_edge
    contact: {left: -90, right: 90, bottom: 0, top: 300}
    loads:
      - {name: pull, kind: working, Fz: 20 kN, y: 410}
