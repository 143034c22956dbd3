title: Cooling
order: 6

inputs:
  coolers:
    title: Coolers
    source: Section 3.2.1
    type: list
    axis: cooler
    key: name
    optional: true
    fields:
      name: {title: Name of the cooler, type: text}
      type:
        title: Type of cooler
        source: Section 3.2.5
        type: choice
        choices: [air_conditioner, evaporative]
      distribution:
        title: How the cooling is delivered
        note: ducted_old is for ducts more than 10 years old.
        source: Table 13
        type: choice
        choices: [non_ducted, ducted, ducted_old, hydronic_panel, slab]
        default: non_ducted
      stars:
        title: ZERL stars in this climate
        source: Table 18
        type: number
        minimum: 1
        maximum: 10
        optional: true
        applies: &air_conditioners {when: coolers.type == "air_conditioner", to: air conditioners}
      efficiency:
        title: Cooling per unit of electricity (the TCSPF of an air conditioner)
        source: Table 12 and Section 3.2.5.6
        type: number
        above: 0
        maximum: 50
        default:
          cases:
            - when: coolers.type == "evaporative"
              then: 15
            - when: cooler_ratings == 0
              then: default_appliances[zerl_zone].tcspf
      stars_2010:
        title: Star rating under the 2010 scheme
        source: Table 20
        type: number
        minimum: 1
        maximum: 10
        optional: true
        applies: *air_conditioners
      aeer:
        title: Annual energy efficiency ratio under the 2010 scheme
        source: Table 20
        type: number
        minimum: 2.75
        maximum: 10
        optional: true
        applies: *air_conditioners
      compressor:
        title: Type of compressor, single_speed or inverter
        source: Table 20
        type: choice
        choices: [single_speed, inverter]
        applies: {when: given(coolers.stars_2010) or given(coolers.aeer), to: a 2010 rating}
      capacity:
        title: Cooling capacity, used only to judge whether the TCSPF is plausible
        source: Table 19
        type: number
        unit: kW
        above: 0
        optional: true
        applies: *air_conditioners
      fan:
        title: Whether the cooler has a fan; its electricity is already in the efficiency
        source: Table 14
        type: boolean
        optional: true
      loss:
        title: Share of the cooling lost in delivery
        source: Table 13
        symbol: LS
        type: number
        minimum: 0
        below: 1
        default: {formula: "system_losses[coolers.distribution]"}

rules:
  cooler_ratings:
    title: How many kinds of rating the cooler has, beside its efficiency
    source: Section 3.2.5.2
    formula: >-
      (1 if given(coolers.stars) else 0) + (1 if given(coolers.stars_2010) else 0)
      + (1 if given(coolers.aeer) else 0)

  cooler_efficiency:
    title: Coefficient of performance of the cooler
    source: Section 3.2.5, and Tables 18 and 20
    symbol: COP_A
    cases:
      - when: given(coolers.efficiency) or cooler_ratings == 0
        then: coolers.efficiency
      - when: given(coolers.stars)
        then: performance_by_stars[coolers.stars].tcspf
      - when: given(coolers.aeer)
        then: >-
          performance_by_2010_stars[zerl_zone, is_ducted(coolers.distribution), coolers.compressor,
          stars_by_2010_ratio[coolers.aeer]].tcspf
      - otherwise: >-
          performance_by_2010_stars[zerl_zone, is_ducted(coolers.distribution), coolers.compressor,
          coolers.stars_2010].tcspf

  zone_cooler_efficiency:
    title: Coefficient of performance of the zone's cooler
    source: Section 3.2.8 and Table 12
    cases:
      - when: given(zones.cooler)
        then: cooler_efficiency[zones.cooler]
      - otherwise: default_appliances[zerl_zone].tcspf

  zone_cooler_loss:
    title: System loss of the zone's cooler
    source: Section 3.2.8 and Table 13
    formula: coolers.loss[zones.cooler] if given(zones.cooler) else system_losses["non_ducted"]

  zone_cooling_energy:
    title: Electricity used to cool the zone
    source: Equation 14
    symbol: E_z
    unit: MJ
    formula: cooling_load * (1 / ((1 - zone_cooler_loss) * zone_cooler_efficiency))

  cooling_electricity:
    title: Cooling, electricity
    source: Equation 14
    unit: MJ
    formula: sum(zone_cooling_energy, over=zone) if given(loads) else 0

  cooler_demand:
    title: Load on the cooler
    source: Section 3.2.6
    unit: MJ
    formula: sum(cooling_load, over=zone, by=zones.cooler, where=given(zones.cooler))

  cooler_peak_demand:
    title: Peak load on the cooler
    source: Sections 3.2.6 and 3.2.9
    unit: kW
    formula: highest(highest(cooler_demand, over=hour), over=profile) / 1 h

  default_cooler_peak_demand:
    title: Peak load on the default cooler
    source: Sections 3.2.8 and 3.2.9
    unit: kW
    formula: highest(highest(cooling_load, over=hour), over=profile) / 1 h

checks:
  default_cooler:
    source: Section 3.2.8 and Table 12
    severity: default
    when: zone_is_assessed and not given(zones.cooler)
    input: zones.cooler
    message: non-ducted air conditioner, TCSPF {zone_cooler_efficiency}

  cooler_rating_ignored:
    source: Section 3.2.5.2
    severity: warning
    when: cooler_ratings + (1 if given(coolers.efficiency) else 0) > 1
    input: coolers.name
    message: The cooler "{cooler}" has more than one rating. The first of efficiency, stars, aeer and stars_2010 is used.

  tcspf_beyond_market:
    source: Table 19
    severity: warning
    when: >-
      coolers.type == "air_conditioner" and cooler_efficiency
      > best_on_market[capacity_range(coolers.capacity) if given(coolers.capacity) else "not_defined", zerl_zone].tcspf
    input: coolers.name
    message: The TCSPF of "{cooler}", {cooler_efficiency}, may be beyond what is on the market for a {zerl_zone} climate.
    hint: check the rating

  evaporative_not_recommended:
    source: Section 3.2.5.6 and Appendix A
    severity: warning
    when: coolers.type == "evaporative" and climate_zones[climate_zone].evaporative == "not_recommended"
    input: coolers.type
    message: Evaporative coolers such as "{cooler}" are not normally recommended in climate zone {climate_zone}.

  cooler_unused:
    source: Section 3.2.1
    severity: warning
    when: count(over=zone, by=zones.cooler, where=given(zones.cooler)) == 0
    input: coolers.name
    message: No zone names the cooler "{cooler}", so it is not used.
    hint: add it to the zones that it serves

outputs:
  cooling_electricity: {group: Heating and cooling, formula: weighted(cooling_electricity), total_over: hour}
  cooler_peak_demand: {group: Peak loads, when: given(loads)}
  default_cooler_peak_demand: {group: Peak loads, when: zone_is_assessed and not given(zones.cooler)}
