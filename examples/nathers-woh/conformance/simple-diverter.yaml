# A diverter on a timer, with a tank so small that it runs cold, and the sun's position from the file.
ruleset: nathers-woh@1.1.0
postcode: 2600
climate_zone: 24
weather: synthetic-canberra-with-sun.csv
site: {latitude: -35.3, longitude: 149.2, time_zone: 10}
zones:
  - {name: Kitchen, type: living_kitchen, area: 60}
  - {name: Main bedroom, type: bedroom, area: 50}
hot_water: {type: pv_diverter, diverter_type: 1, volume: 80}
pv:
  arrays:
    - {size: 5, slope: 25, azimuth: 20, obstructions: [{elevation: 35, left_azimuth: 300, right_azimuth: 20}]}
