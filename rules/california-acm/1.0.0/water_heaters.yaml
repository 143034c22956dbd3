title: Water heaters, tanks and pumps
order: 7

rules:
  tank_surface:
    title: Surface of the tank
    source: Appendix B, Equation 42
    symbol: TSA
    unit: ft2
    formula: (1.254 * (water_heating.tanks.volume / 1 gal)^0.33 + 0.531)^2 * 1 ft2

  tank_jacket_loss:
    title: Loss from the tank's jacket and fittings
    source: Appendix B, Equation 41
    symbol: HJL
    unit: Btu
    formula: >-
      (tank_surface * (124 degF - (75 degF if water_heating.tanks.location == "conditioned" else weather.dry_bulb))
      / (water_heating.tanks.internal_r_value + water_heating.tanks.wrap_r_value) + 61.4 Btu/h) * 1 h

  jacket_loss:
    title: Loss from all tanks
    source: Appendix B, Equation 3
    unit: Btu
    formula: sum(tank_jacket_loss, over=tank)

  recovery_load:
    title: Adjusted recovery load
    source: Appendix B, Equation 3
    symbol: HARL_k
    unit: Btu
    formula: end_use_load + distribution_loss + jacket_loss + plant_pipe_loss

  heater_load:
    title: Adjusted recovery load of one heater
    source: Appendix B, Equation 8
    symbol: HARL_j
    unit: Btu
    formula: recovery_load / water_heating.heater.count

  heater_burns_fuel:
    title: Whether the heater burns fuel
    source: Section B7
    formula: >-
      given(water_heating.heater) and water_heating.heater.type in
      ["gas_storage", "gas_instantaneous", "large_gas_storage", "large_gas_instantaneous", "uef_gas_instantaneous"]

  heater_has_energy_factor:
    title: Whether the heater is rated by its energy factor
    source: Appendix B, Equations 33 to 36
    formula: given(water_heating.heater) and water_heating.heater.type in ["gas_storage", "gas_instantaneous", "electric_instantaneous"]

  heater_is_large:
    title: Whether the heater is a large or commercial one
    source: Appendix B, Equations 38 and 39
    formula: given(water_heating.heater) and water_heating.heater.type in ["large_gas_storage", "large_gas_instantaneous"]

  heater_needs_outside_model:
    title: Whether the method leaves the heater to an outside model
    source: Sections B7 and B8
    formula: given(water_heating.heater) and not (heater_has_energy_factor or heater_is_large)

  has_small_gas_tank:
    title: Whether the heater is gas storage of under 20 gal
    source: Appendix B, Equation 34
    formula: water_heating.heater.type == "gas_storage" and given(water_heating.heater.volume) and water_heating.heater.volume < 20 gal

  mean_heater_load:
    title: Mean hourly load of one heater
    source: Appendix B, Equation 34
    symbol: AAHARL
    unit: Btu
    formula: mean(heater_load, over=hour)

  load_dependent_energy_factor:
    title: Load-dependent energy factor
    source: Appendix B, Equation 34, and Table B-7
    symbol: LDEF
    formula: >-
      clamp(ln(mean_heater_load * 24 / 1000 Btu)
      * (storage_coefficients["a"] * water_heating.heater.energy_factor + storage_coefficients["b"])
      + (storage_coefficients["c"] * water_heating.heater.energy_factor + storage_coefficients["d"]),
      storage_coefficients["lowest"], storage_coefficients["highest"])
    erratum:
      printed: min[LDEF_max(LDEF ln(AAHARL × 24 / 1000)(a × EF + b)(c × EF + d))]
      reason: >-
        The limits are garbled and a plus is lost. As a product, an EF of 0.60 at 41,092 Btu a day
        gives −0.039; as a sum it gives 0.615. CSE has the sum.

  regulation_standby_loss:
    title: Standby loss allowed by the Appliance Efficiency Regulations
    source: Appendix B, Equation 38
    unit: Btu/h
    formula: water_heating.heater.input_rating / 800 + 110 Btu/h * sqrt(water_heating.heater.volume / 1 gal)

  heater_fuel:
    title: Fuel for one heater
    source: Appendix B, Equations 33, 35, 38 and 39
    symbol: WHEU
    unit: Btu
    cases:
      - when: water_heating.heater.type == "gas_storage"
        then: heater_load / load_dependent_energy_factor if mean_heater_load > 0 else 0
      - when: water_heating.heater.type == "gas_instantaneous"
        then: heater_load / (water_heating.heater.energy_factor * 0.92)
      - when: water_heating.heater.type == "large_gas_storage"
        then: heater_load / water_heating.heater.efficiency + water_heating.heater.standby_loss * 1 h
      - when: water_heating.heater.type == "large_gas_instantaneous"
        then: >-
          heater_load / (water_heating.heater.efficiency * (1 if given(water_heating.tanks) else 0.92))
          + water_heating.heater.pilot * 1 h
      - otherwise: 0
    interpretation: Equation 39's 0.92 is for a heater that does not supply storage, so it is left out where there are tanks.

  heater_electricity:
    title: Electricity for one heater
    source: Appendix B, Equation 36
    symbol: WHEU_elec
    unit: kWh
    cases:
      - when: water_heating.heater.type == "electric_instantaneous"
        then: heater_load / (water_heating.heater.energy_factor * 0.92 * 3413 Btu/kWh)
      - otherwise: 0

  mini_tank_electricity:
    title: Standby electricity of the mini-tanks
    source: Appendix B, Equation 37
    unit: kWh
    formula: sum(water_heating.mini_tanks.standby_power, over=mini_tank) * 1 h

  pump_electricity:
    title: Electricity for the circulation pump
    source: Appendix B, Equation 44, and Table B-8
    symbol: HEUP
    unit: kWh
    cases:
      - when: has_loop
        then: 0.746 kW/hp * water_heating.central.loop.pump_power * pump_share / water_heating.central.loop.motor_efficiency * 1 h
      - when: distribution_systems[water_heating.distribution].pump == "continuous"
        then: home_pump_energy[hour_of_day].continuous
      - when: distribution_systems[water_heating.distribution].pump == "demand"
        then: home_pump_energy[hour_of_day].demand
      - otherwise: 0

  simulated_heater_draw:
    title: Draw on one heater, with the system's losses as water, for HPWHsim
    source: Appendix B, Equation 40
    symbol: V_j
    unit: gal
    formula: >-
      (system_hot_water + (distribution_loss + jacket_loss)
      / (water_heat_capacity * ((125 degF if is_central else supply_temperature) - inlet_temperature)))
      / (water_heating.heater.count if given(water_heating.heater) else 1)
    interpretation: >-
      It is summed over the hour. A central system delivers at the 125 °F of Section B8, which is
      applied to the losses alone: the fixtures' draws stay those of 115 °F water. As printed, the
      loss from the plant's pipes is not in it. Solar heat and drain recovery warm the inlet, so the
      model needs inlet_temperature too.

  water_heating_fuel:
    title: Fuel for water heating
    source: Section B2
    unit: therm
    cases:
      - when: not heater_burns_fuel
        then: 0
      - when: heater_needs_outside_model
        then: water_heating.heater.energy.fuel
      - otherwise: heater_fuel * water_heating.heater.count * water_heating.systems

  water_heating_electricity:
    title: Electricity for water heating, with pumps
    source: Section B2
    unit: kWh
    formula: >-
      (heater_electricity * water_heating.heater.count + mini_tank_electricity + pump_electricity) * water_heating.systems
      + (water_heating.heater.energy.electricity if given(water_heating.heater.energy.electricity) else 0)

checks:
  no_heater:
    source: Section B7
    severity: warning
    when: given(water_heating) and not given(water_heating.heater)
    input: water_heating
    message: Water heating has no heater, so it gives draws and loads but no energy.
    hint: add water_heating.heater

  heater_energy_needed:
    source: Sections B7 and B8
    severity: error
    when: >-
      heater_needs_outside_model
      and not (given(water_heating.heater.energy.fuel) if heater_burns_fuel else given(water_heating.heater.energy.electricity))
    input: water_heating.heater.type
    message: The method leaves a {water_heating.heater.type} heater to an outside model, so its hourly energy is an input.
    hint: >-
      add heater.energy, a file with "electricity (kWh)", or "fuel (Btu)" for gas; or leave out heater to get
      the draws for that model

  heater_energy_supplied:
    source: Sections B7 and B8
    severity: warning
    when: heater_needs_outside_model
    input: water_heating.heater.energy
    message: >-
      The energy of the {water_heating.heater.type} heater is taken from the case, not calculated, because the
      method leaves it to an outside model. Draws, losses and solar heating do not change it.

  heater_energy_not_used:
    source: Section B7
    severity: error
    when: given(water_heating.heater.energy) and not heater_needs_outside_model
    input: water_heating.heater.energy
    message: The method has an equation for a {water_heating.heater.type} heater, so its energy is not an input.
    hint: remove energy

  electric_heater_with_fuel:
    source: Section B7
    severity: error
    when: given(water_heating.heater.energy.fuel) and heater_needs_outside_model and not heater_burns_fuel
    input: water_heating.heater.energy
    message: A {water_heating.heater.type} heater burns no fuel, but its file has a column of fuel.
    hint: remove the column, or change the type

  energy_factor_needed:
    source: Appendix B, Equations 34 to 36
    severity: error
    when: heater_has_energy_factor and not given(water_heating.heater.energy_factor) and not has_small_gas_tank
    input: water_heating.heater.energy_factor
    message: A {water_heating.heater.type} heater needs its energy_factor.
    hint: give the EF; the method does not print how to find it from a UEF

  standby_loss_needed:
    source: Appendix B, Equation 38
    severity: error
    when: >-
      heater_is_large and water_heating.heater.type == "large_gas_storage" and not given(water_heating.heater.standby_loss)
      and not (given(water_heating.heater.input_rating) and given(water_heating.heater.volume))
    input: water_heating.heater
    message: A large_gas_storage heater needs its standby loss.
    hint: add standby_loss, or both input_rating and volume

  heater_not_large:
    source: Appendix B, Equation 38
    severity: error
    when: >-
      given(water_heating.heater.input_rating) and water_heating.heater.type == "large_gas_storage"
      and water_heating.heater.input_rating < 75000 Btu/h
    input: water_heating.heater.input_rating
    message: A large gas storage heater has an input of at least 75,000 Btu/h; this has {water_heating.heater.input_rating}.
    hint: change the type to gas_storage

  heater_may_be_large:
    source: Appendix B, Equation 38
    severity: warning
    when: >-
      given(water_heating.heater.input_rating) and water_heating.heater.type == "gas_storage"
      and water_heating.heater.input_rating >= 75000 Btu/h
    input: water_heating.heater.input_rating
    message: A gas storage heater is large from 75,000 Btu/h, and has another equation; this has {water_heating.heater.input_rating}.
    hint: change the type to large_gas_storage, unless it is rated as residential-duty

  tank_uninsulated:
    source: Appendix B, Equation 41
    severity: error
    when: water_heating.tanks.wrap_r_value + water_heating.tanks.internal_r_value == 0
    input: water_heating.tanks.wrap_r_value
    message: The method gives no loss for a tank without insulation.
    hint: it requires a wrap of at least R-12

  tank_wrap_thin:
    source: Appendix B, Equation 41
    severity: warning
    when: water_heating.tanks.wrap_r_value < 12 h/Btu * 1 ft2 * 1 delta_degF
    input: water_heating.tanks.wrap_r_value
    message: The method requires a wrap of at least R-12.

outputs:
  jacket_loss:
    group: Water heating
    unit: kBtu
    formula: jacket_loss * water_heating.systems
    total_over: hour
    when: given(water_heating.tanks)
  recovery_load:
    group: Water heating
    unit: kBtu
    formula: recovery_load * water_heating.systems
    total_over: hour
    when: given(water_heating)
  simulated_heater_draw:
    title: Draw on one heater, for HPWHsim
    group: Water heating
    total_over: hour
    when: >-
      given(water_heating) and all(solar_savings_fraction < 1, over=hour)
      and (not given(water_heating.heater) or water_heating.heater.type in ["heat_pump", "electric_storage"])
  water_heating_fuel: {group: Water heating, total_over: hour, when: heater_burns_fuel}
  water_heating_electricity: {group: Water heating, total_over: hour, when: given(water_heating.heater)}
