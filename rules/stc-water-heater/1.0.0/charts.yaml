title: The report
description: What the report of a product shows. Nothing here changes a result.
order: 90

charts:
  headline:
    type: figures
    title: Certificates
    series:
      - {output: certificates_zone_1, when: "is_claimed[zone=1]"}
      - {output: certificates_zone_2, when: "is_claimed[zone=2]"}
      - {output: certificates_zone_3, when: "is_claimed[zone=3]"}
      - {output: certificates_zone_4, when: "is_claimed[zone=4]"}
      - {output: certificates_zone_5, when: "is_claimed[zone=5]"}
      - {output: eligible_everywhere}

  energy:
    type: stacked_bars
    group: By zone
    title: The reference heater's energy, displaced and still bought
    note: Each whole 100 kWh displaced in a year is one certificate, if the product is eligible.
    along: zone
    when: is_claimed
    unit: MWh
    series:
      - {title: Displaced, formula: displaced_energy}
      - {title: Not displaced, formula: reference_energy - displaced_energy}

  savings:
    type: bars
    group: By zone
    title: Annual energy saving
    note: Zone 3 must reach 60%, except with the small load.
    along: zone
    when: is_claimed
    series: [{output: saving}]
