# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  determinant_length:
    title: Length that determines the dynamic allowance
    symbol: l_ε
    unit: m
    above: 0
    note: If it is not given, rail_member finds it from table 4:312 b.
  track:
    title: How the track is laid
    choices:
      direct: Rails directly on the structure (case 1)
      timber_sleepers: Timber sleepers directly on the structure (case 2)
      ballast: Continuous ballast or fill (case 3)
  rail_joints:
    title: Rail joints
    choices: {bolted: Bolted, welded: Welded or none}
  ballast_depth:
    title: Mean depth of ballast and fill under the rail, on the track's centre line
    symbol: h
    unit: m
    min: 0
  rail_member:
    title: Part of the railway bridge, by table 4:312 b
    choices:
      stringer: Stringer, or slab with its main bars along the bridge (1)
      cross_girder: Cross girder, or slab with its main bars across the bridge (2)
      stringer_cantilever: Cantilever of a stringer (3)
      hanger: Hanger or post that carries a cross girder only (4)
      two_way_slab: Slab reinforced both ways (5)
      simple_span: Main girder, arch or frame on two supports (6 a)
      continuous: Continuous main girder, arch or frame (6 b)
      continuous_deck: Stringer, cross girder or slab that is fully continuous over its supports (6 b)
      cantilever_girder: Hinged main girder, with its cantilever (7 a)
      suspended_span: Suspended span of a hinged main girder (7 b)
  span: {title: Theoretical span of the main girder, symbol: l, unit: m, above: 0}
  spans: {title: Spans of the continuous structure, symbol: l, type: list, unit: m, above: 0}
  cross_girder_spacing: {title: Theoretical distance between the cross girders, symbol: s_c, unit: m, above: 0}
  main_girder_spacing: {title: Theoretical distance between the main girders, symbol: s_m, unit: m, above: 0}
  slab_length: {title: One side of the slab, symbol: a, unit: m, above: 0}
  slab_width: {title: The other side of the slab, symbol: b, unit: m, above: 0}
  rail_check:
    title: What is being checked
    choices:
      strength: Stresses in the bridge, its supports, bearings and anchors
      deflection: Deflection
      ground_pressure: Ground pressure
      pile_load: Pile load
      lateral_stability: Lateral stability
    default: strength

clauses:
  - clause: "4:312"
    title: Dynamic allowance on railway bridges
    original_title: Dynamiskt tillskott
    terms: [stöttillägg, dynamisk faktor, bestämmande längd, ballast, rälsskarv, järnvägsbro]
    page: 34
    summary: >-
      The vertical effect of trains is raised by a percentage that falls with a determinant length, times a factor for
      the track and its joints (table a). It is at least 20 %, except under more than 0.6 m of ballast, where it falls
      linearly to nothing at 6 m. That holds for new work, extensions and strengthening. For the capacity of an existing
      bridge, or a special train, it may be reduced at speeds under 120 km/h. Table b gives the length for each part,
      doubled for a main girder that carries several tracks. Supports, bearings, anchors and the pressure under bearings
      take the length of the part that they hold. A stress made up from several functions takes each part with its own
      length, and the moment in a frame member that carries the track directly takes that of a continuous bridge.
      Deflection, ground pressure, pile loads and lateral stability are checked without the allowance.
    rules:
      rail.continuous_span_factor:
        title: Factor on the mean span
        symbol: k_n
        above: 0
        lookup: {table: 4-312b-span-factor.csv, title: "Table 4:312 b", result: factor, match: {spans: count(spans)}}
        valid:
          - {when: 2 <= count(spans) <= 5, reason: "Table 4:312 b covers continuous structures of two to five spans."}
        examples:
          - {given: {spans: [10, 10, 10, 10]}, expect: 1.4}
          - {given: {spans: [10]}, error: out_of_range}
      rail.continuous_length:
        title: Determinant length of a continuous structure with one track
        symbol: l_c
        unit: m
        above: 0
        formula: max(rail.continuous_span_factor * mean(spans), max(spans))
        reading:
          status: reconstructed
          reason: The scan has l/n before the sum of the spans. The table calls it their mean, so it is 1/n.
        examples:
          - {given: {spans: [20, 30]}, expect: 30}
          - {given: {spans: [20, 20, 20, 20, 20]}, expect: 30}
          - {given: {spans: [10, 40, 10]}, expect: 40}
      rail.main_girder_track_factor:
        title: Factor on the length of a main girder that carries several tracks
        symbol: k_t
        above: 0
        cases:
          - when: given(tracks) and tracks >= 2
            then: 2
            caveat: Only for a main girder that all these tracks load, and with a train on each.
          - {when: otherwise, then: 1, note: "One track, unless tracks is given."}
        examples:
          - {given: {}, expect: 1}
          - {given: {tracks: 3}, expect: 2}
      rail.member_length:
        title: Determinant length by table 4:312 b
        symbol: l_ε
        unit: m
        above: 0
        cases:
          - {when: "rail_member == 'stringer'", then: cross_girder_spacing}
          - {when: "rail_member in ['cross_girder', 'hanger']", then: main_girder_spacing}
          - {when: "rail_member == 'stringer_cantilever'", then: 0.50}
          - when: "rail_member == 'two_way_slab'"
            then: min((slab_length + slab_width) / 2, 1.5 * min(slab_length, slab_width))
          - {when: "rail_member == 'continuous_deck'", then: rail.continuous_length}
          - {when: "rail_member == 'continuous'", then: rail.main_girder_track_factor * rail.continuous_length}
          - when: otherwise
            then: rail.main_girder_track_factor * span
            note: For a cantilever, span is that of its girder; for a suspended span, its own.
        examples:
          - {given: {rail_member: stringer, cross_girder_spacing: 4, tracks: 2}, expect: 4}
          - {given: {rail_member: hanger, main_girder_spacing: 5}, expect: 5}
          - {given: {rail_member: stringer_cantilever}, expect: 0.5}
          - {given: {rail_member: two_way_slab, slab_length: 4, slab_width: 5}, expect: 4.5}
          - {given: {rail_member: two_way_slab, slab_length: 10, slab_width: 4}, expect: 6}
          - {given: {rail_member: continuous_deck, spans: [4, 4, 4], tracks: 2}, expect: 5.2}
          - {given: {rail_member: continuous, spans: [20, 20], tracks: 2}, expect: 48}
          - {given: {rail_member: suspended_span, span: 18}, expect: 18}
      rail.impact_length:
        title: Determinant length that is used
        symbol: l_ε
        unit: m
        above: 0
        cases:
          - when: not given(determinant_length) and (given(rail_member) or given(rail.member_length))
            then: rail.member_length
          - {when: otherwise, then: determinant_length}
        examples:
          - {given: {determinant_length: 12}, expect: 12}
          - {given: {rail_member: simple_span, span: 12, tracks: 2}, expect: 24}
      rail.base_impact:
        title: Dynamic allowance by the basic formula
        symbol: ε_0
        unit: "%"
        min: 0
        formula: (2200 + 11 * rail.impact_length) / (25 + rail.impact_length)
        empirical: true
        cautions:
          - when: rail.impact_length > 1000
            kind: range
            message: The length is over 1000 m. If you meant mm, write that unit after the number.
        examples:
          - {given: {determinant_length: 25}, expect: 49.5}
          - {given: {determinant_length: 1900}, expect: 12, warns: [range]}
      rail.track_factor:
        title: Factor for the track and its joints
        symbol: k
        min: 0
        cases:
          - when: "track == 'ballast' and not given(rail_joints)"
            lookup:
              table: 4-312a-track-factor.csv
              title: Table 4:312 a
              result: factor
              match: {track: track, joints: "'bolted'"}
          - when: otherwise
            lookup:
              table: 4-312a-track-factor.csv
              title: Table 4:312 a
              result: factor
              match: {track: track, joints: rail_joints}
        note: For ballast it is the factor of case 3 a, which is the same for all joints.
        examples:
          - {given: {track: timber_sleepers, rail_joints: bolted}, expect: 0.9}
          - {given: {track: ballast}, expect: 0.8}
      rail.least_impact:
        title: "Least dynamic allowance in cases 1, 2 and 3 a"
        symbol: ε_min
        unit: "%"
        min: 0
        value: 20
      rail.ballast_factor:
        title: Share of the allowance that is left under ballast
        symbol: k_h
        min: 0
        cases:
          - {when: "track != 'ballast'", then: 1}
          - {when: ballast_depth < 0.4, refuse: "Table 4:312 a starts at 0.4 m of ballast."}
          - {when: ballast_depth <= 0.6, then: 1}
          - when: otherwise
            then: ramp(ballast_depth, 0.6, 1, 6.0, 0)
            reading:
              status: interpreted
              reason: Case 3 c runs from the value of case 3 a, which is taken after its floor of 20 %.
        cautions:
          - when: track == 'ballast' and ballast_depth > 30
            kind: range
            message: ballast_depth is over 30 m. If you meant cm or mm, write that unit after the number.
        examples:
          - {given: {track: ballast, ballast_depth: 0.4}, expect: 1}
          - {given: {track: ballast, ballast_depth: 3.3}, expect: 0.5}
          - {given: {track: ballast, ballast_depth: 7}, expect: 0}
          - {given: {track: ballast, ballast_depth: 0.3}, error: out_of_range}
          - {given: {track: ballast, ballast_depth: 50}, expect: 0, warns: [range]}
      rail.impact:
        title: Dynamic allowance on trains
        symbol: ε
        unit: "%"
        min: 0
        cases:
          - when: rail_check != 'strength'
            then: 0
            caveat: Only for the check that rail_check names. Stresses in the bridge and its bearings take the allowance.
          - when: otherwise
            then: "max(rail.track_factor * rail.base_impact, rail.least_impact) * rail.ballast_factor"
        examples:
          - {given: {determinant_length: 25, track: timber_sleepers, rail_joints: welded}, expect: 39.6}
          - {given: {determinant_length: 175, track: ballast, ballast_depth: 0.5}, expect: 20, note: 0.8 ε is 16.5 %.}
          - {given: {determinant_length: 175, track: ballast, ballast_depth: 3.3}, expect: 10}
          - {given: {rail_check: pile_load}, expect: 0}
      rail.speed_factor:
        title: Reduction of the allowance at a lower speed
        symbol: k_v
        min: 0
        cases:
          - when: speed < 120
            then: (0.75 * speed + 10) / 100
            empirical: true
            caveat: Only for the capacity of an existing bridge, or for a special train.
          - {when: otherwise, then: 1}
        examples:
          - {given: {speed: 40}, expect: 0.4}
          - {given: {speed: 160}, expect: 1}
      rail.impact_at_speed:
        title: Dynamic allowance for an existing bridge or a special train
        symbol: ε_v
        unit: "%"
        min: 0
        formula: rail.speed_factor * rail.impact
        valid:
          - when: not given(existing_or_special) or existing_or_special
            reason: A lower speed counts only for an existing bridge or a special train. Use rail.impact.
        caveat: Not for a new bridge, an extension or a strengthening, unless the train is a special one.
        reading:
          status: interpreted
          reason: The reduction is applied last, to the allowances of table a with their floor, so it can go below 20 %.
        examples:
          - {given: {determinant_length: 175, track: direct, rail_joints: welded, speed: 40}, expect: 8.25}
          - given: {determinant_length: 175, track: direct, rail_joints: welded, speed: 40, existing_or_special: false}
            error: out_of_range
