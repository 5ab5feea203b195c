# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  barrier_type:
    title: Kind of vehicle barrier
    choices: {steel_h2: Steel railing of containment level H2, concrete: Concrete barrier, other: Any other barrier}

clauses:
  - clause: "6:9"
    title: Collision forces from vehicles
    original_title: Nationella parametrar till 4.7.2.1(1), 4.7.2.1(2) och 5.6.2.2(1)
    terms: [påkörning, påkörningslast, olyckslast]
    change: replace
    earlier: not_held
    summary: The values are those of SS-EN 1991-1-7, which is not held.
    settles: [EN 1991-2 4.7.2.1(1), EN 1991-2 4.7.2.1(2), EN 1991-2 5.6.2.2(1)]
    rules:
      collision.vehicle_load:
        title: Force from a vehicle that strikes the structure
        unit: kN
        min: 0
        missing: It is in SS-EN 1991-1-7, which is not held.

  - clause: "6:10"
    title: Class of a vehicle barrier
    original_title: Nationella parametrar till 4.7.3.3(1)
    terms: [påkörning, skyddsanordning, broräcke, kapacitetsklass]
    change: replace
    earlier: not_held
    force: advice
    summary: >-
      A steel railing that meets containment level H2 should take class B, and a concrete barrier class D. For any other
      barrier the client can state the class for the project.
    settles: [EN 1991-2 4.7.3.3(1)]
    rules:
      barrier.load_class:
        title: Class of the collision force
        symbol: class
        type: text
        cases:
          - when: given(barrier_class)
            then: barrier_class
            note: The class is as given. The advice is B for a steel railing of level H2, and D for concrete.
          - {when: "barrier_type == 'steel_h2'", value: B}
          - {when: "barrier_type == 'concrete'", value: D}
          - {when: otherwise, then: barrier_class}
        cautions:
          - when: >-
              given(barrier_class) and given(barrier_type) and ((barrier_type == 'concrete' and barrier_class != 'D') or
              (barrier_type == 'steel_h2' and barrier_class == 'A'))
            kind: minimum
            message: >-
              The given class is lower than advised, which is B for a steel railing of level H2 and D for concrete.
        examples:
          - {given: {barrier_type: steel_h2}, expect: B}
          - {given: {barrier_type: concrete}, expect: D}
          - {given: {barrier_type: other, barrier_class: C}, expect: C}
          - {given: {barrier_type: other}, error: missing_input}
          - {given: {barrier_type: concrete, barrier_class: B}, expect: B, warns: [minimum]}

  - clause: "6:11"
    title: Structure that carries a barrier
    original_title: Nationella parametrar till 4.7.3.3(2)
    terms: [påkörning, broräcke, räckesinfästning, kantbalk]
    change: replace
    earlier: not_held
    summary: The member that carries a vehicle barrier is designed for 2.0 times the barrier's own local resistance.
    settles: [EN 1991-2 4.7.3.3(2)]
    reading:
      status: uncertain
      reason: >-
        The section prints only the 2.0. What it multiplies is model-supplied from general knowledge of the standard,
        and was not confirmed in any source.
    rules:
      barrier.support_factor:
        title: Factor on the barrier's characteristic local resistance
        above: 0
        value: 2.0
        caveat: The value is printed. What it multiplies is not, so check that in EN 1991-2 4.7.3.3(2).
