title: Worked examples
order: 30
description: The source prints no test result. These are its printed loads, totals of its tables, and cases worked by its equations.

examples:
  annual_hot_water:
    title: 200 L a day, heated by 35.3 K, is the annual hot water load
    source: Table 3 and footnote 8
    case: {house: SFH60}
    expect:
      - {formula: 200 L * 365 * 4.18 kJ/L/K * (45 degC - mains_temperature), unit: GJ, value: 10.77, tolerance: 0.01}
      - {formula: annual_hot_water_load, unit: GJ, value: 10.77, tolerance: 0.01}

  zone_1_draws:
    title: Hot water in climate zone I
    source: Footnotes 7 and 11
    case: {house: SFH60, climate_zone: I}
    expect:
      - {formula: in_climate(10.77 GJ), unit: GJ, value: 11.14, tolerance: 0.01}
      - {formula: annual_hot_water_load, unit: GJ, value: 11.14, tolerance: 0.01}
      - {formula: "in_climate(first_day_draws[20 h])", unit: MJ, value: 5.59, tolerance: 0.01}
      - {formula: "in_climate(first_day_draws[21.8 h])", unit: MJ, value: 21.96, tolerance: 0.01}

  zone_3_draws:
    title: Hot water in climate zone III
    source: Footnotes 7 and 11
    case: {house: SFH60, climate_zone: III}
    expect:
      - {formula: in_climate(10.77 GJ), unit: GJ, value: 9.61, tolerance: 0.01}
      - {formula: annual_hot_water_load, unit: GJ, value: 9.61, tolerance: 0.01}
      - {formula: "in_climate(first_day_draws[20 h])", unit: MJ, value: 4.83, tolerance: 0.01}
      - {formula: "in_climate(first_day_draws[21.8 h])", unit: MJ, value: 18.95, tolerance: 0.01}

  sfh60_sequence:
    title: The sequence for SFH60
    source: Tables 1, A1 and A3
    case: {house: SFH60}
    expect:
      - formula: &discharge >-
          constant_discharge[house].heating_flow * 4.18 kJ/L/K
          * (constant_discharge[house].flow_temperature - constant_discharge[house].return_temperature)
        unit: kW
        value: 3.0
        tolerance: 0.05
      - &daily_draws
        formula: sum(prescribed_hot_water, over=hour, by=day)
        unit: MJ
        value: [37.47, 29.52, 20.66, 20.66, 20.66, 38.37, 38.37, 38.37]
        tolerance: 0.01
      - &core_draws {formula: "sum(prescribed_hot_water, over=hour, where=is_core)", unit: MJ, value: 177.09, tolerance: 0.01}
      - {formula: "sum(prescribed_space_heat, over=hour, where=day == 2)", unit: MJ, value: 159.73, tolerance: 0.01}
      - {formula: "sum(prescribed_space_heat, over=hour, where=is_core)", unit: MJ, value: 512.97, tolerance: 0.01}
      - {formula: annual_load / prescribed_load, value: 60.18, tolerance: 0.005}

  sfh100_sequence:
    title: The sequence for SFH100
    source: Tables 1, A2 and A4
    case: {house: SFH100}
    expect:
      - {formula: *discharge, unit: kW, value: 5.5, tolerance: 0.05}
      - *daily_draws
      - *core_draws
      - {formula: "sum(prescribed_space_heat, over=hour, where=day == 2)", unit: MJ, value: 239.42, tolerance: 0.01}
      - {formula: "sum(prescribed_space_heat, over=hour, where=is_core)", unit: MJ, value: 880.22, tolerance: 0.01}
      - {formula: annual_load / prescribed_load, value: 58.68, tolerance: 0.005}

  summer_days:
    title: The summer heater runs in hours 96 to 143
    source: Tables A3 and A4
    expect:
      - {formula: "count(uses_summer_heater, over=hour, by=day)", value: [0, 0, 0, 0, 24, 24, 0, 0]}

  large_store:
    title: 750 L on 12 m², with 600 MJ of final energy for the prescribed load
    source: Equations 1, 2, 3 and 5
    case:
      house: SFH60
      store_volume: 750
      collector_area: 12
      totals: {load: 690.06, final_energy: 600, parasitic_electricity: 9}
    expect:
      - {formula: correction, value: 0.974, tolerance: 0.0005}
      - {formula: annual_load, unit: GJ, value: 41.53, tolerance: 0.000001}
      - {formula: annual_final_energy, unit: MJ, value: 35180, tolerance: 0.5}
      - {formula: annual_parasitic_electricity, unit: kWh, value: 547.5, tolerance: 0.000001}

  small_store:
    title: 300 L on 5 m²
    source: Equation 3
    case: {house: SFH60, store_volume: 300, collector_area: 5}
    expect: [{formula: correction, value: 0.972, tolerance: 0.0005}]

  volume_in_litres:
    title: Equation 3 read in litres more than doubles the result
    source: Equation 3
    case: {house: SFH60, store_volume: 750, collector_area: 12, equation_3_volume_unit: L}
    expect: [{formula: correction, value: 2.22, tolerance: 0.005}]
    raises: [correction_far_from_one]

  sfh100_needs_correction:
    title: SFH100 has no usable equation for its correction
    source: Equation 4
    case: {house: SFH100, store_volume: 750, collector_area: 12}
    raises: [correction_needed]

  out_of_scope:
    title: A store over 1500 L and a collector over 15 kW
    source: Section 1.1
    case: {house: SFH60, store_volume: 1501, collector_area: 24, collector_power: 15.1}
    raises: [store_too_large, collector_too_powerful]
