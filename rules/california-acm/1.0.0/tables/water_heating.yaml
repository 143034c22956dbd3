title: "Tables: water heating"
order: 30

tables:
  distribution_systems:
    title: Distribution systems within a unit
    source: Table B-2
    note: A verified system needs an inspection for Energy Code compliance.
    columns:
      - {name: system, type: choice, key: exact}
      - {name: multiplier, title: ADSM}
      - {name: central, title: Allowed with a central system, type: boolean}
      - {name: pump, type: choice}
    rows:
      - [standard, 1.0, true, none]
      - [parallel_piping, 1.10, false, none]
      - [point_of_use, 0.30, false, none]
      - [recirculation, 9.80, false, continuous]
      - [manual_demand_recirculation, 1.75, false, demand]
      - [sensor_demand_recirculation, 2.60, false, demand]
      - [verified_pipe_insulation, 0.85, true, none]
      - [verified_parallel_piping, 1.00, false, none]
      - [verified_compact_design, 0.70, false, none]
      - [verified_manual_demand_recirculation, 1.60, false, demand]
      - [verified_sensor_demand_recirculation, 2.40, false, demand]

  loop_schedules:
    title: Supply temperature and pump schedule of a loop
    source: Tables B-3 and B-4
    columns:
      - {name: control, type: choice, key: exact}
      - {name: hours, key: range}
      - {name: temperature, unit: degF}
      - {name: pump_share, title: SCH}
    rows:
      - [none, [1, 24], 130, 1]
      - [demand, [1, 24], 130, 0.2]
      - [modulation, [1, 5], 120, 1]
      - [modulation, [6, 6], 125, 1]
      - [modulation, [7, 23], 130, 1]
      - [modulation, [24, 24], 125, 1]
      - [monitored_modulation, [1, 5], 115, 1]
      - [monitored_modulation, [6, 6], 120, 1]
      - [monitored_modulation, [7, 23], 125, 1]
      - [monitored_modulation, [24, 24], 120, 1]

  no_draw_shares:
    title: Share of the hour without a draw through each section
    source: Appendix B, Equation 17
    columns:
      - {name: section, key: exact}
      - {name: share, title: NoDraw}
    rows:
      - [1, 0.2]
      - [2, 0.4]
      - [3, 0.6]
      - [4, 1]
      - [5, 1]
      - [6, 1]

  branch_waste_schedule:
    title: Share of the day's dumped water in each hour
    source: Table B-5
    columns:
      - {name: hour, key: exact}
      - {name: share}
    rows:
      - [1, 0.01]
      - [2, 0.02]
      - [3, 0.05]
      - [4, 0.22]
      - [5, 0.25]
      - [6, 0.22]
      - [7, 0.06]
      - [8, 0.01]
      - [9, 0.01]
      - [10, 0.01]
      - [11, 0.01]
      - [12, 0.01]
      - [13, 0.01]
      - [14, 0.01]
      - [15, 0.01]
      - [16, 0.01]
      - [17, 0.01]
      - [18, 0.01]
      - [19, 0.01]
      - [20, 0.01]
      - [21, 0.01]
      - [22, 0.01]
      - [23, 0.01]
      - [24, 0.01]

  supply_pipe_sizes:
    title: Sizes of the supply sections
    source: Table B-6
    erratum:
      printed: Bounds of "52" and "42 36", and two numbers in each cell of Appendix A's Dia2
      reason: >-
        Old and new figures are run together. The bounds are 5 and 36. In Dia2 the figure that
        repeats Dia1 is the old one, since the new text makes section 2 narrower. This reading is
        inferred: a case may give its own diameters.
    columns:
      - {name: sizing, type: choice, key: exact}
      - {name: units, title: Units from, key: band}
      - {name: first, title: Dia1, unit: inch}
      - {name: second, title: Dia2, unit: inch}
      - {name: third, title: Dia3, unit: inch}
    rows:
      - [appendix_a, 0, 1.5, 0.75, 0.75]
      - [appendix_a, 5, 1.5, 1, 0.75]
      - [appendix_a, 8, 2, 1.5, 1.5]
      - [appendix_a, 21, 2.5, 1.5, 1.5]
      - [appendix_a, 36, 3, 1.5, 1.5]
      - [appendix_a, 68, 3.5, 2, 1.5]
      - [appendix_a, 101, 4, 2, 1.5]
      - [appendix_a, 145, 5, 2, 1.5]
      - [appendix_a, 198, 6, 2, 1.5]
      - [appendix_m, 0, 1, 0.75, 0.75]
      - [appendix_m, 5, 1.5, 1, 0.75]
      - [appendix_m, 8, 1.5, 1.5, 1]
      - [appendix_m, 21, 1.5, 1.5, 1]
      - [appendix_m, 36, 2, 1.5, 1]
      - [appendix_m, 68, 3, 1.5, 1]
      - [appendix_m, 101, 3, 1.5, 1]
      - [appendix_m, 145, 3, 1.5, 1]
      - [appendix_m, 198, 3, 1.5, 1]

  storage_coefficients:
    title: Coefficients of the load-dependent energy factor of gas storage
    source: Table B-7
    columns:
      - {name: coefficient, type: choice, key: exact}
      - {name: value}
    rows:
      - [a, -0.098311]
      - [b, 0.240182]
      - [c, 1.356491]
      - [d, -0.872446]
      - [lowest, 0.1]
      - [highest, 0.90]

  home_pump_energy:
    title: Electricity for recirculation within a home
    source: Table B-8
    columns:
      - {name: hour, key: exact}
      - {name: continuous, title: Without demand control, unit: kWh}
      - {name: demand, title: With demand control, unit: kWh}
    rows:
      - [1, 0.040, 0.0010]
      - [2, 0.040, 0.0005]
      - [3, 0.040, 0.0006]
      - [4, 0.040, 0.0006]
      - [5, 0.040, 0.0012]
      - [6, 0.040, 0.0024]
      - [7, 0.040, 0.0045]
      - [8, 0.040, 0.0057]
      - [9, 0.040, 0.0054]
      - [10, 0.040, 0.0045]
      - [11, 0.040, 0.0037]
      - [12, 0.040, 0.0028]
      - [13, 0.040, 0.0025]
      - [14, 0.040, 0.0023]
      - [15, 0.040, 0.0021]
      - [16, 0.040, 0.0019]
      - [17, 0.040, 0.0028]
      - [18, 0.040, 0.0032]
      - [19, 0.040, 0.0033]
      - [20, 0.040, 0.0031]
      - [21, 0.040, 0.0027]
      - [22, 0.040, 0.0025]
      - [23, 0.040, 0.0023]
      - [24, 0.040, 0.0015]
