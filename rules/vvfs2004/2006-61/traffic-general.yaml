# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  traffic_group:
    title: Group of traffic loads in table 4.4a
    choices: [gr1a, gr2, gr4]
  embankment_width: {title: "Loaded width behind the abutment, with footways and median", symbol: b, unit: m, above: 0}

clauses:
  - clause: "6:1"
    title: Infrequent values
    original_title: Nationella parametrar till 2.2(2) och 4.5.2(1)
    terms: [trafiklast, icke-frekventa lastvärden]
    change: replace
    earlier: not_held
    summary: Infrequent values of the loads need not be used.
    settles: [EN 1991-2 2.2(2), EN 1991-2 4.5.2(1)]
    rules:
      traffic.infrequent_values_required: {title: Whether infrequent values must be used, type: boolean, value: false}

  - clause: "6:2"
    title: Values that the client may state
    original_title: >-
      Nationella parametrar till 1.1(3), 2.3(1), 3(5), 4.1(1), 4.1(2), 4.2.1(2), 4.3.4(1), 4.4.1(3), 4.6.1(3), 5.6.1(1)
      och 5.7(3)
    terms: [trafiklast, byggherre, projektspecifika värden]
    change: replace
    earlier: not_held
    summary: >-
      For paragraphs 1.1(3), 2.3(1), 3(5), 4.1(1), 4.1(2), 4.2.1(2), 4.3.4(1), 4.4.1(3), 4.6.1(3), 5.6.1(1) and 5.7(3) of
      EN 1991-2, the client may state values and the like for the project.
    settles:
      - EN 1991-2 1.1(3)
      - EN 1991-2 2.3(1)
      - EN 1991-2 3(5)
      - EN 1991-2 4.1(1)
      - EN 1991-2 4.1(2)
      - EN 1991-2 4.2.1(2)
      - EN 1991-2 4.3.4(1)
      - EN 1991-2 4.4.1(3)
      - EN 1991-2 4.6.1(3)
      - EN 1991-2 5.6.1(1)
      - EN 1991-2 5.7(3)
    reading: {status: interpreted, reason: "The heading lists 4.3.4(1) twice. It is taken once, though another may be meant."}

  - clause: "6:6"
    title: Groups of traffic loads
    original_title: Nationella parametrar till 4.5.1(1)
    terms: [trafiklast, lastgrupp, frekvent värde]
    change: replace
    earlier: not_held
    summary: >-
      In table 4.4a, footnote a takes the frequent value. Footnote b takes the combination value in group gr1a,
      the frequent value in gr2 and the characteristic value in gr4.
    settles: [EN 1991-2 4.5.1(1)]
    rules:
      traffic.footnote_a_value: {title: Value that applies under footnote a, type: text, value: frequent}
      traffic.footnote_b_value:
        title: Value that applies under footnote b
        type: text
        cases:
          - {when: "traffic_group == 'gr1a'", value: combination}
          - {when: "traffic_group == 'gr2'", value: frequent}
          - {when: "traffic_group == 'gr4'", value: characteristic}
        examples:
          - {given: {traffic_group: gr1a}, expect: combination}
          - {given: {traffic_group: gr2}, expect: frequent}
          - {given: {traffic_group: gr4}, expect: characteristic}

  - clause: "6:7"
    title: Other fatigue load models
    original_title: Nationella parametrar till 4.6.1(2)
    terms: [utmattning, utmattningslastmodell]
    change: replace
    earlier: not_held
    force: advice
    summary: The client can state other fatigue load models for the project.
    settles: [EN 1991-2 4.6.1(2)]

  - clause: "6:8"
    title: Fatigue load model 5
    original_title: Nationella parametrar till 4.6.6(1)
    terms: [utmattning, utmattningslastmodell 5]
    change: replace
    earlier: not_held
    summary: The client states for the project whether fatigue load model 5 applies, and how.
    settles: [EN 1991-2 4.6.6(1)]
    rules:
      fatigue.model_5_applies:
        title: Whether fatigue load model 5 applies
        type: boolean
        missing: The client states it for the project.

  - clause: "6:12"
    title: Traffic surcharge behind abutments and walls
    original_title: Nationella parametrar till 4.9.1(1)
    terms: [överlast, trafiklast, landfäste, stödmur, jordtryck]
    change: replace
    earlier: not_held
    force: advice
    summary: >-
      The equivalent load should be 20 kN/m² over a width of 6 m, and 10 kN/m² over the rest of the width, which includes
      footways, the median and the like.
    settles: [EN 1991-2 4.9.1(1)]
    rules:
      surcharge.pressure: {title: Surcharge on the main width, symbol: q_eq, unit: kN/m^2, min: 0, value: 20}
      surcharge.main_width: {title: Width that carries the higher surcharge, symbol: b_0, unit: m, min: 0, value: 6}
      surcharge.remaining_pressure:
        {title: Surcharge on the rest of the width, symbol: "q_eq,r", unit: kN/m^2, min: 0, value: 10}
      surcharge.line_load:
        title: "Surcharge over the whole width, per metre of road"
        symbol: p_eq
        unit: kN/m
        min: 0
        formula: >-
          surcharge.pressure * min(embankment_width, surcharge.main_width)
          + surcharge.remaining_pressure * max(embankment_width - surcharge.main_width, 0)
        examples:
          - {given: {embankment_width: 4}, expect: 80}
          - {given: {embankment_width: 11}, expect: 170}

  - clause: "6:14"
    title: Annexes A and B of EN 1991-2
    original_title: Tillämpning av informativa bilagor
    terms: [trafiklast, bilaga A, bilaga B]
    change: replace
    earlier: not_held
    summary: Annexes A and B stay informative in Sweden.
    settles: [EN 1991-2 annex A, EN 1991-2 annex B]
