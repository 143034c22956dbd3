title: Air and sun
order: 3

axes:
  chance_day: {title: Day of the lists of random numbers, length: 29}

inputs:
  chance:
    title: Random numbers between 0 and 1 that vary the weather, reused in every month
    source: Appendices D and N
    type: record
    optional: true
    interpretation: >-
      The program saved three lists of 29 random numbers, which were not published. With 0.5
      throughout, every day has its month's average weather.
    fields:
      maximum:
        title: Where each day's maximum temperature lies in its range
        source: The mean of the unpublished list
        type: number
        axis: chance_day
        minimum: 0
        maximum: 1
        default: 0.5
      minimum:
        title: Where each day's minimum temperature lies in its range
        source: The mean of the unpublished list
        type: number
        axis: chance_day
        minimum: 0
        maximum: 1
        default: 0.5
      sun:
        title: Where each day's sun lies between half and one and a half times the average
        source: The mean of the unpublished list
        type: number
        axis: chance_day
        minimum: 0
        maximum: 1
        default: 0.5

functions:
  swing:
    title: How far the day departs from the average, from -0.5 to 0.5
    source: Appendix M, max_min_temps_rand and shade_factor
    parameters: [numbers]
    formula: numbers[chance_day=chance_position] - 0.5 if given(chance) else 0

rules:
  day_length:
    title: Length of the day
    source: Table 5
    symbol: T_day
    unit: h
    formula: monthly_sun[month].day_length

  steps_since_sunrise:
    title: Steps since sunrise, counting this one
    source: Appendix M, switch_temp and switch_times
    formula: half_hour_of_day - (24 h - day_length) / 2 / 30 min
    note: >-
      The program finds sunrise and sunset where the average air temperature crosses a threshold,
      which comes to a day centred on noon.

  after_sunset:
    title: Whether the sun has set
    source: Appendix M, switch_times
    formula: steps_since_sunrise * 30 min > day_length

  chance_position:
    title: Which of the random numbers apply
    source: Appendix M, day_no
    formula: mod(day_of_month - (0 if after_sunset else 1), 29) + 1
    note: The program moves to the next day's numbers at sunset. A longer month starts the lists again.

  daily_maximum:
    title: The day's maximum temperature
    source: Appendix M, max_min_temps_rand
    symbol: T_max
    unit: degC
    formula: monthly_air[month].maximum + monthly_air[month].maximum_range * swing(chance.maximum)

  daily_minimum:
    title: The day's minimum temperature
    source: Appendix M, max_min_temps_rand
    symbol: T_min
    unit: degC
    formula: monthly_air[month].minimum + monthly_air[month].minimum_range * swing(chance.minimum)

  time_in_month:
    title: Time since the month began
    source: Appendix M, solar
    symbol: t
    unit: h
    formula: (half_hour - 48 * days_before_month) * step_length

  modelled_air_temperature:
    title: Air temperature from the monthly averages, coldest at midnight
    source: Appendix D
    unit: degC
    cases:
      - when: run_starts
        then: monthly_air[month].minimum
      - otherwise: daily_minimum + (daily_maximum - daily_minimum) / 2 * (1 - cos(360 deg * time_in_month / 24 h))

  air_temperature:
    title: Temperature of the air, and of mains water
    source: Appendices D and G
    symbol: T_ext
    unit: degC
    formula: modelled_air_temperature

  sun_elevation:
    title: Average elevation of the sun
    source: Appendix D
    symbol: theta
    unit: deg
    formula: atan(monthly_sun[month].horizontal / monthly_sun[month].vertical)
    note: The report calls this the azimuth.

  average_irradiance:
    title: Average irradiance on the collector by day
    source: Appendix D
    symbol: G_avg
    unit: W/m2
    formula: monthly_sun[month].vertical / cos(sun_elevation) * sin(sun_elevation + systems.tilt) / day_length
    erratum:
      printed: G_avg = Φ_vert / cos θ × sin(θ + α)
      reason: That is a day's energy. The program divides it by the length of the day.

  modelled_day_fraction:
    title: Share of the month's average day that has passed
    source: Appendix M, IAM_factor
    formula: steps_since_sunrise * step_length / day_length

  modelled_irradiance:
    title: Irradiance on the collector from the monthly averages
    source: Appendix D
    unit: W/m2
    cases:
      - when: steps_since_sunrise < 1 or after_sunset
        then: 0
      - otherwise: average_irradiance * (1 - cos(360 deg * modelled_day_fraction)) * (1 + swing(chance.sun))

  day_fraction:
    title: Share of the daylight that has passed
    source: Appendix M, IAM_factor
    formula: modelled_day_fraction

  irradiance:
    title: Irradiance on the collector
    source: Appendix D
    symbol: G
    unit: W/m2
    formula: modelled_irradiance

checks:
  average_weather:
    source: Tables 5 and 6
    severity: default
    when: not given(chance)
    input: chance
    message: 0.5 throughout, for Canberra's average weather
