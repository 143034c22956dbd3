title: Solar PV
description: Radiation on each array by the Hay, Davies, Klucher and Reindl sky, then losses and the inverter.
order: 15

inputs:
  pv:
    title: Solar PV system
    source: Section 3.6
    type: record
    optional: true
    fields:
      arrays:
        title: Arrays
        source: Section 3.6.1
        type: list
        axis: array
        fields:
          size: {title: Rated output, symbol: P_s, type: number, unit: kW, above: 0, maximum: 500}
          slope: {title: Slope from the horizontal, symbol: beta, type: number, unit: deg, minimum: 0, maximum: 90}
          azimuth:
            title: Direction faced, clockwise from north
            type: number
            unit: deg
            minimum: 0
            maximum: 360
          obstructions:
            title: Obstructions, as seen from the centre of the array
            source: Section 3.6.3
            type: list
            axis: obstruction
            optional: true
            fields:
              elevation: {title: Angle up to its top, symbol: Alt_O, type: number, unit: deg, above: 0, maximum: 90}
              left_azimuth:
                title: Azimuth of its left edge
                symbol: Az_O1
                type: number
                unit: deg
                minimum: 0
                maximum: 360
              right_azimuth:
                title: Azimuth of its right edge
                symbol: Az_O2
                type: number
                unit: deg
                minimum: 0
                maximum: 360
      inverter:
        title: Capacity of all inverters
        source: Section 3.6.2
        symbol: C_i
        type: number
        unit: kW
        above: 0
        maximum: 500
        default: {formula: 1 kW * ceil(smallest_inverter / 1 kW)}
      phases:
        title: Phases connected
        source: Section 3.6.2
        symbol: NP
        type: integer
        minimum: 1
        maximum: 3
        default: 1
      export_limit:
        title: Export limit of the network
        source: Section 3.6.2
        symbol: EL_pv
        type: number
        unit: kW
        minimum: 0
        maximum: 500
        default: {formula: usual_export_limit}
      soiling_loss:
        title: Share lost to soiling
        source: Section 3.6.4
        symbol: L_S
        type: number
        minimum: 0
        below: 1
        default: 0.05
      wiring_loss:
        title: Share lost in DC wiring
        source: Section 3.6.4
        symbol: L_W
        type: number
        minimum: 0
        below: 1
        default: 0.03
      conversion_loss:
        title: Share lost in conversion
        source: Section 3.6.4
        symbol: L_C
        type: number
        minimum: 0
        below: 1
        default: 0.03

rules:
  smallest_inverter:
    title: Smallest inverter that suits the arrays
    source: Section 3.6.2
    unit: kW
    formula: 0.75 * sum(pv.arrays.size, over=array)

  usual_export_limit:
    title: Usual export limit
    source: Section 3.6.2
    unit: kW
    formula: pv.phases * 5 kW

  ground_reflectance:
    title: Ground reflectance
    source: Section 3.6.2
    symbol: rho_g
    formula: 0.6
    interpretation: It is kept as printed, although 0.2 is usual for ground without snow.

  derating_factor:
    title: Derating factor
    source: Section 3.6.2
    symbol: F_d
    formula: 1

  surface_azimuth:
    title: Azimuth of the array from south
    source: Equation 69
    symbol: gamma
    unit: deg
    formula: pv.arrays.azimuth - 180 deg
    erratum:
      printed: γ is the azimuth from north
      reason: The formula measures from south. As printed, an array that faces north would face south.

  cos_incidence:
    title: Cosine of the sun's angle of incidence on the array
    source: Equation 69
    formula: >-
      sin(declination) * sin(site.latitude) * cos(pv.arrays.slope)
      - sin(declination) * cos(site.latitude) * sin(pv.arrays.slope) * cos(surface_azimuth)
      + cos(declination) * cos(site.latitude) * cos(pv.arrays.slope) * cos(mid_hour_angle)
      + cos(declination) * sin(site.latitude) * sin(pv.arrays.slope) * cos(surface_azimuth) * cos(mid_hour_angle)
      + cos(declination) * sin(pv.arrays.slope) * sin(surface_azimuth) * sin(mid_hour_angle)
      if sun_is_up else 0
    erratum:
      printed: cos δ cos φ cos β cos β cos ω
      reason: cos β belongs in the third term once.

  beam_ratio:
    title: Beam radiation on the array, over that on the horizontal
    source: Equations 67 and 68
    symbol: R_b
    cases:
      - when: cos_zenith > 0
        then: clamp(cos_incidence / cos_zenith, 0, 40)
      - otherwise: 0
    interpretation: At dusk the printed ratio divides by zero. It is 0 there.

  beam_radiation:
    title: Beam radiation on the horizontal at the array
    source: Equation 75 and Section 3.6.3
    symbol: I_b
    unit: Wh/m2
    formula: 0 if array_is_shaded else unshaded_beam_radiation

  anisotropy_index:
    title: Anisotropy index
    source: Equation 76
    symbol: A_i
    formula: beam_radiation / extraterrestrial_radiation if extraterrestrial_radiation > 0 else 0

  modulating_factor:
    title: Modulating factor for the bright horizon
    source: Equation 78
    symbol: f
    formula: sqrt(beam_radiation / total_radiation) if total_radiation > 0 else 0

  array_radiation_estimate:
    title: Radiation on the array, before the test for realism
    source: Equation 77
    symbol: I_Ti
    unit: Wh/m2
    formula: >-
      (beam_radiation + diffuse_radiation * anisotropy_index) * beam_ratio
      + diffuse_radiation * (1 - anisotropy_index) * ((1 + cos(pv.arrays.slope)) / 2)
      * (1 + modulating_factor * sin(pv.arrays.slope / 2)^3)
      + total_radiation * ground_reflectance * ((1 - cos(pv.arrays.slope)) / 2)

  array_radiation:
    title: Radiation on the array
    source: Equation 79
    symbol: I_T
    unit: Wh/m2
    formula: array_radiation_estimate if array_radiation_estimate <= solar_constant * 1 h else 0
    note: An hour above the solar constant is discarded, not capped.

  array_output:
    title: Electricity from the array, before losses
    source: Equations 80 and 81
    symbol: E_sol
    unit: kWh
    formula: max(array_radiation * (derating_factor * pv.arrays.size / 1000 W/m2), 0)

  temperature_loss:
    title: Share lost to the temperature of the cells
    source: Equation 83
    symbol: L_A
    formula: (weather.dry_bulb + 0.03125 K * array_radiation / 1 Wh/m2 - 25 degC) * 0.004 / 1 K
    interpretation: G_inc is the radiation on the array. In the cold the loss is negative, and so a gain.

  loss_factor:
    title: Share left after all losses
    source: Equation 82
    symbol: L_TOT
    formula: (1 - temperature_loss) * ((1 - pv.soiling_loss) * (1 - pv.wiring_loss) * (1 - pv.conversion_loss))

  array_generation:
    title: Electricity from the array, after losses
    source: Equation 84
    symbol: E_solD
    unit: kWh
    formula: array_output * loss_factor

  pv_generation:
    title: PV generation, after the inverter
    source: Equation 85
    unit: MJ
    cases:
      - when: given(pv)
        then: min(sum(array_generation, over=array), pv.inverter * 1 h)
      - otherwise: 0
    interpretation: The inverter caps the sum of the arrays.

checks:
  inverter_small:
    source: Section 3.6.2, Note 1
    severity: warning
    when: given(pv.inverter) and round(pv.inverter / smallest_inverter, 9) < 1
    input: pv.inverter
    message: The inverter should be at least 75% of the capacity of the solar array, which is {smallest_inverter}; it is {pv.inverter}.
    hint: please check

  single_phase_export_limit:
    source: Section 3.6.2, Note 2
    severity: error
    when: given(pv) and pv.phases == 1 and pv.export_limit > usual_export_limit
    input: pv.export_limit
    message: The export limit of a single phase installation cannot be greater than {usual_export_limit}.
    hint: lower export_limit, or give phases

  export_limit_high:
    source: Section 3.6.2, Note 2
    severity: warning
    when: given(pv) and pv.phases > 1 and pv.export_limit > usual_export_limit
    input: pv.export_limit
    message: The PV export limit typically does not exceed 5 kW per phase; it is {pv.export_limit} on {pv.phases} phases.
    hint: please check

outputs:
  pv_generation: {group: PV and battery, total_over: hour}
