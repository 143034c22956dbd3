title: The product
description: What the water heater is, which Part of the determination covers it, and its load.
order: 1

inputs:
  type:
    title: Type of water heater
    note: A solar water heater with a heat pump booster is a heat pump.
    source: Part 1
    type: choice
    choices: [solar, heat_pump]
  tank_volume:
    title: Volumetric capacity, of one sub-unit if there are several
    source: Part 1
    type: number
    unit: L
    above: 0
  parallel_units:
    title: Number of identical sub-units in parallel
    source: Part 3 C(4)
    type: integer
    minimum: 1
    default: 1
    applies: &solar {when: is_solar, to: a solar water heater}
  booster:
    title: What boosts the solar heat
    source: Part 2 B step 3 and Part 3 B step 5
    type: choice
    choices: [electric, gas, other]
    applies: *solar
  load_size:
    title: Hot water load that was simulated
    source: Part 2 B step 2d
    type: choice
    choices: [small, medium, large]
    applies: {when: not is_large, to: a heat pump or a solar water heater of up to 700 L}
  peak_load:
    title: Peak daily winter load of the whole system, the same in every zone
    source: Part 3 B step 3
    type: number
    unit: MJ/day
    above: 0
    applies: {when: is_large, to: a solar water heater of over 700 L}
    interpretation: The determination gives the load no unit. It is energy a day, as Step 4 requires.
  solar_saving:
    title: Saving in zone 3 from a heat pump's solar collectors
    source: Part 2 B step 2d
    type: number
    unit: "%"
    minimum: 0
    maximum: 100
    default: 0
    applies: {when: not is_solar, to: a heat pump}
    interpretation: A heat pump with no collectors saves no energy by solar heat, so it cannot use the large load.
  legionella_compliant:
    title: Whether the simulation shows the legionella control of AS 3498
    source: Part 2 B step 2e and Part 3 B step 2d
    type: boolean

rules:
  is_solar:
    title: Whether it is a solar water heater, and not a heat pump
    source: Part 1
    formula: type == "solar"

  units:
    title: Number of sub-units
    source: Part 3 C(4)
    formula: parallel_units if is_solar else 1

  total_volume:
    title: Combined volume of the tanks
    source: Part 3 C(4)
    unit: L
    formula: units * tank_volume

  is_large:
    title: Whether it is a large solar water heater, under Part 3
    source: Part 1 and Part 3 A
    formula: is_solar and total_volume > 700 L

  product_class:
    title: Class of product
    source: Part 1
    cases:
      - {when: is_large, then: '"large_solar"'}
      - {when: is_solar, then: '"small_solar"'}
      - otherwise: '"heat_pump"'

  is_gas_boosted:
    title: Whether it is boosted by gas
    source: Part 2 B step 3 and Part 3 B step 5
    formula: is_solar and booster == "gas"

checks:
  heat_pump_too_large:
    source: Part 2 A and Part 3 A
    severity: error
    when: not is_solar and tank_volume > 425 L
    input: tank_volume
    message: The determination has no method for a heat pump of over 425 L, and this one holds {tank_volume}.

  parallel_units_too_small:
    source: Part 3 C(4)
    severity: error
    when: units > 1 and not is_large
    input: parallel_units
    message: Sub-units may be multiplied only if their tanks total over 700 L, and these total {total_volume}.
    hint: simulate the whole system, and give its volume and results without parallel_units
