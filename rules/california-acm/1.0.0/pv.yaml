title: Photovoltaics
order: 9

inputs:
  pv:
    title: PV system
    source: Appendix C
    type: record
    optional: true
    fields:
      arrays:
        title: Arrays
        note: Each is fixed, and has its own inverter.
        type: list
        axis: array
        key: name
        fields:
          name: {title: Name, type: text}
          size: {title: Rated DC output, symbol: P_dc0, type: number, unit: kW, above: 0, maximum: 10000}
          tilt: {title: Tilt from the horizontal, symbol: beta, type: number, unit: deg, minimum: 0, maximum: 90}
          azimuth: {title: "Direction faced, clockwise from north", symbol: gamma, type: number, unit: deg, minimum: 0, maximum: 360}
          electronics:
            title: Power electronics
            source: Table C-2
            type: choice
            choices: [none, microinverters, optimizers]
            default: none
          shaded_fraction:
            title: Fraction of the array that is shaded, the same in every hour
            symbol: f_sh
            type: number
            minimum: 0
            maximum: 1
            optional: true
          mounting:
            title: Mounting
            source: PVWatts
            type: choice
            choices: [open_rack, roof]
            default: open_rack
          inverter_efficiency:
            title: Nominal efficiency of the inverter
            source: California Simulation Engine
            type: number
            minimum: 0.8
            maximum: 0.995
            default: 0.96
          dc_ac_ratio:
            title: Rated DC output over the inverter's AC rating
            source: California Simulation Engine
            type: number
            minimum: 0.5
            maximum: 3
            default: 1.2
      shading:
        title: Fraction of each array that is shaded, by the hour
        type: series
        axis: hour
        optional: true
        fields:
          fraction:
            title: Shaded fraction
            symbol: f_sh
            type: column
            minimum: 0
            maximum: 1
            optional: true
            each: array
            headers: ["{} shaded"]
      losses:
        title: Share lost in the system
        source: Table C-1
        type: number
        minimum: 0
        below: 1
        default: {formula: 'system_losses["total"]'}
        interpretation: The printed total is used, as in CSE. The table's items multiply to 0.1413.
      temperature_coefficient:
        title: Change in power as the cells warm
        source: California Simulation Engine, standard module
        type: number
        unit: "%/K"
        minimum: -1
        maximum: -0.05
        default: -0.37
      cover_index:
        title: Refractive index of the coating on the glass; 1 for none
        source: California Simulation Engine, standard module
        type: number
        minimum: 1
        maximum: 1.526
        default: 1.3
      radiation_offset:
        title: Time from the middle of each hour to the moment that the weather's radiation stands for
        source: The weather's own radiation
        type: number
        unit: min
        minimum: -60
        maximum: 60
        default: {formula: apparent_radiation_offset}
        interpretation: >-
          Some weather files give the radiation at the start or the end of the hour, not its mean.
          Ignoring that moves the yield of an array that faces east or west by several percent. The
          offset moves the sun, and leaves each row where it is beside the loads.
      ground_reflectance:
        title: Ground reflectance
        source: PVWatts
        type: number
        minimum: 0
        maximum: 1
        default: 0.2

functions:
  refracted_cosine:
    title: Cosine of a ray's angle in a layer, from that in air
    source: Appendix C (PVWatts), module cover
    parameters: [cosine, index]
    formula: sqrt(1 - (1 - cosine^2) / index^2)

  surface_transmittance:
    title: Share of unpolarised light that crosses from one layer to the next, by Fresnel's equations
    source: Appendix C (PVWatts), module cover
    parameters: [cos_a, index_a, cos_b, index_b]
    formula: >-
      1 - (((index_a * cos_a - index_b * cos_b) / (index_a * cos_a + index_b * cos_b))^2
      + ((index_a * cos_b - index_b * cos_a) / (index_a * cos_b + index_b * cos_a))^2) / 2

  cover_transmittance:
    title: Share of the beam that crosses the coating and enters the glass
    source: Appendix C (PVWatts), module cover
    parameters: [cosine]
    formula: >-
      surface_transmittance(cosine, 1, refracted_cosine(cosine, pv.cover_index), pv.cover_index)
      * surface_transmittance(refracted_cosine(cosine, pv.cover_index), pv.cover_index, refracted_cosine(cosine, 1.526), 1.526)

rules:
  cos_incidence:
    title: Cosine of the sun's angle of incidence on the array
    source: Appendix C (PVWatts), angle of incidence
    formula: >-
      clamp(cos_zenith * cos(pv.arrays.tilt)
      + (sun_east * sin(pv.arrays.azimuth) + sun_north * cos(pv.arrays.azimuth)) * sin(pv.arrays.tilt), 0, 1)

  array_beam:
    title: Beam irradiance on the array, without shade
    source: Appendix C (PVWatts), plane-of-array irradiance
    symbol: I_poa_beam
    unit: W/m2
    formula: weather.direct_normal * cos_incidence if sun_is_up else 0

  array_sky_diffuse:
    title: Irradiance on the array from the sky
    source: Appendix C (PVWatts), Perez sky
    unit: W/m2
    formula: >-
      weather.diffuse_horizontal * max((1 - circumsolar_brightening) * (1 + cos(pv.arrays.tilt)) / 2
      + circumsolar_brightening * cos_incidence / max(cos_zenith, cos(85 deg))
      + horizon_brightening * sin(pv.arrays.tilt), 0)

  array_ground_diffuse:
    title: Irradiance on the array from the ground
    source: Appendix C (PVWatts), plane-of-array irradiance
    unit: W/m2
    formula: pv.ground_reflectance * (weather.direct_normal * cos_zenith + weather.diffuse_horizontal) * (1 - cos(pv.arrays.tilt)) / 2

  array_diffuse:
    title: Diffuse irradiance on the array
    source: Appendix C (PVWatts), plane-of-array irradiance
    symbol: I_poa_diff
    unit: W/m2
    formula: array_sky_diffuse + array_ground_diffuse if sun_is_up else 0

  shaded_fraction:
    title: Fraction of the array that is shaded
    source: Appendix C, shading
    symbol: f_sh
    cases:
      - when: given(pv.shading.fraction)
        then: pv.shading.fraction
      - when: given(pv.arrays.shaded_fraction)
        then: pv.arrays.shaded_fraction
      - otherwise: 0

  effective_beam:
    title: Effective beam irradiance on the array
    source: Appendix C, shading
    symbol: I_poa_beam_eff
    unit: W/m2
    formula: max(array_beam * (1 - power_electronics[pv.arrays.electronics].shading_impact * shaded_fraction), 0)

  effective_irradiance:
    title: Effective irradiance on the array
    source: Appendix C, shading
    symbol: I_poa_eff
    unit: W/m2
    formula: array_diffuse + effective_beam

  cover_loss:
    title: Irradiance that the cover reflects because the beam is oblique
    source: Appendix C (PVWatts), module cover
    unit: W/m2
    formula: effective_beam * (1 - cover_transmittance(cos_incidence) / cover_transmittance(1)) if effective_beam > 0 else 0

  dc_power:
    title: DC power of the array, after the system's losses
    source: Appendix C (PVWatts), module model, and Table C-1
    symbol: P_dc
    unit: kW
    formula: >-
      pv.arrays.size * (effective_irradiance - cover_loss) / 1000 W/m2
      * (1 + pv.temperature_coefficient * (cell_temperature - 25 degC)) * (1 - pv.losses)

  total_inverter_efficiency:
    title: Total inverter efficiency
    source: Table C-2
    symbol: eta_nom
    formula: power_electronics[pv.arrays.electronics].efficiency * pv.arrays.inverter_efficiency

  inverter_rating:
    title: AC rating of the inverter
    source: Appendix C (PVWatts), inverter model
    symbol: P_ac0
    unit: kW
    formula: pv.arrays.size / pv.arrays.dc_ac_ratio

  inverter_load:
    title: DC power over that at which the inverter reaches its rating
    source: Appendix C (PVWatts), inverter model
    symbol: zeta
    formula: dc_power * total_inverter_efficiency / inverter_rating

  ac_power:
    title: AC power of the array
    source: Appendix C (PVWatts), inverter model
    symbol: P_ac
    unit: kW
    cases:
      - when: effective_irradiance == 0
        then: 0
      - when: inverter_load >= 1
        then: inverter_rating
      - otherwise: >-
          max(dc_power * total_inverter_efficiency / 0.9637 * (-0.0162 * inverter_load - 0.0059 / inverter_load + 0.9858), 0)

  has_pv:
    title: Whether there is PV, modelled or metered
    source: Section D7
    formula: given(pv) or given(metered.pv)

  pv_generation:
    title: PV generation
    source: Appendix C
    unit: kWh
    cases:
      - when: given(pv)
        then: sum(ac_power, over=array) * 1 h
      - when: given(metered.pv)
        then: metered.pv
      - otherwise: 0

checks:
  two_shadings:
    source: Appendix C, shading
    severity: error
    when: given(pv.shading.fraction) and given(pv.arrays.shaded_fraction)
    input: pv.arrays.shaded_fraction
    message: The shade on "{array}" is given twice.
    hint: keep shaded_fraction or its column in pv.shading

  unshaded_array:
    source: Appendix C, shading
    severity: default
    when: not given(pv.shading.fraction) and not given(pv.arrays.shaded_fraction)
    input: pv.arrays.shaded_fraction
    message: no shade

  two_pv_sources:
    source: Appendix C
    severity: error
    when: given(pv) and given(metered.pv)
    input: pv
    message: PV is both modelled from pv and read from a column of metered.
    hint: remove one of them

outputs:
  array_irradiation:
    title: Effective irradiation
    group: PV
    unit: kWh/m2
    formula: sum(effective_irradiance * 1 h, over=hour)
  array_generation:
    title: Generation
    group: PV
    unit: kWh
    formula: sum(ac_power * 1 h, over=hour)
  pv_generation: {group: PV, total_over: hour, when: has_pv}
