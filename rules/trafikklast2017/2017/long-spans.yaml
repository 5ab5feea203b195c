# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  spans: {title: "Spans, from the left", type: list, unit: m, above: 0}
  traffic_lanes: {title: Number of marked traffic lanes, symbol: n, type: integer, min: 1}

clauses:
  - clause: "6"
    title: Spans over 200 m
    original_title: Trafikklast på bruer med spennvidde > 200 m
    terms: [trafikklast, lange spenn, spennvidde, korreksjonsfaktor, lastfelt, restareal, hengebru]
    summary: >-
      For a span over 200 m, the worse of two loadings governs. The first has the load models of NS-EN 1991-2 and § 5,
      with the distributed loads of models 1 and 4 over at most 200 m. The second has reduced factors. From 1000 m they
      are 0.5 on the distributed load in lane 1, 0 on the remaining area and 0.25 on footways and cycle tracks. From 200
      to 1000 m they are interpolated linearly, the footway's from 1.0. The tandems are not changed. There are as many
      notional lanes as real traffic lanes, and the rest of the deck is remaining area.
    reading:
      status: interpreted
      reason: >-
        The subsection numbers are lost. The limit of 200 m is taken to belong to the first loading alone, the real
        lanes to the second, and the interpolation to start from the national annex's factors.
    rules:
      long_span.max_loaded_length:
        title: Greatest extent of the distributed load in the first loading
        unit: m
        above: 0
        value: 200
      long_span.span:
        title: Span that sets the factors
        symbol: l
        unit: m
        above: 0
        cases:
          - {when: given(spans), then: max(spans)}
          - {when: otherwise, then: longest_span}
        reading: {status: interpreted, reason: "The span of a bridge that has several is taken to be its longest."}
        examples:
          - {given: {longest_span: 600}, expect: 600}
          - {given: {spans: [150, 400, 150]}, expect: 400}
      long_span.loaded_extent:
        title: Length that the distributed load of the first loading may cover
        symbol: l_q
        unit: m
        above: 0
        valid:
          - &over_200 {when: long_span.span > 200, reason: "§ 6 is for spans over 200 m. Use traffic.lm1."}
        formula: long_span.max_loaded_length
        reading:
          status: interpreted
          reason: The 200 m may be in several stretches, and gaps between them do not count, which is the safe side.
        examples:
          - {given: {longest_span: 201}, expect: 200}
          - {given: {spans: [150, 200, 150]}, error: out_of_range}
      traffic.lm1_limited_length:
        title: "Load model 1, limited length"
        procedure: load_model
        definition:
          lanes: {rule: traffic.loaded_lanes}
          alternatives:
            - title: Tandem and distributed load
              axles: {loads: {rule: traffic.lm1_axle_load}, spacings: {rule: traffic.tandem_spacings}}
              distributed: {intensity: {rule: traffic.lm1_line_load}, max_extent: {rule: long_span.loaded_extent}}
          width_input: carriageway_width
          whole_deck: {rule: traffic.loads_all_lanes}
          categories: {axles: tandem, distributed: distributed}
          group: carriageway
          also_required: [traffic.lm1_long_span]
          across:
            - lanes:
                number_input: lane
                lane_width: {rule: traffic.lane_width}
                axles: {rule: traffic.tandem_axle_load}
                distributed: {rule: traffic.lane_pressure}
                remaining: {rule: traffic.remaining_pressure}
                spread: true
        caveat: >-
          It is for the first loading of § 6. Check traffic.lm1_long_span and the special vehicles of § 5 too, which may
          give more.
      long_span.pressure_factor_1:
        title: Adjustment of the distributed load in lane 1, on a long span
        symbol: α_q1,l
        min: 0
        valid: &long [{when: long_span.span >= 200, reason: The reduced factors are for spans over 200 m.}]
        cases:
          - {when: long_span.span >= 1000, value: 0.5}
          - {when: otherwise, then: "ramp(long_span.span, 200, traffic.pressure_factor_1, 1000, 0.5)"}
        caveat: &second It is for the second loading of § 6. Check traffic.lm1_limited_length too, which may give more.
        examples:
          - {given: {longest_span: 1200}, expect: 0.5}
          - {given: {longest_span: 400, traffic.pressure_factor_1: 0.9}, expect: 0.8}
          - {given: {longest_span: 400}, error: not_in_source}
          - {given: {longest_span: 150}, error: out_of_range}
      long_span.pressure_factor_remaining:
        title: Adjustment of the load on the remaining area, on a long span
        symbol: α_qr,l
        min: 0
        valid: *long
        cases:
          - {when: long_span.span >= 1000, value: 0}
          - {when: otherwise, then: "ramp(long_span.span, 200, traffic.pressure_factor_remaining, 1000, 0)"}
        caveat: *second
        examples:
          - {given: {longest_span: 1000}, expect: 0}
          - {given: {longest_span: 400, traffic.pressure_factor_remaining: 1}, expect: 0.75}
      long_span.footway_factor:
        title: Adjustment of the load on footways and cycle tracks, on a long span
        symbol: α_fk
        min: 0
        valid: *long
        formula: ramp(long_span.span, 200, 1.0, 1000, 0.25)
        caveat: *second
        examples:
          - {given: {longest_span: 200}, expect: 1}
          - {given: {longest_span: 600}, expect: 0.625}
          - {given: {longest_span: 1300}, expect: 0.25}
      long_span.lane_count:
        title: Number of notional lanes on a long span
        symbol: n_l
        type: integer
        min: 1
        formula: traffic_lanes
        cautions:
          - when: given(carriageway_width) and carriageway_width >= 2 * traffic_lanes * traffic.standard_lane_width
            kind: lanes
            message: The carriageway could hold twice as many lanes. traffic_lanes counts those of both directions.
        examples:
          - {given: {traffic_lanes: 2, carriageway_width: 14}, expect: 2, warns: [lanes]}
          - {given: {traffic_lanes: 2}, expect: 2}
      long_span.lane_width:
        title: Width of a notional lane on a long span
        symbol: w_l
        unit: m
        above: 0
        formula: min(traffic.standard_lane_width, carriageway_width / long_span.lane_count)
        cautions:
          # Half of 5.4 m is the narrowest notional lane of EN 1991-2.
          - when: long_span.lane_width < 2.7
            kind: lanes
            message: So many lanes are narrower than any notional lane. Check traffic_lanes and carriageway_width.
        examples:
          - {given: {traffic_lanes: 4, carriageway_width: 7}, expect: 1.75, warns: [lanes]}
          - {given: {traffic_lanes: 2, carriageway_width: 10}, expect: 3}
      long_span.tandem_axle_load:
        title: Load on each axle of a lane's tandem, on a long span
        symbol: Q_i
        unit: kN
        min: 0
        formula: traffic.tandem_axle_load(traffic.lane_count=long_span.lane_count)
        examples:
          - {given: {traffic_lanes: 2, lane: 2, traffic.axle_factor_2: 0.9}, expect: 180}
      long_span.lane_pressure:
        title: Distributed load in a lane, on a long span
        symbol: q_i
        unit: kN/m^2
        min: 0
        formula: >-
          traffic.lane_pressure(traffic.lane_count=long_span.lane_count,
          traffic.pressure_factor_1=long_span.pressure_factor_1)
        examples:
          - {given: {traffic_lanes: 2, lane: 1, longest_span: 1000}, expect: 4.5}
      long_span.remaining_pressure:
        title: Distributed load on the remaining area, on a long span
        symbol: q_r
        unit: kN/m^2
        min: 0
        formula: long_span.pressure_factor_remaining * traffic.basic_remaining_pressure
        examples:
          - {given: {longest_span: 600, traffic.pressure_factor_remaining: 1}, expect: 1.25}
      long_span.axle_load:
        title: Load on each of the two axle lines, over all lanes of a long span
        symbol: Q
        unit: kN
        min: 0
        valid:
          - &whole_deck
            when: not given(lane) and carriageway_width > 0
            reason: It is the load on the whole deck. Leave out lane.
        formula: traffic.lm1_axle_load(traffic.lane_count=long_span.lane_count)
        examples:
          - given: {traffic_lanes: 2, carriageway_width: 10, traffic.axle_factor_1: 1, traffic.axle_factor_2: 1}
            expect: 500
      long_span.line_load:
        title: Distributed load along a long span, over the whole deck
        symbol: q
        unit: kN/m
        min: 0
        valid: [*over_200, *whole_deck]
        formula: >-
          traffic.lm1_line_load(traffic.lane_count=long_span.lane_count, traffic.lane_width=long_span.lane_width,
          traffic.pressure_factor_1=long_span.pressure_factor_1,
          traffic.pressure_factor_remaining=long_span.pressure_factor_remaining)
        examples:
          - given: {traffic_lanes: 2, carriageway_width: 10, longest_span: 1000, traffic.pressure_factor_other: 1}
            expect: 21
          - {given: {traffic_lanes: 2, carriageway_width: 10, longest_span: 200}, error: out_of_range}
      traffic.lm1_long_span:
        title: "Load model 1, long span"
        procedure: load_model
        definition:
          lanes: {rule: long_span.lane_count}
          alternatives:
            - title: Tandem and distributed load
              axles: {loads: {rule: long_span.axle_load}, spacings: {rule: traffic.tandem_spacings}}
              distributed: {intensity: {rule: long_span.line_load}}
          width_input: carriageway_width
          whole_deck: true
          categories: {axles: tandem, distributed: distributed}
          group: carriageway
          also_required: [traffic.lm1_limited_length]
          across:
            - lanes:
                number_input: lane
                lane_width: {rule: long_span.lane_width}
                axles: {rule: long_span.tandem_axle_load}
                distributed: {rule: long_span.lane_pressure}
                remaining: {rule: long_span.remaining_pressure}
                spread: true
