# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "5.2.3.5"
    title: Folding of the sheet
    original_title: Plåtvikning
    terms: [skruv, skruvförband, ruuvi, ruuviliitos]
    summary: >-
      Under a force at right angles, the sheet folds at a fairly low load. The formula limits this deformation, with a
      safety factor of 1.1. It is for one screw, with a head of at least 14 mm, in the middle of a profiled sheet's
      flange and at least 100 mm from a free edge. Two screws at the quarter points together carry 1.5 times as much.
      Nearer an edge, multiply by e/100.
    rules:
      sheet.folding_load:
        title: Failure load for folding, at one fixing point
        symbol: N_5m
        unit: N
        above: 0
        formula: >-
          300 * steel.yield_strength * thickness ** 2 / trough_width
          * (1.5 if fasteners_in_trough == 2 else 1) * min(free_edge_distance / 100, 1)
        empirical: true
        valid:
          - {when: head_diameter >= 14, reason: The formula for folding needs a head of at least 14 mm.}
        reading:
          status: uncertain
          reason: The subscript of the strength is illegible, and could be y or m. The yield strength is used, as the lower.
        cautions:
          - when: 0 < trough_width < 1
            kind: range
            message: trough_width is under 1 mm. If you meant m, write that unit after the number.
        examples:
          - {given: {thickness: 1, yield_strength: 330, trough_width: 60, free_edge_distance: 100}, expect: 1650, warns: [uncertain]}
          - {given: {thickness: 1, yield_strength: 330, trough_width: 60, free_edge_distance: 40, fasteners_in_trough: 2}, expect: 990}
          - {given: {thickness: 1, yield_strength: 330, trough_width: 60, free_edge_distance: 100, head_diameter: 12}, error: out_of_range}
      sheet.folding_safety_factor: {title: Safety factor for folding, symbol: s_5, above: 0, value: 1.1}
      screw.allowable_folding:
        title: Allowable force for folding of the sheet
        symbol: N_5sall
        unit: N
        above: 0
        formula: sheet.folding_load / sheet.folding_safety_factor / fasteners_in_trough
        valid:
          - &size {when: 3.0 <= diameter <= 6.3, reason: A screw in a structural joint is 3.0 to 6.3 mm in diameter (5.2.2).}
        reading:
          status: interpreted
          reason: >-
            The 1.5 for two fasteners is read as their load together, which is the safe reading.
        cautions:
          - when: not given(fasteners_in_trough) and (not given(fastener_count) or fastener_count > 1)
            kind: assumed
            message: fasteners_in_trough is taken as 1. With 2 in one trough, each screw carries only 0.75 of this.
        examples:
          - {given: {thickness: 1, yield_strength: 330, trough_width: 60, free_edge_distance: 100}, expect: 1500}
          - {given: {thickness: 1, yield_strength: 330, trough_width: 60, free_edge_distance: 100, fasteners_in_trough: 2}, expect: 1125}

  - clause: "5.2.3.6"
    title: Pull-out of a screw
    original_title: Utdragsbrott
    terms: [skruv, skruvförband, ruuvi, ruuviliitos, ulosveto]
    summary: >-
      The threads in the base shear off at 3.4 (t f_m − 100), with the thickness and strength of the base. The safety
      factor is 3.0. This holds for the screw of figure 9, which is not held; other screws need a study of their own.
    rules:
      screw.pull_out_load:
        title: Failure load for pull-out
        symbol: N_6m
        unit: N
        above: 0
        formula: 3.4 * (base_thickness * base_tensile_strength - 100)
        empirical: true
        valid:
          - *size
          - {when: standard_screw, reason: "The formula is for the screw of figure 9, which is not held. Other screws need their own value."}
          - {when: base_thickness * base_tensile_strength > 100, reason: The formula gives no capacity for so thin a base.}
        examples:
          - {given: {base_thickness: 2, base_tensile_strength: 350}, expect: 2040}
          - {given: {base_thickness: 0.25, base_tensile_strength: 350}, error: out_of_range}
      screw.pull_out_safety_factor: {title: Safety factor for pull-out, symbol: s_6, above: 0, value: 3.0}
      screw.allowable_pull_out:
        title: Allowable force for pull-out
        symbol: N_6sall
        unit: N
        above: 0
        formula: screw.pull_out_load / screw.pull_out_safety_factor
        examples:
          - {given: {base_thickness: 2, base_tensile_strength: 350}, expect: 680}

  - clause: "5.2.3.7"
    title: Pull-over at a screw
    original_title: Överdragsbrott
    terms: [skruv, skruvförband, ruuvi, ruuviliitos, läpiveto]
    summary: >-
      A thin sheet can pull over a small head. For a sheet of 0.5 to 1.5 mm under a head of at least 10 mm, the failure
      load is 14 t² f_m, with the values of the sheet under the head. The safety factor is 3.0.
    rules:
      screw.pull_over_load:
        title: Failure load for pull-over
        symbol: N_7m
        unit: N
        above: 0
        formula: 14 * thickness ** 2 * tensile_strength
        valid:
          - *size
          - {when: 0.5 <= thickness <= 1.5, reason: The formula is for sheets of 0.5 to 1.5 mm.}
          - {when: head_diameter >= 10, reason: The formula needs a head of at least 10 mm.}
        reading:
          status: reconstructed
          reason: >-
            The exponent is garbled in each of the three clauses on pull-over; together they give 14·t²·f_m. The upper
            thickness is scanned 1.6, but the sentence before has 1.5.
        examples:
          - {given: {thickness: 0.5, tensile_strength: 420}, expect: 1470}
          - {given: {thickness: 1.6, tensile_strength: 420}, error: out_of_range}
      screw.pull_over_safety_factor: {title: Safety factor for pull-over, symbol: s_7, above: 0, value: 3.0}
      screw.allowable_pull_over:
        title: Allowable force for pull-over
        symbol: N_7sall
        unit: N
        above: 0
        formula: screw.pull_over_load / screw.pull_over_safety_factor
        examples:
          - {given: {thickness: 0.5, tensile_strength: 420}, expect: 490}

  - clause: "5.2.3.8"
    title: Tension failure of the screw
    original_title: Dragbrott i skruvens skaft
    terms: [skruv, skruvförband, ruuvi, ruuviliitos, vetomurto]
    summary: >-
      Take the failure load from the maker, or as the stress area times the tensile strength of the shank. The safety
      factor is 2.0.
    rules:
      screw.shank_tension_load:
        title: Failure load for tension in the shank
        symbol: N_8m
        unit: N
        above: 0
        cases:
          - {when: given(declared_tension_load), then: declared_tension_load}
          - when: otherwise
            then: fastener_area * fastener_tensile_strength
            reading: {status: reconstructed, reason: "The formula is lost. Its two symbols remain, and 5.3.3.8 has their product."}
        valid: [*size]
        examples:
          - {given: {fastener_area: 10, fastener_tensile_strength: 800}, expect: 8000}
      screw.shank_tension_safety_factor: {title: Safety factor for tension in the shank, symbol: s_8, above: 0, value: 2.0}
      screw.allowable_shank_tension:
        title: Allowable force for tension in the shank
        symbol: N_8sall
        unit: N
        above: 0
        formula: screw.shank_tension_load / screw.shank_tension_safety_factor
        examples:
          - {given: {fastener_area: 10, fastener_tensile_strength: 800}, expect: 4000}

  - clause: "5.2.3.9"
    title: Punching at a screw
    original_title: Genomstansning
    terms: [skruv, skruvförband, ruuvi, ruuviliitos, lävistys]
    summary: >-
      The sheet can be punched through when the load acts very near the screw. Treat it as pull-over, with the same
      failure load.
    rules:
      screw.punching_load:
        title: Failure load for punching
        symbol: N_9m
        unit: N
        above: 0
        formula: screw.pull_over_load
        examples:
          - {given: {thickness: 1, tensile_strength: 400}, expect: 5600}
      screw.punching_safety_factor:
        title: Safety factor for punching
        symbol: s_9
        above: 0
        formula: screw.pull_over_safety_factor
        reading: {status: interpreted, reason: "None is printed. The mode is treated as pull-over, so it takes that factor."}
        examples:
          - {given: {}, expect: 3.0}
      screw.allowable_punching:
        title: Allowable force for punching
        symbol: N_9sall
        unit: N
        above: 0
        formula: screw.punching_load / screw.punching_safety_factor
        examples:
          - {given: {thickness: 1, tensile_strength: 400}, expect: 1866.6667}

  - clause: "5.2.4"
    title: Detailing of screwed joints
    original_title: Skruvförbandets konstruktiv utformning
    terms: [skruv, skruvförband, ruuvi, ruuviliitos]
    summary: >-
      Keep forces at right angles to the joint as small as possible. Where that cannot be done, put the screws as near
      the forces as possible, and get a close fit by drilling through all the parts at once.

  - clause: "5.2.4.1"
    title: Placing of screws
    original_title: Placering av skruvarna
    terms: [skruv, skruvförband, ruuvi, ruuviliitos, kantavstånd, reunaetäisyys]
    summary: >-
      Consider tightness and corrosion as well as strength. A structural joint has at most six screws in a row along the
      force. Aim to put the head on the thinner sheet. Along the force, the edge distance is at least 3 d and the
      spacing 3 d to 8 d; across it, they are at least 1.5 d, and 3 d to 6 d. Screws in a seam are at most 10 d apart,
      usually as tightness and corrosion require.
    rules:
      screw.row_check:
        title: At most six screws in a row
        type: boolean
        check: true
        formula: fasteners_in_row <= 6
        examples:
          - {given: {fasteners_in_row: 6}, expect: true}
          - {given: {fasteners_in_row: 7}, expect: false}
      screw.edge_distance_check:
        title: Edge distance along the force is at least 3 d
        type: boolean
        check: true
        formula: edge_distance >= 3 * diameter
        reading: &inclusive {status: interpreted, reason: "The scan shows ≤ and ≥ as < and >, so a limit includes its value."}
        examples:
          - {given: {diameter: 5, edge_distance: 15}, expect: true}
          - {given: {diameter: 5, edge_distance: 14}, expect: false}
      screw.spacing_along_check:
        title: Spacing along the force is 3 d to 8 d
        type: boolean
        check: true
        formula: 3 * diameter <= spacing_along <= 8 * diameter
        reading: *inclusive
        examples:
          - {given: {diameter: 5, spacing_along: 40}, expect: true}
          - {given: {diameter: 5, spacing_along: 41}, expect: false}
      screw.side_distance_check:
        title: Edge distance across the force is at least 1.5 d
        type: boolean
        check: true
        formula: side_distance >= 1.5 * diameter
        reading: *inclusive
        examples:
          - {given: {diameter: 5, side_distance: 7.5}, expect: true}
          - {given: {diameter: 5, side_distance: 7}, expect: false}
      screw.spacing_across_check:
        title: Spacing across the force is 3 d to 6 d
        type: boolean
        check: true
        formula: 3 * diameter <= spacing_across <= 6 * diameter
        reading: *inclusive
        examples:
          - {given: {diameter: 5, spacing_across: 30}, expect: true}
          - {given: {diameter: 5, spacing_across: 31}, expect: false}
      screw.seam_spacing_check:
        title: Spacing in a seam is at most 10 d
        type: boolean
        check: true
        formula: seam_spacing <= 10 * diameter
        reading: *inclusive
        examples:
          - {given: {diameter: 5, seam_spacing: 50}, expect: true}
          - {given: {diameter: 5, seam_spacing: 51}, expect: false}
      screw.layout_check:
        title: Size and layout of the screws in a structural joint
        type: boolean
        check: true
        formula: >-
          screw.diameter_check and screw.row_check and screw.edge_distance_check and screw.side_distance_check
          and (fasteners_in_row == 1 or screw.spacing_along_check)
          and (screw.spacing_across_check if fastener_count > fasteners_in_row
          or given(spacing_across) and not given(fastener_count) else true)
        valid:
          - {when: fastener_count >= fasteners_in_row, reason: A row cannot hold more fasteners than the joint. Give fastener_count.}
        cautions:
          - when: not given(fastener_count) and not given(spacing_across)
            kind: assumed
            message: >-
              fastener_count is taken as 1, so no spacing across the force is checked. With more, give that and
              spacing_across.
        examples:
          - {given: {diameter: 5, fasteners_in_row: 2, fastener_count: 2, edge_distance: 15, side_distance: 10, spacing_along: 20}, expect: true}
          - {given: {diameter: 5, fasteners_in_row: 2, fastener_count: 2, edge_distance: 15, side_distance: 10, spacing_along: 14}, expect: false}
          - given: {diameter: 5, fasteners_in_row: 1, edge_distance: 20, side_distance: 20, spacing_across: 5}
            expect: false
