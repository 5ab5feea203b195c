# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  topography:
    title: Exposure of the site to wind
    choices: {windswept: Windswept, normal: Normal, sheltered: Sheltered}
    default: normal
    assumed: A sheltered site takes 20 % more snow.
  roof_pitch: {title: Pitch of the roof, symbol: α, unit: deg, min: 0, max: 90}
  roof_rise: {title: Rise of the cylindrical roof, symbol: h, unit: m, above: 0}
  roof_width: {title: Width of the cylindrical roof, symbol: b, unit: m, above: 0}

clauses:
  - clause: "1991-1-3:4.1"
    title: Snow load on the ground
    terms: [snölast på mark, grundvärde, snølast på mark, grunnverdi]
    summary: The characteristic load has a return period of 50 years. Each country gives its own values.
    rules:
      snow.ground_load:
        title: Characteristic snow load on the ground
        symbol: s_k
        unit: kN/m^2
        above: 0
        missing: The standard leaves it to the national annex.

  - clause: "1991-1-3:5.2"
    title: Snow load on roofs
    terms: [snölast på tak, exponeringsfaktor, snølast på tak, eksponeringsfaktor]
    summary: >-
      The load on a roof is the ground load times a shape coefficient, an exposure coefficient and a thermal
      coefficient. The exposure coefficient is 0.8 on a windswept site, 1.0 on a normal one and 1.2 on a sheltered one.
      The thermal coefficient is 1.
    rules:
      snow.exposure_factor:
        title: Exposure coefficient
        symbol: C_e
        above: 0
        cases:
          - {when: "topography == 'windswept'", value: 0.8}
          - {when: "topography == 'normal'", value: 1.0}
          - {when: "topography == 'sheltered'", value: 1.2}
        reading: &unconfirmed {status: uncertain, reason: This value of EN 1991-1-3 was not confirmed in any source.}
        examples:
          - {given: {topography: windswept}, expect: 0.8}
          - {given: {topography: sheltered}, expect: 1.2}
      snow.thermal_factor: {title: Thermal coefficient, symbol: C_t, min: 0, value: 1, reading: *unconfirmed}
      snow.roof_load:
        title: "Characteristic snow load on a flat or pitched roof, without drift"
        symbol: s
        unit: kN/m^2
        min: 0
        formula: snow.shape_factor * snow.exposure_factor * snow.thermal_factor * snow.ground_load
        reading: &referenced {status: referenced, reason: "From EN 1991-1-3, confirmed in secondary sources only."}
        caveat: Drift, as against a higher wall or in a valley, is not included.
        examples:
          - {given: {snow.ground_load: 2, roof_pitch: 10}, expect: 1.6, warns: [uncertain]}
          - {given: {snow.ground_load: 2, roof_pitch: 45, topography: sheltered}, expect: 0.96}

  - clause: "1991-1-3:5.3.2"
    title: Flat and pitched roofs
    terms: [snölast, formfaktor, pulpettak, sadeltak, taklutning, snølast, pulttak, saltak, takvinkel]
    summary: Where the snow is free to slide off, the shape coefficient is 0.8 up to 30°, and falls linearly to 0 at 60°.
    rules:
      snow.shape_factor:
        title: Shape coefficient of a flat or pitched roof
        symbol: μ_1
        min: 0
        formula: ramp(roof_pitch, 30, 0.8, 60, 0)
        reading: *unconfirmed
        cautions:
          - when: roof_pitch > 30
            kind: scope
            message: >-
              The snow is taken as free to slide off. Where a fence or parapet holds it back, give snow.shape_factor as
              0.8.
        examples:
          - {given: {roof_pitch: 30}, expect: 0.8}
          - {given: {roof_pitch: 45}, expect: 0.4}
          - {given: {roof_pitch: 70}, expect: 0}
          - {given: {roof_pitch: 31}, expect: 0.77333333, warns: [scope]}

  - clause: "1991-1-3:5.3.5"
    title: Cylindrical roofs
    terms: [snölast, formfaktor, bågtak, snølast, buetak]
    summary: >-
      The drift on a cylindrical roof has the shape coefficient 0.2 + 10h/b. Its upper limit is a national choice,
      recommended as 2.0.
    rules:
      snow.cylindrical_shape_limit:
        {title: Upper limit of the shape coefficient, symbol: "μ_3,max", above: 0, value: 2.0, reading: *referenced}
      snow.cylindrical_shape_factor:
        title: Shape coefficient of a cylindrical roof
        symbol: μ_3
        min: 0
        formula: min(0.2 + 10 * roof_rise / roof_width, snow.cylindrical_shape_limit)
        reading: *referenced
        examples:
          - {given: {roof_rise: 2, roof_width: 20}, expect: 1.2}
          - {given: {roof_rise: 5, roof_width: 20}, expect: 2.0}
      snow.cylindrical_roof_load:
        title: Peak of the drifted snow load on a cylindrical roof
        symbol: s_3
        unit: kN/m^2
        min: 0
        formula: snow.cylindrical_shape_factor * snow.exposure_factor * snow.thermal_factor * snow.ground_load
        caveat: Check the roof without drift as well. On a shallow roof that load is the larger.
        reading: *referenced
        cautions:
          - when: snow.cylindrical_shape_factor < 0.8
            kind: minimum
            message: It is less than the load without drift on so shallow a roof. See snow.roof_load.
        examples:
          - {given: {snow.ground_load: 2, roof_rise: 0.5, roof_width: 20}, expect: 0.9, warns: [minimum]}
          - {given: {snow.ground_load: 2, roof_rise: 2, roof_width: 20}, expect: 2.4}

  - clause: "1991-1-3:6.3"
    title: Snow overhanging the eaves
    terms: [snölast, snööverhäng, takfot, snølast, snøoverheng]
    summary: >-
      Overhanging snow is a line load k·s²/γ at the edge of the roof. The snow weighs γ = 3 kN/m³ and has the depth
      d = s/γ, and k is the smaller of 3/d and d·γ. Where it is to be considered is a national choice.
    rules:
      snow.overhang_density:
        {title: Weight density of the snow, symbol: γ, unit: kN/m^3, above: 0, value: 3, reading: *unconfirmed}
      snow.roof_depth:
        title: Depth of the snow on the roof
        symbol: d
        unit: m
        min: 0
        formula: snow.roof_load / snow.overhang_density
        reading: {status: uncertain, reason: That the depth is s/γ was not confirmed in any source.}
        examples:
          - {given: {snow.roof_load: 2.4}, expect: 0.8}
      snow.overhang_shape_factor:
        title: Coefficient for the overhang's irregular shape
        symbol: k
        min: 0
        cases:
          - {when: snow.roof_depth == 0, value: 0}
          - {when: otherwise, then: "min(3 / snow.roof_depth, snow.roof_depth * snow.overhang_density)"}
        empirical: true
        reading: *referenced
        examples:
          - {given: {snow.roof_load: 2.4}, expect: 2.4}
          - {given: {snow.roof_load: 3.6}, expect: 2.5}
          - {given: {snow.roof_load: 0}, expect: 0}
      snow.full_overhang_load:
        title: Overhang load by expression 6.4
        symbol: s_e,0
        unit: kN/m
        min: 0
        formula: snow.overhang_shape_factor * snow.roof_load ** 2 / snow.overhang_density
        reading: *referenced
        examples:
          - {given: {snow.roof_load: 2.4}, expect: 4.608}
          - {given: {snow.roof_load: 3.6}, expect: 10.8}
      snow.overhang_load:
        title: Line load from snow overhanging the eaves
        symbol: s_e
        unit: kN/m
        min: 0
        formula: snow.full_overhang_load
        note: This is the load at a site where overhang is to be considered.
        reading: *referenced
        examples:
          - {given: {snow.roof_load: 2.4}, expect: 4.608}
