# A plate bolted to a column flange, as drawn. The bolts are centred on x = 0, y = 0.
# Check it with: steelcheck check job.yaml --pdf job.pdf
project:
  title: Bolted bracket
  document: CAL-001
  revision: A
default_units: {length: mm}    # a bare number is a length in mm; other values need their unit
connections:
  - id: K1
    type: bracket
    plane: in_plane            # for out_of_plane, see: steelcheck new tee_bracket
    plate:
      thickness: 14
      steel: E250
      corners: [[-100, -200], [100, -200], [320, 60], [320, 200], [-100, 200]]
      # or outline: {left: -100, right: 320, bottom: -200, top: 200}
      tip: free                # or restrained, if held against moving sideways
    support: {name: column flange, thickness: 12, steel: E250, left: -110, right: 110}
    bolts:
      size: M20
      grade: 4.6
      grid: {columns: 2, rows: 5, gauge: 120, pitch: 80}
    loads:
      - {name: crane, kind: working, Fy: -70 kN, x: 250, y: 200}
