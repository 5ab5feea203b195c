# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  frost_sum_10: {title: Frost sum with a return period of 10 years, symbol: F_10, unit: delta_degC*h, min: 0}
  frost_sum_100: {title: Frost sum with a return period of 100 years, symbol: F_100, unit: delta_degC*h, min: 0}
  snow_depth: {title: Depth of snow on the ice, symbol: d_s, unit: m, min: 0, default: 0}
  water:
    title: Kind of water
    choices: {lake: Lake, slow_river: Slow river, river: River, sea: Sea}
    default: lake
  ice_type:
    title: Kind of ice
    choices: {fresh: Fresh-water ice, sea: Sea ice, brackish: Brackish ice}
    default: fresh
  crushing_strength:
    title: Crushing strength of fresh-water ice
    symbol: σ_k,0
    unit: kN/m^2
    above: 0
    note: If it is not given, ice_conditions chooses the value that the handbook suggests.
  ice_conditions:
    title: Ice conditions
    choices_from: {table: crushing-strength.csv, key: conditions, title: description}
  pier_width: {title: "Pier width, along the bridge", symbol: b, unit: m, above: 0}
  pier_length: {title: "Pier length, across the bridge", symbol: a, unit: m, above: 0}
  front_inclination: {title: Inclination of the pier's front, symbol: β, unit: deg, min: 0, max: 90}
  nose:
    title: Shape of the pier's nose
    choices: {pointed: Pointed or flat, semicircular: Semicircular}
    default: pointed
  nose_angle: {title: Angle at the tip of the nose, symbol: v, unit: deg, above: 0, max: 180}
  drift_angle: {title: Angle between the drift and the pier's long axis, symbol: θ, unit: deg, min: 0, max: 90}
  pack_ice_pressure:
    title: Line load from pack ice
    symbol: i_1
    unit: kN/m
    min: 0
    note: Normally 10 to 30 kN/m.
  span_before: {title: Span on one side of the pier, symbol: L_1, unit: m, min: 0}
  span_after: {title: Span on the other side of the pier, symbol: L_2, unit: m, min: 0}
  lowest_daily_temperature:
    title: Lowest daily mean temperature, with a return period of 50 years
    symbol: T
    unit: degC
    min: -90
    max: 90
  ice_cover:
    title: Where the fixed ice lies
    choices: {one_sided: "On one side, with open water on the other", all_sides: All round the pier}
    default: one_sided
  water_level_change: {title: Change in water level, symbol: h, unit: m, min: 0}

clauses:
  - clause: "5.5.1"
    title: Ice loads in general
    original_title: Islast, generelt
    terms: [islast, istrykk, istykkelse, frostmengde, pilar, minstelast]
    change: replace
    earlier: not_held
    page: 35
    summary: >-
      Design for the ice loads that the site and the structure's form allow: impact of drifting floes, thermal expansion
      of a fixed sheet, arching, ice runs and pressure ridges, and lift or drag from ice that is frozen on. Ice loads are
      usually static, but impact on a slender structure needs a dynamic check. They act at the worst level between the
      highest and lowest water. Every pier in water that can freeze takes 200 kN across the bridge, and, not at the
      same time, 200 kN along it. On lakes, the ice thickness follows from the frost sum (see Håndbok 016). It may be
      reduced under snow and on slow rivers. Figure 101, which defines the pier's dimensions and the load directions, is
      not held.
    advice: >-
      Study the loads more closely if the ice drifts at more than about 30° to the pier's long axis. Compare the
      computed thickness, floe sizes, current, drift direction and jamming with local observations.
    reading:
      status: interpreted
      reason: >-
        The chapter is called wholly new, but it is keyed to a page of the handbook between 5.2 and 5.7.
        So the first edition is taken to have had a 5.5, which is not held.
    rules:
      ice.minimum_load:
        title: Least ice load on a pier, in each direction by itself
        symbol: I_min
        unit: kN
        value: 200
      ice.frost_sum:
        title: Design frost sum
        symbol: F
        unit: delta_degC*h
        min: 0
        formula: (frost_sum_10 + frost_sum_100) / 2
        examples:
          - {given: {frost_sum_10: 24000, frost_sum_100: 36000}, expect: 30000}
      ice.snow_factor:
        title: Reduction of the thickness under snow
        symbol: k_s
        cases:
          - {when: snow_depth > 0.10, then: 0.70}
          - {when: snow_depth < 0.05, then: 1}
          - when: otherwise
            then: 1
            reading:
              status: interpreted
              reason: From 0.05 m of snow the ice is said to be much thinner, but no figure is given until above 0.10 m.
        examples:
          - {given: {snow_depth: 0.10}, expect: 1}
          - {given: {snow_depth: 0.11}, expect: 0.7}
      ice.water_factor:
        title: Reduction of the thickness on a slow river
        symbol: k_w
        formula: 0.65 if water == 'slow_river' else 1
        valid:
          - when: water in ['lake', 'slow_river']
            reason: >-
              The handbook gives the ice thickness on lakes and slow rivers only. For any other river, or the sea, give
              ice.thickness from local observations.
        examples:
          - {given: {water: slow_river}, expect: 0.65}
          - {given: {water: river}, error: out_of_range}
          - {given: {water: sea}, error: out_of_range}
      ice.thickness:
        title: Ice thickness
        symbol: t
        unit: m
        min: 0
        formula: sqrt(ice.frost_sum) / 175 * ice.snow_factor * ice.water_factor
        empirical: true
        cautions:
          # No limit of the source: a Norwegian frost sum in degree-days stays under about this.
          - when: 0 < ice.frost_sum < 3000
            kind: range
            message: The frost sum is that of a very mild coast. It is in degree-hours, so multiply degree-days by 24.
        examples:
          - {given: {frost_sum_10: 30625, frost_sum_100: 30625}, expect: 1}
          - {given: {frost_sum_10: 1225, frost_sum_100: 1225}, expect: 0.2, warns: [range]}
          - {given: {ice.frost_sum: 30625, snow_depth: 0.2, water: slow_river}, expect: 0.455}
      ice.needs_closer_study:
        title: Whether the drift is so oblique that the loads should be studied more closely
        type: boolean
        force: advice
        formula: drift_angle > 30
        examples:
          - {given: {drift_angle: 35}, expect: true}

  - clause: "5.5.2"
    title: Impact of drifting ice
    original_title: Støtlaster
    terms: [islast, støtlast, drivis, isgang, pakkis, isflak, knusningsfasthet, sjøis, pilar]
    change: replace
    earlier: not_held
    page: 35
    summary: >-
      Ice that drifts along the pier gives a horizontal load I1 from its crushing strength, its thickness and the pier's
      width, with factors for the width, the inclination of the front and the shape of the nose. Sea ice normally has two
      thirds of the strength of fresh-water ice. A transverse load I2 of 0.15 I1 acts at the same time. If the drift is
      oblique, the load is resolved as a vector, with I2 at least 0.2 I1. The vertical component follows from a friction
      coefficient of 0.15. Where pack ice can build up, I1 is at least a line load over half of the two spans, which
      together count as at most 100 m.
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
        valid:
          - when: ice_type != 'brackish'
            reason: >-
              The handbook has strengths for fresh-water and sea ice, and none for brackish ice. Give
              ice.crushing_strength, or take ice_type=fresh, which is the stronger.
        cases:
          - when: given(ice_conditions) and not given(crushing_strength)
            then: (2 / 3 if ice_type == 'sea' else 1) * ice.guide_crushing_strength
          - when: ice_type == 'sea'
            then: 2 / 3 * crushing_strength
            caveat: The given strength is taken as that of fresh-water ice. Give that of sea ice as ice.crushing_strength.
          - {when: otherwise, then: crushing_strength}
        cautions:
          # Without ice_conditions a lower strength is the designer's to choose, but one under 100 was meant in MPa.
          - when: given(crushing_strength) and crushing_strength < (ice.guide_crushing_strength if given(ice_conditions) else 100)
            kind: minimum
            message: >-
              The given crushing_strength is used, but it is below the guide value: 700, 1400 or 2500 kN/m², by the
              ice_conditions. If you meant MPa, write that unit.
        examples:
          - {given: {crushing_strength: 2100, ice_type: sea}, expect: 1400}
          - {given: {ice_conditions: severe}, expect: 1400}
          - {given: {ice_conditions: severe, crushing_strength: 700}, expect: 700, warns: [minimum]}
          - {given: {crushing_strength: 1.4}, expect: 1.4, warns: [minimum]}
          - {given: {crushing_strength: 1400, ice_type: brackish}, error: out_of_range}
      ice.width_factor:
        title: Factor for the pier's width
        symbol: C_1
        above: 0
        lookup:
          table: 101-width-factor.csv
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
          table: 102-slope-factor.csv
          title: Table 102
          result: C2
          band: {from: from, to: to, of: front_inclination}
        note: The printed bands share 15° and 30°. Each goes to the band with the larger load.
        examples:
          - {given: {front_inclination: 15}, expect: 1}
          - {given: {front_inclination: 30}, expect: 0.75}
          - {given: {front_inclination: 50}, error: out_of_range}
      ice.nose_factor:
        title: Factor for the shape of the nose
        symbol: C_3
        above: 0
        cases:
          - {when: "nose == 'semicircular'", then: 0.9}
          - when: otherwise
            lookup: {table: 103-nose-factor.csv, title: Table 103, result: C3, linear: {column: v, of: nose_angle}}
        examples:
          - {given: {nose_angle: 105}, expect: 0.73}
          - {given: {nose: semicircular}, expect: 0.9}
      ice.impact_load:
        title: Impact load along the pier
        symbol: I_1
        unit: kN
        min: 0
        formula: >-
          max(ice.width_factor * ice.slope_factor, 0.50) * ice.nose_factor
          * ice.crushing_strength * ice.thickness * pier_width
        note: Formula (1). The least load of 5.5.1 and the pack-ice load are not included; see ice.governing_load.
        caveat: >-
          It is a static load. Impact on a slender pier also needs a dynamic check, and large floes on a wide face
          another method.
        cautions:
          - when: ice.impact_load < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.governing_load.
          - when: >-
              ice.impact_load < ice.pack_ice_load if given(ice.pack_ice_load) else given(pack_ice_pressure) and
              (not (given(span_before) and given(span_after)) or ice.impact_load < ice.pack_ice_load)
            kind: minimum
            message: It leaves out pack ice, which takes its place as I1 where it gives more. See ice.governing_load.
        examples:
          - given:
              {ice.thickness: 1, pier_width: 2, front_inclination: 0, nose_angle: 90, crushing_strength: 700, pack_ice_pressure: 30}
            expect: 966
            warns: [minimum]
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
            caveat: &no_pack_ice Pack ice is not included. Where it can build up, give pack_ice_pressure and the two spans.
        cautions:
          - when: given(pack_ice_pressure) and not (given(ice.pack_ice_load) or (given(span_before) and given(span_after)))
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
          reason: In the floor of 0.2 I1, I1 is taken as the whole load before it is resolved, which is the safer reading.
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
              reason: The text sets no angle for drift that is about parallel. Any angle is taken as oblique, which is safer.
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
          - when: ice.impact_transverse_load < ice.minimum_load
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
        reading: {status: interpreted, reason: "The load of formula (1), or of pack ice, is taken to act in the direction of drift."}
        cautions:
          - when: ice.oblique_longitudinal_load < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.governing_load.
          - when: >-
              (given(ice.pack_ice_load) or (given(pack_ice_pressure) and given(span_before) and given(span_after))) and
              ice.oblique_longitudinal_load < ice.pack_ice_load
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
          - when: ice.oblique_transverse_load < ice.minimum_load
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
        reading: {status: interpreted, reason: "No formula is printed. On a vertical front, the component is the friction force."}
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
        cautions:
          - when: 0 < pack_ice_pressure < 10
            kind: minimum
            message: The given pack_ice_pressure is used, but it is below the normal 10 to 30 kN/m.
        examples:
          - {given: {pack_ice_pressure: 2, span_before: 30, span_after: 40}, expect: 70, warns: [minimum]}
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
            caveat: *no_pack_ice
        caveat: A fixed ice sheet may give more. See ice.expansion_load_1.
        reading: &own_load
          status: interpreted
          reason: The 200 kN of 5.5.1 is a load of its own, and the larger load governs.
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
        note: The least load acts by itself. The load that acts with the one along the pier is ice.impact_transverse_load.
        caveat: A fixed ice sheet may give more. See ice.expansion_load_2 and ice.arching_load.
        reading: *own_load
        examples:
          - {given: {ice.impact_load: 340, drift_angle: 0}, expect: 200}
          - {given: {ice.impact_load: 1000, drift_angle: 30}, expect: 500}
          - {given: {ice.impact_transverse_load: 250}, expect: 250}

  - clause: "5.5.3"
    title: Expansion of a fixed ice sheet
    original_title: Ekspansjonslaster
    terms: [islast, istrykk, fast isdekke, temperaturendring, råk, pilar]
    change: replace
    earlier: not_held
    page: 35
    summary: >-
      A fixed ice sheet pushes on a pier as its temperature changes, with a line load of at most 250 kN/m in which the
      thickness counts as at most 0.5 m. With open water on the far side, the pier takes a load I1 from the two spans,
      which together count as at most 100 m, and a load I2 on its own length. Piers behind it take a quarter of these at
      the same time, and a pier with ice all round may take a quarter. Judge from the site whether both loads apply, and
      whether they act together. The pier's flexibility may be counted, with an expansion of 5·10⁻⁵ per °C for ice.
    rules:
      ice.expansion_line_load:
        title: Line load from expansion
        symbol: i_2
        unit: kN/m
        min: 0
        formula: min(300 * min(ice.thickness, 0.5) + 2.5 * abs(lowest_daily_temperature), 250)
        empirical: true
        reading: {status: interpreted, reason: "T is taken as a magnitude: colder must mean more load."}
        examples:
          - {given: {ice.thickness: 0.4, lowest_daily_temperature: -30}, expect: 195}
          - {given: {ice.thickness: 0.9, lowest_daily_temperature: -20}, expect: 200}
          - {given: {ice.thickness: 0.9, lowest_daily_temperature: -45}, expect: 250}
      ice.cover_factor:
        title: Reduction for ice on all sides
        symbol: k_c
        formula: 0.25 if ice_cover == 'all_sides' else 1
        examples:
          - {given: {ice_cover: all_sides}, expect: 0.25}
      ice.expansion_load_1:
        title: Expansion load along the pier
        symbol: I_1
        unit: kN
        formula: ice.cover_factor * ice.expansion_line_load * min(span_before + span_after, 100) / 20
        reading:
          status: uncertain
          reason: >-
            Formula (3) divides by 20, as printed. The pack-ice formula beside it divides by 2, which here would give
            ten times the load, and no other copy of the text was found.
        cautions:
          - when: ice.expansion_load_1 < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.minimum_load.
        examples:
          - {given: {ice.expansion_line_load: 200, span_before: 30, span_after: 40}, expect: 700, warns: [uncertain]}
          - {given: {ice.expansion_line_load: 200, span_before: 70, span_after: 70}, expect: 1000}
      ice.expansion_load_2:
        title: Expansion load across the pier
        symbol: I_2
        unit: kN
        formula: ice.cover_factor * ice.expansion_line_load * pier_length
        cautions:
          - when: ice.expansion_load_2 < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.minimum_load.
        examples:
          - {given: {ice.expansion_line_load: 200, pier_length: 6}, expect: 1200}
          - {given: {ice.expansion_line_load: 200, pier_length: 6, ice_cover: all_sides}, expect: 300}
          - {given: {ice.expansion_line_load: 200, pier_length: 2, ice_cover: all_sides}, expect: 100, warns: [minimum]}
      ice.expansion_load_1_behind:
        title: Expansion load along a pier behind
        symbol: I_1,b
        unit: kN
        formula: 0.25 * ice.expansion_load_1(ice_cover='one_sided')
        cautions:
          - when: ice.expansion_load_1_behind < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.minimum_load.
        examples:
          - {given: {ice.expansion_line_load: 200, span_before: 30, span_after: 40}, expect: 175}
      ice.expansion_load_2_behind:
        title: Expansion load across a pier behind
        symbol: I_2,b
        unit: kN
        formula: 0.25 * ice.expansion_load_2(ice_cover='one_sided')
        cautions:
          - when: ice.expansion_load_2_behind < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.minimum_load.
        examples:
          - {given: {ice.expansion_line_load: 200, pier_length: 6}, expect: 300}
      ice.expansion_coefficient:
        title: Thermal expansion of ice
        symbol: α
        unit: 1/delta_degC
        value: 5e-5

  - clause: "5.5.4"
    title: Arching of a fixed ice sheet
    original_title: Laster fra fast isdekke gjennom hvelvvirkninger
    terms: [islast, hvelvvirkning, vannstandsendring, pilar]
    change: replace
    earlier: not_held
    page: 35
    summary: >-
      As the water level changes, the sheet round a pier breaks, its cracks fill and freeze, and it grows thicker and
      arches. The one-sided pressure is a line load, normally at most 200 kN/m, on the pier's length.
    rules:
      ice.arching_line_load:
        title: Line load from arching
        symbol: i_2
        unit: kN/m
        min: 0
        value: 200
        reading:
          status: interpreted
          reason: The text gives only the normal upper bound, and does not say that formula (2) applies. The bound is used.
      ice.arching_load:
        title: One-sided load from arching
        symbol: I_2
        unit: kN
        formula: ice.arching_line_load * pier_length
        cautions:
          - when: ice.arching_load < ice.minimum_load
            kind: minimum
            message: It is below the least load of 5.5.1, which governs. See ice.minimum_load.
        examples:
          - {given: {pier_length: 6}, expect: 1200}

  - clause: "5.5.5"
    title: Vertical loads from a fixed ice sheet
    original_title: Vertikale laster fra fast isdekke
    terms: [islast, løftelast, opptrykk, bøyefasthet, pel, vannstand]
    change: replace
    earlier: not_held
    page: 35
    summary: >-
      When the water level changes, the arching load can have an upward component of at most a third of itself. Ice
      that is frozen to a pier lifts it as the water rises, with a line load round its perimeter that depends on the
      ice's bending strength, 0.7 of its crushing strength. A free-standing pile has a simpler formula. In both, the
      thickness counts as at most 0.6 m.
    rules:
      ice.arching_vertical_load:
        title: Largest upward component of the arching load
        symbol: I_z
        unit: kN
        formula: ice.arching_load / 3
        examples:
          - {given: {pier_length: 6}, expect: 400}
      ice.bending_strength:
        title: Bending strength of the ice
        symbol: σ_b
        unit: kN/m^2
        above: 0
        formula: 0.7 * ice.crushing_strength
        examples:
          - {given: {crushing_strength: 1500, ice_type: sea}, expect: 700}
      ice.buoyancy_modulus:
        title: Buoyancy modulus
        symbol: k
        unit: kN/m^3
        value: 10
      ice.uplift_line_load:
        title: Uplift on a long straight wall
        symbol: i_v
        unit: kN/m
        formula: 0.6 * min(ice.thickness, 0.6) * sqrt(ice.bending_strength * water_level_change * ice.buoyancy_modulus)
        examples:
          - {given: {ice.thickness: 0.9, ice.bending_strength: 1000, water_level_change: 1}, expect: 36}
      ice.uplift_load:
        title: Uplift on a pier
        symbol: I_v
        unit: kN
        formula: 2 * (pier_length + pier_width) * ice.uplift_line_load
        examples:
          - {given: {ice.uplift_line_load: 30, pier_length: 6, pier_width: 1.5}, expect: 450}
      ice.pile_uplift_coefficient:
        title: Uplift coefficient of a pile
        symbol: A
        unit: kN/m^2
        formula: 800 if ice_type == 'sea' else 1600
        valid:
          - when: ice_type != 'brackish'
            reason: >-
              The handbook has a value for fresh-water and for salt-water ice, and none for brackish ice. Give
              ice.pile_uplift_coefficient, or take ice_type=fresh, which lifts more.
        reading: {status: interpreted, reason: "The text gives upper bounds only, and they are used."}
        examples:
          - {given: {ice_type: sea}, expect: 800}
          - {given: {ice_type: brackish}, error: out_of_range}
      ice.pile_uplift_load:
        title: Uplift on a free-standing pile
        symbol: I_v
        unit: kN
        formula: ice.pile_uplift_coefficient * min(ice.thickness, 0.6) ** 2
        reading: {status: interpreted, reason: "'t ≤ 0,6 m' is read as a cap, as in formula (5), and not as a limit of validity."}
        examples:
          - {given: {ice.thickness: 0.5}, expect: 400}
          - {given: {ice.thickness: 1}, expect: 576}
