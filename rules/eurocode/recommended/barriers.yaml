# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  barrier_class: {title: Class of the force from the vehicle barrier, choices: [A, B, C, D]}

clauses:
  - clause: "1991-2:4.7.3.3"
    title: Collision forces on vehicle barriers
    terms: [påkörning, broräcke, skyddsanordning, påkjørsel, rekkverk]
    summary: >-
      A barrier that is struck passes a horizontal force to the deck: 100, 200, 400 or 600 kN in classes A to D.
      Which class applies is a national choice.
    rules:
      barrier.load_class:
        title: Class of the collision force
        symbol: class
        type: text
        formula: barrier_class
        reading: {status: referenced, reason: "EN 1991-2 leaves the class to be chosen."}
        examples:
          - {given: {barrier_class: C}, expect: C}
      barrier.collision_load:
        title: Horizontal force from a collision with the barrier
        symbol: F
        unit: kN
        min: 0
        lookup:
          table: barrier-classes.csv
          title: Recommended classes
          result: force
          match: {class: barrier.load_class}
        reading: {status: uncertain, reason: "The forces of EN 1991-2 were not confirmed in any source."}
        examples:
          - {given: {barrier_class: A}, expect: 100, warns: [uncertain]}
          - {given: {barrier_class: C}, expect: 400}
