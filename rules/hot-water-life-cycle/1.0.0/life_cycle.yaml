title: The life cycle
order: 12

axes:
  age: {title: Years since installation, length: 31, first: 0}

inputs:
  years:
    title: Years over which the systems are compared
    source: Section 5.1
    type: integer
    minimum: 1
    maximum: 30
    default: 15
  certificate_price:
    title: Price of a small-scale technology certificate
    source: Section 5.1.1
    type: number
    unit: $
    minimum: 0
    default: 40

functions:
  running_total:
    title: A total after some years, with no discounting
    source: Figure 6
    parameters: [at_first, yearly, years_passed]
    formula: at_first + yearly * years_passed * 1 year

rules:
  rebate:
    title: Rebate from selling the certificates
    source: Section 5.1.1
    unit: $
    formula: systems.certificates * certificate_price

  upfront_cost:
    title: Cost to buy and install, less the rebate
    source: Table 3
    unit: $
    formula: systems.price + systems.installation - rebate

  annual_cost:
    title: A year's cost of energy, maintenance and parts
    source: Table 3
    unit: $/year
    formula: annual_energy_cost + systems.maintenance + systems.replacement

  embodied_is_known:
    title: Whether the case says what making the system took
    source: Table 3
    formula: given(systems.materials) or given(systems.embodied_energy)

  whole_life_is_known:
    title: Whether the system's lifetime energy and emissions can be given
    source: Table 3
    formula: embodied_is_known or not is_solar
    interpretation: >-
      The report's comparisons take a continuous heater's embodied energy and carbon as 0, and so
      does this unless the case gives them. Those of a collector and tank are too large to ignore.

  embodied_energy:
    title: Energy used to make the system
    source: Tables 2 and 3
    unit: MJ
    cases:
      - when: given(systems.embodied_energy)
        then: systems.embodied_energy
      - otherwise: sum(systems.materials.mass * material_intensities[systems.materials.material].energy, over=part)
    interpretation: Table 3's embodied figures do not follow from Table 2, so they are inputs.

  embodied_carbon:
    title: Carbon dioxide emitted to make the system
    source: Tables 2 and 3
    unit: kg
    cases:
      - when: given(systems.embodied_carbon)
        then: systems.embodied_carbon
      - otherwise: sum(systems.materials.mass * material_intensities[systems.materials.material].carbon, over=part)

  cumulative_cost:
    title: Cumulative cost
    source: Figure 6a
    unit: $
    formula: running_total(upfront_cost, annual_cost, age)

  cumulative_energy:
    title: Cumulative energy, embodied and used
    source: Figure 6b
    unit: MJ
    formula: running_total(embodied_energy, annual_energy, age)

  cumulative_emissions:
    title: Cumulative emissions, embodied and from use
    source: Figure 6c
    unit: kg
    formula: running_total(embodied_carbon, annual_emissions, age)

  lifetime_cost:
    title: Cost over the years compared
    source: Section 5.1.2
    unit: $
    formula: running_total(upfront_cost, annual_cost, years)

  lifetime_energy:
    title: Energy over the years compared
    source: Section 5.1.3
    unit: MJ
    formula: running_total(embodied_energy, annual_energy, years)

  lifetime_emissions:
    title: Emissions over the years compared
    source: Section 5.1.2
    unit: kg
    formula: running_total(embodied_carbon, annual_emissions, years)

checks:
  rebate_exceeds_cost:
    source: Section 5.1.1
    severity: warning
    when: upfront_cost < 0
    input: systems.certificates
    message: The rebate on {system}, {rebate}, is more than it costs to buy and install.
    hint: certificates is their number, not their value

  certificates_without_collector:
    source: Section 5.1.1
    severity: warning
    when: systems.certificates > 0 and not is_solar
    input: systems.certificates
    message: "{system} earns certificates but has no collector, so it is modelled as a continuous heater alone."
    hint: add its collector, or remove certificates; heat pumps are not modelled

  embodied_given_twice:
    source: Tables 2 and 3
    severity: error
    when: given(systems.materials) and (given(systems.embodied_energy) or given(systems.embodied_carbon))
    input: systems.materials
    message: "{system} has both materials and embodied figures."
    hint: keep one or the other

  embodied_half_given:
    source: Table 3
    severity: error
    when: not given(systems.materials) and given(systems.embodied_energy) != given(systems.embodied_carbon)
    input: systems.name
    message: "{system} has only one of embodied_energy and embodied_carbon."
    hint: give both

  embodied_taken_as_zero:
    source: Table 3
    severity: default
    when: not is_solar and not embodied_is_known
    input: systems.embodied_energy
    message: 0 MJ, and 0 kg of carbon

  embodied_unknown:
    source: Table 3
    severity: warning
    when: not whole_life_is_known
    message: "{system} has no embodied figures, so its lifetime energy and emissions are not given."
    hint: add embodied_energy and embodied_carbon, or materials
