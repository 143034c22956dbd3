title: Drain water heat recovery
description: >-
  The exchanger is solved once for each hour, at the mean flow of that hour's showers. Other draws
  are taken not to run at the same moment.
order: 5

axes:
  flow_trial: {title: Trial of the flow through the exchanger, source: "Appendix B, Equation 13", length: 30}

functions:
  drain_flow_factor:
    title: Effect of the potable flow on effectiveness
    source: Appendix B, Equation 12
    symbol: f_v
    parameters: [gpm]
    formula: -6.98484455e-4 * gpm^4 + 1.28561447e-2 * gpm^3 - 7.02399803e-2 * gpm^2 + 1.33657748e-2 * gpm + 1.23339312

  drain_effectiveness:
    title: Effectiveness of the exchanger at a potable flow
    source: Appendix B, Equation 12
    symbol: epsilon
    parameters: [potable]
    formula: >-
      clamp((1 + 0.3452 * ln(drain_flow / potable)) * drain_temperature_factor
      * drain_flow_factor(potable / 1 gal/min) * water_heating.drain_recovery.effectiveness, 0, 0.95)
    erratum:
      printed: ε = [0, …, 0.95]
      reason: The bracket holds the middle term between the other two.
    note: CSE also caps the ratio of the flows at 3. That is not printed, and is not done here.

  drain_rise:
    title: Warming of a potable flow
    source: Appendix B, Equation 13
    parameters: [potable]
    formula: drain_effectiveness(potable) * min(potable, drain_flow) * (drain_temperature - mains_temperature) / potable
    interpretation: The 81 °F cap on t_pi applies only in the temperature factor, as in CSE.

rules:
  shower_time:
    title: Time for which showers run
    source: Section B3
    unit: min
    formula: total_by_hour(water_heating.draws.duration if water_heating.draws.end_use == "shower" else 0)

  is_recovering:
    title: Whether a shower drains through the exchanger in this hour
    source: Section B4
    formula: given(water_heating.drain_recovery) and scheduled_water[end_use="shower"] > 0

  drain_flow:
    title: Flow down the drain
    source: Appendix B, Equation 12
    symbol: v_d
    unit: gal/min
    cases:
      - when: given(water_heating.draws)
        then: scheduled_water[end_use="shower"] / shower_time
      - otherwise: water_heating.drain_recovery.shower_flow

  drain_temperature:
    title: Temperature of the water that drains into the exchanger
    source: Appendix B, Equation 13
    symbol: t_d
    unit: degF
    formula: 105 degF - 4.6 delta_degF

  capped_potable_temperature:
    title: Potable inlet temperature, in °F, capped
    source: Appendix B, Equation 12
    symbol: t_pi
    formula: (min(mains_temperature, 81 degF) - 0 degF) / 1 delta_degF

  drain_temperature_factor:
    title: Effect of the inlet temperature on effectiveness
    source: Appendix B, Equation 12
    symbol: f_t
    formula: (-3.06e-5 * capped_potable_temperature^2 + 4.96e-3 * capped_potable_temperature + 0.281) / 0.466

  cold_side_flow:
    title: Flow on a shower's cold side, when the exchanger feeds only that
    source: Appendix B, Equations 12 and 13
    unit: gal/min
    note: The flow depends on the warming, and the warming on the flow.
    along: flow_trial
    initial: drain_flow / 2
    formula: drain_flow * (1 - shower_hot_share(mains_temperature + drain_rise(previous(cold_side_flow))))

  potable_flow:
    title: Potable flow through the exchanger
    source: Appendix B, Equation 12, and Figures 1 to 3
    symbol: v_p
    unit: gal/min
    cases:
      - when: water_heating.drain_recovery.feeds == "both"
        then: drain_flow
      - when: water_heating.drain_recovery.feeds == "heater"
        then: drain_flow * shower_hot_share(mains_temperature)
      - otherwise: cold_side_flow[flow_trial=30]

  recovery_rise:
    title: Warming of the potable water
    source: Appendix B, Equation 13
    symbol: DeltaT_dwhr
    unit: delta_degF
    formula: drain_rise(potable_flow) if is_recovering else 0

  recovering_share:
    title: Share of the shower water from which heat is recovered
    source: Section B4
    cases:
      - when: is_recovering
        then: water_heating.drain_recovery.share_of_showers * min(1 / duration_factor[end_use="shower"], 1)
      - otherwise: 0
    interpretation: The duration factor adds time at the same flow, and nothing is recovered in that time.

  recovering_hot_share:
    title: Share of hot water in a shower while heat is recovered
    source: Appendix B, Equation 1
    cases:
      - when: is_recovering and water_heating.drain_recovery.feeds != "heater"
        then: shower_hot_share(mains_temperature + recovery_rise)
      - otherwise: shower_hot_share(mains_temperature)

  recovering_hot_water:
    title: Hot water that showers draw from one system while heat is recovered
    source: Appendix B, Equation 1
    unit: gal
    formula: >-
      scheduled_water[end_use="shower"] * duration_factor[end_use="shower"]
      * recovering_share * recovering_hot_share / water_heating.systems

  inlet_recovery_rise:
    title: Warming of the heater's inlet, over all of the hour's draws
    source: Appendix B, Equation 11 (inlet temperature)
    unit: delta_degF
    cases:
      - when: is_recovering and water_heating.drain_recovery.feeds != "shower"
        then: recovery_rise * recovering_hot_water / system_hot_water
      - otherwise: 0

checks:
  drain_recovery_unsettled:
    source: Appendix B, Equation 13
    severity: error
    when: >-
      is_recovering and water_heating.drain_recovery.feeds == "shower"
      and abs(cold_side_flow[flow_trial=30] - cold_side_flow[flow_trial=29]) > 0.0001 gal/min
    input: water_heating.drain_recovery
    message: The flow through the drain's exchanger does not settle in hour {hour}.
    hint: check the flow of the showers

  shower_flow_beyond_fit:
    source: Appendix B, Equation 12
    severity: error
    when: given(water_heating.drain_recovery) and water_heating.draws.end_use == "shower" and water_heating.draws.flow > 10 gal/min
    input: water_heating.draws.flow
    message: A shower of {water_heating.draws.flow} is beyond the fit for drain recovery, which falls to nothing just above 10 gal/min.
    hint: give each shower as its own draw

  showers_may_be_lumped:
    source: Appendix B, Equation 12
    severity: warning
    when: given(water_heating.drain_recovery) and dwelling_units > 1 and any(is_recovering and drain_flow > 2.5 gal/min, over=hour)
    input: water_heating.drain_recovery
    message: >-
      Showers run at over 2.5 gal/min, all of which is taken to pass through one exchanger. If that
      is the flow of several units together, too little heat is recovered.
    hint: give the showers at the flow of one exchanger, and for longer

  drain_recovery_without_showers:
    source: Section B4
    severity: warning
    when: given(water_heating.drain_recovery) and not any(is_recovering, over=hour)
    input: water_heating.drain_recovery
    message: Drain recovery has no effect, because only showers support it and the draws have none.
