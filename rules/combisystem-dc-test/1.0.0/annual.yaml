title: Annual performance
description: The two performance indicators, scaled from six days to a year.
order: 4

inputs:
  correction_factor:
    title: Prediction correction, in place of Equation 3's
    source: Equations 3 and 4
    symbol: F_system
    type: number
    above: 0
    maximum: 3
    optional: true
    erratum:
      printed: F_system = 0.0015 · V_s (Equation 4, for SFH100)
      reason: >-
        The rest of the equation is missing. This term alone is about 0.001 in m³, or 0.75 to 2.25 for
        500 to 1500 L. So SFH100 needs this input, as does any house or climate with no equation.
  equation_3_volume_unit:
    title: Unit of the store's volume in Equation 3
    source: Equation 3, which gives no units
    type: choice
    choices: [m3, L]
    default: m3
    applies: {when: uses_equation_3, to: SFH60 in climate zone II with no correction_factor}
    interpretation: >-
      In litres the correction is 2.22 for 750 L on 12 m² and -0.41 for 300 L on 5 m². In m³ it is
      0.974 and 0.972. It then hardly varies, so a coefficient may be misprinted as well.

tables:
  annual_loads:
    title: Annual loads of the reference houses
    source: Table 3 and footnote 11
    columns:
      - {name: climate_zone, type: choice, key: exact}
      - {name: house, type: choice, key: exact}
      - {name: hot_water, title: Annual hot water load, unit: GJ}
      - {name: space_heat, title: Annual space heating load, unit: GJ}
    rows:
      - [I, SFH30, 11.14, 22.48]
      - [I, SFH60, 11.14, 43.78]
      - [I, SFH100, 11.14, 70.96]
      - [II, SFH30, 10.77, 15.50]
      - [II, SFH60, 10.77, 30.76]
      - [II, SFH100, 10.77, 51.27]
      - [III, SFH30, 9.61, 5.63]
      - [III, SFH60, 9.61, 12.90]
      - [III, SFH100, 9.61, 24.87]

rules:
  annual_hot_water_load:
    title: Annual hot water load
    source: Table 3
    symbol: Q_L_DHW_y
    unit: MJ
    formula: annual_loads[climate_zone, house].hot_water

  annual_space_heat_load:
    title: Annual space heating load
    source: Table 3
    symbol: Q_L_SH_y
    unit: MJ
    formula: annual_loads[climate_zone, house].space_heat

  annual_load:
    title: Annual load
    source: Equation 2
    symbol: Q_L_y
    unit: MJ
    formula: annual_hot_water_load + annual_space_heat_load

  uses_equation_3:
    title: Whether the correction comes from Equation 3
    source: Equation 3
    formula: house == "SFH60" and climate_zone == "II" and not given(correction_factor)

  fitted_volume:
    title: Volume of the store, as Equation 3 takes it
    source: Equation 3
    symbol: V_s
    formula: store_volume / (1 m3 if equation_3_volume_unit == "m3" else 1 L)

  correction:
    title: Prediction correction
    source: Equation 3
    symbol: F_system
    cases:
      - when: uses_equation_3
        then: 0.00615 * fitted_volume - 0.0538 * fitted_volume / (collector_area / 1 m2) + 0.973
      - otherwise: correction_factor

  load_ratio:
    title: Annual load over test load
    source: Equation 1
    formula: annual_load / test_load

  annual_final_energy:
    title: Annual final energy
    source: Equation 1
    symbol: E_aux_y
    unit: MJ
    formula: load_ratio * test_final_energy * correction

  annual_parasitic_electricity:
    title: Annual parasitic electricity
    source: Equation 5
    symbol: W_par_y
    unit: kWh
    formula: 365 / 6 * test_parasitic_electricity

checks:
  correction_needed:
    source: Equations 3 and 4
    severity: error
    when: not uses_equation_3 and not given(correction_factor)
    input: correction_factor
    message: >-
      correction_factor is needed for {house} in climate zone {climate_zone}. The source has a whole
      equation for it only for SFH60 in zone II.
    hint: add correction_factor; 1 leaves the result uncorrected

  correction_not_positive:
    source: Equation 3
    severity: error
    when: uses_equation_3 and correction <= 0
    input: store_volume
    message: Equation 3 gives a correction of {correction} for {store_volume} on {collector_area}.
    hint: check both values and equation_3_volume_unit, or give correction_factor

  correction_far_from_one:
    source: Equation 3
    severity: warning
    when: abs(correction - 1) > 0.25
    message: A correction of {correction} changes the annual final energy by more than a quarter.
