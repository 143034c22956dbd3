title: The calendar
order: 2

tables:
  calendar:
    title: Days that are simulated in each month
    source: Appendix N, weeks and months
    interpretation: >-
      A slip, kept. The program makes twelve separate runs of 28 days, each from a cold tank, and
      calls their sum a year: 336 days. Here each run is laid on the first 28 days of its month, and
      nothing happens on the others.
    columns:
      - {name: month, key: exact}
      - {name: days, title: Days simulated}
      - {name: run_begins, title: Day of the year on which the month's run began}
    rows:
      - [1, 28, 1]
      - [2, 28, 32]
      - [3, 28, 60]
      - [4, 28, 91]
      - [5, 28, 121]
      - [6, 28, 152]
      - [7, 28, 182]
      - [8, 28, 213]
      - [9, 28, 244]
      - [10, 28, 274]
      - [11, 28, 305]
      - [12, 28, 335]

rules:
  step_length:
    title: Length of a step
    source: Appendix N, timestep
    unit: min
    formula: 30.001 min
    note: The extra 0.001 min keeps sunrise and sunset from falling exactly on a step.

  days_before_month:
    title: Days of the year before the month
    source: Appendix N, months
    formula: lowest(day, over=day, by=month) - 1

  day_of_month:
    title: Day of the month
    source: Appendix N, days
    formula: day - days_before_month

  is_simulated:
    title: Whether the day is simulated
    source: Appendix N, days
    formula: day_of_month <= calendar[month].days

  weeks_simulated:
    title: Weeks simulated in the month
    source: Appendix N, weeks
    formula: calendar[month].days / 7

  day_of_week:
    title: Day of the household's week, counted from the start of the run
    source: Appendix N, draw_rate
    formula: mod(day - calendar[month].run_begins, 7) + 1

  run_starts:
    title: Whether this is the first step of a run
    source: Appendix M, solar
    formula: day == calendar[month].run_begins and half_hour_of_day == 1
