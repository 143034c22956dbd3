title: "Tables: hot water"
order: 34

tables:
  minimum_stcs:
    title: Fewest STCs that a solar water heater may earn in a larger household
    source: Table 26
    erratum:
      printed: >-
        N_Occ > 6 for a large system
      reason: >-
        Occupancy is capped at 6, and the text says 6 or more.
    columns:
      - {name: code, type: choice, key: exact}
      - {name: zone, key: exact}
      - {name: occupants, key: band}
      - {name: size, type: choice}
      - {name: stc}
    rows:
      - [STE, 1, 4, medium, 21]
      - [STE, 1, 6, large, 28]
      - [STE, 2, 4, medium, 21]
      - [STE, 2, 6, large, 28]
      - [STE, 3, 4, medium, 25]
      - [STE, 3, 6, large, 35]
      - [STE, 4, 4, medium, 27]
      - [STE, 4, 6, large, 38]
      - [STG, 1, 4, medium, 18]
      - [STG, 1, 6, large, 25]
      - [STG, 2, 4, medium, 18]
      - [STG, 2, 6, large, 25]
      - [STG, 3, 4, medium, 22]
      - [STG, 3, 6, large, 32]
      - [STG, 4, 4, medium, 25]
      - [STG, 4, 6, large, 35]

  monthly_demand:
    title: Share of hot water demand by month
    source: Table 28
    columns:
      - {name: month, key: exact}
      - {name: share, unit: "%"}
    rows:
      - [1, 6.5728]
      - [2, 6.7848]
      - [3, 7.9812]
      - [4, 8.1781]
      - [5, 8.9202]
      - [6, 9.0868]
      - [7, 9.3897]
      - [8, 9.3897]
      - [9, 9.0868]
      - [10, 8.9202]
      - [11, 8.1781]
      - [12, 7.5117]

  daily_profile:
    title: Hot water use and energisation by hour
    source: Table 34
    note: >-
      The component of hour 13 is blank in print; the worked examples show that it is A. The last
      column adds up to 100.4%.
    columns:
      - {name: hour, key: exact}
      - {name: time_of_use}
      - {name: daytime}
      - {name: overnight}
      - {name: component, type: choice}
      - {name: solar_gas_auxiliary, unit: "%"}
    rows:
      - [1, 0, 0, 0.25, A, 1.1]
      - [2, 0, 0, 0.25, A, 1.1]
      - [3, 0, 0, 0.25, A, 1.1]
      - [4, 0, 0, 0.25, A, 1.1]
      - [5, 0, 0, 0, A, 1.1]
      - [6, 0, 0, 0, A, 1.1]
      - [7, 0, 0, 0, A, 1.1]
      - [8, 0.15, 0, 0, D, 1.7]
      - [9, 0.15, 0.125, 0, D, 1.7]
      - [10, 0, 0.125, 0, A, 4.6]
      - [11, 0, 0.125, 0, A, 8.1]
      - [12, 0.1, 0.125, 0, B, 12.0]
      - [13, 0, 0.125, 0, A, 15.1]
      - [14, 0.1, 0.125, 0, B, 15.5]
      - [15, 0, 0.125, 0, A, 11.6]
      - [16, 0.125, 0.125, 0, C, 8.6]
      - [17, 0.125, 0, 0, C, 5.1]
      - [18, 0.125, 0, 0, C, 1.6]
      - [19, 0.125, 0, 0, C, 1.6]
      - [20, 0, 0, 0, A, 1.1]
      - [21, 0, 0, 0, A, 1.1]
      - [22, 0, 0, 0, A, 1.1]
      - [23, 0, 0, 0, A, 1.1]
      - [24, 0, 0, 0, A, 1.1]

  cold_water:
    title: Cold water temperature by zone and month
    source: Section 3.3.5.5, from AS/NZS 4234
    interpretation: >-
      The method does not print these. They are the AS/NZS 4234 values in the Clean Energy
      Regulator's 2015 model files. With delivery at 60 °C they give all five figures of Table 25
      within 0.1%.
    columns:
      - {name: zone, key: exact}
      - {name: month, key: exact}
      - {name: temperature, unit: degC}
    rows:
      - [1, 1, 28]
      - [1, 2, 28]
      - [1, 3, 27]
      - [1, 4, 25]
      - [1, 5, 23]
      - [1, 6, 20]
      - [1, 7, 20]
      - [1, 8, 21]
      - [1, 9, 24]
      - [1, 10, 26]
      - [1, 11, 28]
      - [1, 12, 28]
      - [2, 1, 29]
      - [2, 2, 27]
      - [2, 3, 24]
      - [2, 4, 20]
      - [2, 5, 14]
      - [2, 6, 11]
      - [2, 7, 9]
      - [2, 8, 12]
      - [2, 9, 18]
      - [2, 10, 23]
      - [2, 11, 26]
      - [2, 12, 28]
      - [3, 1, 23]
      - [3, 2, 23]
      - [3, 3, 21]
      - [3, 4, 18]
      - [3, 5, 15]
      - [3, 6, 12]
      - [3, 7, 11]
      - [3, 8, 12]
      - [3, 9, 15]
      - [3, 10, 19]
      - [3, 11, 21]
      - [3, 12, 22]
      - [4, 1, 20]
      - [4, 2, 20]
      - [4, 3, 18]
      - [4, 4, 15]
      - [4, 5, 11]
      - [4, 6, 9]
      - [4, 7, 8]
      - [4, 8, 10]
      - [4, 9, 12]
      - [4, 10, 15]
      - [4, 11, 17]
      - [4, 12, 19]
      - [5, 1, 18]
      - [5, 2, 18]
      - [5, 3, 19]
      - [5, 4, 15]
      - [5, 5, 13]
      - [5, 6, 9]
      - [5, 7, 5]
      - [5, 8, 5]
      - [5, 9, 7]
      - [5, 10, 8]
      - [5, 11, 12]
      - [5, 12, 16]
