title: Certificates
description: The energy that the product displaces, the conditions that it must meet, and its certificates.
order: 3

inputs:
  zone_3_saving:
    title: Annual energy saving in zone 3, for the 60% condition
    source: Part 2 B step 2d and Part 3 B step 3, which do not define a saving
    type: number
    unit: "%"
    maximum: 100
    default: {formula: "saving[zone=3]"}
    applies: {when: needs_saving, to: "a medium or large load, or a solar water heater of over 700 L"}
    interpretation: Displaced energy over reference energy, unless the case gives the saving that its deck printed.

tables:
  reference_heaters:
    title: Loads and reference electric water heaters
    source: Clean Energy Regulator's simulation files of 2015, in place of Table A10 of AS/NZS 4234
    note: Not checked against the standard itself. A case may give its own reference energy.
    columns:
      - {name: zone, key: exact}
      - {name: load_size, type: choice, key: exact}
      - {name: peak_load, title: Peak daily winter load, unit: MJ/day}
      - {name: energy, title: Annual energy of the reference heater, unit: MJ}
    rows:
      - [1, small, 18, 7620]
      - [1, medium, 30, 12560]
      - [1, large, 45, 17180]
      - [2, small, 18, 7690]
      - [2, medium, 30, 12640]
      - [2, large, 45, 17260]
      - [3, small, 22.5, 9270]
      - [3, medium, 38, 15260]
      - [3, large, 57, 21100]
      - [4, small, 25.2, 10280]
      - [4, medium, 42, 16670]
      - [4, large, 63, 23140]
      - [5, small, 25.2, 10400]
      - [5, medium, 42, 16850]
      - [5, large, 63, 23320]

rules:
  winter_load:
    title: Peak daily winter load
    source: Part 2 B step 2d and Part 3 B step 3
    unit: MJ/day
    formula: peak_load if is_large else reference_heaters[zone, load_size].peak_load

  large_reference_energy:
    title: Annual energy use of the reference system for a large solar water heater
    source: Part 3 B step 4
    note: 0.905 is the mean seasonal load multiplier, and 1.15 adds the reference heater's heat loss.
    unit: MJ
    formula: 365 day * 0.905 * 1.15 * peak_load

  reference_energy:
    title: Annual energy of the reference electric heater
    source: Part 2 B step 3 and Part 3 B step 4
    unit: MJ
    formula: large_reference_energy if is_large else of_zone(simulations.reference_energy)

  displaced_energy:
    title: Annual displaced energy
    source: Part 2 B steps 3 and 4, and Part 3 B steps 5 and 6
    unit: MWh
    cases:
      - when: is_gas_boosted
        then: units * of_product(simulations.displaced_energy)
      - otherwise: reference_energy - auxiliary_energy

  saving:
    title: Annual energy saving
    source: Part 2 B step 2d and Part 3 B step 3
    unit: "%"
    formula: displaced_energy / reference_energy
    interpretation: The determination does not define it. It is displaced energy over reference energy.

  ten_year_saving:
    title: Ten-year saving
    source: Part 2 B step 5 and Part 3 B step 7
    unit: MWh
    formula: 10 * displaced_energy

  needs_saving:
    title: Whether the 60% condition applies
    source: Part 2 B step 2d and Part 3 B step 3
    formula: is_large or load_size != "small"

  saves_too_little:
    title: Whether the saving in zone 3 is under 60%
    source: Part 2 B step 2d and Part 3 B step 3
    note: Rounding to ten places only keeps binary arithmetic from failing an exact 60%.
    formula: needs_saving and round(zone_3_saving / 1%, 10) < 60

  load_is_barred:
    title: Whether a heat pump with under 50% solar saving was assessed at the large load
    source: Part 2 B step 2d
    formula: not is_solar and load_size == "large" and solar_saving < 50%

  delivers_too_cold:
    title: Whether water is delivered under 45 °C in the zone
    source: Part 2 B step 2d and Part 3 B step 3
    formula: delivery_temperature < 45 degC

  eligibility:
    title: Eligibility, or the first reason against it
    source: Part 2 B step 2 and Part 3 B steps 2 and 3
    cases:
      - {when: not legionella_compliant, then: '"no_legionella_control"'}
      - {when: load_is_barred, then: '"large_load_not_allowed"'}
      - {when: pv_thermal_is_barred, then: '"pv_thermal_not_allowed"'}
      - {when: simulation_departs, then: '"simulation_not_as_prescribed"'}
      - {when: saves_too_little, then: '"saving_below_60_percent"'}
      - {when: delivers_too_cold, then: '"delivery_below_45_degrees"'}
      - otherwise: '"eligible"'

  certificates:
    title: Certificates (STCs)
    source: Part 2 B steps 6 and 7, and Part 3 B steps 8 and 9
    cases:
      - when: eligibility == "eligible"
        then: max(floor(ten_year_saving / 1 MWh), 0)
      - otherwise: 0
    interpretation: >-
      A saving that is already a whole number is kept, and sub-units are multiplied before rounding
      down. The determination does not address a negative saving, which earns none.

checks:
  zone_3_needed:
    source: Part 2 B step 2d and Part 3 B step 3
    severity: error
    when: needs_saving and not is_claimed[zone=3] and not given(zone_3_saving)
    input: simulations
    message: The 60% condition is judged in zone 3, whichever zones are claimed, and zone 3 has no simulation.
    hint: add a simulation of zone 3, or give zone_3_saving

  displaces_more_than_reference:
    source: Part 2 B step 3(b) and Part 3 B step 5(ii)
    severity: error
    when: is_gas_boosted and is_claimed and displaced_energy > reference_energy
    input: simulations
    message: In zone {zone} the product displaces {saving} of the reference heater's energy.
    hint: check the unit, and give the displaced energy of one sub-unit in one year

  no_legionella_control:
    source: Part 2 B step 2e and Part 3 B step 2d
    severity: warning
    when: not legionella_compliant
    input: legionella_compliant
    message: No certificates in any zone, because the simulation does not show the legionella control of AS 3498.

  large_load_not_allowed:
    source: Part 2 B step 2d
    severity: warning
    when: load_is_barred
    input: load_size
    message: >-
      No certificates in any zone, because a heat pump needs a solar saving of 50% in zone 3 to be
      assessed at the large load, and this one has {solar_saving}.
    hint: simulate it with the small or medium load

  saving_below_60_percent:
    source: Part 2 B step 2d and Part 3 B step 3
    severity: warning
    when: saves_too_little
    message: No certificates in any zone, because the saving in zone 3 is {zone_3_saving}, under the 60% required.
    hint: simulate it with a smaller load

  delivery_below_45_degrees:
    source: Part 2 B step 2d and Part 3 B step 3
    severity: warning
    when: delivers_too_cold[zone=simulations.zone]
    message: >-
      No certificates in zone {simulations.zone}, because delivery falls to
      {delivery_temperature[zone=simulations.zone]}, under the 45 °C required.

  negative_saving:
    source: Part 2 B step 3 and Part 3 B step 5
    severity: warning
    when: displaced_energy[zone=simulations.zone] < 0
    message: No certificates in zone {simulations.zone}, because the product uses more energy than the reference heater.

  stated_saving_differs:
    source: Part 2 B step 2d and Part 3 B step 3
    severity: warning
    when: given(zone_3_saving) and is_claimed[zone=3] and (zone_3_saving < 60%) != (round(saving[zone=3] / 1%, 10) < 60)
    input: zone_3_saving
    message: >-
      The 60% condition was judged by the stated {zone_3_saving}. Displaced over reference energy is
      {saving[zone=3]}, which would decide it the other way.

  auxiliary_energy_tiny:
    source: Part 2 B step 2 and Part 3 B step 2
    severity: warning
    when: not is_gas_boosted and 0 < simulations.auxiliary_energy and saving[zone=simulations.zone] > 99.8%
    input: simulations.auxiliary_energy
    message: An auxiliary energy of {simulations.auxiliary_energy} a year is almost nothing.
    hint: a plain number is in MJ, so write the unit if it is another, as in "1.2 MWh"
