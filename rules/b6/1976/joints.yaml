# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  diameter: {title: Diameter of the fastener, symbol: d, unit: mm, above: 0, optional: true}
  head_diameter: {title: Diameter of the fastener's head, symbol: D, unit: mm, above: 0, optional: true}
  thicker_sheet: {title: Design thickness of the thicker sheet, symbol: t_1, unit: mm, above: 0}
  base_thickness: {title: Design thickness of the base, symbol: t_b, unit: mm, above: 0, optional: true}
  base_tensile_strength: {title: Tensile strength of the base, symbol: "f_m,b", unit: N/mm^2, above: 0, max: 2500}
  fastener_area:
    title: Area of the fastener's shank
    symbol: A_1
    unit: mm^2
    above: 0
    note: The stress area or core area of a screw, the effective area of a rivet, or the whole area of a nail.
  fastener_yield_strength: {title: Yield strength of the fastener, symbol: "f_y,f", unit: N/mm^2, above: 0, max: 2000}
  fastener_tensile_strength: {title: Tensile strength of the fastener, symbol: "f_m,f", unit: N/mm^2, above: 0, max: 2500}
  declared_shear_load: {title: "Failure load of the fastener in shear, from its maker", symbol: F_1m, unit: N, above: 0}
  declared_tension_load: {title: "Failure load of the fastener in tension, from its maker", symbol: N_8m, unit: N, above: 0}
  fastener_count: {title: Number of fasteners in the joint, symbol: n, type: integer, min: 1, default: 1}
  fasteners_in_row: {title: Number of fasteners in a row along the force, symbol: n_r, type: integer, min: 1, optional: true}
  joint_shear: {title: Force on the joint in the plane of the sheet, symbol: F_tot, unit: N, min: 0}
  joint_tension: {title: Force on the joint at right angles to the sheet, symbol: N_tot, unit: N, min: 0}
  strip_width: {title: Width of sheet for each row of fasteners, symbol: b, unit: mm, above: 0}
  edge_distance: {title: Distance to the edge along the force, symbol: e_1, unit: mm, above: 0}
  side_distance: {title: Distance to the edge across the force, symbol: c_1, unit: mm, above: 0}
  spacing_along: {title: Spacing along the force, symbol: e_2, unit: mm, above: 0}
  spacing_across: {title: Spacing across the force, symbol: c_2, unit: mm, above: 0}
  seam_spacing: {title: Spacing of fasteners in a seam that carries no load, symbol: e_3, unit: mm, above: 0}
  trough_width: {title: Width of the profile's fastened flange, symbol: b, unit: mm, above: 0}
  free_edge_distance: {title: Distance from the fastener to a free edge of the sheet, symbol: e, unit: mm, above: 0}
  fasteners_in_trough:
    title: Fasteners at a fixing point, one in the middle or two at the quarter points
    symbol: n_t
    type: integer
    choices: [1, 2]
    default: 1

clauses:
  - clause: "5.1"
    title: Joints in general
    original_title: Allmänt
    terms: [förband, liitos]
    summary: >-
      A structural joint passes force between parts; a seam only makes them a tight and corrosion-resistant whole. Consider
      each failure mode of 5.2 to 5.4. Protect the joint against its environment, and choose the fastener's material, size
      and method to suit the sheet, the base and the protection, so that it is not damaged in erection and always does
      its job. Shear and tension on one fastener interact, each measured against the least allowable value of its modes.
      A joint that works differently, for instance with packing between sheet and base, needs a study of its own.
    reading:
      status: interpreted
      reason: >-
        The first index of the tension modes could be 5 or 6. Folding of the sheet, mode 5, is included, which is safe.
        Throughout chapter 5 the scan does not tell ≤ from <, so a limit given by a sign is taken to include its value.
    rules:
      joint.fastener_shear:
        title: Shear on one fastener
        symbol: F
        unit: N
        min: 0
        formula: joint_shear / fastener_count
        reading: &shared {status: interpreted, reason: The text checks one fastener. A centric force is taken as shared equally.}
        cautions:
          - when: 0 < joint_shear < 50
            kind: range
            message: joint_shear is under 50 N. If you meant kN, write that unit after the number.
        caveat: For a centric force, which the fasteners share equally.
        examples:
          - {given: {joint_shear: 3000, fastener_count: 4}, expect: 750}
      joint.fastener_tension:
        title: Tension on one fastener
        symbol: N
        unit: N
        min: 0
        formula: joint_tension / fastener_count
        reading: *shared
        cautions:
          - when: 0 < joint_tension < 50
            kind: range
            message: joint_tension is under 50 N. If you meant kN, write that unit after the number.
        examples:
          - {given: {joint_tension: 1000, fastener_count: 4}, expect: 250}
      joint.interaction_exponent:
        title: Exponent for shear with tension
        symbol: α
        min: 1
        value: 2
        reading:
          status: uncertain
          reason: >-
            Both ratios stand in brackets, which implies exponents, but these are illegible. 2 is assumed. The safe value
            is 1, which you can give as joint.interaction_exponent.
      screw.shear_utilisation:
        title: Shear on the screw
        symbol: u_F
        check: true
        cases:
          - {when: joint.fastener_shear == 0, then: 0}
          - {when: otherwise, then: joint.fastener_shear / screw.allowable_shear}
        valid:
          - &static {when: structure.is_covered, reason: A dynamically loaded structure needs a study of its own (1.2.2).}
        examples:
          - {given: {joint_shear: 600, screw.allowable_shear: 800}, expect: 0.75}
      screw.tension_utilisation:
        title: Tension on the screw
        symbol: u_N
        check: true
        cases:
          - {when: joint.fastener_tension == 0, then: 0}
          - {when: otherwise, then: joint.fastener_tension / screw.allowable_tension}
        valid: [*static]
        examples:
          - {given: {joint_tension: 200, screw.allowable_tension: 500}, expect: 0.4}
      screw.utilisation:
        title: Shear with tension on the screw
        check: true
        cases:
          - {when: screw.tension_utilisation == 0, then: screw.shear_utilisation}
          - {when: screw.shear_utilisation == 0, then: screw.tension_utilisation}
          - when: otherwise
            then: >-
              (screw.shear_utilisation ** joint.interaction_exponent + screw.tension_utilisation ** joint.interaction_exponent)
              ** (1 / joint.interaction_exponent)
            note: The root of the printed sum is taken, so that the utilisation is proportional to the load.
        caveat: Edge distances and spacings are checked apart, by screw.layout_check.
        examples:
          - {given: {screw.shear_utilisation: 0.6, joint_tension: 0}, expect: 0.6}
          - {given: {screw.shear_utilisation: 0.6, screw.tension_utilisation: 0.8}, expect: 1, warns: [uncertain]}
          - {given: {screw.shear_utilisation: 0.6, screw.tension_utilisation: 0.8, joint.interaction_exponent: 1}, expect: 1.4}
      rivet.shear_utilisation:
        title: Shear on the rivet
        symbol: u_F
        check: true
        cases:
          - {when: joint.fastener_shear == 0, then: 0}
          - {when: otherwise, then: joint.fastener_shear / rivet.allowable_shear}
        valid: [*static]
        examples:
          - {given: {joint_shear: 600, rivet.allowable_shear: 800}, expect: 0.75}
      rivet.tension_utilisation:
        title: Tension on the rivet
        symbol: u_N
        check: true
        cases:
          - {when: joint.fastener_tension == 0, then: 0}
          - {when: otherwise, then: joint.fastener_tension / rivet.allowable_tension}
        valid: [*static]
        examples:
          - {given: {joint_tension: 200, rivet.allowable_tension: 500}, expect: 0.4}
      rivet.utilisation:
        title: Shear with tension on the rivet
        check: true
        cases:
          - {when: rivet.tension_utilisation == 0, then: rivet.shear_utilisation}
          - {when: rivet.shear_utilisation == 0, then: rivet.tension_utilisation}
          - when: otherwise
            then: >-
              (rivet.shear_utilisation ** joint.interaction_exponent + rivet.tension_utilisation ** joint.interaction_exponent)
              ** (1 / joint.interaction_exponent)
            note: The root of the printed sum is taken, so that the utilisation is proportional to the load.
        caveat: Edge distances and spacings are checked apart, by rivet.layout_check.
        examples:
          - {given: {rivet.shear_utilisation: 0.6, joint_tension: 0}, expect: 0.6}
          - {given: {rivet.shear_utilisation: 0.6, rivet.tension_utilisation: 0.8}, expect: 1, warns: [uncertain]}
          - {given: {rivet.shear_utilisation: 0.6, rivet.tension_utilisation: 0.8, joint.interaction_exponent: 1}, expect: 1.4}
      nail.shear_utilisation:
        title: Shear on the nail
        symbol: u_F
        check: true
        cases:
          - {when: joint.fastener_shear == 0, then: 0}
          - {when: otherwise, then: joint.fastener_shear / nail.allowable_shear}
        valid: [*static]
        examples:
          - {given: {joint_shear: 600, nail.allowable_shear: 800}, expect: 0.75}
      nail.tension_utilisation:
        title: Tension on the nail
        symbol: u_N
        check: true
        cases:
          - {when: joint.fastener_tension == 0, then: 0}
          - {when: otherwise, then: joint.fastener_tension / nail.allowable_tension}
        valid: [*static]
        examples:
          - {given: {joint_tension: 200, nail.allowable_tension: 500}, expect: 0.4}
      nail.utilisation:
        title: Shear with tension on the nail
        check: true
        cases:
          - {when: nail.tension_utilisation == 0, then: nail.shear_utilisation}
          - {when: nail.shear_utilisation == 0, then: nail.tension_utilisation}
          - when: otherwise
            then: >-
              (nail.shear_utilisation ** joint.interaction_exponent + nail.tension_utilisation ** joint.interaction_exponent)
              ** (1 / joint.interaction_exponent)
            note: The root of the printed sum is taken, so that the utilisation is proportional to the load.
        caveat: Edge distances and spacings are checked apart, by nail.layout_check.
        examples:
          - {given: {nail.shear_utilisation: 0.6, joint_tension: 0}, expect: 0.6}
          - {given: {nail.shear_utilisation: 0.6, nail.tension_utilisation: 0.8}, expect: 1, warns: [uncertain]}
          - {given: {nail.shear_utilisation: 0.6, nail.tension_utilisation: 0.8, joint.interaction_exponent: 1}, expect: 1.4}

  - clause: "5.5"
    title: Fastening to other materials
    original_title: Infästning i andra material
    terms: [kiinnitys]
    summary: >-
      For a base that is not steel, apply 5.2 to 5.4, and also allow for the particular properties of the base and of the
      fasteners.
