# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "5.5.1"
    title: Ice loads in general
    change: replace
    force: requirement
    page: 35
    summary: >-
      Design for the ice loads that the site and the structure's form allow: impact of drifting floes, thermal expansion
      of a fixed sheet, arching, ice runs and pressure ridges, and lift or drag from ice that is frozen on. Ice loads
      are usually static, but impact on a slender structure needs a dynamic check. They act at the worst level between
      the highest and lowest water. Every pier in water that can freeze takes 200 kN across the bridge, and, not at the
      same time, 200 kN along it. Ice thickness follows from the frost sum (see Håndbok 016), and may be reduced under
      snow and on slow rivers. Figure 101, which defines the pier's dimensions and the load directions, is not held.
    advice: >-
      Study the loads more closely if the ice drifts at more than about 30° to the pier's long axis. Compare the
      computed thickness, floe sizes, current, drift direction and jamming with local observations.
    reading:
      status: interpreted
      reason: >-
        The chapter is called wholly new, but it is keyed to a page of the handbook between 5.2 and 5.7. So the first
        edition is taken to have had a 5.5, which is not held.
    rules:
      ice.minimum_load:
        title: Least ice load on a pier, in each direction by itself
        symbol: I_min
        unit: kN
        value: 200
      ice.frost_sum:
        title: Design frost sum
        symbol: F
        unit: delta_degC*h
        min: 0
        formula: "(frost_sum_10 + frost_sum_100) / 2"
        examples:
          - {given: {frost_sum_10: 24000, frost_sum_100: 36000}, expect: 30000}
      ice.snow_factor:
        title: Reduction of the thickness under snow
        symbol: k_s
        cases:
          - {when: snow_depth > 0.10, then: 0.7}
          - {when: snow_depth < 0.05, then: 1}
          - when: otherwise
            then: 1
            reading:
              status: interpreted
              reason: From 0.05 m of snow the ice is said to be much thinner, but no figure is given until above 0.10 m.
        examples:
          - {given: {snow_depth: 0.1}, expect: 1}
          - {given: {snow_depth: 0.11}, expect: 0.7}
      ice.water_factor:
        title: Reduction of the thickness on a slow river
        symbol: k_w
        formula: "0.65 if water == 'slow_river' else 1"
        examples:
          - {given: {water: slow_river}, expect: 0.65}
      ice.thickness:
        title: Ice thickness
        symbol: t
        unit: m
        min: 0
        formula: sqrt(ice.frost_sum) / 175 * ice.snow_factor * ice.water_factor
        empirical: true
        examples:
          - {given: {frost_sum_10: 30625, frost_sum_100: 30625}, expect: 1}
          - {given: {ice.frost_sum: 30625, snow_depth: 0.2, water: slow_river}, expect: 0.455}
      ice.needs_closer_study:
        title: Whether the drift is so oblique that the loads should be studied more closely
        type: boolean
        force: advice
        formula: drift_angle > 30
        examples:
          - {given: {drift_angle: 35}, expect: true}
