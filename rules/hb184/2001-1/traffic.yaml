# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  fatigue_group: {title: "Fatigue group, from the lightest", type: integer, min: 1, max: 5}
  sn_slope: {title: Slope of the S-N curve, symbol: m, above: 0, optional: true}
  has_fatigue_limit: {title: The S-N curve has a fatigue limit, type: boolean, optional: true}
  kerb_height: {title: Height of the kerb or raised surface over the wearing course, symbol: h_k, unit: m, min: 0}
  footway_level: {title: The footway is level with the carriageway, type: boolean}
  footway_protected: {title: A railing or a kerb protects the footway, type: boolean}

clauses:
  - clause: "3.2.2"
    change: amend
    summary: >-
      The fatigue load is three equal axles, spaced as in figure 1, in five groups from 60 to 145 kN, each with its
      share of the passages. With a straight S-N curve of slope 3 and no fatigue limit, all passages may instead be
      taken with axles of 80 kN. The load runs along the lane, at most 0.3 m to either side of the centre line,
      wherever is worst. One lane is loaded at a time, and where a direction has several lanes its traffic keeps to
      the right-hand one. At joints and transition structures every axle takes 25 % more for impact. The load passes
      3650 times the daily traffic, which counts as at least 1000. Where it matters, half the traffic may be taken in
      each direction.
    rules:
      fatigue.group_base_axle_load:
        title: Axle load of a group, without impact
        symbol: P_0
        unit: kN
        lookup: {table: fatigue-groups.csv, title: Fatigue groups, result: axle load, match: {group: fatigue_group}}
        examples:
          - {given: {fatigue_group: 1}, expect: 60}
      fatigue.group_axle_load:
        title: Axle load of a group
        symbol: P
        unit: kN
        formula: fatigue.group_base_axle_load * fatigue.joint_factor
        examples:
          - {given: {fatigue_group: 4, at_joint: true}, expect: 156.25}
      fatigue.group_share:
        title: A group's share of the passages
        symbol: s
        unit: "%"
        lookup: {table: fatigue-groups.csv, title: Fatigue groups, result: share, match: {group: fatigue_group}}
        examples:
          - {given: {fatigue_group: 2}, expect: 10}
      fatigue.group_passages:
        title: Passages of a group
        symbol: n_i
        formula: fatigue.group_share / 100 * fatigue.passages
        examples:
          - {given: {fatigue_group: 1, daily_traffic: 2000}, expect: 5475000}
      fatigue.max_axle_load:
        title: Heaviest fatigue axle
        symbol: P_max
        unit: kN
        formula: fatigue.group_axle_load(fatigue_group=5)
        examples:
          - {expect: 145}
          - {given: {at_joint: true}, expect: 181.25}
      fatigue.equivalent_axle_load:
        title: Axle load that stands for all passages
        symbol: P_eq
        unit: kN
        formula: 80 * fatigue.joint_factor
        empirical: true
        valid:
          - {when: sn_slope == 3, reason: The single load holds only for a straight S-N curve of slope 3.}
          - {when: not has_fatigue_limit, reason: The single load holds only for an S-N curve with no fatigue limit.}
        examples:
          - {expect: 80}
          - {given: {at_joint: true, sn_slope: 3}, expect: 100}
          - {given: {sn_slope: 5}, error: out_of_range}
      fatigue.model_axle_load:
        title: Axle load of the fatigue vehicle
        symbol: P
        unit: kN
        min: 0
        cases:
          - {when: given(fatigue_group), then: fatigue.group_axle_load}
          - when: otherwise
            then: fatigue.equivalent_axle_load
            caveat: No fatigue_group is given, so this is the one load that stands for all five, and not the heaviest.
        examples:
          - {expect: 80}
          - {given: {fatigue_group: 5, at_joint: true}, expect: 181.25}

  - clause: "3.2.3.3"
    change: amend
    summary: >-
      A raised surface or a kerb sets a footway apart only if it stands at least 0.20 m above the wearing course
      (see reference /4/, part I, 2.3.2). The paragraphs before this one are not held.
    rules:
      footway.min_kerb_height:
        title: Least height of an effective kerb
        symbol: h_k,min
        unit: m
        value: 0.20
      footway.kerb_is_effective:
        title: The kerb is high enough to count
        type: boolean
        check: true
        formula: kerb_height >= footway.min_kerb_height
        examples:
          - {given: {kerb_height: 200 mm}, expect: true}
          - {given: {kerb_height: 0.15}, expect: false}

  - clause: "3.2.3.4"
    title: Footway level with the carriageway
    original_title: Gang- og sykkelbane i plan med kjørebane uten beskyttelse med rekkverk eller kant
    terms: [fortau, gangbane, sykkelfelt]
    change: amend
    earlier: not_held
    page: 21
    summary: >-
      A footway or cycle track that is level with the carriageway, and has no railing or kerb to protect it, counts as
      part of the carriageway. Only this first paragraph is held.
    rules:
      footway.counts_as_carriageway:
        title: Whether the footway counts as carriageway
        type: boolean
        formula: footway_level and not footway_protected
        cautions:
          - when: given(kerb_height) and not footway.kerb_is_effective
            kind: scope
            message: >-
              A kerb or raised surface this low does not set a footway apart (3.2.3.3). Unless a railing protects it,
              load it as carriageway.
          - when: not given(kerb_height) and (not footway_level or footway_protected)
            kind: assumed
            message: A kerb or raised surface is taken to be high enough to count (3.2.3.3). Give kerb_height to check it.
        examples:
          - {given: {footway_level: true, footway_protected: false}, expect: true}
          - {given: {footway_level: false}, expect: false, warns: [assumed]}
          - {given: {footway_level: true, footway_protected: true, kerb_height: 0.1}, expect: false, warns: [scope]}
