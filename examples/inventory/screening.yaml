# yaml-language-server: $schema=../../schemas/case.schema.json
format: 2
title: The traffic of 1960 against load model 1
description: >-
  A screening of road bridges that were designed to the loads of 1960. Each model loads the whole deck. A low ratio
  marks a bridge to look at first. The spans and the width below are those of one fictional bridge; a table gives each its own.
caveat: >-
  The ratios are no verdict on capacity. They compare characteristic traffic effects alone, and leave out own weight,
  the two codes' different safety formats, and the state of the bridge.
code: sou1961
on: 1965
inputs:
  spans: [20, 30, 20]
  carriageway_width: 7.5 m
analyses:
  lanes: {effects: {model: road.lane_model}, show: &shown [moment_max, moment_min, shear_max]}
  group: {effects: {model: road.heavy_group}, show: *shown}
  lm1: {code: vvfs2004, on: 2008, effects: {model: traffic.lm1}, show: *shown}
formulas:
  # The lanes and the heavy group are alternatives, so the worse of them counts.
  sagging_ratio:
    title: Sagging moment of 1960 over that of load model 1
    formula: max(lanes.moment_max, group.moment_max) / lm1.moment_max
  moment_ratio:
    title: The lower of the ratios for sagging and hogging
    formula: >-
      min(sagging_ratio, min(lanes.moment_min, group.moment_min) / lm1.moment_min)
      if lm1.moment_min < 0 else sagging_ratio
    note: A single span has no hogging moment.
  shear_ratio:
    title: Shear of 1960 over that of load model 1
    formula: max(lanes.shear_max, group.shear_max) / lm1.shear_max
results: [moment_ratio, shear_ratio]
