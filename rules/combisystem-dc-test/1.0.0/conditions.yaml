title: The log against the prescribed conditions
description: >-
  The source gives tolerances for the room, the constant discharge and the hot water's temperature.
  For the other conditions it gives none, so their tolerances are inputs. The log is read on the
  test's nominal clock, and is compared hour by hour.
order: 5

inputs:
  load_tolerance:
    title: Tolerance on the core phase's whole load
    source: &own This ruleset, since the source gives none
    type: number
    unit: "%"
    minimum: 0
    default: 2
    applies: {when: has_sequence, to: SFH60 and SFH100 in climate zone II}
  heating_tolerance:
    title: Tolerance on an hour's mean space heating, from hour 24
    source: Section 3.2.3.3.3, which states it only for the constant discharge
    type: number
    unit: kW
    minimum: 0
    default: 0.1
    applies: &logged {when: checks_log, to: a log of SFH60 or SFH100 in climate zone II}
  draw_tolerance: {title: Tolerance on an hour's hot water, source: *own, type: number, unit: MJ, minimum: 0, default: 0.2, applies: *logged}
  irradiance_tolerance: {title: Tolerance on irradiance, source: *own, type: number, unit: W/m2, minimum: 0, default: 20, applies: *logged}
  temperature_tolerance:
    title: Tolerance on outdoor, mains and return temperatures
    source: *own
    type: number
    unit: K
    minimum: 0
    default: 1
    applies: *logged
  flow_tolerance: {title: Tolerance on flows and air speed, source: *own, type: number, unit: "%", minimum: 0, default: 10, applies: *logged}
  room_criterion:
    title: What must be within 2 K of 20 °C around the store
    source: Section 3.2.3.1
    type: choice
    choices: [root_mean_square, every_reading]
    default: root_mean_square
    applies: {when: given(log.room_temperature), to: a log that has a room temperature}
    interpretation: '"20 ± 2 °C standard deviation" is read as the root mean square departure from 20 °C.'
  draw_flow:
    title: Flow of a draw, if the manufacturer indicates one
    source: Section 3.2.3.3.4
    type: number
    unit: L/h
    above: 0
    default: 600
    applies: {when: given(log.hot_water_flow), to: a log that has a hot water flow}
  air_speed:
    title: Air speed at the collector that the laboratory took as prescribed
    source: Section 3.2.3 and Appendix A
    type: number
    unit: m/s
    minimum: 1
    maximum: 3
    optional: true
    erratum:
      printed: 3.0 m/s in Sections 2.2.1 and 3.2.3, and 1.0 m/s under Tables A1 to A4
      reason: Nothing settles which is meant, and it enters no equation, so the case says.

functions:
  hourly_total:
    title: Total of each hour
    source: Appendix A
    parameters: [amount]
    formula: sum(amount, over=minute, by=hour)

  hourly_mean:
    title: Mean of each hour
    source: Appendix A
    parameters: [value]
    formula: mean(value, over=minute, by=hour)

  exceeds:
    title: Whether a difference is beyond its tolerance, by more than binary arithmetic would leave
    source: Section 3.2.3
    parameters: [difference, tolerance]
    formula: abs(difference) > tolerance * 1.000000001

rules:
  checks_log:
    title: Whether there is a log, and a sequence to compare it with
    source: Section 3.2.3
    formula: given(log) and has_sequence

  hourly_hot_water:
    title: Hot water delivered in the hour
    source: Section 3.2.3.4.2
    unit: MJ
    formula: hourly_total(logged_hot_water)

  hourly_space_heat:
    title: Space heat delivered in the hour
    source: Section 3.2.3.4.2
    unit: MJ
    formula: hourly_total(logged_space_heat)

  load_departure:
    title: Departure of the core phase's load from that prescribed
    source: Section 3.2.3.4.2
    unit: "%"
    formula: test_load / prescribed_load - 1

  load_departs:
    title: Whether the core phase's load is not that prescribed
    source: Section 3.2.3.4.2
    formula: has_sequence and exceeds(load_departure, load_tolerance)

  room_departure:
    title: Departure of the room from 20 °C
    source: Section 3.2.3.1
    unit: K
    cases:
      - when: room_criterion == "every_reading"
        then: highest(abs(log.room_temperature - 20 degC), over=minute)
      - otherwise: sqrt(mean(((log.room_temperature - 20 degC) / 1 K) ^ 2, over=minute)) * 1 K

  room_departs:
    title: Whether the room is not at 20 ± 2 °C
    source: Section 3.2.3.1
    formula: given(log.room_temperature) and exceeds(room_departure, 2 K)

  space_heat_tolerance:
    title: Tolerance on the hour's space heat
    source: Sections 3.2.3.3.2 and 3.2.3.3.3
    unit: MJ
    note: The constant discharge is within 0.1 kW, and may start and end 0.1 h early or late.
    cases:
      - {when: "hour in [7, 8, 19, 20]", then: "0.1 kW * 1 h + constant_discharge[house].power * 0.1 h"}
      - {when: is_first_day, then: 0.1 kW * 1 h}
      - otherwise: heating_tolerance * 1 h

  space_heat_departs:
    title: Whether the hour's space heat is not that prescribed
    source: Sections 3.2.3.3 and 3.2.3.4.2
    formula: checks_log and exceeds(hourly_space_heat - prescribed_space_heat, space_heat_tolerance)

  hot_water_departure:
    title: Departure of the hour's hot water from that prescribed
    source: Table 2 and Tables A1 to A4
    unit: MJ
    note: The draw at 21.8 h runs on past 22 h, so those two hours are taken together, as hour 21.
    cases:
      - {when: hour == 21, then: "sum(hourly_hot_water - prescribed_hot_water, over=hour, where=hour in [21, 22])"}
      - {when: hour == 22, then: 0}
      - otherwise: hourly_hot_water - prescribed_hot_water

  hot_water_departs:
    title: Whether the hour's hot water is not that prescribed
    source: Sections 3.2.3.3 and 3.2.3.4.2
    formula: checks_log and exceeds(hot_water_departure, draw_tolerance)

  is_drawing:
    title: Whether hot water is being drawn
    source: Section 3.2.3.3.4
    formula: logged_hot_water > 0 or (given(log.hot_water_flow) and log.hot_water_flow > 0)

  is_too_cold:
    title: Whether hot water is being drawn below 45 °C
    source: Sections 3.2.3.3.4, 3.2.3.3.5 and 3.2.3.4.2
    formula: given(log.hot_water_temperature) and is_drawing and log.hot_water_temperature < 45 degC

  ran_cold:
    title: Whether hot water ever fell below 45 °C
    source: Sections 3.2.3.3.4, 3.2.3.3.5 and 3.2.3.4.2
    formula: any(is_too_cold, over=minute)

  hot_water_until_cold:
    title: Hot water delivered before it fell below 45 °C
    source: Sections 3.2.3.3.4, 3.2.3.3.5 and 3.2.3.4.2
    unit: MJ
    formula: sum(logged_hot_water, over=minute, where=minute < lowest(minute, over=minute, where=is_too_cold))

  mains_departs:
    title: Whether the mains water of the hour's draws is not at the prescribed temperature
    source: Section 3.2.3.3.4
    formula: >-
      checks_log and given(log.mains_temperature) and any(is_drawing, over=minute, by=hour)
      and exceeds(mean(log.mains_temperature, over=minute, by=hour, where=is_drawing) - mains_temperature,
      temperature_tolerance)

  draw_flow_departs:
    title: Whether hot water is drawn faster than prescribed
    source: Section 3.2.3.3.4
    formula: checks_log and given(log.hot_water_flow) and log.hot_water_flow > draw_flow * (1 + flow_tolerance)
    interpretation: A draw may fill only part of a row of the log, so a low flow cannot be told from a short draw.

  irradiance_departs:
    title: Whether the hour's irradiance is not that prescribed
    source: Sections 3.2.3.3 and 3.2.3.4.2
    formula: >-
      checks_log and given(log.irradiance)
      and exceeds(hourly_mean(log.irradiance) - prescribed_irradiance, irradiance_tolerance)

  outdoor_departs:
    title: Whether the hour's air temperature at the collector is not that prescribed
    source: Sections 3.2.3.3.5 and 3.2.3.4.2
    formula: >-
      checks_log and given(log.outdoor_temperature) and not is_first_day
      and exceeds(hourly_mean(log.outdoor_temperature) - prescribed_outdoor_temperature, temperature_tolerance)

  air_speed_departs:
    title: Whether the hour's air speed is not that prescribed
    source: Sections 3.2.3.3.5 and 3.2.3.4.2
    formula: >-
      checks_log and given(log.air_speed) and given(air_speed) and not is_first_day
      and exceeds(hourly_mean(log.air_speed) - air_speed, air_speed * flow_tolerance)

  has_reference_flow:
    title: Whether the hour's reference flow and temperatures give its load
    source: Table 1 and Tables A1 to A4
    formula: >-
      prescribed_heating_flow > 0 and not exceeds(prescribed_heating_flow * 1 h * 4.18 kJ/L/K
      * (prescribed_flow_temperature - prescribed_return_temperature) - prescribed_space_heat,
      max(0.02 * prescribed_space_heat, 0.12 MJ))
    interpretation: Where they miss it by over 2% and 0.12 MJ, a laboratory cannot meet both, and only the load is checked.

  heating_flow_departs:
    title: Whether the hour's flow of space heating is not the reference
    source: Table 1 and Tables A1 to A4
    formula: >-
      checks_log and given(log.heating_flow) and has_reference_flow
      and exceeds(hourly_mean(log.heating_flow) - prescribed_heating_flow, prescribed_heating_flow * flow_tolerance)

  return_departs:
    title: Whether the hour's return temperature, while heat is delivered, is not the reference
    source: Table 1 and Tables A1 to A4
    formula: >-
      checks_log and given(log.return_temperature) and has_reference_flow and hourly_space_heat > 0
      and exceeds(mean(log.return_temperature, over=minute, by=hour, where=logged_space_heat > 0)
      - prescribed_return_temperature, temperature_tolerance)

  hour_departs:
    title: Whether any condition of the hour is not that prescribed
    source: Section 3.2.3
    formula: >-
      space_heat_departs or hot_water_departs or mains_departs or irradiance_departs or outdoor_departs
      or air_speed_departs or heating_flow_departs or return_departs
      or any(is_too_cold or draw_flow_departs, over=minute, by=hour)
