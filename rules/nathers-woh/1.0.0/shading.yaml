title: Shading
description: An array gets no beam radiation in any hour when the sun passes behind an obstruction.
order: 14

functions:
  clockwise:
    title: The angle clockwise from one azimuth to another
    source: Section 3.6.3
    parameters: [start, end]
    formula: mod(end - start, 360 deg)

rules:
  file_has_sun:
    title: Whether the weather file gives the sun's position
    source: Section 3.6.3
    formula: given(weather.sun_altitude) and given(weather.sun_azimuth) and applied_radiation_offset == 0
    interpretation: >-
      The file's positions are used where it has them. Otherwise, or with a radiation offset, the
      sun's geometry is.

  start_sun_altitude:
    title: Altitude of the sun at the start of the hour
    source: Section 3.6.3 and Equation 70
    symbol: Alt_S1
    unit: deg
    cases:
      - when: file_has_sun
        then: weather.sun_altitude
      - otherwise: >-
          asin(clamp(cos(site.latitude) * cos(declination) * cos(start_hour_angle)
          + sin(site.latitude) * sin(declination), -1, 1))

  start_sun_azimuth:
    title: Azimuth of the sun at the start of the hour
    source: Section 3.6.3
    symbol: Az_S1
    unit: deg
    cases:
      - when: file_has_sun
        then: weather.sun_azimuth
      - otherwise: >-
          clockwise(0 deg, atan2(-cos(declination) * sin(start_hour_angle),
          sin(declination) * cos(site.latitude) - cos(declination) * sin(site.latitude) * cos(start_hour_angle)))

  end_sun_altitude:
    title: Altitude of the sun at the end of the hour
    source: Section 3.6.3
    symbol: Alt_S2
    unit: deg
    formula: start_sun_altitude[hour=mod(hour, 8760) + 1]

  end_sun_azimuth:
    title: Azimuth of the sun at the end of the hour
    source: Section 3.6.3
    symbol: Az_S2
    unit: deg
    formula: start_sun_azimuth[hour=mod(hour, 8760) + 1]

  sun_arc_start:
    title: Anticlockwise end of the azimuths that the sun covers in the hour
    source: Section 3.6.3
    unit: deg
    formula: start_sun_azimuth if clockwise(start_sun_azimuth, end_sun_azimuth) <= 180 deg else end_sun_azimuth
    interpretation: The sun takes the shorter way round, which may cross north.

  sun_arc_width:
    title: Width of the azimuths that the sun covers in the hour
    source: Section 3.6.3
    unit: deg
    formula: min(clockwise(start_sun_azimuth, end_sun_azimuth), clockwise(end_sun_azimuth, start_sun_azimuth))

  obstruction_width:
    title: Width of the obstruction, clockwise from its left edge
    source: Section 3.6.3
    unit: deg
    formula: >-
      pv.arrays.obstructions.right_azimuth - pv.arrays.obstructions.left_azimuth
      + (360 deg if pv.arrays.obstructions.right_azimuth < pv.arrays.obstructions.left_azimuth else 0)

  obstruction_hides_sun:
    title: Whether the sun passes behind the obstruction in the hour
    source: Section 3.6.3
    formula: >-
      min(start_sun_altitude, end_sun_altitude) < pv.arrays.obstructions.elevation
      and (clockwise(pv.arrays.obstructions.left_azimuth, sun_arc_start) <= obstruction_width
      or clockwise(sun_arc_start, pv.arrays.obstructions.left_azimuth) <= sun_arc_width)

  array_is_shaded:
    title: Whether the array is shaded in the hour
    source: Section 3.6.3
    formula: given(pv.arrays.obstructions) and any(obstruction_hides_sun, over=obstruction)

checks:
  obstruction_very_wide:
    source: Section 3.6.3
    severity: warning
    when: 180 deg < obstruction_width < 360 deg
    input: pv.arrays.obstructions
    message: Obstruction {obstruction} of array {array} is {obstruction_width} wide, clockwise from its left edge.
    hint: check that its edges are not swapped
