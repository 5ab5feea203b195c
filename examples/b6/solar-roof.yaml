# yaml-language-server: $schema=../../schemas/case.schema.json
format: 2
title: Solar panels on a roof sheet of two spans
description: >-
  A one-metre strip of a fictional trapezoidal sheet, checked in the span, over the middle support, at the ends and for
  deflection. The loads are unfactored, since the guidance works with allowable stresses.
caveat: >-
  The snow load and the limit on deflection are the engineer's own. Drifts behind the panels, point loads from their
  feet and uplift by wind are not checked.
code: b6
edition: "1976"
inputs:
  thickness: {value: 0.8 mm, source: "0.9 mm nominal, less 0.04 mm of zinc and 0.06 mm of tolerance"}
  yield_strength: 320
  bend_radius: 4
  cladding: true
  laterally_supported: true
  bearing_length: 100
  web_height: {from: sheet.web_height}
  web_angle: {from: sheet.web_angle}
  web_count: {from: sheet.web_count}
  # Over the middle support. The rules take a magnitude, and the bottom flange is the compressed one.
  support: interior
  bending_moment: {formula: -roof.support_2_moment_min}
  section_moment: {from: sheet.allowable_moment_negative}
  section_modulus: {from: sheet.section_modulus_negative}
  reaction: {from: roof.reaction_2_max}
  shear_force: {from: roof.support_2_shear_max}
  # In service.
  second_moment: {from: sheet.working_second_moment}
  deflection: {from: in_service.deflection_max}
  deflection_limit: {formula: bay / 200, source: The engineer's own}
formulas:
  bay: {title: Span, symbol: L, value: 3.3 m, source: Drawing 1}
  strip: {title: Width of the strip, symbol: b, value: 1 m}
  roofing: {title: "Sheet, insulation and felt", symbol: g_r, value: 0.35 kN/m^2, source: Drawing 2}
  panels: {title: Solar panels with their ballast, symbol: g_p, value: 0.25 kN/m^2, source: The supplier}
  snow: {title: Snow on the roof, symbol: s, value: 1.0 kN/m^2, source: The engineer's own}
  dead_load: {title: Permanent load on the strip, symbol: g, unit: kN/m, formula: (roofing + panels) * strip}
  snow_load: {title: Snow on the strip, symbol: q, unit: kN/m, formula: snow * strip}
  span_utilisation:
    title: Bending in the span
    check: true
    formula: >-
      bending.utilisation(bending_moment=roof.moment_max, section_moment=sheet.allowable_moment_positive,
      section_modulus=sheet.section_modulus_positive)
  end_utilisation:
    title: Reaction at an end support
    check: true
    formula: web.reaction_utilisation(support='end', reaction=roof.reaction_1_max)
analyses:
  roof:
    show: [moment_max, moment_min, shear_max, reaction_1_max, reaction_2_max]
    beam:
      spans: &spans [{from: bay}, {from: bay}]
      loads: &loads
        - {name: Roof and panels, kind: permanent, uniform: {from: dead_load}}
        # The snow may be cleared from one span, which is worse for the other.
        - {name: Snow, kind: variable, uniform: {from: snow_load}, free: true}
  sheet:
    show: [allowable_moment_positive, allowable_moment_negative, working_second_moment]
    section:
      trapezoid: {height: 70, pitch: 220, top_width: 100, bottom_width: 50}
      strip_width: {from: strip}
      loadings: [positive, negative]
      working_moments: {positive: {from: roof.moment_max}, negative: {from: roof.moment_min}}
  in_service:
    show: [deflection_max]
    beam: {spans: *spans, stiffness: {from: section.bending_stiffness}, loads: *loads}
results:
  - span_utilisation
  - web.slenderness_check
  - web.reaction_bending_utilisation
  - web.shear_bending_utilisation
  - end_utilisation
  - deflection.utilisation
