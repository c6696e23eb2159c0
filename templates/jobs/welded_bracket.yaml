# A plate welded to a column flange. The welds are as drawn; their ends are deducted.
# Check it with: steelcheck check job.yaml --pdf job.pdf
project:
  title: Welded bracket
  document: CAL-001
  revision: A
default_units: {length: mm}    # a bare number is a length in mm; other values need their unit
connections:
  - id: K2
    type: bracket
    plate:
      thickness: 12
      steel: E250
      outline: {left: -60, right: 290, bottom: -150, top: 150}
    support: {name: column flange, thickness: 14, steel: E250, left: -100, right: 100}
    welds:
      size: 8
      fabrication: shop
      lines:                   # each on an edge of the plate or of the support
        - {from: [100, 150], to: [-60, 150]}
        - {from: [-60, 150], to: [-60, -150]}
        - {from: [-60, -150], to: [100, -150]}
    loads:
      - {name: beam, kind: working, Fy: -80 kN, x: 250, y: 150}
