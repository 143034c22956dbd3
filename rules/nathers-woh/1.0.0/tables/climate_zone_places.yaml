title: "Tables: places of the climate zones"
order: 40

tables:
  climate_zone_places:
    title: An airport near the weather station of each climate zone
    source: Appendix A, with positions from the airportsdata database (MIT licence)
    note: >-
      The method names each zone's station but gives no position. These serve only for warnings,
      and enter no result. Willis Island, zone 31, has no airport and is not checked.
    columns:
      - {name: zone, key: exact}
      - {name: airport, type: choice}
      - {name: latitude, unit: deg}
      - {name: longitude, unit: deg}
    rows:
      - [1, YPDN, -12.4, 130.9]
      - [2, YPPD, -20.4, 118.6]
      - [3, YLRE, -23.4, 144.3]
      - [4, YCAR, -24.9, 113.7]
      - [5, YBTL, -19.3, 146.8]
      - [6, YBAS, -23.8, 133.9]
      - [7, YBRK, -23.4, 150.5]
      - [8, YMOR, -29.5, 149.8]
      - [9, YAMB, -27.6, 152.7]
      - [10, YBBN, -27.4, 153.1]
      - [11, YSCH, -30.3, 153.1]
      - [12, YGEL, -28.8, 114.7]
      - [13, YPPH, -31.9, 116.0]
      - [14, YARM, -30.5, 151.6]
      - [15, YWLM, -32.8, 151.8]
      - [16, YPAD, -34.9, 138.5]
      - [17, YSSY, -33.9, 151.2]
      - [18, YSNW, -34.9, 150.5]
      - [19, YBCV, -26.4, 146.3]
      - [20, YSWG, -35.2, 147.5]
      - [21, YMEN, -37.7, 144.9]
      - [22, YMES, -38.1, 147.1]
      - [23, YMLT, -41.5, 147.2]
      - [24, YSCB, -35.3, 149.2]
      - [25, YCOM, -36.3, 149.0]
      - [26, YMHB, -42.8, 147.5]
      - [27, YMIA, -34.2, 142.1]
      - [28, YSRI, -33.6, 150.8]
      - [29, YBWP, -12.7, 141.9]
      - [30, YWYM, -15.5, 128.2]
      - [32, YBCS, -16.9, 145.8]
      - [33, YBRM, -17.9, 122.2]
      - [34, YPLM, -22.2, 114.1]
      - [35, YBMK, -21.2, 149.2]
      - [36, YGLA, -23.9, 151.2]
      - [37, YHLC, -18.2, 127.7]
      - [38, YTNK, -19.6, 134.2]
      - [39, YBMA, -20.7, 139.5]
      - [40, YNWN, -23.4, 119.8]
      - [41, YGLS, -25.0, 128.3]
      - [42, YMEK, -26.6, 118.5]
      - [43, YOOD, -27.6, 135.4]
      - [44, YPKG, -30.8, 121.5]
      - [45, YPWR, -31.1, 136.8]
      - [46, YCBA, -31.5, 145.8]
      - [47, YPPH, -31.9, 116.0]
      - [48, YSDU, -32.2, 148.6]
      - [49, YKNG, -33.7, 117.6]
      - [50, YBOK, -27.4, 151.7]
      - [51, YFRT, -30.8, 128.1]
      - [52, YPJT, -32.1, 115.9]
      - [53, YCDU, -32.1, 133.7]
      - [54, YMUL, -32.5, 115.8]
      - [55, YESP, -33.7, 121.8]
      - [56, YSSY, -33.9, 151.2]
      - [57, YMJM, -34.3, 116.1]
      - [58, YABA, -34.9, 117.8]
      - [59, YPAD, -34.9, 138.5]
      - [60, YMML, -37.7, 144.8]
      - [61, YMTG, -37.7, 140.8]
      - [62, YMMB, -38.0, 145.1]
      - [63, YWBL, -38.3, 142.4]
      - [64, YOLA, -38.3, 143.7]
      - [65, YORG, -33.4, 149.1]
      - [66, YBLT, -37.5, 143.8]
      - [67, YGTO, -41.1, 146.8]
      - [68, YMLT, -41.5, 147.2]
      - [69, YJIN, -36.4, 148.6]
