title: "Tables: photovoltaics"
order: 31

tables:
  system_losses:
    title: Derating factor
    source: Table C-1
    erratum:
      printed: Age, 0.05, "0.5 percent degradation over 20 years"
      reason: That gives 0.05 only as 0.5 percent a year, averaged over the 20. The figure is kept.
    columns:
      - {name: loss, type: choice, key: exact}
      - {name: share}
    rows:
      - [soiling, 0.02]
      - [shading, 0.0]
      - [snow, 0.0]
      - [mismatch, 0.0]
      - [wiring, 0.02]
      - [connections, 0.005]
      - [light_induced_degradation, 0.015]
      - [nameplate_rating, 0.01]
      - [age, 0.05]
      - [availability, 0.03]
      - [total, 0.14]

  power_electronics:
    title: Shading impact factor and efficiency of power electronics
    source: Table C-2
    columns:
      - {name: option, type: choice, key: exact}
      - {name: shading_impact, title: SIF}
      - {name: efficiency, title: Factor on the inverter's efficiency}
    rows:
      - [none, 2.0, 1]
      - [microinverters, 1.2, 1]
      - [optimizers, 1.2, 0.99]

  perez_sky:
    title: Coefficients of the Perez sky
    source: Appendix C (PVWatts), from Perez and others (1990)
    columns:
      - {name: clearness, title: Clearness from, key: band}
      - {name: f11}
      - {name: f12}
      - {name: f13}
      - {name: f21}
      - {name: f22}
      - {name: f23}
    rows:
      - [1, -0.008, 0.588, -0.062, -0.060, 0.072, -0.022]
      - [1.065, 0.130, 0.683, -0.151, -0.019, 0.066, -0.029]
      - [1.23, 0.330, 0.487, -0.221, 0.055, -0.064, -0.026]
      - [1.5, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014]
      - [1.95, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001]
      - [2.8, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056]
      - [4.5, 1.060, -1.600, -0.359, 0.264, -1.127, 0.131]
      - [6.2, 0.678, -0.327, -0.250, 0.156, -1.377, 0.251]
