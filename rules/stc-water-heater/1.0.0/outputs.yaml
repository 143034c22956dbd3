title: Results
order: 6

outputs:
  product_class: {group: Certificates}
  certificates: {group: Certificates, when: is_claimed}
  eligibility: {group: Certificates, when: is_claimed}
  eligible_everywhere:
    title: Eligible in every zone claimed
    group: Certificates
    formula: all(not is_claimed or eligibility == "eligible", over=zone)

  winter_load: {group: Energy, when: is_claimed}
  reference_energy: {group: Energy, when: is_claimed}
  auxiliary_energy: {group: Energy, when: is_claimed and not is_gas_boosted}
  displaced_energy: {group: Energy, when: is_claimed}
  saving: {group: Energy, when: is_claimed}
  ten_year_saving: {group: Energy, when: is_claimed}
  delivery_temperature: {group: Energy, when: is_claimed}

  certificates_zone_1:
    title: Certificates in zone 1
    group: Zone by zone
    formula: certificates[zone=1]
    when: is_claimed[zone=1]
  certificates_zone_2:
    title: Certificates in zone 2
    group: Zone by zone
    formula: certificates[zone=2]
    when: is_claimed[zone=2]
  certificates_zone_3:
    title: Certificates in zone 3
    group: Zone by zone
    formula: certificates[zone=3]
    when: is_claimed[zone=3]
  certificates_zone_4:
    title: Certificates in zone 4
    group: Zone by zone
    formula: certificates[zone=4]
    when: is_claimed[zone=4]
  certificates_zone_5:
    title: Certificates in zone 5
    group: Zone by zone
    formula: certificates[zone=5]
    when: is_claimed[zone=5]
  saving_zone_3:
    title: Saving in zone 3
    group: Zone by zone
    unit: "%"
    formula: saving[zone=3]
    when: is_claimed[zone=3]
  eligibility_zone_3:
    title: Eligibility in zone 3
    group: Zone by zone
    formula: eligibility[zone=3]
    when: is_claimed[zone=3]

  required_slope: {group: &settings What the simulation must use, when: given(design.circulation)}
  required_azimuth: {group: *settings, when: given(design.circulation)}
  needs_trnaus: {group: *settings, when: given(design.circulation)}
  tank_loss_test: {group: *settings, when: is_large}
  required_collector_pipe: {group: *settings, when: has_collector_pipe}
  required_booster_pipe: {group: *settings, when: given(design.booster_pipe_length)}
  needs_bottom_element: {group: *settings, when: given(design)}
  needs_manual_boost: {group: *settings, when: given(design)}
  required_tank_temperature:
    title: Pump controller's maximum tank temperature
    group: *settings
    unit: degC
    formula: design.maximum_tank_temperature
    when: is_pumped
  required_turn_off_difference: {group: *settings, when: is_pumped}
  needs_uncontrolled_flow: {group: *settings, when: given(design.return_height)}
  required_standby_power:
    title: Booster's electricity on standby
    group: *settings
    unit: W
    formula: design.standby_power
    when: has_instantaneous_booster
  required_burner_power:
    title: Booster's electricity while it burns
    group: *settings
    unit: W
    formula: design.burner_power
    when: has_instantaneous_booster
  effective_air_temperature: {group: *settings, when: given(weather)}
