title: Battery
order: 12

inputs:
  battery:
    title: Battery
    source: Appendix D
    type: record
    optional: true
    fields:
      capacity:
        title: Compliance cycling capacity, or usable capacity for multifamily, when new
        type: number
        unit: kWh
        above: 0
        maximum: 100000
      derating:
        title: Share of the capacity that is left for its life
        source: Section D7
        type: number
        above: 0
        maximum: 1
        default: 0.85
      standalone:
        title: Whether it stands alone, without PV
        source: Section D7
        type: boolean
        default: false
      control:
        title: Control strategy
        source: Section D7; the simplest that is allowed
        type: choice
        choices: [basic, time_of_use]
        default: {formula: '"time_of_use" if battery.standalone else "basic"'}
      max_charge_power:
        title: Highest rate of charge
        source: Inferred; Section D6, with 0.42 of the derated capacity
        type: number
        unit: kW
        above: 0
        default: {formula: usual_battery_power}
      max_discharge_power:
        title: Highest rate of discharge
        source: Inferred; Section D6, with 0.42 of the derated capacity
        type: number
        unit: kW
        above: 0
        default: {formula: usual_battery_power}
      round_trip_efficiency:
        title: Round-trip efficiency, in place of the two below
        symbol: eta_rte
        type: number
        above: 0
        maximum: 1
        optional: true
      charge_efficiency:
        title: Efficiency of charging
        source: Sections D6 and D7
        symbol: eta_charge
        type: number
        above: 0
        maximum: 1
        default: {formula: usual_battery_efficiency}
      discharge_efficiency:
        title: Efficiency of discharging
        source: Sections D6 and D7
        symbol: eta_discharge
        type: number
        above: 0
        maximum: 1
        default: {formula: usual_battery_efficiency}
      initial_charge:
        title: Share of the derated capacity that is charged at the start
        source: Section D7
        type: number
        minimum: 0
        maximum: 1
        default: 0
      charge_start_hour:
        title: First hour of charging, from 1 to 24
        source: Section D7
        type: integer
        minimum: 1
        maximum: 24
        default: 1
        applies: {when: battery.standalone, to: a standalone battery}
      discharge_start_hour:
        title: First hour of discharge, from 1 to 24
        source: Section D7, read as CBECC does; hour 19 begins at 18:00
        type: integer
        minimum: 1
        maximum: 24
        default: {formula: "19 if dwelling.climate_zone in [2, 4] or 8 <= dwelling.climate_zone <= 15 else 20"}
        applies: &time_of_use {when: battery.control == "time_of_use", to: time_of_use control}
        interpretation: >-
          The text gives 19:00 and 20:00, but also calls midnight hour 1, so it is ambiguous by an
          hour. CBECC compares the setting with the hour's number. Add 1 to start by the clock.
      first_month:
        title: First month of time-of-use control
        source: Section D7
        type: integer
        minimum: 1
        maximum: 12
        default: {formula: 1 if battery.standalone else 7}
        applies: *time_of_use
      last_month:
        title: Last month of time-of-use control
        source: Section D7
        type: integer
        minimum: 1
        maximum: 12
        default: {formula: 12 if battery.standalone else 9}
        applies: *time_of_use

rules:
  has_battery:
    title: Whether a battery is simulated
    source: Section D7
    formula: given(battery) and not (given(battery.round_trip_efficiency) and battery.round_trip_efficiency < 0.8)

  battery_capacity:
    title: Capacity in the simulation
    source: Section D7
    unit: kWh
    formula: battery.derating * battery.capacity

  usual_battery_power:
    title: Usual highest rate of charge and discharge
    source: Section D6
    unit: kW
    formula: 0.42 kW/kWh * battery_capacity
    interpretation: The 0.42 applies to the derated capacity, since the text derives it from 14 kWh × 0.85 / 5 kW.

  usual_battery_efficiency:
    title: Usual efficiency each way
    source: Sections D6 and D7
    formula: sqrt(battery.round_trip_efficiency) if given(battery.round_trip_efficiency) else 0.95

  time_step:
    title: Length of a step
    source: Section D6
    unit: h
    formula: 1 h

  load_seen:
    title: Demand less PV
    source: Section D7
    unit: kW
    formula: (electricity_use - pv_generation) / time_step

  is_time_of_use_month:
    title: Whether time-of-use control runs in the month
    source: Section D7
    cases:
      - when: battery.control != "time_of_use"
        then: false
      - when: battery.first_month <= battery.last_month
        then: battery.first_month <= month <= battery.last_month
      - otherwise: month >= battery.first_month or month <= battery.last_month
    interpretation: A first month after the last makes a period that runs over the new year.

  is_charging_hour:
    title: Whether time-of-use control only charges in the hour
    source: Section D7
    formula: (battery.charge_start_hour if battery.standalone else 1) <= hour_of_day < battery.discharge_start_hour

  charge_request:
    title: Power that the control asks for, positive to charge
    source: Section D7
    unit: kW
    cases:
      - when: not is_time_of_use_month
        then: -load_seen
      - when: not is_charging_hour
        then: -battery.max_discharge_power
      - when: battery.standalone
        then: battery.max_charge_power
      - otherwise: -min(load_seen, 0)
    note: The printed request of −1000 stands for the most that the battery can give.
    erratum:
      printed: charge_request = -min(load_seen, 0), for a standalone battery too
      reason: Without PV there is never a surplus, so it would never charge. CBECC charges it at full power.

  charge_available:
    title: Power that would fill the battery in this step
    source: Section D6
    unit: kW
    formula: (battery_capacity - previous(charge_level)) / battery.charge_efficiency / time_step
    erratum: &step_length
      printed: … * (timestep_minutes / 60)
      reason: Energy becomes power when divided by the step, not multiplied. At one hour it makes no difference.

  discharge_available:
    title: Power that would empty the battery in this step
    source: Section D6
    unit: kW
    formula: previous(charge_level) * battery.discharge_efficiency / time_step
    erratum: *step_length

  charge_power:
    title: Power into the battery, negative out of it
    source: Section D6
    unit: kW
    cases:
      - when: charge_request > 0
        then: min(charge_request, battery.max_charge_power, charge_available)
      - otherwise: max(charge_request, -battery.max_discharge_power, -discharge_available)
    erratum:
      printed: max(charge_request, max_discharge_rate, max_discharge_available)
      reason: Both limits are positive, so as printed a request to discharge would charge. CSE negates them.

  charge_level:
    title: Energy in the battery at the end of the step
    source: Section D6
    unit: kWh
    initial: battery.initial_charge * battery_capacity
    cases:
      - when: charge_power > 0
        then: min(previous(charge_level) + charge_power * battery.charge_efficiency * time_step, battery_capacity)
      - otherwise: max(previous(charge_level) + charge_power / battery.discharge_efficiency * time_step, 0)
    note: The limits only remove rounding error.
    erratum:
      printed: charge_level + charge_power*η_charge
      reason: Power becomes energy when multiplied by the step.

  battery_charge:
    title: Energy into the battery
    source: Section D6
    unit: kWh
    formula: max(charge_power, 0) * time_step if has_battery else 0

  battery_discharge:
    title: Energy out of the battery
    source: Section D6
    unit: kWh
    formula: max(-charge_power, 0) * time_step if has_battery else 0

checks:
  battery_needs_load:
    source: Section D7
    severity: error
    when: given(battery) and not has_electric_load
    input: battery
    message: A battery needs a load to serve.
    hint: add metered, a file with a column "load (kWh)", or plug_loads

  battery_without_pv:
    source: Section D7
    severity: error
    when: given(battery) and not battery.standalone and not has_pv
    input: battery
    message: The battery is tied to PV, but the case has none.
    hint: 'add pv, or a column "pv" to metered, or set battery.standalone to true'

  standalone_with_pv:
    source: Section D7
    severity: error
    when: given(battery) and battery.standalone and has_pv
    input: battery.standalone
    message: A standalone battery has no PV, but the case has some.
    hint: remove standalone, or the PV

  standalone_with_basic_control:
    source: Section D7
    severity: error
    when: given(battery) and battery.standalone and battery.control == "basic"
    input: battery.control
    message: Basic control is not available for a standalone battery.
    hint: choose time_of_use

  discharge_hour_needed:
    source: Section D7
    severity: error
    when: given(battery) and battery.control == "time_of_use" and not given(battery.discharge_start_hour) and not given(dwelling.climate_zone)
    input: battery
    message: Time-of-use control needs the hour at which discharge starts.
    hint: add dwelling.climate_zone, or battery.discharge_start_hour

  battery_never_charges:
    source: Section D7
    severity: error
    when: given(battery) and battery.control == "time_of_use" and not any(is_charging_hour, over=hour_of_day)
    input: battery
    message: Discharge starts in hour {battery.discharge_start_hour}, which leaves no hour of the day for charging.
    hint: charging must start before discharge does; hour 1 begins at midnight

  two_battery_efficiencies:
    source: Section D6
    severity: error
    when: given(battery.round_trip_efficiency) and (given(battery.charge_efficiency) or given(battery.discharge_efficiency))
    input: battery.round_trip_efficiency
    message: The battery's efficiency is given twice.
    hint: keep round_trip_efficiency, or charge_efficiency and discharge_efficiency

  battery_left_out:
    source: Section D7
    severity: warning
    when: given(battery) and not has_battery
    input: battery.round_trip_efficiency
    message: A round-trip efficiency of {battery.round_trip_efficiency} is under 0.8, so no battery is simulated.

  battery_inefficient:
    source: Section D7
    severity: warning
    when: has_battery and round(battery.charge_efficiency * battery.discharge_efficiency, 9) < 0.8
    input: battery
    message: >-
      The two efficiencies make a round trip of {battery.charge_efficiency * battery.discharge_efficiency}.
      Given as round_trip_efficiency, a figure under 0.8 would leave the battery out.

outputs:
  battery_capacity: {group: Battery, when: has_battery}
  battery_charge: {group: Battery, total_over: hour, when: has_battery}
  battery_discharge: {group: Battery, total_over: hour, when: has_battery}
  final_charge_level:
    title: Energy in the battery at the end of the year
    group: Battery
    unit: kWh
    formula: charge_level[hour=8760]
    when: has_battery
