clauses:
  - clause: "1"
    title: Load
    summary: The load is 40 kN.
    rules:
      b.load: {title: Load, unit: kN, value: 40, succeeds: "sample:a.load"}
