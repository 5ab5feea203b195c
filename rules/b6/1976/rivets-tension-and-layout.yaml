# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  rigid_rivet: {title: The rivet is so stiff that it does not deform, type: boolean, optional: true}

clauses:
  - clause: "5.3.3.5"
    title: Folding of a riveted sheet
    original_title: Plåtvikning
    terms: [nit, nitförband, niitti, niittiliitos]
    summary: >-
      Folding is treated as for screws, by 5.2.3.5.
    rules:
      rivet.allowable_folding:
        title: Allowable force for folding of the sheet
        symbol: N_5sall
        unit: N
        above: 0
        formula: sheet.folding_load / sheet.folding_safety_factor / fasteners_in_trough
        valid:
          - &size {when: 2.5 <= diameter <= 6.5, reason: A rivet is 2.5 to 6.5 mm in diameter (5.3.2).}
        reading:
          status: interpreted
          reason: >-
            The 1.5 for two fasteners is read as their load together, which is the safe reading.
        cautions:
          - when: not given(fasteners_in_trough) and (not given(fastener_count) or fastener_count > 1)
            kind: assumed
            message: fasteners_in_trough is taken as 1. With 2 in one trough, each rivet carries only 0.75 of this.
        examples:
          - {given: {thickness: 1, yield_strength: 330, trough_width: 60, free_edge_distance: 100}, expect: 1500}
          - {given: {thickness: 1, yield_strength: 330, trough_width: 60, free_edge_distance: 100, fasteners_in_trough: 2}, expect: 1125}

  - clause: "5.3.3.6"
    title: Pull-out of a rivet
    original_title: Utdragsbrott
    terms: [nit, nitförband, niitti, niittiliitos, ulosveto]
    summary: >-
      For a diameter of at least 4 mm, the failure load is 4.5 t f_m, with the thickness and strength of the lowest
      sheet. The safety factor is 3.0.
    rules:
      rivet.pull_out_load:
        title: Failure load for pull-out
        symbol: N_6m
        unit: N
        above: 0
        formula: 4.5 * base_thickness * base_tensile_strength
        empirical: true
        valid:
          - *size
          - {when: diameter >= 4, reason: The formula is for rivets of at least 4 mm.}
        reading: {status: interpreted, reason: "The scan has d > 4 mm, but it shows ≥ as > elsewhere. A 4 mm rivet is taken as covered."}
        examples:
          - {given: {base_thickness: 2, base_tensile_strength: 350}, expect: 3150}
          - {given: {base_thickness: 2, base_tensile_strength: 350, diameter: 3.2}, error: out_of_range}
      rivet.pull_out_safety_factor: {title: Safety factor for pull-out, symbol: s_6, above: 0, value: 3.0}
      rivet.allowable_pull_out:
        title: Allowable force for pull-out
        symbol: N_6sall
        unit: N
        above: 0
        formula: rivet.pull_out_load / rivet.pull_out_safety_factor
        examples:
          - {given: {base_thickness: 2, base_tensile_strength: 350}, expect: 1050}

  - clause: "5.3.3.7"
    title: Pull-over at a rivet
    original_title: Överdragsbrott
    terms: [nit, nitförband, niitti, niittiliitos, läpiveto]
    summary: >-
      If the head is larger than 10 mm and the rivet is too stiff to deform, the failure load is 14 t² f_m, with the
      values of the top sheet. The safety factor is 2.6.
    rules:
      rivet.pull_over_load:
        title: Failure load for pull-over
        symbol: N_7m
        unit: N
        above: 0
        formula: 14 * thickness ** 2 * tensile_strength
        valid:
          - *size
          - {when: head_diameter > 10, reason: The formula needs a head larger than 10 mm.}
          - {when: rigid_rivet, reason: The formula is for a rivet that does not itself deform.}
        reading: {status: reconstructed, reason: "The exponent is garbled in each of the three clauses on pull-over. Together they give 14·t²·f_m."}
        examples:
          - {given: {thickness: 0.5, tensile_strength: 420}, expect: 1470}
          - {given: {thickness: 0.5, tensile_strength: 420, head_diameter: 10}, error: out_of_range}
      rivet.pull_over_safety_factor: {title: Safety factor for pull-over, symbol: s_7, above: 0, value: 2.6}
      rivet.allowable_pull_over:
        title: Allowable force for pull-over
        symbol: N_7sall
        unit: N
        above: 0
        formula: rivet.pull_over_load / rivet.pull_over_safety_factor
        examples:
          - {given: {thickness: 0.5, tensile_strength: 420}, expect: 565.38462}

  - clause: "5.3.3.8"
    title: Tension failure of the rivet
    original_title: Dragbrott i nitens skaft
    terms: [nit, nitförband, niitti, niittiliitos, vetomurto]
    summary: >-
      Take the failure load from the maker, or as the effective area times the tensile strength of the shank. The safety
      factor is lost.
    rules:
      rivet.shank_tension_load:
        title: Failure load for tension in the shank
        symbol: N_8m
        unit: N
        above: 0
        cases:
          - {when: given(declared_tension_load), then: declared_tension_load}
          - {when: otherwise, then: fastener_area * fastener_tensile_strength}
        valid: [*size]
        examples:
          - {given: {fastener_area: 10, fastener_tensile_strength: 400}, expect: 4000}
      rivet.shank_tension_safety_factor:
        title: Safety factor for tension in the shank
        symbol: s_8
        above: 0
        missing: The figure is lost from the scan. Screws have 2.0, but other factors differ between screws and rivets.
      rivet.allowable_shank_tension:
        title: Allowable force for tension in the shank
        symbol: N_8sall
        unit: N
        above: 0
        formula: rivet.shank_tension_load / rivet.shank_tension_safety_factor
        examples:
          - {given: {fastener_area: 10, fastener_tensile_strength: 400}, error: not_in_source}
          - {given: {fastener_area: 10, fastener_tensile_strength: 400, rivet.shank_tension_safety_factor: 2}, expect: 2000}

  - clause: "5.3.3.9"
    title: Punching at a rivet
    original_title: Genomstansning
    terms: [nit, nitförband, niitti, niittiliitos, lävistys]
    summary: >-
      The sheet can be punched through when the load acts very near the rivet. Treat it as pull-over, with the same
      failure load.
    rules:
      rivet.punching_load:
        title: Failure load for punching
        symbol: N_9m
        unit: N
        above: 0
        formula: rivet.pull_over_load
        examples:
          - {given: {thickness: 1, tensile_strength: 400}, expect: 5600}
      rivet.punching_safety_factor:
        title: Safety factor for punching
        symbol: s_9
        above: 0
        formula: rivet.pull_over_safety_factor
        reading: {status: interpreted, reason: "None is printed. The mode is treated as pull-over, so it takes that factor."}
        examples:
          - {given: {}, expect: 2.6}
      rivet.allowable_punching:
        title: Allowable force for punching
        symbol: N_9sall
        unit: N
        above: 0
        formula: rivet.punching_load / rivet.punching_safety_factor
        examples:
          - {given: {thickness: 1, tensile_strength: 400}, expect: 2153.8462}

  - clause: "5.3.4"
    title: Detailing of riveted joints
    original_title: Nitförbandets konstruktiv utformning
    terms: [nit, nitförband, niitti, niittiliitos]
    summary: >-
      Keep forces at right angles to the joint as small as possible. Where that cannot be done, put the rivets as near
      the forces as possible, form the closing head on the thicker sheet, get a close fit by drilling through all the
      parts at once, and with thin sheets put a reinforcing plate under the closing head.

  - clause: "5.3.4.1"
    title: Placing of rivets
    original_title: Placering av nitar
    terms: [nit, nitförband, niitti, niittiliitos, kantavstånd, reunaetäisyys]
    summary: >-
      A structural joint has at most six rivets in a row along the force. Along the force, the edge distance is at least
      3 d and the spacing 3 d to 8 d; across it, they are at least 1.5 d, and 3 d to 6 d. Rivets in a seam are at most
      20 d apart, usually as tightness and corrosion require.
    rules:
      rivet.row_check:
        title: At most six rivets in a row
        type: boolean
        check: true
        formula: fasteners_in_row <= 6
        examples:
          - {given: {fasteners_in_row: 6}, expect: true}
          - {given: {fasteners_in_row: 7}, expect: false}
      rivet.edge_distance_check:
        title: Edge distance along the force is at least 3 d
        type: boolean
        check: true
        formula: edge_distance >= 3 * diameter
        reading: &inclusive {status: interpreted, reason: "The scan shows ≤ and ≥ as < and >, so a limit includes its value."}
        examples:
          - {given: {diameter: 5, edge_distance: 15}, expect: true}
          - {given: {diameter: 5, edge_distance: 14}, expect: false}
      rivet.spacing_along_check:
        title: Spacing along the force is 3 d to 8 d
        type: boolean
        check: true
        formula: 3 * diameter <= spacing_along <= 8 * diameter
        reading: *inclusive
        examples:
          - {given: {diameter: 5, spacing_along: 40}, expect: true}
          - {given: {diameter: 5, spacing_along: 41}, expect: false}
      rivet.side_distance_check:
        title: Edge distance across the force is at least 1.5 d
        type: boolean
        check: true
        formula: side_distance >= 1.5 * diameter
        reading: *inclusive
        examples:
          - {given: {diameter: 5, side_distance: 7.5}, expect: true}
          - {given: {diameter: 5, side_distance: 7}, expect: false}
      rivet.spacing_across_check:
        title: Spacing across the force is 3 d to 6 d
        type: boolean
        check: true
        formula: 3 * diameter <= spacing_across <= 6 * diameter
        reading: *inclusive
        examples:
          - {given: {diameter: 5, spacing_across: 30}, expect: true}
          - {given: {diameter: 5, spacing_across: 31}, expect: false}
      rivet.seam_spacing_check:
        title: Spacing in a seam is at most 20 d
        type: boolean
        check: true
        formula: seam_spacing <= 20 * diameter
        reading: *inclusive
        examples:
          - {given: {diameter: 5, seam_spacing: 100}, expect: true}
          - {given: {diameter: 5, seam_spacing: 101}, expect: false}
      rivet.layout_check:
        title: Size and layout of the rivets in a structural joint
        type: boolean
        check: true
        formula: >-
          rivet.diameter_check and rivet.row_check and rivet.edge_distance_check and rivet.side_distance_check
          and (fasteners_in_row == 1 or rivet.spacing_along_check)
          and (rivet.spacing_across_check if fastener_count > fasteners_in_row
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
