# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  ground_acceleration:
    title: Peak acceleration of the bedrock
    symbol: a_g
    unit: m/s^2
    min: 0
    note: For a return period of 10,000 years. Read from the contour maps, figures 110 and 111, which are not held.
  frequency: {title: Natural frequency, symbol: f, unit: Hz, above: 0}
  damping:
    title: "Total damping, of the critical"
    symbol: β
    unit: "%"
    above: 0
    max: 100
    default: 5
    assumed: Less damping gives more load, such as 27 % more at 2 %.
  ground_type:
    title: Ground type
    choices: {A: Bedrock, B: "Shallow, stiff soil (moraine)", C: "Deep, softer soil (clay, silt and sand)"}
  structure_length: {title: Length of the structure, symbol: L, unit: m, above: 0}
  discontinuous_ground: {title: The foundations stand on ground with very different properties, type: boolean}

clauses:
  - clause: "5.7.1"
    title: Earthquake load in general
    original_title: Jordskjelvlast, generelt
    terms: [jordskjelv, seismisk last, unormal naturlast, romlig variasjon]
    change: replace
    earlier: not_held
    page: 36
    summary: >-
      Earthquake is an abnormal natural load, set by zones of about equal risk and by the peak acceleration of the
      bedrock. It is the bedrock's motion at one point, in three directions, each given as a response spectrum, a
      spectral density or a time series. The response spectrum is the basic method: analyse each direction, and combine
      the results. For a structure that is not on rock, investigate and classify the ground, and allow for how it changes
      the motion. Consider variation in space if the ground is discontinuous or the structure is longer than 1000 m.
      The following clauses apply unless the load is determined for the site. Their maps and spectra come from NBR,
      Seismic Zonation for Norway.
    reading: {status: interpreted, reason: "The text refers to clauses up to 5.7.6, but the chapter ends with 5.7.5."}
    rules:
      seismic.spatial_variation_required:
        title: Whether variation of the motion in space must be considered
        type: boolean
        cases:
          # Either condition is enough, so the other is not asked for.
          - {when: given(discontinuous_ground) and discontinuous_ground, value: true}
          - {when: otherwise, then: structure_length > 1000 or discontinuous_ground}
        examples:
          - {given: {structure_length: 1200}, expect: true}
          - {given: {structure_length: 1000, discontinuous_ground: false}, expect: false}
          - {given: {discontinuous_ground: true}, expect: true}

  - clause: "5.7.2"
    title: Ground acceleration and earthquake zone
    original_title: Grunnakselerasjon – jordskjelvsone
    terms: [jordskjelv, seismisk sone, kotekart, fjellgrunn, returperiode]
    change: replace
    earlier: not_held
    page: 36
    summary: >-
      The peak acceleration of the bedrock is read from contour maps of southern and northern Norway, with contours every
      0.3 m/s², for a return period of 10,000 years. It puts the bridge in zone a, b or c, which helps decide the extent of
      the analysis. Below 1.5 m/s² no analysis is usually needed; reference /4/ gives the exceptions.
    rules:
      seismic.return_period:
        title: Return period of the mapped acceleration
        unit: year
        value: 10000
      seismic.annual_probability:
        title: Probability that the mapped acceleration is exceeded in a year
        value: 1e-4
      seismic.mapped_acceleration:
        title: Peak acceleration of the bedrock, from the maps
        unit: m/s^2
        min: 0
        missing: The maps, figures 110 and 111, are lost. The other rules take the input ground_acceleration.
      seismic.zone:
        title: Earthquake zone
        type: text
        lookup: {table: 110-zones.csv, title: Table 110, result: zone, band: {from: from, to: to, of: ground_acceleration}}
        note: Zones a and b share 2.0 m/s², which goes to b.
        caveat: &mapped ground_acceleration must be in m/s², for 10,000 years. Maps for a shorter period give too little.
        examples:
          - {given: {ground_acceleration: 1.2}, expect: none}
          - {given: {ground_acceleration: 1.5}, expect: a}
          - {given: {ground_acceleration: 2.0}, expect: b}
          - {given: {ground_acceleration: 2.5}, expect: b}
          - {given: {ground_acceleration: 2.6}, expect: c}
      seismic.analysis_required:
        title: Whether an earthquake analysis is usually needed
        type: boolean
        cases:
          - {when: "seismic.zone != 'none'", value: true}
          - {when: otherwise, value: false, caveat: "Reference /4/, which is not held, makes exceptions."}
        examples:
          - {given: {ground_acceleration: 1.4}, expect: false}

  - clause: "5.7.3"
    title: Response spectra
    original_title: Grunnleggende beskrivelse av jordskjelvlast – responsspekter
    terms: [jordskjelv, spektralverdi, egenfrekvens, akselerasjon]
    change: replace
    earlier: not_held
    page: 36
    summary: >-
      The motion has two independent horizontal components with the same spectrum, and an independent vertical one that
      is a share of it. The spectra assume elastic analysis and design; if the design relies on much plastic behaviour,
      the load must allow for that. They are given for bedrock, 5 % damping and 1 g at 40 Hz, and are scaled to the
      site's ground acceleration. Figure 112, which draws them, is not held.
    rules:
      seismic.normalised_spectrum:
        title: Horizontal spectrum for a ground acceleration of 1 g
        symbol: S_1g
        unit: m/s^2
        lookup:
          table: 111-horizontal-spectrum.csv
          title: Table 111
          result: acceleration
          log_log: {column: frequency, of: frequency}
        reading: {status: interpreted, reason: "The table gives break points, which are joined by straight lines on log-log axes."}
        caveat: For elastic analysis and design only.
        cautions:
          - when: >-
              (given(discontinuous_ground) and discontinuous_ground) or (given(structure_length) and structure_length >
              1000)
            kind: scope
            message: >-
              The spectrum is the motion at one point. By 5.7.1, this structure must also be studied for variation in
              space.
        examples:
          - {given: {frequency: 5}, expect: 19.026}
          - {given: {frequency: 20}, expect: 14.433985, note: The geometric mean of the values at 10 and 40 Hz.}
          - {given: {frequency: 50}, error: out_of_range}
      seismic.gravity:
        title: The 1 g to which the spectrum is normalised
        symbol: g
        unit: m/s^2
        above: 0
        value: 9.807
      seismic.bedrock_acceleration:
        title: Horizontal spectral acceleration on bedrock
        symbol: S_A
        unit: m/s^2
        formula: seismic.normalised_spectrum * ground_acceleration / seismic.gravity * seismic.damping_factor
        note: On soil, the horizontal value is seismic.horizontal_acceleration.
        caveat: *mapped
        examples:
          - {given: {frequency: 40, ground_acceleration: 2.1}, expect: 2.1}
      seismic.horizontal_acceleration:
        title: Horizontal spectral acceleration
        symbol: S_h
        unit: m/s^2
        formula: seismic.bedrock_acceleration * seismic.soil_factor
        examples:
          - {given: {frequency: 40, ground_acceleration: 2, ground_type: A}, expect: 2}
          - {given: {frequency: 40, ground_acceleration: 2, ground_type: B}, error: not_in_source}
      seismic.vertical_ratio:
        title: Ratio of vertical to horizontal values (table 112)
        symbol: r_v
        cases:
          - {when: frequency <= 1, then: 0.9}
          - when: frequency < 3
            then: 0.9 - 0.42 * log10(frequency)
            empirical: true
            reading: {status: interpreted, reason: "The logarithm is to base 10, the only one that joins the neighbouring rows."}
          - {when: otherwise, then: 0.7}
        examples:
          - {given: {frequency: 1}, expect: 0.9}
          - {given: {frequency: 2}, expect: 0.7735674}
          - {given: {frequency: 3}, expect: 0.7}
      seismic.vertical_acceleration:
        title: Vertical spectral acceleration, on any ground
        symbol: S_v
        unit: m/s^2
        formula: seismic.vertical_ratio * seismic.bedrock_acceleration
        examples:
          - {given: {frequency: 40, ground_acceleration: 2}, expect: 1.4}

  - clause: "5.7.4"
    title: Other damping
    original_title: Modifikasjon av responsspektrene for annen demping
    terms: [jordskjelv, responsspekter, demping]
    change: replace
    earlier: not_held
    page: 36
    summary: The spectra hold for a total damping of 5 % of the critical. For any other, their values take a factor.
    rules:
      seismic.damping_factor:
        title: Factor for damping
        symbol: D
        above: 0
        cases:
          - {when: damping == 5, then: 1, note: "The formula, which gives 0.997 here, is for other values."}
          - {when: otherwise, then: 1.48 - 0.30 * ln(damping), empirical: true}
        examples:
          - {given: {damping: 5}, expect: 1}
          - {given: {damping: 1}, expect: 1.48}
          - {given: {damping: 10}, expect: 0.78922447}

  - clause: "5.7.5"
    title: Ground conditions
    original_title: Modifikasjon av responsspektrene ut fra grunnforhold
    terms: [jordskjelv, responsspekter, grunntype, løsmasser, morene, leire]
    change: replace
    earlier: not_held
    page: 36
    summary: >-
      Without a fuller analysis, the ground is one of three types: A, bedrock; B, shallow stiff soil; C, deep softer soil.
      On type A the spectra apply as they are. On B and C the horizontal spectrum is magnified as in figure 113, and the
      vertical one is left as it is.
    rules:
      seismic.soil_factor:
        title: Magnification of the horizontal spectrum
        symbol: k_g
        above: 0
        cases:
          - {when: "ground_type == 'A'", then: 1}
          - {when: otherwise, missing: "Figure 113, with the factors for ground types B and C, is lost."}
        examples:
          - {given: {ground_type: A}, expect: 1}
          - {given: {ground_type: C}, error: not_in_source}
