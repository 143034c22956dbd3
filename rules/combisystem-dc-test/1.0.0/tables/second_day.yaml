title: The second day of conditioning
order: 20

tables:
  sfh60_second_day:
    title: Test conditions for SFH60 in climate zone II, hours 24 to 48
    source: Table A1
    columns:
      - {name: hour, title: Hour of the test at which the row starts, key: exact}
      - {name: irradiance, title: Irradiance on the collector, unit: W/m2}
      - {name: outdoor_temperature, title: Air temperature at the collector, unit: degC}
      - {name: hot_water, title: Hot water drawn from the start of the hour, unit: MJ}
      - {name: heating_flow, title: Reference flow of space heating, unit: L/h}
      - {name: flow_temperature, title: Reference flow temperature, unit: degC}
      - {name: return_temperature, title: Reference return temperature, unit: degC}
      - {name: space_heat, title: Space heating load, unit: MJ}
    rows:
      - [24, 0, -1.1, 0, 342, 35.3, 27.9, 10.58]
      - [25, 0, -1.5, 0, 356, 35.2, 28, 10.73]
      - [26, 0, -0.6, 0, 367, 35.1, 28.2, 10.59]
      - [27, 0, -0.2, 0, 382, 34.7, 28.2, 10.37]
      - [28, 0, 0.1, 0, 396, 34.5, 28.2, 10.43]
      - [29, 0, 0.6, 0, 410, 34.3, 28.3, 10.29]
      - [30, 0, 0.9, 0, 425, 34, 28.3, 10.12]
      - [31, 0, 1.3, 7.38, 414, 33.8, 28.2, 9.69]
      - [32, 75, 2, 0, 338, 33.5, 27.7, 8.20]
      - [33, 313, 2.3, 0, 173, 33.2, 26, 5.20]
      - [34, 434, 3.1, 2.11, 130, 32.9, 24.3, 4.66]
      - [35, 417, 4.4, 0, 148, 32.3, 23.7, 5.31]
      - [36, 353, 5.9, 2.95, 162, 31.4, 23.7, 5.21]
      - [37, 543, 7.3, 0, 54, 30.5, 22.6, 1.78]
      - [38, 453, 8.3, 0, 43, 29.8, 21.4, 1.52]
      - [39, 404, 8.9, 0, 0, 29.3, 20.5, 0.00]
      - [40, 54, 7.7, 0, 104, 29.5, 21.3, 3.58]
      - [41, 0, 7.1, 0, 205, 30, 22.8, 6.18]
      - [42, 0, 6.5, 1.69, 212, 30.4, 23.9, 5.77]
      - [43, 0, 7, 0, 227, 30.4, 24.3, 5.78]
      - [44, 0, 6.8, 8.64, 241, 30.3, 24.5, 5.85]
      - [45, 0, 7.6, 6.75, 256, 30.2, 24.7, 5.88]
      - [46, 0, 7.3, 0, 270, 30, 24.8, 5.87]
      - [47, 0, 7.9, 0, 306, 29.9, 25.1, 6.14]

  sfh100_second_day:
    title: Test conditions for SFH100 in climate zone II, hours 24 to 48
    source: Table A2
    columns:
      - {name: hour, title: Hour of the test at which the row starts, key: exact}
      - {name: irradiance, title: Irradiance on the collector, unit: W/m2}
      - {name: outdoor_temperature, title: Air temperature at the collector, unit: degC}
      - {name: hot_water, title: Hot water drawn from the start of the hour, unit: MJ}
      - {name: heating_flow, title: Reference flow of space heating, unit: L/h}
      - {name: flow_temperature, title: Reference flow temperature, unit: degC}
      - {name: return_temperature, title: Reference return temperature, unit: degC}
      - {name: space_heat, title: Space heating load, unit: MJ}
    rows:
      - [24, 0, 2.9, 0, 227, 45.5, 32.9, 11.95]
      - [25, 0, 2.4, 0, 227, 45.9, 33, 12.23]
      - [26, 0, 2.5, 0, 227, 46.1, 33.2, 12.23]
      - [27, 0, 1.7, 0, 230, 46.5, 33.4, 12.62]
      - [28, 0, 1.8, 0, 230, 46.9, 33.6, 12.81]
      - [29, 0, 1.6, 0, 230, 47, 33.7, 12.81]
      - [30, 0, 1.2, 0, 234, 47.3, 33.9, 13.11]
      - [31, 0, 0.5, 7.38, 234, 48, 34.1, 13.60]
      - [32, 15, 1.4, 0, 230, 47.9, 34.2, 13.19]
      - [33, 44, 2.2, 0, 223, 46.9, 33.9, 12.13]
      - [34, 315, 3.7, 2.11, 158, 45.5, 32.3, 8.74]
      - [35, 621, 5.8, 0, 79, 43.3, 29.2, 4.67]
      - [36, 688, 7.4, 2.95, 58, 41.1, 26.2, 3.59]
      - [37, 425, 8, 0, 101, 39.7, 25.3, 6.07]
      - [38, 261, 8, 0, 126, 39.3, 25.9, 7.06]
      - [39, 288, 8.3, 0, 79, 39.1, 25.6, 4.47]
      - [40, 124, 7.7, 0, 68, 39.3, 24.5, 4.23]
      - [41, 6, 6.5, 0, 162, 40.4, 25.9, 9.82]
      - [42, 0, 5, 1.69, 166, 42.1, 28, 9.76]
      - [43, 0, 3.6, 0, 169, 43.9, 29.1, 10.47]
      - [44, 0, 3.4, 8.64, 169, 44.8, 29.9, 10.54]
      - [45, 0, 2.6, 6.75, 173, 45.4, 30.4, 10.83]
      - [46, 0, 2.6, 0, 176, 45.9, 30.8, 11.13]
      - [47, 0, 2.1, 0, 180, 46.2, 31.1, 11.36]
