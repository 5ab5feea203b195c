clauses:
  - clause: "4.10"
    was: "1"
    lifts: [a.load]
    rules:
      a.reference: {was: a.basic}
      a.factor: {examples: [{given: {height: 10}, expect: 3}]}
      a.load:
        valid: [{when: height >= 1, reason: Not at the ground.}]
        examples: [{given: {height: 60}, expect: 156}]
