# The greatest stress. With no permissible stress, the result is incomplete.
project:
  title: Torque on five rivets
  document: TB-08
  revision: A
default_units: {length: mm}
connections:
  - id: P8
    type: rivet_group
    method: permissible_stress
    rivets:
      diameter: 12
      points: [{x: 125, y: 75}, {x: 125, y: 0}, {x: 0, y: 50}, {x: 0, y: 0}, {x: 0, y: 125}]
    loads:
      - {name: torque, kind: working, Mz: 2700 N m}
