# An existing ring of rivets, assessed at the limit state by analogy with bolts.
project: {title: Riveted ring, document: EX-09, revision: A}
default_units: {length: mm}
connections:
  - id: R1
    type: rivet_group
    rivets:
      diameter: 22
      grade: {fy: 250 MPa, fu: 410 MPa}
      circle: {count: 6, radius: 90}
    plates:
      - {name: cover, thickness: 8, steel: Fe410, end_distance: 45, edge_distance: 45}
      - {name: arm, thickness: 14, steel: Fe410, end_distance: 45, edge_distance: 45}
      - {name: cover, thickness: 8, steel: Fe410, end_distance: 45, edge_distance: 45}
    loads:
      - {name: winch, kind: working, Fy: -80 kN, x: 350}
