# Solar hot water, boosted in hours of the household's choosing.
ruleset: nathers-woh@1.1.0
postcode: 2600
climate_zone: 24
zones:
  - {name: Kitchen, type: living_kitchen, area: 60}
  - {name: Main bedroom, type: bedroom, area: 50}
hot_water:
  type: solar_electric
  stc: 30
  hourly_shares: [0, 0, 0, 0, 0.25, 0.25, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.25, 0.25, 0, 0, 0, 0, 0, 0, 0]
