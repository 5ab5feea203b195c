# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  action_category:
    title: Category of an action
    note: In a table of actions, the column `category` gives it for each row.
    choices_from: {table: action-categories.csv, key: category, aliases: [aliases], title: description}
    default: other

clauses:
  - clause: "1990:A2.2.2"
    title: Actions that do not act together
    terms: [lastkombination, samtidiga laster, lastkombinasjon, samtidige laster]
    summary: >-
      On road bridges (A2.2.2) and footbridges (A2.2.3), snow is not combined with traffic, and wind is not combined
      with temperature, unless a national choice says so. Each group of traffic loads is one variable action, and one
      group acts at a time. The other rules of these two clauses are not held.
    rules:
      actions.categories:
        title: Categories of actions on bridges
        procedure: combination
        reading: &secondary {status: referenced, reason: "From EN 1990 annex A2, confirmed in secondary sources only."}
        definition:
          input: action_category
          kind: {rule: actions.kind}
          may_be_accidental: true
          psi_0: {rule: actions.psi_0}
          psi_1: {rule: actions.psi_1}
          psi_2: {rule: actions.psi_2}
          no_value:
            - of: [wind_with_traffic]
              factors: [psi_1, psi_2]
              when: {rule: actions.wind_with_traffic_has_psi_0_only}
              reason: F_W* has no frequent or quasi-permanent value. For those, give F_Wk in a row of the category wind.
          fixed: [wind, footbridge_wind, wind_with_traffic, thermal, gr2]
          together:
            - {of: [tandem, distributed, footway], reason: The parts of the traffic group gr1a act together.}
            - {of: [gr2, horizontal_traffic], reason: The parts of the traffic group gr2 act together.}
            - {of: [gr1b], reason: The wheels of the single axle act together.}
            - {of: [footbridge_traffic], reason: The traffic on all parts of a footbridge is one action.}
            - {of: [footbridge_other_traffic], reason: The parts of a footbridge's other traffic are one action.}
            - {of: [wind], reason: The wind on all parts of a bridge is one action.}
            - {of: [footbridge_wind], reason: The wind on all parts of a footbridge is one action.}
            - {of: [wind_with_traffic], reason: The wind on the bridge and on its traffic is one action.}
            - {of: [thermal], reason: The components of temperature are one action.}
            - {of: [snow], reason: The snow on all parts of a bridge is one action.}
          alternatives:
            # Horizontal forces alone still meet gr1a, whose combination value is the frequent value that gr2 holds.
            - among: [[tandem, distributed, footway], [gr1b], [gr2]]
              reason: One group of traffic loads acts at a time (EN 1991-2 4.5.1).
            - among: [[gr1b], [horizontal_traffic]]
              reason: One group of traffic loads acts at a time (EN 1991-2 4.5.1).
            - among: [[footbridge_traffic], [footbridge_other_traffic]]
              reason: One group of traffic loads acts on a footbridge at a time.
          cautions:
            - of: [gr2]
              with: [tandem, distributed, footway]
              reason: >-
                The group gr2 is an alternative to gr1a, so its effects must include the frequent value of load model 1.
                For the horizontal forces alone, use the category horizontal_traffic.
          exclusions:
            - of: [snow]
              with: [tandem, distributed, footway, gr1b, footbridge_traffic, footbridge_other_traffic]
              unless: {rule: actions.snow_with_traffic}
              reason: Snow does not act with traffic (EN 1990 A2.2.2 and A2.2.3).
            - of: [snow]
              with: [gr2, horizontal_traffic]
              unless: {rule: actions.snow_with_horizontal_traffic}
              reason: Snow does not act with the horizontal forces from road traffic (EN 1990 A2.2.2).
            - of: [wind, footbridge_wind, wind_with_traffic]
              with: [thermal]
              unless: {rule: actions.wind_with_temperature}
              reason: Wind does not act with temperature (EN 1990 A2.2.2 and A2.2.3).
            - of: [wind_with_traffic]
              with: [wind]
              reason: F_Wk and F_W* are two values of the same wind.
      actions.kind:
        title: Kind of an action of this category
        type: text
        cases:
          - when: >-
              actions.is_traffic or action_category in ['wind', 'footbridge_wind', 'wind_with_traffic', 'thermal', 'snow']
            value: variable
          - {when: otherwise, value: any}
        reading: *secondary
        examples:
          - {given: {action_category: footway}, expect: variable}
          - {given: {action_category: other}, expect: any}
      actions.snow_with_traffic:
        title: Snow acts with vertical road traffic and with footbridge traffic
        type: boolean
        value: false
        reading: &unconfirmed {status: uncertain, reason: "The recommended exclusion was not confirmed in any source."}
      actions.snow_with_horizontal_traffic:
        title: Snow acts with the horizontal forces from road traffic
        type: boolean
        value: false
        reading: *unconfirmed
      actions.wind_with_temperature:
        title: Wind acts with temperature
        type: boolean
        value: false
        reading: *unconfirmed

  - clause: "1990:A2.2.6"
    title: Recommended ψ factors
    terms: [psi-faktor, kombinationsfaktor, kombinasjonsfaktor]
    summary: >-
      ψ0 gives the combination value of a variable action, ψ1 its frequent value and ψ2 its quasi-permanent value.
      Table A2.1 holds them for road bridges, and table A2.2 for footbridges. The rows for snow, for construction
      loads and for F_W* are not held.
    rules:
      actions.wind_with_traffic_has_psi_0_only:
        title: F_W* is known to have a combination value only
        type: boolean
        value: false
        note: The recommended row is not held, so a row of this category gives its own factors.
        reading: *secondary
      actions.recommended_psi_0:
        title: Recommended factor for the combination value
        symbol: ψ_0,rec
        lookup: {table: a2-psi.csv, title: Tables A2.1 and A2.2, result: psi_0, match: {category: action_category}}
        reading: *secondary
        examples:
          - {given: {action_category: tandem}, expect: 0.75}
          - {given: {action_category: wind}, expect: 0.6}
          - {given: {action_category: footbridge_wind}, expect: 0.3, warns: [uncertain]}
          - {given: {action_category: snow}, error: not_in_source}
      actions.recommended_psi_1:
        title: Recommended factor for the frequent value
        symbol: ψ_1,rec
        lookup: {table: a2-psi.csv, title: Tables A2.1 and A2.2, result: psi_1, match: {category: action_category}}
        reading: *secondary
        examples:
          - {given: {action_category: gr1b}, expect: 0.75}
          - {given: {action_category: wind}, expect: 0.2}
      actions.recommended_psi_2:
        title: Recommended factor for the quasi-permanent value
        symbol: ψ_2,rec
        lookup: {table: a2-psi.csv, title: Tables A2.1 and A2.2, result: psi_2, match: {category: action_category}}
        reading: *secondary
        examples:
          - {given: {action_category: thermal}, expect: 0.5}
          - {given: {action_category: tandem}, expect: 0}
      actions.psi_0:
        title: Factor for the combination value
        symbol: ψ_0
        min: 0
        max: 1
        formula: actions.recommended_psi_0
        reading: *secondary
        examples:
          - {given: {action_category: distributed}, expect: 0.4}
      actions.psi_1:
        title: Factor for the frequent value
        symbol: ψ_1
        min: 0
        max: 1
        formula: actions.recommended_psi_1
        reading: *secondary
        examples:
          - {given: {action_category: distributed}, expect: 0.4}
      actions.psi_2:
        title: Factor for the quasi-permanent value
        symbol: ψ_2
        min: 0
        max: 1
        formula: actions.recommended_psi_2
        reading: *secondary
        examples:
          - {given: {action_category: distributed}, expect: 0}
