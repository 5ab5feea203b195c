# yaml-language-server: $schema=../../schemas/case.schema.json
format: 2
title: Load take-down for column C3
project: Four-storey office building in southern Sweden (a fictional example)
job: 63-114
logo: logo.svg
revisions:
  - {revision: A, date: 1963-02-11, description: First issue}
  - {revision: B, date: 1963-04-02, description: A lending library on floor 1}
code: sou1961
on: 1963
clause_summaries: true

inputs:
  building_type: office
  material: reinforced_concrete
  snow_region: south
  roof_slope: {value: 5, source: Drawing A5}
  storey_loads: [{from: floor_1}, {from: floor_2}, {from: floor_3}, {from: floor_4}]

formulas:
  bay_length: {title: Bay along the building, symbol: a, value: 6 m, source: Drawing K1}
  bay_width: {title: Bay across the building, symbol: b, value: 4800 mm, source: Drawing K1}
  light_well: {title: "Light well within the bay, from floor 3 up", symbol: A_w, value: 5.4 m^2, source: Drawing K3}
  slab: {title: Thickness of each slab, symbol: h, value: 180 mm, source: Drawing K2}
  finishes: {title: Finishes and ceiling of each slab, symbol: g_f, value: 60 kgf/m^2, source: Drawing A7}
  side: {title: Side of the column, symbol: c, value: 400 mm, source: Drawing K4}
  storey_height: {title: Storey height, symbol: H, value: 3.2 m, source: Drawing A3}
  allowable_load: {title: Allowable load of the column, symbol: N_all, value: 115 tf, source: Calculation K4-2}

  lower_area: {title: Area carried on floors 1 and 2, symbol: A_1, formula: bay_length * bay_width}
  upper_area: {title: Area carried on floors 3 and 4 and the roof, symbol: A_2, formula: lower_area - light_well}
  slab_load: {title: Weight of a slab with finishes, symbol: g, unit: kgf/m^2, formula: material.unit_weight * slab + finishes}
  slabs: {title: Four floors and the roof, symbol: G_s, unit: tf, formula: slab_load * (2 * lower_area + 3 * upper_area)}
  column_weight:
    title: The column through the basement and four storeys
    symbol: G_c
    unit: tf
    formula: 5 * material.unit_weight * side ** 2 * (storey_height - slab)
  floor_1: {title: "Floor 1, a lending library", symbol: Q_1, unit: tf, formula: building.imposed_load(use='library') * lower_area}
  floor_2: {title: "Floor 2, offices", symbol: Q_2, unit: tf, formula: building.imposed_load(use='office') * lower_area}
  floor_3: {title: "Floor 3, offices", symbol: Q_3, unit: tf, formula: building.imposed_load(use='office') * upper_area}
  floor_4: {title: "Floor 4, training rooms", symbol: Q_4, unit: tf, formula: building.imposed_load(use='school') * upper_area}
  snow: {title: Snow on the roof, symbol: S, unit: tf, formula: building.snow_load * upper_area}
  design_load: {title: Load at the foot of the column, symbol: N, unit: tf, from: ordinary.N_max}
  utilisation: {title: Utilisation of the column, symbol: η, formula: design_load / allowable_load, check: true}

analyses:
  ordinary:
    combine:
      set: ordinary
      actions:
        - {name: Slabs, kind: permanent, category: self_weight, N: {from: slabs}}
        - {name: Column, kind: permanent, category: self_weight, N: {from: column_weight}}
        - {name: Floors, kind: variable, category: imposed, N: {from: building.reduced_column_load}}
        - {name: Snow, kind: variable, category: roof_snow, N: {from: snow}}

results: [building.reduced_column_load, design_load, utilisation]

sheet:
  - heading: Purpose
    text: |
      Column **C3** is an inner column. It carries one bay of four floors and of the roof, down to the basement floor.

      - The building is braced by its stair cores, so the column takes no wind.
      - The slabs are taken as simply supported, and the light well lies wholly within the bay.
    figure: column.svg
    caption: What column C3 carries
    width: 55
  - results
  - warnings
  - inputs
  - heading: Areas and self-weight
    steps: [lower_area, upper_area, slabs, column_weight]
  - heading: Imposed load
    text: The floors are unlikely to be fully loaded all at once, so their sum is reduced.
    steps: [building.reduced_column_load]
  - heading: Snow
    steps: [snow]
  - heading: Combination and check
    steps: [utilisation]
