title: A year's cost and emissions
order: 11

inputs:
  gas_price:
    title: Price of gas
    source: Appendix H (ACT, 2014)
    type: number
    unit: $/MJ
    minimum: 0
    maximum: 1
    default: 0.029535
  electricity_price:
    title: Price of electricity
    source: Appendix H (ACT, 2014)
    type: number
    unit: $/kWh
    minimum: 0
    maximum: 5
    default: 0.18304
  gas_emission_factor:
    title: Emissions from gas
    source: Appendix M, impact_running
    symbol: EF
    type: number
    unit: kg/GJ
    minimum: 0
    default: 13
    erratum:
      printed: 12.8 kg/GJ (Section 5)
      reason: The program, and so Table 3, rounds it to 13.
    interpretation: >-
      A slip, kept. This is the factor for extracting and delivering gas. It leaves out burning it,
      which emits four times as much.
  electricity_emission_factor:
    title: Emissions from electricity
    source: Section 5 (ACT and NSW, 2013)
    symbol: EF
    type: number
    unit: kg/GJ
    minimum: 0
    default: 293

rules:
  annual_energy:
    title: Energy that the heater uses in a year
    source: Table 3
    unit: MJ/year
    formula: sum(heater_energy, over=month) / 1 year

  annual_gas:
    title: Gas bought in a year
    source: Appendix M, energy_running_cost
    unit: MJ/year
    formula: sum(billed_energy, over=month) / 1 year if burns_gas else 0

  annual_electricity:
    title: Electricity bought in a year
    source: Appendix M, energy_running_cost
    unit: MJ/year
    formula: sum(control_electricity if burns_gas else billed_energy, over=month) / 1 year

  annual_energy_cost:
    title: Cost of a year's energy
    source: Table 3 and Appendix H
    unit: $/year
    formula: annual_gas * gas_price + annual_electricity * electricity_price

  annual_emissions:
    title: A year's emissions
    source: Table 3 and Section 5
    unit: kg/year
    formula: annual_gas * gas_emission_factor + annual_electricity * electricity_emission_factor

checks:
  gas_emission_factor_tiny:
    source: Section 5
    severity: warning
    when: 0 < gas_emission_factor < 2 kg/GJ
    input: gas_emission_factor
    message: gas_emission_factor is {gas_emission_factor}, which looks like a figure in another unit.
    hint: write the unit, as in 0.064 kg/MJ

  electricity_emission_factor_tiny:
    source: Section 5
    severity: warning
    when: 0 < electricity_emission_factor < 2 kg/GJ
    input: electricity_emission_factor
    message: electricity_emission_factor is {electricity_emission_factor}, which looks like a figure in another unit.
    hint: write the unit, as in 0.79 kg/kWh
