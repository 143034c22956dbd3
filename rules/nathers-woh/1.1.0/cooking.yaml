title: Cooking
order: 11

inputs:
  cooking:
    title: Cooking appliances
    source: &revision Method revisions 10.1 and 20250626, second-hand from py_wholeofhome
    type: record
    fields:
      cooktop:
        title: Type of cooktop
        note: Unless stated, gas if the home has a gas appliance, and else electric.
        source: &technical_note Technical Note of 23 October 2024, Table 10
        type: choice
        choices: [gas, electric, induction]
        optional: true
      oven:
        title: Type of oven
        source: *technical_note
        type: choice
        choices: [electric, gas]
        default: electric

tables:
  cooktops:
    title: Annual energy of a cooktop
    source: *revision
    erratum:
      printed: A constant of 235.47 MJ for induction
      reason: >-
        That gives 592 MJ for three occupants, where py_wholeofhome itself expects 713. Every other
        constant is three times its factor, which gives 356.3 and so 713. The figure is inferred.
    columns: &fit
      - {name: type, type: choice, key: exact}
      - {name: constant, unit: MJ}
      - {name: per_occupant, unit: MJ}
    rows:
      - [gas, 800.13, 266.67]
      - [electric, 518.47, 172.77]
      - [induction, 356.3, 118.77]

  ovens:
    title: Annual energy of an oven
    source: *revision
    columns: *fit
    rows:
      - [electric, 426.53, 142.23]
      - [gas, 849.87, 283.37]

  cooking_by_month:
    title: Share of the year's cooking in each month
    source: *revision
    columns:
      - {name: month, key: exact}
      - {name: share, unit: "%"}
    rows:
      - [1, 6.5]
      - [2, 7.29]
      - [3, 7.84]
      - [4, 8.23]
      - [5, 8.62]
      - [6, 9.8]
      - [7, 9.4]
      - [8, 9.4]
      - [9, 9.01]
      - [10, 8.23]
      - [11, 8.23]
      - [12, 7.45]

  cooking_by_hour:
    title: Relative weight of cooking in each hour of the day
    source: *revision
    interpretation: Hours count from 1, as in the rest of the method, so the peak is from 17:00 to 19:00.
    columns:
      - {name: hours, key: range}
      - {name: weight}
    rows:
      - [[1, 6], 0]
      - [[7, 7], 0.1]
      - [[8, 8], 0.15]
      - [[9, 11], 0.045]
      - [[12, 14], 0.07]
      - [[15, 15], 0.065]
      - [[16, 16], 0.07]
      - [[17, 17], 0.5]
      - [[18, 19], 1]
      - [[20, 20], 0.5]
      - [[21, 21], 0.25]
      - [[22, 22], 0.125]
      - [[23, 24], 0]

rules:
  cooktop:
    title: Type of cooktop
    source: *technical_note
    cases:
      - when: given(cooking.cooktop)
        then: cooking.cooktop
      - when: has_stated_gas_appliance or water_heater_types[hot_water.type].fuel == "gas"
        then: '"gas"'
      - otherwise: '"electric"'

  annual_cooktop_energy:
    title: Energy used by the cooktop in a year
    source: *revision
    unit: MJ
    formula: cooktops[cooktop].constant + cooktops[cooktop].per_occupant * occupants

  annual_oven_energy:
    title: Energy used by the oven in a year
    source: *revision
    unit: MJ
    formula: ovens[cooking.oven].constant + ovens[cooking.oven].per_occupant * occupants

  cooking_share:
    title: Share of the year's cooking in the hour
    source: *revision
    formula: cooking_by_month[month] / days_in_month * share_of_day(cooking_by_hour[hour_of_day])

  cooking_electricity:
    title: Cooking, electricity
    source: *revision
    unit: MJ
    formula: >-
      ((annual_cooktop_energy if cooktop != "gas" else 0)
      + (annual_oven_energy if cooking.oven != "gas" else 0)) * cooking_share

  cooking_gas:
    title: Cooking, gas
    source: *revision
    unit: MJ
    formula: >-
      ((annual_cooktop_energy if cooktop == "gas" else 0)
      + (annual_oven_energy if cooking.oven == "gas" else 0)) * cooking_share

change:
  rules:
    scheduled_load:
      formula: >-
        lighting_electricity + plug_electricity + pool_electricity + cooking_electricity
        + (0 if water_heater_is_controlled else water_heater_electricity)

checks:
  default_cooktop:
    source: *technical_note
    severity: default
    when: not given(cooking.cooktop)
    input: cooking.cooktop
    message: "{cooktop}"

outputs:
  cooking_electricity: {group: Cooking, total_over: hour}
  cooking_gas: {group: Cooking, total_over: hour}

examples:
  induction_cooktop:
    title: An induction cooktop for three occupants
    source: *revision
    case: {cooking: {cooktop: induction}}
    set: {occupants: 3}
    expect:
      - {formula: annual_cooktop_energy, value: 713, unit: MJ, tolerance: 0.5}
