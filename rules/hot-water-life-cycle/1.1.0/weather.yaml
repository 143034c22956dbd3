title: A real year of weather
order: 16
description: >-
  The report has no weather file. With one, the sun on the collector follows from the usual
  geometry and a uniformly bright sky (Liu and Jordan), and the rest of the model is unchanged.

inputs:
  weather:
    title: A year of weather, in place of Canberra's monthly averages
    source: In place of Appendices C and D
    type: series
    axis: half_hour
    optional: true
    fields:
      dry_bulb:
        title: Air temperature
        type: column
        unit: degC
        minimum: -70
        maximum: 70
        headers: [dry bulb]
      global_horizontal:
        title: Total irradiance on the horizontal
        type: column
        unit: W/m2
        minimum: 0
        maximum: 2000
        headers: [global horizontal]
      diffuse_horizontal:
        title: Diffuse irradiance on the horizontal
        type: column
        unit: W/m2
        minimum: 0
        maximum: 2000
        headers: [diffuse horizontal]
      latitude: {title: Latitude of the station, type: fact, unit: deg, optional: true, headers: [latitude]}
      longitude: {title: Longitude of the station, type: fact, unit: deg, optional: true, headers: [longitude]}
      time_zone: {title: Time zone of the station, type: fact, unit: h, optional: true, headers: [time zone]}
  site:
    title: Where the weather was recorded, if its file does not say
    source: The weather file's header
    type: record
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
  sun_on_level_ground:
    title: Cosine of the sun's angle from overhead, at a latitude
    source: Spherical geometry
    parameters: [latitude]
    formula: cos(latitude) * cos(declination) * cos(hour_angle) + sin(latitude) * sin(declination)

rules:
  declination:
    title: Declination of the sun
    source: Cooper (1969)
    symbol: delta
    unit: deg
    formula: 23.45 deg * sin(360 deg * (284 + day) / 365)

  orbit_angle:
    title: Position of the day in the earth's orbit
    source: Spencer (1971)
    symbol: B
    unit: deg
    formula: 360 deg * (day - 1) / 365

  equation_of_time:
    title: Equation of time
    source: Spencer (1971)
    symbol: E
    unit: min
    formula: >-
      229.18 min * (0.0000075 + 0.001868 * cos(orbit_angle) - 0.032077 * sin(orbit_angle)
      - 0.014615 * cos(2 * orbit_angle) - 0.040849 * sin(2 * orbit_angle))

  meridian_offset:
    title: How far east of its time zone's meridian the site is
    source: Spherical geometry
    unit: deg
    formula: mod(site.longitude - 15 deg/h * site.time_zone + 180 deg, 360 deg) - 180 deg

  hour_angle:
    title: Hour angle in the middle of the step
    source: Spherical geometry
    symbol: omega
    unit: deg
    formula: 15 deg/h * ((half_hour_of_day - 0.5) * 30 min + equation_of_time - 12 h) + meridian_offset

  sunset_angle:
    title: Hour angle of sunset
    source: Spherical geometry
    symbol: omega_s
    unit: deg
    formula: acos(-tan(site.latitude) * tan(declination))

  cos_zenith:
    title: Cosine of the sun's angle from overhead
    source: Spherical geometry
    formula: sun_on_level_ground(site.latitude)

  cos_incidence:
    title: Cosine of the sun's angle from square on to the collector
    source: Spherical geometry
    formula: sun_on_level_ground(site.latitude + (systems.tilt if site.latitude < 0 deg else -systems.tilt))
    note: A plane tilted towards the equator is parallel to the ground that many degrees nearer to it.

  beam_irradiance:
    title: Direct irradiance, square on to the sun
    source: Liu and Jordan (1963)
    unit: W/m2
    cases:
      - when: cos_zenith <= 0
        then: 0
      - otherwise: >-
          clamp((weather.global_horizontal - weather.diffuse_horizontal) / max(cos_zenith, cos(85 deg)),
          0, 1100 W/m2)
    interpretation: >-
      An hourly file gives both half hours the same sun, which would make a low sun's beam far too
      strong. So the sun is taken to be at least 5° up, and its beam no more than a clear sky's.

  ground_reflectance:
    title: Share of the sun that the ground reflects
    source: Liu and Jordan (1963)
    formula: 0.2

  measured_irradiance:
    title: Irradiance on the collector from the weather file
    source: Liu and Jordan (1963)
    unit: W/m2
    formula: >-
      beam_irradiance * max(cos_incidence, 0)
      + weather.diffuse_horizontal * (1 + cos(systems.tilt)) / 2
      + weather.global_horizontal * ground_reflectance * (1 - cos(systems.tilt)) / 2

  sun_in_the_dark:
    title: Share of the file's sun that falls when the sun is well below the site's horizon
    source: Spherical geometry
    unit: "%"
    formula: >-
      sum(weather.global_horizontal, over=half_hour, where=cos_zenith < cos(100 deg))
      / max(sum(weather.global_horizontal, over=half_hour), 1 W/m2)

  brighter_than_space:
    title: Whether some month has more sun in the file than reaches the top of the site's atmosphere
    source: Spherical geometry
    formula: >-
      any(mean(weather.global_horizontal - 1367 W/m2 * max(cos_zenith, 0), over=half_hour, by=month)
      > 10 W/m2, over=month)
    note: The margin allows for twilight.

  needs_site:
    title: Whether the sun's position is needed
    source: Spherical geometry
    formula: given(weather) and any(is_solar, over=system)

  site_is_known:
    title: Whether the case or its weather file says where the site is
    source: The weather file's header
    formula: >-
      (given(site.latitude) or given(weather.latitude)) and (given(site.longitude) or given(weather.longitude))
      and (given(site.time_zone) or given(weather.time_zone))

change:
  rules:
    air_temperature:
      formula: weather.dry_bulb if given(weather) else modelled_air_temperature
    irradiance:
      formula: measured_irradiance if given(weather) else modelled_irradiance
    day_fraction:
      formula: (hour_angle + sunset_angle) / (2 * sunset_angle) if given(weather) else modelled_day_fraction
  checks:
    average_weather:
      when: not given(chance) and not given(weather)

checks:
  site_needed:
    source: The weather file's header
    severity: error
    when: needs_site and not site_is_known
    input: weather
    message: A collector needs the site, and this weather file does not say where it is.
    hint: add site, with latitude, longitude and time_zone

  site_without_weather:
    source: Appendix C
    severity: error
    when: not given(weather) and (given(site.latitude) or given(site.longitude) or given(site.time_zone))
    input: site
    message: site has no effect without weather, because the monthly averages are Canberra's.
    hint: name an EPW, NatHERS climate or CSV file as weather, or remove site

  chance_with_weather:
    source: Appendix D
    severity: error
    when: given(weather) and given(chance)
    input: chance
    message: chance varies the monthly averages, which a weather file replaces.
    hint: keep one or the other

  site_does_not_fit_weather:
    source: Spherical geometry
    severity: error
    when: >-
      needs_site and site_is_known
      and (abs(meridian_offset) > 50 deg or sun_in_the_dark > 2% or brighter_than_space)
    input: weather
    message: >-
      This weather's daylight does not fit a site at latitude {site.latitude} and longitude
      {site.longitude}, {site.time_zone} ahead of GMT.
    hint: latitude is negative in the south, and longitude and time_zone are positive in the east
