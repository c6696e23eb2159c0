table: slip_factors
clause: Table 20
title: Typical slip factors
note: Blasted means with shot or grit.
unconfirmed: Amendment No. 1 makes 0.55 the ceiling on the slip factor.
keys: {surface: text}
columns: {mu_f: ""}
rows:
  - [untreated, 0.20]
  - [blasted, 0.50]
  - [blasted_galvanized, 0.10]
  - [blasted_zinc_spray, 0.25]
  - [blasted_ethyl_zinc_silicate, 0.30]
  - [sand_blasted_light_rust, 0.52]
  - [blasted_alkali_zinc_silicate, 0.30]
  - [blasted_aluminium_spray, 0.50]
  - [clean_mill_scale, 0.33]
  - [sand_blasted, 0.48]
  - [red_lead, 0.10]
also_called:
  blasted_galvanized: [galvanized, galvanised]
