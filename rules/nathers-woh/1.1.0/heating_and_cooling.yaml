title: Ducts and hydronic heaters
order: 6

inputs:
  heaters.duct_age: &duct_age
    title: Age of the ducts
    note: For an existing home. It sets the loss, in place of the one for the kind of duct.
    source: &revision Method revisions 10.1 and 20250626, second-hand from py_wholeofhome
    type: number
    unit: year
    minimum: 0
    maximum: 200
    optional: true
    applies: {when: is_ducted(heaters.distribution), to: ducted systems}
  coolers.duct_age:
    <<: *duct_age
    applies: {when: is_ducted(coolers.distribution), to: ducted systems}

tables:
  hydronic_efficiencies:
    title: Default efficiency of a hydronic heater
    source: *revision
    interpretation: An air conditioner that heats panels or a slab is an air-source heat pump.
    columns:
      - {name: type, type: choice, key: exact}
      - {name: efficiency}
    rows:
      - [gas, 0.7]
      - [air_conditioner, 3.0]
      - [ground_heat_pump, 3.6]
      - [electric_resistance, 1.0]

functions:
  duct_loss:
    title: Share lost in the ducts of an existing home
    source: *revision
    parameters: [age]
    formula: 0.15 + 0.0085 * min(age / 1 year, 30)

rules:
  heater_is_hydronic:
    title: Whether the heater delivers its heat through water
    source: Tables 13 and 14
    formula: heaters.distribution in ["hydronic_panel", "slab"]

change:
  tables:
    system_losses:
      source: Table 13; method revisions 10.1 and 20250626, second-hand from py_wholeofhome
      interpretation: null
      rows:
        - [non_ducted, 0]
    heater_fuels:
      rows:
        - [ground_heat_pump, electricity]

  inputs:
    heaters.type:
      choices: [air_conditioner, gas, wood, electric_resistance, ground_heat_pump]
    heaters.efficiency:
      source: >-
        Section 3.2.5.5; Technical Note of 23 October 2024, Table 10; hydronic heaters second-hand
        from py_wholeofhome
      default:
        cases:
          - when: heater_is_hydronic and heaters.type != "wood" and heater_ratings == 0
            then: hydronic_efficiencies[heaters.type]
          - when: heaters.type == "air_conditioner" and heater_ratings == 0
            then: default_appliances[zerl_zone].hspf
          - when: heaters.type == "wood"
            then: 0.6
          - when: heaters.type == "electric_resistance"
            then: 1
      interpretation: >-
        Resistance heating has an efficiency of 1, and any appliance may state its own, which
        overrides its stars. A hydronic heater with a rating is judged by that rating.
    coolers.efficiency:
      source: Section 3.2.5.6; Technical Note of 23 October 2024, Table 10
    heaters.loss:
      source: &losses Table 13; non-ducted systems and aged ducts second-hand from py_wholeofhome
      default:
        formula: duct_loss(heaters.duct_age) if given(heaters.duct_age) else system_losses[heaters.distribution]
    coolers.loss:
      source: *losses
      default:
        formula: duct_loss(coolers.duct_age) if given(coolers.duct_age) else system_losses[coolers.distribution]
    heaters.ancillary_factor:
      applies:
        when: heater_fuel != "electricity" or heater_is_hydronic
        to: hydronic heaters and heaters that burn fuel

  rules:
    zone_heating_electricity:
      source: Equation 15; hydronic pumps second-hand from py_wholeofhome
      cases:
        - when: zone_heater_fuel != "electricity"
          then: zone_heating_energy * heaters.ancillary_factor[zones.heater]
        - when: given(zones.heater) and heater_is_hydronic[zones.heater]
          then: zone_heating_energy * (1 + heaters.ancillary_factor[zones.heater])
        - otherwise: zone_heating_energy
      interpretation: >-
        The ancillary load applies where the main fuel is not electricity, and to the pump of every
        hydronic heater. It counts as heating electricity.

  checks:
    gas_heater_unrated:
      when: heaters.type == "gas" and not given(heaters.stars) and not given(heaters.efficiency) and not heater_is_hydronic
    evaporative_not_recommended: {source: *revision}

checks:
  ground_heat_pump_unrated:
    source: *revision
    severity: error
    when: heaters.type == "ground_heat_pump" and not heater_is_hydronic and not given(heaters.efficiency)
    input: heaters.type
    message: The ground heat pump "{heater}" has a default efficiency only if it is hydronic.
    hint: give its efficiency, or the distribution hydronic_panel or slab

  evaporative_marginal:
    source: *revision
    severity: warning
    when: coolers.type == "evaporative" and climate_zones[climate_zone].evaporative == "marginal"
    input: coolers.type
    message: Evaporative coolers such as "{cooler}" are only marginally suitable in climate zone {climate_zone}.
