title: Compliance
description: The proposed design is held against the standard design on long-term system cost (LSC) and source energy.
order: 14

inputs:
  compliance:
    title: Compliance tests
    source: Section D3
    type: record
    optional: true
    fields:
      factors:
        title: Hourly LSC and source energy factors, which the Commission publishes apart
        source: Section D2
        type: series
        axis: hour
        fields:
          electricity_lsc: {title: LSC of electricity, type: column, unit: $/kWh, headers: [electricity lsc]}
          export_lsc:
            title: LSC credited for exported electricity
            type: column
            unit: $/kWh
            optional: true
            headers: [export lsc]
            interpretation: A footnote adjusts exports for net metering without saying how, so their value is an input.
          natural_gas_lsc: {title: LSC of natural gas, type: column, unit: $/therm, minimum: 0, optional: true, headers: [natural gas lsc]}
          propane_lsc: {title: LSC of propane, type: column, unit: $/therm, minimum: 0, optional: true, headers: [propane lsc]}
          electricity_source: {title: Source energy of electricity, type: column, unit: kBtu/kWh, minimum: 0, headers: [electricity source]}
          natural_gas_source:
            title: Source energy of natural gas
            type: column
            unit: kBtu/therm
            minimum: 0
            optional: true
            headers: [natural gas source]
          propane_source:
            title: Source energy of propane
            type: column
            unit: kBtu/therm
            minimum: 0
            optional: true
            headers: [propane source]
      standard_design:
        title: Results of the standard design, for the same end uses and the whole building
        source: Section D3
        type: record
        fields:
          efficiency_lsc: {title: Efficiency LSC, type: number, unit: $, minimum: 0}
          total_lsc: {title: Total LSC, type: number, unit: $}
          source_energy: {title: Source energy, type: number, unit: kBtu}
          pv_lsc: {title: LSC that its PV saves, type: number, unit: $, minimum: 0, optional: true}
      self_utilization_cap:
        title: Cap on the credit, as a share of the LSC that the standard design's PV saves
        source: Section D3
        type: number
        minimum: 0
        maximum: 1
        optional: true
        note: It varies by climate zone, and only its range is printed.

functions:
  electricity_cost:
    title: LSC of a year of net electricity
    source: Section D3
    parameters: [net]
    formula: >-
      sum(net * (compliance.factors.export_lsc if net < 0 else compliance.factors.electricity_lsc), over=hour)

rules:
  fuel_lsc:
    title: LSC of natural gas and propane
    source: Section D2
    unit: $
    formula: >-
      (sum(natural_gas_use * compliance.factors.natural_gas_lsc, over=hour) if burns_natural_gas else 0)
      + (sum(propane_use * compliance.factors.propane_lsc, over=hour) if burns_propane else 0)

  lsc_before_credit:
    title: LSC without PV or a battery
    source: Section D3
    unit: $
    formula: electricity_cost(electricity_use) + fuel_lsc

  total_lsc:
    title: Total LSC
    source: Section D3
    unit: $
    formula: electricity_cost(net_load) + fuel_lsc

  battery_lsc_saving:
    title: LSC that the battery saves
    source: Section D3
    unit: $
    formula: electricity_cost(electricity_use - pv_generation) - electricity_cost(net_load)
    interpretation: It is the total LSC without the battery, less that with it.

  earns_credit:
    title: Whether the design has PV and a battery of 5 kWh or more
    source: Section D3
    formula: has_pv and has_battery and battery.capacity >= 5 kWh
    erratum:
      printed: a 5kW minimum size, in Section D7
      reason: It is a capacity, and Sections D3 and D4 have 5 kWh.
    interpretation: The minimum applies to the capacity as entered, before derating.

  self_utilization_credit:
    title: Self-utilization credit
    source: Section D3
    unit: $
    cases:
      - when: earns_credit
        then: clamp(battery_lsc_saving, 0, compliance.self_utilization_cap * compliance.standard_design.pv_lsc)
      - otherwise: 0
    interpretation: A battery that raises the LSC earns nothing, and is not a penalty on efficiency.

  efficiency_lsc:
    title: Efficiency LSC
    source: Section D3
    unit: $
    formula: lsc_before_credit - self_utilization_credit
    interpretation: It covers every end use in the case, since the text leaves out only PV and the battery.

  source_energy:
    title: Source energy
    source: Section D3
    unit: kBtu
    formula: >-
      sum(net_load * compliance.factors.electricity_source, over=hour)
      + (sum(natural_gas_use * compliance.factors.natural_gas_source, over=hour) if burns_natural_gas else 0)
      + (sum(propane_use * compliance.factors.propane_source, over=hour) if burns_propane else 0)
    interpretation: An export is credited at the hour's full factor, since only its cost is said to be adjusted.

  passes_efficiency_lsc:
    title: Passes on efficiency LSC
    source: Section D3, requirement 1
    formula: round((efficiency_lsc - compliance.standard_design.efficiency_lsc) / 1 $, 6) <= 0
    note: Here and in the other two tests, rounding keeps an exact tie from failing on binary error.

  passes_total_lsc:
    title: Passes on total LSC
    source: Section D3, requirement 2
    formula: round((total_lsc - compliance.standard_design.total_lsc) / 1 $, 6) <= 0

  passes_source_energy:
    title: Passes on source energy
    source: Section D3, requirement 3
    formula: round((source_energy - compliance.standard_design.source_energy) / 1 kBtu, 6) <= 0

  complies:
    title: Passes all three tests
    source: Section D3
    formula: passes_efficiency_lsc and passes_total_lsc and passes_source_energy

checks:
  compliance_needs_load:
    source: Section D3
    severity: error
    when: given(compliance) and not has_electric_load
    input: compliance
    message: The compliance tests need the electricity that the building uses.
    hint: add metered, a file with a column "load (kWh)", or plug_loads

  heating_and_cooling_absent:
    source: Section D5
    severity: warning
    when: given(compliance) and not given(metered.load)
    input: compliance
    message: The tests leave out heating and cooling, because the building is not simulated and the case meters no load.
    hint: add metered, or leave them out of the standard design too

  export_value_needed:
    source: Section D3
    severity: error
    when: >-
      given(compliance) and not given(compliance.factors.export_lsc)
      and any(net_load < 0 or electricity_use < pv_generation, over=hour)
    input: compliance.factors
    message: The design exports electricity, and the method does not print what an export is worth.
    hint: add a column "export lsc ($/kWh)"

  fuel_factors_needed:
    source: Section D2
    severity: error
    when: >-
      given(compliance)
      and ((burns_natural_gas and not (given(compliance.factors.natural_gas_lsc) and given(compliance.factors.natural_gas_source)))
      or (burns_propane and not (given(compliance.factors.propane_lsc) and given(compliance.factors.propane_source))))
    input: compliance.factors
    message: The design burns a fuel for which the file lacks a factor.
    hint: add "natural gas lsc ($/therm)" and "natural gas source (kBtu/therm)", or the same for propane

  oil_has_no_factors:
    source: Section D2
    severity: error
    when: given(compliance) and heater_burns_fuel and water_heating.heater.fuel == "oil"
    input: water_heating.heater.fuel
    message: There are factors for electricity, natural gas and propane, but none for oil.

  credit_cap_needed:
    source: Section D3
    severity: error
    when: given(compliance) and earns_credit and not (given(compliance.self_utilization_cap) and given(compliance.standard_design.pv_lsc))
    input: compliance
    message: The battery earns a self-utilization credit, whose cap the method does not print.
    hint: add self_utilization_cap and standard_design.pv_lsc

  credit_cap_unusual:
    source: Section D3
    severity: warning
    when: >-
      given(compliance.self_utilization_cap)
      and not (0.02 <= compliance.self_utilization_cap <= 0.09 if is_multifamily else 0.07 <= compliance.self_utilization_cap <= 0.14)
    input: compliance.self_utilization_cap
    message: The cap is 0.07 to 0.14 for a single-family home and 0.02 to 0.09 for multifamily; this is {compliance.self_utilization_cap}.

  battery_too_small_for_credit:
    source: Section D3
    severity: warning
    when: given(compliance) and has_battery and not is_multifamily and battery.capacity < 5 kWh
    input: battery.capacity
    message: A battery of under 5 kWh earns no self-utilization credit.

  battery_too_small_for_multifamily:
    source: Section D4
    severity: error
    when: given(compliance) and has_battery and is_multifamily and battery.capacity < 5 kWh
    input: battery.capacity
    message: For compliance, a multifamily building's battery must have at least 5 kWh.

  pv_too_large:
    source: Section D7
    severity: warning
    when: >-
      given(compliance) and has_pv and sum(pv_generation, over=hour)
      > (1.6 if has_battery and battery.capacity > 5 kWh else 1) * sum(electricity_use, over=hour)
    input: pv
    message: >-
      PV generates {sum(pv_generation, over=hour)} against a use of {sum(electricity_use, over=hour)}. It may not
      exceed the use, or 1.6 times the use with a battery of over 5 kWh.

outputs:
  battery_lsc_saving: {group: Compliance, when: given(compliance) and has_battery}
  self_utilization_credit: {group: Compliance, when: given(compliance) and given(battery)}
  efficiency_lsc: {group: Compliance, when: given(compliance)}
  total_lsc: {group: Compliance, when: given(compliance)}
  source_energy: {group: Compliance, when: given(compliance)}
  passes_efficiency_lsc: {group: Compliance, when: given(compliance)}
  passes_total_lsc: {group: Compliance, when: given(compliance)}
  passes_source_energy: {group: Compliance, when: given(compliance)}
  complies: {group: Compliance, when: given(compliance)}
