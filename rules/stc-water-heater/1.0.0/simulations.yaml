title: Simulated performance
description: The results of the TRNSYS runs, and the interpolation between the members of a family.
order: 2

inputs:
  simulations:
    title: Results of the simulations, one for each zone claimed, or three for a family
    source: Part 2 B step 2 and Part 3 B step 2
    note: With sub-units in parallel, each result is for one sub-unit that carries its share of the load.
    type: list
    axis: simulation
    fields:
      zone: {title: Climate zone, type: integer, minimum: 1, maximum: 5}
      auxiliary_energy:
        title: Total annual auxiliary energy
        source: Part 2 B step 2 and Part 3 B step 2
        type: number
        unit: MJ
        minimum: 0
        applies:
          when: not is_gas_boosted
          to: a product that is not gas boosted (for gas, give displaced_energy from Appendix G of AS/NZS 4234)
      displaced_energy:
        title: Annual displaced energy, by Appendix G of AS/NZS 4234
        source: Part 2 B step 3(b) and Part 3 B step 5(ii)
        type: number
        unit: MJ
        applies: {when: is_gas_boosted, to: a gas-boosted product}
      lowest_delivery_temperature:
        title: Lowest temperature at which water was delivered
        source: Part 2 B step 2d and Part 3 B step 3
        type: number
        unit: degC
        minimum: 0
        maximum: 100
      reference_energy:
        title: Annual energy of the reference electric heater, from Table A10 of AS/NZS 4234
        source: Clean Energy Regulator's simulation files of 2015
        type: number
        unit: MJ
        above: 0
        default: {formula: "reference_heaters[simulations.zone, load_size].energy"}
        applies: {when: not is_large, to: a heat pump or a solar water heater of up to 700 L}
        interpretation: The default has not been checked against Table A10 itself.
      collector_area:
        title: Area of the array that was simulated
        source: Part 3 C(4)
        type: number
        unit: m2
        above: 0
        applies: {when: given(family), to: a member of a family}
  family:
    title: The product as a member of a family, whose arrays differ on the same tank
    source: Part 3 C(4)
    type: record
    optional: true
    applies: {when: is_large, to: a solar water heater of over 700 L}
    interpretation: The smallest, midpoint and largest arrays are all simulated with this member's peak load.
    fields:
      collector_area:
        title: Area of this member's array, on one sub-unit
        source: Part 3 C(4)
        type: number
        unit: m2
        above: 0
      interpolation:
        title: How performance is interpolated
        source: Part 3 C(4), which names no method
        type: choice
        choices: [linear, quadratic]
        default: linear
        interpretation: Straight lines between neighbouring arrays, unless one parabola through all three is chosen.

functions:
  of_zone:
    title: The value in the zone's only simulation
    source: Part 2 B step 2
    parameters: [value]
    formula: highest(value, over=simulation, where=is_of_zone)

  of_array:
    title: The value in the zone's simulation of one array
    source: Part 3 C(4)
    parameters: [value, area]
    formula: highest(value, over=simulation, where=is_of_zone and simulations.collector_area == area)

  parabola_weight:
    title: Weight of the array of area a, in a parabola through a, b and c
    source: Part 3 C(4)
    parameters: [a, b, c]
    formula: (family.collector_area - b) * (family.collector_area - c) / ((a - b) * (a - c))

  of_product:
    title: The product's value in the zone, simulated or interpolated
    source: Part 3 C(4)
    parameters: [value]
    cases:
      - when: not given(family)
        then: of_zone(value)
      - when: array_below == array_above
        then: of_array(value, array_below)
      - when: family.interpolation == "linear"
        then: >-
          of_array(value, array_below) + (of_array(value, array_above) - of_array(value, array_below))
          * (family.collector_area - array_below) / (array_above - array_below)
      - otherwise: >-
          of_array(value, smallest_array) * parabola_weight(smallest_array, midpoint_array, largest_array)
          + of_array(value, midpoint_array) * parabola_weight(midpoint_array, smallest_array, largest_array)
          + of_array(value, largest_array) * parabola_weight(largest_array, smallest_array, midpoint_array)

rules:
  is_of_zone:
    title: Whether the simulation is of the zone
    source: Part 2 B step 2c
    formula: simulations.zone == zone

  simulations_in_zone:
    title: Number of simulations of the zone
    source: Part 2 B step 2c
    formula: count(is_of_zone, over=simulation)

  is_claimed:
    title: Whether certificates are claimed in the zone
    source: Part 2 B step 2d and Part 3 B step 3
    formula: simulations_in_zone > 0

  smallest_array:
    title: Smallest array of the family
    source: Part 3 C(4)
    unit: m2
    formula: lowest(simulations.collector_area, over=simulation, where=is_of_zone)

  largest_array:
    title: Largest array of the family
    source: Part 3 C(4)
    unit: m2
    formula: highest(simulations.collector_area, over=simulation, where=is_of_zone)

  is_midpoint:
    title: Whether the simulation is of the zone's midpoint array
    source: Part 3 C(4)
    formula: is_of_zone and smallest_array < simulations.collector_area < largest_array

  midpoint_array:
    title: Midpoint array of the family
    source: Part 3 C(4)
    unit: m2
    formula: highest(simulations.collector_area, over=simulation, where=is_midpoint)
    interpretation: Arrays come in whole collectors, so any size between the smallest and the largest is accepted.

  array_below:
    title: Largest simulated array that is no larger than this member's
    source: Part 3 C(4)
    unit: m2
    formula: >-
      highest(simulations.collector_area, over=simulation,
      where=is_of_zone and simulations.collector_area <= family.collector_area)

  array_above:
    title: Smallest simulated array that is no smaller than this member's
    source: Part 3 C(4)
    unit: m2
    formula: >-
      lowest(simulations.collector_area, over=simulation,
      where=is_of_zone and simulations.collector_area >= family.collector_area)

  auxiliary_energy:
    title: Total annual auxiliary energy
    source: Part 2 B step 2, and Part 3 B step 2 and C(4)
    unit: MJ
    formula: units * of_product(simulations.auxiliary_energy)

  delivery_temperature:
    title: Lowest delivery temperature
    source: Part 2 B step 2d and Part 3 B step 3
    unit: degC
    cases:
      - when: given(family)
        then: >-
          min(of_array(simulations.lowest_delivery_temperature, array_below),
          of_array(simulations.lowest_delivery_temperature, array_above))
      - otherwise: of_zone(simulations.lowest_delivery_temperature)
    interpretation: A yearly minimum is not interpolated. A member of a family takes the lower of its two neighbours'.

checks:
  zone_for_heat_pumps_only:
    source: Part 2 B step 2c
    severity: error
    when: is_solar and simulations.zone == 5
    input: simulations.zone
    message: Zone 5 is for heat pumps only.
    hint: a solar water heater has zones 1 to 4

  zone_repeated:
    source: Part 2 B step 2
    severity: error
    when: not given(family) and simulations_in_zone > 1
    input: simulations
    message: Zone {zone} has {simulations_in_zone} simulations.
    hint: give one for each zone, or add "family" to interpolate between three arrays

  family_incomplete:
    source: Part 3 C(4)
    severity: error
    when: given(family) and is_claimed and (simulations_in_zone != 3 or count(is_midpoint, over=simulation) != 1)
    input: simulations
    message: A family needs three simulations of zone {zone}, each with a different collector area.
    hint: give the smallest, the midpoint and the largest array

  outside_family:
    source: Part 3 C(4)
    severity: error
    when: given(family) and is_claimed and not (smallest_array <= family.collector_area <= largest_array)
    input: family.collector_area
    message: >-
      An array of {family.collector_area} is outside those simulated in zone {zone}, which run from
      {smallest_array} to {largest_array}.
    hint: the method interpolates and never extrapolates, so simulate this array

  parabola_below_zero:
    source: Part 3 C(4)
    severity: error
    when: given(family) and is_claimed and not is_gas_boosted and auxiliary_energy < 0
    input: family.interpolation
    message: The parabola gives a negative auxiliary energy in zone {zone}.
    hint: use linear interpolation
