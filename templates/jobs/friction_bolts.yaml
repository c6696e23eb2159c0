# Friction grip bolts that must not slip at service load.
# Check it with: steelcheck check job.yaml --pdf job.pdf
project:
  title: Slip-resistant connection
  document: CAL-001
  revision: A
default_units: {length: mm}    # a bare number is a length in mm; other values need their unit
connections:
  - id: F1
    type: bolt_group
    bolts:
      size: M20
      grade: 8.8
      grid: {columns: 2, rows: 3, gauge: 100, pitch: 70}
      friction: {surface: blasted, at: service}    # or slip_factor: 0.5; or at: ultimate
    plates:
      - {name: end plate, thickness: 18, steel: E250, end_distance: 40, edge_distance: 40}
      - {name: flange, thickness: 18, steel: E250, end_distance: 40, edge_distance: 40}
    prying: {plate: end plate, toe_distance: 36, end_distance: 40, width: 70}
    member: none               # the group does not end a tie or a strut
    loads:                     # combined by Table 4, for strength and for service
      - {name: DL, kind: dead, Fy: -50 kN, z: 60}
      - {name: LL, kind: imposed, Fy: -70 kN, z: 60}
      - {name: WL, kind: wind, Fx: 20 kN, reversible: true}
