# Every way to rate an air conditioner, and every size.
ruleset: nathers-woh@1.1.0
postcode: 2600
climate_zone: 24
loads: {all_day: ../synthetic-loads-all-day.csv, work_day: ../synthetic-loads-work-day.csv}
zones:
  - {name: Kitchen, type: living_kitchen, area: 55, heater: Tiny, cooler: By ratio}
  - {name: Lounge, type: living, area: 30, heater: Small, cooler: By old stars}
  - {name: Hall, type: daytime, area: 20, heater: Medium, cooler: Evaporative}
  - {name: Study, type: daytime, area: 12, heater: Large, cooler: Unrated}
  - {name: Main bedroom, type: bedroom, area: 22, heater: Huge}
  - {name: Bedroom 2, type: bedroom, area: 14, heater: Unrated}
  - {name: Bedroom 3, type: bedroom, area: 13}
  - {name: Ensuite, type: unconditioned, area: 8}
  - {name: Garage, type: garage, area: 20}
heaters:
  - {name: Tiny, type: air_conditioner, acop: 3.6, compressor: inverter, capacity: 2.5}
  - {name: Small, type: air_conditioner, stars_2010: 3, compressor: single_speed, capacity: 5}
  - {name: Medium, type: air_conditioner, stars_2010: 2, compressor: inverter, capacity: 8}
  - {name: Large, type: air_conditioner, distribution: ducted, acop: 3.3, compressor: inverter, capacity: 14}
  - {name: Huge, type: air_conditioner, distribution: ducted, acop: 3.3, compressor: inverter, capacity: 24}
  - {name: Unrated, type: air_conditioner}
coolers:
  - {name: By ratio, type: air_conditioner, aeer: 3.4, compressor: inverter, capacity: 5}
  - {name: By old stars, type: air_conditioner, stars_2010: 2.5, compressor: single_speed, capacity: 7}
  - {name: Evaporative, type: evaporative, distribution: ducted}
  - {name: Unrated, type: air_conditioner}
hot_water: {type: heat_pump, stc: 30}
pool: {volume: 40000, pump: single_speed, cleaner: booster_pump}
