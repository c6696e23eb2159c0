# A stem welded to an end plate that is bolted to a column: loaded out of the bolts' plane.
# Check it with: steelcheck check job.yaml --pdf job.pdf
project:
  title: Tee bracket
  document: CAL-001
  revision: A
default_units: {length: mm}    # a bare number is a length in mm; other values need their unit
connections:
  - id: K3
    type: bracket
    plane: out_of_plane
    plate:                     # the stem, at x = 0, drawn in [z, y] from the face
      name: stem
      thickness: 14
      steel: E250
      corners: [[0, -160], [220, 60], [220, 160], [0, 160]]
    end_plate:                 # leave it and the bolts out to weld the stem to the support
      thickness: 16
      steel: E250
      outline: {left: -90, right: 90, bottom: -160, top: 160}
    support: {name: column flange, thickness: 16, steel: E250, left: -110, right: 110}
    welds: {size: 8, fabrication: shop}    # both faces of the stem, for its full depth
    bolts:
      size: M20
      grade: 8.8
      grid: {columns: 2, rows: 4, gauge: 100, pitch: 80}
    loads:
      - {name: beam, kind: factored, Fy: -140 kN, y: 160, z: 150}
