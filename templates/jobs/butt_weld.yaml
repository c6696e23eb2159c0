# A butt weld, seen along the member: Fz pulls across it.
# Check it with: steelcheck check job.yaml --pdf job.pdf
project:
  title: Butt weld
  document: CAL-001
  revision: A
default_units: {length: mm}    # a bare number is a length in mm; other values need their unit
connections:
  - id: W2
    type: weld_group
    welds:
      kind: butt
      penetration: full        # or partial, with its throat
      steel: E250
      fabrication: shop
      lines: [{from: [0, -100], to: [0, 100]}]
    plates: [{thickness: 16}, {thickness: 16}]
    loads:
      - {name: tie, kind: factored, Fz: 200 kN, Fy: -80 kN, Mx: 8 kNm}
