# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  standard_screw: {title: The screw is of the type in figure 9, type: boolean, optional: true}

clauses:
  - clause: "5.2.1"
    title: Scope for screws
    original_title: Tillämpningsområde
    terms: [skruv, skruvförband, ruuvi, ruuviliitos]
    summary: >-
      The rules are mainly for fully threaded screws: set in a drilled and tapped hole, thread-forming in a drilled
      hole, or self-drilling.

  - clause: "5.2.2"
    title: Screws
    original_title: Grundmaterial och varor
    terms: [skruv, skruvförband, ruuvi, ruuviliitos]
    summary: >-
      Small screws are usually of commercial quality, with no strength class; take dimensions and strength from their
      standard or the maker's certificate. In a structural joint the diameter is 3.0 to 6.3 mm.
    rules:
      screw.diameter_check:
        title: The diameter is 3.0 to 6.3 mm
        type: boolean
        check: true
        formula: 3.0 <= diameter <= 6.3
        reading: {status: interpreted, reason: "The scan shows ≤ as <, so both limits include their value."}
        examples:
          - {given: {diameter: 6.3}, expect: true}
          - {given: {diameter: 8}, expect: false}

  - clause: "5.2.3"
    title: Design of screwed joints
    original_title: Dimensionering av skruvförband
    terms: [skruv, skruvförband, ruuvi, ruuviliitos]
    summary: >-
      The allowable force of each failure mode is its failure load over its safety factor. The least of them governs
      (5.1).
    rules:
      screw.allowable_shear:
        title: Allowable shear on one screw, the least of all modes
        symbol: F_sall
        unit: N
        above: 0
        formula: >-
          min(screw.allowable_shank_shear, screw.allowable_bearing, screw.allowable_net_section,
          screw.allowable_edge_tear if screw.edge_can_tear else screw.allowable_bearing)
        valid:
          - {when: fasteners_in_row <= 6, reason: A structural joint has at most six screws in a row (5.2.4.1).}
        cautions:
          - &layout
            when: >-
              given(diameter) and (given(edge_distance) and not screw.edge_distance_check or given(side_distance) and not
              screw.side_distance_check or given(spacing_along) and not screw.spacing_along_check or given(spacing_across)
              and not screw.spacing_across_check)
            kind: scope
            message: >-
              An edge distance or a spacing is outside the limits of 5.2.4.1, so the joint is not one that the rules
              allow. See screw.layout_check.
        caveat: Tension on the same screw lowers it (5.1).
        examples:
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 5000, strip_width: 30, fasteners_in_row: 2, edge_distance: 20}
            expect: 985.38462
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 1500, strip_width: 30, fasteners_in_row: 2, edge_distance: 20}
            expect: 750
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 5000, strip_width: 20, fasteners_in_row: 6, edge_distance: 20}
            expect: 500
          - given:
              {thickness: 1, thicker_sheet: 3, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 5000, strip_width: 30, fasteners_in_row: 2, edge_distance: 15}
            expect: 1615.3846
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               strip_width: 30, fasteners_in_row: 2, edge_distance: 20}
            error: missing_input
      screw.governing_shear_mode:
        title: Failure mode that governs in shear
        type: text
        cases:
          - {when: screw.allowable_shear == screw.allowable_shank_shear, value: shank_shear}
          - {when: screw.allowable_shear == screw.allowable_bearing, value: bearing}
          - {when: screw.allowable_shear == screw.allowable_net_section, value: net_section}
          - {when: screw.edge_can_tear and screw.allowable_shear == screw.allowable_edge_tear, value: edge_tear}
          - {when: otherwise, refuse: The allowable force that was given belongs to no mode.}
        examples:
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 5000, strip_width: 30, fasteners_in_row: 2, edge_distance: 20}
            expect: bearing
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 1500, strip_width: 30, fasteners_in_row: 2, edge_distance: 20}
            expect: shank_shear
          - given:
              {thickness: 1, thicker_sheet: 1, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 5000, strip_width: 20, fasteners_in_row: 6, edge_distance: 20}
            expect: net_section
          - given:
              {thickness: 1, thicker_sheet: 3, diameter: 5, yield_strength: 310, tensile_strength: 400,
               declared_shear_load: 5000, strip_width: 30, fasteners_in_row: 2, edge_distance: 15}
            expect: edge_tear
      screw.allowable_tension:
        title: Allowable tension on one screw, the least of all modes
        symbol: N_sall
        unit: N
        above: 0
        formula: >-
          min(screw.allowable_folding, screw.allowable_pull_out, screw.allowable_pull_over,
          screw.allowable_shank_tension, screw.allowable_punching)
        cautions:
          - *layout
        caveat: Shear on the same screw lowers it (5.1).
        examples:
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               base_thickness: 2, base_tensile_strength: 350, declared_tension_load: 8000}
            expect: 680
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               base_thickness: 5, base_tensile_strength: 400, declared_tension_load: 8000}
            expect: 1500
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               base_thickness: 2, base_tensile_strength: 350, declared_tension_load: 8000, head_diameter: 12}
            error: out_of_range
      screw.governing_tension_mode:
        title: Failure mode that governs in tension
        type: text
        cases:
          - {when: screw.allowable_tension == screw.allowable_folding, value: folding}
          - {when: screw.allowable_tension == screw.allowable_pull_out, value: pull_out}
          - {when: screw.allowable_tension == screw.allowable_pull_over, value: pull_over}
          - {when: screw.allowable_tension == screw.allowable_shank_tension, value: shank_tension}
          - {when: screw.allowable_tension == screw.allowable_punching, value: punching}
          - {when: otherwise, refuse: The allowable force that was given belongs to no mode.}
        examples:
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               base_thickness: 2, base_tensile_strength: 350, declared_tension_load: 8000}
            expect: pull_out
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               base_thickness: 5, base_tensile_strength: 400, declared_tension_load: 8000}
            expect: folding

  - clause: "5.2.3.1"
    title: Shear failure of the screw
    original_title: Skjuvbrott i skruven
    terms: [skruv, skruvförband, ruuvi, ruuviliitos, leikkausmurto]
    summary: >-
      Take the failure load from the maker, or as 0.6 f_y times the stress area (the core area is on the safe side). The
      safety factor is 2.0. With several screws in a row along the force, this mode does not govern if the thinner sheet
      meets a condition on its thickness. The factor k_1 in it grows from 0.35 to 0.70 with the ratio of the two
      thicknesses.
    rules:
      screw.shank_shear_load:
        title: Failure load for shear in the shank
        symbol: F_1m
        unit: N
        above: 0
        cases:
          - {when: given(declared_shear_load), then: declared_shear_load}
          - {when: otherwise, then: 0.6 * fastener_yield_strength * fastener_area}
        valid:
          - &size {when: 3.0 <= diameter <= 6.3, reason: A screw in a structural joint is 3.0 to 6.3 mm in diameter (5.2.2).}
        examples:
          - {given: {fastener_yield_strength: 600, fastener_area: 10}, expect: 3600}
      screw.shank_shear_safety_factor: {title: Safety factor for shear in the shank, symbol: s_1, above: 0, value: 2.0}
      screw.allowable_shank_shear:
        title: Allowable force for shear in the shank
        symbol: F_1sall
        unit: N
        above: 0
        formula: screw.shank_shear_load / screw.shank_shear_safety_factor
        examples:
          - {given: {fastener_yield_strength: 600, fastener_area: 10}, expect: 1800}
      screw.thickness_factor:
        title: Factor for the ratio of the thicknesses
        symbol: k_1
        above: 0
        formula: min(0.156 * (thicker_sheet / thickness - 1) ** 2 + 0.35, 0.70)
        valid:
          - {when: thicker_sheet >= thickness, reason: "thickness is that of the thinner sheet, and thicker_sheet that of the other."}
        reading:
          status: reconstructed
          reason: The indices and the exponent are blurred. With the square, screws and rivets both reach their caps near a ratio of 2.5.
        examples:
          - {given: {thickness: 1, thicker_sheet: 2}, expect: 0.506}
          - {given: {thickness: 1, thicker_sheet: 3}, expect: 0.7}
          - {given: {thickness: 2, thicker_sheet: 1}, error: out_of_range}
      screw.shank_shear_excluded:
        title: Whether the sheet yields so early that shear in the shank does not govern
        type: boolean
        formula: >-
          fasteners_in_row > 1
          and thickness ** 2 <= screw.shank_shear_load / (1.3 * screw.thickness_factor * (diameter + 10) * tensile_strength) - 0.22
        empirical: true
        note: The printed condition is on t_2 and a root. Both sides are squared here, so a negative bracket gives no.
        reading:
          status: reconstructed
          reason: The root and the fraction are garbled. So arranged, the condition says that F_1m is at least 1.3 F_2m.
        examples:
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 1, diameter: 5, fasteners_in_row: 2, declared_shear_load: 3336}, expect: true}
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 1, diameter: 5, fasteners_in_row: 2, declared_shear_load: 3326}, expect: false}
          - {given: {fasteners_in_row: 1}, expect: false}

  - clause: "5.2.3.2"
    title: Tilting and bearing failure at a screw
    original_title: Snedställnings- och hålkantflytningsbrott
    terms: [skruv, skruvförband, ruuvi, ruuviliitos, reunapuristus]
    summary: >-
      A screw tilts when both sheets are thin for its diameter. If one sheet is thick enough to hold it upright, the
      edge of the hole yields instead. One formula covers both, with a safety factor of 2.6.
    rules:
      screw.bearing_load:
        title: Failure load for tilting and bearing
        symbol: F_2m
        unit: N
        above: 0
        formula: screw.thickness_factor * (diameter + 10) * (thickness ** 2 + 0.22) * tensile_strength
        empirical: true
        valid: [*size]
        reading: {status: reconstructed, reason: "The index and exponent of t are blurred. The condition in 5.2.3.1 is this formula solved for t_2."}
        examples:
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 2, diameter: 5}, expect: 3703.92}
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 2, diameter: 2.9}, error: out_of_range}
      screw.bearing_safety_factor: {title: Safety factor for tilting and bearing, symbol: s_2, above: 0, value: 2.6}
      screw.allowable_bearing:
        title: Allowable force for tilting and bearing
        symbol: F_2sall
        unit: N
        above: 0
        formula: screw.bearing_load / screw.bearing_safety_factor
        examples:
          - {given: {thickness: 1, tensile_strength: 400, thicker_sheet: 2, diameter: 5}, expect: 1424.5846}

  - clause: "5.2.3.3"
    title: Tension failure of the sheet
    original_title: Dragbrott i plåten
    terms: [skruv, skruvförband, ruuvi, ruuviliitos, vetomurto]
    summary: >-
      A sheet in tension can fail in its net section, (b − d) t. The safety factor is 1.55.
    rules:
      sheet.net_area:
        title: Net area of the sheet at one row
        symbol: A_n
        unit: mm^2
        above: 0
        formula: (strip_width - diameter) * thickness
        valid:
          - {when: strip_width > diameter, reason: The sheet must be wider than the hole.}
        examples:
          - {given: {strip_width: 30, diameter: 5, thickness: 0.8}, expect: 20}
      sheet.net_section_load:
        title: Failure load for the net section
        symbol: F_3m
        unit: N
        above: 0
        formula: sheet.net_area * steel.yield_strength
        reading:
          status: uncertain
          reason: >-
            The formula is lost, and the strength could be f_y or f_m. The yield strength is used: it is lower, and 1.55
            is the safety factor on yield elsewhere.
        examples:
          - {given: {strip_width: 30, diameter: 5, thickness: 0.8, yield_strength: 310}, expect: 6200, warns: [uncertain]}
      sheet.net_section_safety_factor: {title: Safety factor for the net section, symbol: s_3, above: 0, value: 1.55}
      screw.allowable_net_section:
        title: Allowable force for the net section, on each screw of the row
        symbol: F_3sall
        unit: N
        above: 0
        formula: sheet.net_section_load / sheet.net_section_safety_factor / fasteners_in_row
        valid: [*size]
        reading: {status: interpreted, reason: The net section carries the force of the whole row.}
        examples:
          - {given: {thickness: 1, yield_strength: 310, strip_width: 30, diameter: 5, fasteners_in_row: 2}, expect: 2500}

  - clause: "5.2.3.4"
    title: Tearing of the edge at a screw
    original_title: Plåtens kantrivningsbrott
    terms: [skruv, skruvförband, ruuvi, ruuviliitos]
    summary: >-
      With an edge distance e under 3.5 d along the force, the edge can tear at 0.7 f_m t_2 e. The safety factor is 2.6.
    rules:
      screw.edge_can_tear:
        title: Whether the screw is so near the edge that it can tear out
        type: boolean
        formula: edge_distance < 3.5 * diameter
        reading: {status: reconstructed, reason: "The scan has e > 3.5 d. Figure 7, the sense and 5.3.3.4 all have the opposite."}
        examples:
          - {given: {edge_distance: 17, diameter: 5}, expect: true}
          - {given: {edge_distance: 17.5, diameter: 5}, expect: false}
      screw.edge_tear_load:
        title: Failure load for tearing of the edge
        symbol: F_4m
        unit: N
        above: 0
        formula: 0.7 * tensile_strength * thickness * edge_distance
        valid:
          - *size
          - {when: screw.edge_can_tear, reason: "From an edge distance of 3.5 d the edge does not tear, and bearing applies instead."}
        examples:
          - {given: {thickness: 1, tensile_strength: 400, edge_distance: 15, diameter: 5}, expect: 4200}
          - {given: {thickness: 1, tensile_strength: 400, edge_distance: 18, diameter: 5}, error: out_of_range}
      screw.edge_tear_safety_factor: {title: Safety factor for tearing of the edge, symbol: s_4, above: 0, value: 2.6}
      screw.allowable_edge_tear:
        title: Allowable force for tearing of the edge
        symbol: F_4sall
        unit: N
        above: 0
        formula: screw.edge_tear_load / screw.edge_tear_safety_factor
        examples:
          - {given: {thickness: 1, tensile_strength: 400, edge_distance: 15, diameter: 5}, expect: 1615.3846}
