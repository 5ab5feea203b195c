# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  material:
    title: Material or goods in table 6:1
    choices_from: {table: 6-1-unit-weights.csv, key: material, aliases: [swedish, other names], title: description}
  thickness: {title: Thickness of the layer, symbol: t, unit: m, above: 0}
  block_density: {title: Density of the lightweight concrete, symbol: γ_b, unit: kg/dm^3, above: 0}
  bulk_material:
    title: Filled material in table 6:2
    choices_from: {table: 6-2-friction-angles.csv, key: material, aliases: [swedish], title: description}

clauses:
  - clause: "6:1"
    title: Unit weights of materials and goods
    original_title: Enhetsvikter av byggnads- och fyllningsmaterial samt varor
    terms: [egenvikt, egentyngd, tunghet, densitet, volymvikt, betong, tegel, trä, stål]
    page: 44
    summary: >-
      Weights by volume of fill, stone, masonry, concrete, timber, surfacing, insulation, metals and goods, and by area of
      roofing, flooring and partitions. They are for air-dry material unless stated, and those in water allow for
      buoyancy. Roofing is per square metre of roof, without boarding or structure. Some flooring is per centimetre or
      millimetre of thickness. Masonry of lightweight concrete is interpolated for other densities. Bricks are classed by
      the Swedish brick standards of 1955.
    rules:
      material.weight_basis:
        title: What the table's weight is counted on
        type: text
        lookup: {table: 6-1-unit-weights.csv, title: "Table 6:1", result: basis, match: {material: material}}
        examples:
          - {given: {material: granite}, expect: volume}
          - {given: {material: Klinkerplattor}, expect: per_cm}
      material.unit_weight:
        title: Weight by volume
        symbol: γ
        unit: kgf/m^3
        min: 0
        cases:
          - when: "material.weight_basis == 'volume'"
            lookup: {table: 6-1-unit-weights.csv, title: "Table 6:1", result: volume, match: {material: material}}
          - {when: otherwise, refuse: The table gives this weight by area. Use material.area_weight.}
        caveat: For air-dry material, unless the row says otherwise.
        examples:
          - {given: {material: Bly}, expect: 11400}
          - {given: {material: lump_iron_ore}, expect: 3500, warns: [range]}
          - {given: {material: linoleum}, error: out_of_range}
      material.unit_weight_min:
        title: Weight by volume, lower end
        symbol: γ_min
        unit: kgf/m^3
        min: 0
        cases:
          - when: "material.weight_basis == 'volume'"
            lookup:
              table: 6-1-unit-weights.csv
              title: "Table 6:1"
              result: volume
              match: {material: material}
              take: lower
          - {when: otherwise, refuse: The table gives this weight by area. Use material.area_weight_min.}
        examples:
          - {given: {material: Sprängsten}, expect: 1600}
      material.weight_per_cm:
        title: Weight of flooring for each centimetre of thickness
        symbol: g_cm
        unit: kgf/m^2/cm
        min: 0
        lookup: {table: 6-1-unit-weights.csv, title: "Table 6:1", result: per cm, match: {material: material}}
        valid:
          - {when: "material.weight_basis == 'per_cm'", reason: Use material.area_weight.}
        examples:
          - {given: {material: stone_flooring}, expect: 27}
      material.weight_per_mm:
        title: Weight of flooring for each millimetre of thickness
        symbol: g_mm
        unit: kgf/m^2/mm
        min: 0
        lookup: {table: 6-1-unit-weights.csv, title: "Table 6:1", result: per mm, match: {material: material}}
        valid:
          - {when: "material.weight_basis == 'per_mm'", reason: Use material.area_weight.}
        examples:
          - {given: {material: rubber_flooring}, expect: 2}
      material.area_weight:
        title: Weight by area, of a covering, a partition or a layer
        symbol: g
        unit: kgf/m^2
        min: 0
        cases:
          - when: "material.weight_basis == 'area'"
            lookup: {table: 6-1-unit-weights.csv, title: "Table 6:1", result: area, match: {material: material}}
            caveat: >-
              The weight is for the build-up that the row describes, whatever thickness is given. Roofing is per area
              of roof, without boarding or structure.
          - {when: "material.weight_basis == 'per_cm'", then: material.weight_per_cm * 100 * thickness}
          - {when: "material.weight_basis == 'per_mm'", then: material.weight_per_mm * 1000 * thickness}
          - {when: otherwise, then: material.unit_weight * thickness}
        examples:
          - {given: {material: Takpapp}, expect: 5, warns: [range]}
          - {given: {material: clinker_flooring, thickness: 0.015}, expect: 30}
          - {given: {material: rubber_flooring, thickness: 0.003}, expect: 6}
          - {given: {material: reinforced_concrete, thickness: 0.16}, expect: 384}
      material.area_weight_min:
        title: Weight by area, lower end
        symbol: g_min
        unit: kgf/m^2
        cases:
          - when: "material.weight_basis == 'area'"
            lookup:
              table: 6-1-unit-weights.csv
              title: "Table 6:1"
              result: area
              match: {material: material}
              take: lower
          - {when: "material.weight_basis == 'volume'", then: material.unit_weight_min * thickness}
          - {when: otherwise, then: material.area_weight}
        examples:
          - {given: {material: Takpapp}, expect: 2}
          - {given: {material: plasterboard, thickness: 0.01}, expect: 6}
          - {given: {material: magnesite_flooring, thickness: 0.02}, expect: 30}
      material.lightweight_masonry_weight:
        title: Weight by volume of masonry of lightweight concrete
        symbol: γ_m
        unit: kgf/m^3
        cases:
          - when: block_density <= 0.5
            then: >-
              ramp(block_density, 0.4, material.unit_weight(material='lightweight_masonry_400'),
              0.5, material.unit_weight(material='lightweight_masonry_500'))
          - when: otherwise
            then: >-
              ramp(block_density, 0.5, material.unit_weight(material='lightweight_masonry_500'),
              0.65, material.unit_weight(material='lightweight_masonry_650'))
        valid:
          - {when: 0.4 <= block_density <= 0.65, reason: The table runs from 0.4 to 0.65 kg/dm³.}
        examples:
          - {given: {block_density: 0.45}, expect: 600}
          - {given: {block_density: 0.6}, expect: 750}
          - {given: {block_density: 0.7}, error: out_of_range}

  - clause: "6:2"
    title: Friction angles of filled materials
    original_title: Friktionsvinkel för utfyllda material
    terms: [inre friktionsvinkel, grus, sand, sprängsten, sidotryck]
    page: 48
    summary: >-
      Lateral pressure is reckoned with the normal friction angle of the table, unless another is prescribed or found by
      test. The limits show the normal variation with packing, grain shape and grading; extreme cases can lie outside them.
    rules:
      material.friction_angle:
        title: Friction angle
        symbol: φ
        unit: deg
        min: 0
        max: 90
        cases:
          - when: "bulk_material in ['iron_ore', 'slag', 'coal']"
            then: material.friction_angle_min
            reading:
              status: interpreted
              reason: The table has no normal value. The lower limit is used, as it gives the larger lateral pressure.
          - when: otherwise
            lookup:
              table: 6-2-friction-angles.csv
              title: "Table 6:2"
              result: normal
              match: {material: bulk_material}
        examples:
          - {given: {bulk_material: Grus}, expect: 35}
          - {given: {bulk_material: slag}, expect: 25, warns: [range]}
      material.friction_angle_min:
        title: Friction angle, lower limit
        symbol: φ_min
        unit: deg
        min: 0
        max: 90
        lookup:
          table: 6-2-friction-angles.csv
          title: Table 6:2
          result: limits
          match: {material: bulk_material}
          take: lower
        examples:
          - {given: {bulk_material: sand}, expect: 30}
          - {given: {bulk_material: lime}, error: not_in_source}
      material.friction_angle_max:
        title: Friction angle, upper limit
        symbol: φ_max
        unit: deg
        min: 0
        max: 90
        lookup: {table: 6-2-friction-angles.csv, title: "Table 6:2", result: limits, match: {material: bulk_material}}
        examples:
          - {given: {bulk_material: sand}, expect: 37}
