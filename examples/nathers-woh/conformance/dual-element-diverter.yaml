# A diverter with two elements, boosted past midnight, far enough south for sunlight at dusk.
ruleset: nathers-woh@1.1.0
postcode: 2600
climate_zone: 24
weather: ../synthetic-canberra.epw
zones:
  - {name: Kitchen, type: living_kitchen, area: 60}
  - {name: Main bedroom, type: bedroom, area: 50}
hot_water: {type: pv_diverter, diverter_type: 3, volume: 250, grid_on: 22, grid_off: 6}
site: {latitude: -43}
cooking: {cooktop: induction}
pv:
  arrays:
    - {size: 4, slope: 60, azimuth: 90, obstructions: [{elevation: 20, left_azimuth: 60, right_azimuth: 120}]}
