# yaml-language-server: $schema=../../../../../schemas/clauses.schema.json
# Under 'change: amend', all that is not named stays as it was. A null removes a key.
clauses:
  - clause: "7.1.3"
    change: amend
    summary: >-
      A tall vehicle may strike a deck that spans a road. The blow is a horizontal knife load along the traffic. It is
      600 kN up to a clear height of 4.70 m, and tapers linearly to nothing at 5.70 m. Put it at the worst place between
      the barriers or shoulder edges, on a patch at most 0.25 m high and, as the deck's shape allows, 0.25 to 2.5 m
      wide. Only Vegdirektoratet can approve less, where heavy vehicles are kept off the road.
    rules:
      collision.superstructure_load:
        formula: ramp(clearance, 4.70, 600, collision.zero_load_clearance, 0)
        examples:
          - {given: {clearance: 4.7}, expect: 600}
          - {given: {clearance: 5.0}, expect: 420, warns: [uncertain]}
          - {given: {clearance: 6.0}, expect: 0}
