title: Battery
description: A store of energy that takes spare PV and meets the house's shortfall, within its limits.
order: 16

inputs:
  battery:
    title: Battery
    source: Section 3.7.2
    type: record
    optional: true
    fields:
      technology:
        title: Technology
        source: Table 42
        type: choice
        choices: [lithium_ion, lead_acid, zinc_bromine]
        default: lithium_ion
      capacity: {title: Nominal capacity, symbol: B_NC, type: number, unit: kWh, above: 0, maximum: 1000}
      depth_of_discharge:
        title: Share of the capacity that can be used
        source: Table 42
        symbol: B_DD
        type: number
        above: 0
        maximum: 1
        default: {formula: "battery_technologies[battery.technology].depth_of_discharge"}
      c_rate:
        title: Share of the capacity that can go in or out in an hour
        source: Table 42
        symbol: B_CR
        type: number
        above: 0
        maximum: 5
        default: {formula: "battery_technologies[battery.technology].c_rate"}
      charge_efficiency:
        title: Charge efficiency
        source: Table 42
        symbol: B_CE
        type: number
        above: 0
        maximum: 1
        default: {formula: "battery_technologies[battery.technology].charge_efficiency"}
      discharge_efficiency:
        title: Discharge efficiency
        source: Table 42
        symbol: B_DE
        type: number
        above: 0
        maximum: 1
        default: {formula: "battery_technologies[battery.technology].discharge_efficiency"}
      initial_charge:
        title: Share of the capacity held at the start of the year
        source: Table 42
        type: number
        minimum: 0
        maximum: 1
        default: {formula: "battery_technologies[battery.technology].initial_charge"}

tables:
  battery_technologies:
    title: Defaults of each battery technology
    source: Table 42
    note: The printed round-trip efficiency is the product of the other two, rounded, and is not used.
    columns:
      - {name: technology, type: choice, key: exact}
      - {name: depth_of_discharge, unit: "%"}
      - {name: c_rate}
      - {name: charge_efficiency, unit: "%"}
      - {name: discharge_efficiency, unit: "%"}
      - {name: initial_charge, unit: "%"}
    rows:
      - [lithium_ion, 90, 0.5, 92, 92, 50]
      - [lead_acid, 50, 0.2, 89.5, 89.5, 50]
      - [zinc_bromine, 100, 0.25, 87, 87, 50]

rules:
  hourly_limit:
    title: Most that the stored energy can change in an hour
    source: Equation 87
    unit: kWh
    formula: battery.capacity * battery.c_rate

  reserve:
    title: Energy that must stay in the battery
    source: Equation 87
    unit: kWh
    formula: battery.capacity * (1 - battery.depth_of_discharge)

  charge_limit:
    title: Most that the battery can accept this hour
    source: Equations 87 and 88
    symbol: B_ChargeMax
    unit: kWh
    formula: clamp(battery.capacity - previous(stored_energy), 0, hourly_limit) / battery.charge_efficiency

  discharge_limit:
    title: Most that the battery can deliver this hour
    source: Equations 87 and 89
    symbol: B_DischargeMax
    unit: kWh
    formula: clamp(previous(stored_energy) - reserve, 0, hourly_limit) * battery.discharge_efficiency
    erratum:
      printed: B_NC × B_DE
      reason: Equation 89 omits the C-rate that Equation 87 requires.

  battery_charge:
    title: Battery charge, at the terminals
    source: Equation 88
    symbol: B_Charge
    unit: MJ
    formula: min(pv_surplus, charge_limit) if given(battery) else 0

  battery_discharge:
    title: Battery discharge, at the terminals
    source: Equation 89
    symbol: B_Discharge
    unit: MJ
    formula: min(house_shortfall, discharge_limit) if given(battery) else 0

  stored_energy:
    title: Energy in the battery at the end of the hour
    source: Equation 90
    symbol: B_END
    unit: kWh
    initial: battery.capacity * battery.initial_charge
    formula: >-
      previous(stored_energy) + battery_charge * battery.charge_efficiency
      - battery_discharge / battery.discharge_efficiency

checks:
  battery_without_pv:
    source: Section 3.7.1
    severity: warning
    when: given(battery) and not given(pv)
    input: battery
    message: The battery charges only from PV, and there is none. It gives up its initial charge and then stands idle.

outputs:
  battery_charge: {group: PV and battery, formula: weighted(battery_charge), total_over: hour}
  battery_discharge: {group: PV and battery, formula: weighted(battery_discharge), total_over: hour}
