# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
title: Ice loads on the river piers
project: Three-span road bridge, 28 + 42 + 28 m (a fictional example)
code: hb184
on: 2003-06-01

inputs:
  frost_sum_10: {value: 24000, source: Climate report}
  frost_sum_100: {value: 33000, source: Climate report}
  water: slow_river
  crushing_strength: {value: 0.7 MPa, source: "Site report, section 3"}
  drift_angle: {value: 0, source: "Site report, section 3"}
  pier_length: {value: 6, source: Drawing K-101}

results: [ice.governing_load, ice.governing_transverse_load, ice.arching_load]

items:
  Pier 2:
    title: main channel
    inputs:
      pier_width: {value: 1500 mm, source: Drawing K-101}
      front_inclination: {value: 20, source: Drawing K-101}
      nose_angle: {value: 100, source: Drawing K-101}

  Pier 3:
    title: backwater by the east bank
    inputs:
      pier_width: {value: 1200 mm, source: Drawing K-102}
      front_inclination: {value: 0, source: Drawing K-102}
      nose: semicircular
      pack_ice_pressure: {value: 20, source: "Site report, section 4"}
      span_before: 42
      span_after: 28
    overrides:
      ice.thickness:
        value: 0.85
        reason: Still water freezes deeper than the river. This is the thickest ice measured in twelve winters.
        source: Site report, section 2
