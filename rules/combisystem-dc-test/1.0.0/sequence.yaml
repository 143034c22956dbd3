title: The test sequence
description: The conditions that are prescribed for each of the 192 hours.
order: 2

inputs:
  hour_70_flow:
    title: Reference flow of space heating at hour 70
    source: Table A3, by its heat balance
    type: number
    unit: L/h
    above: 0
    default: {formula: "sfh60_core[70].heating_flow"}
    applies: {when: given(log.heating_flow) and has_sequence and house == "SFH60", to: a log of SFH60 that has a heating flow}
    interpretation: The scanned text reads 243 L/h, which does not give the hour's load.

tables:
  constant_discharge:
    title: Constant space heating discharge, hours 8 to 20
    source: Table 1
    note: The row for SFH30 is from footnote 5, which gives only its power.
    columns:
      - {name: house, type: choice, key: exact}
      - {name: power, title: Space heating load, unit: kW}
      - {name: heating_flow, title: Reference flow of space heating, unit: L/h}
      - {name: flow_temperature, title: Reference flow temperature, unit: degC}
      - {name: return_temperature, title: Reference return temperature, unit: degC}
    rows:
      - [SFH30, 1.5, null, null, null]
      - [SFH60, 3.0, 356, 35.2, 28.0]
      - [SFH100, 5.5, 205, 60.2, 37.2]

  first_day_draws:
    title: Hot water draws of the first day, in climate zone II
    source: Table 2
    columns:
      - {name: time, title: Time from the start of the test, unit: h, key: exact}
      - {name: hot_water, title: Hot water drawn, unit: MJ}
    rows:
      - [20.00, 5.41]
      - [21.40, 5.41]
      - [21.80, 21.24]
      - [22.30, 5.41]

  mains_temperatures:
    title: Temperature of mains water
    source: Section 3.2.3.3.4 and footnote 7
    columns:
      - {name: climate_zone, type: choice, key: exact}
      - {name: temperature, unit: degC}
    rows:
      - [I, 8.5]
      - [II, 9.7]
      - [III, 13.5]

functions:
  of_house:
    title: The hour's cell in the house's own table
    source: Sections 3.2.3.3.5 and 3.2.3.4.2
    parameters: [a1, a2, a3, a4]
    cases:
      - {when: house == "SFH60", then: a3 if is_core else a1}
      - {when: house == "SFH100", then: a4 if is_core else a2}

  in_climate:
    title: A draw of zone II, adapted to the climate's mains temperature
    source: Footnotes 7 and 8
    parameters: [energy]
    formula: energy * (45 degC - mains_temperature) / 35.3 K

rules:
  is_core:
    title: Whether the hour is in the core phase
    source: Section 3.2.3.4.2
    formula: hour >= 48

  is_first_day:
    title: Whether the hour is in the first day, which has no sun
    source: Sections 3.2.3.3.2 to 3.2.3.3.4
    formula: hour < 24

  is_constant_discharge:
    title: Whether the hour is in the constant space heating discharge
    source: Section 3.2.3.3.3
    formula: 8 <= hour < 20

  uses_summer_heater:
    title: Whether a system that has a summer auxiliary heater uses it in this hour
    source: Section 3.2.3.4.1
    formula: is_core and sfh60_core[hour].day_type == "summer"
    erratum:
      printed: summer auxiliary heater for the summer test sequence (i.e. days 4 and 5)
      reason: Tables A3 and A4 both mark hours 96 to 143 as summer, which are days 3 and 4 of the core phase.

  mains_temperature:
    title: Temperature of mains water
    source: Section 3.2.3.3.4 and footnote 7
    symbol: T_cw
    unit: degC
    formula: mains_temperatures[climate_zone]

  prescribed_irradiance:
    title: Prescribed irradiance
    source: Tables A1 to A4
    symbol: G_t
    unit: W/m2
    cases:
      - {when: is_first_day, then: 0}
      - otherwise: >-
          of_house(sfh60_second_day[hour].irradiance, sfh100_second_day[hour].irradiance,
          sfh60_core[hour].irradiance, sfh100_core[hour].irradiance)

  prescribed_outdoor_temperature:
    title: Prescribed air temperature at the collector, from hour 24
    source: Tables A1 to A4
    symbol: T_ca
    unit: degC
    formula: >-
      of_house(sfh60_second_day[hour].outdoor_temperature, sfh100_second_day[hour].outdoor_temperature,
      sfh60_core[hour].outdoor_temperature, sfh100_core[hour].outdoor_temperature)

  prescribed_hot_water:
    title: Prescribed hot water, by the hour in which its draw starts
    source: Table 2 and Tables A1 to A4
    symbol: Q_DHW
    unit: MJ
    cases:
      - {when: hour == 20, then: "in_climate(first_day_draws[20 h])"}
      - {when: hour == 21, then: "in_climate(first_day_draws[21.4 h] + first_day_draws[21.8 h])"}
      - {when: hour == 22, then: "in_climate(first_day_draws[22.3 h])"}
      - {when: is_first_day, then: 0}
      - otherwise: >-
          of_house(sfh60_second_day[hour].hot_water, sfh100_second_day[hour].hot_water,
          sfh60_core[hour].hot_water, sfh100_core[hour].hot_water)

  prescribed_space_heat:
    title: Prescribed space heat
    source: Table 1 and Tables A1 to A4
    symbol: Q_SH
    unit: MJ
    cases:
      - {when: is_constant_discharge, then: "constant_discharge[house].power * 1 h"}
      - {when: is_first_day, then: 0}
      - otherwise: >-
          of_house(sfh60_second_day[hour].space_heat, sfh100_second_day[hour].space_heat,
          sfh60_core[hour].space_heat, sfh100_core[hour].space_heat)
    interpretation: In some hours of low load the tables' flow and temperatures do not give their energy. The energy is used.

  prescribed_heating_flow:
    title: Reference flow of space heating
    source: Table 1 and Tables A1 to A4
    symbol: V_SH_ref
    unit: L/h
    cases:
      - {when: is_constant_discharge, then: "constant_discharge[house].heating_flow"}
      - {when: is_first_day, then: 0}
      - {when: hour == 70 and given(hour_70_flow), then: hour_70_flow}
      - otherwise: >-
          of_house(sfh60_second_day[hour].heating_flow, sfh100_second_day[hour].heating_flow,
          sfh60_core[hour].heating_flow, sfh100_core[hour].heating_flow)

  prescribed_flow_temperature:
    title: Reference flow temperature
    source: Table 1 and Tables A1 to A4
    symbol: T_f_SH_ref
    unit: degC
    cases:
      - {when: is_first_day, then: "constant_discharge[house].flow_temperature"}
      - otherwise: >-
          of_house(sfh60_second_day[hour].flow_temperature, sfh100_second_day[hour].flow_temperature,
          sfh60_core[hour].flow_temperature, sfh100_core[hour].flow_temperature)

  prescribed_return_temperature:
    title: Reference return temperature
    source: Table 1 and Tables A1 to A4
    symbol: T_r_SH_ref
    unit: degC
    cases:
      - {when: is_first_day, then: "constant_discharge[house].return_temperature"}
      - otherwise: >-
          of_house(sfh60_second_day[hour].return_temperature, sfh100_second_day[hour].return_temperature,
          sfh60_core[hour].return_temperature, sfh100_core[hour].return_temperature)

  prescribed_load:
    title: Prescribed load of the core phase
    source: Tables A3 and A4
    unit: MJ
    formula: sum(prescribed_hot_water + prescribed_space_heat, over=hour, where=is_core)
