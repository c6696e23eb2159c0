# An inclined, eccentric load on a bolt group, shared by the instantaneous centre.
project: {title: Bolt group by the instantaneous centre, document: EX-01, revision: A}
default_units: {length: mm}
connections:
  - id: B1
    type: bolt_group
    analysis: instantaneous_centre
    bolts:
      size: M20
      grade: 8.8
      grid: {columns: 2, rows: 4, gauge: 90, pitch: 75}
    plates:
      - {name: gusset, thickness: 12, steel: E250, end_distance: 40, edge_distance: 40}
      - {name: web, thickness: 12, steel: E350, end_distance: 45, edge_distance: 45}
    loads:
      - {name: hanger, kind: factored, Fx: 80 kN, Fy: -260 kN, x: 190}
