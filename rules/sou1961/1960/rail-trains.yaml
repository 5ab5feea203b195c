# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  gauge: {title: Track gauge, symbol: s, unit: mm, min: 300, default: 1435}
  heavy_freight: {title: "Whether the track or quay is meant for heavy bulk goods, such as ore", type: boolean}
  existing_or_special:
    title: Whether an existing bridge or a special train is assessed, so that a lower speed may count
    type: boolean
    default: false
  tracks: {title: Number of tracks that load the member, symbol: n, type: integer, min: 1}

clauses:
  - clause: "4:311"
    title: Train load
    original_title: Tåglast
    terms: [trafiklast, järnvägsbro, typ F, lastgrupp, axeltryck, spårvidd]
    page: 33
    summary: >-
      Unless the authority decides otherwise, standard-gauge lines with heavy bulk traffic take train type F. Other
      standard-gauge lines take 85 % of it, or load group 1 where that is worse. Narrow gauges from 891 mm take 60 %, or
      load group 2; for narrower ones the authority decides. The two rails share the load equally. The train stands at
      its worst for each part and is not split, but it may be cut short anywhere, as may a load group, and loaded and
      empty wagons may be mixed in any order. A load group acts with no other train load. Figure 4:311, which holds all
      the axle loads and spacings, is lost.
    rules:
      rail.standard_gauge:
        title: Whether the track has the standard gauge
        type: boolean
        formula: gauge == 1435
        valid:
          - {when: gauge <= 1435, reason: The source covers the standard gauge and narrower ones.}
        examples:
          - {given: {gauge: 1435}, expect: true}
          - {given: {gauge: 1067}, expect: false}
          - {given: {gauge: 1524}, error: out_of_range}
      rail.train_factor:
        title: Share of train type F that the line takes
        symbol: k_F
        min: 0
        cases:
          - {when: rail.standard_gauge and heavy_freight, then: 1}
          - {when: rail.standard_gauge, then: 0.85}
          - {when: gauge >= 891, then: 0.60}
          - {when: otherwise, refuse: Below a gauge of 891 mm the authority decides the train load case by case.}
        examples:
          - {given: {heavy_freight: true}, expect: 1}
          - {given: {heavy_freight: false}, expect: 0.85}
          - {given: {gauge: 891}, expect: 0.6}
          - {given: {gauge: 600}, error: out_of_range}
      rail.alternative_load_group:
        title: Load group that replaces the train where it is worse
        type: text
        cases:
          - {when: rail.standard_gauge and heavy_freight, value: none}
          - {when: rail.standard_gauge, value: group_1}
          - {when: gauge >= 891, value: group_2}
          - {when: otherwise, refuse: Below a gauge of 891 mm the authority decides the train load case by case.}
        examples:
          - {given: {heavy_freight: true}, expect: none}
          - {given: {heavy_freight: false}, expect: group_1}
          - {given: {gauge: 1067}, expect: group_2}
      rail.type_f_axle_loads:
        title: Axle loads of train type F
        type: list
        unit: tf
        min: 0
        missing: Figure 4:311 is lost.
      rail.type_f_axle_spacings:
        title: Distances between the axles of train type F
        type: list
        unit: m
        above: 0
        missing: Figure 4:311 is lost.
      rail.type_f_wagon_load:
        title: Load of the wagons of train type F, per metre of track
        unit: tf/m
        min: 0
        missing: Figure 4:311 is lost.
      rail.group_1_axle_loads:
        title: Axle loads of load group 1
        type: list
        unit: tf
        min: 0
        missing: Figure 4:311 is lost.
      rail.group_1_axle_spacings:
        title: Distances between the axles of load group 1
        type: list
        unit: m
        above: 0
        missing: Figure 4:311 is lost.
      rail.group_2_axle_loads:
        title: Axle loads of load group 2
        type: list
        unit: tf
        min: 0
        missing: Figure 4:311 is lost.
      rail.group_2_axle_spacings:
        title: Distances between the axles of load group 2
        type: list
        unit: m
        above: 0
        missing: Figure 4:311 is lost.
      rail.load_group_acts_with_train:
        title: Whether load group 1 or 2 acts with another train load
        type: boolean
        value: false
      rail.takes_group_1:
        title: Whether load group 1 is an alternative
        type: boolean
        formula: rail.alternative_load_group == 'group_1'
        examples:
          - {given: {heavy_freight: false}, expect: true}
          - {given: {heavy_freight: true}, expect: false}
      rail.takes_group_2:
        title: Whether load group 2 is an alternative
        type: boolean
        formula: rail.alternative_load_group == 'group_2'
        examples:
          - {given: {gauge: 891}, expect: true}
          - {given: {heavy_freight: false}, expect: false}
      rail.loaded_tracks:
        title: Number of tracks that carry a train
        symbol: n
        type: integer
        min: 1
        formula: tracks if given(tracks) else 1
        cautions:
          - when: not given(tracks)
            kind: assumed
            message: Only one track is loaded. Give tracks, the number of tracks that load the beam.
        reading:
          status: interpreted
          reason: The text has no reduction for several tracks, so each carries the whole train at its worst.
        examples:
          - {given: {}, expect: 1, warns: [assumed]}
          - {given: {tracks: 2}, expect: 2}
      rail.beam_impact_length:
        title: Determinant length of the beam that the train runs on
        symbol: l_ε
        unit: m
        above: 0
        cases:
          - {when: given(determinant_length) or given(rail_member) or given(rail.member_length), then: rail.impact_length}
          - when: count(spans) == 1
            then: rail.main_girder_track_factor * max(spans)
            note: &main_girder The beam is taken as a main girder, unless rail_member or determinant_length is given.
          - {when: otherwise, then: rail.main_girder_track_factor * rail.continuous_length, note: *main_girder}
        cautions:
          - when: given(tracks) and tracks >= 2 and not (given(determinant_length) or given(rail_member))
            kind: assumed
            message: >-
              The beam is taken as a main girder, whose length is doubled for several tracks. For a part of the deck,
              which has a higher allowance, give rail_member.
          - when: >-
              given(spans) and rail.beam_impact_length > 1.001 * max(spans) * (1 if count(spans) == 1 else 1.5) * (2 if
              given(tracks) and tracks >= 2 else 1)
            kind: scope
            message: The length is more than table 4:312 b gives for these spans, which lowers the allowance.
        examples:
          - {given: {spans: [15]}, expect: 15}
          - {given: {spans: [20, 20], tracks: 2}, expect: 48}
          - {given: {spans: [15], determinant_length: 4}, expect: 4}
          - {given: {spans: [4], rail_member: simple_span, span: 40}, expect: 40, warns: [scope]}
      rail.beam_impact:
        title: Dynamic allowance on the beam that the train runs on
        symbol: ε
        unit: "%"
        min: 0
        cases:
          - {when: existing_or_special, then: rail.impact_at_speed(determinant_length=rail.beam_impact_length)}
          - {when: otherwise, then: rail.impact(determinant_length=rail.beam_impact_length)}
        examples:
          - {given: {spans: [25], track: direct, rail_joints: welded}, expect: 49.5}
          - {given: {spans: [25], track: direct, rail_joints: welded, speed: 40}, expect: 49.5}
          - {given: {spans: [25], track: direct, rail_joints: welded, speed: 40, existing_or_special: true}, expect: 19.8}
      rail.type_f:
        title: Train load, type F
        procedure: load_model
        definition:
          factors: [{rule: rail.loaded_tracks}]
          hinge_inputs: [rail_member, determinant_length]
          categories: {axles: train, distributed: train}
          across: [{from_offset: true, count: {rule: rail.loaded_tracks}}]
          alternatives:
            - title: Train
              axles:
                loads: {rule: rail.type_f_axle_loads}
                spacings: {rule: rail.type_f_axle_spacings}
                impact: {rule: rail.beam_impact}
                factors: [{rule: rail.train_factor}]
                shortened: true
              distributed:
                intensity: {rule: rail.type_f_wagon_load}
                impact: {rule: rail.beam_impact}
                factors: [{rule: rail.train_factor}]
            - title: Load group 1
              when: {rule: rail.takes_group_1}
              axles:
                loads: {rule: rail.group_1_axle_loads}
                spacings: {rule: rail.group_1_axle_spacings}
                impact: {rule: rail.beam_impact}
                shortened: true
            - title: Load group 2
              when: {rule: rail.takes_group_2}
              axles:
                loads: {rule: rail.group_2_axle_loads}
                spacings: {rule: rail.group_2_axle_spacings}
                impact: {rule: rail.beam_impact}
                shortened: true
        note: >-
          Each of the tracks carries a train. The wagon load covers every adverse part, under the axles too, which
          overstates the effect; to avoid that, give the wagons as axles and the wagon load as 0.
        reading:
          status: interpreted
          reason: >-
            A train may be cut short at either end. The lost figure showed where the wagon load starts, so it is placed
            on the safe side, and empty wagons are taken as weightless.
