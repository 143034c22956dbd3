title: The systems to compare
order: 1

inputs:
  systems:
    title: Hot water systems
    source: Section 3 and Table 3
    type: list
    axis: system
    key: name
    fields:
      name: {title: Name, type: text}
      heater:
        title: Continuous heater, which boosts the tank if there is one
        source: Sections 3.1 and 3.2
        type: choice
        choices: [gas, electric, none]
      efficiency:
        title: Efficiency of the heater
        source: Appendix N
        symbol: eta_real
        type: number
        above: 0
        maximum: 1
        applies: {when: has_heater, to: a system with a heater}
        default: {formula: 0.74 if burns_gas else 1}
        erratum:
          printed: η ≈ 75% for gas (Section 3.1)
          reason: The program, and so Table 3, uses 0.74.
      collector:
        title: Solar collector
        source: Section 3.3
        type: choice
        choices: [evacuated_tube, flat_plate]
        optional: true
      collectors:
        title: Number of panels, or of sets of 22 tubes
        source: Table 12
        type: integer
        minimum: 1
        maximum: 8
        applies: {when: is_solar, to: a system with a collector}
      tilt:
        title: Tilt of the collector, which faces the equator
        source: Appendix N
        symbol: alpha
        type: number
        unit: deg
        minimum: 0
        maximum: 90
        applies: {when: is_solar, to: a system with a collector}
        default: 35
      tank_volume:
        title: Volume of the tank
        source: Appendix N
        type: number
        unit: L
        minimum: 100
        maximum: 2000
        applies: {when: is_solar, to: a system with a collector}
        default:
          cases:
            - {when: people <= 2, then: 250 L}
            - {when: people == 3, then: 315 L}
            - {otherwise: 400 L}
        erratum:
          printed: 315 L for four people (Figure 5 and Table 3)
          reason: The program gives four people 400 L. It names no tank for one, who gets its smallest.
      tank_location:
        title: Where the tank stands
        source: Appendix N
        type: choice
        choices: [outside, inside]
        applies: {when: is_solar, to: a system with a collector}
        default: outside
      pipe_lengths:
        title: Length of pipe to each outlet, from the heater or the circulating loop
        source: Appendix N
        type: number
        axis: outlet
        unit: m
        minimum: 0
        maximum: 100
        default: 5
        interpretation: >-
          Section 3.2 puts electric heaters at the taps, but Table 3 gives them the same pipes as
          gas. State short pipes to model heaters at the taps.
      circulation:
        title: A loop that keeps hot water moving past the outlets
        source: Sections 3.1 and 5.3
        type: record
        optional: true
        fields:
          length:
            title: Length of the loop
            source: Appendix N
            type: number
            unit: m
            above: 0
            maximum: 200
            default: 13.5
          hours:
            title: Time that it runs each day
            source: Appendix N
            type: number
            unit: h
            above: 0
            maximum: 24
            default: 4
      price: {title: Retail price, source: Table 3, type: number, unit: $, minimum: 0}
      installation: {title: Cost of installation, source: Table 3, type: number, unit: $, minimum: 0}
      certificates:
        title: Small-scale technology certificates that are sold at installation
        source: Section 5.1.1
        type: integer
        minimum: 0
        default: 0
      maintenance: {title: Cost of maintenance, source: Table 3, type: number, unit: $/year, minimum: 0}
      replacement:
        title: Cost of replacing parts, spread over the years
        source: Table 3
        type: number
        unit: $/year
        minimum: 0
        default: 0
      embodied_energy:
        title: Energy used to make the system
        source: Table 3
        type: number
        unit: MJ
        minimum: 0
        optional: true
      embodied_carbon:
        title: Carbon dioxide emitted to make the system
        source: Table 3
        type: number
        unit: kg
        minimum: 0
        optional: true
      materials:
        title: What the system is made of, in place of its embodied energy and carbon
        source: Table 2
        type: list
        axis: part
        optional: true
        fields:
          material:
            title: Material
            type: choice
            choices: [aluminium, borosilicate_glass, copper, glass, polyurethane, stainless_steel]
          mass: {title: Mass, type: number, unit: kg, minimum: 0}

rules:
  is_solar:
    title: Whether the system has a collector and a tank
    source: Section 3.3
    formula: given(systems.collector)

  has_heater:
    title: Whether the system has a heater
    source: Section 5.1.2
    formula: systems.heater != "none"

  burns_gas:
    title: Whether the heater burns gas
    source: Section 3.1
    formula: systems.heater == "gas"

  circulates:
    title: Whether the system circulates hot water
    source: Section 3.1
    formula: given(systems.circulation)

  water_density:
    title: Density of water, and of the collector's fluid
    source: Appendix F
    symbol: rho
    unit: kg/m3
    formula: 1000 kg/m3

  specific_heat:
    title: Specific heat of water, and of the collector's fluid
    source: Appendix N
    symbol: c
    unit: J/kg/K
    formula: 4184 J/kg/K

  indoor_temperature:
    title: Temperature inside the house
    source: Appendix N
    unit: degC
    formula: 20 degC

checks:
  nothing_heats_the_water:
    source: Section 3
    severity: error
    when: not has_heater and not is_solar
    input: systems.heater
    message: "{system} has neither a heater nor a collector."
    hint: choose gas or electric, or add a collector

  published_slips_kept:
    source: Appendices M and N
    severity: warning
    when: true
    message: >-
      This version keeps the slips of the published program. It understates energy by about a
      quarter, and the emissions from gas several times over.
    hint: use hot-water-life-cycle@1.1.0 to choose a system
