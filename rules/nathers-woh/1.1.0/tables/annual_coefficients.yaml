title: "Tables: annual energy of water heaters"

remove:
  checks: [level_proposed_for_exclusion]

change:
  tables:
    annual_coefficients:
      interpretation: >-
        Levels that are missing or "not covered" are refused. The draft's proposals to exclude some
        are gone from revisions 10.1 and 20250626 (second-hand from py_wholeofhome). Where a worked
        example prints more digits, they are used.
      rows:
        - [STE, 1, 20, 0.11001, 1.552352, 19.0158, 47.70643, false]
        - [STE, 1, 45, 0.301397, -4.15191, 52.68738, -10.1156, false]
        - [STE, 2, 20, 0.236292, 1.115733, 11.17285, 143.8386, false]
        - [STE, 3, 23, 0.080275, 13.04206, -17.0136, 209.6441, false]
        - [STE, 3, 24, 0.265658, 0.245965, 37.36317, 45.09779, false]
        - [STE, 4, 22, -0.0571, 14.66911, 98.66823, 370.354, false]
        - [STE, 4, 23, -0.02821, 12.85307, 77.3614, 289.6894, false]
        - [STE, 4, 24, -0.02689, 12.19881, 43.25572, 276.8921, false]
        - [STE, 4, 34, -0.01143, 12.20522, 116.6755, 307.4195, false]
        - [STE, 4, 35, 0.009395, 11.01676, 107.4668, 248.661, false]
        - [STE, 4, 36, 0.001658, 10.95101, 85.866, 235.7741, false]
        - [STE, 4, 37, 0.003881, 10.5461, 63.39686, 232.0488, false]
        - [STG, 3, 21, -0.2949, 29.47866, -53.97, 808.4426, false]
        - [STG, 4, 20, -0.36395, 27.77021, 157.3338, 668.2872, false]
        - [STG, 4, 21, -0.32201, 25.56699, 117.3075, 692.1588, false]
        - [STG, 4, 22, -0.25124, 21.91194, 86.83942, 671.2997, false]
        - [STG, 4, 23, -0.20863, 19.21599, 53.13449, 658.5717, false]
        - [STG, 4, 24, -0.19058, 17.33531, 8.556169, 675.3212, false]
