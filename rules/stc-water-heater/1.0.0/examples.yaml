title: Worked examples
order: 30
description: The determination prints no results. These are worked from its steps, outside this ruleset.

examples:
  large_system:
    title: A load of 200 MJ/day with 25,000 MJ of auxiliary energy
    source: Part 3 B steps 4 to 9
    case:
      <<: &large {type: solar, tank_volume: 1000, booster: electric, peak_load: 200, legionella_compliant: true}
      simulations: [{zone: 3, auxiliary_energy: 25000, lowest_delivery_temperature: 45}]
    expect:
      - {formula: "reference_energy[zone=3]", unit: MJ, value: 75974.75, tolerance: 0.005}
      - {formula: "saving[zone=3]", unit: "%", value: 67.09, tolerance: 0.005}
      - {formula: "displaced_energy[zone=3]", unit: MWh, value: 14.1597, tolerance: 0.00005}
      - {formula: "certificates[zone=3]", value: 141}

  exactly_thirty:
    title: An exact 30 is not rounded down to 29
    source: Part 2 B steps 3 to 7
    note: 16,384.6 less 5,584.6 is 10,800 MJ, or 3 MWh, but a little less in binary arithmetic.
    case:
      <<: &small {type: solar, tank_volume: 700, booster: electric, load_size: medium, legionella_compliant: true}
      simulations:
        - {zone: 3, auxiliary_energy: 4460, lowest_delivery_temperature: 50}
        - {zone: 4, reference_energy: 16384.6, auxiliary_energy: 5584.6, lowest_delivery_temperature: 50}
        - {zone: 1, auxiliary_energy: 1760.01, lowest_delivery_temperature: 50}
    expect:
      - {formula: "certificates[zone=3]", value: 30}
      - {formula: "certificates[zone=4]", value: 30}
      - {formula: "certificates[zone=1]", value: 29}

  exactly_sixty_percent:
    title: A saving of exactly 60% passes, and 44.9 °C loses only its own zone
    source: Part 2 B step 2d
    case:
      <<: *small
      simulations:
        - {zone: 3, auxiliary_energy: 6104, lowest_delivery_temperature: 45}
        - {zone: 4, auxiliary_energy: 7000, lowest_delivery_temperature: 44.9}
    expect:
      - {formula: "certificates[zone=3]", value: 25}
      - {formula: "certificates[zone=4]", value: 0}
    raises: [delivery_below_45_degrees]

  under_sixty_percent:
    title: A saving under 60% in zone 3 loses every zone
    source: Part 2 B step 2d
    case:
      <<: *small
      simulations:
        - {zone: 1, auxiliary_energy: 1000, lowest_delivery_temperature: 50}
        - {zone: 3, auxiliary_energy: 6105, lowest_delivery_temperature: 50}
    expect: [{formula: "certificates[zone=1]", value: 0}]
    raises: [saving_below_60_percent]

  gas_boosted:
    title: A gas-boosted product that displaces 9,500 MJ
    source: Part 2 B step 3(b)
    case:
      <<: *small
      booster: gas
      simulations: [{zone: 3, displaced_energy: 9500, lowest_delivery_temperature: 50}]
    expect: [{formula: "certificates[zone=3]", value: 26}]

  heat_pump_at_large_load:
    title: A heat pump with no collectors cannot use the large load
    source: Part 2 B step 2d
    case:
      <<: &heat_pump {type: heat_pump, tank_volume: 425, load_size: large, legionella_compliant: true}
      simulations: [{zone: 3, auxiliary_energy: 6000, lowest_delivery_temperature: 50}]
    expect: [{formula: "certificates[zone=3]", value: 0}]
    raises: [large_load_not_allowed]

  heat_pump_over_425_litres:
    title: A heat pump of over 425 L has no method
    source: Part 2 A
    case: {<<: *heat_pump, tank_volume: 426}
    raises: [heat_pump_too_large]

  parallel_units:
    title: Four sub-units are rounded down once
    source: Part 3 C(4)
    note: Each alone would earn 35.4, and four times 35 is 140.
    case:
      <<: *large
      tank_volume: 315
      parallel_units: 4
      simulations: [{zone: 3, auxiliary_energy: 6250, lowest_delivery_temperature: 50}]
    expect: [{formula: "certificates[zone=3]", value: 141}]

  family_member:
    title: An array a quarter of the way from the midpoint to the largest
    source: Part 3 C(4)
    case:
      <<: *large
      family: {collector_area: 22}
      simulations:
        - {zone: 3, collector_area: 12, auxiliary_energy: 40000, lowest_delivery_temperature: 46}
        - {zone: 3, collector_area: 20, auxiliary_energy: 27000, lowest_delivery_temperature: 48}
        - {zone: 3, collector_area: 28, auxiliary_energy: 19000, lowest_delivery_temperature: 50}
    expect:
      - {formula: "auxiliary_energy[zone=3]", unit: MJ, value: 25000, tolerance: 0.001}
      - {formula: "certificates[zone=3]", value: 141}

  prescribed_settings:
    title: Pipe lengths and defaults of a pumped preheater with an instantaneous gas booster
    source: Part 3 B step 2g and Part 4 B
    case:
      <<: *large
      booster: gas
      design: {circulation: pumped, collector_pipe_length: 12, booster_pipe_length: 3, instantaneous_booster: true}
    expect:
      - {formula: required_collector_pipe, unit: m, value: 25}
      - {formula: required_booster_pipe, unit: m, value: 10}
      - {formula: design.maximum_tank_temperature, unit: degC, value: 65}
      - {formula: required_turn_off_difference, unit: K, value: 1}
      - {formula: design.standby_power, unit: kJ/h, value: 36, tolerance: 0.000001}
      - {formula: design.burner_power, unit: kJ/h, value: 180, tolerance: 0.000001}

  night_and_day:
    title: Effective air temperature under a sky 15 K colder than the air
    source: Part 4 B, effective air temperature
    case:
      weather:
        - {air_temperature: 10, sky_temperature: -5, irradiation: 0.99}
        - {air_temperature: 10, sky_temperature: -5, irradiation: 1}
    expect: [{formula: effective_air_temperature, unit: degC, value: [7, 10], tolerance: 0.000001}]
