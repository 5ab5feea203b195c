# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "7.1.3"
    change: amend
    summary: >-
      A tall vehicle may strike a deck that spans a road. The blow is a horizontal knife load along the traffic.
      It is 500 kN up to a clear height of 4.70 m, and tapers linearly to nothing at 5.70 m. Put it at the worst place
      between the barriers or shoulder edges, on a patch at most 0.25 m high and, as the deck's shape allows, 0.25 to
      2.5 m wide. Only Vegdirektoratet can approve less, where heavy vehicles are kept off the road.
    rules:
      collision.zero_load_clearance:
        title: Clear height at which the load ends
        symbol: h_0
        unit: m
        above: 4.7
        value: 5.70
        reading:
          status: uncertain
          reason: "The text has '5,20 - 5,70' with its marks lost. 5.20 m is read as the struck value, and 5.70 m as the new."
      collision.superstructure_load:
        title: Knife load on the superstructure
        symbol: F
        unit: kN
        formula: ramp(clearance, 4.70, 500, collision.zero_load_clearance, 0)
        cautions:
          - {when: clearance > 100, kind: range, message: "clearance is over 100 m. If you meant cm or mm, write that unit."}
        examples:
          - {given: {clearance: 4500}, expect: 0, warns: [range]}
          - {given: {clearance: 4.7}, expect: 500}
          - {given: {clearance: 5.0}, expect: 350, warns: [uncertain]}
          - {given: {clearance: 6.0}, expect: 0}
