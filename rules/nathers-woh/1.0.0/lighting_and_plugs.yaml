title: Lighting and plug loads
order: 11

inputs:
  lighting:
    title: Lighting
    source: Section 3.4
    type: record
    fields:
      power_density:
        title: Lighting power density
        source: Table 36
        symbol: P_L
        type: number
        unit: W/m2
        above: 0
        maximum: 5
        default: 5

rules:
  total_floor_area:
    title: Floor area of every zone, garages included
    source: Table 36
    symbol: A_tot
    unit: m2
    formula: sum(zones.area, over=zone)

  lighting_hours:
    title: Average daily use of the lights
    source: Table 36
    symbol: H_avg
    unit: h/day
    formula: 1.6 h/day

  annual_lighting:
    title: Annual electricity for lighting
    source: Equation 43
    symbol: E_tot
    unit: MJ
    formula: lighting.power_density * lighting_hours * total_floor_area * 365 day
    erratum:
      printed: 3.5 converts kWh to MJ, in the notes to the equation
      reason: It is 3.6, as in the equation itself.

  lighting_electricity:
    title: Lighting
    source: Equation 44
    unit: MJ
    formula: annual_lighting * lighting_factors[month, hour_of_day]

  annual_plug_load:
    title: Annual plug load
    source: Equation 91
    symbol: E_PLUG
    unit: MJ
    formula: 7022.4 MJ + occupants * 441.65 MJ

  plug_electricity:
    title: Plug loads
    source: Equation 92
    unit: MJ
    cases:
      - when: profile == "all_day"
        then: annual_plug_load * plug_load_factors[month, hour_of_day].all_day
      - otherwise: annual_plug_load * plug_load_factors[month, hour_of_day].work_day

outputs:
  lighting_electricity: {group: Other electricity, total_over: hour}
  plug_electricity: {group: Other electricity, formula: weighted(plug_electricity), total_over: hour}
