title: Hot water draws
order: 4

axes:
  end_use:
    title: End use of water
    source: Appendix B, Equation 1
    labels: [shower, bath, faucet, clothes_washer, dishwasher]

functions:
  total_by_hour:
    title: A quantity of each draw, shared among the hours in which it runs
    source: Appendix B, Equation 2
    parameters: [amount]
    note: A draw lasts an hour at most, so it touches two. The year wraps round, and so does a day that repeats.
    formula: >-
      sum(amount * draw_share_in_first_hour, over=draw, where=draw_is_dated, by=draw_hour, into=hour)
      + sum(amount * (1 - draw_share_in_first_hour), over=draw, where=draw_is_dated, by=mod(draw_hour, 8760) + 1, into=hour)
      + sum(amount * draw_share_in_first_hour, over=draw, where=not draw_is_dated, by=draw_hour_of_day, into=hour_of_day)
      + sum(amount * (1 - draw_share_in_first_hour), over=draw, where=not draw_is_dated, by=mod(draw_hour_of_day, 24) + 1, into=hour_of_day)

  shower_hot_share:
    title: Share of a shower or bath that is hot water
    source: Appendix B, Equation 1
    symbol: f_hot
    parameters: [cold]
    formula: (105 degF - cold) / (supply_temperature - cold)
    erratum:
      printed: (105 − T_inlet) / (T_s − T_inlet), where T_inlet includes solar preheating
      reason: >-
        Solar heat does not reach the cold tap. Counted there too, it would save more than its
        fraction, and draws would turn negative from a fraction of about 0.8. CSE mixes with mains
        water, or with water from drain recovery.

rules:
  is_central:
    title: Whether a system serves several units
    source: Table B-1
    formula: given(water_heating.central)

  has_loop:
    title: Whether the central system has a recirculation loop
    source: Table B-1
    formula: given(water_heating.central.loop)

  units_served:
    title: Units that each system serves
    source: Section B2
    symbol: N_unit_k
    formula: dwelling_units / water_heating.systems

  draw_is_dated:
    title: Whether the draw happens on one day only
    source: Section B3
    formula: given(water_heating.draws.day)

  draw_hour_of_day:
    title: Hour of the day in which the draw starts
    source: Section B3
    formula: min(floor(water_heating.draws.start / 1 h) + 1, 24)

  draw_hour:
    title: Hour of the year in which the draw starts
    source: Section B3
    formula: 24 * (water_heating.draws.day - 1) + draw_hour_of_day

  draw_share_in_first_hour:
    title: Share of the draw that falls in the hour in which it starts
    source: Appendix B, Equation 2
    formula: min((draw_hour_of_day * 1 h - water_heating.draws.start) / water_heating.draws.duration, 1)
    interpretation: A draw is placed by its scheduled duration, before the duration factor.

  draw_volume:
    title: Mixed water of the draw
    source: Appendix B, Equation 1
    unit: gal
    formula: water_heating.draws.duration * water_heating.draws.flow

  scheduled_water:
    title: Mixed water that the building's schedule draws
    source: Section B3
    unit: gal
    cases:
      - when: given(water_heating.draws)
        then: total_by_hour(draw_volume if water_heating.draws.end_use == end_use else 0)
      - when: end_use == "shower" and given(water_heating.hourly_draws.shower)
        then: water_heating.hourly_draws.shower
      - when: end_use == "bath" and given(water_heating.hourly_draws.bath)
        then: water_heating.hourly_draws.bath
      - when: end_use == "faucet" and given(water_heating.hourly_draws.faucet)
        then: water_heating.hourly_draws.faucet
      - when: end_use == "clothes_washer" and given(water_heating.hourly_draws.clothes_washer)
        then: water_heating.hourly_draws.clothes_washer
      - when: end_use == "dishwasher" and given(water_heating.hourly_draws.dishwasher)
        then: water_heating.hourly_draws.dishwasher
      - otherwise: 0

  yearly_scheduled_water:
    title: Mixed water that the building's schedule draws in the year
    source: Section B3
    unit: gal
    formula: sum(scheduled_water, over=hour)

  days_with_draws:
    title: Days on which any water is drawn
    source: Section B3
    formula: count(sum(sum(scheduled_water, over=end_use), over=hour, by=day) > 0, over=day)

  area_served:
    title: Floor area of a unit that the system serves
    source: Appendix B, Equation 7
    symbol: CFAU
    unit: ft2
    formula: dwelling.floor_area if is_central else dwelling.floor_area * units_served

  capped_area_served:
    title: Floor area served, in ft², capped
    source: Appendix B, Equation 6
    formula: min(area_served, 2500 ft2) / 1 ft2

  standard_loss_multiplier:
    title: Standard distribution loss multiplier
    source: Appendix B, Equation 6
    symbol: SDLM
    formula: 1.0032 + 0.0001864 * capped_area_served - 0.00000002165 * capped_area_served^2
    erratum:
      printed: 1.0032 = 0.0001864 × CFAU − …
      reason: The second equals sign is a plus. A minus would put the multiplier under 1, so that pipes would add heat.

  distribution_multiplier:
    title: Distribution system multiplier
    source: Appendix B, Equation 9
    symbol: DSM
    formula: distribution_systems[water_heating.distribution].multiplier * water_heating.compactness

  loss_multiplier:
    title: Distribution loss multiplier
    source: Appendix B, Equation 5
    symbol: DLM
    formula: 1 + (standard_loss_multiplier - 1) * distribution_multiplier

  waste_factor:
    title: Hot water waste factor
    source: Appendix B, Equation 1
    symbol: WF
    formula: 1 if distribution_systems[water_heating.distribution].pump == "none" else 0.9

  duration_factor:
    title: Duration factor
    source: Appendix B, Equation 1
    symbol: f_dur
    formula: waste_factor * loss_multiplier if end_use in ["shower", "bath"] else 1

  hot_share:
    title: Share of the mixed water that is hot
    source: Appendix B, Equation 1
    symbol: f_hot
    cases:
      - when: end_use == "shower"
        then: (1 - recovering_share) * shower_hot_share(mains_temperature) + recovering_share * recovering_hot_share
      - when: end_use == "bath"
        then: shower_hot_share(mains_temperature)
      - when: end_use == "faucet"
        then: 0.5
      - when: end_use == "clothes_washer"
        then: 0.22
      - otherwise: 1

  end_use_hot_water:
    title: Hot water that the end use draws from one system
    source: Appendix B, Equation 1
    symbol: VS
    unit: gal
    formula: scheduled_water * duration_factor * hot_share / water_heating.systems
    erratum:
      printed: VD × ∫dur × VQ × ∫hot
      reason: The integral signs are the letter f. The f_q that the text names is never given, and is not in the equation.

  system_hot_water:
    title: Hot water drawn from one system
    source: Appendix B, Equation 2
    symbol: GPH
    unit: gal
    formula: sum(end_use_hot_water, over=end_use)

  water_heat_capacity:
    title: Heat that warms a gallon of water by a degree
    source: Appendix B, Equations 4 and 16
    unit: Btu/gal/delta_degF
    formula: 8.345 Btu/gal/delta_degF
    interpretation: It is kept as printed. CSE has 8.290, so its loads are 0.7% lower.

  end_use_load:
    title: Hourly standard end use
    source: Appendix B, Equation 4
    symbol: HSEU
    unit: Btu
    formula: water_heat_capacity * system_hot_water * (supply_temperature - inlet_temperature)

checks:
  draws_needed:
    source: Section B3
    severity: error
    when: given(water_heating) and not given(water_heating.draws) and not given(water_heating.hourly_draws)
    input: water_heating
    message: Water heating needs a schedule of draws, which the method does not print.
    hint: add draws, a list of events, or hourly_draws, a file

  two_draw_schedules:
    source: Section B3
    severity: error
    when: given(water_heating.draws) and given(water_heating.hourly_draws)
    input: water_heating.hourly_draws
    message: The draws are given twice.
    hint: keep draws or hourly_draws

  end_use_without_draws:
    source: Section B3
    severity: warning
    when: given(water_heating.hourly_draws) and any(yearly_scheduled_water == 0 and end_use != "bath", over=end_use)
    input: water_heating.hourly_draws
    message: hourly_draws has no water for at least one of shower, faucet, clothes washer and dishwasher.
    hint: check that the columns have those names

  draws_small_for_building:
    source: Section B3
    severity: warning
    when: given(water_heating) and dwelling_units > 1 and sum(yearly_scheduled_water, over=end_use) < 365 * 15 gal * dwelling_units
    input: water_heating
    message: The draws come to under 15 gal a day for each of the {dwelling_units} units.
    hint: give the draws of all units together

  draws_on_few_days:
    source: Section B3
    severity: warning
    when: given(water_heating) and days_with_draws < 365 / 2
    input: water_heating
    message: Water is drawn on only {days_with_draws} of the 365 days, but the results are for a whole year.
    hint: give a year of draws; an event without a day happens every day

  too_few_systems:
    source: Table B-1
    severity: error
    when: given(water_heating) and not is_central and water_heating.systems < dwelling_units
    input: water_heating.systems
    message: There are fewer systems than units, so they are central.
    hint: add water_heating.central

  distribution_not_for_central:
    source: Table B-2
    severity: error
    when: is_central and not distribution_systems[water_heating.distribution].central
    input: water_heating.distribution
    message: A central system cannot have {water_heating.distribution} distribution within its units.
    hint: choose standard or verified_pipe_insulation

outputs:
  hot_water:
    title: Hot water drawn
    group: Water heating
    unit: gal
    formula: system_hot_water * water_heating.systems
    total_over: hour
    when: given(water_heating)
  end_use_load:
    title: Heat in the water drawn
    group: Water heating
    unit: kBtu
    formula: end_use_load * water_heating.systems
    total_over: hour
    when: given(water_heating)
