title: Comparing the systems
order: 13

inputs:
  baseline:
    title: The system with which the others are compared, if not the first
    source: Section 5.1.2
    type: reference
    axis: system
    optional: true

functions:
  of_baseline:
    title: The baseline's value
    source: Section 5.1.2
    parameters: [value]
    formula: value[system=baseline_system]

  pays_back:
    title: Whether a system takes less each year than the baseline
    source: Section 5.1.3
    parameters: [yearly]
    formula: yearly < of_baseline(yearly)

  payback:
    title: Time until a system's running total falls below the baseline's for good
    source: Section 5.1.3 and Figure 6
    parameters: [at_first, yearly]
    formula: max(at_first - of_baseline(at_first), 0) / max(of_baseline(yearly) - yearly, 0)
    note: A system that saves nothing each year has no payback.

  best_by:
    title: The first of the ranked systems that has the lowest total
    source: Section 5.1.2
    parameters: [total, ranked]
    formula: >-
      system[system=lowest(system_number, over=system,
      where=ranked and total == lowest(total, over=system, where=ranked))]

rules:
  system_number:
    title: Place of the system in the list
    source: Table 3
    along: system
    initial: 0
    formula: previous(system_number) + 1

  baseline_system:
    title: Baseline
    source: Section 5.1.2
    formula: baseline if given(baseline) else system[system=1]

  cost_saving:
    title: Money saved over the baseline
    source: Section 5.1.2
    unit: $
    formula: of_baseline(lifetime_cost) - lifetime_cost

  emissions_saving:
    title: Emissions saved over the baseline
    source: Section 5.1.2
    unit: kg
    formula: of_baseline(lifetime_emissions) - lifetime_emissions

  cost_payback:
    title: Payback of the extra cost
    source: Section 7
    unit: year
    formula: payback(upfront_cost, annual_cost)

  carbon_payback:
    title: Payback of the extra embodied carbon
    source: Section 5.1.3
    unit: year
    formula: payback(embodied_carbon, annual_emissions)

  energy_payback:
    title: Payback of the extra embodied energy
    source: Figure 6b
    unit: year
    formula: payback(embodied_energy, annual_energy)

  any_is_ranked:
    title: Whether any system has a heater
    source: Section 5.1.2
    formula: any(has_heater, over=system)

  cleanest_is_known:
    title: Whether the system with the lowest emissions can be named
    source: Section 5.1.2
    formula: any_is_ranked and whole_life_is_known[system=cleanest_system]
    interpretation: >-
      A solar system without embodied figures emits at least what it does in use. If that alone is
      the lowest, the missing figures decide, and no system is named.

  whole_life_compares:
    title: Whether both the system and the baseline have known lifetime energy and emissions
    source: Section 5.1.3
    formula: whole_life_is_known and of_baseline(whole_life_is_known)

  cheapest_system:
    title: Cheapest system
    source: Section 5.1.2
    formula: best_by(lifetime_cost, has_heater)
    interpretation: As in the report, a system with no heater is not ranked, because it does not control Legionella.

  cleanest_system:
    title: System with the lowest emissions
    source: Section 5.1.2
    formula: best_by(lifetime_emissions, has_heater)

checks:
  cleanest_unknown:
    source: Section 5.1.2
    severity: warning
    when: any_is_ranked and not cleanest_is_known and count(has_heater, over=system) > 1
    message: No system is named the cleanest, because it may be {cleanest_system}, which has no embodied figures.
