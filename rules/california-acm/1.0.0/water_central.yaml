title: Central systems
description: Heat lost outside the units, from the loop, its branches and the plant's pipes.
order: 6

axes:
  section:
    title: Section of the loop
    source: Section B5
    note: Sections 1 to 3 supply, and 4 to 6 return.
    length: 6

functions:
  outside_diameter:
    title: Outside diameter of a pipe
    source: Appendix B, Equation 20
    symbol: Dia_o
    parameters: [size]
    formula: size + 0.125 inch

  bare_loss_rate:
    title: Loss from a length of bare pipe
    source: Appendix B, Equation 20
    symbol: U_bare
    parameters: [size]
    formula: pipe_surface_coefficient * pi * outside_diameter(size)

  insulated_loss_rate:
    title: Loss from a length of insulated pipe
    source: Appendix B, Equation 20
    symbol: U_insul
    parameters: [size, thickness]
    formula: >-
      pi / (ln((outside_diameter(size) + 2 * thickness) / outside_diameter(size)) / (2 * insulation_conductivity)
      + 1 / (pipe_surface_coefficient * (outside_diameter(size) + 2 * thickness)))

  pipe_volume:
    title: Volume of a pipe, with its wall
    source: Appendix B, Equations 21 and 27
    symbol: Vol
    parameters: [size, length]
    formula: 7.48 gal/ft3 * pi * (outside_diameter(size) / 2)^2 * length

rules:
  pipe_surface_coefficient:
    title: Surface coefficient of a pipe
    source: Appendix B, Equation 19
    symbol: h
    unit: Btu/h/ft2/delta_degF
    formula: 1.5 Btu/h/ft2/delta_degF

  insulation_conductivity:
    title: Conductivity of pipe insulation
    source: Appendix B, Equation 19
    symbol: Cond
    unit: Btu*inch/h/ft2/delta_degF
    formula: 0.26 Btu/h/ft2/delta_degF * 1 inch

  conditioned_temperature:
    title: Temperature of conditioned air
    source: Appendix B, Equation 18
    unit: degF
    cases:
      - when: given(water_heating.central.hourly_indoor)
        then: water_heating.central.hourly_indoor.temperature
      - otherwise: water_heating.central.indoor_temperature

  usual_section_length:
    title: Length of the section in the default design
    source: Appendix B, Equations 30 and 31
    unit: ft
    formula: 0.3 ft * units_served + 4 ft if section in [1, 6] else 5.5 ft * units_served
    interpretation: The redline shows two designs. This is the one with risers to every unit, which its new text describes.

  usual_section_diameter:
    title: Size of the section in the default design
    source: Table B-6, and Section B5
    unit: inch
    cases:
      - when: section == 1
        then: supply_pipe_sizes[water_heating.central.pipe_sizing, units_served].first
      - when: section == 2
        then: supply_pipe_sizes[water_heating.central.pipe_sizing, units_served].second
      - when: section == 3
        then: supply_pipe_sizes[water_heating.central.pipe_sizing, units_served].third
      - otherwise: 0.75 inch
    interpretation: All three sizes are read from the row for the units on the whole loop.

  insulation_factor:
    title: Correction for imperfect insulation
    source: Appendix B, Equation 19
    symbol: f_UA
    formula: 2.0 if water_heating.central.loop.insulation_verified else 2.4

  section_loss_rate:
    title: Heat loss rate of the section
    source: Appendix B, Equation 19
    symbol: UA_n
    unit: Btu/h/delta_degF
    formula: >-
      water_heating.central.loop.lengths * min(bare_loss_rate(water_heating.central.loop.diameters),
      insulation_factor * insulated_loss_rate(water_heating.central.loop.diameters, water_heating.central.loop.insulation))

  section_ambient:
    title: Temperature around the section
    source: Appendix B, Equation 18
    symbol: T_amb_n
    unit: degF
    cases:
      - when: water_heating.central.loop.locations == "outside"
        then: weather.dry_bulb
      - when: water_heating.central.loop.locations == "underground"
        then: ground_temperature
      - otherwise: conditioned_temperature

  pump_share:
    title: Share of the hour for which the pump runs
    source: Tables B-3 and B-4
    symbol: SCH
    formula: loop_schedules[water_heating.central.loop.control, hour_of_day].pump_share
    erratum:
      printed: the fraction of the hour that the recirculation pump is turned off
      reason: It is the share on. A pump without control has 1, and Equation 44 multiplies the pump's power by it.

  loop_supply_temperature:
    title: Temperature of the water that enters the loop
    source: Tables B-3 and B-4
    symbol: T_1_in
    unit: degF
    formula: loop_schedules[water_heating.central.loop.control, hour_of_day].temperature

  recirculation_flow:
    title: Recirculation flow
    source: Appendix B, Equation 16
    symbol: Flow_recirc
    unit: gal/h
    formula: units_served / dwelling.floors * 0.5 gal/min * (0.6 if water_heating.central.loop.balanced else 1)

  section_flow:
    title: Flow in the section
    source: Appendix B, Equation 16
    symbol: Flow_n
    unit: gal/h
    formula: recirculation_flow + (system_hot_water / 1 h / water_heating.central.loop.count if section <= 3 else 0)

  still_share:
    title: Share of the hour without flow in the section
    source: Appendix B, Equation 17
    symbol: f_noflow
    formula: (1 - pump_share) * no_draw_shares[section]

  section_inlet:
    title: Temperature of the water that enters the section
    source: Appendix B, Equation 16
    symbol: T_n_in
    unit: degF
    formula: previous(section_outlet)

  section_outlet:
    title: Temperature of the water that leaves the section
    source: Appendix B, Equation 18
    symbol: T_n_out
    unit: degF
    along: section
    initial: loop_supply_temperature
    formula: section_ambient + (section_inlet - section_ambient) * exp(-section_loss_rate / (water_heat_capacity * section_flow))

  flowing_loss:
    title: Loss from the section while water flows
    source: Appendix B, Equation 16
    symbol: PLWF
    unit: Btu
    formula: section_flow * 1 h * (1 - still_share) * water_heat_capacity * (section_inlet - section_outlet)

  section_heat_capacity:
    title: Heat capacity of the section
    source: Appendix B, Equation 21
    unit: Btu/delta_degF
    formula: pipe_volume(water_heating.central.loop.diameters, water_heating.central.loop.lengths) * water_heat_capacity

  section_start:
    title: Mean temperature of the section before it cools
    source: Appendix B, Equation 21
    symbol: T_n_start
    unit: degF
    formula: section_outlet + (section_inlet - section_outlet) / 2

  section_end:
    title: Mean temperature of the section after it cools
    source: Appendix B, Equation 22
    symbol: T_n_end
    unit: degF
    formula: section_ambient + (section_start - section_ambient) * exp(-section_loss_rate * still_share * 1 h / section_heat_capacity)

  cooling_loss:
    title: Loss from the section while no water flows
    source: Appendix B, Equation 21
    symbol: PLCD
    unit: Btu
    formula: section_heat_capacity * (section_start - section_end)

  loop_loss:
    title: Loss from one loop
    source: Appendix B, Equation 15
    symbol: HRLL
    unit: Btu
    formula: sum(flowing_loss + cooling_loss, over=section)

  branches:
    title: Branches of the system
    source: Appendix B, Equation 32
    symbol: N_branch
    formula: units_served / water_heating.central.units_per_branch
    erratum:
      printed: N_unit,k × N_unit,k / N_unit,b
      reason: The new and the old formula are run together. With one unit on each branch, the old gives the new.

  branch_inlet:
    title: Temperature of the water that enters a branch
    source: Appendix B, Equation 24
    symbol: T_b_in
    unit: degF
    formula: section_outlet[section=1] if has_loop else water_heating.central.branch_temperature

  branch_loss_rate:
    title: Heat loss rate of a branch
    source: Appendix B, Equation 26
    symbol: UA_b
    unit: Btu/h/delta_degF
    formula: >-
      water_heating.central.branch_length
      * insulated_loss_rate(water_heating.central.branch_diameter, water_heating.central.branch_insulation)

  branch_outlet:
    title: Temperature of the water that leaves a branch
    source: Appendix B, Equation 25
    symbol: T_b_out
    unit: degF
    formula: >-
      conditioned_temperature + (branch_inlet - conditioned_temperature)
      * exp(-branch_loss_rate / (water_heat_capacity * 120 gal/h))

  branch_use_loss:
    title: Loss from a branch while water is used
    source: Appendix B, Equation 24
    symbol: HBUL
    unit: Btu
    formula: system_hot_water / branches * water_heat_capacity * (branch_inlet - branch_outlet)

  daily_dumps:
    title: Times a day that a branch's cooled water is dumped
    source: Appendix B, Equation 28
    symbol: N_waste
    formula: 19.84 * exp(-0.544 * water_heating.central.units_per_branch)

  branch_waste_loss:
    title: Loss from a branch in dumped water
    source: Appendix B, Equation 27
    symbol: HBWL
    unit: Btu
    formula: >-
      daily_dumps * branch_waste_schedule[hour_of_day] * 1.4
      * pipe_volume(water_heating.central.branch_diameter, water_heating.central.branch_length)
      * water_heat_capacity * (branch_inlet - inlet_temperature)

  branch_loss:
    title: Loss from all branches
    source: Appendix B, Equation 23
    symbol: HRBL
    unit: Btu
    formula: branches * (branch_use_loss + branch_waste_loss)

  distribution_loss:
    title: Loss from the loops and branches
    source: Appendix B, Equation 14
    symbol: HRDL
    unit: Btu
    cases:
      - when: has_loop
        then: water_heating.central.loop.count * loop_loss + branch_loss
      - when: is_central
        then: branch_loss
      - otherwise: 0

  usual_plant_pipe_area:
    title: Surface of the plant's pipes, by its kind of heater
    source: Appendix B, Equation 43
    unit: ft2
    cases:
      - when: water_heating.heater.type == "heat_pump"
        then: 2.4 ft2 * units_served
      - when: heater_burns_fuel
        then: 3.5 ft2 * units_served

  plant_ambient:
    title: Temperature around the plant
    source: Appendix B, Equation 43
    symbol: T_amb_plant
    unit: degF
    cases:
      - when: water_heating.central.plant_location == "outside"
        then: weather.dry_bulb
      - otherwise: weather.dry_bulb + (conditioned_temperature - weather.dry_bulb) / 2

  plant_pipe_loss:
    title: Loss from the plant's pipes
    source: Appendix B, Equation 43
    symbol: HPPL
    unit: Btu
    cases:
      - when: is_central
        then: >-
          (water_heating.central.plant_pipe_area * water_heating.central.plant_area_factor)
          * (water_heating.central.plant_pipe_u_value * (1 if water_heating.central.plant_insulation_verified else 1.4))
          * (125 degF - plant_ambient) * 1 h
      - otherwise: 0
    interpretation: Only a central system has a plant with a master mixing valve.

checks:
  central_needs_units:
    source: Table B-1
    severity: error
    when: is_central and units_served <= 1
    input: water_heating.central
    message: A central system serves several units, but the building has {dwelling_units} for {water_heating.systems}.
    hint: set dwelling.type to multifamily and give dwelling.units, or remove central

  indoor_temperature_needed:
    source: Appendix B, Equations 18 and 25
    severity: error
    when: is_central and given(water_heating.central.indoor_temperature) == given(water_heating.central.hourly_indoor)
    input: water_heating.central
    message: A central system needs the temperature of conditioned air, given once.
    hint: give either indoor_temperature or hourly_indoor

  floors_needed:
    source: Appendix B, Equation 16
    severity: error
    when: has_loop and not given(dwelling.floors)
    input: dwelling.floors
    message: dwelling.floors is needed for the flow in a recirculation loop.

  loops_need_geometry:
    source: Appendix B, Equations 30 and 31
    severity: error
    when: >-
      has_loop and water_heating.central.loop.count > 1
      and not (given(water_heating.central.loop.lengths) and given(water_heating.central.loop.diameters))
    input: water_heating.central.loop.count
    message: The default pipes are those of a single loop that serves every unit.
    hint: give the lengths and diameters of one loop

  plant_pipe_area_needed:
    source: Appendix B, Equation 43
    severity: error
    when: >-
      is_central and not given(water_heating.central.plant_pipe_area)
      and not (given(water_heating.heater) and (heater_burns_fuel or water_heating.heater.type == "heat_pump"))
    input: water_heating.central
    message: The surface of the plant's pipes is known only from a heat pump or a gas heater.
    hint: add plant_pipe_area; for each unit it is 2.4 ft2 with heat pumps and 3.5 ft2 with gas

outputs:
  distribution_loss:
    group: Water heating
    unit: kBtu
    formula: distribution_loss * water_heating.systems
    total_over: hour
    when: is_central
  plant_pipe_loss:
    group: Water heating
    unit: kBtu
    formula: plant_pipe_loss * water_heating.systems
    total_over: hour
    when: is_central
