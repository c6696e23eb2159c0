# A group of rivets. IS 800 has no formula for them, so the bolt rules are borrowed.
# Check it with: steelcheck check job.yaml --pdf job.pdf
project:
  title: Riveted connection
  document: CAL-001
  revision: A
default_units: {length: mm}    # a bare number is a length in mm; other values need their unit
connections:
  - id: R1
    type: rivet_group
    rivets:
      diameter: 20             # the nominal diameter is stressed, unless stressed: hole
      grade: {fy: 250 MPa, fu: 410 MPa}
      planes: 1
      circle: {count: 8, radius: 100}    # or grid, or points
    plates:
      - {name: bracket, thickness: 10, steel: E250, end_distance: 40, edge_distance: 40}
      - {name: web, thickness: 10, steel: E250, end_distance: 40, edge_distance: 40}
    loads:
      - {name: hoist, kind: working, Fy: -60 kN, x: 300}
