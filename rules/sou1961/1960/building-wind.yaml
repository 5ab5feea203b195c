# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  wind_speed: {title: Wind speed, symbol: v, unit: m/s, min: 0}
  shape_factor: {title: "Shape factor, positive for pressure and negative for suction", symbol: c}
  building_height:
    title: Height of the whole building above the ground
    symbol: h_b
    unit: m
    above: 0
    note: On a rise in flat country, above the flat country. If it is given and under 6 m, the site counts as sheltered.
  wind_resonance:
    title: Whether gusts can set the structure swinging
    type: boolean
    default: false
    assumed: A structure that gusts can set swinging takes at least 25 % more.

clauses:
  - clause: "2:51"
    title: Wind on buildings, in general
    original_title: Vindlast, allmänt
    terms: [vind, vindtryck, vindhastighet, formfaktor, formkoefficient, tangentialkraft]
    page: 13
    summary: >-
      Wind is horizontal, from the worst direction. It acts at right angles to a surface with p = c·q, where the base
      value q is about v²/16, and the shape factor c is positive for pressure and negative for suction; c_m stands for
      both together. A windward surface also takes a tangential force of 5 kgf/m², which need not act with other wind load.
    rules:
      building.wind_pressure_from_speed:
        title: Base value that roughly answers to a wind speed
        symbol: q
        unit: kgf/m^2
        force: information
        formula: wind_speed ** 2 / 16
        empirical: true
        caveat: It is a rough relation, and does not replace the base values of 2:52.
        examples:
          - {given: {wind_speed: 40}, expect: 100}
      building.wind_load:
        title: Wind load on a surface with a given shape factor
        symbol: p
        unit: kgf/m^2
        formula: shape_factor * building.wind_design_pressure
        examples:
          - {given: {shape_factor: -0.4, building.wind_base_pressure: 80}, expect: -32}
      building.wind_friction: {title: Tangential wind force on a windward surface, unit: kgf/m^2, min: 0, value: 5}
      building.wind_friction_acts_with_other_wind:
        title: Whether the tangential force acts with other wind load
        type: boolean
        value: false

  - clause: "2:52"
    title: Base values of wind load
    original_title: Vindlastens grundvärden
    terms: [vindlast, hastighetstryck, medsvängning]
    page: 14
    summary: >-
      The base value follows from the site, by 2:521 to 2:523, and from the height of the part above the ground nearby, or
      above the flat country if the building stands on a rise. Where gusts can set the structure swinging, it is raised
      suitably, by at least 25 % unless another value is shown to be more correct.
    rules:
      building.wind_base_pressure:
        title: Base value of the wind load
        symbol: q_0
        unit: kgf/m^2
        min: 0
        cases:
          # A low building may count as sheltered but need not, so a value given for its real site comes first.
          - when: given(building.exposed_wind_pressure) and wind_exposure == 'exposed'
            then: building.exposed_wind_pressure
          - when: given(building.normal_wind_pressure) and wind_exposure == 'normal'
            then: building.normal_wind_pressure
          - {when: building.counts_as_sheltered, then: building.sheltered_wind_pressure}
          - {when: "wind_exposure == 'exposed'", then: building.exposed_wind_pressure}
          - {when: otherwise, then: building.normal_wind_pressure}
        examples:
          - {given: {wind_exposure: sheltered}, expect: 50, warns: [range]}
          - {given: {wind_exposure: normal}, error: not_in_source}
          - {given: {wind_exposure: exposed, building.exposed_wind_pressure: 120}, expect: 120}
          - {given: {wind_exposure: exposed, building_height: 5, building.exposed_wind_pressure: 120}, expect: 120}
          - {given: {wind_exposure: normal, building_height: 5, building.normal_wind_pressure: 70}, expect: 70}
      building.wind_resonance_allowance:
        title: Allowance where gusts can set the structure swinging
        symbol: ε
        unit: "%"
        min: 0
        interval: {from: 25}
      building.wind_design_pressure:
        title: Base value with any allowance for swinging
        symbol: q
        unit: kgf/m^2
        min: 0
        cases:
          - {when: wind_resonance, then: building.wind_base_pressure * (1 + building.wind_resonance_allowance / 100)}
          - {when: otherwise, then: building.wind_base_pressure}
        cautions:
          - when: building.wind_base_pressure < 50
            kind: minimum
            message: >-
              The base value is under the 50 kgf/m² that even a sheltered site takes (2:523). If you meant kN/m^2, write
              that unit after the number.
        examples:
          - {given: {building.wind_base_pressure: 80}, expect: 80}
          - {given: {building.wind_base_pressure: 80, wind_resonance: true}, expect: 100, warns: [range]}
          - {given: {building.wind_base_pressure: 0.8}, expect: 0.8, warns: [minimum]}

  - clause: "2:521"
    title: Sites specially exposed to wind
    original_title: Byggnad med för vind särskilt utsatt läge
    terms: [vindlast, hastighetstryck, kust]
    page: 14
    summary: >-
      On a specially exposed site, such as an open coast, figure 2:521 gives the base value against height. The figure is
      lost. A building under 6 m high may follow 2:523.
    rules:
      building.exposed_wind_pressure:
        title: Base value on a specially exposed site
        symbol: q_e
        unit: kgf/m^2
        min: 0
        missing: Figure 2:521, which gives it against height, is lost.

  - clause: "2:522"
    title: Sites neither specially exposed nor sheltered
    original_title: Byggnad med för vind ej särskilt utsatt eller ej särskilt skyddat läge
    terms: [vindlast, hastighetstryck, normalt läge]
    page: 14
    summary: >-
      On such a site, figure 2:522 gives the base value against height. The figure is lost. A building under 6 m high may
      follow 2:523.
    rules:
      building.normal_wind_pressure:
        title: Base value on a site that is neither specially exposed nor sheltered
        symbol: q_n
        unit: kgf/m^2
        min: 0
        missing: Figure 2:522, which gives it against height, is lost.

  - clause: "2:523"
    title: Sites specially sheltered from wind
    original_title: Byggnad med för vind särskilt skyddat läge
    terms: [vindlast, hastighetstryck, låg byggnad]
    page: 14
    summary: >-
      The base value is a lower one that suits the conditions, but at least 50 kgf/m². A building under 6 m high may be
      treated as specially sheltered.
    rules:
      building.counts_as_sheltered:
        title: Whether the building may be treated as specially sheltered
        type: boolean
        cases:
          - {when: given(building_height) and building_height < 6, value: true}
          - {when: otherwise, then: "wind_exposure == 'sheltered'"}
        examples:
          - {given: {wind_exposure: exposed, building_height: 5.9}, expect: true}
          - {given: {wind_exposure: exposed, building_height: 6}, expect: false}
          - {given: {wind_exposure: sheltered}, expect: true}
      building.sheltered_wind_pressure:
        title: Base value on a specially sheltered site
        symbol: q_s
        unit: kgf/m^2
        min: 0
        interval: {from: 50}
