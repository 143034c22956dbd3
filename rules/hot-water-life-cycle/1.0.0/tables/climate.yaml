title: Canberra's climate
order: 20

tables:
  monthly_sun:
    title: Average daily solar flux, and day length
    source: Table 5
    columns:
      - {name: month, key: exact}
      - {name: horizontal, unit: MJ/m2}
      - {name: vertical, title: On a vertical plane that faces north, unit: MJ/m2}
      - {name: day_length, unit: h}
    rows:
      - [1, 28.6, 10.5, 15]
      - [2, 23.7, 12.7, 14]
      - [3, 19.2, 15.3, 13]
      - [4, 13.8, 15.5, 12]
      - [5, 9.8, 13.9, 10]
      - [6, 7.9, 12.3, 10]
      - [7, 9.0, 13.6, 10]
      - [8, 11.9, 15, 11]
      - [9, 16.5, 15.2, 12]
      - [10, 21.5, 13.6, 13]
      - [11, 24.7, 11.0, 14]
      - [12, 26.9, 9.9, 14]

  monthly_air:
    title: Average daily maximum and minimum temperatures, and their ranges
    source: Table 6
    columns:
      - {name: month, key: exact}
      - {name: maximum, unit: degC}
      - {name: minimum, unit: degC}
      - {name: maximum_range, unit: K}
      - {name: minimum_range, unit: K}
    rows:
      - [1, 28, 12.5, 13, 10]
      - [2, 27.5, 12.5, 14.5, 10]
      - [3, 24, 10.5, 14, 10]
      - [4, 20, 7, 12, 10]
      - [5, 16, 3, 10, 10]
      - [6, 12, 1, 8, 10]
      - [7, 11, 0, 9, 10]
      - [8, 12.5, 1, 10.5, 10]
      - [9, 17, 3, 12, 10]
      - [10, 19.5, 6.5, 12.5, 10]
      - [11, 22, 9, 17, 10]
      - [12, 27, 10.5, 12, 10]
