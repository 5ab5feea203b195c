# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  ferry_ramp:
    title: The structure is a ferry ramp, the drivable link between ferry and quay
    type: boolean
    default: false
  longest_span: {title: Longest span, symbol: l, unit: m, above: 0}

clauses:
  - clause: "2"
    title: Definitions
    original_title: Definisjoner
    terms: [bru, ferjekai, ferjekaibru, engangstransport, dimensjonerende brukstid, kjørefelt]
    summary: >-
      A bridge is a structure that carries traffic loads, culverts and pipes included. A ferry quay links a ferry to the
      road on land, and its ramp (ferjekaibru) is the drivable link between ferry and quay. Other load-bearing
      structures are the rest that carry traffic, such as those that retain a trafficked fill. A one-off transport loads
      a bridge more than special transports do, by its axle loads, weight or form. It is expected once or very few times
      in the bridge's life, and needs a permit and an escort. The design working life is the time for which a structure
      serves its purpose, with the assumed maintenance and no major repair. A traffic lane is a marked lane of the
      carriageway.

  - clause: "3"
    title: Traffic on ferry quays
    original_title: Trafikklast på ferjekaier
    terms: [trafikklast, ferjekai, ferjekaibru, korreksjonsfaktor, lastmodell 1, lastmodell 2]
    summary: >-
      Every part of a ferry quay that belongs to the public road takes traffic loads as a bridge does, except the ramp.
      The ramp takes load models 1 and 2 of NS-EN 1991-2 with these adjustment factors: 0.8 on every tandem and on the
      single axle, 0.48 on the distributed load in lane 1, and 0.8 on that in other lanes and on the remaining area.
    rules:
      traffic.axle_factor_1:
        title: Adjustment of the tandem in lane 1
        symbol: α_Q1
        min: 0
        cases:
          - when: ferry_ramp
            value: 0.8
            caveat: &ramp_only For the ramp alone. The rest of a ferry quay takes the full loads of a bridge.
          - &annex
            when: otherwise
            missing: Except for a ferry ramp, the factor is in the national annex to NS-EN 1991-2, which is not held.
        examples:
          - {given: {ferry_ramp: true}, expect: 0.8}
          - {error: not_in_source}
      traffic.axle_factor_2:
        title: Adjustment of the tandem in lane 2
        symbol: α_Q2
        min: 0
        cases:
          - {when: ferry_ramp, value: 0.8}
          - *annex
        examples:
          - {given: {ferry_ramp: true}, expect: 0.8}
          - {error: not_in_source}
      traffic.axle_factor_3:
        title: Adjustment of the tandem in lane 3
        symbol: α_Q3
        min: 0
        cases:
          - {when: ferry_ramp, value: 0.8}
          - *annex
        examples:
          - {given: {ferry_ramp: true}, expect: 0.8}
          - {error: not_in_source}
      traffic.pressure_factor_1:
        title: Adjustment of the distributed load in lane 1
        symbol: α_q1
        min: 0
        cases:
          - {when: ferry_ramp, value: 0.48}
          - *annex
        examples:
          - {given: {ferry_ramp: true}, expect: 0.48}
          - {error: not_in_source}
      traffic.pressure_factor_other:
        title: Adjustment of the distributed load in other lanes
        symbol: α_qi
        min: 0
        cases:
          - {when: ferry_ramp, value: 0.8}
          - *annex
        examples:
          - {given: {ferry_ramp: true}, expect: 0.8}
          - {error: not_in_source}
      traffic.pressure_factor_remaining:
        title: Adjustment of the load on the remaining area
        symbol: α_qr
        min: 0
        cases:
          - {when: ferry_ramp, value: 0.8}
          - *annex
        examples:
          - {given: {ferry_ramp: true}, expect: 0.8}
          - {error: not_in_source}
      traffic.single_axle_factor:
        title: Adjustment of the single axle
        symbol: β_Q
        min: 0
        cases:
          - when: ferry_ramp
            value: 0.8
            caveat: *ramp_only
          - *annex
        examples:
          - {given: {ferry_ramp: true}, expect: 0.8}
          - {error: not_in_source}

  - clause: "4"
    title: Traffic on fill against a structure
    original_title: Trafikklast på fylling inntil konstruksjoner
    terms: [trafikklast, fylling, jordtrykk, sidetrykk, boggiekvivalentlast, tilløpsfylling, støttemur, landkar]
    summary: >-
      A structure that retains a road's fill takes the earth pressure from these loads, which count as traffic in NS-EN
      1990 and stand for load model 1. A distributed 5 kN/m² covers all lanes, the remaining area, and the strips for
      barriers and medians, placed at its worst on the approach fill at one or both ends. The tandems of lanes 1 and 2
      each become 25 kN/m² over the lane's width and 6 m of its length, in the worst place and lanes, and always act
      together with the 5 kN/m², which also covers the tandem of lane 3. These loads include braking, side and
      centrifugal forces on the fill, and its compaction by traffic. Combine them with the distributed traffic load on
      the bridge where that is adverse. Ground with no special use, such as a side slope, takes 5 kN/m² where adverse.
      Allow for collision with a barrier that is fixed to the structure, directly or not. Figures 1 and 2, a plan and a
      section, are not held.
    rules:
      fill.distributed_load:
        title: Distributed traffic load on the fill
        symbol: q_k
        unit: kN/m^2
        min: 0
        value: 5
        caveat: In lanes 1 and 2 the tandem's load acts with it. Their sum is fill.peak_pressure.
      fill.tandem_pressure:
        title: Distributed load that stands for a tandem
        symbol: q_Qk
        unit: kN/m^2
        min: 0
        value: 25
        caveat: It never acts without fill.distributed_load.
      fill.tandem_length: {title: Length over which it acts, symbol: l_Q, unit: m, above: 0, value: 6}
      fill.tandem_lanes: {title: Lanes that carry it, type: integer, value: 2}
      fill.peak_pressure:
        title: Load on the fill under a tandem, with the distributed load
        symbol: q
        unit: kN/m^2
        formula: fill.tandem_pressure + fill.distributed_load
        reading:
          status: interpreted
          reason: The figures are lost. That the two always act together is taken to mean that they add up.
        examples:
          - {expect: 30}
      fill.tandem_load:
        title: Resultant of the load that stands for one tandem
        symbol: Q
        unit: kN
        formula: fill.tandem_pressure * fill.tandem_length * traffic.lane_width
        examples:
          - {expect: 450}
      fill.unused_area_load:
        title: "Load on ground with no special use, such as a side slope"
        symbol: q_k
        unit: kN/m^2
        value: 5

  - clause: "7"
    title: Entry into force
    original_title: Ikrafttreden
    terms: [ikrafttredelse]
    summary: The regulation came into force at once, on 17 November 2017.
