title: The verdict on the test
description: A test that departs from its conditions still gets its annual figures, with a warning for each departure.
order: 7

rules:
  must_stop:
    title: Whether the test should have been stopped, because a load was not met
    source: Sections 3.2.3.3.3 to 3.2.3.4.2
    formula: >-
      ran_cold or (load_departs and load_departure < 0)
      or any((space_heat_departs and hourly_space_heat < prescribed_space_heat)
      or (hot_water_departs and hot_water_departure < 0), over=hour)

  log_shows_conditions:
    title: Whether the log has the sun, the outdoor air, the room and the temperatures of the hot water
    source: Section 2.2.2
    formula: >-
      given(log.irradiance) and given(log.outdoor_temperature) and given(log.room_temperature)
      and given(log.hot_water_temperature) and given(log.mains_temperature)

  verdict:
    title: Verdict on the test
    source: Section 3.2.3
    cases:
      - {when: must_stop, then: '"load_not_met"'}
      - when: load_departs or room_departs or procedure_departs or any(hour_departs, over=hour)
        then: '"outside_tolerance"'
      - {when: not checks_log, then: '"not_checked"'}
      - {when: not log_shows_conditions, then: '"partly_checked"'}
      - otherwise: '"within_tolerance"'

checks:
  load_outside_tolerance:
    source: Section 3.2.3.4.2
    severity: warning
    when: load_departs
    message: The core phase delivered {test_load}, where {prescribed_load} is prescribed for {house}.
    hint: check the house and the unit, and that the load covers hours 48 to 192 only

  hot_water_below_45_degrees:
    source: Sections 3.2.3.3.4, 3.2.3.3.5 and 3.2.3.4.2
    severity: warning
    when: is_too_cold
    input: log
    message: Hot water was drawn at {log.hot_water_temperature} in hour {hour}, after {hot_water_until_cold} had been delivered.
    hint: below 45 °C the test is stopped and the manufacturer is contacted

  space_heat_outside_tolerance:
    source: Sections 3.2.3.3 and 3.2.3.4.2
    severity: warning
    when: space_heat_departs
    input: log
    message: >-
      Space heat in hour {hour} was {hourly_space_heat}, where {prescribed_space_heat} is prescribed.
      Hours that depart: {count(space_heat_departs, over=hour)}.
    hint: if a load is not met, the test is stopped and the manufacturer is contacted

  hot_water_outside_tolerance:
    source: Sections 3.2.3.3 and 3.2.3.4.2
    severity: warning
    when: hot_water_departs
    input: log
    message: >-
      Hot water in hour {hour} differs by {hot_water_departure} from the {prescribed_hot_water} prescribed.
      Hours that depart: {count(hot_water_departs, over=hour)}.
    hint: if a load is not met, the test is stopped and the manufacturer is contacted

  room_outside_tolerance:
    source: Section 3.2.3.1
    severity: warning
    when: room_departs
    input: log
    message: The air around the store departs from 20 °C by {room_departure}, where 2 K is allowed.

  mains_outside_tolerance:
    source: Section 3.2.3.3.4
    severity: warning
    when: mains_departs
    input: log
    message: >-
      Mains water in hour {hour} was not within {temperature_tolerance} of {mains_temperature}.
      Hours that depart: {count(mains_departs, over=hour)}.

  draw_flow_outside_tolerance:
    source: Section 3.2.3.3.4
    severity: warning
    when: draw_flow_departs
    input: log
    message: Hot water was drawn at {log.hot_water_flow} in hour {hour}, where {draw_flow} is prescribed.
    hint: if the manufacturer indicates another flow, give it as draw_flow

  irradiance_outside_tolerance:
    source: Sections 3.2.3.3 and 3.2.3.4.2
    severity: warning
    when: irradiance_departs
    input: log
    message: >-
      Irradiance in hour {hour} was {hourly_mean(log.irradiance)}, where {prescribed_irradiance} is
      prescribed. Hours that depart: {count(irradiance_departs, over=hour)}.

  outdoor_outside_tolerance:
    source: Sections 3.2.3.3.5 and 3.2.3.4.2
    severity: warning
    when: outdoor_departs
    input: log
    message: >-
      The air at the collector in hour {hour} was at {hourly_mean(log.outdoor_temperature)}, where
      {prescribed_outdoor_temperature} is prescribed. Hours that depart: {count(outdoor_departs, over=hour)}.

  air_speed_outside_tolerance:
    source: Sections 3.2.3.3.5 and 3.2.3.4.2
    severity: warning
    when: air_speed_departs
    input: log
    message: >-
      Air speed in hour {hour} was {hourly_mean(log.air_speed)}, where {air_speed} is prescribed.
      Hours that depart: {count(air_speed_departs, over=hour)}.

  heating_flow_outside_tolerance:
    source: Table 1 and Tables A1 to A4
    severity: warning
    when: heating_flow_departs
    input: log
    message: >-
      The flow of space heating in hour {hour} was {hourly_mean(log.heating_flow)}, where the reference is
      {prescribed_heating_flow}. Hours that depart: {count(heating_flow_departs, over=hour)}.

  return_outside_tolerance:
    source: Table 1 and Tables A1 to A4
    severity: warning
    when: return_departs
    input: log
    message: >-
      The return temperature in hour {hour} was not within {temperature_tolerance} of
      {prescribed_return_temperature}. Hours that depart: {count(return_departs, over=hour)}.

  air_speed_not_checked:
    source: Section 3.2.3 and Appendix A
    severity: warning
    when: checks_log and given(log.air_speed) and not given(air_speed)
    input: air_speed
    message: The logged air speed was not checked, because the source prescribes both 3.0 and 1.0 m/s.
    hint: give the one that the laboratory used as air_speed

  conditions_not_logged:
    source: Section 2.2.2
    severity: warning
    when: checks_log and not log_shows_conditions
    input: log
    message: The log lacks some of the conditions, which were not checked.
    hint: a full check needs irradiance, and the outdoor, room, hot water and mains temperatures
