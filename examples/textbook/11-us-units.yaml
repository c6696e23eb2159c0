# The greatest stress, in US units. With no permissible stress, the result is incomplete.
project:
  title: Irregular group of UNC bolts
  document: TB-11
  revision: A
units: us
default_units: {length: in}
connections:
  - id: P11
    type: bolt_group
    method: permissible_stress
    bolts:
      size: 3/8-16
      thread_area: stress
      points: [{x: 0, y: 0}, {x: 3, y: 2}, {x: 3, y: 5}, {x: 0, y: 5}]
    loads:
      - {name: load, kind: working, Fy: -7500 lb, x: 4.5}
