table: bracket_tips
clause: Table 11, Table 16
title: Effective length factors of a bracket plate, by the restraint of its tip
note: >-
  Section 10 has no rule for a bracket's free edge; treating it as a strut is practice. A free tip
  takes the factor for a destabilising load.
keys: {tip: text}
columns: {strut: "", lateral: ""}
rows:
  - [free, 2.0, 1.4]
  - [restrained, 1.2, 0.8]
