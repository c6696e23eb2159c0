# A tube welded all round to a plate, under all six components.
project: {title: Weld round a tube, document: EX-04, revision: A}
default_units: {length: mm}
connections:
  - id: W1
    type: weld_group
    welds:
      size: 6
      steel: E250
      fabrication: shop
      edge: none
      circles: [{centre: [0, 0], radius: 84}]
    plates: [{name: tube, thickness: 8}, {name: base, thickness: 16}]
    member: none
    loads:
      - {name: sign, kind: factored, Fx: 6 kN, Fy: -12 kN, Fz: 20 kN, Mz: 5 kNm, z: 900}
