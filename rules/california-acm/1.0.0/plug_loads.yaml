title: Plug loads and lighting
description: Annual energy of each end use in one unit, and its spread over the hours.
order: 11

axes:
  plug_end_use:
    title: End use of plug loads and lighting
    source: Appendix E, Table 1
    labels:
      - refrigerator
      - other_refrigeration
      - dishwasher
      - clothes_washer
      - dryer
      - oven
      - cooktop
      - televisions
      - set_top_boxes
      - computers
      - residual
      - interior_lighting
      - exterior_lighting
      - garage_lighting

inputs:
  plug_loads:
    title: Plug loads and lighting
    source: Appendix E
    type: record
    optional: true
    fields:
      dishwasher: {title: Whether there is a dishwasher, source: "Appendix E, Table 1", type: boolean, default: false}
      clothes_washer: {title: Whether there is a clothes washer, source: "Appendix E, Table 1", type: boolean, default: false}
      dryer:
        title: Clothes dryer
        source: Appendix E, Table 1
        note: One that is just "present" burns natural gas if the site has it, and is electric if not.
        type: choice
        choices: [none, electric, natural_gas, propane, present]
        default: none
      oven:
        title: Oven
        source: Appendix E, Table 1
        type: choice
        choices: [none, electric, natural_gas, propane, present]
        default: none
      cooktop:
        title: Cooktop
        source: Appendix E, Table 1
        type: choice
        choices: [none, electric, natural_gas, propane, present]
        default: none
      garage: {title: Whether there is a garage, source: "Appendix E, Table 1", type: boolean, default: false}
      refrigerator_rating:
        title: Annual energy on the primary refrigerator's Energy Guide label
        source: Appendix E 1.1.4.2
        type: number
        unit: kWh
        above: 0
        maximum: 5000
        optional: true
      efficient_washer:
        title: Whether the clothes washer meets the 2015 federal standard
        source: Appendix E 1.1.4.2
        type: boolean
        default: false
        applies: {when: plug_loads.clothes_washer, to: a home with a clothes washer}
      remaining_moisture:
        title: Remaining moisture content after the washer, as a fraction
        source: Appendix E 1.1.4.2
        symbol: RMC
        type: number
        above: 0
        maximum: 1
        optional: true
        erratum:
          printed: percent remaining moisture content
          reason: The formulas take a fraction. At 0.5 they give the dryers of Tables 3 and 4.
      first_day:
        title: Day of the week of 1 January
        source: Appendix E, Tables 8 and 9
        type: choice
        choices: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]
        optional: true
        interpretation: No calendar is printed. Saturdays and Sundays are the weekend, and there are no holidays.
      dishwasher_timing:
        title: Weight of each hour of the day for the dishwasher, in place of its draws
        source: Appendix E 1.1.4.3
        type: number
        axis: hour_of_day
        minimum: 0
        optional: true
      laundry_timing:
        title: Weight of each hour of the day for the clothes washer, in place of its draws
        source: Appendix E 1.1.4.3
        type: number
        axis: hour_of_day
        minimum: 0
        optional: true
      refrigeration_factors:
        title: Hourly corrections for the temperature around refrigerators, which are not printed
        source: Appendix E 1.1.4.3
        type: series
        axis: hour
        optional: true
        fields:
          primary: {title: Primary refrigerator, type: column, minimum: 0, maximum: 5, headers: [refrigerator]}
          other: {title: Other refrigerators and freezers, type: column, minimum: 0, maximum: 5, optional: true, headers: [other refrigeration]}
      scale_to_annual:
        title: Whether to scale the profiles so that the hours add up to the annual energy exactly
        source: Inferred; Appendix E 1.1.4.3 prints no hourly formula
        type: boolean
        default: false

functions:
  linear_electricity:
    title: Annual electricity of an end use, from the size of the home
    source: Appendix E, Table 2
    parameters: [row]
    formula: row.intercept + row.slope * (counted_bedrooms if row.per == "bedroom" else counted_floor_area / 1 ft2)

  refrigerator_minimum:
    title: Least that may be claimed for a primary refrigerator
    source: Appendix E 1.1.4.2, and Table 5
    parameters: [bedrooms]
    formula: 8.4 kWh * bedrooms + 291 kWh

  electric_dryer_energy:
    title: Annual energy of an electric dryer, adjusted for remaining moisture
    source: Appendix E 1.1.4.2
    parameters: [moisture, cycles]
    formula: 12.67 kWh + (3.80 kWh * moisture + 0.25 kWh) * cycles

  gas_dryer_energy:
    title: Annual gas of a gas dryer, adjusted for remaining moisture
    source: Appendix E 1.1.4.2
    parameters: [moisture, cycles]
    formula: (0.136 therm * moisture + 0.00853 therm) * cycles

  home_has:
    title: Whether the home has an end use
    source: Appendix E, Table 1
    parameters: [use]
    formula: given(plug_loads) and end_use_fuel[plug_end_use=use] != "none"

  building_electricity:
    title: Annual electricity of an end use in all units
    source: Appendix E 1.1.4.1
    parameters: [use]
    formula: annual_electricity[plug_end_use=use] * dwelling_units

rules:
  counted_bedrooms:
    title: Bedrooms, capped
    source: Appendix E 1.1.4.1
    formula: min(dwelling.bedrooms, 7)

  counted_floor_area:
    title: Floor area, capped
    source: Appendix E 1.1.4.1
    unit: ft2
    formula: min(dwelling.floor_area, 4150 ft2)

  stated_fuel:
    title: What the case says of the end use
    source: Appendix E, Table 1
    cases:
      - when: plug_end_use == "dryer"
        then: plug_loads.dryer
      - when: plug_end_use == "oven"
        then: plug_loads.oven
      - when: plug_end_use == "cooktop"
        then: plug_loads.cooktop
      - when: >-
          (plug_end_use == "dishwasher" and not plug_loads.dishwasher)
          or (plug_end_use == "clothes_washer" and not plug_loads.clothes_washer)
          or (plug_end_use == "garage_lighting" and not plug_loads.garage)
          or (plug_end_use == "other_refrigeration" and is_multifamily)
        then: '"none"'
      - otherwise: '"electric"'

  end_use_fuel:
    title: Fuel of the end use, if the home has it
    source: Appendix E, Table 1
    cases:
      - when: stated_fuel != "present"
        then: stated_fuel
      - when: dwelling.natural_gas
        then: '"natural_gas"'
      - otherwise: '"electric"'

  end_use_burns_gas:
    title: Whether the end use burns natural gas or propane
    source: Appendix E 1.1.4.1
    formula: end_use_fuel in ["natural_gas", "propane"]

  least_refrigerator_energy:
    title: Least that may be claimed for the primary refrigerator
    source: Appendix E 1.1.4.2, and Table 5
    unit: kWh
    formula: refrigerator_minimum(counted_bedrooms)

  dryer_cycles:
    title: Dryer cycles in a year
    source: Appendix E, Table 7
    formula: wet_appliances[dwelling.type, counted_bedrooms].dryer_cycles

  unit_dryer_electricity:
    title: Annual electricity of the dryer
    source: Appendix E, Tables 3 and 4, and 1.1.4.2
    unit: kWh
    cases:
      - when: end_use_burns_gas[plug_end_use="dryer"]
        then: wet_appliances[dwelling.type, counted_bedrooms].gas_dryer_electricity
      - when: given(plug_loads.remaining_moisture)
        then: electric_dryer_energy(plug_loads.remaining_moisture, dryer_cycles)
      - otherwise: wet_appliances[dwelling.type, counted_bedrooms].electric_dryer

  unit_dryer_gas:
    title: Annual gas of a gas dryer
    source: Appendix E, Tables 3 and 4, and 1.1.4.2
    unit: therm
    cases:
      - when: given(plug_loads.remaining_moisture)
        then: gas_dryer_energy(plug_loads.remaining_moisture, dryer_cycles)
      - otherwise: wet_appliances[dwelling.type, counted_bedrooms].gas_dryer

  annual_electricity:
    title: Annual electricity of the end use in one unit
    source: Appendix E, Tables 2 to 6
    symbol: AEC
    unit: kWh
    cases:
      - when: end_use_fuel == "none"
        then: 0
      - when: plug_end_use == "refrigerator" and given(plug_loads.refrigerator_rating)
        then: max(plug_loads.refrigerator_rating, least_refrigerator_energy)
      - when: plug_end_use == "dishwasher"
        then: wet_appliances[dwelling.type, counted_bedrooms].dishwasher
      - when: plug_end_use == "clothes_washer" and plug_loads.efficient_washer
        then: wet_appliances[dwelling.type, counted_bedrooms].efficient_washer
      - when: plug_end_use == "clothes_washer"
        then: wet_appliances[dwelling.type, counted_bedrooms].washer
      - when: plug_end_use == "dryer"
        then: unit_dryer_electricity
      - otherwise: linear_electricity(electricity_equations[plug_end_use, "gas" if end_use_burns_gas else "electric"])

  annual_gas:
    title: Annual gas of the end use in one unit
    source: Appendix E, Tables 2 to 4
    unit: therm
    cases:
      - when: not end_use_burns_gas
        then: 0
      - when: plug_end_use == "dryer"
        then: unit_dryer_gas
      - otherwise: gas_equations[plug_end_use].intercept + gas_equations[plug_end_use].slope * counted_bedrooms

  is_lighting:
    title: Whether the end use is lighting
    source: Appendix E, Table 1
    formula: plug_end_use in ["interior_lighting", "exterior_lighting", "garage_lighting"]

checks:
  bedrooms_needed:
    source: Appendix E, Table 1
    severity: error
    when: given(plug_loads) and not given(dwelling.bedrooms)
    input: dwelling.bedrooms
    message: dwelling.bedrooms is needed for plug loads.

  appliance_fuel_needed:
    source: Appendix E, Table 1
    severity: error
    when: given(plug_loads) and stated_fuel == "present" and not given(dwelling.natural_gas)
    input: plug_loads
    message: The fuel of the {plug_end_use} depends on whether the site has natural gas.
    hint: add dwelling.natural_gas, or name the fuel

  refrigerator_below_minimum:
    source: Appendix E 1.1.4.2
    severity: warning
    when: given(plug_loads.refrigerator_rating) and plug_loads.refrigerator_rating < least_refrigerator_energy
    input: plug_loads.refrigerator_rating
    message: The refrigerator counts as {least_refrigerator_energy}, the least that may be claimed.

  moisture_without_dryer:
    source: Appendix E 1.1.4.2
    severity: warning
    when: given(plug_loads.remaining_moisture) and plug_loads.dryer == "none"
    input: plug_loads.remaining_moisture
    message: remaining_moisture has no effect without a dryer.

outputs:
  refrigerator_electricity:
    {title: Primary refrigerator, group: &group Plug loads and lighting, unit: kWh, formula: 'building_electricity("refrigerator")', when: 'home_has("refrigerator")'}
  other_refrigeration_electricity:
    {title: Other refrigerators and freezers, group: *group, unit: kWh, formula: 'building_electricity("other_refrigeration")', when: 'home_has("other_refrigeration")'}
  dishwasher_electricity:
    {title: Dishwasher, group: *group, unit: kWh, formula: 'building_electricity("dishwasher")', when: 'home_has("dishwasher")'}
  clothes_washer_electricity:
    {title: Clothes washer, group: *group, unit: kWh, formula: 'building_electricity("clothes_washer")', when: 'home_has("clothes_washer")'}
  dryer_electricity:
    {title: Clothes dryer, group: *group, unit: kWh, formula: 'building_electricity("dryer")', when: 'home_has("dryer")'}
  oven_electricity:
    {title: Oven, group: *group, unit: kWh, formula: 'building_electricity("oven")', when: 'home_has("oven")'}
  cooktop_electricity:
    {title: Cooktop, group: *group, unit: kWh, formula: 'building_electricity("cooktop")', when: 'home_has("cooktop")'}
  televisions_electricity:
    {title: Televisions, group: *group, unit: kWh, formula: 'building_electricity("televisions")', when: 'home_has("televisions")'}
  set_top_boxes_electricity:
    {title: Set-top boxes, group: *group, unit: kWh, formula: 'building_electricity("set_top_boxes")', when: 'home_has("set_top_boxes")'}
  computers_electricity:
    {title: Computers and monitors, group: *group, unit: kWh, formula: 'building_electricity("computers")', when: 'home_has("computers")'}
  residual_electricity:
    {title: Residual plug loads, group: *group, unit: kWh, formula: 'building_electricity("residual")', when: 'home_has("residual")'}
  interior_lighting_electricity:
    {title: Interior lighting, group: *group, unit: kWh, formula: 'building_electricity("interior_lighting")', when: 'home_has("interior_lighting")'}
  exterior_lighting_electricity:
    {title: Exterior lighting, group: *group, unit: kWh, formula: 'building_electricity("exterior_lighting")', when: 'home_has("exterior_lighting")'}
  garage_lighting_electricity:
    {title: Garage lighting, group: *group, unit: kWh, formula: 'building_electricity("garage_lighting")', when: 'home_has("garage_lighting")'}
  plug_load_electricity:
    title: All plug loads
    group: *group
    unit: kWh
    formula: sum(annual_electricity, over=plug_end_use, where=not is_lighting) * dwelling_units
    when: given(plug_loads)
  lighting_electricity:
    title: All lighting
    group: *group
    unit: kWh
    formula: sum(annual_electricity, over=plug_end_use, where=is_lighting) * dwelling_units
    when: given(plug_loads)
  dryer_gas:
    title: Gas for the dryer
    group: *group
    unit: therm
    formula: annual_gas[plug_end_use="dryer"] * dwelling_units
    when: given(plug_loads) and end_use_burns_gas[plug_end_use="dryer"]
  oven_gas:
    title: Gas for the oven
    group: *group
    unit: therm
    formula: annual_gas[plug_end_use="oven"] * dwelling_units
    when: given(plug_loads) and end_use_burns_gas[plug_end_use="oven"]
  cooktop_gas:
    title: Gas for the cooktop
    group: *group
    unit: therm
    formula: annual_gas[plug_end_use="cooktop"] * dwelling_units
    when: given(plug_loads) and end_use_burns_gas[plug_end_use="cooktop"]
