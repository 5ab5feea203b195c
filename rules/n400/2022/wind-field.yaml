# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  height_above_ground: {title: Height above the local terrain, symbol: z, unit: m, min: 0}
  turbulence_component:
    title: Component of the turbulence
    choices: {u: Along the wind, v: Horizontal and across the wind, w: Vertical}
  field_direction:
    title: Direction of the length scale or the separation
    choices: {x: Along the wind, y: Horizontal and across the wind, z: Vertical}
  frequency: {title: Natural frequency, symbol: n, unit: Hz, above: 0}
  separation: {title: Distance between the two points, symbol: Δs, unit: m, min: 0}
  standard_terrain: {title: The site meets the assumptions of table NA.4.1 in NS-EN 1991-1-4, type: boolean}

clauses:
  - clause: "5.6.5-1"
    title: The wind field
    original_title: Vindfeltets karakteristiske egenskaper
    terms: [vindfelt, stedsvindhastighet, turbulensintensitet, integral lengdeskala, vindspektrum, kospekter, koherens]
    page: 153
    summary: >-
      In classes II and III, define the wind field's integral length scales, its one-point turbulence spectra and its
      normalised co-spectra.
    advice: >-
      The site's mean speed over 600 s is the basic speed times the factors of NS-EN 1991-1-4 for direction, season,
      altitude, probability, orography and roughness. In standard terrain its table NA.4.1 gives the turbulence
      intensity along the wind. In nearly homogeneous flow the sideways intensity is 3/4 of that, and the vertical 1/2.
      The length scale along the wind is 100 m at a height of 10 m, and grows with the height to the power 0.3, from the
      terrain's least height. The eight other scales are from 1/3 to 1/18 of it. The spectra are of Kaimal's form, and
      the co-spectra decay exponentially with frequency times separation over mean speed.
    rules:
      wind.averaging_time:
        title: Time over which the mean speed is taken
        symbol: T
        unit: s
        force: advice
        value: 600
      wind.basic_speed:
        title: Fundamental basic wind speed
        symbol: v_b,0
        unit: m/s
        above: 0
        missing: &annex It is in NS-EN 1991-1-4 and its national annex, which are not held.
      wind.direction_factor: {title: Factor for the direction, symbol: c_dir, above: 0, missing: *annex}
      wind.season_factor: {title: Factor for the season, symbol: c_season, above: 0, missing: *annex}
      wind.altitude_factor: {title: Factor for the altitude, symbol: c_alt, above: 0, missing: *annex}
      wind.probability_factor: {title: Factor for the return period, symbol: c_prob, above: 0, missing: *annex}
      wind.orography_factor: {title: Factor for the orography, symbol: c_0, above: 0, missing: *annex}
      wind.roughness_factor: {title: Factor for the roughness, symbol: c_r, above: 0, missing: *annex}
      wind.least_height:
        title: Least height of the terrain category
        symbol: z_min
        unit: m
        above: 0
        missing: *annex
      wind.along_intensity: {title: Turbulence intensity along the wind, symbol: I_u, min: 0, missing: *annex}
      wind.mean_speed:
        title: Mean wind speed at the site
        symbol: v_m
        unit: m/s
        above: 0
        force: advice
        formula: >-
          wind.basic_speed * wind.direction_factor * wind.season_factor * wind.altitude_factor * wind.probability_factor
          * wind.orography_factor * wind.roughness_factor
        examples:
          - given:
              {wind.basic_speed: 25, wind.direction_factor: 0.9, wind.season_factor: 1, wind.altitude_factor: 1.1,
               wind.probability_factor: 1, wind.orography_factor: 1, wind.roughness_factor: 1.2}
            expect: 29.7
          - {error: not_in_source}
      wind.intensity_ratio:
        title: A component's turbulence intensity over that along the wind
        symbol: k_I
        force: advice
        lookup:
          table: 5.6.5-turbulence.csv
          title: Formula (5.6.5-3)
          result: intensity
          match: {component: turbulence_component}
        reading: &order
          status: reconstructed
          reason: The brackets of the vectors are lost. Names and values are paired in order.
        caveat: &homogeneous For nearly homogeneous flow.
        examples:
          - {given: {turbulence_component: v}, expect: 0.75}
      wind.turbulence_intensity:
        title: Turbulence intensity of a component
        symbol: I_i
        force: advice
        formula: wind.intensity_ratio * wind.along_intensity
        examples:
          - {given: {turbulence_component: w, wind.along_intensity: 0.16}, expect: 0.08}
      wind.reference_length_scale:
        title: Length scale at the reference height
        symbol: L_1
        unit: m
        above: 0
        force: advice
        value: 100
      wind.reference_height: {title: Reference height, symbol: z_1, unit: m, above: 0, force: advice, value: 10}
      wind.along_length_scale:
        title: Integral length scale of the turbulence along the wind, in its own direction
        symbol: L_u,x
        unit: m
        above: 0
        force: advice
        formula: >-
          wind.reference_length_scale * (max(height_above_ground, wind.least_height) / wind.reference_height) ** 0.3
        reading: &standard
          status: reconstructed
          reason: Brackets and exponents are lost. Dimensions and the standard form settle it.
        examples:
          - {given: {height_above_ground: 50, wind.least_height: 4}, expect: 162.06566}
          - {given: {height_above_ground: 2, wind.least_height: 10}, expect: 100}
      wind.length_scale_divisor:
        title: The length scale along the wind, over another
        symbol: k_L
        above: 0
        force: advice
        lookup:
          table: 5.6.5-length-scales.csv
          title: Formula (5.6.5-4)
          result: divisor
          match: {component: turbulence_component, direction: field_direction}
        reading: *order
        caveat: *homogeneous
        examples:
          - {given: {turbulence_component: u, field_direction: z}, expect: 5}
          - {given: {turbulence_component: w, field_direction: y}, expect: 18}
      wind.length_scale:
        title: Integral length scale of a component, in a direction
        symbol: L_i,j
        unit: m
        above: 0
        force: advice
        formula: wind.along_length_scale / wind.length_scale_divisor
        examples:
          - {given: {wind.along_length_scale: 120, turbulence_component: v, field_direction: z}, expect: 10}
      wind.spectrum_constant:
        title: Constant of a component's spectrum
        symbol: A_i
        force: advice
        lookup:
          table: 5.6.5-turbulence.csv
          title: Formula (5.6.5-6)
          result: A
          match: {component: turbulence_component}
        examples:
          - {given: {turbulence_component: u}, expect: 6.8}
          - {given: {turbulence_component: w}, expect: 9.4}
      wind.reduced_frequency:
        title: Frequency without dimension
        symbol: n_i
        min: 0
        force: advice
        formula: frequency * wind.length_scale(field_direction='x') / wind.mean_speed
        reading: *standard
        examples:
          - given: {frequency: 0.5, wind.along_length_scale: 120, turbulence_component: w, wind.mean_speed: 25}
            expect: 0.2
      wind.normalised_spectrum:
        title: One-point spectrum times frequency, over the variance
        symbol: S_n
        force: advice
        formula: >-
          wind.spectrum_constant * wind.reduced_frequency / (1 + 1.5 * wind.spectrum_constant * wind.reduced_frequency)
          ** (5 / 3)
        reading:
          status: reconstructed
          reason: Brackets and exponents are lost. In this form the spectrum integrates to the variance.
        examples:
          - {given: {turbulence_component: u, wind.reduced_frequency: 1}, expect: 0.12128643}
      wind.decay_constant:
        title: Decay constant of the co-spectrum
        symbol: C_ij
        force: advice
        cases:
          - when: field_direction == 'y'
            lookup:
              table: 5.6.5-turbulence.csv
              title: Formula (5.6.5-7)
              result: C_y
              match: {component: turbulence_component}
          - when: field_direction == 'z'
            lookup:
              table: 5.6.5-turbulence.csv
              title: Formula (5.6.5-7)
              result: C_z
              match: {component: turbulence_component}
          - {when: otherwise, refuse: The co-spectra are for a separation across the wind.}
        examples:
          - {given: {turbulence_component: w, field_direction: y}, expect: 6.5}
          - {given: {turbulence_component: w, field_direction: z}, expect: 3.0}
          - {given: {turbulence_component: u, field_direction: x}, error: out_of_range}
      wind.co_spectrum:
        title: Normalised co-spectrum of a component at two points
        symbol: Co
        force: advice
        formula: exp(-wind.decay_constant * frequency * separation / wind.mean_speed)
        reading: *standard
        examples:
          - given: {turbulence_component: u, field_direction: y, frequency: 0.2, separation: 10, wind.mean_speed: 20}
            expect: 0.36787944

  - clause: "5.6.5-2"
    title: Wind measurements in unusual terrain
    original_title: Vindfeltets karakteristiske egenskaper
    terms: [vindmåling, vindfelt, terrengruhet]
    page: 154
    summary: >-
      Measure the wind at the site if the assumptions for finding the wind field from table NA.4.1 of NS-EN 1991-1-4 do
      not hold.
    rules:
      wind.measurements_required:
        title: Whether the wind must be measured at the site
        type: boolean
        succeeds: hb184:wind.measurements_required
        formula: not standard_terrain or wind.span_needs_measurements
        examples:
          - {given: {standard_terrain: false}, expect: true}
          - {given: {standard_terrain: true, longest_span: 120}, expect: false}
          - {given: {standard_terrain: true, longest_span: 400, wind.load_class: 3}, expect: true}

  - clause: "5.6.5-3"
    title: Wind measurements for long spans
    original_title: Vindfeltets karakteristiske egenskaper
    terms: [vindmåling, vindlastklasse III, spennvidde]
    page: 154
    summary: Always measure the wind at the site of a bridge in class III with a span over 300 m.
    rules:
      wind.span_needs_measurements:
        title: Whether the span and class alone call for wind measurements
        type: boolean
        formula: longest_span > 300 and wind.load_class == 3
        caveat: The terrain may call for them too; see wind.measurements_required.
        examples:
          - {given: {longest_span: 300}, expect: false}
          - {given: {longest_span: 301, wind.load_class: 3}, expect: true}
