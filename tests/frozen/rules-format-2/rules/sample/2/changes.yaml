clauses:
  - clause: "1"
    change: amend
    original_title: Last
    terms: [grunnlast, høyde]
    rules:
      a.basic: {value: 21, note: null, examples: [{expect: 21}]}
