title: Energy for hot water
description: From the year, to the month, to the hour, for every water heater but a PV diverter.
order: 8

functions:
  cubic:
    title: A fitted cubic in the annual hot water demand
    source: Equations 21, 22 and 25 to 28
    parameters: [fit, demand]
    formula: fit.a * (demand / 1 GJ)^3 + fit.b * (demand / 1 GJ)^2 + fit.c * (demand / 1 GJ) + fit.d

  share_of_day:
    title: A daily profile, scaled to add up to 1
    source: Equation 29
    parameters: [share]
    formula: share / sum(share, over=hour_of_day)
    erratum:
      printed: 16 F_A + 2 F_B + 4 F_C + 2 F_A = 1
      reason: >-
        The last term is 2 F_D, as in the worked examples. The rounded coefficients miss 1 by up
        to 1.7%, so every daily profile is scaled, and the hours add up to Equation 21 exactly.

rules:
  water_heater_code:
    title: Code of the water heater
    source: Table 27
    formula: water_heater_types[hot_water.type].code

  water_heater_level:
    title: Performance level of the water heater
    source: Table 27
    cases:
      - when: water_heater_types[hot_water.type].rated_in == "stars"
        then: hot_water.stars
      - when: water_heater_types[hot_water.type].rated_in == "stc"
        then: hot_water.stc
      - otherwise: 0

  annual_energy:
    title: Energy bought in a year
    source: Equation 21
    symbol: E_input
    note: For solar with a gas boost, this is the gas and the electricity together.
    unit: MJ
    formula: 1 MJ * cubic(annual_coefficients[water_heater_code, water_heater_zone, water_heater_level], annual_demand)

  annual_auxiliary_energy:
    title: Electricity for an instantaneous gas heater in a year
    source: Equation 21 and Table 27
    unit: MJ
    formula: 1 MJ * cubic(annual_coefficients["GIN-99", water_heater_zone, 0], annual_demand)

  fitted_monthly_share:
    title: Share of the year's energy bought as the main fuel in the month, as fitted
    source: Equation 22
    formula: cubic(monthly_coefficients[water_heater_code, water_heater_zone, month], annual_demand)

  fitted_monthly_auxiliary_share:
    title: Share of a solar gas heater's energy bought as electricity in the month, as fitted
    source: Equation 22
    cases:
      - when: hot_water.type == "solar_gas"
        then: cubic(monthly_coefficients["STX", water_heater_zone, month], annual_demand)
      - otherwise: 0

  fitted_share_total:
    title: Sum of the fitted monthly shares
    source: Equation 22
    formula: sum(fitted_monthly_share + fitted_monthly_auxiliary_share, over=month)
    interpretation: >-
      The shares should add up to 1, gas and electricity together, but the rounded coefficients
      miss that by up to 0.4%. They are divided by their sum.

  monthly_share:
    title: Share of the year's energy bought as the main fuel in the month
    source: Equation 22
    symbol: F_mz
    formula: fitted_monthly_share / fitted_share_total

  monthly_auxiliary_share:
    title: Share of a solar gas heater's energy bought as electricity in the month
    source: Equation 22
    formula: fitted_monthly_auxiliary_share / fitted_share_total

  daily_energy:
    title: Main fuel bought in a day
    source: Equation 23
    symbol: E_Daily
    unit: MJ
    formula: monthly_share * annual_energy / days_in_month

  daily_auxiliary_energy:
    title: Electricity bought for a gas water heater in a day
    source: Equation 23
    unit: MJ
    cases:
      - when: hot_water.type == "solar_gas"
        then: monthly_auxiliary_share * annual_energy / days_in_month
      - otherwise: monthly_share * annual_auxiliary_energy / days_in_month

  storage_share:
    title: Share of the day's energy in each hour, where it depends on the load
    source: Equations 25 to 29
    formula: >-
      share_of_day(cubic(hourly_coefficients[water_heater_code, daily_profile[hour_of_day].component],
      annual_demand))
    erratum:
      printed: Component A applies to hours 0-6, 9, 10, 14 and 20-23
      reason: That list counts from 0 and has only 14 of the 16 hours. Table 34 is used instead.

  hourly_share:
    title: Share of the day's main fuel bought in each hour
    source: Tables 33 and 34
    symbol: F_Hourly
    cases:
      - when: given(hot_water.hourly_shares)
        then: share_of_day(hot_water.hourly_shares)
      - when: hot_water.schedule == "overnight"
        then: daily_profile[hour_of_day].overnight
      - when: hot_water.schedule == "daytime"
        then: daily_profile[hour_of_day].daytime
      - when: hot_water.type in ["electric_storage_small", "gas_storage", "heat_pump"]
        then: storage_share
      - otherwise: daily_profile[hour_of_day].time_of_use

  hourly_auxiliary_share:
    title: Share of a gas water heater's daily electricity bought in each hour
    source: Tables 33 and 34
    cases:
      - when: hot_water.type == "solar_gas"
        then: share_of_day(daily_profile[hour_of_day].solar_gas_auxiliary)
      - otherwise: storage_share
    interpretation: >-
      Section 3.3.4.3 gives two rules for the electricity of a solar gas heater. The last column
      of Table 34 is used, as in worked example 2.

  hourly_energy:
    title: Main fuel bought in the hour
    source: Equation 24
    symbol: E_Hourly
    unit: MJ
    formula: hourly_share * daily_energy

  water_heater_electricity:
    title: Electricity for a water heater other than a diverter
    source: Equation 24
    unit: MJ
    cases:
      - when: water_heater_types[hot_water.type].fuel == "electricity"
        then: hourly_energy
      - when: hot_water.type in ["gas_instantaneous", "solar_gas"]
        then: hourly_auxiliary_share * daily_auxiliary_energy
      - otherwise: 0

  hot_water_electricity:
    title: Hot water, electricity (diverted PV included)
    source: Equation 24 and Section 3.3.5.6
    unit: MJ
    formula: pv_diverted + tank_grid_electricity if has_diverter else water_heater_electricity

  hot_water_gas:
    title: Hot water, gas
    source: Equation 24
    unit: MJ
    formula: hourly_energy if water_heater_types[hot_water.type].fuel == "gas" else 0

  hot_water_solid_fuel:
    title: Hot water, solid fuel
    source: Equation 24
    unit: MJ
    formula: hourly_energy if water_heater_types[hot_water.type].fuel == "solid_fuel" else 0

checks:
  too_few_stcs:
    source: Section 3.3.4.1 and Table 26
    severity: error
    when: >-
      hot_water.type in ["solar_electric", "solar_gas"] and occupants >= 4
      and hot_water.stc < minimum_stcs[water_heater_code, water_heater_zone, occupants].stc
    input: hot_water.stc
    message: >-
      A solar water heater for {occupants} occupants in zone {water_heater_zone} must earn at least
      {minimum_stcs[water_heater_code, water_heater_zone, occupants].stc} STCs, not {hot_water.stc}.
    hint: choose a larger system

  level_proposed_for_exclusion:
    source: Table 46
    severity: warning
    when: >-
      not has_diverter
      and annual_coefficients[water_heater_code, water_heater_zone, water_heater_level].proposed_exclusion
    input: hot_water.stc
    message: >-
      The method proposes to exclude {water_heater_code}-{water_heater_zone}-{water_heater_level}
      ({hot_water.type}, {water_heater_level} STCs). It is computed all the same.

outputs:
  hot_water_electricity: {group: Hot water, formula: weighted(hot_water_electricity), total_over: hour}
  hot_water_gas: {group: Hot water, total_over: hour}
  hot_water_solid_fuel: {group: Hot water, total_over: hour}
