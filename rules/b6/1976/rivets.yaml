# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  head_on_thinner_sheet: {title: The rivet's head is on the thinner sheet, type: boolean, default: false}

clauses:
  - clause: "5.3.1"
    title: Scope for rivets
    original_title: Tillämpningsområde
    terms: [nit, nitförband, niitti, niittiliitos]
    summary: >-
      The rules are for sheet that is cold riveted to another sheet or to its base.

  - clause: "5.3.2"
    title: Rivets
    original_title: Grundmaterial och varor
    terms: [nit, nitförband, niitti, niittiliitos]
    summary: >-
      Dimensions and strength must meet the maker's certificate or the standard that is used. The diameter is 2.5 to 6.5
      mm.
    rules:
      rivet.diameter_check:
        title: The diameter is 2.5 to 6.5 mm
        type: boolean
        check: true
        formula: 2.5 <= diameter <= 6.5
        reading: {status: interpreted, reason: "The scan shows ≤ as <, so both limits include their value."}
        examples:
          - {given: {diameter: 2.5}, expect: true}
          - {given: {diameter: 2.4}, expect: false}

  - clause: "5.3.3"
    title: Design of riveted joints
    original_title: Dimensionering av nitförband
    terms: [nit, nitförband, niitti, niittiliitos]
    summary: >-
      The allowable force of each failure mode is its failure load over its safety factor. The least of them governs
      (5.1). Three of the safety factors are lost; where such a mode applies, the least has no answer until the factor
      is given.
    rules:
      rivet.allowable_shear:
        title: Allowable shear on one rivet, the least of all modes
        symbol: F_sall
        unit: N
        above: 0
        formula: >-
          min(rivet.allowable_bearing, rivet.allowable_net_section,
          rivet.allowable_bearing if rivet.shank_shear_excluded else rivet.allowable_shank_shear,
          rivet.allowable_edge_tear if rivet.edge_can_tear else rivet.allowable_bearing)
        valid:
          - {when: fasteners_in_row <= 6, reason: A structural joint has at most six rivets in a row (5.3.4.1).}
        cautions:
          - &layout
            when: >-
              given(diameter) and (given(edge_distance) and not rivet.edge_distance_check or given(side_distance) and not
              rivet.side_distance_check or given(spacing_along) and not rivet.spacing_along_check or given(spacing_across)
              and not rivet.spacing_across_check)
            kind: scope
            message: >-
              An edge distance or a spacing is outside the limits of 5.3.4.1, so the joint is not one that the rules
              allow. See rivet.layout_check.
        caveat: Tension on the same rivet lowers it (5.1).
        examples:
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 5000, strip_width: 30, fasteners_in_row: 2, edge_distance: 20}
            expect: 1441.8182
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 2000, strip_width: 30, fasteners_in_row: 2, edge_distance: 20,
               rivet.shank_shear_safety_factor: 2}
            expect: 1000
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 2000, strip_width: 30, fasteners_in_row: 2, edge_distance: 20}
            error: not_in_source
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 5000, strip_width: 30, fasteners_in_row: 2, edge_distance: 15}
            error: not_in_source
      rivet.governing_shear_mode:
        title: Failure mode that governs in shear
        type: text
        cases:
          - {when: rivet.allowable_shear == rivet.allowable_bearing, value: bearing}
          - {when: rivet.allowable_shear == rivet.allowable_net_section, value: net_section}
          - {when: rivet.edge_can_tear and rivet.allowable_shear == rivet.allowable_edge_tear, value: edge_tear}
          - {when: rivet.allowable_shear == rivet.allowable_shank_shear, value: shank_shear}
          - {when: otherwise, refuse: The allowable force that was given belongs to no mode.}
        examples:
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 5000, strip_width: 30, fasteners_in_row: 2, edge_distance: 20}
            expect: bearing
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 2000, strip_width: 30, fasteners_in_row: 2, edge_distance: 20,
               rivet.shank_shear_safety_factor: 2}
            expect: shank_shear
      rivet.allowable_tension:
        title: Allowable tension on one rivet, the least of all modes
        symbol: N_sall
        unit: N
        above: 0
        formula: >-
          min(rivet.allowable_folding, rivet.allowable_pull_out, rivet.allowable_pull_over,
          rivet.allowable_shank_tension, rivet.allowable_punching)
        cautions:
          - *layout
        caveat: Shear on the same rivet lowers it (5.1).
        examples:
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               base_thickness: 2, base_tensile_strength: 350, declared_tension_load: 4000,
               rivet.shank_tension_safety_factor: 2}
            expect: 1050
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               base_thickness: 2, base_tensile_strength: 350, declared_tension_load: 4000}
            error: not_in_source
      rivet.governing_tension_mode:
        title: Failure mode that governs in tension
        type: text
        cases:
          - {when: rivet.allowable_tension == rivet.allowable_folding, value: folding}
          - {when: rivet.allowable_tension == rivet.allowable_pull_out, value: pull_out}
          - {when: rivet.allowable_tension == rivet.allowable_pull_over, value: pull_over}
          - {when: rivet.allowable_tension == rivet.allowable_shank_tension, value: shank_tension}
          - {when: rivet.allowable_tension == rivet.allowable_punching, value: punching}
          - {when: otherwise, refuse: The allowable force that was given belongs to no mode.}
        examples:
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               base_thickness: 2, base_tensile_strength: 350, declared_tension_load: 4000,
               rivet.shank_tension_safety_factor: 2}
            expect: pull_out

  - clause: "5.3.3.1"
    title: Shear failure of the rivet
    original_title: Skjuvbrott i niten
    terms: [nit, nitförband, niitti, niittiliitos, leikkausmurto]
    summary: >-
      Take the failure load from the maker, or as 0.6 f_y times the effective area. The safety factor is lost. With
      several rivets in a row along the force, this mode does not govern if the thinner sheet meets a condition on its
      thickness. The factor k_1 in it is 0.65; with the head on the thinner sheet it grows to 0.90 with the ratio of the
      two thicknesses.
    rules:
      rivet.shank_shear_load:
        title: Failure load for shear in the shank
        symbol: F_1m
        unit: N
        above: 0
        cases:
          - {when: given(declared_shear_load), then: declared_shear_load}
          - {when: otherwise, then: 0.6 * fastener_yield_strength * fastener_area}
        valid:
          - &size {when: 2.5 <= diameter <= 6.5, reason: A rivet is 2.5 to 6.5 mm in diameter (5.3.2).}
        examples:
          - {given: {fastener_yield_strength: 300, fastener_area: 10}, expect: 1800}
      rivet.shank_shear_safety_factor:
        title: Safety factor for shear in the shank
        symbol: s_1
        above: 0
        missing: The figure is lost from the scan. Screws have 2.0, but other factors differ between screws and rivets.
      rivet.allowable_shank_shear:
        title: Allowable force for shear in the shank
        symbol: F_1sall
        unit: N
        above: 0
        formula: rivet.shank_shear_load / rivet.shank_shear_safety_factor
        examples:
          - {given: {fastener_yield_strength: 300, fastener_area: 10}, error: not_in_source}
          - {given: {fastener_yield_strength: 300, fastener_area: 10, rivet.shank_shear_safety_factor: 2}, expect: 900}
      rivet.thickness_factor:
        title: Factor for the ratio of the thicknesses
        symbol: k_1
        above: 0
        valid:
          - {when: thicker_sheet >= thickness, reason: "thickness is that of the thinner sheet, and thicker_sheet that of the other."}
        cases:
          - when: head_on_thinner_sheet
            then: min(0.11 * (thicker_sheet / thickness - 1) ** 2 + 0.65, 0.90)
            reading:
              status: reconstructed
              reason: The bracket's end and its exponent are lost. With the square, the cap is reached near a ratio of 2.5, as for screws.
          - {when: otherwise, then: 0.65}
        examples:
          - {given: {thickness: 1, thicker_sheet: 2, head_on_thinner_sheet: true}, expect: 0.76}
          - {given: {thickness: 1, thicker_sheet: 3, head_on_thinner_sheet: true}, expect: 0.9}
          - {given: {thickness: 1, thicker_sheet: 3}, expect: 0.65}
      rivet.shank_shear_excluded:
        title: Whether the sheet yields so early that shear in the shank does not govern
        type: boolean
        formula: >-
          fasteners_in_row > 1
          and thickness ** 2 <= rivet.shank_shear_load / (1.3 * rivet.thickness_factor * (diameter + 5) * tensile_strength) - 0.22
        empirical: true
        note: The printed condition is on t_2 and a root. Both sides are squared here, so a negative bracket gives no.
        reading:
          status: reconstructed
          reason: The root and the fraction are garbled. So arranged, the condition says that F_1m is at least 1.3 F_2m.
        cautions:
          - when: >-
              not given(head_on_thinner_sheet) and fasteners_in_row > 1 and rivet.bearing_load <= rivet.shank_shear_load /
              1.3 < rivet.bearing_load(head_on_thinner_sheet=true)
            kind: assumed
            message: head_on_thinner_sheet is taken as false. If it is true, shear in the shank is not ruled out.
        examples:
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 1, diameter: 5, fasteners_in_row: 2, declared_shear_load: 4129}, expect: true}
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 1, diameter: 5, fasteners_in_row: 2, declared_shear_load: 4119}, expect: false}
          - {given: {fasteners_in_row: 1}, expect: false}

  - clause: "5.3.3.2"
    title: Tilting and bearing failure at a rivet
    original_title: Snedställnings- och hålkantflytningsbrott
    terms: [nit, nitförband, niitti, niittiliitos, reunapuristus]
    summary: >-
      One formula covers tilting of the rivet and yielding at the edge of the hole, with k_1 from 5.3.3.1. The safety
      factor is 2.2.
    rules:
      rivet.bearing_load:
        title: Failure load for tilting and bearing
        symbol: F_2m
        unit: N
        above: 0
        formula: rivet.thickness_factor * (diameter + 5) * (thickness ** 2 + 0.22) * tensile_strength
        empirical: true
        valid: [*size]
        reading: {status: reconstructed, reason: "The index and exponent of t are blurred. The condition in 5.3.3.1 is this formula solved for t_2."}
        examples:
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 2, diameter: 5}, expect: 3172}
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 2, diameter: 7}, error: out_of_range}
      rivet.bearing_safety_factor: {title: Safety factor for tilting and bearing, symbol: s_2, above: 0, value: 2.2}
      rivet.allowable_bearing:
        title: Allowable force for tilting and bearing
        symbol: F_2sall
        unit: N
        above: 0
        formula: rivet.bearing_load / rivet.bearing_safety_factor
        examples:
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 2, diameter: 5}, expect: 1441.8182}

  - clause: "5.3.3.3"
    title: Tension failure of a riveted sheet
    original_title: Dragbrott i plåten
    terms: [nit, nitförband, niitti, niittiliitos, vetomurto]
    summary: >-
      The net section is treated as for screws, by 5.2.3.3.
    rules:
      rivet.allowable_net_section:
        title: Allowable force for the net section, on each rivet of the row
        symbol: F_3sall
        unit: N
        above: 0
        formula: sheet.net_section_load / sheet.net_section_safety_factor / fasteners_in_row
        valid: [*size]
        reading: {status: interpreted, reason: The net section carries the force of the whole row.}
        examples:
          - {given: {thickness: 1, yield_strength: 310, strip_width: 30, diameter: 5, fasteners_in_row: 2}, expect: 2500}

  - clause: "5.3.3.4"
    title: Tearing of the edge at a rivet
    original_title: Plåtens kantrivning
    terms: [nit, nitförband, niitti, niittiliitos]
    summary: >-
      With an edge distance e under 3.5 d along the force, the edge can tear at 0.9 f_m t_2 e. The safety factor is
      lost.
    rules:
      rivet.edge_can_tear:
        title: Whether the rivet is so near the edge that it can tear out
        type: boolean
        formula: edge_distance < 3.5 * diameter
        examples:
          - {given: {edge_distance: 17, diameter: 5}, expect: true}
          - {given: {edge_distance: 17.5, diameter: 5}, expect: false}
      rivet.edge_tear_load:
        title: Failure load for tearing of the edge
        symbol: F_4m
        unit: N
        above: 0
        formula: 0.9 * tensile_strength * thickness * edge_distance
        valid:
          - *size
          - {when: rivet.edge_can_tear, reason: "From an edge distance of 3.5 d the edge does not tear, and bearing applies instead."}
        reading:
          status: reconstructed
          reason: >-
            The scan has 09 with no comma. The formula for screws has the same form, with 0.7.
        examples:
          - {given: {thickness: 1, tensile_strength: 400, edge_distance: 15, diameter: 5}, expect: 5400}
          - {given: {thickness: 1, tensile_strength: 400, edge_distance: 18, diameter: 5}, error: out_of_range}
      rivet.edge_tear_safety_factor:
        title: Safety factor for tearing of the edge
        symbol: s_4
        above: 0
        missing: The figure is lost from the scan. Screws have 2.6, but other factors differ between screws and rivets.
      rivet.allowable_edge_tear:
        title: Allowable force for tearing of the edge
        symbol: F_4sall
        unit: N
        above: 0
        formula: rivet.edge_tear_load / rivet.edge_tear_safety_factor
        examples:
          - {given: {thickness: 1, tensile_strength: 400, edge_distance: 15, diameter: 5}, error: not_in_source}
          - {given: {thickness: 1, tensile_strength: 400, edge_distance: 15, diameter: 5, rivet.edge_tear_safety_factor: 2}, expect: 2700}
