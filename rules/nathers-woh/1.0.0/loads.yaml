title: Thermal loads
description: The heating and cooling that each zone needs, from a thermal simulation of each profile.
order: 3

inputs:
  loads:
    title: Hourly zone loads
    source: Section 3.2.3
    type: record
    optional: true
    fields:
      all_day:
        title: Loads with someone at home all day
        type: series
        axis: hour
        interpretation: >-
          The method does not say how a simulator writes its loads. Of the EnergyPlus variables, the
          first listed that the file has is used: sensible loads come before total loads.
        fields: &load_columns
          heating:
            title: Heating load
            type: column
            unit: MJ
            minimum: 0
            optional: true
            each: zone
            headers:
              - "{} heating"
              - "{} heating load"
              - "{}:Zone Air System Sensible Heating Energy"
              - "{}:Zone Air System Sensible Heating Rate"
              - "{}:Zone Ideal Loads Supply Air Sensible Heating Energy"
              - "{}:Zone Ideal Loads Supply Air Sensible Heating Rate"
              - "{}:Zone Ideal Loads Zone Sensible Heating Energy"
              - "{}:Zone Ideal Loads Zone Sensible Heating Rate"
              - "{}:Zone Ideal Loads Supply Air Total Heating Energy"
              - "{}:Zone Ideal Loads Supply Air Total Heating Rate"
              - "{}:Zone Ideal Loads Zone Total Heating Energy"
              - "{}:Zone Ideal Loads Zone Total Heating Rate"
          cooling:
            title: Cooling load
            type: column
            unit: MJ
            minimum: 0
            optional: true
            each: zone
            headers:
              - "{} cooling"
              - "{} cooling load"
              - "{}:Zone Air System Sensible Cooling Energy"
              - "{}:Zone Air System Sensible Cooling Rate"
              - "{}:Zone Ideal Loads Supply Air Sensible Cooling Energy"
              - "{}:Zone Ideal Loads Supply Air Sensible Cooling Rate"
              - "{}:Zone Ideal Loads Zone Sensible Cooling Energy"
              - "{}:Zone Ideal Loads Zone Sensible Cooling Rate"
              - "{}:Zone Ideal Loads Supply Air Total Cooling Energy"
              - "{}:Zone Ideal Loads Supply Air Total Cooling Rate"
              - "{}:Zone Ideal Loads Zone Total Cooling Energy"
              - "{}:Zone Ideal Loads Zone Total Cooling Rate"
      work_day:
        title: Loads with the home empty in working hours
        type: series
        axis: hour
        fields: *load_columns
        interpretation: >-
          Section 3.1.2 has the home empty in hours 10 to 17, but Tables 3, 4, 6 and 8 treat hour 9
          as empty too. The tables are used as printed.

rules:
  zone_is_assessed:
    title: Whether the zone's heating and cooling are counted
    source: Section 3.2.7
    formula: given(loads) and zone_is_conditioned

  heating_load:
    title: Heating load of the zone
    source: Section 3.2.3
    symbol: L_heating
    unit: MJ
    cases:
      - when: not zone_is_assessed
        then: 0
      - when: profile == "all_day"
        then: loads.all_day.heating
      - otherwise: loads.work_day.heating

  cooling_load:
    title: Cooling load of the zone
    source: Section 3.2.3
    symbol: L_cooling
    unit: MJ
    cases:
      - when: not zone_is_assessed
        then: 0
      - when: profile == "all_day"
        then: loads.all_day.cooling
      - otherwise: loads.work_day.cooling

  annual_heating_load:
    title: Annual heating load of the zone
    source: Section 3.2.4
    unit: MJ
    formula: weighted(sum(heating_load, over=hour))

  annual_cooling_load:
    title: Annual cooling load of the zone
    source: Section 3.2.4
    unit: MJ
    formula: weighted(sum(cooling_load, over=hour))

  zone_has_load_columns:
    title: Whether the profile's file has both of the zone's loads
    source: Section 3.2.7
    cases:
      - when: profile == "all_day"
        then: given(loads.all_day.heating) and given(loads.all_day.cooling)
      - otherwise: given(loads.work_day.heating) and given(loads.work_day.cooling)

checks:
  loads_not_assessed:
    source: Section 3.2.3
    severity: warning
    when: not given(loads)
    message: Heating and cooling were not assessed, because the case has no loads. They count as 0.
    hint: add loads.all_day and loads.work_day from a thermal simulation

  zone_without_loads:
    source: Section 3.2.7
    severity: error
    when: zone_is_assessed and not zone_has_load_columns
    input: zones.name
    message: The zone "{zone}" is conditioned, but the {profile} load file lacks its heating or its cooling column.
    hint: name the zone as the file does, or add the columns "NAME heating (MJ)" and "NAME cooling (MJ)"

  unconditioned_zone_has_loads:
    source: Section 3.2.7
    severity: warning
    when: >-
      not zone_is_conditioned and zone_has_load_columns
      and any(loads.all_day.heating + loads.all_day.cooling > 0 if profile == "all_day"
      else loads.work_day.heating + loads.work_day.cooling > 0, over=hour)
    input: zones.type
    message: The zone "{zone}" is not conditioned, so its loads in the {profile} file are not counted.
    hint: change its type if it is heated or cooled
