# Gas, wood, resistance and hydronic heaters, with solar hot water boosted by gas.
ruleset: nathers-woh@1.1.0
postcode: 2600
climate_zone: 24
loads: {all_day: ../synthetic-loads-all-day.csv, work_day: ../synthetic-loads-work-day.csv}
zones:
  - {name: Kitchen, type: living_kitchen, area: 55, heater: Ducted 2 stars}
  - {name: Lounge, type: living, area: 30, heater: Ducted 5 stars}
  - {name: Hall, type: daytime, area: 20, heater: Old furnace}
  - {name: Study, type: daytime, area: 12, heater: New furnace}
  - {name: Main bedroom, type: bedroom, area: 22, heater: Wall furnace}
  - {name: Bedroom 2, type: bedroom, area: 14, heater: Boiler}
  - {name: Bedroom 3, type: bedroom, area: 13, heater: Stove}
  - {name: Ensuite, type: night_time, area: 8, heater: Panel}
heaters:
  - {name: Ducted 2 stars, type: gas, distribution: ducted, stars: 2}
  - {name: Ducted 5 stars, type: gas, distribution: ducted, stars: 5}
  - {name: Old furnace, type: gas, distribution: ducted_old, efficiency: 0.65}
  - {name: New furnace, type: gas, distribution: ducted, efficiency: 0.88}
  - {name: Wall furnace, type: gas, stars: 4}
  - {name: Boiler, type: gas, distribution: hydronic_panel, efficiency: 0.85}
  - {name: Stove, type: wood, distribution: ducted}
  - {name: Panel, type: electric_resistance}
hot_water: {type: solar_gas, stc: 30}
pool: {volume: 30000, pump: multi_speed, stars: 6, cleaner: main_pump}
