# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  use_6_10ab:
    title: Set B uses expressions 6.10a and 6.10b in place of 6.10
    type: boolean
    default: false

clauses:
  - clause: "1990:A2.3.1"
    title: Design values of actions in persistent and transient situations
    terms: [lastkombination, brottgränstillstånd, partialkoefficient, lastkombinasjon, bruddgrensetilstand, lastfaktor]
    summary: >-
      Table A2.4 gives three sets of partial factors. Unfavourable and favourable permanent actions take 1.05 and 0.95
      in set A, 1.35 and 1.0 in set B, and 1.0 in set C. Road and pedestrian traffic takes 1.35 in sets A and B, and
      1.15 in set C; other variable actions take 1.5, and 1.3 in set C. One variable action leads, the others are
      multiplied by ψ0, and a favourable one is left out. Set B uses expression 6.10, or by choice the worse of 6.10a
      (ψ0 on every variable action) and 6.10b (ξ = 0.85 on unfavourable permanent actions). In set A the
      unfavourable and favourable parts of one permanent action each take their own factor.
    rules:
      actions.is_traffic:
        title: The action is road or pedestrian traffic
        type: boolean
        formula: >-
          action_category in ['tandem', 'distributed', 'footway', 'gr1b', 'gr2', 'horizontal_traffic',
          'footbridge_traffic', 'footbridge_other_traffic']
        reading: &secondary {status: referenced, reason: "From EN 1990 table A2.4, confirmed in secondary sources only."}
        examples:
          - {given: {action_category: gr2}, expect: true}
          - {given: {}, expect: false}
      factor.a_permanent:
        title: Set A, unfavourable permanent action
        symbol: γ_G,sup
        min: 0
        value: 1.05
        reading: *secondary
      factor.a_permanent_favourable:
        title: Set A, favourable permanent action
        symbol: γ_G,inf
        min: 0
        value: 0.95
        reading: *secondary
      factor.a_prestress:
        title: Set A, prestress
        symbol: γ_P
        min: 0
        value: 1
        reading: &prestress {status: uncertain, reason: "The factor of 1 on prestress was not confirmed in any source."}
      factor.a_variable:
        title: Set A, unfavourable variable action
        symbol: γ_Q
        min: 0
        formula: 1.35 if actions.is_traffic else 1.5
        reading: *secondary
        examples:
          - {given: {action_category: tandem}, expect: 1.35}
          - {given: {action_category: wind}, expect: 1.5}
      combination.a:
        title: Set A, static equilibrium (EQU)
        note: Not for verifying the resistance of members.
        procedure: combination
        reading: *secondary
        definition:
          categories: {rule: actions.categories}
          splits_sources: true
          expressions:
            - name: "6.10"
              permanent:
                unfavourable: {rule: factor.a_permanent}
                favourable: {rule: factor.a_permanent_favourable}
              prestress:
                unfavourable: {rule: factor.a_prestress}
                favourable: {rule: factor.a_prestress}
              leading: {rule: factor.a_variable}
              variable: [{rule: factor.a_variable}, psi_0]
      factor.b_permanent:
        title: Set B, unfavourable permanent action
        symbol: γ_G,sup
        min: 0
        value: 1.35
        reading: *secondary
      factor.b_permanent_favourable:
        title: Set B, favourable permanent action
        symbol: γ_G,inf
        min: 0
        value: 1.0
        reading: *secondary
      factor.b_reduction:
        title: Set B, reduction of unfavourable permanent actions in 6.10b
        symbol: ξ
        min: 0
        value: 0.85
        reading: *secondary
      factor.b_prestress:
        title: Set B, prestress
        symbol: γ_P
        min: 0
        value: 1
        reading: *prestress
      factor.b_variable:
        title: Set B, unfavourable variable action
        symbol: γ_Q
        min: 0
        formula: 1.35 if actions.is_traffic else 1.5
        reading: *secondary
        examples:
          - {given: {action_category: tandem}, expect: 1.35}
          - {given: {action_category: wind}, expect: 1.5}
      factor.b_uses_6_10ab:
        title: Set B uses expressions 6.10a and 6.10b
        type: boolean
        cases:
          - {when: use_6_10ab, value: true, reading: *secondary}
          - when: otherwise
            value: false
            reading: {status: uncertain, reason: "That 6.10 applies unless 6.10a and 6.10b are chosen was not confirmed in any source."}
        examples:
          - {given: {use_6_10ab: true}, expect: true}
          - {given: {}, expect: false, warns: [uncertain]}
      combination.b:
        title: Set B, resistance (STR/GEO)
        procedure: combination
        reading: *secondary
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: "6.10"
              unless: {rule: factor.b_uses_6_10ab}
              permanent:
                unfavourable: {rule: factor.b_permanent}
                favourable: {rule: factor.b_permanent_favourable}
              prestress:
                unfavourable: {rule: factor.b_prestress}
                favourable: {rule: factor.b_prestress}
              leading: {rule: factor.b_variable}
              variable: [{rule: factor.b_variable}, psi_0]
            - name: "6.10a"
              when: {rule: factor.b_uses_6_10ab}
              permanent:
                unfavourable: {rule: factor.b_permanent}
                favourable: {rule: factor.b_permanent_favourable}
              prestress:
                unfavourable: {rule: factor.b_prestress}
                favourable: {rule: factor.b_prestress}
              variable: [{rule: factor.b_variable}, psi_0]
            - name: "6.10b"
              when: {rule: factor.b_uses_6_10ab}
              permanent:
                unfavourable: [{rule: factor.b_reduction}, {rule: factor.b_permanent}]
                favourable: {rule: factor.b_permanent_favourable}
              prestress:
                unfavourable: {rule: factor.b_prestress}
                favourable: {rule: factor.b_prestress}
              leading: {rule: factor.b_variable}
              variable: [{rule: factor.b_variable}, psi_0]
      factor.c_permanent:
        title: Set C, unfavourable permanent action
        symbol: γ_G,sup
        min: 0
        value: 1.0
        reading: *secondary
      factor.c_permanent_favourable:
        title: Set C, favourable permanent action
        symbol: γ_G,inf
        min: 0
        value: 1.0
        reading: *secondary
      factor.c_prestress:
        title: Set C, prestress
        symbol: γ_P
        min: 0
        value: 1
        reading: *prestress
      factor.c_variable:
        title: Set C, unfavourable variable action
        symbol: γ_Q
        min: 0
        formula: 1.15 if actions.is_traffic else 1.3
        reading: *secondary
        examples:
          - {given: {action_category: tandem}, expect: 1.15}
          - {given: {action_category: wind}, expect: 1.3}
      combination.c:
        title: Set C, resistance of the ground (STR/GEO)
        note: For geotechnical design. The resistance of a member also needs set B.
        procedure: combination
        reading: *secondary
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
              leading: {rule: factor.c_variable}
              variable: [{rule: factor.c_variable}, psi_0]

  - clause: "1990:A2.3.2"
    title: Design values of actions in accidental situations
    terms: [lastkombination, olyckslast, lastkombinasjon, ulykkeslast]
    summary: >-
      Permanent actions, prestress and one accidental action act without partial factors. The leading variable action
      takes its frequent value, and the others their quasi-permanent values.
    rules:
      combination.accidental:
        title: Accidental situations
        procedure: combination
        reading: &unconfirmed {status: uncertain, reason: "The expression was not confirmed in any source."}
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

  - clause: "1990:A2.4.1"
    title: Combinations for serviceability
    terms: [lastkombination, bruksgränstillstånd, kvasipermanent, lastkombinasjon, bruksgrensetilstand]
    summary: >-
      No partial factors apply. The characteristic combination has the leading variable action in full and ψ0 on the
      others. The frequent one has ψ1 on the leading action and ψ2 on the others. The quasi-permanent one has ψ2 on all.
    rules:
      combination.serviceability_applies:
        title: Whether these serviceability combinations are in use
        type: boolean
        value: true
        reading: *unconfirmed
        note: A national layer states this in the edition that takes up annex A2, so that they are not in force before.
      combination.characteristic:
        title: Serviceability, characteristic combination
        procedure: combination
        valid: &in_use [{when: combination.serviceability_applies, reason: Annex A2 is not in use.}]
        reading: *unconfirmed
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: characteristic
              permanent: {unfavourable: 1, favourable: 1}
              prestress: {unfavourable: 1, favourable: 1}
              leading: 1
              variable: psi_0
      combination.frequent:
        title: Serviceability, frequent combination
        procedure: combination
        valid: *in_use
        reading: *unconfirmed
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: frequent
              permanent: {unfavourable: 1, favourable: 1}
              prestress: {unfavourable: 1, favourable: 1}
              leading: psi_1
              variable: psi_2
      combination.quasi_permanent:
        title: Serviceability, quasi-permanent combination
        procedure: combination
        valid: *in_use
        reading: *unconfirmed
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: quasi-permanent
              permanent: {unfavourable: 1, favourable: 1}
              prestress: {unfavourable: 1, favourable: 1}
              variable: psi_2
