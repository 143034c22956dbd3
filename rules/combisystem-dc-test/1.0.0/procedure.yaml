title: The set-up and the conditioning
description: What a log does not show. Each figure that the case states is checked against its tolerance.
order: 6

inputs:
  procedure:
    title: How the test was set up and run
    source: Sections 2.3 and 3.2.3
    type: record
    optional: true
    fields:
      initial_store_departure:
        title: Departure of the store from 20 °C in the last hour of initial conditioning, as a standard deviation
        source: Section 3.2.3.2
        type: number
        unit: K
        minimum: 0
        optional: true
      final_store_departure:
        title: Departure of the store from 20 °C in the last hour of final conditioning, as a standard deviation
        source: Section 3.2.3.5
        type: number
        unit: K
        minimum: 0
        optional: true
      conditioning_flow:
        title: Flow of initial and final conditioning, unless it was the most that the system allows
        source: Sections 3.2.3.2 and 3.2.3.5
        type: number
        unit: L/min
        minimum: 0
        optional: true
      charge_duration:
        title: Length of the initial charge
        source: Section 3.2.3.3.2
        type: number
        unit: h
        minimum: 0
        optional: true
      discharge_duration:
        title: Length of the constant discharge
        source: Section 3.2.3.3.3
        type: number
        unit: h
        minimum: 0
        optional: true
      second_day_duration:
        title: Length of the final stage of secondary conditioning
        source: Section 3.2.3.3.5
        type: number
        unit: h
        minimum: 0
        optional: true
      core_duration:
        title: Length of the core phase
        source: Section 3.2.3.4.2
        type: number
        unit: h
        minimum: 0
        optional: true
      collector_pipe_length:
        title: Length of the collector's pipes, each way
        source: Section 2.3.3.1
        type: number
        unit: m
        minimum: 0
        optional: true
      longest_collector_pipe:
        title: Longest collector pipe that the installation instructions allow, each way
        source: Section 2.3.3.1
        type: number
        unit: m
        above: 0
        default: 15
        applies: {when: given(procedure.collector_pipe_length), to: a procedure that gives collector_pipe_length}
      heating_pipe_length:
        title: Length of the space heating pipes, each way
        source: Section 2.3.4
        type: number
        unit: m
        minimum: 0
        optional: true
      hot_water_pipe_length:
        title: Length of the hot water pipes, each way
        source: Section 2.3.5
        type: number
        unit: m
        minimum: 0
        optional: true
      insulation_thickness:
        title: Thickest pipe insulation that the manufacturer did not prescribe
        source: Sections 2.3.3.1, 2.3.4 and 2.3.5
        type: number
        unit: mm
        minimum: 0
        optional: true
      collector_tilt:
        title: Tilt of the collector under a solar simulator
        source: Section 2.3.3.3
        type: number
        unit: deg
        minimum: 0
        optional: true

rules:
  initial_store_departs:
    title: Whether the initial store temperature is not as prescribed
    source: Section 3.2.3.2
    formula: given(procedure.initial_store_departure) and exceeds(procedure.initial_store_departure, 1 K)

  final_store_departs:
    title: Whether the final store temperature is not as prescribed
    source: Section 3.2.3.5
    formula: given(procedure.final_store_departure) and exceeds(procedure.final_store_departure, 1 K)

  conditioning_flow_departs:
    title: Whether the conditioning flow is not as prescribed
    source: Sections 3.2.3.2 and 3.2.3.5
    formula: given(procedure.conditioning_flow) and exceeds(procedure.conditioning_flow - 10 L/min, 1 L/min)

  charge_duration_departs:
    title: Whether the charge duration is not as prescribed
    source: Section 3.2.3.3.2
    formula: given(procedure.charge_duration) and exceeds(procedure.charge_duration - 8 h, 0.1 h)

  discharge_duration_departs:
    title: Whether the discharge duration is not as prescribed
    source: Section 3.2.3.3.3
    formula: given(procedure.discharge_duration) and exceeds(procedure.discharge_duration - 12 h, 0.1 h)

  second_day_duration_departs:
    title: Whether the second day duration is not as prescribed
    source: Section 3.2.3.3.5
    formula: given(procedure.second_day_duration) and exceeds(procedure.second_day_duration - 24 h, 0.1 h)

  core_duration_departs:
    title: Whether the core duration is not as prescribed
    source: Section 3.2.3.4.2
    formula: given(procedure.core_duration) and exceeds(procedure.core_duration - 144 h, 0.1 h)

  collector_pipe_departs:
    title: Whether the collector pipe is not as prescribed
    source: Section 2.3.3.1
    formula: given(procedure.collector_pipe_length) and exceeds(procedure.collector_pipe_length - procedure.longest_collector_pipe, 0.1 m)

  heating_pipe_departs:
    title: Whether the heating pipe is not as prescribed
    source: Section 2.3.4
    formula: given(procedure.heating_pipe_length) and exceeds(procedure.heating_pipe_length - 5 m, 0.1 m)

  hot_water_pipe_departs:
    title: Whether the hot water pipe is not as prescribed
    source: Section 2.3.5
    formula: given(procedure.hot_water_pipe_length) and exceeds(procedure.hot_water_pipe_length - 5 m, 0.1 m)

  insulation_thickness_departs:
    title: Whether the insulation thickness is not as prescribed
    source: Sections 2.3.3.1, 2.3.4 and 2.3.5
    formula: given(procedure.insulation_thickness) and exceeds(procedure.insulation_thickness, 30 mm)

  collector_tilt_departs:
    title: Whether the collector tilt is not as prescribed
    source: Section 2.3.3.3
    formula: given(procedure.collector_tilt) and round(procedure.collector_tilt / 1 deg) != 45

  procedure_departs:
    title: Whether anything stated is not as prescribed
    source: Sections 2.3 and 3.2.3
    formula: >-
      initial_store_departs or final_store_departs or conditioning_flow_departs or
      charge_duration_departs or discharge_duration_departs or second_day_duration_departs or
      core_duration_departs or collector_pipe_departs or heating_pipe_departs or hot_water_pipe_departs
      or insulation_thickness_departs or collector_tilt_departs

checks:
  initial_store_outside_tolerance:
    source: Section 3.2.3.2
    severity: warning
    when: initial_store_departs
    input: procedure.initial_store_departure
    message: Initial conditioning left the store {procedure.initial_store_departure} from 20 °C, where 1 K is allowed.

  final_store_outside_tolerance:
    source: Section 3.2.3.5
    severity: warning
    when: final_store_departs
    input: procedure.final_store_departure
    message: Final conditioning left the store {procedure.final_store_departure} from 20 °C, where 1 K is allowed.

  conditioning_flow_outside_tolerance:
    source: Sections 3.2.3.2 and 3.2.3.5
    severity: warning
    when: conditioning_flow_departs
    input: procedure.conditioning_flow
    message: The conditioning flow was {procedure.conditioning_flow}, not 10 ± 1 L/min.

  charge_duration_outside_tolerance:
    source: Section 3.2.3.3.2
    severity: warning
    when: charge_duration_departs
    input: procedure.charge_duration
    message: The initial charge took {procedure.charge_duration}, not 8 ± 0.1 h.

  discharge_duration_outside_tolerance:
    source: Section 3.2.3.3.3
    severity: warning
    when: discharge_duration_departs
    input: procedure.discharge_duration
    message: The constant discharge took {procedure.discharge_duration}, not 12 ± 0.1 h.

  second_day_duration_outside_tolerance:
    source: Section 3.2.3.3.5
    severity: warning
    when: second_day_duration_departs
    input: procedure.second_day_duration
    message: The final stage of secondary conditioning took {procedure.second_day_duration}, not 24 ± 0.1 h.

  core_duration_outside_tolerance:
    source: Section 3.2.3.4.2
    severity: warning
    when: core_duration_departs
    input: procedure.core_duration
    message: The core phase took {procedure.core_duration}, not 144 ± 0.1 h.

  collector_pipe_outside_tolerance:
    source: Section 2.3.3.1
    severity: warning
    when: collector_pipe_departs
    input: procedure.collector_pipe_length
    message: The collector's pipes are {procedure.collector_pipe_length} long, not within 0.1 m of {procedure.longest_collector_pipe}.

  heating_pipe_outside_tolerance:
    source: Section 2.3.4
    severity: warning
    when: heating_pipe_departs
    input: procedure.heating_pipe_length
    message: The space heating pipes are {procedure.heating_pipe_length} long, not 5 ± 0.1 m.

  hot_water_pipe_outside_tolerance:
    source: Section 2.3.5
    severity: warning
    when: hot_water_pipe_departs
    input: procedure.hot_water_pipe_length
    message: The hot water pipes are {procedure.hot_water_pipe_length} long, not 5 ± 0.1 m.

  insulation_thickness_outside_tolerance:
    source: Sections 2.3.3.1, 2.3.4 and 2.3.5
    severity: warning
    when: insulation_thickness_departs
    input: procedure.insulation_thickness
    message: The pipes have {procedure.insulation_thickness} of insulation, where 30 mm is the most allowed.

  collector_tilt_outside_tolerance:
    source: Section 2.3.3.3
    severity: warning
    when: collector_tilt_departs
    input: procedure.collector_tilt
    message: The collector is tilted at {procedure.collector_tilt}, not 45°.
