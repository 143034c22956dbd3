title: Results
order: 14

outputs:
  cheapest_system: {group: The choice, when: any_is_ranked}
  cheapest_lifetime_cost:
    title: Lifetime cost of the cheapest
    group: The choice
    unit: $
    formula: lifetime_cost[system=cheapest_system]
    when: any_is_ranked
  cheapest_cost_saving:
    title: Money saved by the cheapest
    group: The choice
    unit: $
    formula: cost_saving[system=cheapest_system]
    when: any_is_ranked
  cheapest_annual_energy:
    title: Heater energy of the cheapest
    group: The choice
    unit: MJ/year
    formula: annual_energy[system=cheapest_system]
    when: any_is_ranked
  cleanest_system: {title: Cleanest system, group: The choice, when: cleanest_is_known}
  cleanest_lifetime_emissions:
    title: Lifetime emissions of the cleanest
    group: The choice
    unit: kg
    formula: lifetime_emissions[system=cleanest_system]
    when: cleanest_is_known

  baseline_system: {title: Baseline system, group: The baseline}
  baseline_annual_energy:
    title: Baseline's heater energy
    group: The baseline
    unit: MJ/year
    formula: of_baseline(annual_energy)
  baseline_annual_energy_cost:
    title: Baseline's energy cost
    group: The baseline
    unit: $/year
    formula: of_baseline(annual_energy_cost)
  baseline_annual_emissions:
    title: Baseline's emissions
    group: The baseline
    unit: kg/year
    formula: of_baseline(annual_emissions)
  baseline_lifetime_cost:
    title: Baseline's lifetime cost
    group: The baseline
    unit: $
    formula: of_baseline(lifetime_cost)
  baseline_weekly_water:
    title: Hot water in a week
    group: The baseline
    unit: L
    formula: of_baseline(weekly_water)
  weekly_draws: {group: The baseline}

  annual_energy: {title: Heater energy, group: Each year}
  annual_energy_cost: {title: Energy cost, group: Each year}
  annual_emissions: {title: Emissions, group: Each year}
  months_at_70: {title: Months at 70 °C, group: Each year, when: is_solar}
  cool_draws: {title: Cool draws from the tank, group: Each year, when: is_solar}

  upfront_cost: {title: Upfront cost, group: Cost}
  lifetime_cost: {title: Lifetime cost, group: Cost}
  cost_saving: {title: Money saved, group: Cost}
  cost_payback: {title: Cost payback, group: Cost, when: pays_back(annual_cost)}
  cumulative_cost: {group: Cost, when: age <= years}

  embodied_carbon: {title: Embodied carbon, group: Carbon, when: embodied_is_known}
  lifetime_emissions: {title: Lifetime emissions, group: Carbon, when: whole_life_is_known}
  emissions_saving: {title: Emissions saved, group: Carbon, when: whole_life_compares}
  carbon_payback: {title: Carbon payback, group: Carbon, when: whole_life_compares and pays_back(annual_emissions)}

  embodied_energy: {title: Embodied energy, group: Energy, when: embodied_is_known}
  lifetime_energy: {title: Lifetime energy, group: Energy, when: whole_life_is_known}
  energy_payback: {title: Energy payback, group: Energy, when: whole_life_compares and pays_back(annual_energy)}

  basin_wait: {title: At the basin, group: Waiting for hot water, unit: s, formula: "waiting_time[outlet='basin']"}
  kitchen_wait: {title: In the kitchen, group: Waiting for hot water, unit: s, formula: "waiting_time[outlet='kitchen']"}
  shower_wait: {title: In the shower, group: Waiting for hot water, unit: s, formula: "waiting_time[outlet='shower']"}

  incident_sun:
    title: Sun on the collector
    group: Solar heat in a year
    unit: MJ
    formula: aperture_area * irradiance * step_length if is_sunny else 0
    total_over: half_hour
    when: any(is_solar, over=system)
  solar_heat:
    title: Delivered to the tank
    group: Solar heat in a year
    unit: MJ
    formula: solar_delivery * step_length
    total_over: half_hour
    when: any(is_solar, over=system)
  pipe_heat_loss:
    title: Lost from the pipes
    group: Solar heat in a year
    unit: MJ
    formula: collector_pipe_loss * step_length
    total_over: half_hour
    when: any(is_solar, over=system)
  tank_heat_loss:
    title: Lost from the tank
    group: Solar heat in a year
    unit: MJ
    formula: standing_loss * step_length
    total_over: half_hour
    when: any(is_solar, over=system)
  heat_drawn:
    title: Drawn from the tank
    group: Solar heat in a year
    unit: MJ
    formula: draw_loss * step_length
    total_over: half_hour
    when: any(is_solar, over=system)
