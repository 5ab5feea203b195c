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
    reading:
      status: interpreted
      reason: >-
        In an expression that sets no action apart as leading, such as 6.10a, neither relief is taken, which is the safe
        side.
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
      factor.b_ice: {title: "Set B, ice", symbol: γ_Q, min: 0, force: advice, value: 1.5}
