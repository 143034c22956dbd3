title: "PV diverter: the tank"
description: A tank in two segments. Each hour, hot water and losses leave first, and then heat is added.
order: 9

tables:
  diverter_types:
    title: Defaults of each type of diverter
    source: Sections 3.3.5.4 and 3.3.5.5
    columns:
      - {name: type, key: exact}
      - {name: upper_fraction}
      - {name: grid_temperature, unit: degC}
      - {name: pv_temperature, unit: degC}
      - {name: modulates, type: boolean}
      - {name: modulation_efficiency}
      - {name: grid_on}
      - {name: grid_off}
    rows:
      - [1, 0.75, 70, 70, false, 1, 10, 15]
      - [2, 0.75, 60, 70, true, 0.90, 1, 5]
      - [3, 0.50, 47, 75, true, 0.95, 0, 24]

functions:
  heat_held:
    title: Heat in a segment at a temperature
    source: Equations 37 and 38
    parameters: [heat_capacity, temperature]
    formula: heat_capacity * (temperature - cold_water_temperature)

rules:
  tank_diameter:
    title: Diameter of the tank
    source: Equation 31
    symbol: D_tank
    unit: m
    formula: 1 m * (4 * hot_water.volume / 1 m3 / (pi * tank_aspect_ratio))^(1 / 3)

  tank_aspect_ratio:
    title: Height of the tank over its diameter
    source: Section 3.3.5.4
    symbol: AR
    formula: 2.6

  tank_height:
    title: Height of the tank
    source: Equation 32
    symbol: H_tank
    unit: m
    formula: tank_aspect_ratio * tank_diameter

  lower_area:
    title: Inner surface of the lower segment
    source: Equation 33
    symbol: A_lwr
    unit: m2
    formula: pi * tank_diameter^2 / 4 + pi * tank_diameter * tank_height * (1 - hot_water.upper_fraction)
    erratum:
      printed: π D² / Δ
      reason: The end of the tank is a circle, so Δ is 4, as in Equation 34.

  upper_area:
    title: Inner surface of the upper segment
    source: Equation 34
    symbol: A_upp
    unit: m2
    formula: pi * tank_diameter^2 / 4 + pi * tank_diameter * tank_height * hot_water.upper_fraction

  tank_cubic_metres:
    title: Volume of the tank in cubic metres
    source: Section 3.3.5.4
    symbol: V
    formula: hot_water.volume / 1 m3

  tank_heat_loss:
    title: Nominal heat loss of the tank
    source: Equation 35
    symbol: Heatloss
    unit: kWh/day
    formula: >-
      1 kWh/day * (-9.7853 * tank_cubic_metres^4 + 22.0738 * tank_cubic_metres^3
      - 19.7292 * tank_cubic_metres^2 + 10.43019 * tank_cubic_metres + 0.97237)
    erratum:
      printed: B2 = 19.7292
      reason: Its minus sign is detached. Only −19.7292 gives the printed loss for 315 L.

  tank_transmittance:
    title: Thermal transmittance of the tank
    source: Equation 36
    symbol: U
    unit: MJ/h/K/m2
    formula: tank_heat_loss / 55 K / (lower_area + upper_area)

  water_heat_capacity:
    title: Specific heat of water, at 1 kg to the litre
    source: Equation 37
    symbol: C_p
    unit: kJ/L/K
    formula: 4.185 kJ/L/K

  upper_heat_capacity:
    title: Heat that warms the upper segment by one degree
    source: Equations 30 and 37
    symbol: C_upp
    unit: MJ/K
    formula: hot_water.volume * hot_water.upper_fraction * water_heat_capacity

  lower_heat_capacity:
    title: Heat that warms the lower segment by one degree
    source: Equations 30 and 38
    symbol: C_lwr
    unit: MJ/K
    formula: hot_water.volume * (1 - hot_water.upper_fraction) * water_heat_capacity

  cold_water_temperature:
    title: Cold water temperature
    source: Section 3.3.5.5
    symbol: T_cold
    unit: degC
    formula: cold_water[water_heater_zone, month]

  upper_start_temperature:
    title: Temperature of the upper segment at the start of the hour
    source: Equation 39
    symbol: T_upp0
    unit: degC
    formula: previous(upper_heat) / upper_heat_capacity + cold_water_temperature

  lower_start_temperature:
    title: Temperature of the lower segment at the start of the hour
    source: Equation 40
    symbol: T_lwr0
    unit: degC
    formula: previous(lower_heat) / lower_heat_capacity + cold_water_temperature

  upper_loss:
    title: Heat lost from the upper segment
    source: Section 3.3.5.6
    symbol: Heatloss_upp
    unit: MJ
    cases:
      - when: previous(upper_heat) > 0
        then: tank_transmittance * upper_area * 1 h * (upper_start_temperature - weather.dry_bulb)
      - otherwise: 0
    interpretation: >-
      A segment loses heat only while it holds some. Its heat may dip below 0, and is carried as it
      is; nothing is drawn from it then.

  lower_loss:
    title: Heat lost from the lower segment
    source: Section 3.3.5.6
    symbol: Heatloss_lwr
    unit: MJ
    cases:
      - when: previous(lower_heat) > 0
        then: tank_transmittance * lower_area * 1 h * (lower_start_temperature - weather.dry_bulb)
      - otherwise: 0

  lower_draw:
    title: Hot water drawn from the lower segment
    source: Section 3.3.5.6
    symbol: HW_lwr
    unit: MJ
    cases:
      - when: previous(lower_heat) > 0 and previous(upper_heat) > 0
        then: min(previous(lower_heat), hot_water_demand)
      - otherwise: 0
    note: The condition is the method's discharge signal of 2.

  upper_draw:
    title: Hot water drawn from the upper segment
    source: Section 3.3.5.6
    symbol: HW_upp
    unit: MJ
    formula: min(max(previous(upper_heat), 0), hot_water_demand - lower_draw)

  hot_water_unmet:
    title: Hot water demand not met
    source: Section 3.3.5.6
    unit: MJ
    formula: hot_water_demand - lower_draw - upper_draw if has_diverter else 0
    interpretation: The method is silent on a tank that runs out. The shortfall is reported, with a warning.

  upper_heat_left:
    title: Heat in the upper segment after hot water and losses
    source: Section 3.3.5.6
    symbol: Q_upp1
    unit: MJ
    formula: previous(upper_heat) - upper_draw - upper_loss

  lower_heat_left:
    title: Heat in the lower segment after hot water and losses
    source: Section 3.3.5.6
    symbol: Q_lwr1
    unit: MJ
    formula: previous(lower_heat) - lower_draw - lower_loss

  upper_heat:
    title: Heat in the upper segment at the end of the hour
    source: Section 3.3.5.6
    symbol: Q_upp4
    unit: MJ
    initial: upper_heat_on_grid[month=1]
    formula: upper_heat_left + upper_pv_first + upper_pv_second + upper_grid
    interpretation: >-
      Heat, not temperature, is carried from hour to hour, so temperatures step when the cold water
      changes at the end of a month.

  lower_heat:
    title: Heat in the lower segment at the end of the hour
    source: Section 3.3.5.6
    symbol: Q_lwr4
    unit: MJ
    initial: lower_heat_on_grid[month=1]
    formula: lower_heat_left + lower_pv_first + lower_pv_second + lower_grid_first + lower_grid_second

  upper_temperature:
    title: Temperature of the upper segment at the end of the hour
    source: Equation 39
    symbol: T_upp4
    unit: degC
    formula: upper_heat / upper_heat_capacity + cold_water_temperature

  lower_temperature:
    title: Temperature of the lower segment at the end of the hour
    source: Equation 40
    symbol: T_lwr4
    unit: degC
    formula: lower_heat / lower_heat_capacity + cold_water_temperature

  upper_heat_on_grid:
    title: Heat in the upper segment at the grid cut-out
    source: Equation 37
    symbol: Q_uppTgrid
    unit: MJ
    formula: heat_held(upper_heat_capacity, hot_water.grid_temperature)

  lower_heat_on_grid:
    title: Heat in the lower segment at the grid cut-out
    source: Equation 38
    symbol: Q_lwrTgrid
    unit: MJ
    formula: heat_held(lower_heat_capacity, hot_water.grid_temperature)

  upper_heat_on_pv:
    title: Heat in the upper segment at the PV cut-out
    source: Equation 37
    symbol: Q_uppTpv
    unit: MJ
    formula: heat_held(upper_heat_capacity, hot_water.pv_temperature)

  lower_heat_on_pv:
    title: Heat in the lower segment at the PV cut-out
    source: Equation 38
    symbol: Q_lwrTpv
    unit: MJ
    formula: heat_held(lower_heat_capacity, hot_water.pv_temperature)

  annual_unmet_demand:
    title: Hot water demand not met in the year
    source: Section 3.3.5.6
    unit: MJ
    formula: sum(weighted(hot_water_unmet), over=hour)

checks:
  hot_water_ran_out:
    source: Section 3.3.5.6
    severity: warning
    when: has_diverter and annual_unmet_demand > 0.001 MJ
    message: The tank could not meet {annual_unmet_demand} of the year's hot water demand, so its electricity is understated.
    hint: choose a larger tank or a longer grid window

  set_points_out_of_order:
    source: Section 3.3.5.4
    severity: error
    when: >-
      has_diverter and (hot_water.grid_temperature > hot_water.pv_temperature
      or hot_water.diverter_type == 3 and hot_water.primary_temperature > hot_water.pv_temperature)
    input: hot_water
    message: No cut-out temperature may be above the one on PV, {hot_water.pv_temperature}.

  time_clock_has_one_thermostat:
    source: Section 3.3.5.4
    severity: error
    when: has_diverter and not diverter_modulates and hot_water.grid_temperature < hot_water.pv_temperature
    input: hot_water
    message: >-
      A Type 1 diverter has one thermostat, but its cut-outs are {hot_water.grid_temperature} on grid
      power and {hot_water.pv_temperature} on PV.
    hint: give grid_temperature and pv_temperature the same value

  set_point_exceeded:
    source: Section 3.3.5.6
    severity: warning
    when: >-
      has_diverter and any(upper_heat > upper_heat_left and upper_heat > upper_heat_on_pv + 0.001 MJ
      or lower_heat > lower_heat_left and lower_heat > lower_heat_on_pv + 0.001 MJ, over=hour)
    message: In some hour the method heats the tank above its cut-out of {hot_water.pv_temperature}.
    hint: this can follow a month's step in the cold water temperature
    interpretation: The set points are checked only in hours when heat was added.

outputs:
  hot_water_unmet: {group: Hot water, formula: weighted(hot_water_unmet), total_over: hour}
