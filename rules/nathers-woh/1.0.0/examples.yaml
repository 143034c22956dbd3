title: Worked examples
order: 20

examples:
  water_heater_1:
    title: Solar with an electric boost, 27 STCs
    source: Section 3.3.4.4, Example 1
    erratum:
      printed: An annual demand of 9.1782 GJ
      reason: Equation 20 gives 9.17982 GJ, and every printed result follows from that.
    case:
      water_heater_zone: 3
      zones: [{name: Home, type: living_kitchen, area: 200}]
      hot_water: {type: solar_electric, stc: 27}
    expect:
      - {formula: occupants_by_area, value: 3.546934, tolerance: 0.0000005}
      - {formula: occupants, value: 3.55, tolerance: 0}
      - {formula: winter_peak_demand, value: 27.805, unit: MJ/day, tolerance: 0.0005}
      - {formula: annual_energy, value: 3351.996, unit: MJ, tolerance: 0.01}
      - formula: monthly_share
        tolerance: 0.0005
        value:
          [0.026773, 0.032885, 0.052781, 0.067403, 0.187803, 0.198519, 0.166113, 0.109486, 0.058472,
           0.048816, 0.03497, 0.015979]

  water_heater_2:
    title: Solar with a gas boost, 38 STCs
    source: Section 3.3.4.4, Example 2
    case:
      water_heater_zone: 3
      zones: [{name: Home, type: living_kitchen, area: 200}]
      hot_water: {type: solar_gas, stc: 38}
    expect:
      - {formula: annual_energy, value: 2989.25, unit: MJ, tolerance: 0.01}
      - formula: monthly_share
        tolerance: 0.0005
        value:
          [0.026061, 0.032632, 0.050308, 0.073318, 0.152409, 0.163372, 0.141675, 0.109328, 0.069,
           0.044452, 0.031732, 0.018326]
      - formula: monthly_auxiliary_share
        tolerance: 0.0005
        value:
          [0.006811, 0.006648, 0.007414, 0.007574, 0.006663, 0.006979, 0.007675, 0.007878, 0.007666,
           0.007448, 0.007501, 0.007129]

  water_heater_3:
    title: Instantaneous gas, 6 stars
    source: Section 3.3.4.4, Example 3
    case:
      water_heater_zone: 3
      zones: [{name: Home, type: living_kitchen, area: 200}]
      hot_water: {type: gas_instantaneous, stars: 6}
    expect:
      - {formula: "sum(hot_water_gas, over=hour)", value: 12611.26, unit: MJ, tolerance: 0.01}
      - {formula: "sum(hot_water_electricity[profile='all_day'], over=hour)", value: 141.74, unit: MJ, tolerance: 0.01}
      - formula: monthly_share
        tolerance: 0.0005
        value:
          [0.065728, 0.067848, 0.079812, 0.081781, 0.089202, 0.090868, 0.093897, 0.093897, 0.090868,
           0.089202, 0.081781, 0.075117]
      - formula: daily_energy
        unit: MJ
        tolerance: 0.005
        value:
          [26.74, 30.56, 32.47, 34.38, 36.29, 38.20, 38.20, 38.20, 38.20, 36.29, 34.38, 30.56]
      - formula: daily_auxiliary_energy
        unit: MJ
        tolerance: 0.005
        value:
          [0.30, 0.34, 0.36, 0.39, 0.41, 0.43, 0.43, 0.43, 0.43, 0.41, 0.39, 0.34]
      - formula: hourly_auxiliary_share
        tolerance: 0.0005
        value:
          [0.013357, 0.013357, 0.013357, 0.013357, 0.013357, 0.013357, 0.013357, 0.115272, 0.115272,
           0.013357, 0.013357, 0.081300, 0.013357, 0.081300, 0.013357, 0.098286, 0.098286, 0.098286,
           0.098286, 0.013357, 0.013357, 0.013357, 0.013357, 0.013357]

  water_heater_4:
    title: Small electric storage
    source: Section 3.3.4.4, Example 4
    case:
      water_heater_zone: 3
      zones: [{name: Home, type: living_kitchen, area: 200}]
      hot_water: {type: electric_storage_small}
    expect:
      - {formula: "sum(water_heater_electricity, over=hour)", value: 11048.91, unit: MJ, tolerance: 0.01}
      - formula: monthly_share
        tolerance: 0.0005
        value:
          [0.067444, 0.068012, 0.079017, 0.081422, 0.089667, 0.091182, 0.094737, 0.093803, 0.089597,
           0.088773, 0.08105, 0.075297]
      - formula: daily_energy
        unit: MJ
        tolerance: 0.005
        value:
          [24.04, 26.84, 28.16, 29.99, 31.96, 33.58, 33.77, 33.43, 33.00, 31.64, 29.85, 26.84]
      - formula: hourly_share
        tolerance: 0.0005
        value:
          [0.004861, 0.004861, 0.004861, 0.004861, 0.004861, 0.004861, 0.004861, 0.137362, 0.137362,
           0.004861, 0.004861, 0.093195, 0.004861, 0.093195, 0.004861, 0.115278, 0.115278, 0.115278,
           0.115278, 0.004861, 0.004861, 0.004861, 0.004861, 0.004861]

  ducted_gas_heaters:
    title: Efficiency of ducted gas heaters
    source: Table 21
    case:
      heaters:
        - {name: 1 star, type: gas, distribution: ducted, stars: 1}
        - {name: 2 star, type: gas, distribution: ducted, stars: 2}
        - {name: 3 star, type: gas, distribution: ducted, stars: 3}
        - {name: 4 star, type: gas, distribution: ducted, stars: 4}
        - {name: 5 star, type: gas, distribution: ducted, stars: 5}
        - {name: 6 star, type: gas, distribution: ducted, stars: 6}
        - {name: 7 star, type: gas, distribution: ducted, stars: 7}
    expect:
      - {formula: heater_efficiency, value: [50.0, 60.0, 70.0, 79.0, 85.9, 91.6, 96.4], unit: "%", tolerance: 0.05}

  non_ducted_gas_heaters:
    title: Efficiency of non-ducted gas heaters
    source: Table 22
    note: The table prints 63% for 2 stars, where Equation 18 gives 67%.
    case:
      heaters:
        - {name: 1 star, type: gas, distribution: non_ducted, stars: 1}
        - {name: 2 star, type: gas, distribution: non_ducted, stars: 2}
        - {name: 3 star, type: gas, distribution: non_ducted, stars: 3}
        - {name: 4 star, type: gas, distribution: non_ducted, stars: 4}
        - {name: 5 star, type: gas, distribution: non_ducted, stars: 5}
        - {name: 6 star, type: gas, distribution: non_ducted, stars: 6}
    expect:
      - {formula: heater_efficiency, value: [61, 67, 73, 79, 85, 91], unit: "%", tolerance: 0.000001}

  tank_of_315_litres:
    title: Heat loss of a 315 litre tank
    source: Section 3.3.5.4
    note: The printed loss comes from coefficients with more digits than are printed.
    case:
      hot_water: {type: pv_diverter, diverter_type: 2, volume: 315}
    expect:
      - {formula: tank_heat_loss, value: 2.89384789, unit: kWh/day, tolerance: 0.00001}
      - {formula: hot_water.parasitic_load, value: 0.0252, unit: MJ, tolerance: 0.000001}
      - {formula: element_limit, value: 12.96, unit: MJ, tolerance: 0.000001}

  shaded_hour:
    title: An obstruction shades an array
    source: Section 3.6.3
    note: The first array is the printed example. The second has the same object in the west.
    case:
      pv:
        arrays:
          - {size: 1, slope: 20, azimuth: 0, obstructions: [{elevation: 60, left_azimuth: 30, right_azimuth: 45}]}
          - {size: 1, slope: 20, azimuth: 0, obstructions: [{elevation: 60, left_azimuth: 270, right_azimuth: 285}]}
    set:
      start_sun_altitude: 55 deg
      end_sun_altitude: 50 deg
      start_sun_azimuth: 35 deg
      end_sun_azimuth: 20 deg
      unshaded_beam_radiation: 500 Wh/m2
    expect:
      - {formula: "array_is_shaded[hour=12]", value: [true, false]}
      - {formula: "beam_radiation[hour=12]", value: [0, 500], unit: Wh/m2}
