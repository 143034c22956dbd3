title: Outlets and patterns of use
order: 21

tables:
  outlets:
    title: Flow, volume and ideal temperature at each outlet
    source: Table 11, Appendix F, and draw_info in Appendix M
    note: A basin runs for 5 s and a shower for 7 min. Table 11 rounds the basin's volume to 0.32 L.
    columns:
      - {name: outlet, type: choice, key: exact}
      - {name: flow, unit: L/min}
      - {name: volume, title: "Volume, where it is fixed", unit: L}
      - {name: time, title: "Running time, where it is fixed", unit: s}
      - {name: ideal_temperature, unit: degC}
    rows:
      - [basin, 3.8, null, 5, 41]
      - [kitchen, 5.7, 5, null, 41]
      - [shower, 15, null, 420, 41]
      - [bath, 15, 100, null, 44]
      - [washing_machine, 7.5, 50, null, 40]
      - [dishwasher, 5.7, 13, null, 50]

  patterns:
    title: The pattern of use for each size of household
    source: Appendix N
    columns:
      - {name: people, key: range}
      - {name: pattern, type: choice}
    rows:
      - [[2, 2], couple]
      - [[4, 5], family]
      - [[6, null], large_family]

  pattern_draws:
    title: The draws of each pattern, in the order in which the program lists them
    source: Appendix N, time_24hr_usage and time_weekly_usage
    columns:
      - {name: pattern, type: choice, key: exact}
      - {name: draw, key: exact}
      - {name: weekday, title: "Day of the week, or 0 for every day"}
      - {name: time, unit: h}
      - {name: outlet, type: choice}
      - {name: uses}
    rows:
      - [couple, 1, 0, 7, shower, 2]
      - [couple, 2, 0, 9, kitchen, 0.5]
      - [couple, 3, 0, 20, kitchen, 1]
      - [couple, 4, 1, 12, washing_machine, 0.5]
      - [couple, 5, 3, 12, washing_machine, 0.5]
      - [couple, 6, 2, 20.5, dishwasher, 1]
      - [couple, 7, 5, 20.5, dishwasher, 1]
      - [family, 1, 0, 7, shower, 2]
      - [family, 2, 0, 9, kitchen, 1]
      - [family, 3, 0, 17, kitchen, 1]
      - [family, 4, 0, 20, kitchen, 1]
      - [family, 5, 0, 22, shower, 2]
      - [family, 6, 1, 12, washing_machine, 1]
      - [family, 7, 3, 12, washing_machine, 1]
      - [family, 8, 2, 20.5, dishwasher, 1]
      - [family, 9, 5, 20.5, dishwasher, 1]
      - [family, 10, 7, 20.5, dishwasher, 1]
      - [large_family, 1, 0, 7, shower, 2]
      - [large_family, 2, 0, 8, shower, 1]
      - [large_family, 3, 0, 9, kitchen, 1]
      - [large_family, 4, 0, 17, kitchen, 1]
      - [large_family, 5, 0, 20, kitchen, 1]
      - [large_family, 6, 0, 21.5, shower, 2]
      - [large_family, 7, 0, 22.5, shower, 1]
      - [large_family, 8, 1, 12, washing_machine, 1]
      - [large_family, 9, 3, 12, washing_machine, 1]
      - [large_family, 10, 2, 20.5, dishwasher, 1]
      - [large_family, 11, 4, 20.5, dishwasher, 1]
      - [large_family, 12, 6, 20.5, dishwasher, 1]
