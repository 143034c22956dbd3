format: 1
name: combisystem-dc-test
version: 1.0.0
title: Direct Characterisation test of solar combisystems
description: >-
  An eight-day laboratory test of a system that heats both water and rooms with solar and auxiliary
  heat. From the totals of its six core days, or from its log, to the final energy and parasitic
  electricity of a year, with a check of the log against the prescribed conditions.
summary: >-
  The fifth draft, March 2003: Equations 1 to 3 and 5, the test sequences of Tables 1, 2 and A1 to
  A4, the limits of scope, and the tolerances of Sections 2.3 and 3.2.3.
document:
  title: Direct Characterisation test procedure for solar combisystems, 5th draft
  publisher: Huib Visser and Daniël Naron, TNO, for IEA SHC Task 26, March 2003

axes:
  minute:
    title: Minute of the test
    source: Section 3.2.2
    note: Minute 0 starts secondary conditioning, and the last ends the core phase.
    length: 11520
    first: 0
    step: 1 min
  hour: {title: Hour of the test, source: Appendix A, of: minute, every: 60, first: 0}
  day:
    title: Day of the test
    source: Section 3.2.2
    note: Days 3 to 8 are the six days of the core phase.
    of: hour
    every: 24
    breakdown: true

not_encoded:
  facility:
    source: Sections 2.1 and 2.2
    reason: The safety, emulators and sensors of the laboratory, which enter no calculation.
  mounting:
    source: Sections 2.3 and 3.2.1, other than pipe lengths, insulation and tilt
    reason: How the system is installed and its controller set, which the laboratory states in its report.
  store_energy:
    source: Section 3.2.2, phase 4
    reason: The energy left in the store is measured, but no equation corrects for it.
  equation_4:
    source: Equation 4
    reason: Only its first term is legible, so the correction for SFH100 is an input.
