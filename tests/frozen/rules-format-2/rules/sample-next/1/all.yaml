inputs:
  height: {title: Height, unit: m}
  distance: {title: Distance, unit: km}
clauses:
  - clause: "1"
    title: Load
    summary: The load is 40 kN.
    rules:
      b.load: {title: Load, unit: kN, value: 40, succeeds: "sample:a.load"}
      b.exposure:
        title: Exposure
        lookup: {table: exposure.csv, grid: {rows: height, columns: distance}}
        examples: [{given: {height: 6, distance: 5.5}, expect: 2.05}]
      b.rounded: {title: Rounded, formula: round(-2.5), examples: [{expect: -3}]}
