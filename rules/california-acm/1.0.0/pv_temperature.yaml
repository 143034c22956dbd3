title: Temperature of the PV cells
description: >-
  The heat balance of Fuentes (1987), which PVWatts uses, calibrated to the installed nominal
  operating cell temperature (INOCT). Its fits are in SI units, so temperatures here are plain
  numbers of kelvin and heat flows are in W/m².
order: 10

axes:
  heat_trial: {title: Trial of the cell temperature, source: "Appendix C (PVWatts), Fuentes", length: 10}

functions:
  air_density:
    title: Density of air, in kg/m³
    source: Appendix C (PVWatts), Fuentes
    parameters: [film]
    formula: 0.003484 * 101325 / film

  air_viscosity:
    title: Kinematic viscosity of air, in m²/s
    source: Appendix C (PVWatts), Fuentes
    parameters: [film]
    formula: 0.24237e-6 * film^0.76 / air_density(film)

  forced_convection:
    title: Coefficient of forced convection over a module 0.5 m long, turbulent or laminar
    source: Appendix C (PVWatts), Fuentes
    parameters: [film, wind, turbulent]
    cases:
      - when: turbulent
        then: 0.0282 / (wind * 0.5 / air_viscosity(film))^0.2 * air_density(film) * wind * 1007 / 0.71^0.4
      - otherwise: 0.86 / sqrt(wind * 0.5 / air_viscosity(film)) * air_density(film) * wind * 1007 / 0.71^0.67

  free_convection:
    title: Coefficient of free convection, at a tilt of 30°
    source: Appendix C (PVWatts), Fuentes
    parameters: [film, excess]
    formula: 0.21 * (9.8 / film * abs(excess) * 0.5^3 / air_viscosity(film)^2 * 0.5 * 0.71)^0.32 * 2.1695e-4 * film^0.84 / 0.5

  top_convection:
    title: Coefficient of convection from the top of the module
    source: Appendix C (PVWatts), Fuentes
    parameters: [cell, air, wind, turbulent]
    formula: (free_convection((cell + air) / 2, cell - air)^3 + forced_convection((cell + air) / 2, wind, turbulent)^3)^(1 / 3)

  radiated:
    title: Heat radiated to a surface, at an emissivity of 0.84
    source: Appendix C (PVWatts), Fuentes
    parameters: [cell, other]
    formula: 0.84 * 5.669e-8 * (cell^4 - other^4)

  radiation_coefficient:
    title: Heat radiated to a surface, for each kelvin between them
    source: Appendix C (PVWatts), Fuentes
    parameters: [cell, other]
    formula: 0.84 * 5.669e-8 * (cell^2 + other^2) * (cell + other)

  cell_conductance:
    title: Heat lost to the air and the roof or ground, for each kelvin above the air
    source: Appendix C (PVWatts), Fuentes
    parameters: [cell]
    formula: >-
      convection_ratio * top_convection(cell, air_kelvin, module_wind, wind_is_turbulent)
      + (1 - backing_ratio) * radiation_coefficient(cell, air_kelvin + backing_ratio * (cell - air_kelvin))

  balanced_cell:
    title: Temperature at which the module sheds what it absorbs, with the coefficients at a trial temperature
    source: Appendix C (PVWatts), Fuentes
    parameters: [cell]
    formula: >-
      air_kelvin + (absorbed_irradiance - radiation_coefficient(cell, sky_kelvin) * (air_kelvin - sky_kelvin))
      / (cell_conductance(cell) + radiation_coefficient(cell, sky_kelvin))

rules:
  nominal_cell_kelvin:
    title: Cell temperature at 800 W/m², in air at 20 °C and wind of 1 m/s
    source: Appendix C (PVWatts), thermal model
    symbol: INOCT
    formula: 273.15 + (49 if pv.arrays.mounting == "roof" else 45)

  nominal_convection:
    title: Coefficient of convection from the top, in those conditions
    source: Appendix C (PVWatts), Fuentes
    formula: top_convection(nominal_cell_kelvin, 293.15, 1, false)

  nominal_back_share:
    title: Heat lost from the back in those conditions, over that from an open back
    source: Appendix C (PVWatts), Fuentes
    formula: >-
      (0.83 * 800 - radiated(nominal_cell_kelvin, 282.21) - nominal_convection * (nominal_cell_kelvin - 293.15))
      / (radiated(nominal_cell_kelvin, 293.15) + nominal_convection * (nominal_cell_kelvin - 293.15))

  nominal_backing_kelvin:
    title: Temperature of the roof or ground, in those conditions
    source: Appendix C (PVWatts), Fuentes
    formula: >-
      clamp((nominal_cell_kelvin^4 - nominal_back_share * (nominal_cell_kelvin^4 - 293.15^4))^0.25,
      293.15, nominal_cell_kelvin)

  backing_ratio:
    title: Warming of the roof or ground, over that of the module
    source: Appendix C (PVWatts), Fuentes
    formula: (nominal_backing_kelvin - 293.15) / (nominal_cell_kelvin - 293.15)

  convection_ratio:
    title: All convection, over that from the top
    source: Appendix C (PVWatts), Fuentes
    formula: >-
      (0.83 * 800 - radiated(nominal_cell_kelvin, 282.21) - radiated(nominal_cell_kelvin, nominal_backing_kelvin))
      / (nominal_convection * (nominal_cell_kelvin - 293.15))

  air_kelvin:
    title: Air temperature
    source: Appendix C (PVWatts), Fuentes
    formula: (weather.dry_bulb - 0 degC) / 1 K + 273.15

  sky_kelvin:
    title: Sky temperature
    source: Appendix C (PVWatts), Fuentes
    formula: 0.68 * 0.0552 * air_kelvin^1.5 + 0.32 * air_kelvin

  module_wind:
    title: Wind at a height of 5 m, from that at 30 ft, in m/s
    source: Appendix C (PVWatts), Fuentes
    formula: weather.wind_speed / 1 m/s * (5 / 9.144)^0.2 + 0.0001

  wind_is_turbulent:
    title: Whether the flow over the module is turbulent
    source: Appendix C (PVWatts), Fuentes
    formula: module_wind * 0.5 / air_viscosity(air_kelvin + 10) > 1.2e5
    interpretation: >-
      It is decided once, for a film of air 10 K above the rest. Decided anew at each trial
      temperature, it can flip for ever.

  absorbed_irradiance:
    title: Sunlight that the module absorbs as heat
    source: Appendix C (PVWatts), Fuentes
    formula: 0.83 * (array_beam * (1 - shaded_fraction) + array_diffuse) / 1 W/m2

  cell_kelvin:
    title: Cell temperature at which the heat balances
    source: Appendix C (PVWatts), Fuentes
    along: heat_trial
    initial: air_kelvin + 20
    formula: balanced_cell(previous(cell_kelvin))
    interpretation: The module's own heat capacity, which delays it by minutes, is left out of an hourly balance.

  cell_temperature:
    title: Cell temperature
    source: Appendix C (PVWatts), thermal model
    symbol: T_cell
    unit: degC
    formula: 0 degC + (cell_kelvin[heat_trial=10] - 273.15) * 1 K

checks:
  cell_temperature_unsettled:
    source: Appendix C (PVWatts), Fuentes
    severity: error
    when: effective_irradiance > 0 and abs(cell_kelvin[heat_trial=10] - cell_kelvin[heat_trial=9]) > 0.1
    input: weather
    message: The temperature of the cells of "{array}" does not settle in hour {hour}.
    hint: check the weather in that hour
