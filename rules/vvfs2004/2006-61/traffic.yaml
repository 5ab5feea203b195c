# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  cover_depth: {title: Depth of surfacing and fill together, symbol: d, unit: m, min: 0, default: 0}
  transverse_length:
    title: Length of the cantilever, or distance between the main girders' centre lines
    symbol: L_t
    unit: m
    above: 0

clauses:
  - clause: "6:3"
    title: Type vehicles and their dynamic allowance
    original_title: Nationella parametrar till 4.2.1(1)
    terms: [trafiklast, typfordon, dynamiskt tillskott, lastfält, hjultryck, överfyllnad]
    change: replace
    earlier: not_held
    force: advice
    summary: >-
      Besides the standard's load models, bridges should be designed for the type vehicles of annex 3 (A = 180 kN, B =
      300 kN), otherwise following EN 1991-2 4.3. Vehicle, number of lanes and their places are all chosen as worst for
      the member. One lane has the vehicle in full and at most one more has 0.8 of it; further lanes have only q, which
      is 0 or 5 kN/m over the lane's width. An axle stands in the middle of its lane, on two wheels 1.7 to 2.3 m apart,
      each 0.3 m wide and 0.2 m long. Point loads are raised by 740/(20 + L) %, capped at 35 %, which may taper linearly
      to nothing between 0.5 and 3.0 m of surfacing and fill. L comes from annex 3 for the long direction, whose
      allowance a skew slab may use both ways. For the cross direction it is the cantilever's length or the main
      girders' centre distance.
    settles: [EN 1991-2 4.2.1(1)]
    rules:
      traffic.type_vehicle_a: {title: Load A of the type vehicles, symbol: A, unit: kN, min: 0, value: 180}
      traffic.type_vehicle_b: {title: Load B of the type vehicles, symbol: B, unit: kN, min: 0, value: 300}
      traffic.type_vehicle_line_load:
        title: Distributed load in a lane, where it is adverse
        symbol: q
        unit: kN/m
        min: 0
        value: 5
        note: The alternative is 0, and the worse of the two applies.
      traffic.type_vehicle_lanes: {title: Most lanes that carry type vehicles, type: integer, min: 1, value: 2}
      traffic.type_vehicle_lane_factor:
        title: Factor on the type vehicle in the lane
        symbol: k_i
        min: 0
        cases:
          - {when: lane > traffic.type_vehicle_lanes, value: 0, note: This lane carries the distributed load alone.}
          - {when: lane == 1, value: 1.0}
          - {when: lane == 2, value: 0.8}
        examples:
          - {given: {lane: 1}, expect: 1.0}
          - {given: {lane: 2}, expect: 0.8}
          - {given: {lane: 3}, expect: 0}
      traffic.wheel_contact_width: {title: "Wheel's contact area, across the bridge", unit: m, value: 0.3}
      traffic.wheel_contact_length: {title: "Wheel's contact area, along the bridge", unit: m, value: 0.2}
      traffic.wheel_track_min: {title: Least distance between the centres of an axle's wheels, unit: m, value: 1.7}
      traffic.wheel_track_max: {title: Greatest distance between the centres of an axle's wheels, unit: m, value: 2.3}
      traffic.uncovered_impact:
        title: Dynamic allowance before the reduction for cover
        symbol: ε_0
        unit: "%"
        min: 0
        formula: min(740 / (20 + traffic.determinant_length), 35)
        empirical: true
        examples:
          - {given: {spans: [17]}, expect: 20}
          - {given: {spans: [1]}, expect: 35}
      traffic.cover_factor:
        title: Share of the dynamic allowance that is left under cover
        symbol: k_d
        min: 0
        max: 1
        formula: ramp(cover_depth, 0.5, 1, 3.0, 0)
        cautions:
          - {when: cover_depth > 10, kind: range, message: "cover_depth is over 10 m. If you meant cm or mm, write that unit."}
        examples:
          - {given: {cover_depth: 110}, expect: 0, warns: [range]}
          - {given: {cover_depth: 0.5}, expect: 1}
          - {given: {cover_depth: 2}, expect: 0.4}
          - {given: {cover_depth: 4}, expect: 0}
      traffic.impact:
        title: Dynamic allowance on the type vehicles' point loads
        symbol: ε
        unit: "%"
        min: 0
        formula: traffic.uncovered_impact * traffic.cover_factor
        note: It belongs to the type vehicles, and is not added to load models 1 and 2.
        reading:
          status: interpreted
          reason: The cap of 35 % comes first and the reduction for cover after it, in the order of the text.
        examples:
          - {given: {spans: [20]}, expect: 18.5}
          - {given: {spans: [10, 10, 10, 10, 10, 40]}, expect: 21.142857, note: L is 1.5 times 10 m.}
          - {given: {spans: [1], cover_depth: 1.5}, expect: 21}
      traffic.transverse_impact:
        title: Dynamic allowance across the bridge
        symbol: ε_t
        unit: "%"
        min: 0
        formula: traffic.impact(traffic.determinant_length=transverse_length)
        note: A skew slab may use traffic.impact instead.
        cautions:
          - when: transverse_length > 100
            kind: range
            message: transverse_length is over 100 m. If you meant cm or mm, write that unit.
        examples:
          - {given: {transverse_length: 5}, expect: 29.6}
          - {given: {transverse_length: 350}, expect: 2, warns: [range]}
          - {given: {transverse_length: 5, cover_depth: 1.75}, expect: 14.8}
      traffic.type_vehicle_factor:
        title: Sum of the factors on the type vehicles in the loaded lanes
        symbol: k
        min: 0
        cases:
          - {when: given(lane), then: traffic.type_vehicle_lane_factor}
          - {when: traffic.loaded_lanes == 1, then: traffic.type_vehicle_lane_factor(lane=1)}
          - {when: otherwise, then: traffic.type_vehicle_lane_factor(lane=1) + traffic.type_vehicle_lane_factor(lane=2)}
        valid:
          - when: not (given(lane) and given(carriageway_width)) or lane <= traffic.lane_count
            reason: The carriageway has no lane with that number.
        examples:
          - {expect: 1}
          - {given: {lane: 2}, expect: 0.8}
          - {given: {carriageway_width: 10}, expect: 1.8}
          - {given: {carriageway_width: 5, lane: 2}, error: out_of_range}
      traffic.type_vehicle:
        title: Type vehicle
        procedure: load_model
        definition:
          lanes: {rule: traffic.loaded_lanes}
          alternatives:
            - title: Vehicle and distributed load
              axles:
                loads: {rule: traffic.type_vehicle_axle_loads}
                spacings: {rule: traffic.type_vehicle_axle_spacings}
                impact: {rule: traffic.impact}
                factors: [{rule: traffic.type_vehicle_factor}]
              distributed: {intensity: {rule: traffic.type_vehicle_line_load}, factors: [{rule: traffic.loaded_lanes}]}
          width_input: carriageway_width
          whole_deck: {rule: traffic.loads_all_lanes}
          hinge_inputs: [static_system]
          categories: {axles: tandem, distributed: distributed}
          group: carriageway
          also_required: [traffic.lm1]
          across:
            - lanes:
                number_input: lane
                lane_width: {rule: traffic.lane_width}
                axles: {rule: traffic.type_vehicle_lane_factor}
        note: >-
          This is one vehicle, and the worst of all in figure 3a governs. The load q covers every adverse part, under
          the vehicle too; for a vehicle without it, give traffic.type_vehicle_line_load as 0.
        reading:
          status: interpreted
          reason: >-
            The lost figure showed which vehicles have q, and where. On the safe side, q acts in every loaded lane and
            does not take the factor 0.8. The vehicle follows EN 1991-2 4.3, so it is combined as load model 1 is.

  - clause: "6:4"
    title: Adjustment factors for load model 1
    original_title: Nationella parametrar till 4.3.2(3)
    terms: [trafiklast, anpassningsfaktor, lastmodell 1, boggilast]
    change: replace
    earlier: not_held
    summary: >-
      The factors α are at least those of table 7.1. For the tandems they are 0.9 in lanes 1 and 2, and 0 in lane 3.
      For the distributed load they are 0.7 in lane 1, and 1.0 in other lanes and on the remaining area.
    settles: [EN 1991-2 4.3.2(3)]
    rules:
      traffic.axle_factor_1:
        title: Adjustment of the tandem in lane 1
        symbol: α_Q1
        min: 0
        lookup: {table: 7.1-adjustment-factors.csv, title: Table 7.1, result: value, match: {factor: "'α_Q1'"}}
        caveat: A bridge should also be designed for the type vehicles of 6:3, which may govern.
        examples:
          - {expect: 0.9, warns: [range]}
      traffic.axle_factor_2:
        title: Adjustment of the tandem in lane 2
        symbol: α_Q2
        min: 0
        lookup: {table: 7.1-adjustment-factors.csv, title: Table 7.1, result: value, match: {factor: "'α_Q2'"}}
        examples:
          - {expect: 0.9, warns: [range]}
      traffic.axle_factor_3:
        title: Adjustment of the tandem in lane 3
        symbol: α_Q3
        min: 0
        lookup: {table: 7.1-adjustment-factors.csv, title: Table 7.1, result: value, match: {factor: "'α_Q3'"}}
        examples:
          - {expect: 0, warns: [range]}
      traffic.pressure_factor_1:
        title: Adjustment of the distributed load in lane 1
        symbol: α_q1
        min: 0
        lookup: {table: 7.1-adjustment-factors.csv, title: Table 7.1, result: value, match: {factor: "'α_q1'"}}
        examples:
          - {expect: 0.7, warns: [range]}
      traffic.pressure_factor_other:
        title: Adjustment of the distributed load in other lanes
        symbol: α_qi
        min: 0
        lookup: {table: 7.1-adjustment-factors.csv, title: Table 7.1, result: value, match: {factor: "'α_qi'"}}
        examples:
          - {expect: 1.0, warns: [range]}
      traffic.pressure_factor_remaining:
        title: Adjustment of the load on the remaining area
        symbol: α_qr
        min: 0
        lookup: {table: 7.1-adjustment-factors.csv, title: Table 7.1, result: value, match: {factor: "'α_qr'"}}
        examples:
          - {expect: 1.0, warns: [range]}

  - clause: "6:5"
    title: Contact area of load model 2
    original_title: Nationella parametrar till 4.3.3(4)
    terms: [trafiklast, kontaktyta, lastmodell 2]
    change: replace
    earlier: not_held
    summary: Load model 2 may use the same contact area for a wheel as load model 1.
    settles: [EN 1991-2 4.3.3(4)]

  - clause: "6:13"
    title: Service vehicle
    original_title: Nationella parametrar till 5.3.2.3(1)P
    terms: [servicefordon, renhållningsfordon, gångbro]
    change: replace
    earlier: not_held
    summary: >-
      The load model that the standard recommends for a service vehicle applies. The client may state further service
      vehicles for the project.
    settles: [EN 1991-2 5.3.2.3(1)P]
    rules:
      traffic.service_axle_loads:
        title: Axle loads of the service vehicle
        type: list
        unit: kN
        min: 0
        formula: traffic.recommended_service_axle_loads
        note: For a further vehicle that the client states, override this rule and the spacings.
        examples:
          - {expect: [80, 40]}
      traffic.service_axle_spacings:
        title: Distances between the service vehicle's axles
        type: list
        unit: m
        above: 0
        formula: traffic.recommended_service_axle_spacings
        examples:
          - {expect: [3]}
