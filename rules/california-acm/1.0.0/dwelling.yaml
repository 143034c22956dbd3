title: The dwelling and its weather
order: 1

inputs:
  dwelling:
    title: The home, or the like units of a multifamily building
    source: Section B2, and Appendix E 1.1.4.1
    type: record
    interpretation: Every unit has the same bedrooms and floor area. Results are for all units together.
    fields:
      type:
        title: Kind of building
        type: choice
        choices: [single_family, multifamily]
        optional: true
      units:
        title: Dwelling units in the building
        symbol: N_unit
        type: integer
        minimum: 1
        maximum: 5000
        applies: {when: is_multifamily, to: a multifamily building}
      bedrooms: {title: Bedrooms in each unit, symbol: BR, type: integer, minimum: 0, maximum: 30, optional: true}
      floor_area:
        title: Conditioned floor area of each unit
        symbol: CFA_i
        type: number
        unit: ft2
        above: 0
        maximum: 50000
        optional: true
      floors: {title: Floors in the building, symbol: N_floor, type: integer, minimum: 1, maximum: 150, optional: true}
      climate_zone: {title: California climate zone, type: integer, minimum: 1, maximum: 16, optional: true}
      natural_gas: {title: Whether the site has natural gas, type: boolean, optional: true}
  weather:
    title: Hourly weather, needed for water heating and PV
    source: Appendix B, Equation 10, and Appendix C
    type: series
    axis: hour
    optional: true
    fields:
      dry_bulb: {title: Air temperature, type: column, unit: degF, minimum: -90, maximum: 160, headers: [dry bulb]}
      direct_normal:
        title: Beam irradiance, facing the sun
        symbol: DNI
        type: column
        unit: W/m2
        minimum: 0
        maximum: 2000
        optional: true
        headers: [direct normal]
      diffuse_horizontal:
        title: Diffuse irradiance on the horizontal
        symbol: DHI
        type: column
        unit: W/m2
        minimum: 0
        maximum: 2000
        optional: true
        headers: [diffuse horizontal]
      global_horizontal:
        title: Total irradiance on the horizontal, which shows when the others were measured
        symbol: GHI
        type: column
        unit: W/m2
        minimum: 0
        maximum: 2000
        optional: true
        headers: [global horizontal]
      wind_speed:
        title: Wind speed
        type: column
        unit: m/s
        minimum: 0
        maximum: 100
        optional: true
        headers: [wind speed]
      latitude: {title: Latitude of the station, type: fact, unit: deg, optional: true, headers: [latitude]}
      longitude: {title: Longitude of the station, type: fact, unit: deg, optional: true, headers: [longitude]}
      time_zone: {title: Time zone of the station, type: fact, unit: h, optional: true, headers: [time zone]}

rules:
  is_multifamily:
    title: Whether the building is multifamily
    source: Section B1
    formula: given(dwelling.type) and dwelling.type == "multifamily"

  dwelling_units:
    title: Dwelling units in the building
    source: Section B2
    symbol: N_unit
    formula: dwelling.units if is_multifamily else 1

checks:
  nothing_to_calculate:
    source: Appendices B to E
    severity: error
    when: not (given(water_heating) or given(pv) or given(battery) or given(plug_loads) or given(metered))
    message: The case has no part to calculate.
    hint: add water_heating, pv, plug_loads, or metered with a battery

  dwelling_type_needed:
    source: Section D3, and Appendix E Table 1
    severity: error
    when: (given(plug_loads) or given(compliance)) and not given(dwelling.type)
    input: dwelling.type
    message: dwelling.type is needed for plug loads and for compliance.
    hint: add single_family or multifamily

  floor_area_needed:
    source: Appendix B, Equation 6, and Appendix E Table 2
    severity: error
    when: (given(water_heating) or given(plug_loads)) and not given(dwelling.floor_area)
    input: dwelling.floor_area
    message: dwelling.floor_area is needed for water heating and for lighting.
    hint: add the conditioned floor area of one unit, in ft2

  unit_large_for_multifamily:
    source: Appendix E 1.1.4.1
    severity: warning
    when: >-
      is_multifamily and dwelling.units > 1
      and ((given(dwelling.floor_area) and dwelling.floor_area > 4150 ft2) or (given(dwelling.bedrooms) and dwelling.bedrooms > 7))
    input: dwelling
    message: Each of the {dwelling.units} units has over 4,150 ft2 or over 7 bedrooms, where the method caps them.
    hint: floor_area and bedrooms are those of one unit, not of the building

  weather_needed:
    source: Appendix B, Equation 10, and Appendix C
    severity: error
    when: (given(water_heating) or given(pv)) and not given(weather)
    input: weather
    message: weather is needed for water heating and for PV.
    hint: name an EPW or CSV file
