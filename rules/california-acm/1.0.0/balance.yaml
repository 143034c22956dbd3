title: The energy balance
description: The parts that a case has are added, hour by hour, to whatever it meters.
order: 13

inputs:
  metered:
    title: Hourly energy from a meter or another model, such as heating and cooling
    source: Section D5
    type: series
    axis: hour
    optional: true
    fields:
      load:
        title: Electricity used, beyond the parts that the case calculates
        type: column
        unit: kWh
        minimum: 0
        optional: true
        headers: [load, house load, electricity, consumption]
      pv:
        title: PV generation
        type: column
        unit: kWh
        minimum: 0
        optional: true
        headers: [pv, pv generation, pv out, generation, solar]
      natural_gas: {title: Natural gas used, type: column, unit: therm, minimum: 0, optional: true, headers: [natural gas, gas]}
      propane: {title: Propane used, type: column, unit: therm, minimum: 0, optional: true, headers: [propane]}

functions:
  calculated_fuel:
    title: What the water heater and the appliances burn of a fuel
    source: Section B1, and Appendix E 1.1.4.1
    parameters: [fuel]
    formula: >-
      (water_heating_fuel if heater_burns_fuel and water_heating.heater.fuel == fuel else 0)
      + (sum(hourly_end_use_gas, over=plug_end_use, where=end_use_fuel == fuel) if given(plug_loads) else 0)

rules:
  has_electric_load:
    title: Whether the case has a part that uses electricity
    source: Section D5
    formula: given(metered.load) or given(plug_loads) or given(water_heating)

  hourly_use_is_known:
    title: Whether every part of the case has its energy by the hour
    source: Section D5
    formula: (not given(water_heating) or given(water_heating.heater)) and (not given(plug_loads) or plug_loads_are_timed)

  has_balance:
    title: Whether the electricity can be balanced
    source: Section D5
    formula: has_electric_load and hourly_use_is_known

  electricity_use:
    title: Electricity used by the parts in the case
    source: Section D5
    unit: kWh
    axes: [hour]
    formula: >-
      (metered.load if given(metered.load) else 0)
      + (water_heating_electricity if given(water_heating) else 0)
      + (hourly_plug_loads + hourly_lighting if given(plug_loads) else 0)

  natural_gas_use:
    title: Natural gas used by the parts in the case
    source: Section D5
    unit: therm
    formula: calculated_fuel("natural_gas") + (metered.natural_gas if given(metered.natural_gas) else 0)

  propane_use:
    title: Propane used by the parts in the case
    source: Section D5
    unit: therm
    formula: calculated_fuel("propane") + (metered.propane if given(metered.propane) else 0)

  burns_natural_gas:
    title: Whether any part of the case burns natural gas
    source: Section D2
    formula: >-
      given(metered.natural_gas) or (heater_burns_fuel and water_heating.heater.fuel == "natural_gas")
      or (given(plug_loads) and any(end_use_fuel == "natural_gas", over=plug_end_use))

  burns_propane:
    title: Whether any part of the case burns propane
    source: Section D2
    formula: >-
      given(metered.propane) or (heater_burns_fuel and water_heating.heater.fuel == "propane")
      or (given(plug_loads) and any(end_use_fuel == "propane", over=plug_end_use))

  net_load:
    title: Net load on the grid
    source: Section D7
    unit: kWh
    formula: electricity_use - pv_generation + (battery_charge - battery_discharge)

  grid_import:
    title: Import from the grid
    source: Section D3
    unit: kWh
    formula: max(net_load, 0)

  grid_export:
    title: Export to the grid
    source: Section D3
    unit: kWh
    formula: max(-net_load, 0)

checks:
  no_metered_load:
    source: Section D5
    severity: default
    when: given(metered) and not given(metered.load)
    input: metered.load
    message: none, since the file has no column "load"

  no_metered_pv:
    source: Section D5
    severity: default
    when: given(metered) and not has_pv
    input: metered.pv
    message: none, since the file has no column "pv"

  hourly_use_needed:
    source: Section D5
    severity: error
    when: (given(battery) or given(compliance)) and not hourly_use_is_known
    message: A battery and the compliance tests need the energy of every part by the hour.
    hint: give water_heating a heater, and plug_loads its first_day and the timing of its dishwasher and laundry

  natural_gas_not_available:
    source: Appendix E, Table 1
    severity: error
    when: given(dwelling.natural_gas) and not dwelling.natural_gas and burns_natural_gas
    input: dwelling.natural_gas
    message: The site has no natural gas, but part of the case burns it.
    hint: choose propane or electricity for that part

outputs:
  electricity_use: {group: Totals, total_over: hour, when: has_balance}
  natural_gas_use: {group: Totals, total_over: hour, when: burns_natural_gas and hourly_use_is_known}
  propane_use: {group: Totals, total_over: hour, when: burns_propane and hourly_use_is_known}
  grid_import: {group: Totals, total_over: hour, when: has_balance and (has_pv or given(battery))}
  grid_export: {group: Totals, total_over: hour, when: has_balance and (has_pv or given(battery))}
  net_load: {group: Totals, total_over: hour, when: has_balance and (has_pv or given(battery))}
