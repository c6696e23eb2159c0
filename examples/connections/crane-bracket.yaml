# Textbook problem 2 as a whole joint: the bolts, the plate and the column's flange, as drawn.
project: {title: Crane bracket with its plate, document: EX-06, revision: A}
default_units: {length: mm}
connections:
  - id: K1
    type: bracket
    plate:
      thickness: 16
      steel: E250
      corners: [[-140, -320], [150, -320], [380, 120], [380, 320], [-140, 320]]
      tip: restrained
    support: {name: column flange, thickness: 16, steel: E250, left: -150, right: 150}
    bolts:
      size: M20
      grade: 4.6
      grid: {columns: 2, rows: 8, gauge: 200, pitch: 80}
    loads:
      - {name: girder, kind: dead, Fy: -30 kN, x: 300, y: 320}
      - {name: crane, kind: crane, Fy: -120 kN, x: 300, y: 320}
      - {name: surge, kind: crane, part_of: crane, Fx: 10 kN, x: 300, y: 320}
