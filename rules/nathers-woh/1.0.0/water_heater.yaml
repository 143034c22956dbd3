title: The water heater
description: Which water heater the dwelling has, and how much hot water it must deliver.
order: 7

inputs:
  water_heater_zone:
    title: Water heater zone
    note: 1 to 4, or 1 to 5 for a heat pump.
    source: Tables 23 and 24
    type: integer
    minimum: 1
    maximum: 5
    default:
      cases:
        - when: hot_water.type == "heat_pump"
          then: heat_pump_zones[postcode]
        - otherwise: water_heater_zones[postcode]
    interpretation: >-
      Both tables have gaps. A postcode that is not listed is refused, and the zone may be given
      instead. A diverter's tank uses Table 24.
  hot_water:
    title: Water heater
    source: Section 3.3.3
    type: record
    fields:
      type:
        title: Type of water heater
        source: Table 27
        type: choice
        choices:
          - solid_fuel
          - electric_storage_small
          - electric_storage_large
          - electric_instantaneous
          - gas_storage
          - gas_instantaneous
          - solar_electric
          - solar_gas
          - heat_pump
          - pv_diverter
      stars:
        title: Gas star rating, in half stars
        source: Table 27
        type: number
        minimum: 4
        maximum: 7
        applies: {when: 'water_heater_types[hot_water.type].rated_in == "stars"', to: gas water heaters}
      stc:
        title: Small-scale technology certificates earned in this zone
        source: Table 27
        type: integer
        minimum: 1
        applies:
          when: water_heater_types[hot_water.type].rated_in == "stc"
          to: solar and heat pump water heaters
      schedule:
        title: When the heater is energised
        source: Table 33
        type: choice
        choices: [continuous, daytime, overnight]
        default: {formula: "water_heater_types[hot_water.type].schedule"}
        applies: &fitted {when: not has_diverter, to: water heaters other than a PV diverter}
        interpretation: >-
          Large electric storage is overnight unless stated, and cannot be continuous, for which it
          has no coefficients. Small electric storage, heat pumps and solar electric are continuous
          unless stated. The rest can only be continuous.
      hourly_shares:
        title: Share of the day's main fuel bought in each hour, in place of the schedule's
        source: Table 34
        type: number
        axis: hour_of_day
        minimum: 0
        maximum: 1
        optional: true
        applies: *fitted
      diverter_type:
        title: Type of diverter
        note: 1 is a time clock, 2 an add-on controller and 3 a dedicated product.
        source: Section 3.3.5.2
        type: integer
        minimum: 1
        maximum: 3
        applies: &diverters {when: has_diverter, to: a PV diverter}
      volume:
        title: Rated hot water delivery of the tank
        source: Section 3.3.5.4
        type: number
        unit: L
        minimum: 25
        maximum: 1000
        default: 315
        applies: *diverters
      upper_fraction:
        title: Share of the tank in its upper segment
        source: Equation 30
        symbol: Fraction_upp
        type: number
        above: 0
        below: 1
        default: {formula: "diverter_types[hot_water.diverter_type].upper_fraction"}
        applies: *diverters
      grid_temperature:
        title: Cut-out temperature on grid power
        source: Section 3.3.5.4
        symbol: T_grid
        type: number
        unit: degC
        minimum: 30
        maximum: 99
        default: {formula: "diverter_types[hot_water.diverter_type].grid_temperature"}
        applies: *diverters
      pv_temperature:
        title: Cut-out temperature on PV
        source: Section 3.3.5.4
        symbol: T_PV
        type: number
        unit: degC
        minimum: 30
        maximum: 99
        default: {formula: "diverter_types[hot_water.diverter_type].pv_temperature"}
        applies: *diverters
      primary_temperature:
        title: Intermediate temperature on PV
        source: Section 3.3.5.4
        symbol: T_primary
        type: number
        unit: degC
        minimum: 30
        maximum: 99
        default: 65
        applies: {when: has_diverter and hot_water.diverter_type == 3, to: a Type 3 diverter}
      element_power:
        title: Rating of the element
        source: Section 3.3.5.4
        type: number
        unit: kW
        above: 0
        maximum: 50
        default: 3.6
        applies: *diverters
        interpretation: The method does not cover unequal elements, so both of Type 3 have this rating.
      modulation_efficiency:
        title: Efficiency of the controller on PV
        source: Section 3.3.5.4
        symbol: Mod_EffPV
        type: number
        above: 0
        maximum: 1
        default: {formula: "diverter_types[hot_water.diverter_type].modulation_efficiency"}
        applies: &modulating {when: has_diverter and diverter_modulates, to: Type 2 and Type 3 diverters}
      parasitic_load:
        title: What the controller uses in an hour on PV
        source: Section 3.3.5.4
        symbol: Parasitic_PV
        type: number
        unit: MJ
        minimum: 0
        maximum: 1
        default: {formula: 0.007 MJ * hot_water.element_power / 1 kW}
        applies: *modulating
      grid_on:
        title: Clock hour at which grid power comes on
        source: Section 3.3.5.5
        type: integer
        minimum: 0
        maximum: 23
        default: {formula: "diverter_types[hot_water.diverter_type].grid_on"}
        applies: *diverters
      grid_off:
        title: Clock hour at which grid power goes off
        source: Section 3.3.5.5
        type: integer
        minimum: 0
        maximum: 24
        default: {formula: "diverter_types[hot_water.diverter_type].grid_off"}
        applies: *diverters

tables:
  water_heater_types:
    title: Codes, fuels and schedules of water heaters
    source: Tables 27 and 33
    columns:
      - {name: type, type: choice, key: exact}
      - {name: code, type: choice}
      - {name: fuel, type: choice}
      - {name: rated_in, type: choice}
      - {name: schedule, type: choice}
      - {name: can_be_timed, type: boolean}
    rows:
      - [solid_fuel, SOF, solid_fuel, nothing, continuous, false]
      - [electric_storage_small, ESS, electricity, nothing, continuous, true]
      - [electric_storage_large, ESL, electricity, nothing, overnight, true]
      - [electric_instantaneous, EIN, electricity, nothing, continuous, false]
      - [gas_storage, GST, gas, stars, continuous, false]
      - [gas_instantaneous, GIN, gas, stars, continuous, false]
      - [solar_electric, STE, electricity, stc, continuous, true]
      - [solar_gas, STG, gas, stc, continuous, false]
      - [heat_pump, SHP, electricity, stc, continuous, true]
      - [pv_diverter, null, electricity, nothing, null, false]

  water_per_energy:
    title: Hot water per unit of winter peak demand
    source: Table 25
    symbol: y
    columns:
      - {name: zone, key: exact}
      - {name: volume, unit: L/MJ}
    rows:
      - [1, 6.144]
      - [2, 5.482]
      - [3, 5.107]
      - [4, 4.746]
      - [5, 4.514]

rules:
  has_diverter:
    title: Whether the water heater is a PV diverter
    source: Section 3.3.5
    formula: hot_water.type == "pv_diverter"

  daily_water_per_person:
    title: Hot water used by each person on a winter day
    source: Section 3.3.1
    unit: L/day
    formula: 40 L/day

  winter_peak_demand:
    title: Winter peak hot water demand
    source: Equation 19
    symbol: K_wp
    unit: MJ/day
    formula: daily_water_per_person * occupants / water_per_energy[water_heater_zone]

  annual_demand:
    title: Annual hot water demand
    source: Equation 20
    symbol: E_output
    unit: GJ
    formula: winter_peak_demand * 365 day * 0.904521

  hot_water_demand:
    title: Hot water demand
    source: Tables 28 and 34
    symbol: HW_total
    unit: MJ
    formula: >-
      annual_demand * monthly_demand[month] / sum(monthly_demand[month], over=month)
      / days_in_month * daily_profile[hour_of_day].time_of_use

checks:
  no_location:
    source: Section 3.3.2
    severity: error
    when: not given(postcode) and not given(water_heater_zone)
    input: postcode
    message: postcode is needed, to find the water heater zone.
    hint: add postcode, or water_heater_zone

  heat_pump_zone_only:
    source: Section 3.3.2
    severity: error
    when: given(water_heater_zone) and water_heater_zone == 5 and hot_water.type != "heat_pump"
    input: water_heater_zone
    message: Water heater zone 5 is for heat pumps only.
    hint: give the zone of Table 24, from 1 to 4

  schedule_not_possible:
    source: Table 33
    severity: error
    when: >-
      not has_diverter and hot_water.schedule != "continuous"
      and not water_heater_types[hot_water.type].can_be_timed
    input: hot_water.schedule
    message: A {hot_water.type} water heater can only be continuous, not {hot_water.schedule}.
    hint: remove schedule

  large_storage_not_continuous:
    source: Table 33
    severity: error
    when: hot_water.type == "electric_storage_large" and hot_water.schedule == "continuous"
    input: hot_water.schedule
    message: Large electric storage cannot be continuous; the method has no coefficients for it.
    hint: choose overnight or daytime, or the type electric_storage_small

  shares_do_not_add_up:
    source: Table 34
    severity: error
    when: given(hot_water.hourly_shares) and abs(sum(hot_water.hourly_shares, over=hour_of_day) - 1) > 0.02
    input: hot_water.hourly_shares
    message: The hourly shares add up to {sum(hot_water.hourly_shares, over=hour_of_day)}.
    hint: make them add up to 1

  shares_on_controlled_load:
    source: Section 3.6.1 and Table 34
    severity: warning
    when: given(hot_water.hourly_shares) and not given(hot_water.schedule) and hot_water.schedule == "overnight"
    input: hot_water.hourly_shares
    message: >-
      The water heater still counts as an overnight controlled load, so neither PV nor a battery
      serves it, whatever its hourly shares.
    hint: state its schedule, as daytime if they can serve it

outputs:
  hot_water_demand: {group: Hot water, total_over: hour}
