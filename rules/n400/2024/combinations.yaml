# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  ice_leads: {title: Ice is the leading variable action, type: boolean}

clauses:
  - clause: "5.10.7-4"
    title: Ice in design combinations
    original_title: Lastkombinering
    terms: [islast, lastkombinasjon, dominerende variabel last, temperatur, vind, lastfaktor]
    change: replace
    earlier: not_held
    page: 170
    summary: >-
      When ice is the leading variable load, it acts with either temperature or wind, and not with both. When it
      accompanies another, it is reduced by 50 %.
    advice: >-
      Where ice and current are physically linked, let them lead or accompany as one. In table NA.A2.4(B) of NS-EN 1990,
      ice takes the factor of other variable loads, 1.5. These rules exist because temperature, wind and ice together
      would be too severe. All other partial and combination factors follow NS-EN 1990.
    rules:
      ice.accompanying_factor:
        title: Share of the ice load that counts when it does not lead
        symbol: k_ice
        min: 0
        value: 0.5
      ice.combination_share:
        title: Share of the characteristic ice load in a combination
        symbol: k
        formula: 1 if ice_leads else ice.accompanying_factor
        caveat: The partial factor, and ψ0 on an accompanying load, apply as well.
        examples:
          - {given: {ice_leads: true}, expect: 1}
          - {given: {ice_leads: false}, expect: 0.5}
      ice.acts_with_wind_and_temperature:
        title: Whether ice acts with wind and temperature at the same time
        type: boolean
        cases:
          - {when: ice_leads, value: false}
          - {when: otherwise, then: actions.wind_with_temperature}
        examples:
          - {given: {ice_leads: true}, expect: false}
          - {given: {ice_leads: false}, error: not_in_source}
      factor.b_other:
        title: Set B, ice and any other variable action
        symbol: γ_Q
        min: 0
        force: advice
        value: 1.5
        note: The advice quotes it from table NA.A2.4(B). Traffic, wind and temperature have rules of their own.
      actions.accompanying_share:
        title: Share of an accompanying action that counts
        symbol: k
        min: 0
        formula: ice.accompanying_factor if action_category == 'ice' else 1
        examples:
          - {given: {action_category: ice}, expect: 0.5}
          - {given: {action_category: wind}, expect: 1}
      combination.b:
        title: Set B, resistance (STR/GEO)
        procedure: combination
        reading:
          status: interpreted
          reason: >-
            The expressions are those of NS-EN 1990. In 6.10a, which sets no action apart as leading, ice is not halved,
            since it may be the main one.
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: "6.10"
              unless: {rule: factor.b_uses_6_10ab}
              permanent: &permanent
                unfavourable: {rule: factor.b_permanent}
                favourable: {rule: factor.b_permanent_favourable}
              prestress: &prestress
                unfavourable: {rule: factor.b_prestress}
                favourable: {rule: factor.b_prestress}
              leading: {rule: factor.b_variable}
              variable: &accompanying [{rule: factor.b_variable}, psi_0, {rule: actions.accompanying_share}]
            - name: "6.10a"
              when: {rule: factor.b_uses_6_10ab}
              permanent: *permanent
              prestress: *prestress
              variable: [{rule: factor.b_variable}, psi_0]
            - name: "6.10b"
              when: {rule: factor.b_uses_6_10ab}
              permanent:
                unfavourable: [{rule: factor.b_reduction}, {rule: factor.b_permanent}]
                favourable: {rule: factor.b_permanent_favourable}
              prestress: *prestress
              leading: {rule: factor.b_variable}
              variable: *accompanying
