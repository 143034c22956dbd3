title: The report
description: What the report of a test shows. Nothing here changes a result.
order: 90

charts:
  headline:
    type: figures
    title: The year
    series:
      - {output: annual_final_energy, unit: kWh, decimals: 0}
      - {output: annual_parasitic_electricity, decimals: 0}
      - {output: annual_load, unit: kWh, decimals: 0}
      - {output: verdict}

  year:
    type: stacked_bars
    group: Energy
    title: Heat delivered and energy bought in a year
    unit: kWh
    series:
      - {title: Hot water, formula: annual_hot_water_load, bar: Delivered}
      - {title: Space heat, formula: annual_space_heat_load, bar: Delivered}
      - {title: Final energy, formula: annual_final_energy, bar: Bought}
      - {title: Parasitic electricity, formula: annual_parasitic_electricity, bar: Bought}

  days:
    type: bars
    group: Energy
    title: Each day of the test
    note: Days 1 and 2 condition the store. Days 3 and 8 are winter, 4 and 7 spring or autumn, and 5 and 6 summer.
    along: day
    total_over: minute
    when: given(log)
    series:
      - {title: Heat delivered, formula: logged_hot_water + logged_space_heat}
      - {title: Final energy, formula: logged_final_energy}

  space_heat:
    type: lines
    group: The test sequence
    title: Space heating
    along: hour
    unit: kW
    when: has_sequence
    series:
      - {title: Prescribed, formula: prescribed_space_heat / 1 h}
      - {title: Logged, formula: hourly_space_heat / 1 h, when: given(log)}

  hot_water:
    type: lines
    group: The test sequence
    title: Hot water in each hour
    along: hour
    when: has_sequence
    series:
      - {title: Prescribed, formula: prescribed_hot_water}
      - {title: Logged, formula: hourly_hot_water, when: given(log)}

  sun:
    type: lines
    group: The test sequence
    title: Irradiance
    along: hour
    when: has_sequence
    series:
      - {title: Prescribed, formula: prescribed_irradiance}
      - {title: Logged, formula: hourly_mean(log.irradiance), when: given(log.irradiance)}

  outdoor_air:
    type: lines
    group: The test sequence
    title: Air temperature at the collector
    along: hour
    when: has_sequence and not is_first_day
    series:
      - {title: Prescribed, formula: prescribed_outdoor_temperature}
      - {title: Logged, formula: hourly_mean(log.outdoor_temperature), when: given(log.outdoor_temperature)}
