title: "Tables: plug loads and lighting"
order: 32

tables:
  electricity_equations:
    title: Annual electricity, as a straight line in the size of the home
    source: Appendix E, Table 2
    erratum:
      printed: A default refrigerator of 470 kWh, rising by about 26.7 for each bedroom, in Table 5
      reason: Tables 2 and 5 disagree. CBECC follows Table 2, so only the minimum is taken from Table 5.
    columns:
      - {name: end_use, type: choice, key: exact}
      - {name: fuel, type: choice, key: exact}
      - {name: intercept, unit: kWh}
      - {name: slope, unit: kWh}
      - {name: per, type: choice}
    rows:
      - [refrigerator, electric, 454, 37.0, bedroom]
      - [other_refrigeration, electric, 0, 71.0, bedroom]
      - [oven, electric, 138, 16, bedroom]
      - [oven, gas, 41, 4.79, bedroom]
      - [cooktop, electric, 84, 5.68, bedroom]
      - [cooktop, gas, 0, 0, bedroom]
      - [televisions, electric, 265, 31.8, bedroom]
      - [set_top_boxes, electric, 76, 59.4, bedroom]
      - [computers, electric, 79, 55.4, bedroom]
      - [residual, electric, 672, 235, bedroom]
      - [interior_lighting, electric, 100, 0.1775, square_foot]
      - [exterior_lighting, electric, 8.0, 0.0532, square_foot]
      - [garage_lighting, electric, 20, 0.0063, square_foot]

  gas_equations:
    title: Annual gas, as a straight line in bedrooms
    source: Appendix E, Table 2
    columns:
      - {name: end_use, type: choice, key: exact}
      - {name: intercept, unit: therm}
      - {name: slope, unit: therm}
    rows:
      - [oven, 6.0, 0.95]
      - [cooktop, 5.0, 0.30]

  wet_appliances:
    title: Annual energy of dishwashers, clothes washers and dryers
    source: Appendix E, Tables 3, 4, 6 and 7
    erratum:
      printed: 227 kWh for the washer of a single-family home with 5 or more bedrooms, in Table 3
      reason: Table 6 has 117. Every other row is 0.29 kWh for each cycle of Table 7, and this one has 401 cycles.
    interpretation: At 3 bedrooms Table 6's default washers are 1 kWh above those of Tables 3 and 4, which are kept.
    columns:
      - {name: building, type: choice, key: exact}
      - {name: bedrooms, title: Bedrooms from, key: band}
      - {name: dishwasher, unit: kWh}
      - {name: washer, unit: kWh}
      - {name: efficient_washer, unit: kWh}
      - {name: electric_dryer, unit: kWh}
      - {name: gas_dryer, unit: therm}
      - {name: gas_dryer_electricity, unit: kWh}
      - {name: dryer_cycles}
    rows:
      - [single_family, 0, 83, 84, 68, 634, 22, 32, 290]
      - [single_family, 1, 83, 84, 68, 634, 22, 32, 290]
      - [single_family, 2, 91, 85, 68, 636, 22, 32, 291]
      - [single_family, 3, 100, 99, 80, 748, 26, 37, 342]
      - [single_family, 4, 99, 101, 81, 758, 27, 38, 346]
      - [single_family, 5, 119, 117, 94, 877, 31, 44, 401]
      - [multifamily, 0, 56, 66, 53, 496, 17, 25, 227]
      - [multifamily, 1, 68, 70, 57, 527, 19, 26, 241]
      - [multifamily, 2, 96, 99, 80, 745, 26, 37, 341]
      - [multifamily, 3, 94, 97, 79, 733, 26, 37, 335]
      - [multifamily, 4, 121, 118, 95, 885, 31, 44, 405]
      - [multifamily, 5, 114, 107, 86, 805, 28, 40, 368]

  days_of_week:
    title: Days of the week
    source: Appendix E, Tables 8 and 9
    columns:
      - {name: name, type: choice, key: exact}
      - {name: after_monday}
    rows:
      - [monday, 0]
      - [tuesday, 1]
      - [wednesday, 2]
      - [thursday, 3]
      - [friday, 4]
      - [saturday, 5]
      - [sunday, 6]

  hourly_multipliers:
    title: Share of the day's energy in each hour
    source: Appendix E, Tables 8 and 9
    columns:
      - {name: day_type, type: choice, key: exact}
      - {name: hour, key: exact}
      - {name: cooking}
      - {name: televisions}
      - {name: set_top_boxes}
      - {name: computers}
      - {name: residual}
      - {name: interior_lighting}
      - {name: exterior_lighting}
    rows:
      - [weekday, 1, 0.005, 0.035, 0.040, 0.036, 0.037, 0.023, 0.046]
      - [weekday, 2, 0.004, 0.026, 0.040, 0.033, 0.035, 0.019, 0.046]
      - [weekday, 3, 0.004, 0.023, 0.040, 0.032, 0.034, 0.015, 0.046]
      - [weekday, 4, 0.004, 0.022, 0.040, 0.032, 0.034, 0.017, 0.046]
      - [weekday, 5, 0.004, 0.021, 0.040, 0.031, 0.032, 0.021, 0.046]
      - [weekday, 6, 0.014, 0.021, 0.040, 0.032, 0.036, 0.031, 0.037]
      - [weekday, 7, 0.019, 0.025, 0.040, 0.034, 0.042, 0.042, 0.035]
      - [weekday, 8, 0.025, 0.032, 0.041, 0.036, 0.044, 0.041, 0.034]
      - [weekday, 9, 0.026, 0.038, 0.040, 0.039, 0.037, 0.034, 0.033]
      - [weekday, 10, 0.022, 0.040, 0.040, 0.043, 0.032, 0.029, 0.028]
      - [weekday, 11, 0.021, 0.038, 0.040, 0.045, 0.033, 0.027, 0.022]
      - [weekday, 12, 0.029, 0.038, 0.040, 0.045, 0.033, 0.025, 0.015]
      - [weekday, 13, 0.035, 0.041, 0.040, 0.046, 0.032, 0.021, 0.012]
      - [weekday, 14, 0.032, 0.042, 0.040, 0.046, 0.033, 0.021, 0.011]
      - [weekday, 15, 0.034, 0.042, 0.041, 0.046, 0.035, 0.021, 0.011]
      - [weekday, 16, 0.052, 0.041, 0.041, 0.047, 0.037, 0.026, 0.012]
      - [weekday, 17, 0.115, 0.044, 0.042, 0.048, 0.044, 0.031, 0.019]
      - [weekday, 18, 0.193, 0.049, 0.043, 0.049, 0.053, 0.044, 0.037]
      - [weekday, 19, 0.180, 0.056, 0.044, 0.049, 0.058, 0.084, 0.049]
      - [weekday, 20, 0.098, 0.064, 0.045, 0.049, 0.060, 0.117, 0.065]
      - [weekday, 21, 0.042, 0.070, 0.046, 0.049, 0.062, 0.113, 0.091]
      - [weekday, 22, 0.020, 0.074, 0.047, 0.048, 0.060, 0.096, 0.105]
      - [weekday, 23, 0.012, 0.067, 0.045, 0.044, 0.052, 0.063, 0.091]
      - [weekday, 24, 0.010, 0.051, 0.045, 0.041, 0.045, 0.039, 0.063]
      - [weekend, 1, 0.005, 0.035, 0.041, 0.036, 0.037, 0.023, 0.046]
      - [weekend, 2, 0.004, 0.027, 0.041, 0.034, 0.035, 0.019, 0.046]
      - [weekend, 3, 0.003, 0.022, 0.040, 0.033, 0.034, 0.015, 0.045]
      - [weekend, 4, 0.003, 0.021, 0.041, 0.033, 0.034, 0.017, 0.045]
      - [weekend, 5, 0.003, 0.020, 0.040, 0.032, 0.032, 0.021, 0.046]
      - [weekend, 6, 0.005, 0.020, 0.040, 0.033, 0.036, 0.031, 0.045]
      - [weekend, 7, 0.010, 0.022, 0.040, 0.033, 0.042, 0.042, 0.044]
      - [weekend, 8, 0.027, 0.029, 0.040, 0.035, 0.044, 0.041, 0.041]
      - [weekend, 9, 0.048, 0.037, 0.041, 0.038, 0.037, 0.034, 0.036]
      - [weekend, 10, 0.048, 0.043, 0.042, 0.042, 0.032, 0.029, 0.030]
      - [weekend, 11, 0.046, 0.042, 0.042, 0.044, 0.033, 0.027, 0.024]
      - [weekend, 12, 0.055, 0.039, 0.041, 0.045, 0.033, 0.025, 0.016]
      - [weekend, 13, 0.063, 0.040, 0.041, 0.046, 0.032, 0.021, 0.012]
      - [weekend, 14, 0.059, 0.042, 0.041, 0.047, 0.033, 0.021, 0.011]
      - [weekend, 15, 0.062, 0.045, 0.041, 0.047, 0.035, 0.021, 0.011]
      - [weekend, 16, 0.068, 0.048, 0.042, 0.048, 0.037, 0.026, 0.012]
      - [weekend, 17, 0.091, 0.051, 0.042, 0.049, 0.044, 0.031, 0.019]
      - [weekend, 18, 0.139, 0.052, 0.043, 0.049, 0.053, 0.044, 0.038]
      - [weekend, 19, 0.129, 0.056, 0.044, 0.048, 0.058, 0.084, 0.048]
      - [weekend, 20, 0.072, 0.061, 0.044, 0.048, 0.060, 0.117, 0.060]
      - [weekend, 21, 0.032, 0.065, 0.045, 0.048, 0.062, 0.113, 0.083]
      - [weekend, 22, 0.014, 0.069, 0.045, 0.047, 0.060, 0.096, 0.098]
      - [weekend, 23, 0.009, 0.064, 0.044, 0.044, 0.052, 0.063, 0.085]
      - [weekend, 24, 0.005, 0.050, 0.039, 0.041, 0.045, 0.039, 0.059]

  seasonal_multipliers:
    title: Multiplier for each month
    source: Appendix E, Table 10
    columns:
      - {name: month, key: exact}
      - {name: cooking}
      - {name: televisions}
      - {name: set_top_boxes}
      - {name: computers}
      - {name: residual_and_lighting}
    rows:
      - [1, 1.094, 1.032, 1.02, 0.98, 1.19]
      - [2, 1.065, 0.991, 0.84, 0.87, 1.11]
      - [3, 1.074, 0.986, 0.92, 0.89, 1.02]
      - [4, 0.889, 0.990, 0.98, 1.11, 0.93]
      - [5, 0.891, 0.971, 0.91, 1.14, 0.84]
      - [6, 0.935, 0.971, 0.94, 0.99, 0.80]
      - [7, 0.993, 1.002, 1.05, 1.05, 0.82]
      - [8, 0.920, 1.013, 1.06, 1.01, 0.88]
      - [9, 0.923, 1.008, 1.06, 0.96, 0.98]
      - [10, 0.920, 1.008, 1.14, 0.97, 1.07]
      - [11, 1.128, 1.020, 1.03, 0.99, 1.16]
      - [12, 1.168, 1.008, 1.05, 1.04, 1.20]
