# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  flat_width: {title: "Width of a flat part, between centre lines", symbol: b_0, unit: mm, above: 0}
  between_webs: {title: "Both edges join webs, or parts as stiff", type: boolean, default: false}
  multiply_stiffened:
    title: The part lies beside an intermediate stiffener, in a flange between two webs
    type: boolean
    default: false
  edge_stiffener:
    title: Stiffener along the outer edge
    choices: {none: A free edge, simple_lip: A simple lip, other: A more effective stiffener}
    optional: true
  beam_depth: {title: Depth of the beam, symbol: h, unit: mm, above: 0}
  flange_projection:
    title: Projection of the flange from the web, or half the distance between webs
    symbol: b_f
    unit: mm
    above: 0
  mean_flange_stress:
    title: Mean stress over the whole flange
    symbol: σ_m
    unit: N/mm^2
    above: 0
    note: The stress on the effective width, times the effective width over the real one.
  allowed_curling: {title: Curling that can be accepted, symbol: c, unit: mm, above: 0}
  web_height: {title: "Height of the web, along its plane", symbol: s_w, unit: mm, above: 0}
  stiffener_inertia:
    title: Second moment of the stiffener, about its own axis parallel to the flat part
    symbol: I
    unit: mm^4
    above: 0
  lip_depth: {title: Depth of a simple lip, symbol: d, unit: mm, above: 0}
  intermediate_stiffeners: {title: Number of intermediate stiffeners, symbol: n, type: integer, min: 0}
  flange_inertia:
    title: Second moment of the whole flange with its intermediate stiffeners, about its own axis
    symbol: I_s
    unit: mm^4
    above: 0
  developed_width: {title: Length of the flange's centre line, symbol: p, unit: mm, above: 0}
  bend_radius: {title: Inner bend radius, symbol: r, unit: mm, min: 0, optional: true}

clauses:
  - clause: "3.7.1"
    title: Sheet thickness
    original_title: Plåtens tjocklek
    terms: [levy, paksuus]
    summary: >-
      Thickness means the steel without zinc or other coatings. In choosing it, consider likely local load peaks as well
      as the design loads, and harmful deflection or twist during construction and in use.

  - clause: "3.7.2.1"
    title: Width ratio of a compressed flange
    original_title: Fläns
    terms: [formförhållande, laippa]
    summary: >-
      The width ratio is at most 60 for an unstiffened flange or one with a simple lip, 90 with a more effective edge
      stiffener, and 500 when both edges join webs or parts as stiff. In a multiply stiffened flange, check the whole and
      each part. Larger ratios, not quantified, are allowed mainly in parts that carry wind alone, such as wall cassettes.
    rules:
      flange.max_width_ratio:
        title: Largest width ratio
        symbol: λ_max
        above: 0
        cases:
          - {when: between_webs, then: 500}
          - when: multiply_stiffened
            then: 500
            reading:
              status: interpreted
              reason: >-
                No limit is named for a part beside an intermediate stiffener. Clause 4.1.4 provides for such parts
                beyond 90, so the limit of the whole flange is used.
          - {when: "edge_stiffener == 'other'", then: 90}
          - {when: otherwise, then: 60}
        reading:
          status: reconstructed
          reason: The ratios and signs are garbled but the three figures are clear. American rules of the time have the same three.
        examples:
          - {given: {between_webs: true}, expect: 500}
          - {given: {multiply_stiffened: true}, expect: 500}
          - {given: {edge_stiffener: other}, expect: 90}
          - {given: {edge_stiffener: simple_lip}, expect: 60}
          - {given: {edge_stiffener: none}, expect: 60}
      flange.width_ratio_check:
        title: Width ratio against its limit
        check: true
        formula: plate.width_ratio / flange.max_width_ratio
        examples:
          - {given: {flat_width: 72, thickness: 1, edge_stiffener: simple_lip}, expect: 1.2}
      flange.wide_flange_allowed:
        title: Whether an edge-stiffened flange with a width ratio above 60 is allowed
        type: boolean
        formula: plate.width_ratio <= flange.max_width_ratio(edge_stiffener='other')
        valid:
          - when: edge_stiffener == 'other'
            reason: Above a width ratio of 60, the edge needs a better stiffener than a simple lip.
        cautions:
          - when: not given(edge_stiffener) and plate.width_ratio <= 90
            kind: assumed
            message: >-
              edge_stiffener is not given, and is taken as better than a simple lip. With a simple_lip, a width ratio
              above 60 is not allowed.
        examples:
          - {given: {flat_width: 90, thickness: 1}, expect: true}
          - {given: {flat_width: 91, thickness: 1}, expect: false}
          - {given: {flat_width: 70, thickness: 1, edge_stiffener: simple_lip}, error: out_of_range}

  - clause: "3.7.2.2"
    title: Curling of a very wide flange
    original_title: Exceptionellt bred fläns
    terms: [laippa]
    summary: >-
      In bending, a very wide flange curls towards the neutral axis. Judge in each case how much can be accepted. A
      formula links the curling to the flange's projection, for tension and compression, stiffened or not.
    advice: About 5 % of the beam's depth can usually be accepted.
    rules:
      flange.allowed_curling:
        title: Accepted curling
        symbol: c
        unit: mm
        above: 0
        force: advice
        formula: allowed_curling if given(allowed_curling) else 0.05 * beam_depth
        examples:
          - {given: {beam_depth: 120}, expect: 6}
          - {given: {allowed_curling: 2}, expect: 2}
      flange.max_projection:
        title: Largest projection for the accepted curling
        symbol: b_f,max
        unit: mm
        above: 0
        formula: >-
          sqrt(12400 * thickness * beam_depth / mean_flange_stress) * (100 * flange.allowed_curling / beam_depth) ** 0.25
        empirical: true
        reading:
          status: reconstructed
          reason: >-
            The scan keeps 12400·t·h over σ_m, 100c over h, and a root index of 4. With 12400 as a stress, only a square
            root of the first group gives a length.
        examples:
          - {given: {thickness: 0.8, beam_depth: 120, mean_flange_stress: 100}, expect: 163.15071}
      flange.curling_check:
        title: Projection against the largest for the accepted curling
        check: true
        formula: flange_projection / flange.max_projection
        examples:
          - {given: {flange_projection: 120, flange.max_projection: 160}, expect: 0.75}

  - clause: "3.7.2.3"
    title: Slenderness of a web
    original_title: Liv
    terms: [slankhet, uuma, hoikkuus]
    summary: >-
      The height of a flat, unstiffened web is as a rule at most 150 times its thickness. It may be 250 times if no
      reaction or point load on it exceeds 0.3 of what 4.2.2.1 and 4.2.2.2 allow.
    rules:
      web.slenderness:
        title: Slenderness of the web
        symbol: λ_w
        above: 0
        formula: web_height / thickness
        examples:
          - {given: {web_height: 100, thickness: 0.8}, expect: 125}
      web.is_ordinary:
        title: Whether the web is within the slenderness that is allowed under any load
        type: boolean
        formula: web.slenderness <= 150
        valid:
          - {when: web.slenderness <= 250, reason: No flat web may be more slender than 250.}
        note: Above 150, no reaction or point load may exceed 0.3 of the allowable one.
        examples:
          - {given: {web_height: 150, thickness: 1}, expect: true}
          - {given: {web_height: 200, thickness: 1}, expect: false}
          - {given: {web_height: 251, thickness: 1}, error: out_of_range}
      web.slender_web_allowed:
        title: Whether a web more slender than 150 is allowed
        type: boolean
        formula: web.slenderness <= 250
        valid:
          - when: reaction <= 0.3 * web_count * web.allowable_reaction
            reason: Above a slenderness of 150, no reaction or point load may exceed 0.3 of the allowable one (3.7.2.3).
        reading: {status: interpreted, reason: "The limit of 3.7.2.3 is read as 0.3 R_sall, with no reduction for a moment."}
        cautions:
          - when: not given(reaction) and web.slenderness <= 250
            kind: assumed
            message: >-
              reaction is not given, and is taken as at most 0.3 of the allowable one. With a larger one, a web may be
              only 150 times as high as thick.
        examples:
          - {given: {web_height: 200, thickness: 1}, expect: true}
          - {given: {web_height: 200, thickness: 1, reaction: 400, web.allowable_reaction: 1000}, error: out_of_range}
      web.slenderness_check:
        title: Slenderness of the web against its limit
        check: true
        cases:
          - {when: web.slenderness <= 150, then: web.slenderness / 150}
          - {when: web.slenderness > 250 or web.reaction_ratio <= 0.3, then: web.slenderness / 250}
          - {when: otherwise, then: web.slenderness / 150}
        reading:
          status: interpreted
          reason: >-
            The limit is 0.3 of the largest value by 4.2.2.1 and 4.2.2.2. That is read as R_sall, with no reduction for
            a moment, since 4.2.2.2 has no interaction up to 0.3 R_sall.
        examples:
          - {given: {web_height: 120, thickness: 1}, expect: 0.8}
          - {given: {web_height: 180, thickness: 1, web.reaction_ratio: 0.3}, expect: 0.72}
          - {given: {web_height: 180, thickness: 1, web.reaction_ratio: 0.4}, expect: 1.2}
          - {given: {web_height: 300, thickness: 1}, expect: 1.2}

  - clause: "3.7.3.1"
    title: Edge stiffeners
    original_title: Kantavstyvning
    terms: [reunajäykiste]
    summary: >-
      A flat part counts as stiffened if both edges along the compression have a web, lip or other stiffener with at
      least the second moment I_min, about the stiffener's own centroidal axis parallel to the part. A simple lip at right
      angles needs the depth d_min. A simple lip is not enough above a width ratio of 60.
    rules:
      stiffener.demand:
        title: Bracket of the stiffener formulas
        symbol: q
        min: 0
        formula: max(plate.width_ratio ** 2 - 27500 / steel.yield_strength, 0)
        empirical: true
        reading: {status: interpreted, reason: "A negative bracket has no root. It is taken as 0, so that the floors apply."}
        examples:
          - {given: {flat_width: 50, thickness: 1, yield_strength: 275}, expect: 2400}
          - {given: {flat_width: 5, thickness: 1, yield_strength: 275}, expect: 0}
      stiffener.min_inertia:
        title: Least second moment of an edge stiffener
        symbol: I_min
        unit: mm^4
        above: 0
        formula: max(1.83 * sqrt(stiffener.demand), 9.2) * thickness ** 4
        reading:
          status: reconstructed
          reason: >-
            The root sign is lost and 27500 is garbled. The lip formula has the same bracket, and a lip of depth d_min
            has t·d³/12 = 1.83·t⁴ times its square root.
        valid:
          - {when: plate.width_ratio <= 500, reason: No compressed flat part has a width ratio above 500 (3.7.2.1).}
        examples:
          - {given: {flat_width: 75, thickness: 1.5, yield_strength: 275}, expect: 453.85983}
          - {given: {flat_width: 10, thickness: 2, yield_strength: 275}, expect: 147.2}
          - {given: {flat_width: 501, thickness: 1, yield_strength: 275}, error: out_of_range}
      stiffener.min_lip_depth:
        title: Least depth of a simple lip
        symbol: d_min
        unit: mm
        above: 0
        formula: max(2.8 * stiffener.demand ** (1 / 6), 4.8) * thickness
        valid:
          - {when: plate.width_ratio <= 60, reason: A simple lip is no adequate stiffener above a width ratio of 60.}
        reading:
          status: reconstructed
          reason: The scan has 28t and a sixth root. 2.8³/12 is 1.83 and 4.8³/12 is 9.2, the two constants of I_min.
        examples:
          - {given: {flat_width: 75, thickness: 1.5, yield_strength: 275}, expect: 15.368017}
          - {given: {flat_width: 10, thickness: 2, yield_strength: 275}, expect: 9.6}
          - {given: {flat_width: 61, thickness: 1, yield_strength: 275}, error: out_of_range}
      stiffener.edge_check:
        title: Least second moment against that of the edge stiffener
        check: true
        formula: stiffener.min_inertia / stiffener_inertia
        valid:
          - when: plate.width_ratio <= 60 or between_webs or flange.wide_flange_allowed
            reason: No edge stiffener is enough above a width ratio of 90 (3.7.2.1).
        examples:
          - {given: {flat_width: 10, thickness: 2, yield_strength: 275, stiffener_inertia: 184}, expect: 0.8}
          - given: {flat_width: 80, thickness: 1, yield_strength: 275, stiffener_inertia: 300, edge_stiffener: simple_lip}
            error: out_of_range
          - {given: {flat_width: 91, thickness: 1, yield_strength: 275, stiffener_inertia: 300}, error: out_of_range}
      stiffener.lip_check:
        title: Least depth against that of the lip
        check: true
        formula: stiffener.min_lip_depth / lip_depth
        examples:
          - {given: {flat_width: 10, thickness: 2, yield_strength: 275, lip_depth: 8}, expect: 1.2}

  - clause: "3.7.3.2"
    title: Intermediate stiffeners
    original_title: Mellanavstyvning
    terms: [rilla, välijäykiste]
    summary: >-
      An intermediate stiffener runs along the compression and needs twice the I_min of an edge stiffener, with b_0 the
      width of one flat part. If any part between the stiffeners is not fully effective (4.1.2), only the stiffener nearest
      each web counts: two in a flange between webs (a), and one in a flange between a web and an edge stiffener (b). If
      all parts are fully effective, all stiffeners count (c); the effective width is then that of a plain flange of the
      whole width, with an equivalent thickness t_s in its width ratio.
    rules:
      stiffener.min_intermediate_inertia:
        title: Least second moment of an intermediate stiffener
        symbol: I_min,2
        unit: mm^4
        above: 0
        formula: 2 * stiffener.min_inertia
        reading: {status: interpreted, reason: "The text points to 3.7.2.1, but the requirement stands in 3.7.3.1."}
        examples:
          - {given: {flat_width: 10, thickness: 2, yield_strength: 275}, expect: 294.4}
      stiffener.intermediate_check:
        title: Least second moment against that of the intermediate stiffener
        check: true
        formula: stiffener.min_intermediate_inertia / stiffener_inertia
        examples:
          - {given: {flat_width: 10, thickness: 2, yield_strength: 275, stiffener_inertia: 368}, expect: 0.8}
      stiffener.effective_count:
        title: Number of intermediate stiffeners that count
        symbol: n_ef
        type: integer
        min: 0
        cases:
          - {when: plate.is_fully_effective, then: intermediate_stiffeners}
          - {when: between_webs, then: "min(intermediate_stiffeners, 2)"}
          - {when: otherwise, then: "min(intermediate_stiffeners, 1)"}
        note: flat_width is that of the widest flat part, and between_webs describes the whole flange.
        cautions:
          - when: given(stiffener_inertia) and steel.has_strength and stiffener.intermediate_check > 1
            kind: scope
            message: The stiffeners have less than the least second moment, so none of them counts.
        examples:
          - {given: {flat_width: 25, thickness: 1, compressive_stress: 400, intermediate_stiffeners: 3}, expect: 3}
          - {given: {flat_width: 30, thickness: 1, compressive_stress: 400, intermediate_stiffeners: 3}, expect: 1}
          - given: {flat_width: 30, thickness: 1, compressive_stress: 400, intermediate_stiffeners: 3, between_webs: true}
            expect: 2
      flange.equivalent_thickness:
        title: Equivalent thickness of a closely stiffened flange
        symbol: t_s
        unit: mm
        above: 0
        formula: >-
          thickness * cbrt(flat_width / (2 * developed_width) + sqrt(3 * flange_inertia / (developed_width * thickness ** 3)))
        valid:
          - {when: developed_width >= flat_width, reason: The centre line cannot be shorter than the flange is wide.}
        note: flat_width is that of the whole flange.
        reading:
          status: uncertain
          reason: >-
            Only a cube root, b_0, a 2 and 3·I are left of the formula. This arrangement uses the symbols that the text
            defines and gives t for a flat sheet, but nothing else confirms it.
        examples:
          - {given: {thickness: 1, flat_width: 120, developed_width: 120, flange_inertia: 10}, expect: 1, warns: [uncertain]}
          - {given: {thickness: 1, flat_width: 120, developed_width: 150, flange_inertia: 800}, expect: 1.6386425}

  - clause: "3.7.4"
    title: Bend radius
    original_title: Hörnens bockningsradie
    terms: [taivutussäde]
    summary: The design rules hold only if the inner radius of the corners is at most 10 t, and at most 12 mm.
    rules:
      corner.max_radius:
        title: Largest inner bend radius
        symbol: r_max
        unit: mm
        above: 0
        formula: min(10 * thickness, 12)
        examples:
          - {given: {thickness: 0.7}, expect: 7}
          - {given: {thickness: 2}, expect: 12}
      corner.radius_check:
        title: Bend radius against its limit
        check: true
        formula: bend_radius / corner.max_radius
        examples:
          - {given: {thickness: 2, bend_radius: 3}, expect: 0.25}
