# No connection type uses these yet: they can be looked up, and are validated against publications.
inputs:
  w_o: [mm, Width of the outstanding leg]
  b_s: [mm, Shear lag width]
  L_e: [mm, Length of the end connection]
  A_nc: [mm2, Net area of the connected leg]
  A_go: [mm2, Gross area of the outstanding leg]
  alpha_n: ["", "0.6 for one or two bolts in line, 0.7 for three, 0.8 for four or more"]

set: angles
rules:
  - symbol: beta_s
    clause: 6.3.3
    title: Shear lag factor
    formula: >-
      max(min(1.4 - 0.076 * (w_o / t) * (f_y / f_u) * (b_s / L_e), 0.9 * f_u * gamma_m0 / (f_y * gamma_m1)), 0.7)
    examples:
      - {given: {w_o: 75 mm, t: 8 mm, b_s: 127 mm, L_e: 180 mm, f_y: 250 MPa, f_u: 410 MPa}, gives: 1.093}
      - {given: {w_o: 75 mm, t: 8 mm, b_s: 127 mm, L_e: 900 mm, f_y: 250 MPa, f_u: 410 MPa}, gives: 1.299}
      - {given: {w_o: 75 mm, t: 8 mm, b_s: 127 mm, L_e: 50 mm, f_y: 250 MPa, f_u: 410 MPa}, gives: "0.700"}
  - symbol: T_dn
    clause: 6.3.3
    title: Strength in rupture of an angle connected by one leg
    formula: 0.9 * A_nc * f_u / gamma_m1 + beta_s * A_go * f_y / gamma_m0
    unit: kN
    examples:
      - given: {w_o: 75 mm, t: 8 mm, b_s: 127 mm, L_e: 180 mm, A_nc: 592 mm2, A_go: 568 mm2, f_y: 250 MPa, f_u: 410 MPa}
        gives: 315.92 kN
  - symbol: T_dn_pre
    clause: 6.3.3
    title: The same, for preliminary sizing
    formula: alpha_n * A_n * f_u / gamma_m1
    unit: kN
    examples: [{given: {alpha_n: 0.8, A_n: 2678.1 mm2, f_u: 420 MPa}, gives: 719.87 kN}]
