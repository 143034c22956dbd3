title: Checks on the weather
description: >-
  Whether the weather belongs to the dwelling, and whether its radiation falls when the method puts
  the sun. The method has no such checks, and none of them changes a result.
order: 19

functions:
  distance:
    title: Distance between two places, along a great circle
    source: Section 3.6.2
    parameters: [latitude_1, longitude_1, latitude_2, longitude_2]
    formula: >-
      6371 km / 1 rad * acos(clamp(sin(latitude_1) * sin(latitude_2)
      + cos(latitude_1) * cos(latitude_2) * cos(longitude_1 - longitude_2), -1, 1))

rules:
  station_is_known:
    title: Whether the weather file says where it is from
    source: Section 3.6.2
    formula: given(weather.latitude) and given(weather.longitude)

  site_is_known:
    title: Whether there is weather, and a site from the case or from that weather
    source: Section 3.6.2
    formula: >-
      given(weather) and (given(site.latitude) or given(weather.latitude))
      and (given(site.longitude) or given(weather.longitude))
      and (given(site.time_zone) or given(weather.time_zone))

  station_to_site:
    title: Distance from the weather station to the site
    source: Section 3.6.2
    unit: km
    formula: round(distance(weather.latitude, weather.longitude, site.latitude, site.longitude) / 1 km) * 1 km

  station_to_zone:
    title: Distance from the weather station to that of the climate zone
    source: Appendix A
    unit: km
    formula: >-
      round(distance(weather.latitude, weather.longitude, climate_zone_places[climate_zone].latitude,
      climate_zone_places[climate_zone].longitude) / 10 km) * 10 km

  site_to_zone:
    title: Distance from the site to the weather station of the climate zone
    source: Appendix A
    unit: km
    formula: >-
      round(distance(site.latitude, site.longitude, climate_zone_places[climate_zone].latitude,
      climate_zone_places[climate_zone].longitude) / 10 km) * 10 km

  latitude_by_sun:
    title: Distance from the equator that the file's sun positions show
    source: Equation 70
    unit: deg
    formula: 90 deg - 23.45 deg - lowest(highest(weather.sun_altitude, over=hour, by=day), over=day)
    note: The noon sun is lowest at the winter solstice.

  daily_daylight:
    title: Length of the day that the file's radiation shows
    source: Equations 63 and 64
    unit: h
    formula: sum(min(weather.global_horizontal / 50 W/m2, 1), over=hour, by=day) * 1 h
    note: An hour counts in full from 50 W/m², so that a cloudy season does not pass for winter.

  june_daylight_excess:
    title: Time by which the file's days are longer at the June solstice than at the December one
    source: Equations 62 to 64
    unit: h
    formula: 2 * 23.45 deg * sum(daily_daylight * declination, over=day) / sum(declination^2, over=day)
    note: From a straight line through the length of each day against the declination.

  radiation_lag:
    title: Time from solar noon to the centre of the file's radiation
    source: Equations 57 and 66
    unit: min
    formula: >-
      atan2(sum(total_radiation * sin(mid_hour_angle), over=hour),
      sum(total_radiation * cos(mid_hour_angle), over=hour)) / 15 deg/h
    note: The mean hour angle of the year, weighted by radiation. Cloud moves it by a few minutes.

  centring_offset:
    title: The radiation offset that would centre the file's radiation on solar noon
    source: Equations 57 and 66
    unit: min
    formula: round((applied_radiation_offset - radiation_lag) / 1 min) * 1 min

  annual_radiation:
    title: Total radiation on the horizontal in the year
    source: Equation 75
    unit: kWh/m2
    formula: sum(total_radiation, over=hour)

checks:
  weather_far_from_site:
    source: Section 3.6.2
    severity: warning
    when: station_is_known and station_to_site > 200 km
    input: site
    message: The weather file is from a station {station_to_site} away from the site.
    hint: check the site's latitude and longitude, or use weather from nearer to it

  weather_far_from_climate_zone:
    source: Appendix A
    severity: warning
    when: station_is_known and listed(climate_zone_places[climate_zone]) and station_to_zone > 200 km
    input: weather
    message: >-
      The weather file is from a site about {station_to_zone} away from
      {climate_zones[climate_zone].location}, the station of climate zone {climate_zone}.
    hint: use weather for this climate zone, or correct climate_zone

  site_far_from_climate_zone:
    source: Appendix A
    severity: warning
    when: >-
      given(site.latitude) and given(site.longitude)
      and listed(climate_zone_places[climate_zone]) and site_to_zone > 500 km
    input: site
    message: >-
      The site is about {site_to_zone} away from {climate_zones[climate_zone].location}, the station
      of climate zone {climate_zone}.
    hint: check the site's latitude and longitude, or correct climate_zone

  weather_sun_far_from_site:
    source: Section 3.6.2
    severity: warning
    when: >-
      given(weather.sun_altitude) and given(site.latitude)
      and abs(abs(site.latitude) - latitude_by_sun) > 3 deg
    input: site.latitude
    message: >-
      The sun in the weather file is that of a site about {round(latitude_by_sun / 1 deg) * 1 deg}
      from the equator, far from the latitude of {site.latitude}.
    hint: check the latitude, or use weather from nearer to the site

  latitude_against_seasons:
    source: Section 3.6.2
    severity: warning
    when: >-
      site_is_known and abs(june_daylight_excess) > 0.5 h
      and june_daylight_excess * site.latitude < 0
    input: site.latitude
    message: >-
      The sign of the latitude, {site.latitude}, does not fit the seasons of the weather file, which
      are those of the other hemisphere.
    hint: latitude is negative in the south, and weather without dates must start on 1 January

  radiation_timing:
    source: Equation 57
    severity: warning
    when: given(pv) and site_is_known and 20 min < abs(radiation_lag) and abs(centring_offset) <= 120 min
    input: weather
    message: >-
      The weather's radiation is centred {round(abs(radiation_lag) / 1 min)} minutes from where the
      calculation puts solar noon, which shifts PV output between east- and west-facing arrays.
      A radiation_offset of {centring_offset} would correct it.
    hint: leave radiation_offset out for the method's own result

  radiation_far_from_noon:
    source: Equation 57
    severity: warning
    when: given(pv) and site_is_known and abs(centring_offset) > 120 min
    input: weather
    message: >-
      The weather's radiation is centred {round(abs(radiation_lag) / 1 h, 1)} hours from solar noon
      at the site, so the PV output cannot be relied on.
    hint: check the site's longitude and time zone, and that the weather is in local standard time

  weather_very_dark:
    source: Equation 75
    severity: warning
    when: given(pv) and given(weather) and annual_radiation < 500 kWh/m2
    input: weather
    message: The weather has only {annual_radiation} of radiation in the year.
    hint: check the unit of its radiation columns
