# yaml-language-server: $schema=../../../../../schemas/clauses.schema.json
clauses:
  - clause: "5.5.2"
    title: Impact of drifting ice
    change: replace
    force: requirement
    original_title: Støtlaster
    terms: [islast, støtlast, drivis, isgang, pakkis, isflak, knusningsfasthet, sjøis, pilar]
    page: 35
    summary: >-
      Ice that drifts along the pier gives a horizontal load I1 from its crushing strength, its thickness and the pier's
      width, with factors for the width, the inclination of the front and the shape of the nose. Sea ice normally has
      two thirds of the strength of fresh-water ice. A transverse load I2 of 0.15 I1 acts at the same time. If the drift
      is oblique, the load is resolved as a vector, with I2 at least 0.2 I1. The vertical component follows from a
      friction coefficient of 0.15. Where pack ice can build up, I1 is at least a line load over half of the two spans,
      which together count as at most 100 m.
    advice: >-
      Do not take the product of the width and slope factors below 0.50. Where large floes strike a wide face, such as
      the long side of a pier, use a method that counts both the floe's kinetic energy and the structure's form.
    rules:
      ice.guide_crushing_strength:
        title: Suggested crushing strength of fresh-water ice
        unit: kN/m^2
        force: advice
        lookup:
          table: crushing-strength.csv
          title: Guide values of the crushing strength
          result: strength
          match: {conditions: ice_conditions}
        examples:
          - {given: {ice_conditions: severe}, expect: 1400}
      ice.crushing_strength:
        title: Crushing strength of the ice
        symbol: σ_k
        unit: kN/m^2
        above: 0
        cases:
          - when: given(ice_conditions) and not given(crushing_strength)
            then: "(2 / 3 if ice_type == 'sea' else 1) * ice.guide_crushing_strength"
          - {when: ice_type == 'sea', then: "2 / 3 * crushing_strength"}
          - {when: otherwise, then: crushing_strength}
        cautions:
          - when: given(ice_conditions) and given(crushing_strength) and crushing_strength < ice.guide_crushing_strength
            kind: minimum
            message: The given crushing_strength is used, but it is below the guide value for the given ice_conditions.
        examples:
          - {given: {crushing_strength: 2100, ice_type: sea}, expect: 1400}
          - {given: {ice_conditions: severe}, expect: 1400}
          - {given: {ice_conditions: severe, crushing_strength: 700}, expect: 700, warns: [minimum]}
      ice.width_factor:
        title: Factor for the pier's width
        symbol: C_1
        above: 0
        lookup:
          table: "101-width-factor.csv"
          title: Table 101
          result: C1
          linear: {column: b/t, of: pier_width / ice.thickness, above: hold}
        examples:
          - {given: {pier_width: 1.25, ice.thickness: 1}, expect: 1.2}
          - {given: {pier_width: 6, ice.thickness: 1}, expect: 0.8}
          - {given: {pier_width: 0.4, ice.thickness: 1}, error: out_of_range}
      ice.slope_factor:
        title: Factor for the inclination of the front
        symbol: C_2
        above: 0
        lookup:
          table: "102-slope-factor.csv"
          title: Table 102
          result: C2
          band: {from: from, to: to, of: front_inclination}
        note: The printed bands share 15° and 30°. Each goes to the band with the larger load.
        examples:
          - {given: {front_inclination: 15}, expect: 1}
          - {given: {front_inclination: 30}, expect: 0.85}
          - {given: {front_inclination: 50}, error: out_of_range}
      ice.nose_factor:
        title: Factor for the shape of the nose
        symbol: C_3
        above: 0
        cases:
          - {when: nose == 'semicircular', then: 0.9}
          - when: otherwise
            lookup: {table: "103-nose-factor.csv", title: Table 103, result: C3, linear: {column: v, of: nose_angle}}
        examples:
          - {given: {nose_angle: 105}, expect: 0.73}
          - {given: {nose: semicircular}, expect: 0.9}
      ice.impact_load:
        title: Impact load along the pier
        symbol: I_1
        unit: kN
        min: 0
        formula: >-
          max(ice.width_factor * ice.slope_factor, 0.50) * ice.nose_factor * ice.crushing_strength * ice.thickness *
          pier_width
        note: Formula (1). The least load of 5.5.1 and the pack-ice load are not included; see ice.governing_load.
        caveat: >-
          It is a static load. Impact on a slender pier also needs a dynamic check, and large floes on a wide face
          another method.
        cautions:
          - when: >-
              max(ice.width_factor * ice.slope_factor, 0.50) * ice.nose_factor * ice.crushing_strength * ice.thickness *
              pier_width < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.governing_load.
          - when: >-
              (given(ice.pack_ice_load) or (given(pack_ice_pressure) and given(span_before) and given(span_after))) and
              max(ice.width_factor * ice.slope_factor, 0.50) * ice.nose_factor * ice.crushing_strength * ice.thickness *
              pier_width < ice.pack_ice_load
            kind: minimum
            message: It is less than the load from pack ice, which takes its place as I1. See ice.governing_load.
        examples:
          - given: {ice.thickness: 1, pier_width: 2, front_inclination: 0, nose_angle: 90, crushing_strength: 700}
            expect: 966
          - given: {ice.thickness: 0.5, pier_width: 2, front_inclination: 40, nose_angle: 180, crushing_strength: 700}
            expect: 350
            note: C1·C2 is 0.4, so 0.50 is used.
          - given: {ice.thickness: 0.25, pier_width: 1, front_inclination: 0, nose_angle: 180, crushing_strength: 700}
            expect: 140
            warns: [minimum]
      ice.drift_load:
        title: Load from drifting ice, with any pack ice
        symbol: I_1,max
        unit: kN
        min: 0
        cases:
          - when: given(ice.pack_ice_load) or (given(pack_ice_pressure) and given(span_before) and given(span_after))
            then: max(ice.impact_load, ice.pack_ice_load)
          - when: otherwise
            then: ice.impact_load
            caveat: Pack ice is not included. Where it can build up, give pack_ice_pressure and the two spans.
        cautions:
          - when: >-
              given(pack_ice_pressure) and not (given(ice.pack_ice_load) or (given(span_before) and given(span_after)))
            kind: assumed
            message: Pack ice is left out, and may give more. With pack_ice_pressure, give span_before and span_after.
          - when: given(drift_angle) and drift_angle > 30
            kind: scope
            message: The ice drifts at more than 30° to the pier, where 5.5.1 advises a closer study of the loads.
        examples:
          - {given: {ice.impact_load: 500, pack_ice_pressure: 20, span_before: 30, span_after: 40}, expect: 700}
          - {given: {ice.impact_load: 500, pack_ice_pressure: 20}, expect: 500, warns: [assumed]}
      ice.oblique_share:
        title: Share of the load that acts across the pier, when the drift is oblique
        symbol: k_θ
        min: 0
        formula: max(sin(drift_angle), 0.2)
        reading:
          status: interpreted
          reason: >-
            In the floor of 0.2 I1, I1 is taken as the whole load before it is resolved, which is the safer reading.
        examples:
          - {given: {drift_angle: 30}, expect: 0.5}
          - {given: {drift_angle: 10}, expect: 0.2}
      ice.transverse_share:
        title: Share of the load that acts across the pier
        symbol: k_2
        min: 0
        cases:
          - when: given(drift_angle) and drift_angle > 0
            then: ice.oblique_share
            reading:
              status: interpreted
              reason: >-
                The text sets no angle for drift that is about parallel. Any angle is taken as oblique, which is safer.
          - {when: otherwise, then: 0.15}
        cautions:
          - when: not given(drift_angle)
            kind: assumed
            message: >-
              drift_angle was not given, and the ice is taken to drift along the pier. Oblique drift puts at least 0.2
              of the load across it, and half at 30°.
        examples:
          - {expect: 0.15, warns: [assumed]}
          - {given: {drift_angle: 0}, expect: 0.15}
          - {given: {drift_angle: 30}, expect: 0.5}
      ice.impact_transverse_load:
        title: Transverse load from drifting ice
        symbol: I_2
        unit: kN
        formula: ice.transverse_share * ice.drift_load
        note: It acts together with the load along the pier.
        cautions:
          - when: ice.transverse_share * ice.drift_load < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.governing_transverse_load.
        examples:
          - {given: {ice.impact_load: 1000}, expect: 150, warns: [assumed, minimum]}
          - {given: {ice.impact_load: 1000, drift_angle: 30}, expect: 500}
          - {given: {ice.impact_load: 1000, ice.pack_ice_load: 1500, drift_angle: 0}, expect: 225}
      ice.oblique_longitudinal_load:
        title: Load along the pier, when the drift is oblique
        symbol: I_1,θ
        unit: kN
        formula: ice.drift_load * cos(drift_angle)
        reading:
          status: interpreted
          reason: The load of formula (1), or of pack ice, is taken to act in the direction of drift.
        cautions:
          - when: ice.drift_load * cos(drift_angle) < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.governing_load.
          - when: >-
              (given(ice.pack_ice_load) or (given(pack_ice_pressure) and given(span_before) and given(span_after))) and
              ice.drift_load * cos(drift_angle) < ice.pack_ice_load
            kind: minimum
            message: It is less than the least load along the pier from pack ice. See ice.governing_load.
        examples:
          - {given: {ice.impact_load: 1000, drift_angle: 30}, expect: 866.0254}
          - {given: {ice.impact_load: 1000, drift_angle: 60}, expect: 500}
          - {given: {ice.impact_load: 500, ice.pack_ice_load: 900, drift_angle: 60}, expect: 450, warns: [minimum]}
      ice.oblique_transverse_load:
        title: Transverse load, when the drift is oblique
        symbol: I_2,θ
        unit: kN
        formula: ice.oblique_share * ice.drift_load
        cautions:
          - when: ice.oblique_share * ice.drift_load < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.governing_transverse_load.
        examples:
          - {given: {ice.impact_load: 1000, drift_angle: 30}, expect: 500}
          - {given: {ice.impact_load: 1000, drift_angle: 10}, expect: 200}
          - {given: {ice.impact_load: 1000, ice.pack_ice_load: 1500, drift_angle: 30}, expect: 750}
      ice.friction_coefficient:
        title: Friction between ice and structure
        symbol: μ
        min: 0
        value: 0.15
      ice.impact_vertical_load:
        title: Vertical component of the impact load
        symbol: I_z
        unit: kN
        formula: ice.friction_coefficient * ice.drift_load
        valid:
          - when: front_inclination == 0
            reason: >-
              The source gives the friction coefficient, but neither a formula for an inclined front nor figure 101.
              Resolve the forces on the front with ice.friction_coefficient.
        reading:
          status: interpreted
          reason: No formula is printed. On a vertical front, the component is the friction force.
        examples:
          - {given: {ice.impact_load: 1000, front_inclination: 0}, expect: 150}
          - {given: {ice.impact_load: 1000, front_inclination: 20}, error: out_of_range}
          - {given: {ice.impact_load: 1000, ice.pack_ice_load: 1500, front_inclination: 0}, expect: 225}
      ice.normal_pack_ice_pressure:
        title: Normal line load from pack ice
        unit: kN/m
        interval: {from: 10, to: 30}
      ice.normal_pack_ice_pressure_min:
        title: Normal line load from pack ice, lower end
        unit: kN/m
        interval: {from: 10, to: 30, take: lower}
      ice.pack_ice_load:
        title: Least load along the pier where pack ice can build up
        symbol: I_1,pack
        unit: kN
        formula: pack_ice_pressure * min(span_before + span_after, 100) / 2
        examples:
          - {given: {pack_ice_pressure: 20, span_before: 30, span_after: 40}, expect: 700}
          - {given: {pack_ice_pressure: 20, span_before: 80, span_after: 80}, expect: 1000}
      ice.governing_load:
        title: Governing load along the pier from drifting ice
        symbol: I_d
        unit: kN
        cases:
          - when: given(pack_ice_pressure) or given(ice.pack_ice_load)
            then: max(ice.impact_load, ice.pack_ice_load, ice.minimum_load)
          - when: otherwise
            then: max(ice.impact_load, ice.minimum_load)
            caveat: Pack ice is not included. Where it can build up, give pack_ice_pressure and the two spans.
        reading: {status: interpreted, reason: "The 200 kN of 5.5.1 is a load of its own, and the larger load governs."}
        cautions:
          - when: given(drift_angle) and drift_angle > 30
            kind: scope
            message: The ice drifts at more than 30° to the pier, where 5.5.1 advises a closer study of the loads.
        examples:
          - {given: {ice.impact_load: 150}, expect: 200}
          - {given: {ice.impact_load: 500, ice.pack_ice_load: 900}, expect: 900}
          - {given: {ice.impact_load: 500, pack_ice_pressure: 20, span_before: 30, span_after: 40}, expect: 700}
      ice.governing_transverse_load:
        title: Governing load across the pier from drifting ice
        symbol: I_d,2
        unit: kN
        cases:
          - {when: given(ice.impact_transverse_load), then: "max(ice.impact_transverse_load, ice.minimum_load)"}
          - {when: otherwise, then: "max(ice.transverse_share * ice.drift_load, ice.minimum_load)"}
        note: >-
          The least load acts by itself. The load that acts with the one along the pier is ice.impact_transverse_load.
        reading: {status: interpreted, reason: "The 200 kN of 5.5.1 is a load of its own, and the larger load governs."}
        examples:
          - {given: {ice.impact_load: 340, drift_angle: 0}, expect: 200}
          - {given: {ice.impact_load: 1000, drift_angle: 30}, expect: 500}
          - {given: {ice.impact_transverse_load: 250}, expect: 250}
