# A welded lap joint. Flat 1 ends at y = 0, flat 2 at y = overlap; Fy > 0 is tension.
# Check it with: steelcheck check job.yaml --pdf job.pdf
project:
  title: Welded splice
  document: CAL-001
  revision: A
default_units: {length: mm}    # a bare number is a length in mm; other values need their unit
connections:
  - id: S2
    type: splice
    form: lap
    flats:
      - {name: tie, width: 100, thickness: 10, steel: E250}
      - {name: gusset, width: 180, thickness: 10, steel: E250}
    overlap: 160
    welds:
      size: 6
      fabrication: shop
      lines:                   # as drawn, along the edges of the tie
        - {from: [-50, 0], to: [-50, 160]}
        - {from: [50, 0], to: [50, 160]}
    loads:
      - {name: tie, kind: factored, Fy: 200 kN}
