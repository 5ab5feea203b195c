# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  largest_axle_load:
    title: Largest axle load of the line's train load
    symbol: P
    unit: tf
    min: 0
    note: By 4:311, with the line's share of type F, and without dynamic allowance.
  depth_below_rail: {title: Depth below the underside of the rail, symbol: h, unit: m, min: 0}
  track_position:
    title: Place of the track
    choices: {single: The only track, outer: An outer track of several, inner: An inner track of several}
    default: single
  abutment_width: {title: Width of the abutment that the track's load can act on, symbol: B, unit: m, above: 0}
  public_footway: {title: Whether the footway is open to the public, type: boolean}
  train_load: {title: "Train load of one track on the bridge, without dynamic allowance", symbol: W, unit: tf, min: 0}
  locomotive_load:
    title: Locomotive load of another track on the bridge, without dynamic allowance
    symbol: W_loc
    unit: tf
    min: 0

clauses:
  - clause: "4:1"
    title: Self-weight of railway bridges
    original_title: Egen vikt
    terms: [egenvikt, egentyngd, järnvägsbro]
    page: 32
    summary: >-
      Self-weight is that of the structure and of the parts and loads that it always carries, with the final dimensions
      and real conditions.

  - clause: "4:2"
    title: Earth pressure on railway bridges
    original_title: Jordtryck
    terms: [överlast, landfäste, lastfördelningsbredd, järnvägsbro]
    page: 32
    summary: >-
      Clause 2:2 applies. Where traffic can shake the ground, the horizontal component of the active pressure is raised by
      up to 25 %, and is still an ordinary load. Behind an abutment each track gives a surcharge of P/1.6 per metre,
      without dynamic allowance. At a depth h under the rail it spreads 2.25 m + h to each side of the track's centre, but
      only half the track spacing towards another track. That spacing is taken as 4.5 m for standard gauge, whatever it
      really is. The pressure never acts on more than the abutment's width.
    rules:
      rail.earth_pressure_increase:
        title: Increase of the active earth pressure for shaking
        symbol: Δ
        unit: "%"
        min: 0
        value: 25
        reading: {status: interpreted, reason: The text says up to 25 %. The whole increase is used.}
      rail.increased_earth_pressure:
        title: Horizontal earth pressure where trains shake the ground
        symbol: p_h
        unit: tf/m^2
        formula: building.active_pressure * (1 + rail.earth_pressure_increase / 100)
        cautions:
          - when: not given(active_earth_pressure) and given(surcharge) and surcharge == 0
            kind: minimum
            message: >-
              The surcharge is 0, but trains give one behind an abutment. Give rail.surcharge_pressure as the surcharge.
        caveat: The active pressure must include the surcharge from trains.
        examples:
          - {given: {active_earth_pressure: 2.4}, expect: 3}
          - {given: {bulk_material: silt, soil_unit_weight: 1.8, depth: 3, surcharge: 0}, expect: 2.25, warns: [minimum]}
      rail.surcharge:
        title: Surcharge from trains, per metre of track
        symbol: p
        unit: tf/m
        min: 0
        formula: largest_axle_load / 1.6
        empirical: true
        examples:
          - {given: {largest_axle_load: 20}, expect: 12.5}
      rail.track_spacing:
        title: Track spacing to assume
        symbol: s
        unit: m
        above: 0
        cases:
          - {when: rail.standard_gauge, then: 4.5}
          - {when: otherwise, missing: "For a narrow gauge it is the spacing in common use, which is not stated."}
        cautions:
          - when: not given(gauge)
            kind: assumed
            message: >-
              gauge was not given, and is taken as standard. Narrow-gauge tracks lie closer, which raises the pressure.
        examples:
          - {given: {}, expect: 4.5}
          - {given: {gauge: 891}, error: not_in_source}
      rail.surcharge_width:
        title: Width over which one track's surcharge spreads
        symbol: b
        unit: m
        above: 0
        cases:
          - when: track_position == 'single' and given(tracks) and tracks > 1
            refuse: With several tracks the load spreads less. Give track_position as outer or inner.
          - {when: "track_position == 'single'", then: 2 * (2.25 + depth_below_rail)}
          - {when: "track_position == 'outer'", then: 2.25 + depth_below_rail + rail.track_spacing / 2}
          - {when: otherwise, then: rail.track_spacing}
        cautions:
          - when: not (given(track_position) or given(tracks))
            kind: assumed
            message: >-
              track_position was not given, and is taken as single. Beside another track the load spreads less, and the
              pressure is higher.
        examples:
          - {given: {depth_below_rail: 2}, expect: 8.5}
          - {given: {depth_below_rail: 2, track_position: outer}, expect: 6.5}
          - {given: {track_position: inner}, expect: 4.5}
          - {given: {depth_below_rail: 2, tracks: 2}, error: out_of_range}
      rail.surcharge_pressure:
        title: Vertical pressure from the surcharge at a depth
        symbol: q
        unit: tf/m^2
        min: 0
        cases:
          - when: given(abutment_width) or given(rail.surcharge_acting_width)
            then: rail.surcharge / rail.surcharge_acting_width
            reading:
              status: interpreted
              reason: >-
                The pressure may act on no more than the abutment's width. The whole load is kept within that width,
                which is safer than dropping what would spread beyond it.
          - when: otherwise
            then: rail.surcharge / rail.surcharge_width
            caveat: For an abutment, give abutment_width. One that is narrower than the spread takes a higher pressure.
        examples:
          - {given: {largest_axle_load: 20, depth_below_rail: 4, abutment_width: 5}, expect: 2.5}
          - {given: {largest_axle_load: 20, depth_below_rail: 4, abutment_width: 15}, expect: 1}
          - {given: {largest_axle_load: 20, depth_below_rail: 4}, expect: 1}
      rail.surcharge_acting_width:
        title: Width of the abutment that one track's earth pressure acts on
        symbol: b_ef
        unit: m
        above: 0
        formula: min(rail.surcharge_width, abutment_width)
        examples:
          - {given: {depth_below_rail: 2, abutment_width: 6}, expect: 6}
          - {given: {depth_below_rail: 0.5, abutment_width: 6}, expect: 5.5}

  - clause: "4:313"
    title: Footways on railway bridges
    original_title: Trafiklast på gångbana
    terms: [gångbanelast, järnvägsbro]
    page: 34
    summary: >-
      A footway and what carries it take 300 kgf/m². For the bridge itself that may be cut to 150 kgf/m², and placed only
      outside the clearance gauge. A footway that is open to the public is loaded as a footbridge, by 3:313.
    rules:
      rail.footway_load:
        title: Load on a footway and what carries it
        symbol: q_f
        unit: kgf/m^2
        min: 0
        formula: road.footbridge_load if public_footway else 300
        examples:
          - {given: {public_footway: false}, expect: 300}
          - {given: {public_footway: true}, expect: 400}
      rail.footway_main_load:
        title: Load on a footway, for the bridge itself
        symbol: q_main
        unit: kgf/m^2
        min: 0
        cases:
          - when: public_footway
            then: road.footbridge_load
            reading:
              status: interpreted
              reason: "A public footway follows the rules for footbridges, which have no such cut."
          - {when: otherwise, then: 150, caveat: The footway and what carries it take rail.footway_load.}
        examples:
          - {given: {public_footway: false}, expect: 150}
          - {given: {public_footway: true}, expect: 400}

  - clause: "4:321"
    title: Centrifugal force on railway bridges
    original_title: Centrifugalkraft
    terms: [kurva, tåg, järnvägsbro]
    page: 36
    summary: >-
      In a curve, where it raises the stresses, count the centrifugal force at the highest speed allowed there, without
      dynamic allowance, and the uneven load from a track that lies off centre. The force acts 2.0 m above the top of the
      rail for standard gauge, and 1.5 m for narrow gauge.
    rules:
      rail.centrifugal_force:
        title: Centrifugal force from a train
        symbol: H_c
        unit: tf
        min: 0
        formula: train_load * (speed / 3.6) ** 2 / (9.80665 * curve_radius)
        empirical: true
        reading: {status: interpreted, reason: "No formula is printed. It is W·v²/(g·R), from mechanics."}
        caveat: Use the highest speed allowed in the curve. The side force takes its place where that is worse.
        examples:
          - {given: {train_load: 200, speed: 72, curve_radius: 400}, expect: 20.394324}
      rail.centrifugal_height:
        title: Height of the centrifugal force above the top of the rail
        unit: m
        formula: 2.0 if rail.standard_gauge else 1.5
        examples:
          - {given: {}, expect: 2}
          - {given: {gauge: 1067}, expect: 1.5}

  - clause: "4:322"
    title: Side force on railway bridges
    original_title: Sidokraft
    terms: [sidostöt, tåg, järnvägsbro]
    page: 36
    summary: >-
      Lateral blows count as one movable 6 tf force a track, at the top of the rail, whatever the train and with no
      dynamic allowance. Exempt are superstructures with continuous ballast, and main girders and stringers tied
      together by horizontal bracing. In a curve, check it and the centrifugal force separately.
    rules:
      rail.side_force:
        title: Side force on the superstructure, for each track
        symbol: H_s
        unit: tf
        min: 0
        cases:
          - {when: "given(track) and track == 'ballast'", then: 0}
          - {when: otherwise, then: 6, note: For a superstructure without continuous ballast.}
        caveat: It acts on each track. In a curve, the centrifugal force takes its place where that is worse.
        examples:
          - {given: {}, expect: 6}
          - {given: {track: timber_sleepers}, expect: 6}
          - {given: {track: ballast}, expect: 0}
      rail.side_force_acts_with_centrifugal_force:
        title: Whether the side force and the centrifugal force act together
        type: boolean
        value: false

  - clause: "4:323"
    title: Braking force on railway bridges
    original_title: Bromskraft
    terms: [bromslast, accelerationskraft, tåg, järnvägsbro]
    page: 36
    summary: >-
      Braking or acceleration acts along the track's centre line at the top of the rail. It is a seventh of the train load
      on one track, and with several tracks also a seventh of the locomotive load on one other, placed and combined for
      the worst effect. It gets no dynamic allowance, and is exceptional.
    rules:
      rail.braking_force:
        title: Braking force from trains
        symbol: H_b
        unit: tf
        min: 0
        cases:
          - {when: tracks == 1, then: train_load / 7}
          - {when: otherwise, then: (train_load + locomotive_load) / 7}
        examples:
          - {given: {tracks: 1, train_load: 280}, expect: 40}
          - {given: {tracks: 3, train_load: 280, locomotive_load: 140}, expect: 60}

  - clause: "4:33"
    title: Load on railings of railway bridges
    original_title: Last på skyddsräcke
    terms: [broräcke, räckeslast, järnvägsbro]
    page: 37
    summary: >-
      The least line load on the top of a footway's railing is 100 kgf/m where the public walks and 50 kgf/m elsewhere,
      in the worst direction across the rail.
    rules:
      rail.railing_load:
        title: Load on a footway's railing
        unit: kgf/m
        min: 0
        cases:
          - {when: public_footway, interval: {from: 100}}
          - {when: otherwise, interval: {from: 50}}
        examples:
          - {given: {public_footway: true}, expect: 100, warns: [range]}
          - {given: {public_footway: false}, expect: 50, warns: [range]}

  - clause: "4:4"
    title: Wind on railway bridges
    original_title: Vindlast
    terms: [vindtryck, vindyta, tåg, järnvägsbro]
    page: 37
    summary: >-
      A train's wind area reaches 4 m above the top of the rail for standard gauge and 1067 mm, and 2.8 m for 891 mm.
      Otherwise the rules for road bridges in 3:6 apply where they fit.
    rules:
      rail.train_wind_height:
        title: Height of a train's wind area above the top of the rail
        symbol: h_t
        unit: m
        min: 0
        cases:
          - {when: "gauge in [1435, 1067]", then: 4}
          - {when: gauge == 891, then: 2.8}
          - {when: otherwise, refuse: "The source gives heights for gauges of 1435, 1067 and 891 mm only."}
        examples:
          - {given: {gauge: 1067}, expect: 4}
          - {given: {gauge: 891}, expect: 2.8}
          - {given: {gauge: 1000}, error: out_of_range}
      rail.train_wind_load:
        title: Wind load on an unshielded train, per metre of bridge
        symbol: w_t
        unit: kgf/m
        formula: road.traffic_wind_pressure * rail.train_wind_height
        examples:
          - {given: {}, expect: 400}
      rail.wind_pressure:
        title: Wind pressure on a railway bridge
        symbol: p
        unit: kgf/m^2
        formula: road.wind_pressure
        examples:
          - {given: {height: 35}, expect: 150}

  - clause: "4:5"
    title: Other loads on railway bridges
    original_title: Övriga belastningar
    terms: [järnvägsbro, friktion, istryck, temperatur]
    page: 37
    summary: >-
      The rules for road bridges apply where they fit: friction (3:4), unbalanced load on movable bridges (3:5), snow
      (3:71), ice and current (3:72), movement of supports (3:81), temperature (3:82), and shrinkage, swelling and creep
      (3:9). Use the rules of those clauses, whose names begin with road.
