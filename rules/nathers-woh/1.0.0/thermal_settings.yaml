title: Settings for a thermal simulation
description: What a simulator needs in order to produce the hourly loads of each profile.
order: 18

tables:
  ventilation_times:
    title: When windows and doors may be opened
    source: Table 11
    columns:
      - {name: profile, type: choice, key: exact}
      - {name: "on", unit: h}
      - {name: "off", unit: h}
    rows:
      - [all_day, 0, 24]
      - [work_day, 18, 7]

rules:
  heating_thermostat:
    title: Heating thermostat
    source: Table 2
    unit: degC
    formula: zone_types[zones.type].heating_thermostat

  cooling_thermostat:
    title: Cooling thermostat
    source: Appendix A
    unit: degC
    axes: [zone]
    formula: climate_zones[climate_zone].cooling_thermostat

  heating_on:
    title: Whether the zone may be heated
    source: Table 3
    formula: zone_is_conditioned and conditioning_patterns[profile, zone_types[zones.type].pattern, hour_of_day].heating

  cooling_on:
    title: Whether the zone may be cooled
    source: Table 4
    formula: zone_is_conditioned and conditioning_patterns[profile, zone_types[zones.type].pattern, hour_of_day].cooling

  ventilation_start:
    title: Ventilation starts
    source: Table 11
    unit: h
    formula: ventilation_times[profile].on

  ventilation_end:
    title: Ventilation ends
    source: Table 11
    unit: h
    formula: ventilation_times[profile].off

  occupancy_factor:
    title: Occupancy factor
    source: Equation 4
    symbol: F_Occ
    formula: 0.33 + 0.165 * occupants

  family_factor:
    title: Family factor
    source: Equation 5
    symbol: F_Fam
    formula: occupants / 4

  area_factor:
    title: Area factor
    source: Equations 6 and 7
    symbol: F_A
    formula: clamp(zones.area / 80 m2, 0.1, 2)

  gains_room:
    title: Which base heat gains the zone has
    source: Table 1
    formula: zone_types[zones.type].heat_gains

  base_lighting_gain:
    title: Base heat gain from lighting
    source: Tables 5 to 10
    symbol: B_Light
    unit: W
    formula: base_heat_gains[gains_room, profile, hour_of_day].lighting

  base_people_gain:
    title: Base heat gain from people
    source: Tables 5 to 10
    symbol: B_People
    unit: W
    formula: base_heat_gains[gains_room, profile, hour_of_day].people

  lighting_factor:
    title: Lighting adjustment in the kitchen
    source: Equation 8
    symbol: F_Light
    unit: W
    formula: base_lighting_gain * (area_factor * occupancy_factor - 1)

  people_factor:
    title: People adjustment in the kitchen
    source: Equation 9
    symbol: F_People
    unit: W
    formula: base_people_gain * (area_factor * family_factor - 1)

  sensible_heat_gain:
    title: Sensible internal heat gain
    source: Equations 10 and 12
    symbol: G_Sens
    unit: W
    cases:
      - when: gains_room == "kitchen"
        then: base_heat_gains["kitchen", profile, hour_of_day].sensible + lighting_factor + people_factor
      - when: gains_room in ["living", "bedroom"]
        then: base_lighting_gain * area_factor * occupancy_factor + base_people_gain * area_factor * family_factor
      - otherwise: 0
    interpretation: >-
      B_S.Tot is the Total column of Tables 5 and 6, as Equation 10 defines it, although Table 5 puts
      the symbol over the appliances. Equations 8 and 9 adjust a total that includes lights and people.

  latent_heat_gain:
    title: Latent internal heat gain
    source: Equations 11 and 13
    symbol: G_Lat
    unit: W
    cases:
      - when: gains_room == "kitchen"
        then: base_heat_gains["kitchen", profile, hour_of_day].latent + 0.5 * people_factor
      - when: gains_room in ["living", "bedroom"]
        then: 0.5 * base_people_gain * area_factor * family_factor
      - otherwise: 0

outputs:
  heating_thermostat: {group: For a thermal simulator, when: zone_is_conditioned}
  cooling_thermostat: {group: For a thermal simulator, when: zone_is_conditioned}
  heating_on: {group: For a thermal simulator}
  cooling_on: {group: For a thermal simulator}
  ventilation_start: {group: For a thermal simulator}
  ventilation_end: {group: For a thermal simulator}
  sensible_heat_gain: {group: For a thermal simulator}
  latent_heat_gain: {group: For a thermal simulator}
