format: 1
name: california-acm
version: 1.0.0
title: California ACM Reference Manual, Appendices B to E (2025 draft)
description: >-
  Water heating, PV, a battery, plug loads and lighting, hour by hour, and the three compliance
  tests. Each part runs alone or with the others. The building simulation of Appendix G is not
  included, so heating and cooling are inputs. This is an independent encoding of the docketed
  draft: it is not approved compliance software.
document:
  title: ACM Reference Manual Appendices A - H (docket 24-BSTD-03, TN 263559, 30 May 2025)
  publisher: California Energy Commission
summary: The first encoding, of Appendices B to E as docketed on 30 May 2025.

uses:
  nathers-woh@1.0.0:
    take: [declination, equation_of_time, solar_constant]
    supply: [day]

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
    source: Section D7
    note: Hour 1 runs from midnight to 01:00, in standard time.
    of: hour
    cycle: 24

not_encoded:
  special_features:
    source: Appendix A
    reason: A list of features to report and verify, with no calculation.
  minute_bins:
    source: Appendix B, Equation 2
    reason: Only the outside models of heat pump and tankless heaters need draws by the minute. Draws are summed by the hour.
  old_loop_design:
    source: Section B5, the second Equation 30, Equation 31 (return sizes), Equation 33 (branch size) and Equation 34 (branch length)
    reason: The mechanical room, the second loop, the 6 gpm flow and the long branches are the text that the redline replaces.
  trace_heating:
    source: Section B6
    reason: Electric trace heating is equivalent to recirculation, so enter it as that.
  outside_heater_models:
    source: Sections B7 and B8
    reason: >-
      Heat pump and electric storage heaters are simulated by HPWHsim, and tankless heaters with a
      UEF by Lutz (2019). Neither model is printed, nor is the conversion from UEF to EF. Their
      results are inputs. Section B8 only describes layouts for HPWHsim.
  shading_of_power:
    source: Appendix C, the first formula
    reason: It is background. The method applies the shading impact factor to the beam alone.
  pv_sizing:
    source: Appendix C, Table C-3
    reason: The table is struck, and the capacity factors are in the Energy Code. Sizes are inputs.
  energy_design_rating:
    source: Section D3, the EDR ratio
    reason: It is struck. The three tests of long-term system cost and source energy replace it.
  advanced_demand_response:
    source: Section D7, Advanced DR Control
    reason: It is struck, which leaves two strategies.
  building_simulation:
    source: Appendix G
    reason: It is not included. Heating, cooling and indoor temperature are inputs.
