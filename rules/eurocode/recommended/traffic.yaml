# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  carriageway_width: {title: Width of the carriageway, symbol: w, unit: m, above: 0}
  lane: {title: "Number of the notional lane, from the most adverse", symbol: i, type: integer, min: 1}

clauses:
  - clause: "1991-2:4.2.3"
    title: Notional lanes
    terms: [lastfält, körfält, körbanebredd, lastfelt, kjørefelt, føringsbredde]
    summary: >-
      A carriageway under 5.4 m wide has one lane of 3 m. From 5.4 m and under 6 m it has two lanes of half its width.
      From 6 m it has as many whole lanes of 3 m as fit. What is left over is the remaining area.
    rules:
      traffic.standard_lane_width:
        title: Standard width of a notional lane
        symbol: w_0
        unit: m
        above: 0
        value: 3
        reading: &referenced {status: referenced, reason: "From EN 1991-2, confirmed in secondary sources only."}
      traffic.lane_count:
        title: Number of notional lanes
        symbol: n_l
        type: integer
        min: 1
        valid:
          - {when: carriageway_width >= traffic.standard_lane_width, reason: The carriageway must hold one whole lane.}
        cases:
          - {when: carriageway_width < 5.4, value: 1}
          - {when: carriageway_width < 6, value: 2}
          - {when: otherwise, then: floor(carriageway_width / traffic.standard_lane_width)}
        reading: *referenced
        examples:
          - {given: {carriageway_width: 5.3}, expect: 1}
          - {given: {carriageway_width: 5.4}, expect: 2}
          - {given: {carriageway_width: 11}, expect: 3}
          - {given: {carriageway_width: 12}, expect: 4}
          - {given: {carriageway_width: 2.5}, error: out_of_range}
      traffic.lane_width:
        title: Width of a notional lane
        symbol: w_l
        unit: m
        above: 0
        cases:
          - when: not given(carriageway_width)
            then: traffic.standard_lane_width
            note: No carriageway width is given, so the lane has its standard width.
          - {when: otherwise, then: "min(traffic.standard_lane_width, carriageway_width / traffic.lane_count)"}
        reading: *referenced
        examples:
          - {expect: 3}
          - {given: {carriageway_width: 5}, expect: 3}
          - {given: {carriageway_width: 5.6}, expect: 2.8}
          - {given: {carriageway_width: 11}, expect: 3}
      traffic.remaining_width:
        title: Width of the remaining area
        symbol: w_r
        unit: m
        min: 0
        formula: max(carriageway_width - traffic.lane_count * traffic.lane_width, 0)
        reading: *referenced
        examples:
          - {given: {carriageway_width: 5}, expect: 2}
          - {given: {carriageway_width: 5.6}, expect: 0}
          - {given: {carriageway_width: 11}, expect: 2}

  - clause: "1991-2:4.3.2"
    title: Load model 1
    terms: [trafiklast, lastmodell 1, boggilast, axellast, trafikklast, aksellast]
    summary: >-
      Lanes 1, 2 and 3 each carry a tandem of two axles, 1.2 m apart, of 300, 200 and 100 kN an axle. A distributed load
      acts with them on the adverse parts of the deck: 9 kN/m² in lane 1, and 2.5 kN/m² in other lanes and on the
      remaining area. Each load is multiplied by an adjustment factor α, a national choice that is 1 here.
    rules:
      traffic.tandem_spacings:
        title: Distance between the tandem's axles
        type: list
        unit: m
        above: 0
        value: [1.2]
        reading: *referenced
      traffic.basic_axle_load:
        title: Load on each axle of the tandem, before adjustment
        symbol: Q_ik
        unit: kN
        min: 0
        valid: &lane_exists
          - when: not given(carriageway_width) or lane <= traffic.lane_count
            reason: The carriageway has no lane with that number.
        cases:
          - {when: lane == 1, value: 300}
          - {when: lane == 2, value: 200}
          - {when: lane == 3, value: 100}
          - {when: otherwise, value: 0}
        reading: *referenced
        examples:
          - {given: {lane: 2}, expect: 200}
          - {given: {lane: 4}, expect: 0}
          - {given: {lane: 3, carriageway_width: 8}, error: out_of_range}
      traffic.basic_lane_pressure:
        title: Distributed load in the lane, before adjustment
        symbol: q_ik
        unit: kN/m^2
        min: 0
        valid: *lane_exists
        cases:
          - {when: lane == 1, value: 9}
          - {when: otherwise, value: 2.5}
        reading: *referenced
        examples:
          - {given: {lane: 1}, expect: 9}
          - {given: {lane: 5}, expect: 2.5}
      traffic.basic_remaining_pressure:
        title: Distributed load on the remaining area, before adjustment
        symbol: q_rk
        unit: kN/m^2
        min: 0
        value: 2.5
        reading: *referenced
      traffic.axle_factor_1:
        {title: Adjustment of the tandem in lane 1, symbol: α_Q1, min: 0, value: 1, reading: *referenced}
      traffic.axle_factor_2:
        {title: Adjustment of the tandem in lane 2, symbol: α_Q2, min: 0, value: 1, reading: *referenced}
      traffic.axle_factor_3:
        {title: Adjustment of the tandem in lane 3, symbol: α_Q3, min: 0, value: 1, reading: *referenced}
      traffic.pressure_factor_1:
        {title: Adjustment of the distributed load in lane 1, symbol: α_q1, min: 0, value: 1, reading: *referenced}
      traffic.pressure_factor_other:
        {title: Adjustment of the distributed load in other lanes, symbol: α_qi, min: 0, value: 1, reading: *referenced}
      traffic.pressure_factor_remaining:
        {title: Adjustment of the load on the remaining area, symbol: α_qr, min: 0, value: 1, reading: *referenced}
      traffic.tandem_axle_load:
        title: Load on each axle of the tandem
        symbol: Q_i
        unit: kN
        min: 0
        cases:
          - {when: lane == 1, then: traffic.axle_factor_1 * traffic.basic_axle_load}
          - {when: lane == 2, then: traffic.axle_factor_2 * traffic.basic_axle_load}
          - {when: lane == 3, then: traffic.axle_factor_3 * traffic.basic_axle_load}
          - {when: otherwise, then: traffic.basic_axle_load}
        reading: *referenced
        examples:
          - {given: {lane: 1}, expect: 300}
          - {given: {lane: 3, traffic.axle_factor_3: 0.5}, expect: 50}
          - {given: {lane: 4}, expect: 0}
      traffic.lane_pressure:
        title: Distributed load in the lane
        symbol: q_i
        unit: kN/m^2
        min: 0
        cases:
          - {when: lane == 1, then: traffic.pressure_factor_1 * traffic.basic_lane_pressure}
          - {when: otherwise, then: traffic.pressure_factor_other * traffic.basic_lane_pressure}
        reading: *referenced
        examples:
          - {given: {lane: 1}, expect: 9}
          - {given: {lane: 2, traffic.pressure_factor_other: 1.2}, expect: 3}
      traffic.remaining_pressure:
        title: Distributed load on the remaining area
        symbol: q_r
        unit: kN/m^2
        min: 0
        formula: traffic.pressure_factor_remaining * traffic.basic_remaining_pressure
        reading: *referenced
        examples:
          - {expect: 2.5}
      traffic.loads_all_lanes:
        title: Whether the whole carriageway is loaded, and not one lane
        type: boolean
        formula: given(carriageway_width) and not given(lane)
        reading: *referenced
        examples:
          - {expect: false}
          - {given: {carriageway_width: 9}, expect: true}
          - {given: {carriageway_width: 9, lane: 2}, expect: false}
      traffic.loaded_lanes:
        title: Number of loaded lanes
        symbol: n
        type: integer
        min: 1
        formula: traffic.lane_count if traffic.loads_all_lanes else 1
        cautions:
          - when: not (given(carriageway_width) or given(lane))
            kind: assumed
            message: Only lane 1 is loaded. Give carriageway_width for the whole deck, or lane=1 for that lane.
        reading: *referenced
        examples:
          - {expect: 1, warns: [assumed]}
          - {given: {carriageway_width: 11}, expect: 3}
      traffic.lm1_axle_load:
        title: Load on each of the two axle lines, over the loaded lanes
        symbol: Q
        unit: kN
        min: 0
        cases:
          - {when: given(lane), then: traffic.tandem_axle_load}
          - {when: traffic.loaded_lanes == 1, then: traffic.tandem_axle_load(lane=1)}
          - {when: traffic.loaded_lanes == 2, then: traffic.tandem_axle_load(lane=1) + traffic.tandem_axle_load(lane=2)}
          - when: otherwise
            then: traffic.tandem_axle_load(lane=1) + traffic.tandem_axle_load(lane=2) + traffic.tandem_axle_load(lane=3)
        reading: *referenced
        examples:
          - {expect: 300}
          - {given: {lane: 2}, expect: 200}
          - {given: {carriageway_width: 5.6}, expect: 500}
          - {given: {carriageway_width: 13}, expect: 600}
      traffic.lm1_line_load:
        title: Distributed load along the bridge, over the loaded width
        symbol: q
        unit: kN/m
        min: 0
        cases:
          - {when: given(lane), then: traffic.lane_pressure * traffic.lane_width}
          - {when: not traffic.loads_all_lanes, then: traffic.lane_pressure(lane=1) * traffic.lane_width}
          - when: traffic.loaded_lanes == 1
            then: traffic.lane_pressure(lane=1) * traffic.lane_width + traffic.remaining_pressure * traffic.remaining_width
          - when: otherwise
            then: >-
              (traffic.lane_pressure(lane=1) + (traffic.loaded_lanes - 1) * traffic.lane_pressure(lane=2))
              * traffic.lane_width + traffic.remaining_pressure * traffic.remaining_width
        cautions:
          - when: not (given(carriageway_width) or given(lane))
            kind: assumed
            message: Only lane 1 is loaded. Give carriageway_width for the whole deck, or lane=1 for that lane.
        reading: *referenced
        examples:
          - {expect: 27}
          - {given: {lane: 2, carriageway_width: 5.6}, expect: 7}
          - {given: {carriageway_width: 5}, expect: 32}
          - {given: {carriageway_width: 11}, expect: 47}
      traffic.lm1:
        title: Load model 1
        procedure: load_model
        definition:
          lanes: {rule: traffic.loaded_lanes}
          alternatives:
            - title: Tandem and distributed load
              axles: {loads: {rule: traffic.lm1_axle_load}, spacings: {rule: traffic.tandem_spacings}}
              distributed: {intensity: {rule: traffic.lm1_line_load}}
          width_input: carriageway_width
          whole_deck: {rule: traffic.loads_all_lanes}
          categories: {axles: tandem, distributed: distributed}
          group: carriageway
          also_required: [{model: traffic.lm2, span_under: {rule: traffic.single_axle_length}}]
          across:
            - lanes:
                number_input: lane
                lane_width: {rule: traffic.lane_width}
                axles: {rule: traffic.tandem_axle_load}
                distributed: {rule: traffic.lane_pressure}
                remaining: {rule: traffic.remaining_pressure}
                spread: true
        note: >-
          Lane 1 is loaded, unless lane names another. With carriageway_width and no lane, all lanes and the remaining
          area are loaded.
        reading: *referenced

  - clause: "1991-2:4.3.3"
    title: Load model 2
    terms: [trafiklast, lastmodell 2, axellast, trafikklast, aksellast]
    summary: A single axle of 400 kN acts anywhere on the carriageway, times a factor β_Q that equals α_Q1.
    rules:
      traffic.basic_single_axle_load:
        title: Single axle, before adjustment
        symbol: Q_ak
        unit: kN
        min: 0
        value: 400
        reading: {status: uncertain, reason: "The 400 kN of EN 1991-2 was not confirmed in any source."}
      traffic.single_axle_factor:
        title: Adjustment of the single axle
        symbol: β_Q
        min: 0
        formula: traffic.axle_factor_1
        reading: {status: uncertain, reason: "That EN 1991-2 recommends β_Q = α_Q1 was not confirmed in any source."}
        examples:
          - {expect: 1, warns: [uncertain]}
      traffic.single_axle_load:
        title: Single axle of load model 2
        symbol: Q_a
        unit: kN
        min: 0
        formula: traffic.single_axle_factor * traffic.basic_single_axle_load
        reading: *referenced
        examples:
          - {expect: 400}
          - {given: {traffic.axle_factor_1: 0.8}, expect: 320}
      traffic.single_axle_length:
        title: Loaded length up to which the single axle can give more than load model 1
        unit: m
        min: 0
        value: 7
        reading: {status: uncertain, reason: "The 3 to 7 m of EN 1991-2 were not confirmed in any source."}
      traffic.single_axle_track:
        title: Distance between the centres of the single axle's wheels
        symbol: s
        unit: m
        min: 0
        value: 2
        reading: {status: uncertain, reason: "The wheel track of EN 1991-2 was not confirmed in any source."}
      traffic.single_axle_eccentricity:
        title: Largest distance of the single axle from the middle of the carriageway
        symbol: e
        unit: m
        min: 0
        formula: max(carriageway_width - traffic.single_axle_track, 0) / 2
        note: On the safe side, the centre of a wheel may stand at the edge.
        reading: *referenced
        examples:
          - {given: {carriageway_width: 9}, expect: 3.5}
      traffic.lm2:
        title: Load model 2
        procedure: load_model
        definition:
          alternatives:
            - {title: Single axle, axles: {loads: {rule: traffic.single_axle_load}}}
          categories: {axles: gr1b}
          group: carriageway
          also_required: [traffic.lm1]
          across: [{eccentricity: {rule: traffic.single_axle_eccentricity}}]
        reading: *referenced

  - clause: "1991-2:5.3.2.3"
    title: Service vehicle
    terms: [servicefordon, gångbro, tjenestekjøretøy, gangbru]
    summary: The recommended service vehicle for footbridges and footways has axles of 80 and 40 kN, 3 m apart.
    rules:
      traffic.recommended_service_axle_loads:
        title: Axle loads of the recommended service vehicle
        type: list
        unit: kN
        min: 0
        value: [80, 40]
        reading: {status: uncertain, reason: "The axle loads of EN 1991-2 were not confirmed in any source."}
      traffic.recommended_service_axle_spacings:
        title: Wheelbase of the recommended service vehicle
        type: list
        unit: m
        above: 0
        value: [3]
        reading: {status: uncertain, reason: "The wheelbase of EN 1991-2 was not confirmed in any source."}
      traffic.service_axle_loads:
        title: Axle loads of the service vehicle
        type: list
        unit: kN
        min: 0
        formula: traffic.recommended_service_axle_loads
        reading: &unless_chosen {status: referenced, reason: The recommended vehicle holds unless another is chosen.}
        examples:
          - {expect: [80, 40]}
      traffic.service_axle_spacings:
        title: Distances between the service vehicle's axles
        type: list
        unit: m
        above: 0
        formula: traffic.recommended_service_axle_spacings
        reading: *unless_chosen
        examples:
          - {expect: [3]}
      traffic.service_vehicle:
        title: Service vehicle
        procedure: load_model
        definition:
          alternatives:
            - title: Vehicle
              axles: {loads: {rule: traffic.service_axle_loads}, spacings: {rule: traffic.service_axle_spacings}}
          categories: {axles: footbridge_other_traffic}
        reading: *referenced
