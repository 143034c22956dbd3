title: "Tables: hourly energy of water heaters"
order: 37

tables:
  hourly_coefficients:
    title: Coefficients of the hourly share
    source: Table 48 (Appendix D)
    interpretation: >-
      Where a worked example prints more digits, they are used.
    columns:
      - {name: code, type: choice, key: exact}
      - {name: component, type: choice, key: exact}
      - {name: a}
      - {name: b}
      - {name: c}
      - {name: d}
    rows:
      - [ESS, A, -1.58437e-5, 0.000654, -0.00868, 0.041667]
      - [ESS, B, 2.21812e-5, -0.00092, 0.012147, 0.041667]
      - [ESS, C, 3.16875e-5, -0.00131, 0.017352, 0.041667]
      - [ESS, D, 4.11937e-5, -0.0017, 0.022558, 0.041667]
      - [GST, A, -1.2e-5, 0.000505, -0.00719, 0.041667]
      - [GST, B, 1.66e-5, -0.00071, 0.010063, 0.041667]
      - [GST, C, 2.38e-5, -0.00101, 0.014376, 0.041667]
      - [GST, D, 3.09e-5, -0.00131, 0.018689, 0.041667]
      - [GIN, A, -8.50148e-6, 0.000376, -0.00582, 0.041667]
      - [GIN, B, 1.19021e-5, -0.00053, 0.00815, 0.041667]
      - [GIN, C, 1.7003e-5, -0.00075, 0.011642, 0.041667]
      - [GIN, D, 2.21039e-5, -0.00098, 0.015135, 0.041667]
      - [SHP, A, -1.2e-6, 6.64e-5, -0.00182, 0.041667]
      - [SHP, B, 1.64e-6, -9.3e-5, 0.002551, 0.041667]
      - [SHP, C, 2.35e-6, -0.00013, 0.003644, 0.041667]
      - [SHP, D, 3.05e-6, -0.00017, 0.004738, 0.041667]
