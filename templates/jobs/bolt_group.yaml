# A group of bearing bolts. Seen from outside: x right, y up, z towards you.
# Check it with: steelcheck check job.yaml --pdf job.pdf
project:
  title: Bolted connection
  document: CAL-001
  revision: A
default_units: {length: mm}    # a bare number is a length in mm; other values need their unit
connections:
  - id: B1
    type: bolt_group
    method: limit_state        # or working_stress, permissible_stress
    bolts:
      size: M20
      grade: 4.6               # or {fy: 640 MPa, fu: 800 MPa}
      grid: {columns: 2, rows: 5, gauge: 120, pitch: 80}    # or circle, or points
      # planes: {threaded: 1, shank: 0}
    plates:                    # in the order of the stack
      - {name: bracket, thickness: 12, steel: E250, end_distance: 40, edge_distance: 40}
      - {name: flange, thickness: 10, steel: E250, end_distance: 40, edge_distance: 40}
    loads:                     # any of Fx Fy Fz Mx My Mz, acting at x y z
      - {name: crane, kind: working, Fy: -70 kN, x: 250}    # working loads are factored by 1.5
    # analysis: instantaneous_centre
    # With tension (Fz, Mx, My or z), give the bearing face and the prying:
    # contact: {left: -100, right: 100, bottom: -200, top: 200}
    # prying: {plate: bracket, toe_distance: 40, end_distance: 40, width: 80}    # or none
