# yaml-language-server: $schema=../../schemas/case.schema.json
format: 2
title: A haunched two-girder bridge of 1965, under two codes
description: >-
  Design effects in one girder of a fictional concrete bridge, from its own weight and the road traffic. The code of 1960
  has two sets, and only the exceptional one takes the single load group.
caveat: >-
  The effects of 1960 go with allowable stresses, and those of 2007 with design resistances. They cannot be set against
  each other, and neither is a verdict on the bridge.
code: sou1961
on: 1965
inputs:
  carriageway_width: {value: 7.5 m, source: Drawing 1}
  material: reinforced_concrete
  heavy_group_variant: b1
formulas:
  deck_width: {title: Width of the deck, value: 8.3 m, source: Drawing 2}
  slab_thickness: {title: Thickness of the slab, value: 220 mm, source: Drawing 2}
  surfacing_thickness: {title: Thickness of the surfacing, value: 80 mm, source: Drawing 2}
  web_width: {title: Width of a girder's web, value: 700 mm, source: Drawing 2}
  span_depth: {title: Depth in the spans, value: 1.4 m, source: Drawing 2}
  pier_depth: {title: Depth over the piers, value: 2.1 m, source: Drawing 2}
  web_weight:
    title: Weight of a girder's web in the span
    unit: kN/m
    formula: material.unit_weight * web_width * span_depth
  slab_weight:
    title: Weight of half the slab, beside the web
    unit: kN/m
    formula: material.unit_weight * (deck_width / 2 - web_width) * slab_thickness
  surfacing_weight:
    title: Weight of half the surfacing
    unit: kN/m
    formula: material.unit_weight(material='asphalt') * carriageway_width / 2 * surfacing_thickness
analyses:
  ordinary_1960:
    show: &shown [moment_max, moment_min, shear_max]
    beam:
      spans: &spans [20, 30, 20]
      depths: &depths
        - [0, &span {from: span_depth}]
        - [14, *span]
        - [20, &pier {from: pier_depth}]
        - [26, *span]
        - [44, *span]
        - [50, *pier]
        - [56, *span]
        - [70, *span]
      girders: &girders [-2.25, 2.25]
      girder: 2
      loads: &loads_of_1960
        - &web {name: Web, kind: permanent, source: Concrete, uniform: {from: web_weight}, follows_depth: true}
        - &slab {name: Slab, kind: permanent, source: Concrete, uniform: {from: slab_weight}}
        - &surfacing {name: Surfacing, kind: permanent, uniform: {from: surfacing_weight}}
        - {name: Traffic, model: [road.lane_model, road.heavy_group]}
      set: ordinary
  exceptional_1960:
    show: *shown
    beam: {spans: *spans, depths: *depths, girders: *girders, girder: 2, loads: *loads_of_1960, set: exceptional}
  ultimate_2007:
    code: vvfs2004
    on: 2008
    show: *shown
    beam:
      spans: *spans
      depths: *depths
      girders: *girders
      girder: 2
      loads: [*web, *slab, *surfacing, {name: Traffic, model: traffic.lm1}]
      set: B
    inputs: {safety_class: 3}
