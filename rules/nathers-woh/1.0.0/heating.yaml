title: Heating
order: 5

inputs:
  heaters:
    title: Heaters
    source: Section 3.2.1
    type: list
    axis: heater
    key: name
    optional: true
    fields:
      name: {title: Name of the heater, type: text}
      type:
        title: Type of heater
        source: Section 3.2.5
        type: choice
        choices: [air_conditioner, gas, wood, electric_resistance]
      distribution:
        title: How the heat is delivered
        note: ducted_old is for ducts more than 10 years old.
        source: Table 13
        type: choice
        choices: [non_ducted, ducted, ducted_old, hydronic_panel, slab]
        default: non_ducted
      stars:
        title: ZERL stars of an air conditioner in this climate, or AGA stars of a gas heater
        source: Table 15 and Equations 16 to 18
        symbol: GER
        type: number
        minimum: 1
        maximum: 10
        optional: true
        applies:
          when: heaters.type in ["air_conditioner", "gas"]
          to: air conditioners and gas heaters
      efficiency:
        title: Heat out per unit of energy in (the HSPF of an air conditioner)
        source: Table 12 and Section 3.2.5.5
        type: number
        above: 0
        maximum: 20
        default:
          cases:
            - when: heaters.type == "air_conditioner" and heater_ratings == 0
              then: default_appliances[zerl_zone].hspf
            - when: heaters.type == "wood"
              then: 0.6
            - when: heaters.type == "electric_resistance"
              then: 1
        interpretation: >-
          The method has no section for resistance, hydronic or slab heaters. Resistance heating
          has an efficiency of 1, and any appliance may state its own, which overrides its stars.
      stars_2010:
        title: Star rating under the 2010 scheme
        source: Table 17
        type: number
        minimum: 1
        maximum: 10
        optional: true
        applies: &air_conditioners {when: heaters.type == "air_conditioner", to: air conditioners}
      acop:
        title: Annual coefficient of performance under the 2010 scheme
        source: Table 17
        type: number
        minimum: 2.75
        maximum: 10
        optional: true
        applies: *air_conditioners
      compressor:
        title: Type of compressor, single_speed or inverter
        source: Table 17
        type: choice
        choices: [single_speed, inverter]
        applies: {when: given(heaters.stars_2010) or given(heaters.acop), to: a 2010 rating}
      capacity:
        title: Heating capacity, used only to judge whether the HSPF is plausible
        source: Table 16
        type: number
        unit: kW
        above: 0
        optional: true
        applies: *air_conditioners
      fan:
        title: Whether a non-ducted gas or wood heater has a fan
        source: Sections 3.2.5.4 and 3.2.5.5
        type: boolean
        default:
          cases:
            - when: heater_fuel != "electricity" and heaters.distribution == "non_ducted"
              then: true
      loss:
        title: Share of the heat lost in delivery
        source: Table 13
        symbol: LS
        type: number
        minimum: 0
        below: 1
        default: {formula: "system_losses[heaters.distribution]"}
      ancillary_factor:
        title: Electricity for fans and pumps, as a share of the fuel
        source: Table 14
        symbol: A
        type: number
        minimum: 0
        maximum: 1
        default: {formula: default_ancillary_factor}
        applies: {when: heater_fuel != "electricity", to: heaters that burn fuel}

tables:
  heater_fuels:
    title: Fuel of each type of heater
    source: Section 3.2.1
    columns:
      - {name: type, type: choice, key: exact}
      - {name: fuel, type: choice}
    rows:
      - [air_conditioner, electricity]
      - [electric_resistance, electricity]
      - [gas, gas]
      - [wood, wood]

rules:
  heater_fuel:
    title: Main fuel of the heater
    source: Section 3.2.1
    formula: heater_fuels[heaters.type]

  heater_ratings:
    title: How many kinds of rating the heater has, beside its efficiency
    source: Section 3.2.5.1
    formula: >-
      (1 if given(heaters.stars) else 0) + (1 if given(heaters.stars_2010) else 0)
      + (1 if given(heaters.acop) else 0)

  ducted_gas_efficiency:
    title: Efficiency of a ducted gas heater
    source: Equations 16 and 17
    cases:
      - when: heaters.stars <= 3
        then: 0.4 + 0.1 * heaters.stars
      - otherwise: 0.357892 + 0.3114 * ln(heaters.stars)

  non_ducted_gas_efficiency:
    title: Efficiency of a non-ducted gas heater
    source: Equation 18
    formula: 0.61 + 0.06 * (heaters.stars - 1)
    erratum:
      printed: 63% for 2 stars, in Table 22
      reason: Equation 18 gives 67%, and the rest of the table follows the equation.

  heater_efficiency:
    title: Coefficient of performance of the heater
    source: Section 3.2.5, and Tables 15 and 17
    symbol: COP_A
    cases:
      - when: given(heaters.efficiency) or heater_ratings == 0
        then: heaters.efficiency
      - when: heaters.type == "gas" and is_ducted(heaters.distribution)
        then: ducted_gas_efficiency
      - when: heaters.type == "gas"
        then: non_ducted_gas_efficiency
      - when: given(heaters.stars)
        then: performance_by_stars[heaters.stars].hspf
      - when: given(heaters.acop)
        then: >-
          performance_by_2010_stars[zerl_zone, is_ducted(heaters.distribution), heaters.compressor,
          stars_by_2010_ratio[heaters.acop]].hspf
      - otherwise: >-
          performance_by_2010_stars[zerl_zone, is_ducted(heaters.distribution), heaters.compressor,
          heaters.stars_2010].hspf

  ducted_gas_stars:
    title: Star rating that sets the fan power of a ducted gas heater
    source: Table 14
    cases:
      - when: given(heaters.stars)
        then: heaters.stars
      - when: heaters.efficiency <= 0.7
        then: max((heaters.efficiency - 0.4) / 0.1, 1)
      - otherwise: min(exp((heaters.efficiency - 0.357892) / 0.3114), 7)
    interpretation: >-
      Table 14 needs a star rating. Where only an efficiency is given, Equations 16 and 17 are
      solved for it, within their range of 1 to 7.

  default_ancillary_factor:
    title: Default electricity for fans and pumps, as a share of the fuel
    source: Table 14
    note: For a system of any other kind, Table 14 gives 0.02; state it as the heater's ancillary_factor.
    cases:
      - when: is_ducted(heaters.distribution) and heaters.type == "gas"
        then: 0.0104 + 0.0044 * ducted_gas_stars
      - when: is_ducted(heaters.distribution)
        then: 3%
      - when: heaters.distribution in ["hydronic_panel", "slab"]
        then: 1%
      - when: heaters.fan
        then: 1%
      - otherwise: 0
    interpretation: A heated slab is taken to be hydronic, with a pump. A ducted heater always has a fan.

  zone_heater_efficiency:
    title: Coefficient of performance of the zone's heater
    source: Section 3.2.8 and Table 12
    cases:
      - when: given(zones.heater)
        then: heater_efficiency[zones.heater]
      - otherwise: default_appliances[zerl_zone].hspf

  zone_heater_loss:
    title: System loss of the zone's heater
    source: Section 3.2.8 and Table 13
    formula: heaters.loss[zones.heater] if given(zones.heater) else system_losses["non_ducted"]

  zone_heater_fuel:
    title: Fuel of the zone's heater
    source: Section 3.2.8 and Table 12
    formula: heater_fuel[zones.heater] if given(zones.heater) else "electricity"

  zone_heating_energy:
    title: Energy used to heat the zone
    source: Equation 14
    symbol: E_z
    unit: MJ
    formula: heating_load * (1 / ((1 - zone_heater_loss) * zone_heater_efficiency))

  zone_heating_electricity:
    title: Electricity used to heat the zone, fans and pumps included
    source: Equation 15
    unit: MJ
    cases:
      - when: zone_heater_fuel == "electricity"
        then: zone_heating_energy
      - otherwise: zone_heating_energy * heaters.ancillary_factor[zones.heater]
    interpretation: >-
      The ancillary load applies only where the main fuel is not electricity, and counts as
      heating electricity.

  heating_electricity:
    title: Heating, electricity
    source: Equations 14 and 15
    unit: MJ
    formula: sum(zone_heating_electricity, over=zone) if given(loads) else 0

  heating_gas:
    title: Heating, gas
    source: Equation 14
    unit: MJ
    formula: sum(zone_heating_energy, over=zone, where=zone_is_assessed and zone_heater_fuel == "gas")

  heating_wood:
    title: Heating, wood
    source: Equation 14
    unit: MJ
    formula: sum(zone_heating_energy, over=zone, where=zone_is_assessed and zone_heater_fuel == "wood")

  heater_demand:
    title: Load on the heater
    source: Section 3.2.6
    unit: MJ
    formula: sum(heating_load, over=zone, by=zones.heater, where=given(zones.heater))

  heater_peak_demand:
    title: Peak load on the heater
    source: Sections 3.2.6 and 3.2.9
    unit: kW
    formula: highest(highest(heater_demand, over=hour), over=profile) / 1 h
    interpretation: An appliance has to meet both profiles, so its peak is the higher one and is not weighted.

  default_heater_peak_demand:
    title: Peak load on the default heater
    source: Sections 3.2.8 and 3.2.9
    unit: kW
    formula: highest(highest(heating_load, over=hour), over=profile) / 1 h

checks:
  default_heater:
    source: Section 3.2.8 and Table 12
    severity: default
    when: zone_is_assessed and not given(zones.heater)
    input: zones.heater
    message: non-ducted air conditioner, HSPF {zone_heater_efficiency}

  gas_heater_unrated:
    source: Sections 3.2.5.3 and 3.2.5.4
    severity: error
    when: heaters.type == "gas" and not given(heaters.stars) and not given(heaters.efficiency)
    input: heaters.type
    message: The gas heater "{heater}" has no rating, and the method has no default for it.
    hint: give its stars or its efficiency

  gas_heater_stars:
    source: Tables 21 and 22
    severity: error
    when: >-
      heaters.type == "gas" and given(heaters.stars)
      and heaters.stars > (7 if is_ducted(heaters.distribution) else 6)
    input: heaters.stars
    message: The gas heater "{heater}" has {heaters.stars} stars; ratings end at 7 if ducted, and otherwise at 6.
    hint: correct the rating, or give its efficiency instead

  heater_efficiency_impossible:
    source: Section 3.2.5
    severity: error
    when: >-
      given(heaters.efficiency) and heaters.type in ["gas", "wood", "electric_resistance"]
      and heaters.efficiency > 1
    input: heaters.efficiency
    message: The {heaters.type} heater "{heater}" cannot have an efficiency above 1.
    hint: write 75% as 0.75

  heater_rating_ignored:
    source: Section 3.2.5.1
    severity: warning
    when: heater_ratings + (1 if given(heaters.efficiency) else 0) > 1 and heaters.type != "gas"
    input: heaters.name
    message: The heater "{heater}" has more than one rating. The first of efficiency, stars, acop and stars_2010 is used.

  ducted_heater_has_fan:
    source: Table 14
    severity: warning
    when: given(heaters.fan) and not heaters.fan and heaters.distribution != "non_ducted" and heater_fuel != "electricity"
    input: heaters.fan
    message: The heater "{heater}" needs a fan or pump to deliver its heat, so that electricity is counted.
    hint: to count none, set its ancillary_factor to 0

  hspf_beyond_market:
    source: Table 16
    severity: warning
    when: >-
      heaters.type == "air_conditioner" and heater_efficiency
      > best_on_market[capacity_range(heaters.capacity) if given(heaters.capacity) else "not_defined", zerl_zone].hspf
    input: heaters.name
    message: The HSPF of "{heater}", {heater_efficiency}, may be beyond what is on the market for a {zerl_zone} climate.
    hint: check the rating

  heater_unused:
    source: Section 3.2.1
    severity: warning
    when: count(over=zone, by=zones.heater, where=given(zones.heater)) == 0
    input: heaters.name
    message: No zone names the heater "{heater}", so it is not used.
    hint: add it to the zones that it serves

outputs:
  heating_electricity: {group: Heating and cooling, formula: weighted(heating_electricity), total_over: hour}
  heating_gas: {group: Heating and cooling, formula: weighted(heating_gas), total_over: hour}
  heating_wood: {group: Heating and cooling, formula: weighted(heating_wood), total_over: hour}
  heater_peak_demand: {group: Peak loads, when: given(loads)}
  default_heater_peak_demand: {group: Peak loads, when: zone_is_assessed and not given(zones.heater)}
