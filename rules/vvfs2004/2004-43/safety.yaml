# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  safety_class:
    title: Safety class of the member
    type: integer
    choices: {1: Low risk of serious injury, 2: Some risk of serious injury, 3: High risk of serious injury}
    note: Or give occupancy, injury_risk and failure_mode, and the lowest class that they allow is used.
  occupancy:
    title: How often people are in, on, under or beside the structure
    choices: {rare: Only exceptionally, normal: Neither rarely nor often in numbers, frequent: Often many people}
  injury_risk:
    title: Risk of injury if the member fails
    choices:
      negligible: Injury cannot reasonably be feared
      moderate: Neither negligible nor high
      high: Collapse brings a high risk of injury
  failure_mode:
    title: What a failure of the member leads to
    choices:
      unserviceable: The member becomes unfit for use but nothing collapses
      delayed_collapse: A collapse that is not immediate
      immediate_collapse: Immediate collapse

clauses:
  - clause: "1:7"
    title: Safety classes
    original_title: Indelning av byggnadsverksdelar i säkerhetsklasser
    terms: [säkerhetsklass, personskada, konsekvensklass]
    summary: >-
      Put each member in a safety class by the injuries to be feared if it fails. The risk of serious injury is small
      in class 1 (low), some in class 2 (normal) and great in class 3 (high).
    settles: [EN 1990 annex B]
    rules:
      safety.design_class:
        title: Safety class used in design
        symbol: class
        type: integer
        min: 1
        max: 3
        cases:
          - when: >-
              given(safety_class)
              and (given(safety.lowest_class) or (given(occupancy) and given(injury_risk) and given(failure_mode)))
              and safety_class < safety.lowest_class
            refuse: The given safety class is lower than 1:8 to 1:10 allow for the given conditions.
          - when: >-
              not given(safety_class)
              and (given(occupancy) or given(injury_risk) or given(failure_mode) or given(safety.lowest_class))
            then: safety.lowest_class
          - {when: otherwise, then: safety_class}
        cautions:
          - when: >-
              given(safety_class) and safety_class < 3 and not given(safety.lowest_class)
              and (given(occupancy) or given(injury_risk) or given(failure_mode))
              and not (given(occupancy) and (occupancy == 'rare' or (safety_class == 2 and occupancy == 'normal')))
              and not (given(injury_risk)
              and (injury_risk == 'negligible' or (safety_class == 2 and injury_risk == 'moderate')))
              and not (given(failure_mode)
              and (failure_mode == 'unserviceable' or (safety_class == 2 and failure_mode == 'delayed_collapse')))
            kind: assumed
            message: >-
              The given safety class is used, but none of the given conditions allows so low a class (1:8 to 1:10). Give
              occupancy, injury_risk and failure_mode to check it.
        examples:
          - {given: {safety_class: 1, occupancy: frequent, injury_risk: high}, expect: 1, warns: [assumed]}
          - {given: {safety_class: 1, occupancy: normal}, expect: 1, warns: [assumed]}
          - {given: {safety_class: 2, failure_mode: immediate_collapse}, expect: 2, warns: [assumed]}
          - {given: {safety_class: 2}, expect: 2}
          - {given: {occupancy: rare}, expect: 1}
          - {given: {safety_class: 3, occupancy: rare, injury_risk: high, failure_mode: unserviceable}, expect: 3}
          - {given: {safety_class: 1, safety.lowest_class: 3}, error: out_of_range}
          - {error: missing_input}

  - clause: "1:8"
    title: When class 1 is allowed
    original_title: Indelning av byggnadsverksdelar i säkerhetsklasser
    terms: [säkerhetsklass 1, låg risk]
    summary: >-
      A member may be put in class 1 if any one of three things holds: people are only exceptionally in, on, under or
      beside the structure; a failure of such a member cannot reasonably be feared to injure anyone; or its failure
      makes it unfit for use without leading to collapse.
    settles: [EN 1990 annex B]
    rules:
      safety.class_1_allowed:
        title: Whether the member may be put in class 1
        type: boolean
        cases:
          # Any one condition is enough, so the others are not asked for.
          - {when: "given(failure_mode) and failure_mode == 'unserviceable'", value: true}
          - {when: "given(injury_risk) and injury_risk == 'negligible'", value: true}
          - {when: otherwise, then: "occupancy == 'rare' or injury_risk == 'negligible' or failure_mode == 'unserviceable'"}
        examples:
          - {given: {failure_mode: unserviceable}, expect: true}
          - {given: {injury_risk: negligible}, expect: true}
          - {given: {injury_risk: high, failure_mode: delayed_collapse}, error: missing_input}
          - {given: {occupancy: rare}, expect: true}
          - {given: {occupancy: frequent, injury_risk: negligible}, expect: true}
          - {given: {occupancy: frequent, injury_risk: high, failure_mode: unserviceable}, expect: true}
          - {given: {occupancy: normal, injury_risk: moderate, failure_mode: delayed_collapse}, expect: false}

  - clause: "1:10"
    title: When class 2 is the least
    original_title: Indelning av byggnadsverksdelar i säkerhetsklasser
    terms: [säkerhetsklass 2, normal risk]
    summary: A member that falls under neither 1:8 nor 1:9 goes in class 2 or higher.
    settles: [EN 1990 annex B]
    rules:
      safety.lowest_class:
        title: Lowest safety class allowed
        symbol: class_min
        type: integer
        min: 1
        max: 3
        cases:
          - {when: safety.class_1_allowed, value: 1}
          - {when: safety.class_3_required, value: 3}
          - {when: otherwise, value: 2}
        examples:
          - {given: {occupancy: rare}, expect: 1}
          - {given: {safety.class_1_allowed: false, safety.class_3_required: true}, expect: 3}
          - {given: {safety.class_1_allowed: false, safety.class_3_required: false}, expect: 2}
