title: Worked examples
order: 30
description: >-
  Table 3 came from random weather that was not published, so no row with a heater can be matched
  exactly. These use average weather. One month that moves between 50 and 70 °C moves a solar row by
  about 1,260 MJ.

examples:
  table_3_continuous_gas:
    title: Continuous gas
    source: Table 3
    note: Within 2%.
    case:
      people: 4
      systems: [{name: A, heater: gas}]
    expect:
      - {formula: "annual_energy[system=1]", unit: MJ/year, value: 27400, tolerance: 548}
      - {formula: "annual_energy_cost[system=1]", unit: $/year, value: 810, tolerance: 16.2}
      - {formula: "annual_emissions[system=1]", unit: kg/year, value: 367, tolerance: 7.34}

  table_3_continuous_electric:
    title: Continuous electric
    source: Table 3
    note: Within 2%.
    case:
      people: 4
      systems: [{name: A, heater: electric}]
    expect:
      - {formula: "annual_energy[system=1]", unit: MJ/year, value: 20300, tolerance: 406}
      - {formula: "annual_energy_cost[system=1]", unit: $/year, value: 1030, tolerance: 20.6}
      - {formula: "annual_emissions[system=1]", unit: kg/year, value: 5940, tolerance: 118.8}

  table_3_one_evacuated:
    title: 22 evacuated tubes, gas boosted
    source: Tables 3 and 4
    note: Within 5%. Average weather gives 11 months at 70 °C.
    case:
      people: 4
      systems: [{name: A, heater: gas, collector: evacuated_tube, collectors: 1}]
    expect:
      - {formula: "annual_energy[system=1]", unit: MJ/year, value: 28700, tolerance: 1435}
      - {formula: "annual_energy_cost[system=1]", unit: $/year, value: 860, tolerance: 43}
      - {formula: "annual_emissions[system=1]", unit: kg/year, value: 388, tolerance: 19.4}
      - {formula: "months_at_70[system=1]", value: 9, tolerance: 2}

  table_3_two_evacuated:
    title: 44 evacuated tubes, gas boosted
    source: Tables 3 and 4
    note: Within 13%, so only a check of its size.
    case:
      people: 4
      systems: [{name: A, heater: gas, collector: evacuated_tube, collectors: 2}]
    expect:
      - {formula: "annual_energy[system=1]", unit: MJ/year, value: 16700, tolerance: 2171}
      - {formula: "annual_energy_cost[system=1]", unit: $/year, value: 495, tolerance: 64.35}
      - {formula: "annual_emissions[system=1]", unit: kg/year, value: 225, tolerance: 29.25}
      - {formula: "months_at_70[system=1]", value: 4, tolerance: 0}

  table_3_one_flat:
    title: One flat panel, gas boosted
    source: Tables 3 and 4
    note: Within 4%.
    case:
      people: 4
      systems: [{name: A, heater: gas, collector: flat_plate, collectors: 1}]
    expect:
      - {formula: "annual_energy[system=1]", unit: MJ/year, value: 35500, tolerance: 1420}
      - {formula: "annual_energy_cost[system=1]", unit: $/year, value: 1050, tolerance: 42}
      - {formula: "annual_emissions[system=1]", unit: kg/year, value: 473, tolerance: 18.92}
      - {formula: "months_at_70[system=1]", value: 12, tolerance: 0}

  table_3_two_flat:
    title: Two flat panels, gas boosted
    source: Tables 3 and 4
    note: Within 4% on energy, and 10% on cost and emissions.
    erratum:
      printed: 21,200 MJ, $666 and 302 kg
      reason: These disagree. The cost and the emissions both imply about 22,500 MJ.
    case:
      people: 4
      systems: [{name: A, heater: gas, collector: flat_plate, collectors: 2}]
    expect:
      - {formula: "annual_energy[system=1]", unit: MJ/year, value: 21200, tolerance: 848}
      - {formula: "annual_energy_cost[system=1]", unit: $/year, value: 666, tolerance: 66.6}
      - {formula: "annual_emissions[system=1]", unit: kg/year, value: 302, tolerance: 30.2}
      - {formula: "months_at_70[system=1]", value: 6, tolerance: 0}

  table_3_unboosted:
    title: 44 evacuated tubes with no heater
    source: Table 3
    case:
      people: 4
      systems: [{name: A, heater: none, collector: evacuated_tube, collectors: 2}]
    expect:
      - {formula: "annual_energy[system=1]", unit: MJ/year, value: 0, tolerance: 0}
      - {formula: "annual_energy_cost[system=1]", unit: $/year, value: 0, tolerance: 0}
      - {formula: "annual_emissions[system=1]", unit: kg/year, value: 0, tolerance: 0}
    raises: [unboosted]

  electric_cost_and_emissions:
    title: The cost and emissions of Table 3's 20,300 MJ of electricity
    source: Table 3
    note: Free of chance, so within 0.5%.
    case:
      systems: [{name: A, heater: electric}]
    set: {annual_electricity: 20300 MJ/year}
    expect:
      - {formula: "annual_energy_cost[system=1]", unit: $/year, value: 1030, tolerance: 5.15}
      - {formula: "annual_emissions[system=1]", unit: kg/year, value: 5940, tolerance: 29.7}

  gas_cost:
    title: The cost of Table 3's 27,400 MJ of gas, with the heater's electricity
    source: Table 3
    note: Free of chance, so within 0.5%.
    case:
      people: 4
      systems: [{name: A, heater: gas}]
    set: {annual_gas: 27400 MJ/year}
    expect:
      - {formula: "annual_energy_cost[system=1]", unit: $/year, value: 810, tolerance: 4.05}

  paybacks:
    title: 44 tubes against continuous gas, from the yearly figures of Table 3
    source: Table 3 and Section 5.1.2
    erratum:
      printed: $1400 and 1344 kg saved, with paybacks of 11 and 6 years (Sections 5.1.2, 5.1.3 and 7)
      reason: Table 3's own figures give $1,740, 622 kg, 10.0 years and 10.6 years.
    case:
      systems:
        - {name: Gas, heater: gas, price: 1000, installation: 300, maintenance: 100, replacement: 100}
        - name: Tubes
          heater: gas
          collector: evacuated_tube
          collectors: 2
          price: 5460
          installation: 800
          certificates: 37
          maintenance: 67
          replacement: 100
          embodied_energy: 21814
          embodied_carbon: 1508
    note: Their yearly costs add to $662 and $1,010, and they emit 225 and 367 kg a year.
    expect:
      - {formula: "rebate[system=2]", unit: $, value: 1480, tolerance: 0}
      - formula: >-
          running_total(upfront_cost, 1010 $/year, years)[system=1]
          - running_total(upfront_cost, 662 $/year, years)[system=2]
        unit: $
        value: 1740
        tolerance: 0.001
      - formula: >-
          running_total(embodied_carbon, 367 kg/year, years)[system=1]
          - running_total(embodied_carbon, 225 kg/year, years)[system=2]
        unit: kg
        value: 622
        tolerance: 0.001
      - formula: payback(upfront_cost, 662 $/year if is_solar else 1010 $/year)[system=2]
        unit: year
        value: 10.0
        tolerance: 0.05
      - formula: payback(embodied_carbon, 225 kg/year if is_solar else 367 kg/year)[system=2]
        unit: year
        value: 10.6
        tolerance: 0.05

  tank_materials:
    title: Embodied energy and carbon of a 315 L tank
    source: Table 2
    note: The steel's mass is printed to the kilogram, which is 28 MJ and 3 kg either way.
    erratum:
      printed: 5143 MJ and 314 kg for the tubes
      reason: Their rows add to 6911 MJ and 371 kg, so only the tank's totals are an example.
    case:
      systems:
        - name: A
          heater: gas
          materials:
            - {material: stainless_steel, mass: 38}
            - {material: polyurethane, mass: 2.4}
            - {material: glass, mass: 20.775}
    expect:
      - {formula: "embodied_energy[system=1]", unit: MJ, value: 2824, tolerance: 28}
      - {formula: "embodied_carbon[system=1]", unit: kg, value: 268, tolerance: 3}

  collector_losses:
    title: Share of the sun that does not reach the tank
    source: Section 6.2
    note: Printed as nearly 35% and over 46%.
    case:
      people: 4
      systems:
        - {name: Tubes, heater: gas, collector: evacuated_tube, collectors: 2}
        - {name: Flat, heater: gas, collector: flat_plate, collectors: 2}
    expect:
      - formula: >-
          1 - sum(solar_delivery, over=half_hour)
          / sum(aperture_area * irradiance, over=half_hour, where=is_sunny)
        unit: "%"
        value: [35, 46]
        tolerance: 1

  use_times:
    title: Time that each outlet runs
    source: Table 11
    case: {}
    expect:
      - {formula: "use_time[outlet='kitchen']", unit: s, value: 53, tolerance: 0.5}
      - {formula: "use_time[outlet='bath']", unit: min, value: 6.7, tolerance: 0.05}
      - {formula: "use_time[outlet='washing_machine']", unit: min, value: 6.7, tolerance: 0.05}
      - {formula: "use_time[outlet='dishwasher']", unit: min, value: 2.3, tolerance: 0.05}

  case_3_waits:
    title: The couple's waits, with the pipes that the program lists for them
    source: Section 5.3 and Appendix N
    note: Printed as over 40 s at the basin, up to 20 s in the kitchen and 10 s in the shower.
    case:
      systems:
        - name: A
          heater: gas
          pipe_lengths: {basin: 15, kitchen: 10, shower: 15, bath: 15, washing_machine: 5, dishwasher: 5}
    expect:
      - {formula: "waiting_time[outlet='basin'][system=1]", unit: s, value: 42, tolerance: 2}
      - {formula: "waiting_time[outlet='kitchen'][system=1]", unit: s, value: 18, tolerance: 2}
      - {formula: "waiting_time[outlet='shower'][system=1]", unit: s, value: 10, tolerance: 1}
