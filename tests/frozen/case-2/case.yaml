format: 2
title: Every key of format 2
project: A sample
job: 007
logo: logo.svg
revisions:
  - {revision: A, date: 1963-02-11, description: First issue, author: The engineer, checker: The checker}
caveat: The numbers are made up.
clause_summaries: true
code: sou1961
on: 1963
items:
  Floor:
    inputs: {use: office, building_type: office, storey_loads: [{from: floor_load}, 2 tf]}
    formulas:
      bay: {value: 6 m, source: Drawing 2}
      across: 4800 mm
      floor_load: {title: Load from one floor, symbol: N_q, unit: kN, formula: building.imposed_load * bay * across}
      total: {from: sum.N_max, note: Without self-weight.}
      utilisation: {formula: total / 90 kN, check: true}
    analyses:
      sum:
        combine:
          set: ordinary
          actions: [{name: Floors, kind: variable, category: imposed, N: {from: building.reduced_column_load}}]
    results: [floor_load, utilisation]
  Bridge:
    code: hb184
    edition: 2001-1
    inputs: {clearance: 4 m + 900 mm}
    results: [collision.superstructure_load]
  Beam:
    formulas: {short: 8 m}
    analyses:
      deck:
        show: [moment_min]
        beam:
          spans: [{from: short}, 10]
          loads: [{name: Slab, kind: permanent, uniform: 20 kN/m}, {name: Traffic, model: road.heavy_group}]
sheet:
  - {heading: Purpose, text: A *sample*., figure: logo.svg, caption: The logo, width: 20}
  - results
  - {heading: One floor, item: Floor, steps: [floor_load]}
