# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  altitude: {title: Height of the site above sea level, symbol: H, unit: m, min: -500, max: 9000, optional: true}
  design_life: {title: Intended life of the structure, symbol: t_d, unit: year, above: 0}
  short_design_life:
    title: The intended life is considerably shorter than 50 years
    type: boolean
    default: false
    note: The regulation does not say how much shorter, so that is the designer's judgement.

clauses:
  - clause: "4:1"
    title: Sites above 1500 m
    original_title: Nationella parametrar till 1.1(2)
    terms: [snölast, höjd över havet, fjäll]
    change: replace
    earlier: not_held
    force: advice
    summary: Above 1500 m, the snow load should be found for each project where it matters, from the conditions there.
    settles: [EN 1991-1-3 1.1(2)]

  - clause: "4:2"
    title: Exceptional snow
    original_title: Nationella parametrar till 1.1(3), 2(4), 3.3(1), 3.3(3) och 4.3(1)
    terms: [exceptionell snölast, snödrift]
    change: replace
    earlier: not_held
    summary: >-
      The exceptional load cases B1 and B3 of annex A need not be considered, since exceptional snowfall is not relevant
      in Sweden. Nor need the exceptional case B2.
    advice: >-
      If the client wants more than normal reliability for a structure in open terrain where winds can be strong,
      it may also be verified for case B2, exceptional drift.
    settles: [EN 1991-1-3 1.1(3), EN 1991-1-3 2(4), EN 1991-1-3 3.3(1), EN 1991-1-3 3.3(3), EN 1991-1-3 4.3(1)]
    rules:
      snow.exceptional_cases_required: {title: Whether cases B1 to B3 must be considered, type: boolean, value: false}

  - clause: "4:3"
    title: Annex B for exceptional drift
    original_title: Nationella parametrar till 1.1(4), 5.2(2), 5.3.4(3), 5.3.6(3) och 6.2(2)
    terms: [snölast, exceptionell snödrift]
    change: replace
    earlier: not_held
    force: advice
    summary: Where a structure is verified for exceptional drift under 4:2, annex B of the standard can be used.
    settles: [EN 1991-1-3 1.1(4), EN 1991-1-3 5.2(2), EN 1991-1-3 5.3.4(3), EN 1991-1-3 5.3.6(3), EN 1991-1-3 6.2(2)]

  - clause: "4:4"
    title: Exceptional drift as an accidental action
    original_title: Nationella parametrar till 2(3)
    terms: [snölast, snödrift, olyckslast]
    change: replace
    earlier: not_held
    force: advice
    summary: Where a structure is verified for exceptional drift under 4:2, the snow can count as an accidental action.
    settles: [EN 1991-1-3 2(3)]

  - clause: "4:5"
    title: Snow load on the ground
    original_title: Nationella parametrar till 4.1(1)
    terms: [snölast på mark, grundvärde, snözon]
    change: replace
    earlier: not_held
    summary: >-
      Annex C of the standard must not be used. The ground load with a return period of 50 years is in annex-1 of this
      regulation.
    advice: That annex also gives the load for each municipality; see the rule snow.ground_load.
    settles: [EN 1991-1-3 4.1(1)]

  - clause: "4:6"
    title: Return period by safety class and life
    original_title: Nationella parametrar till 4.1(1)
    terms: [snölast, upprepningstid, återkomsttid, livslängd, säkerhetsklass]
    change: replace
    earlier: not_held
    summary: >-
      The least ground load is the 50-year load of 4:5, unless paragraph 4.1(2) of the standard is invoked. The one
      relief is for safety classes 1 and 2 in a structure meant to last considerably less than 50 years: there the
      return period may come down as far as the intended life.
    advice: If the life is considerably longer than 50 years, consider a return period as long as the life.
    settles: [EN 1991-1-3 4.1(1)]
    rules:
      snow.least_return_period:
        title: Shortest return period allowed
        symbol: n_min
        unit: year
        above: 0
        cases:
          - {when: short_design_life and safety.design_class < 3 and design_life < 50, then: design_life}
          - {when: otherwise, value: 50}
        cautions:
          - when: given(design_life) and design_life > 50
            kind: scope
            message: >-
              For a life considerably longer than 50 years, consider a return period as long as the life. See
              snow.return_period_load.
        examples:
          - {expect: 50}
          - {given: {short_design_life: true, safety_class: 2, design_life: 10}, expect: 10}
          - {given: {short_design_life: true, safety_class: 3, design_life: 10}, expect: 50}
          - {given: {short_design_life: true, safety_class: 1, design_life: 80}, expect: 50}
          - {given: {design_life: 120}, expect: 50, warns: [scope]}
      snow.least_ground_load:
        title: Least snow load on the ground allowed for the member
        symbol: s_least
        unit: kN/m^2
        above: 0
        cases:
          - {when: snow.least_return_period == 50, then: snow.ground_load}
          - when: otherwise
            then: snow.return_period_load(return_period=max(snow.least_return_period, 5))
            note: Annex D stops at 5 years, so a shorter life takes the 5-year load.
        examples:
          - {given: {municipality: Uppsala}, expect: 2}
          - {given: {municipality: Uppsala, short_design_life: true, safety_class: 2, design_life: 10}, expect: 1.4517360}
          - {given: {municipality: Uppsala, short_design_life: true, safety_class: 2, design_life: 2}, expect: 1.2026257}

  - clause: "4:7"
    title: Snow clearing
    original_title: Nationella parametrar till 5.2(5)
    terms: [snölast, snöröjning, snöskottning, lastbild]
    change: replace
    earlier: not_held
    force: advice
    summary: >-
      A load pattern for snow clearing should be considered if the shape coefficients of section 5.3 do not cover it and
      it may decide the structure's resistance or stability.
    settles: [EN 1991-1-3 5.2(5)]

  - clause: "4:8"
    title: Thermal coefficient
    original_title: Nationella parametrar till 5.2(8)
    terms: [snölast, termisk koefficient]
    change: replace
    earlier: not_held
    force: advice
    summary: ISO 4355, which is not held, can be used to find C_t. Give such a value as snow.thermal_factor.
    settles: [EN 1991-1-3 5.2(8)]

  - clause: "4:9"
    title: Cylindrical roofs
    original_title: Nationella parametrar till 5.3.5(1)
    terms: [snölast, formfaktor, bågtak, cylindriskt tak]
    change: replace
    earlier: not_held
    summary: In expressions 5.4 and 5.5, for the shape coefficient of a cylindrical roof, the upper value is 1.6.
    settles: [EN 1991-1-3 5.3.5(1)]
    rules:
      snow.cylindrical_shape_limit: {title: Upper limit of the shape coefficient, symbol: "μ_3,max", above: 0, value: 1.6}

  - clause: "4:10"
    title: Snow overhanging the eaves
    original_title: Nationella parametrar till 6.3(1)
    terms: [snölast, snööverhäng, takfot]
    change: replace
    earlier: not_held
    force: advice
    summary: >-
      Overhang should be considered from 400 m above sea level, and can be ignored below that. From 800 m its load can
      be found by expression 6.4. Between 400 and 800 m it can be interpolated linearly from 0 to the load at 800 m.
    settles: [EN 1991-1-3 6.3(1)]
    rules:
      snow.overhang_share:
        title: Share of the full overhang load
        symbol: k_H
        min: 0
        max: 1
        formula: ramp(altitude, 400, 0, 800, 1)
        reading: {status: interpreted, reason: 'Sites that lie "400 m" and "800 m" above the sea include those higher up.'}
        examples:
          - {given: {altitude: 300}, expect: 0}
          - {given: {altitude: 500}, expect: 0.25}
          - {given: {altitude: 1000}, expect: 1}
      snow.overhang_load:
        title: Line load from snow overhanging the eaves
        symbol: s_e
        unit: kN/m
        min: 0
        cases:
          - {when: snow.overhang_share == 0, value: 0}
          - when: otherwise
            then: snow.overhang_share * snow.full_overhang_load
            reading: {status: interpreted, reason: The load at 800 m is worked out with the site's own ground load.}
        examples:
          - {given: {altitude: 100}, expect: 0}
          - {given: {altitude: 600, municipality: Arvidsjaur, roof_pitch: 20}, expect: 2.304}

  - clause: "4:11"
    title: Annex C of EN 1991-1-3
    original_title: Tillämpning av informativa bilagor
    terms: [snölast, bilaga C]
    change: replace
    earlier: not_held
    summary: Annex C must not be used; see 4:5 to 4:7.
    settles: [EN 1991-1-3 annex C]

  - clause: "4:12"
    title: Other return periods
    original_title: Tillämpning av informativa bilagor
    terms: [snölast, upprepningstid, återkomsttid, variationskoefficient]
    change: replace
    earlier: not_held
    force: advice
    summary: >-
      Annex D can give the ground load for return periods other than 50 years. Its coefficient of variation can be 0.60
      for ground loads up to 1.0 kN/m² and 0.35 from 3.0 kN/m², and be interpolated between them.
    settles: [EN 1991-1-3 annex D]
    rules:
      snow.variation_coefficient:
        title: Coefficient of variation of the yearly maximum
        symbol: V
        min: 0
        formula: ramp(snow.ground_load, 1.0, 0.60, 3.0, 0.35)
        reading: {status: interpreted, reason: "The kind of interpolation is not stated, and is taken as linear."}
        cautions:
          - when: given(return_period) and not snow.return_period_allowed
            kind: minimum
            message: >-
              In design, 4:6 allows a return period under 50 years only in safety classes 1 and 2, and never below the
              intended life. See snow.least_ground_load.
        examples:
          - {given: {municipality: Malmö}, expect: 0.60}
          - {given: {municipality: Uppsala}, expect: 0.475}
          - {given: {municipality: Kiruna}, expect: 0.35}
          - {given: {municipality: Malmö, return_period: 10}, expect: 0.60, warns: [minimum]}
      snow.return_period_allowed:
        title: Whether the given facts allow the return period in design
        type: boolean
        cases:
          # A fact that is not given grants no relief, and is not asked for.
          - {when: given(snow.least_return_period), then: return_period >= snow.least_return_period}
          - {when: return_period >= 50, value: true}
          - {when: not (short_design_life and given(design_life) and return_period >= design_life), value: false}
          - {when: given(safety.design_class), then: safety.design_class < 3}
          - {when: given(safety_class), then: safety_class < 3}
          - {when: given(safety.lowest_class), then: safety.lowest_class < 3}
          - when: otherwise
            then: >-
              (given(occupancy) and occupancy != 'frequent') or (given(injury_risk) and injury_risk != 'high')
              or (given(failure_mode) and failure_mode != 'immediate_collapse')
        examples:
          - {given: {return_period: 50}, expect: true}
          - {given: {return_period: 10}, expect: false}
          - {given: {return_period: 10, short_design_life: true, design_life: 10, safety_class: 2}, expect: true}
          - {given: {return_period: 10, short_design_life: true, design_life: 10, safety_class: 3}, expect: false}
          - {given: {return_period: 10, short_design_life: true, design_life: 20, safety_class: 1}, expect: false}
          - {given: {return_period: 10, short_design_life: true, design_life: 10, occupancy: rare}, expect: true}

  - clause: "4:13"
    title: Annex E of EN 1991-1-3
    original_title: Tillämpning av informativa bilagor
    terms: [snölast, bilaga E]
    change: replace
    earlier: not_held
    summary: Annex E stays informative in Sweden.
    settles: [EN 1991-1-3 annex E]
