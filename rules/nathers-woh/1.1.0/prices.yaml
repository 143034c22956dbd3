title: Prices and emission factors
description: Each has a default for the state, and a case may give its own.
order: 18

inputs:
  state:
    title: State or territory
    source: Australia Post's postcode ranges
    type: choice
    choices: [NSW, VIC, QLD, SA, WA, TAS, NT, ACT]
    default: {formula: "postcode_states[postcode]"}
    note: A few postcodes cross a border, or belong to the next state. State it for those.
  gas_supply:
    title: The gas that every gas appliance burns
    source: Assumed
    type: choice
    choices: [natural_gas, lpg]
    default: natural_gas
  prices:
    title: Prices of energy, without supply charges
    source: &prices Prices of about 2022, second-hand from py_wholeofhome
    type: record
    fields:
      peak:
        title: Electricity at peak times
        source: *prices
        type: number
        unit: cent/kWh
        minimum: 0
        maximum: 1000
        default: {formula: "state_prices[state].peak"}
      shoulder:
        title: Electricity at shoulder times
        source: *prices
        type: number
        unit: cent/kWh
        minimum: 0
        maximum: 1000
        default: {formula: "state_prices[state].shoulder"}
      off_peak:
        title: Electricity off peak
        source: *prices
        type: number
        unit: cent/kWh
        minimum: 0
        maximum: 1000
        default: {formula: "state_prices[state].off_peak"}
      controlled:
        title: Electricity for a controlled load
        source: *prices
        type: number
        unit: cent/kWh
        minimum: 0
        maximum: 1000
        default: {formula: "state_prices[state].controlled"}
      gas:
        title: Gas
        source: *prices
        type: number
        unit: cent/MJ
        minimum: 0
        maximum: 300
        default: {formula: '5.5 cent/MJ if gas_supply == "lpg" else state_prices[state].gas'}
      wood:
        title: Wood and other solid fuel
        source: *prices
        type: number
        unit: cent/MJ
        minimum: 0
        maximum: 300
        default: 1.85
      feed_in:
        title: Feed-in tariff, paid for exports
        type: number
        unit: cent/kWh
        minimum: 0
        maximum: 1000
        optional: true
        note: None of the sources gives one, so exports earn nothing unless it is stated.
  emission_factors:
    title: Greenhouse gas emitted for the energy bought
    source: &factors Factors of 2019, second-hand from py_wholeofhome
    type: record
    fields:
      electricity:
        title: Imported electricity
        source: *factors
        type: number
        unit: kg/kWh
        minimum: 0
        maximum: 3
        default: {formula: "state_emission_factors[state].electricity"}
      gas:
        title: Gas
        source: *factors
        type: number
        unit: kg/MJ
        minimum: 0
        maximum: 1
        default: {formula: '0.0642 kg/MJ if gas_supply == "lpg" else state_emission_factors[state].gas'}
      wood:
        title: Wood and other solid fuel
        source: *factors
        type: number
        unit: kg/MJ
        minimum: 0
        maximum: 1
        default: 0.005
      export:
        title: Emissions avoided by exported electricity
        type: number
        unit: kg/kWh
        minimum: 0
        maximum: 3
        optional: true
        note: None of the sources says whether exports offset emissions, so they do not unless this is stated.
  carbon_price:
    title: Value put on emissions
    source: *prices
    type: number
    unit: $/t
    minimum: 0
    default: 12

tables:
  postcode_states:
    title: State or territory of a postcode
    source: Australia Post's postcode ranges
    missing: check the postcode, or give state instead
    columns:
      - {name: postcode, key: range}
      - {name: state, type: choice}
    rows:
      - [[200, 299], ACT]
      - [[800, 999], NT]
      - [[1000, 2599], NSW]
      - [[2600, 2618], ACT]
      - [[2619, 2899], NSW]
      - [[2900, 2920], ACT]
      - [[2921, 2999], NSW]
      - [[3000, 3999], VIC]
      - [[4000, 4999], QLD]
      - [[5000, 5999], SA]
      - [[6000, 6999], WA]
      - [[7000, 7999], TAS]
      - [[8000, 8999], VIC]
      - [[9000, 9999], QLD]

  state_prices:
    title: Prices in each state
    source: *prices
    columns:
      - {name: state, type: choice, key: exact}
      - {name: peak, unit: cent/kWh}
      - {name: shoulder, unit: cent/kWh}
      - {name: off_peak, unit: cent/kWh}
      - {name: controlled, unit: cent/kWh}
      - {name: gas, unit: cent/MJ}
    rows:
      - [NSW, 38.72, 24.89, 19.36, 12.99, 3.38]
      - [VIC, 37.07, 23.83, 18.54, 19.27, 2.36]
      - [QLD, 32.35, 20.80, 16.18, 15.63, 4.88]
      - [SA, 50.65, 32.56, 25.33, 19.79, 4.23]
      - [WA, 40.35, 25.94, 20.17, 11.84, 4.01]
      - [TAS, 29.75, 19.13, 14.88, 13.29, 3.56]
      - [NT, 36.47, 23.45, 18.24, 26.05, 3.56]
      - [ACT, 33.67, 21.65, 16.84, 14.62, 3.56]

  state_emission_factors:
    title: Emission factors in each state
    source: *factors
    columns:
      - {name: state, type: choice, key: exact}
      - {name: electricity, unit: kg/kWh}
      - {name: gas, unit: kg/MJ}
    rows:
      - [NSW, 0.9000, 0.06433]
      - [VIC, 1.1196, 0.05543]
      - [QLD, 0.9252, 0.06023]
      - [SA, 0.5328, 0.06193]
      - [WA, 0.7380, 0.05553]
      - [TAS, 0.1728, 0.06433]
      - [NT, 0.7092, 0.06433]
      - [ACT, 0.1750, 0.06433]

checks:
  price_looks_like_dollars:
    source: *prices
    severity: warning
    when: >-
      (state_is_known and (0 < prices.peak < 1 cent/kWh or 0 < prices.shoulder < 1 cent/kWh
      or 0 < prices.off_peak < 1 cent/kWh or 0 < prices.controlled < 1 cent/kWh))
      or (state_is_known and 0 < prices.gas < 0.2 cent/MJ) or 0 < prices.wood < 0.2 cent/MJ
      or (given(prices.feed_in) and 0 < prices.feed_in < 0.5 cent/kWh)
    input: prices
    message: A price is so low that it may be in dollars. It is read as cents.
    hint: write 30 cents as 30, or as 0.30 $/kWh
