# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  cargo:
    title: Goods stored on the quay
    choices: {general: General cargo, bulk: Bulk goods}

clauses:
  - clause: "5:521"
    title: Vertical movable loads on quays
    original_title: Rörlig belastnings inverkan i vertikal led
    terms: [kaj, kajlast, styckegods, massgods, järnvägsspår, axeltryck]
    page: 41
    summary: >-
      Unless otherwise prescribed, and besides the hoist loads of 5:51: (a) Storage areas take at least 2 tf/m² for
      general cargo or 4 tf/m² for bulk goods, and a single point load of 10 tf. (b) Roads take 1 tf/m² and an axle of
      11 tf as ordinary loads, and 1.5 tf/m² and an axle of 14 tf as exceptional ones; an axle gets a dynamic allowance
      of 10 %. (c) A railway track takes 11, 9 or 7 tf/m, without dynamic allowance, and tracks beyond the first may take
      half. Any one track must also carry a group of four axles 1.6 m apart, with an allowance of 20 %, which may be
      treated as an exceptional case.
    rules:
      quay.storage_load:
        title: Load on a storage area
        symbol: q
        unit: tf/m^2
        min: 0
        cases:
          - {when: "cargo == 'bulk'", interval: {from: 4}}
          - {when: otherwise, interval: {from: 2}}
        caveat: Also check the point load, quay.storage_point_load.
        examples:
          - {given: {cargo: general}, expect: 2, warns: [range]}
          - {given: {cargo: bulk}, expect: 4, warns: [range]}
      quay.storage_point_load: {title: "Single point load on a storage area, such as a wheel", unit: tf, value: 10}
      quay.road_load: {title: Ordinary uniform load on a road, unit: tf/m^2, min: 0, value: 1}
      quay.road_axle_load:
        title: Ordinary static axle on a road
        symbol: P
        unit: tf
        min: 0
        value: 11
        caveat: &static A static value. The rule that ends in with_impact, and any load model, add the dynamic allowance.
      quay.exceptional_road_load: {title: Exceptional uniform load on a road, unit: tf/m^2, min: 0, value: 1.5}
      quay.exceptional_road_axle_load:
        title: Exceptional static axle on a road
        symbol: P
        unit: tf
        min: 0
        value: 14
        caveat: *static
      quay.road_impact:
        title: Dynamic allowance on a single road axle
        symbol: ε
        unit: "%"
        min: 0
        value: 10
        reading:
          status: interpreted
          reason: The sentence follows the exceptional loads. It is applied to the ordinary axle too, which is safer.
      quay.road_axle_load_with_impact:
        title: Ordinary road axle with dynamic allowance
        unit: tf
        formula: quay.road_axle_load * (1 + quay.road_impact / 100)
        examples:
          - {given: {}, expect: 12.1}
      quay.exceptional_road_axle_load_with_impact:
        title: Exceptional road axle with dynamic allowance
        unit: tf
        formula: quay.exceptional_road_axle_load * (1 + quay.road_impact / 100)
        examples:
          - {given: {}, expect: 15.4}
      quay.track_load:
        title: Load on one railway track
        symbol: p
        unit: tf/m
        min: 0
        cases:
          - {when: rail.standard_gauge and heavy_freight, then: 11}
          - {when: rail.standard_gauge, then: 9}
          - {when: otherwise, then: 7}
        caveat: Any one track must also carry the axle group, quay.axle_group.
        examples:
          - {given: {heavy_freight: true}, expect: 11}
          - {given: {heavy_freight: false}, expect: 9}
          - {given: {gauge: 891}, expect: 7}
      quay.track_impact: {title: Dynamic allowance on the track load, unit: "%", min: 0, value: 0}
      quay.further_track_factor: {title: Factor on each track beyond the first, symbol: k, min: 0, value: 0.5}
      quay.total_track_load:
        title: Load of all tracks on one member
        unit: tf/m
        formula: quay.track_load * (1 + quay.further_track_factor * (tracks - 1))
        examples:
          - {given: {heavy_freight: false, tracks: 3}, expect: 18}
      quay.group_axle_load:
        title: Axle load in the railway axle group
        symbol: P_g
        unit: tf
        min: 0
        cases:
          - {when: rail.standard_gauge and heavy_freight, then: 25}
          - {when: rail.standard_gauge, then: 20}
          - when: heavy_freight
            then: 25
            reading:
              status: interpreted
              reason: The 25 tf is given for quays for heavy bulk goods with no word on gauge, so it is applied to all.
          - {when: otherwise, then: 16}
        caveat: *static
        examples:
          - {given: {heavy_freight: true}, expect: 25}
          - {given: {heavy_freight: false}, expect: 20}
          - {given: {heavy_freight: true, gauge: 891}, expect: 25}
          - {given: {heavy_freight: false, gauge: 891}, expect: 16}
      quay.group_axle_count: {title: Number of axles in the group, type: integer, min: 1, value: 4}
      quay.group_axle_spacings:
        title: Distances between the axles of the group
        type: list
        unit: m
        above: 0
        value: [1.6, 1.6, 1.6]
      quay.group_impact: {title: Dynamic allowance on the axle group, symbol: ε, unit: "%", min: 0, value: 20}
      quay.group_axle_load_with_impact:
        title: Axle load in the group, with dynamic allowance
        unit: tf
        formula: quay.group_axle_load * (1 + quay.group_impact / 100)
        examples:
          - {given: {heavy_freight: false}, expect: 24}
      quay.axle_group:
        title: Railway axle group on a quay
        procedure: load_model
        definition:
          alternatives:
            - title: Axle group
              axles:
                loads: {rule: quay.group_axle_load}
                count: {rule: quay.group_axle_count}
                spacings: {rule: quay.group_axle_spacings}
                impact: {rule: quay.group_impact}
          categories: {axles: quay_axle_group}
        note: The group stands on one track at a time, and may be treated as an exceptional load.
      quay.axle_group_on_several_tracks:
        title: Whether several tracks carry an axle group at once
        type: boolean
        value: false
