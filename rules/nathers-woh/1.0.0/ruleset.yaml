format: 1
name: nathers-woh
version: 1.0.0
title: NatHERS Whole of Home (2021 draft)
description: >-
  A dwelling's energy, hour by hour, for heating, cooling, hot water, lighting, a pool and plug
  loads, with PV, a diverter and a battery. Thermal loads come from a separate simulator. This is
  an independent encoding of the published draft: it is not accredited and gives no rating.
summary: The 2021 draft in full, with its misprints corrected and each reading recorded beside its rule.
document:
  title: DRAFT NatHERS Whole of Home National Calculation Methods
  publisher: Australian Government Department of Industry, Science, Energy and Resources
  licence: © Commonwealth of Australia, CC BY 4.0

axes:
  hour: {title: Hour of the year, length: 8760, step: 1 h}
  month:
    title: Month
    of: day
    lengths: [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
    breakdown: true
  day: {title: Day of the year, of: hour, every: 24}
  hour_of_day:
    title: Hour of the day
    source: Section 3.1
    note: Hour 1 runs from midnight to 01:00, in standard time.
    of: hour
    cycle: 24
  profile:
    title: Occupancy profile
    source: Section 3.1.2
    labels: [all_day, work_day]

not_encoded:
  degrees_to_radians:
    source: Equation 56
    reason: Every angle carries its unit, so degrees become radians wherever they need to.
  tank_variables:
    source: Table 35
    reason: A list of symbols. Each stands beside its rule.
  plug_load_survey:
    source: Table 43
    reason: The data to which Equation 91 was fitted. The method uses the fit.
  site_by_postcode:
    source: Appendix E
    reason: It was never written. The site comes from the weather file or from the case.
