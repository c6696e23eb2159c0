# Bearing bolts under axial force and bending about both axes: the cracked section, with prying.
project: {title: End plate bolts, document: EX-02, revision: A}
default_units: {length: mm}
connections:
  - id: E1
    type: bolt_group
    bolts:
      size: M20
      grade: 8.8
      grid: {columns: 2, rows: 4, gauge: 110, pitch: 80}
    plates:
      - {name: end plate, thickness: 25, steel: E250, end_distance: 50, edge_distance: 45}
      - {name: flange, thickness: 18, steel: E250, end_distance: 50, edge_distance: 45}
    contact: {left: -100, right: 100, bottom: -170, top: 170}
    prying: {plate: end plate, toe_distance: 40, end_distance: 45, width: 80}
    member: none
    minimum_action: {connection: rigid, component: Mx, moment_capacity: 70 kNm}
    loads:
      - {name: gravity, kind: factored, Fy: -180 kN, Fz: 30 kN, Mx: 40 kNm, My: 4 kNm}
      - {name: uplift, kind: factored, Fy: 40 kN, Mx: -15 kNm}
