# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  buckling_length: {title: "Buckling length, for twist too", symbol: L_c, unit: mm, above: 0}
  radius_of_gyration: {title: Least radius of gyration of the real section, symbol: i, unit: mm, above: 0}
  form_factor: {title: Form factor of 4.1.5, symbol: k, above: 0, max: 1}
  torsional_buckling: {title: The section is open and free to twist, type: boolean}
  symmetry:
    title: Symmetry of the section
    choices: {axis: "An axis of symmetry, x", point: Symmetry about a point, none: Neither}
  radius_of_gyration_x: {title: "Radius of gyration about the principal axis x, that of symmetry", symbol: i_x, unit: mm, above: 0}
  radius_of_gyration_y: {title: Radius of gyration about the principal axis y, symbol: i_y, unit: mm, above: 0}
  shear_centre_distance: {title: Distance from the centroid to the shear centre, symbol: x_t, unit: mm, min: 0}
  torsion_constant: {title: Torsion constant, symbol: I_v, unit: mm^4, above: 0}
  warping_constant: {title: Warping constant, symbol: I_w, unit: mm^6, min: 0}
  critical_stress: {title: "Elastic critical stress, by a reliable method", symbol: σ_cr, unit: N/mm^2, above: 0}
  axial_force: {title: Compressive force, symbol: N, unit: N, min: 0}

clauses:
  - clause: "4.2.5.1"
    title: Allowable mean stress in a column
    original_title: Tillåten genomsnittlig tryckspänning
    terms: [pelare, knäckning, pilari, nurjahdus]
    summary: >-
      The allowable stress in centric compression is a mean over the whole area. It equals the reference stress of
      4.2.5.2 while that is at most half of k σ_sall, where k is the form factor. Above that it approaches k σ_sall.
    rules:
      column.local_allowable_stress:
        title: Allowable mean stress of a short column
        symbol: σ_k
        unit: N/mm^2
        above: 0
        formula: form_factor * stress.allowable
        examples:
          - {given: {form_factor: 0.8, yield_strength: 310}, expect: 160}
      column.allowable_stress:
        title: Allowable mean compressive stress
        symbol: σ_cmsall
        unit: N/mm^2
        above: 0
        valid:
          - {when: column.slenderness <= column.max_slenderness, reason: The slenderness is as a rule at most 200 (3.6).}
        cases:
          - {when: column.reference_stress <= 0.5 * column.local_allowable_stress, then: column.reference_stress}
          - when: otherwise
            then: column.local_allowable_stress * (1 - column.local_allowable_stress / (4 * column.reference_stress))
        reading:
          status: reconstructed
          reason: >-
            The first value and the second denominator are lost. σ_cel and 4σ_cel make the branches meet at the printed
            limit, with the same slope.
        cautions:
          - when: given(bend_radius) and given(thickness) and bend_radius > corner.max_radius
            kind: scope
            message: The rules hold only for an inner bend radius of at most 10 t and 12 mm (3.7.4).
          - when: given(cladding) and cladding and given(torsional_buckling) and torsional_buckling
            kind: scope
            message: >-
              cladding is for profiled sheets and the like, which are not free to twist. A stud or a column takes the
              safety factor 1.55: give cladding=false.
        caveat: For centric compression. With a moment, the check is column.combined_utilisation (4.2.5.3).
        examples:
          - given: {buckling_length: 3000, radius_of_gyration: 20, form_factor: 0.8, yield_strength: 310, torsional_buckling: false}
            expect: 40
          - given: {buckling_length: 1500, radius_of_gyration: 20, form_factor: 0.8, yield_strength: 310, torsional_buckling: false}
            expect: 120
          - given: {buckling_length: 4100, radius_of_gyration: 20, form_factor: 0.8, yield_strength: 310, torsional_buckling: false}
            error: out_of_range
      column.allowable_force:
        title: Allowable compressive force
        symbol: N_sall
        unit: N
        above: 0
        formula: column.allowable_stress * area
        examples:
          - {given: {column.allowable_stress: 120, area: 400}, expect: 48000}
      column.axial_stress:
        title: Mean stress from the compressive force
        symbol: σ_c
        unit: N/mm^2
        min: 0
        formula: axial_force / area
        cautions:
          - when: 0 < axial_force < 200
            kind: range
            message: axial_force is under 200 N. If you meant kN, write that unit after the number.
        examples:
          - {given: {axial_force: 24000, area: 400}, expect: 60}
      column.utilisation:
        title: Centric compression
        symbol: u_c
        check: true
        formula: column.axial_stress / column.allowable_stress
        valid:
          - {when: structure.is_covered, reason: A dynamically loaded structure needs a study of its own (1.2.2).}
          - {when: bend_radius <= corner.max_radius, reason: The inner bend radius is at most 10 t and 12 mm (3.7.4).}
        examples:
          - {given: {axial_force: 24000, area: 400, column.allowable_stress: 120}, expect: 0.5}
          - {given: {axial_force: 24000, area: 400, column.allowable_stress: 120, thickness: 2, bend_radius: 13}, error: out_of_range}

  - clause: "4.2.5.2"
    title: Reference stress for buckling
    original_title: Relationsspänning
    terms: [knäckning, vridknäckning, nurjahdus, vääntönurjahdus]
    summary: >-
      The reference stress is the elastic buckling stress over a safety factor. (a) A closed section, one that is not
      prone to torsional-flexural buckling, or one held against twist buckles about its weakest axis. An open section
      that is free to twist must be checked for torsional buckling too. (b) With an axis of symmetry x, bending about x
      and twist interact, by a formula in the torsion and warping constants and the position of the shear centre. With
      neither an axis nor a point of symmetry, divide the elastic critical stress from a reliable method by 2.3.
    rules:
      column.flexural_stress:
        title: Reference stress for flexural buckling
        symbol: σ_cel,a
        unit: N/mm^2
        above: 0
        formula: 9.0e5 / column.slenderness ** 2
        empirical: true
        reading: &euler
          status: reconstructed
          reason: The layout is lost. 9.0·10⁵ is π²E/2.3, with the safety factor that ends the clause.
        examples:
          - {given: {buckling_length: 3000, radius_of_gyration: 20}, expect: 40}
      column.symmetry_axis_stress:
        title: Reference stress for flexural buckling about x
        symbol: σ_1
        unit: N/mm^2
        above: 0
        formula: 9.0e5 / max(buckling_length / radius_of_gyration_x, column.slenderness_x) ** 2
        note: The clause has one buckling length. If two are given, the longer counts.
        empirical: true
        reading: *euler
        examples:
          - {given: {buckling_length: 3000, radius_of_gyration_x: 50}, expect: 250}
          - {given: {buckling_length: 3000, buckling_length_x: 6000, radius_of_gyration_x: 50}, expect: 62.5}
      column.polar_radius:
        title: Polar radius of gyration about the shear centre
        symbol: i_t
        unit: mm
        above: 0
        formula: sqrt(radius_of_gyration_x ** 2 + radius_of_gyration_y ** 2 + shear_centre_distance ** 2)
        reading:
          status: reconstructed
          reason: >-
            The root sign and two of the squares are blurred. The words beside the formula define this radius.
        examples:
          - {given: {radius_of_gyration_x: 60, radius_of_gyration_y: 20, shear_centre_distance: 30}, expect: 70}
      column.coupling_factor:
        title: Factor for the coupling of bending and twist
        symbol: β
        above: 0
        max: 1
        formula: 1 - (shear_centre_distance / column.polar_radius) ** 2
        reading: {status: reconstructed, reason: "Only a 1, an x and a subscript t are left. This is the factor of elastic theory."}
        examples:
          - {given: {radius_of_gyration_x: 60, radius_of_gyration_y: 20, shear_centre_distance: 30}, expect: 0.81632653}
      column.torsional_stress:
        title: Reference stress for torsional buckling
        symbol: σ_3
        unit: N/mm^2
        above: 0
        formula: >-
          0.352e5 * (torsion_constant + 25.6 * warping_constant / buckling_length ** 2) / (area * column.polar_radius ** 2)
        empirical: true
        reading:
          status: reconstructed
          reason: The denominators are lost. 0.352·10⁵ is G/2.3 and 25.6 is π²E/G, so this is the stress of elastic theory over 2.3.
        examples:
          - given: {torsion_constant: 400, warping_constant: 1.0e9, buckling_length: 2000, area: 440, column.polar_radius: 80}
            expect: 85
      column.torsional_flexural_stress:
        title: Reference stress for torsional-flexural buckling
        symbol: σ_2
        unit: N/mm^2
        above: 0
        formula: >-
          (column.symmetry_axis_stress + column.torsional_stress
          - sqrt(max((column.symmetry_axis_stress + column.torsional_stress) ** 2
          - 4 * column.coupling_factor * column.symmetry_axis_stress * column.torsional_stress, 0)))
          / (2 * column.coupling_factor)
        reading:
          status: reconstructed
          reason: The root sign and one β are lost. What remains is the lower root of the quadratic of elastic theory.
        examples:
          - given: {column.symmetry_axis_stress: 200, column.torsional_stress: 150, column.coupling_factor: 0.5}
            expect: 100
            note: 0.5 · 100² − 350 · 100 + 200 · 150 is 0.
      column.reference_stress:
        title: Reference stress
        symbol: σ_cel
        unit: N/mm^2
        above: 0
        cases:
          - {when: not torsional_buckling, then: column.flexural_stress}
          - when: symmetry == 'axis'
            then: min(column.flexural_stress, column.symmetry_axis_stress, column.torsional_flexural_stress)
            reading: {status: interpreted, reason: "Case b names σ_1 and σ_2 only. The weakest axis can still govern, so case a is kept."}
          - when: symmetry == 'point'
            then: min(column.flexural_stress, column.torsional_stress)
            reading:
              status: interpreted
              reason: No formula is given for point symmetry. The shear centre is then the centroid, so twist and bending do not interact.
          - {when: otherwise, then: "min(column.flexural_stress, critical_stress / 2.3)"}
        examples:
          - {given: {buckling_length: 3000, radius_of_gyration: 20, torsional_buckling: false}, expect: 40}
          - given:
              {column.flexural_stress: 120, torsional_buckling: true, symmetry: axis, column.symmetry_axis_stress: 200,
               column.torsional_stress: 150, column.coupling_factor: 0.5}
            expect: 100
          - {given: {column.flexural_stress: 120, torsional_buckling: true, symmetry: point, column.torsional_stress: 85}, expect: 85}
          - {given: {column.flexural_stress: 120, torsional_buckling: true, symmetry: none, critical_stress: 230}, expect: 100}
