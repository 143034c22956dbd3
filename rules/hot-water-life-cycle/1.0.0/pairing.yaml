title: Which temperature each draw meets
order: 8
description: >-
  The published program keeps its draws in one order and its temperatures in another, and pairs them
  by position.

axes:
  half_hour_of_week: {title: Half hour of the week, length: 336}

rules:
  own_step:
    title: Step in which the draw happens
    source: Appendix M, time_24hr_index
    formula: 48 * (day - 1) + draw_half_hour

  daily_draws_so_far:
    title: Daily draws in the list, up to this one
    source: Appendix N, time_24hr_usage
    along: draw
    initial: 0
    formula: previous(daily_draws_so_far) + (1 if is_listed and draw_weekday == 0 else 0)

  days_with_daily_draws:
    title: Days of the week that have the daily draws, up to this one
    source: Appendix M, draw_times_general
    along: weekday
    initial: 0
    formula: previous(days_with_daily_draws) + (1 if has_daily_draws else 0)

  listed_position:
    title: Place of the draw in the week's list, which has all the daily draws first
    source: Appendix N, time_168hr_usage
    cases:
      - when: draw_weekday == 0
        then: (days_with_daily_draws - 1) * highest(daily_draws_so_far, over=draw) + daily_draws_so_far
      - otherwise: >-
          highest(days_with_daily_draws, over=weekday) * highest(daily_draws_so_far, over=draw)
          + draw - daily_draws_so_far

  draws_by_half_hour:
    title: Draws that have happened by this half hour of the week
    source: Appendix M, draw_count
    formula: >-
      sum(count(drawn_on_weekday and 48 * (weekday - 1) + draw_half_hour <= half_hour_of_week,
      over=weekday), over=draw)

  half_hour_in_time_order:
    title: Half hour of the week of the draw that has the same place in order of time
    source: Appendix M, draw_count
    formula: count(draws_by_half_hour < listed_position, over=half_hour_of_week) + 1

  paired_step:
    title: Step whose tank temperature and frost the draw meets
    source: Appendix M, inst_gas_elec_boost
    formula: min(48 * (day - day_of_week) + half_hour_in_time_order[weekday=day_of_week], 17520)
    interpretation: >-
      A slip, kept. Volumes are listed with the daily draws first, but are paired with tank
      temperatures in order of time. From the first wash onwards a draw meets another's temperature.

  mains_step:
    title: Step whose air temperature the draw meets, where there is no tank
    source: Appendix N, T_source
    formula: >-
      48 * days_before_month + floor((day_of_month - 1) / 7) * weekly_draws
      + listed_position[weekday=day_of_week]
    interpretation: >-
      A slip, kept. The month's draw number k takes the air temperature of its step number k, not
      that of its own time.
