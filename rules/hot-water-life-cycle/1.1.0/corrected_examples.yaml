title: Examples of the corrections
order: 31
description: The report prints no corrected results, so these are arithmetic on its figures.

examples:
  a_whole_week_and_year:
    title: A family's draws, with none dropped
    source: Table 11 and Appendix N
    note: >-
      28 showers of 105 L, 21 kitchen draws of 5 L, 2 washes of 50 L and 3 dishwasher runs of 13 L
      make 3184 L. Each of those 54 uses also empties 5 m of pipe, which holds 0.8836 L.
    case:
      people: 4
      systems: [{name: A, heater: gas}]
    expect:
      - {formula: weekly_draws, value: 40, tolerance: 0}
      - {formula: "weekly_water[system=1]", unit: L, value: 3231.7, tolerance: 0.05}
      - {formula: "count(is_simulated, over=day)", value: 365, tolerance: 0}

  gas_that_is_burned:
    title: The emissions of Table 3's 27,400 MJ of gas
    source: Table 3 and Section 5
    note: 27.4 GJ at 12.8 + 51.3 kg/GJ, where the table has 367 kg.
    case:
      systems: [{name: A, heater: gas}]
    set: {annual_gas: 27400 MJ/year, annual_electricity: 0 MJ/year}
    expect:
      - {formula: "annual_emissions[system=1]", unit: kg/year, value: 1756, tolerance: 0.5}
