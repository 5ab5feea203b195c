# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "1990:A2.2.6"
    title: Recommended ψ factors
    change: replace
    force: requirement
    summary: >-
      ψ0 gives the combination value of a variable action, ψ1 its frequent value and ψ2 its quasi-permanent value. Table
      A2.1 holds them for road bridges, and table A2.2 for footbridges. The rows for snow, for construction loads and
      for F_W* are not held.
    rules:
      actions.recommended_psi_0:
        title: Recommended factor for the combination value
        symbol: ψ_0,rec
        lookup: {table: a2-psi.csv, title: Tables A2.1 and A2.2, result: psi_0, match: {category: action_category}}
        reading: {status: referenced, reason: "From EN 1990 annex A2, confirmed in secondary sources only."}
        examples:
          - {given: {action_category: tandem}, expect: 0.75}
          - {given: {action_category: wind}, expect: 0.6}
          - {given: {action_category: footbridge_wind}, expect: 0.3, warns: [uncertain]}
          - {given: {action_category: snow}, error: not_in_source}
      actions.recommended_psi_1:
        title: Recommended factor for the frequent value
        symbol: ψ_1,rec
        lookup: {table: a2-psi.csv, title: Tables A2.1 and A2.2, result: psi_1, match: {category: action_category}}
        reading: {status: referenced, reason: "From EN 1990 annex A2, confirmed in secondary sources only."}
        examples:
          - {given: {action_category: gr1b}, expect: 0.75}
          - {given: {action_category: wind}, expect: 0.2}
      actions.recommended_psi_2:
        title: Recommended factor for the quasi-permanent value
        symbol: ψ_2,rec
        lookup: {table: a2-psi.csv, title: Tables A2.1 and A2.2, result: psi_2, match: {category: action_category}}
        reading: {status: referenced, reason: "From EN 1990 annex A2, confirmed in secondary sources only."}
        examples:
          - {given: {action_category: thermal}, expect: 0.5}
          - {given: {action_category: tandem}, expect: 0}
      actions.psi_0:
        title: Factor for the combination value
        symbol: ψ_0
        min: 0
        max: 1
        formula: actions.recommended_psi_0
        reading: {status: referenced, reason: "From EN 1990 annex A2, confirmed in secondary sources only."}
        examples:
          - {given: {action_category: distributed}, expect: 0.4}
      actions.psi_1:
        title: Factor for the frequent value
        symbol: ψ_1
        min: 0
        max: 1
        formula: actions.recommended_psi_1
        reading: {status: referenced, reason: "From EN 1990 annex A2, confirmed in secondary sources only."}
        examples:
          - {given: {action_category: distributed}, expect: 0.4}
      actions.psi_2:
        title: Factor for the quasi-permanent value
        symbol: ψ_2
        min: 0
        max: 1
        formula: actions.recommended_psi_2
        reading: {status: referenced, reason: "From EN 1990 annex A2, confirmed in secondary sources only."}
        examples:
          - {given: {action_category: distributed}, expect: 0}
