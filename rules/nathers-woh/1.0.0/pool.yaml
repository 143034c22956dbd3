title: Pool
order: 12

inputs:
  pool:
    title: Swimming pool
    source: Section 3.5
    type: record
    optional: true
    fields:
      volume:
        title: Volume of the pool
        source: Equation 45
        symbol: V_P
        type: number
        unit: L
        above: 0
        maximum: 750000
        default: {formula: 1.5 m * pool.area}
        note: Equation 49 has no meaning for a pool much larger than the maximum.
      area:
        title: Surface area of the pool, if its volume is not known
        source: Equation 45
        symbol: A_P
        type: number
        unit: m2
        above: 0
        maximum: 500
        optional: true
      pump:
        title: Type of pump
        note: A variable speed pump counts as multi_speed.
        source: Section 3.5.3
        type: choice
        choices: [single_speed, dual_speed, multi_speed]
        default: single_speed
      stars:
        title: Star rating of the pump
        source: Table 39
        symbol: SR
        type: number
        minimum: 1
        maximum: 10
        default: {formula: "pool_pumps[pool.pump].stars"}
      cleaner:
        title: What drives the cleaner
        source: Section 3.5.5
        type: choice
        choices: [booster_pump, robotic, main_pump]
        default: booster_pump

tables:
  pool_pumps:
    title: Power adjustment and assumed rating of each type of pump
    source: Tables 38 and 39
    columns:
      - {name: pump, type: choice, key: exact}
      - {name: power_adjustment}
      - {name: stars}
    rows:
      - [single_speed, 1, 2]
      - [dual_speed, 0.336, 5]
      - [multi_speed, 0.113, 8]

rules:
  pump_base_size:
    title: Base size of the pump
    source: Equation 46
    unit: kW
    formula: 0.0598 W * (pool.volume / 1 L)^0.9377

  pump_power:
    title: Operating power of the pump
    source: Equation 47
    unit: kW
    formula: pump_base_size * pool_pumps[pool.pump].power_adjustment

  pump_baseline:
    title: Baseline efficiency of the pump, in L/Wh
    source: Equation 49
    formula: -4.5 * ln(pump_base_size / 1 kW) + 13.5
    erratum:
      printed: Base Size is defined from Equation 22
      reason: Equation 46 defines it.

  pump_energy_factor:
    title: Weighted energy factor of the pump
    source: Equation 48
    symbol: WEF
    unit: L/Wh
    formula: 1 L/Wh * exp((pool.stars - 1) * ln(1.25) + ln(pump_baseline))

  pump_flow:
    title: Flow rate of the pump
    source: Equation 50
    unit: L/h
    formula: pump_energy_factor * pump_power

  pool_turnover_hours:
    title: Hours to cycle the pool once
    source: Equation 51
    symbol: T_Cyc
    formula: ceil(pool.volume / pump_flow / 1 h)

  hours_since_pump_start:
    title: Whole hours since the pump came on at 08:00
    source: Table 40
    formula: mod(hour_of_day - 1 - 8, 24)

  pump_is_on:
    title: Whether the pump is running, for its one cycle a day
    source: Equation 52 and Table 40
    formula: hours_since_pump_start < pool_turnover_hours
    interpretation: A cycle may run past midnight, for 24 hours at most.

  cleaning_flow:
    title: Flow that a pressure cleaner needs
    source: Table 41
    symbol: Flow_Clean
    unit: L/h
    formula: 6600 L/h

  cleaning_power:
    title: Power for cleaning
    source: Table 41 and Equation 53
    symbol: Power_Clean
    unit: kW
    cases:
      - when: pool.cleaner == "booster_pump"
        then: 1 kW
      - when: pool.cleaner == "robotic"
        then: 0.07 kW
      - when: pool.pump != "single_speed" and pump_flow < cleaning_flow
        then: pump_power * (cleaning_flow / pump_flow)^3
      - otherwise: 0

  cleaner_is_on:
    title: Whether the cleaner is running
    source: Equations 54 and 55
    formula: hours_since_pump_start < 3

  pool_electricity:
    title: Pool
    source: Equations 47 and 54
    unit: MJ
    cases:
      - when: given(pool)
        then: ((pump_power if pump_is_on else 0) + (cleaning_power if cleaner_is_on else 0)) * 1 h
      - otherwise: 0
    interpretation: Cleaning power is added to the pump's own for three hours.

checks:
  pool_size_missing:
    source: Section 3.5.1
    severity: error
    when: given(pool) and not given(pool.volume) and not given(pool.area)
    input: pool
    message: The pool has no size.
    hint: give its volume in litres, or its area

  pool_very_small:
    source: Section 3.5.1
    severity: warning
    when: given(pool.volume) and pool.volume < 1000 L
    input: pool.volume
    message: The pool holds only {pool.volume}.
    hint: write 40 cubic metres as 40000, or as 40 m3

  pool_cycle_too_long:
    source: Equations 51 and 52
    severity: warning
    when: given(pool) and pool_turnover_hours > 24
    input: pool
    message: The pump needs {pool_turnover_hours} hours to cycle the pool. It is counted as running for 24 a day.

outputs:
  pool_electricity: {group: Other electricity, total_over: hour}
