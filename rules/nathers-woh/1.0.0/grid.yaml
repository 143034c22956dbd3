title: The electricity balance
description: >-
  In every hour of each profile, generation, import and discharge add up to the electricity used,
  charge, export and curtailment.
order: 17

rules:
  water_heater_is_controlled:
    title: Whether the water heater is a controlled load
    source: Section 3.6.1
    formula: has_diverter or hot_water.schedule == "overnight"
    interpretation: >-
      An overnight water heater, and the grid boost of a diverter's tank, are always imported.
      Neither PV nor the battery serves them.

  controlled_load:
    title: Electricity on a controlled circuit
    source: Section 3.6.1
    unit: MJ
    cases:
      - when: has_diverter
        then: tank_grid_electricity
      - when: water_heater_is_controlled
        then: water_heater_electricity
      - otherwise: 0

  scheduled_load:
    title: Electricity used to a daily schedule, which PV and the battery can serve
    source: Section 3.6.1
    unit: MJ
    formula: >-
      lighting_electricity + plug_electricity + pool_electricity
      + (0 if water_heater_is_controlled else water_heater_electricity)

  house_load:
    title: Electricity that PV and the battery can serve
    source: Section 3.6.1
    unit: MJ
    formula: scheduled_load + heating_electricity + cooling_electricity

  pv_surplus:
    title: PV left after the house
    source: Section 3.7.3
    symbol: B_PV
    unit: MJ
    formula: max(pv_generation - house_load, 0) if given(pv) else 0

  house_shortfall:
    title: Load left after PV
    source: Section 3.7.3
    symbol: B_ED
    unit: MJ
    formula: max(house_load - pv_generation, 0)

  pv_after_battery:
    title: PV left after the battery
    source: Section 3.6.1
    symbol: PV_available
    unit: MJ
    formula: pv_surplus - battery_charge
    interpretation: PV serves the house, then the battery, then the diverter, and the rest is exported.

  pv_for_export:
    title: PV left after the diverter
    source: Section 3.6.1
    unit: MJ
    formula: max(pv_after_battery - pv_diverted, 0)

  grid_export:
    title: Export to the grid
    source: Equation 86
    symbol: E_n
    unit: MJ
    formula: min(pv_for_export, pv.export_limit * 1 h) if given(pv) else 0
    erratum:
      printed: IF PV_EXPORT > Ci THEN PV_EXPORT = Ci, in Section 3.7.3
      reason: The inverter has already capped generation. The network's limit caps export.

  pv_curtailed:
    title: PV curtailed by the export limit
    source: Equation 86
    unit: MJ
    formula: pv_for_export - grid_export

  general_import:
    title: Import for loads that are not controlled
    source: Equation 89
    symbol: B_ED2
    unit: MJ
    formula: house_shortfall - battery_discharge

  grid_import:
    title: Import from the grid
    source: Sections 3.6.1 and 3.7.3
    unit: MJ
    formula: general_import + controlled_load

outputs:
  pv_diverted: {group: PV and battery, formula: weighted(pv_diverted), total_over: hour}
  pv_curtailed: {group: PV and battery, formula: weighted(pv_curtailed), total_over: hour}
  grid_import: {group: Grid, formula: weighted(grid_import), total_over: hour}
  grid_export: {group: Grid, formula: weighted(grid_export), total_over: hour}
