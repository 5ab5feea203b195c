# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  clearance: {title: Clear height over the road, symbol: h, unit: m, above: 0}

clauses:
  - clause: "7.1.3"
    title: Vehicle collision with the superstructure
    original_title: Påkjørselslaster fra kjøretøyer, overbygning
    terms: [påkjørsel, påkjøringslast, ulykkeslast, knivlast, fri høyde, frihøyde]
    page: 40
    summary: >-
      A tall vehicle may strike a deck that spans a road. The blow is a horizontal knife load along the traffic.
      It is 500 kN up to a clear height of 4.70 m, and tapers linearly to nothing at 5.20 m. Put it at the worst place
      between the barriers or shoulder edges, on a patch at most 0.25 m high and, as the deck's shape allows, 0.25 to
      2.5 m wide. Only Vegdirektoratet can approve less, where heavy vehicles are kept off the road.
    rules:
      collision.zero_load_clearance:
        title: Clear height at which the load ends
        symbol: h_0
        unit: m
        above: 4.7
        value: 5.20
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
          - {given: {clearance: 4.5}, expect: 500}
          - {given: {clearance: 5.0}, expect: 200, warns: [uncertain]}
          - {given: {clearance: 5.3}, expect: 0}
      collision.max_spread_height:
        title: Greatest height over which the load may be spread
        unit: m
        value: 0.25
      collision.min_spread_width:
        title: Least width over which the load may be spread
        unit: m
        value: 0.25
      collision.max_spread_width:
        title: Width of the knife load, and the greatest over which it may be spread
        unit: m
        value: 2.5
