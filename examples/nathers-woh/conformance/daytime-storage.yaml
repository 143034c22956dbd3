# Electric storage that heats by day.
ruleset: nathers-woh@1.1.0
postcode: 2600
climate_zone: 24
zones:
  - {name: Kitchen, type: living_kitchen, area: 60}
  - {name: Main bedroom, type: bedroom, area: 50}
hot_water: {type: electric_storage_large, schedule: daytime}
