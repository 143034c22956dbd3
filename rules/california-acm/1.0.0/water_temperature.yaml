title: Ground, mains and inlet temperature
order: 3

rules:
  yearly_mean_temperature:
    title: Mean air temperature of the year
    source: Appendix B, Equation 11 (ground temperature)
    symbol: T_yrAve
    unit: degF
    formula: mean(weather.dry_bulb, over=hour)

  monthly_mean_temperature:
    title: Mean air temperature of the month
    source: Appendix B, Equation 11 (ground temperature)
    unit: degF
    formula: mean(weather.dry_bulb, over=hour, by=month)

  yearly_temperature_swing:
    title: The warmest month less the coldest
    source: Appendix B, Equation 11 (ground temperature)
    unit: delta_degF
    formula: highest(monthly_mean_temperature, over=month) - lowest(monthly_mean_temperature, over=month)

  ground_depth_ratio:
    title: 10 ft over the depth that the yearly wave reaches
    source: Appendix B, Equation 11 (ground temperature)
    symbol: BETA
    formula: sqrt(pi / (0.025 * 365 * 24)) * 10
    erratum:
      printed: SQR(p/(DIF·PB·24))·10
      reason: p is π, and SQR is the square root.

  ground_decay:
    title: Decay of the yearly wave at that depth
    source: Appendix B, Equation 11 (ground temperature)
    symbol: XB
    formula: exp(-ground_depth_ratio)

  ground_cosine:
    title: Cosine of the depth ratio
    source: Appendix B, Equation 11 (ground temperature)
    symbol: CB
    formula: cos(ground_depth_ratio * 1 rad)

  ground_sine:
    title: Sine of the depth ratio
    source: Appendix B, Equation 11 (ground temperature)
    symbol: SB
    formula: sin(ground_depth_ratio * 1 rad)

  ground_damping:
    title: Share of the yearly swing that is left in the ground
    source: Appendix B, Equation 11 (ground temperature)
    symbol: GM
    formula: sqrt((ground_decay^2 - 2 * ground_decay * ground_cosine + 1) / (2 * ground_depth_ratio^2))

  ground_lag:
    title: Lag of the ground behind the air
    source: Appendix B, Equation 11 (ground temperature)
    symbol: PHI
    unit: rad
    formula: >-
      atan((1 - ground_decay * (ground_cosine + ground_sine))
      / (1 - ground_decay * (ground_cosine - ground_sine)))

  ground_temperature:
    title: Ground temperature
    source: Appendix B, Equation 11 (ground temperature)
    symbol: T_ground
    unit: degF
    formula: >-
      yearly_mean_temperature - 0.5 * yearly_temperature_swing
      * cos(2 * pi * 1 rad * (day - 1) / 365 - 0.6 rad - ground_lag) * ground_damping

  recent_air_temperature:
    title: Mean air temperature of the 31 days before
    source: Appendix B, Equation 10
    symbol: T_avg31
    unit: degF
    formula: rolling_mean(mean(weather.dry_bulb, over=hour, by=day), over=day, steps=31, lag=1)
    interpretation: The 31 days end yesterday, and wrap into December, as in the California Simulation Engine (CSE).

  mains_temperature:
    title: Temperature of mains water
    source: Appendix B, Equation 10
    symbol: T_mains
    unit: degF
    formula: ground_temperature + 0.35 * (recent_air_temperature - ground_temperature)
    erratum:
      printed: T_ground × 0.65 + T_avg31 × 0.035
      reason: The weights must add to 1. As printed, a constant 60 °F climate has 41.1 °F mains. CSE has 0.35.

  supply_temperature:
    title: Temperature of hot water at the fixtures
    source: Appendix B, Equation 1
    symbol: T_s
    unit: degF
    formula: 115 degF

  solar_savings_fraction:
    title: Share of the load that solar heating meets
    source: Appendix B, Equation 11 (inlet temperature)
    symbol: SSF
    cases:
      - when: given(water_heating.hourly_solar)
        then: water_heating.hourly_solar.fraction
      - when: given(water_heating.solar_fraction)
        then: water_heating.solar_fraction
      - otherwise: 0

  inlet_temperature:
    title: Temperature of the water that enters the heater
    source: Appendix B, Equation 11 (inlet temperature)
    symbol: T_inlet
    unit: degF
    note: This is (1 − SSF)(T_mains + ΔT_dwhr) + SSF × T_s, written without scaling a temperature.
    formula: supply_temperature - (1 - solar_savings_fraction) * (supply_temperature - (mains_temperature + inlet_recovery_rise))

checks:
  mains_too_warm:
    source: Appendix B, Equations 1 and 13
    severity: error
    when: given(water_heating) and given(weather) and mains_temperature >= drain_temperature
    input: weather
    message: This weather gives mains water at {mains_temperature} on day {day}, which is about as warm as a shower.
    hint: check the unit of the dry bulb column

  two_solar_fractions:
    source: Appendix B, Equation 11 (inlet temperature)
    severity: error
    when: given(water_heating.solar_fraction) and given(water_heating.hourly_solar)
    input: water_heating.solar_fraction
    message: The solar fraction is given twice.
    hint: keep solar_fraction or hourly_solar

  constant_solar_fraction:
    source: Section B4
    severity: default
    when: given(water_heating.solar_fraction)
    input: water_heating.hourly_solar
    message: the same fraction in every hour; the approved way to spread it is not printed

outputs:
  mean_mains_temperature:
    title: Mean temperature of mains water
    group: Water heating
    unit: degF
    formula: mean(mains_temperature, over=day)
    when: given(water_heating)
