# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  snow_region:
    title: Part of the country
    choices_from: {table: 2-4-snow.csv, key: region, title: description}
  roof_slope: {title: Slope of the roof, symbol: α_r, unit: deg, min: 0, max: 90, optional: true}
  snow_depth: {title: Depth of snow in the pocket, symbol: d, unit: m, min: 0}

clauses:
  - clause: "2:4"
    title: Snow load
    original_title: Snölast
    terms: [snö, snözon, snöficka, taklutning, tak]
    page: 13
    summary: >-
      A roof that slopes up to 30° takes 75 to 300 kgf/m² of its plan area, by region. The load falls linearly to nothing
      at 60°. Where a snow pocket can form, count the added load, with snow at 400 kgf/m³. Snow is placed in the worst way
      for each member.
    rules:
      building.base_snow_load:
        title: Snow load on a roof that slopes up to 30°
        symbol: p
        unit: kgf/m^2
        min: 0
        lookup: {table: 2-4-snow.csv, title: The table of snow loads, result: p, match: {region: snow_region}}
        examples:
          - {given: {snow_region: south_coast}, expect: 75}
          - {given: {snow_region: other}, expect: 200, warns: [range]}
      building.base_snow_load_min:
        title: Snow load on a roof that slopes up to 30°, lower end
        symbol: p_min
        unit: kgf/m^2
        min: 0
        lookup:
          table: 2-4-snow.csv
          title: The table of snow loads
          result: p
          match: {region: snow_region}
          take: lower
        examples:
          - {given: {snow_region: other}, expect: 150}
      building.snow_slope_factor:
        title: Factor for the slope of the roof
        symbol: k
        min: 0
        formula: ramp(roof_slope, 30, 1, 60, 0)
        examples:
          - {given: {roof_slope: 30}, expect: 1}
          - {given: {roof_slope: 54}, expect: 0.2}
          - {given: {roof_slope: 75}, expect: 0}
      building.snow_load:
        title: Snow load on the plan area of a roof
        symbol: s
        unit: kgf/m^2
        min: 0
        formula: building.snow_slope_factor * building.base_snow_load
        caveat: Snow pockets are not included, and the snow is placed in the worst way for each member.
        examples:
          - {given: {snow_region: north_coast, roof_slope: 45}, expect: 75}
      building.snow_load_min:
        title: Snow load on the plan area of a roof, lower end
        unit: kgf/m^2
        formula: building.snow_slope_factor * building.base_snow_load_min
        examples:
          - {given: {snow_region: mountains, roof_slope: 45}, expect: 100}
      building.snow_unit_weight: {title: Unit weight of snow in a pocket, symbol: γ, unit: kgf/m^3, min: 0, value: 400}
      building.snow_pocket_load:
        title: Weight of the snow in a pocket
        unit: kgf/m^2
        formula: building.snow_unit_weight * snow_depth
        caveat: The source leaves the depth and shape of the pocket to the designer.
        cautions:
          - when: given(snow_region) and building.snow_pocket_load < building.base_snow_load
            kind: minimum
            message: It is less than the snow on an open roof in this region, building.base_snow_load.
        examples:
          - {given: {snow_depth: 1.5}, expect: 600}
