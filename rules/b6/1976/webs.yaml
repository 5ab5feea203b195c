# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  bearing_length: {title: Length of the bearing or of the loaded area, symbol: L_a, unit: mm, above: 0}
  web_angle: {title: Acute angle between the web and the support, symbol: θ, unit: deg, above: 0, max: 90}
  support:
    title: Where the force acts
    choices: {interior: An interior support or a point load in the span, end: An end support or the tip of a cantilever}
  double_web: {title: The web is two joined sheets whose edges cannot rotate, type: boolean, default: false}
  stiffened_web: {title: The web has grooves or other stiffeners, type: boolean, default: false}
  web_count: {title: Number of web sheets that share the force equally, symbol: n_w, above: 0, default: 1}
  reaction: {title: Reaction or point load, symbol: R, unit: N, min: 0, optional: true}
  shear_force: {title: "Shear force across the member, as a magnitude", symbol: V, unit: N, min: 0}

clauses:
  - clause: "4.2.2"
    title: Reactions and point loads on webs
    original_title: Livets tillåtna stödkraft eller punktlast
    terms: [upplagsreaktion, uuma, tukireaktio, pistekuorma]
    summary: >-
      A flat, unstiffened web follows 4.2.2.1. Webs of profiled sheet in roofs and walls may carry 10 % more. For a web
      with grooves or other stiffeners, use tests or a reliable calculation.
    rules:
      web.cladding_factor:
        title: Increase for roof and wall sheeting
        symbol: k_c
        above: 0
        formula: 1.10 if cladding else 1
        examples:
          - {given: {cladding: true}, expect: 1.1}

  - clause: "4.2.2.1"
    title: Allowable reaction or point load
    original_title: Den tillåtna stödkraften eller punktlasten
    terms: [upplagsreaktion, liv, uuma, tukireaktio, pistekuorma]
    summary: >-
      For a single web (A), the force at an interior support or in the span follows from the yield strength, thickness,
      bend radius, bearing length and web angle, up to a cap that is illegible. An end support or the tip of a cantilever
      takes half. For two joined sheets whose edges cannot rotate, such as two C profiles back to back (B), two other
      formulas give the force on each sheet. The bearing length counts up to the web's height, and the radius is at most 10 t.
    rules:
      web.bearing_ratio:
        title: Bearing length that counts, over the thickness
        symbol: λ_a
        above: 0
        formula: min(bearing_length, web_height) / thickness
        examples:
          - {given: {bearing_length: 150, web_height: 100, thickness: 0.8}, expect: 125}
      web.single_web_reaction:
        title: Force on a single web at an interior support, before the cap
        symbol: R_1
        unit: N
        above: 0
        formula: >-
          steel.yield_strength * thickness ** 2 * (2.8 - steel.yield_strength / 425)
          * (1 - 0.1 * sqrt(bend_radius / thickness)) * (1 + 0.01 * web.bearing_ratio) * (2.4 + (web_angle / 90) ** 2)
        empirical: true
        valid:
          - {when: steel.yield_strength < 2.8 * 425, reason: The formula gives no capacity for so high a yield strength.}
          - &radius {when: bend_radius <= corner.max_radius, reason: The inner bend radius is at most 10 t and 12 mm (3.7.4).}
        reading:
          status: uncertain
          reason: >-
            The divisors 425 and 90 are hard to read; the factors for radius and angle recur in EN 1993-1-3. An upper cap
            follows in the text and is illegible, so the true allowable force may be lower than this.
        examples:
          - given: {yield_strength: 340, thickness: 1, bend_radius: 4, bearing_length: 50, web_height: 100, web_angle: 45}
            expect: 2162.4
            warns: [uncertain]
      web.reaction_cap:
        title: Cap on the force on a single web at an interior support
        symbol: R_max
        unit: N
        above: 0
        missing: The expression after "at most" is illegible. If you give a value, web.allowable_reaction applies it.
      web.double_web_reaction:
        title: Force on each sheet of a double web
        symbol: R_2
        unit: N
        above: 0
        cases:
          - {when: "support == 'interior'", then: steel.yield_strength * thickness ** 2 * (7.0 + 1.5 * sqrt(web.bearing_ratio))}
          - {when: otherwise, then: steel.yield_strength * thickness ** 2 * (4.7 + 0.6 * sqrt(web.bearing_ratio))}
        valid: [*radius]
        reading:
          status: reconstructed
          reason: >-
            The four constants are clear, but the root over L_a/t survives only as a stroke in the second formula.
            American rules of the time have a root in both.
        cautions:
          - when: given(cladding) and cladding
            kind: scope
            message: >-
              cladding adds 10 % for the webs of profiled sheets. Two joined profiles are none: give cladding=false.
        examples:
          - {given: {yield_strength: 300, thickness: 2, bearing_length: 50, web_height: 150, support: interior}, expect: 17400}
          - {given: {yield_strength: 300, thickness: 2, bearing_length: 50, web_height: 150, support: end}, expect: 9240}
      web.allowable_reaction:
        title: Allowable reaction or point load on one web sheet
        symbol: R_sall
        unit: N
        above: 0
        valid:
          - {when: web.slenderness <= 250, reason: No flat web may be more slender than 250 (3.7.2.3).}
          - {when: not stiffened_web, reason: A stiffened web needs tests or another reliable method (4.2.2).}
        cases:
          - {when: double_web, then: web.cladding_factor * web.double_web_reaction}
          - when: given(web.reaction_cap)
            then: web.cladding_factor * min(web.single_web_reaction, web.reaction_cap) * (0.5 if support == 'end' else 1)
          - {when: otherwise, then: "web.cladding_factor * web.single_web_reaction * (0.5 if support == 'end' else 1)"}
        cautions:
          - when: web.slenderness > 150
            kind: scope
            message: >-
              A web that is more than 150 times as high as thick may carry only 0.3 of this force (3.7.2.3), as
              web.reaction_utilisation allows for.
        caveat: Only for a flat web, without grooves or folds. A moment at the same place lowers it (4.2.2.2).
        examples:
          - given:
              {yield_strength: 340, thickness: 1, bend_radius: 4, bearing_length: 50, web_height: 100, web_angle: 45,
               support: end, cladding: true}
            expect: 1189.32
            warns: [uncertain]
          - given: {web.slenderness: 100, web.single_web_reaction: 2000, web.reaction_cap: 1500, support: interior}
            expect: 1500
          - given: {yield_strength: 300, thickness: 2, bearing_length: 50, web_height: 150, support: end, double_web: true}
            expect: 9240
          - given: {yield_strength: 340, thickness: 1, bend_radius: 11, bearing_length: 50, web_height: 100, web_angle: 45, support: end}
            error: out_of_range
      web.reaction_ratio:
        title: Reaction over the allowable one
        symbol: u_R
        min: 0
        formula: reaction / (web_count * web.allowable_reaction)
        cautions:
          - when: 0 < reaction < 50
            kind: range
            message: reaction is under 50 N. If you meant kN, write that unit after the number.
        examples:
          - {given: {reaction: 6000, web_count: 8, web.allowable_reaction: 1500}, expect: 0.5}
      web.reaction_utilisation:
        title: Reaction or point load on the web
        symbol: u_w
        check: true
        valid:
          - &static {when: structure.is_covered, reason: A dynamically loaded structure needs a study of its own (1.2.2).}
        cases:
          - {when: web.is_ordinary, then: web.reaction_ratio}
          - {when: otherwise, then: web.reaction_ratio / 0.3, note: A web more slender than 150 may carry only 0.3 R_sall (3.7.2.3).}
        reading: {status: interpreted, reason: "The limit of 3.7.2.3 is read as 0.3 R_sall, with no reduction for a moment."}
        examples:
          - {given: {web.reaction_ratio: 0.6, web.slenderness: 150}, expect: 0.6}
          - {given: {web.reaction_ratio: 0.6, web.slenderness: 160}, expect: 2}

  - clause: "4.2.2.2"
    title: Reaction or point load with bending
    original_title: Samverkan mellan stödkraft eller punktlast och böjningsmoment
    terms: [tukireaktio, taivutusmomentti]
    summary: >-
      While R/R_sall is at most 0.3, M/M_sall may reach 1. Above that, the two ratios add up to at most 1.3, and
      R/R_sall is at most 1.
    rules:
      web.reaction_bending_utilisation:
        title: Reaction with bending
        check: true
        formula: >-
          max(bending_moment / bending.section_capacity, web.reaction_utilisation,
          (bending_moment / bending.section_capacity + web.reaction_ratio) / 1.3)
        note: The largest of the three ratios is at most 1 exactly when the printed conditions hold.
        reading:
          status: reconstructed
          reason: The fractions are scattered over several lines. The limits 1, 0.3 and 1.3 are clear, and join at R/R_sall = 0.3.
        cautions:
          - &moment_unit
            when: 0 < bending_moment < 1000
            kind: range
            message: bending_moment is under 1000 N*mm. If you meant kN*m, write that unit after the number.
          - &lateral
            when: given(laterally_supported) and not laterally_supported
            kind: scope
            message: Lateral buckling is no part of this check, and can govern. Ask for bending.utilisation too.
        examples:
          - {given: {bending_moment: 900, section_moment: 1000, web.reaction_ratio: 0.2, web.slenderness: 100}, expect: 0.9}
          - {given: {bending_moment: 730, section_moment: 1000, web.reaction_ratio: 0.7, web.slenderness: 100}, expect: 1.1}
          - {given: {bending_moment: 100, section_moment: 1000, web.reaction_ratio: 1.1, web.slenderness: 100}, expect: 1.1}

  - clause: "4.2.4.1"
    title: Mean shear stress in a web
    original_title: Den genomsnittliga skjuvspänningen
    terms: [liv, tvärkraft, uuma, leikkausjännitys, leikkausvoima]
    summary: >-
      In a flat, unstiffened web the allowable mean shear stress falls with the slenderness up to 1470/√f_y, never above
      the basic value, and with its square beyond. Sheets that lie side by side are checked one by one, each with its
      share of the load. A stiffened web needs tests.
    rules:
      web.allowable_shear_stress:
        title: Allowable mean shear stress
        symbol: τ_sall
        unit: N/mm^2
        above: 0
        empirical: true
        valid:
          - {when: web.slenderness <= 150 or web.slender_web_allowed, reason: No flat web may be more slender than 250 (3.7.2.3).}
          - {when: not stiffened_web, reason: The capacity of a stiffened web is found by tests.}
        cases:
          - when: web.slenderness <= 1470 / sqrt(steel.yield_strength)
            then: min(452 * sqrt(steel.yield_strength) / web.slenderness, stress.allowable_shear)
          - {when: otherwise, then: 6.65e5 / web.slenderness ** 2}
        reading:
          status: reconstructed
          reason: The denominators are garbled. With s_w/t and its square the branches meet, since 452 · 1470 is 6.64·10⁵.
        caveat: Only for a flat web, without grooves or folds. Bending at the same place lowers it (4.2.4.2).
        examples:
          - {given: {web_height: 40, thickness: 1, yield_strength: 400}, expect: 160, warns: [uncertain]}
          - {given: {web_height: 64, thickness: 1, yield_strength: 400}, expect: 141.25}
          - {given: {web_height: 200, thickness: 1, yield_strength: 400}, expect: 16.625}
          - {given: {web_height: 260, thickness: 1, yield_strength: 400}, error: out_of_range}
      web.shear_stress:
        title: Mean shear stress in the web
        symbol: τ
        unit: N/mm^2
        min: 0
        formula: shear_force / (web_count * web_height * sin(web_angle) * thickness)
        reading:
          status: interpreted
          reason: No formula is printed. An inclined web carries its share of V over sin θ in its own plane.
        cautions:
          - when: 0 < shear_force < 50
            kind: range
            message: shear_force is under 50 N. If you meant kN, write that unit after the number.
        examples:
          - {given: {shear_force: 4000, web_count: 2, web_height: 100, web_angle: 30, thickness: 1}, expect: 40}
      web.shear_utilisation:
        title: Shear in the web
        symbol: u_V
        check: true
        formula: web.shear_stress / web.allowable_shear_stress
        valid: [*static, *radius]
        examples:
          - {given: {web.shear_stress: 53.2, web_height: 100, thickness: 1, yield_strength: 400}, expect: 0.8}

  - clause: "4.2.4.2"
    title: Shear with compression in a web
    original_title: Samtidigt verkande skjuv- och tryckspänning
    terms: [liv, uuma, leikkausjännitys]
    summary: >-
      In a flat web, the squares of two ratios add up to at most 1: the compressive stress where web and flange meet over
      the basic allowable stress, and the mean shear stress over the allowable one of 4.2.4.1.
    rules:
      web.compressive_stress:
        title: Compressive stress where the web meets the flange
        symbol: σ
        unit: N/mm^2
        min: 0
        formula: bending_moment / section_modulus
        reading:
          status: interpreted
          reason: >-
            No formula is printed. This is the largest stress of pure bending, which is on the safe side when the edge in
            tension governs. With an axial force, give the stress yourself.
        cautions:
          - *moment_unit
          - when: given(axial_force) and axial_force > 0
            kind: scope
            message: >-
              The stress is that of bending alone. Add that of axial_force, and give the sum as web.compressive_stress.
        examples:
          - {given: {bending_moment: 1200000, section_modulus: 10000}, expect: 120}
      web.shear_bending_utilisation:
        title: Shear with bending in the web
        check: true
        formula: sqrt((web.compressive_stress / stress.allowable) ** 2 + web.shear_utilisation ** 2)
        note: The root of the printed sum is taken, so that the utilisation is proportional to the load.
        reading:
          status: reconstructed
          reason: Two brackets and the limit 1.0 remain, with a trace of one exponent. American rules of the time square both.
        examples:
          - {given: {web.compressive_stress: 120, yield_strength: 310, web.shear_utilisation: 0.8}, expect: 1}
