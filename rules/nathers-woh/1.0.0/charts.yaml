title: The report
description: What the report of a dwelling shows. Nothing here changes a result.
order: 90

charts:
  headline:
    type: figures
    title: The year at a glance
    series:
      - {output: grid_import, title: Electricity imported, unit: kWh, decimals: 0}
      - {output: grid_export, title: Electricity exported, unit: kWh, decimals: 0, when: given(pv)}
      - {output: pv_generation, title: PV generated, unit: kWh, decimals: 0, when: given(pv)}
      - title: Gas used
        formula: sum(weighted(heating_gas) + hot_water_gas, over=hour)
        unit: MJ
        decimals: 0
      - title: Wood and solid fuel used
        formula: sum(weighted(heating_wood) + hot_water_solid_fuel, over=hour)
        unit: MJ
        decimals: 0
      - {output: occupants, title: Occupants assumed}

  end_uses:
    type: stacked_bars
    group: Energy used
    title: By end use and fuel
    note: 1 kWh is 3.6 MJ. Electricity includes what PV and the battery supply.
    unit: MJ
    series:
      - {bar: Heating, title: Electricity, output: heating_electricity}
      - {bar: Heating, title: Gas, output: heating_gas}
      - {bar: Heating, title: Wood and solid fuel, output: heating_wood}
      - {bar: Cooling, title: Electricity, output: cooling_electricity}
      - {bar: Hot water, title: Electricity, output: hot_water_electricity}
      - {bar: Hot water, title: Gas, output: hot_water_gas}
      - {bar: Hot water, title: Wood and solid fuel, output: hot_water_solid_fuel}
      - {bar: Lighting, title: Electricity, output: lighting_electricity}
      - {bar: Plug loads, title: Electricity, output: plug_electricity}
      - {bar: Pool, title: Electricity, output: pool_electricity, when: given(pool)}

  monthly_use:
    type: stacked_bars
    group: Energy used
    title: By month, all fuels
    unit: MJ
    along: month
    total_over: hour
    series:
      - {title: Plug loads, output: plug_electricity}
      - {title: Lighting, output: lighting_electricity}
      - {title: Pool, output: pool_electricity}
      - title: Hot water
        formula: weighted(hot_water_electricity) + hot_water_gas + hot_water_solid_fuel
      - {title: Cooling, output: cooling_electricity}
      - {title: Heating, formula: weighted(heating_electricity + heating_gas + heating_wood)}

  summer_day:
    type: lines
    group: &days A summer and a winter day
    title: Electricity on 15 January
    note: &profiles Each hour is a weighted mean of two patterns of occupancy.
    when: day == 15
    along: hour_of_day
    mean_over: hour
    unit: kW
    series: &electricity
      - {title: Used, formula: weighted(house_load + controlled_load + pv_diverted) / 1 h}
      - {title: PV generated, formula: pv_generation / 1 h, when: given(pv)}
      - {title: Exported, formula: weighted(grid_export) / 1 h, when: given(pv)}
      - {title: Imported, formula: weighted(grid_import) / 1 h, when: given(pv) or given(battery)}
      - {title: PV diverted to hot water, formula: weighted(pv_diverted) / 1 h, when: has_diverter}

  winter_day:
    type: lines
    group: *days
    title: Electricity on 15 July
    note: *profiles
    when: day == 196
    along: hour_of_day
    mean_over: hour
    unit: kW
    series: *electricity

  summer_battery:
    type: lines
    group: *days
    title: Battery on 15 January
    when: given(battery) and day == 15
    along: hour_of_day
    mean_over: hour
    unit: kWh
    series: &battery
      - {title: Stored at the end of the hour, formula: weighted(stored_energy)}
      - {title: Charged in the hour, output: battery_charge}
      - {title: Discharged in the hour, output: battery_discharge}

  winter_battery:
    type: lines
    group: *days
    title: Battery on 15 July
    when: given(battery) and day == 196
    along: hour_of_day
    mean_over: hour
    unit: kWh
    series: *battery

  summer_tank:
    type: lines
    group: *days
    title: Hot water tank on 15 January
    when: has_diverter and day == 15
    along: hour_of_day
    mean_over: hour
    unit: degC
    series: &tank
      - {title: Lower segment, formula: 0 degC + weighted(lower_temperature - 0 degC)}
      - {title: Upper segment, formula: 0 degC + weighted(upper_temperature - 0 degC)}

  winter_tank:
    type: lines
    group: *days
    title: Hot water tank on 15 July
    when: has_diverter and day == 196
    along: hour_of_day
    mean_over: hour
    unit: degC
    series: *tank

  monthly_grid:
    type: bars
    group: Electricity and the grid
    title: By month
    unit: kWh
    along: month
    series:
      - {title: Imported, output: grid_import}
      - {title: PV generated, output: pv_generation, when: given(pv)}
      - {title: Exported, output: grid_export, when: given(pv)}

  grid_year:
    type: heat_map
    group: Electricity and the grid
    title: Every hour of the year
    note: Each column is a day, from midnight at the top, in standard time.
    unit: kWh
    along: day
    down: hour_of_day
    series:
      - {title: Imported, output: grid_import}
      - {title: Exported, output: grid_export, when: given(pv)}
