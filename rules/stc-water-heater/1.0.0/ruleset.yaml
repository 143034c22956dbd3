format: 1
name: stc-water-heater
version: 1.0.0
title: Small-scale technology certificates for solar and heat pump water heaters
description: >-
  From the simulated performance of a water heater in each Australian climate zone to the number of
  certificates (STCs) that it earns there. The simulation itself, in TRNSYS with the weather and
  loads of AS/NZS 4234, is not part of this ruleset: its results are inputs.
summary: >-
  Version 1 of the determination, March 2011: small and large solar water heaters and heat pumps,
  their special circumstances, and the settings that a simulation must use.
document:
  title: >-
    Determination of the method to be used to determine the number of certificates that may be
    created for a particular model of solar water heater, Version 1
  publisher: Office of the Renewable Energy Regulator, Australian Government, 23 March 2011

axes:
  zone:
    title: Climate zone
    source: Part 2 B step 2c
    note: The zones of AS/NZS 4234. Zone 5 is for heat pumps only.
    length: 5

not_encoded:
  simulation:
    source: Part 2 B steps 2c and 2h, and Part 3 B steps 2c, 2g(v) and 2h
    reason: The simulation needs TRNSYS and the weather and loads of AS/NZS 4234. Its results are inputs.
  heat_pump_tests:
    source: Part 2 B step 2g
    reason: How a laboratory measures a heat pump and fits its performance, before any simulation.
  gas_equivalence:
    source: Part 2 B step 3(b) and Part 3 B step 5(ii)
    reason: Left to Appendix G of AS/NZS 4234. The displaced energy of a gas-boosted product is an input.
  deck_layout:
    source: Part 4 B, deck layout, simulation display and piping models
    reason: The layout, printers and components of a TRNSYS deck, which this ruleset does not read.
