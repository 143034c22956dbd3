format: 1
name: nathers-woh
version: 1.1.0
extends: nathers-woh@1.0.0
title: NatHERS Whole of Home (later revisions, provisional)
description: >-
  A dwelling's energy, hour by hour, for heating, cooling, hot water, cooking, lighting, a pool and
  plug loads, with PV, a diverter and a battery, and its annual cost, emissions and energy value.
  This version is provisional, because the text of the current method was not to hand. Its changes
  to the 2021 draft come from the NatHERS Technical Note of 23 October 2024 and, second-hand, from
  the open package py_wholeofhome, which cites revisions 10.1 and 20250626 of the method. Prices
  date from about 2022 and emission factors from 2019, and a case may give its own. It is not
  accredited, and the official rating out of 100 is not computed.
summary: >-
  Provisional. Brings the 2021 draft up to the NatHERS Technical Note of 23 October 2024 and,
  second-hand through py_wholeofhome, to revisions 10.1 and 20250626 of the method. It adds cooking,
  hydronic heaters, the age of ducts, and annual cost, emissions and energy value by state and time
  of use. Default air conditioners, pool pumps and inverters change, non-ducted systems have no
  loss, and the water heater may be left out. Every 1.0.0 case still runs, and its results move,
  since every home now cooks. The official rating out of 100 is not computed.

not_encoded:
  rating:
    source: The Whole of Home rating out of 100
    reason: Its formula is in none of the sources of this version.
