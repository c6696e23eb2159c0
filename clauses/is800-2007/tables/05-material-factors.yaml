table: weld_factors
clause: Table 5
title: Partial safety factor of welds
keys: {fabrication: text}
columns: {gamma_mw: ""}
rows:
  - [shop, 1.25]
  - [field, 1.5]
