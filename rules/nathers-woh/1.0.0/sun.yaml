title: Weather and the sun
order: 13

inputs:
  weather:
    title: Hourly weather
    note: Needed with PV or a diverter.
    source: Section 3.6.2
    type: series
    axis: hour
    optional: true
    fields:
      dry_bulb:
        title: Air temperature
        symbol: T_amb
        type: column
        unit: degC
        minimum: -70
        maximum: 70
        headers: [dry bulb, dry-bulb, dry bulb temperature, air temperature, temperature, temp_air]
      global_horizontal:
        title: Total irradiance on the horizontal
        type: column
        unit: W/m2
        minimum: 0
        maximum: 2000
        headers: [global horizontal, global horizontal radiation, global horizontal irradiance, GHI]
      diffuse_horizontal:
        title: Diffuse irradiance on the horizontal
        type: column
        unit: W/m2
        minimum: 0
        maximum: 2000
        headers: [diffuse horizontal, diffuse horizontal radiation, diffuse horizontal irradiance, DHI]
      sun_altitude:
        title: Altitude of the sun at the start of the hour
        type: column
        unit: deg
        minimum: -90
        maximum: 90
        optional: true
        headers: [sun altitude]
      sun_azimuth:
        title: Azimuth of the sun at the start of the hour, clockwise from north
        type: column
        unit: deg
        minimum: 0
        maximum: 360
        optional: true
        headers: [sun azimuth]
      latitude:
        title: Latitude of the station
        type: fact
        unit: deg
        minimum: -90
        maximum: 90
        optional: true
        headers: [latitude]
      longitude:
        title: Longitude of the station
        type: fact
        unit: deg
        minimum: -180
        maximum: 180
        optional: true
        headers: [longitude]
      time_zone:
        title: Time zone of the station
        type: fact
        unit: h
        minimum: -12
        maximum: 14
        optional: true
        headers: [time zone]
  site:
    title: Where the dwelling is
    source: Section 3.6.2
    type: record
    interpretation: >-
      Appendix E, which was to give the site by postcode, was never written. The site comes from
      the header of the weather file unless the case states it.
    fields:
      latitude:
        title: Latitude, negative in the south
        source: The weather file's header
        symbol: phi
        type: number
        unit: deg
        minimum: -66
        maximum: 66
        default: {formula: weather.latitude}
      longitude:
        title: Longitude, positive in the east
        source: The weather file's header
        symbol: L_Loc
        type: number
        unit: deg
        minimum: -180
        maximum: 180
        default: {formula: weather.longitude}
      time_zone:
        title: Hours by which standard time is ahead of GMT
        source: The weather file's header
        symbol: T_zn
        type: number
        unit: h
        minimum: -12
        maximum: 14
        default: {formula: weather.time_zone}
  radiation_offset:
    title: Time by which the weather's radiation was measured later than the method assumes
    source: Equation 57
    type: number
    unit: min
    minimum: -120
    maximum: 120
    optional: true
    interpretation: >-
      The method has no such input, and leaving it out gives the method's result. It takes a day's
      first row to be centred on 00:30; for a file centred on 00:00 the offset is -30 min. It moves
      the sun's position in each row, and leaves the rows where they are beside the loads.

rules:
  solar_constant:
    title: Solar constant
    source: Section 3.6.2
    symbol: G_sc
    unit: W/m2
    formula: 1367 W/m2

  day_angle:
    title: Position of the day in the earth's orbit
    source: Equation 61
    symbol: B
    unit: deg
    formula: (day - 1) * 360 deg / 365

  equation_of_time:
    title: Equation of time
    source: Equation 60
    symbol: E
    unit: min
    formula: >-
      229.2 min * (0.000075 + 0.001868 * cos(day_angle) - 0.032077 * sin(day_angle)
      - 0.014615 * cos(2 * day_angle) - 0.04089 * sin(2 * day_angle))

  standard_meridian:
    title: Meridian of the time zone, measured westward
    source: Equation 58
    symbol: L_st
    unit: deg
    formula: 15 deg/h * (24 h - site.time_zone)

  local_meridian:
    title: Longitude of the dwelling, measured westward
    source: Equation 59
    symbol: L_col
    unit: deg
    formula: 360 deg - site.longitude

  applied_radiation_offset:
    title: Correction to the time of each row of weather
    source: Equation 57
    unit: h
    formula: radiation_offset if given(radiation_offset) else 0

  local_time:
    title: Local time at the start of the hour
    source: Equation 57
    symbol: T_Loc
    unit: h
    formula: (hour_of_day - 1) * 1 h + applied_radiation_offset
    interpretation: Local time is standard time at the start of the hour, from 0 to 23.

  solar_time:
    title: Solar time at the start of the hour
    source: Equation 57
    symbol: T_sol
    unit: h
    formula: local_time + (4 min/deg * (standard_meridian - local_meridian) + equation_of_time)

  declination:
    title: Declination of the sun
    source: Equation 62
    symbol: delta
    unit: deg
    formula: 23.45 deg * sin(360 deg * (284 + day) / 365)

  sunrise:
    title: Solar time of sunrise
    source: Equation 63
    symbol: T_rise
    unit: h
    formula: 12 h - acos(-tan(site.latitude) * tan(declination)) / 15 deg/h

  sunset:
    title: Solar time of sunset
    source: Equation 64
    symbol: T_set
    unit: h
    formula: 12 h + acos(-tan(site.latitude) * tan(declination)) / 15 deg/h

  sun_is_up:
    title: Whether the hour starts between sunrise and sunset
    source: Equations 69 and 75
    formula: sunrise < solar_time < sunset

  start_hour_angle:
    title: Hour angle at the start of the hour
    source: Equation 65
    symbol: omega_1
    unit: deg
    formula: -(12 h - solar_time) * 15 deg/h

  mid_hour_angle:
    title: Hour angle in the middle of the hour
    source: Equation 66
    symbol: omega_mid
    unit: deg
    formula: -(12 h - (solar_time + 0.5 h)) * 15 deg/h

  end_hour_angle:
    title: Hour angle at the end of the hour
    source: Equation 74
    symbol: omega_2
    unit: deg
    formula: start_hour_angle + 15 deg

  cos_zenith_estimate:
    title: Cosine of the zenith angle, by day or night
    source: Equation 70
    formula: cos(site.latitude) * cos(declination) * cos(mid_hour_angle) + sin(site.latitude) * sin(declination)

  zenith_angle:
    title: Zenith angle of the sun
    source: Equation 71
    symbol: theta_z
    unit: deg
    formula: acos(clamp(cos_zenith_estimate, -1, 1))

  cos_zenith:
    title: Cosine of the zenith angle
    source: Equation 72
    formula: cos_zenith_estimate if zenith_angle <= 90 deg else 0

  extraterrestrial_radiation:
    title: Radiation on the horizontal above the atmosphere
    source: Equations 73 and 74
    symbol: I_o
    unit: Wh/m2
    formula: >-
      max(12 h / pi * solar_constant * (1 + 0.033 * cos(360 deg * day / 365))
      * (cos(site.latitude) * cos(declination) * (sin(end_hour_angle) - sin(start_hour_angle))
      + (end_hour_angle - start_hour_angle) / 1 rad * sin(site.latitude) * sin(declination)), 0)
    erratum:
      printed: … × cos φ cos δ (sin ω₂ − sin ω₁) + (ω₂ − ω₁) × sin φ sin δ, in kWh
      reason: >-
        A pair of brackets is lost: both terms are inside the product. 360n/365 is in degrees, and
        the result is in Wh/m².

  total_radiation:
    title: Total radiation on the horizontal
    source: Equation 75
    symbol: I_H
    unit: Wh/m2
    formula: weather.global_horizontal * 1 h

  diffuse_radiation:
    title: Diffuse radiation on the horizontal
    source: Equation 75
    symbol: I_dif
    unit: Wh/m2
    formula: weather.diffuse_horizontal * 1 h

  unshaded_beam_radiation:
    title: Beam radiation on the horizontal, in the open
    source: Equation 75
    unit: Wh/m2
    formula: max(total_radiation - diffuse_radiation, 0) if sun_is_up else 0
    interpretation: A weather file may give more diffuse than total radiation, so the beam is floored at 0.

checks:
  weather_needed:
    source: Sections 3.3.5.5 and 3.6.2
    severity: error
    when: (given(pv) or has_diverter) and not given(weather)
    input: weather
    message: weather is needed for PV and for a PV diverter.
    hint: name an EPW, NatHERS climate or CSV file

  site_needed:
    source: Section 3.6.2
    severity: error
    when: >-
      given(pv) and given(weather) and not ((given(site.latitude) or given(weather.latitude))
      and (given(site.longitude) or given(weather.longitude))
      and (given(site.time_zone) or given(weather.time_zone)))
    input: site
    message: PV needs the site, and this weather file does not say where it is.
    hint: add site, with latitude, longitude and time_zone

  time_zone_far_from_longitude:
    source: Equations 57 to 59
    severity: error
    when: given(pv) and abs(standard_meridian - local_meridian) > 50 deg
    input: site
    message: A longitude of {site.longitude} is not in the time zone of {site.time_zone} ahead of GMT.
    hint: both are positive in Australia
