title: What the simulation did use
description: >-
  The settings of the TRNSYS deck, checked against those that are prescribed. A result from any
  other settings earns no certificates. A setting that the case leaves out is not checked.
order: 5

inputs:
  deck:
    title: Settings of the TRNSYS deck
    source: Part 2 B, Part 3 B and Part 4 B
    type: record
    optional: true
    fields:
      trnsys_version: {title: Major version of TRNSYS, type: integer, minimum: 1, optional: true}
      slope: {title: Collector slope, type: number, unit: deg, minimum: 0, maximum: 90, optional: true}
      azimuth: {title: Collector azimuth, type: number, unit: deg, minimum: -180, maximum: 360, optional: true}
      collector_pipe_length:
        title: Collector pipe, each way
        type: number
        unit: m
        minimum: 0
        optional: true
        applies:
          when: has_collector_pipe
          to: a solar water heater of over 700 L whose design is pumped or gives collector_pipe_length
      booster_pipe_length:
        title: Pipe to the series booster
        type: number
        unit: m
        minimum: 0
        optional: true
        applies: {when: given(design.booster_pipe_length), to: a product whose design gives booster_pipe_length}
      element: {title: Element that boosts, type: choice, choices: [bottom, upper], optional: true}
      boost_window:
        title: Clock times between which the element may boost; the same time twice means all day
        type: record
        optional: true
        fields:
          start: {title: Hour at which it starts, type: number, minimum: 0, maximum: 24}
          end: {title: Hour at which it ends, type: number, minimum: 0, maximum: 24}
      manual_boost_always_on: {title: Whether the manual boost mode is on at all times, type: boolean, optional: true}
      maximum_tank_temperature:
        title: Pump controller's maximum tank temperature
        type: number
        unit: degC
        optional: true
        applies: &pumped {when: is_pumped, to: a product whose design.circulation is pumped}
      turn_off_difference: {title: Pump's turn-off difference, type: number, unit: K, optional: true, applies: *pumped}
      uncontrolled_flow:
        title: Whether stratification is "uncontrolled flow pumped circulation"
        type: boolean
        optional: true
        applies: {when: given(design.return_height), to: a product whose design gives return_height}
      standby_power:
        title: Electricity that the booster uses on standby
        type: number
        unit: W
        optional: true
        applies: &instantaneous {when: has_instantaneous_booster, to: a design with an instantaneous gas booster}
      burner_power: {title: Electricity that the booster uses while it burns, type: number, unit: W, optional: true, applies: *instantaneous}

functions:
  differs:
    title: Whether two settings differ by more than a change of unit would leave
    source: Part 4 B, units
    parameters: [used, required, one]
    formula: abs(used - required) > one / 1000

rules:
  boosts_at_bottom:
    title: Whether the deck must or does boost with a bottom element
    source: Part 2 C(1) and Part 3 C(1)
    formula: needs_bottom_element or (given(deck.element) and deck.element == "bottom")

  boosts_off_peak:
    title: Whether the boost window holds the seven hours from 23:00 to 06:00
    source: Part 2 C(1) and Part 3 C(1)
    formula: >-
      mod(deck.boost_window.end - deck.boost_window.start, 24) == 0
      or mod(23 - deck.boost_window.start, 24) + 7 <= mod(deck.boost_window.end - deck.boost_window.start, 24) + 1e-9

  trnsys_version_is_wrong:
    title: Whether the version of TRNSYS is not as prescribed
    source: Part 2 B step 1 and Part 3 B step 1
    formula: given(deck.trnsys_version) and deck.trnsys_version not in [15, 16]

  slope_is_wrong:
    title: Whether the slope is not as prescribed
    source: Part 2 B step 2a and Part 3 B step 2a
    formula: given(deck.slope) and differs(deck.slope, required_slope, 1 deg)

  azimuth_is_wrong:
    title: Whether the azimuth is not as prescribed
    source: Part 2 B step 2b and Part 3 B step 2b
    formula: given(deck.azimuth) and differs(deck.azimuth, required_azimuth, 1 deg)

  collector_pipe_is_wrong:
    title: Whether the collector pipe is not as prescribed
    source: Part 3 B step 2g(i) and (ii)
    formula: >-
      given(deck.collector_pipe_length) and differs(deck.collector_pipe_length, required_collector_pipe,
      1 m)

  booster_pipe_is_wrong:
    title: Whether the booster pipe is not as prescribed
    source: Part 3 B step 2g(iii) and (iv)
    formula: given(deck.booster_pipe_length) and differs(deck.booster_pipe_length, required_booster_pipe, 1 m)

  element_is_wrong:
    title: Whether the element is not as prescribed
    source: Part 2 C(1) and Part 3 C(1)
    formula: given(deck.element) and needs_bottom_element and deck.element != "bottom"

  boost_window_is_wrong:
    title: Whether the boost window is not as prescribed
    source: Part 2 C(1) and Part 3 C(1)
    formula: given(deck.boost_window) and boosts_at_bottom and not boosts_off_peak

  manual_boost_is_wrong:
    title: Whether the manual boost is not as prescribed
    source: Part 2 C(2) and Part 3 C(2)
    formula: given(deck.manual_boost_always_on) and needs_manual_boost and not deck.manual_boost_always_on

  tank_temperature_is_wrong:
    title: Whether the maximum tank temperature is not as prescribed
    source: Part 4 B, controller default settings
    formula: >-
      given(deck.maximum_tank_temperature) and differs(deck.maximum_tank_temperature,
      design.maximum_tank_temperature, 1 K)

  turn_off_difference_is_wrong:
    title: Whether the turn-off difference is not as prescribed
    source: Part 4 B, controller default settings
    formula: >-
      given(deck.turn_off_difference) and differs(deck.turn_off_difference,
      required_turn_off_difference, 1 K)

  stratification_is_wrong:
    title: Whether the stratification is not as prescribed
    source: Part 4 B, storage tank stratification
    formula: given(deck.uncontrolled_flow) and needs_uncontrolled_flow and not deck.uncontrolled_flow

  standby_power_is_wrong:
    title: Whether the standby power is not as prescribed
    source: Part 4 B, gas heater defaults
    formula: given(deck.standby_power) and differs(deck.standby_power, design.standby_power, 1 W)

  burner_power_is_wrong:
    title: Whether the burner's electricity is not as prescribed
    source: Part 4 B, gas heater defaults
    formula: given(deck.burner_power) and differs(deck.burner_power, design.burner_power, 1 W)

  simulation_departs:
    title: Whether any stated setting is not as prescribed
    source: Part 4 A
    formula: >-
      trnsys_version_is_wrong or slope_is_wrong or azimuth_is_wrong or collector_pipe_is_wrong or
      booster_pipe_is_wrong or element_is_wrong or boost_window_is_wrong or manual_boost_is_wrong or
      tank_temperature_is_wrong or turn_off_difference_is_wrong or stratification_is_wrong or
      standby_power_is_wrong or burner_power_is_wrong

checks:
  wrong_trnsys_version:
    source: Part 2 B step 1 and Part 3 B step 1
    severity: warning
    when: trnsys_version_is_wrong
    input: deck.trnsys_version
    message: No certificates in any zone, because the deck ran in TRNSYS {deck.trnsys_version}, not 15 or 16.

  wrong_slope:
    source: Part 2 B step 2a and Part 3 B step 2a
    severity: warning
    when: slope_is_wrong
    input: deck.slope
    message: No certificates in any zone, because the deck's slope is {deck.slope}, not {required_slope}.

  wrong_azimuth:
    source: Part 2 B step 2b and Part 3 B step 2b
    severity: warning
    when: azimuth_is_wrong
    input: deck.azimuth
    message: No certificates in any zone, because the deck's azimuth is {deck.azimuth}, not {required_azimuth}.

  wrong_collector_pipe:
    source: Part 3 B step 2g(i) and (ii)
    severity: warning
    when: collector_pipe_is_wrong
    input: deck.collector_pipe_length
    message: >-
      No certificates in any zone, because the deck's collector pipe is {deck.collector_pipe_length},
      not {required_collector_pipe}.

  wrong_booster_pipe:
    source: Part 3 B step 2g(iii) and (iv)
    severity: warning
    when: booster_pipe_is_wrong
    input: deck.booster_pipe_length
    message: >-
      No certificates in any zone, because the deck's booster pipe is {deck.booster_pipe_length}, not
      {required_booster_pipe}.

  wrong_element:
    source: Part 2 C(1) and Part 3 C(1)
    severity: warning
    when: element_is_wrong
    input: deck.element
    message: >-
      No certificates in any zone, because the tank can have a bottom element and the deck does not use
      it.

  wrong_boost_window:
    source: Part 2 C(1) and Part 3 C(1)
    severity: warning
    when: boost_window_is_wrong
    input: deck.boost_window
    message: No certificates in any zone, because the bottom element does not boost for all of 23:00 to 06:00.

  wrong_manual_boost:
    source: Part 2 C(2) and Part 3 C(2)
    severity: warning
    when: manual_boost_is_wrong
    input: deck.manual_boost_always_on
    message: >-
      No certificates in any zone, because a one-shot boost that does not reset must be simulated as
      always on.

  wrong_tank_temperature:
    source: Part 4 B, controller default settings
    severity: warning
    when: tank_temperature_is_wrong
    input: deck.maximum_tank_temperature
    message: >-
      No certificates in any zone, because the deck's maximum tank temperature is
      {deck.maximum_tank_temperature}, not {design.maximum_tank_temperature}.

  wrong_turn_off_difference:
    source: Part 4 B, controller default settings
    severity: warning
    when: turn_off_difference_is_wrong
    input: deck.turn_off_difference
    message: >-
      No certificates in any zone, because the deck's turn-off difference is {deck.turn_off_difference},
      not {required_turn_off_difference}.

  wrong_stratification:
    source: Part 4 B, storage tank stratification
    severity: warning
    when: stratification_is_wrong
    input: deck.uncontrolled_flow
    message: >-
      No certificates in any zone, because a return in the bottom third of the tank must be simulated as
      uncontrolled flow.

  wrong_standby_power:
    source: Part 4 B, gas heater defaults
    severity: warning
    when: standby_power_is_wrong
    input: deck.standby_power
    message: >-
      No certificates in any zone, because the deck's standby power is {deck.standby_power}, not
      {design.standby_power}.

  wrong_burner_power:
    source: Part 4 B, gas heater defaults
    severity: warning
    when: burner_power_is_wrong
    input: deck.burner_power
    message: >-
      No certificates in any zone, because the deck's electricity while burning is {deck.burner_power},
      not {design.burner_power}.

  special_circumstance_unconfirmed:
    source: Part 2 C(1) and (2), and Part 3 C(1) and (2)
    severity: warning
    when: >-
      (needs_bottom_element and not (given(deck.element) and given(deck.boost_window)))
      or (needs_manual_boost and not given(deck.manual_boost_always_on))
    input: design
    message: A bottom element or a one-shot boost changes the simulation, and the case does not say that the deck allowed for it.
    hint: give deck.element and deck.boost_window, or deck.manual_boost_always_on

  deck_assumed:
    source: Part 4 A
    severity: default
    when: not given(deck)
    input: deck
    message: The case gives no deck, so the simulations are taken to have used the prescribed settings.
