format: 1
name: hot-water-life-cycle
version: 1.0.0
title: Life-cycle comparison of hot water systems (as published)
description: >-
  Which hot water system should a Canberra household buy? A half-hourly model of a solar collector,
  its pipes, a tank and a gas or electric heater, then the cost, carbon and payback of several
  systems side by side. Where the report's prose and its program disagree, this follows the program
  (Appendices M and N), which made Table 3. The program's slips are kept, and each is flagged.
summary: >-
  The model of Appendices M and N as published, with the costs and paybacks of Section 5. It
  reproduces Table 3, slips included.
document:
  title: "ENGN2226 Portfolio: Analysis of household hot water systems"
  publisher: Bennett Schneider, Australian National University, 22 October 2014

axes:
  half_hour: {title: Half hour of the year, length: 17520, step: 30 min}
  month:
    title: Month
    of: day
    lengths: [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
    breakdown: true
  day: {title: Day of the year, of: half_hour, every: 48}
  half_hour_of_day:
    title: Half hour of the day
    note: Half hour 14 ends at 07:00.
    of: half_hour
    cycle: 48

not_encoded:
  survey:
    source: Section 2.1 and Appendices A, O and P
    reason: A survey of students, which the model does not use.
  booster_by_mean_temperature:
    source: Table 10
    reason: The program never uses it. It counts warm draws instead.
  pressure_driven_flow:
    source: Appendix M, time_pipe_accel, avg_accel_pipe and speed_pipe_accel
    reason: Never called. Waiting times come from flow rates.
  pipe_resistance_from_insulation:
    source: Appendix M, R_pipe
    reason: Never called. A pipe's resistance is an input.
  cost_of_water:
    source: Appendix M, water_running_cost
    reason: Never called, and not among the costs of Table 3.
  retail_prices:
    source: Tables 12 and 13
    reason: Prices of 2014. Each case states its own.
