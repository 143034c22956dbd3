title: The report
description: What the report of a household shows. Nothing here changes a result.
order: 90

charts:
  headline:
    type: figures
    title: The choice
    series:
      - {output: cheapest_system, when: any_is_ranked}
      - {output: cheapest_lifetime_cost, decimals: 0, when: any_is_ranked}
      - {output: cheapest_cost_saving, decimals: 0, when: any_is_ranked}
      - {output: cleanest_system, when: cleanest_is_known}
      - {output: baseline_system}

  cumulative_cost:
    type: lines
    group: Cost
    title: Cumulative cost
    note: A system has paid for itself where its line falls below the baseline's. Nothing is discounted.
    along: age
    when: age <= years
    series: [{formula: cumulative_cost}]

  cost_parts:
    type: stacked_bars
    group: Cost
    title: What the lifetime cost is made of
    along: system
    unit: $
    series:
      - {title: Purchase and installation less rebate, formula: upfront_cost}
      - {title: Energy, formula: annual_energy_cost * years * 1 year}
      - {title: Maintenance and parts, formula: (systems.maintenance + systems.replacement) * years * 1 year}

  cumulative_emissions:
    type: lines
    group: Carbon and energy
    title: Cumulative emissions
    note: These start from what making the system took. A solar system with no embodied figures is left out.
    along: age
    when: age <= years
    series: [{formula: cumulative_emissions, when: whole_life_is_known}]

  cumulative_energy:
    type: lines
    group: Carbon and energy
    title: Cumulative energy
    along: age
    when: age <= years
    unit: GJ
    series: [{formula: cumulative_energy, when: whole_life_is_known}]

  monthly_energy:
    type: lines
    group: Use
    title: Heater energy by month
    note: A solar system can use more than a continuous heater in a month when it must boost to 70 °C.
    along: month
    series: [{formula: heater_energy}]

  waiting_times:
    type: bars
    group: Use
    title: Wait for hot water
    along: system
    series: [{output: basin_wait}, {output: kitchen_wait}, {output: shower_wait}]

  summer_week:
    type: lines
    group: The solar tank
    title: Tank temperature, 15 to 21 January
    along: half_hour
    when: 15 <= day <= 21 and any(is_solar, over=system)
    series: [{formula: tank_temperature, when: is_solar}]

  winter_week:
    type: lines
    group: The solar tank
    title: Tank temperature, 15 to 21 July
    along: half_hour
    when: 196 <= day <= 202 and any(is_solar, over=system)
    series: [{formula: tank_temperature, when: is_solar}]
