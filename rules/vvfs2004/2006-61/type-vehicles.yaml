# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  spans: {title: "Spans, in their order along the bridge", symbol: l, type: list, unit: m, above: 0}
  static_system:
    title: Static system of the member
    choices:
      unhinged: "Beam, arch or frame bridge, on two supports or continuous"
      cantilever_girder: Cantilever girder of a hinged bridge, with its cantilever
      suspended_span: Suspended span of a hinged bridge
    default: unhinged
    assumed: >-
      The spans are then continuous. A hinged bridge, or a row of simple spans, takes a shorter length and so a higher
      allowance.
  member_span: {title: Span of the cantilever girder or of the suspended span, symbol: l_h, unit: m, above: 0}

clauses:
  - clause: annex-3
    title: Type vehicles, and the length for the dynamic allowance
    original_title: Typfordon, och bestämmande längd för dynamiskt tillskott
    terms: [trafiklast, typfordon, spännvidd]
    change: replace
    earlier: not_held
    force: advice
    summary: >-
      Figure 3a, which is not held, shows the type vehicles. Table 3a gives the length L. For a beam, arch or frame
      bridge on two supports it is the main structure's span. Over 2, 3, 4 or 5 continuous spans it is 1.2, 1.3, 1.4 or
      1.5 times the mean span, and at least the longest span. From six spans it is 1.5 times the lowest mean of five
      spans in a row. That holds for deck members such as stringers too, where they are continuous over the supports.
      In a hinged main structure, a cantilever girder and its cantilever take the girder's span, and a suspended span
      takes its own theoretical span.
    settles: [EN 1991-2 4.2.1(1)]
    reading: {status: interpreted, reason: "The annex has no tag, and is dated with the advice in 6:3, which brings it in."}
    rules:
      traffic.type_vehicle_axle_loads:
        title: Axle loads of a type vehicle
        type: list
        unit: kN
        min: 0
        missing: Figure 3a, which gives each vehicle's axles in terms of A and B, is not held.
      traffic.type_vehicle_axle_spacings:
        title: Distances between a type vehicle's axles
        type: list
        unit: m
        above: 0
        missing: Figure 3a, which gives each vehicle's dimensions, is not held.
      traffic.mean_span:
        title: Mean span
        symbol: l_m
        unit: m
        above: 0
        cases:
          - {when: count(spans) <= 5, then: mean(spans)}
          - {when: otherwise, then: "lowest_mean(spans, 5)"}
        examples:
          - {given: {spans: [20, 30, 40]}, expect: 30}
          - {given: {spans: [12, 18, 18, 18, 18, 18, 14]}, expect: 16.8}
      traffic.length_factor:
        title: Factor on the mean span of a continuous bridge
        symbol: k_L
        above: 0
        lookup:
          table: 3a-length-factor.csv
          title: Table 3a
          result: L/l_m
          match: {n: "min(count(spans), 6)"}
        examples:
          - {given: {spans: [10, 10]}, expect: 1.2}
          - {given: {spans: [10, 10, 10, 10]}, expect: 1.4}
          - {given: {spans: [10, 10, 10, 10, 10, 10, 10, 10]}, expect: 1.5}
      traffic.determinant_length:
        title: Length that determines the dynamic allowance
        symbol: L
        unit: m
        above: 0
        cases:
          # One span has no hinges, so nothing is assumed of it.
          - {when: "(given(static_system) or count(spans) > 1) and static_system != 'unhinged'", then: member_span}
          - {when: count(spans) == 1, then: "item(spans, 1)"}
          - when: count(spans) <= 5
            then: max(traffic.length_factor * traffic.mean_span, max(spans))
            reading: {status: reconstructed, reason: 'The scan''s "max 1" is read as max l, the longest span.'}
          - when: otherwise
            then: traffic.length_factor * traffic.mean_span
            note: The floor of the longest span is printed for up to five spans only.
        cautions:
          - when: traffic.determinant_length > 1000
            kind: range
            message: It is over 1000 m, which leaves next to no allowance. If you meant cm or mm, write that unit.
        examples:
          - {given: {spans: [20]}, expect: 20}
          - {given: {spans: [20, 30, 20]}, expect: 30.333333, warns: [assumed]}
          - {given: {spans: [20000]}, expect: 20000, warns: [range]}
          - {given: {spans: [10, 40]}, expect: 40}
          - {given: {spans: [12, 18, 18, 18, 18, 18, 14]}, expect: 25.2}
          - {given: {spans: [10, 10, 10, 10, 10, 40]}, expect: 15}
          - {given: {static_system: suspended_span, member_span: 14}, expect: 14}
