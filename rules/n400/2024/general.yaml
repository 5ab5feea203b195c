# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "5.5.3-1"
    title: Earth pressure on jointless bridges
    original_title: Jordtrykk mot konstruksjonsdeler på fugefrie bruer
    terms: [jordtrykk, passivt jordtrykk, fugefri bru, endeskjørt]
    change: replace
    earlier: not_held
    page: 148
    summary: Design a member that is pushed against the soil for the earth pressure that arises.
    advice: >-
      The usual case is passive pressure on an end screen, as temperature or braking moves the deck. See NS-EN 1997-1
      C.3 and guide V220. Find the soil's friction angle and roughness, then the passive coefficient with a partial
      factor of 1.0 on the soil, and from it the characteristic pressure. That enters the combinations with the factor
      of the load that caused the movement, so pressures from temperature and from braking may get different factors.
    rules:
      earth.soil_factor:
        title: Partial factor on the soil for the passive coefficient
        symbol: γ_M
        force: advice
        value: 1.0
