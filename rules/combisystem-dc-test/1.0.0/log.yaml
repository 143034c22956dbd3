title: The measurements
description: The totals of the core phase, as the laboratory states them or from its log.
order: 3

inputs:
  totals:
    title: Totals of the six core days, hours 48 to 192
    source: Equations 1 and 5
    type: record
    optional: true
    fields:
      load: {title: Hot water and space heat delivered, symbol: Q_L_test, type: number, unit: MJ, above: 0}
      final_energy:
        title: Final energy used, at the fuel's lower heating value
        source: Equation 1 and footnote 10
        symbol: E_aux_test
        type: number
        unit: MJ
        minimum: 0
      parasitic_electricity:
        title: Electricity for pumps and controls
        symbol: W_par_test
        type: number
        unit: kWh
        minimum: 0
  log:
    title: Log of the 192 hours from the start of secondary conditioning
    source: Section 2.2.2
    note: Each row holds the amounts, or the mean rates and temperatures, of its own step.
    type: series
    axis: minute
    optional: true
    fields:
      final_energy:
        title: Final energy, at the fuel's lower heating value
        type: column
        unit: MJ
        minimum: 0
        optional: true
        headers: [final energy, E_aux]
        note: A column of auxiliary energy is not read as this, since it may be the heat that the boiler gave.
      heater_electricity:
        title: Electricity for auxiliary heating
        symbol: P_aux
        type: column
        unit: MJ
        minimum: 0
        optional: true
        headers: [heater electricity]
      fuel_volume: {title: Gas or oil burnt, type: column, unit: m3, minimum: 0, optional: true, headers: [fuel volume, gas, oil]}
      fuel_mass: {title: Wood or other fuel burnt, type: column, unit: kg, minimum: 0, optional: true, headers: [fuel mass, wood]}
      parasitic_electricity:
        title: Electricity for pumps and controls
        type: column
        unit: kWh
        minimum: 0
        headers: [parasitic electricity, parasitic power, parasitic]
      hot_water: {title: Heat delivered as hot water, type: column, unit: MJ, minimum: 0, optional: true, headers: [hot water, Q_DHW]}
      hot_water_flow: {title: Flow of hot water, type: column, unit: L/h, minimum: 0, optional: true, headers: [hot water flow, V_DHW]}
      hot_water_temperature:
        title: Temperature of the hot water while it is drawn
        type: column
        <<: &water {unit: degC, minimum: 0, maximum: 120, optional: true}
        headers: [hot water temperature, T_f_DHW]
      mains_temperature: {title: Temperature of the cold water, type: column, <<: *water, headers: [mains temperature, T_cw]}
      space_heat: {title: Heat delivered to space heating, type: column, unit: MJ, optional: true, headers: [space heat, space heating, Q_SH]}
      heating_flow: {title: Flow of space heating, type: column, unit: L/h, minimum: 0, optional: true, headers: [heating flow, V_SH]}
      flow_temperature: {title: Flow temperature of space heating, type: column, <<: *water, headers: [flow temperature, T_f_SH]}
      return_temperature: {title: Return temperature of space heating, type: column, <<: *water, headers: [return temperature, T_r_SH]}
      irradiance: {title: Irradiance on the collector, type: column, unit: W/m2, optional: true, headers: [irradiance, G_t]}
      outdoor_temperature:
        title: Air temperature at the collector
        type: column
        <<: &air {unit: degC, minimum: -50, maximum: 60, optional: true}
        headers: [outdoor temperature, T_c_a]
      room_temperature: {title: Air temperature around the store, type: column, <<: *air, headers: [room temperature, store ambient temperature]}
      air_speed: {title: Air speed at the collector, type: column, unit: m/s, minimum: 0, optional: true, headers: [air speed, v_w]}
  heating_value_by_volume:
    title: Lower heating value of the gas or oil, as it was metered
    source: Footnote 10
    type: number
    unit: MJ/m3
    above: 0
    applies: {when: given(log.fuel_volume) and not given(log.final_energy), to: a log with a fuel volume and no final energy}
  heating_value_by_mass:
    title: Lower heating value of the wood or other fuel
    source: Footnote 10
    type: number
    unit: MJ/kg
    above: 0
    applies: {when: given(log.fuel_mass) and not given(log.final_energy), to: a log with a fuel mass and no final energy}
  heat_capacity:
    title: Heat capacity of water, by volume
    source: Table 3 and Appendix A, by their heat balances
    type: number
    unit: kJ/L/K
    above: 0
    default: 4.18
    applies:
      when: given(log) and not (given(log.hot_water) and given(log.space_heat))
      to: a log whose loads come from flows and temperatures
    interpretation: The source states none. Its loads follow from 4.18 kJ/kg/K at 1 kg/L.

functions:
  core_total:
    title: Total over the core phase
    source: Section 3.2.3.4.2
    parameters: [amount]
    formula: sum(amount, over=minute, where=is_core)

rules:
  logged_hot_water:
    title: Heat delivered as hot water
    source: Section 2.2.2
    unit: MJ
    cases:
      - when: given(log.hot_water)
        then: log.hot_water
      - otherwise: log.hot_water_flow * 1 min * heat_capacity * (log.hot_water_temperature - log.mains_temperature)

  logged_space_heat:
    title: Heat delivered to space heating
    source: Section 2.2.2
    unit: MJ
    cases:
      - when: given(log.space_heat)
        then: log.space_heat
      - otherwise: log.heating_flow * 1 min * heat_capacity * (log.flow_temperature - log.return_temperature)

  logged_final_energy:
    title: Final energy used
    source: Section 2.2.2 and footnote 10
    unit: MJ
    cases:
      - when: given(log.final_energy)
        then: log.final_energy
      - otherwise: >-
          (log.heater_electricity if given(log.heater_electricity) else 0)
          + (log.fuel_volume * heating_value_by_volume if given(log.fuel_volume) else 0)
          + (log.fuel_mass * heating_value_by_mass if given(log.fuel_mass) else 0)

  test_load:
    title: Load delivered in the core phase
    source: Equation 1
    symbol: Q_L_test
    unit: MJ
    formula: core_total(logged_hot_water + logged_space_heat) if given(log) else totals.load

  test_final_energy:
    title: Final energy used in the core phase
    source: Equation 1
    symbol: E_aux_test
    unit: MJ
    formula: core_total(logged_final_energy) if given(log) else totals.final_energy

  test_parasitic_electricity:
    title: Parasitic electricity used in the core phase
    source: Equation 5
    symbol: W_par_test
    unit: kWh
    formula: core_total(log.parasitic_electricity) if given(log) else totals.parasitic_electricity

checks:
  no_measurements:
    source: Section 3.3
    severity: error
    when: not given(totals) and not given(log)
    input: totals
    message: The case has no measurements.
    hint: add totals, with load, final_energy and parasitic_electricity, or name a log

  totals_and_log:
    source: Section 3.3
    severity: error
    when: given(totals) and given(log)
    input: totals
    message: The case has both totals and a log, from which the totals are calculated.
    hint: remove one of them

  log_lacks_final_energy:
    source: Section 2.2.2
    severity: error
    when: >-
      given(log) and not (given(log.final_energy) or given(log.heater_electricity)
      or given(log.fuel_volume) or given(log.fuel_mass))
    input: log
    message: The log has no auxiliary energy.
    hint: add a column "final energy", or any of "heater electricity", "fuel volume" and "fuel mass"

  log_has_final_energy_twice:
    source: Section 2.2.2
    severity: warning
    when: given(log.final_energy) and (given(log.heater_electricity) or given(log.fuel_volume) or given(log.fuel_mass))
    input: log
    message: The log's final energy was taken as the whole, and its columns of fuel or heater electricity were not added.

  log_lacks_hot_water:
    source: Section 2.2.2
    severity: error
    when: >-
      given(log) and not given(log.hot_water)
      and not (given(log.hot_water_flow) and given(log.hot_water_temperature) and given(log.mains_temperature))
    input: log
    message: The log has no hot water load.
    hint: add a column "hot water", or all of "hot water flow", "hot water temperature" and "mains temperature"

  log_lacks_space_heat:
    source: Section 2.2.2
    severity: error
    when: >-
      given(log) and not given(log.space_heat)
      and not (given(log.heating_flow) and given(log.flow_temperature) and given(log.return_temperature))
    input: log
    message: The log has no space heating load.
    hint: add a column "space heat", or all of "heating flow", "flow temperature" and "return temperature"

  no_load_delivered:
    source: Equation 1
    severity: error
    when: given(log) and test_load <= 0
    input: log
    message: The log shows no load delivered in hours 48 to 192.

  final_energy_implausible:
    source: Equation 1
    severity: warning
    when: not (0.1 <= test_final_energy / test_load <= 3)
    message: The final energy, {test_final_energy}, is far from the load of {test_load}.
    hint: check its unit, and that a log holds each step's amount and not a meter's running total

  parasitic_electricity_implausible:
    source: Equation 5
    severity: warning
    when: test_parasitic_electricity > test_load / 4
    message: The parasitic electricity, {test_parasitic_electricity}, is over a quarter of the load of {test_load}.
    hint: check its unit, and that a log holds each step's amount and not a meter's running total
