title: "PV diverter: charging"
description: >-
  Types 1 and 2 bring the lower segment up to the upper, then heat both together. Type 3 heats the
  upper and then the lower to a primary temperature, and then each again to the PV cut-out.
order: 10

functions:
  heat_added:
    title: Heat that a step of charging adds
    source: Section 3.3.5.6
    parameters: [headroom, supply]
    formula: max(min(headroom, supply), 0)
    erratum:
      printed: Several terms subtract one segment's heat from the other's headroom, and Type 3's element limit is not cumulative.
      reason: >-
        A segment's headroom counts only what went into that segment this hour, and the element's
        headroom counts everything. Every term is floored at 0.

rules:
  diverter_modulates:
    title: Whether the element can follow the spare PV
    source: Section 3.3.5.4
    formula: diverter_types[hot_water.diverter_type].modulates

  element_limit:
    title: Most that the element can deliver in an hour
    source: Section 3.3.5.4
    symbol: E_max
    note: On grid power there is no modulation loss or parasitic load.
    unit: MJ
    formula: hot_water.element_power * 1 h

  grid_signal:
    title: Whether grid power is available
    source: Section 3.3.5.5
    symbol: Grid_signal
    cases:
      - when: hot_water.grid_on <= hot_water.grid_off
        then: hot_water.grid_on < hour_of_day <= hot_water.grid_off
      - otherwise: hour_of_day > hot_water.grid_on or hour_of_day <= hot_water.grid_off

  pv_usable:
    title: Spare PV that can become heat
    source: Section 3.3.5.6
    symbol: PV_usable
    unit: MJ
    cases:
      - when: diverter_modulates
        then: max(min(pv_after_battery, element_limit) * hot_water.modulation_efficiency - hot_water.parasitic_load, 0)
      - when: grid_signal
        then: min(pv_after_battery, element_limit)
      - otherwise: 0
    erratum:
      printed: MAX(E_max-lwr × Mod_Eff-PV − Parasitic_PV, 0)
      reason: >-
        That ignores how much PV is spare. The lesser of the spare PV and the element's rating is
        meant, which also makes the third term of each PV step redundant.

  levelling_heat:
    title: Heat that would bring the lower segment to the temperature of the upper
    source: Section 3.3.5.6, and Equations 39 and 40
    unit: MJ
    formula: upper_heat_left * (lower_heat_capacity / upper_heat_capacity) - lower_heat_left

  upper_pv_first:
    title: PV heat into the upper segment, first step
    source: Section 3.3.5.6
    symbol: Q_upp2PV
    unit: MJ
    cases:
      - when: hot_water.diverter_type == 3
        then: heat_added(heat_held(upper_heat_capacity, hot_water.primary_temperature) - upper_heat_left, pv_usable)
      - otherwise: 0

  lower_pv_first:
    title: PV heat into the lower segment, first step
    source: Section 3.3.5.6
    symbol: Q_lwr2PV
    unit: MJ
    cases:
      - when: hot_water.diverter_type == 3
        then: >-
          heat_added(heat_held(lower_heat_capacity, hot_water.primary_temperature) - lower_heat_left,
          pv_usable - upper_pv_first)
      - otherwise: heat_added(levelling_heat, pv_usable)

  pv_after_first_step:
    title: Usable PV left after the first step
    source: Section 3.3.5.6
    unit: MJ
    formula: pv_usable - upper_pv_first - lower_pv_first

  upper_pv_second:
    title: PV heat into the upper segment, second step
    source: Section 3.3.5.6
    symbol: Q_upp3PV
    unit: MJ
    cases:
      - when: hot_water.diverter_type == 3
        then: heat_added(upper_heat_on_pv - upper_heat_left - upper_pv_first, pv_after_first_step)
      - otherwise: heat_added(upper_heat_on_pv - upper_heat_left, pv_after_first_step * hot_water.upper_fraction)

  lower_pv_second:
    title: PV heat into the lower segment, second step
    source: Section 3.3.5.6
    symbol: Q_lwr3PV
    unit: MJ
    cases:
      - when: hot_water.diverter_type == 3
        then: heat_added(lower_heat_on_pv - lower_heat_left - lower_pv_first, pv_after_first_step - upper_pv_second)
      - otherwise: >-
          heat_added(lower_heat_on_pv - lower_heat_left - lower_pv_first,
          pv_after_first_step * (1 - hot_water.upper_fraction))

  pv_heat:
    title: Heat added from PV
    source: Section 3.3.5.6
    unit: MJ
    formula: upper_pv_first + lower_pv_first + upper_pv_second + lower_pv_second

  lower_grid_headroom:
    title: Heat that would bring the lower segment to the grid cut-out, after PV
    source: Section 3.3.5.6
    unit: MJ
    formula: lower_heat_on_grid - lower_heat_left - lower_pv_first - lower_pv_second

  lower_grid_first:
    title: Grid heat into the lower segment, first step
    source: Section 3.3.5.6
    symbol: Q_lwr2grid
    unit: MJ
    cases:
      - when: hot_water.diverter_type != 3 and grid_signal
        then: heat_added(min(levelling_heat - lower_pv_first, lower_grid_headroom), element_limit - pv_heat)
      - otherwise: 0

  element_headroom:
    title: What the element can still deliver this hour
    source: Section 3.3.5.6
    unit: MJ
    formula: element_limit - pv_heat - lower_grid_first

  lower_grid_second:
    title: Grid heat into the lower segment, second step
    source: Section 3.3.5.6
    symbol: Q_lwr3grid
    unit: MJ
    cases:
      - when: hot_water.diverter_type != 3 and grid_signal
        then: heat_added(lower_grid_headroom - lower_grid_first, element_headroom * (1 - hot_water.upper_fraction))
      - otherwise: 0

  upper_grid:
    title: Grid heat into the upper segment
    source: Section 3.3.5.6
    symbol: Q_upp3grid
    unit: MJ
    cases:
      - when: grid_signal
        then: >-
          heat_added(upper_heat_on_grid - upper_heat_left - upper_pv_first - upper_pv_second,
          element_headroom * (1 if hot_water.diverter_type == 3 else hot_water.upper_fraction))
      - otherwise: 0
    erratum:
      printed: Q_uppTpv in the first term, for Types 1 and 2
      reason: Grid heat stops at T_grid in both segments.

  grid_heat:
    title: Heat added from the grid
    source: Section 3.3.5.6
    unit: MJ
    formula: lower_grid_first + lower_grid_second + upper_grid

  element_on_time:
    title: Share of the hour for which an element that cannot modulate is on
    source: Equations 41 and 42
    formula: (pv_heat + grid_heat) / element_limit
    erratum:
      printed: Q_lwr2-PV appears twice in Equation 42
      reason: It counts once, as in Equation 41, which reduces to this for an element with no controller losses.

  pv_diverted:
    title: PV diverted to hot water
    source: Section 3.3.5.6
    unit: MJ
    cases:
      - when: not has_diverter
        then: 0
      - when: not diverter_modulates
        then: pv_heat * element_on_time
      - when: pv_heat > 0
        then: (pv_heat + hot_water.parasitic_load) / hot_water.modulation_efficiency
      - otherwise: 0
    interpretation: The controller's losses are taken from the spare PV, in the hours when PV heat is added.

  tank_grid_electricity:
    title: Electricity bought for the tank
    source: Section 3.3.5.6
    unit: MJ
    cases:
      - when: diverter_modulates
        then: grid_heat
      - otherwise: grid_heat + max(pv_heat - pv_diverted, 0)

checks:
  diverter_without_pv:
    source: Section 3.3.5
    severity: warning
    when: has_diverter and not given(pv)
    input: hot_water.type
    message: The diverter has no PV to divert, so the tank runs on grid power alone.
