# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  natural_period: {title: Longest natural period of the bridge, symbol: T, unit: s, above: 0}
  reference_depth: {title: Reference depth of the section, symbol: h, unit: m, above: 0}
  reference_width: {title: Reference width of the section, symbol: b, unit: m, above: 0}
  drag_coefficient: {title: Force coefficient for drag, symbol: c_D, min: 0, note: On the reference depth.}
  lift_coefficient: {title: Force coefficient for lift, symbol: c_L, note: On the reference width.}
  moment_coefficient:
    title: Force coefficient for the twisting moment
    symbol: c_M
    note: On the reference width squared.
  lift_slope: {title: "Slope of the lift coefficient, for each radian", symbol: c′_L}
  moment_slope: {title: "Slope of the moment coefficient, for each radian", symbol: c′_M}
  along_wind_gust: {title: Turbulent velocity along the wind, symbol: u, unit: m/s}
  cross_wind_gust:
    title: "Turbulent velocity across the wind: vertical for a deck, sideways for a column"
    symbol: w
    unit: m/s

clauses:
  - clause: "5.6.2-1"
    title: Wind in class I
    original_title: Brukonstruksjoner i vindlastklasse I
    terms: [vindlast, vindlastklasse I, kastvindhastighetstrykk, kraftfaktor, formfaktor]
    page: 150
    summary: In class I, determine the effects of wind from the gust velocity pressure.
    advice: >-
      The pressure is that of NA.4.5 in NS-EN 1991-1-4. On a unit length, and about the shear centre, the horizontal
      force is the pressure times cD·h, the vertical force the pressure times cL·b, and the twisting moment the pressure
      times cM·b². Take the coefficients from NS-EN 1991-1-4 or other relevant literature.
    rules:
      wind.peak_pressure:
        title: Gust velocity pressure
        symbol: q_p
        unit: kN/m^2
        min: 0
        missing: It is in the national annex to NS-EN 1991-1-4, which is not held.
      wind.drag_load:
        title: Horizontal wind load in class I
        symbol: q_D
        unit: kN/m
        force: advice
        formula: wind.peak_pressure * drag_coefficient * reference_depth
        reading: &vector
          status: reconstructed
          reason: The brackets of the vector are lost. Dimensions settle each row.
        cautions: &class_1
          - when: (given(natural_period) and natural_period >= 2) or (given(longest_span) and longest_span >= 300)
            kind: scope
            message: The bridge is not in wind load class I, and needs a dynamic analysis (5.6.3-1).
          - when: not (given(natural_period) and given(longest_span))
            kind: assumed
            message: The bridge is taken to be in wind load class I. Give natural_period and longest_span to check it.
        examples:
          - {given: {wind.peak_pressure: 1.2, drag_coefficient: 1.5, reference_depth: 2}, expect: 3.6, warns: [assumed]}
          - given: {wind.peak_pressure: 1, drag_coefficient: 1, reference_depth: 2, natural_period: 3}
            expect: 2
            warns: [scope]
      wind.lift_load:
        title: Vertical wind load in class I
        symbol: q_L
        unit: kN/m
        force: advice
        formula: wind.peak_pressure * lift_coefficient * reference_width
        reading: *vector
        cautions: *class_1
        examples:
          - {given: {wind.peak_pressure: 1.2, lift_coefficient: -0.5, reference_width: 10}, expect: -6}
      wind.twisting_load:
        title: Twisting moment from wind in class I
        symbol: q_M
        unit: kN*m/m
        force: advice
        formula: wind.peak_pressure * moment_coefficient * reference_width ** 2
        reading: *vector
        cautions: *class_1
        examples:
          - {given: {wind.peak_pressure: 1.2, moment_coefficient: 0.1, reference_width: 10}, expect: 12}

  - clause: "5.6.3-1"
    title: Wind in class II
    original_title: Brukonstruksjoner i vindlastklasse II
    terms: [vindlast, vindlastklasse II, middelvind, fluktuerende vind, dynamisk analyse, hastighetstrykk]
    page: 151
    summary: >-
      In class II, determine the effects of wind by a dynamic analysis, with the sum of the velocity pressures of the
      mean wind and of the fluctuating wind.
    advice: >-
      The mean part is found as in class I, with the pressure ½·ρ·vm² and air of 1.25 kg/m³. The effects of the
      fluctuating part are calculated in the frequency domain, with the wind field of 5.6.5. Its loads are linear in the
      turbulent velocities along and across the wind, through the force coefficients and their slopes at the section's
      mean rotation. Take the coefficients from section-model tests in a wind tunnel for preference, or else from
      experience or the literature.
    rules:
      wind.air_density: {title: Density of air, symbol: ρ, unit: kg/m^3, above: 0, force: advice, value: 1.25}
      wind.mean_pressure:
        title: Velocity pressure of the mean wind
        symbol: q_m
        unit: kN/m^2
        min: 0
        force: advice
        formula: 0.5 * wind.air_density * wind.mean_speed ** 2 / 1000
        reading: &standard
          status: reconstructed
          reason: The layout is lost. Dimensions and the standard form settle it.
        caveat: The mean wind only. The effects of the fluctuating wind are added.
        examples:
          - {given: {wind.mean_speed: 40}, expect: 1}
      wind.mean_drag_load:
        title: Horizontal load from the mean wind
        symbol: q_D,m
        unit: kN/m
        force: advice
        formula: wind.mean_pressure * drag_coefficient * reference_depth
        reading: *vector
        examples:
          - {given: {wind.mean_speed: 40, drag_coefficient: 1.5, reference_depth: 2}, expect: 3}
      wind.mean_lift_load:
        title: Vertical load from the mean wind
        symbol: q_L,m
        unit: kN/m
        force: advice
        formula: wind.mean_pressure * lift_coefficient * reference_width
        reading: *vector
        examples:
          - {given: {wind.mean_speed: 40, lift_coefficient: 0.5, reference_width: 10}, expect: 5}
      wind.mean_twisting_load:
        title: Twisting moment from the mean wind
        symbol: q_M,m
        unit: kN*m/m
        force: advice
        formula: wind.mean_pressure * moment_coefficient * reference_width ** 2
        reading: *vector
        examples:
          - {given: {wind.mean_speed: 40, moment_coefficient: 0.1, reference_width: 10}, expect: 10}
      wind.fluctuating_drag_load:
        title: Horizontal load from the fluctuating wind
        symbol: q_D,t
        unit: kN/m
        force: advice
        missing: >-
          The first row of formula (5.6.3-3) is damaged. As extracted it lacks a length, and its sign differs from the
          standard form.
      wind.fluctuating_lift_load:
        title: Vertical load from the fluctuating wind, at one instant
        symbol: q_L,t
        unit: kN/m
        force: advice
        formula: >-
          0.5 * wind.air_density * wind.mean_speed * (2 * lift_coefficient * reference_width * along_wind_gust +
          (drag_coefficient * reference_depth + lift_slope * reference_width) * cross_wind_gust) / 1000
        reading: *standard
        examples:
          - given:
              {wind.mean_speed: 40, lift_coefficient: 0.5, drag_coefficient: 1.5, lift_slope: 4, reference_width: 10,
               reference_depth: 2, along_wind_gust: 3, cross_wind_gust: 2}
            expect: 2.9
      wind.fluctuating_twisting_load:
        title: Twisting moment from the fluctuating wind, at one instant
        symbol: q_M,t
        unit: kN*m/m
        force: advice
        formula: >-
          0.5 * wind.air_density * wind.mean_speed * reference_width ** 2 * (2 * moment_coefficient * along_wind_gust +
          moment_slope * cross_wind_gust) / 1000
        reading: *standard
        examples:
          - given:
              {wind.mean_speed: 40, moment_coefficient: 0.1, moment_slope: 1, reference_width: 10, along_wind_gust: 3,
               cross_wind_gust: 2}
            expect: 6.5

  - clause: "5.6.4-1"
    title: Wind in class III
    original_title: Brukonstruksjoner i vindlastklasse III
    terms: [vindlast, vindlastklasse III, vindtunnel, seksjonsmodell, flutterderiverte, aerodynamisk demping]
    page: 152
    summary: >-
      In class III, allow for the interaction of the moving bridge and the flow. Find the force coefficients, their
      slopes and the aerodynamic derivatives from a section model in a wind tunnel. Include aerodynamic damping and loss
      of stiffness in the analysis, and base these and the turbulent loads on those derivatives. Consider changes to the
      dynamic system, such as snow that gathers on the deck or against the railings, and snow, ice or water on cables.
    advice: >-
      Numerical flow analysis may supplement the tests. For the long-term extreme response, multiply the expected
      short-term extreme by 1.2, or take the 90th percentile of the short-term extremes.
    rules:
      wind.long_term_factor: {title: Long-term over expected short-term extreme response, force: advice, value: 1.2}
      wind.short_term_percentile:
        title: Percentile of the short-term extremes that may be used instead
        unit: "%"
        force: advice
        value: 90

  - clause: "5.6.6-1"
    title: Wind without traffic
    original_title: Grensetilstander og lastkombinasjoner
    terms: [vindlast, returperiode, bruddgrensetilstand, bruksgrensetilstand, byggetilstand]
    page: 154
    summary: >-
      Check the finished bridge without traffic, in the ultimate and serviceability limit states, for a wind field with
      a return period of 50 years.
    advice: >-
      During construction a return period of 10 years may be used, as in 5.1. In class III, take the 90th percentile of
      the turbulence intensities measured at the site in strong winds, together with the 50-year mean speed.
    rules:
      wind.return_period:
        title: Return period of the wind on the finished bridge
        unit: year
        succeeds: "hb184:natural.return_period"
        value: 50
      wind.construction_return_period:
        title: Return period of the wind during construction
        unit: year
        force: advice
        formula: natural.construction_return_period
        examples:
          - {given: {construction_duration: 0.5}, expect: 10}
      wind.turbulence_percentile:
        title: Percentile of the measured turbulence in class III
        unit: "%"
        force: advice
        value: 90

  - clause: "5.6.6-3"
    title: Fatigue from wind
    original_title: Grensetilstander og lastkombinasjoner
    terms: [vindlast, utmatting]
    page: 155
    summary: Whatever the wind load class, consider checking the bridge for fatigue.
