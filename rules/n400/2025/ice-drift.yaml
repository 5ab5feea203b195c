# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  drift_angle: {title: Angle between the drift and the pier's long axis, symbol: θ, unit: deg, min: 0, max: 90}

clauses:
  - clause: "5.10.3-6"
    title: The two combinations for drifting ice
    original_title: Laster fra drivende isflak
    terms: [islast, drivende isflak, kombinasjon a, kombinasjon b, tverrlast, vertikal kraft]
    change: replace
    earlier: not_held
    page: 168
    summary: >-
      The load in the direction of drift acts with a load across it and an upward force, in two combinations. As shares
      of that load, combination a has 1.0 along, 0.15 across and 0.15 upward, and combination b has 0.5 along, 0.35
      across and 0.15 upward. For a wall pier at an angle to the drift, consider a larger load across. The forces act
      where the ice strikes the pier.
    reading:
      status: interpreted
      reason: In combination b, the shares across and upward are of the whole load, and not of its half.
    rules:
      ice.combination_a_load:
        title: Combination a, load along the drift
        symbol: F_dh,a
        unit: kN
        formula: 1.0 * ice.drift_load
        examples:
          - {given: {ice.drift_load: 1000}, expect: 1000}
      ice.impact_transverse_load:
        title: Combination a, load across the drift
        symbol: F_dt,a
        unit: kN
        succeeds: hb184:ice.impact_transverse_load
        formula: 0.15 * ice.drift_load
        caveat: >-
          It acts with the whole load along the drift. Combination b has more across; see ice.governing_transverse_load.
        cautions: &oblique
          - when: given(drift_angle) and drift_angle > 0
            kind: scope
            message: >-
              The ice drifts at an angle to the pier, and the loads are along and across the drift. For a wall pier,
              5.10.3-6 asks for a larger load across to be considered, and gives no figure.
          - when: not given(drift_angle)
            kind: assumed
            message: >-
              drift_angle was not given, and the ice is taken to drift along the pier. A wall pier at an angle to the
              drift may take more across.
        examples:
          - {given: {ice.drift_load: 1000, drift_angle: 0}, expect: 150}
          - {given: {ice.drift_load: 1000}, expect: 150, warns: [assumed]}
      ice.combination_b_load:
        title: Combination b, load along the drift
        symbol: F_dh,b
        unit: kN
        formula: 0.5 * ice.drift_load
        caveat: It acts with the larger load across. Combination a has twice this along the drift.
        examples:
          - {given: {ice.drift_load: 1000}, expect: 500}
      ice.governing_transverse_load:
        title: Governing load across the drift, from combination b
        symbol: F_dt,b
        unit: kN
        succeeds: hb184:ice.governing_transverse_load
        formula: 0.35 * ice.drift_load
        note: It acts with ice.combination_b_load.
        caveat: Drifting ice only. A sheet that is frozen to the pier may give more; see ice.greatest_transverse_load.
        cautions: *oblique
        examples:
          - {given: {ice.drift_load: 1000, drift_angle: 0}, expect: 350}
          - {given: {ice.drift_load: 1000, drift_angle: 20}, expect: 350, warns: [scope]}
      ice.impact_vertical_load:
        title: Upward force from drifting ice, in both combinations
        symbol: F_dv
        unit: kN
        succeeds: hb184:ice.impact_vertical_load
        formula: 0.15 * ice.drift_load
        examples:
          - {given: {ice.drift_load: 1000}, expect: 150}
      ice.governing_load:
        title: Governing load along the drift, from combination a
        symbol: F_d
        unit: kN
        succeeds: hb184:ice.governing_load
        formula: ice.combination_a_load
        caveat: Drifting ice only. A sheet that is frozen to the pier may give more; see ice.greatest_load.
        examples:
          - {given: {ice.drift_load: 1000}, expect: 1000}
