title: The collector
order: 6

rules:
  aperture_area:
    title: Aperture of the collectors
    source: Table 12
    symbol: A_aperture
    unit: m2
    formula: systems.collectors * collector_types[systems.collector].aperture

  loop_flow:
    title: Flow between the tank and the collector
    source: Appendix M, solar
    unit: L/min
    formula: 1.5 L/min

  supply_retention:
    title: Share of its excess over the air that the fluid keeps on the way to the collector
    source: Appendix M, avg_internal_temp
    formula: pipe_retention(pipes.to_collector, pipes.outdoor_resistance, loop_flow)

  return_retention:
    title: Share of its excess over the air that the fluid keeps on the way to the tank
    source: Appendix M, avg_internal_temp
    formula: pipe_retention(pipes.from_collector, pipes.outdoor_resistance, loop_flow)

  is_sunny:
    title: Whether the sun is on the collector
    source: Appendix M, solar
    formula: is_solar and is_simulated and irradiance > 0

  transversal_angle:
    title: Angle of the sun across the collector
    source: Appendix M, IAM_factor
    unit: deg
    formula: abs(clamp(round(19 * day_fraction), 1, 19) - 10) * 10 deg
    note: The program takes the nearest of 19 angles, spread evenly from sunrise to sunset.

  angle_modifier:
    title: Incidence angle modifier
    source: Table 8
    symbol: IAM
    cases:
      - when: systems.collector == "flat_plate"
        then: cos(transversal_angle)
      - otherwise: tube_angle_modifiers[transversal_angle]

  fluid_excess:
    title: How much warmer than the air the collector's fluid is
    source: Equation 2
    unit: K
    formula: previous(mean_fluid_temperature) - air_temperature
    note: The program uses the fluid's temperature from the step before.

  optical_efficiency:
    title: Optical efficiency of the collector
    source: Table 7
    symbol: eta_0
    formula: collector_types[systems.collector].optical_efficiency

  linear_loss:
    title: First coefficient of the collector's heat loss
    source: Table 7
    symbol: a_1
    unit: W/m2/K
    formula: collector_types[systems.collector].a1

  quadratic_loss:
    title: Second coefficient of the collector's heat loss
    source: Table 7
    symbol: a_2
    unit: W/m2/K^2
    formula: collector_types[systems.collector].a2

  collector_efficiency:
    title: Efficiency of the collector
    source: Equation 2
    symbol: eta
    formula: >-
      (optical_efficiency - linear_loss * fluid_excess / irradiance
      - quadratic_loss * fluid_excess^2 / irradiance) * angle_modifier

  collector_gain:
    title: Heat that the collector gives the fluid
    source: Appendix E
    symbol: Q
    unit: W
    formula: aperture_area * irradiance * collector_efficiency if is_sunny else 0

  outlet_temperature:
    title: Fluid leaving the collector
    source: Equation 1
    symbol: T_3
    unit: degC
    formula: previous(inlet_temperature) + collector_gain / capacity_rate(loop_flow)

  return_temperature:
    title: Fluid reaching the tank
    source: Appendix M, solar
    symbol: T_4
    unit: degC
    formula: air_temperature + (outlet_temperature - air_temperature) * return_retention

  pump_runs:
    title: Whether the fluid flows through the tank
    source: Appendix M, solar
    formula: is_solar and tank_is_stepped and outlet_temperature >= tank_before

  solar_delivery:
    title: Heat delivered to the tank
    source: Equation 1
    symbol: Q_deliv
    unit: W
    formula: capacity_rate(loop_flow) * (return_temperature - tank_before) if pump_runs else 0

  inlet_temperature:
    title: Fluid reaching the collector, which cools to the air at night
    source: Appendix M, solar
    symbol: T_2
    unit: degC
    initial: air_temperature[half_hour=1]
    formula: air_temperature + ((tank_temperature - air_temperature) * supply_retention if is_sunny else 0)

  mean_fluid_temperature:
    title: Mean temperature of the fluid in the collector
    source: Appendix M, solar
    symbol: t_m
    unit: degC
    initial: air_temperature[half_hour=1]
    formula: inlet_temperature + ((outlet_temperature - inlet_temperature) / 2 if is_sunny else 0)

  collector_pipe_loss:
    title: Heat lost from the collector's pipes
    source: Appendix M, solar
    unit: W
    formula: >-
      capacity_rate(loop_flow) * ((outlet_temperature - return_temperature if pump_runs else 0)
      + (tank_temperature - inlet_temperature if is_sunny else 0))
    note: >-
      The program counts the loss on the way to the collector whenever the sun is up, even while
      the pump is off. This figure is only reported: nothing depends on it.
