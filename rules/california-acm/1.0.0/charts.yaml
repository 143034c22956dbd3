title: The report
description: What the report of a case shows. Nothing here changes a result.
order: 90

charts:
  headline:
    type: figures
    title: The year at a glance
    series:
      - {output: complies, when: given(compliance)}
      - {output: electricity_use, title: Electricity used, decimals: 0, when: has_balance}
      - {output: natural_gas_use, title: Natural gas used, decimals: 0, when: burns_natural_gas and hourly_use_is_known}
      - {output: propane_use, title: Propane used, decimals: 0, when: burns_propane and hourly_use_is_known}
      - {output: pv_generation, title: PV generated, decimals: 0, when: has_pv}
      - {output: grid_import, title: Electricity imported, decimals: 0, when: &on_grid has_balance and (has_pv or given(battery))}
      - {output: grid_export, title: Electricity exported, decimals: 0, when: *on_grid}
      - {output: hot_water, decimals: 0, when: given(water_heating) and not has_pv}
      - {output: plug_load_electricity, decimals: 0, when: given(plug_loads) and not has_pv}
      - {output: lighting_electricity, decimals: 0, when: given(plug_loads) and not has_pv}

  cost_tests:
    type: bars
    group: Compliance
    title: Long-term system cost
    note: A proposed design passes where it is no higher than the standard design.
    when: given(compliance)
    unit: $
    series:
      - {title: "Efficiency, proposed", output: efficiency_lsc}
      - {title: "Efficiency, standard", formula: compliance.standard_design.efficiency_lsc}
      - {title: "Total, proposed", output: total_lsc}
      - {title: "Total, standard", formula: compliance.standard_design.total_lsc}

  source_energy_test:
    type: bars
    group: Compliance
    title: Source energy
    when: given(compliance)
    unit: kBtu
    series:
      - {title: Proposed, output: source_energy}
      - {title: Standard, formula: compliance.standard_design.source_energy}

  monthly_electricity:
    type: stacked_bars
    group: Electricity
    title: Use by month
    when: has_balance and any(electricity_use > 0, over=hour)
    unit: kWh
    along: month
    total_over: hour
    series:
      - {title: Plug loads, output: hourly_plug_loads, when: given(plug_loads)}
      - {title: Lighting, output: hourly_lighting, when: given(plug_loads)}
      - {title: Water heating, output: water_heating_electricity, when: given(water_heating)}
      - {title: Metered or from another model, formula: metered.load, when: given(metered.load)}

  monthly_grid:
    type: bars
    group: Electricity
    title: PV and the grid by month
    when: has_pv or given(battery)
    unit: kWh
    along: month
    series:
      - {title: Imported, output: grid_import, when: has_balance}
      - {title: PV generated, output: pv_generation, when: has_pv}
      - {title: Exported, output: grid_export, when: has_balance}

  winter_day:
    type: lines
    group: &days A January and a July day
    title: Electricity on 15 January
    when: (has_pv or given(battery) or given(plug_loads) and has_balance) and day == 15
    along: hour_of_day
    mean_over: hour
    unit: kW
    series: &electricity
      - {title: Used, formula: electricity_use / 1 h, when: has_balance}
      - {title: PV generated, formula: pv_generation / 1 h, when: has_pv}
      - {title: Imported, formula: grid_import / 1 h, when: *on_grid}
      - {title: Exported, formula: grid_export / 1 h, when: *on_grid}

  summer_day:
    type: lines
    group: *days
    title: Electricity on 15 July
    when: (has_pv or given(battery) or given(plug_loads) and has_balance) and day == 196
    along: hour_of_day
    mean_over: hour
    unit: kW
    series: *electricity

  winter_battery:
    type: lines
    group: *days
    title: Battery on 15 January
    when: has_battery and day == 15
    along: hour_of_day
    mean_over: hour
    unit: kWh
    series: &battery
      - {title: Stored at the end of the hour, formula: charge_level}
      - {title: Charged in the hour, output: battery_charge}
      - {title: Discharged in the hour, output: battery_discharge}

  summer_battery:
    type: lines
    group: *days
    title: Battery on 15 July
    when: has_battery and day == 196
    along: hour_of_day
    mean_over: hour
    unit: kWh
    series: *battery

  grid_year:
    type: heat_map
    group: Every hour of the year
    title: Import and export
    note: Each column is a day, from midnight at the top, in standard time.
    when: *on_grid
    unit: kWh
    along: day
    down: hour_of_day
    series:
      - {title: Imported, output: grid_import}
      - {title: Exported, output: grid_export}

  water_load:
    type: stacked_bars
    group: Water heating
    title: Recovery load by month
    when: given(water_heating)
    unit: kBtu
    along: month
    series:
      - {title: Water drawn, output: end_use_load}
      - {title: Loops and branches, output: distribution_loss, when: is_central}
      - {title: Plant pipes, output: plant_pipe_loss, when: is_central}
      - {title: Tanks, output: jacket_loss, when: given(water_heating.tanks)}

  water_temperatures:
    type: lines
    group: Water heating
    title: Mean temperatures by month
    when: given(water_heating)
    unit: degF
    along: month
    mean_over: hour
    series:
      - {title: Air, formula: weather.dry_bulb}
      - {title: Ground, formula: ground_temperature}
      - {title: Mains water, formula: mains_temperature}

  end_uses:
    type: bars
    group: Plug loads and lighting
    title: Annual electricity by end use
    when: given(plug_loads)
    unit: kWh
    series:
      - {output: refrigerator_electricity}
      - {output: other_refrigeration_electricity}
      - {output: dishwasher_electricity}
      - {output: clothes_washer_electricity}
      - {output: dryer_electricity}
      - {output: oven_electricity}
      - {output: cooktop_electricity}
      - {output: televisions_electricity}
      - {output: set_top_boxes_electricity}
      - {output: computers_electricity}
      - {output: residual_electricity}
      - {output: interior_lighting_electricity}
      - {output: exterior_lighting_electricity}
      - {output: garage_lighting_electricity}
