title: Heaters and coolers
description: What heating and cooling have in common.
order: 4

tables:
  default_appliances:
    title: Seasonal performance of the default air conditioner
    source: Table 12
    columns:
      - {name: zerl_zone, type: choice, key: exact}
      - {name: hspf}
      - {name: tcspf}
    rows:
      - [cold, 2.85, 3.6]
      - [mixed, 3.35, 3.7]
      - [hot_humid, 3.85, 4.2]

  system_losses:
    title: Default system losses
    source: Table 13
    interpretation: >-
      The 15% for non-ducted systems is kept as printed, and applies to the default appliances too.
      A later revision makes it 0.
    columns:
      - {name: distribution, type: choice, key: exact}
      - {name: loss, unit: "%"}
    rows:
      - [ducted, 15]
      - [ducted_old, 25]
      - [hydronic_panel, 10]
      - [slab, 15]
      - [non_ducted, 15]

functions:
  is_ducted:
    title: Whether a system has ducts
    source: Table 13
    parameters: [distribution]
    formula: distribution in ["ducted", "ducted_old"]

  capacity_range:
    title: The row of Tables 16 and 19 for a capacity
    source: Tables 16 and 19
    parameters: [capacity]
    cases:
      - when: capacity < 3 kW
        then: '"under_3"'
      - when: capacity < 6 kW
        then: '"3_to_6"'
      - when: capacity < 10 kW
        then: '"6_to_10"'
      - when: capacity <= 20 kW
        then: '"10_to_20"'
      - otherwise: '"over_20"'

rules:
  zerl_zone:
    title: Climate zone of the Zoned Energy Rating Label
    source: Appendix A
    formula: climate_zones[climate_zone].zerl_zone
