# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  median_barrier:
    title: The bridge has a barrier in its median
    type: boolean
    default: false
    assumed: With median_barrier=true a special vehicle runs off the middle of the deck, and loads one side more.
  open_to_other_traffic:
    title: One direction stays open to other traffic while a special vehicle passes
    type: boolean
    default: true

clauses:
  - clause: "5"
    title: One-off transports
    original_title: Engangstransporter
    terms: [trafikklast, engangstransport, spesialkjøretøy, lastmodell 3, LM3, linjeaksel, eksentrisitet]
    summary: >-
      One-off transports are load model 3 of NS-EN 1991-2, and two vehicles are to be checked. One weighs 2700 kN, on 18
      axle lines of 150 kN at 1.50 m, and is 25.5 m long. The other weighs 4500 kN, on two groups of 15 such lines with
      12 m between the groups, and is 54.0 m long. An axle line has two contact areas of 0.15 by 1.20 m, 0.3 m apart,
      and is 2.70 m wide. The vehicle runs along the middle of the bridge, with an eccentricity of at least 0.3 m to
      either side. With a median barrier it stands in the worse part, with that eccentricity. A direction that stays
      open to traffic carries load model 1. No braking or acceleration forces are counted.
    reading:
      status: reconstructed
      reason: The layout of table 1 is lost. Its printed total loads and lengths confirm both vehicles.
    rules:
      traffic.lm3_axle_load: {title: Load on an axle line of a special vehicle, symbol: Q, unit: kN, min: 0, value: 150}
      traffic.lm3_2700_axle_count:
        title: Axle lines of the 2700 kN vehicle
        symbol: n
        type: integer
        min: 1
        value: 18
      traffic.lm3_2700_spacings:
        title: Distances between the axle lines of the 2700 kN vehicle
        type: list
        unit: m
        above: 0
        value: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5]
      traffic.lm3_4500_axle_count:
        title: Axle lines of the 4500 kN vehicle
        symbol: n
        type: integer
        min: 1
        value: 30
      traffic.lm3_4500_spacings:
        title: Distances between the axle lines of the 4500 kN vehicle
        type: list
        unit: m
        above: 0
        value: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 12,
                1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5]
      traffic.lm3_2700_weight:
        title: Total load of the 2700 kN vehicle
        unit: kN
        formula: traffic.lm3_2700_axle_count * traffic.lm3_axle_load
        examples:
          - {expect: 2700, note: Printed in table 1.}
      traffic.lm3_2700_length:
        title: Length of the 2700 kN vehicle
        unit: m
        formula: sum(traffic.lm3_2700_spacings)
        examples:
          - {expect: 25.5, note: Printed in table 1.}
      traffic.lm3_4500_weight:
        title: Total load of the 4500 kN vehicle
        unit: kN
        formula: traffic.lm3_4500_axle_count * traffic.lm3_axle_load
        examples:
          - {expect: 4500, note: Printed in table 1.}
      traffic.lm3_4500_length:
        title: Length of the 4500 kN vehicle
        unit: m
        formula: sum(traffic.lm3_4500_spacings)
        examples:
          - {expect: 54.0, note: Printed in table 1.}
      traffic.lm3_contact_length: {title: "Length of a contact area, along the bridge", unit: m, value: 0.15}
      traffic.lm3_contact_width: {title: Width of a contact area, unit: m, value: 1.20}
      traffic.lm3_contact_gap: {title: Gap between the two contact areas of an axle line, unit: m, value: 0.3}
      traffic.lm3_width:
        title: Width of an axle line
        unit: m
        formula: 2 * traffic.lm3_contact_width + traffic.lm3_contact_gap
        examples:
          - {expect: 2.70, note: Printed in the text.}
      traffic.lm3_eccentricity: {title: Least eccentricity to either side, symbol: e, unit: m, min: 0, value: 0.3}
      traffic.lm3_runs_centrally:
        title: Whether a special vehicle runs along the middle of the bridge
        type: boolean
        formula: not median_barrier
        examples:
          - {expect: true, warns: [assumed]}
      traffic.lm3_runs_aside:
        title: Whether a special vehicle runs to one side of a median barrier
        type: boolean
        formula: median_barrier
        examples:
          - {given: {median_barrier: true}, expect: true}
      traffic.lm3_with_lm1:
        title: Whether load model 1 acts with a special vehicle
        type: boolean
        formula: open_to_other_traffic
        examples:
          - {expect: true}
          - {given: {open_to_other_traffic: false}, expect: false}
      traffic.lm1:
        title: Load model 1
        procedure: load_model
        reading: {status: referenced, reason: "From EN 1991-2, confirmed in secondary sources only."}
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
          also_required:
            - {model: traffic.lm2, span_under: {rule: traffic.single_axle_length}}
            - traffic.lm3_2700
            - traffic.lm3_4500
          across:
            - lanes:
                number_input: lane
                lane_width: {rule: traffic.lane_width}
                axles: {rule: traffic.tandem_axle_load}
                distributed: {rule: traffic.lane_pressure}
                remaining: {rule: traffic.remaining_pressure}
                spread: true
        caveat: A bridge must carry traffic.lm3_2700 and traffic.lm3_4500 too, which may give more.
      traffic.lm3_2700:
        title: Load model 3, the 2700 kN vehicle
        procedure: load_model
        definition:
          alternatives:
            - title: Special vehicle
              axles:
                loads: {rule: traffic.lm3_axle_load}
                count: {rule: traffic.lm3_2700_axle_count}
                spacings: {rule: traffic.lm3_2700_spacings}
          whole_deck: true
          categories: {axles: special_vehicle}
          group: special_vehicle
          also_required: [traffic.lm3_4500, &ordinary {model: traffic.lm1, or: [traffic.lm1_limited_length]}]
          across: &across
            - title: Along the middle
              when: {rule: traffic.lm3_runs_centrally}
              eccentricity: {rule: traffic.lm3_eccentricity}
            - title: Beside the median barrier
              when: {rule: traffic.lm3_runs_aside}
              from_offset: true
              eccentricity: {rule: traffic.lm3_eccentricity}
        caveat: The vehicle alone. Check traffic.lm3_4500 too, and add load model 1 in a direction that stays open.
      traffic.lm3_4500:
        title: Load model 3, the 4500 kN vehicle
        procedure: load_model
        definition:
          alternatives:
            - title: Special vehicle
              axles:
                loads: {rule: traffic.lm3_axle_load}
                count: {rule: traffic.lm3_4500_axle_count}
                spacings: {rule: traffic.lm3_4500_spacings}
          whole_deck: true
          categories: {axles: special_vehicle}
          group: special_vehicle
          also_required: [traffic.lm3_2700, *ordinary]
          across: *across
        caveat: The vehicle alone. Check traffic.lm3_2700 too, and add load model 1 in a direction that stays open.
