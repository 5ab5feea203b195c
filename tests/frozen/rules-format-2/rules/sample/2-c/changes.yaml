clauses:
  - {clause: "1", change: amend, rules: {a.basic: {value: 12, examples: [{expect: 12}]}}}
