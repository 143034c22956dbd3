title: What the simulation must use
description: >-
  The special circumstances, pipe lengths and defaults, which follow from the product's design. They
  govern the simulation, so they change no energy here.
order: 4

inputs:
  design:
    title: Features of the product that decide how it is simulated
    source: Part 2 C, Part 3 B step 2, Part 3 C and Part 4 B
    type: record
    optional: true
    fields:
      circulation:
        title: How the collector's fluid circulates
        source: Part 3 B step 2g
        type: choice
        choices: [pumped, thermosiphon]
        optional: true
      thermosiphon_sidearm:
        title: Whether it has a thermosiphon sidearm heat exchanger
        source: Part 2 B step 2f and Part 3 B step 2e
        type: boolean
        default: false
        applies: {when: is_pumped, to: a product whose design.circulation is pumped}
      collector_pipe_length:
        title: Manufacturer's length of pipe from the tank to the array's nearest corner, each way
        source: Part 3 B step 2g(i)
        type: number
        unit: m
        minimum: 0
        optional: true
        applies: &piped {when: has_pipe_rules, to: a solar water heater of over 700 L whose design.circulation is given}
      reverse_return_length:
        title: Further pipe for reverse return plumbing, as a mean of the two ways
        source: Part 3 B step 2g(ii)
        type: number
        unit: m
        minimum: 0
        default: 0
        applies: *piped
      booster_pipe_length:
        title: Manufacturer's length of pipe from a preheater to its series booster, if it has one
        source: Part 3 B step 2g(iii) and (iv)
        type: number
        unit: m
        minimum: 0
        optional: true
        applies: *piped
      bottom_element:
        title: Whether a bottom element is fitted, or ever could be
        source: Part 2 C(1) and Part 3 C(1)
        type: boolean
        default: false
      one_shot_boost:
        title: Manual override of the default boost mode
        source: Part 2 C(2) and Part 3 C(2)
        type: choice
        choices: [none, resets_within_24_hours, does_not_reset]
        default: none
      pv_thermal:
        title: Collectors that both generate electricity and heat water
        source: Part 2 C(3) and Part 3 C(3)
        type: record
        optional: true
        fields:
          concentrator: {title: Whether they have a concentrator, type: boolean}
          pv_tested_empty: {title: Whether the PV output was assessed with the water side empty, type: boolean}
          heat_tested_at_maximum_power:
            title: Whether thermal efficiency was assessed to AS/NZS 2535 at maximum PV power, without counting the electricity
            type: boolean
      maximum_tank_temperature:
        title: Pump controller's maximum tank temperature, from the AS/NZS 2712 test report
        source: Part 4 B, controller default settings
        type: number
        unit: degC
        minimum: 45
        maximum: 100
        default: 65
        applies: &pumped {when: is_pumped, to: a product whose design.circulation is pumped}
      turn_off_difference:
        title: Temperature difference at which a simple controller stops the pump
        source: Part 4 B, controller default settings
        type: number
        unit: K
        minimum: 0
        default: 1
        applies: *pumped
      return_height:
        title: Height of the collector's return to a preheat tank, as a share of the tank's
        source: Part 4 B, storage tank stratification
        type: number
        minimum: 0
        maximum: 1
        optional: true
        applies: *pumped
      instantaneous_booster:
        title: Whether the gas booster is instantaneous
        source: Part 4 B, gas heater defaults
        type: boolean
        applies: {when: is_gas_boosted, to: a gas-boosted product}
      standby_power:
        title: Electricity that the booster uses on standby, by AS 4552
        source: Part 4 B, gas heater defaults
        type: number
        unit: W
        minimum: 0
        default: 10
        applies: &instantaneous {when: has_instantaneous_booster, to: an instantaneous gas booster}
      burner_power:
        title: Electricity that the booster uses while it burns
        source: Part 4 B, gas heater defaults
        type: number
        unit: W
        minimum: 0
        default: 50
        applies: *instantaneous
  weather:
    title: Conditions for which the effective air temperature is wanted
    source: Part 4 B, effective air temperature
    type: list
    axis: condition
    optional: true
    fields:
      air_temperature: {title: Air temperature at ground level, symbol: T_a, type: number, unit: degC, minimum: -50, maximum: 60}
      sky_temperature: {title: "Sky temperature, by AS/NZS 4234", symbol: T_sky, type: number, unit: degC, minimum: -100, maximum: 60}
      irradiation: {title: Horizontal irradiation, type: number, unit: kJ/h/m2, minimum: 0}

rules:
  is_pumped:
    title: Whether the circulation is pumped
    source: Part 3 B step 2g
    formula: given(design.circulation) and design.circulation == "pumped"

  has_pipe_rules:
    title: Whether pipe lengths are prescribed
    source: Part 3 B step 2g
    formula: is_large and given(design.circulation)

  has_instantaneous_booster:
    title: Whether it has an instantaneous gas booster
    source: Part 4 B, gas heater defaults
    formula: given(design) and is_gas_boosted and design.instantaneous_booster

  required_slope:
    title: Collector slope
    source: Part 2 B step 2a and Part 3 B step 2a
    unit: deg
    formula: 20 deg

  required_azimuth:
    title: Collector azimuth
    source: Part 2 B step 2b and Part 3 B step 2b
    unit: deg
    formula: 45 deg

  needs_trnaus:
    title: Needs the TRNAUS extensions
    source: Part 2 B step 2f and Part 3 B step 2e
    formula: design.circulation == "thermosiphon" or design.thermosiphon_sidearm

  tank_loss_test:
    title: Test of the tank's heat loss
    source: Part 3 B step 2f
    formula: '"orer_procedure" if tank_volume >= 630 L else "as_nzs_4692"'

  has_collector_pipe:
    title: Whether the length of the collector's pipes is known
    source: Part 3 B step 2g(i) and (ii)
    formula: has_pipe_rules and (is_pumped or given(design.collector_pipe_length))

  required_collector_pipe:
    title: Collector pipe, each way
    source: Part 3 B step 2g(i) and (ii)
    unit: m
    formula: >-
      max(design.collector_pipe_length if given(design.collector_pipe_length) else 0, 25 m if is_pumped else 0)
      + design.reverse_return_length
    interpretation: The 25 m reaches the array's nearest corner, so reverse return piping is added to it.

  required_booster_pipe:
    title: Pipe to the series booster
    source: Part 3 B step 2g(iii) and (iv)
    unit: m
    formula: max(design.booster_pipe_length, 10 m if is_pumped else 25 m)

  needs_bottom_element:
    title: Must boost with the bottom element, at least from 23:00 to 06:00
    source: Part 2 C(1) and Part 3 C(1)
    formula: given(design) and design.bottom_element

  needs_manual_boost:
    title: Must keep the manual boost mode on at all times
    source: Part 2 C(2) and Part 3 C(2)
    formula: given(design) and design.one_shot_boost == "does_not_reset"

  pv_thermal_is_barred:
    title: Whether combined PV and water heating collectors miss the conditions for certificates
    source: Part 2 C(3) and Part 3 C(3)
    formula: >-
      given(design.pv_thermal) and (design.pv_thermal.concentrator
      or not design.pv_thermal.pv_tested_empty or not design.pv_thermal.heat_tested_at_maximum_power)
    interpretation: The clause admits only collectors without a concentrator, so those with one earn none.

  required_turn_off_difference:
    title: Pump's turn-off difference
    source: Part 4 B, controller default settings
    unit: K
    formula: max(design.turn_off_difference, 1 K)

  needs_uncontrolled_flow:
    title: Must use "uncontrolled flow pumped circulation" stratification
    source: Part 4 B, storage tank stratification
    note: A return in the top two thirds of the tank is exempt.
    formula: design.return_height < 1 / 3

  effective_air_temperature:
    title: Effective air temperature
    source: Part 4 B, effective air temperature
    symbol: T_eff
    unit: degC
    cases:
      - when: weather.irradiation < 1 kJ/h/m2
        then: weather.air_temperature - (weather.air_temperature - weather.sky_temperature) / 5
      - otherwise: weather.air_temperature

checks:
  pv_thermal_not_allowed:
    source: Part 2 C(3) and Part 3 C(3)
    severity: warning
    when: pv_thermal_is_barred
    input: design.pv_thermal
    message: >-
      No certificates in any zone, because combined PV and water heating collectors must have no
      concentrator, and both of the prescribed tests.
