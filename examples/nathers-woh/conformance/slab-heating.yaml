# A heat pump in the slab, and instantaneous gas hot water.
ruleset: nathers-woh@1.1.0
postcode: 2600
climate_zone: 24
loads: {all_day: ../synthetic-loads-all-day.csv, work_day: ../synthetic-loads-work-day.csv}
zones:
  - {name: Kitchen, type: living_kitchen, area: 55, heater: Slab}
  - {name: Lounge, type: living, area: 30, heater: Slab}
  - {name: Hall, type: daytime, area: 20, heater: Slab}
  - {name: Study, type: daytime, area: 12}
  - {name: Main bedroom, type: bedroom, area: 22}
  - {name: Bedroom 2, type: bedroom, area: 14}
  - {name: Bedroom 3, type: bedroom, area: 13}
  - {name: Ensuite, type: night_time, area: 8}
heaters:
  - {name: Slab, type: air_conditioner, distribution: slab}
hot_water: {type: gas_instantaneous, stars: 6}
pool: {volume: 50000, pump: single_speed, cleaner: main_pump}
