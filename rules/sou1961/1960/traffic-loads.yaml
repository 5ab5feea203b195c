# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  loaded_length:
    title: Loaded length
    symbol: l
    unit: m
    above: 0
    note: Between the zeros of the influence line. For a split load, the loaded parts and the gaps between them.
  fill_depth: {title: Depth of earth fill over the structure, symbol: h, unit: m, min: 0, default: 0}
  speed: {title: Highest speed of the vehicle or train, symbol: v, unit: km/h, min: 0}
  carriageway_width:
    title: Carriageway width, between railings or kerbs
    symbol: b
    unit: m
    above: 0
    note: On a bridge with a central reserve, the width of one carriageway.
  lane: {title: "Number of the lane, counted from the most adverse", symbol: i, type: integer, min: 1, default: 1}
  lanes: {title: Number of loaded lanes that act on the member, symbol: n, type: integer, min: 1}
  wheel_at_edge: {title: Whether the wheel touches the railing or kerb, type: boolean, default: false}
  heavy_group_variant:
    title: Variant of the single load group
    choices: {b1: "b:1, an exceptional load", b2: "b:2, an ordinary load where that is specially prescribed"}
    default: b1
    assumed: Where b2 is prescribed, the group is an ordinary load, and is also placed anywhere across the carriageway.

clauses:
  - clause: "3:311"
    title: Traffic on the carriageway
    original_title: Trafiklast på körbana
    terms: [vägbro, filbelastning, fillast, axeltryck, hjultryck, enstaka lastgrupp, dynamiskt tillskott, spårväg]
    page: 20
    summary: >-
      (a) Each 3 m lane carries, centrally, one moving axle of 14 tf and a line load that falls from 2.4 to 1.1 tf/m with
      the loaded length. Lanes beyond two carry half, and their number and places are chosen for the worst effect. Where
      it is worse, take instead: the same loads spread over 2.4 m across; on a continuous structure with a loaded length
      up to 50 m, two such axles at least 4 m apart, one on each side of a support, with 1.1 tf/m; or one wheel of 7 tf
      anywhere. Wide and one-way bridges may get special rules. (b) As an alternative to the lanes, one group of five
      20 tf axles stands in a 4 m lane, within a limited distance of the centre line of one carriageway. In variant b:1
      it is exceptional and acts with permanent loads only. In variant b:2, where prescribed, it is ordinary and acts
      with all loads but other traffic; it is then also placed anywhere across, as an exceptional load with permanent
      loads only. (c) Tram loads are added, with type and dynamic allowance decided case by case; a bridge for trams
      alone follows chapter 4. (d) The axles and wheels of (a) get a dynamic allowance of 40 %, less under earth fill,
      and none at a railing or kerb. The line load and the group get none, and other vehicles follow a formula. For the
      deck, the allowance also covers uneven vertical load from wind and horizontal traffic forces. A deflection check
      leaves out the group and the allowance.
    rules:
      road.axle_load:
        title: Axle load of a lane
        symbol: P
        unit: tf
        min: 0
        value: 14
        caveat: A static value. The load model, and the rule that ends in with_impact, add the dynamic allowance.
      road.wheel_spacing: {title: Distance between the centres of an axle's two equal wheels, unit: m, value: 1.8}
      road.wheel_contact_length: {title: Contact length of a wheel along the road, unit: m, value: 0.15}
      road.wheel_contact_width: {title: Contact width of a wheel across the road, unit: m, value: 0.6}
      road.lane_load:
        title: Line load of a lane
        symbol: p
        unit: tf/m
        min: 0
        cases:
          - {when: loaded_length < 10, then: 2.4}
          - {when: loaded_length <= 90, then: 2.4 - 1.3 / 80 * (loaded_length - 10), empirical: true}
          - {when: otherwise, then: 1.1}
        cautions:
          - when: loaded_length > 2000
            kind: range
            message: loaded_length is over 2000 m. If you meant mm, write that unit after the number.
        examples:
          - {given: {loaded_length: 6}, expect: 2.4}
          - {given: {loaded_length: 50}, expect: 1.75}
          - {given: {loaded_length: 120}, expect: 1.1}
          - {given: {loaded_length: 20000}, expect: 1.1, warns: [range]}
      road.lane_strip_width: {title: Width of each of the two strips that share the line load, unit: m, value: 0.6}
      road.lane_strip_spacing: {title: Distance between the centres of the two strips, unit: m, value: 1.8}
      road.alternative_spread_width:
        title: Width over which axle and line load are spread evenly, where that is worse
        unit: m
        value: 2.4
      road.two_axle_length_limit:
        title: Longest loaded length for the two-axle alternative
        symbol: l_max
        unit: m
        min: 0
        value: 50
        reading:
          status: interpreted
          reason: The text says under 50 m, and the caption in figure 3:311 includes 50 m. Including it is safer.
      road.two_axle_applies:
        title: Whether a continuous structure is also checked for two axles
        type: boolean
        formula: loaded_length <= road.two_axle_length_limit
        examples:
          - {given: {loaded_length: 50}, expect: true}
          - {given: {loaded_length: 50.1}, expect: false}
      road.two_axle_least_spacing: {title: Least distance between the two axles, unit: m, min: 0, value: 4.0}
      road.two_axle_lane_load: {title: Line load that goes with two axles, symbol: p, unit: tf/m, min: 0, value: 1.1}
      road.single_wheel_load:
        title: Single wheel load anywhere on the carriageway
        unit: tf
        min: 0
        value: 7
        caveat: A static value. The load model, and road.single_wheel_load_with_impact, add the dynamic allowance.
      road.lane_width: {title: Width of a lane, symbol: b_lane, unit: m, above: 0, value: 3}
      road.lane_count:
        title: Most lanes that the carriageway holds
        symbol: n
        type: integer
        min: 1
        formula: floor(carriageway_width / road.lane_width)
        valid:
          - {when: carriageway_width >= road.lane_width, reason: The source has no rule for less than one whole lane.}
        caveat: The width includes any footway, cycleway or shoulder that is level with the carriageway (3:312).
        reading:
          status: interpreted
          reason: The text lets the number depend on the width and layout. Whole lanes are counted.
        examples:
          - {given: {carriageway_width: 8.9}, expect: 2}
          - {given: {carriageway_width: 9}, expect: 3}
          - {given: {carriageway_width: 2.5}, error: out_of_range}
      road.full_lanes: {title: Number of lanes that carry the full load, symbol: n_0, type: integer, min: 1, value: 2}
      road.further_lane_factor:
        title: Factor on each further lane
        symbol: k
        min: 0
        value: 0.5
        caveat: A wide bridge, or one with one-way traffic, may have rules of its own.
      road.lane_factor:
        title: Factor on the load of one lane
        symbol: k_i
        min: 0
        formula: 1 if lane <= road.full_lanes else road.further_lane_factor
        examples:
          - {given: {lane: 2}, expect: 1}
          - {given: {lane: 3}, expect: 0.5}
      road.effective_lanes:
        title: Load of all lanes, in full lanes
        symbol: n_ef
        min: 0
        formula: min(lanes, road.full_lanes) + road.further_lane_factor * max(lanes - road.full_lanes, 0)
        examples:
          - {given: {lanes: 1}, expect: 1}
          - {given: {lanes: 5}, expect: 3.5}
      road.loaded_lanes:
        title: Number of lanes that the lane model loads
        symbol: n_L
        type: integer
        min: 1
        cases:
          - {when: given(lane) and given(lanes), refuse: "Give lane for one lane, or lanes for several."}
          - {when: not given(carriageway_width), then: lanes if given(lanes) else 1}
          - {when: not (given(lane) or given(lanes)), then: road.lane_count}
          - {when: (lanes if given(lanes) else lane) > road.lane_count, refuse: The carriageway holds fewer lanes.}
          - {when: otherwise, then: lanes if given(lanes) else 1}
        cautions:
          - when: not (given(carriageway_width) or given(lane) or given(lanes))
            kind: assumed
            message: Only one lane is loaded. Give carriageway_width for the whole deck, or lanes=1 for one lane.
        examples:
          - {given: {}, expect: 1, warns: [assumed]}
          - {given: {carriageway_width: 10}, expect: 3}
          - {given: {carriageway_width: 10, lanes: 2}, expect: 2}
          - {given: {carriageway_width: 10, lane: 3}, expect: 1}
          - {given: {carriageway_width: 7, lane: 3}, error: out_of_range}
          - {given: {lane: 1, lanes: 2}, error: out_of_range}
      road.loads_all_lanes:
        title: Whether the lane model loads every lane that the carriageway holds
        type: boolean
        formula: given(carriageway_width) and road.loaded_lanes == road.lane_count
        examples:
          - {given: {lanes: 2}, expect: false}
          - {given: {carriageway_width: 10}, expect: true}
          - {given: {carriageway_width: 10, lanes: 2}, expect: false}
      road.lane_model_factor:
        title: Load of the loaded lanes, in full lanes
        symbol: k
        min: 0
        cases:
          - {when: road.loaded_lanes == 1, then: road.lane_factor}
          - {when: otherwise, then: road.effective_lanes(lanes=road.loaded_lanes)}
        examples:
          - {given: {}, expect: 1}
          - {given: {lane: 3}, expect: 0.5}
          - {given: {carriageway_width: 13}, expect: 3}
      road.lane_axle_impact:
        title: Dynamic allowance on an axle in its lane, where no wheel touches the edge
        symbol: ε
        unit: "%"
        min: 0
        formula: road.impact(wheel_at_edge=false)
        examples:
          - {given: {wheel_at_edge: true}, expect: 40}
      road.lane_model:
        title: Lane load
        procedure: load_model
        definition:
          lanes: {rule: road.loaded_lanes}
          factors: [{rule: road.lane_model_factor}]
          alternatives:
            - title: One axle
              axles: &lane_axle {loads: {rule: road.axle_load}, impact: {rule: road.lane_axle_impact}}
              distributed:
                intensity: {rule: road.lane_load}
                length_input: loaded_length
                impact: {rule: road.lane_load_impact}
            - title: Two axles
              axles: *lane_axle
              astride_support:
                min_distance: {rule: road.two_axle_least_spacing}
                max_length: {rule: road.two_axle_length_limit}
              distributed: {intensity: {rule: road.two_axle_lane_load}, impact: {rule: road.lane_load_impact}}
          width_input: carriageway_width
          whole_deck: {rule: road.loads_all_lanes}
          categories: {axles: traffic, distributed: traffic}
          group: carriageway
          also_required: [road.heavy_group]
          on_a_girder: [{rule: road.single_wheel}]
          across:
            - lanes:
                number_input: lane
                lane_width: {rule: road.lane_width}
                axles: {rule: road.lane_factor}
                distributed: {rule: road.lane_factor}
        note: The single wheel and the spread across the lane concern the deck, and never govern a whole lane's effect.
        reading:
          status: interpreted
          reason: >-
            The line load covers whole parts between zeros of the influence line, in the worst choice. The figure's
            lengths l1 and l2 are lost, and are taken as the two spans beside the support. With two axles, further
            adverse parts are loaded too, as long as the whole loaded length keeps within its limit.
      road.single_wheel_eccentricity:
        title: Largest distance of the single wheel from the centre line of the carriageway
        symbol: e_w
        unit: m
        min: 0
        formula: max(carriageway_width - road.wheel_contact_width, 0) / 2
        examples:
          - {given: {carriageway_width: 7}, expect: 3.2}
      road.single_wheel:
        title: Single wheel
        procedure: load_model
        definition:
          alternatives:
            - title: Wheel
              axles: {loads: {rule: road.single_wheel_load}, impact: {rule: road.lane_axle_impact}}
          categories: {axles: traffic}
          group: carriageway
          also_required: [road.lane_model]
          across: [{eccentricity: {rule: road.single_wheel_eccentricity}}]
        reading:
          status: interpreted
          reason: >-
            A wheel that touches the edge needs no dynamic allowance, and the figure that shows how near it comes with
            one is lost. On the safe side, it keeps the allowance up to the edge.

      road.group_axle_load: {title: Axle load in the single load group, symbol: P_g, unit: tf, min: 0, value: 20}
      road.group_axle_count: {title: Number of axles in the group, symbol: n_g, type: integer, min: 1, value: 5}
      road.group_axle_spacings:
        title: Distances between the axles of the group
        type: list
        unit: m
        above: 0
        value: [3.0, 1.5, 1.5, 3.0]
      road.group_total_load:
        title: Whole weight of the single load group
        unit: tf
        formula: road.group_axle_count * road.group_axle_load
        examples:
          - {given: {}, expect: 100}
      road.heavy_group:
        title: Single load group
        procedure: load_model
        definition:
          alternatives:
            - title: Load group
              axles:
                loads: {rule: road.group_axle_load}
                count: {rule: road.group_axle_count}
                spacings: {rule: road.group_axle_spacings}
                impact: {rule: road.group_impact}
          whole_deck: true
          categories: {axles: heavy_group}
          group: carriageway
          also_required: [road.lane_model]
          across:
            - eccentricity: {rule: road.group_eccentricity}
            - title: anywhere across
              when: {rule: road.displaced_group_applies}
              category: displaced_heavy_group
              eccentricity: {rule: road.displaced_group_eccentricity}
        note: One group is the only traffic on the bridge. It is an exceptional load, unless variant b:2 is prescribed.
      road.group_contact_length: {title: Contact length of a group axle along the road, unit: m, value: 0.15}
      road.group_contact_width: {title: Contact width of a group axle across the road, unit: m, value: 3.0}
      road.group_lane_width: {title: Width of the group's lane, symbol: b_g, unit: m, above: 0, value: 4}
      road.group_eccentricity:
        title: Largest distance of the group from the centre line of the carriageway
        symbol: e
        unit: m
        min: 0
        cases:
          - {when: carriageway_width > 9, then: carriageway_width / 2 - 3.5}
          - when: otherwise
            lookup:
              table: 3-311-group-eccentricity.csv
              title: The table of the group's displacement
              result: e
              linear: {column: b, of: carriageway_width}
        caveat: Where variant b:2 is prescribed, the group is also placed anywhere across.
        examples:
          - {given: {carriageway_width: 5}, expect: 0.25}
          - {given: {carriageway_width: 8}, expect: 1}
          - {given: {carriageway_width: 12}, expect: 2.5}
          - {given: {carriageway_width: 3.5}, error: out_of_range}
      road.displaced_group_eccentricity:
        title: Largest distance of the group from the centre line, when it may stand anywhere (b:2)
        symbol: e_max
        unit: m
        formula: carriageway_width / 2 - 2
        valid:
          - {when: carriageway_width >= 4, reason: The group's lane is 4 m wide.}
        examples:
          - {given: {carriageway_width: 9}, expect: 2.5}
          - {given: {carriageway_width: 3.5}, error: out_of_range}
      road.heavy_group_is_ordinary:
        title: Whether the group, within its limited displacement, is an ordinary load
        type: boolean
        formula: heavy_group_variant == 'b2'
        examples:
          - {given: {}, expect: false}
          - {given: {heavy_group_variant: b2}, expect: true}
      road.heavy_group_acts_with_temporary_loads:
        title: Whether the group acts with temporary loads other than traffic
        type: boolean
        formula: road.heavy_group_is_ordinary
        examples:
          - {given: {heavy_group_variant: b1}, expect: false}
          - {given: {heavy_group_variant: b2}, expect: true}
      road.heavy_group_acts_with_other_traffic:
        title: Whether the group acts with any other traffic load
        type: boolean
        value: false
      road.displaced_group_applies:
        title: Whether the group is also placed anywhere across the carriageway, as an exceptional load
        type: boolean
        formula: road.heavy_group_is_ordinary
        examples:
          - {given: {heavy_group_variant: b1}, expect: false}
          - {given: {heavy_group_variant: b2}, expect: true}
      road.displaced_group_acts_with_temporary_loads:
        title: Whether the group, placed anywhere across, acts with temporary loads
        type: boolean
        value: false
      road.heavy_group_on_both_carriageways:
        title: Whether both carriageways of a divided bridge carry a group at once
        type: boolean
        value: false

      road.tram_load:
        title: Weight of the trams on the bridge, without dynamic allowance
        symbol: W_tram
        unit: tf
        min: 0
        missing: The type of tram load is decided case by case.
      road.tram_axle_load:
        title: Largest axle load of the tram, without dynamic allowance
        symbol: P_tram
        unit: tf
        min: 0
        missing: The type of tram load is decided case by case.
      road.tram_impact:
        title: Dynamic allowance on trams
        unit: "%"
        min: 0
        missing: It is decided case by case.

      road.base_impact: {title: Dynamic allowance without earth fill, symbol: ε_0, unit: "%", min: 0, value: 40}
      road.impact:
        title: Dynamic allowance on the axles and wheels of a lane
        symbol: ε
        unit: "%"
        min: 0
        cases:
          - {when: wheel_at_edge, then: 0}
          - {when: fill_depth < 0.5, then: road.base_impact}
          - {when: fill_depth <= 3, then: 48 - 16 * fill_depth, empirical: true}
          - {when: otherwise, then: 0}
        cautions:
          - when: not wheel_at_edge and fill_depth > 30
            kind: range
            message: fill_depth is over 30 m. If you meant cm or mm, write that unit after the number.
        examples:
          - {given: {fill_depth: 0.4}, expect: 40}
          - {given: {fill_depth: 2}, expect: 16}
          - {given: {fill_depth: 4}, expect: 0}
          - {given: {wheel_at_edge: true}, expect: 0}
          - {given: {fill_depth: 40}, expect: 0, warns: [range]}
      road.lane_load_impact: {title: Dynamic allowance on the line load, unit: "%", min: 0, value: 0}
      road.group_impact: {title: Dynamic allowance on the single load group, unit: "%", min: 0, value: 0}
      road.axle_load_with_impact:
        title: Axle load with dynamic allowance
        symbol: P_dyn
        unit: tf
        min: 0
        formula: road.axle_load * (1 + road.impact / 100)
        examples:
          - {given: {fill_depth: 2}, expect: 16.24}
      road.single_wheel_load_with_impact:
        title: Single wheel load with dynamic allowance
        unit: tf
        formula: road.single_wheel_load * (1 + road.impact / 100)
        examples:
          - {given: {}, expect: 9.8}
          - {given: {wheel_at_edge: true}, expect: 7}
      road.fill_factor:
        title: Share of the dynamic allowance that is left under earth fill
        symbol: k_h
        min: 0
        cases:
          - {when: fill_depth <= 0.5, then: 1}
          - when: otherwise
            then: max(48 - 16 * fill_depth, 0) / 40
            empirical: true
            reading:
              status: interpreted
              reason: Other vehicles are to be reduced by the rule for culverts. It is applied as the same proportion.
        cautions:
          - when: fill_depth > 30
            kind: range
            message: fill_depth is over 30 m. If you meant cm or mm, write that unit after the number.
        examples:
          - {given: {fill_depth: 1.75}, expect: 0.5}
          - {given: {fill_depth: 5}, expect: 0}
      road.special_vehicle_impact:
        title: Dynamic allowance on a load other than the lanes and the group
        symbol: ε
        unit: "%"
        min: 0
        formula: (180 + 8 * (speed - 10)) / (20 + loaded_length) * road.fill_factor
        empirical: true
        examples:
          - {given: {speed: 50, loaded_length: 5}, expect: 20}
          - {given: {speed: 50, loaded_length: 5, fill_depth: 1.75}, expect: 10}
      road.deflection_includes_heavy_group: {title: Whether a deflection check counts the group, type: boolean, value: false}
      road.deflection_includes_impact:
        title: Whether a deflection check counts the dynamic allowance
        type: boolean
        value: false
