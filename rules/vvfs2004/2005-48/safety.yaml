# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "1:9"
    title: When class 3 is required
    original_title: Indelning av byggnadsverksdelar i säkerhetsklasser
    terms: [säkerhetsklass 3, hög risk, kollaps]
    change: replace
    earlier: not_held
    summary: >-
      A member must be put in class 3 if three things hold at once: the structure's form and use often bring many people
      in, on, under or beside it; a collapse of such a member carries a high risk of injury; and its failure leads to
      immediate collapse.
    settles: [EN 1990 annex B]
    rules:
      safety.class_3_required:
        title: Whether the member must be put in class 3
        type: boolean
        formula: occupancy == 'frequent' and injury_risk == 'high' and failure_mode == 'immediate_collapse'
        examples:
          - {given: {occupancy: frequent, injury_risk: high, failure_mode: immediate_collapse}, expect: true}
          - {given: {occupancy: frequent, injury_risk: high, failure_mode: delayed_collapse}, expect: false}
          - {given: {occupancy: normal}, expect: false}

  - clause: "1:11"
    title: Partial factor for the safety class
    original_title: Indelning av byggnadsverksdelar i säkerhetsklasser
    terms: [säkerhetsklass, partialkoefficient, brottgränstillstånd]
    change: replace
    earlier: not_held
    summary: >-
      In ultimate limit states, design by partial factors to EN 1990 to EN 1999 allows for the member's safety class
      with the factor γd. It is 0.83 in class 1, 0.91 in class 2 and 1.0 in class 3.
    settles: [EN 1990 annex B]
    rules:
      safety.factor:
        title: Partial factor for the safety class
        symbol: γ_d
        above: 0
        cases:
          - {when: safety.design_class == 1, value: 0.83}
          - {when: safety.design_class == 2, value: 0.91}
          - {when: safety.design_class == 3, value: 1.0}
        examples:
          - {given: {safety_class: 1}, expect: 0.83}
          - {given: {safety_class: 2}, expect: 0.91}
          - {given: {safety_class: 3}, expect: 1.0}
          - {given: {occupancy: normal, injury_risk: high, failure_mode: immediate_collapse}, expect: 0.91}
          - {given: {occupancy: frequent, injury_risk: high, failure_mode: immediate_collapse}, expect: 1.0}
          - given: {safety_class: 2, occupancy: frequent, injury_risk: high, failure_mode: immediate_collapse}
            error: out_of_range
