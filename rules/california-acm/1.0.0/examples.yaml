title: Printed and worked values
description: >-
  The source prints few results. An example whose title begins "Worked" was calculated apart from
  this ruleset, from the corrected equations: it catches a slip in copying, but is not published.
order: 20

examples:
  home_pump_totals:
    title: A year of recirculation within a home
    source: Table B-8
    expect:
      - {formula: "sum(home_pump_energy[hour_of_day].continuous, over=hour)", value: 350, unit: kWh, tolerance: 0.5}
      - {formula: "sum(home_pump_energy[hour_of_day].demand, over=hour)", value: 23, unit: kWh, tolerance: 0.5}

  waste_schedule_total:
    title: The shares of a day's dumped water add to 1
    source: Table B-5
    expect:
      - {formula: "sum(branch_waste_schedule[hour_of_day], over=hour_of_day)", value: 1, tolerance: 0.000000001}

  drain_rating_flow:
    title: The flow factor is 1 at the rating flow of 9.5 L/min
    source: Appendix B, Equation 12
    expect:
      - {formula: drain_flow_factor(9.5 L/min / 1 gal/min), value: 1, tolerance: 0.001}

  loss_multiplier_2000:
    title: "Worked: the loss multiplier at 2,000 ft²"
    source: Appendix B, Equation 6
    case: {dwelling: {floor_area: 2000}, water_heating: {}}
    expect:
      - {formula: standard_loss_multiplier, value: 1.2894, tolerance: 0.00005}

  loss_multiplier_capped:
    title: "Worked: the loss multiplier above the cap on area"
    source: Appendix B, Equation 6
    case: {dwelling: {floor_area: 4000}, water_heating: {}}
    expect:
      - {formula: standard_loss_multiplier, value: 1.3339, tolerance: 0.00005}

  ground_constants:
    title: "Worked: the constants of the ground temperature"
    source: Appendix B, Equation 11 (ground temperature)
    expect:
      - {formula: ground_depth_ratio, value: 1.1977, tolerance: 0.00005}
      - {formula: ground_damping, value: 0.5510, tolerance: 0.00005}
      - {formula: ground_lag, value: 0.4794, unit: rad, tolerance: 0.00005}

  constant_climate:
    title: "Worked: mains water in a climate that is always 60 °F"
    source: Appendix B, Equation 10
    set: {ground_temperature: 60 degF, recent_air_temperature: 60 degF}
    expect:
      - {formula: "mains_temperature[day=1]", value: 60, unit: degF, tolerance: 0.000000001}

  insulated_pipe:
    title: "Worked: 18 ft of 2 inch pipe under 1.5 inch of verified insulation"
    source: Appendix B, Equations 19 and 20
    case:
      water_heating:
        central:
          loop:
            lengths: [18, 18, 18, 18, 18, 18]
            diameters: [2, 2, 2, 2, 2, 2]
            insulation: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5]
            insulation_verified: true
    expect:
      - {formula: "section_loss_rate[section=1]", value: 5.170, unit: Btu/h/delta_degF, tolerance: 0.0005}
      - formula: insulated_loss_rate(2 inch, 1.5 inch) / (pi * outside_diameter(2 inch))
        value: 0.258
        unit: Btu/h/ft2/delta_degF
        tolerance: 0.0005

  storage_heater:
    title: "Worked: gas storage with an EF of 0.60, at 41,092 Btu a day"
    source: Appendix B, Equation 34
    case: {water_heating: {heater: {type: gas_storage, energy_factor: 0.6}}}
    set: {mean_heater_load: 41092 Btu / 24}
    expect:
      - {formula: load_dependent_energy_factor, value: 0.615, tolerance: 0.0005}

  tank_jacket:
    title: "Worked: a 100 gal tank wrapped to R-12, at 75 °F"
    source: Appendix B, Equations 41 and 42
    case: {water_heating: {tanks: [{volume: 100, location: conditioned, wrap_r_value: 12}]}}
    expect:
      - {formula: "jacket_loss[hour=1]", value: 221.56, unit: Btu, tolerance: 0.005}

  plant_pipes_as_printed:
    title: "Worked: the printed U of 25.2, for one unit of a heat pump plant in a 70 °F room"
    source: Appendix B, Equation 43
    case:
      water_heating:
        heater: {type: heat_pump}
        central: {plant_pipe_u_value: 25.2, plant_area_factor: 0.8, plant_insulation_verified: true}
    set: {plant_ambient: 70 degF}
    expect:
      - {formula: "plant_pipe_loss[hour=1]", value: 2661, unit: Btu, tolerance: 0.5}

  pv_losses:
    title: The losses multiply to the printed total
    source: Table C-1
    expect:
      - formula: &product >-
          1 - (1 - system_losses["soiling"]) * (1 - system_losses["shading"]) * (1 - system_losses["snow"])
          * (1 - system_losses["mismatch"]) * (1 - system_losses["wiring"]) * (1 - system_losses["connections"])
          * (1 - system_losses["light_induced_degradation"]) * (1 - system_losses["nameplate_rating"])
          * (1 - system_losses["age"]) * (1 - system_losses["availability"])
        value: 0.14
        tolerance: 0.005
      - {formula: *product, value: 0.1413, tolerance: 0.00005}

  pv_shading:
    title: "Worked: 800 W/m² of beam and 100 of diffuse, under each kind of electronics"
    source: Appendix C, shading, and Table C-2
    case:
      pv:
        arrays:
          - {name: A, electronics: none, shaded_fraction: 0.25}
          - {name: B, electronics: microinverters, shaded_fraction: 0.25}
          - {name: C, electronics: optimizers, shaded_fraction: 0.9}
    set: {array_beam: 800 W/m2, array_diffuse: 100 W/m2}
    expect:
      - {formula: "effective_irradiance[hour=1]", value: [500, 660, 100], unit: W/m2, tolerance: 0.000001}
      - {formula: total_inverter_efficiency, value: [0.96, 0.96, 0.9504], tolerance: 0.000001}

  battery_cycling:
    title: 13 kWh cycled 300 times, at a round trip of 90%
    source: Section D1
    case: {battery: {capacity: 13, derating: 1, round_trip_efficiency: 0.9, standalone: true, discharge_start_hour: 19}}
    note: A standalone battery cycles once a day.
    expect:
      - {formula: "sum(battery_charge, over=hour, where=day <= 300)", value: 4.1, unit: MWh, tolerance: 0.05}
      - {formula: "sum(battery_discharge, over=hour, where=day <= 300)", value: 3.7, unit: MWh, tolerance: 0.05}

  battery_defaults:
    title: A nominal 10 kWh battery
    source: Section D7
    case: {battery: {capacity: 10}}
    expect:
      - {formula: battery_capacity, value: 8.5, unit: kWh, tolerance: 0.000000001}
      - {formula: battery.charge_efficiency * battery.discharge_efficiency, value: 0.9025, tolerance: 0.000000001}
      - {formula: battery_capacity / battery.max_discharge_power, value: 2.38, unit: h, tolerance: 0.005}

  battery_power:
    title: A 14 kWh battery gives 5 kW
    source: Section D7
    case: {battery: {capacity: 14}}
    expect:
      - {formula: battery.max_discharge_power, value: 5, unit: kW, tolerance: 0.005}

  refrigerator_minimums:
    title: The least that may be claimed for a refrigerator, from 0 to 7 bedrooms
    source: Appendix E, Table 5
    expect:
      - {formula: refrigerator_minimum(0), value: 291, unit: kWh, tolerance: 0.5}
      - {formula: refrigerator_minimum(1), value: 299, unit: kWh, tolerance: 0.5}
      - {formula: refrigerator_minimum(2), value: 308, unit: kWh, tolerance: 0.5}
      - {formula: refrigerator_minimum(3), value: 316, unit: kWh, tolerance: 0.5}
      - {formula: refrigerator_minimum(4), value: 325, unit: kWh, tolerance: 0.5}
      - {formula: refrigerator_minimum(5), value: 333, unit: kWh, tolerance: 0.5}
      - {formula: refrigerator_minimum(6), value: 341, unit: kWh, tolerance: 0.5}
      - {formula: refrigerator_minimum(7), value: 350, unit: kWh, tolerance: 0.5}

  single_family_dryers:
    title: A remaining moisture of 0.5 gives the single-family dryers, from 0 to 5 bedrooms
    source: Appendix E 1.1.4.2, and Tables 3 and 7
    expect:
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["single_family", 0].dryer_cycles)', value: 634, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["single_family", 1].dryer_cycles)', value: 634, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["single_family", 2].dryer_cycles)', value: 636, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["single_family", 3].dryer_cycles)', value: 748, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["single_family", 4].dryer_cycles)', value: 758, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["single_family", 5].dryer_cycles)', value: 877, unit: kWh, tolerance: 5}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["single_family", 0].dryer_cycles)', value: 22, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["single_family", 1].dryer_cycles)', value: 22, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["single_family", 2].dryer_cycles)', value: 22, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["single_family", 3].dryer_cycles)', value: 26, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["single_family", 4].dryer_cycles)', value: 27, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["single_family", 5].dryer_cycles)', value: 31, unit: therm, tolerance: 0.6}

  multifamily_dryers:
    title: A remaining moisture of 0.5 gives the multifamily dryers, from 0 to 5 bedrooms
    source: Appendix E 1.1.4.2, and Tables 4 and 7
    expect:
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["multifamily", 0].dryer_cycles)', value: 496, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["multifamily", 1].dryer_cycles)', value: 527, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["multifamily", 2].dryer_cycles)', value: 745, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["multifamily", 3].dryer_cycles)', value: 733, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["multifamily", 4].dryer_cycles)', value: 885, unit: kWh, tolerance: 5}
      - {formula: 'electric_dryer_energy(0.5, wet_appliances["multifamily", 5].dryer_cycles)', value: 805, unit: kWh, tolerance: 5}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["multifamily", 0].dryer_cycles)', value: 17, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["multifamily", 1].dryer_cycles)', value: 19, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["multifamily", 2].dryer_cycles)', value: 26, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["multifamily", 3].dryer_cycles)', value: 26, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["multifamily", 4].dryer_cycles)', value: 31, unit: therm, tolerance: 0.6}
      - {formula: 'gas_dryer_energy(0.5, wet_appliances["multifamily", 5].dryer_cycles)', value: 28, unit: therm, tolerance: 0.6}

  hourly_multiplier_totals:
    title: Every column of hourly multipliers adds to 1
    source: Appendix E, Tables 8 and 9
    expect:
      - {formula: 'sum(hourly_multipliers["weekday", hour_of_day].cooking, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekday", hour_of_day].televisions, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekday", hour_of_day].set_top_boxes, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekday", hour_of_day].computers, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekday", hour_of_day].residual, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekday", hour_of_day].interior_lighting, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekday", hour_of_day].exterior_lighting, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekend", hour_of_day].cooking, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekend", hour_of_day].televisions, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekend", hour_of_day].set_top_boxes, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekend", hour_of_day].computers, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekend", hour_of_day].residual, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekend", hour_of_day].interior_lighting, over=hour_of_day)', value: 1, tolerance: 0.0005}
      - {formula: 'sum(hourly_multipliers["weekend", hour_of_day].exterior_lighting, over=hour_of_day)', value: 1, tolerance: 0.0005}

  seasonal_multiplier_means:
    title: Every column of seasonal multipliers averages 1
    source: Appendix E, Table 10
    expect:
      - {formula: "mean(seasonal_multipliers[month].cooking, over=month)", value: 1, tolerance: 0.0005}
      - {formula: "mean(seasonal_multipliers[month].televisions, over=month)", value: 1, tolerance: 0.0005}
      - {formula: "mean(seasonal_multipliers[month].set_top_boxes, over=month)", value: 1, tolerance: 0.0005}
      - {formula: "mean(seasonal_multipliers[month].computers, over=month)", value: 1, tolerance: 0.0005}
      - {formula: "mean(seasonal_multipliers[month].residual_and_lighting, over=month)", value: 1, tolerance: 0.0005}
