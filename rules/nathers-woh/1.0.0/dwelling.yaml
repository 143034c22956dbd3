title: Dwelling and occupancy
order: 1

inputs:
  postcode:
    title: Postcode
    source: Section 3.3.2
    type: integer
    minimum: 200
    maximum: 9999
    optional: true
  climate_zone:
    title: NatHERS climate zone
    source: Appendix A
    type: integer
    minimum: 1
    maximum: 69
  zones:
    title: Thermal zones
    source: Table 1
    type: list
    axis: zone
    key: name
    fields:
      name: {title: "Name of the zone, as the load files have it", type: text}
      type:
        title: Type of zone
        source: Table 1
        type: choice
        choices:
          [living_kitchen, living, daytime, bedroom, night_time, unconditioned, garage, garage_conditioned]
      area: {title: Floor area, symbol: A_Zone, type: number, unit: m2, above: 0, maximum: 10000}
      heater:
        title: Name of the heater that serves the zone
        source: Section 3.2.1
        type: reference
        axis: heater
        optional: true
        applies: &conditioned {when: zone_is_conditioned, to: conditioned zones}
      cooler:
        title: Name of the cooler that serves the zone
        source: Section 3.2.1
        type: reference
        axis: cooler
        optional: true
        applies: *conditioned

tables:
  zone_types:
    title: Thermal zones, their heating thermostats and their patterns of conditioning
    source: Tables 1 and 2, and Section 3.1.5
    columns:
      - {name: type, type: choice, key: exact}
      - {name: conditioned, type: boolean}
      - {name: heat_gains, type: choice}
      - {name: pattern, type: choice}
      - {name: heating_thermostat, unit: degC}
    rows:
      - [living_kitchen, true, kitchen, daytime, 20]
      - [living, true, living, daytime, 20]
      - [daytime, true, none, daytime, 20]
      - [bedroom, true, bedroom, night_time, 18]
      - [night_time, true, none, night_time, 18]
      - [unconditioned, false, none, null, null]
      - [garage, false, none, null, null]
      - [garage_conditioned, true, none, daytime, 20]

  profile_weights:
    title: Weight of each occupancy profile
    source: Equation 3
    columns:
      - {name: profile, type: choice, key: exact}
      - {name: weight}
    rows:
      - [all_day, 0.6]
      - [work_day, 0.4]

functions:
  weighted:
    title: A result of the two assessments, combined
    source: Equation 3
    symbol: P_WoH
    parameters: [result]
    formula: sum(result * profile_weights[profile], over=profile)
    interpretation: >-
      Each profile goes through the battery, the diverter and the export limit on its own, and
      only the results are weighted. Weighting the loads first gives different imports and exports.

rules:
  zone_is_conditioned:
    title: Whether the zone is heated and cooled
    source: Table 1
    formula: zone_types[zones.type].conditioned

  dwelling_area:
    title: Floor area without the garage
    source: Section 3.1.1
    symbol: A_D
    unit: m2
    formula: sum(zones.area, over=zone, where=zones.type not in ["garage", "garage_conditioned"])
    interpretation: '"Excluding the garage" leaves out both types of garage zone.'

  occupants_by_area:
    title: Occupants, before limits and rounding
    source: Equation 2
    formula: 1.525 * ln(dwelling_area / 1 m2) - 4.533

  occupants:
    title: Number of occupants
    source: Equations 1 and 2
    symbol: N_Occ
    formula: round(clamp(occupants_by_area, 1, 6), 2)
    interpretation: The limits apply first, and a half rounds up.

  days_in_month:
    title: Days in the month
    source: Equation 23
    symbol: Days_m
    formula: count(over=day, by=month)

checks:
  only_garages:
    source: Section 3.1.1
    severity: error
    when: dwelling_area == 0
    input: zones
    message: Every zone is a garage, so the dwelling has no floor area.
    hint: add the rooms that people live in

outputs:
  occupants: {group: Household}
