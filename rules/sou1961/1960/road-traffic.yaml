# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  footway_level:
    title: Level of the footway, cycleway, dividing strip or shoulder
    choices: {raised: Higher than the carriageway, flush: "Level with the carriageway, now or conceivably later"}
    default: raised
    assumed: One that is level with the carriageway, or may become so, takes vehicles, and its railing can be struck.
  footway_width: {title: Width of the raised footway, symbol: b_f, unit: m, above: 0}
  footbridge_width: {title: Clear width of the footbridge, symbol: b, unit: m, above: 0}
  footbridge_traffic:
    title: Traffic on the foot or cycle bridge
    choices:
      cycles: Cycles, with or without pedestrians
      pedestrians: Pedestrians only
      slight: Few pedestrians, as accepted by the authority
    default: cycles
  structure_material:
    title: Material of the structure
    choices: {steel: Steel, concrete: Concrete, composite: Steel and concrete together, other: Another material}
  yield_strength: {title: Lower yield point of the steel, symbol: σ_s, unit: kgf/cm^2, above: 0}
  ultimate_strength: {title: Failure stress of a material other than steel, symbol: σ_u, unit: kgf/cm^2, above: 0}
  curve_radius: {title: Radius of the curve, symbol: R, unit: m, above: 0}
  carriageway_length: {title: Length of the carriageway on the bridge, symbol: L, unit: m, above: 0}

clauses:
  - clause: "3:3"
    title: Traffic load
    original_title: Trafiklast
    terms: [vägbro, fordon, fotgängare]
    page: 20
    summary: Traffic load is the weight of vehicles and pedestrians.

  - clause: "3:312"
    title: Traffic on footways, cycleways, dividing strips and shoulders
    original_title: Trafiklast på gång- eller cykelbana, skiljeremsa, vägren och liknande
    terms: [gångbana, gångbanelast, trottoar, uppkörning]
    page: 24
    summary: >-
      One that is level with the carriageway, or may become so, is loaded as carriageway. A raised one takes 400 kgf/m²;
      for the main structure and loaded lengths over 10 m, that may fall to a sixth of the lane load p, read as tf/m². If
      a vehicle can mount it by accident, it takes one 14 tf axle without dynamic allowance, with a wheel against the
      railing; with permanent load, that may stress steel to its lower yield point and other materials to half their
      failure stress. Otherwise it is designed for any cleaning or similar vehicle that can use it.
    rules:
      road.footway_load:
        title: Load on a raised footway
        symbol: q
        unit: kgf/m^2
        min: 0
        cases:
          - when: footway_level == 'raised'
            then: 400
            caveat: Also check a vehicle that mounts it by accident, or else any cleaning vehicle that can use it.
          - when: otherwise
            refuse: "A footway that is level with the carriageway is loaded as carriageway, by 3:311."
        examples:
          - {given: {}, expect: 400}
          - {given: {footway_level: flush}, error: out_of_range}
      road.footway_main_load:
        title: Load on a raised footway, for the main structure
        symbol: q_main
        unit: kgf/m^2
        min: 0
        cases:
          - when: "footway_level == 'flush'"
            refuse: A footway that is level with the carriageway is loaded as carriageway, by 3:311.
          - {when: loaded_length <= 10, then: road.footway_load}
          - when: otherwise
            then: 1000 * road.lane_load / 6
            empirical: true
            caveat: >-
              For the main structure of a road bridge only. The footway itself takes road.footway_load, and a footbridge
              road.footbridge_load.
        examples:
          - {given: {loaded_length: 10}, expect: 400}
          - {given: {loaded_length: 100}, expect: 183.33333}
      road.footway_line_load:
        title: Load along a raised footway, for the main structure
        symbol: p_f
        unit: kgf/m
        min: 0
        formula: road.footway_main_load * footway_width
        examples:
          - {given: {loaded_length: 50, footway_width: 1.5}, expect: 437.5}
      road.footway_model:
        title: Load on one raised footway
        procedure: load_model
        definition:
          alternatives:
            - title: Crowd
              distributed: {intensity: {rule: road.footway_line_load}, length_input: loaded_length}
          categories: {distributed: footway}
      road.footway_accidental_axle_load:
        title: Axle that mounts a footway by accident, without dynamic allowance
        unit: tf
        formula: road.axle_load
        valid:
          - when: footway_level == 'raised'
            reason: A footway that is level with the carriageway is loaded as carriageway, by 3:311.
        examples:
          - {given: {}, expect: 14}
          - {given: {footway_level: flush}, error: out_of_range}
      road.footway_accidental_stress_limit:
        title: Highest stress from that axle and permanent load
        symbol: σ_max
        unit: kgf/cm^2
        cases:
          - when: "structure_material == 'steel'"
            then: yield_strength
            reading:
              status: reconstructed
              reason: The scan has 'under' the yield point. It is 'undre', the lower yield point, as in 5:522.
          - {when: "structure_material == 'composite'", refuse: Take the steel and the concrete each by itself.}
          - {when: otherwise, then: ultimate_strength / 2}
        caveat: Only for the axle that mounts a footway by accident.
        examples:
          - {given: {structure_material: steel, yield_strength: 2200}, expect: 2200}
          - {given: {structure_material: concrete, ultimate_strength: 300}, expect: 150}

  - clause: "3:313"
    title: Foot and cycle bridges
    original_title: Gång- eller cykelbro
    terms: [gångbro, GC-bro, trafiklast, ytlast]
    page: 25
    summary: >-
      A foot or cycle bridge takes 400 kgf/m². A footbridge with a clear width of at most 2 m may take 300 kgf/m², or
      250 kgf/m² if the authority accepts that its traffic is slight.
    rules:
      road.footbridge_load:
        title: Load on a foot or cycle bridge
        symbol: q
        unit: kgf/m^2
        min: 0
        cases:
          - when: "footbridge_traffic == 'cycles'"
            then: 400
            note: A narrow bridge for pedestrians only may take less; give footbridge_traffic and footbridge_width.
          - {when: footbridge_width > 2, then: 400}
          - {when: "footbridge_traffic == 'slight'", then: 250}
          - {when: otherwise, then: 300}
        examples:
          - {given: {}, expect: 400}
          - {given: {footbridge_traffic: pedestrians, footbridge_width: 2}, expect: 300}
          - {given: {footbridge_traffic: slight, footbridge_width: 1.5}, expect: 250}
          - {given: {footbridge_traffic: slight, footbridge_width: 2.1}, expect: 400}

  - clause: "3:321"
    title: Side force
    original_title: Sidokraft
    terms: [sidostöt, centrifugalkraft, kurva, vägbro]
    page: 25
    summary: >-
      A single horizontal side force of 2 tf moves along the bridge. In a curve, a centrifugal force of 1400/R tf, at most
      14 tf, replaces it if that is worse. Both act at the road surface and are exceptional. Trams add a side force at the
      top of the rail, a quarter of their largest axle load without dynamic allowance, or their centrifugal force if that
      is worse.
    rules:
      road.side_force:
        title: Side force from vehicles
        symbol: H_s
        unit: tf
        min: 0
        value: 2
        caveat: In a curve, the centrifugal force takes its place where that is larger, as in road.transverse_force.
      road.centrifugal_force:
        title: Centrifugal force from vehicles
        symbol: H_c
        unit: tf
        min: 0
        formula: min(1400 / curve_radius, 14)
        empirical: true
        cautions:
          - when: 1400 / curve_radius < road.side_force
            kind: minimum
            message: It is less than the side force, which governs. See road.transverse_force.
        examples:
          - {given: {curve_radius: 400}, expect: 3.5}
          - {given: {curve_radius: 60}, expect: 14}
          - {given: {curve_radius: 1000}, expect: 1.4, warns: [minimum]}
      road.transverse_force:
        title: The larger of the side force and the centrifugal force
        symbol: H
        unit: tf
        cases:
          - when: given(curve_radius) or given(road.centrifugal_force)
            then: "max(road.side_force, road.centrifugal_force)"
          - {when: otherwise, then: road.side_force}
        cautions:
          - when: not (given(curve_radius) or given(road.centrifugal_force))
            kind: assumed
            message: curve_radius was not given, and the road is taken as straight. A curve gives up to 14 tf.
          - when: given(trams) and trams
            kind: scope
            message: Trams add a side force of their own, road.tram_side_force.
        examples:
          - {given: {}, expect: 2, warns: [assumed]}
          - {given: {curve_radius: 1000}, expect: 2}
          - {given: {curve_radius: 200}, expect: 7}
      road.side_force_acts_with_centrifugal_force:
        title: Whether the side force and the centrifugal force act together
        type: boolean
        value: false
      road.tram_side_force:
        title: Side force from trams
        unit: tf
        formula: road.tram_axle_load / 4
        caveat: In a curve, the tram's centrifugal force takes its place where that is worse.
        examples:
          - {given: {road.tram_axle_load: 10}, expect: 2.5}
          - {given: {}, error: not_in_source}

  - clause: "3:322"
    title: Braking force
    original_title: Bromskraft
    terms: [bromslast, accelerationskraft, vägbro]
    page: 25
    summary: >-
      Braking and acceleration give an exceptional load along the road, without dynamic allowance. For vehicles it is
      one movable force, rising linearly from 7 tf to 12 tf as the carriageway's length goes from 20 to 30 m and
      constant outside that range; it may be spread over the full width at the road surface. Trams add a seventh of
      their weight on the bridge, at the top of the rail.
    rules:
      road.braking_force:
        title: Braking force from vehicles
        symbol: H_b
        unit: tf
        min: 0
        formula: ramp(carriageway_length, 20, 7, 30, 12)
        cautions:
          - when: given(trams) and trams
            kind: scope
            message: Trams add a braking force of their own, road.tram_braking_force.
        examples:
          - {given: {carriageway_length: 12}, expect: 7}
          - {given: {carriageway_length: 27}, expect: 10.5}
          - {given: {carriageway_length: 80}, expect: 12}
          - {given: {carriageway_length: 80, trams: true}, expect: 12, warns: [scope]}
      road.tram_braking_force:
        title: Braking force from trams
        unit: tf
        formula: road.tram_load / 7
        examples:
          - {given: {road.tram_load: 42}, expect: 6}

  - clause: "3:33"
    title: Load on railings
    original_title: Last på skyddsräcke
    terms: [broräcke, räckeslast, påkörning]
    page: 26
    summary: >-
      Railings fall into two kinds. Those that must allow for vehicle collision get no stated force: they stand beside a
      carriageway or a footway loaded as one, or wherever that is demanded. The rest carry at least 100 kgf/m along the
      top, in the worst direction across the rail.
    rules:
      road.railing_load:
        title: Load on a railing that vehicles cannot strike
        unit: kgf/m
        min: 0
        interval: {from: 100}
        valid:
          - when: footway_level == 'raised'
            reason: Beside a footway that is level with the carriageway, the railing is designed for being struck.
        caveat: Not for a railing beside a carriageway.
        examples:
          - {given: {}, expect: 100, warns: [range]}
          - {given: {footway_level: flush}, error: out_of_range}
