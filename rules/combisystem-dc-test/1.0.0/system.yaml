title: The system and its scope
description: What was tested, and for which reference house and climate.
order: 1

inputs:
  house:
    title: Reference house
    source: Section 3.1 and footnote 2
    type: choice
    choices: [SFH30, SFH60, SFH100]
  climate_zone:
    title: Climate zone
    note: I is Stockholm, II is Zurich and III is Carpentras.
    source: Footnote 2
    type: choice
    choices: [I, II, III]
    default: II
  store_volume:
    title: Volume of the heat store
    source: Section 1.1 and Equation 3
    symbol: V_s
    type: number
    unit: L
    above: 0
  collector_area:
    title: Area of the collector
    source: Section 3.2.1 and Equation 3
    symbol: A_c
    type: number
    unit: m2
    above: 0
  collector_power:
    title: Peak heating power of the collector
    source: Section 1.1
    type: number
    unit: kW
    above: 0
    optional: true
    interpretation: Needed only above 15 m², since a smaller collector receives under 15 kW at the test's highest 1000 W/m².

rules:
  has_sequence:
    title: Whether the source gives a test sequence for this house and climate
    source: Footnote 2
    formula: climate_zone == "II" and house != "SFH30"

checks:
  store_too_large:
    source: Section 1.1
    severity: error
    when: store_volume > 1500 L
    input: store_volume
    message: The test covers stores of up to 1500 L, and this one holds {store_volume}.

  store_tiny:
    source: Section 1.1
    severity: warning
    when: store_volume < 20 L
    input: store_volume
    message: A store of {store_volume} is very small for a combisystem.
    hint: a plain number is in litres, so write the unit if it is another, as in "0.75 m3"

  collector_too_powerful:
    source: Section 1.1
    severity: error
    when: given(collector_power) and collector_power > 15 kW
    input: collector_power
    message: The test covers collectors of up to 15 kW, and this one gives {collector_power}.

  collector_power_needed:
    source: Section 1.1
    severity: error
    when: not given(collector_power) and collector_area * 1000 W/m2 > 15 kW
    input: collector_area
    message: A collector of {collector_area} may give more than the 15 kW that the test covers.
    hint: add collector_power, its peak heating power in kW

  no_test_sequence:
    source: Footnote 2
    severity: warning
    when: not has_sequence
    input: house
    message: >-
      The source has annual loads for {house} in climate zone {climate_zone}, but no test sequence, so
      the test cannot be checked against one. It has sequences only for SFH60 and SFH100 in zone II.
