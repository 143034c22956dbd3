title: Draws and waiting times
order: 4

axes:
  outlet:
    title: Outlet
    source: Table 11
    labels: [basin, kitchen, shower, bath, washing_machine, dishwasher]
  draw: {title: Draw in the household's list, length: 32}
  weekday: {title: Day of the week, length: 7}

inputs:
  people: {title: People in the household, source: Appendix N, type: integer, minimum: 1, maximum: 20}
  shower_length:
    title: Length of a shower
    source: Appendix N
    type: number
    unit: min
    above: 0
    maximum: 30
    default: 7
  draws:
    title: The household's own draws, in place of the pattern for its size
    source: Appendix N, time_24hr_usage and time_weekly_usage
    type: list
    axis: own_draw
    optional: true
    fields:
      time:
        title: Time of day, as 19.5 for 19:30 and 24 for midnight
        type: number
        unit: h
        minimum: 0.5
        maximum: 24
      outlet:
        title: Outlet
        type: choice
        choices: [basin, kitchen, shower, bath, washing_machine, dishwasher]
      uses:
        title: Uses in a row, such as 2 for two showers
        source: Appendix N
        type: number
        above: 0
        maximum: 20
        default: 1
      weekday:
        title: Day of the week, for a draw that is not daily
        type: integer
        minimum: 1
        maximum: 7
        optional: true

rules:
  pattern:
    title: The pattern of use for a household of this size
    source: Appendix N
    formula: patterns[people]

  is_listed:
    title: Whether the household's list has this draw
    source: Appendix N
    formula: >-
      draw <= highest(own_draw, over=own_draw) if given(draws)
      else listed(patterns[people]) and listed(pattern_draws[pattern, draw])

  draw_weekday:
    title: Day of the week of the draw, or 0 for every day
    source: Appendix N
    cases:
      - when: given(draws)
        then: (draws.weekday if given(draws.weekday) else 0)[own_draw=draw]
      - otherwise: pattern_draws[pattern, draw].weekday

  draw_time:
    title: Time of day of the draw
    source: Appendix N
    unit: h
    formula: draws.time[own_draw=draw] if given(draws) else pattern_draws[pattern, draw].time

  draw_outlet:
    title: Outlet of the draw
    source: Appendix N
    formula: draws.outlet[own_draw=draw] if given(draws) else pattern_draws[pattern, draw].outlet

  draw_uses:
    title: Uses in a row
    source: Appendix N
    formula: draws.uses[own_draw=draw] if given(draws) else pattern_draws[pattern, draw].uses

  draw_half_hour:
    title: Half hour of the day in which the draw falls
    source: Appendix M, time_24hr_index
    formula: round(draw_time / step_length) if is_listed else 1
    interpretation: >-
      The whole draw falls in the step in which it starts. The program counts a draw that lasts over
      a quarter of an hour in two steps and then runs off the end of its list, so it gives no result
      for double showers much longer than 7 minutes. Draws that share a step each count.

  has_daily_draws:
    title: Whether the daily draws happen on this day of the week
    source: Appendix M, draw_times_general
    formula: weekday != 2
    interpretation: >-
      A slip, kept. The program copies the daily draws for six days and shifts five of the copies a
      day too far, so the second day has none. Four people make 35 draws a week instead of 40.

  drawn_on_weekday:
    title: Whether the draw happens on this day of the week
    source: Appendix N, time_168hr_usage
    formula: is_listed and (has_daily_draws if draw_weekday == 0 else draw_weekday == weekday)

  is_drawn:
    title: Whether the draw happens on this day
    source: Appendix N, draw_rate
    formula: is_simulated and drawn_on_weekday[weekday=day_of_week]

  waiting_time:
    title: Wait for hot water
    source: Appendix F, and waiting_time in Appendix M
    unit: s
    formula: systems.pipe_lengths / water_speed(outlets[outlet].flow)

  use_time:
    title: Time that hot water runs in one use
    source: Table 11
    unit: s
    formula: outlets[outlet].time if outlet in ["basin", "shower"] else outlets[outlet].volume / outlets[outlet].flow

  draw_duration:
    title: Time that the draw runs, with its wait
    source: Appendix M, weekly_draw
    unit: s
    formula: >-
      (waiting_time + use_time)[outlet=draw_outlet] * draw_uses
      * (shower_length / 7 min if draw_outlet == "shower" else 1)
    note: The program scales the wait along with the use, so a double shower empties the pipe twice.

  draw_volume:
    title: Water that the draw takes from the system
    source: Appendix M, weekly_draw
    unit: L
    formula: outlets[draw_outlet].flow * draw_duration

  weekly_draws:
    title: Draws in a week
    source: Appendix N, time_168hr_usage
    formula: sum(count(drawn_on_weekday, over=weekday), over=draw)

  weekly_water:
    title: Hot water used in a week
    source: Appendix N, weekly_water_cons
    unit: L
    formula: sum(draw_volume * count(drawn_on_weekday, over=weekday), over=draw, where=is_listed)

  weekly_step_volume:
    title: Water drawn in each half hour of the week
    source: Appendix M, weekly_draw
    unit: L
    formula: sum(draw_volume, over=draw, where=drawn_on_weekday, by=draw_half_hour, into=half_hour_of_day)

  step_volume:
    title: Water drawn in the step
    source: Appendix N, draw_rate
    unit: L
    formula: weekly_step_volume[weekday=day_of_week] if is_simulated else 0

checks:
  no_pattern_of_use:
    source: Appendix N
    severity: error
    when: not given(draws) and not listed(patterns[people])
    input: people
    message: The method has patterns of use for 2, 4 or 5, and 6 or more people, but not for {people}.
    hint: "list the household's own, as in draws: [{time: 7, outlet: shower, uses: 3}, {time: 20, outlet: kitchen}]"

  too_many_draws:
    source: Appendix N
    severity: error
    when: given(draws) and highest(own_draw, over=own_draw) > highest(draw, over=draw)
    input: draws
    message: draws may have at most {highest(draw, over=draw)} items.
    hint: join draws at one outlet, and give their number as uses

  pattern_for_fewer_people:
    source: Appendix N
    severity: warning
    when: not given(draws) and (people == 5 or people > 6)
    input: people
    message: The method gives {people} people the showers of {4 if people == 5 else 6}.
    hint: list the household's own draws

  own_draws_have_no_shower:
    source: Appendix N
    severity: warning
    when: given(draws) and given(shower_length) and not any(draws.outlet == "shower", over=own_draw)
    input: shower_length
    message: shower_length has no effect, because none of the draws is a shower.
