# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: annex-2
    title: Highest and lowest air temperature
    original_title: Maximal och minimal lufttemperatur
    terms: [temperaturlast, isotermkarta, kommun]
    change: replace
    earlier: not_held
    summary: >-
      The maps in figures 2a and 2b, which are not held, give the highest and lowest air temperature over one hour that
      has a yearly probability of 0.02 of being passed, a return period of 50 years. They rest on records from 148
      weather stations.
    advice: Table 2a gives the maps' values at the midpoint of each of the 290 municipalities.
    settles: [EN 1991-1-5 6.1.3.2(1)P, EN 1991-1-5 A.1(1)]
    rules:
      temperature.air_max:
        title: Highest air temperature
        symbol: T_max
        unit: degC
        min: -90
        max: 90
        force: advice
        cases:
          - {when: given(temperature.map_max), then: temperature.map_max}
          - when: otherwise
            lookup: {table: 2a-air-temperature.csv, title: Table 2a, result: T_max, match: {municipality: municipality}}
            caveat: >-
              The table holds at the municipality's midpoint, and the map binds. Where its value for the site is known,
              give it as temperature.map_max.
        examples:
          - {given: {municipality: Umeå, temperature.map_max: 31}, expect: 31}
          - {given: {municipality: Umeå}, expect: 29}
          - {given: {municipality: Hultsfred}, expect: 38}
      temperature.air_min:
        title: Lowest air temperature
        symbol: T_min
        unit: degC
        min: -90
        max: 90
        force: advice
        cases:
          - {when: given(temperature.map_min), then: temperature.map_min}
          - when: otherwise
            lookup: {table: 2a-air-temperature.csv, title: Table 2a, result: T_min, match: {municipality: municipality}}
            caveat: >-
              The table holds at the municipality's midpoint, and the map binds. Where its value for the site is known,
              give it as temperature.map_min.
        examples:
          - {given: {municipality: Umeå, temperature.map_min: -42}, expect: -42}
          - {given: {municipality: Umeå}, expect: -38}
          - {given: {municipality: Berg}, expect: -47}
      temperature.map_max:
        title: Highest air temperature at a place on the map
        unit: degC
        min: -90
        max: 90
        missing: The map in figure 2a is not held. The rule temperature.air_max gives the municipality's value.
      temperature.map_min:
        title: Lowest air temperature at a place on the map
        unit: degC
        min: -90
        max: 90
        missing: The map in figure 2b is not held. The rule temperature.air_min gives the municipality's value.
