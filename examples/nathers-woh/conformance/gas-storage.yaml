# Gas storage, which draws no electricity.
ruleset: nathers-woh@1.1.0
postcode: 2600
climate_zone: 24
zones:
  - {name: Kitchen, type: living_kitchen, area: 60}
  - {name: Main bedroom, type: bedroom, area: 50}
hot_water: {type: gas_storage, stars: 5}
