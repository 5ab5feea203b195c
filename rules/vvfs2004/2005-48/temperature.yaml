# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  deck_type:
    title: Type of bridge deck
    type: integer
    choices:
      1: Steel or aluminium
      2: "Composite, or a timber deck on steel box or I-girders"
      3: Concrete
      4: Timber deck on timber beams

clauses:
  - clause: "5:1"
    title: Deck types
    original_title: Nationella parametrar till 6.1.1(1)
    terms: [temperaturlast, broöverbyggnad, träbro, brobaneplatta]
    change: replace
    earlier: not_held
    force: advice
    summary: >-
      The standard's three deck types should be joined by type 4, a timber deck on timber beams. A timber deck on steel
      box or I-girders is type 2, and an aluminium deck is type 1. The input deck_type has these choices.
    settles: [EN 1991-1-5 6.1.1(1)]

  - clause: "5:2"
    title: Approach to temperature differences
    original_title: Nationella parametrar till 6.1.2(2)
    terms: [temperaturlast, temperaturskillnad, metod]
    change: replace
    earlier: not_held
    summary: Both approaches, the linear (1) and the non-linear (2), may be used.
    settles: [EN 1991-1-5 6.1.2(2)]

  - clause: "5:3"
    title: Uniform bridge temperature
    original_title: Nationella parametrar till 6.1.3.1(4)
    terms: [temperaturlast, jämnt fördelad temperatur, brotemperatur]
    change: replace
    earlier: not_held
    summary: The recommended values apply to deck types 1 to 3.
    advice: Type 4 should use the values of type 3.
    settles: [EN 1991-1-5 6.1.3.1(4)]
    rules:
      temperature.timber_uniform_type:
        {title: Deck type whose uniform temperatures a timber deck takes, type: integer, force: advice, value: 3}
      temperature.uniform_type:
        title: Deck type whose uniform temperatures apply
        symbol: type
        type: integer
        min: 1
        max: 3
        cases:
          - {when: deck_type == 4, then: temperature.timber_uniform_type}
          - {when: otherwise, then: deck_type}
        examples:
          - {given: {deck_type: 1}, expect: 1}
          - {given: {deck_type: 4}, expect: 3}

  - clause: "5:4"
    title: Air temperature
    original_title: Nationella parametrar till 6.1.3.2(1)P och A.1(1)
    terms: [temperaturlast, lufttemperatur, isotermkarta]
    change: replace
    earlier: not_held
    summary: >-
      Use the isotherm maps of highest and lowest air temperature in annex-2. They hold at the local height above sea
      level, so they need no correction for it.
    advice: That annex also gives the temperatures for each municipality; see temperature.air_max and temperature.air_min.
    settles: [EN 1991-1-5 6.1.3.2(1)P, EN 1991-1-5 A.1(1)]

  - clause: "5:5"
    title: Linear temperature difference
    original_title: Nationella parametrar till 6.1.4.1(1)
    terms: [temperaturlast, linjär temperaturskillnad, temperaturgradient]
    change: replace
    earlier: not_held
    summary: The recommended values of tables 6.1 and 6.2 apply.
    advice: For deck type 4, the difference can be 5 °C in both heating and cooling, and the surfacing factor 1.0.
    settles: [EN 1991-1-5 6.1.4.1(1)]
    rules:
      temperature.timber_difference:
        title: "Linear difference in a timber deck, either way"
        symbol: ΔT_M
        unit: delta_degC
        min: 0
        force: advice
        value: 5
      temperature.timber_surfacing_factor:
        {title: Factor for the surfacing of a timber deck, symbol: k_sur, min: 0, force: advice, value: 1.0}
      temperature.heating_difference:
        title: Linear temperature difference with the top warmer
        symbol: ΔT_M,heat
        unit: delta_degC
        min: 0
        cases:
          - {when: deck_type == 4, then: temperature.timber_surfacing_factor * temperature.timber_difference}
          - {when: otherwise, then: temperature.recommended_heating_difference}
        examples:
          - {given: {deck_type: 4}, expect: 5}
          - {given: {deck_type: 1, surfacing: 100mm}, expect: 12.6}
      temperature.cooling_difference:
        title: Linear temperature difference with the bottom warmer
        symbol: ΔT_M,cool
        unit: delta_degC
        min: 0
        cases:
          - {when: deck_type == 4, then: temperature.timber_surfacing_factor * temperature.timber_difference}
          - {when: otherwise, then: temperature.recommended_cooling_difference}
        examples:
          - {given: {deck_type: 4}, expect: 5}
          - {given: {deck_type: 3, concrete_section: box, surfacing: unsurfaced}, expect: 5.5}

  - clause: "5:6"
    title: Non-linear temperature difference
    original_title: Nationella parametrar till 6.1.4.2.1(1)
    terms: [temperaturlast, olinjär temperaturskillnad]
    change: replace
    earlier: not_held
    summary: In approach 2, the recommended values apply to deck types 1 to 3. Those values are not held.
    advice: Approach 2 should not be used for type 4.
    settles: [EN 1991-1-5 6.1.4.2.1(1)]
    rules:
      temperature.approach_2_suitable:
        title: Whether approach 2 suits the deck type
        type: boolean
        force: advice
        formula: deck_type != 4
        examples:
          - {given: {deck_type: 3}, expect: true}
          - {given: {deck_type: 4}, expect: false}

  - clause: "5:7"
    title: Constants for other return periods
    original_title: Nationella parametrar till A.2(2)
    terms: [lufttemperatur, återkomsttid, konstanter]
    change: replace
    earlier: not_held
    summary: The constants are k1 = 0.80, k2 = 0.0513, k3 = 0.60 and k4 = −0.103.
    settles: [EN 1991-1-5 A.2(2)]
    rules:
      temperature.k_1: {title: First constant for the highest temperature, symbol: k_1, value: 0.80}
      temperature.k_2: {title: Second constant for the highest temperature, symbol: k_2, value: 0.0513}
      temperature.k_3: {title: First constant for the lowest temperature, symbol: k_3, value: 0.60}
      temperature.k_4: {title: Second constant for the lowest temperature, symbol: k_4, value: -0.103}

  - clause: "5:8"
    title: Annex B of EN 1991-1-5
    original_title: Nationella parametrar till B(1)
    terms: [temperaturskillnad, beläggningstjocklek]
    change: replace
    earlier: not_held
    summary: The recommended values of annex B apply. They are not held.
    advice: For deck type 4, see 5:6.
    settles: [EN 1991-1-5 B(1)]

  - clause: "5:9"
    title: Annexes C and D of EN 1991-1-5
    original_title: Tillämpning av informativa bilagor
    terms: [temperatur, bilaga C, bilaga D]
    change: replace
    earlier: not_held
    summary: Annexes C and D stay informative in Sweden.
    settles: [EN 1991-1-5 annex C, EN 1991-1-5 annex D]
