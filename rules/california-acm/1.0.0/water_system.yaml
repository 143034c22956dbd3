title: The water heating system
description: What a case says about water heating. The modules that follow calculate one system, and multiply by their number.
order: 2

inputs:
  water_heating:
    title: Water heating
    source: Appendix B
    type: record
    optional: true
    fields:
      draws:
        title: Draws at the fixtures of all units together, as events
        source: Section B3
        type: list
        axis: draw
        optional: true
        note: The Commission's schedules come with CBECC-Res, and are not printed.
        fields:
          end_use: {title: End use, type: choice, choices: [shower, bath, faucet, clothes_washer, dishwasher]}
          day: {title: "Day of the year; without one, every day", type: integer, minimum: 1, maximum: 365, optional: true}
          start: {title: "Start, after midnight", type: number, unit: h, minimum: 0, below: 24}
          duration: {title: Duration, symbol: VD, type: number, unit: min, above: 0, maximum: 60}
          flow: {title: Flow of mixed water, symbol: VQ, type: number, unit: gal/min, above: 0, maximum: 20}
      hourly_draws:
        title: Mixed water drawn at the fixtures of all units together, by the hour
        source: Section B3
        type: series
        axis: hour
        optional: true
        fields:
          shower: {title: Showers, type: column, unit: gal, minimum: 0, optional: true, headers: [shower, showers]}
          bath: {title: Baths, type: column, unit: gal, minimum: 0, optional: true, headers: [bath, baths]}
          faucet: {title: Faucets, type: column, unit: gal, minimum: 0, optional: true, headers: [faucet, faucets]}
          clothes_washer: {title: Clothes washers, type: column, unit: gal, minimum: 0, optional: true, headers: [clothes washer]}
          dishwasher: {title: Dishwashers, type: column, unit: gal, minimum: 0, optional: true, headers: [dishwasher, dish washer]}
      systems:
        title: Like systems in the building, which share the draws equally
        source: One central system, or one for each unit
        symbol: NK
        type: integer
        minimum: 1
        maximum: 5000
        default: {formula: 1 if is_central else dwelling_units}
      distribution:
        title: Distribution within a unit
        source: Table B-2
        type: choice
        choices:
          [standard, parallel_piping, point_of_use, recirculation, manual_demand_recirculation,
           sensor_demand_recirculation, verified_pipe_insulation, verified_parallel_piping,
           verified_compact_design, verified_manual_demand_recirculation, verified_sensor_demand_recirculation]
        default: standard
      compactness:
        title: Compactness factor
        source: Appendix B, Equation 9
        symbol: CF
        type: number
        above: 0
        maximum: 1
        default: 1
      solar_fraction:
        title: Solar savings fraction, the same in every hour
        source: Appendix B, Equation 11 (inlet temperature)
        symbol: SSF
        type: number
        minimum: 0
        maximum: 1
        optional: true
      hourly_solar:
        title: Solar savings fraction, by the hour
        source: Appendix B, Equation 11 (inlet temperature)
        type: series
        axis: hour
        optional: true
        fields:
          fraction: {title: Solar savings fraction, symbol: SSF, type: column, minimum: 0, maximum: 1, headers: [solar fraction]}
      drain_recovery:
        title: Drain water heat recovery from showers
        source: Appendix B, Equations 12 and 13
        type: record
        optional: true
        fields:
          effectiveness: {title: Effectiveness rated to CSA B55.1, symbol: epsilon_rated, type: number, above: 0, maximum: 0.95}
          feeds:
            title: Whose cold side the warmed water feeds
            source: Appendix B, Figures 1 to 3
            type: choice
            choices: [both, heater, shower]
          share_of_showers:
            title: Share of the showers that drain through it
            source: Section B4
            type: number
            above: 0
            maximum: 1
            default: 1
          shower_flow:
            title: Flow of a shower
            type: number
            unit: gal/min
            above: 0
            maximum: 10
            applies: {when: given(water_heating.hourly_draws), to: hourly draws}
      tanks:
        title: Unfired or indirectly fired storage tanks of each system
        source: Appendix B, Equation 41
        type: list
        axis: tank
        optional: true
        fields:
          volume: {title: Capacity, symbol: VOL, type: number, unit: gal, above: 0, maximum: 100000}
          location: {title: Where it stands, type: choice, choices: [conditioned, outside]}
          wrap_r_value: {title: R-value of the wrap, symbol: REI, type: number, unit: h*ft2*delta_degF/Btu, minimum: 0, maximum: 100}
          internal_r_value:
            title: R-value of the insulation inside the jacket
            source: Appendix B, Equation 41
            symbol: RTI
            type: number
            unit: h*ft2*delta_degF/Btu
            minimum: 0
            maximum: 100
            default: 0
      mini_tanks:
        title: Electric mini-tanks of each system
        source: Appendix B, Equation 37
        type: list
        axis: mini_tank
        optional: true
        fields:
          standby_power:
            title: Standby power
            source: Appendix B, Equation 37
            symbol: MTSBL
            type: number
            unit: W
            minimum: 0
            maximum: 1000
            default: 35
      heater:
        title: The heaters of each system
        source: Section B7
        type: record
        optional: true
        fields:
          type:
            title: Kind of heater
            note: >-
              A large storage heater has an input of 75,000 Btu/h or more. Indirect gas heaters and
              supply boilers are large_gas_instantaneous. The last four kinds need an outside model.
            type: choice
            choices:
              - gas_storage
              - gas_instantaneous
              - electric_instantaneous
              - large_gas_storage
              - large_gas_instantaneous
              - heat_pump
              - electric_storage
              - uef_gas_instantaneous
              - uef_electric_instantaneous
          count:
            title: Heaters in each system
            source: Appendix B, Equation 8
            symbol: NWH
            type: integer
            minimum: 1
            maximum: 1000
            default: 1
          fuel:
            title: Fuel
            source: Section B7
            type: choice
            choices: [natural_gas, propane, oil]
            default: natural_gas
            applies: {when: heater_burns_fuel, to: a heater that burns fuel}
          energy_factor:
            title: Energy factor, which is not the UEF
            source: Appendix B, Equation 34, for a tank under 20 gal
            symbol: EF
            type: number
            minimum: 0.3
            maximum: 1
            default: {cases: [{when: has_small_gas_tank, then: 0.58}]}
            applies: {when: heater_has_energy_factor, to: "gas_storage, gas_instantaneous and electric_instantaneous"}
          efficiency:
            title: Recovery efficiency, thermal efficiency or AFUE
            symbol: EFF
            type: number
            minimum: 0.3
            maximum: 1
            applies: {when: heater_is_large, to: large_gas_storage and large_gas_instantaneous}
          volume: {title: Volume of the heater's tank, symbol: V, type: number, unit: gal, above: 0, maximum: 100000, optional: true}
          input_rating: {title: Input rating, symbol: Q, type: number, unit: Btu/h, above: 0, optional: true}
          standby_loss:
            title: Standby loss, with the pilot
            source: Appendix B, Equation 38
            symbol: SBL
            type: number
            unit: Btu/h
            minimum: 0
            default: {formula: regulation_standby_loss}
            applies: {when: water_heating.heater.type == "large_gas_storage", to: large_gas_storage}
          pilot:
            title: Pilot light
            source: Appendix B, Equation 39
            symbol: PILOT
            type: number
            unit: Btu/h
            minimum: 0
            default: {formula: 750 Btu/h if water_heating.heater.efficiency < 0.89 else 0}
            applies: {when: water_heating.heater.type == "large_gas_instantaneous", to: large_gas_instantaneous}
            interpretation: No default is given from 89% efficiency up, so such a heater is taken to have no pilot.
          energy:
            title: Hourly energy of all the building's heaters, from HPWHsim or the tankless model of Lutz (2019)
            source: Sections B7 and B8
            type: series
            axis: hour
            optional: true
            fields:
              electricity: {title: Electricity, type: column, unit: kWh, minimum: 0, optional: true, headers: [heater electricity, electricity]}
              fuel: {title: Fuel, type: column, unit: Btu, minimum: 0, optional: true, headers: [heater fuel, fuel]}
      central:
        title: A central system that serves several units
        source: Section B5
        type: record
        optional: true
        fields:
          indoor_temperature:
            title: Temperature of conditioned air, the same in every hour
            type: number
            unit: degF
            minimum: 40
            maximum: 100
            optional: true
          hourly_indoor:
            title: Temperature of conditioned air, by the hour
            type: series
            axis: hour
            optional: true
            fields:
              temperature: {title: Temperature, type: column, unit: degF, minimum: 20, maximum: 114, headers: [indoor temperature]}
          pipe_sizing:
            title: Appendix of the California Plumbing Code by which the pipes are sized
            source: Table B-6
            type: choice
            choices: [appendix_a, appendix_m]
            default: appendix_a
          plant_location: {title: Air around the plant, type: choice, choices: [outside, unconditioned]}
          plant_insulation_verified:
            title: Whether a rater verified the insulation of the plant's pipes
            source: Appendix B, Equation 43
            type: boolean
            default: false
          plant_pipe_area:
            title: Surface of the plant's pipes
            source: Appendix B, Equation 43
            symbol: PSA_plant
            type: number
            unit: ft2
            minimum: 0
            default: {formula: usual_plant_pipe_area}
          plant_area_factor:
            title: Factor for smaller pipes in the plant
            source: Appendix B, Equation 43
            symbol: f_A
            note: The standard design has 0.8, whatever its size.
            type: number
            minimum: 0.8
            maximum: 1
            default: {formula: 0.8 if water_heating.central.pipe_sizing == "appendix_m" and units_served > 8 else 1}
          plant_pipe_u_value:
            title: Heat transfer coefficient of the plant's pipes
            source: Inferred; Appendix B, Equation 43 prints 25.2
            symbol: U_plant
            type: number
            unit: Btu/h/ft2/delta_degF
            minimum: 0
            maximum: 30
            default: 0.252
            erratum:
              printed: 25.2 Btu/hr-ft²-°F
              reason: >-
                That is 17 times the loss of a bare pipe in Equation 19. Equation 20 gives 0.258 for
                a 2 inch pipe under 1.5 inch of insulation, so the point seems to have slipped.
          branch_insulation:
            title: Thickness of insulation on a branch, from Table 120.3-A of the Energy Code
            symbol: Thick_b
            type: number
            unit: inch
            minimum: 0
            maximum: 6
          units_per_branch:
            title: Units on each branch
            source: Inferred; Appendix B, Equations 29 and 32
            symbol: N_unit_b
            type: number
            above: 0
            maximum: 100
            default: 1
            erratum:
              printed: N_unit,b = N_floor / 2
              reason: It belongs to the old design, whose branches rose through the floors. The new one has a branch for each unit.
          branch_length:
            title: Length of a branch
            source: Inferred; Section B5, method WH-BRLEN
            symbol: Len_b
            type: number
            unit: ft
            above: 0
            maximum: 1000
            default: 2
          branch_diameter:
            title: Nominal size of a branch
            source: Inferred; Section B5, method WH-BRSZ
            symbol: Dia_b
            type: number
            unit: inch
            above: 0
            maximum: 12
            default: 0.75
          branch_temperature:
            title: Temperature of the water that enters the branches
            symbol: T_b_in
            type: number
            unit: degF
            minimum: 115
            maximum: 180
            applies: {when: not has_loop, to: a central system without a loop}
            interpretation: Equation 24 takes it from the loop, and is silent where there is none.
          loop:
            title: Recirculation loop
            source: Section B5
            type: record
            optional: true
            fields:
              control:
                title: Control
                source: Tables B-3 and B-4
                type: choice
                choices: [none, demand, modulation, monitored_modulation]
              pump_power: {title: Brake horsepower of each system's pump, symbol: PUMP, type: number, unit: hp, above: 0, maximum: 100}
              motor_efficiency: {title: Efficiency of the pump's motor, symbol: eta, type: number, above: 0, maximum: 1}
              insulation:
                title: Thickness of insulation on each section, from Table 120.3-A of the Energy Code
                symbol: Thick_n
                type: number
                axis: section
                unit: inch
                minimum: 0
                maximum: 6
              insulation_verified:
                title: Whether the insulation was verified to RA3.6.3
                source: Appendix B, Equation 19
                type: boolean
                default: false
              balanced:
                title: Whether the balancing valves and pump meet RA4.4.3
                source: Appendix B, Equation 16
                type: boolean
                default: false
              count:
                title: Like loops in each system
                source: Inferred; Section B5 has one loop in the new design
                symbol: NLoop
                type: integer
                minimum: 1
                maximum: 100
                default: 1
              lengths:
                title: Length of each section
                source: Inferred; Appendix B, Equations 30 and 31
                symbol: Len_n
                type: number
                axis: section
                unit: ft
                above: 0
                maximum: 50000
                default: {formula: usual_section_length}
              diameters:
                title: Nominal size of each section
                source: Inferred; Table B-6, and 0.75 inch returns
                symbol: Dia_n
                type: number
                axis: section
                unit: inch
                above: 0
                maximum: 12
                default: {formula: usual_section_diameter}
              locations:
                title: Surroundings of each section
                source: Appendix B, Equation 18, as in the standard design
                type: choice
                axis: section
                choices: [conditioned, outside, underground]
                default: conditioned
