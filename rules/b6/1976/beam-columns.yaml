# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  moment_x: {title: "Largest moment about x, as a magnitude", symbol: M_x, unit: N*mm, min: 0}
  section_modulus_x: {title: Effective section modulus about x, symbol: W_x, unit: mm^3, above: 0}
  buckling_length_x: {title: "Buckling length about x, if it is not buckling_length", symbol: L_cx, unit: mm, above: 0}
  bracing_x:
    title: Restraint and loading in bending about x
    choices: &bracing
      sway: The ends can move sideways
      end_moments: The ends are held sideways and fixed, with no load between them
      loaded_fixed: The ends are held sideways and fixed, with load between them
      loaded_pinned: The ends are held sideways and pinned, with load between them
  end_moment_ratio_x:
    title: Smaller end moment about x over the larger
    symbol: ψ_x
    min: -1
    max: 1
    note: Positive when both turn the same way, which bends the member in an S. A uniform moment has −1.
  moment_y: {title: "Largest moment about y, as a magnitude", symbol: M_y, unit: N*mm, min: 0}
  section_modulus_y: {title: Effective section modulus about y, symbol: W_y, unit: mm^3, above: 0}
  buckling_length_y: {title: "Buckling length about y, if it is not buckling_length", symbol: L_cy, unit: mm, above: 0}
  bracing_y:
    title: Restraint and loading in bending about y
    choices: *bracing
  end_moment_ratio_y:
    title: Smaller end moment about y over the larger
    symbol: ψ_y
    min: -1
    max: 1
    note: Positive when both turn the same way, which bends the member in an S. A uniform moment has −1.

clauses:
  - clause: "4.2.5.3"
    title: Compression with bending
    original_title: Samverkan av böjningsmoment och tryckkraft
    terms: [pelare, pilari, puristus, taivutus]
    summary: >-
      Two sums are at most 1. The first, for a point of the member, adds the axial stress over k σ_sall to each bending
      stress over its allowable value (4.2.3.3). The second adds the axial stress over the allowable one of 4.2.5.1 to the
      largest bending ratios, each times an amplification ω and a factor k_m. k_m is 0.85 if the ends can sway. With the
      ends held it is 0.6 − 0.4 M_1/M_2, at least 0.4, under end moments; with load between the ends it is 0.85 if they
      are fixed and 1.0 if pinned, or is calculated. While the axial ratio is at most 0.15, ω and k_m may be taken as 1.
    rules:
      bending.allowable_stress_y:
        title: Allowable compressive stress in bending about y
        symbol: σ_bysall
        unit: N/mm^2
        above: 0
        formula: bending.allowable_stress
        note: The lower of the two axes' lateral buckling stresses serves both. Override this rule to tell them apart.
        reading:
          status: interpreted
          reason: >-
            The text has a limit for each axis. Using the lower one for both is on the safe side.
        examples:
          - {given: {yield_strength: 310, flat_parts: stiffened, laterally_supported: true}, expect: 200}
      column.bending_stress_x:
        title: Largest bending stress about x
        symbol: σ_bx
        unit: N/mm^2
        min: 0
        cases:
          - {when: moment_x == 0, then: 0}
          - {when: otherwise, then: moment_x / section_modulus_x}
        cautions:
          - when: 0 < moment_x < 1000
            kind: range
            message: moment_x is under 1000 N*mm. If you meant kN*m, write that unit after the number.
          - when: >-
              moment_x > 0 and given(area) and given(radius_of_gyration_x) and section_modulus_x > 1.001 * area *
              radius_of_gyration_x
            kind: range
            message: >-
              No section has a modulus above its area times its radius of gyration. section_modulus_x and
              radius_of_gyration_x seem to be about different axes.
        examples:
          - {given: {moment_x: 500000, section_modulus_x: 10000}, expect: 50}
          - {given: {moment_x: 0}, expect: 0}
      column.bending_ratio_x:
        title: Bending stress about x over the allowable one
        symbol: u_x
        min: 0
        cases:
          - {when: column.bending_stress_x == 0, then: 0}
          - {when: otherwise, then: column.bending_stress_x / bending.allowable_stress}
        examples:
          - {given: {column.bending_stress_x: 50, bending.allowable_stress: 200}, expect: 0.25}
      column.euler_stress_x:
        title: Reference stress for buckling about x
        symbol: σ_cel,x
        unit: N/mm^2
        above: 0
        formula: 9.0e5 / column.slenderness_x ** 2
        empirical: true
        reading: &euler {status: reconstructed, reason: "This is the repaired formula of 4.2.5.2 a, for the plane of bending."}
        examples:
          - {given: {buckling_length: 3000, radius_of_gyration_x: 50}, expect: 250}
          - {given: {buckling_length: 3000, buckling_length_x: 1500, radius_of_gyration_x: 50}, expect: 1000}
      column.amplification_x:
        title: Amplification of the moment about x
        symbol: ω_x
        min: 1
        formula: 1 / (1 - column.axial_stress / column.euler_stress_x)
        valid:
          - {when: column.axial_stress < column.euler_stress_x, reason: The member buckles under the axial force alone.}
        reading: &amplification
          status: reconstructed
          reason: A numerator of 1 and σ_cel in the denominator are left. This is the usual amplification of elastic theory.
        examples:
          - {given: {column.axial_stress: 50, column.euler_stress_x: 250}, expect: 1.25}
      column.moment_factor_x:
        title: Factor for the moment diagram about x
        symbol: k_mx
        above: 0
        cases:
          - {when: "bracing_x in ['sway', 'loaded_fixed']", then: 0.85}
          - {when: "bracing_x == 'loaded_pinned'", then: 1.0}
          - when: otherwise
            then: max(0.6 - 0.4 * end_moment_ratio_x, 0.4)
            caveat: &sign The ratio of the end moments is −1 for a uniform moment, and positive where the member bends in an S.
            reading: &end_moments
              status: reconstructed
              reason: The 0.4 is split over two lines. It gives 1 for a uniform moment, as the factor must.
        examples:
          - {given: {bracing_x: sway}, expect: 0.85}
          - {given: {bracing_x: loaded_pinned}, expect: 1}
          - {given: {bracing_x: end_moments, end_moment_ratio_x: -0.5}, expect: 0.8}
          - {given: {bracing_x: end_moments, end_moment_ratio_x: 1}, expect: 0.4}
      column.bending_stress_y:
        title: Largest bending stress about y
        symbol: σ_by
        unit: N/mm^2
        min: 0
        cases:
          - {when: moment_y == 0, then: 0}
          - {when: otherwise, then: moment_y / section_modulus_y}
        cautions:
          - when: 0 < moment_y < 1000
            kind: range
            message: moment_y is under 1000 N*mm. If you meant kN*m, write that unit after the number.
          - when: >-
              moment_y > 0 and given(area) and given(radius_of_gyration_y) and section_modulus_y > 1.001 * area *
              radius_of_gyration_y
            kind: range
            message: >-
              No section has a modulus above its area times its radius of gyration. section_modulus_y and
              radius_of_gyration_y seem to be about different axes.
        examples:
          - {given: {moment_y: 500000, section_modulus_y: 10000}, expect: 50}
          - {given: {moment_y: 0}, expect: 0}
      column.bending_ratio_y:
        title: Bending stress about y over the allowable one
        symbol: u_y
        min: 0
        cases:
          - {when: column.bending_stress_y == 0, then: 0}
          - {when: otherwise, then: column.bending_stress_y / bending.allowable_stress_y}
        examples:
          - {given: {column.bending_stress_y: 50, bending.allowable_stress: 200}, expect: 0.25}
      column.euler_stress_y:
        title: Reference stress for buckling about y
        symbol: σ_cel,y
        unit: N/mm^2
        above: 0
        formula: 9.0e5 / column.slenderness_y ** 2
        empirical: true
        reading: *euler
        examples:
          - {given: {buckling_length: 3000, radius_of_gyration_y: 50}, expect: 250}
          - {given: {buckling_length: 3000, buckling_length_y: 1500, radius_of_gyration_y: 50}, expect: 1000}
      column.amplification_y:
        title: Amplification of the moment about y
        symbol: ω_y
        min: 1
        formula: 1 / (1 - column.axial_stress / column.euler_stress_y)
        valid:
          - {when: column.axial_stress < column.euler_stress_y, reason: The member buckles under the axial force alone.}
        reading: *amplification
        examples:
          - {given: {column.axial_stress: 50, column.euler_stress_y: 250}, expect: 1.25}
      column.moment_factor_y:
        title: Factor for the moment diagram about y
        symbol: k_my
        above: 0
        cases:
          - {when: "bracing_y in ['sway', 'loaded_fixed']", then: 0.85}
          - {when: "bracing_y == 'loaded_pinned'", then: 1.0}
          - when: otherwise
            then: max(0.6 - 0.4 * end_moment_ratio_y, 0.4)
            caveat: *sign
            reading: *end_moments
        examples:
          - {given: {bracing_y: sway}, expect: 0.85}
          - {given: {bracing_y: loaded_pinned}, expect: 1}
          - {given: {bracing_y: end_moments, end_moment_ratio_y: -0.5}, expect: 0.8}
          - {given: {bracing_y: end_moments, end_moment_ratio_y: 1}, expect: 0.4}
      column.section_utilisation:
        title: Compression with bending, in the section
        check: true
        formula: column.axial_stress / column.local_allowable_stress + column.bending_ratio_x + column.bending_ratio_y
        valid:
          - {when: structure.is_covered, reason: A dynamically loaded structure needs a study of its own (1.2.2).}
          - {when: bend_radius <= corner.max_radius, reason: The inner bend radius is at most 10 t and 12 mm (3.7.4).}
        reading:
          status: reconstructed
          reason: The numerators are garbled, but the three denominators and the list of symbols identify each term.
        caveat: The member must be checked for buckling too. column.combined_utilisation has both conditions.
        examples:
          - given: {column.axial_stress: 40, form_factor: 0.8, yield_strength: 310, column.bending_ratio_x: 0.5, moment_y: 0}
            expect: 0.75
      column.stability_utilisation:
        title: Compression with bending, for the member
        check: true
        cases:
          - when: column.utilisation <= 0.15
            then: column.utilisation + column.bending_ratio_x + column.bending_ratio_y
            reading: {status: interpreted, reason: "The denominator beside 0.15 is scanned σ_csall, which the clause does not define. It is read as σ_cmsall."}
          - when: >-
              column.bending_ratio_x > 0 and column.axial_stress >= column.euler_stress_x
              or column.bending_ratio_y > 0 and column.axial_stress >= column.euler_stress_y
            then: 1 + column.utilisation
            note: The amplification is unbounded, so the check fails. The figure marks that failure and measures nothing.
          - when: otherwise
            then: >-
              column.utilisation
              + (column.moment_factor_x * column.amplification_x * column.bending_ratio_x if column.bending_ratio_x > 0 else 0)
              + (column.moment_factor_y * column.amplification_y * column.bending_ratio_y if column.bending_ratio_y > 0 else 0)
        reading:
          status: reconstructed
          reason: The terms are legible but scattered, and k_mx is scanned twice. The list of symbols has k_my for the last term.
        cautions:
          - when: >-
              given(form_factor) and steel.has_strength and column.utilisation > 0.15 and column.axial_stress /
              column.local_allowable_stress + column.bending_ratio_x + column.bending_ratio_y > 1
            kind: scope
            message: The other condition of the clause fails; see column.section_utilisation. Both must hold.
        examples:
          - {given: {column.utilisation: 0.15, column.bending_ratio_x: 0.5, column.bending_ratio_y: 0.1}, expect: 0.75}
          - given:
              {column.axial_stress: 50, column.allowable_stress: 100, column.bending_ratio_x: 0.2, column.euler_stress_x: 250,
               bracing_x: sway, column.bending_ratio_y: 0.1, column.euler_stress_y: 150, bracing_y: loaded_pinned}
            expect: 0.8625
          - given: {column.axial_stress: 40, column.allowable_stress: 40, column.bending_ratio_x: 0.01, column.euler_stress_x: 40}
            expect: 2
      column.combined_utilisation:
        title: Compression with bending
        check: true
        formula: max(column.section_utilisation, column.stability_utilisation)
        examples:
          - {given: {column.section_utilisation: 0.9, column.stability_utilisation: 0.8}, expect: 0.9}

  - clause: "4.3"
    title: Design by testing
    original_title: Dimensionering genom provning
    terms: [koekuormitus]
    summary: >-
      A structure that cannot be designed by this guidance or other approved rules is designed by tests, to at least the
      same level of safety.
