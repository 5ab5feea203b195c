# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  ice_cover:
    title: Where the fixed ice lies
    choices: {one_sided: On one side of the structure, all_sides: All round the structure}
    default: one_sided
  ice_contact_length: {title: Length of structure that the fixed ice acts on, symbol: b, unit: m, min: 0}
  bridge_opening: {title: Length of bridge opening that the pier takes ice from, symbol: L, unit: m, min: 0}
  pier_area: {title: "Submerged area of the pier, projected across the current", symbol: A, unit: m^2, min: 0}
  water_speed: {title: Speed of the water, symbol: v, unit: m/s, min: 0}
  pier_end:
    title: Shape of the pier's ends
    choices: {square: Square, round: Circular}
  ice_run: {title: Whether ice drifts with the current, type: boolean}

clauses:
  - clause: "3:71"
    title: Snow on road bridges
    original_title: Snölast
    terms: [snö, vägbro]
    page: 28
    summary: Snow is taken as included in the traffic load. For the machinery of movable bridges, see 3:5.
    rules:
      road.snow_acts_with_traffic:
        title: Whether a snow load is added to the traffic load
        type: boolean
        value: false

  - clause: "3:72"
    title: Ice and current pressure
    original_title: Is- och strömtryck
    terms: [islast, istryck, isgång, fast istäcke, bropelare, mellanstöd]
    page: 28
    summary: >-
      Three loads are given for piers, and for abutments where they fit: fixed ice, 10 to 20 tf per metre of structure;
      an ice run with its current, 0.5 to 1.5 tf per metre of bridge opening; and current alone, k·A·v², spread evenly.
      Ice all round may cut the resultant of fixed ice to a quarter, but not the load on each part. Across the stream, a
      pier without fixed ice takes a fifth of the ice-run and current force. Apply ice along or across the pier, one way
      at a time, in general at mean high and mean low water. The figures are guides: the structure's form, stiffness and
      extent, the local ice and any measures that keep the water open decide the loads, vertical ones included. Raise
      them for heavy ice runs, for waves, which add their own pressure, and across the stream in special circumstances.
    rules:
      road.fixed_ice_pressure:
        title: Pressure of fixed ice, per metre of structure
        symbol: i
        unit: tf/m
        min: 0
        interval: {from: 10, to: 20}
      road.fixed_ice_pressure_min:
        title: Pressure of fixed ice, lower end
        unit: tf/m
        interval: {from: 10, to: 20, take: lower}
      road.fixed_ice_force:
        title: Resultant force from fixed ice
        symbol: I
        unit: tf
        cases:
          - when: ice_cover == 'all_sides'
            then: road.fixed_ice_pressure * ice_contact_length / 4
            caveat: Only the resultant is cut to a quarter. Each part of the structure takes the full pressure.
          - {when: otherwise, then: road.fixed_ice_pressure * ice_contact_length}
        examples:
          - {given: {ice_contact_length: 6}, expect: 120, warns: [range]}
          - {given: {ice_contact_length: 6, ice_cover: all_sides, road.fixed_ice_pressure: 10}, expect: 15}
      road.ice_run_pressure:
        title: Pressure of an ice run with the current, per metre of bridge opening
        symbol: i_r
        unit: tf/m
        min: 0
        interval: {from: 0.5, to: 1.5}
        caveat: Not for a specially heavy ice run, or for waves.
      road.ice_run_pressure_min:
        title: Pressure of an ice run, lower end
        unit: tf/m
        interval: {from: 0.5, to: 1.5, take: lower}
      road.ice_run_force:
        title: Force along the stream from an ice run, the current included
        symbol: I_r
        unit: tf
        min: 0
        formula: road.ice_run_pressure * bridge_opening
        cautions:
          - when: >-
              given(water_speed) and given(pier_area) and given(pier_end) and road.ice_run_force <
              road.current_force / 1000
            kind: minimum
            message: It is less than the force from the current alone, road.current_force, which then governs.
        examples:
          - {given: {bridge_opening: 24}, expect: 36, warns: [range]}
          - {given: {bridge_opening: 5, pier_area: 30, water_speed: 3, pier_end: square}, expect: 7.5, warns: [minimum]}
      road.current_coefficient:
        title: Coefficient of current pressure
        symbol: k
        unit: kgf*s^2/m^4
        min: 0
        formula: 35 if pier_end == 'round' else 70
        examples:
          - {given: {pier_end: square}, expect: 70}
          - {given: {pier_end: round}, expect: 35}
      road.current_force:
        title: Force along the stream from the current
        symbol: P
        unit: kgf
        min: 0
        formula: road.current_coefficient * pier_area * water_speed ** 2
        caveat: The current alone. Where ice drifts with it, check road.ice_run_force.
        examples:
          - {given: {pier_area: 4, water_speed: 1.5, pier_end: square}, expect: 630}
      road.cross_stream_force:
        title: Force across the stream on a pier without fixed ice
        symbol: I_c
        unit: tf
        cases:
          - when: ice_run and (given(water_speed) or given(road.current_force))
            then: max(road.ice_run_force, road.current_force / 1000) / 5
            reading:
              status: interpreted
              reason: The ice-run force includes the current, so it is taken as no less than the current alone.
          - when: ice_run
            then: road.ice_run_force / 5
            reading: {status: interpreted, reason: "The ice-run force includes the current, which is not added again."}
          - {when: otherwise, then: road.current_force / 1000 / 5}
        caveat: Special circumstances can give more.
        examples:
          - {given: {ice_run: true, bridge_opening: 24}, expect: 7.2}
          - {given: {ice_run: true, bridge_opening: 5, pier_area: 30, water_speed: 3, pier_end: square}, expect: 3.78}
          - {given: {ice_run: false, pier_area: 4, water_speed: 1.5, pier_end: square}, expect: 0.126}
      road.ice_acts_in_both_directions:
        title: Whether ice acts along and across a pier at once
        type: boolean
        value: false
