title: Circulation
order: 10

rules:
  circulation_flow:
    title: Flow round the loop
    source: Appendix M, inst_gas_elec_boost
    unit: L/min
    formula: 4 L/min

  circulation_cooling:
    title: Share of its excess over the room that water loses round the loop
    source: Appendix M, avg_internal_temp
    formula: 1 - pipe_retention(systems.circulation.length, pipes.indoor_resistance, circulation_flow)

  loop_runs_cool:
    title: Whether water cools by more than 5 K round the loop
    source: Appendix M, inst_gas_elec_boost
    formula: circulates and (legionella_setting - indoor_temperature) * circulation_cooling > 5 K

  heater_setting:
    title: Temperature to which the heater raises water
    source: Appendix M, inst_gas_elec_boost
    symbol: T_h
    unit: degC
    formula: 60 degC if loop_runs_cool else legionella_setting
    interpretation: A slip, kept. A cool loop sets 60 °C even where the Legionella rule asks for 70 °C.

  circulation_time:
    title: Time that the loop runs in the month
    source: Appendix M, month_time
    unit: h
    formula: systems.circulation.hours * calendar[month].days

  circulation_loss:
    title: Heat lost from the loop
    source: Appendix M, Q_circ
    unit: MJ
    formula: >-
      capacity_rate(circulation_flow) * (heater_setting - indoor_temperature) * circulation_cooling
      * circulation_time

  circulation_energy:
    title: Gas used to keep the loop hot
    source: Appendix M, Q_circ
    unit: MJ
    formula: circulation_loss if circulates else 0
    interpretation: A slip, kept. The program makes up this loss as if the heater wasted nothing.

  drawing_time:
    title: Time that water is drawn in the month
    source: Appendix M, draw_rate_time
    unit: h
    formula: sum(sum(draw_duration, over=draw, where=is_drawn), over=day, by=month)

  circulation_electricity:
    title: Electricity that the heater uses for the loop, between draws
    source: Appendix M, inst_gas_elec_boost
    unit: MJ
    formula: 62 W * max(circulation_time - drawing_time, 0) if circulates else 0
    interpretation: The time is floored at 0, for a loop that runs for less time than the draws.

  billed_energy:
    title: The heater's energy that is paid for and that emits
    source: Appendix M, inst_gas_elec_boost
    unit: MJ
    formula: heater_energy + (sum(daily_draw_energy, over=day, by=month) if circulates else 0)
    interpretation: >-
      A slip, kept. With circulation, the program adds the cost and emissions of all the month's
      gas to those of the draws, which it has already counted.

checks:
  circulation_needs_gas:
    source: Section 3.1
    severity: error
    when: circulates and not burns_gas
    input: systems.circulation
    message: "{system} circulates, which the method models only with a gas heater."
    hint: remove circulation, or choose gas
