# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "3.2.1.1"
    change: amend
    summary: >-
      The lower part of figure 2 is corrected: of four lanes, at most two carry axle loads.
      Neither the figure nor the rest of the clause is held.
    rules:
      traffic.max_lanes_with_axles:
        title: Most lanes that carry axle loads
        type: integer
        min: 1
        value: 2

  - clause: "3.3.1.2"
    change: amend
    summary: >-
      A foot or cycle bridge with a clear width of 2.5 m or more takes a braking load of 50 kN on its centre line,
      together with a side load of 15 kN at right angles to it. Both act at deck level, and only with load type G2.
      A narrower bridge takes 10 kN in any horizontal direction.
    rules:
      footbridge.horizontal_load:
        title: Load on a narrow bridge, in any horizontal direction
        unit: kN
        cases:
          - {when: footbridge.is_wide, then: 0, caveat: A wide bridge takes the braking and side loads instead.}
          - {when: otherwise, then: 10}
        examples:
          - {given: {clear_width: 2}, expect: 10}
          - {given: {clear_width: 2.5}, expect: 0}

  - clause: commentary-V2
    title: Commentary on load type V2
    original_title: Kommentarer til lastforskriftene, lasttype V2
    terms: [trafikklast, aksellast, dynamisk tillegg]
    change: replace
    earlier: not_held
    force: information
    page: 44
    summary: >-
      The axle of load type V2 is 150 kN, with a dynamic allowance of 75 % that is rounded to 110 kN, or 260 kN in all.
      Only this last sentence of the commentary is held.
    rules:
      traffic.v2_static_axle_load:
        title: V2 axle without the dynamic allowance
        symbol: P_0
        unit: kN
        value: 150
      traffic.v2_dynamic_allowance:
        title: Dynamic allowance on the V2 axle
        unit: "%"
        value: 75
      traffic.v2_dynamic_load:
        title: Dynamic allowance as a load
        symbol: ΔP
        unit: kN
        value: 110
        note: The source rounds 75 % of 150 kN, 112.5 kN, to this.
      traffic.v2_axle_load:
        title: V2 axle with the dynamic allowance
        symbol: P
        unit: kN
        formula: traffic.v2_static_axle_load + traffic.v2_dynamic_load
        examples:
          - {expect: 260}
