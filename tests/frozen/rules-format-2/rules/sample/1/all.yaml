inputs:
  height: {title: Height, unit: m}
clauses:
  - clause: "1"
    title: Load
    summary: The basic load is multiplied by a factor for the height.
    rules:
      a.basic: {title: Basic load, unit: kN, value: 10, note: A note.}
      a.factor: {title: Factor, lookup: {table: curve.csv, result: c, linear: {column: z, of: height}}}
      a.load:
        title: Load
        unit: kN
        formula: a.basic * a.factor
        valid: [{when: height >= 1, reason: Not at the ground.}, {when: height <= 50, reason: Low structures.}]
