# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  controlled_construction:
    title: Set A is for the construction stage, and the building process is well controlled
    type: boolean
    default: false

clauses:
  - clause: "7:6"
    title: Set A, static equilibrium
    original_title: Nationella parametrar till A2.3.1(1)
    terms: [lastkombination, statisk jämvikt, stjälpning, uppsättning A, brottgränstillstånd, partialkoefficient]
    settles: ["EN 1990 A2.3.1(1)"]
    summary: >-
      Static equilibrium (EQU) is verified with expression 6.10 and table A2.4(A)S: γd·1.1 on unfavourable permanent
      actions and 0.9 on favourable ones, γd·1.5 on the leading variable action and γd·1.5·ψ0 on the others. A
      favourable variable action is left out. γd follows from the safety class (1:7 to 1:11). The table may not be used
      to verify the resistance of members. For the construction stage, where the building process is well controlled,
      the recommended values may be used instead.
    advice: With the recommended values for the construction stage, γd should be 1.
    rules:
      factor.a_safety:
        title: Set A, factor for the safety class
        symbol: γ_d
        min: 0
        formula: 1 if controlled_construction else safety.factor
        examples:
          - {given: {safety_class: 1}, expect: 0.83}
          - {given: {controlled_construction: true}, expect: 1}
      factor.a_permanent:
        title: Set A, unfavourable permanent action
        symbol: γ_G,sup
        min: 0
        cases:
          - when: controlled_construction
            then: 1.05
            reading: &recommended {status: referenced, reason: "The recommended value of EN 1990 table A2.4(A)."}
          - {when: otherwise, then: 1.1}
        examples:
          - {given: {}, expect: 1.1}
          - {given: {controlled_construction: true}, expect: 1.05}
      factor.a_permanent_favourable:
        title: Set A, favourable permanent action
        symbol: γ_G,inf
        min: 0
        cases:
          - when: controlled_construction
            then: 0.95
            reading: *recommended
          - {when: otherwise, then: 0.9}
        examples:
          - {given: {}, expect: 0.9}
          - {given: {controlled_construction: true}, expect: 0.95}
      factor.a_prestress:
        title: Set A, unfavourable prestress
        symbol: γ_P,sup
        min: 0
        cases:
          - when: controlled_construction
            then: 1
            reading: &unconfirmed {status: uncertain, reason: "The recommended factor of 1 on prestress was not confirmed in any source."}
          - when: otherwise
            then: factor.a_permanent
            reading: &as_permanent {status: interpreted, reason: "The table has no factor for prestress, so it is treated as a permanent action."}
        examples:
          - {given: {}, expect: 1.1}
          - {given: {controlled_construction: true}, expect: 1}
      factor.a_prestress_favourable:
        title: Set A, favourable prestress
        symbol: γ_P,inf
        min: 0
        cases:
          - when: controlled_construction
            then: 1
            reading: *unconfirmed
          - when: otherwise
            then: factor.a_permanent_favourable
            reading: *as_permanent
        examples:
          - {given: {}, expect: 0.9}
          - {given: {controlled_construction: true}, expect: 1}
      factor.a_variable:
        title: Set A, unfavourable variable action
        symbol: γ_Q
        min: 0
        cases:
          - when: controlled_construction
            then: 1.35 if actions.is_traffic else 1.5
            reading: *recommended
          - {when: otherwise, then: 1.5}
        examples:
          - {given: {action_category: tandem}, expect: 1.5}
          - {given: {controlled_construction: true, action_category: tandem}, expect: 1.35}
          - {given: {controlled_construction: true, action_category: wind}, expect: 1.5}
      combination.a:
        title: Set A, static equilibrium (EQU)
        note: Not for verifying the resistance of members.
        procedure: combination
        reading:
          status: interpreted
          reason: As static equilibrium requires, the unfavourable and favourable parts of one permanent action are kept apart.
        definition:
          categories: {rule: actions.categories}
          splits_sources: true
          expressions:
            - name: "6.10"
              permanent:
                unfavourable: [{rule: factor.a_safety}, {rule: factor.a_permanent}]
                favourable: {rule: factor.a_permanent_favourable}
              prestress:
                unfavourable: [{rule: factor.a_safety}, {rule: factor.a_prestress}]
                favourable: {rule: factor.a_prestress_favourable}
              leading: [{rule: factor.a_safety}, {rule: factor.a_variable}]
              variable: [{rule: factor.a_safety}, {rule: factor.a_variable}, psi_0]

  - clause: "7:7"
    title: Set B, resistance
    original_title: Nationella parametrar till A2.3.1(1)
    terms: [lastkombination, bärförmåga, uppsättning B, brottgränstillstånd, partialkoefficient]
    settles: ["EN 1990 A2.3.1(1)"]
    summary: >-
      Where set B (STR/GEO) applies, expressions 6.10a and 6.10b are both used, with table A2.4(B)S. In 6.10a,
      unfavourable permanent actions take γd·1.35 and every variable action γd·1.5·ψ0; it may not be limited to the
      permanent actions. In 6.10b, unfavourable permanent actions take γd·0.89·1.35, the leading variable action
      γd·1.5, and the others γd·1.5·ψ0. In both, unfavourable prestress takes γd·1.35, favourable permanent actions and
      prestress take 1.00, and a favourable variable action is left out. γd follows from the safety class (1:7 to 1:11).
    rules:
      factor.b_permanent:
        title: Set B, unfavourable permanent action
        symbol: γ_G,sup
        min: 0
        value: 1.35
      factor.b_permanent_favourable:
        title: Set B, favourable permanent action
        symbol: γ_G,inf
        min: 0
        value: 1.00
      factor.b_reduction:
        title: Set B, reduction of unfavourable permanent actions in 6.10b
        symbol: ξ
        min: 0
        value: 0.89
      factor.b_prestress:
        title: Set B, unfavourable prestress
        symbol: γ_P,sup
        min: 0
        value: 1.35
      factor.b_prestress_favourable:
        title: Set B, favourable prestress
        symbol: γ_P,inf
        min: 0
        value: 1.00
      factor.b_variable:
        title: Set B, unfavourable variable action
        symbol: γ_Q
        min: 0
        value: 1.5
      factor.b_uses_6_10ab: {title: Set B uses expressions 6.10a and 6.10b, type: boolean, value: true}
      combination.b:
        title: Set B, resistance (STR/GEO)
        procedure: combination
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: "6.10a"
              permanent:
                unfavourable: [{rule: safety.factor}, {rule: factor.b_permanent}]
                favourable: {rule: factor.b_permanent_favourable}
              prestress:
                unfavourable: [{rule: safety.factor}, {rule: factor.b_prestress}]
                favourable: {rule: factor.b_prestress_favourable}
              variable: [{rule: safety.factor}, {rule: factor.b_variable}, psi_0]
            - name: "6.10b"
              permanent:
                unfavourable: [{rule: safety.factor}, {rule: factor.b_reduction}, {rule: factor.b_permanent}]
                favourable: {rule: factor.b_permanent_favourable}
              prestress:
                unfavourable: [{rule: safety.factor}, {rule: factor.b_prestress}]
                favourable: {rule: factor.b_prestress_favourable}
              leading: [{rule: safety.factor}, {rule: factor.b_variable}]
              variable: [{rule: safety.factor}, {rule: factor.b_variable}, psi_0]

  - clause: "7:8"
    title: Set C, resistance of the ground
    original_title: Nationella parametrar till A2.3.1(1)
    terms: [lastkombination, geoteknik, uppsättning C, brottgränstillstånd, partialkoefficient]
    settles: ["EN 1990 A2.3.1(1)"]
    summary: >-
      Where set C (STR/GEO) applies, expression 6.10 is used with table A2.4(C)S. Permanent actions take 1.00 whether
      favourable or not, without γd. The leading variable action takes γd·1.3 and the others γd·1.3·ψ0, and a favourable
      one is left out. γd follows from the safety class (1:7 to 1:11).
    rules:
      factor.c_permanent:
        title: Set C, unfavourable permanent action
        symbol: γ_G,sup
        min: 0
        value: 1.00
      factor.c_permanent_favourable:
        title: Set C, favourable permanent action
        symbol: γ_G,inf
        min: 0
        value: 1.00
      factor.c_prestress:
        title: Set C, prestress
        symbol: γ_P
        min: 0
        value: 1.00
        reading: *as_permanent
      factor.c_variable:
        title: Set C, unfavourable variable action
        symbol: γ_Q
        min: 0
        value: 1.3
      combination.c:
        title: Set C, resistance of the ground (STR/GEO)
        note: For geotechnical design. The resistance of a member also needs set B.
        procedure: combination
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: "6.10"
              permanent:
                unfavourable: {rule: factor.c_permanent}
                favourable: {rule: factor.c_permanent_favourable}
              prestress:
                unfavourable: {rule: factor.c_prestress}
                favourable: {rule: factor.c_prestress}
              leading: [{rule: safety.factor}, {rule: factor.c_variable}]
              variable: [{rule: safety.factor}, {rule: factor.c_variable}, psi_0]

  - clause: "7:9"
    title: Design approach for geotechnical actions
    original_title: Nationella parametrar till A2.3.1(5)
    terms: [geotekniska laster, dimensioneringssätt, undergrund]
    settles: ["EN 1990 A2.3.1(5)"]
    summary: >-
      Where the verification of a member involves geotechnical actions and the resistance of the ground, design
      approach 2 or 3 is used.

  - clause: "7:10"
    title: Accidental situations
    original_title: Nationella parametrar till A2.3.2(1)
    terms: [lastkombination, olyckslast, exceptionell dimensioneringssituation]
    settles: ["EN 1990 A2.3.2(1)"]
    summary: In an accidental design situation, the leading variable action takes its frequent value.
    rules:
      combination.accidental:
        title: Accidental situations
        procedure: combination
        reading:
          status: uncertain
          reason: >-
            The frequent value of the leading action is printed. The rest of the expression, without γd, is the
            Eurocode's, and was not confirmed in any source.
        definition:
          categories: {rule: actions.categories}
          needs_accident: true
          expressions:
            - name: accidental
              permanent: {unfavourable: 1, favourable: 1}
              prestress: {unfavourable: 1, favourable: 1}
              accidental: 1
              leading: psi_1
              variable: psi_2
