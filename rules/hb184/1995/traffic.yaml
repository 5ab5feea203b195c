# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  daily_traffic:
    title: Annual average daily traffic, in vehicles
    symbol: ÅDT
    min: 0
  at_joint:
    title: The member is a joint or a transition structure
    type: boolean
    default: false
    assumed: At a joint or a transition structure, at_joint=true raises the axle loads by 25 %.
  clear_width: {title: Clear width between the railings or kerbs, symbol: w, unit: m, above: 0}

clauses:
  - clause: "3.2.1.1"
    title: Vertical traffic load
    original_title: Vertikal last
    terms: [trafikklast, aksellast, kjørefelt, lastplassering]
    page: 17
    summary: >-
      Figure 2 gives examples of how the load is placed. Its lower part was later found to be wrong about how many of
      four lanes carry axle loads. Neither the figure nor the text is held.
    rules:
      traffic.max_lanes_with_axles:
        title: Most lanes that carry axle loads
        type: integer
        min: 1
        missing: The first edition's figure 2 and its text are not held.

  - clause: "3.2.2"
    title: Fatigue load
    original_title: Utmattingslast
    terms: [utmatting, trafikklast, aksellast, årsdøgntrafikk, ÅDT, fuge, støttillegg, passeringer]
    page: 20
    summary: >-
      The fatigue load is three axles of 80 kN, spaced as in figure 1. It runs along the lane, at most 0.3 m to either
      side of the centre line, wherever is worst. One lane is loaded at a time, and on a bridge with several lanes all
      traffic keeps to the right-hand lane of its direction. Joints and transition structures take 25 % more for
      impact, which makes 100 kN an axle. The load passes 3650 times the daily traffic, which counts as at least 1000.
      Where it matters, half the traffic may be taken in each direction.
    reading:
      status: reconstructed
      reason: >-
        The strike-through marks are lost. The three axles of 80 and 100 kN are taken as the first edition's, since the
        five groups that follow them are in italics, and have a cube-root mean of 80.07 kN.
    rules:
      fatigue.axle_count:
        title: Number of axles
        type: integer
        value: 3
      fatigue.axle_spacings:
        title: Distances between the axles
        type: list
        unit: m
        above: 0
        missing: The spacing is in figure 1 of clause 3.2.1, which is not held.
      fatigue.joint_allowance:
        title: Impact allowance at joints and transition structures
        symbol: ε
        unit: "%"
        value: 25
      fatigue.joint_factor:
        title: Factor on the axle loads for impact
        symbol: φ
        cases:
          - {when: at_joint, then: 1 + fatigue.joint_allowance / 100}
          - {when: otherwise, then: 1}
        examples:
          - {given: {at_joint: true}, expect: 1.25}
      fatigue.max_axle_load:
        title: Heaviest fatigue axle
        symbol: P_max
        unit: kN
        formula: 80 * fatigue.joint_factor
        empirical: true
        reading: {status: reconstructed, reason: "The strike-through marks are lost; 80 kN is the text that is not in italics."}
        examples:
          - {expect: 80}
          - {given: {at_joint: true}, expect: 100}
      fatigue.equivalent_axle_load:
        title: Axle load that stands for all passages
        symbol: P_eq
        unit: kN
        formula: fatigue.max_axle_load
        examples:
          - {expect: 80}
      fatigue.model_axle_load:
        title: Axle load of the fatigue vehicle
        symbol: P
        unit: kN
        min: 0
        formula: fatigue.max_axle_load
        examples:
          - {given: {at_joint: true}, expect: 100}
      fatigue.axle_model:
        title: Fatigue load
        procedure: load_model
        definition:
          lanes: {rule: fatigue.loaded_lanes}
          alternatives:
            - title: Fatigue axles
              axles:
                loads: {rule: fatigue.model_axle_load}
                count: {rule: fatigue.axle_count}
                spacings: {rule: fatigue.axle_spacings}
          across: [{from_offset: true, eccentricity: {rule: fatigue.max_eccentricity}}]
        note: At a section, one passage ranges from the smallest effect there to the largest.
      fatigue.max_eccentricity:
        title: Largest distance from the lane's centre line
        symbol: e
        unit: m
        value: 0.3
      fatigue.loaded_lanes:
        title: Lanes loaded at a time
        type: integer
        value: 1
      fatigue.passages:
        title: Total number of passages
        symbol: n
        min: 0
        formula: 3650 * max(daily_traffic, 1000)
        examples:
          - {given: {daily_traffic: 4200}, expect: 15330000}
          - {given: {daily_traffic: 300}, expect: 3650000}
      fatigue.passages_per_direction:
        title: Passages in each direction
        symbol: n_dir
        formula: 0.5 * fatigue.passages
        caveat: Only for traffic in both directions. A member that both directions load takes all the passages.
        examples:
          - {given: {daily_traffic: 2000}, expect: 3650000}

  - clause: "3.2.3.3"
    title: Footway set apart by a raised surface or a kerb
    original_title: Gang- og sykkelbane atskilt fra kjørebane med forhøyning eller kant
    terms: [fortau, gangbane, kantstein, kanthøyde]
    page: 21
    summary: >-
      Concerns a footway or cycle track that a raised surface or a kerb sets apart from the carriageway.
      Its text is not held; only a paragraph that was added later is.

  - clause: "3.3.1.2"
    title: Horizontal loads on footbridges
    original_title: Horisontal last
    terms: [gangbru, gang- og sykkelbru, G/S-bru, bremselast, bremsekraft, sidelast, føringsavstand]
    page: 23
    summary: >-
      A foot or cycle bridge with a clear width of 2.5 m or more takes a braking load of 50 kN on its centre line,
      together with a side load of 15 kN at right angles to it. Both act at deck level, and only with load type G2.
      A narrower bridge takes no such loads.
    rules:
      footbridge.is_wide:
        title: Whether the bridge takes braking and side loads
        symbol: wide
        type: boolean
        formula: clear_width >= 2.5
        examples:
          - {given: {clear_width: 2.5}, expect: true}
      footbridge.braking_load:
        title: Braking load
        unit: kN
        formula: 50 if footbridge.is_wide else 0
        caveat: &narrow For a bridge under 2.5 m wide, see footbridge.horizontal_load.
        examples:
          - {given: {clear_width: 3}, expect: 50}
          - {given: {clear_width: 2}, expect: 0}
      footbridge.side_load:
        title: Side load, together with the braking load
        unit: kN
        formula: 15 if footbridge.is_wide else 0
        caveat: *narrow
        examples:
          - {given: {clear_width: 3}, expect: 15}
      footbridge.horizontal_load:
        title: Load on a narrow bridge, in any horizontal direction
        unit: kN
        cases:
          - {when: footbridge.is_wide, then: 0, caveat: A wide bridge takes the braking and side loads instead.}
          - {when: otherwise, then: 0}
        examples:
          - {given: {clear_width: 2}, expect: 0}
