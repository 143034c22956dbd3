title: Pipes
order: 5

inputs:
  pipes:
    title: The pipework
    source: Appendices F and N
    type: record
    fields:
      diameter:
        title: Inside diameter of every pipe
        source: Appendix N
        symbol: d
        type: number
        unit: mm
        minimum: 8
        maximum: 50
        default: 15
      to_collector:
        title: Length from the tank to the collector
        source: Appendix N
        type: number
        unit: m
        minimum: 0
        maximum: 50
        default: 0.5
      from_collector:
        title: Length from the collector to the tank
        source: Appendix N
        type: number
        unit: m
        minimum: 0
        maximum: 50
        default: 0.5
      outdoor_resistance:
        title: Thermal resistance of the collector's pipes
        source: Appendix F
        type: number
        unit: m*K/W
        minimum: 0.1
        default: 1
      indoor_resistance:
        title: Thermal resistance of a circulating loop
        source: Appendix N
        type: number
        unit: m*K/W
        minimum: 0.1
        default: 2
        erratum:
          printed: 0.3 m K/W (Appendix F)
          reason: That is the least that the standard allows. The program uses 2.

functions:
  water_speed:
    title: Speed of water in a pipe
    source: Appendix F
    symbol: v
    parameters: [flow]
    formula: flow / (pi * pipes.diameter^2 / 4)

  capacity_rate:
    title: Heat that a flow carries for each degree
    source: Equation 1
    parameters: [flow]
    formula: water_density * flow * specific_heat

  pipe_sections:
    title: Sections in a pipe, each as long as the water travels in a second
    source: Appendix M, avg_internal_temp
    parameters: [length, flow]
    formula: max(floor(length / (water_speed(flow) * 1 s)), 1)

  section_loss:
    title: Share of the excess over the air that one section loses
    source: Equation 3, and loss_pipe in Appendix M
    parameters: [resistance, flow]
    formula: min(water_speed(flow) * 1 s / resistance / capacity_rate(flow), 1)
    interpretation: Water cannot cool below the air around it, so the share is at most 1.

  pipe_retention:
    title: Share of the excess over the air that is left at the end of a pipe
    source: Appendix M, avg_internal_temp
    parameters: [length, resistance, flow]
    formula: >-
      (1 - section_loss(resistance / pipe_sections(length, flow), flow))
      ^ (pipe_sections(length, flow) - 1)
    interpretation: >-
      A slip, kept. The resistance is already for each metre, yet the program divides it by the
      number of sections, which multiplies the loss by that number: 3 for the collector's 0.5 m
      pipes, and 35 for a 13.5 m loop. Every section loses the same share, so the program's loop
      over them is a power.

checks:
  pipe_loss_overstated:
    source: Appendix M, avg_internal_temp
    severity: warning
    when: any(circulates or (is_solar and max(pipes.to_collector, pipes.from_collector) > 1 m), over=system)
    message: The published program overstates the loss from a long pipe or a circulating loop many times over.
    hint: use hot-water-life-cycle@1.1.0
