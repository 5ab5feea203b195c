# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  thinnest_nails: {title: The nails are of the thinnest kind, type: boolean, default: false}

clauses:
  - clause: "5.4.1"
    title: Scope for nails
    original_title: Tillämpningsområde
    terms: [spik, spikförband, naula, naulaliitos]
    summary: >-
      The rules are for sheet that is nailed to a steel base, usually with a special gun.

  - clause: "5.4.2"
    title: Nails
    original_title: Grundmaterial och varor
    terms: [spik, spikförband, naula, naulaliitos]
    summary: >-
      Size, strength and hardness must let a suitable gun make a sound joint. Consider also the dimensions and strength
      of the base, and any other particular properties of the fasteners.

  - clause: "5.4.3"
    title: Design of nailed joints
    original_title: Dimensionering av spikförband
    terms: [spik, spikförband, naula, naulaliitos]
    summary: >-
      The allowable force of each failure mode is its failure load over its safety factor. The least of them governs
      (5.1). No mode is listed here for the net section or the edge of a nailed sheet, although 5.1 names both for all
      joints.
    rules:
      nail.allowable_shear:
        title: Allowable shear on one nail, the least of all modes
        symbol: F_sall
        unit: N
        above: 0
        cases:
          - when: given(strip_width)
            then: min(nail.allowable_shank_shear, nail.allowable_bending, nail.allowable_bearing, nail.allowable_net_section)
          - when: otherwise
            then: min(nail.allowable_shank_shear, nail.allowable_bending, nail.allowable_bearing)
            reading:
              status: uncertain
              reason: >-
                The net section of the sheet is left out, and can govern. Clause 5.1 names it for all joints, but 5.4.3
                does not list it. Give strip_width and fasteners_in_row to include it.
        valid:
          - {when: fasteners_in_row <= 6, reason: A structural joint has at most six nails in a row (5.4.3.7).}
        cautions:
          - &layout
            when: >-
              given(edge_distance) and edge_distance < 20 or given(side_distance) and side_distance < 20 or
              given(spacing_along) and spacing_along < 20 or given(spacing_across) and spacing_across < 20
            kind: scope
            message: >-
              An edge distance or a spacing is outside the limits of 5.4.3.7, so the joint is not one that the rules
              allow. See nail.layout_check.
        caveat: Tension on the same nail lowers it (5.1).
        examples:
          - given:
              {thickness: 1, diameter: 4, tensile_strength: 350, fastener_tensile_strength: 2000, fastener_area: 12}
            expect: 1520
            warns: [uncertain]
          - given:
              {thickness: 1, diameter: 4, tensile_strength: 350, fastener_tensile_strength: 2000, declared_shear_load: 3000}
            expect: 1200
      nail.allowable_net_section:
        title: Allowable force for the net section, on each nail of the row
        symbol: F_n,sall
        unit: N
        above: 0
        formula: sheet.net_section_load / sheet.net_section_safety_factor / fasteners_in_row
        reading: {status: interpreted, reason: "No formula is given for nails. That of 5.2.3.3 is used, as it is for rivets."}
        examples:
          - {given: {thickness: 1, yield_strength: 310, strip_width: 20, diameter: 4, fasteners_in_row: 4}, expect: 800}
      nail.governing_shear_mode:
        title: Failure mode that governs in shear
        type: text
        cases:
          - {when: nail.allowable_shear == nail.allowable_shank_shear, value: shank_shear}
          - {when: nail.allowable_shear == nail.allowable_bending, value: bending}
          - {when: nail.allowable_shear == nail.allowable_bearing, value: bearing}
          - {when: given(strip_width) and nail.allowable_shear == nail.allowable_net_section, value: net_section}
          - {when: otherwise, refuse: The allowable force that was given belongs to no mode.}
        examples:
          - given:
              {thickness: 1, diameter: 4, tensile_strength: 350, fastener_tensile_strength: 2000, fastener_area: 12}
            expect: bearing
          - given:
              {thickness: 1, diameter: 4, tensile_strength: 350, fastener_tensile_strength: 2000, declared_shear_load: 3000}
            expect: shank_shear
      nail.allowable_tension:
        title: Allowable tension on one nail, the least of all modes
        symbol: N_sall
        unit: N
        above: 0
        formula: >-
          min(nail.allowable_folding, nail.allowable_pull_over, nail.allowable_pull_out)
        cautions:
          - *layout
        caveat: Shear on the same nail lowers it (5.1).
        examples:
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               nail.pull_out_load: 3000}
            expect: 1200
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               nail.pull_out_load: 9000}
            expect: 1500
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100}
            error: not_in_source
      nail.governing_tension_mode:
        title: Failure mode that governs in tension
        type: text
        cases:
          - {when: nail.allowable_tension == nail.allowable_folding, value: folding}
          - {when: nail.allowable_tension == nail.allowable_pull_over, value: pull_over}
          - {when: nail.allowable_tension == nail.allowable_pull_out, value: pull_out}
          - {when: otherwise, refuse: The allowable force that was given belongs to no mode.}
        examples:
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               nail.pull_out_load: 3000}
            expect: pull_out
          - given:
              {thickness: 1, yield_strength: 330, tensile_strength: 400, trough_width: 60, free_edge_distance: 100,
               nail.pull_out_load: 9000}
            expect: folding

  - clause: "5.4.3.1"
    title: Shear failure of the nail
    original_title: Skjuvbrott i spiken
    terms: [spik, spikförband, naula, naulaliitos, leikkausmurto]
    summary: >-
      Take the failure load from the maker, or as 0.6 times the area and the tensile strength of the nail, which is
      usually 2000 N/mm². The safety factor is 2.5.
    rules:
      nail.usual_tensile_strength: {title: Usual tensile strength of a nail, unit: N/mm^2, force: information, above: 0, value: 2000}
      nail.shank_shear_load:
        title: Failure load for shear in the shank
        symbol: F_1m
        unit: N
        above: 0
        cases:
          - {when: given(declared_shear_load), then: declared_shear_load}
          - {when: otherwise, then: 0.6 * fastener_tensile_strength * fastener_area}
        examples:
          - {given: {fastener_tensile_strength: 2000, fastener_area: 12}, expect: 14400}
      nail.shank_shear_safety_factor: {title: Safety factor for shear in the shank, symbol: s_1, above: 0, value: 2.5}
      nail.allowable_shank_shear:
        title: Allowable force for shear in the shank
        symbol: F_1sall
        unit: N
        above: 0
        formula: nail.shank_shear_load / nail.shank_shear_safety_factor
        examples:
          - {given: {fastener_tensile_strength: 2000, fastener_area: 12}, expect: 5760}

  - clause: "5.4.3.2"
    title: Bending failure of the nail
    original_title: Av böjning förorsakad brott i spikens skaft
    terms: [spik, spikförband, naula, naulaliitos]
    summary: >-
      The shank breaks in bending at 0.14 d³ f_m / a, where the lever a is half the thickness of the fastened sheet. The
      safety factor is 2.5.
    rules:
      nail.bending_load:
        title: Failure load for bending of the shank
        symbol: F_2m
        unit: N
        above: 0
        formula: 0.14 * diameter ** 3 * fastener_tensile_strength / (0.5 * thickness)
        valid: &sheets
          - {when: thickness <= 1.5, reason: A nailed sheet is at most 1.5 mm thick (5.4.3.7).}
          - {when: base_thickness >= nail.min_base_thickness, reason: "The base is at least 6 mm thick, or 4 mm for the thinnest nails (5.4.3.7)."}
        reading: {status: reconstructed, reason: The exponent of d and the divisor are blurred. Only d³ over the lever a gives a force.}
        examples:
          - {given: {diameter: 4, thickness: 1, fastener_tensile_strength: 2000}, expect: 35840}
      nail.bending_safety_factor: {title: Safety factor for bending of the shank, symbol: s_2, above: 0, value: 2.5}
      nail.allowable_bending:
        title: Allowable force for bending of the shank
        symbol: F_2sall
        unit: N
        above: 0
        formula: nail.bending_load / nail.bending_safety_factor
        examples:
          - {given: {diameter: 4, thickness: 1, fastener_tensile_strength: 2000}, expect: 14336}

  - clause: "5.4.3.3"
    title: Bearing failure at a nail
    original_title: Hålkantflytningsbrott
    terms: [spik, spikförband, naula, naulaliitos, reunapuristus]
    summary: >-
      The edge of the hole yields at 3.8 t_2 d f_m, with the values of the fastened sheet. The safety factor is 3.5.
    rules:
      nail.bearing_load:
        title: Failure load for bearing
        symbol: F_3m
        unit: N
        above: 0
        formula: 3.8 * thickness * diameter * tensile_strength
        valid: *sheets
        reading:
          status: reconstructed
          reason: The scan has 38 with no comma, as it has 28 for 2.8 in 3.7.3.1. A bearing stress of 38 f_m is not possible.
        examples:
          - {given: {diameter: 4, thickness: 1, tensile_strength: 350}, expect: 5320}
          - {given: {diameter: 4, thickness: 2, tensile_strength: 350}, error: out_of_range}
          - {given: {diameter: 4, thickness: 1, tensile_strength: 350, base_thickness: 5}, error: out_of_range}
      nail.bearing_safety_factor: {title: Safety factor for bearing, symbol: s_3, above: 0, value: 3.5}
      nail.allowable_bearing:
        title: Allowable force for bearing
        symbol: F_3sall
        unit: N
        above: 0
        formula: nail.bearing_load / nail.bearing_safety_factor
        examples:
          - {given: {diameter: 4, thickness: 1, tensile_strength: 350}, expect: 1520}

  - clause: "5.4.3.4"
    title: Folding of a nailed sheet
    original_title: Plåtvikning
    terms: [spik, spikförband, naula, naulaliitos]
    summary: >-
      Folding is treated as for screws, by 5.2.3.5.
    rules:
      nail.allowable_folding:
        title: Allowable force for folding of the sheet
        symbol: N_4sall
        unit: N
        above: 0
        formula: sheet.folding_load / sheet.folding_safety_factor / fasteners_in_trough
        valid: *sheets
        reading:
          status: interpreted
          reason: >-
            The 1.5 for two fasteners is read as their load together, which is the safe reading.
        cautions:
          - when: not given(fasteners_in_trough) and (not given(fastener_count) or fastener_count > 1)
            kind: assumed
            message: fasteners_in_trough is taken as 1. With 2 in one trough, each nail carries only 0.75 of this.
        examples:
          - {given: {thickness: 1, yield_strength: 330, trough_width: 60, free_edge_distance: 100}, expect: 1500}
          - {given: {thickness: 1, yield_strength: 330, trough_width: 60, free_edge_distance: 100, fasteners_in_trough: 2}, expect: 1125}

  - clause: "5.4.3.5"
    title: Pull-over at a nail
    original_title: Överdragsbrott
    terms: [spik, spikförband, naula, naulaliitos, läpiveto]
    summary: >-
      The sheet pulls over the head at 14 t² f_m. The safety factor is 3.0.
    rules:
      nail.pull_over_load:
        title: Failure load for pull-over
        symbol: N_5m
        unit: N
        above: 0
        formula: 14 * thickness ** 2 * tensile_strength
        valid: *sheets
        reading: {status: reconstructed, reason: "The exponent is garbled in each of the three clauses on pull-over. Together they give 14·t²·f_m."}
        examples:
          - {given: {thickness: 0.5, tensile_strength: 420}, expect: 1470}
      nail.pull_over_safety_factor: {title: Safety factor for pull-over, symbol: s_5, above: 0, value: 3.0}
      nail.allowable_pull_over:
        title: Allowable force for pull-over
        symbol: N_5sall
        unit: N
        above: 0
        formula: nail.pull_over_load / nail.pull_over_safety_factor
        examples:
          - {given: {thickness: 0.5, tensile_strength: 420}, expect: 490}

  - clause: "5.4.3.6"
    title: Pull-out of a nail
    original_title: Utdragsbrott
    terms: [spik, spikförband, naula, naulaliitos, ulosveto]
    summary: >-
      The failure load depends on the nail's diameter and the thickness of the base, and comes only from the maker or
      another study. The safety factor is 2.5.
    rules:
      nail.pull_out_load:
        title: Failure load for pull-out
        symbol: N_6m
        unit: N
        above: 0
        missing: The guidance gives no formula. Take the value from the maker or from tests.
      nail.pull_out_safety_factor: {title: Safety factor for pull-out, symbol: s_6, above: 0, value: 2.5}
      nail.allowable_pull_out:
        title: Allowable force for pull-out
        symbol: N_6sall
        unit: N
        above: 0
        formula: nail.pull_out_load / nail.pull_out_safety_factor
        examples:
          - {given: {nail.pull_out_load: 3000}, expect: 1200}

  - clause: "5.4.3.7"
    title: Detailing of nailed joints
    original_title: Spikförbandets konstruktiv utformning
    terms: [spik, spikförband, naula, naulaliitos]
    summary: >-
      Follow the maker on diameter, gun and charge. A structural joint has at most six nails in a row along the force,
      and tension acts as near the nail as possible. The fastened sheet is at most 1.5 mm thick. The base is at least 6
      mm thick, or 4 mm for the thinnest nails. Edge distances and spacings are at least 20 mm.
    advice: >-
      Nails are thinly coated, so avoid them outdoors and in other corrosive places unless they are properly protected.
      Avoid nailing sheet to concrete.
    rules:
      nail.min_base_thickness:
        title: Least thickness of the base
        unit: mm
        above: 0
        formula: 4 if thinnest_nails else 6
        examples:
          - {given: {thinnest_nails: true}, expect: 4}
      nail.row_check:
        title: At most six nails in a row
        type: boolean
        check: true
        formula: fasteners_in_row <= 6
        examples:
          - {given: {fasteners_in_row: 6}, expect: true}
          - {given: {fasteners_in_row: 7}, expect: false}
      nail.sheet_check:
        title: The fastened sheet is at most 1.5 mm thick
        type: boolean
        check: true
        formula: thickness <= 1.5
        examples:
          - {given: {thickness: 1.5}, expect: true}
          - {given: {thickness: 1.6}, expect: false}
      nail.base_check:
        title: The base is thick enough
        type: boolean
        check: true
        formula: base_thickness >= nail.min_base_thickness
        reading: &inclusive {status: interpreted, reason: "The scan shows ≤ and ≥ as < and >, so a limit includes its value."}
        examples:
          - {given: {base_thickness: 6}, expect: true}
          - {given: {base_thickness: 5}, expect: false}
      nail.edge_distance_check:
        title: Both edge distances are at least 20 mm
        type: boolean
        check: true
        formula: min(edge_distance, side_distance) >= 20
        reading: *inclusive
        examples:
          - {given: {edge_distance: 20, side_distance: 20}, expect: true}
          - {given: {edge_distance: 30, side_distance: 19}, expect: false}
      nail.spacing_along_check:
        title: Spacing along the force is at least 20 mm
        type: boolean
        check: true
        formula: spacing_along >= 20
        reading: *inclusive
        examples:
          - {given: {spacing_along: 20}, expect: true}
          - {given: {spacing_along: 19}, expect: false}
      nail.spacing_across_check:
        title: Spacing across the force is at least 20 mm
        type: boolean
        check: true
        formula: spacing_across >= 20
        reading: *inclusive
        examples:
          - {given: {spacing_across: 20}, expect: true}
          - {given: {spacing_across: 19}, expect: false}
      nail.layout_check:
        title: Sheets and layout of the nails in a structural joint
        type: boolean
        check: true
        formula: >-
          nail.row_check and nail.sheet_check and nail.base_check and nail.edge_distance_check
          and (fasteners_in_row == 1 or nail.spacing_along_check)
          and (nail.spacing_across_check if fastener_count > fasteners_in_row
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
          - {given: {thickness: 1, base_thickness: 6, fasteners_in_row: 1, edge_distance: 20, side_distance: 20}, expect: true}
          - given: {thickness: 1, base_thickness: 6, fasteners_in_row: 1, edge_distance: 20, side_distance: 20, fastener_count: 2, spacing_across: 15}
            expect: false
          - given: {thickness: 1, base_thickness: 6, fasteners_in_row: 1, edge_distance: 20, side_distance: 20, spacing_across: 5}
            expect: false
