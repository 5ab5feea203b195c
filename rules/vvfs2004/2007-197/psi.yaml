# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  roofed_bridge:
    title: The bridge has a roof
    type: boolean
    default: false
    assumed: With roofed_bridge=true, snow acts together with traffic.

clauses:
  - clause: "7:1"
    title: Design working life
    original_title: Nationella parametrar till A2.1(1)
    terms: [livslängd, byggherre]
    settles: ["EN 1990 A2.1(1)"]
    summary: The client may state the values for the project.
    advice: Table 2.1 of EN 1990, on design working life, may be taken as a recommendation.

  - clause: "7:2"
    title: Choices on combinations that are left to the client
    original_title: Nationella parametrar till A2.2.1(2), A2.2.2(3), A2.3.1(7), A2.3.1(8), A2.4.1(2) och A2.2.3(4)
    terms: [lastkombination, byggherre]
    settles:
      - EN 1990 A2.2.1(2)
      - EN 1990 A2.2.2(3)
      - EN 1990 A2.3.1(7)
      - EN 1990 A2.3.1(8)
      - EN 1990 A2.4.1(2)
      - EN 1990 A2.2.3(4)
    summary: For each of these paragraphs of annex A2, the client may state the values and rules for the project.

  - clause: "7:3"
    title: Snow with traffic on roofed bridges
    original_title: Nationella parametrar till A2.2.2(4) och A2.2.3(3)
    terms: [lastkombination, snölast, bro med tak]
    settles: ["EN 1990 A2.2.2(4)", "EN 1990 A2.2.3(3)"]
    summary: In the design of a bridge with a roof, snow is combined with the traffic groups gr1a and gr1b.
    rules:
      actions.snow_with_traffic:
        title: Snow acts with vertical road traffic and with footbridge traffic
        type: boolean
        cases:
          - when: roofed_bridge
            value: true
            reading:
              status: interpreted
              reason: >-
                The text names gr1a and gr1b only. As it also settles the paragraph on footbridges, their traffic is
                included. The horizontal forces of a road bridge's gr2 are not.
          - when: otherwise
            value: false
            reading:
              status: uncertain
              reason: >-
                Without a roof the Eurocode's own exclusion of snow with traffic holds, and that was not confirmed in
                any source. For a bridge with a roof, give roofed_bridge=true.
        examples:
          - {given: {roofed_bridge: true}, expect: true}
          - {given: {}, expect: false, warns: [uncertain]}

  - clause: "7:4"
    title: Wind with temperature
    original_title: Nationella parametrar till A2.2.2(6) och A2.2.3(2)
    terms: [lastkombination, vindlast, temperaturpåverkan]
    settles: ["EN 1990 A2.2.2(6)", "EN 1990 A2.2.3(2)"]
    summary: Wind and thermal actions are taken to act at the same time.
    rules:
      actions.wind_with_temperature: {title: Wind acts with temperature, type: boolean, value: true}

  - clause: "7:5"
    title: ψ factors
    original_title: Nationella parametrar till A2.2.6(1)
    terms: [psi-faktor, kombinationsfaktor, lastreduktionsfaktor, snölast, vindlast]
    settles: ["EN 1990 A2.2.6(1)"]
    summary: >-
      The ψ factors for snow and wind are at least those of table A2.(S). As ψ0/ψ1/ψ2, wind in a persistent situation
      has 0.3/0.2/0, and F_W* has ψ0 = 1.0 alone. Snow has 0.6/0.3/0.1 for a ground load from 1.0 kN/m², 0.7/0.4/0.2
      from 2.0, and 0.8/0.6/0.2 from 3.0. The other actions of the standard's tables A2.1 and A2.2, except construction
      loads, take at least the recommended values. For an action that EN 1991 does not cover, the factors are stated
      for the project. The client may state the values for water pressure.
    advice: Construction loads should take at least the recommended values.
    rules:
      combination.serviceability_applies:
        title: Whether the serviceability combinations of annex A2 are in use
        type: boolean
        value: true
        reading: {status: interpreted, reason: "Annex A2 is taken up with this chapter. Until then, 1:4 points to other regulations."}
      actions.wind_with_traffic_has_psi_0_only:
        title: F_W* is known to have a combination value only
        type: boolean
        value: true
        note: Table A2.(S) prints a dash for its ψ1 and ψ2.
      snow.psi_0:
        title: Factor for the combination value of snow
        symbol: ψ_0
        min: 0
        max: 1
        lookup:
          table: a2s-snow-psi.csv
          title: Table A2.(S)
          result: psi_0
          band: {from: from, to: to, of: snow.ground_load}
        examples:
          - {given: {snow.ground_load: 1}, expect: 0.6, warns: [range]}
          - {given: {snow.ground_load: 2}, expect: 0.7}
          - {given: {snow.ground_load: 3}, expect: 0.8}
          - {given: {snow.ground_load: 0.9}, error: out_of_range}
      snow.psi_1:
        title: Factor for the frequent value of snow
        symbol: ψ_1
        min: 0
        max: 1
        lookup:
          table: a2s-snow-psi.csv
          title: Table A2.(S)
          result: psi_1
          band: {from: from, to: to, of: snow.ground_load}
        examples:
          - {given: {snow.ground_load: 1}, expect: 0.3}
          - {given: {snow.ground_load: 2}, expect: 0.4}
          - {given: {snow.ground_load: 3}, expect: 0.6}
      snow.psi_2:
        title: Factor for the quasi-permanent value of snow
        symbol: ψ_2
        min: 0
        max: 1
        lookup:
          table: a2s-snow-psi.csv
          title: Table A2.(S)
          result: psi_2
          band: {from: from, to: to, of: snow.ground_load}
        examples:
          - {given: {snow.ground_load: 1}, expect: 0.1}
          - {given: {snow.ground_load: 2}, expect: 0.2}
          - {given: {snow.ground_load: 3}, expect: 0.2}
      actions.psi_0:
        title: Factor for the combination value
        symbol: ψ_0
        min: 0
        max: 1
        cases:
          - {when: "action_category == 'snow'", then: snow.psi_0}
          - when: action_category in ['wind', 'footbridge_wind', 'wind_with_traffic']
            lookup: {table: a2s-wind-psi.csv, title: Table A2.(S), result: psi_0, match: {category: action_category}}
          - {when: otherwise, then: actions.recommended_psi_0}
        examples:
          - {given: {action_category: snow, snow.ground_load: 2.5}, expect: 0.7}
          - {given: {action_category: wind}, expect: 0.3}
          - {given: {action_category: wind_with_traffic}, expect: 1.0}
          - {given: {action_category: tandem}, expect: 0.75}
      actions.psi_1:
        title: Factor for the frequent value
        symbol: ψ_1
        min: 0
        max: 1
        cases:
          - {when: "action_category == 'snow'", then: snow.psi_1}
          - when: action_category in ['wind', 'footbridge_wind', 'wind_with_traffic']
            lookup: {table: a2s-wind-psi.csv, title: Table A2.(S), result: psi_1, match: {category: action_category}}
          - {when: otherwise, then: actions.recommended_psi_1}
        examples:
          - {given: {action_category: snow, snow.ground_load: 2.5}, expect: 0.4}
          - {given: {action_category: footbridge_wind}, expect: 0.2}
          - {given: {action_category: thermal}, expect: 0.6}
          - {given: {action_category: wind_with_traffic}, error: not_in_source}
      actions.psi_2:
        title: Factor for the quasi-permanent value
        symbol: ψ_2
        min: 0
        max: 1
        cases:
          - {when: "action_category == 'snow'", then: snow.psi_2}
          - when: action_category in ['wind', 'footbridge_wind', 'wind_with_traffic']
            lookup: {table: a2s-wind-psi.csv, title: Table A2.(S), result: psi_2, match: {category: action_category}}
          - {when: otherwise, then: actions.recommended_psi_2}
        examples:
          - {given: {action_category: snow, snow.ground_load: 2.5}, expect: 0.2}
          - {given: {action_category: wind}, expect: 0}
          - {given: {action_category: thermal}, expect: 0.5}
