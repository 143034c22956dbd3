title: The tank
order: 7

inputs:
  tank_surface:
    title: Surface through which a tank loses heat
    source: Appendix M, solar
    type: number
    unit: m2
    above: 0
    maximum: 20
    default: 1
    interpretation: >-
      A slip, kept. The program divides by a resistance in m² K/W and by no area, as if the tank had
      1 m² of surface. A 400 L tank has over 3 m². The report gives no area, so the case may.

rules:
  tank_resistance:
    title: Thermal resistance of the tank's wall
    source: Appendix N
    symbol: R_tank
    unit: m2*K/W
    formula: 23 * 0.1761 m2/W * 1 K

  tank_is_stepped:
    title: Whether heat flows in this step
    source: Appendix M, solar
    formula: is_simulated and not run_starts

  tank_before:
    title: Temperature of the tank at the start of the step
    source: Appendix M, solar
    unit: degC
    formula: air_temperature if run_starts else previous(tank_temperature)
    note: Each run starts with the tank as cold as the air.

  draw_loss:
    title: Heat that leaves in the water drawn, which mains water replaces
    source: Appendix M, tank_draw_loss
    unit: W
    cases:
      - when: is_solar and tank_is_stepped
        then: capacity_rate(step_volume / step_length) * (tank_before - air_temperature)
      - otherwise: 0

  standing_loss:
    title: Heat lost through the tank's wall
    source: Equation 3
    unit: W
    cases:
      - when: not (is_solar and tank_is_stepped)
        then: 0
      - when: systems.tank_location == "inside"
        then: tank_surface * (tank_before - indoor_temperature) / tank_resistance
      - otherwise: tank_surface * (tank_before - air_temperature) / tank_resistance

  tank_temperature:
    title: Temperature of the well-stirred tank at the end of the step
    source: Appendix M, chang_temp_tank
    symbol: T_tank
    unit: degC
    initial: air_temperature[half_hour=1]
    cases:
      - when: is_solar
        then: >-
          tank_before + (solar_delivery - draw_loss - standing_loss) * step_length
          / (water_density * systems.tank_volume * specific_heat)
      - otherwise: air_temperature

  hottest_tank:
    title: Highest temperature of the tank
    source: Figure 5
    unit: degC
    formula: highest(tank_temperature, over=half_hour)

  largest_step_volume:
    title: Most water drawn in one step
    source: Appendix M, weekly_draw
    unit: L
    formula: highest(highest(weekly_step_volume, over=half_hour_of_day), over=weekday)

checks:
  draw_exceeds_tank:
    source: Appendix M, tank_draw_loss
    severity: warning
    when: is_solar and systems.tank_volume < largest_step_volume
    message: >-
      {system} has {largest_step_volume} drawn in one half hour from a tank of {systems.tank_volume},
      so the model takes the tank below the temperature of the mains.
    hint: choose a larger tank, or spread the draws

  draw_far_exceeds_tank:
    source: Appendix M, tank_draw_loss
    severity: error
    when: is_solar and 1.5 * systems.tank_volume < largest_step_volume
    input: systems.tank_volume
    message: >-
      {system} has {largest_step_volume} drawn in one half hour from a tank of {systems.tank_volume},
      which the model cannot follow.
    hint: choose a larger tank, or spread the draws

  tank_boils:
    source: Table 1
    severity: warning
    when: is_solar and hottest_tank > 100 degC
    message: >-
      The tank of {system} reaches {hottest_tank}. The model has no relief valve, so it overstates
      the heat that is stored.
    hint: choose fewer collectors or a larger tank
