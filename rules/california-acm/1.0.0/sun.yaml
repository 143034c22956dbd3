title: The sun and the sky
description: >-
  Appendix C names PVWatts without printing it. This module and the next two follow its version 5,
  as the California Simulation Engine and pvlib implement it. The declination, the equation of time
  and the solar constant are textbook formulas, taken from nathers-woh.
order: 8

inputs:
  site:
    title: Where the arrays are
    source: Appendix C
    type: record
    fields:
      latitude:
        title: Latitude, positive in the north
        source: The weather file's header
        symbol: phi
        type: number
        unit: deg
        minimum: -66
        maximum: 66
        default: {formula: weather.latitude}
      longitude:
        title: Longitude, negative in the west
        source: The weather file's header
        type: number
        unit: deg
        minimum: -180
        maximum: 180
        default: {formula: weather.longitude}
      time_zone:
        title: Hours by which standard time is ahead of GMT
        source: The weather file's header
        type: number
        unit: h
        minimum: -12
        maximum: 14
        default: {formula: weather.time_zone}

functions:
  sun_height:
    title: Upward part of the direction to the sun, at an hour angle
    source: Appendix C (PVWatts), sun position
    parameters: [angle]
    formula: clamp(cos(site.latitude) * cos(declination) * cos(angle) + sin(site.latitude) * sin(declination), 0, 1)

  radiation_misfit:
    title: How far the weather's beam and diffuse miss its total, with the sun moved in time
    source: Appendix C (PVWatts), sun position
    parameters: [offset]
    formula: >-
      sum(abs(weather.direct_normal * sun_height(mid_hour_angle + 15 deg/h * offset)
      + weather.diffuse_horizontal - weather.global_horizontal), over=hour)

rules:
  meridian_offset:
    title: Angle by which the site is east of its time zone's meridian
    source: Appendix C (PVWatts), sun position
    unit: deg
    formula: site.longitude - 15 deg/h * site.time_zone

  mid_hour_angle:
    title: Hour angle in the middle of the hour
    source: Appendix C (PVWatts), sun position
    unit: deg
    formula: 15 deg/h * ((hour_of_day - 12.5) * 1 h + equation_of_time) + meridian_offset

  apparent_radiation_offset:
    title: Offset at which the weather's beam and diffuse add up to its total
    source: Appendix C (PVWatts), sun position
    unit: min
    cases:
      - when: not given(weather.global_horizontal)
        then: 0
      - when: radiation_misfit(-30 min) < radiation_misfit(0 min) / 2
        then: -30 min
      - when: radiation_misfit(30 min) < radiation_misfit(0 min) / 2
        then: 30 min
      - otherwise: 0
    interpretation: The middle of the hour is kept unless its start or its end fits at least twice as well.

  start_hour_angle:
    title: Hour angle at the start of the hour that the radiation stands for
    source: Appendix C (PVWatts), sun position
    symbol: omega_1
    unit: deg
    formula: mid_hour_angle + 15 deg/h * (pv.radiation_offset - 30 min)

  sunset_hour_angle:
    title: Hour angle of sunset
    source: Appendix C (PVWatts), sun position
    symbol: omega_s
    unit: deg
    formula: acos(-tan(site.latitude) * tan(declination))

  sun_is_up:
    title: Whether the sun is up for any of the hour
    source: Appendix C (PVWatts), sun position
    formula: -sunset_hour_angle - 15 deg < start_hour_angle < sunset_hour_angle

  hour_angle:
    title: Hour angle in the middle of the part of the hour for which the sun is up
    source: Appendix C (PVWatts), sun position
    symbol: omega
    unit: deg
    formula: (max(start_hour_angle, -sunset_hour_angle) + min(start_hour_angle + 15 deg, sunset_hour_angle)) / 2

  cos_zenith:
    title: Upward part of the direction to the sun
    source: Appendix C (PVWatts), sun position
    formula: sun_height(hour_angle)

  sun_east:
    title: Eastward part of the direction to the sun
    source: Appendix C (PVWatts), sun position
    formula: -cos(declination) * sin(hour_angle)

  sun_north:
    title: Northward part of the direction to the sun
    source: Appendix C (PVWatts), sun position
    formula: cos(site.latitude) * sin(declination) - sin(site.latitude) * cos(declination) * cos(hour_angle)

  zenith_angle:
    title: Zenith angle of the sun
    source: Appendix C (PVWatts), sun position
    symbol: theta_z
    unit: deg
    formula: acos(cos_zenith)

  air_mass:
    title: Relative air mass
    source: Appendix C (PVWatts), Perez sky
    formula: 1 / (cos_zenith + 0.15 * (93.9 - zenith_angle / 1 deg)^-1.253)

  sky_brightness:
    title: Brightness of the sky
    source: Appendix C (PVWatts), Perez sky
    symbol: Delta
    formula: weather.diffuse_horizontal * air_mass / solar_constant

  sky_clearness:
    title: Clearness of the sky
    source: Appendix C (PVWatts), Perez sky
    symbol: epsilon
    formula: 1 + weather.direct_normal / weather.diffuse_horizontal / (1 + 1.041 * (zenith_angle / 1 rad)^3)

  sky_is_uniform:
    title: Whether the sky is taken as equally bright all over
    source: Appendix C (PVWatts), Perez sky
    formula: zenith_angle > 87.5 deg or weather.diffuse_horizontal == 0

  circumsolar_brightening:
    title: Brightening around the sun
    source: Appendix C (PVWatts), Perez sky
    symbol: F_1
    cases:
      - when: sky_is_uniform
        then: 0
      - otherwise: >-
          max(perez_sky[sky_clearness].f11 + perez_sky[sky_clearness].f12 * sky_brightness
          + perez_sky[sky_clearness].f13 * zenith_angle / 1 rad, 0)

  horizon_brightening:
    title: Brightening at the horizon
    source: Appendix C (PVWatts), Perez sky
    symbol: F_2
    cases:
      - when: sky_is_uniform
        then: 0
      - otherwise: >-
          perez_sky[sky_clearness].f21 + perez_sky[sky_clearness].f22 * sky_brightness
          + perez_sky[sky_clearness].f23 * zenith_angle / 1 rad

checks:
  pv_weather_incomplete:
    source: Appendix C
    severity: error
    when: >-
      given(pv) and given(weather)
      and not (given(weather.direct_normal) and given(weather.diffuse_horizontal) and given(weather.wind_speed))
    input: weather
    message: PV needs the weather's direct normal, diffuse horizontal and wind speed.
    hint: add those columns, or use an EPW file

  site_needed:
    source: Appendix C
    severity: error
    when: >-
      given(pv) and given(weather) and not ((given(site.latitude) or given(weather.latitude))
      and (given(site.longitude) or given(weather.longitude))
      and (given(site.time_zone) or given(weather.time_zone)))
    input: site
    message: PV needs the site, and this weather file does not say where it is.
    hint: add site, with latitude, longitude and time_zone

  time_zone_far_from_longitude:
    source: Appendix C
    severity: error
    when: given(pv) and abs(meridian_offset) > 50 deg
    input: site
    message: A longitude of {site.longitude} is not in the time zone of {site.time_zone} ahead of GMT.
    hint: both are negative in California

  site_differs_from_weather:
    source: Appendix C
    severity: warning
    when: >-
      given(pv) and ((given(weather.time_zone) and site.time_zone != weather.time_zone)
      or (given(weather.latitude) and abs(site.latitude - weather.latitude) > 2 deg)
      or (given(weather.longitude) and abs(site.longitude - weather.longitude) > 2 deg))
    input: site
    message: The site is over 2° from the weather's station or in another time zone, so its sun does not match the file's radiation.
    hint: remove site to use the file's own; time_zone is that of standard time, -8 in California

  sunlight_at_night:
    source: Appendix C
    severity: warning
    when: given(pv) and sum(weather.direct_normal, over=hour, where=not sun_is_up) > 0.01 * sum(weather.direct_normal, over=hour)
    input: weather
    message: Over 1% of the weather's direct sunlight falls while the sun is down at this site, and is not counted.
    hint: check the site, and that the file is in standard time
