title: The heater and the Legionella rule
order: 9

rules:
  tank_at_draw:
    title: Temperature of the tank when the draw begins
    source: Appendix M, T_tank_draw
    unit: degC
    formula: tank_before[half_hour=own_step]

  draws_above_50:
    title: Draws in the month that find the tank above 50 °C
    source: Appendix N, temp_50_count
    formula: sum(count(is_drawn and tank_at_draw > 50 degC, over=draw), over=day, by=month)
    erratum:
      printed: 55 °C for 6 h (Table 9, and the program's comment)
      reason: The program tests for 50 °C.

  draws_above_60:
    title: Draws in the month that find the tank above 60 °C
    source: Appendix N, temp_60_count
    formula: sum(count(is_drawn and tank_at_draw > 60 degC, over=draw), over=day, by=month)

  legionella_risk:
    title: Whether the tank is too cool in this month to control Legionella
    source: Section 2.2, Table 9 and Appendix N
    formula: >-
      is_solar and draws_above_50 * 30 min < 6 h * weeks_simulated
      and draws_above_60 * 30 min < 32 min * weeks_simulated
    interpretation: >-
      As in the program, each warm draw stands for half an hour at that temperature, and the month
      is judged whole, with hindsight. Over four weeks the limits are its 48 and 5 draws. This is a
      model of a household's choice, and no test of compliance with AS 3498.

  legionella_setting:
    title: Temperature to which the heater is set for the month
    source: Section 2.2
    unit: degC
    formula: 70 degC if legionella_risk else 50 degC

  source_temperature:
    title: Water entering the heater
    source: Appendix G
    symbol: T_c
    unit: degC
    formula: tank_before[half_hour=paired_step] if is_solar else air_temperature[half_hour=mains_step]

  heater_fires:
    title: Whether the heater runs for the draw
    source: Appendix M, inst_gas_elec_boost
    formula: has_heater and is_drawn and source_temperature <= heater_setting

  draw_energy:
    title: Energy that the heater uses for the draw
    source: Equation 1 and Section 3.1
    symbol: Q_actual
    unit: MJ
    cases:
      - when: heater_fires
        then: water_density * draw_volume * specific_heat * (heater_setting - source_temperature) / systems.efficiency
      - otherwise: 0
    erratum:
      printed: Electric heaters heat water only to the temperature that the user requires (Section 2.2)
      reason: The program raises the whole draw to the setting, for either fuel, and mixes in no cold water.

  control_power:
    title: Electricity that a gas heater uses while it runs
    source: Appendix G
    unit: W
    formula: 144 W if air_temperature[half_hour=paired_step] <= 0 degC else 62 W

  daily_draw_energy:
    title: Energy that the heater uses for the day's draws
    source: Appendix M, inst_gas_elec_boost
    unit: MJ
    formula: sum(draw_energy, over=draw)

  daily_control_electricity:
    title: Electricity that a gas heater uses for the day's draws
    source: Appendix M, energy_running_cost
    unit: MJ
    formula: sum(control_power * draw_duration, over=draw, where=burns_gas and heater_fires)

  heater_energy:
    title: Energy that the heater uses
    source: Table 3
    unit: MJ
    formula: sum(daily_draw_energy, over=day, by=month) + circulation_energy
    note: As in Table 3, this leaves out a gas heater's electricity, which cost and emissions include.

  control_electricity:
    title: Electricity that a gas heater uses
    source: Appendix G
    unit: MJ
    formula: sum(daily_control_electricity, over=day, by=month) + circulation_electricity

  months_at_70:
    title: Months that need a boost to 70 °C
    source: Table 4
    formula: count(legionella_risk, over=month)

  cool_draws:
    title: Draws that find the tank cooler than is ideal
    source: Table 4
    formula: >-
      sum(count(is_drawn and source_temperature < outlets[draw_outlet].ideal_temperature, over=draw), over=day)
    erratum:
      printed: 37 to 112 a year
      reason: The listing's warm_count gives 708 to 1481 for the same systems.

checks:
  unboosted:
    source: Section 5.1.2
    severity: warning
    when: is_solar and not has_heater
    message: >-
      {system} has no heater: {cool_draws} draws a year are too cool, and the tank does not control
      Legionella in {months_at_70} months. It is not ranked.
