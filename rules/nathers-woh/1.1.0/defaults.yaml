title: Default appliances
description: What is assumed where a case does not say.
order: 4

rules:
  has_stated_gas_appliance:
    title: Whether the case states a gas heater, cooktop or oven
    source: &technical_note Technical Note of 23 October 2024, Table 10
    formula: >-
      any(heaters.type == "gas", over=heater) or cooking.oven == "gas"
      or (given(cooking.cooktop) and cooking.cooktop == "gas")

change:
  tables:
    default_appliances:
      source: *technical_note
      rows:
        - [cold, 2.5, 3.5]
        - [mixed, 3.5, 3.5]
        - [hot_humid, 4.0, 4.0]
    pool_pumps:
      source: Table 38; Technical Note of 23 October 2024, Table 10
      rows:
        - [single_speed, 1, 1]
        - [dual_speed, 0.336, 3]
        - [multi_speed, 0.113, 5]

  inputs:
    pool.stars: {source: *technical_note}
    pv.inverter:
      source: *technical_note
      default: {formula: smallest_inverter}
    hot_water.type:
      source: Table 27; Technical Note of 23 October 2024, Table 10
      default: {formula: '"gas_storage" if has_stated_gas_appliance else "electric_storage_large"'}
    hot_water.stars:
      source: Table 27; Technical Note of 23 October 2024, Table 10
      default:
        cases:
          - when: not given(hot_water.type)
            then: 4

  checks:
    default_heater: {source: "Section 3.2.8; Technical Note of 23 October 2024, Table 10"}
    default_cooler: {source: "Section 3.2.8; Technical Note of 23 October 2024, Table 10"}

checks:
  gas_water_heater_unrated:
    source: Table 27
    severity: error
    when: given(hot_water.type) and water_heater_types[hot_water.type].rated_in == "stars" and not given(hot_water.stars)
    input: hot_water.stars
    message: hot_water.stars is needed for gas water heaters.
    hint: add its star rating

examples:
  defaults_without_gas:
    title: A home that states no appliance
    source: *technical_note
    case:
      climate_zone: 24
      pool: {volume: 40000}
      pv: {arrays: [{size: 6.6, slope: 20, azimuth: 0}]}
    expect:
      - {formula: hot_water.type, value: electric_storage_large}
      - {formula: hot_water.schedule, value: overnight}
      - {formula: cooktop, value: electric}
      - {formula: pool.stars, value: 1}
      - {formula: pv.inverter, value: 4.95, unit: kW, tolerance: 0.000001}

  defaults_with_gas:
    title: A home with a gas heater
    source: *technical_note
    case:
      heaters: [{name: Lounge, type: gas, stars: 3}]
    expect:
      - {formula: hot_water.type, value: gas_storage}
      - {formula: hot_water.stars, value: 4}
      - {formula: cooktop, value: gas}
      - {formula: cooking.oven, value: electric}
