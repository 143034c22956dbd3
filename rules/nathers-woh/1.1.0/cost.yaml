title: Cost, emissions and energy value
order: 19

tables:
  tariff_periods:
    title: Time of use of each hour of the day
    source: &revision Method revisions 10.1 and 20250626, second-hand from py_wholeofhome
    interpretation: Hours count from 1, so the peaks are 08:00 to 10:00 and 17:00 to 21:00, on every day.
    columns:
      - {name: hours, key: range}
      - {name: period, type: choice}
    rows:
      - [[1, 8], off_peak]
      - [[9, 10], peak]
      - [[11, 17], shoulder]
      - [[18, 21], peak]
      - [[22, 23], shoulder]
      - [[24, 24], off_peak]

rules:
  state_is_known:
    title: Whether the case gives a state, or a postcode that has one
    source: Australia Post's postcode ranges
    formula: given(state) or (given(postcode) and listed(postcode_states[postcode]))

  electricity_price:
    title: Price of electricity in the hour
    source: *revision
    unit: cent/kWh
    cases:
      - when: tariff_periods[hour_of_day] == "peak"
        then: prices.peak
      - when: tariff_periods[hour_of_day] == "shoulder"
        then: prices.shoulder
      - otherwise: prices.off_peak

  gas_used:
    title: Gas used
    source: *revision
    unit: MJ
    formula: heating_gas + hot_water_gas + cooking_gas

  solid_fuel_used:
    title: Wood and solid fuel used
    source: *revision
    unit: MJ
    formula: heating_wood + hot_water_solid_fuel
    interpretation: A solid fuel water heater burns wood.

  electricity_cost:
    title: Cost of imported electricity
    source: *revision
    unit: $
    formula: general_import * electricity_price + controlled_load * prices.controlled
    interpretation: An overnight water heater and a diverter's grid boost pay the controlled price.

  export_income:
    title: Income from exports
    source: *revision
    unit: $
    formula: grid_export * prices.feed_in if given(prices.feed_in) else 0

  energy_cost:
    title: Energy cost, less income from exports
    source: *revision
    unit: $
    formula: electricity_cost + gas_used * prices.gas + solid_fuel_used * prices.wood - export_income

  emissions:
    title: Greenhouse gas emissions
    source: *revision
    unit: kg
    formula: >-
      grid_import * emission_factors.electricity + gas_used * emission_factors.gas
      + solid_fuel_used * emission_factors.wood
      - (grid_export * emission_factors.export if given(emission_factors.export) else 0)

  energy_value:
    title: Energy value (cost and priced emissions)
    source: *revision
    unit: $
    formula: energy_cost + emissions * carbon_price

checks:
  state_unknown:
    source: *revision
    severity: warning
    when: not state_is_known
    input: state
    message: Cost, emissions and energy value were not computed, because the state is not known.
    hint: add state

  exports_unvalued:
    source: *revision
    severity: warning
    when: state_is_known and not given(prices.feed_in) and sum(weighted(grid_export), over=hour) > 0
    input: pv
    message: Exports earn nothing in the cost and the energy value, because no feed-in tariff is given.
    hint: add prices.feed_in, in cents per kWh

outputs:
  energy_cost: {group: Cost and emissions, formula: weighted(energy_cost), total_over: hour, when: state_is_known}
  emissions: {group: Cost and emissions, formula: weighted(emissions), total_over: hour, when: state_is_known}
  energy_value: {group: Cost and emissions, formula: weighted(energy_value), total_over: hour, when: state_is_known}
