# Two flats joined by a pair of welded covers. Each cover ends at y = overlap on the flat.
project: {title: Welded double cover joint, document: EX-08, revision: A}
default_units: {length: mm}
connections:
  - id: S2
    type: splice
    form: double_cover
    flats: [{width: 160, thickness: 14, steel: E250}]
    cover: {width: 130, thickness: 10, steel: E250}
    overlap: 150
    welds:
      size: 8
      fabrication: field
      lines:
        - {from: [-65, 0], to: [-65, 150]}
        - {from: [-65, 150], to: [65, 150]}
        - {from: [65, 150], to: [65, 0]}
    loads:
      - {name: tie, kind: factored, Fy: 450 kN}
