title: Corrections
order: 15

change:
  rules:
    has_daily_draws:
      formula: true
      axes: [weekday]
      interpretation: null
      erratum:
        printed: The daily draws are copied to every day of the week but the second.
        reason: An indexing slip. Four people make 40 draws a week, not 35.

    paired_step:
      formula: own_step
      interpretation: null
      erratum:
        printed: Volumes in the order listed are paired with tank temperatures in order of time.
        reason: Each draw meets the tank, and the frost, of its own time.

    mains_step:
      formula: own_step
      interpretation: null
      erratum:
        printed: The month's draw number k takes the air temperature of step number k.
        reason: Each draw meets the mains water of its own time.

    heater_setting:
      formula: max(60 degC, legionella_setting) if loop_runs_cool else legionella_setting
      interpretation: null
      erratum:
        printed: A cool loop sets the heater to 60 °C.
        reason: That must not undo the 70 °C that the Legionella rule asks for.

    circulation_energy:
      formula: circulation_loss / systems.efficiency if circulates else 0
      interpretation: null
      erratum:
        printed: The loop's loss is added to the gas used as it stands.
        reason: The heater makes it up at its own efficiency, as Section 3.1 says of all its heat.

    billed_energy:
      formula: heater_energy
      interpretation: null
      erratum:
        printed: With circulation, the gas for the draws is in the cost and the emissions twice.
        reason: It is burned once.

  functions:
    pipe_retention:
      source: Equation 3 and Appendix F
      formula: exp(-length / resistance / capacity_rate(flow))
      interpretation: null
      erratum:
        printed: Each section's resistance is the pipe's divided by the number of sections.
        reason: >-
          The resistance is already for each metre. This is Equation 3 along the whole pipe, in
          sections that are as short as can be.

  inputs:
    gas_emission_factor:
      default: 64.1
      source: Section 5, and the National Greenhouse Accounts Factors
      interpretation: null
      erratum:
        printed: 12.8 kg/GJ (Section 5), or 13 in the program
        reason: That covers extracting and delivering the gas. Burning it adds 51.3 kg/GJ.

  tables:
    calendar:
      interpretation: null
      erratum:
        printed: Twelve runs of 28 days, each from a cold tank, are summed as a year.
        reason: That is 336 days. The year is one run of 365.
      rows:
        - [1, 31, 1]
        - [2, 28, 1]
        - [3, 31, 1]
        - [4, 30, 1]
        - [5, 31, 1]
        - [6, 30, 1]
        - [7, 31, 1]
        - [8, 31, 1]
        - [9, 30, 1]
        - [10, 31, 1]
        - [11, 30, 1]
        - [12, 31, 1]

remove:
  axes: [half_hour_of_week]
  functions: [pipe_sections, section_loss]
  rules: [daily_draws_so_far, days_with_daily_draws, listed_position, draws_by_half_hour, half_hour_in_time_order]
  checks: [published_slips_kept, pipe_loss_overstated]
  examples:
    - table_3_continuous_gas
    - table_3_continuous_electric
    - table_3_one_evacuated
    - table_3_two_evacuated
    - table_3_one_flat
    - table_3_two_flat
    - collector_losses
