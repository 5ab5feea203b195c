# yaml-language-server: $schema=../../schemas/case.schema.json
format: 2
title: Drifting ice on one pier, by the rules of 2001 and of 2026
project: Bridge over a lake, designed in 2003 (a fictional example)
code: n400
on: 2026-01-01

inputs:
  frost_sum_10: {value: 24000, source: Climate report}
  frost_sum_100: {value: 36000, source: Climate report}
  pier_width: {value: 1.5 m, source: Drawing K-101}
  front_inclination: {value: 0, source: Drawing K-101}
  nose_angle: {value: 90, source: Drawing K-101}

results: [ice.thickness, ice.crushing_strength, ice.impact_load]

items:
  As designed:
    title: severe ice by Håndbok 184
    code: hb184
    on: 2003-06-01
    inputs:
      crushing_strength: {value: 1400 kN/m^2, source: Original calculations}

  Thaw today:
    title: ice that breaks up as it melts
    inputs:
      ice_breakup: thaw

  Cold today:
    title: ice that breaks up in the cold
    inputs:
      ice_breakup: cold
