title: Results
order: 8

outputs:
  annual_final_energy: {group: The year}
  annual_parasitic_electricity: {group: The year}
  annual_load: {group: The year}
  annual_hot_water_load: {group: The year}
  annual_space_heat_load: {group: The year}
  load_ratio: {group: The year}
  correction: {group: The year}

  test_load: {group: The core phase}
  prescribed_load: {group: The core phase, when: has_sequence}
  test_final_energy: {group: The core phase}
  test_parasitic_electricity: {group: The core phase}

  verdict: {group: The check of the test}
  load_departure: {group: The check of the test, when: has_sequence}
  hours_outside_tolerance:
    title: Hours outside tolerance
    group: The check of the test
    formula: count(hour_departs, over=hour)
    when: checks_log
  room_departure: {group: The check of the test, when: given(log.room_temperature)}
  lowest_hot_water_temperature:
    title: Lowest temperature of a draw
    group: The check of the test
    unit: degC
    formula: lowest(log.hot_water_temperature, over=minute, where=is_drawing)
    when: given(log.hot_water_temperature) and any(is_drawing, over=minute)
  hot_water_until_cold: {group: The check of the test, when: ran_cold}
  constant_discharge_power:
    title: Mean load of the constant discharge
    group: The check of the test
    unit: kW
    formula: mean(hourly_space_heat, over=hour, where=is_constant_discharge) / 1 h
    when: given(log)

  logged_hot_water: {group: &whole "The whole log, with its two days of conditioning", total_over: minute, when: given(log)}
  logged_space_heat: {group: *whole, total_over: minute, when: given(log)}
  logged_final_energy: {group: *whole, total_over: minute, when: given(log)}
