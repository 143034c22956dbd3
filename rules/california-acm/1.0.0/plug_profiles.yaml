title: Plug loads and lighting by the hour
order: 11

functions:
  profile_multiplier:
    title: The end use's hourly multiplier times its seasonal one
    source: Appendix E, Tables 8 to 10
    parameters: [hourly, seasonal]
    cases:
      - when: plug_end_use in ["oven", "cooktop"]
        then: hourly.cooking * seasonal.cooking
      - when: plug_end_use == "televisions"
        then: hourly.televisions * seasonal.televisions
      - when: plug_end_use == "set_top_boxes"
        then: hourly.set_top_boxes * seasonal.set_top_boxes
      - when: plug_end_use == "computers"
        then: hourly.computers * seasonal.computers
      - when: plug_end_use == "residual"
        then: hourly.residual * seasonal.residual_and_lighting
      - when: plug_end_use in ["interior_lighting", "garage_lighting"]
        then: hourly.interior_lighting * seasonal.residual_and_lighting
      - when: plug_end_use == "exterior_lighting"
        then: hourly.exterior_lighting * seasonal.residual_and_lighting

rules:
  day_type:
    title: Kind of day
    source: Appendix E, Tables 8 and 9
    formula: '"weekend" if mod(days_of_week[plug_loads.first_day] + day - 1, 7) >= 5 else "weekday"'

  profile_share:
    title: Share of the year's energy in the hour, by the printed profiles
    source: Appendix E, Tables 8 to 10
    formula: profile_multiplier(hourly_multipliers[day_type, hour_of_day], seasonal_multipliers[month]) / 365
    interpretation: >-
      The formula is not printed. A day has a 365th of the year, times both multipliers. The tables
      are rounded, so the hours miss the annual energy slightly unless the case asks to scale them.

  dishwasher_weight:
    title: Weight of the hour for the dishwasher
    source: Appendix E 1.1.4.3
    axes: [hour]
    cases:
      - when: given(plug_loads.dishwasher_timing)
        then: plug_loads.dishwasher_timing
      - otherwise: scheduled_water[end_use="dishwasher"] / 1 gal
    interpretation: A machine's electricity follows the water that it draws.

  laundry_weight:
    title: Weight of the hour for the clothes washer
    source: Appendix E 1.1.4.3
    axes: [hour]
    cases:
      - when: given(plug_loads.laundry_timing)
        then: plug_loads.laundry_timing
      - otherwise: scheduled_water[end_use="clothes_washer"] / 1 gal

  dishwasher_is_timed:
    title: Whether the hours of any dishwasher are known
    source: Appendix E 1.1.4.3
    formula: not plug_loads.dishwasher or sum(dishwasher_weight, over=hour) > 0

  laundry_is_timed:
    title: Whether the hours of any clothes washer and dryer are known
    source: Appendix E 1.1.4.3
    formula: (not plug_loads.clothes_washer and plug_loads.dryer == "none") or sum(laundry_weight, over=hour) > 0

  plug_loads_are_timed:
    title: Whether the hours of every end use are known
    source: Appendix E 1.1.4.3
    formula: given(plug_loads.first_day) and dishwasher_is_timed and laundry_is_timed

  hourly_share:
    title: Share of the end use's annual energy in the hour
    source: Appendix E 1.1.4.3
    cases:
      - when: end_use_fuel == "none"
        then: 0
      - when: plug_end_use == "refrigerator" and given(plug_loads.refrigeration_factors)
        then: plug_loads.refrigeration_factors.primary / 8760
      - when: plug_end_use == "other_refrigeration" and given(plug_loads.refrigeration_factors.other)
        then: plug_loads.refrigeration_factors.other / 8760
      - when: plug_end_use in ["refrigerator", "other_refrigeration"]
        then: 1 / 8760
      - when: plug_end_use == "dishwasher"
        then: dishwasher_weight / sum(dishwasher_weight, over=hour)
      - when: plug_end_use == "clothes_washer"
        then: laundry_weight / sum(laundry_weight, over=hour)
      - when: plug_end_use == "dryer"
        then: laundry_weight[hour=mod(hour - 2, 8760) + 1] / sum(laundry_weight, over=hour)
      - when: plug_loads.scale_to_annual
        then: profile_share / sum(profile_share, over=hour)
      - otherwise: profile_share
    note: The dryer runs an hour after the washer.

  hourly_end_use_electricity:
    title: Electricity of the end use in all units
    source: Appendix E 1.1.4.3
    unit: kWh
    formula: annual_electricity * dwelling_units * hourly_share

  hourly_end_use_gas:
    title: Gas of the end use in all units
    source: Appendix E 1.1.4.3
    unit: therm
    formula: annual_gas * dwelling_units * hourly_share

  hourly_plug_loads:
    title: Plug loads, summed by the hour
    source: Appendix E 1.1.4.3
    unit: kWh
    formula: sum(hourly_end_use_electricity, over=plug_end_use, where=not is_lighting)

  hourly_lighting:
    title: Lighting, summed by the hour
    source: Appendix E 1.1.4.3
    unit: kWh
    formula: sum(hourly_end_use_electricity, over=plug_end_use, where=is_lighting)

  hourly_appliance_gas:
    title: Gas for appliances, summed by the hour
    source: Appendix E 1.1.4.3
    unit: therm
    formula: sum(hourly_end_use_gas, over=plug_end_use)

checks:
  calendar_absent:
    source: Appendix E, Tables 8 and 9
    severity: warning
    when: given(plug_loads) and not given(plug_loads.first_day)
    input: plug_loads
    message: Plug loads and lighting are annual only, because the method does not say which days are weekends.
    hint: add plug_loads.first_day, the day of the week of 1 January

  dishwasher_untimed:
    source: Appendix E 1.1.4.3
    severity: warning
    when: given(plug_loads) and not dishwasher_is_timed
    input: plug_loads.dishwasher
    message: Plug loads are annual only, because nothing says when the dishwasher runs.
    hint: add its draws to water_heating, or plug_loads.dishwasher_timing

  laundry_untimed:
    source: Appendix E 1.1.4.3
    severity: warning
    when: given(plug_loads) and not laundry_is_timed
    input: plug_loads
    message: Plug loads are annual only, because nothing says when the laundry is done.
    hint: add the clothes washer's draws to water_heating, or plug_loads.laundry_timing

  refrigeration_uncorrected:
    source: Appendix E 1.1.4.3
    severity: default
    when: given(plug_loads) and not given(plug_loads.refrigeration_factors)
    input: plug_loads.refrigeration_factors
    message: no correction for temperature

  other_refrigeration_uncorrected:
    source: Appendix E 1.1.4.3
    severity: default
    when: given(plug_loads.refrigeration_factors) and not given(plug_loads.refrigeration_factors.other) and not is_multifamily
    input: plug_loads.refrigeration_factors.other
    message: no correction for temperature

outputs:
  hourly_plug_loads: {group: Plug loads and lighting, total_over: hour, when: plug_loads_are_timed}
  hourly_lighting: {group: Plug loads and lighting, total_over: hour, when: given(plug_loads.first_day)}
  hourly_appliance_gas:
    group: Plug loads and lighting
    total_over: hour
    when: plug_loads_are_timed and any(end_use_burns_gas, over=plug_end_use)
