title: "Tables: climate zones"
order: 30

tables:
  climate_zones:
    title: Cooling thermostat, ZERL zone and evaporative coolers, by climate zone
    source: Appendix A
    note: >-
      Learmonth is printed as "Learmouth". "tba" means that the draft has not yet judged evaporative
      coolers there.
    columns:
      - {name: zone, key: exact}
      - {name: location, type: choice}
      - {name: ncc_zone}
      - {name: thermal_rating_thermostat, unit: degC}
      - {name: cooling_thermostat, unit: degC}
      - {name: zerl_zone, type: choice}
      - {name: evaporative, type: choice}
    rows:
      - [1, Darwin Airport, 1, 26.5, 25, hot_humid, not_recommended]
      - [2, Port Hedland Airport, 1, 27, 25, hot_humid, tba]
      - [3, Longreach Aero, 3, 27, 25, hot_humid, suitable]
      - [4, Carnarvon Airport, 3, 26, 25, hot_humid, tba]
      - [5, Townsville Aero, 1, 26.5, 25, hot_humid, not_recommended]
      - [6, Alice Springs, 3, 26.5, 25, mixed, suitable]
      - [7, Rockhampton Aero, 2, 26, 25, hot_humid, not_recommended]
      - [8, Moree MO, 4, 26, 25, mixed, suitable]
      - [9, Amberley Aero, 2, 26, 25, mixed, not_recommended]
      - [10, Brisbane AMO, 2, 25.5, 25, hot_humid, not_recommended]
      - [11, Coffs Harbour MO, 2, 25, 24, mixed, not_recommended]
      - [12, Geraldton Airport, 5, 25, 24, mixed, tba]
      - [13, Perth Airport, 5, 25, 24, mixed, suitable]
      - [14, Armidale, 7, 24, 23, cold, tba]
      - [15, Williamtown AMO, 5, 25, 24, mixed, tba]
      - [16, Adelaide (Kent Town), 5, 25, 24, mixed, suitable]
      - [17, Sydney RO, 5, 25.5, 24, mixed, not_recommended]
      - [18, Nowra RAN, 6, 24.5, 24, cold, tba]
      - [19, Charleville AMO, 3, 27, 25, mixed, tba]
      - [20, Wagga AMO, 4, 25, 24, cold, suitable]
      - [21, Melbourne RO, 6, 24, 23, cold, suitable]
      - [22, East Sale AMO, 6, 23, 23, cold, tba]
      - [23, Launceston (Ti Tree Bend), 7, 22.5, 23, cold, tba]
      - [24, Canberra Airport, 7, 24, 23, cold, suitable]
      - [25, Cabramurra, 8, 23, 23, cold, tba]
      - [26, Hobart RO, 7, 23, 23, cold, tba]
      - [27, Mildura AMO, 4, 25, 24, mixed, suitable]
      - [28, Richmond, 6, 24.5, 24, mixed, not_recommended]
      - [29, Weipa Aero, 1, 26, 25, hot_humid, not_recommended]
      - [30, Wyndham PO, 1, 27.5, 25, hot_humid, tba]
      - [31, Willis Island, 1, 26.5, 25, hot_humid, tba]
      - [32, Cairns AMO, 1, 26.5, 25, hot_humid, not_recommended]
      - [33, Broome Airport, 1, 27, 25, hot_humid, tba]
      - [34, Learmonth Airport, 1, 26.5, 25, hot_humid, tba]
      - [35, Mackay MO, 2, 26, 25, hot_humid, tba]
      - [36, Gladstone Radar, 2, 26, 25, hot_humid, tba]
      - [37, Halls Creek Airport, 3, 27, 25, hot_humid, tba]
      - [38, Tennant Creek, 3, 27, 25, hot_humid, suitable]
      - [39, Mount Isa AMO, 3, 27, 25, hot_humid, suitable]
      - [40, Newman, 3, 28, 25, hot_humid, tba]
      - [41, Giles MO, 4, 27.5, 25, mixed, suitable]
      - [42, Meekatharra Airport, 4, 28, 25, mixed, tba]
      - [43, Oodnadatta Airport, 4, 27, 25, mixed, suitable]
      - [44, Kalgoorlie, 4, 26, 25, mixed, suitable]
      - [45, Woomera Aerodrome, 4, 26, 25, mixed, suitable]
      - [46, Cobar AMO, 4, 26.5, 25, mixed, suitable]
      - [47, Bickley, 4, 24.5, 24, cold, tba]
      - [48, Dubbo Airport, 4, 25, 24, cold, suitable]
      - [49, Katanning, 4, 24.5, 24, cold, tba]
      - [50, Oakey Aero, 5, 25, 24, mixed, tba]
      - [51, Forrest AMO, 5, 25.5, 24, mixed, tba]
      - [52, Swanbourne, 5, 25, 24, mixed, tba]
      - [53, Ceduna, 5, 24.5, 24, mixed, suitable]
      - [54, Mandurah, 5, 25, 24, mixed, tba]
      - [55, Esperance, 5, 24, 23, cold, tba]
      - [56, Mascot AMO, 5, 24.5, 24, mixed, not_recommended]
      - [57, Manjimup, 6, 23.5, 23, cold, tba]
      - [58, Albany Airport, 6, 23.5, 23, cold, tba]
      - [59, Mount Lofty, 6, 23, 23, cold, suitable]
      - [60, Tullamarine, 6, 24, 23, cold, suitable]
      - [61, Mount Gambier AMO, 6, 23.5, 23, cold, suitable]
      - [62, Moorabbin Airport, 6, 24, 23, cold, suitable]
      - [63, Warrnambool, 6, 23, 23, cold, tba]
      - [64, Cape Otway, 6, 23, 23, cold, tba]
      - [65, Orange AP, 7, 23, 23, cold, tba]
      - [66, Ballarat Aerodrome, 7, 23.5, 23, cold, tba]
      - [67, Low Head, 7, 23, 23, cold, tba]
      - [68, Launceston AP, 7, 23.5, 23, cold, tba]
      - [69, Thredbo Valley, 8, 22.5, 23, cold, tba]
