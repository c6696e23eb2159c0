# A plate welded square to a column's flange, loaded out of the welds' plane.
project: {title: Welded seat bracket, document: EX-07, revision: A}
default_units: {length: mm}
connections:
  - id: K2
    type: bracket
    plane: out_of_plane
    plate:
      thickness: 16
      steel: E250
      corners: [[0, -150], [180, 50], [180, 150], [0, 150]]
    support: {name: column flange, thickness: 14, steel: E250, left: -100, right: 100}
    welds: {size: 8, fabrication: shop}
    loads:
      - {name: beam, kind: working, Fy: -100 kN, y: 150, z: 120}
