# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  compressive_stress:
    title: Compressive stress on the effective section, at the more compressed edge
    symbol: σ_c
    unit: N/mm^2
    min: 0
  other_edge_stress: {title: "Stress at the other edge, with tension negative", symbol: σ_c2, unit: N/mm^2}
  span:
    title: Span, distance between points of zero moment, or twice a cantilever
    symbol: L
    unit: mm
    above: 0
  point_loads: {title: Number of point loads on the span, type: integer, min: 0}
  point_load_spacing: {title: Distance between the point loads, unit: mm, above: 0}
  stiffener_area: {title: Real area of the stiffener, symbol: A_s, unit: mm^2, above: 0}
  area: {title: Real area of the section, symbol: A, unit: mm^2, above: 0}
  effective_area: {title: Effective area at the stress section.form_factor_stress, symbol: A_ef, unit: mm^2, above: 0}
  flat_parts:
    title: Kinds of flat part in the section
    choices: {stiffened: All stiffened, unstiffened: All unstiffened, mixed: Both kinds}
  unstiffened_stress:
    title: Allowable compressive stress of the weakest unstiffened part
    symbol: σ_csall
    unit: N/mm^2
    above: 0
    note: The least plate.unstiffened_allowable_stress in the section.

clauses:
  - clause: "4.1.1"
    title: Section properties by line elements
    original_title: Allmänna principer
    terms: [tvärsnittsvärde, tröghetsmoment, profilplåt, poikkileikkaus, poimulevy]
    summary: >-
      After local buckling the stresses are not linear, but elastic theory may still be used with effective dimensions.
      The section may be treated as line elements along its centre line, and their properties multiplied by the thickness.
    rules:
      section.thickness:
        title: Thickness of the line elements
        symbol: t
        unit: mm
        above: 0
        formula: thickness
        examples:
          - {given: {thickness: 0.7}, expect: 0.7}
      section.corner_radius:
        title: Radius of the centre line in a corner
        symbol: r_m
        unit: mm
        min: 0
        formula: bend_radius + thickness / 2 if given(bend_radius) and bend_radius > 0 else 0
        note: An inner radius of 0 stands for sharp corners.
        cautions:
          - when: not given(bend_radius)
            kind: assumed
            message: >-
              bend_radius is not given, so the corners are taken as sharp. Rounded ones lower the section's properties, by up
              to a fifth in a small profile.
        examples:
          - {given: {thickness: 1.5}, expect: 0, warns: [assumed]}
          - {given: {thickness: 1.5, bend_radius: 12}, expect: 12.75}
          - {given: {thickness: 1.5, bend_radius: 0}, expect: 0}
      section.line_elements:
        title: Effective section by the line-element method
        procedure: section
        valid:
          - {when: structure.is_covered, reason: A dynamically loaded structure needs a study of its own (1.2.2).}
          - {when: bend_radius <= corner.max_radius, reason: The inner bend radius is at most 10 t and 12 mm (3.7.4).}
        reading:
          status: interpreted
          reason: >-
            The text gives the principle alone. Widths run to where the centre lines meet (1.4), and areas and moments
            follow the rounded corners. A web between two flanges counts as held like a flange between two webs, a fold in
            a web as an intermediate stiffener, and a lip as an unstiffened part.
        definition:
          rules:
            thickness: {rule: section.thickness}
            corner_radius: {rule: section.corner_radius}
            largest_radius: {rule: corner.max_radius}
            suits_member: {rule: bending.factor_suits_member}
            yield_stress: {rule: steel.yield_strength}
            width_check: {rule: flange.width_ratio_check}
            web_is_ordinary: {rule: web.is_ordinary}
            fully_effective: {rule: plate.is_fully_effective}
            uniform_width: {rule: plate.effective_width}
            first_width: {rule: plate.effective_width_1}
            second_width: {rule: plate.effective_width_2}
            lip_depth: {rule: stiffener.min_lip_depth}
            edge_inertia: {rule: stiffener.min_inertia}
            intermediate_inertia: {rule: stiffener.min_intermediate_inertia}
            intermediate_count: {rule: stiffener.effective_count}
            equivalent_thickness: {rule: flange.equivalent_thickness}
            stiffener_factor: {rule: stiffener.area_factor}
            unstiffened_stress: {rule: plate.unstiffened_allowable_stress}
            allowable_moment: {rule: bending.allowable_moment}
            unstiffened_moment: {rule: bending.unstiffened_moment}
            form_factor_stress: {rule: section.form_factor_stress}
            form_factor: {rule: section.form_factor}
          inputs:
            width: flat_width
            thickness: thickness
            stress: compressive_stress
            other_stress: other_edge_stress
            web_height: web_height
            stiffeners: intermediate_stiffeners
            flange_inertia: flange_inertia
            developed_width: developed_width
            section_modulus: section_modulus
            area: area
            effective_area: effective_area
            unstiffened_stress: unstiffened_stress
          conditions:
            between_webs: {between_webs: true, multiply_stiffened: false}
            intermediate: {between_webs: false, multiply_stiffened: true, edge_stiffener: other}
            edge_stiffener: {between_webs: false, multiply_stiffened: false, edge_stiffener: other}
            lip: {between_webs: false, multiply_stiffened: false, edge_stiffener: simple_lip}
            free_edge: {between_webs: false, multiply_stiffened: false, edge_stiffener: none}
            angle: {angle_section: true}
            not_angle: {angle_section: false}
            stiffened: {flat_parts: stiffened}
            unstiffened: {flat_parts: unstiffened}
            mixed: {flat_parts: mixed}

  - clause: "4.1.2"
    title: Effective width of a stiffened flat part
    original_title: Den avstyvade plandelens effektiva bredd
    terms: [buckling, tehollinen leveys, lommahdus]
    summary: >-
      (a) Under uniform compression the whole width is effective up to a width ratio of 563/√σ_c. Beyond that a formula
      reduces it, and a correction B = 0.10 (b_0 − 60 t) comes off too, unless both edges join webs or the ratio is at
      most 60. (b) Under unequal compression, find b_ef for the larger stress. Half of it lies at that edge, and
      (0.75 − 0.25 σ_c2/σ_c1) b_ef at the other. (c) With one edge in tension, the part in tension is all effective. Find
      s_ef for the compressed width: half of it lies at the compressed edge, and 0.75 s_ef next to the neutral axis. The two
      pieces never exceed the compressed width. Up to a ratio of 100, the compressed width may be measured from the
      neutral axis that the section has when this part is fully effective.
    rules:
      plate.is_fully_effective:
        title: Whether the whole width is effective
        type: boolean
        formula: plate.width_ratio * sqrt(compressive_stress) <= 563
        empirical: true
        reading:
          status: reconstructed
          reason: The root of the stress is lost in case a, but shows in cases b and c. The reduced width meets b_0 at 563.
        examples:
          - {given: {flat_width: 56.3, thickness: 1, compressive_stress: 100}, expect: true}
          - {given: {flat_width: 57, thickness: 1, compressive_stress: 100}, expect: false}
      plate.edge_correction:
        title: Correction for an edge that is not held by a web
        symbol: B
        unit: mm
        min: 0
        cases:
          - {when: between_webs and not multiply_stiffened or plate.width_ratio <= 60, then: 0}
          - {when: otherwise, then: 0.10 * (flat_width - 60 * thickness)}
        cautions:
          - when: >-
              between_webs and not given(multiply_stiffened) and plate.width_ratio > 60
              and (not given(intermediate_stiffeners) or intermediate_stiffeners > 0)
            kind: assumed
            message: >-
              multiply_stiffened is taken as false. A part beside an intermediate stiffener is narrower by the correction B.
        examples:
          - {given: {flat_width: 64, thickness: 0.8}, expect: 1.6}
          - {given: {flat_width: 64, thickness: 0.8, between_webs: true}, expect: 0}
          - {given: {flat_width: 64, thickness: 0.8, between_webs: true, multiply_stiffened: true}, expect: 1.6}
      plate.buckled_width:
        title: Effective width after buckling, before the correction
        symbol: b_red
        unit: mm
        above: 0
        formula: >-
          min(850 * thickness / sqrt(compressive_stress) * (1 - 190 / (plate.width_ratio * sqrt(compressive_stress))),
          flat_width)
        empirical: true
        valid:
          - {when: not plate.is_fully_effective, reason: The part does not buckle; see plate.effective_width.}
        reading:
          status: reconstructed
          reason: >-
            The scan keeps 850t, 190 and (b_0/t)√σ. With √σ under 850t as well, the width is 1.0003 b_0 at the limit of
            563, so the branches meet. The cap at b_0 removes that rounding.
        examples:
          - {given: {flat_width: 95, thickness: 1, compressive_stress: 400}, expect: 38.25}
      plate.effective_width:
        title: Effective width under uniform compression
        symbol: b_ef
        unit: mm
        above: 0
        valid: &widest
          - when: >-
              plate.width_ratio <= flange.max_width_ratio if between_webs or multiply_stiffened
              else plate.width_ratio <= 60 or flange.wide_flange_allowed
            reason: The width ratio is at most 500 between webs, and 90 with an edge stiffener (3.7.2.1).
        cases:
          - when: not between_webs and given(edge_stiffener) and edge_stiffener == 'none'
            refuse: A part with a free edge has no effective width. Use plate.unstiffened_allowable_stress.
          - {when: plate.is_fully_effective, then: flat_width}
          - {when: plate.buckled_width > plate.edge_correction, then: plate.buckled_width - plate.edge_correction}
          - {when: otherwise, refuse: The correction B leaves no effective width.}
        note: B comes off the reduced width only, so the result steps by B where buckling starts.
        reading: {status: reconstructed, reason: Both branches are repaired; they meet at a width ratio of 563/√σ.}
        cautions:
          - when: given(span) and flange.may_be_short_beam
            kind: scope
            message: >-
              This is, or may be, a short beam under point loads (4.1.3). Its flanges are then less effective, by a
              formula that is lost, so the true capacity may be lower.
          - when: >-
              not between_webs and given(lip_depth) and steel.has_strength and plate.width_ratio <= 60 and
              stiffener.lip_check > 1
            kind: scope
            message: >-
              The lip is too shallow to stiffen the part (3.7.3.1), which then has no effective width. Use
              plate.unstiffened_allowable_stress.
          - when: >-
              given(stiffener_inertia) and steel.has_strength and stiffener_inertia <
              (stiffener.min_intermediate_inertia if multiply_stiffened else stiffener.min_inertia)
            kind: scope
            message: The stiffener has less than the least second moment (3.7.3), and does not hold the edge of the part.
        caveat: Only for a part that is held along both edges, by webs or by stiffeners that meet 3.7.3.
        examples:
          - {given: {flat_width: 25, thickness: 1, compressive_stress: 400}, expect: 25}
          - {given: {flat_width: 80, thickness: 1, compressive_stress: 0}, expect: 80}
          - {given: {flat_width: 95, thickness: 1, compressive_stress: 400, between_webs: true}, expect: 38.25}
          - {given: {flat_width: 95, thickness: 1, compressive_stress: 400, multiply_stiffened: true}, expect: 34.75}
          - {given: {flat_width: 76, thickness: 1, compressive_stress: 400}, expect: 35.5875}
          - {given: {flat_width: 76, thickness: 1, compressive_stress: 400, edge_stiffener: simple_lip}, error: out_of_range}
          - {given: {flat_width: 25, thickness: 1, compressive_stress: 400, edge_stiffener: none}, error: out_of_range}
          - {given: {flat_width: 95, thickness: 1, compressive_stress: 400}, error: out_of_range}
          - {given: {flat_width: 501, thickness: 1, compressive_stress: 400, between_webs: true}, error: out_of_range}
      plate.compressed_width:
        title: Width in compression
        symbol: b_c0
        unit: mm
        above: 0
        valid:
          - when: other_edge_stress <= compressive_stress and compressive_stress > 0
            reason: compressive_stress is that of the more compressed edge, and is above zero.
        cases:
          - {when: other_edge_stress >= 0, then: flat_width}
          - {when: otherwise, then: flat_width * compressive_stress / (compressive_stress - other_edge_stress)}
        examples:
          - {given: {flat_width: 120, compressive_stress: 300, other_edge_stress: -100}, expect: 90}
          - {given: {flat_width: 120, compressive_stress: 100, other_edge_stress: 300}, error: out_of_range}
      plate.reference_width:
        title: Effective width of the compressed part, as if it had the larger stress throughout
        symbol: s_ef
        unit: mm
        above: 0
        valid: *widest
        cases:
          - {when: plate.compressed_width == flat_width, then: plate.effective_width}
          - {when: otherwise, then: plate.effective_width(flat_width=plate.compressed_width)}
        examples:
          - given: {flat_width: 190, thickness: 1, compressive_stress: 400, other_edge_stress: -400, between_webs: true}
            expect: 38.25
          - given: {flat_width: 900, thickness: 1, compressive_stress: 400, other_edge_stress: -400, between_webs: true}
            error: out_of_range
          - given: {flat_width: 70, thickness: 1, compressive_stress: 400, other_edge_stress: -400, edge_stiffener: simple_lip}
            error: out_of_range
      plate.effective_width_1:
        title: Effective piece at the more compressed edge
        symbol: b_ef1
        unit: mm
        above: 0
        formula: 0.5 * plate.reference_width
        examples:
          - given: {flat_width: 95, thickness: 1, compressive_stress: 400, other_edge_stress: 200, between_webs: true}
            expect: 19.125
      plate.effective_width_2:
        title: Effective piece at the other edge, or next to the neutral axis
        symbol: b_ef2
        unit: mm
        above: 0
        cases:
          - when: other_edge_stress >= 0
            then: >-
              min((0.75 - 0.25 * other_edge_stress / compressive_stress) * plate.reference_width,
              plate.compressed_width - 0.5 * plate.reference_width)
            reading:
              status: reconstructed
              reason: >-
                The stress ratio is garbled; σ_c2/σ_c1 gives case a at 1 and case c at 0. The cap is scanned with 0.6,
                but case c has 0.5, and only 0.5 lets the two pieces fill b_0 where buckling starts.
          - {when: otherwise, then: "min(0.75 * plate.reference_width, plate.compressed_width - 0.5 * plate.reference_width)"}
        examples:
          - given: {flat_width: 95, thickness: 1, compressive_stress: 400, other_edge_stress: 200, between_webs: true}
            expect: 23.90625
          - given: {flat_width: 190, thickness: 1, compressive_stress: 400, other_edge_stress: -400, between_webs: true}
            expect: 28.6875
          - {given: {flat_width: 30, thickness: 1, compressive_stress: 400, other_edge_stress: 0}, expect: 15.479167}
      plate.may_skip_iteration:
        title: Whether the neutral axis may be taken with this part fully effective
        type: boolean
        formula: plate.width_ratio <= 100
        examples:
          - {given: {flat_width: 100, thickness: 1}, expect: true}
          - {given: {flat_width: 100, thickness: 0.9}, expect: false}

  - clause: "4.1.3"
    title: Effective flange width of a short beam
    original_title: Effektiv bredd av en kort balks fläns
    terms: [tehollinen leveys, laippa]
    summary: >-
      If the span is under 30 b_f, and the beam carries one point load or several more than 2 b_f apart, the effective
      width of both flanges is capped by a formula that is lost. b_f is the flange's projection from the web, plus the
      depth of a simple lip, or half the distance between the webs of a box or hat.
    rules:
      flange.may_be_short_beam:
        title: Whether the cap for short beams may apply, as far as the inputs tell
        type: boolean
        cases:
          - {when: not given(span) or given(point_loads) and point_loads == 0, value: false}
          - {when: not given(flange_projection), then: given(point_loads)}
          - {when: given(point_loads) and (point_loads == 1 or given(point_load_spacing)), then: flange.is_short_beam}
          - {when: otherwise, then: span < 30 * flange_projection}
        reading: {status: interpreted, reason: What is not given is taken to allow the cap.}
        examples:
          - {given: {span: 900, flange_projection: 100}, expect: true}
          - {given: {span: 900, flange_projection: 100, point_loads: 0}, expect: false}
          - {given: {span: 900, flange_projection: 100, point_loads: 2, point_load_spacing: 150}, expect: false}
          - {given: {span: 3000, flange_projection: 100, point_loads: 1}, expect: false}
          - {given: {span: 900, point_loads: 1}, expect: true}
      flange.is_short_beam:
        title: Whether the cap for short beams applies
        type: boolean
        formula: >-
          span < 30 * flange_projection and point_loads >= 1
          and (point_loads == 1 or point_load_spacing > 2 * flange_projection)
        note: Here flange_projection includes the depth of a simple lip.
        examples:
          - {given: {span: 1400, flange_projection: 50, point_loads: 1}, expect: true}
          - {given: {span: 1400, flange_projection: 50, point_loads: 2, point_load_spacing: 100}, expect: false}
          - {given: {span: 1500, flange_projection: 50}, expect: false}
      flange.short_beam_width:
        title: Largest effective flange width of a short beam
        symbol: b_ef
        unit: mm
        above: 0
        missing: The formula is lost from the scan; only the list of its symbols remains.

  - clause: "4.1.4"
    title: Reduced area of stiffeners
    original_title: Effektiva tvärsnittsytan för plandelarnas avstyvningar
    terms: [jäykiste]
    summary: >-
      Where a flat part has a width ratio above 60, its edge and intermediate stiffeners count with a reduced area. The
      factor falls from 1 at 60 to b_ef/b_0 at 90 and beyond. The stiffener keeps its centroid, and its full second moment
      about its own axis.
    rules:
      stiffener.area_factor:
        title: Factor on the stiffener's area
        symbol: k_s
        min: 0
        max: 1
        cases:
          - {when: plate.width_ratio <= 60, then: 1}
          - when: plate.width_ratio < 90
            then: 3 - 2 * plate.effective_width / flat_width - (1 - plate.effective_width / flat_width) * plate.width_ratio / 30
          - {when: otherwise, then: plate.effective_width / flat_width}
        reading:
          status: reconstructed
          reason: >-
            Little but the leading 3, a bracket (1 − …) and the limits 60 and 90 is legible. This is the straight line
            from 1 at 60 to b_ef/b_0 at 90, and it starts with that 3.
        examples:
          - {given: {flat_width: 60, thickness: 1}, expect: 1}
          - {given: {flat_width: 75, thickness: 1, plate.effective_width: 30}, expect: 0.7}
          - {given: {flat_width: 95, thickness: 1, compressive_stress: 400, multiply_stiffened: true}, expect: 0.36578947}
      stiffener.reduced_area:
        title: Reduced area of the stiffener
        symbol: A_s,red
        unit: mm^2
        min: 0
        formula: stiffener.area_factor * stiffener_area
        examples:
          - {given: {flat_width: 75, thickness: 1, plate.effective_width: 30, stiffener_area: 20}, expect: 14}

  - clause: "4.1.5"
    title: Form factor of a compressed section
    original_title: Formfaktor för den tryckta konstruktionens tvärsnitt
    terms: [muotokerroin, puristus]
    summary: >-
      If all flat parts are stiffened, the form factor is the effective area at the yield stress over the real area. If
      none is, it is the allowable stress of the weakest part (4.2.3.2) over the basic allowable stress. With both kinds it
      is the product of the two, where the unstiffened parts count in full and the stiffened ones are reduced for 1.55
      times the allowable stress of the weakest unstiffened part.
    rules:
      section.form_factor_stress:
        title: Stress at which the effective area is found
        symbol: σ_c
        unit: N/mm^2
        above: 0
        cases:
          - {when: "flat_parts == 'stiffened'", then: steel.yield_strength}
          - {when: otherwise, then: 1.55 * unstiffened_stress}
        examples:
          - {given: {flat_parts: stiffened, yield_strength: 320}, expect: 320}
          - {given: {flat_parts: mixed, unstiffened_stress: 100}, expect: 155}
      section.area_factor:
        title: Form factor for stiffened parts
        symbol: k_1
        above: 0
        formula: effective_area / area
        valid:
          - {when: effective_area <= area, reason: The effective area cannot exceed the real one.}
        examples:
          - {given: {effective_area: 300, area: 400}, expect: 0.75}
      section.stress_factor:
        title: Form factor for unstiffened parts
        symbol: k_2
        above: 0
        formula: unstiffened_stress / stress.allowable
        valid:
          - {when: unstiffened_stress <= stress.allowable, reason: No part is allowed more than the basic stress (4.2.3.1).}
        examples:
          - {given: {unstiffened_stress: 160, yield_strength: 310}, expect: 0.8}
      section.form_factor:
        title: Form factor
        symbol: k
        above: 0
        cases:
          - {when: "flat_parts == 'stiffened'", then: section.area_factor}
          - {when: "flat_parts == 'unstiffened'", then: section.stress_factor}
          - {when: otherwise, then: section.area_factor * section.stress_factor}
        note: Give the result as the input form_factor.
        examples:
          - {given: {flat_parts: stiffened, effective_area: 300, area: 400}, expect: 0.75}
          - {given: {flat_parts: unstiffened, unstiffened_stress: 160, yield_strength: 310}, expect: 0.8}
          - {given: {flat_parts: mixed, effective_area: 300, area: 400, unstiffened_stress: 160, yield_strength: 310}, expect: 0.6}
