table: bracket_tips
clause: Table 11, Table 16
title: Effective length factors of a bracket plate, by the restraint of its tip
note: >-
  Section 10 has no rule for a bracket's free edge; treating it as a strut is practice. The strut is
  fixed at the root, and at a free tip it may sway. Sway of the whole plate is checked as a
  column, and as lateral buckling, where a free tip takes the factor for a destabilising load.
keys: {tip: text}
columns: {strut: "", lateral: "", column: ""}
rows:
  - [free, 1.2, 1.4, 2.0]
  - [restrained, 0.8, 0.8, 0.8]
