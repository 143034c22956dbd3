format: 1
name: hot-water-life-cycle
version: 1.1.0
extends: hot-water-life-cycle@1.0.0
title: Life-cycle comparison of hot water systems (corrected)
description: >-
  Which hot water system should a household buy? A half-hourly model of a solar collector, its
  pipes, a tank and a gas or electric heater, on Canberra's monthly averages or a weather file, then
  the cost, carbon and payback of several systems side by side. The corrections to the published
  program are this project's, not its author's.
summary: >-
  Corrects the published program. Every day has its draws, each draw meets the temperature of its
  own time, the year is one run of 365 days, and gas emits when it is burned. Pipes lose heat at
  their stated resistance, and circulation is billed once. A case may name a weather file. Every
  1.0.0 case runs unchanged.
